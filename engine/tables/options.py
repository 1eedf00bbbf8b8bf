"""What a user says of a table, and what the provisions want from it."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from clausewise.errors import InputError, listed, quoted
from clausewise.link.plan import Plan
from clausewise.tables.files import Formats
from clausewise.tables.headings import fold
from clausewise.tables.keys import Key
from clausewise.tables.layout import Layout
from clausewise.tables.layouts import find_layouts
from clausewise.units.table import Unit, read_unit

_CHOICES = {
    "blank": ("missing", "default"),
    "decimal": ("point", "comma"),
    "compression": ("positive", "negative"),
}


class TableOptions(NamedTuple):
    """`columns` pairs a column's name with what it gives. `sheets` are the main table's."""

    layouts: tuple[Layout, ...] = ()
    columns: tuple[tuple[str, tuple[str, ...]], ...] = ()
    ignore: tuple[str, ...] = ()
    blank: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheets: tuple[str, ...] = ()
    combinations: tuple[str, ...] = ()
    compression: str | None = None
    # Columns that are known to be mere labels, whatever they hold.
    labels: tuple[str, ...] = ()

    @property
    def ignored(self) -> list[str]:
        """A word may list several names, or be one name with a comma in it."""
        return [part for word in self.ignore for part in (word, *word.split(",")) if part]

    def ignores_row(self, number: int) -> bool:
        """A title or a footnote, named as "row 2"."""
        return f"row{number}" in map(fold, self.ignored)


def column_options(words: Iterable[str]) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """From words such as `K=Kx,Ky`."""
    pairs = []
    for word in words:
        name, _, targets = (part.strip() for part in word.rpartition("="))
        if not name or not targets.strip(", "):
            raise InputError(f'Map a column as COLUMN=INPUT, as in "K=Kx,Ky", not {quoted(word)}.')
        pairs.append((name, tuple(targets.replace(",", " ").split())))
    return tuple(pairs)


Words = str | Iterable[str]


def table_options(
    formats: Formats,
    *,
    layout: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
    column: Words | Mapping[str, Words] = (),
    ignore: Words = (),
    blank: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: Words = (),
    combinations: Words = (),
    compression: str | None = None,
) -> TableOptions:
    """From the options as `batch` names them. One that may be repeated takes a word or several."""
    decimal = {".": "point", ",": "comma"}.get(decimal or "", decimal)
    for name, word in {"blank": blank, "decimal": decimal, "compression": compression}.items():
        if word and word not in _CHOICES[name]:
            raise InputError(f"'{name}' must be {listed(_CHOICES[name], 'or')}.")
    if isinstance(column, Mapping):
        column = [f"{name}={','.join(_several(gives))}" for name, gives in column.items()]
    layouts = [layout] if isinstance(layout, str | os.PathLike) else layout
    return TableOptions(
        layouts=find_layouts(formats, layouts),
        columns=column_options(_several(column)),
        ignore=_several(ignore),
        blank=blank,
        decimal=decimal,
        encoding=encoding,
        sheets=_several(sheet),
        combinations=_several(combinations),
        compression=compression,
    )


def _several(words: Words) -> tuple[str, ...]:
    return (words,) if isinstance(words, str) else tuple(words)


class Target(NamedTuple):
    """Something that a column can give. A number's `unit` shows its kind; None allows any."""

    key: str
    is_number: bool = False
    unit: Unit | None = None
    is_load: bool = False


def targets_of(plans: Sequence[Plan]) -> dict[str, Target]:
    """By the name that a layout uses."""
    words = [*Key.JOINED, Key.EXTREME, Key.CONCURRENT, Key.CASE_TYPE]
    words += [Key.JOINT, Key.SIDE, Key.MATERIAL]
    roles = [Target(each) for each in words]
    roles += [Target(Key.STATION, True), Target(Key.FROM_TIP, True, read_unit("ft"))]
    targets = {role.key.removeprefix("@"): role for role in roles}
    targets |= {key: Target(key) for key in ("section", *Key.SETTINGS)}
    for plan in reversed(plans):
        for node in plan.inputs.values():
            if node.key:
                targets[node.key] = Target(
                    node.key, node.type.kind == "number", node.unit, node.load
                )
    return targets
