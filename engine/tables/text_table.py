"""A small table whose every column is wanted as text: a catalog, or tests to plot."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from clausewise.errors import InputError, Place, quoted
from clausewise.tables.column_units import require_no_scale
from clausewise.tables.decimals import EITHER, with_point
from clausewise.tables.fields import Field
from clausewise.tables.files import Formats
from clausewise.tables.frames import MISALIGNED, MISALIGNED_REASON, data_frames
from clausewise.tables.furniture import Furniture
from clausewise.tables.header import Table
from clausewise.tables.keys import Key
from clausewise.tables.labels import TOTAL
from clausewise.tables.layout import ColumnUse
from clausewise.tables.layouts import plain_layout
from clausewise.tables.mapping import Columns, MappedTable
from clausewise.tables.options import TableOptions, Target
from clausewise.tables.sheet import is_numeral
from clausewise.tables.source import TableOpener
from clausewise.tables.suspects import is_figure
from clausewise.tables.unread import require_titles
from clausewise.units.table import read_unit

MAX_ROWS = 100_000


class TextColumn(NamedTuple):
    """`unit` is "" or as typed. `cells` are text with decimal points; a blank is ""."""

    name: str
    unit: str
    cells: list[str]


class TextTable(NamedTuple):
    """`rows` holds each row's number in the file."""

    table: Table
    rows: list[int]
    columns: list[TextColumn]

    def is_total(self, index: int) -> bool:
        """Whether the row at this place sums up others."""
        return bool(re.match(TOTAL, self.columns[0].cells[index]))

    @property
    def file(self) -> str:
        return self.table.file

    def column(self, name: str) -> TextColumn:
        return self.columns[self.table.heading(name).position]


def read_table(formats: Formats, path: Path, expected: Iterable[str] = ()) -> TextTable:
    """The names that are `expected` help to find its sheet and header."""
    opener = TableOpener(formats, {name: Target(name) for name in expected}, TableOptions())
    try:
        table, _ = opener.only_table(path, layouts=())
        return _as_text(table)
    except InputError as error:
        # No option says how to read these tables, even where the command has such options.
        error.remedies = tuple(each for each in error.remedies if not each.option)
        raise


def _as_text(table: Table) -> TextTable:
    for heading in table.headings:
        try:
            require_no_scale(heading)
        except InputError as error:
            error.reason = f"column {quoted(heading.text)}: {error.reason}"
            error.place = table.place
            raise
    every = {heading.position for heading in table.headings}
    mark = table.decimal_mark(every) or (EITHER if table.sheet.has_thousands_points else "")
    read = TextTable(table, [], [TextColumn(each.name, each.unit, []) for each in table.headings])
    source = _every_column_of(table)
    require_titles(source)
    furniture = Furniture(source)
    for frame in data_frames(table, every, every, mark):
        for row in furniture.cleared(frame).iter_rows(named=True):
            place = Place(table.file, row[Key.ROW])
            cells = [(row[str(position)] or "").strip() for position in sorted(every)]
            if row.get(MISALIGNED):
                raise InputError(MISALIGNED_REASON, place)
            if len(read.rows) == MAX_ROWS:
                raise InputError(f"the limit here is {MAX_ROWS:,} rows.", table.place)
            read.rows.append(place.line)
            for column, cell in zip(read.columns, cells, strict=True):
                column.cells.append(_with_point(cell, mark, column.name, place))
    return read


def _every_column_of(table: Table) -> MappedTable:
    """Each column as itself, so that titles and second tables are found as in any table."""
    no_unit, fields = read_unit(""), []
    for heading in table.headings:
        is_number = any(is_figure(cell) for _, cell in table.cells(heading.position))
        target = Target(f"column {heading.position}", is_number)
        fields.append(Field(heading, ColumnUse(()), target, no_unit, no_unit))
    columns = Columns(tuple(fields), (), (), "")
    return MappedTable(table, plain_layout(), columns, "", {}, TableOptions())


def _with_point(cell: str, mark: str, column: str, place: Place) -> str:
    """A name that starts with a number, such as 200x100x6,3, stays as it is."""
    is_quantity = is_numeral(cell) and not cell.split()[0].strip("+-.,0123456789eE")
    try:
        return with_point(cell, mark) if is_quantity else cell
    except InputError as error:
        error.reason, error.place = f"column {quoted(column)}: {error.reason}", place
        raise
