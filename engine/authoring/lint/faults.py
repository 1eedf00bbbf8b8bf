"""Gaps, overlaps and errors: seeing one in a sample, and making a plain case that shows it."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.authoring.lint.finding import Finding
from clausewise.authoring.lint.sampling import Sample, Sampler
from clausewise.authoring.lint.space import Point
from clausewise.authoring.probing import holding, verdict_for
from clausewise.authoring.written import describe_branch, place_of_branch
from clausewise.errors import InputError
from clausewise.expr.tree import names_in
from clausewise.link.plan import Check, Input, Plan, Step
from clausewise.link.tables import unmet_tests
from clausewise.load.case import Case
from clausewise.result.result import Result
from clausewise.run.evaluation import Evaluation
from clausewise.run.single import run_plans

NEGATIVE_RATIO = "negative-ratio"


class Symptom(NamedTuple):
    """`branches` are the two that overlap."""

    kind: str
    name: str
    branches: tuple[int, ...] = ()


def symptoms(sample: Sample) -> Iterator[Symptom]:
    verdict = sample.verdict
    for entry, _ in verdict.caused(verdict.status) if sample.in_scope else ():
        if verdict.status == "out-of-scope":
            if isinstance(entry, Step) and not _ends_its_table(verdict.evaluation, entry):
                yield Symptom("gap", entry.name)
        elif isinstance(entry, Step) and len(both := holding(verdict.evaluation, entry)) > 1:
            yield Symptom("overlap", entry.name, tuple(both[:2]))
        elif isinstance(entry, Check) and verdict.ratios.get(entry.name, 0) < 0:
            yield Symptom(NEGATIVE_RATIO, entry.name)
        else:
            yield Symptom("error", entry.name)


def _ends_its_table(evaluation: Evaluation, step: Step) -> bool:
    """A table by a free number states its own scope; one by a choice may have lost a row."""
    if step.form != "table":
        return False
    plan = evaluation.plan
    (by,) = names_in(*unmet_tests(step, evaluation.value_of))
    node = plan.nodes.get(by)
    return plan.type_of(by).kind == "number" and not (isinstance(node, Input) and node.choices)


def replay(plan: Plan, case: dict[str, str]) -> Result | None:
    """What `check` gives for the case as text."""
    try:
        return run_plans([plan], Case(case, {}))[0]
    except InputError:
        return None


def confirm(sampler: Sampler, symptom: Symptom, point: Point) -> Finding | None:
    """The finding, if the engine shows the fault when it reads the case afresh."""
    plan, (kind, name, branches) = sampler.plan, symptom
    point = sampler.space.simplified(point, lambda each: symptom in symptoms(sampler.sample(each)))
    witness = sampler.space.case(point)
    result = replay(plan, witness)
    if not result or result.status != ("out-of-scope" if kind == "gap" else "error"):
        return None
    again = Sample(point, verdict_for(plan, result.case))
    if symptom not in symptoms(again):
        return None
    entry, fault = next(cause for cause in again.verdict.causes if cause[0].name == name)
    place, reason = entry.about.place, fault.reason.rstrip(".")
    if not reason.split()[0].endswith("()"):
        reason = reason[0].upper() + reason[1:]
    message = f"{reason}. If the formula is right, exclude such cases with a limit or a bound."
    if kind == "gap":
        view, remarks = result.view(), result.trace.remarks
        facts = next((each.facts for each in remarks if each.text.startswith(name)), ())
        here = " and ".join(dict.fromkeys(view.fact(fact, entry.about.scope) for fact in facts))
        message = (
            f"{reason}{here and ', where ' + here}. Mend a condition, or if the rule ends here, "
            "say so with an out-of-scope limit."
        )
    elif kind == NEGATIVE_RATIO:
        message = "The ratio is negative, which is an error. Give the check a 'when', or use abs()."
    elif isinstance(entry, Step) and branches:
        first, second = (describe_branch(entry, index) for index in branches)
        place = place_of_branch(plan, entry, branches[1])
        message = f"Two branches hold at once: '{first}' and '{second}'. Exactly one may."
    return Finding(kind, name, place, message, plan.label, witness)
