"""Running a plan at a point, and following one threshold along one axis."""

import math
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import pairwise
from random import Random
from typing import NamedTuple

from clausewise.authoring.lint.space import NumberRange, Point, SearchedInput, Space, rounded
from clausewise.authoring.lint.thresholds import Threshold
from clausewise.expr.closures import NO_VALUE, Values
from clausewise.expr.functions import TOLERANCE, above, below
from clausewise.link.plan import LOAD_SCALE, Plan, reads_of
from clausewise.link.values import TypedValue
from clausewise.load.case import Case
from clausewise.run.basis import load_bases
from clausewise.run.binding import Binding
from clausewise.run.evaluation import Fault, program_for
from clausewise.run.roots import NoRootError, Residual, find_root
from clausewise.run.single import judge
from clausewise.run.verdict import Verdict
from clausewise.study.search import narrow_to_zero

_STOPS = 5
_HALVINGS = 8


class Sample:
    """A point and its verdict. It is `in_scope` if no limit or bound excludes it."""

    def __init__(self, point: Point, verdict: Verdict) -> None:
        self.point = point
        self.verdict = verdict
        self.values = verdict.evaluation.values
        refused = verdict.status == "invalid"
        self.in_scope = not refused and not verdict.broken("out-of-scope")

    @cached_property
    def is_sound(self) -> bool:
        """Whether it gave its values, with nothing amiss."""
        verdict = self.verdict
        return verdict.status in ("pass", "fail", "partial", "computed") and not verdict.broken(
            "fail"
        )


class Sampler:
    def __init__(self, plan: Plan, space: Space) -> None:
        self.plan = plan
        self.space = space
        self._basis = cache(lambda *entries: load_bases([plan], Case(dict(entries), {}))[0])
        self._reads = {name: reads_of(plan.nodes[name]) for name in plan.order}
        self.downstream = cache(self._downstream)

    def sample(self, point: Point) -> Sample:
        readings, loading = {}, []
        for key, value in point.items():
            axis = self.space.axes[key]
            if key in ("loads", "load_factor"):
                loading.append((key, value))
                continue
            reading = TypedValue(value * axis.unit.scale if isinstance(value, float) else value)
            for name in axis.names:
                readings[name] = reading
        binding = Binding(readings, frozenset(), ())
        return Sample(point, judge(self.plan, binding, self._basis(*loading), []))

    def _downstream(self, names: tuple[str, ...]) -> set[str]:
        found = set(names)
        # The steps of a loop follow their `solve`, so each loop can take one more pass.
        for _ in range(len(self.plan.loops) + 1):
            for name, reads in self._reads.items():
                if not found.isdisjoint(reads):
                    found.add(name)
        return found


class Straddle(NamedTuple):
    """Values of an axis: `on` a threshold, and the nearest to each side that count as off it."""

    under: float
    on: float
    over: float


class CaseLine:
    """The cases that differ from `base` in one input. It computes only what a threshold reads."""

    def __init__(
        self, sampler: Sampler, base: Sample, axis: SearchedInput, threshold: Threshold
    ) -> None:
        self.axis = axis
        self.threshold = threshold
        self.scale = axis.unit.scale * (base.values[LOAD_SCALE] if axis.load else 1.0)
        stale = (sampler.downstream(axis.names) & threshold.reads) - base.values.given
        stale -= set(axis.names)
        self._stale = [each for each in program_for(sampler.plan).sequence if each[0] in stale]
        self._values = Values(base.values)
        self._values.given = base.values.given.union(axis.names)
        self.start: float = base.values.get(axis.names[-1], 0.0) / self.scale

    def _sides(self, position: float) -> tuple[float, float]:
        values = self._values
        for name in self.axis.names:
            values[name] = position * self.scale
        for name, _ in self._stale:
            values.pop(name, None)
        for name, compute in self._stale:
            try:
                if (value := compute(values)) is not None:
                    values[name] = value
            except (Fault, *NO_VALUE):
                continue
        try:
            return self.threshold.left(values), self.threshold.right(values)
        except NO_VALUE:
            return math.nan, math.nan

    def residual(self, position: float) -> float:
        left, right = self._sides(position)
        return left - right

    def _is_on(self, position: float) -> bool:
        left, right = self._sides(position)
        return math.isfinite(left - right) and not (below(left, right) or above(left, right))

    def crossing(self, span: NumberRange, random: Random) -> Straddle | None:
        """The nearest to the base that a few stops along the span reveal."""
        stops = sorted({self.start, *span.landmarks(), *(span.draw(random) for _ in range(_STOPS))})
        at = stops.index(self.start)
        ways = [stops[at:], stops[at::-1]]
        random.shuffle(ways)
        residual = cache(self.residual)
        for first, second in (pair for way in ways for pair in pairwise(way)):
            for low, high in _defined_parts(residual, first, second):
                if residual(low) * residual(high) <= 0 and residual(low) != residual(high):
                    return self._around(self._root(low, high, residual))
        return None

    def _root(self, low: float, high: float, residual: Residual) -> float:
        for end in (low, high):
            if residual(end) == 0:
                return end
        try:
            root = find_root(residual, low, high)
        except NoRootError:
            # The sign changes at a jump.
            sign = math.copysign(1.0, residual(low))
            root, _ = narrow_to_zero(lambda point: sign * residual(point), low, high)
        # Only an exact zero makes a division fail.
        near = [rounded(root, 12), root, math.nextafter(root, low), math.nextafter(root, high)]
        exact = [each for each in near if self.threshold.is_edge and residual(each) == 0]
        return exact[0] if exact else near[0] if self._is_on(near[0]) else root

    def _around(self, root: float) -> Straddle:
        def beside(direction: int) -> float:
            offset = direction * 2 * TOLERANCE * (abs(root) or self.axis.usual.least)
            for _ in range(_HALVINGS):
                if not self._is_on(root + offset):
                    break
                offset *= 4
            return root + offset

        return Straddle(beside(-1), root, beside(1))


def _defined_parts(
    residual: Residual, first: float, second: float
) -> Iterator[tuple[float, float]]:
    """The interval, or if one end has no value, pieces that lead up to where the values stop."""
    if math.isnan(residual(first)):
        first, second = second, first
    if math.isnan(residual(first)):
        return
    if not math.isnan(residual(second)):
        yield min(first, second), max(first, second)
        return
    for _ in range(_HALVINGS):
        middle = (first + second) / 2
        if math.isnan(residual(middle)):
            second = middle
        else:
            yield min(first, middle), max(first, middle)
            first = middle
