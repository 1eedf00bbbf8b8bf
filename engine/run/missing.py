"""Naming every missing input at once, also behind a test that cannot be decided yet."""

from collections.abc import Callable, Iterable, Sequence

from clausewise.errors import InputError, listed
from clausewise.expr.tree import Expr
from clausewise.link.plan import BASIS, Input, Plan, Step
from clausewise.load.case import Case
from clausewise.run.evaluation import Evaluation
from clausewise.run.reads import Walk
from clausewise.run.verdict import Verdict


def all_missing(verdict: Verdict, certain: bool = False) -> set[str]:
    """The inputs that were read and missing, and those that wait behind an undecided test.

    With `certain`, only those that are needed whichever way such tests go.
    """
    needs = _Needs(verdict.evaluation, certain)
    return set(verdict.missing).union(*(needs.entry(entry) for entry, _ in verdict.failed))


class _Needs(Walk[set[str]]):
    """The missing inputs that a formula, a step or a rule waits for."""

    def __init__(self, evaluation: Evaluation, certain: bool) -> None:
        self.evaluation = evaluation
        self.either_way = set.intersection if certain else set.union
        self.known: dict[str, set[str]] = {}
        for name in evaluation.plan.order:
            if name not in evaluation.values:
                self.known[name] = self.entry(evaluation.plan.nodes[name])

    def name(self, name: str) -> set[str]:
        return self.known.get(name, set())

    def union(self, parts: Iterable[set[str]]) -> set[str]:
        return set().union(*parts)

    def choice(
        self, test: Expr, if_true: Callable[[], set[str]], if_false: Callable[[], set[str]]
    ) -> set[str]:
        holds = self.evaluation.value_of(test)
        if holds is None:
            return self.either_way(if_true(), if_false())
        return if_true() if holds else if_false()

    def input(self, node: Input) -> set[str]:
        return {node.name} if self.evaluation.is_missing(node.name) else self.formula(node.formula)

    def branch(self, step: Step) -> set[str]:
        taken = self.evaluation.branch_taken(step)
        branches = [taken] if taken else step.branches
        return self.either_way(*(self.formula(branch.expr) for branch in branches))

    def equation(self, step: Step) -> set[str]:
        return self.formulas(step.equation or ())


def missing_inputs(verdicts: Sequence[Verdict], case: Case) -> InputError:
    """One error that names every input that any of the provisions lacks."""
    needed, possible = (_described(verdicts, certain) for certain in (True, False))
    if any(BASIS in verdict.missing for verdict in verdicts):
        needed = {"loads": "  loads: what the loads are (service or factored)"} | needed
    lines = [f"{len(needed)} inputs are missing:" if len(needed) > 1 else "An input is missing:"]
    lines += [f"  {key}: {text}" for key, text in needed.items()]
    if perhaps := [f"  {key}: {text}" for key, text in possible.items() if key not in needed]:
        lines += ["Depending on those values, also:", *perhaps]
    parts = [
        InputError(f"{key} is missing: {text}.", kind="missing", name=key, detail=text)
        for key, text in needed.items()
    ]
    if case.section and (outdated := [key for key in case.section.outdated if key in possible]):
        lines.append(
            f"A dimension differs from {case.section.name}, "
            f"so the catalog's {listed(outdated)} cannot be used."
        )
        parts.append(InputError(lines[-1]))
    return InputError("\n".join(lines), kind="missing", parts=parts)


def _described(verdicts: Sequence[Verdict], certain: bool) -> dict[str, str]:
    lines: dict[str, str] = {}
    for verdict in verdicts:
        lacking = all_missing(verdict, certain)
        for node in verdict.plan.inputs.values():
            if node.name in lacking:
                key = node.key or node.name
                lines.setdefault(key, _describe(node, verdict.plan))
    return lines


def _describe(node: Input, plan: Plan) -> str:
    if node.about.scope:
        place = plan.uses[node.about.scope].about.place
        return f"the 'use' at {place} must pass it in 'with'"
    kind = node.type.describe() + (f", such as {node.unit.text}" if node.unit.text else "")
    return f"{node.about.title} ({kind})" if node.about.title else kind
