"""The rows of the limits and the checks."""

from clausewise.plugin_api import RELATIONS, Check, Limit

from .faults import FaultCode
from .formulas import compare_with
from .rows import CalculationRow
from .terms import ZERO, Term, choose, constant, equals, first_of

_KINDS = {
    "invalid": FaultCode.INVALID,
    "out-of-scope": FaultCode.OUT_OF_SCOPE,
    "fail": FaultCode.FAIL,
}


def compared(cell: Term, relation: str, number: float) -> Term:
    """For a cell that holds a number wherever this is asked."""
    holds = isinstance(cell.value, float) and RELATIONS[relation](cell.value, number)
    return Term(compare_with(cell.text, relation, number), holds)


def add_limit(limit: Limit, row: CalculationRow) -> Term:
    """Gives whether the limit is broken."""
    row.describe(limit.about, limit.about.title or limit.message)
    row.show_formula(row.printed(limit.require), limit.when)
    row.test(limit.condition)
    row.compute(row.ledger.lacks(limit.require), row.ledger.formula(limit.require), "truth")
    broken = equals(row.value, False)
    outcome = constant(f"BROKEN: {limit.otherwise.replace('-', ' ')}")
    row.conclude(state=choose(broken, outcome, constant("holds")))
    kind = _KINDS.get(limit.otherwise)
    row.count(
        first_of((broken, row.own(kind) if kind else ZERO), (row.absent, ZERO), otherwise=row.fault)
    )
    return broken


def add_check(check: Check, row: CalculationRow, rated: Term) -> None:
    """With no verdict to give, only the capacity is looked at."""
    ledger = row.ledger
    row.describe(check.about)
    row.show_formula(row.printed(check.ratio), check.when)
    row.test(check.when)
    row.compute(ledger.lacks(check.ratio), ledger.formula(check.ratio), "ratio")
    spent = ZERO
    for word, expr in (("demand", check.demand), ("capacity", check.capacity)):
        if expr is None:
            continue
        part = CalculationRow(row.sheet, ledger, f"{row.label}, {word}")
        part.describe(check.about, word.capitalize(), minor=True)
        part.show_formula(part.printed(expr))
        part.test(None, row.applies)
        part.compute(ledger.lacks(expr), ledger.formula(expr), "quiet")
        part.show_units(ledger.unit_of(expr))
        part.conclude()
        if word == "capacity":
            spent = choose(compared(part.value, "<=", 0), row.own(FaultCode.ERROR), ZERO)
            spent = choose(part.fault, ZERO, spent)
    refusal = choose(compared(row.value, "<", 0), row.own(FaultCode.ERROR), spent)
    verdict = choose(compared(row.value, ">", 1), constant("OVER"), constant("within capacity"))
    row.conclude(refusal, choose(rated, verdict, constant("no load")))
    row.count(choose(rated, choose(row.absent, ZERO, row.fault), spent))
