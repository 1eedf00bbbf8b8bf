"""A table's rows of data as polars frames, with a column for each position."""

from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from itertools import dropwhile, islice, pairwise

import polars as pl

from clausewise.tables.decimals import EITHER
from clausewise.tables.header import Table
from clausewise.tables.keys import Key
from clausewise.tables.sheet import Cell, Row, cell_text

ROWS = 50_000
# True where a row has more cells than the header, so that they may have shifted.
MISALIGNED = "@misaligned"
MISALIGNED_REASON = "it has more cells than the header. Is there a separator inside a value?"

# True where a row has something beyond the last heading; and where it has even a blank there.
_SURPLUS, _LONGER = "surplus", "longer"


def data_frames(
    table: Table, numbers: Set[int], texts: Set[int], decimal: str
) -> Iterator[pl.DataFrame]:
    """The rows below the header. The positions in `numbers` may be floats, unless in `texts`."""
    after, width = table.header[-1][0], len(table.headings)
    if table.sheet.frames:
        frames = table.sheet.frames(after, width, numbers - texts, decimal)
    else:
        rows = dropwhile(lambda row: row[0] <= after, table.sheet.rows())
        frames = frames_of(rows, width, numbers, decimal)
    blanks_count = table.sheet.is_split_at_commas and not _ends_rows_with_commas(table)
    misaligned = _LONGER if blanks_count else _SURPLUS
    for frame in frames:
        if misaligned in frame and frame[misaligned].any():
            frame = frame.with_columns(pl.col(misaligned).alias(MISALIGNED))
        yield frame.drop(_SURPLUS, _LONGER, strict=False).rename({"row": Key.ROW})


def _ends_rows_with_commas(table: Table) -> bool:
    """Whether all rows are equally long, and not for want of quotes around 1,200 in each."""

    def may_hold_split_number(cells: Sequence[Cell]) -> bool:
        wholes = [str(cell).lstrip("-+").partition(".")[0] for cell in cells]
        return any(
            str(cell).lstrip("-+").isdecimal() and after.isdecimal() and len(after) == 3
            for cell, (_, after) in zip(cells, pairwise(wholes), strict=False)
        )

    rows = [cells for _, cells in table.sample]
    return len(set(map(len, rows))) == 1 and not all(map(may_hold_split_number, rows))


def numbered(frame: pl.DataFrame, first: int) -> pl.DataFrame:
    return frame.with_columns(pl.int_range(first, first + len(frame), eager=True).alias("row"))


def frames_of(
    rows: Iterable[Row], width: int, numbers: Collection[int], decimal: str
) -> Iterator[pl.DataFrame]:
    """Rows of cells as the frames that `Sheet.frames` yields."""
    rows = iter(rows)
    while batch := list(islice(rows, ROWS)):
        data = {"row": pl.Series([number for number, _ in batch], dtype=pl.Int64)}
        for position in range(width):
            cells = [row[position] if position < len(row) else "" for _, row in batch]
            mark = decimal if position in numbers else "point"
            texts = [cell if isinstance(cell, str) else _as_typed(cell, mark) for cell in cells]
            data[str(position)] = pl.Series(texts, dtype=pl.String)
        data[_SURPLUS] = pl.Series([any(cell != "" for cell in row[width:]) for _, row in batch])
        data[_LONGER] = pl.Series([len(row) > width for _, row in batch])
        yield pl.DataFrame(data)


def _as_typed(number: float, mark: str) -> str:
    """A workbook's true number, written as its typed ones are and so that it is in no doubt."""
    text = cell_text(number)
    if mark == "comma":
        return text.replace(".", ",")
    return f"{text}0" if mark == EITHER and text[-4:-3] == "." and "e" not in text else text
