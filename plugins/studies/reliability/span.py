"""The points at which β is wanted: one, or a range of an input or of the ratio of two loads."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clausewise import InputError
from clausewise.plugin_api import Axis, Plan, Quantity, listed, quoted, read_axis, read_unit

from .distributions import Floats
from .first_order import Indices
from .model import Model

MAX_POINTS = 500


class Variation(NamedTuple):
    """`shares` has a row for each point, and a column for each load. Unless it `is_ratio`, the
    `axis` is an input."""

    shares: Floats
    axis: Axis | None = None
    is_ratio: bool = False

    @property
    def size(self) -> int:
        return len(self.shares)

    def numbers(self, point: int) -> dict[str, Quantity]:
        return self.axis.at(self.axis.points[point]) if self.axis and not self.is_ratio else {}

    def columns(self, points: Indices) -> dict[str, tuple[Floats, str]]:
        if self.axis is None or self.is_ratio:
            return {}
        return {self.axis.measure.name: (self.axis.points[points], self.axis.measure.unit.text)}


def read_span(vary: str | None, model: Model, plans: Sequence[Plan]) -> Variation:
    """`vary` is such as "L=5ft:30ft:50", or "L/D=0.5:5:50" for the share of L over that of D."""
    shares = np.array([[load.share for load in model.loads.values()]])
    if not vary:
        return Variation(shares)
    names = [name.strip() for name in vary.partition("=")[0].split("/")]
    if len(names) == 1:
        axis = read_axis(vary, plans)
        if any(node.load and node.key == names[0] for p in plans for node in p.inputs.values()):
            raise InputError(f"{names[0]} is a load, which each provision sets for itself.")
        return Variation(_for_each_point(shares, axis), axis)
    order = list(model.loads)
    if len(names) > 2 or len(set(names).intersection(order)) < 2:
        raise InputError(
            f"{quoted('/'.join(names))} is not a ratio of two of the loads, {listed(order)}."
        )
    axis = read_axis(vary, (), ("Ratio of the nominal loads", read_unit("")))
    shares, (over, under) = _for_each_point(shares, axis), map(order.index, names)
    if axis.points[0] < 0 or not shares[0, under]:
        raise InputError(f"The ratio cannot be negative, and the share of {names[1]} cannot be 0.")
    shares[:, over] = axis.points * shares[:, under]
    return Variation(shares, axis, True)


def _for_each_point(shares: Floats, axis: Axis) -> Floats:
    if len(axis.points) > MAX_POINTS:
        raise InputError(f"A curve of β may have {MAX_POINTS} points at most.")
    return np.repeat(shares, len(axis.points), axis=0)
