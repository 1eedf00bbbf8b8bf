"""Opening a file's tables: which sheets are read, by which layout, and why the rest need not be."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from clausewise.errors import InputError, Place, Remedy, listed, quoted
from clausewise.tables.decimals import EITHER
from clausewise.tables.fields import Field
from clausewise.tables.files import Formats, read_sheets
from clausewise.tables.header import Table
from clausewise.tables.headings import Heading, fold
from clausewise.tables.layout import Layout
from clausewise.tables.layouts import installed_layouts, plain_layout
from clausewise.tables.mapper import Extra, Mapper
from clausewise.tables.mapping import Columns, MappedTable
from clausewise.tables.options import TableOptions, Target
from clausewise.tables.sheet import TableFile
from clausewise.tables.unread import require_no_loads, require_titles, ways_to_map


class Book(NamedTuple):
    """A file's tables that are read, and its `others`. A text file has just one table."""

    sources: tuple[MappedTable, ...]
    others: tuple[Table, ...]


class _Merit(NamedTuple):
    """How likely a sheet is to be the one wanted. Tables of loads tie, whatever their `inputs`."""

    has_layout: bool
    suits: bool
    inputs: int


class TableOpener(NamedTuple):
    formats: Formats
    targets: Mapping[str, Target]
    options: TableOptions

    def book(self, path: TableFile, extras: Sequence[Extra] = ()) -> Book:
        """The tables of cases. Unless the user names the sheets, no other may hold a load."""
        layouts = self._layouts()
        tables = self._tables(path, layouts, [name for name, _ in extras], self.options.sheets)
        chosen = self._named(path, tables) or self._likeliest(tables, layouts, wants_loads=True)
        is_export = layout_of(chosen[0], layouts).analysis
        if len(chosen) > 1 and not self.options.sheets and not is_export:
            names = [each.sheet.name for each in chosen]
            raise InputError(
                f"the table could be on sheet {listed(map(quoted, names), 'or')}.",
                Place(str(path)),
                kind="unread sheet",
                remedies=[
                    Remedy("name each sheet to read", "sheet", names[0]),
                    Remedy("save it in a file of its own"),
                ],
            )
        sources = tuple(self.open(each, layout_of(each, layouts), extras) for each in chosen)
        others = _without(tables, chosen)
        schedule = sources[0].layout.members
        for table in () if self.options.sheets else others:
            if not (schedule and schedule.fits(table)):
                require_no_loads(table, sources)
        return Book(sources, others)

    def require_no_loads_in(self, path: Path, forces: Book) -> None:
        """Of a file that lies among those that are read."""
        for table in self._tables(path, self._layouts(), []) if path.stat().st_size else ():
            require_no_loads(table, forces.sources)

    def schedule(self, path: TableFile) -> Book:
        """The table with a member in each row."""
        layouts = [each.members for each in self._layouts() if each.members]
        layouts += self.options.layouts
        table, others = self.only_table(path, layouts)
        return Book((self.open(table, layout_of(table, layouts)),), others)

    def only_table(
        self, path: TableFile, layouts: Sequence[Layout]
    ) -> tuple[Table, tuple[Table, ...]]:
        """A table that is not of loads, and the workbook's others."""
        tables = self._tables(path, layouts, [])
        chosen = self._likeliest(tables, layouts, wants_loads=False)
        if len(chosen) > 1:
            sheets = listed((quoted(each.sheet.name) for each in chosen), "or")
            reason = f"the table could be on sheet {sheets}. Save it in a file of its own."
            raise InputError(reason, Place(str(path)))
        return chosen[0], _without(tables, chosen)

    def schedule_beside(self, forces: Book) -> Book | None:
        """The schedule that a layout expects on another sheet of the forces' workbook."""
        layout = forces.sources[0].layout.members
        for table in forces.others:
            if layout and layout.fits(table):
                return Book((self.open(table, layout),), _without(forces.others, [table]))
        return None

    def lookup(self, table: Table, layout: Layout, unwanted: Collection[str]) -> MappedTable:
        """A sheet of definitions, of which only the layout's columns are read, its key first."""
        fields: list[Field] = []
        for entry in layout.entries:
            keys = [key for rule in entry.rules for key in rule.to]
            is_wanted = all(key in self.targets and key not in unwanted for key in keys)
            if is_wanted or entry is layout.entries[0]:
                fields += Mapper(table, layout, self.targets, TableOptions()).fields_for(entry)
        fields = [each._replace(rule=each.rule.implying_none_of(unwanted)) for each in fields]
        columns = Columns(tuple(fields), (), (), "")
        source = MappedTable(table, layout, columns, "", self.targets, TableOptions())
        return source._replace(decimal=self.options.decimal or _decimal(source))

    def open(self, table: Table, layout: Layout, extras: Sequence[Extra] = ()) -> MappedTable:
        try:
            columns = Mapper(table, layout, self.targets, self.options).columns(extras)
        except InputError as error:
            error.reason += self._near_miss(table, layout)
            raise
        source = MappedTable(table, layout, columns, "", self.targets, self.options)
        if not extras and all(field.target.key.startswith("@") for field in columns.fields):
            found = listed(quoted(each.text) for each in table.headings[:12])
            split = " Cells are split at commas, semicolons, tabs or bars."
            raise InputError(
                f"no column is named as an input. Row {table.header[0][0]} was taken as the "
                f"header, with {found}.{split if len(table.headings) == 1 else ''}"
                + self._near_miss(table, layout),
                table.place,
                kind="unread column",
                remedies=ways_to_map(source, columns.watched or table.headings),
            )
        require_titles(source)
        return source._replace(decimal=self.options.decimal or layout.decimal or _decimal(source))

    def require_all_used(self, sources: Sequence[MappedTable]) -> None:
        """A layout or a named column that fits no table is a slip, not something to pass over."""
        for layout in self.options.layouts:
            if not any(each.layout in (layout, layout.members) for each in sources):
                lacking = min((layout.lacks(each.table.names) for each in sources), key=len)
                raise InputError(_misfit(layout, lacking))
        for name, _ in self.options.columns:
            if not any(each.table.headings_named(name) for each in sources):
                raise InputError(f"No table has a column {quoted(name)} to map.")

    def unknown(self, headings: Iterable[str]) -> list[str]:
        """Those of these headings that no input, layout or option names."""
        known = self._known(self._layouts())
        read = (Heading.read(0, text).with_suffix_as_unit() for text in headings)
        return [each.text for each in read if known.isdisjoint(map(fold, (each.name, each.text)))]

    def _known(self, layouts: Sequence[Layout]) -> set[str]:
        parts = [part for each in (*layouts, plain_layout()) for part in each.with_parts()]
        known = {name for layout in parts for entry in layout.entries for name in entry.names}
        return set(map(fold, [*known, *self.targets, *(name for name, _ in self.options.columns)]))

    def _layouts(self) -> list[Layout]:
        return [*self.options.layouts, *installed_layouts(self.formats).values()]

    def _tables(
        self,
        path: TableFile,
        layouts: Sequence[Layout],
        wanted: Sequence[str],
        named: Sequence[str] = (),
    ) -> list[Table]:
        """Where sheets are `named`, a stray cell on another is no matter."""
        folded = self._known(layouts) | set(map(fold, wanted))
        layouts = [part for each in (*layouts, plain_layout()) for part in each.with_parts()]

        def found(encoding: str | None) -> list[Table]:
            tables = []
            for sheet in read_sheets(self.formats, path, encoding):
                try:
                    tables.append(Table.find(str(path), sheet, lambda n: fold(n) in folded))
                except InputError as error:
                    is_read = not named or sheet.name.casefold() in map(str.casefold, named)
                    if is_read or error.kind != "stray cell":
                        raise
            return tables

        # A layout's encoding is for the file that it describes, not for a schedule beside it.
        for layout in () if self.options.encoding else layouts:
            with suppress(InputError):
                tables = found(layout.encoding) if layout.encoding else []
                if any(map(layout.fits, tables)):
                    return tables
        return found(self.options.encoding)

    def _named(self, path: TableFile, tables: Sequence[Table]) -> list[Table]:
        by_name = {each.sheet.name.casefold(): each for each in tables}
        for name in self.options.sheets:
            if name.casefold() not in by_name:
                sheets = listed(quoted(each.sheet.name) for each in tables if each.sheet.name)
                only = f", only {sheets}" if sheets else ""
                raise InputError(f"it has no sheet {quoted(name)}{only}.", Place(str(path)))
        return [by_name[name] for name in dict.fromkeys(map(str.casefold, self.options.sheets))]

    def _likeliest(
        self, tables: Sequence[Table], layouts: Sequence[Layout], wants_loads: bool
    ) -> list[Table]:
        loads = {fold(name) for name, target in self.targets.items() if target.is_load}
        inputs = set(map(fold, self.targets))

        def merit(table: Table) -> _Merit:
            if layout_of(table, layouts) is not plain_layout():
                return _Merit(has_layout=True, suits=True, inputs=0)
            found = {fold(heading.name) for heading in table.headings}
            has_loads = not loads.isdisjoint(found)
            suits = bool(found & inputs) and has_loads == wants_loads
            return _Merit(False, suits, inputs=0 if has_loads else len(found & inputs))

        shown = [each for each in tables if not each.sheet.hidden] or tables
        best = max(map(merit, shown))
        return [each for each in shown if merit(each) == best]

    def _near_miss(self, table: Table, used: Layout) -> str:
        for layout in self.options.layouts if used is plain_layout() else ():
            if 0 < len(lacking := layout.lacks(table.names)) < len(layout.required):
                return f" {_misfit(layout, lacking)}"
        return ""


