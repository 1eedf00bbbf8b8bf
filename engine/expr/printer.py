"""Tree to text, in the syntax that the parser reads."""

from clausewise.expr.parser import ATOM, NOT, POWER, PRECEDENCE, PRODUCT, RELATION, SIGN
from clausewise.expr.tree import Apply, Compare, Expr, Given, Literal, Name
from clausewise.units.display import format_number


def precedence(expr: Expr) -> int:
    """How tightly a node binds; an operand that binds less than its place needs brackets."""
    if isinstance(expr, Compare):
        return RELATION
    if isinstance(expr, Apply):
        return {"neg": SIGN, "not": NOT}.get(expr.operator) or PRECEDENCE.get(expr.operator, ATOM)
    if isinstance(expr, Literal) and isinstance(expr.value, float) and expr.value < 0:
        return SIGN
    return ATOM


def format_expression(expr: Expr) -> str:
    match expr:
        case Literal():
            return _literal(expr)
        case Name(name):
            return name
        case Given(name):
            return f"given({name})"
        case Compare(relations, terms):
            first, *rest = (_operand(term, RELATION + 1) for term in terms)
            return first + "".join(f" {a} {b}" for a, b in zip(relations, rest, strict=True))
        case Apply("neg", (inner,)):
            return "-" + _operand(inner, POWER)
        case Apply("not", (inner,)):
            return "not " + _operand(inner, RELATION + 1)
        case Apply("^", (base, exponent)):
            return f"{_operand(base, ATOM)}^{_operand(exponent, ATOM)}"
        case Apply(operator, (left, right)) if operator in PRECEDENCE:
            own = PRECEDENCE[operator]
            after = POWER if precedence(right) == SIGN else own + 1
            gap = "" if own == PRODUCT else " "
            return f"{_operand(left, own)}{gap}{operator}{gap}{_operand(right, after)}"
        case Apply(operator, arguments):
            return f"{operator}({', '.join(map(format_expression, arguments))})"
    raise TypeError(expr)


def _operand(expr: Expr, weakest: int) -> str:
    text = format_expression(expr)
    return text if precedence(expr) >= weakest else f"({text})"


def _literal(literal: Literal) -> str:
    value = literal.value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return f'"{value}"' if "'" in value else f"'{value}'"
    number = literal.label or format_number(value, 15)
    return f"{number}[{literal.unit.text}]" if literal.unit.text else number
