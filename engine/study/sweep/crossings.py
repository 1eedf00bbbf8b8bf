"""Where two curves change places, or one passes a level."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from clausewise.study.search import narrow_to_zero
from clausewise.study.sweep.axis import Floats
from clausewise.study.sweep.curve import Curve, is_jump

MAX_CROSSINGS = 100  # for each pair
# Well over the 1e-9 by which a branch runs past its end, where a curve that joins would overshoot.
_TOGETHER = 1e-7


class Crossing(NamedTuple):
    """`first` and `second` index the curves; with no `second`, `value` is the level that is passed.

    At a `jump` the two are never equal, so two curves have no `value` there.
    """

    at: float
    first: int
    second: int | None
    value: float | None
    jump: bool
    first_rises: bool


class _Line(NamedTuple):
    values: Floats
    value_at: Callable[[float], float]
    breaks: Sequence[tuple[float, float]]


def find_crossings(curves: Sequence[Curve], levels: Sequence[float]) -> list[Crossing]:
    points = curves[0].axis.points
    lines = [_Line(curve.values, curve.value_at, curve.breaks) for curve in curves]
    found = [
        Crossing(at, first, second, None if jump else lines[first].value_at(at), jump, rises)
        for first, second in combinations(range(len(lines)), 2)
        for at, jump, rises in _between(points, lines[first], lines[second])
    ]
    found += [
        Crossing(at, first, None, level, jump, rises)
        for level in levels
        for first, line in enumerate(lines)
        for at, jump, rises in _between(points, line, _flat(level, len(points)))
    ]
    return sorted(found, key=lambda each: each.at)


def _flat(level: float, count: int) -> _Line:
    return _Line(np.full(count, level), lambda _: level, ())


def _between(grid: Floats, first: _Line, second: _Line) -> Iterator[tuple[float, bool, bool]]:
    """Curves that only touch, or run together, do not cross; nor do they across a gap."""
    extra = [side for pair in (*first.breaks, *second.breaks) for side in pair]
    order = np.argsort(np.append(grid, extra), kind="stable")
    points = np.append(grid, extra)[order].tolist()
    a, b = (
        np.append(line.values, [line.value_at(each) for each in extra])[order]
        for line in (first, second)
    )
    signs = np.where(np.abs(a - b) <= _TOGETHER * np.abs(b), 0.0, np.sign(a - b))
    apart = np.flatnonzero(signs != 0)
    turns = np.flatnonzero(signs[apart[:-1]] * signs[apart[1:]] < 0)[:MAX_CROSSINGS]
    for left, right in zip(apart[turns], apart[turns + 1], strict=True):
        yield from _refined(first, second, points[left], points[right], float(signs[left]))


def _refined(
    first: _Line, second: _Line, left: float, right: float, sign: float
) -> Iterator[tuple[float, bool, bool]]:
    def lead(point: float) -> float:
        return sign * (first.value_at(point) - second.value_at(point))

    before, after = narrow_to_zero(lead, left, right)
    if not np.isnan(lead(after)):
        # Against the whole step's change too, since a value near zero changes much for its size.
        steep = abs(lead(after) - lead(before)) > 1e-6 * abs(lead(right) - lead(left))
        moved = any(
            is_jump(line.value_at(before), line.value_at(after)) for line in (first, second)
        )
        yield after, steep and moved, sign < 0
