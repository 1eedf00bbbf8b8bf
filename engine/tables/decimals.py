"""Telling a table's decimal mark from its numbers."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

from clausewise.errors import InputError, Place, Remedy, quoted
from clausewise.tables.headings import Heading
from clausewise.tables.sheet import Cell
from clausewise.units.table import plain_text

# The mark of a table that shows none, in a kind of file where a point may group thousands.
EITHER = "either"
# Such as 1.200, which is a number under both marks.
POINT_IN_DOUBT = r"^[-+]? ?[1-9]\d{0,2}\.\d{3}(?:[^\d.,eE]|$)"

_DIGITS = re.compile(r"[-+]? ?([\d.,]*\d)(?:[eE][-+]?\d+)? ?([^\d.,].*)?")
_GROUPED = {
    "point": re.compile(r"([1-9]\d{0,2}(,\d{3})+|\d*)(\.\d+)?"),
    "comma": re.compile(r"([1-9]\d{0,2}(\.\d{3})+|\d*)(,\d+)?"),
}
_REMEDIES = (
    Remedy("say that the decimal mark is a point", "decimal", "point"),
    Remedy("a comma", "decimal", "comma"),
    Remedy("write the number so that it can be read one way only, as 1200 or 1.2"),
)


def decimal_mark(
    columns: Mapping[Heading, Sequence[tuple[int, Cell]]],
    has_thousands_points: bool,
    place: Place | None,
) -> str:
    """The commoner of the marks that the cells show; "" if they show none."""
    shown: Counter[str] = Counter()
    doubts = []
    for heading, cells in columns.items():
        for number, cell in cells:
            found = isinstance(cell, str) and _DIGITS.fullmatch(plain_text(cell))
            if not found or found[1].isdecimal():
                continue
            fits = [mark for mark, form in _GROUPED.items() if form.fullmatch(found[1])]
            if len(fits) == 1:
                shown[fits[0]] += 1
            elif fits:
                doubts.append((number, heading, str(cell)))
    if "comma" not in shown and not has_thousands_points:
        doubts = [doubt for doubt in doubts if "," in doubt[2]]
    if doubts and len(shown) != 1:
        number, heading, cell = min(doubts)
        raise InputError(
            f"row {number}, column {quoted(heading.text)}: {_in_doubt(cell)}",
            place,
            kind="decimal mark",
            name=heading.text,
            remedies=_REMEDIES,
        )
    return max(_GROUPED, key=shown.__getitem__) if shown else ""


def with_point(text: str, mark: str) -> str:
    """A cell's quantity with a decimal point, from a table whose decimal mark is `mark`."""
    if mark == "comma":
        digits = re.search(r"[\d.,]*\d", text)
        if digits and not _GROUPED[mark].fullmatch(digits[0]):
            raise InputError(f"{quoted(text)} does not fit the table's decimal commas.")
        return re.sub(r"(?<=\d)\.(?=\d{3})", "", text).replace(",", ".")
    has_comma = mark != "point" and re.search(r"\d,\d", text)
    if has_comma or (mark == EITHER and re.match(POINT_IN_DOUBT, text)):
        raise InputError(_in_doubt(text), kind="decimal mark", remedies=_REMEDIES)
    return text


def _in_doubt(text: str) -> str:
    return f"the mark in {quoted(text)} could be for decimals or for thousands."
