"""A user's catalog of sections: a table with a row for each, and a column for each input."""

from contextlib import suppress
from pathlib import Path

from clausewise.errors import InputError, Place, nearest, quoted
from clausewise.host.registry import Registry
from clausewise.run.sections import Catalog, Section
from clausewise.units.quantity import read_quantity
from clausewise.units.table import plain_text, read_unit

_NAME_COLUMNS = ("name", "section")
# Columns that describe the section, and are no input of the member.
_ABOUT = (*_NAME_COLUMNS, "shape", "family", "weight", "note", "notes", "remarks", "comment")


class CatalogFile:
    """The file is read at once, so that a fault in it is never passed over, and again if edited."""

    def __init__(self, path: Path, registry: Registry) -> None:
        self.path = path
        self.registry = registry
        # The working folder may change while the engine lives.
        self._whole_path = path.absolute()
        self._stamp = self._stamp_now()
        self._catalog = self._read()

    def _stamp_now(self) -> tuple[object, ...]:
        with suppress(OSError, ValueError):
            status = self._whole_path.stat()
            return status.st_ino, status.st_mtime_ns, status.st_size
        return ()

    def current(self) -> Catalog:
        if (stamp := self._stamp_now()) != self._stamp:
            self._catalog, self._stamp = self._read(), stamp
        return self._catalog

    def _read(self) -> Catalog:
        sections = _read_sections(self.path, self.registry)
        return Catalog(
            str(self.path),
            find=lambda name: sections.get(_key(name)),
            sections=sections.values,
            nearest=lambda name: nearest(name, (each.name for each in sections.values()), 3),
        )


def _key(name: str) -> str:
    """Letter case, spaces and the kind of multiplication sign do not tell names apart."""
    return plain_text(name).casefold().replace("*", "x").replace(" ", "")


def _read_sections(path: Path, registry: Registry) -> dict[str, Section]:
    from clausewise.tables.text_table import read_table

    table = read_table(registry, path, _ABOUT)
    keys = [c.name.casefold() if c.name.casefold() in _ABOUT else c.name for c in table.columns]
    if twice := [key for key in keys if key and keys.count(key) > 1]:
        raise InputError(f"two columns are named {quoted(twice[0])}.", Place(table.file))
    if not set(keys) & set(_NAME_COLUMNS):
        raise InputError("a catalog needs a column headed 'name'.", Place(table.file))
    for heading, column in zip(table.table.headings, table.columns, strict=True):
        if heading.is_nameless and (cell := max(column.cells, default="")):
            raise InputError(
                f"{quoted(cell)} stands in a column with no heading.", Place(table.file)
            )
    sections: dict[str, Section] = {}
    for index, line in enumerate(table.rows):
        try:
            cells = {
                key: _with_unit(column.cells[index].strip(), column.unit)
                for key, column in zip(keys, table.columns, strict=True)
                if column.cells[index].strip()
            }
            section = _section(cells, table.file)
            if _key(section.name) in sections:
                raise InputError(f"{quoted(section.name)} is listed twice.")
        except InputError as error:
            raise InputError(error.reason, Place(table.file, line)) from None
        sections[_key(section.name)] = section
    return sections


def _with_unit(cell: str, unit: str) -> str:
    """A cell may carry a unit of its own, which wins over its column's."""
    if not unit:
        return cell
    in_column = read_unit(unit)
    try:
        read_quantity(cell)
    except InputError:
        read_quantity(cell, in_column)
        return cell
    return f"{cell} {in_column.text}"


def _section(cells: dict[str, str], file: str) -> Section:
    about = {key: cells.pop(key) for key in _ABOUT if key in cells}
    name = about.get("name") or about.get("section")
    if not name:
        raise InputError("this row has no name.")
    weight = read_quantity(about["weight"], read_unit("kgf/m")).value if "weight" in about else None
    return Section(name, about.get("shape", ""), file, cells, about.get("family", ""), weight)
