"""Metric hollow sections, whose designation gives their dimensions in millimetres."""

import math
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import Section, quoted
from clausewise.plugins.catalogs.designation import BY_NAME, Designation, spelt
from clausewise.plugins.catalogs.listings import steel_weight, table, with_units

# The letters on both sides of the sizes, joined: CFRHS, RHSCF or RHS.
_LETTERS = re.compile(r"(HF|CF|)([RSC]HS)(HF|CF|AS|)")


class _Standard(NamedTuple):
    """`corner` gives the outside radius of a corner from the wall, both in millimetres."""

    title: str
    process: str
    corner: Callable[[float], float]


def _en_10219_corner(t: float) -> float:
    if t <= 6:
        return 2 * t
    return 2.5 * t if t <= 10 else 3 * t


# By the mark in a name.
_STANDARDS = {
    "HF": _Standard("EN 10210-2", "hot-finished", lambda t: 1.5 * t),
    "CF": _Standard("EN 10219-2", "cold-formed", _en_10219_corner),
    "AS": _Standard("AS/NZS 1163", "cold-formed", lambda t: 2 * t if t <= 3 else 2.5 * t),
}


def hollow_section(name: str, found: Designation) -> Section | None:
    letters = _LETTERS.fullmatch(found.prefix + found.suffix)
    if not letters or (letters[1] and letters[3]) or found.radii or not found.is_metric:
        return None
    form, mark, sizes = letters[2], letters[1] or letters[3], found.sizes
    if form == "SHS" and len(sizes) == 2:
        sizes = (sizes[0], *sizes)  # SHS100x5 is short for SHS100x100x5
    if len(sizes) != (2 if form == "CHS" else 3):
        return None
    if form == "SHS" and sizes[0] != sizes[1]:
        raise InputError(f"{quoted(name)} is not square. A rectangular tube is an RHS.")
    return _section(form, sizes, mark)


def listed_hollow_sections() -> Iterator[Section]:
    """Each size under its standard's mark, and each European one without a mark too."""
    unmarked = {}
    for row in table("metric_tables/hollow"):
        form = row.name[:3]
        if row.suffix:
            yield _section(form, row.sizes, row.suffix)._replace(family=f"{form}-{row.suffix}")
        if row.suffix != "AS":
            unmarked[form, row.sizes] = _section(form, row.sizes, "")._replace(family=form)
    yield from unmarked.values()


def _section(form: str, sizes: tuple[float, ...], mark: str) -> Section:
    name = f"{form}{spelt(sizes)} {mark}".strip()
    standard = _STANDARDS.get(mark)
    process = {"process": standard.process} if standard else {}
    if form == "CHS":
        D, t = sizes
        values = with_units({"D": D, "t": t}, "mm") | process
        weight = steel_weight(math.pi * t * (D - t))
        return Section(name, "round-tube", BY_NAME, values, weight=weight)
    d, b, t = sizes
    values = with_units({"d": d, "b": b, "t": t}, "mm") | process
    plain = Section(name, "rect-tube", BY_NAME, values, weight=_tube_weight(sizes, 2 * t))
    # A case that gives another process than the name's, or the only one, gets its corners.
    variants = tuple(
        ("process", other.process, _with_corners(plain, sizes, other))
        for other in (_STANDARDS["HF"], _STANDARDS["CF"])
        if not standard or other.process != standard.process
    )
    section = _with_corners(plain, sizes, standard) if standard else plain
    return section._replace(variants=variants)


def _with_corners(section: Section, sizes: tuple[float, ...], standard: _Standard) -> Section:
    radius = standard.corner(sizes[2])
    corners = with_units({"corner_radius": radius}, "mm")
    return section._replace(
        catalog=f"{BY_NAME}, with the corners of {standard.title}",
        values={**section.values, **corners},
        weight=_tube_weight(sizes, radius),
        rework=lambda changed: corners,  # a wall that has wasted keeps its outside corners
    )


def _tube_weight(sizes: tuple[float, ...], radius: float) -> float:
    d, b, t = sizes
    return steel_weight(2 * t * (d + b - 2 * t) - (4 - math.pi) * t * (2 * radius - t))
