"""A combination as codes print it, `1.2D + 0.5(Lr or S)`, multiplied out into plain sums."""

import re
from collections.abc import Collection

from clausewise.errors import ProvisionError, quoted
from clausewise.expr.parser import parse
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Apply, Expr, Literal, Name, names_in

MAX_SUMS = 500

# Each type of load, with the formula of its factor.
Sum = dict[str, Expr]

_ONE = Literal(1.0)
_IMPLIED_PRODUCT = re.compile(r"(?<![\w.])(\d+\.?\d*|\.\d+)\s*(?=\(|(?!or\b|and\b)[^\W\d])")


def read_formula(text: str) -> Expr:
    """A number may stand straight before a name or a bracket, so `0.7E` has no exponent."""
    return parse(_IMPLIED_PRODUCT.sub(r"\1 * ", text))


def sums_of(expr: Expr, loads: Collection[str]) -> list[Sum]:
    """One sum for each way of choosing among the alternatives."""

    def has_load(part: Expr) -> bool:
        return any(name in loads for name in names_in(part))

    match expr:
        case Name(name) if name in loads:
            return [{name: _ONE}]
        case Apply("or", (left, right)):
            return _within_limit(sums_of(left, loads) + sums_of(right, loads))
        case Apply("+", (left, right)):
            return _added(sums_of(left, loads), sums_of(right, loads))
        case Apply("-", (left, right)):
            return _added(sums_of(left, loads), sums_of(Apply("neg", (right,)), loads))
        case Apply("neg", (inner,)):
            return [scaled(each, Literal(-1.0)) for each in sums_of(inner, loads)]
        case Apply("*", (factor, part)) if not has_load(factor):
            return [scaled(each, factor) for each in sums_of(part, loads)]
        case Apply("*", (part, factor)) if not has_load(factor):
            return [scaled(each, factor) for each in sums_of(part, loads)]
        case Apply("/", (part, divisor)) if not has_load(divisor):
            return [scaled(each, Apply("/", (_ONE, divisor))) for each in sums_of(part, loads)]
    shown = quoted(format_expression(expr))
    if has_load(expr):
        raise ProvisionError(f"{shown} is not a sum of loads, each times a factor.")
    raise ProvisionError(f"{shown} holds none of this set's 'load_types'.")


def scaled(terms: Sum, factor: Expr) -> Sum:
    return {
        load: factor if own == _ONE else Apply("*", (factor, own)) for load, own in terms.items()
    }


def _added(firsts: list[Sum], seconds: list[Sum]) -> list[Sum]:
    return _within_limit([_plus(first, second) for first in firsts for second in seconds])


def _plus(first: Sum, second: Sum) -> Sum:
    both = {load: Apply("+", (first[load], second[load])) for load in first.keys() & second}
    return {**first, **second, **both}


def _within_limit(sums: list[Sum]) -> list[Sum]:
    if len(sums) > MAX_SUMS:
        raise ProvisionError(f"its alternatives make more than the limit of {MAX_SUMS} sums.")
    return sums
