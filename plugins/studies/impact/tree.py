"""Parting members by one threshold after another, so that like fall together: a regression tree."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clausewise.plugin_api import TOLERANCE

from .running import Floats, Mask, Rows


class Levels(NamedTuple):
    """A term's distinct `values`, rising, and the index of each member's; -1 where it has none.

    Values that differ only by rounding are one."""

    values: Floats
    places: Rows
    weight: float

    @classmethod
    def of(cls, column: Floats, weight: float) -> "Levels":
        is_known = ~np.isnan(column)
        values = np.unique(column[is_known])
        is_apart = np.diff(values, prepend=-np.inf) > 10 * TOLERANCE * np.abs(values)
        values = values[is_apart]
        index = np.where(is_known, np.searchsorted(values, column, side="right") - 1, -1)
        return cls(values, index, weight)


class Cut(NamedTuple):
    """That a term is above its level `low`, or is not. `high` is the next level among the members
    that were parted."""

    term: int
    low: int
    high: int
    is_above: bool = True

    def holds(self, levels: Sequence[Levels]) -> Mask:
        index = levels[self.term].places
        return index > self.low if self.is_above else (index >= 0) & (index <= self.low)


class Leaf(NamedTuple):
    cuts: tuple[Cut, ...]
    members: Rows


class Limits(NamedTuple):
    """`gain` is the least that a cut must explain, as a share of all the scatter."""

    leaves: int
    depth: int
    members: int
    gain: float


def grow(levels: Sequence[Levels], targets: Sequence[Floats], limits: Limits) -> list[Leaf]:
    """The cut that explains most of the scatter of the `targets` is made first."""
    least_gain = limits.gain * sum(float(each.var()) * len(each) for each in targets) + 1e-9

    def with_best_cut(leaf: Leaf) -> tuple[float, Cut | None, Leaf]:
        if len(leaf.cuts) >= limits.depth:
            return 0.0, None, leaf
        own = [each[leaf.members] for each in targets]
        own = [each - each.mean() for each in own if np.ptp(each)]
        best: tuple[float, Cut | None] = (0.0, None)
        for number, term in enumerate(levels if own else ()):
            gain, low, high = _best_cut(term.places[leaf.members], own, limits.members)
            # Rounding must not choose between terms that part the members alike.
            if gain > least_gain and gain * term.weight > best[0] * (1 + 1e-9):
                best = gain * term.weight, Cut(number, low, high)
        return *best, leaf

    leaves = [with_best_cut(Leaf((), np.arange(len(targets[0]))))]
    while len(leaves) < limits.leaves:
        place = max(range(len(leaves)), key=lambda each: leaves[each][0])
        _, cut, leaf = leaves[place]
        if cut is None:
            break
        is_above = levels[cut.term].places[leaf.members] > cut.low
        below = Leaf((*leaf.cuts, cut._replace(is_above=False)), leaf.members[~is_above])
        above = Leaf((*leaf.cuts, cut), leaf.members[is_above])
        leaves[place : place + 1] = with_best_cut(below), with_best_cut(above)
    return [leaf for _, _, leaf in leaves]


def _best_cut(index: Rows, targets: Sequence[Floats], fewest: int) -> tuple[float, int, int]:
    """The scatter that it explains, and the levels on its two sides. Each target's mean is 0."""
    if index.min() < 0:
        return 0.0, 0, 0
    counts = np.bincount(index)
    present = np.flatnonzero(counts)
    if len(present) < 2:
        return 0.0, 0, 0
    below = np.cumsum(counts[present])[:-1]
    above = len(index) - below
    squares = sum(np.cumsum(np.bincount(index, each)[present])[:-1] ** 2 for each in targets)
    gains = np.where(np.minimum(below, above) >= fewest, squares * (1 / below + 1 / above), 0.0)
    best = int(np.argmax(gains >= gains.max() * (1 - 1e-9)))
    return float(gains[best]), int(present[best]), int(present[best + 1])
