"""Which amendments have a hand in a check, a limit or a step."""

from collections.abc import Iterable, Iterator, Sequence

from clausewise.expr.tree import Expr, Name, names_in
from clausewise.link.plan import About, Plan
from clausewise.result.trace import Fact, StepLine, Trace, Working, cite


def amending_files(plan: Plan) -> set[str]:
    own = {each.id for each in plan.amendments}
    return own | {each.id for each in plan.documents if each.source.status == "amendment"}


def amending_clauses(plan: Plan, trace: Trace, name: str) -> list[str]:
    """The citations of the amendments' steps on which a check, limit or step rests in this case.

    A cap that is not reached, as in `min(base.Fa, cap)`, has no hand in it.
    """
    rule = plan.checks.get(name) or plan.limits.get(name) or plan.nodes.get(name)
    amending = amending_files(plan)
    if rule is None or not amending:
        return []
    found = (
        cite(about.document, clause) or about.document
        for about, clause in _rested_on(plan, trace, rule.name)
        if about.file in amending and about.document not in ("", rule.about.document)
    )
    return list(dict.fromkeys(found))


def as_amended(citation: str, amendments: Sequence[str]) -> str:
    return f"{citation}, as amended by {'; '.join(amendments)}" if amendments else citation


def _rested_on(plan: Plan, trace: Trace, rule: str) -> Iterator[tuple[About, str]]:
    """Each step and `use` that leads to a rule, the nearest first, with its clause."""
    lines = {x.step.name if isinstance(x, StepLine) else x.input.name: x for x in trace.lines}
    waiting = [rule] if rule in plan.nodes else []
    waiting += [name for x in trace.checks if x.check.name == rule for name in _names(x.working)]
    waiting += [name for x in trace.limits if x.limit.name == rule for name in _compared(x.facts)]
    while waiting:
        line = lines.pop(waiting.pop(0), None)
        if line is None or line.working is None:
            continue
        formula = _governing_terms(line.working)
        if isinstance(formula, Name) and "base" in formula.name.split("."):
            waiting.append(formula.name)
            continue
        waiting += _names(line.working)
        if isinstance(line, StepLine):
            yield line.step.about, line.clause
            scope = line.step.about.scope
            while scope:
                yield plan.uses[scope].about, plan.uses[scope].about.clause
                scope = plan.uses[scope].about.scope


def _names(working: Working) -> list[str]:
    return [*names_in(_governing_terms(working)), *_compared(working.facts)]


def _compared(facts: Iterable[Fact]) -> list[str]:
    return names_in(*(side for fact in facts for side in (fact.left, fact.right)))


def _governing_terms(working: Working) -> Expr:
    """The formula with each `min` and `max` replaced by the term that decided it."""
    terms: dict[Expr, Expr] = {each.call: each.term for each in working.governs}

    def decided(expr: Expr) -> Expr:
        if expr in terms:
            return decided(terms[expr])
        return expr.rebuilt(tuple(map(decided, expr.operands)))

    return decided(working.formula)
