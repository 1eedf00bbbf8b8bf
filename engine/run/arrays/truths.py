"""Truth tables, which show that `and`, `or` and `not` of a few tests amount to something simpler.

A test on arrays is held as where it is true and where it is false, so it is full of such sums.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

_MAX_TESTS = 6


class TruthTable(NamedTuple):
    """`holds` has a result for each way that the `tests` can go; the first changes fastest."""

    tests: tuple[int, ...]
    holds: tuple[bool, ...]

    @classmethod
    def of_test(cls, test: int) -> "TruthTable":
        return cls((test,), (False, True))


def negated(table: TruthTable) -> TruthTable:
    return TruthTable(table.tests, tuple(not each for each in table.holds))


def joined(name: str, first: TruthTable, second: TruthTable) -> TruthTable | None:
    """Their `and` or `or`, without the tests that do not matter. None if there are too many."""
    tests = sorted({*first.tests, *second.tests})
    if len(tests) > _MAX_TESTS:
        return None
    first, second = (TruthTable(tuple(map(tests.index, x.tests)), x.holds) for x in (first, second))
    found = _joined(name, first, second, len(tests))
    return TruthTable(tuple(tests[position] for position in found.tests), found.holds)


@lru_cache(maxsize=4096)
def _joined(name: str, first: TruthTable, second: TruthTable, count: int) -> TruthTable:
    """With the tests numbered from 0, as the same few patterns come up all the time."""
    tests = list(range(count))
    join = all if name == "and" else any
    holds = list(map(join, zip(_over(first, tests), _over(second, tests), strict=True)))
    for position in reversed(range(len(tests))):
        if_false = [each for way, each in enumerate(holds) if not way >> position & 1]
        if if_false == [each for way, each in enumerate(holds) if way >> position & 1]:
            holds = if_false
            del tests[position]
    return TruthTable(tuple(tests), tuple(holds))


def _over(table: TruthTable, tests: Sequence[int]) -> list[bool]:
    """Its results for each way that more tests can go."""
    ways = [0]
    for test in tests:
        step = 1 << table.tests.index(test) if test in table.tests else 0
        ways += [way + step for way in ways]
    return [table.holds[way] for way in ways]
