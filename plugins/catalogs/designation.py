"""Reading the name of a section as people write it."""

import re
from functools import lru_cache
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import plain_text, read_quantity

BY_NAME = "its designation, in millimetres"
# No metric section is smaller, and no inch angle is as large.
_SMALLEST_MM, _LARGEST_MM = 15, 2500
# A prefix, sizes with * between them, up to two radii, and a suffix.
_NAME = re.compile(
    r"(2 ?-? ?L|HE[ -][A-Z]|[A-Z]*) ?-? ?([\d.][\d./ *-]*?)"
    r"((?: ?R ?\d+(?:\.\d+)?){0,2})[ -]*([A-Z][A-Z -]*)?"
)
# A fraction, perhaps after a whole number, or a decimal.
_SIZE = re.compile(r"(\d+[- ])?\d+/\d+|\d+\.?\d*|\.\d+")
_TIMES = re.compile(r"(?<=[\d.]) ?X ?(?=[\d.])")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")


class Designation(NamedTuple):
    """`L-90×90×7r10r5` has the prefix L, the sizes 90, 90 and 7, and the radii 10 and 5.

    The letters after them, as in `HE 300 B`, are the suffix.
    """

    prefix: str
    sizes: tuple[float, ...]
    radii: tuple[float, ...]
    suffix: str
    has_fractions: bool

    @property
    def is_metric(self) -> bool:
        return not self.has_fractions and _SMALLEST_MM <= self.sizes[0] <= _LARGEST_MM


def tidied(name: str) -> str:
    """In capitals, with * for each sign of multiplication and a point for a decimal comma."""
    text = plain_text(name).upper().replace("∠", "L")
    return _TIMES.sub("*", _DECIMAL_COMMA.sub(".", text))


def read_designation(name: str) -> Designation | None:
    found = _NAME.fullmatch(tidied(name))
    if found is None:
        return None
    prefix, size_text, radius_text, suffix = found.groups("")
    sizes = tuple(read_size(part.strip()) for part in size_text.split("*"))
    if 0 in sizes:
        return None
    radii = tuple(map(float, re.findall(r"[\d.]+", radius_text)))
    return Designation(_joined(prefix), sizes, radii, _joined(suffix), "/" in size_text)


@lru_cache(maxsize=4096)
def read_size(text: str) -> float:
    """0 for a text that is no size."""
    if not _SIZE.fullmatch(text):
        return 0.0
    try:
        return read_quantity(text).value if "/" in text else float(text)
    except InputError:
        return 0.0


def _joined(letters: str) -> str:
    return letters.replace(" ", "").replace("-", "")


def spelt(sizes: tuple[float, ...]) -> str:
    return "x".join(f"{size:g}" for size in sizes)
