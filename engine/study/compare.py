"""Several provisions on one case, side by side."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from clausewise.errors import InputError
from clausewise.link.plan import MemberResult, Plan
from clausewise.load.case import Case
from clausewise.reportable import Reportable
from clausewise.result.record import RECORD_FORMAT, quantity_record
from clausewise.result.result import Result
from clausewise.run.single import Versions, run_plans
from clausewise.units.table import Unit

if TYPE_CHECKING:
    from clausewise.study.change import Change
    from clausewise.study.multiplier import Multiplier


class ResultRow(NamedTuple):
    """One of the member kind's results under each provision, in SI; None where there is none.

    `rescaled` holds the same on the case's load basis, if any provision is on another.
    """

    name: str
    title: str
    unit: Unit
    values: tuple[float | None, ...]
    rescaled: tuple[float | None, ...] | None


class Comparison(Reportable):
    """`results` holds one result for each provision, in the order asked."""

    kind = "compare"

    def __init__(self, results: Sequence[Result]) -> None:
        self.results = list(results)

    @property
    def statuses(self) -> list[str]:
        return [result.status for result in self.results]

    @cached_property
    def changes(self) -> "list[Change]":
        """For each later provision, why it differs from the first; or, if it is an amendment,
        from its parent where that is among them. Worked out when first read."""
        from clausewise.study.explain.kinship import baseline_of
        from clausewise.study.explain.split import explain

        plans = [result.plan for result in self.results]
        return [
            explain(self.results[baseline_of(result.plan, plans)], result)
            for result in self.results[1:]
        ]

    @cached_property
    def load_multipliers(self) -> "list[Multiplier | None] | None":
        """For each provision, if any one's ratio is not in proportion to the loads."""
        from clausewise.study.multiplier import multipliers_of

        return multipliers_of(self.results)

    @property
    def rows(self) -> list[ResultRow]:
        """The member kind's results, lined up."""
        declared: dict[str, MemberResult] = {}
        for result in self.results:
            declared |= result.plan.results
        scales = [result.load_basis.scale for result in self.results]
        rows = []
        for name, (title, unit) in declared.items():
            values = tuple(_si_value(result, name, unit) for result in self.results)
            rescaled = None
            if declared[name].is_strength and set(scales) != {1}:
                rescaled = tuple(
                    None if value is None else value / scale
                    for value, scale in zip(values, scales, strict=True)
                )
            if any(value is not None for value in values):
                rows.append(ResultRow(name, title, unit, values, rescaled))
        return rows

    def to_dict(self) -> dict[str, Any]:
        return self.record_with([change.to_dict() for change in self.changes])

    def record_with(self, changes: list[dict[str, Any]]) -> dict[str, Any]:
        def quantities(values: tuple[float | None, ...], unit: Unit) -> list[Any]:
            return [None if each is None else quantity_record(each, unit) for each in values]

        multipliers = self.load_multipliers
        return {
            "format": RECORD_FORMAT,
            "kind": self.kind,
            "results": [result.to_dict() for result in self.results],
            "changes": changes,
            "on_case_basis": {
                row.name: quantities(row.rescaled or row.values, row.unit) for row in self.rows
            },
            "load_multipliers": multipliers and [each and each._asdict() for each in multipliers],
        }

    def __repr__(self) -> str:
        return f"<Comparison of {self.results!r}>"


def _si_value(result: Result, name: str, unit: Unit) -> float | None:
    step = result.plan.steps.get(name)
    if step is None or step.type.dimension != unit.dimension or not result.has(name):
        return None
    return float(result.value(name, step.unit.text)) * step.unit.scale


def require_one_kind(plans: Sequence[Plan]) -> None:
    """The same name may mean different things to different kinds of member."""
    kinds = {plan.member.id: plan.id for plan in plans if plan.member}
    if len(kinds) > 1:
        described = "; ".join(f"{id} is for {kind}" for kind, id in kinds.items())
        raise InputError(f"These provisions are for different kinds of member: {described}.")


def compare_plans(plans: Sequence[Plan], case: Case, versions: Versions = dict) -> Comparison:
    if not plans:
        raise InputError("Name the provisions to compare.")
    require_one_kind(plans)
    return Comparison(run_plans(plans, case, versions))