def layout_of(table: Table, layouts: Sequence[Layout]) -> Layout:
    """A user's layout wins, and then the one that is recognised by the most columns."""
    fitting = [each for each in layouts if each.fits(table)]
    return max(fitting, key=lambda e: (not e.built_in, len(e.required)), default=plain_layout())


def _without(tables: Sequence[Table], taken: Sequence[Table]) -> tuple[Table, ...]:
    return tuple(each for each in tables if not any(each is other for other in taken))


def _decimal(source: MappedTable) -> str:
    """Columns that nothing reads can still show the mark, unless they hold names."""
    table, layout = source.table, source.layout
    if layout.analysis and not layout.built_in and table.sheet.form.endswith("tabs"):
        # The user vouches that this is pasted from a program, which groups no thousands.
        table = table._replace(sheet=table.sheet._replace(has_thousands_points=False))
    words = {field.heading.position for field in source.fields if not field.target.is_number}
    numbers = {field.heading.position for field in source.fields if field.target.is_number}
    measures = {each.position for each in table.headings if each.unit} - words
    mark = table.decimal_mark(sorted(numbers | measures))
    return mark or (EITHER if table.sheet.has_thousands_points else "")


def _misfit(layout: Layout, lacking: Sequence[str]) -> str:
    name = layout.title if layout.built_in else layout.file
    if not lacking:
        return f"The layout {name} is not used, as another fits the table better."
    return f"The layout {name} does not fit: the table has no {listed(map(quoted, lacking), 'or')}."
