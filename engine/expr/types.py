"""The type of an expression: a number with a dimension, a truth, or one of some words."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, NoReturn

from clausewise.errors import ProvisionError, did_you_mean, listed, quoted
from clausewise.expr.closures import Values, compile_expression
from clausewise.expr.functions import BUILTINS
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Apply, Compare, Expr, Function, Given, Literal, Name, walk
from clausewise.units.dimension import DEGREES, PLAIN, Dimension
from clausewise.units.table import read_unit


class Type(NamedTuple):
    """`kind` is number, truth or choice. A number with no `dimension` is a bare 0: it fits any."""

    kind: str
    dimension: Dimension | None = None
    words: frozenset[str] = frozenset()

    @property
    def is_temperature(self) -> bool:
        return self.dimension is not None and self.dimension.is_temperature

    def describe(self) -> str:
        if self.kind == "number":
            return (self.dimension or PLAIN).describe()
        if self.kind == "truth":
            return "a yes or no"
        return f"a choice ({listed(sorted(self.words), 'or')})"

    def accepts(self, other: "Type") -> bool:
        """Whether a value of the other type can stand where this one is declared."""
        return self.joined(other) == self

    def joined(self, other: "Type") -> "Type | None":
        """The type of a value that may be either, if there is one."""
        if self.kind != other.kind:
            return None
        # Each scale has its own zero, so a bare 0 is no temperature.
        if self.is_temperature != other.is_temperature:
            return None
        if self.dimension and other.dimension and self.dimension != other.dimension:
            return None
        return Type(self.kind, self.dimension or other.dimension, self.words | other.words)


NUMBER = Type("number", PLAIN)
ZERO = Type("number")
TRUTH = Type("truth")


def number_in(dimension: Dimension | None) -> Type:
    return Type("number", dimension)


def choice_of(words: Iterable[str]) -> Type:
    return Type("choice", words=frozenset(words))


def infer(expr: Expr, type_of: Callable[[str], Type]) -> Type:
    """The expression's type. Raises ProvisionError where its parts do not fit together."""
    match expr:
        case Literal(bool()) | Given():
            return TRUTH
        case Literal(str(word)):
            return choice_of([word])
        case Literal(value, unit):
            return ZERO if value == 0 and not unit.text else number_in(unit.dimension)
        case Name(name, None):
            return type_of(name)
        case Name(name, unit) if unit:
            if not number_in(unit.dimension).accepts(type_of(name)):
                raise ProvisionError(
                    f"'empirical' reads {name} in {unit.text or 'no unit'}, "
                    f"but it is {type_of(name).describe()}."
                )
            return NUMBER
    types = [infer(operand, type_of) for operand in expr.operands]
    if isinstance(expr, Compare):
        return _comparison(expr, types)
    assert isinstance(expr, Apply)
    if expr.function:
        return _plugin_call(expr, expr.function, types)
    if expr.operator in ("and", "or", "not", "if"):
        return _logic(expr, types)
    for operand, found in zip(expr.operands, types, strict=True):
        if found.kind != "number":
            _fail(expr, f"{_shown(operand)} is {found.describe()}, not a number.")
    if any(each.is_temperature for each in types) and expr.operator not in ("min", "max"):
        return _with_temperatures(expr, types)
    if expr.operator in BUILTINS:
        return _builtin_call(expr, types)
    return _arithmetic(expr, types)


def _shown(expr: Expr) -> str:
    return quoted(format_expression(expr))


def _fail(expr: Expr, cause: str) -> NoReturn:
    raise ProvisionError(f"in {_shown(expr)}, {cause}")


def _common(expr: Expr, operands: tuple[Expr, ...], types: list[Type]) -> Type:
    common, witness = types[0], operands[0]
    for operand, found in zip(operands, types, strict=True):
        joined = common.joined(found)
        if joined is None:
            _fail(
                expr,
                f"{_shown(witness)} is {common.describe()} "
                f"but {_shown(operand)} is {found.describe()}."
                + (mismatch_hint(witness, common, found) or mismatch_hint(operand, found, common)),
            )
        common, witness = joined, operand if common == ZERO else witness
    return common


def mismatch_hint(expr: Expr, found: Type, wanted: Type) -> str:
    """A sentence on the usual causes of a wrong dimension, or nothing."""
    if found.is_temperature and wanted.is_temperature:
        return " A provision keeps to one scale; a case may use either."
    if isinstance(expr, Literal) and found in (NUMBER, ZERO) and wanted.is_temperature:
        return " A temperature needs its scale, written as in 0[degC]."
    if isinstance(expr, Literal) and found == NUMBER and wanted.dimension:
        return " A number needs its unit, written as in 355[MPa]."
    if found.dimension and any(power.denominator > 1 for power in found.dimension):
        return " If it is printed for numbers in fixed units, list those under 'empirical'."
    return ""


