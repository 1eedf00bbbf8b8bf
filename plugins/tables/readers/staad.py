"""The MEMBER END FORCES blocks of a STAAD output file, as one table.

Inside a block every line is read, or is known to hold no force, or stops the run.
"""

import re
from collections.abc import Iterator
from enum import Enum, auto
from functools import partial
from pathlib import Path
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import Place, Remedy, Sheet, quoted

from .encoding import read_head, undecodable

_KEYS = ["MEMBER", "LOAD", "JT"]
_FORCES = {"KIP": "kip", "KIPS": "kip", "POUN": "lbf", "KN": "kN", "KNS": "kN", "NEWT": "N"}
_FORCES |= {"KG": "kgf", "MTON": "tf", "MN": "MN", "MNS": "MN", "DN": "daN", "DNS": "daN"}
_LENGTHS = {"FEET": "ft", "FT": "ft", "INCH": "in", "METE": "m", "CM": "cm", "MM": "mm"}
_LENGTHS |= {"MMS": "mm"}

# Each is matched at the start of a line, in capitals and with single spaces.
_TITLE = re.compile(r"MEMBER END FORCES( STRUCTURE TYPE ?= ?\w+)?( \(.*\))?$")
_UNITS = re.compile(r"ALL UNITS ARE ?-* ?(\w+) (\w+) ?(\( ?LOCAL ?\))?$")
_RULE = re.compile(r"[-=_ ]*$|-*< PAGE \d+ ENDS HERE >-*$")
_PAGE_HEAD = re.compile(r".*PAGE NO\.? ?\d+$")
_COMMAND = re.compile(r"\d+\.( |$)")
_END = re.compile(r"[* ]*END OF (LATEST ANALYSIS RESULT|THE STAAD\S* RUN)[* ]*$")
_OTHER_RESULTS = re.compile(r"JOINT DISPLACEMENT|SUPPORT REACTION|ELEMENT (STRESSES|FORCES)")
_OTHER_MEMBER_FORCES = re.compile(
    r"MEMBER (SECTION )?FORCES?\b|MAX AND MIN FORCE VALUES|MEMB(ER)? LOAD (SEC|DIST)"
)
_LIKE_FORCES = re.compile(r"(\d+ ){1,3}(-?\d*\.\d\S* ?){2}")
# Fixed columns let a wide number touch the one before it.
_CELL = re.compile(r"-?[^\s-]+(?:(?<=[eE])-\d+)?|-")


class _Where(Enum):
    BLOCK = auto()
    # At the start or after a block's end, where numbers would be under no title.
    BETWEEN = auto()
    OTHER_OUTPUT = auto()


class _JointLine(NamedTuple):
    """`keys` are the member, load and joint; blank where the line above gives them."""

    place: Place
    keys: list[str]
    forces: list[str]
    names: list[str]
    units: list[str]


def read_sheets(path: Path, named_encoding: str | None) -> list[Sheet]:
    encoding, _ = read_head(path, named_encoding)
    return [Sheet("", partial(_rows, path, encoding), "STAAD output")]


def _rows(path: Path, encoding: str) -> Iterator[tuple[int, list[str]]]:
    """Cells from a block in other units than the first carry their own."""
    first = None
    for line in _Listing(path).joint_lines(encoding):
        if first is None:
            first = line
            headings = [f"{n} ({unit})" for n, unit in zip(line.names, line.units, strict=True)]
            yield line.place.line - 1, _KEYS + headings
        if line.names != first.names:
            raise InputError("this block has other columns than the first one.", line.place)
        forces = line.forces
        if line.units != first.units:
            forces = [f"{force} {unit}" for force, unit in zip(forces, line.units, strict=True)]
        yield line.place.line, line.keys + forces
    if first is None:
        remedies = [Remedy("add PRINT MEMBER FORCES to the model")]
        raise InputError(
            "there is no MEMBER END FORCES block.", Place(str(path)), remedies=remedies
        )


