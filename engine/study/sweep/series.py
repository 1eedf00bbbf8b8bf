"""What a sweep shows: one value under one provision, on arrays or at a single point."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import InputError, Remedy, did_you_mean, listed, quoted
from clausewise.link.plan import Plan
from clausewise.result.trace import with_citation
from clausewise.study.probe import Columns, Probe, Trial, why_no_verdict
from clausewise.study.route import UTILIZATION
from clausewise.study.sweep.axis import Axis, Floats, Measure
from clausewise.units.display import format_number
from clausewise.units.table import NO_UNIT

_WITH_VALUES = ("pass", "fail", "partial", "computed")


class Series(NamedTuple):
    """`number` is the provision's place in the probe. `factor` brings a strength to the case's
    load basis, where the provisions differ in theirs."""

    number: int
    plan: Plan
    measure: Measure
    factor: float = 1.0

    def at(self, trial: Trial) -> float:
        """In SI; NaN where there is none."""
        verdict, name = trial.verdict, self.measure.name
        if verdict is None or verdict.status not in _WITH_VALUES:
            return math.nan
        if name == UTILIZATION or name in self.plan.checks:
            ratios = verdict.ratios | {UTILIZATION: verdict.utilization or 0.0}
            return math.nan if verdict.utilization is None else ratios.get(name, math.nan)
        return float(verdict.evaluation.values.get(name, math.nan)) * self.factor

    def over(
        self, probe: Probe, columns: Columns, trial_of_row: Callable[[int], Trial]
    ) -> tuple[Floats, NDArray[np.str_]]:
        """The value and the status in each row."""
        name, size = self.measure.name, len(next(iter(columns.values()))[0])
        batch = probe.run_columns(columns, [] if name == UTILIZATION else [name], self.number)
        for number, outcome in enumerate(batch.outcomes):
            if outcome.status == "invalid" and len(rows := np.flatnonzero(batch.outcome == number)):
                trial_of_row(int(rows[0])).require_inputs()
        statuses = [each.status for each in batch.outcomes]
        exists = np.isin(statuses, _WITH_VALUES)[batch.outcome]
        if name in self.plan.checks:
            exists &= ~np.isnan(batch.utilization)
        values = batch.utilization if name == UTILIZATION else batch.values[name] * self.factor
        status = np.array(statuses)[batch.outcome]
        return np.broadcast_to(np.where(exists, values, np.nan), size), np.broadcast_to(
            status, size
        )


def measure_of(name: str, plan: Plan) -> Measure | None:
    if name == UTILIZATION:
        return Measure(name, "Utilization", NO_UNIT)
    if check := plan.checks.get(name):
        return Measure(name, check.about.title, NO_UNIT)
    node = plan.nodes.get(name)
    if node is None or name not in (*plan.order, *plan.extras):
        return None
    if node.type.kind != "number":
        raise InputError(f"{name} is not a number, so it cannot be plotted.")
    result = plan.results.get(name)
    return Measure(name, result.title if result else node.about.title, node.unit)


def no_such_value(name: str, plans: Sequence[Plan]) -> InputError:
    known = [UTILIZATION, *(each for plan in plans for each in (*plan.order, *plan.checks))]
    return InputError(
        f"There is no value {quoted(name)} in {listed((plan.id for plan in plans), 'or')}."
        + (did_you_mean(name, set(known)) or " 'clausewise show ID' lists the steps.")
    )


def choose_series(probe: Probe, names: Sequence[str]) -> list[Series]:
    """Each name under each provision that has it."""
    found = []
    for index, plan in enumerate(probe.plans):
        measures = [each for name in dict.fromkeys(names) if (each := measure_of(name, plan))]
        if not measures:
            raise no_such_value(names[0], [plan])
        found += [Series(index, plan, measure) for measure in measures]
    for name in set(names) - {each.measure.name for each in found}:
        raise no_such_value(name, probe.plans)
    kinds = {each.measure.unit.dimension: each.measure.name for each in found}
    if len(kinds) > 1:
        described = listed(f"{name} is {kind.describe()}" for kind, name in kinds.items())
        raise InputError(f"These cannot share an axis: {described}.")
    if _bases_differ(probe) and _are_strengths(found):
        return [each._replace(factor=1 / probe.bases[each.number].scale) for each in found]
    return found


def _bases_differ(probe: Probe) -> bool:
    return len({basis.scale for basis in probe.bases}) > 1


def _are_strengths(series: Sequence[Series]) -> bool:
    """A member kind's results that hold a force, and so scale as the loads do."""
    return all(
        m.name in plan.results and plan.results[m.name].is_strength for _, plan, m, _ in series
    )


def require_values(series: Series, trial: Trial, statuses: NDArray[np.str_]) -> None:
    """A sweep that is blank throughout by a slip in the input is refused."""
    if trial.status == "invalid" and (statuses == "invalid").all():
        raise InputError(trial.reason)
    if series.measure.name == UTILIZATION and (statuses == "computed").any():
        raise InputError(
            f"There is no utilization under {series.plan.label}: {why_no_verdict(series.plan)}.",
            remedies=[Remedy("name a step to plot", "show", "NAME")],
        )


def notes_on(trials: Sequence[Trial], axes: Sequence[Axis]) -> Iterator[str]:
    """The provision's standing, its assumptions, and the cautions met in any of the trials."""
    usable = [trial for trial in trials if trial.status in _WITH_VALUES] or trials
    by_cautions = {
        tuple(limit.name for limit in trial.verdict.broken("caution")): trial
        for trial in usable
        if trial.verdict
    }
    # What is said of one value of a varied input is not true of the sweep.
    varied = tuple(f"{axis.measure.name} = " for axis in axes)
    texts = [
        [
            with_citation(each.in_words or each.text, each.citation)
            for each in trial.remarks()
            if each.kind != "reason" and not each.text.startswith(varied)
        ]
        for trial in by_cautions.values()
    ]
    for text in dict.fromkeys(text for each in texts for text in each):
        yield text if all(text in each for each in texts) else f"In part of the range: {text}"


def notes_on_bases(series: Sequence[Series], probe: Probe) -> list[str]:
    """Strengths on two load bases must not be read against each other unawares."""
    if not _bases_differ(probe) or not series[0].measure.unit.dimension.force:
        return []
    if _are_strengths(series):
        factor = format_number(probe.case.load_factor or 1.0)
        return [f"All on the {probe.case.loads} basis, by a load factor of {factor}."]
    return ["The load bases differ, and each value is on its own."]
