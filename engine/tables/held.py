"""A data frame or a mapping of columns, as a table that the one reader takes like a file."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sized
from functools import partial
from typing import Any

import numpy as np
import polars as pl

from clausewise.errors import InputError, quoted
from clausewise.load.case import Case, as_text, make_case
from clausewise.run.arrays.settings import texts_of
from clausewise.tables.frames import numbered
from clausewise.tables.headings import Heading
from clausewise.tables.sheet import HeldTable, Row, Sheet
from clausewise.units.quantity import from_pint, is_pint

ROWS = 250_000

# From a first row and a size to the frames that follow it, each of that many rows.
Slices = Callable[[int, int], Iterator[pl.DataFrame]]


class Cells:
    """Whatever a user passed as a table, taken apart. The cells keep their own types.

    `shared` holds a mapping's single values. `index` names the columns that were a pandas index.
    """

    def __init__(self, data: Any) -> None:
        if not isinstance(data, Mapping) and not hasattr(data, "columns"):
            raise InputError("Give the cases as a mapping of columns, or a polars or pandas frame.")
        data = data.collect() if isinstance(data, pl.LazyFrame) else data
        headers = list(data if isinstance(data, Mapping) else data.columns)
        if twice := [header for header in headers if headers.count(header) > 1]:
            raise InputError(f"{quoted(str(twice[0]))} is given twice.")
        cells = {str(header): data[header] for header in headers}
        index = {name: each for name, each in _index_of(data).items() if name not in cells}
        self.index = tuple(index)
        self.columns = index | {
            name: each for name, each in cells.items() if _is_column(name, each)
        }
        self.shared = _shared(
            {name: each for name, each in cells.items() if name not in self.columns}
        )
        if len(set(map(len, self.columns.values()))) > 1:
            raise InputError("The columns differ in length.")

    def held(self, name: str) -> HeldTable:
        """`name` stands for the file's in messages and reports."""
        frame = pl.DataFrame([_series(heading, each) for heading, each in self.columns.items()])

        def slices(first: int, size: int) -> Iterator[pl.DataFrame]:
            return (frame.slice(start, size) for start in range(first, max(len(frame), 1), size))

        return HeldTable(name, sheet_of(slices, "a data frame")._replace(has_noise=True))


def _index_of(data: Any) -> dict[str, Any]:
    """A pandas frame's, unless it only counts the rows."""
    index = getattr(data, "index", None)
    if not hasattr(index, "get_level_values") or index is None:
        return {}
    if index.names == [None] and np.array_equal(index, np.arange(len(index))):
        return {}
    unnamed = ["index"] if index.nlevels == 1 else [f"level_{n}" for n in range(index.nlevels)]
    return {
        unnamed[level] if name is None else str(name): index.get_level_values(level).to_series()
        for level, name in enumerate(index.names)
    }


def _shared(values: Mapping[str, Any]) -> Case:
    shared: dict[str, Any] = {}
    for text, value in values.items():
        heading = Heading.read(0, text)
        if heading.name in shared:
            raise InputError(f"{quoted(heading.name)} is given twice.")
        shared[heading.name] = f"{as_text(value)} {heading.unit}" if heading.unit else value
    return make_case(shared)


def _is_column(name: str, cells: Any) -> bool:
    if name == "waive" and isinstance(cells, list | tuple | set):
        return False  # several waivers, for every row
    if is_pint(cells):
        cells = cells.magnitude
    return isinstance(cells, Sized) and not isinstance(cells, str) and getattr(cells, "ndim", 1) > 0


def _series(heading: str, cells: Any) -> pl.Series:
    """Numbers, or else text. pandas has NaN for a blank."""
    if is_pint(cells):
        cells, unit = from_pint(cells)
        heading = f"{heading} ({unit.text})" if unit.text else heading
    if isinstance(cells, pl.Series):
        if cells.dtype.is_nested():
            raise InputError(f"The column {quoted(heading)} holds no plain numbers or text.")
        return cells.alias(heading)
    kind = getattr(getattr(cells, "dtype", None), "kind", "")
    if kind in ("f", "i", "u") and isinstance(cells.dtype, np.dtype) and not np.ma.isMA(cells):
        return pl.Series(heading, np.asarray(cells), nan_to_null=True)
    if isinstance(cells, list | tuple) and set(map(type, cells)) <= {float, int, type(None)}:
        return pl.Series(heading, cells, pl.Float64, strict=False)
    return pl.Series(heading, texts_of(cells), pl.String).replace("", None)


def sheet_of(slices: Slices, form: str) -> Sheet:
    """Rows count from 1; the names stand in row 0."""
    return Sheet("", partial(_rows, slices), form, partial(_frames, slices))


def _plain(frame: pl.DataFrame, numbers: Collection[int]) -> pl.DataFrame:
    def plain(position: int, column: pl.Series) -> pl.Series:
        if column.dtype == pl.Float32:
            column = column.cast(pl.String).cast(pl.Float64)  # 0.3, not 0.30000001
        if column.dtype.is_numeric() and position in numbers:
            return column.cast(pl.Float64)
        texts = column.cast(pl.String)
        return texts.str.strip_suffix(".0") if column.dtype.is_float() else texts

    return pl.DataFrame({str(n): plain(n, column) for n, column in enumerate(frame)})


def _rows(slices: Slices) -> Iterator[Row]:
    number = 0
    for frame in slices(0, 5000):
        if not number:
            yield 0, list(frame.columns)
        for cells in _plain(frame, range(frame.width)).iter_rows():
            number += 1
            yield number, ["" if cell is None else cell for cell in cells]


def _frames(
    slices: Slices, after: int, _width: int, numbers: Collection[int], _decimal: str
) -> Iterator[pl.DataFrame]:
    for frame in slices(after, ROWS):
        yield numbered(_plain(frame, numbers), after + 1)
        after += len(frame)
