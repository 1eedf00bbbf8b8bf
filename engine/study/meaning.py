"""What an entry of a plan means, in a form that is equal however the entry was written."""

from collections.abc import Hashable

from clausewise.expr.tree import Apply, Compare, Expr, Given, Literal, Name
from clausewise.link.plan import Check, Input, Limit, Step, Use

Entry = Input | Step | Use | Limit | Check

_ASSOCIATIVE = ("+", "*", "and", "or", "min", "max")
_MIRRORED = {">": "<", ">=": "<="}


def meaning(entry: Entry, prefix: str = "") -> Hashable:
    """Titles, notes, messages and clauses do not count. Names are taken without `prefix`."""

    def of(expr: Expr | None) -> str:
        return _normal(expr, prefix) if expr else ""

    match entry:
        case Input():
            bounds = frozenset((each.relation, _number(each.value)) for each in entry.bounds)
            choices, dimension = frozenset(entry.choices), entry.unit.dimension
            return "input", of(entry.formula), bounds, choices, entry.load, dimension
        case Step():
            branches = frozenset((of(each.when), of(each.expr)) for each in entry.branches)
            terms = [*map(of, entry.equation or ())]
            equation = frozenset(terms[:2]), tuple(terms[2:])
            return "step", of(entry.when), branches, equation, _number(entry.scale)
        case Use():
            return "use", of(entry.when)
        case Limit():
            return "limit", of(entry.when), of(entry.require), entry.otherwise
    return "check", of(entry.when), of(entry.ratio)


def branch_clauses(entry: Entry) -> Hashable:
    """Which clause each branch cites."""
    branches = entry.branches if isinstance(entry, Step) else ()
    return frozenset(
        (_normal(each.when, "") if each.when else "", each.clause or entry.about.clause)
        for each in branches
    )


def _number(value: float) -> str:
    return f"{value + 0.0:.12g}"


def _normal(expr: Expr, prefix: str) -> str:
    match expr:
        case Literal(value, unit) if isinstance(value, float):
            return f"{_number(value * unit.scale)}{tuple(unit.dimension) if value else ''}"
        case Literal(value):
            return repr(value)
        case Name(name, unit):
            return name.removeprefix(prefix) + (f"/{_number(unit.scale)}" if unit else "")
        case Given(name):
            return f"given({name})"
        case Compare((relation,), terms):
            sides = [_normal(term, prefix) for term in terms]
            sides = sorted(sides) if relation in ("==", "!=") else sides
            left, right = sides[::-1] if relation in _MIRRORED else sides
            return f"({left} {_MIRRORED.get(relation, relation)} {right})"
    operator = expr.operator if isinstance(expr, Apply) else "and"
    if operator not in _ASSOCIATIVE:
        return f"{operator}({', '.join(_normal(each, prefix) for each in expr.operands)})"
    return f"{operator}({', '.join(sorted(_normal(e, prefix) for e in _terms(expr, operator)))})"


def _terms(expr: Expr, operator: str) -> list[Expr]:
    if isinstance(expr, Compare) and operator == "and":
        return [*expr.links()]
    if isinstance(expr, Apply) and expr.operator == operator:
        return [term for operand in expr.operands for term in _terms(operand, operator)]
    return [expr]
