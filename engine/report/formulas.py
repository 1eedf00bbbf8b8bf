"""From an expression tree to typeset mathematics, in symbols or in numbers."""

import re
from collections.abc import Callable, Collection
from dataclasses import replace
from enum import IntEnum
from typing import NamedTuple

from clausewise.expr.tree import Apply, Compare, Expr, Given, Literal, Name
from clausewise.report.maths import (
    COMMA,
    SLASH,
    THIN,
    TIMES_TEN,
    Atom,
    Fenced,
    Fraction,
    Linked,
    Math,
    Root,
    Row,
    Scripts,
    Stressed,
    core_of,
    items_of,
    linear,
    row,
)
from clausewise.report.wording import QUANTITY_TEXT, UNIT_POWER
from clausewise.units.display import format_number

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}

_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_MINUS = Atom("−", "mark")
_TIMES = Atom("×", "product")


class Binds(IntEnum):
    """How tightly a term holds together. One that binds less than its place needs brackets."""

    OR = 1
    AND = 2
    NOT = 3
    RELATION = 4
    SUM = 5
    SIGN = 6
    PRODUCT = 7
    QUANTITY = 8
    POWER = 9
    ATOM = 10


class Operand(NamedTuple):
    math: Math
    binds: Binds

    def within(self, weakest: int) -> Math:
        return self.math if self.binds >= weakest else Fenced(self.math)


def quantity(shown: str) -> Operand:
    """A value as a view shows it: a number with any unit, or a word."""
    if not (found := QUANTITY_TEXT.fullmatch(shown)):
        return Operand(Atom(shown, "word"), Binds.ATOM)
    sign, digits, exponent, unit = found.groups()
    parts: list[Math] = [Atom(digits, "number")]
    if exponent:
        parts += [TIMES_TEN, Scripts(Atom("10", "number"), None, quantity(exponent).math)]
    if unit:
        parts += [THIN, *_unit(unit)]
    if sign:
        return Operand(row(_MINUS, *parts), Binds.SIGN)
    return Operand(row(*parts), Binds.ATOM if len(parts) == 1 else Binds.QUANTITY)


def _unit(text: str) -> list[Math]:
    *powered, last = UNIT_POWER.split(text.replace("*", "·"))
    parts: list[Math] = [
        Scripts(Atom(name, "word"), None, quantity(power).math)
        for name, power in zip(powered[::2], powered[1::2], strict=True)
    ]
    return [*parts, Atom(last, "word")] if last else parts


def literal(node: Literal) -> Operand:
    if isinstance(node.value, bool):
        return quantity("yes" if node.value else "no")
    if isinstance(node.value, str):
        return Operand(Atom(node.value, "word"), Binds.ATOM)
    if node.label == "pi":
        return Operand(Atom("π", "variable"), Binds.ATOM)
    return quantity(f"{format_number(node.value, 15)} {node.unit.text}".rstrip())


def symbol_term(symbol: Math) -> Operand:
    """A symbol such as `KL/r` is bracketed wherever its parts could be misread."""
    body, core = symbol.body if isinstance(symbol, Linked) else symbol, core_of(symbol)
    if isinstance(core, Row | Atom) and re.search(r"[-+−/⋅×±]", linear(core)):
        return Operand(symbol, Binds.SUM)
    if isinstance(core, Row):
        return Operand(symbol, Binds.QUANTITY)
    raised = isinstance(body, Fraction | Root) or (isinstance(body, Scripts) and body.above)
    return Operand(symbol, Binds.POWER if raised else Binds.ATOM)


