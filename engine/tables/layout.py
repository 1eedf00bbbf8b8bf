"""A layout, as plain data that can be pickled."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import polars as pl

from clausewise.errors import Place
from clausewise.tables.header import Table
from clausewise.tables.headings import fold

Pairs = tuple[tuple[str, str], ...]


def matches(pattern: str, text: str) -> bool:
    """Of a layout's pattern, which is in the syntax of polars."""
    return bool(pl.Series([text]).str.contains(f"(?i){pattern}")[0])


class ColumnUse(NamedTuple):
    """One use of a column. With nothing in `to`, the column is known and not needed."""

    to: tuple[str, ...]
    place: Place | None = None
    unit: str = ""
    factor: str = ""
    words: Pairs = ()
    pattern: str = ""
    prefix: str = ""
    fill_down: bool = False
    blank: str = ""
    case: str = ""
    combine: str = ""
    implies: Pairs = ()
    caution: str = ""

    def implying_none_of(self, keys: Collection[str]) -> "ColumnUse":
        return self._replace(implies=tuple(pair for pair in self.implies if pair[0] not in keys))


class LayoutColumn(NamedTuple):
    """A column: the names that it goes by, and its uses."""

    names: tuple[str, ...]
    rules: tuple[ColumnUse, ...]

    def answers_to(self, *names: str) -> bool:
        return not set(map(fold, names)).isdisjoint(map(fold, self.names))


class Omission(NamedTuple):
    """Rows are left out where `column` matches `pattern`, or with `inverse`, where it does not."""

    column: str
    pattern: str
    inverse: bool
    reason: str
    unless_named: bool


class Layout(NamedTuple):
    """`required` names the columns by which it is recognised. `rows` is cases, stations or
    end-actions. `members` is the layout of a schedule in the same workbook, and that one's
    `lookups` are of the sheets that complete it, each for any member or for one `kind`."""

    title: str
    file: str
    built_in: bool
    entries: tuple[LayoutColumn, ...]
    required: tuple[str, ...]
    rows: str = ""
    compression: str = ""
    analysis: bool = False
    units: Pairs = ()
    blank: str = ""
    decimal: str = ""
    encoding: str = ""
    caption: str = ""
    omissions: tuple[Omission, ...] = ()
    case: Pairs = ()
    note: str = ""
    members: "Layout | None" = None
    lookups: "tuple[Layout, ...]" = ()
    titled: str = ""
    kind: str = ""
    # The titles of the program's other tables, and of those among them that hold members' forces.
    other_tables: str = ""
    other_forces: str = ""

    def spellings(self, name: str) -> tuple[str, ...]:
        return next((each.names for each in self.entries if name in each.names), (name,))

    def with_parts(self) -> "list[Layout]":
        """This layout, and those that it holds for other sheets."""
        parts = [self.members, *self.lookups] if self.members else self.lookups
        return [self, *(each for part in parts for each in part.with_parts())]

    def fits(self, table: Table) -> bool:
        if self.lacks(table.names):
            return False
        return matches(self.titled, table.title) or matches(self.titled, table.sheet.name)

    def lacks(self, names: Iterable[str]) -> list[str]:
        """The required columns that are not among `names`."""
        present = set(map(fold, names))
        return [n for n in self.required if present.isdisjoint(map(fold, self.spellings(n)))]
