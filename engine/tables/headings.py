"""Reading a column's heading: its name, its unit, and anything else that it says."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from clausewise.errors import InputError
from clausewise.units.table import Unit, plain_text, read_unit

_BRACKET = r"(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^][]*)\])"
_LAST_BRACKET = re.compile(rf"(.*?) ?{_BRACKET}")
_INNER_BRACKET = re.compile(rf" ?{_BRACKET}")
_SUFFIX = re.compile(r"(.+?)(?: in |, ?| ?/ ?|[ _])([^\s_,]+)")
_NO_UNIT = ("", "-", "--", "—", "text", "unitless", "none", "yes/no", "unit", "units")
# What joins a heading's own unit to a different one in the row below.
TWO_UNITS = " or "
# Longer text is a sentence, and no heading.
_LONGEST = 300


class Heading(NamedTuple):
    """`text` is the cell as typed; `unit` is from its brackets or the row below, and is unread."""

    position: int
    text: str
    name: str
    unit: str

    @classmethod
    def read(cls, position: int, text: str, below: str = "") -> "Heading":
        text = " ".join(text.split())
        name, unit = _split_at_bracket(text)
        if not says_no_unit(below):
            below = unbracketed(below)
            if unit_in(unit) and plain_text(unit) != plain_text(below):
                below = f"{unit}{TWO_UNITS}{below}"
            unit = below
        nameless = f"column {position + 1}"
        return cls(position, text or nameless, name or nameless, "" if says_no_unit(unit) else unit)

    @property
    def is_nameless(self) -> bool:
        return self.text == f"column {self.position + 1}"

    @property
    def remark(self) -> str:
        """What its brackets hold, where the unit stands in the row below instead."""
        bracket = _split_at_bracket(self.text)[1]
        is_unit = bracket == self.unit or unit_in(bracket)
        return bracket if self.unit and not is_unit else ""

    def with_suffix_as_unit(self) -> "Heading":
        """For `P_kN`, `Fx kip` and `L in m`. A single letter is more often a subscript: P_k."""
        found = _SUFFIX.fullmatch(self.text[:_LONGEST])
        if self.unit or not found or not unit_in(found[2]):
            return self
        if len(found[2]) == 1 and found[2] not in "mN%":
            return self
        return self._replace(name=found[1], unit=found[2])


def _split_at_bracket(text: str) -> tuple[str, str]:
    """The name, and what stands in the closing bracket or else in an inner one that is a unit."""
    plain = unicodedata.normalize("NFKC", text)[:_LONGEST]
    if (found := _LAST_BRACKET.fullmatch(plain)) and found[1]:
        return found[1], (found[2] or found[3] or "").strip()
    for found in _INNER_BRACKET.finditer(plain):
        if found.start() and unit_in(inside := (found[1] or found[2] or "").strip()):
            return plain[: found.start()] + plain[found.end() :], inside
    return text, ""


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without what people vary: letter case, width, spaces and joining marks.

    A dash at either end stays, as it may be a sign.
    """
    name = unicodedata.normalize("NFKC", name).casefold()
    return re.sub(r"(?<=.)[-‐‑–]+(?=.)", "", re.sub(r"[\s_.]", "", name))


def unbracketed(text: str) -> str:
    text = text.strip()
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text


def says_no_unit(text: str) -> bool:
    return unbracketed(text).casefold() in _NO_UNIT


@lru_cache(maxsize=4096)
def unit_in(text: str) -> Unit | None:
    """The unit that the text is, if it is one."""
    if says_no_unit(text):
        return None
    try:
        # A ton is refused later, with its reason, or a layout says which one it is.
        return read_unit(re.sub(r"(?i)^(t|tons?|tonnes?)\b", "tf", unbracketed(text)))
    except InputError:
        return None
