"""Searches along one input that make no assumption of smoothness."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import TypeVar

State = TypeVar("State")

PRECISION = 1e-12
_MAX_HALVINGS = 60
_MAX_SECANTS = 10
_MAX_CHANGES_IN_A_STEP = 12
_GOLDEN = (5**0.5 - 1) / 2


def narrow(holds: Callable[[float], bool], inside: float, outside: float) -> tuple[float, float]:
    """Two neighbouring points, the first of which `holds`, by halving."""
    for _ in range(_MAX_HALVINGS):
        if _are_neighbours(inside, outside):
            break
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside, outside


def narrow_to_zero(
    height: Callable[[float], float], inside: float, outside: float
) -> tuple[float, float]:
    """As `narrow` for a height above zero, in a few steps where it is smooth.

    Halving takes over where a secant goes astray, as at a jump or in a gap of NaN.
    """
    last, point = inside, outside
    for _ in range(_MAX_SECANTS):
        rise = height(point) - height(last)
        if not rise or _are_neighbours(inside, outside):
            break
        step = height(point) * (last - point) / rise
        # Secants close in from one side, so the last one steps over the zero.
        if abs(step) < (least := PRECISION * abs(point) / 2):
            step = math.copysign(least, (inside + outside) / 2 - point)
        last, point = point, point + step
        if not min(inside, outside) < point < max(inside, outside):
            break
        inside, outside = (point, outside) if height(point) > 0 else (inside, point)
    return narrow(lambda each: height(each) > 0, inside, outside)


def _are_neighbours(first: float, second: float) -> bool:
    return abs(second - first) <= PRECISION * max(abs(first), abs(second))


def changes(
    state: Callable[[float], State], points: Sequence[float]
) -> Iterator[tuple[float, float]]:
    """The points just before and after each change of state. `state` should remember its answers.

    A state that comes and goes between two like points is not seen.
    """
    for start, stop in pairwise(points):
        for _ in range(_MAX_CHANGES_IN_A_STEP):
            if state(start) == state(stop):
                break
            before, start = _leave(state, start, stop)
            yield before, start


def _leave(state: Callable[[float], State], start: float, stop: float) -> tuple[float, float]:
    return narrow(lambda point: state(point) == state(start), start, stop)


def summit(height: Callable[[float], float], low: float, high: float, sign: float) -> float:
    """Where a function that turns once is highest, or with a negative `sign` lowest."""
    for _ in range(40):
        left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
        low, high = (left, high) if sign * (height(right) - height(left)) > 0 else (low, right)
    return (low + high) / 2
