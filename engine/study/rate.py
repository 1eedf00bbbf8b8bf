"""Solving for the input, or the load multiplier, at which a member stops passing."""

import math
from collections.abc import Callable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from functools import cache
from itertools import groupby
from typing import Any, NamedTuple

from clausewise.errors import InputError
from clausewise.link.plan import Input, Plan
from clausewise.load.case import Case
from clausewise.reportable import Reportable
from clausewise.result.record import RECORD_FORMAT
from clausewise.result.result import Result
from clausewise.run.single import judge
from clausewise.study.followers import notes_on_stale
from clausewise.study.multiplier import multiplied_loads
from clausewise.study.probe import (
    Numbers,
    Probe,
    StudyHost,
    Trial,
    as_typed,
    variable,
    why_no_verdict,
)
from clausewise.study.route import UTILIZATION, Router
from clausewise.study.search import changes
from clausewise.units.display import DIGITS, Display, format_number, format_utilization
from clausewise.units.quantity import Quantity
from clausewise.units.table import NO_UNIT, Unit

LOADS = "loads"
DECADES = 6
_POINTS_EACH_WAY = 70
_EXACT_DIGITS = 8


class Edge(NamedTuple):
    """The last `value` that passes, in SI, and the first one `beyond` it."""

    value: float
    beyond: float


class Stretch(NamedTuple):
    """Values that pass, by size. An end is None where the search stopped, and not the member."""

    low: Edge | None
    high: Edge | None

    def holds(self, size: float) -> bool:
        low, high = (abs(edge.value) if edge else None for edge in self)
        return (low is None or low <= size) and (high is None or size <= high)


