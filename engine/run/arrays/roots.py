"""A root for each row, by the same steps that `run.roots` takes for one case."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.expr.functions import TOLERANCE
from clausewise.run.roots import CLOSEST, FLOOR, INSETS, MAX_ITERATIONS, PRECISION, STEEPER, WIDER

Floats = NDArray[np.float64]
Rows = NDArray[np.intp]
Residuals = Callable[[Floats, Rows], Floats]


def find_roots(residuals: Residuals, low: Floats, high: Floats) -> Floats:
    """NaN where a row has none. `residuals(x, rows)` evaluates those rows of the equation at x."""
    roots = np.full(len(low), np.nan)
    with np.errstate(all="ignore"):
        rows, brackets = _bracket(residuals, low, high, roots)
        _refine(residuals, rows, brackets, roots)
    return roots


def _straddle(first: Floats, second: Floats) -> NDArray[np.bool_]:
    crosses = ((first <= 0) & (second >= 0)) | ((second <= 0) & (first >= 0))
    return crosses & np.isfinite(first + second)


def _bracket(residuals: Residuals, low: Floats, high: Floats, roots: Floats) -> tuple[Rows, Any]:
    """Rows with a change of sign, and a, f(a), b, f(b) for each. Fills in roots at the ends."""
    rows = np.flatnonzero(low < high)
    low, high = low[rows], high[rows]
    a = b = (low + high) / 2
    at_a = at_b = np.full(len(rows), np.nan)
    found_rows, found = [rows[:0]], [np.empty((4, 0))]
    for inset in INSETS:
        if not len(rows):
            break
        span = high - low
        next_a = low + np.minimum(np.maximum(inset * span, CLOSEST * np.abs(low)), span / 4)
        next_b = high - np.minimum(np.maximum(inset * span, CLOSEST * np.abs(high)), span / 4)
        at_next_a, at_next_b = residuals(next_a, rows), residuals(next_b, rows)
        candidates = [(next_a, at_next_a, a, at_a), (b, at_b, next_b, at_next_b)]
        a, at_a = np.where(np.isfinite(at_next_a), (next_a, at_next_a), (a, at_a))
        b, at_b = np.where(np.isfinite(at_next_b), (next_b, at_next_b), (b, at_b))
        still_open = np.ones(len(rows), dtype=bool)
        for bracket in (*candidates, (a, at_a, b, at_b)):
            closed = still_open & _straddle(bracket[1], bracket[3])
            found_rows.append(rows[closed])
            found.append(np.array([part[closed] for part in bracket]))
            still_open &= ~closed
        rows = rows[still_open]
        low, high, a, at_a, b, at_b = (each[still_open] for each in (low, high, a, at_a, b, at_b))
    for end, inward, point, value in ((high, -1, b, at_b), (low, 1, a, at_a)) if len(rows) else ():
        span = high - low
        reach = np.minimum(TOLERANCE * np.where(end == 0, span, np.abs(end)), span / 2)
        further = residuals(point + inward * reach, rows)
        at_end = (np.abs(point - end) < reach) & (2 * np.abs(value) <= np.abs(further))
        roots[rows[at_end]] = point[at_end]
    return np.concatenate(found_rows), np.concatenate(found, axis=1)


def _refine(residuals: Residuals, rows: Rows, brackets: Any, roots: Floats) -> None:
    a, at_a, b, at_b = brackets
    start, stop, share = a, b, np.full(len(rows), 0.5)
    for _ in range(MAX_ITERATIONS):
        a_is_best = np.abs(at_a) < np.abs(at_b)
        best, exact = np.where(a_is_best, a, b), (at_a == 0) | (at_b == 0)
        precision = PRECISION * np.abs(best) + FLOOR * (stop - start)
        lost = ~np.isfinite(at_a)
        narrow = (np.abs(b - a) <= 2 * precision) & ~exact & ~lost
        roots[rows[exact]] = best[exact]
        if narrow.any():
            at, near, reach = rows[narrow], best[narrow], WIDER * precision[narrow]
            left = residuals(np.maximum(near - reach, start[narrow]), at)
            right = residuals(np.minimum(near + reach, stop[narrow]), at)
            smooth = STEEPER * np.abs(at_b - at_a)[narrow] <= np.abs(right - left)
            roots[at[smooth]] = near[smooth]
        going = ~(exact | narrow | lost)
        if not going.any():
            return
        if not going.all():
            rows, a, at_a, b, at_b = (each[going] for each in (rows, a, at_a, b, at_b))
            start, stop, share, precision = (e[going] for e in (start, stop, share, precision))
        margin = precision / np.abs(b - a)
        trial = a + np.minimum(np.maximum(share, margin), 1 - margin) * (b - a)
        at_trial = residuals(trial, rows)
        same_side = (at_trial > 0) == (at_a > 0)
        c, at_c = np.where(same_side, a, b), np.where(same_side, at_a, at_b)
        b, at_b = np.where(same_side, b, a), np.where(same_side, at_b, at_a)
        a, at_a = trial, at_trial
        xi, phi = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
        quadratic = at_a / (at_b - at_a) * at_c / (at_b - at_c)
        quadratic += (c - a) / (b - a) * at_a / (at_c - at_a) * at_b / (at_c - at_b)
        share = np.where((phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi), quadratic, 0.5)
