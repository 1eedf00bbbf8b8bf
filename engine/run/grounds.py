"""The verdict rule. One case, the arrays and a workbook each test these grounds."""

from collections.abc import Mapping
from enum import Enum
from typing import TypeVar

from clausewise.result.status import Status

Test = TypeVar("Test")

NO_CHECK_APPLIES = "The member is loaded, but no check applies."


class Ground(Enum):
    """What can decide a case, in order of precedence: the first that holds gives the status."""

    BAD_INPUT = Status.INVALID, "An invalid limit is broken, or an input is out of its bounds"
    OUT_OF_SCOPE = Status.OUT_OF_SCOPE, "Such a limit is broken, or no branch or no check applies"
    FAILED_LIMIT = Status.FAIL, "A fail limit is broken"
    MISSING_INPUT = Status.INVALID, "An input that is read has no value"
    NO_VALUE = Status.ERROR, "A formula has no value, or a capacity or a ratio has the wrong sign"
    UNRATED = Status.COMPUTED, "There is no load, no basis or no check"
    OVERLOADED = Status.FAIL, "The utilization is above 1"
    UNCHECKED = Status.PARTIAL, "A load enters no check and is not waived, or the case is in doubt"
    NONE = Status.PASS, "None of the above"

    def __init__(self, status: Status, meaning: str) -> None:
        self.status = status
        self.meaning = meaning

    @property
    def has_ratio(self) -> bool:
        return self in (Ground.OVERLOADED, Ground.UNCHECKED, Ground.NONE)

    @property
    def has_values(self) -> bool:
        """Whether the steps that could be computed may be reported."""
        return self not in (Ground.BAD_INPUT, Ground.OUT_OF_SCOPE, Ground.MISSING_INPUT)


_IN_ORDER = tuple(Ground)


def in_order(tests: Mapping[Ground, Test]) -> list[tuple[Ground, Test]]:
    """The test of each ground, by precedence. None may be left out."""
    return [(ground, tests[ground]) for ground in _IN_ORDER]


def not_covered(loads: str) -> str:
    return f"No check here covers {loads}."
