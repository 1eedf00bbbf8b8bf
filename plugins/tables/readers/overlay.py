"""What a worksheet holds beyond the values that calamine gives, and laying it over them.

calamine gives an error as a blank, a formula as whatever value was stored with it, and a merged
value in its first cell alone. Rows and columns count from 0 here.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import Remedy, quoted, read_unit

from .number_formats import as_shown

Cell = str | float

# A cell without a value to trust becomes text that starts with "#", as an error does.
# Each is short enough to be quoted whole. LibreOffice keeps a stored 0 unless told to recalculate.
NOT_CALCULATED = "#NOT CALCULATED: open in a spreadsheet, hard recalculate, and save"
MANUAL = "#NOT CALCULATED: turn on automatic calculation, recalculate, and save"
COVERED = "#MERGED over another value: unmerge the cells"

MAX_CELLS = 40_000_000
# A larger area must have a value in one cell of ten. A blank takes 32 bytes, as a value does.
MAX_SPARSE_CELLS = 5_000_000
# And a taller one as many values as one row in ten, since each blank row takes time.
MAX_SPARSE_ROWS = 100_000
SAVE_AS_CSV = Remedy("save it as CSV")

_QUANTITY = re.compile(r"[-+−±]? ?[.,]?\d[\d.,/ ]*(?:[eE][-+]?\d+)?(.*)")


class Area(NamedTuple):
    rows: range
    columns: range

    @classmethod
    def between(cls, first: tuple[int, int], last: tuple[int, int]) -> "Area":
        return cls(range(first[0], last[0] + 1), range(first[1], last[1] + 1))


class Extent:
    """The area that a sheet's values span, measured before calamine fills all of it in."""

    def __init__(self) -> None:
        self._rows: set[int] = set()
        self._columns: set[int] = set()
        self._filled = 0

    def add(self, area: Area, filled: int) -> None:
        """An area with values on its edges, and `filled` of them in all."""
        self._rows |= {area.rows.start, area.rows.stop - 1}
        self._columns |= {area.columns.start, area.columns.stop - 1}
        self._filled += filled

    def check(self, sheet: str) -> None:
        if not self._filled:
            return
        bottom, right = max(self._rows), max(self._columns)
        height, width = bottom - min(self._rows) + 1, right - min(self._columns) + 1
        room = 10 * self._filled
        if height * width > max(MAX_SPARSE_CELLS, room) or height > max(MAX_SPARSE_ROWS, room):
            raise InputError(
                f"sheet {quoted(sheet)} reaches to row {bottom + 1:,} and column "
                f"{_letters(right)}, but is nearly empty. Delete the stray cells beyond the table.",
                kind="stray cell",
            )
        check_size(height, width)


def _letters(column: int) -> str:
    letters = ""
    while column >= 0:
        column, letter = column // 26 - 1, column % 26
        letters = chr(ord("A") + letter) + letters
    return letters


@dataclass
class CellOverlay:
    """`faults` replace cells, and `suffixes` follow numbers; both by row and then by column.

    A sheet with a `refusal` must not be loaded.
    """

    faults: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    suffixes: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    merges: list[Area] = field(default_factory=list)
    refusal: InputError | None = None

    def add_fault(self, area: Area, text: str) -> None:
        _fill(self.faults, area, text)

    def add_suffix(self, area: Area, suffix: str) -> None:
        _fill(self.suffixes, area, suffix)

    def laid_over(self, rows: Iterable[list[Cell]], margin: int) -> Iterator[list[Cell]]:
        """`rows` start at the sheet's top and at column `margin`, and reach to every fault."""
        starting = defaultdict(list)
        for area in self.merges:
            starting[area.rows.start].append(area)
        merged: list[tuple[Area, Cell]] = []
        for number, row in enumerate(rows):
            for column, suffix in self.suffixes.get(number, {}).items():
                if 0 <= column - margin < len(row):
                    value = row[column - margin]
                    if isinstance(value, float):
                        row[column - margin] = as_shown(value, suffix)
            for column, text in self.faults.get(number, {}).items():
                row[column - margin] = text
            for area in starting.get(number, ()):
                first = area.columns.start - margin
                if 0 <= first < len(row) and row[first] != "":
                    merged.append((area, row[first]))
            if merged:
                merged = [(area, value) for area, value in merged if number in area.rows]
                for area, value in merged:
                    _spread(value, row, area.columns.start - margin, len(area.columns))
            yield row


def check_size(height: int, width: int) -> None:
    if height * width > MAX_CELLS:
        raise InputError(f"a sheet may have {MAX_CELLS:,} cells at most.", remedies=[SAVE_AS_CSV])


def _fill(cells: dict[int, dict[int, str]], area: Area, text: str) -> None:
    check_size(len(area.rows), len(area.columns))
    for row in area.rows:
        for column in area.columns:
            cells[row][column] = text


def _spread(value: Cell, row: list[Cell], first: int, width: int) -> None:
    if width > 1 and _is_title(value):
        width = 1
    for position in range(first, min(first + width, len(row))):
        row[position] = value if row[position] in ("", value) else COVERED


def _is_title(value: Cell) -> bool:
    """Whether it is words, and not a number, a typed quantity or an error in place of one."""
    if not isinstance(value, str) or re.match(r"#[A-Z]", value):
        return False
    quantity = _QUANTITY.fullmatch(value)
    if not quantity:
        return True
    try:
        if quantity[1]:
            read_unit(quantity[1].strip())
    except InputError:
        return True
    return False
