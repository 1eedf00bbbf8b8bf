"""The verdicts of many cases as a polars frame."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import polars as pl

from clausewise.errors import InputError
from clausewise.link.plan import Plan
from clausewise.load.case import Case, as_text
from clausewise.run.arrays.batch import Batch
from clausewise.units.table import NO_UNIT, Unit

_SETTINGS = ("loads", "load_factor", "waive")

Columns = dict[str, tuple[Any, Unit | None]]
Runner = Callable[[Columns, Case], Batch]


def results_frame(plan: Plan, columns: Columns, case: Case, run: Runner) -> pl.DataFrame:
    """A row for each case. The columns are inputs, and any of loads, load_factor and waive."""
    settings = {key: texts_of(columns[key][0]) for key in _SETTINGS if key in columns}
    inputs = {key: column for key, column in columns.items() if key not in settings}
    if not settings:
        return _frame(plan, run(inputs, case))
    return _run_groups(plan, inputs, settings, case, run)


def texts_of(cells: Any) -> list[str]:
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
