"""Columns of `loads`, `load_factor` and `waive`, by which rows are split into runs."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from clausewise.load.case import as_text
from clausewise.run.arrays.columns import is_load_factor, plain_numbers

# polars reads these as a single case does. A factor in any other form has a run to itself.
_DECIMAL = r"^[0-9]{1,20}(\.[0-9]{0,20})?$"
_ROWS, _HAS_FACTOR = "@rows", "@has_factor"


class Run(NamedTuple):
    """Rows that share their settings. If each has one of the `factors`, `texts` has the first."""

    rows: NDArray[np.intp]
    texts: dict[str, str]
    factors: NDArray[np.float64] | None


def runs_of(settings: Mapping[str, Any]) -> Iterator[Run]:
    """The columns are of one length. The runs are in the order of their first rows."""
    keys = {key: _texts(cells) for key, cells in settings.items() if key != "load_factor"}
    factors = np.empty(0)
    if (cells := settings.get("load_factor")) is not None:
        factors, keys["load_factor"] = _factors(cells)
        keys[_HAS_FACTOR] = pl.Series(is_load_factor(factors))
    for texts, rows in _groups(pl.DataFrame(keys)):
        if texts.pop(_HAS_FACTOR, False):
            yield Run(rows, texts | {"load_factor": as_text(factors[rows[0]])}, factors[rows])
        else:
            yield Run(rows, texts, None)


def _groups(keys: pl.DataFrame) -> Iterator[tuple[dict[str, Any], NDArray[np.intp]]]:
    if len(keys) and all(column.eq(column[0]).all() for column in keys):
        yield keys.row(0, named=True), np.arange(len(keys))
        return
    groups = keys.with_row_index(_ROWS).group_by(keys.columns, maintain_order=True).agg(_ROWS)
    for texts, rows in zip(groups.drop(_ROWS).iter_rows(named=True), groups[_ROWS], strict=True):
        yield texts, rows.to_numpy().astype(np.intp)


def _factors(cells: Any) -> tuple[NDArray[np.float64], pl.Series]:
    """The cells as numbers, and the texts of those that are not plainly load factors."""
    if (numbers := plain_numbers(cells)) is None:
        texts = _texts(cells)
        decimals = texts.set(~texts.str.contains(_DECIMAL), None)
        numbers = decimals.cast(pl.Float64, strict=False).to_numpy()
        return numbers, texts.set(pl.Series(is_load_factor(numbers)), "")
    texts = pl.repeat("", len(numbers), eager=True)
    if len(others := np.flatnonzero(~is_load_factor(numbers))):
        distinct, index = np.unique(numbers[others], return_inverse=True)
        texts = texts.scatter(others, pl.Series(texts_of(distinct)).gather(index))
    return numbers, texts


def _texts(cells: Any) -> pl.Series:
    if isinstance(cells, pl.Series) and cells.dtype in (pl.String, pl.Categorical, pl.Enum):
        return cells.cast(pl.String).fill_null("").str.strip_chars()
    return pl.Series(texts_of(cells), dtype=pl.String)


def texts_of(cells: Any) -> list[str]:
    return ["" if _is_blank(cell) else as_text(cell, is_list=True) for cell in cells]


def _is_blank(cell: Any) -> bool:
    """NaN and its kin differ from themselves, and pandas' NA will not even say."""
    try:
        return cell is np.ma.masked or bool(cell != cell)
    except TypeError:
        return True
