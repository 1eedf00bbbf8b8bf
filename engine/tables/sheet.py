"""Rows of cells, as a file's reader hands them over."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import polars

Cell = str | float
Row = tuple[int, Sequence[Cell]]

_NUMBER_FIRST = re.compile(r"[-+−±(]? ?[.,]?\d")


class Sheet(NamedTuple):
    """`rows` gives each row's number and cells: text, or a float where the file holds a number.

    `form` tells a reader how the file was taken, such as "UTF-16, semicolons". `frames` is an
    optional quick way through a long file: given the last row to skip, the number of columns,
    those wanted as numbers, and the decimal mark, it yields frames of `row` and a column for each
    position ("0", "1", ...), each of text or of floats.

    `has_thousands_points` is set for a kind of file in which 1.200 may stand for 1200, and
    `is_split_at_commas` for one in which a comma inside a number may have made two cells of it.
    One that `has_noise` comes straight from a solver, which gives 1e-14 for no force.
    """

    name: str
    rows: Callable[[], Iterator[Row]]
    form: str = ""
    frames: "Callable[[int, int, Collection[int], str], Iterator[polars.DataFrame]] | None" = None
    hidden: bool = False
    has_thousands_points: bool = False
    is_split_at_commas: bool = False
    has_noise: bool = False


class HeldTable(NamedTuple):
    """A table in memory, which can stand wherever a file's path does."""

    name: str
    sheet: Sheet

    def __str__(self) -> str:
        return self.name


TableFile = Path | HeldTable


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else repr(cell).removesuffix(".0")


def is_word(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(cell) and not _NUMBER_FIRST.match(cell)


def is_numeral(cell: Cell) -> bool:
    """A number, or text that starts with one."""
    return cell != "" and not is_word(cell)
