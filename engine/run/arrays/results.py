"""The verdicts of many cases as a polars frame."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from clausewise.errors import InputError
from clausewise.link.plan import Plan
from clausewise.load.case import Case
from clausewise.result.status import Status
from clausewise.run.arrays.batch import Batch, Flags
from clausewise.run.arrays.settings import runs_of
from clausewise.units.table import NO_UNIT, Unit

CAUTION_SEPARATOR = " | "

_SETTINGS = ("loads", "load_factor", "waive")
# Up to this, a count of each number finds the distinct ones several times faster than hashing.
_MAX_COUNTED = 1 << 16

Columns = dict[str, tuple[Any, Unit | None]]
Runner = Callable[..., Batch]  # `run_columns`, of the columns and the case


def results_frame(plan: Plan, columns: Columns, case: Case, run: Runner) -> pl.DataFrame:
    """A row for each case. The columns are inputs, and any of loads, load_factor and waive."""
    settings = {key: columns[key][0] for key in _SETTINGS if key in columns}
    inputs = {key: column for key, column in columns.items() if key not in settings}
    if not settings:
        return _frame(plan, run(inputs, case, cautions=True))
    return _run_groups(plan, inputs, settings, case, run)


def _run_groups(
    plan: Plan, columns: Columns, settings: dict[str, Any], case: Case, run: Runner
) -> pl.DataFrame:
    """Rows that share a load basis and waivers run together."""
    lengths = {len(cells) for cells in (*settings.values(), *(c for c, _ in columns.values()))}
    if len(lengths) > 1:
        raise InputError("The columns differ in length.")
    groups = list(runs_of(settings))
    frames, refused = [], []
    for rows, texts, factors in groups:
        part = dict(columns)
        if len(groups) > 1:
            part = {key: (take(cells, rows), unit) for key, (cells, unit) in columns.items()}
        if factors is not None:
            part["load_factor"] = factors, None
        try:
            frame = _frame(plan, run(part, case.overridden(Case(texts, {})), cautions=True))
            frames.append(frame if part else frame[[0] * len(rows)])
        except InputError as error:
            refused.append(error)
            frames.append(pl.DataFrame({"status": ["invalid"] * len(rows), "message": str(error)}))
    if len(refused) == len(groups):
        raise refused[0] if refused else InputError("The table has no rows.")
    if len(groups) == 1:
        return frames[0]
    layout = max(frames, key=lambda frame: frame.width).columns
    order = np.argsort(np.concatenate([group.rows for group in groups]))
    return pl.concat(frames, how="diagonal").select(layout)[order]


def take(cells: Any, rows: list[int] | NDArray[np.intp]) -> Any:
    if isinstance(cells, list | tuple | range):
        return [cells[row] for row in rows]
    return cells.iloc[rows] if hasattr(cells, "iloc") else cells[rows]


def verdict_frame(batch: Batch) -> pl.DataFrame:
    """The columns status, utilization, governing, message and cautions."""
    outcome = pl.Series(batch.outcome.view(np.uint32))
    governing = pl.Series((batch.governing + 1).view(np.uint32))
    return pl.DataFrame(
        {
            "status": _spread([each.status.value for each in batch.outcomes], outcome),
            "utilization": pl.Series(batch.utilization, nan_to_null=True),
            "governing": _spread([None, *batch.names], governing),
            "message": _spread([each.message or None for each in batch.outcomes], outcome),
            "cautions": _cautions(batch),
        }
    )


def joined_cautions(columns: Sequence[pl.Series]) -> pl.Series:
    """Each row's cautions from several columns, in one."""
    filled = [column for column in columns if column.count()]
    if len(filled) < 2:
        return filled[0] if filled else columns[0]
    joined = pl.concat_str(map(pl.lit, filled), separator=CAUTION_SEPARATOR, ignore_nulls=True)
    return pl.select(joined.replace("", None)).to_series()


def _spread(texts: Sequence[str | None], index: pl.Series) -> pl.Series:
    # Indexing takes half the time of `gather`, which goes through the query engine.
    return pl.Series(texts, dtype=pl.String)[index]


def _cautions(batch: Batch) -> pl.Series:
    """A row that is refused has none."""
    is_refusal = np.array([each.status == Status.INVALID for each in batch.outcomes])
    refused = is_refusal.take(batch.outcome)
    none = pl.repeat(None, len(batch.outcome), dtype=pl.String, eager=True)
    paired = none
    if batch.cautions:
        pairs = pl.concat(
            pl.DataFrame({"row": rows}).with_columns(text=pl.lit(text))
            for rows, text in batch.cautions
        )
        by_row = pairs.group_by("row").agg(pl.col("text").str.join(CAUTION_SEPARATOR)).sort("row")
        by_row = by_row.filter(~refused[by_row["row"].to_numpy()])
        paired = none.clone().scatter(by_row["row"], by_row["text"])
    raised = [flags for flags in batch.flags if flags.bits.any()]
    return joined_cautions([paired, *(_spelt_out(flags, refused) for flags in raised)])


def _spelt_out(flags: Flags, refused: NDArray[np.bool_]) -> pl.Series:
    bits = flags.bits.astype(np.int64)
    bits[refused] = 0
    distinct, index = _numbered(bits)
    texts = [
        CAUTION_SEPARATOR.join(text for bit, text in enumerate(flags.texts) if number >> bit & 1)
        for number in distinct
    ]
    return _spread([text or None for text in texts], index)


def _numbered(numbers: NDArray[np.int64]) -> tuple[list[int], pl.Series]:
    """The different numbers, and which of them each row holds."""
    if numbers.max(initial=0) > _MAX_COUNTED:
        found = pl.Series(numbers).unique().sort()
        return found.to_list(), found.search_sorted(pl.Series(numbers))
    occurs = np.bincount(numbers) > 0
    places = (np.cumsum(occurs) - 1).astype(np.uint32)
    return np.flatnonzero(occurs).tolist(), pl.Series(places.take(numbers))


def _frame(plan: Plan, batch: Batch) -> pl.DataFrame:
    verdicts = verdict_frame(batch)
    data = verdicts.drop("cautions").to_dict()
    for name, column in batch.values.items():
        node = plan.nodes.get(name)
        unit, kind = (node.unit, node.type.kind) if node else (NO_UNIT, "number")
        series = pl.Series(column / unit.scale, nan_to_null=True)
        if kind == "choice":
            series = _spread(batch.words, series.cast(pl.UInt32))
        header = f"{name} ({unit.text})" if unit.text else name
        data[header] = series.cast(pl.Boolean) if kind == "truth" else series
    data.setdefault("cautions", verdicts["cautions"])
    return pl.DataFrame(data)
