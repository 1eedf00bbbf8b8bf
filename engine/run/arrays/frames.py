"""`check_many`: from a mapping or a data frame of cases to a polars frame of verdicts."""

import re
from collections.abc import Mapping, Sized
from typing import Any

import polars as pl

from clausewise.errors import InputError, quoted
from clausewise.link.plan import Plan
from clausewise.load.case import TITLE_BLOCK, Case, as_text, make_case
from clausewise.run.arrays.results import Columns, Runner, results_frame, texts_of
from clausewise.run.binding import inputs_by_key
from clausewise.units.quantity import is_pint
from clausewise.units.table import Unit, plain_text, read_unit

# Columns that name a row; they are copied to the result.
LABELS = ("row", "member", "combination", *TITLE_BLOCK)

_HEADER = re.compile(r"(.*?) ?(?:\((.*)\)|\[(.*)\])")


def run_frame(plan: Plan, table: Any, case: Case, run: Runner) -> pl.DataFrame:
    columns, shared = _split(table)
    case = case.overridden(shared)
    known = inputs_by_key(plan)
    labels = {key: columns.pop(key)[0] for key in LABELS if key in columns and key not in known}
    frame = results_frame(plan, columns, case, run)
    if any(len(cells) != len(frame) for cells in labels.values()):
        raise InputError("The columns differ in length.")
    named = [c if isinstance(c, pl.Series) else pl.Series(texts_of(c)) for c in labels.values()]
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
