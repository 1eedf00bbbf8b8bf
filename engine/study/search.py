"""Searches along one input that make no assumption of smoothness."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import TypeVar

State = TypeVar("State")

PRECISION = 1e-12
_MAX_HALVINGS = 60
_MAX_CHANGES_IN_A_STEP = 12
_GOLDEN = (5**0.5 - 1) / 2


def narrow(holds: Callable[[float], bool], inside: float, outside: float) -> tuple[float, float]:
    """Two neighbouring points, the first of which `holds`, by halving."""
    for _ in range(_MAX_HALVINGS):
        if abs(outside - inside) <= PRECISION * max(abs(inside), abs(outside)):
            break
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside, outside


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
