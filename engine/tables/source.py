"""Opening a table: its sheet, its layout, its columns and its decimal mark."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from clausewise.errors import InputError, Place, listed, quoted
from clausewise.tables.fields import Field
from clausewise.tables.files import Formats, read_sheets
from clausewise.tables.header import Table
from clausewise.tables.keys import Key
from clausewise.tables.layout import Layout, fold
from clausewise.tables.layouts import installed_layouts, plain_layout
from clausewise.tables.mapping import Columns, Mapper, headings_named
from clausewise.tables.options import TableOptions, Target


class MappedTable(NamedTuple):
    """`others` are the workbook's sheets that are not read."""

    table: Table
    layout: Layout
    columns: Columns
    decimal: str
    targets: Mapping[str, Target]
    others: tuple[Table, ...]

    @property
    def fields(self) -> tuple[Field, ...]:
        return self.columns.fields

    def giving(self, key: str) -> list[Field]:
        return [field for field in self.fields if field.target.key == key]

    @property
    def has_stations(self) -> bool:
        return self.layout.rows != "cases" and bool(self.layout.rows or self.giving(Key.STATION))

    @property
    def units(self) -> dict[str, str]:
        """For each number, the unit that its records are in: that of its first column."""
        numbers = [field for field in reversed(self.fields) if field.target.is_number]
        return {field.target.key: field.final_unit.text for field in numbers}

    @property
    def defaults(self) -> set[str]:
        """The inputs whose blanks take a default."""
        implied = {key for field in self.fields for key, _ in field.rule.implies}
        told = {field.target.key for field in self.fields if field.blank_is_default}
        return told | (implied - {field.target.key for field in self.fields})