class Rating(Reportable):
    """`value`, in `unit`, passes, and just beyond it the member does not. It is None if no value
    passes, or every value does; `message` says which. `result` is the check at `value`.

    Where the input may take either sign, `sign` names the one that the `stretches` cover.
    """

    kind = "rate"

    def __init__(self, probe: Probe, solve: str) -> None:
        self.plan, self.case, self.solve = probe.plans[0], probe.case, solve
        self._probe = probe
        self._node = None if solve == LOADS else variable(solve, probe.plans)
        self.unit = self._node.unit if self._node else NO_UNIT
        self._changes = self._one_input(self._node) if self._node else multiplied_loads(probe)
        self._trial = cache(lambda value: probe.run_at(self._changes(value)))
        self.given = self._given()
        points = self._points()
        trials = list(map(self._trial, points))
        self._require_a_verdict(trials)
        self.stretches = list(self._stretches(points))
        opposite = [-point for point in points]
        is_signed = bool(self._node) and self._trial(opposite[0]).status != "invalid"
        if is_signed and not self.stretches:
            self.stretches = list(self._stretches(opposite))
            points = opposite if self.stretches else points
            trials += map(self._trial, opposite)
        self.sign = ("positive" if points[0] > 0 else "negative") if is_signed else ""
        self.edge = self._choose()
        for trial in [self._beyond(self.edge)] if self.edge else trials:
            trial.require_inputs()
        self.value: float | None = None
        self.result: Result | None = None
        if self.edge:
            self.value = float(self.rounded(self.edge, self.unit, _EXACT_DIGITS))
            changes = self._changes(self.value * self.unit.scale)
            self.result = probe.engine.check(self.plan, probe.changed(as_typed(changes)))
        self.limited_by, self.message = self._explain(trials)
        seen = {trial.status for trial in trials} & {"fail", "partial", "out-of-scope"}
        self.statuses = ["pass"] if self.stretches else sorted(seen) or ["error"]

    def _one_input(self, node: Input) -> Callable[[float], Numbers]:
        if node.name not in self.plan.order:
            raise InputError(f"{self.plan.label} does not read {self.solve}.")
        return lambda value: {self.solve: Quantity(value, node.unit)}

    def _given(self) -> float | None:
        if self._node is None:
            return 1.0
        reading = self._probe.bindings[0].readings.get(self._node.name)
        return float(reading.value) if reading and reading.value else None

    def _points(self) -> list[float]:
        """By size, with the sign of the case's own value, and closest together near it."""
        shares = [n / _POINTS_EACH_WAY for n in range(-_POINTS_EACH_WAY, _POINTS_EACH_WAY + 1)]
        if self.given:
            shares = [math.sinh(4 * share) / math.sinh(4) for share in shares]
        return [(self.given or self.unit.scale) * 10 ** (DECADES * share) for share in shares]

    def _require_a_verdict(self, trials: list[Trial]) -> None:
        if any(trial.status == "computed" for trial in trials):
            why = why_no_verdict(self.plan)
            raise InputError(
                f"There is no utilization to solve for under {self.plan.label}: {why}."
            )
        if all(trial.status == "invalid" for trial in trials):
            raise InputError(trials[len(trials) // 2].reason)

    def _passes(self, value: float) -> bool:
        trial = self._trial(value)
        # Stricter than the verdict, which allows for rounding, so that the answer is safely inside.
        return trial.status == "pass" and (trial.utilization or 0.0) <= 1 + 1e-14

    def _stretches(self, points: list[float]) -> Iterator[Stretch]:
        router = Router(self.plan)

        @cache
        def state(value: float) -> object:
            # A jump can hide a short stretch that passes, so every change of formula is visited.
            trial = self._trial(value)
            if trial.verdict is None or trial.utilization is None:
                return trial.status
            return self._passes(value), router.route(trial.verdict, UTILIZATION)

        sides = (side for change in changes(state, points) for side in change)
        values = sorted({*points, *sides}, key=abs)
        for passes, group in groupby(range(len(values)), lambda n: self._passes(values[n])):
            first, *_, last = [*group] * 2
            if passes:
                low = Edge(values[first], values[first - 1]) if first else None
                high = Edge(values[last], values[last + 1]) if last + 1 < len(values) else None
                yield Stretch(low, high)

    def _choose(self) -> Edge | None:
        """An end of the stretch that holds the case's value, or else the nearest end."""
        size = abs(self.given or self.unit.scale)
        own = [each for each in self.stretches if self.given and each.holds(size)]
        stretches = own or self.stretches
        if self._node is None or self._node.load:
            tops = [each.high for each in stretches if each.high]
            below = [edge for edge in tops if self.given and abs(edge.value) < size]
            if tops:
                return below[-1] if below else tops[0]

        def rank(edge: Edge) -> tuple[bool, float, float]:
            fails = self._beyond(edge).status in ("pass", "fail")
            distance = abs(math.log(abs(edge.value) / size))
            return not fails, 0 if fails else -(self._trial(edge.value).utilization or 0), distance

        return min((edge for each in stretches for edge in each if edge), key=rank, default=None)

    def _beyond(self, edge: Edge) -> Trial:
        return self._trial(edge.beyond)

    def _explain(self, trials: list[Trial]) -> tuple[str | None, str]:
        if self.edge is None and self.stretches:
            values = f"{self.sign} value".strip()
            return None, f"The member passes at every {values} searched, so no limit was found."
        if self.edge is None:
            rated = [trial for trial in trials if trial.utilization is not None]
            best = min(rated, key=lambda t: t.utilization or 0, default=trials[_POINTS_EACH_WAY])
            least = format_utilization(best.utilization or 0)
            return None, "No value passes. " + (
                f"The least utilization found is {least}."
                if best.status == "fail" and rated
                else best.reason
            )
        beyond = self._beyond(self.edge)
        if beyond.utilization is None or beyond.status == "partial":
            kind = "limit" if beyond.status == "fail" else beyond.status
            return kind, f"The utilization does not reach 1. Beyond this value: {beyond.reason}"
        if beyond.utilization - (self._trial(self.edge.value).utilization or 0) > 1e-6:
            ratio = format_utilization(beyond.utilization)
            return "jump", f"The utilization does not reach 1: it jumps to {ratio} at this value."
        return "utilization", "The utilization reaches 1 at this value."

    def rounded(self, edge: Edge, unit: Unit, digits: int = DIGITS) -> str:
        """An edge in `unit`, rounded to the passing side and checked there."""
        mode = ROUND_FLOOR if edge.beyond > edge.value else ROUND_CEILING
        exact = edge.value / unit.scale
        for count in range(digits, 16):
            nearest = float(f"{exact:.{count}g}")
            inward = float(Context(count, mode).create_decimal_from_float(exact))
            # The nearest comes first only where it is the edge itself, such as L/r = 200.
            is_edge = math.isclose(nearest, exact, rel_tol=2e-9)
            for number in (nearest, inward) if is_edge else (inward,):
                if self._passes(number * unit.scale):
                    return format_number(number, count)
        return repr(exact)

    def shown_unit(self, system: str | None = None) -> Unit:
        reading = self._node and self._probe.bindings[0].readings.get(self._node.name)
        display = Display(system, self._probe.typed_units)
        return display.unit(self.unit, reading.unit if reading else None)

    @property
    def cautions(self) -> list[str]:
        """What is held as given, or what the provision says against scaling these loads."""
        if self._node:
            return list(notes_on_stale([self.plan], self.case, [self.solve]))
        tracer = self._trial(1.0).tracer
        if tracer is None or self.value is None:
            return []
        basis = self._probe.bases[0]
        scaled = basis._replace(scale=basis.scale * self.value)
        broken = judge(self.plan, self._probe.bindings[0], scaled, []).broken("invalid")
        return [f"The multiplier is only an estimate. {limit.message}" for limit in broken]

    def to_dict(self) -> dict[str, Any]:
        def end(edge: Edge | None) -> float | None:
            return float(self.rounded(edge, self.unit, _EXACT_DIGITS)) if edge else None

        return {
            "format": RECORD_FORMAT,
            "provision": self.plan.label,
            "solve": self.solve,
            "value": self.value,
            "unit": self.unit.text,
            "utilization": self.result.utilization if self.result else None,
            "limited_by": self.limited_by,
            "message": self.message,
            "cautions": self.cautions,
            "sign": self.sign or None,
            "passing": [{"from": end(low), "to": end(high)} for low, high in self.stretches],
            "result": self.result.to_dict() if self.result else None,
        }


def rate_member(engine: StudyHost, plan: Plan, case: Case, solve: str) -> Rating:
    """Solve for an input, or with "loads" for the factor on all the loads together."""
    return Rating(Probe(engine, [plan], case), solve)
