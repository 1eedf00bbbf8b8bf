"""Reading a fleet's table: for each pole, its type and the changes that its row makes to that."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from clausewise import ClausewiseError, InputError
from clausewise.plugin_api import (
    Account,
    Engine,
    Key,
    MappedTable,
    Place,
    Plan,
    TableOpener,
    TableOptions,
    Target,
    account_of,
    listed,
    quoted,
    read_records,
    read_unit,
    targets_of,
)

from ..loads.rules import site_inputs
from ..reading import build_pole
from ..source import PoleSource, open_source

MAX_POLES = 100_000

_FLATS = {f"flat_{number}": str(number) for number in range(1, 17)}
_LOSS_ENDS = {"loss_from": "from", "loss_to": "to"}
_NAMING = {"member": Target(Key.MEMBER), "type": Target("type"), "scenario": Target("scenario")}
_MEASURED = {key: Target(key, True, read_unit("in")) for key in (*_LOSS_ENDS, "t", *_FLATS)}


class FleetRow(NamedTuple):
    """One pole. It has a `source`, or else a `fault` that says why not."""

    number: int
    name: str
    type: str
    source: PoleSource | None
    fault: str = ""
    cautions: tuple[str, ...] = ()


class Fleet(NamedTuple):
    """`files` are the pole files that the rows name."""

    rows: list[FleetRow]
    account: Account
    files: list[Path]
    load_plans: list[Plan]


class _Type(NamedTuple):
    """`site` has the keys that a row may change, and `inputs` all that its load provisions take."""

    source: PoleSource
    load_plans: tuple[Plan, ...]
    site: frozenset[str]
    inputs: dict[str, Target]


class _Types:
    """Each pole file is opened once, under each scenario that a row names."""

    def __init__(self, engine: Engine, folder: Path) -> None:
        self._engine, self._folder = engine, folder
        self.opened: dict[tuple[str, str | None], _Type | ClausewiseError] = {}

    def open(self, record: Mapping[str, Any]) -> _Type | ClausewiseError:
        key = record["type"], record.get("scenario")
        if key not in self.opened:
            try:
                self.opened[key] = self._read(*key)
            except ClausewiseError as error:
                self.opened[key] = error
        return self.opened[key]

    @property
    def usable(self) -> list[_Type]:
        return [each for each in self.opened.values() if isinstance(each, _Type)]

    def path_of(self, name: str) -> Path:
        return self._folder / (name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")

    def _read(self, name: str | None, scenario: str | None) -> _Type:
        if not name:
            raise InputError("the type is blank. Name a pole file.")
        source = open_source(self._engine, self.path_of(name), scenario)
        plans = build_pole(self._engine, source).load_plans
        keys = {key for plan in plans for key in site_inputs(plan)}
        inputs = {key: target for key, target in targets_of(plans).items() if key in keys}
        return _Type(source, plans, frozenset(source.tree().get("site", ())), inputs)


def read_fleet(engine: Engine, path: Path, options: TableOptions) -> Fleet:
    """The table is read twice, since its types decide what its other columns can mean."""
    options = options._replace(columns=(("pole", ("member",)), *options.columns), blank="default")
    types, targets = _Types(engine, path.parent), _NAMING | _MEASURED
    for record in _records(_types_alone(engine, path, options)):
        types.open(record)
    faults = [each for each in types.opened.values() if isinstance(each, ClausewiseError)]
    if not types.usable:
        reason = f"No row has a type that can be read. {faults[0]}" if faults else "it has no rows."
        raise InputError(reason, Place(str(path)))
    for each in types.usable:
        targets = each.inputs | targets
    book = TableOpener(engine.registry, targets, options).schedule(path)
    (table,) = book.sources
    rows = [_row(record, table, types) for record in _records(table)]
    account = account_of(table, types.usable[0].source.properties, is_schedule=True)
    lines = dict(account.lines) | {"Layout": "a pole a row", "Blank cells": "are as in the type"}
    account = Account(account.file, tuple(lines.items())).adding_unread(book.others)
    files = [types.path_of(name) for name, _ in types.opened if name]
    load_plans = dict.fromkeys(plan for each in types.usable for plan in each.load_plans)
    return Fleet(_with_twins_refused(rows), account, files, list(load_plans))


def _types_alone(engine: Engine, path: Path, options: TableOptions) -> MappedTable:
    """The table with only the columns that name each pole, its type and its scenario."""
    columns = tuple(each for each in options.columns if set(each[1]) <= _NAMING.keys())
    opener = TableOpener(engine.registry, _NAMING, options._replace(columns=columns))
    table, _ = opener.only_table(path, [])
    if not any(table.headings_named(name) for name in ("type", *(name for name, _ in columns[1:]))):
        raise InputError(
            "a fleet needs a column 'type', with a pole file in each row.", table.place
        )
    (source,) = opener.schedule(path).sources
    for key, name in ((Key.MEMBER, "pole"), ("type", "type")):
        if not source.giving(key):
            raise InputError(f"a fleet needs a column {quoted(name)}.", table.place)
    return source._replace(columns=source.columns._replace(watched=()))


def _records(table: MappedTable) -> Iterator[dict[str, Any]]:
    count = 0
    for chunk in read_records(table):
        if (count := count + chunk.read) > MAX_POLES:
            raise InputError(
                f"it has more than the limit of {MAX_POLES:,} poles.", table.table.place
            )
        yield from chunk.kept.iter_rows(named=True)


def _row(record: Mapping[str, Any], table: MappedTable, types: _Types) -> FleetRow:
    row = FleetRow(record[Key.ROW], record[Key.MEMBER] or "", record["type"] or "", None)
    if record.get(Key.FAULT):
        return row._replace(fault=record[Key.FAULT])
    if isinstance(kind := types.open(record), ClausewiseError):
        return row._replace(fault=f"Row {row.number}: {kind}")
    units = table.units
    cells = {
        key: f"{value:.12g} {units[key]}".strip() if key in units else value
        for key, value in record.items()
        if value is not None and not key.startswith("@") and key not in _NAMING
    }
    site = {key: text for key, text in cells.items() if key not in _MEASURED}
    try:
        if lacking := [key for key in site if key not in kind.site]:
            raise InputError(f"its type has no {listed(lacking)} under site, so it cannot differ.")
        changes = {"title": row.name, **({"site": site} if site else {}), **_losses(cells)}
    except InputError as error:
        return row._replace(fault=f"Row {row.number}: {error.reason}")
    source = replace(kind.source, changes=changes)
    return row._replace(source=source, cautions=tuple(_cautions(kind, site)))


def _cautions(kind: _Type, changed: Collection[str]) -> Iterator[str]:
    if "wind_span" in changed and "weight_span" not in changed and "weight_span" in kind.site:
        yield "The row changes the wind span but not the weight span."


def _losses(cells: Mapping[str, str]) -> dict[str, Any]:
    loss: dict[str, Any] = {name: cells[key] for key, name in _LOSS_ENDS.items() if key in cells}
    walls: dict[str, Any] = {"t": cells["t"]} if "t" in cells else {}
    if flats := {number: cells[key] for key, number in _FLATS.items() if key in cells}:
        walls["flats"] = flats
    if not loss and not walls:
        return {}
    if len(loss) < len(_LOSS_ENDS) or not walls:
        raise InputError("a measured wall needs loss_from, loss_to, and t or some flats.")
    return {"losses": [loss | walls]}


def _with_twins_refused(rows: list[FleetRow]) -> list[FleetRow]:
    """Each of two rows for one pole could pass, while the pole with both their losses fails."""
    numbers: dict[str, list[str]] = {}
    for row in rows:
        numbers.setdefault(row.name, []).append(str(row.number))
    checked = []
    for row in rows:
        if len(numbers[row.name]) > 1 and not row.fault:
            fault = (
                f"Row {row.number}: {quoted(row.name)} is in rows {listed(numbers[row.name][:9])}. "
                "A pole has one row; with several losses, give it a pole file of its own."
            )
            row = row._replace(source=None, fault=fault)
        checked.append(row)
    return checked
