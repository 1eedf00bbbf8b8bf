"""Searches along one input that make no assumption of smoothness."""

import math
import sys
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import TypeVar

from clausewise.run.roots import close_in

State = TypeVar("State")
# Of two points in different states, and a third: a size that falls to zero where the states meet.
Gauge = Callable[[float, float, float], float]

PRECISION = 1e-12
# The precision of a change at zero, as a share of the interval.
_FLOOR = 1e-18
_MAX_CHANGES_IN_A_STEP = 12
_GOLDEN = (5**0.5 - 1) / 2


def narrow_to_zero(
    height: Callable[[float], float], inside: float, outside: float
) -> tuple[float, float]:
    """Two neighbouring points: the last with a height above zero, and the first without.

    The height may jump, stay at zero or have no value.
    """

    def residual(point: float) -> float:
        value = height(point)
        if not math.isfinite(value):
            return 1.0 if value > 0 else -1.0
        return value or -sys.float_info.min

    ends = inside, residual(inside), outside, residual(outside)
    if not ends[1] > 0 > ends[3]:
        # Rounding has put an end on the wrong side, so the change is at that end.
        return (inside, inside) if ends[1] < 0 else (outside, outside)
    floor = _FLOOR * abs(outside - inside)
    first, at_first, second, _ = close_in(residual, *ends, PRECISION / 2, floor)
    return (first, second) if at_first > 0 else (second, first)


def changes(
    state: Callable[[float], State], points: Sequence[float], gauge: Gauge = lambda *_: 1.0
) -> Iterator[tuple[float, float]]:
    """The points just before and after each change of state. `state` should remember its answers.

    A state that comes and goes between two like points is not seen. The `gauge` only saves steps.
    """
    for start, stop in pairwise(points):
        for _ in range(_MAX_CHANGES_IN_A_STEP):
            if state(start) == state(stop):
                break
            before, start = _leave(state, gauge, start, stop)
            yield before, start


def _leave(
    state: Callable[[float], State], gauge: Gauge, start: float, stop: float
) -> tuple[float, float]:
    nearest_other = stop

    def height(point: float) -> float:
        nonlocal nearest_other
        if state(point) == state(start):
            return gauge(start, nearest_other, point) or sys.float_info.min
        nearest_other = point
        return -gauge(start, point, point)

    return narrow_to_zero(height, start, stop)


def summit(height: Callable[[float], float], low: float, high: float, sign: float) -> float:
    """Where a function that turns once is highest, or with a negative `sign` lowest."""
    for _ in range(40):
        left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
        low, high = (left, high) if sign * (height(right) - height(left)) > 0 else (low, right)
    return (low + high) / 2
