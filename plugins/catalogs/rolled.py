"""European, British and Australian I shapes. See metric_tables/NOTICE.txt for the figures.

The tables hold dimensions only. The member kind works out the properties, fillets included.
"""

import math
import re
from collections.abc import Iterator
from functools import lru_cache

from clausewise.plugin_api import Catalog, Section
from clausewise.plugins.catalogs.designation import read_designation, tidied
from clausewise.plugins.catalogs.listings import (
    ListedShape,
    closest,
    only_one,
    steel_weight,
    table,
    with_units,
)

_SOURCES = {
    "BS4": "the dimensions of BS 4-1, as published tables repeat them",
    "EN": "the dimensions of EN 10365, by way of structuralcodes",
    "AS": "the dimensions of AS/NZS 3679.1, by way of steelas",
}
_OTHER_LETTERS = {"UKB": "UB", "UKC": "UC"}
_FAMILIES = ("IPE", "HEA", "HEB", "HEM", "HD", "UB", "UC")
# The letters before the mass: 310UC158 in Australia, and 457x191UB67 in Britain.
_LETTERS_WITHIN = re.compile(r"(\d+(?:\*\d+)?) ?(UK?[BC]) ?([\d.]+)")

_Sizes = tuple[float, ...]


def _read(name: str) -> tuple[str, _Sizes] | None:
    """The family and the numbers of a name."""
    if within := _LETTERS_WITHIN.fullmatch(tidied(name)):
        name = f"{within[2]}{within[1]}*{within[3]}"
    found = read_designation(name)
    if found is None or found.radii or found.has_fractions:
        return None
    letters = found.prefix + found.suffix  # HE 300 B is HEB300
    family = _OTHER_LETTERS.get(letters, letters)
    return (family, found.sizes) if family in _FAMILIES else None


@lru_cache
def _family(family: str) -> dict[str, tuple[str, ListedShape]]:
    """By name, each shape's table and its line."""
    shapes = {}
    for source in _SOURCES:
        for row in table(f"metric_tables/{source}"):
            if family in row.name and (found := _read(row.name)):
                shapes[row.name] = source, row._replace(sizes=found[1])
    return shapes


@lru_cache(maxsize=4096)
def _find(name: str) -> Section | None:
    if not (found := _read(name)):
        return None
    family, sizes = found
    rows = [row for _, row in _family(family).values()]
    matches = [row for row in rows if _agree(sizes, row.sizes)]
    if matches and len(sizes) == 2 and not _LETTERS_WITHIN.fullmatch(tidied(name)):
        # UB610x101 may be Australia's 610UB101, or short for Britain's UB610x229x101.
        matches += [row for row in rows if len(row.sizes) == 3 and row.sizes[::2] == sizes]
    row = only_one(name, matches)
    return _section(family, *_family(family)[row.name]) if row else None


def _agree(typed: _Sizes, own: _Sizes) -> bool:
    """A mass may be rounded to a whole number, as 310UB40.4 is to 310UB40."""
    is_rounded = len(own) > 1 and typed[-1].is_integer() and abs(typed[-1] - own[-1]) <= 0.5
    return typed[:-1] == own[:-1] and (typed[-1] == own[-1] or is_rounded)


def _nearest(name: str) -> list[str]:
    if not (found := _read(name)):
        return []
    family, sizes = found
    rows = [row for _, row in _family(family).values()]
    if len(sizes) == 2:
        return closest(sizes, rows, lambda row: (row.sizes[0], row.sizes[-1]))
    return closest(sizes, rows)


def _sections() -> Iterator[Section]:
    for family in _FAMILIES:
        for source, row in _family(family).values():
            yield _section(family, source, row)


def _section(family: str, source: str, row: ListedShape) -> Section:
    d, bf, tf, tw, fillet = row.figures.values()
    area = 2 * bf * tf + (d - 2 * tf) * tw + (4 - math.pi) * fillet**2
    catalog = _SOURCES[source]
    if source == "EN" and family in ("UB", "UC"):
        catalog = "the plates that structuralcodes lists, with the root radius of BS 4-1"
    return Section(
        name=row.name,
        shape="i-shape",
        catalog=catalog,
        values=with_units(row.figures, "mm"),
        family=f"{family}-AS" if source == "AS" else family,
        weight=steel_weight(area),
        group="HE" if family.startswith("HE") else "",
    )


CATALOG = Catalog("rolled", _find, _sections, _nearest)
