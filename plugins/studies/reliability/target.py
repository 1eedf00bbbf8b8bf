"""The value of one of a provision's factors at which the least β reaches a target."""

import math
from functools import cache
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import Plan, Unit, format_number, narrow_to_zero, pinned

from .assessment import Assessor, BetaCurve

DIGITS = 4
_REACHES = (1.2, 2.0, 10.0)  # multiples of the factor as it stands


class Solution(NamedTuple):
    """`curve` is that of the plan with `name` pinned at `value`, or else there is a `reason`."""

    plan: Plan
    name: str
    unit: Unit
    value: float | None = None
    curve: BetaCurve | None = None
    reason: str | None = None


def solve_for_target(assessor: Assessor, curve: BetaCurve, name: str, target: float) -> Solution:
    plan = curve.plan
    node = plan.nodes[name]
    if node.type.kind != "number" or name in dict(plan.pins):
        raise InputError(f"{name} is pinned or is no number in {plan.label}, so it is no factor.")
    unsolved = Solution(plan, name, node.unit)
    members = [number for number, each in enumerate(curve.points) if each.load is not None]
    if not members:
        return unsolved._replace(reason="The provision passes no member here.")
    verdict = curve.points[members[0]].design.trial.verdict
    start = float(verdict.evaluation.values.get(name, 0.0) if verdict else 0.0) / node.unit.scale
    if not start:
        raise InputError(f"{name} is zero or has no value in {plan.label}, so it is no factor.")

    def with_factor(text: str) -> Plan:
        return pinned(plan, {name: text + node.unit.text})

    @cache
    def least_with(text: str) -> float:
        """NaN unless the same members are judged, and all have a β."""
        try:
            tried = assessor.assess(with_factor(text), with_sampling=False)
        except InputError:
            return math.nan
        if tried.least is None or any(tried.points[number].load is None for number in members):
            return math.nan
        return tried.least

    def surplus(value: float) -> float:
        return least_with(format_number(value, DIGITS)) - target

    with_factor(format_number(start, DIGITS))  # a pin that is refused is the user's to hear of
    ends = (start * reach**power for reach in _REACHES for power in (1, -1))
    end = next((each for each in ends if surplus(each) * surplus(start) <= 0), None)
    if end is None:
        searched = " to ".join(format_number(start * _REACHES[-1] ** n, DIGITS) for n in (-1, 1))
        reason = f"No value from {searched} was found at which the least β is {target:g}."
        return unsolved._replace(reason=reason)
    safe, unsafe = sorted((start, end), key=surplus, reverse=True)
    text = format_number(narrow_to_zero(surplus, safe, unsafe)[0], DIGITS)
    solved = assessor.assess(with_factor(text))
    if solved.least is None:
        doubt = next(each.reason for each in solved.points if each.load and each.beta is None)
        return unsolved._replace(reason=f"The value that was found cannot be confirmed. {doubt}")
    return unsolved._replace(value=float(text), curve=solved)