class Typesetter(NamedTuple):
    """`name` gives what stands for a name. Fractions are `stacked`, or else take a slash."""

    name: Callable[[Name], Operand]
    governs: Collection[tuple[Apply, Expr]] = ()
    stacked: bool = True

    def __call__(self, expr: Expr) -> Math:
        return self.term(expr).math

    def term(self, expr: Expr) -> Operand:
        match expr:
            case Literal():
                return literal(expr)
            case Name():
                return self.name(expr)
            case Given(name):
                return Operand(row(Atom("given", "word"), Fenced(Atom(name, "word"))), Binds.POWER)
            case Compare(relations, terms):
                parts = [self.term(terms[0]).within(Binds.SUM)]
                for relation, term in zip(relations, terms[1:], strict=True):
                    parts += [Atom(RELATIONS[relation], "relation")]
                    parts += [self.term(term).within(Binds.SUM)]
                return Operand(row(*parts), Binds.RELATION)
            case Apply("^", (base, exponent)):
                above = self._replace(stacked=False)(exponent)
                raised = self.term(base).within(Binds.ATOM)
                return Operand(_power(raised, above, isinstance(exponent, Literal)), Binds.POWER)
            case Apply("/", (top, bottom)) if self.stacked:
                # A fraction within a fraction would be too small to check.
                flat = self._replace(stacked=False)
                return Operand(Fraction(flat(top), flat(bottom)), Binds.POWER)
            case Apply(operator, arguments):
                terms_set = [self.term(argument) for argument in arguments]
                return self._operation(operator, terms_set) or self._call(expr, terms_set)
        raise TypeError(expr)

    def _operation(self, operator: str, terms: list[Operand]) -> Operand | None:
        left, right = terms[0], terms[-1]
        match operator:
            case "neg":
                return Operand(row(_MINUS, left.within(Binds.PRODUCT)), Binds.SIGN)
            case "not":
                return Operand(row(Atom("not", "word"), THIN, left.within(Binds.SUM)), Binds.NOT)
            case "and" | "or":
                binds = Binds[operator.upper()]
                joint = Atom(operator, "logic")
                first = left.math if left.binds == binds else left.within(Binds.AND)
                return Operand(row(first, joint, right.within(Binds.NOT)), binds)
            case "+" | "-":
                sign = Atom(operator.replace("-", "−"), "sum")
                return Operand(row(left.within(Binds.SUM), sign, _after(right)), Binds.SUM)
            case "*":
                first, second = left.within(Binds.SIGN), _after(right)
                joint = THIN if _reads_as_product(first, second) else _TIMES
                return Operand(row(first, joint, second), min(Binds.PRODUCT, _sign_of(left)))
            case "/":
                top = left.math if left.binds == Binds.SIGN else left.within(Binds.PRODUCT)
                bottom = right.within(Binds.POWER)
                return Operand(row(top, SLASH, bottom), min(Binds.PRODUCT, _sign_of(left)))
        return None

    def _call(self, call: Apply, terms: list[Operand]) -> Operand:
        if call.operator == "sqrt":
            return Operand(Root(terms[0].math), Binds.POWER)
        if fences := _FENCES.get(call.operator):
            return Operand(Fenced(terms[0].math, fences[0], fences[1]), Binds.ATOM)
        shown = [term.math for term in terms]
        for governed, term in self.governs:
            if governed == call:
                index = call.arguments.index(term)
                shown[index] = Stressed(shown[index], "governs")
        listed = [part for each in shown for part in (COMMA, each)][1:]
        return Operand(row(Atom(call.operator, "word"), Fenced(row(*listed))), Binds.QUANTITY)


def _power(base: Math, exponent: Math, is_constant: bool) -> Math:
    """A constant joins the symbol itself, to stand over its subscript."""
    if is_constant and isinstance(base, Linked):
        return replace(base, body=_power(base.body, exponent, is_constant))
    if isinstance(base, Scripts) and not base.above:
        return replace(base, above=exponent)
    return Scripts(base, None, exponent)


def _after(term: Operand) -> Math:
    """What follows an operator: a sum or a negative needs brackets there."""
    return term.within(Binds.PRODUCT)


def _sign_of(left: Operand) -> Binds:
    return Binds.SIGN if left.binds == Binds.SIGN else Binds.ATOM


def _reads_as_product(first: Math, second: Math) -> bool:
    """Whether two factors may stand side by side with no sign, as in `2 t` but not `2 3`."""
    before = items_of(first)
    if SLASH in before or (len(before) > 1 and _edge(before[-2]) == "word"):
        return False
    left, right = _edge(before[-1]), _edge(items_of(second)[0])
    return left in ("variable", "number", "box") and right in ("variable", "box")


def _edge(node: Math) -> str:
    node = core_of(node)
    if isinstance(node, Atom):
        return node.role
    return "box" if isinstance(node, Root | Fenced) else "other"
