"""A layout, as plain data that can be pickled."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from clausewise.errors import Place

Pairs = tuple[tuple[str, str], ...]


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without what people vary: letter case, width, spaces and joining marks."""
    return re.sub(r"[\s_.\-‐‑–]", "", unicodedata.normalize("NFKC", name).casefold())


class Rule(NamedTuple):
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


class Entry(NamedTuple):
    """A column: the names that it goes by, and its uses."""

    names: tuple[str, ...]
    rules: tuple[Rule, ...]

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
    end-actions. `members` is the layout of a schedule in the same workbook."""

    title: str
    file: str
    built_in: bool
    entries: tuple[Entry, ...]
    required: tuple[str, ...]
    rows: str = ""
    compression: str = "positive"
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

    def spellings(self, name: str) -> tuple[str, ...]:
        return next((each.names for each in self.entries if name in each.names), (name,))

    def lacks(self, names: Iterable[str]) -> list[str]:
        """The required columns that are not among `names`."""
        present = set(map(fold, names))
        return [n for n in self.required if present.isdisjoint(map(fold, self.spellings(n)))]
