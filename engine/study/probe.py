"""One case, run again and again with some of its inputs changed."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from clausewise.errors import InputError
from clausewise.link.plan import Input, Plan
from clausewise.link.values import TypedValue, breach_of_bounds
from clausewise.load.case import CASE_KEYS, Case, CaseLike
from clausewise.result.result import Result
from clausewise.result.status import Status
from clausewise.result.trace import LoadBasis, Remark, with_citation
from clausewise.run.basis import load_bases
from clausewise.run.binding import Binding, bind, inputs_by_key, unknown_key
from clausewise.run.grounds import Ground
from clausewise.run.missing import missing_inputs
from clausewise.run.remarks import reasons, remarks
from clausewise.run.sections import Sections, section_rule
from clausewise.run.single import judge
from clausewise.run.tracing import Tracer
from clausewise.run.verdict import Verdict
from clausewise.study.compare import require_one_kind
from clausewise.units.quantity import MAX_MAGNITUDE, Quantity
from clausewise.units.table import Unit

if TYPE_CHECKING:
    from clausewise.run.arrays.batch import Batch

Columns = Mapping[str, tuple[Any, str | None]]
# Inputs by their keys: each in SI, with the unit in which it is shown.
Numbers = Mapping[str, Quantity]


class StudyHost(Protocol):
    """What a study needs of the engine."""

    sections: Sections

    def prepare(self, case: CaseLike, plans: Sequence[Plan]) -> Case: ...

    def check(self, provision: Plan, case: CaseLike) -> Result: ...

    def check_columns(
        self,
        provision: Plan,
        columns: Columns,
        case: CaseLike | None,
        values: Sequence[str],
        *,
        beside: Sequence[Plan],
    ) -> "Batch": ...


class Trial(NamedTuple):
    """One run. Where a changed value was refused there is no `tracer`, and `refusal` says why."""

    tracer: Tracer | None
    basis: LoadBasis
    refusal: str = ""

    @property
    def verdict(self) -> Verdict | None:
        return self.tracer.verdict if self.tracer else None

    @property
    def status(self) -> str:
        """As a result's, or invalid, or missing."""
        if self.verdict and self.verdict.ground is Ground.MISSING_INPUT:
            return "missing"
        return self.verdict.status if self.verdict else Status.INVALID

    @property
    def utilization(self) -> float | None:
        return self.verdict.utilization if self.verdict else None

    @property
    def reason(self) -> str:
        """Why the status is what it is, where no ratio says so."""
        if self.tracer is None:
            return self.refusal
        if self.status == "missing":
            return " ".join(str(missing_inputs([self.tracer.verdict], self.tracer.case)).split())
        return next((with_citation(x.text, x.citation) for x in reasons(self.tracer)), "")

    def remarks(self) -> tuple[Remark, ...]:
        return remarks(self.tracer, self.tracer.trace(), self.basis) if self.tracer else ()

    def require_inputs(self) -> None:
        if self.tracer and self.status == "missing":
            raise missing_inputs([self.tracer.verdict], self.tracer.case)


def why_no_verdict(plan: Plan) -> str:
    """For the status `computed`."""
    is_theory = plan.basis == "none" or not plan.checks
    return "it gives strengths only" if is_theory else "the case gives no load"


def as_typed(numbers: Numbers) -> dict[str, str]:
    """The numbers as the entries of a case, to be shown and recorded."""
    return {
        key: f"{float(value / unit.scale)!r} {unit.text}".strip()
        for key, (value, unit) in numbers.items()
    }


