"""A `table` as ordinary steps with branches: one for each row, and one for each span between."""

import re
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from functools import reduce
from itertools import pairwise
from typing import Any, NamedTuple

from clausewise.errors import ProvisionError, listed, quoted
from clausewise.expr.functions import RELATIONS
from clausewise.expr.parser import NAME
from clausewise.expr.tree import Apply, Compare, Expr, Literal, Name, walk
from clausewise.link.builders import Reader, blamed_on
from clausewise.link.plan import Branch, Input, Node, Step
from clausewise.link.values import read_value
from clausewise.load.yamltree import QUOTING_HINT, Mapping, Text, place_of
from clausewise.units.table import NO_UNIT

MAX_WAYS = 2
MAX_TWO_WAY_CELLS = 400


class _Piece(NamedTuple):
    """A formula, and where it holds: one test for each of the table's keys."""

    tests: tuple[Compare, ...]
    expr: Expr


def column_steps(step: Step, data: Mapping) -> Iterator[tuple[Step, Mapping]]:
    """A step for each of a table's `columns`, with the lines that would define it alone.

    Any other step is given as it is.
    """
    table = data.get("table", {})
    if "columns" not in table:
        yield step, data
        return
    columns = table["columns"]
    for index, column in enumerate(columns):
        if not re.fullmatch(NAME, column):
            raise ProvisionError(f"{quoted(column)} is not a name.", column.place)
        own = columns[column] if isinstance(columns, Mapping) else {}
        lines = copy(data)
        lines.update(own)
        lines["table"] = copy(table)
        lines["table"]["rows"] = _one_column(table["rows"], index, list(columns), _ways(table))
        title = f"{step.about.title}: {column}" if step.about.title else ""
        about = step.about._replace(
            title=str(own.get("title", title)),
            symbol=str(own.get("symbol", "")),
            key=f"{step.about.key}.{column}",
        )
        yield step._replace(name=f"{step.name}.{column}", about=about), lines


def _one_column(rows: Any, index: int, columns: list[str], ways: int) -> Any:
    if ways:
        _require_rows(rows)
        picked = copy(rows)
        picked.update({k: _one_column(row, index, columns, ways - 1) for k, row in rows.items()})
        return picked
    if not isinstance(rows, list) or len(rows) != len(columns):
        raise ProvisionError(
            f"a row is a list with one formula each for {listed(columns)}. {QUOTING_HINT}",
            place_of(rows),
        )
    return rows[index]


def _ways(table: Mapping) -> int:
    return 1 if isinstance(table["by"], Text) else len(table["by"])


def _require_rows(rows: object) -> None:
    if not isinstance(rows, Mapping) or not rows:
        raise ProvisionError(
            "in a table by two names, each row holds a formula for each key of the second, "
            "as in {KEY: FORMULA}.",
            place_of(rows),
        )


def unkeyed_branches(table: Mapping, read: Reader) -> tuple[Branch, ...]:
    """A branch for each cell, whose `when` only names the keys.

    The keys can be read once the types of those names are known: see `keyed`.
    """
    written = [table["by"]] if isinstance(table["by"], Text) else table["by"]
    names = [read(each) for each in written]
    are_names = all(isinstance(each, Name) for each in names)
    if not are_names or not 1 <= len(set(names)) == len(names) <= MAX_WAYS:
        raise ProvisionError("'by' takes one name, or a list of two.", table["by"].place)
    cells = list(_cells(table["rows"], len(names)))
    if len(names) > 1 and len(cells) > MAX_TWO_WAY_CELLS:
        raise ProvisionError(
            f"the table has {len(cells)} cells; the limit is {MAX_TWO_WAY_CELLS}.",
            table["rows"].place,
        )
    return tuple(Branch(_all_of(names), read(cell)) for cell in cells)


def _cells(rows: Any, ways: int) -> Iterator[Text]:
    if ways:
        _require_rows(rows)
        for row in rows.values():
            yield from _cells(row, ways - 1)
    elif isinstance(rows, Text):
        yield rows
    else:
        cause = "a list needs 'columns'" if isinstance(rows, list) else "keys need a name in 'by'"
        raise ProvisionError(f"a formula is expected here: {cause}.", place_of(rows))


