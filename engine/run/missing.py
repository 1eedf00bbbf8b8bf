"""Naming every missing input at once, also behind a test that cannot be decided yet."""

from clausewise.expr.tree import Apply, Expr, Name
from clausewise.link.plan import Check, Input, Limit, Node
from clausewise.run.verdict import Verdict


def all_missing(verdict: Verdict) -> set[str]:
    """The inputs that were read and missing, and those needed whichever way the open tests go."""
    evaluation, plan = verdict.evaluation, verdict.plan
    needs: dict[str, set[str]] = {}

    def of_any(parts: list[Expr | None]) -> set[str]:
        return set().union(*(of_expression(part) for part in parts if part))

    def of_every(parts: list[Expr]) -> set[str]:
        return set.intersection(*map(of_expression, parts))

    def of_expression(expr: Expr) -> set[str]:
        if isinstance(expr, Name):
            return needs.get(expr.name, set())
        read = evaluation.operands_read(expr)
        undecided = isinstance(expr, Apply) and expr.operator == "if" and len(read) == 1
        return of_any([*read]) | (of_every([*expr.operands[1:]]) if undecided else set())

    def of_entry(entry: Node | Limit | Check) -> set[str]:
        if isinstance(entry, Input):
            return {entry.name} if evaluation.is_missing(entry.name) else of_any([entry.formula])
        if entry.condition and not evaluation.value_of(entry.condition):
            return of_expression(entry.condition)
        if isinstance(entry, Limit | Check) or entry.equation:
            return of_any([*entry.formulas()])
        taken = evaluation.branch_taken(entry)
        formulas = [branch.expr for branch in ([taken] if taken else entry.branches)]
        return of_any([branch.when for branch in entry.branches]) | of_every(formulas)

    for name in plan.order:
        if name not in evaluation.values:
            needs[name] = of_entry(plan.nodes[name])
    return set(verdict.missing).union(*(of_entry(entry) for entry, _ in verdict.failed))
