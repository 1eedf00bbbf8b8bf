"""Questions about a result that its trace does not answer, for reports that stay live."""

import math
from typing import cast

from clausewise.expr.closures import NO_VALUE, Values, compile_expression
from clausewise.expr.tree import Expr, Value
from clausewise.expr.types import Type, infer
from clausewise.link.plan import Plan
from clausewise.result.result import Result
from clausewise.run.sections import Section, dimensions, properties


def evaluate_in(result: Result, expr: Expr) -> Value | None:
    """The SI value of an expression in a result's case, or None if it has none."""
    try:
        value: Value = compile_expression(expr)(cast(Values, result.trace.values))
    except NO_VALUE:
        return None
    return None if isinstance(value, float) and not math.isfinite(value) else value


def type_in(plan: Plan, expr: Expr) -> Type:
    return infer(expr, plan.type_of)


def catalog_dependence(result: Result) -> dict[str, list[str]]:
    """Each property that the catalog gave, with the dimensions that outdate it if they change."""
    if (fill := result.case.section) is None:
        return {}
    section, given = Section(fill.name, "", fill.catalog, fill.values), result.case.entries
    keys = properties(section, result.plan)
    return {key: dimensions(section, result.plan) for key in keys if not given.get(key)}