def keyed(step: Step, table: Mapping, node_of: Callable[[Name], Node]) -> Step:
    """The step with the conditions of its branches. The spans stand before the rows."""
    names = [each for each in tests_of(step.branches[0]) if isinstance(each, Name)]
    ways = [(name, node_of(name)) for name in names]
    pieces = _pieces(table["rows"], ways, iter(step.branches), "interpolate" in table)
    spans = [each for each in pieces if any(map(_is_span, each.tests))]
    rows = [each for each in pieces if not any(map(_is_span, each.tests))]
    if "interpolate" in table and not spans:
        raise ProvisionError(
            "'interpolate' needs two or more numeric keys.", table.place_of("interpolate")
        )
    branches = tuple(Branch(_all_of(each.tests), each.expr) for each in [*spans, *rows])
    return step._replace(branches=branches, spans=len(spans))


def _pieces(
    rows: Any, ways: list[tuple[Name, Node]], cells: Iterator[Branch], interpolate: bool
) -> list[_Piece]:
    if not ways:
        return [_Piece((), next(cells).expr)]
    (by, node), *inner_ways = ways
    by_key = [
        (_key(key, by, node), _pieces(row, inner_ways, cells, interpolate))
        for key, row in rows.items()
    ]
    by_key.sort(key=lambda row: _size(row[0]))
    pieces = []
    for (start, low), (end, high) in pairwise(by_key):
        if _same_key(start, end):
            raise ProvisionError("two rows of the table have the same key.", rows.place)
        if not interpolate or node.type.kind != "number":
            continue
        if [each.tests for each in low] != [each.tests for each in high]:
            raise ProvisionError(
                "to interpolate between rows, each must have the same keys.", rows.place
            )
        within = Compare(("<", "<"), (start, by, end))
        for first, last in zip(low, high, strict=True):
            pieces.append(
                _Piece((within, *first.tests), _line(by, start, first.expr, end, last.expr))
            )
    for key, row in by_key:
        pieces += [_Piece((Compare(("==",), (by, key)), *each.tests), each.expr) for each in row]
    return pieces


def _key(text: Text, by: Name, node: Node) -> Literal:
    unbounded = node._replace(bounds=(), choices=()) if isinstance(node, Input) else node
    with blamed_on(text.place, f"the key for {by.name}"):
        value, unit = read_value(unbounded, str(text), by.unit)
    if isinstance(value, float):
        value = float(f"{value / (by.unit or unit).scale:.15g}")
    return Literal(value, NO_UNIT if by.unit else unit)


def _size(key: Literal) -> float | str:
    return key.value if isinstance(key.value, str) else key.value * key.unit.scale


def _same_key(first: Literal, second: Literal) -> bool:
    one, other = _size(first), _size(second)
    return one == other if isinstance(one, str) else RELATIONS["=="](one, float(other))


def _line(by: Name, start: Expr, first: Expr, end: Expr, last: Expr) -> Expr:
    share = Apply("/", (Apply("-", (by, start)), Apply("-", (end, start))))
    return Apply("+", (first, Apply("*", (Apply("-", (last, first)), share))))


def _all_of(tests: Sequence[Expr]) -> Expr:
    return reduce(lambda first, second: Apply("and", (first, second)), tests)


def _is_span(test: Expr) -> bool:
    return len(test.operands) == 3


def tests_of(branch: Branch) -> tuple[Expr, ...]:
    """The test on each of a table's keys."""
    assert branch.when
    return branch.when.operands if isinstance(branch.when, Apply) else (branch.when,)


def rows_around(step: Step, span: int) -> list[int]:
    """The branches of the rows that a span lies between."""
    ends = [set(walk(test)) for test in tests_of(step.branches[span])]
    return [
        index
        for index in range(step.spans, len(step.branches))
        if all(
            test.operands[1] in keys
            for test, keys in zip(tests_of(step.branches[index]), ends, strict=True)
        )
    ]


def unmet_tests(step: Step, holds: Callable[[Expr], object]) -> list[Expr]:
    """Why no branch holds: the tests on the first key that no row meets.

    Where the table interpolates, the range from its first key to its last stands for them all.
    """
    candidates = [tests_of(branch) for branch in step.branches]
    for way in range(len(candidates[0])):
        tests = list(dict.fromkeys(each[way] for each in candidates))
        candidates = [each for each in candidates if holds(each[way])]
        if candidates:
            continue
        if spans := [test.operands for test in tests if _is_span(test)]:
            return [Compare(("<=", "<="), (*spans[0][:2], spans[-1][2]))]
        return tests
    return []
