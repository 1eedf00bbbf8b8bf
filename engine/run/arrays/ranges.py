"""What is known of a number before any row is seen, so that tests that cannot fail are dropped.

Rounding never reverses an order, so an operation on the ends of ranges bounds its results exactly.
"""

import math
import sys
from typing import NamedTuple

LARGEST, SMALLEST = sys.float_info.max, math.ulp(0.0)


class Range(NamedTuple):
    """The ends are included, and may be infinite. `nan` says whether the number may be NaN."""

    low: float = -math.inf
    high: float = math.inf
    nan: bool = True

    @property
    def is_bounded(self) -> bool:
        return self.low > -math.inf and self.high < math.inf

    @property
    def has_zero(self) -> bool:
        return self.low <= 0 <= self.high


def only(value: float) -> Range:
    return Range(math.inf, -math.inf) if math.isnan(value) else Range(value, value, False)


def range_of(name: str, arguments: list[Range], is_square: bool = False) -> Range:
    first, last = arguments[0], arguments[-1]
    nan = any(each.nan for each in arguments)
    match name:
        case "where":
            return Range(min(first.low, last.low), max(first.high, last.high), nan)
        case "finite":
            return Range(max(first.low, -LARGEST), min(first.high, LARGEST))
        case "nonzero":
            return Range(first.low or SMALLEST, first.high or -SMALLEST)
        case "neg":
            return Range(-first.high, -first.low, nan)
        case "abs":
            return Range(max(first.low, -first.high, 0.0), max(-first.low, first.high), nan)
        case "sqrt" if first.high >= 0:
            return Range(math.sqrt(max(first.low, 0)), math.sqrt(first.high), nan or first.low < 0)
        case "min" | "max":
            pick = min if name == "min" else max
            return Range(pick(first.low, last.low), pick(first.high, last.high), nan)
        case "+":
            return _spanning([first.low + last.low, first.high + last.high], nan, first, last)
        case "-":
            return _spanning([first.low - last.high, first.high - last.low], nan, first, last)
        case "*":
            found = _spanning([a * b for a in first[:2] for b in last[:2]], nan, first, last)
            return found._replace(low=max(found.low, 0.0)) if is_square else found
        case "/" if not last.has_zero and last.low <= last.high:
            return _spanning([a / b for a in first[:2] for b in last[:2]], nan, first, last)
    return Range()


def _spanning(ends: list[float], nan: bool, first: Range, last: Range) -> Range:
    if any(map(math.isnan, ends)):
        return Range()
    return Range(min(ends), max(ends), nan or not (first.is_bounded and last.is_bounded))


def decide(relation: str, left: Range, right: Range) -> bool | None:
    """The result of an IEEE comparison, if it is the same for all numbers in the ranges."""
    if relation in (">", ">="):
        return decide(relation.replace(">", "<"), right, left)
    if relation in ("==", "!="):
        return relation == "!=" if left.high < right.low or left.low > right.high else None
    strict = relation == "<"
    if left.low >= right.high if strict else left.low > right.high:
        return False
    always = left.high < right.low if strict else left.high <= right.low
    return True if always and not (left.nan or right.nan) else None
