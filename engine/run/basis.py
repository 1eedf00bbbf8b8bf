"""Bringing a case's loads to the basis that each provision is written for."""

from collections.abc import Sequence

from clausewise.errors import InputError, listed
from clausewise.link.plan import Plan
from clausewise.load.case import BASES, Case
from clausewise.result.trace import LoadBasis


def load_bases(plans: Sequence[Plan], case: Case) -> list[LoadBasis]:
    """The basis of each plan, where all are run on one case. Never guesses across bases."""
    if all(plan.makes_its_loads and plan.basis in BASES for plan in plans):
        return [LoadBasis(plan.basis, True, plan.basis, 1.0) for plan in plans]
    loads, factor = case.loads, case.load_factor
    stated = loads is not None
    if not stated:
        loads = _shared_basis(plans)
    bases = []
    for plan in plans:
        basis = plan.basis if plan.basis in BASES else loads
        scale = 1.0
        if basis != loads:
            if factor is None:
                raise InputError(
                    f"The loads are {loads}, and {plan.label} is written for {basis} loads. "
                    "Give load_factor, the ratio of factored to service loads (such as 1.5).",
                    kind="missing",
                    name="load_factor",
                )
            scale = factor if basis == "factored" else 1 / factor
        bases.append(LoadBasis(loads, stated, basis, scale))
    return bases


def _shared_basis(plans: Sequence[Plan]) -> str | None:
    if open_ended := [
        plan.label for plan in plans if plan.basis == "either" or "basis" in dict(plan.pins)
    ]:
        raise InputError(
            f"Say what the loads are, with loads=service or loads=factored: {listed(open_ended)} "
            "can be applied on either basis.",
            kind="missing",
            name="loads",
        )
    fixed = {plan.basis: plan.label for plan in plans if plan.basis in BASES}
    if len(fixed) > 1:
        raise InputError(
            f"{fixed['service']} is written for service loads and {fixed['factored']} for "
            "factored loads, so their ratios cannot be compared on the same loads. Give loads "
            "(service or factored) and load_factor, the ratio of factored to service loads.",
            kind="missing",
            name="loads",
        )
    return next(iter(fixed), None)
