"""β under each provision at each point, and whether it can be trusted."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clausewise import InputError
from clausewise.plugin_api import (
    Case,
    Engine,
    Plan,
    Probe,
    as_typed,
    catalog_dependence,
    did_you_mean,
    multiplied_loads,
    quoted,
)

from .design import Design, design_members
from .first_order import find_design_points
from .model import DesignSum, Model
from .sampling import Sampled, sample
from .span import Variation
from .truth import Truth

# The samples for each β: where there is one point, and along a curve.
SAMPLES_ALONE, SAMPLES_ON_CURVE = 100_000, 10_000
# Where a catalog must work out the section's properties anew for each, which is slow.
SAMPLES_OF_SECTIONS = 2_000
# The two methods must agree within this, and two standard errors.
AGREEMENT = 0.1
# The most that samples with no strength may leave β in doubt, and that its standard error may be.
MAX_DOUBT, MAX_ERROR = 0.01, 0.05


class BetaPoint(NamedTuple):
    """One provision at one point. There is a `beta`, or else a `reason`.

    `load` is the one that just passes, in SI, which the nominal loads make under `combination`.
    `factors` are the variables at the likeliest failure, each over its nominal value.
    `could_be` is the lowest figure of either method, where sampling did not bear β out.
    """

    design: Design
    load: float | None = None
    combination: str | None = None
    safety_factor: float | None = None
    beta: float | None = None
    reason: str | None = None
    importance: dict[str, float] | None = None
    factors: dict[str, float] | None = None
    sampled: Sampled | None = None
    could_be: float | None = None


class BetaCurve(NamedTuple):
    plan: Plan
    points: list[BetaPoint]
    notes: list[str]

    @property
    def least(self) -> float | None:
        """Over the points that have a member to judge; None if any of those has no β."""
        if any(each.load is not None and each.beta is None for each in self.points):
            return None
        return min((each.beta for each in self.points if each.beta is not None), default=None)


class Assessor:
    """Judges provisions against one model, on one case."""

    def __init__(
        self, engine: Engine, plans: Sequence[Plan], model: Model, case: Case, span: Variation
    ) -> None:
        self.engine, self.plans, self.model, self.span = engine, plans, model, span
        # With a factor of 1, each provision takes the loads as they are, on its own basis.
        entries = {"loads": "factored", "load_factor": "1"}
        entries |= as_typed(span.numbers(span.size // 2))
        unit = _require_load(plans, model)
        self._case = case.overridden(Case(entries, {}))
        self.probe = self._probe_of(plans)
        reading = self.probe.bindings[0].readings.get(model.acts_as)
        if not (reading and reading.value):
            self._case = self._case.overridden(Case({model.acts_as: f"1 {unit}"}, {}))
            self.probe = self._probe_of(plans)
        self.loading = multiplied_loads(self.probe)
        self.truth = Truth(self.probe, model, span, self.loading)
        if not any(each.factor.cov for each in self.truth.variables):
            raise InputError("nothing is random: every 'cov' is 0.", model.place())
        self.samples = SAMPLES_ON_CURVE if span.axis else SAMPLES_ALONE
        self.samples_in_doubt = SAMPLES_ALONE
        if self._has_random_outline():
            self.samples = self.samples_in_doubt = SAMPLES_OF_SECTIONS

    def _has_random_outline(self) -> bool:
        if self.probe.case.section is None:
            return False
        result = self.engine.compare(self.probe.plans, self._case).results[-1]
        sources = catalog_dependence(result).values()
        return any(key in self.model.random for dimensions in sources for key in dimensions)

    def _probe_of(self, plans: Sequence[Plan]) -> Probe:
        return Probe(self.engine, [*plans, self.model.strength], self._case)

    def assess(self, plan: Plan, with_sampling: bool = True) -> BetaCurve:
        """One of the `plans`, or one of them with another pin."""
        sums, cautions = self.model.design_sums(plan)
        probe = self._probe_of([plan, *self.plans])
        designs = design_members(probe, 0, self.span, self.loading)
        points, loads = [], {}
        for number, design in enumerate(designs):
            point, nominal_loads = self._loaded(number, design, sums)
            points.append(point)
            if nominal_loads is not None:
                loads[number] = nominal_loads
        if loads:
            self._add_betas(points, loads, with_sampling)
        return BetaCurve(plan, points, cautions)

    def _loaded(
        self, number: int, design: Design, sums: Sequence[DesignSum]
    ) -> tuple[BetaPoint, np.ndarray | None]:
        """The point with its load, and the nominal loads whose worst combination is that load."""
        if design.multiplier is None:
            return BetaPoint(design, reason=design.remark), None
        load = abs(self.loading(design.multiplier)[self.model.acts_as].value)
        if math.isnan(self.truth.nominal[number]):
            return BetaPoint(design, load, reason=self.truth.why_no_value(number)), None
        shares = dict(zip(self.model.loads, self.span.shares[number].tolist(), strict=True))
        for name, share in shares.items():
            if share and not any(each.factors.get(name) for each in sums):
                reason = f"the load {quoted(name)} is in no combination on one of the bases."
                raise InputError(reason, self.model.place("combinations"))

        def size(design_sum: DesignSum) -> float:
            return sum(factor * shares[name] for name, factor in design_sum.factors.items())

        worst = max(sums, key=size)
        nominal_loads = self.span.shares[number] * load / size(worst)
        safety_factor = float(self.truth.nominal[number] / nominal_loads.sum())
        return BetaPoint(design, load, worst.label, safety_factor), nominal_loads

    def _add_betas(
        self, points: list[BetaPoint], loads: dict[int, np.ndarray], with_sampling: bool
    ) -> None:
        numbers, variables = list(loads), self.truth.variables
        margin = self.truth.margin(np.array(numbers), np.array(list(loads.values())))
        found = find_design_points(margin, len(numbers), len(variables))
        factors = np.array([each.factor.at(found.points[:, n]) for n, each in enumerate(variables)])
        names = [each.name for each in variables]
        for problem, number in enumerate(numbers):
            if found.faults[problem]:
                points[number] = points[number]._replace(reason=found.faults[problem])
                continue
            points[number] = points[number]._replace(
                beta=float(found.beta[problem]),
                importance=dict(zip(names, (found.directions[problem] ** 2).tolist(), strict=True)),
                factors=dict(zip(names, factors[:, problem].tolist(), strict=True)),
            )
        if not with_sampling:
            return

        def checks_of(problems: list[int], count: int) -> dict[int, Sampled]:
            rows = np.array(problems, dtype=np.intp)
            checks = sample(margin, rows, found.points[rows], found.beta[rows], count)
            return dict(zip(problems, checks, strict=True))

        checks = checks_of(np.flatnonzero(~np.isnan(found.beta)).tolist(), self.samples)
        if self.samples_in_doubt > self.samples:
            # Fewer samples have a larger error, and so would pass the test more easily.
            close = [n for n, each in checks.items() if not _surely_agree(found.beta[n], each)]
            checks |= checks_of(close, self.samples_in_doubt)
        for problem, sampled in checks.items():
            points[numbers[problem]] = _checked(points[numbers[problem]], sampled)


def _surely_agree(beta: float, sampled: Sampled) -> bool:
    return abs(sampled.beta - beta) + 2 * sampled.error <= AGREEMENT


def _checked(point: BetaPoint, sampled: Sampled) -> BetaPoint:
    """The point with its β only if sampling bears that out."""
    assert point.beta is not None
    if sampled.doubt > MAX_DOUBT:
        reason = (
            "The random inputs leave the strength's scope so often that β could be "
            f"anywhere from {_between(sampled)}."
        )
    elif not sampled.error <= MAX_ERROR:
        reason = "Sampling is too uncertain here to check the first-order method."
    elif abs(sampled.beta - point.beta) > AGREEMENT + 2 * sampled.error:
        reason = (
            f"The methods disagree: the first-order one gives {point.beta:.2f}, and sampling "
            f"{sampled.beta:.2f} ± {sampled.error:.2f}. The strength may have a jump, or fail in "
            "a second way."
        )
    else:
        return point._replace(sampled=sampled)
    could_be = float(np.nanmin([point.beta, *_ends(sampled)]))
    return point._replace(
        beta=None, reason=reason, importance=None, factors=None, could_be=could_be
    )


def _ends(sampled: Sampled) -> tuple[float, float]:
    return sampled.beta, sampled.beta - math.copysign(sampled.doubt, sampled.beta)


def _between(sampled: Sampled) -> str:
    ends = _ends(sampled)
    return f"{min(ends):.2f} to {max(ends):.2f}"


def _require_load(plans: Sequence[Plan], model: Model) -> str:
    """The unit of the load that the model's loads act as."""
    for plan in plans:
        if plan.basis == "none" or not plan.checks:
            raise InputError(f"{plan.label} gives strengths only, so no member just passes it.")
        loads = [name for name, node in plan.inputs.items() if node.load and node.key]
        if model.acts_as not in loads:
            hint = did_you_mean(model.acts_as, loads)
            reason = f"{plan.label} has no load {quoted(model.acts_as)}.{hint}"
            raise InputError(reason, model.place("acts_as"))
    return plans[0].inputs[model.acts_as].unit.text
