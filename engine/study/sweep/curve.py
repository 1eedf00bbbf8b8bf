"""One curve of a sweep, with its changes of branch, its gaps and its peak."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from clausewise.expr.tree import Compare
from clausewise.study.contests import contest_between, slack
from clausewise.study.probe import Probe, Trial
from clausewise.study.route import Route, Router, Way
from clausewise.study.search import changes, summit
from clausewise.study.sweep.axis import Axis, Floats
from clausewise.study.sweep.series import Series, notes_on, require_values

# Changes of branch are looked for between this many of the points, and wherever the status changes.
MAX_SCANNED = 400
MAX_CHANGES = 200
JUMP = 1e-6


class Mark(NamedTuple):
    """A change of branch in the step `name`. `before` and `after` are the curve's values, in SI."""

    at: float
    name: str
    way_before: Way
    way_after: Way
    before: float
    after: float

    @property
    def is_jump(self) -> bool:
        return is_jump(self.before, self.after)


class Gap(NamedTuple):
    """A stretch with no value."""

    start: float
    stop: float
    status: str
    reason: str


class Extreme(NamedTuple):
    """`kind` is peak or trough."""

    kind: str
    at: float
    value: float


def is_jump(before: float, after: float) -> bool:
    return abs(after - before) > JUMP * max(abs(before), abs(after))


def _is_same_place(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-8)


class Curve:
    """`values` (in SI, NaN where blank) and `statuses` go with the axis's points.

    `breaks` holds the points just before and just after each mark and each end of a gap.
    """

    def __init__(
        self, series: Series, axis: Axis, probe: Probe, trial: Callable[[float], Trial]
    ) -> None:
        self.plan, self.measure = series.plan, series.measure
        self.series, self.axis, self.trial = series, axis, trial
        points: list[float] = axis.points.tolist()
        self.values, self.statuses = series.over(probe, axis.column, lambda row: trial(points[row]))
        require_values(series, trial(axis.middle), self.statuses)
        self._router = Router(series.plan)
        self._state = cache(self._find_state)
        self._contest = cache(self._find_contest)
        scanned = self._scanned(points)
        found = changes(self._state, scanned, self._gauge)
        self.breaks = [each for _, each in zip(range(MAX_CHANGES), found, strict=False)]
        self.marks = list(self._marks())
        self.gaps = list(self._gaps(points))
        self.extremes = list(self._extremes())
        self.notes = list(notes_on(list(map(trial, scanned)), [axis]))
        if next(found, None):
            self.notes.append(f"Only the first {MAX_CHANGES} changes of branch are listed.")

    def value_at(self, point: float) -> float:
        return self.series.at(self.trial(point))

    def _scanned(self, points: list[float]) -> list[float]:
        spread = np.linspace(0, len(points) - 1, min(len(points), MAX_SCANNED)).astype(int)
        blank = np.isnan(self.values)
        turns = np.flatnonzero(
            (self.statuses[1:] != self.statuses[:-1]) | (blank[1:] != blank[:-1])
        )
        return [points[row] for row in sorted({*spread, *turns, *(turns + 1)})]

    def _find_state(self, point: float) -> Route | str:
        """The route to the value, or else why there is none."""
        trial = self.trial(point)
        if trial.verdict and not math.isnan(self.value_at(point)):
            return self._router.route(trial.verdict, self.measure.name)
        if trial.verdict is None:
            return trial.status
        causes = [*trial.verdict.broken(trial.status), *(e for e, _ in trial.verdict.causes)]
        return " ".join([trial.status, *(entry.name for entry in causes[:1])])

    def _gauge(self, start: float, other: float, point: float) -> float:
        """Halving alone would take forty runs to place each change."""
        contest, verdict = self._contest(start, other), self.trial(point).verdict
        size = slack(contest, verdict) if contest and verdict else None
        return 1.0 if size is None else size

    def _find_contest(self, start: float, other: float) -> Compare | None:
        first, second = self.trial(start).verdict, self.trial(other).verdict
        before, after = (() if isinstance(x, str) else x for x in map(self._state, (start, other)))
        return contest_between(first, second, (before, after)) if first and second else None

    def _marks(self) -> Iterator[Mark]:
        ends = self.axis.points[[0, -1]].tolist()
        for before, after in self._joined_breaks():
            first, second = self._state(before), self._state(after)
            if isinstance(first, tuple) and isinstance(second, tuple) and first != second:
                fork = self._router.fork(first, second)
                mark = Mark(after, *fork, self.value_at(before), self.value_at(after))
                if mark.is_jump or not any(_is_same_place(after, end) for end in ends):
                    yield mark

    def _joined_breaks(self) -> list[tuple[float, float]]:
        """A branch that holds at one point only, as a table's key does, is no change of its own."""
        joined: list[tuple[float, float]] = []
        for before, after in self.breaks:
            start = before
            if joined and _is_same_place(joined[-1][1], before):
                values = [self.value_at(each) for each in (joined[-1][0], before, after)]
                if all(math.isclose(each, values[1], rel_tol=JUMP) for each in values):
                    start = joined.pop()[0]
            joined.append((start, after))
        return joined

    def _gaps(self, points: list[float]) -> Iterator[Gap]:
        starts = [points[0], *(after for _, after in self.breaks)]
        stops = [*(before for before, _ in self.breaks), points[-1]]
        for start, stop in zip(starts, stops, strict=True):
            if math.isnan(self.value_at(start)):
                trial = self.trial(start)
                absent = trial.status in ("pass", "partial", "computed") or not trial.reason
                reason = f"{self.measure.name} does not apply here." if absent else trial.reason
                yield Gap(start, stop, trial.status, reason)

    def _extremes(self) -> Iterator[Extreme]:
        """The highest and the lowest value, where the curve turns there."""
        for kind, sign in (("peak", 1.0), ("trough", -1.0)):
            heights = np.nan_to_num(sign * self.values, nan=-np.inf)
            row = int(heights.argmax())
            around = heights[max(row - 1, 0) : row + 2].tolist()
            if len(around) < 3 or not np.isfinite(around).all():
                continue
            low, high = self.axis.points[[row - 1, row + 1]].tolist()
            jumps = any(low <= mark.at <= high and mark.is_jump for mark in self.marks)
            if not jumps and is_jump(around[1], around[0]) and self._falls_after(heights, row):
                at = summit(self.value_at, low, high, sign)
                if not math.isnan(self.value_at(at)):
                    yield Extreme(kind, at, self.value_at(at))

    def _falls_after(self, heights: Floats, row: int) -> bool:
        """A level stretch is no peak, but two points may lie evenly on either side of one."""
        return any(np.isfinite(h) and is_jump(heights[row], h) for h in heights[row + 1 : row + 3])

    def outline(self) -> tuple[Floats, Floats]:
        """Points to draw, with each corner in its place, and a NaN at each jump."""
        pairs = list(zip(self.axis.points.tolist(), self.values.tolist(), strict=True))
        for before, after in self.breaks:
            pairs += [(before, self.value_at(before)), (after, self.value_at(after))]
            if is_jump(pairs[-2][1], pairs[-1][1]):
                pairs.append(((before + after) / 2, math.nan))
        points, values = np.array(sorted(pairs, key=lambda pair: pair[0])).T
        return points, values
