"""A root for each row, by the same steps that `run.roots` takes for one case.

The arithmetic of a step is itself a program, so the back end runs it as it does the equation.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.expr.functions import TOLERANCE
from clausewise.run.arrays.builder import Builder
from clausewise.run.arrays.program import ArrayProgram, Backend, Kernel
from clausewise.run.roots import (
    CLOSEST,
    FARTHER,
    FLOOR,
    INSETS,
    MAX_ITERATIONS,
    PRECISION,
    SMALLER,
    STEEPER,
    WIDER,
)

Floats = NDArray[np.float64]
Rows = NDArray[np.intp]

_GOING, _EXACT, _NARROW, _LOST = range(4)


class _Brackets(NamedTuple):
    """For some rows, two points and the residual at each."""

    rows: Rows
    a: Floats
    at_a: Floats
    b: Floats
    at_b: Floats

    def take(self, which: Rows) -> "_Brackets":
        if len(which) == len(self.rows):
            return self
        return _Brackets(self.rows.take(which), *(each.take(which) for each in self[1:]))


class RootFinder:
    """A kernel from low, high and the parameters to the root, or to NaN where a row has none."""

    def __init__(self, residual: Kernel, backend: Backend) -> None:
        self._residual = residual
        self._first_step, self._next_step = _step_kernels(backend)

    def __call__(self, inputs: Sequence[Floats], outputs: Sequence[Floats]) -> None:
        (low, high, *parameters), (roots,) = inputs, outputs
        roots.fill(np.nan)
        with np.errstate(all="ignore"):
            if found := list(self._bracket(low, high, parameters, roots)):
                joined = map(np.concatenate, zip(*found, strict=True)) if found[1:] else found[0]
                self._refine(_Brackets(*joined), parameters, roots)

    def _at(self, points: Floats, parameters: Sequence[Floats]) -> Floats:
        residuals = np.empty(len(points))
        if len(points):
            self._residual([points, *parameters], [residuals])
        return residuals

    def _bracket(
        self, low: Floats, high: Floats, parameters: Sequence[Floats], roots: Floats
    ) -> Iterator[_Brackets]:
        """The brackets with a change of sign. Roots at the ends are filled in."""
        rows = np.flatnonzero((low < high) & np.isfinite(high - low))
        low, high, *parameters = _taken([low, high, *parameters], rows)
        middle, nothing = (low + high) / 2, np.full(len(rows), np.nan)
        known = _Brackets(rows, middle, nothing, middle, nothing)
        for inset in INSETS:
            if not len(known.rows):
                return
            span = high - low
            a = low + np.minimum(np.maximum(inset * span, CLOSEST * np.abs(low)), span / 4)
            b = high - np.minimum(np.maximum(inset * span, CLOSEST * np.abs(high)), span / 4)
            at_a, at_b = self._at(a, parameters), self._at(b, parameters)
            outer = [
                _Brackets(known.rows, a, at_a, known.a, known.at_a),
                _Brackets(known.rows, known.b, known.at_b, b, at_b),
            ]
            known = _Brackets(
                known.rows,
                *_where_finite(a, at_a, known.a, known.at_a),
                *_where_finite(b, at_b, known.b, known.at_b),
            )
            still_open = np.ones(len(a), dtype=bool)
            for each in [known] if inset == INSETS[0] else [*outer, known]:
                closed = still_open & _straddle(each.at_a, each.at_b)
                if closed.any():
                    yield each.take(np.flatnonzero(closed))
                    still_open &= ~closed
            left = np.flatnonzero(still_open)
            known = known.take(left)
            low, high, *parameters = _taken([low, high, *parameters], left)
        span = high - low
        for end, inward, point, value in ((high, -1, *known[3:]), (low, 1, *known[1:3])):
            scale = np.where(end == 0, np.minimum(span, 1), np.abs(end))
            reach = np.minimum(TOLERANCE * scale, span / FARTHER / 2)
            near, far = (self._at(point + inward * reach * n, parameters) for n in (1, FARTHER))
            at_end = (np.abs(point - end) < reach) & (2 * np.abs(value) <= np.abs(near))
            at_end &= SMALLER * np.abs(value) <= np.abs(far)
            roots[known.rows[at_end]] = point[at_end]

    def _refine(self, brackets: _Brackets, parameters: Sequence[Floats], roots: Floats) -> None:
        rows, a, at_a, b, at_b = brackets
        start, stop = a, b
        floor = FLOOR * (stop - start)
        parameters = own = [each.take(rows) for each in parameters]
        # For each bracket as its search ends: why, the best point, and the change of the residual.
        ending, found, change = np.full(len(rows), _LOST), np.empty(len(rows)), np.empty(len(rows))
        active, step, inputs = np.arange(len(rows)), self._first_step, [floor, a, at_a, b, at_b]
        for _ in range(MAX_ITERATIONS):
            state = np.empty(len(a), np.int32)
            trial, best, b, at_b = np.empty((4, len(a)))
            step(inputs, [state, trial, best, b, at_b])
            if state.any():
                ended, going = np.flatnonzero(state != _GOING), np.flatnonzero(state == _GOING)
                which = active.take(ended)
                ending[which], found[which] = state.take(ended), best.take(ended)
                change[which] = at_b.take(ended) - at_a.take(ended)
                if not len(going):
                    break
                active = active.take(going)
                floor, trial, a, at_a, b, at_b, *own = _taken(
                    [floor, trial, a, at_a, b, at_b, *own], going
                )
            at_trial = self._at(trial, own)
            step, inputs = self._next_step, [floor, trial, at_trial, b, at_b, a, at_a]
            a, at_a = trial, at_trial
        is_root, narrow = ending == _EXACT, np.flatnonzero(ending == _NARROW)
        near, start, stop, change, *own = _taken([found, start, stop, change, *parameters], narrow)
        reach = WIDER * (PRECISION * np.abs(near) + FLOOR * (stop - start))
        left = self._at(np.maximum(near - reach, start), own)
        right = self._at(np.minimum(near + reach, stop), own)
        is_root[narrow] = STEEPER * np.abs(change) <= np.abs(right - left)
        roots[rows] = np.where(is_root, found, np.nan)


def _taken(columns: Sequence[Floats], rows: Rows) -> list[Floats]:
    """`rows` are in order, so all of them need no copy."""
    return [each if len(rows) == len(each) else each.take(rows) for each in columns]


def _where_finite(point: Floats, value: Floats, old: Floats, at_old: Floats) -> Sequence[Floats]:
    finite = np.isfinite(value)
    if finite.all():
        return point, value
    return np.where(finite, point, old), np.where(finite, value, at_old)


def _straddle(first: Floats, second: Floats) -> NDArray[np.bool_]:
    crosses = ((first <= 0) & (second >= 0)) | ((second <= 0) & (first >= 0))
    return crosses & np.isfinite(first + second)


@lru_cache(maxsize=8)
def _step_kernels(backend: Backend) -> tuple[Kernel, Kernel]:
    return backend.compile(_step(is_first=True)), backend.compile(_step(is_first=False))


def _step(is_first: bool) -> ArrayProgram:
    """From the newest point `a`, the far end `b` and, after the first step, the point before `a`:
    the state of the search, the point to try next, the best so far, and the new far end."""
    op = Builder()
    floor, a, at_a, b, at_b = map(op.input, range(5))
    one, share = op.const(1.0), op.const(0.5)

    def minus(left: int, right: int) -> int:
        return op("-", left, right)

    def times_over(first: int, below: int, second: int, also_below: int) -> int:
        return op("/", op("*", op("/", first, below), second), also_below)

    if not is_first:
        old, at_old = op.input(5), op.input(6)
        rises, rose = op(">", at_a, op.zero), op(">", at_old, op.zero)
        same_side = op("or", op("and", rises, rose), op("not", op("or", rises, rose)))
        c, at_c = op("where", same_side, old, b), op("where", same_side, at_old, at_b)
        b, at_b = op("where", same_side, b, old), op("where", same_side, at_b, at_old)
        xi = op("/", minus(a, b), minus(c, b))
        phi = op("/", minus(at_a, at_b), minus(at_c, at_b))
        is_safe = op.all(
            op("<", op("*", phi, phi), xi),
            op("<", op("*", minus(one, phi), minus(one, phi)), minus(one, xi)),
        )
        stretch = op("*", op("/", minus(c, a), minus(b, a)), at_a)
        quadratic = op(
            "+",
            times_over(at_a, minus(at_b, at_a), at_c, minus(at_b, at_c)),
            times_over(stretch, minus(at_c, at_a), at_b, minus(at_c, at_b)),
        )
        share = op("where", is_safe, quadratic, share)
    best = op("where", op("<", op("abs", at_a), op("abs", at_b)), a, b)
    precision = op("+", op("*", op.const(PRECISION), op("abs", best)), floor)
    width = op("abs", minus(b, a))
    endings = [
        (op("not", op("<", op("abs", at_a), op.const(np.inf))), _LOST),
        (op("or", op("==", at_a, op.zero), op("==", at_b, op.zero)), _EXACT),
        (op("<=", width, op("*", op.const(2.0), precision)), _NARROW),
    ]
    margin = op("/", precision, width)
    share = op("min", op("max", share, margin), minus(one, margin))
    trial = op("+", a, op("*", share, minus(b, a)))
    return op.program([op.pick(endings, _GOING), trial, best, b, at_b])
