"""Which line of AISC's tables a name means, in inches or in millimetres."""

import re

from clausewise import InputError
from clausewise.plugin_api import plain_text, quoted
from clausewise.plugins.catalogs.designation import (
    Designation,
    read_designation,
    read_size,
    tidied,
)
from clausewise.plugins.catalogs.listings import ListedShape, closest, only_one, table

NAMED_BY_WEIGHT = ("W", "M", "S", "HP", "C", "MC", "WT", "MT", "ST")
_TUBE_PREFIXES = ("HSS", "TS", "HSST", "HSSP")  # the last two are STAAD's
# Such as 14WF30, 12 I 31.8 and WF14x30.
_OLD_NAME = re.compile(r"[\d. \"]+(WF|W|B|M|I|JR|CB)[ @*-]*[\d.]+|WF[ -]?\d.*")
# How far a name's size may lie from the true one: .313 in for 5/16, and 6.4 mm for 1/4 in.
_INCH_ROUNDING, _MM_ROUNDING, _WHOLE_ROUNDING = 0.00051, 0.051, 0.51
_MM_PER_INCH, _KG_PER_M_IN_LB_PER_FT = 25.4, 1.488164
# In inches. A name with a larger first size must be in millimetres.
_DEEPEST_TUBE, _DEEPEST_SHAPE, _LONGEST_LEG = 36, 45, 14

_PIPE = re.compile(
    r"(PIPE|DN|) ?-? ?([\d./ -]+?) ?(\"|IN)?[ -]*(?:PIPE )?"
    r"(STD|STANDARD|XX?[ -]?S(?:TRONG)?|SCH[. ]*[48]0)\.?( PIPE)?"
)
# A pipe's nominal size in inches for each DN. From DN 100 on, it is a 25th.
_SMALL_PIPES = {15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5, 80: 3, 90: 3.5}
# Each schedule is one of AISC's weights, up to this nominal size.
_SCHEDULES = {"SCH40": ("STD", 10), "SCH80": ("XS", 8)}


def aisc_table(name: str) -> list[ListedShape]:
    return table(f"aisc/{name}")


def find_listing(name: str) -> tuple[str, ListedShape] | None:
    """The table and the line. Raises InputError for a name that must not be taken for one."""
    if _OLD_NAME.fullmatch(plain_text(name).upper()):
        raise InputError(
            f"{quoted(name)} is an old shape, and the modern one of a like name is another size. "
            "Give its dimensions, or list it in a catalog of your own."
        )
    if pipe := _pipe(name):
        return "Pipe", pipe
    found = read_designation(name)
    if found is None or not (which := _table_for(found)):
        return None
    rows = [row for row in aisc_table(which) if len(row.sizes) == len(found.sizes)]
    if which == "2L" and not found.suffix:
        alike = rows  # an unequal pair then matches twice, and is asked about
    else:
        alike = [row for row in rows if row.suffix == found.suffix]
    if which in NAMED_BY_WEIGHT:
        matches = [row for row in alike if row.sizes == found.sizes] or _by_mass(found, alike)
    else:
        matches = [row for row in alike if _in_inches(found, row) or _in_millimetres(found, row)]
    if which == "HSS-round" and found.has_fractions:
        raise InputError(
            f"{quoted(name)} could be square or round. Write a square tube as HSS8x8x1/2, "
            "and a round one as HSS8.625x0.500."
        )
    row = only_one(name, matches)
    return (which, row) if row else None


def _table_for(found: Designation) -> str | None:
    if found.radii:
        return None
    if found.prefix in _TUBE_PREFIXES:
        return "HSS-round" if len(found.sizes) == 2 else "HSS"
    return found.prefix if found.prefix in (*NAMED_BY_WEIGHT, "L", "2L") else None


def _in_inches(found: Designation, row: ListedShape) -> bool:
    pairs = zip(found.sizes, row.sizes, strict=True)
    # A round tube's 5/16 is listed as 0.312 or as 0.313, and its 10.750 is also written 10.75.
    rounding = 2 * _INCH_ROUNDING if len(row.sizes) == 2 else _INCH_ROUNDING
    return all(abs(typed - own) <= rounding for typed, own in pairs)