class BoundCase:
    """A case whose section is filled in already, to be run with other numbers."""

    def __init__(self, plans: Sequence[Plan], case: Case) -> None:
        self.plans = plans
        self.case = case
        self.bindings: list[Binding] = bind(plans, case)
        self.bases = load_bases(plans, case)
        self._loads = {node.key for plan in plans for node in plan.inputs.values() if node.load}

    def run_at(self, numbers: Numbers, index: int = 0) -> Trial:
        """Run the plan at `index`. The numbers go into it as they are, as suits a search."""
        plan, basis, binding = self.plans[index], self.bases[index], self.bindings[index]
        readings, acts = dict(binding.readings), dict.fromkeys(binding.foreign_loads, True)
        for key, (value, unit) in numbers.items():
            for node in inputs_by_key(plan).get(key, ()):
                if breach := _breach(node, value):
                    return Trial(None, basis, f"{key}: {breach}, not {as_typed(numbers)[key]}.")
                if node.supplied != "pinned":
                    readings[node.name] = TypedValue(value, unit)
            if key in self._loads and key not in inputs_by_key(plan):
                acts[key] = value != 0
        blank = binding.blank.difference(readings)
        foreign_loads = tuple(key for key in acts if acts[key])
        binding = Binding(readings, blank, foreign_loads, binding.doubt)
        case = self.case._replace(entries=self.case.entries | as_typed(numbers))
        return Trial(Tracer(judge(plan, binding, basis, case.waived), case, binding), basis)


class Probe(BoundCase):
    """A fault in the case itself is an InputError at once; one in a change spoils only that run."""

    def __init__(self, engine: StudyHost, plans: Sequence[Plan], case: Case) -> None:
        require_one_kind(plans)
        super().__init__(plans, engine.prepare(case, plans))
        self.engine = engine
        self._section_keys: set[str] = set()
        if section := self.case.section:
            self._section_keys.update(section.values, section.outdated)
            self._section_keys.update(section_rule(plans[0], "dimensions") or ())

    @property
    def typed_units(self) -> list[Unit]:
        return [each.unit for binding in self.bindings for each in binding.readings.values()]

    def changed(self, changes: Mapping[str, str]) -> Case:
        return self.case.overridden(Case(dict(changes), {}))

    def run(self, changes: Mapping[str, str], index: int = 0) -> Trial:
        """Run the plan at `index`, with these entries in place of the case's."""
        plan, basis = self.plans[index], self.bases[index]
        try:
            case = self.engine.prepare(self._own(plan, self.changed(changes)), [plan])
            (binding,) = bind([plan], case)
        except InputError as error:
            return Trial(None, basis, error.reason)
        binding = binding._replace(foreign_loads=self.bindings[index].foreign_loads)
        return Trial(Tracer(judge(plan, binding, basis, self.case.waived), case, binding), basis)

    def run_at(self, numbers: Numbers, index: int = 0) -> Trial:
        if self._section_keys.isdisjoint(numbers):
            return super().run_at(numbers, index)
        # The section must be filled in again, and a catalog speaks in entries.
        return self.run(as_typed(numbers), index)

    def run_columns(self, columns: Columns, values: Sequence[str], index: int = 0) -> "Batch":
        return self.engine.check_columns(
            self.plans[index], columns, self.changed({}), values, beside=self.plans
        )

    def _own(self, plan: Plan, case: Case) -> Case:
        """The case less what only the other plans know."""
        if len(self.plans) == 1:
            return case
        known = inputs_by_key(plan)
        entries = {
            key: text for key, text in case.entries.items() if key in known or key in CASE_KEYS
        }
        entries["waive"] = ",".join(name for name in case.waived if name in known)
        return Case(entries, case.places)


def _breach(node: Input, value: float) -> str:
    return breach_of_bounds(node, value) if abs(value) <= MAX_MAGNITUDE else "must be smaller"


def without(case: Case, keys: Iterable[str]) -> Case:
    dropped = set(keys)
    return Case({k: text for k, text in case.entries.items() if k not in dropped}, case.places)


def variable(key: str, plans: Sequence[Plan]) -> Input:
    """The input that a case gives by `key`, if it can take any number in a range."""
    nodes = [node for plan in plans for node in inputs_by_key(plan).get(key, ())]
    if key in CASE_KEYS:
        raise InputError(f"{key} is not an input of the member, and cannot be varied.")
    if not nodes:
        computed = any(key in plan.nodes for plan in plans)
        reason = "this is computed. Name an input." if computed else unknown_key(key, plans)
        raise InputError(f"{key}: {reason}")
    free = [node for node in nodes if node.supplied != "pinned"]
    if not free:
        raise InputError(f"{key} is pinned, and so cannot be varied.")
    if free[0].type.kind != "number" or free[0].choices:
        raise InputError(f"{key} is a choice, with no range. Compare pins, as in ID@{key}=VALUE.")
    return free[0]
