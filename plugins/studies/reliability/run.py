"""From the words of `reliability` to its result."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from clausewise import InputError
from clausewise.plugin_api import (
    Case,
    Engine,
    Plan,
    did_you_mean,
    listed,
    make_case,
    measure_of,
    notes_on,
    notes_on_stale,
    quoted,
    standing,
)

from .assessment import Assessor, BetaCurve
from .model import Model, read_model
from .result import Abscissa, Reliability, ReliabilityQuestion
from .span import read_span
from .target import solve_for_target

MAX_PROVISIONS = 6


def find_reliability(
    engine: Engine,
    provisions: Sequence[str],
    model: Path,
    case: Case | None = None,
    *,
    vary: str | None = None,
    x: str | None = None,
    target: float | None = None,
    solve: str | None = None,
) -> Reliability:
    """β of the member that only just passes each provision, against the `model` in a file."""
    plans = [engine.plan(each) for each in dict.fromkeys(provisions)]
    question = ReliabilityQuestion(vary, x, target, solve)
    return assess_plans(engine, plans, read_model(engine, model), case or make_case({}), question)


def assess_plans(
    engine: Engine, plans: Sequence[Plan], model: Model, case: Case, question: ReliabilityQuestion
) -> Reliability:
    _require_sound(plans, question)
    # As prepared, the case no longer holds a file's sizes that a named section sets aside.
    case = Case(engine.prepare(case, [*plans, model.strength]).entries, case.places)
    span = read_span(question.vary, model, [*plans, model.strength])
    assessor = Assessor(engine, plans, model, case, span)
    abscissa = _abscissa(assessor, question.x)
    curves = [_with_remarks(assessor.assess(plan), assessor, case) for plan in plans]
    solutions = []
    if question.solve and question.target is not None:
        having = [curve for curve in curves if question.solve in curve.plan.nodes]
        solutions = [solve_for_target(assessor, c, question.solve, question.target) for c in having]
    notes = list(dict.fromkeys(_notes(assessor, case)))
    return Reliability(assessor, case, question, abscissa, curves, solutions, notes)


def _require_sound(plans: Sequence[Plan], question: ReliabilityQuestion) -> None:
    if not 1 <= len(plans) <= MAX_PROVISIONS:
        raise InputError(f"Name from 1 to {MAX_PROVISIONS} provisions; 'clausewise list' has them.")
    if question.target is not None and not math.isfinite(question.target):
        raise InputError("The target is a value of β, such as 3.0.")
    if question.solve and question.target is None:
        raise InputError("To solve for a factor, give the target for β too.")
    known = {name for plan in plans for name in plan.nodes}
    if question.solve and question.solve not in known:
        inner = [name for name in known if name.endswith(f".{question.solve}")]
        hint = (
            f" There is {listed(sorted(inner))}." if inner else did_you_mean(question.solve, known)
        )
        raise InputError(
            f"There is no step or input {quoted(question.solve)} in "
            f"{listed((plan.label for plan in plans), 'or')}.{hint}"
        )


def _abscissa(assessor: Assessor, step: str | None) -> Abscissa | None:
    span, probe = assessor.span, assessor.probe
    if step is None:
        return span.axis and Abscissa(*span.axis.measure, span.axis.points)
    if span.axis is None or span.is_ratio:
        raise InputError("A step can be on the axis only where an input is varied.")
    values, measure = np.full(span.size, np.nan), None
    for index, plan in enumerate(probe.plans):
        if step in plan.nodes and (own := measure_of(step, plan)):
            measure = measure or own
            found = probe.run_columns(span.columns(np.arange(span.size)), [step], index).values
            values = np.where(np.isnan(values), found[step], values)
    if measure is None:
        hint = did_you_mean(step, {name for plan in probe.plans for name in plan.steps})
        raise InputError(f"There is no step {quoted(step)} to put on the axis.{hint}")
    rises = np.diff(values[~np.isnan(values)])
    if not len(rises) or not ((rises > 0).all() or (rises < 0).all()):
        raise InputError(f"{step} neither rises nor falls all along the range, so it is no axis.")
    return Abscissa(*measure, values / measure.unit.scale)


def _notes(assessor: Assessor, case: Case) -> Iterator[str]:
    model, span = assessor.model, assessor.span
    if model.step in model.strength.capacities and model.strength.basis != "none":
        yield (
            f"The true strength is taken from {model.step}, which holds a safety or resistance "
            "factor. Unless the bias undoes that, name the nominal strength instead."
        )
    varied = list(span.numbers(0))
    yield from notes_on_stale([model.strength], case, list(model.random))
    yield from notes_on_stale(assessor.probe.plans, case, varied)


def _with_remarks(curve: BetaCurve, assessor: Assessor, case: Case) -> BetaCurve:
    """Add what the provision assumes and warns of, for the members that only just pass."""
    said = list(curve.notes)
    if curve.plan.basis == "either" and case.loads == "service":
        said.append("It is judged on factored loads. For service loads, pin @basis=service.")
    designs = [each.design for each in curve.points if each.load is not None]
    axes = [assessor.span.axis] if assessor.span.axis else []
    said += [each.remark for each in designs]
    said += notes_on([each.trial for each in designs], axes)
    told_elsewhere = ("", *standing(curve.plan))
    return curve._replace(notes=[x for x in dict.fromkeys(said) if x not in told_elsewhere])
