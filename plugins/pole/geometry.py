"""Where a pole is cut: spans between joints, loads and losses, elements, and stations."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from .model import Pole, Wall

Array = NDArray[np.float64]
Index = NDArray[np.intp]

# An element is no longer than this part of the pole, and its width changes by no more than this.
_LENGTH_STEP = 0.01
_WIDTH_STEP = 0.02


@dataclass(frozen=True)
class Stations:
    """Places on the pole. A height where two spans meet is a station in each of them."""

    height: Array
    element: Index
    segment: Index

    def __getitem__(self, rows: Index) -> "Stations":
        return Stations(self.height[rows], self.element[rows], self.segment[rows])


@dataclass(frozen=True)
class Mesh:
    """Spans and elements are numbered from the ground up; segments from the top down."""

    pole: Pole
    # The heights at which spans meet. Within a span, every load and section varies smoothly.
    breaks: Array
    # For each span, its outer and inner segment: the same one, but for in a lap.
    tubes: Index
    nodes: Array
    # The span of each element.
    span: Index
    # Each different wall of the pole, and by segment and span, which of them is there.
    walls: tuple[Wall, ...]
    wall_of: Index

    @property
    def element_ends(self) -> Array:
        """The heights of the bottom and the top of each element."""
        return np.stack([self.nodes[:-1], self.nodes[1:]])

    def wall_at(self, segment: Index, element: Index) -> Index:
        return self.wall_of[segment, self.span[element]]

    def width(self, segment: Index, height: Array) -> Array:
        rows = np.array([(each.D_top, each.taper, each.top) for each in self.pole.segments])
        width: Array = rows[segment, 0] + rows[segment, 1] * (rows[segment, 2] - height)
        return width

    def divided(self, parts: int) -> Array:
        """The nodes, with each element cut into equal parts."""
        count = len(self.nodes)
        return np.interp(np.arange((count - 1) * parts + 1) / parts, np.arange(count), self.nodes)

    @cached_property
    def stations(self) -> Stations:
        """Every node of every tube, segment by segment from the top down."""
        nodes: list[int] = []
        elements: list[int] = []
        segments: list[int] = []
        for segment in range(len(self.pole.segments)):
            for span in np.flatnonzero((self.tubes == segment).any(axis=1))[::-1]:
                own = np.flatnonzero(self.span == span)[::-1].tolist()
                nodes += [own[0] + 1, *own]
                elements += [own[0], *own]
                segments += [segment] * (len(own) + 1)
        return Stations(self.nodes[nodes], np.array(elements), np.array(segments))


def mesh(pole: Pole) -> Mesh:
    heights = {height for each in pole.segments for height in (each.bottom, each.top)}
    heights |= {height for each in pole.losses for height in (each.bottom, each.top)}
    heights |= {point.height for case in pole.load_cases for point in case.all_points}
    breaks = sorted(heights)
    nodes, spans, tubes = [0.0], [], []
    walls: dict[Wall, int] = {}
    wall_of = np.zeros((len(pole.segments), len(breaks) - 1), np.intp)
    for span, (low, high) in enumerate(pairwise(breaks)):
        present = [n for n, each in enumerate(pole.segments) if each.bottom <= low < each.top]
        tubes.append((present[0], present[-1]))
        for segment in present:
            wall_of[segment, span] = walls.setdefault(pole.wall(segment, low), len(walls))
        change = max(pole.segments[n].taper / pole.segments[n].width(high) for n in present)
        per_inch = max(1 / (_LENGTH_STEP * pole.height), change / _WIDTH_STEP)
        count = max(math.ceil((high - low) * per_inch - 1e-6), 1)
        nodes += np.linspace(low, high, count + 1)[1:].tolist()
        spans += [span] * count
    arrays = np.array(breaks), np.array(tubes), np.array(nodes), np.array(spans)
    return Mesh(pole, *arrays, tuple(walls), wall_of)