class _Listing:
    """One pass through a file. A page break repeats the title, and the block goes on."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.where = _Where.BETWEEN
        self.names: list[str] = []
        self.units: tuple[str, str] | None = None
        self.has_commands = False
        self.has_member = False
        # A title that no forces have followed yet, and a start joint that lacks its end joint.
        self.empty_title: Place | None = None
        self.start: _JointLine | None = None

    def joint_lines(self, encoding: str) -> Iterator[_JointLine]:
        place, follows_page_head, last, ends_in_mid_line = Place(str(self.path)), False, None, False
        for number, raw in enumerate(_lines(self.path, encoding), 1):
            line = " ".join(raw.upper().replace("\ufeff", "").replace("\x1a", "").split())
            if _RULE.match(line):
                continue
            place = Place(str(self.path), number)
            # The model's first comment may be printed under each page's head.
            is_subtitle = follows_page_head and bool(re.match(r"\* ?[A-Z]", line))
            follows_page_head = bool(_PAGE_HEAD.match(line)) and not _LIKE_FORCES.match(line)
            if follows_page_head or is_subtitle:
                continue
            if found := self._take(line, place):
                last, ends_in_mid_line = found, raw == raw.rstrip()
                yield found
        if last and ends_in_mid_line and _decimals(last.forces[-1]) < _decimals(last.forces[0]):
            raise _cut_short("its last number lacks digits", last.place)
        # A block that was copied out by itself has no commands before it, and needs no end.
        if self.where is _Where.BLOCK and self.has_commands:
            raise _cut_short("the file ends before END OF LATEST ANALYSIS RESULT", place)
        self._end_block(_Where.BETWEEN)

    def _take(self, line: str, place: Place) -> _JointLine | None:
        if _TITLE.match(line):
            self.where, self.names, self.units = _Where.BLOCK, [], None
            self.empty_title = place
            _refuse_global_axes(line, place)
        elif _OTHER_MEMBER_FORCES.match(line):
            raise InputError(
                f"{quoted(line)} starts a table of member forces that is not read, and they may "
                "be larger than those at the ends.",
                place,
                remedies=[Remedy("move that table out of this file, and check its forces apart")],
            )
        elif _END.match(line):
            self._end_block(_Where.BETWEEN)
        elif _COMMAND.match(line) and not self._is_damaged_row(line):
            self.has_commands = True
            self._end_block(_Where.BETWEEN)
        elif _OTHER_RESULTS.match(line):
            self._end_block(_Where.OTHER_OUTPUT)
        elif self.where is _Where.BLOCK:
            return self._take_in_block(line, place)
        elif line.split()[:3] == _KEYS or (
            self.where is _Where.BETWEEN and _LIKE_FORCES.match(line)
        ):
            raise InputError("these forces have no title MEMBER END FORCES above them.", place)
        else:
            self.where = _Where.OTHER_OUTPUT
        return None

    def _is_damaged_row(self, line: str) -> bool:
        return self.where is _Where.BLOCK and not re.match(r"\d+\. [A-Z*]", line)

    def _take_in_block(self, line: str, place: Place) -> _JointLine | None:
        _refuse_global_axes(line, place)
        words = line.split()
        if found := _UNITS.match(line):
            self.units = _read_units(found, place)
        elif words[:3] == _KEYS:
            self.names = words[3:]
        elif not line[0].isdecimal():
            raise InputError(
                f"{quoted(line)} is not understood inside MEMBER END FORCES.",
                place,
                remedies=[Remedy("remove the line, if it does not bear on the forces")],
            )
        else:
            joint = self._read_joint(line, place)
            self._pair(joint)
            self.empty_title = None
            return joint
        return None

    def _read_joint(self, line: str, place: Place) -> _JointLine:
        if not self.names:
            raise InputError("this block has no header MEMBER LOAD JT.", place)
        if self.units is None:
            raise InputError("this block has no line 'ALL UNITS ARE'.", place)
        cells, count = _CELL.findall(line), len(self.names)
        keys, forces = cells[:-count], cells[-count:]
        # A force has a decimal point. Without one it is a joint's number, and a force is missing.
        if not 1 <= len(keys) <= len(_KEYS) or not "".join(keys).isdecimal() or forces[0].isdigit():
            raise InputError(f"expected a joint's number and {count} forces here.", place)
        force, moment = self.units[0], "*".join(self.units)
        units = [moment if name.startswith(("MOM", "TOR")) else force for name in self.names]
        return _JointLine(place, [""] * (len(_KEYS) - len(keys)) + keys, forces, self.names, units)

    def _pair(self, joint: _JointLine) -> None:
        """Each load of a member has two lines: the start joint's, and then the end joint's."""
        member, load, _ = joint.keys
        if self.start is None:
            if not load or not (member or self.has_member):
                reason = "this line lacks its member or its load. Is a line missing above it?"
                raise InputError(reason, joint.place)
            self.start, self.has_member = joint, True
            return
        start_member, start_load, _ = self.start.keys
        if load not in ("", start_load) or (start_member and member not in ("", start_member)):
            raise _lacks_end_joint(self.start)
        self.start = None

    def _end_block(self, then: _Where) -> None:
        if self.start:
            raise _lacks_end_joint(self.start)
        if self.empty_title:
            raise _cut_short("no forces follow this title", self.empty_title)
        self.where, self.has_member = then, False


def _lines(path: Path, encoding: str) -> Iterator[str]:
    try:
        with open(path, encoding=encoding) as file:
            yield from file
    except UnicodeError:
        raise undecodable(path, encoding) from None


def _decimals(number: str) -> int:
    return len(number.partition(".")[2].partition("E")[0])


def _cut_short(sign: str, place: Place) -> InputError:
    return InputError(f"the MEMBER END FORCES are cut short: {sign}.", place)


def _lacks_end_joint(start: _JointLine) -> InputError:
    return _cut_short("the end joint's line does not follow this one", start.place)


def _refuse_global_axes(line: str, place: Place) -> None:
    if re.search(r"\( ?GLOBAL", line):
        raise InputError(
            "these end forces are in GLOBAL axes, so they are not the member's axial force, "
            "shears and moments.",
            place,
            remedies=[Remedy("print them in LOCAL axes")],
        )


def _read_units(found: re.Match[str], place: Place) -> tuple[str, str]:
    force, length = _FORCES.get(found[1][:4]), _LENGTHS.get(found[2][:4])
    if not force or not length:
        raise InputError(f"the units {quoted(f'{found[1]} {found[2]}')} are not known.", place)
    return force, length
