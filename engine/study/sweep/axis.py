"""The range of an input, as `L=10ft:40ft:200` gives it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import InputError, quoted
from clausewise.link.plan import Plan
from clausewise.study.probe import Columns, variable
from clausewise.units.quantity import Quantity, read_quantity
from clausewise.units.table import Unit

Floats = NDArray[np.float64]

DEFAULT_POINTS = 101
MAX_POINTS = 10_000


class Measure(NamedTuple):
    """Something that has a place on a plot."""

    name: str
    title: str
    unit: Unit

    def to_dict(self) -> dict[str, Any]:
        return {"name": self.name, "title": self.title, "unit": self.unit.text}


class Axis(NamedTuple):
    """`points` rise, and are in the unit that was typed, which is the `measure`'s."""

    measure: Measure
    points: Floats

    def at(self, point: float) -> dict[str, Quantity]:
        unit = self.measure.unit
        return {self.measure.name: Quantity(float(point) * unit.scale, unit)}

    @property
    def column(self) -> Columns:
        return {self.measure.name: (self.points, self.measure.unit.text)}

    @property
    def middle(self) -> float:
        return float(self.points[len(self.points) // 2])

    def to_dict(self) -> dict[str, Any]:
        low, high = self.points[[0, -1]].tolist()
        return self.measure.to_dict() | {"from": low, "to": high, "count": len(self.points)}


def read_axis(text: str, plans: Sequence[Plan], other: tuple[str, Unit] | None = None) -> Axis:
    """The range of an input; or of an `other` thing, which has this title and unit."""
    key, _, span = (part.strip() for part in text.partition("="))
    parts = [part.strip() for part in span.split(":")]
    if len(parts) not in (2, 3) or not all([key, *parts]):
        raise InputError(
            f"Cannot read the range {quoted(text)}. Write NAME=FROM:TO:POINTS, "
            "such as L=10ft:40ft:200."
        )
    if other is None:
        node = variable(key, plans)
        other = node.about.title, node.unit
    title, declared = other
    try:
        low, high = (read_quantity(part, declared) for part in parts[:2])
        count = _count(parts[2]) if parts[2:] else DEFAULT_POINTS
        if abs(high.value - low.value) <= 1e-7 * abs(high.value):
            raise InputError("its two ends are the same.")
    except InputError as error:
        raise InputError(f"The range of {key}: {error.reason}") from None
    unit = low.unit if low.unit.text else high.unit
    ends = sorted(float(f"{end.value / unit.scale:.15g}") for end in (low, high))
    return Axis(Measure(key, title, unit), np.linspace(ends[0], ends[1], count))


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 9 and 2 <= int(text) <= MAX_POINTS):
        raise InputError(
            f"the last part is the number of points, from 2 to {MAX_POINTS:,}, not {quoted(text)}."
        )
    return int(text)
