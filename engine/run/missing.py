"""Naming every missing input at once, also behind a test that cannot be decided yet."""

from collections.abc import Sequence

from clausewise.errors import InputError, listed
from clausewise.expr.tree import Apply, Expr, Name
from clausewise.link.plan import BASIS, Check, Input, Limit, Node, Plan
from clausewise.load.case import Case
from clausewise.run.verdict import Verdict


def all_missing(verdict: Verdict, certain: bool = False) -> set[str]:
    """The inputs that were read and missing, and those that wait behind an undecided test.

    With `certain`, only those that are needed whichever way such tests go.
    """
    evaluation, plan = verdict.evaluation, verdict.plan
    needs: dict[str, set[str]] = {}

    def of_any(parts: list[Expr | None]) -> set[str]:
        return set().union(*(of_expression(part) for part in parts if part))

    def of_choice(parts: list[Expr]) -> set[str]:
        return (set.intersection if certain else set.union)(*map(of_expression, parts))

    def of_expression(expr: Expr) -> set[str]:
        if isinstance(expr, Name):
            return needs.get(expr.name, set())
        read = evaluation.operands_read(expr)
        if read == expr.operands or evaluation.value_of(expr.operands[0]) is not None:
            return of_any([*read])
        if isinstance(expr, Apply) and expr.operator == "if":
            return of_any([*read]) | of_choice([*expr.operands[1:]])
        return of_any([*(read if certain else expr.operands)])

    def of_entry(entry: Node | Limit | Check) -> set[str]:
        if isinstance(entry, Input):
            return {entry.name} if evaluation.is_missing(entry.name) else of_any([entry.formula])
        exists = evaluation.value_of(entry.condition) if entry.condition else True
        if exists is False or (exists is None and certain):
            return of_any([entry.condition])
        if isinstance(entry, Limit | Check) or entry.equation:
            return of_any([*entry.formulas()])
        taken = evaluation.branch_taken(entry)
        formulas = [branch.expr for branch in ([taken] if taken else entry.branches)]
        return of_any([entry.condition, *(branch.when for branch in entry.branches)]) | of_choice(
            formulas
        )

    for name in plan.order:
        if name not in evaluation.values:
            needs[name] = of_entry(plan.nodes[name])
    return set(verdict.missing).union(*(of_entry(entry) for entry, _ in verdict.failed))


def missing_inputs(verdicts: Sequence[Verdict], case: Case) -> InputError:
    """One error that names every input that any of the provisions lacks."""
    if any(BASIS in verdict.missing for verdict in verdicts):
        reason = "Say what the loads are, with loads=service or loads=factored."
        return InputError(reason, kind="missing", name="loads")
    needed, possible = (_described(verdicts, certain) for certain in (True, False))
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