class TableOpener(NamedTuple):
    formats: Formats
    targets: Mapping[str, Target]
    options: TableOptions

    def table(self, path: Path, extras: Sequence[tuple[str, Target]] = ()) -> MappedTable:
        layouts = [*self.options.layouts, *installed_layouts(self.formats).values()]
        tables = self._tables(path, layouts, [name for name, _ in extras])
        choices = tables
        if name := self.options.sheet:
            choices = [each for each in tables if each.sheet.name.casefold() == name.casefold()]
            if not choices:
                sheets = listed(quoted(each.sheet.name) for each in tables if each.sheet.name)
                reason = f"it has no sheet {quoted(name)}" + (
                    f", only {sheets}." if sheets else "."
                )
                raise InputError(reason, Place(str(path)))
        table, layout = self._choose(choices, layouts, wants_loads=True)
        return self._open(table, layout, tables, extras)

    def schedule(self, path: Path) -> MappedTable:
        every = [*self.options.layouts, *installed_layouts(self.formats).values()]
        layouts = [*(each.members for each in every if each.members), *self.options.layouts]
        tables = self._tables(path, layouts, [])
        return self._open(*self._choose(tables, layouts, wants_loads=False), tables, ())

    def schedule_beside(self, forces: MappedTable) -> MappedTable | None:
        """The schedule that a layout expects on another sheet of the forces' workbook."""
        layout = forces.layout.members
        for table in forces.others if layout else ():
            if layout and not layout.lacks(_names(table)):
                return self._open(table, layout, (), ())
        return None

    def _tables(self, path: Path, layouts: Sequence[Layout], wanted: Sequence[str]) -> list[Table]:
        layouts = [*layouts, *(each.members for each in layouts if each.members), plain_layout()]
        known = {name for layout in layouts for entry in layout.entries for name in entry.names}
        known |= {*self.targets, *wanted, *(name for name, _ in self.options.columns)}
        folded = set(map(fold, known))

        def found(encoding: str | None) -> list[Table]:
            sheets = read_sheets(self.formats, path, encoding)
            return [Table.find(str(path), each, lambda n: fold(n) in folded) for each in sheets]

        # A layout's encoding is for the file that it describes, not for a schedule beside it.
        for layout in layouts if not self.options.encoding else ():
            with suppress(InputError):
                tables = found(layout.encoding) if layout.encoding else []
                if any(not layout.lacks(_names(each)) for each in tables):
                    return tables
        return found(self.options.encoding)

    def _choose(
        self, tables: Sequence[Table], layouts: Sequence[Layout], wants_loads: bool
    ) -> tuple[Table, Layout]:
        plain = plain_layout()
        loads = {fold(name) for name, target in self.targets.items() if target.is_load}
        inputs = set(map(fold, self.targets))

        def layout_of(table: Table) -> Layout:
            fitting = [each for each in layouts if not each.lacks(_names(table))]
            # A user's layout wins, and of those the one that names the most columns.
            return max(fitting, key=lambda e: (not e.built_in, len(e.required)), default=plain)

        def merit(table: Table) -> tuple[bool, bool, int]:
            found = {fold(heading.name) for heading in table.headings}
            if layout_of(table) is not plain:
                return True, True, 0
            has_loads = not loads.isdisjoint(found)
            suits = bool(found & inputs) and has_loads == wants_loads
            return False, suits, 0 if has_loads else len(found & inputs)

        best = max(map(merit, tables))
        table, *rivals = (each for each in tables if merit(each) == best)
        if rivals:
            sheets = listed((quoted(each.sheet.name) for each in (table, *rivals)), "or")
            advice = "Name one with --sheet." if wants_loads else "Save it in a file of its own."
            raise InputError(f"the table could be on sheet {sheets}. {advice}", Place(table.file))
        return table, layout_of(table)

    def _open(
        self,
        table: Table,
        layout: Layout,
        tables: Sequence[Table],
        extras: Sequence[tuple[str, Target]],
    ) -> MappedTable:
        place = Place(table.file)
        try:
            columns = Mapper(table, layout, self.targets, self.options, extras).columns()
        except InputError as error:
            raise InputError(error.reason + self._near_miss(table, layout), error.place) from None
        if not any(not field.target.key.startswith("@") for field in columns.fields) and not extras:
            found = listed(quoted(each.text) for each in table.headings[:6])
            raise InputError(
                f"no column is named as an input. Row {table.header[0][0]} was taken as the "
                f"header, with {found}. Cells are split at commas, semicolons, tabs or bars."
                + self._near_miss(table, layout),
                place,
            )
        # Columns that nothing reads can still show the decimal mark, unless they hold names.
        words = {field.heading.position for field in columns.fields if not field.target.is_number}
        numbers = {field.heading.position for field in columns.fields if field.target.is_number}
        measures = {each.position for each in table.headings if each.unit} - words
        decimal = self.options.decimal or layout.decimal or table.decimal_mark(numbers | measures)
        others = tuple(each for each in tables if each is not table)
        return MappedTable(table, layout, columns, decimal, self.targets, others)

    def _near_miss(self, table: Table, used: Layout) -> str:
        for layout in self.options.layouts if used is plain_layout() else ():
            if 0 < len(lacking := layout.lacks(_names(table))) < len(layout.required):
                return f" {_misfit(layout, lacking)}"
        return ""

    def require_all_used(self, sources: Sequence[MappedTable]) -> None:
        """A layout or a --column that fits no table is a slip, not something to pass over."""
        for layout in self.options.layouts:
            if not any(each.layout in (layout, layout.members) for each in sources):
                lacking = min((layout.lacks(_names(each.table)) for each in sources), key=len)
                raise InputError(_misfit(layout, lacking))
        for name, _ in self.options.columns:
            if not any(headings_named(each.table, name) for each in sources):
                raise InputError(f"--column: no table has a column {quoted(name)}.")


def _names(table: Table) -> list[str]:
    return [name for heading in table.headings for name in (heading.name, heading.text)]


def _misfit(layout: Layout, lacking: Sequence[str]) -> str:
    name = layout.title if layout.built_in else layout.file
    if not lacking:
        return f"The layout {name} is not used, as another fits the table better."
    return f"The layout {name} does not fit: the table has no {listed(map(quoted, lacking), 'or')}."
