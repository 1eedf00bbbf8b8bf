"""Rows of cells as the frames that `Sheet.frames` yields."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice

import polars as pl

from clausewise.tables.header import cell_text

ROWS = 50_000
# True where a row has something beyond the last heading.
SURPLUS = "surplus"


def numbered(frame: pl.DataFrame, first: int) -> pl.DataFrame:
    return frame.with_columns(pl.int_range(first, first + len(frame), eager=True).alias("row"))


def frames_of(
    rows: Iterable[tuple[int, Sequence[str | float]]],
    width: int,
    numbers: Collection[int],
    decimal: str,
) -> Iterator[pl.DataFrame]:
    rows = iter(rows)
    while batch := list(islice(rows, ROWS)):
        data = {"row": pl.Series([number for number, _ in batch], dtype=pl.Int64)}
        for position in range(width):
            cells = [row[position] if position < len(row) else "" for _, row in batch]
            # A workbook's true numbers are written as its typed ones are, to be read alike.
            mark = "," if decimal == "comma" and position in numbers else "."
            texts = [c if isinstance(c, str) else cell_text(c).replace(".", mark) for c in cells]
            data[str(position)] = pl.Series(texts, dtype=pl.String)
        data[SURPLUS] = pl.Series([any(cell != "" for cell in row[width:]) for _, row in batch])
        yield pl.DataFrame(data)
