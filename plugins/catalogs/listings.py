"""The tables of sections that ship in this folder, each read when it is first needed."""

import csv
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import listed, quoted, read_unit
from clausewise.plugins.catalogs.designation import read_designation

# The power of length in each property that is not itself a length.
_POWERS = {"H": 0, "A": 2, "Cw": 6}
_POWERS |= dict.fromkeys(("Sx", "Sy", "Zx", "Zy"), 3) | dict.fromkeys(("Ix", "Iy", "Iz", "J"), 4)
_KG_PER_M_IN_MM2 = 0.00785


class ListedShape(NamedTuple):
    """One line of a table. `sizes` and `suffix` are from its name, and `figures` are the rest."""

    name: str
    sizes: tuple[float, ...]
    suffix: str
    figures: dict[str, float]


@cache
def table(name: str) -> list[ListedShape]:
    rows = []
    with open(Path(__file__).parent / f"{name}.csv", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            label = row.pop("name")
            found = read_designation(label)
            sizes, suffix = (found.sizes, found.suffix) if found else ((), "")
            figures = {column: float(text) for column, text in row.items()}
            rows.append(ListedShape(label, sizes, suffix, figures))
    return rows


def power_of_length(name: str) -> int:
    return _POWERS.get(name, 1)


def with_units(figures: Mapping[str, float], length: str) -> dict[str, str]:
    """Dimensions and properties, in powers of this unit of length, as a user would type them."""
    units = {0: "", 1: f" {length}"} | {power: f" {length}^{power}" for power in (2, 3, 4, 6)}
    return {name: f"{value:g}{units[power_of_length(name)]}" for name, value in figures.items()}


def steel_weight(area: float) -> float:
    """In N/m, for an area in mm²."""
    return area * _KG_PER_M_IN_MM2 * read_unit("kgf/m").scale


def only_one(name: str, rows: Sequence[ListedShape]) -> ListedShape | None:
    if len(rows) > 1:
        meanings = listed((row.name for row in rows), "or")
        raise InputError(f"{quoted(name)} could be {meanings}. Say which.")
    return rows[0] if rows else None


def closest(
    typed: Sequence[float],
    rows: Iterable[ListedShape],
    sizes_of: Callable[[ListedShape], Sequence[float]] = lambda row: row.sizes,
) -> list[str]:
    """Up to three names to suggest, among those with as many sizes as were typed."""

    def distance(row: ListedShape) -> float:
        pairs = zip(typed, sizes_of(row), strict=True)
        gaps = [abs(math.log(size / own)) for size, own in pairs]
        # The last size, a wall or a weight, is the likeliest to be mistyped, so it counts least.
        return 3 * sum(gaps[:-1]) + gaps[-1]

    alike = [row for row in rows if len(sizes_of(row)) == len(typed)]
    return [row.name for row in sorted(alike, key=distance)[:3]]
