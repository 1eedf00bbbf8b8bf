"""Which branches, limits and checks the examples reach."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from clausewise.authoring.examples import Example, Prepare
from clausewise.authoring.probing import reached, verdict_for
from clausewise.authoring.written import describe_branch, place_of_branch, written_branches
from clausewise.errors import InputError, Place
from clausewise.link.origins import Origin, origin_of
from clausewise.link.pins import pinned
from clausewise.link.plan import Plan
from clausewise.run.verdict import Verdict

# A definition, and the number of its branch; a limit or a check has only a 0.
PartId = tuple[Origin, int]


class Reachable(NamedTuple):
    """`kind` is branch, limit or check."""

    kind: str
    name: str
    place: Place
    message: str

    def to_dict(self) -> dict[str, Any]:
        fields = self._asdict()
        del fields["place"]
        return fields | self.place._asdict()


def parts_of(plan: Plan) -> Iterator[tuple[PartId, Reachable]]:
    for step in plan.steps.values():
        origin = origin_of(step)
        for index in written_branches(step):
            message = f"No example takes the branch '{describe_branch(step, index)}'."
            place = place_of_branch(plan, step, index)
            yield (origin, index), Reachable("branch", origin.key, place, message)
    for kind, rules, message in (
        ("limit", plan.limits.values(), "No example breaks this limit."),
        ("check", plan.checks.values(), "No example gives this check a ratio."),
    ):
        for rule in rules:
            origin = origin_of(rule)
            yield (origin, 0), Reachable(kind, origin.key, rule.about.place, message)


def verdict_of(plan: Plan, example: Example, prepare: Prepare) -> Verdict | None:
    try:
        plan = pinned(plan, example.pins)
        return verdict_for(plan, prepare(example.case, [plan]))
    except InputError:
        return None


def reached_by(verdict: Verdict) -> Iterator[PartId]:
    plan, evaluation = verdict.plan, verdict.evaluation
    yield from (
        (origin_of(plan.limits[name]), 0) for name, held in verdict.held.items() if not held
    )
    if not verdict.ground.has_values:
        return
    if verdict.utilization is not None:
        yield from ((origin_of(plan.checks[name]), 0) for name in verdict.ratios)
    for name, step in plan.steps.items():
        if name in evaluation.values:
            yield from ((origin_of(step), index) for index in reached(evaluation, step))
