"""Table files, read through the plugins' readers."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from clausewise.errors import InputError, Place, did_you_mean, listed, quoted
from clausewise.tables.header import Sheet, Table, cell_text, with_point

MAX_SMALL_ROWS = 100_000


class TableReader(NamedTuple):
    """Reads the files that end in one of `extensions`, given without dots.

    `sheets` takes the path and the encoding that the user named, if any.
    """

    extensions: tuple[str, ...]
    sheets: Callable[[Path, str | None], Sequence[Sheet]]


class Formats(Protocol):
    """What the installed plugins know of tables."""

    @property
    def table_readers(self) -> Mapping[str, TableReader]: ...

    @property
    def layout_files(self) -> Mapping[str, str | os.PathLike[str]]: ...

    @property
    def failure_hint(self) -> str: ...


class TextColumn(NamedTuple):
    """`unit` is "" or as typed. `cells` are text with decimal points; a blank is ""."""

    heading: str
    name: str
    unit: str
    cells: list[str]


class TextTable(NamedTuple):
    """`rows` holds each row's number in the file."""

    file: str
    rows: list[int]
    columns: list[TextColumn]

    def column(self, name: str) -> TextColumn:
        """By its heading, with or without the unit; letter case counts only where it must."""
        for same in (str, str.casefold):
            found = [c for c in self.columns if same(name) in (same(c.name), same(c.heading))]
            if len(found) == 1:
                return found[0]
        names = [column.name for column in self.columns]
        hint = did_you_mean(name, names) or f" The columns are {listed(names)}."
        fault = "more than one column is" if found else "no column is"
        raise InputError(f"{fault} named {quoted(name)}.{hint}", Place(self.file))


def read_sheets(registry: Formats, path: Path, encoding: str | None = None) -> Sequence[Sheet]:
    place, readers = Place(str(path)), registry.table_readers
    if not os.path.isfile(path):
        fault = "this is not a plain file." if os.path.exists(path) else "there is no such file."
        raise InputError(fault, place)
    reader = readers.get(path.suffix.lower().removeprefix("."))
    if reader is None:
        endings = listed((f".{each}" for each in sorted(readers)), "or")
        raise InputError(f"a table's name ends in {endings}.{registry.failure_hint}", place)
    try:
        return reader.sheets(path, encoding)
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror or error}.", place) from None


def read_table(
    registry: Formats,
    path: Path,
    expected: Iterable[str] = (),
    decimal: str | None = None,
    encoding: str | None = None,
) -> TextTable:
    """A small table as text. The names that are `expected` help to find its sheet and header."""
    names = {name.casefold() for name in expected}

    def known(name: str) -> bool:
        return name.casefold() in names

    sheets = read_sheets(registry, path, encoding)
    tables = [Table.find(str(path), sheet, known) for sheet in sheets]
    table = max(tables, key=lambda each: sum(known(heading.name) for heading in each.headings))
    width = len(table.headings)
    mark = decimal or table.decimal_mark(range(width))
    read = TextTable(table.file, [], [TextColumn(*each[1:], []) for each in table.headings])
    for number, cells in table.sheet.rows():
        if number <= table.header[-1][0] or all(cell == "" for cell in cells):
            continue
        if len(read.rows) == MAX_SMALL_ROWS:
            raise InputError(f"the limit here is {MAX_SMALL_ROWS:,} rows.", Place(table.file))
        if any(cell != "" for cell in cells[width:]):
            raise InputError("this row has more cells than the header.", Place(table.file, number))
        read.rows.append(number)
        for column, cell in zip(read.columns, [*cells, *[""] * width], strict=False):
            try:
                is_figure = isinstance(cell, str) and re.match(r"[-+]?[\d.,]+( |[eE]|$)", cell)
                column.cells.append(with_point(str(cell), mark) if is_figure else cell_text(cell))
            except InputError as error:
                reason = f"column {quoted(column.heading)}: {error.reason}"
                raise InputError(reason, Place(table.file, number)) from None
    return read
