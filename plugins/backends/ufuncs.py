"""The operations that NumPy does several times faster than numexpr, and without its branches.

Each takes its arguments and then an array to fill, and returns the result.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

ColumnArray = NDArray[Any]

# A guard turns infinity or zero into NaN. It mostly finds none and returns its argument itself, so
# it is given no array to fill.
GUARDS = ("finite", "nonzero")
# Below either, it is quickest to set the rows that differ one by one.
_FEW_ROWS, _SMALL_SHARE = 1024, 0.15


def _finite(values: ColumnArray, out: ColumnArray | None) -> ColumnArray:
    infinite = np.isinf(values)
    return _where(infinite, np.nan, values, out) if np.count_nonzero(infinite) else values


def _nonzero(values: ColumnArray, out: ColumnArray | None) -> ColumnArray:
    zero = values == 0
    return _where(zero, np.nan, values, out) if np.count_nonzero(zero) else values


def _where(test: ColumnArray, yes: Any, no: Any, out: ColumnArray | None) -> ColumnArray:
    """`np.where`, by whichever way is fastest for the share of rows in which the test holds.

    `out` may be one of the two, which then needs no copying.
    """
    out = np.empty(len(test)) if out is None else out
    holding = np.count_nonzero(test)
    if holding > len(test) / 2:
        test, yes, no, holding = ~test, no, yes, len(test) - holding
    if holding < max(_FEW_ROWS, _SMALL_SHARE * len(test)):
        rows = np.flatnonzero(test)
        few = yes[rows] if np.ndim(yes) else yes
        if no is not out:
            np.copyto(out, no)
        out[rows] = few
    else:
        # On well-mixed rows the processor mispredicts np.where's branch. ((yes ^ no) * test) ^ no
        # chooses between the same bits with no branch.
        no_bits = np.asarray(no).view(np.int64)
        bits = np.empty(len(test), np.int64) if no is out else out.view(np.int64)
        np.bitwise_xor(np.asarray(yes).view(np.int64), no_bits, bits)
        np.multiply(bits, test, bits)
        np.bitwise_xor(bits, no_bits, out.view(np.int64))
    return out


def picker(numbers: Sequence[int]) -> Callable[..., ColumnArray]:
    """A function that gives each row the number of its first true test, or else the last number."""
    table = np.array(numbers, np.int32)
    counter = np.min_scalar_type(len(numbers))

    def pick(*arguments: ColumnArray) -> ColumnArray:
        *truths, out = arguments
        still_open = np.ones(len(out), bool)
        passed = np.zeros(len(out), counter)  # the false tests before the first true one
        for truth in truths:
            np.greater(still_open, truth, still_open)  # still_open and not truth
            np.add(passed, still_open.view(np.uint8), passed)
        return table.take(passed, out=out, mode="clip")

    return pick


UFUNCS: dict[str, Callable[..., ColumnArray]] = {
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