def _comparison(expr: Compare, types: list[Type]) -> Type:
    common = _common(expr, expr.terms, types)
    if common.kind != "number" and not set(expr.relations) <= {"==", "!="}:
        _fail(expr, f"{types[0].describe()} can only be compared with == or !=.")
    for left, right in pairwise(types):
        if common.kind == "choice" and not left.words & right.words:
            slip, known = sorted((left, right), key=lambda each: len(each.words))
            word = min(slip.words)
            _fail(expr, f"'{word}' is not {known.describe()}.{did_you_mean(word, known.words)}")
    return TRUTH


def _logic(expr: Apply, types: list[Type]) -> Type:
    if expr.operator == "if":
        _require_arity(expr, 3)
    tests = 1 if expr.operator == "if" else len(types)
    for operand, found in zip(expr.operands[:tests], types, strict=False):
        if found != TRUTH:
            _fail(expr, f"{_shown(operand)} is {found.describe()}, not a condition.")
    return _common(expr, expr.operands[1:], types[1:]) if expr.operator == "if" else TRUTH


def _with_temperatures(expr: Apply, types: list[Type]) -> Type:
    """Only what means the same wherever a scale has its zero."""
    difference = number_in(DEGREES)
    if expr.operator == "-" and all(each.is_temperature for each in types):
        _common(expr, expr.operands, types)
        return difference
    if expr.operator in ("+", "-") and difference.accepts(types[1]):
        return types[0]
    if expr.operator == "+" and difference.accepts(types[0]):
        return types[1]
    _fail(
        expr,
        "a temperature can only be compared, taken from another, or moved by a difference such "
        "as 10[delta_degC]. If the formula is printed for numbers on one scale, use 'empirical'.",
    )


def _arithmetic(expr: Apply, types: list[Type]) -> Type:
    if expr.operator in ("+", "-", "neg"):
        return _common(expr, expr.operands, types)
    left, right = (each.dimension for each in types)
    if expr.operator == "*":
        return number_in((left or PLAIN).times(right or PLAIN))
    if expr.operator == "/":
        return number_in((left or PLAIN).over(right or PLAIN))
    if right not in (None, PLAIN):
        _fail(expr, f"the exponent is {types[1].describe()}, not a plain number.")
    _constant(expr)  # refuses 9^9^9 before any case is run
    if left is None or left == PLAIN:
        return NUMBER
    exponent = _constant(expr.operands[1])
    if exponent is None or abs(exponent) > 100:
        _fail(expr, f"{types[0].describe()} can only be raised to a modest, written-out number.")
    power = Fraction(exponent).limit_denominator(10_000)
    return number_in(left.power(power.numerator if power.denominator == 1 else power))


def _constant(expr: Expr) -> float | None:
    """The value of an expression made of numbers alone."""
    for node in walk(expr):
        if isinstance(node, Name | Given) or (isinstance(node, Apply) and node.function):
            return None
    try:
        value = float(compile_expression(expr)(Values()))
    except OverflowError:
        _fail(expr, "the result is too large to compute.")
    except (ArithmeticError, ValueError):
        return None
    return value if value == value else None


def _require_arity(expr: Apply, arity: int | None) -> None:
    count = len(expr.arguments)
    if count != (arity or max(count, 2)):
        wanted = {None: "two or more arguments", 1: "one argument"}.get(arity, f"{arity} arguments")
        _fail(expr, f"{expr.operator}() takes {wanted}, not {count}.")


def _builtin_call(expr: Apply, types: list[Type]) -> Type:
    builtin = BUILTINS[expr.operator]
    _require_arity(expr, builtin.arity)
    common = _common(expr, expr.operands, types)
    if builtin.rule == "root":
        return number_in(common.dimension and common.dimension.power(Fraction(1, 2)))
    if builtin.rule == "plain" and not NUMBER.accepts(common):
        _fail(expr, f"{expr.operator}() takes a plain number, not {common.describe()}.")
    return common if builtin.rule == "same" else NUMBER


def _plugin_call(expr: Apply, function: Function, types: list[Type]) -> Type:
    _require_arity(expr, len(function.arguments))
    for operand, declared, found in zip(expr.operands, function.arguments, types, strict=True):
        wanted = (
            number_in(read_unit(declared).dimension)
            if isinstance(declared, str)
            else choice_of(declared)
        )
        if not wanted.accepts(found):
            _fail(expr, f"{_shown(operand)} is {found.describe()}, not {wanted.describe()}.")
    return number_in(read_unit(function.result).dimension)
