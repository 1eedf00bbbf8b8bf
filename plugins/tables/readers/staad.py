"""The MEMBER END FORCES blocks of a STAAD output file, as one table."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from clausewise import InputError
from clausewise.plugin_api import Place, Sheet, quoted

from .encoding import read_head, undecodable

_KEYS = ["MEMBER", "LOAD", "JT"]
_UNITS = re.compile(r"ALL UNITS ARE\s*-*\s*(\w+)\s+(\w+)")
_FORCES = {"KIP": "kip", "KIPS": "kip", "POUN": "lbf", "KN": "kN", "KNS": "kN", "NEWT": "N"}
_FORCES |= {"KG": "kgf", "MTON": "tf", "MN": "MN", "MNS": "MN", "DN": "daN", "DNS": "daN"}
_LENGTHS = {"FEET": "ft", "FT": "ft", "INCH": "in", "METE": "m", "CM": "cm", "MM": "mm"}
_LENGTHS |= {"MMS": "mm"}
# The end of the results, a command's echo, or the title or the header of another table.
_END = re.compile(r"END OF|STRUCTURE TYPE|^\d+\. [A-Z]|^(JOINT|MEMBER|ELEMENT)\b")
_FORCE = re.compile(r"\d\.\d|\*{4}.*\d|\d.*\*{4}")
# Fixed columns let a wide number touch the one before it.
_CELL = re.compile(r"-?[^\s-]+(?:(?<=[eE])-\d+)?|-")


def read_sheets(path: Path, named_encoding: str | None) -> list[Sheet]:
    encoding, _ = read_head(path, named_encoding)
    return [Sheet("", partial(_rows, path, encoding), "STAAD output")]


def _rows(path: Path, encoding: str) -> Iterator[tuple[int, list[str]]]:
    """Cells from a block in other units than the first carry their own."""
    first: tuple[list[str], list[str]] | None = None
    for place, names, units, cells in _block_lines(path, encoding):
        if first is None:
            first = names, units
            yield place.line - 1, _KEYS + [f"{n} ({u})" for n, u in zip(*first, strict=True)]
        if names != first[0]:
            raise InputError("this block has other columns than the first one.", place)
        keys, forces = cells[: -len(names)], cells[-len(names) :]
        if not 1 <= len(keys) <= len(_KEYS) or not all(key.isdecimal() for key in keys):
            raise InputError(f"expected a joint's number and {len(names)} forces here.", place)
        if units != first[1]:
            forces = [f"{force} {unit}" for force, unit in zip(forces, units, strict=True)]
        yield place.line, [""] * (len(_KEYS) - len(keys)) + keys + forces
    if first is None:
        reason = "there is no MEMBER END FORCES block. Add PRINT MEMBER FORCES to the model."
        raise InputError(reason, Place(str(path)))


def _block_lines(
    path: Path, encoding: str
) -> Iterator[tuple[Place, list[str], list[str], list[str]]]:
    inside, names = False, list[str]()
    units: tuple[str, str] | None = None
    for number, line in enumerate(_lines(path, encoding), 1):
        place, words = Place(str(path), number), line.split()
        if "MEMBER END FORCES" in line:
            inside, names, units = True, [], None
        elif inside and re.search(r"\( ?GLOBAL", line):
            raise InputError(
                "these end forces are in GLOBAL axes, so they are not the member's axial force, "
                "shears and moments. Print them in LOCAL axes.",
                place,
            )
        elif words[:4] == [*_KEYS, "AXIAL"] or (inside and words[:3] == _KEYS):
            if not inside:
                raise InputError("this block has no title MEMBER END FORCES.", place)
            names = words[3:]
        elif not inside or "PAGE NO" in line:
            continue
        elif found := _UNITS.search(line):
            names, units = [], _read_units(found, place)
        elif _END.search(line):
            inside = False
        elif not _FORCE.search(line):
            continue
        elif not names:
            raise InputError("this block has no header MEMBER LOAD JT.", place)
        elif units is None:
            raise InputError("this block has no line 'ALL UNITS ARE'.", place)
        else:
            is_moment = [name.startswith(("MOM", "TOR")) for name in names]
            own = ["*".join(units) if moment else units[0] for moment in is_moment]
            yield place, names, own, _CELL.findall(line)


def _lines(path: Path, encoding: str) -> Iterator[str]:
    try:
        with open(path, encoding=encoding) as file:
            yield from (" ".join(line.upper().strip("\ufeff\x1a").split()) for line in file)
    except UnicodeError:
        raise undecodable(path, encoding) from None


def _read_units(found: re.Match[str], place: Place) -> tuple[str, str]:
    force, length = _FORCES.get(found[1][:4]), _LENGTHS.get(found[2][:4])
    if not force or not length:
        raise InputError(f"the units {quoted(f'{found[1]} {found[2]}')} are not known.", place)
    return force, length
