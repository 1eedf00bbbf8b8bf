"""Telling a table's decimal mark from its numbers."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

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


class _Seen(NamedTuple):
    row: int
    heading: Heading
    text: str


def decimal_mark(
    columns: Mapping[Heading, Sequence[tuple[int, Cell]]],
    has_thousands_points: bool,
    place: Place | None,
) -> str:
    """The commoner of the marks that the cells show; "" if they show none."""
    shown: dict[str, list[_Seen]] = {mark: [] for mark in _GROUPED}
    doubts = []
    for heading, cells in columns.items():
        for number, cell in cells:
            found = isinstance(cell, str) and _DIGITS.fullmatch(plain_text(cell))
            if not found or found[1].isdecimal():
                continue
            fits = [mark for mark, form in _GROUPED.items() if form.fullmatch(found[1])]
            if len(fits) == 1:
                shown[fits[0]].append(_Seen(number, heading, str(cell)))
            elif fits:
                doubts.append(_Seen(number, heading, str(cell)))
    if not shown["comma"] and not has_thousands_points:
        doubts = [doubt for doubt in doubts if "," in doubt.text]
    mark, other = sorted(shown, key=lambda each: -len(shown[each]))
    usual, strays = shown[mark], shown[other]
    if doubts and not usual:
        raise _refusal(min(doubts), _in_doubt(min(doubts).text), place)
    if strays and (unsettled := _unsettled(doubts, usual, strays)):
        stray, doubt = min(strays), min(unsettled)
        reason = (
            f"{quoted(stray.text)} has a decimal {other}, and {quoted(min(usual).text)} in row "
            f"{min(usual).row} a {mark}. So, in row {doubt.row}, {_in_doubt(doubt.text)}"
        )
        raise _refusal(stray, reason, place)
    return mark if usual else ""


def _unsettled(doubts: list[_Seen], usual: list[_Seen], strays: list[_Seen]) -> list[_Seen]:
    """The cells that may follow the rarer mark.

    A single stray row is a slip, and is refused by itself. But its column may have been pasted from
    elsewhere, unless the usual mark shows there too.
    """
    if len({each.row for each in strays}) > 1 or len(usual) <= len(strays):
        return doubts
    foreign = {each.heading for each in strays} - {each.heading for each in usual}
    return [each for each in doubts if each.heading in foreign]


def _refusal(cell: _Seen, reason: str, place: Place | None) -> InputError:
    return InputError(
        f"row {cell.row}, column {quoted(cell.heading.text)}: {reason}",
        place,
        kind="decimal mark",
        name=cell.heading.text,
        remedies=_REMEDIES,
    )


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
