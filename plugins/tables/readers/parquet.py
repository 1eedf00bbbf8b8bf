"""Parquet files. Rows count from 1; the names stand in row 0."""

from collections.abc import Collection, Iterator
from functools import partial
from pathlib import Path

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import Place, Sheet, numbered

ROWS = 250_000


def read_sheets(path: Path, _encoding: str | None) -> list[Sheet]:
    return [Sheet("", partial(_rows, path), "Parquet", partial(_frames, path))]


def _slices(path: Path, first: int, size: int) -> Iterator[pl.DataFrame]:
    try:
        scan = pl.scan_parquet(path, glob=False, hive_partitioning=False)
        for name, kind in scan.collect_schema().items():
            if kind.is_nested() or kind in (pl.Binary, pl.Duration):
                reason = f"the column '{name}' holds {kind}, not numbers or text."
                raise InputError(reason, Place(str(path)))
        for start in range(first, max(scan.select(pl.len()).collect().item(), 1), size):
            yield scan.slice(start, size).collect()
    except (pl.exceptions.PolarsError, OSError) as error:
        # polars words one fault in several ways, by which of its threads meets it first.
        cause = getattr(error, "strerror", None) or "it is damaged, or in another format"
        reason = f"this is not a Parquet file that can be read: {cause}."
        raise InputError(reason, Place(str(path))) from None


def _plain(frame: pl.DataFrame, numbers: Collection[int]) -> pl.DataFrame:
    def plain(position: int, column: pl.Series) -> pl.Series:
        if column.dtype == pl.Float32:
            column = column.cast(pl.String).cast(pl.Float64)  # 0.3, not 0.30000001
        if column.dtype.is_numeric() and position in numbers:
            return column.cast(pl.Float64)
        texts = column.cast(pl.String)
        return texts.str.strip_suffix(".0") if column.dtype.is_float() else texts

    return pl.DataFrame({str(n): plain(n, column) for n, column in enumerate(frame)})


def _rows(path: Path) -> Iterator[tuple[int, list[str | float]]]:
    number = 0
    for frame in _slices(path, 0, 5000):
        if not number:
            yield 0, list(frame.columns)
        for cells in _plain(frame, range(frame.width)).iter_rows():
            number += 1
            yield number, ["" if cell is None else cell for cell in cells]


def _frames(
    path: Path, after: int, _width: int, numbers: Collection[int], _decimal: str
) -> Iterator[pl.DataFrame]:
    for frame in _slices(path, after, ROWS):
        yield numbered(_plain(frame, numbers), after + 1)
        after += len(frame)
