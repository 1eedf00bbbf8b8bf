"""Test points, placed on the plot of a sweep."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from clausewise.errors import InputError, Place, listed, quoted
from clausewise.expr.functions import RELATIONS
from clausewise.expr.tree import Value
from clausewise.link.plan import Input
from clausewise.link.values import read_value
from clausewise.run.binding import inputs_by_key
from clausewise.study.probe import Probe
from clausewise.study.sweep.curves import Sweep, json_number
from clausewise.units.quantity import read_quantity
from clausewise.units.table import Unit, read_unit


class TestsColumn(Protocol):
    """A column of a table, as text. `unit` is the heading's, or ""."""

    @property
    def name(self) -> str: ...

    @property
    def unit(self) -> str: ...

    @property
    def cells(self) -> Sequence[str]: ...


class TestsTable(Protocol):
    """`rows` holds each row's number in the file."""

    @property
    def file(self) -> str: ...

    @property
    def rows(self) -> Sequence[int]: ...

    @property
    def columns(self) -> Sequence[TestsColumn]: ...

    def column(self, name: str) -> TestsColumn: ...

    def is_total(self, index: int) -> bool: ...


class PlacedTest(NamedTuple):
    """In SI."""

    row: int
    group: str
    x: float
    value: float


class Overlay(NamedTuple):
    """`unlike` names the inputs in which some test differs from the curves' case."""

    measured: str
    by: str
    points: list[PlacedTest]
    left_out: list[tuple[int, str]]
    unlike: list[str]

    def to_dict(self, sweep: Sweep) -> dict[str, Any]:
        x_scale = (sweep.x or sweep.axis).measure.unit.scale
        return {
            "measured": self.measured,
            "points": [
                {
                    "row": row,
                    "group": group,
                    "x" if sweep.x else "at": json_number(x, x_scale),
                    "value": json_number(value, sweep.shown.unit.scale),
                }
                for row, group, x, value in self.points
            ],
            "left_out": [{"row": row, "reason": reason} for row, reason in self.left_out],
            "unlike_the_case": self.unlike,
        }


def place_tests(sweep: Sweep, table: TestsTable, measured: str | None, by: str | None) -> Overlay:
    """Each row is the sweep's case with the row's own inputs, and a `measured` value."""
    probe = sweep.probe
    keys = {key for plan in probe.plans for key in inputs_by_key(plan)} | {"section"}
    on_axis, varied = (sweep.x or sweep.axis).measure, sweep.axis.measure.name
    named = _by_name(table, keys | {on_axis.name})
    result = table.column(measured) if measured else _only_measurement(sweep, table, named)
    inputs = {key: each for key, each in named.items() if key in keys and each is not result}
    direct = named.get(on_axis.name)
    if direct is None and varied not in inputs:
        wanted = listed(dict.fromkeys([varied, on_axis.name]), "or")
        raise InputError(f"no column gives {wanted}, to place the tests by.", Place(table.file))
    groups = table.column(by).cells if by else [""] * len(table.rows)
    overlay = Overlay(result.name, by or "", [], [], [])
    for index, row in enumerate(table.rows):
        entries = {key: _text(column, index) for key, column in inputs.items()}
        try:
            if table.is_total(index):
                raise InputError("It sums up other rows.")
            value = _number(result, index, sweep.shown.unit)
            x = _number(direct, index, on_axis.unit) if direct else _computed_x(sweep, entries)
        except InputError as error:
            overlay.left_out.append((row, error.reason))
            continue
        overlay.points.append(PlacedTest(row, groups[index], x, value))
    placed = {point.row for point in overlay.points}
    for key, column in inputs.items():
        texts = {_text(column, index) for index, row in enumerate(table.rows) if row in placed}
        if key != varied and _differs(probe, key, texts):
            overlay.unlike.append(key)
    if not overlay.points:
        row, reason = overlay.left_out[0] if overlay.left_out else (0, "The table has no rows.")
        raise InputError(f"no test can be placed. {reason}", Place(table.file, row))
    return overlay


def _by_name(table: TestsTable, names: set[str]) -> dict[str, TestsColumn]:
    """The columns that bear these names. Letter case counts only where it must."""
    found: dict[str, TestsColumn] = {}
    for column in table.columns:
        alike = [name for name in names if name.casefold() == column.name.casefold()]
        if column.name in names or len(alike) == 1:
            name = column.name if column.name in names else alike[0]
            if found.setdefault(name, column) is not column:
                raise InputError(f"more than one column gives {name}.", Place(table.file))
    return found


def _only_measurement(
    sweep: Sweep, table: TestsTable, named: Mapping[str, TestsColumn]
) -> TestsColumn:
    """The column named for what is shown, or else the only one in a unit of that kind."""

    def fits(column: TestsColumn) -> bool:
        try:
            return bool(column.unit) and read_unit(column.unit).dimension == shown.unit.dimension
        except InputError:
            return False

    shown = sweep.shown
    others = [each for each in table.columns if each not in named.values()]
    found = [each for each in others if each.name == shown.name] or list(filter(fits, others))
    if len(found) != 1:
        names = listed((quoted(each.name) for each in found or table.columns), "or")
        raise InputError(
            f"say with --measured which column holds the tests' {shown.name}: {names}.",
            Place(table.file),
        )
    return found[0]


def _text(column: TestsColumn, index: int) -> str:
    cell = column.cells[index]
    try:
        read_quantity(cell)
    except InputError:  # blank, a word, or a number with its own unit
        return cell
    return f"{cell} {column.unit}".strip()


def _number(column: TestsColumn, index: int, unit: Unit) -> float:
    try:
        if not column.cells[index]:
            raise InputError("the cell is blank.")
        return read_quantity(_text(column, index), unit).value
    except InputError as error:
        raise InputError(f"{column.name}: {error.reason}") from None


def _computed_x(sweep: Sweep, entries: Mapping[str, str]) -> float:
    assert sweep.x
    loads = [node.key for plan in sweep.plans for node in plan.inputs.values() if node.load]
    trial = sweep.probe.run(
        {k: v for k, v in entries.items() if v or k not in loads}, sweep.x.number
    )
    if math.isnan(x := sweep.x_of(trial)):
        raise InputError(trial.reason or f"{sweep.x.measure.name} has no value.")
    return x


def _differs(probe: Probe, key: str, texts: set[str]) -> bool:
    """Whether any of the texts is not the value that the curves were drawn with."""
    if key == "section":
        return texts != {probe.case.entries.get(key, "")}
    for index, plan in enumerate(probe.plans):
        verdict = probe.run({}, index).verdict
        for node in inputs_by_key(plan).get(key, ()):
            if verdict and node.name in verdict.evaluation.values:
                own = verdict.evaluation.values[node.name]
                own = own / probe.bases[index].scale if node.load else own
                return not all(_is_same(node, text, own) for text in texts)
    return False


def _is_same(node: Input, text: str, own: Value) -> bool:
    try:
        value = read_value(node, text).value
    except InputError:
        return False
    if isinstance(value, float) and isinstance(own, float):
        return RELATIONS["=="](value, own)
    return value == own
