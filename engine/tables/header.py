"""Finding a table's header, units and decimal mark among rows of cells, whatever file held them."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import islice, zip_longest
from typing import TYPE_CHECKING, NamedTuple

from clausewise.errors import InputError, Place, quoted
from clausewise.units.table import plain_text, read_unit

if TYPE_CHECKING:
    import polars

# The header must be among the first rows that hold anything. The sample shows what columns hold.
HEADER_ROWS, SAMPLE_ROWS, MAX_COLUMNS = 60, 2000, 1000

Cell = str | float
Row = tuple[int, Sequence[Cell]]

_BRACKETED = re.compile(r"(.*?) ?(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^][]*)\])")
_NO_UNIT = ("", "-", "--", "—", "text", "unitless", "none", "yes/no", "unit", "units")
_NUMBER_FIRST = re.compile(r"[-+−]? ?[.,]?\d")
_DIGITS = re.compile(r"[-+]? ?([\d.,]*\d)(?:[eE][-+]?\d+)? ?([^\d.,].*)?")
_GROUPED = {
    "point": re.compile(r"([1-9]\d{0,2}(,\d{3})+|\d*)(\.\d+)?"),
    "comma": re.compile(r"([1-9]\d{0,2}(\.\d{3})+|\d*)(,\d+)?"),
}


class Sheet(NamedTuple):
    """`rows` gives each row's number and cells: text, or a float where the file holds a number.

    `form` tells a reader how the file was taken, such as "UTF-16, semicolons". `frames` is an
    optional quick way through a long file: given the last row to skip, the number of columns,
    those wanted as numbers, and the decimal mark, it yields frames of `row` and a column for each
    position ("0", "1", ...), each of text or of floats.
    """

    name: str
    rows: Callable[[], Iterator[Row]]
    form: str = ""
    frames: "Callable[[int, int, Collection[int], str], Iterator[polars.DataFrame]] | None" = None
    hidden: bool = False


class Heading(NamedTuple):
    """`text` is the cell as typed; `unit` is from its brackets or the row below, and is unread."""

    position: int
    text: str
    name: str
    unit: str

    @classmethod
    def read(cls, position: int, text: str, below: str = "") -> "Heading":
        text = " ".join(text.split())
        found = _BRACKETED.fullmatch(unicodedata.normalize("NFKC", text)[:300])
        name, unit = (found[1], found[2] or found[3] or "") if found and found[1] else (text, "")
        unit = "" if unit.strip().casefold() in _NO_UNIT else unit.strip()
        below = "" if _bare(below).casefold() in _NO_UNIT else _bare(below)
        if below and unit and _is_unit(unit) and plain_text(unit) != plain_text(below):
            unit = f"{unit} or {below}"
        elif below:
            unit = below
        nameless = f"column {position + 1}"
        return cls(position, text or nameless, name or nameless, unit)


class Table(NamedTuple):
    """`above` holds the title rows, `header` the names and any units, `sample` the first data."""

    file: str
    sheet: Sheet
    headings: tuple[Heading, ...]
    above: Sequence[Row]
    header: Sequence[Row]
    sample: Sequence[Row]

    @classmethod
    def find(cls, file: str, sheet: Sheet, known: Callable[[str], bool] | None = None) -> "Table":
        """The header is the row with the most `known` names, or else with the most words."""
        filled = (row for row in sheet.rows() if any(cell != "" for cell in row[1]))
        rows = list(islice(filled, SAMPLE_ROWS))
        if not rows:
            raise InputError("the table is empty.", Place(file))
        if any(len(cells) > MAX_COLUMNS for _, cells in rows):
            raise InputError(f"a table may have {MAX_COLUMNS} columns at most.", Place(file))

        def merit(index: int) -> tuple[int, int]:
            words = [str(cell) for cell in rows[index][1] if _is_word(cell)]
            names = {Heading.read(0, word).name for word in words}
            return sum(map(known, names)) if known else 0, len(words)

        first = max(range(min(len(rows), HEADER_ROWS)), key=merit)
        for number, cells in rows[:first]:
            figures = sum(cell != "" and not _is_word(cell) for cell in cells)
            if 2 * figures >= max(merit(first)[1], 6):
                raise InputError(
                    f"row {number} holds numbers, yet the header seems to be row {rows[first][0]}. "
                    "Give each table a file or a sheet of its own, with its header on top.",
                    Place(file),
                )
        names, below = rows[first][1], rows[first + 1][1] if rows[first + 1 :] else ()
        # A heading that is merged down over the row of units shows in both.
        below = ["" if a == b else b for a, b in zip_longest(names, below, fillvalue="")]
        last, units = (first + 1, below) if is_row_of_units(below) else (first, [])
        pairs = enumerate(zip_longest(names, units, fillvalue=""))
        headings = tuple(Heading.read(n, cell_text(a), cell_text(b)) for n, (a, b) in pairs)
        return cls(file, sheet, headings, rows[:first], rows[first : last + 1], rows[last + 1 :])

    def cells(self, position: int) -> list[tuple[int, Cell]]:
        """The sample's cells in one column that are not blank, with their rows."""
        return [
            (n, row[position]) for n, row in self.sample if row[position:] and row[position] != ""
        ]

    def decimal_mark(self, positions: Iterable[int]) -> str:
        """Point or comma, as these columns show it; "" if they do not. Never a guess."""
        shown: dict[str, int] = dict.fromkeys(_GROUPED, 0)
        doubts = []
        for position in positions:
            for number, cell in self.cells(position):
                found = isinstance(cell, str) and _DIGITS.fullmatch(plain_text(cell))
                if not found or found[1].isdecimal():
                    continue
                fits = [mark for mark, form in _GROUPED.items() if form.fullmatch(found[1])]
                if len(fits) == 1:
                    shown[fits[0]] += 1
                elif fits:
                    doubts.append((number, position, str(cell)))
        marks = [mark for mark, count in shown.items() if count]
        commoner = max(marks, key=shown.__getitem__, default="")
        # 1.234 is in doubt only where there is a sign of decimal commas.
        if "comma" not in marks and "semicolons" not in self.sheet.form:
            doubts = [doubt for doubt in doubts if "," in doubt[2]]
        if doubts and len(marks) != 1:
            number, position, cell = min(doubts)
            raise InputError(
                f"row {number}, column {quoted(self.headings[position].text)}: the mark in "
                f"{quoted(cell)} could be for decimals or for thousands. Say which mark the "
                "decimals have, with --decimal point or --decimal comma.",
                Place(self.file),
            )
        return commoner


