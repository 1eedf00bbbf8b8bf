"""Text to tree, by precedence climbing."""

import math
import re
from functools import lru_cache
from typing import NamedTuple, NoReturn

from clausewise.errors import InputError, ProvisionError, quoted
from clausewise.expr.tree import OPPOSITE, Apply, Compare, Expr, Given, Literal, Name
from clausewise.units.table import NO_UNIT, read_unit

MAX_LENGTH = 4000
MAX_DEPTH = 100

NAME = r"[^\W\d]\w*"
OR, AND, NOT, RELATION, SUM, PRODUCT, SIGN, POWER, ATOM = range(1, 10)
PRECEDENCE = {
    "or": OR,
    "and": AND,
    **dict.fromkeys(OPPOSITE, RELATION),
    "+": SUM,
    "-": SUM,
    "*": PRODUCT,
    "/": PRODUCT,
    "^": POWER,
}

_TOKEN = re.compile(
    r"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"(?:\s*\[(?P<unit>[^\]]*)\])?"
    rf"|(?P<name>{NAME}(?:\.{NAME})*)"
    r"|(?P<word>'[^']*'|\"[^\"]*\")"
    r"|(?P<mark>\*\*|[<>=!]=|[-+*/^<>(),]))"
)
_TYPESET = str.maketrans(
    {"\u2018": "'", "\u2019": "'", "\u201c": '"', "\u201d": '"', "\u2212": "-", "\u00d7": "*"}
    | {"\u2013": "-", "\u00b7": "*", "≤": "<=", "≥": ">=", "≠": "!="}
)
_HINTS = {
    "=": " Write == to compare.",
    "&": " Write 'and'.",
    "|": " Write 'or', or abs(...).",
    "[": " Group with round brackets; square ones hold a unit, as in 29000[ksi].",
    "'": " A quote is not closed.",
}


class _Token(NamedTuple):
    kind: str
    text: str
    unit: str | None = None


@lru_cache(maxsize=4096)
def parse(text: str) -> Expr:
    """Read an expression. Its names are not looked up yet."""
    if len(text) > MAX_LENGTH:
        raise ProvisionError(
            f"the formula has {len(text)} characters; the limit is {MAX_LENGTH}. "
            "Split it into steps."
        )
    parser = _Parser(text.translate(_TYPESET).strip())
    tree, _ = parser.expression(OR, 0)
    if parser.peek().kind != "end":
        parser.unexpected()
    return tree


class _Parser:
    """Each rule returns a tree and its height, so that a long chain counts as deep too."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = self._split()
        self.position = 0

    def _split(self) -> list[_Token]:
        tokens, start = [], 0
        while start < len(self.text):
            found = _TOKEN.match(self.text, start)
            if not found:
                character = self.text[start:].lstrip()[0]
                self.fail(f"{character!r} has no meaning here.{_HINTS.get(character, '')}")
            kind = next(each for each in ("number", "name", "word", "mark") if found[each])
            text = "^" if found[kind] == "**" else found[kind]
            if kind == "name" and text in ("and", "or", "not"):
                kind = "mark"
            elif kind == "name" and re.search("[⁰¹²³⁴-⁹]", text):
                self.fail("write a power with ^, as in t^2.")
            tokens.append(_Token(kind, text, found["unit"]))
            start = found.end()
        return [*tokens, _Token("end", "")]

    def fail(self, cause: str) -> NoReturn:
        raise ProvisionError(f"cannot read the formula {quoted(self.text)}: {cause}")

    def unexpected(self) -> NoReturn:
        token, before = self.peek(), self.tokens[self.position - 1]
        if token.kind == "end":
            self.fail("it ends too soon." if self.text else "it is empty.")
        if (token.kind != "mark" or token.text == "(") and before.kind == "number":
            self.fail(
                f"an operator is missing before {quoted(token.text)}. "
                "Write a product as 2 * t, and a quantity as 29000[ksi]."
            )
        if token.text == "," and before.kind == "number":
            self.fail("write decimals with a point, and no comma between thousands.")
        self.fail(f"{quoted(token.text)} is not expected there.")

    def peek(self) -> _Token:
        return self.tokens[self.position]

    def take(self, mark: str) -> bool:
        taken = self.peek()[:2] == ("mark", mark)
        self.position += taken
        return taken

    def close(self) -> None:
        if self.peek().kind == "end":
            self.fail(
                "a bracket is not closed. Inside YAML's {...} or [...], "
                "a formula with a comma must be in quotes."
            )
        if not self.take(")"):
            self.unexpected()

    def limit(self, depth: int) -> int:
        if depth > MAX_DEPTH:
            self.fail(f"it is nested or chained more than {MAX_DEPTH} deep. Split it into steps.")
        return depth

    def expression(self, weakest: int, depth: int) -> tuple[Expr, int]:
        left, height = self.operand(weakest, self.limit(depth))
        chained = False
        while self.peek().kind == "mark" and PRECEDENCE.get(self.peek().text, 0) >= weakest:
            operator = self.peek().text
            precedence = PRECEDENCE[operator]
            self.position += 1
            right, right_height = self.expression(
                SIGN if operator == "^" else precedence + 1, depth + 1
            )
            height = self.limit(max(height, right_height) + 1)
            if precedence != RELATION:
                left = Apply(operator, (left, right))
            elif chained and isinstance(left, Compare):
                left = Compare((*left.relations, operator), (*left.terms, right))
            else:
                left = Compare((operator,), (left, right))
            chained = precedence == RELATION
        return left, height

    def operand(self, weakest: int, depth: int) -> tuple[Expr, int]:
        if weakest <= NOT and self.take("not"):
            inner, height = self.expression(NOT, depth + 1)
            return Apply("not", (inner,)), height + 1
        if self.take("-"):
            inner, height = self.expression(SIGN, depth + 1)
            if isinstance(inner, Literal) and inner.unit.dimension.is_temperature:
                return Literal(0.0 - float(inner.value), inner.unit), height
            return Apply("neg", (inner,)), height + 1
        if self.take("+"):
            return self.expression(SIGN, depth + 1)
        if self.take("("):
            bracketed = self.expression(OR, depth + 1)
            self.close()
            return bracketed
        token = self.peek()
        if token.kind in ("mark", "end"):
            self.unexpected()
        self.position += 1
        if token.kind == "number":
            return self.number(token), 1
        if token.kind == "word":
            return Literal(token.text[1:-1]), 1
        if self.take("("):
            return self.call(token.text, depth)
        return Literal(math.pi, label="pi") if token.text == "pi" else Name(token.text), 1

    def number(self, token: _Token) -> Literal:
        try:
            unit = read_unit(token.unit) if token.unit is not None else NO_UNIT
        except InputError as error:
            self.fail(error.reason)
        if not math.isfinite(float(token.text) * unit.scale):
            self.fail(f"{quoted(token.text)} is too large.")
        return Literal(float(token.text), unit)

    def call(self, name: str, depth: int) -> tuple[Expr, int]:
        parsed = [self.expression(OR, depth + 1)]
        while self.take(","):
            parsed.append(self.expression(OR, depth + 1))
        self.close()
        arguments = tuple(argument for argument, _ in parsed)
        if name == "neg":
            self.fail("there is no function 'neg'.")
        if name != "given":
            return Apply(name, arguments), self.limit(max(height for _, height in parsed) + 1)
        if len(arguments) > 1 or not isinstance(arguments[0], Name):
            self.fail("given(...) takes the name of one input.")
        return Given(arguments[0].name), 1
