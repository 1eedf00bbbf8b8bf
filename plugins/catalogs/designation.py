"""Reading the name of a section as people write it."""

import re
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import plain_text, read_quantity

# A prefix, sizes with * between them, and up to two radii.
_NAME = re.compile(r"([A-Z]+) ?-? ?([\d.][\d./ *-]*?)((?: ?R ?\d+(?:\.\d+)?){0,2})")
# A fraction, perhaps after a whole number, or a decimal.
_SIZE = re.compile(r"(\d+[- ])?\d+/\d+|\d+\.?\d*|\.\d+")


class Designation(NamedTuple):
    """`L-90×90×7r10r5` has the prefix L, the sizes 90, 90 and 7, and the radii 10 and 5."""

    prefix: str
    sizes: tuple[float, ...]
    radii: tuple[float, ...]
    has_fractions: bool


def read_designation(name: str) -> Designation | None:
    text = plain_text(name).upper().replace("X", "*").replace("∠", "L")
    found = _NAME.fullmatch(text)
    if found is None:
        return None
    prefix, size_text, radius_text = found.groups()
    parts = [part.strip() for part in size_text.split("*")]
    if not all(map(_SIZE.fullmatch, parts)):
        return None
    try:
        sizes = tuple(read_quantity(part).value for part in parts)
    except InputError:
        return None
    if 0 in sizes:
        return None
    radii = tuple(map(float, re.findall(r"[\d.]+", radius_text)))
    return Designation(prefix, sizes, radii, has_fractions="/" in text)
