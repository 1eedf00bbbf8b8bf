"""`check_many`: from a mapping or a data frame of cases to a polars frame of verdicts."""

import re
from collections.abc import Callable, Mapping, Sequence, Sized
from typing import Any

import numpy as np
import polars as pl

from clausewise.errors import InputError, quoted
from clausewise.link.plan import Plan
from clausewise.load.case import TITLE_BLOCK, Case, as_text, make_case
from clausewise.run.arrays.batch import Batch
from clausewise.run.binding import inputs_by_key
from clausewise.units.quantity import is_pint
from clausewise.units.table import NO_UNIT, Unit, plain_text, read_unit

# Columns that name a row; they are copied to the result.
LABELS = ("row", "member", "combination", *TITLE_BLOCK)

_SETTINGS = ("loads", "load_factor", "waive")
_HEADER = re.compile(r"(.*?) ?(?:\((.*)\)|\[(.*)\])")

Columns = dict[str, tuple[Any, Unit | None]]


Runner = Callable[[Columns, Case], Batch]


def run_frame(plan: Plan, table: Any, case: Case, run: Runner) -> pl.DataFrame:
    columns, shared = _split(table)
    case = case.overridden(shared)
    known = inputs_by_key(plan)
    labels = {key: columns.pop(key)[0] for key in LABELS if key in columns and key not in known}
    settings = {key: _texts(columns.pop(key)[0]) for key in _SETTINGS if key in columns}
    if not settings:
        frame = _frame(plan, run(columns, case))
    else:
        frame = _run_groups(plan, columns, settings, case, run)
    if any(len(cells) != len(frame) for cells in labels.values()):
        raise InputError("The columns differ in length.")
    named = [c if isinstance(c, pl.Series) else pl.Series(_texts(c)) for c in labels.values()]
    return pl.DataFrame(dict(zip(labels, named, strict=True))).hstack(frame) if labels else frame


def split_header(header: str) -> tuple[str, Unit | None]:
    """The name and the unit in `P (kip)` or `P [kip]`."""
    found = _HEADER.fullmatch(plain_text(header))
    if not found:
        return header.strip(), None
    try:
        unit = (found[2] or found[3] or "").strip()
        return found[1], read_unit(unit) if unit not in ("", "-") else None
    except InputError as error:
        raise InputError(f"{header}: {error.reason}") from None


def _split(table: Any) -> tuple[Columns, Case]:
    """The columns, and the single values that hold for every row."""
    if not isinstance(table, Mapping) and not hasattr(table, "columns"):
        raise InputError("Give the cases as a mapping of columns, or a polars or pandas frame.")
    columns: Columns = {}
    shared: dict[str, Any] = {}
    table = table.collect() if isinstance(table, pl.LazyFrame) else table
    for header in table if isinstance(table, Mapping) else table.columns:
        (key, unit), cells = split_header(str(header)), table[header]
        if key in columns or key in shared:
            raise InputError(f"{quoted(key)} is given twice.")
        if _is_column(cells) and not (key == "waive" and isinstance(cells, list | tuple | set)):
            columns[key] = cells, unit
        else:
            shared[key] = f"{as_text(cells)} {unit.text}" if unit else cells
    return columns, make_case(shared)


def _is_column(cells: Any) -> bool:
    if is_pint(cells):
        cells = cells.magnitude
    return isinstance(cells, Sized) and not isinstance(cells, str) and getattr(cells, "ndim", 1) > 0


def _texts(cells: Any) -> list[str]:
    return ["" if cell != cell else as_text(cell, is_list=True) for cell in cells]


def _run_groups(
    plan: Plan,
    columns: Columns,
    settings: dict[str, list[str]],
    case: Case,
    run: Runner,
) -> pl.DataFrame:
    """Rows that share a load basis and waivers run together."""
    lengths = {len(cells) for cells in (*settings.values(), *(c for c, _ in columns.values()))}
    if len(lengths) > 1:
        raise InputError("The columns differ in length.")
    groups: dict[tuple[str, ...], list[int]] = {}
    for row, texts in enumerate(zip(*settings.values(), strict=True)):
        groups.setdefault(texts, []).append(row)
    frames, refused = [], []
    for texts, rows in groups.items():
        own = case.overridden(Case(dict(zip(settings, texts, strict=True)), {}))
        part = {key: (_take(cells, rows), unit) for key, (cells, unit) in columns.items()}
        try:
            frame = _frame(plan, run(part, own))
            frames.append(frame if part else frame[[0] * len(rows)])
        except InputError as error:
            refused.append(error)
            frames.append(pl.DataFrame({"status": ["invalid"] * len(rows), "message": str(error)}))
    if len(refused) == len(groups):
        raise refused[0] if refused else InputError("The table has no rows.")
    layout = max(frames, key=lambda frame: frame.width).columns
    order = np.argsort(np.concatenate(list(groups.values())))
    return pl.concat(frames, how="diagonal").select(layout)[order]


def _take(cells: Any, rows: list[int]) -> Any:
    if isinstance(cells, list | tuple | range):
        return [cells[row] for row in rows]
    return cells.iloc[rows] if hasattr(cells, "iloc") else cells[rows]


def _frame(plan: Plan, batch: Batch) -> pl.DataFrame:
    def spread(texts: Sequence[str | None], index: Any) -> pl.Series:
        return pl.Series(texts, dtype=pl.String).gather(index)

    outcome = pl.Series(batch.outcome.view(np.uint32))
    data = {
        "status": spread([each.status for each in batch.outcomes], outcome),
        "utilization": pl.Series(batch.utilization, nan_to_null=True),
        "governing": spread([None, *batch.names], pl.Series((batch.governing + 1).view(np.uint32))),
        "message": spread([each.message or None for each in batch.outcomes], outcome),
    }
    for name, column in batch.values.items():
        node = plan.nodes.get(name)
        unit, kind = (node.unit, node.type.kind) if node else (NO_UNIT, "number")
        series = pl.Series(column / unit.scale, nan_to_null=True)
        if kind == "choice":
            series = spread(batch.words, series.cast(pl.UInt32))
        header = f"{name} ({unit.text})" if unit.text else name
        data[header] = series.cast(pl.Boolean) if kind == "truth" else series
    return pl.DataFrame(data)
