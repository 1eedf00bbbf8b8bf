"""Which amendments have a hand in the check or limit that governs."""

from collections.abc import Iterable, Iterator

from clausewise.expr.tree import Expr, Name, names_in
from clausewise.link.plan import About, Plan
from clausewise.result.trace import Fact, StepLine, Trace, Working, cite


def amending_clauses(plan: Plan, trace: Trace, governing: str | None) -> list[str]:
    """The citations of the amendments' steps on which the governing rule rests in this case.

    A cap that is not reached, as in `min(base.Fa, cap)`, has no hand in it.
    """
    rule = plan.checks.get(governing or "") or plan.limits.get(governing or "")
    amending = {each.id for each in plan.amendments}
    amending |= {each.id for each in plan.documents if each.source.status == "amendment"}
    if rule is None or not amending:
        return []
    found = (
        cite(about.document, clause) or about.document
        for about, clause in _rested_on(plan, trace, rule.name)
        if about.file in amending and about.document not in ("", rule.about.document)
    )
    return list(dict.fromkeys(found))


def _rested_on(plan: Plan, trace: Trace, rule: str) -> Iterator[tuple[About, str]]:
    """Each step and `use` that leads to a rule, the nearest first, with its clause."""
    lines = {x.step.name if isinstance(x, StepLine) else x.input.name: x for x in trace.lines}
    waiting = [name for x in trace.checks if x.check.name == rule for name in _names(x.working)]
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
