"""The operations that NumPy does several times faster than numexpr, and without its branches.

Each takes its arguments and then an array to fill, and returns the result.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Column = NDArray[Any]

# These return their argument itself where they change nothing, as is usual, so they need no array.
GUARDS = ("finite", "nonzero")


def _finite(values: Column, out: Column | None) -> Column:
    infinite = np.isinf(values)
    return _where(infinite, np.nan, values, out) if np.count_nonzero(infinite) else values


def _nonzero(values: Column, out: Column | None) -> Column:
    zero = values == 0
    return _where(zero, np.nan, values, out) if np.count_nonzero(zero) else values


def _where(test: Column, yes: Any, no: Any, out: Column | None) -> Column:
    out = np.empty(len(test)) if out is None else out
    holding = np.count_nonzero(test)
    if holding in (0, len(test)):
        np.copyto(out, yes if holding else no)
    elif len(test) < 2048 or not 0.03 < holding / len(test) < 0.97:
        np.copyto(out, np.where(test, yes, no))
    else:
        # On mixed rows np.where mispredicts a branch for every other one; bits need none.
        bits, (first, second) = (
            out.view(np.int64),
            (np.asarray(x).view(np.int64) for x in (yes, no)),
        )
        np.bitwise_xor(first, second, bits)
        np.multiply(bits, test, bits)
        np.bitwise_xor(bits, second, bits)
    return out


def picker(numbers: Sequence[int]) -> Callable[..., Column]:
    table = np.array(numbers, np.int32)
    counter = np.min_scalar_type(len(numbers))

    def pick(*arguments: Column) -> Column:
        *truths, out = arguments
        still_open, passed = np.ones(len(out), bool), np.zeros(len(out), counter)
        for truth in truths:
            np.greater(still_open, truth, still_open)
            np.add(passed, still_open.view(np.uint8), passed)
        return table.take(passed, out=out, mode="clip")

    return pick


UFUNCS: dict[str, Callable[..., Column]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "neg": np.negative,
    "sqrt": np.sqrt,
    "abs": np.absolute,
    "floor": np.floor,
    "min": lambda first, second, out: np.minimum(first, second, out=out),
    "max": lambda first, second, out: np.maximum(first, second, out=out),
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "!=": np.not_equal,
    "isnan": np.isnan,
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "where": _where,
    "finite": _finite,
    "nonzero": _nonzero,
}
