"""The root of an equation in a bracket, for one case. `arrays.roots` takes the same steps."""

import math
from collections.abc import Callable

from clausewise.expr.functions import TOLERANCE

# How far inside the ends to look for a change of sign, as shares of the bracket.
INSETS = (1e-3, 1e-6, 1e-9, 1e-12, 1e-15, 1e-18, 1e-24, 1e-36, 1e-60)
CLOSEST = 1e-13  # to an end that is not zero, relatively
PRECISION = 2e-15
FLOOR = 1e-30  # the precision of a root at zero, as a share of the bracket
MAX_ITERATIONS = 300
# At a root, the residual changes far less across the last bracket than across one much wider.
WIDER, STEEPER = 1e7, 50.0
# A root is within 1e-9 of an end if the residual at least halves over that reach. So may a jump,
# but only a root leaves a residual much smaller than the one much farther in.
FARTHER, SMALLER = 1e4, 1e3

Residual = Callable[[float], float]


class NoRootError(ArithmeticError):
    pass


def find_root(residual: Residual, low: float, high: float) -> float:
    """`residual` gives NaN where it has no value."""
    if not low < high:
        raise NoRootError("the low end of the bracket is not below the high end")
    span = high - low
    a = b = (low + high) / 2
    at_a = at_b = math.nan
    for inset in INSETS:
        next_a = low + min(max(inset * span, CLOSEST * abs(low)), span / 4)
        next_b = high - min(max(inset * span, CLOSEST * abs(high)), span / 4)
        at_next_a, at_next_b = residual(next_a), residual(next_b)
        if _straddle(at_next_a, at_a):
            return _refine(residual, next_a, at_next_a, a, at_a)
        if _straddle(at_b, at_next_b):
            return _refine(residual, b, at_b, next_b, at_next_b)
        if math.isfinite(at_next_a):
            a, at_a = next_a, at_next_a
        if math.isfinite(at_next_b):
            b, at_b = next_b, at_next_b
        if _straddle(at_a, at_b):
            return _refine(residual, a, at_a, b, at_b)
    for end, inward, point, value in ((low, 1, a, at_a), (high, -1, b, at_b)):
        reach = min(TOLERANCE * (abs(end) or min(span, 1)), span / FARTHER / 2)
        near, far = (abs(residual(point + inward * reach * each)) for each in (1, FARTHER))
        if abs(point - end) < reach and 2 * abs(value) <= near and SMALLER * abs(value) <= far:
            return point
    if math.isnan(at_a + at_b):
        raise NoRootError("the equation has no value at an end of the bracket")
    raise NoRootError("the bracket holds no root: the equation does not change sign in it")


def _straddle(first: float, second: float) -> bool:
    return (first <= 0 <= second or second <= 0 <= first) and math.isfinite(first + second)


def _refine(residual: Residual, a: float, at_a: float, b: float, at_b: float) -> float:
    start, stop = a, b
    floor = FLOOR * (stop - start)
    best, at_best, _, at_other = close_in(residual, a, at_a, b, at_b, PRECISION, floor)
    if at_best == 0:
        return best
    reach = WIDER * (PRECISION * abs(best) + floor)
    left, right = residual(max(best - reach, start)), residual(min(best + reach, stop))
    if STEEPER * abs(at_other - at_best) <= abs(right - left):
        return best
    raise NoRootError("the equation changes sign at a jump or a pole, not at a root")


def close_in(
    residual: Residual, a: float, at_a: float, b: float, at_b: float, relative: float, floor: float
) -> tuple[float, float, float, float]:
    """Two close points across a change of sign, each with its residual; the smaller comes first.

    It ends at a zero, or when they are within twice the `relative` precision and its `floor`.
    Chandrupatla's method (1997): inverse quadratic steps where they are safe, else halving.
    """
    share = 0.5
    for _ in range(MAX_ITERATIONS):
        ends = (a, at_a, b, at_b) if abs(at_a) < abs(at_b) else (b, at_b, a, at_a)
        precision = relative * abs(ends[0]) + floor
        if ends[1] == 0 or abs(b - a) <= 2 * precision:
            return ends
        margin = precision / abs(b - a)
        trial = a + min(max(share, margin), 1 - margin) * (b - a)
        at_trial = residual(trial)
        if not math.isfinite(at_trial):
            raise NoRootError("the equation has no value at a point inside the bracket")
        if (at_trial > 0) == (at_a > 0):
            c, at_c = a, at_a
        else:
            c, at_c, b, at_b = b, at_b, a, at_a
        a, at_a = trial, at_trial
        xi, phi = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
        share = 0.5
        if phi * phi < xi and (1 - phi) * (1 - phi) < 1 - xi:
            share = at_a / (at_b - at_a) * at_c / (at_b - at_c)
            share += (c - a) / (b - a) * at_a / (at_c - at_a) * at_b / (at_c - at_b)
    raise NoRootError("the search for a root did not settle")
