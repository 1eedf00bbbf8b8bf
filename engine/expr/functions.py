"""The built-in functions and comparisons, on floats."""

import math
from collections.abc import Callable
from typing import NamedTuple

# Values this close, relatively, are equal, so that a change of units cannot cross a limit.
TOLERANCE = 1e-9


def below(left: float, right: float) -> bool:
    edge = right - TOLERANCE * abs(right)
    if left < edge:
        return True
    if left >= edge:
        return False
    raise OverflowError


def above(left: float, right: float) -> bool:
    edge = right + TOLERANCE * abs(right)
    if left > edge:
        return True
    if left <= edge:
        return False
    raise OverflowError


RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "<": below,
    ">": above,
    "<=": lambda left, right: not above(left, right),
    ">=": lambda left, right: not below(left, right),
    "==": lambda left, right: not (below(left, right) or above(left, right)),
    "!=": lambda left, right: below(left, right) or above(left, right),
}


def _floor(value: float) -> float:
    nearest = float(math.floor(value + 0.5))
    return nearest - below(value, nearest)


def _mod(value: float, divisor: float) -> float:
    whole = divisor * _floor(value / divisor)
    return value - whole if RELATIONS["!="](value, whole) else 0.0


def _least(*values: float) -> float:
    return math.nan if any(map(math.isnan, values)) else min(values)


def _greatest(*values: float) -> float:
    return math.nan if any(map(math.isnan, values)) else max(values)


class Builtin(NamedTuple):
    """`rule` says what happens to dimensions. An `arity` of None is two or more.

    plain: numbers to a number. same: one dimension, kept. ratio: one dimension, to a number.
    """

    evaluate: Callable[..., float]
    arity: int | None
    rule: str


BUILTINS = {
    "sqrt": Builtin(math.sqrt, 1, "root"),
    "abs": Builtin(abs, 1, "same"),
    "min": Builtin(_least, None, "same"),
    "max": Builtin(_greatest, None, "same"),
    "mod": Builtin(_mod, 2, "same"),
    # Adding zero makes -0 into 0, which would otherwise turn pi into -pi.
    "atan2": Builtin(lambda y, x: math.atan2(y + 0.0, x + 0.0), 2, "ratio"),
    "sin": Builtin(math.sin, 1, "plain"),
    "cos": Builtin(math.cos, 1, "plain"),
    "tan": Builtin(math.tan, 1, "plain"),
    "asin": Builtin(math.asin, 1, "plain"),
    "acos": Builtin(math.acos, 1, "plain"),
    "atan": Builtin(math.atan, 1, "plain"),
    "sinh": Builtin(math.sinh, 1, "plain"),
    "cosh": Builtin(math.cosh, 1, "plain"),
    "tanh": Builtin(math.tanh, 1, "plain"),
    "exp": Builtin(math.exp, 1, "plain"),
    "ln": Builtin(math.log, 1, "plain"),
    "log10": Builtin(math.log10, 1, "plain"),
    "floor": Builtin(_floor, 1, "plain"),
    "ceil": Builtin(lambda value: -_floor(-value), 1, "plain"),
}
