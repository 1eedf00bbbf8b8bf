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
            terms = [of(term) for term in entry.equation or ()]
            # The two sides of an equation may be swapped, but not the ends of its bracket.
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
    return f"{value + 0.0:.12g}"  # adding zero turns -0 into 0


def _normal(expr: Expr, prefix: str) -> str:
    """A formula as text, in SI, with its terms sorted wherever their order does not matter."""
    match expr:
        case Literal(value, unit) if isinstance(value, float):
            if value == 0:
                return "0"  # zero fits any dimension
            return f"{_number(value * unit.scale)}{tuple(unit.dimension)}"
        case Literal(value):
            return repr(value)
        case Name(name, unit):
            return name.removeprefix(prefix) + (f"/{_number(unit.scale)}" if unit else "")
        case Given(name):
            return f"given({name})"
        case Compare((relation,), terms):
            left, right = (_normal(term, prefix) for term in terms)
            if relation in _MIRRORED:
                return f"({right} {_MIRRORED[relation]} {left})"
            if relation in ("==", "!="):
                left, right = sorted((left, right))
            return f"({left} {relation} {right})"
    operator = expr.operator if isinstance(expr, Apply) else "and"
    if operator in _ASSOCIATIVE:
        operands = sorted(_normal(term, prefix) for term in _terms(expr, operator))
    else:
        operands = [_normal(operand, prefix) for operand in expr.operands]
    return f"{operator}({', '.join(operands)})"


def _terms(expr: Expr, operator: str) -> list[Expr]:
    if isinstance(expr, Compare) and operator == "and":
        return [*expr.links()]
    if isinstance(expr, Apply) and expr.operator == operator:
        return [term for operand in expr.operands for term in _terms(operand, operator)]
    return [expr]
