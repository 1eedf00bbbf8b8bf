"""Tree to a Python closure over floats. No source text is generated or run."""

import math
import operator
from collections.abc import Callable
from typing import Any

from clausewise.expr.functions import BUILTINS, RELATIONS
from clausewise.expr.tree import (
    Apply,
    Compare,
    Expr,
    Function,
    Given,
    Literal,
    Name,
    kept_with_node,
)
from clausewise.units.table import read_unit


class Values(dict[str, Any]):
    """Names to SI values. Reading a name that has no value raises KeyError."""

    given: frozenset[str] = frozenset()


class FunctionError(ArithmeticError):
    """A plugin's function gave no answer."""


Closure = Callable[[Values], Any]

# What a formula raises when it has no value.
NO_VALUE = (KeyError, ArithmeticError, ValueError)

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "not": operator.not_,
    **{name: builtin.evaluate for name, builtin in BUILTINS.items()},
}


@kept_with_node
def compile_expression(expr: Expr) -> Closure:
    match expr:
        case Literal(value, unit):
            constant = value * unit.scale if isinstance(value, float) else value
            return lambda _: constant
        case Name(name, None):
            return operator.itemgetter(name)
        case Name(name, unit) if unit:
            scale = unit.scale
            return lambda values: values[name] / scale
        case Given(name):
            return lambda values: name in values.given
        case Compare():
            return _comparison(expr)
        case Apply():
            return _application(expr)
    raise TypeError(expr)


def _comparison(expr: Compare) -> Closure:
    if len(expr.relations) > 1:
        links = [_comparison(link) for link in expr.links()]
        return lambda values: all(link(values) for link in links)
    left, right = map(compile_expression, expr.terms)
    relation = expr.relations[0]
    holds = RELATIONS[relation]
    if relation not in ("==", "!="):
        return lambda values: holds(left(values), right(values))

    def equality(values: Values) -> bool:
        first, second = left(values), right(values)
        if isinstance(first, float):
            return holds(first, second)
        return bool(first == second) == (relation == "==")

    return equality


def _application(expr: Apply) -> Closure:
    arguments = [compile_expression(argument) for argument in expr.arguments]
    first, second, last = arguments[0], arguments[min(1, len(arguments) - 1)], arguments[-1]
    match expr.operator:
        case "if":
            return lambda values: second(values) if first(values) else last(values)
        case "and":
            return lambda values: first(values) and second(values)
        case "or":
            return lambda values: first(values) or second(values)
    apply = in_si(expr.function) if expr.function else _ARITHMETIC[expr.operator]
    if len(arguments) == 1:
        return lambda values: apply(first(values))
    if len(arguments) == 2:
        # A number that is written out needs no call, and most operations have one.
        left, right = (each if isinstance(each, Literal) else None for each in expr.arguments)
        if left:
            constant = first(Values())
            return lambda values: apply(constant, second(values))
        if right:
            constant = second(Values())
            return lambda values: apply(first(values), constant)
        return lambda values: apply(first(values), second(values))
    return lambda values: apply(*[argument(values) for argument in arguments])


def in_si(function: Function) -> Callable[..., float]:
    """A plugin's function, taking and giving SI values."""
    scales = [read_unit(each).scale if isinstance(each, str) else 0 for each in function.arguments]
    result_scale = read_unit(function.result).scale

    def call(*arguments: Any) -> float:
        own = [
            each / scale if scale else each for each, scale in zip(arguments, scales, strict=True)
        ]
        try:
            value = float(function.evaluate(*own))
        except Exception as error:  # a plugin's fault must not pass for a missing name
            raise FunctionError(f"{function.name}() gave no answer: {error}") from error
        if not math.isfinite(value):
            raise FunctionError(f"{function.name}() gave a value that is not finite")
        return value * result_scale

    return call


def why_no_value(error: Exception) -> str:
    """The cause of an arithmetic error, in an engineer's words."""
    if isinstance(error, FunctionError):
        return str(error)
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    if isinstance(error, OverflowError):
        return "it is too large to compute"
    return "it takes a root, power, logarithm or inverse of a number outside its range"