def with_point(text: str, mark: str) -> str:
    """A cell's quantity with a decimal point, from a table whose decimal mark is `mark`."""
    if mark == "comma":
        digits = re.search(r"[\d.,]*\d", text)
        if digits and not _GROUPED[mark].fullmatch(digits[0]):
            raise InputError(f"{quoted(text)} does not fit the table's decimal commas.")
        return re.sub(r"(?<=\d)\.(?=\d{3})", "", text).replace(",", ".")
    if not mark and re.search(r"\d,\d", text):
        raise InputError(f"the comma in {quoted(text)} could be either mark. Give --decimal.")
    return text


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else repr(cell).removesuffix(".0")


def is_row_of_units(cells: Sequence[Cell]) -> bool:
    filled = [cell for cell in cells if cell != ""]
    if not all(map(_is_word, filled)):
        return False
    texts = [text for cell in filled if (text := _bare(str(cell))).casefold() not in _NO_UNIT]
    others = [text for text in texts if not _is_unit(text)]
    # Among several units a word is a misspelt one, but beside just one it is a row of data.
    misspelt = len(texts) >= max(2 * len(others), 3) and not re.search(r"\d\d", " ".join(others))
    return bool(filled) and (not others or misspelt)


def _is_word(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(cell) and not _NUMBER_FIRST.match(cell)


def _bare(unit: str) -> str:
    unit = unit.strip()
    return unit[1:-1].strip() if unit[:1] + unit[-1:] in ("()", "[]") else unit


def _is_unit(text: str) -> bool:
    try:
        # A ton is refused later, with its reason, or a layout says which one it is.
        read_unit(re.sub(r"(?i)^(t|tons?|tonnes?)\b", "tf", text))
    except InputError:
        return False
    return True