def _in_millimetres(found: Designation, row: ListedShape) -> bool:
    """An outside size may be rounded to a whole millimetre, and a wall up to one from 10 on."""
    wall = min(2, len(row.sizes) - 1)
    for index, (typed, inches) in enumerate(zip(found.sizes, row.sizes, strict=True)):
        over = typed - inches * _MM_PER_INCH
        if index > wall:  # the gap of a double angle, whose 9.5 is written 9 or 10
            agrees = abs(over) < 1
        elif index == wall:
            is_rounded_up = typed.is_integer() and typed >= 10 and 0 <= over <= _WHOLE_ROUNDING
            agrees = abs(over) <= _MM_ROUNDING or is_rounded_up
        else:
            agrees = abs(over) <= (_WHOLE_ROUNDING if typed.is_integer() else _MM_ROUNDING)
        if not agrees:
            return False
    return True


def _by_mass(found: Designation, rows: list[ListedShape]) -> list[ListedShape]:
    """By the mass in the metric name itself, or else by one that is rounded from it."""
    if len(found.sizes) != 2:
        return []
    depth, mass = found.sizes
    rows = [row for row in rows if abs(row.figures["metric_depth"] - depth) <= 0.5]
    if exact := [row for row in rows if row.figures["metric_mass"] == mass]:
        return exact
    # A tee's name halves a mass that was rounded already.
    is_tee = found.prefix.endswith("T")
    rounding = _WHOLE_ROUNDING if mass.is_integer() else 2 * _MM_ROUNDING
    if is_tee and mass % 1 == 0.5:
        rounding = _WHOLE_ROUNDING / 2

    def is_near(row: ListedShape) -> bool:
        masses = (row.figures["metric_mass"], row.sizes[1] * _KG_PER_M_IN_LB_PER_FT)
        return any(abs(mass - own) <= rounding for own in masses)

    return [row for row in rows if is_near(row)]


def _pipe(name: str) -> ListedShape | None:
    """Pipe20STD is the 20 in pipe, though it is also the metric name of the 3/4 in one."""
    found = _PIPE.fullmatch(tidied(name))
    if not found or not (found[1] or "PIPE" in found[0]):
        return None
    size, weight = read_size(found[2]), re.sub(r"[. -]|TRONG", "", found[4])
    weight = weight.replace("STANDARD", "STD")
    sizes = [] if found[1] == "DN" else [size]
    if not found[3] and (size in _SMALL_PIPES or size >= 100):
        sizes.append(_SMALL_PIPES[int(size)] if size < 100 else size / 25)
    for inches in sizes:
        listed_weight, largest = _SCHEDULES.get(weight, (weight, inches))
        for row in aisc_table("Pipe"):
            if row.sizes == (inches,):
                if inches > largest:
                    return None
                if row.suffix == listed_weight:
                    return row
    return None


def nearest_names(name: str) -> list[str]:
    found = read_designation(name)
    if found is None:
        return []
    if found.prefix == "PIPE":
        return closest(found.sizes, aisc_table("Pipe")) if found.sizes[0] < _DEEPEST_TUBE else []
    if not (which := _table_for(found)):
        return []
    sizes, rows = list(found.sizes), aisc_table(which)
    if which in NAMED_BY_WEIGHT and sizes[0] > _DEEPEST_SHAPE:
        return closest(sizes, rows, lambda r: (r.figures["metric_depth"], r.figures["metric_mass"]))
    if which in ("L", "2L"):
        if sizes[0] > _LONGEST_LEG:
            return []  # a metric angle, which needs no table
        sizes[:2] = sorted(sizes[:2], reverse=True)
    if which.startswith("HSS"):
        if sizes[0] > _DEEPEST_TUBE:
            sizes = [size / _MM_PER_INCH for size in sizes]
        sizes.sort(reverse=True)
    return closest(sizes, rows)
