"""An expression tree as the text of a spreadsheet formula, with the engine's meaning."""

import re
from collections.abc import Callable
from functools import reduce

from clausewise.plugin_api import (
    Apply,
    Compare,
    Expr,
    Given,
    Literal,
    Name,
    Unit,
    fork_of,
    names_in,
    walk,
)

from .terms import constant

TOLERANCE_NAME = "tol"

_RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
_NEVER_FAIL = {"+", "-", "*", "neg", "abs", "min", "max", "and", "or", "not"}

# A formula's text, and how tightly it binds.
Part = tuple[str, int]


def _within(part: Part, weakest: int) -> str:
    return part[0] if part[1] >= weakest else f"({part[0]})"


def _number(text: str) -> float | None:
    return float(text) if re.fullmatch(r"-?[\d.]+(E[-+]\d+)?", text) else None


def comparison(left: Part, relation: str, right: Part) -> str:
    """Numbers within the tolerance of each other are equal."""
    a, b, fixed = _within(left, _SUM), _within(right, _SUM), _number(right[0])
    if fixed == 0:
        return f"{a}{relation.replace('==', '=').replace('!=', '<>')}0"
    if relation in ("==", "!="):
        gap = f"ABS({a}-{_within(right, _PRODUCT)})"
        size = b if fixed and fixed > 0 else f"ABS({b})"
        return f"{gap}{'<=' if relation == '==' else '>'}{TOLERANCE_NAME}*{size}"
    sign = "+" if relation in (">", "<=") else "-"
    if fixed and fixed > 0:
        return f"{a}{relation}{b}*(1{sign}{TOLERANCE_NAME})"
    return f"{a}{relation}{b}{sign}{TOLERANCE_NAME}*ABS({b})"


def compare_with(text: str, relation: str, number: float) -> str:
    return comparison((text, _PRODUCT), relation, (constant(number).text, _ATOM))


def as_conjunction(chain: Compare) -> Expr:
    links: list[Expr] = [*chain.links()]
    return reduce(lambda first, second: Apply("and", (first, second)), links)


def surely_read(expr: Expr) -> set[str]:
    """The names that are read whichever way the tests go."""
    if isinstance(expr, Name):
        return {expr.name}
    fork = fork_of(expr)
    operands = [fork.test] if fork else expr.operands
    return set().union(*map(surely_read, operands))


class Translator:
    """`cell` gives the text for a name, a `given` or a call of a plugin's function.

    `factor` gives a unit's size in the working units, or "" where that is 1.
    """

    def __init__(
        self,
        cell: Callable[[Expr], str],
        factor: Callable[[Unit], str],
        is_number: Callable[[Expr], bool],
    ) -> None:
        self._cell, self._factor, self._is_number = cell, factor, is_number

    def text(self, expr: Expr, unit: Unit | None = None) -> str:
        """With `unit`, the expression gives a plain number in that unit."""
        part = self._part(expr)
        return (self._scaled(part, "*", unit) if unit else part)[0]

    def _scaled(self, part: Part, operator: str, unit: Unit) -> Part:
        factor = self._factor(unit)
        return (f"{_within(part, _PRODUCT)}{operator}{factor}", _PRODUCT) if factor else part

    def _part(self, expr: Expr) -> Part:
        match expr:
            case Literal(value, unit, label):
                text = "PI()" if label == "pi" else constant(value).text
                return self._scaled((text, _SUM if text[0] == "-" else _ATOM), "*", unit)
            case Name(_, unit) if unit:
                return self._scaled((self._cell(expr), _ATOM), "/", unit)
            case Name() | Given():
                return self._cell(expr), _ATOM
            case Compare((relation,), (left, right)):
                return self._comparison(left, relation, right)
            case Compare():
                return self._part(as_conjunction(expr))
            case Apply():
                return (self._cell(expr), _ATOM) if expr.function else self._application(expr)
        raise TypeError(expr)

    def _comparison(self, left: Expr, relation: str, right: Expr) -> Part:
        first, second = self._part(left), self._part(right)
        if self._is_number(left):
            return comparison(first, relation, second), _RELATION
        # A spreadsheet's own = takes 'a' for 'A'.
        same = f"EXACT({first[0]},{second[0]})"
        return same if relation == "==" else f"NOT({same})", _ATOM

    def _application(self, expr: Apply) -> Part:
        operator, parts = expr.operator, [self._part(each) for each in expr.arguments]
        first, last = parts[0], parts[-1]
        if binding := _BINDING.get(operator):
            return f"{_within(first, binding)}{operator}{_within(last, binding + 1)}", binding
        match operator:
            case "neg":  # a spreadsheet reads -x^2 as (-x)^2
                return "-" + _within(first, _ATOM), _SUM
            case "^":
                return _power(expr, first, last), _POWER
            case "and" if _may_fail_alone(expr):
                return f"IF({first[0]},{last[0]},FALSE)", _ATOM
            case "or" if _may_fail_alone(expr):
                return f"IF({first[0]},TRUE,{last[0]})", _ATOM
            case "atan2":
                y, x = _within(first, _SUM), _within(last, _SUM)
                return f"IF(AND({x}=0,{y}=0),0,ATAN2({x},{y}))", _ATOM
            case "floor":
                return _floor(first), _ATOM
            case "ceil":
                return "-" + _floor(("-" + _within(first, _ATOM), _SUM)), _SUM
            case "mod":
                return _remainder(first, last), _ATOM
        return f"{operator.upper()}({','.join(text for text, _ in parts)})", _ATOM


def _may_fail_alone(expr: Apply) -> bool:
    """AND and OR evaluate both sides, which is right only if the second then has a value."""
    first, second = expr.arguments
    operators = {node.operator for node in walk(second) if isinstance(node, Apply)}
    return not (operators <= _NEVER_FAIL and set(names_in(second)) <= surely_read(first))


def _power(expr: Apply, base: Part, exponent: Part) -> str:
    """A spreadsheet gives the odd roots of a negative number, which the engine refuses."""
    x, n, fixed = _within(base, _ATOM), _within(exponent, _ATOM), _number(exponent[0])
    is_magnitude = getattr(expr.arguments[0], "operator", "") in ("abs", "sqrt")
    if is_magnitude or (_number(base[0]) or 0) > 0 or (fixed is not None and fixed * 4 % 1 == 0):
        return f"{x}^{n}"
    return f"IF(AND({x}<0,MOD({n},1)>0),NA(),{x})^{n}"


def _floor(part: Part) -> str:
    """A value within the tolerance of a whole number counts as that number."""
    x = _within(part, _SUM)
    return f"INT({x}+MIN({TOLERANCE_NAME}*ABS({x}),0.5))"


def _remainder(value: Part, divisor: Part) -> str:
    quotient = f"{_within(value, _PRODUCT)}/{_within(divisor, _POWER)}", _PRODUCT
    whole = f"{_within(divisor, _PRODUCT)}*{_floor(quotient)}"
    exact = comparison(value, "==", (whole, _PRODUCT))
    return f"IF({exact},0,{_within(value, _SUM)}-{whole})"
