"""Finding a table's header among rows of cells, whatever file held them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

from clausewise.errors import InputError, Place, did_you_mean, listed, quoted
from clausewise.tables.decimals import decimal_mark
from clausewise.tables.headings import Heading, fold, says_no_unit, unbracketed, unit_in
from clausewise.tables.sheet import Cell, Row, Sheet, cell_text, is_numeral, is_word

# The header must be among the first rows that hold anything. The sample shows what columns hold.
HEADER_ROWS, SAMPLE_ROWS, MAX_COLUMNS = 60, 2000, 1000

_UNITS_OF = re.compile(r"(?i)(.*?)[ _.(-]*units?\)?")

Known = Callable[[str], bool]


class Table(NamedTuple):
    """`above` holds the title rows, `header` the names and any units, `sample` the first data."""

    file: str
    sheet: Sheet
    headings: tuple[Heading, ...]
    above: Sequence[Row]
    header: Sequence[Row]
    sample: Sequence[Row]
    # The positions of the columns whose cells have been joined to other columns' as their units.
    unit_columns: tuple[int, ...] = ()

    @classmethod
    def find(cls, file: str, sheet: Sheet, known: Known | None = None) -> "Table":
        """The header is the row with the most `known` names, or else with the most words."""
        is_known = known or (lambda _: False)
        rows = list(islice(filled_rows(sheet), SAMPLE_ROWS))
        if not rows:
            raise InputError("the table is empty.", Place(file))
        if any(len(cells) > MAX_COLUMNS for _, cells in rows):
            raise InputError(f"a table may have {MAX_COLUMNS} columns at most.", Place(file))
        candidates = range(min(len(rows), HEADER_ROWS))
        first = max(candidates, key=lambda index: _merit(rows[index][1], is_known))
        names, following = rows[first][1], [cells for _, cells in rows[first + 1 : first + 3]]
        units = _units_below(names, *following)
        last = first + 1 if units else first
        headings = tuple(
            _heading(position, cell_text(name), cell_text(unit), is_known)
            for position, (name, unit) in enumerate(zip_longest(names, units, fillvalue=""))
        )
        table = cls(file, sheet, headings, rows[:first], rows[first : last + 1], rows[last + 1 :])
        return _with_unit_columns_joined(table)

    @property
    def place(self) -> Place | None:
        """The file, and the sheet if it has a name. A table in memory has none."""
        if not self.file:
            return None
        sheet = f", sheet {quoted(self.sheet.name)}" if self.sheet.name else ""
        return Place(self.file + sheet)

    @property
    def names(self) -> list[str]:
        """Each heading, with its unit and without."""
        return [name for heading in self.headings for name in (heading.name, heading.text)]

    @property
    def title(self) -> str:
        return " ".join(cell_text(cell) for _, cells in self.above for cell in cells).strip()

    def headings_named(self, name: str) -> list[Heading]:
        """With or without the unit. Letter case counts only where it tells two columns apart."""
        for same in (str.strip, fold):
            found = [h for h in self.headings if same(name) in (same(h.name), same(h.text))]
            if found:
                return found
        return []

    def heading(self, name: str) -> Heading:
        """The one column of that name."""
        found = self.headings_named(name)
        if len(found) > 1:
            raise InputError(f"more than one column is named {quoted(name)}.", self.place)
        if not found:
            known = [each.name for each in self.headings]
            hint = did_you_mean(name, known) or f" The columns are {listed(known)}."
            raise InputError(f"no column is named {quoted(name)}.{hint}", self.place)
        return found[0]

    def cells(self, position: int) -> list[tuple[int, Cell]]:
        """The sample's cells in one column that are not blank, with their rows."""
        return [
            (n, row[position]) for n, row in self.sample if row[position:] and row[position] != ""
        ]

    def decimal_mark(self, positions: Iterable[int]) -> str:
        """Point or comma, as these columns show it; "" if they do not. Never a guess."""
        columns = {self.headings[position]: self.cells(position) for position in positions}
        return decimal_mark(columns, self.sheet.has_thousands_points, self.place)


def filled_rows(sheet: Sheet) -> Iterator[Row]:
    return (row for row in sheet.rows() if any(cell != "" for cell in row[1]))


def _heading(position: int, text: str, below: str, is_known: Known) -> Heading:
    heading = Heading.read(position, text, below)
    return heading if is_known(heading.text) else heading.with_suffix_as_unit()


def _merit(cells: Sequence[Cell], is_known: Known) -> tuple[int, int]:
    """Numbers count against a row, or one of data could win by a cell such as "Column"."""
    words = [str(cell) for cell in cells if is_word(cell)]
    names = {_heading(0, word, "", is_known).name for word in words}
    numerals = sum(map(is_numeral, cells))
    return max(sum(map(is_known, names)) - numerals, 0), len(words) - numerals


def _units_below(
    names: Sequence[Cell], cells: Sequence[Cell] = (), data: Sequence[Cell] = ()
) -> Sequence[Cell]:
    """The row under the names if it holds their units, and else nothing."""
    # A heading that is merged down over the row of units shows in both.
    units = ["" if cell == name else cell for cell, name in zip_longest(cells, names, fillvalue="")]
    over_numbers = [
        cell
        for cell, under in zip(units, data, strict=False)
        if unit_in(str(cell)) and is_numeral(under)
    ]
    # Among this many, any other cell is a stray that its column must answer for.
    return units if is_row_of_units(units) or len(over_numbers) >= 3 else ()


def is_row_of_units(cells: Sequence[Cell]) -> bool:
    filled = [cell for cell in cells if cell != ""]
    if not all(map(is_word, filled)):
        return False
    texts = [unbracketed(str(cell)) for cell in filled if not says_no_unit(str(cell))]
    others = [text for text in texts if not unit_in(text)]
    # Among several units a word is a misspelt one, but beside just one it is a row of data.
    misspelt = len(texts) >= max(2 * len(others), 3) and not re.search(r"\d\d", " ".join(others))
    return bool(filled) and (not others or misspelt)


def _with_unit_columns_joined(table: Table) -> Table:
    """A column such as `d_units`, or `Unit` after a value, goes into that value's cells."""
    values_of: dict[int, int] = {}
    for heading in table.headings:
        if found := _UNITS_OF.fullmatch(heading.text):
            before = table.headings[: heading.position][-1:]
            owners = table.headings_named(found[1]) if found[1] else before
            if len(owners) == 1 and any(unit_in(str(c)) for _, c in table.cells(heading.position)):
                values_of[heading.position] = owners[0].position
    if not values_of:
        return table

    def joined(row: Row) -> Row:
        number, cells = row[0], list(row[1])
        for unit, value in values_of.items():
            if max(unit, value) < len(cells) and not says_no_unit(str(cells[unit])):
                if is_numeral(cells[value]):
                    cells[value] = f"{cell_text(cells[value])} {cells[unit]}"
                elif not unit_in(str(cells[unit])):
                    continue
                cells[unit] = ""
        return number, cells

    sheet = table.sheet._replace(rows=lambda: map(joined, table.sheet.rows()), frames=None)
    sample = list(map(joined, table.sample))
    return table._replace(sheet=sheet, sample=sample, unit_columns=tuple(values_of))
