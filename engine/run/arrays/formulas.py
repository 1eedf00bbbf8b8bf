"""Expressions as array operations, with the same meaning as for one case."""

import math
from collections.abc import Callable
from functools import lru_cache, reduce
from typing import NamedTuple

from clausewise.expr.closures import FunctionError, in_si
from clausewise.expr.functions import TOLERANCE
from clausewise.expr.tree import Apply, Compare, Expr, Function, Given, Literal, Name, Value
from clausewise.run.arrays.builder import Builder
from clausewise.run.arrays.program import Op

_LARGEST_EXPANDED_POWER = 8
_REMEMBERED_CALLS = 4096


class Decided(NamedTuple):
    """Where a condition is `true` and where `false`. A row with neither is undecided."""

    true: int
    false: int


class ArrayFormulas:
    """Every name is a number here: a truth is 1 or 0, and a choice is its index in `words`.

    What raises an error in one case gives NaN. `readable` holds the rows that have no bad cell.
    """

    def __init__(self, builder: Builder, words: list[str]) -> None:
        self.op = builder
        self.words = words
        self.readable = builder.true
        self.values: dict[str, int] = {}
        self.given: dict[str, int] = {}
        self._calls: dict[Function, Callable[..., float]] = {}

    def constant(self, value: Value) -> int:
        if isinstance(value, str) and value not in self.words:
            self.words.append(value)
        return self.op.const(float(self.words.index(value) if isinstance(value, str) else value))

    def number(self, expr: Expr) -> int:
        op = self.op
        match expr:
            case Literal(value, unit):
                return self.constant(value * unit.scale if isinstance(value, float) else value)
            case Name(name, unit):
                return op("/", self.values.get(name, op.nan), op.const(unit.scale if unit else 1.0))
            case Apply("if", (condition, yes, no)):
                return self.choose(self.test(condition), self.number(yes), self.number(no))
            case Apply(name, arguments, function) if name not in ("and", "or", "not"):
                numbers = [self.number(argument) for argument in arguments]
                return self._call(function, numbers) if function else self._apply(name, numbers)
        return self.choose(self.test(expr), op.const(1.0), op.zero)

    def choose(self, test: Decided, yes: int, no: int) -> int:
        return self.op("where", test.true, yes, self.op("where", test.false, no, self.op.nan))

    def test(self, expr: Expr | None) -> Decided:
        op = self.op
        match expr:
            case None:
                return Decided(op.true, op.false)
            case Given(name):
                given = self.given.get(name, op.false)
                return Decided(given, op("not", given))
            case Compare((relation,), (left, right)):
                return self.compare(relation, self.number(left), self.number(right))
            case Compare():
                return reduce(self._both, map(self.test, expr.links()))
            case Apply("not", (inner,)):
                return _negated(self.test(inner))
            case Apply("and", (left, right)):
                return self._both(self.test(left), self.test(right))
            case Apply("or", (left, right)):
                return _negated(self._both(_negated(self.test(left)), _negated(self.test(right))))
        value = self.number(expr)
        return Decided(op("==", value, op.const(1.0)), op("==", value, op.zero))

    def _both(self, first: Decided, second: Decided) -> Decided:
        op = self.op
        false = op("or", first.false, op("and", first.true, second.false))
        return Decided(op("and", first.true, second.true), false)

    def compare(self, relation: str, left: int, right: int) -> Decided:
        op = self.op
        if left == right and op.ranges[left].is_bounded and not op.ranges[left].nan:
            holds = relation in ("==", "<=", ">=")
            return Decided(op.const(holds), op.const(not holds))
        slack = op("*", op("abs", right), op.const(TOLERANCE))
        low, high = op("-", right, slack), op("+", right, slack)
        below = Decided(op("<", left, low), op(">=", left, low))
        above = Decided(op(">", left, high), op("<=", left, high))
        apart = Decided(op("or", below.true, above.true), op("and", below.false, above.false))
        tests = {"<": below, ">": above, "!=": apart}
        return tests.get(relation) or _negated(tests[{">=": "<", "<=": ">", "==": "!="}[relation]])

    def _apply(self, name: str, numbers: list[int]) -> int:
        op = self.op
        match name:
            case "/":
                return op("/", numbers[0], op("nonzero", numbers[1]))
            case "^":
                return self._unless_overflowing(self._power(*numbers), numbers)
            case "exp" | "sinh" | "cosh":
                return self._unless_overflowing(op(name, *numbers), numbers)
            case "ln" | "log10":
                return op(name, op("nonzero", numbers[0]))
            case "min" | "max":
                return reduce(lambda first, second: op(name, first, second), numbers)
            case "floor":
                return self._floor(numbers[0])
            case "ceil":
                return op("neg", self._floor(op("neg", numbers[0])))
            case "mod":
                whole = op("*", numbers[1], self._floor(self._apply("/", numbers)))
                apart = self.compare("!=", numbers[0], whole)
                return self.choose(apart, op("-", numbers[0], whole), op.zero)
            case "atan2":
                return op(name, *(op("+", number, op.zero) for number in numbers))
        return op(name, *numbers)

    def _unless_overflowing(self, value: int, arguments: list[int]) -> int:
        """As in `math`, where infinity is an error only if it comes from finite arguments."""
        op = self.op
        infinite = (op("==", op("abs", each), op.const(math.inf)) for each in arguments)
        return op("where", op.any(*infinite), value, op("finite", value))

    def _floor(self, value: int) -> int:
        op = self.op
        nearest = op("floor", op("+", op("finite", value), op.const(0.5)))
        below = self.compare("<", value, nearest).true
        return op("where", below, op("-", nearest, op.const(1.0)), nearest)

    def _power(self, base: int, exponent: int) -> int:
        op = self.op
        power = op.constant(exponent)
        if power in range(1, _LARGEST_EXPANDED_POWER + 1):
            half = self._power(base, op.const(power // 2)) if power > 1 else base
            square = op("*", half, half) if power > 1 else base
            return op("*", square, base) if power > 1 and power % 2 else square
        raised = op("^", base, exponent)
        # In IEEE arithmetic NaN^0 and 1^NaN are 1.
        lost = op.false if power else op("or", op("isnan", base), op("isnan", exponent))
        return op("where", lost, op.nan, raised)

    def _call(self, function: Function, numbers: list[int]) -> int:
        op = self.op
        if function not in self._calls:
            self._calls[function] = _on_floats(function, self.words)
        # A plugin is never handed a value that one case would have refused.
        arguments = (op("where", self.readable, numbers[0], op.nan), *numbers[1:])
        return op.add(Op("call", arguments, self._calls[function]))


def _negated(test: Decided) -> Decided:
    return Decided(test.false, test.true)


def _on_floats(function: Function, words: list[str]) -> Callable[..., float]:
    evaluate = in_si(function)
    is_word = [not isinstance(argument, str) for argument in function.arguments]

    @lru_cache(maxsize=_REMEMBERED_CALLS)
    def call(*row: float) -> float:
        try:
            return evaluate(*(words[int(v)] if w else v for v, w in zip(row, is_word, strict=True)))
        except FunctionError:
            return math.nan

    return call
