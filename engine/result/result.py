"""The result of one provision on one case."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from clausewise.errors import InputError, did_you_mean, quoted
from clausewise.expr.tree import Value
from clausewise.link.plan import Plan
from clausewise.load.case import Case
from clausewise.reportable import Reportable
from clausewise.result.amended import amending_clauses
from clausewise.result.record import make_record
from clausewise.result.status import Status
from clausewise.result.trace import LoadBasis, Trace
from clausewise.result.view import View
from clausewise.units.display import format_utilization
from clausewise.units.quantity import Quantity, on_scale_of, require_dimension
from clausewise.units.table import read_unit


class Result(Reportable):
    """A verdict with its working.

    `status` is pass, fail, partial, computed, out-of-scope or error, and only pass is passing.
    `utilization` is the largest ratio, if there is one. `governing` names the check that gave it,
    or the limit that failed the member.
    """

    kind = "check"

    def __init__(
        self,
        *,
        plan: Plan,
        case: Case,
        load_basis: LoadBasis,
        status: Status,
        utilization: float | None,
        governing: str | None,
        values: Mapping[str, Value],
        make_trace: Callable[[], Trace],
        versions: Callable[[], Mapping[str, str]],
    ) -> None:
        self.plan = plan
        self.case = case
        self.load_basis = load_basis
        self.status = status
        self.utilization = utilization
        self.governing = governing
        self.versions = versions
        self._values = values
        self._make_trace = make_trace

    @property
    def provision(self) -> str:
        """The provision's id, with any pins."""
        return self.plan.label

    @property
    def statuses(self) -> list[Status]:
        return [self.status]

    @cached_property
    def trace(self) -> Trace:
        return self._make_trace()

    def view(self, units: str | None = None) -> View:
        """The trace's numbers in us, si or mks units; by default, in the case's own."""
        return View(self.plan, self.trace, units)

    @property
    def messages(self) -> list[str]:
        """Reasons, assumptions and cautions: all that must be read with the verdict."""
        return list(map(self.view().remark, self.trace.remarks))

    @property
    def amended_by(self) -> list[str]:
        """The clauses of amendments on which the governing check or limit rests."""
        return amending_clauses(self.plan, self.trace, self.governing or "")

    def has(self, name: str) -> bool:
        """Whether `value` can give this name."""
        return self.status != Status.OUT_OF_SCOPE and name in self._values

    def value(self, name: str, unit: str = "") -> Any:
        """An input's, a step's or a check's value: a float in `unit`, or a word or a truth."""
        if not self.has(name):
            raise InputError(self._why_not(name))
        value = self._values[name]
        node = self.plan.nodes.get(name)
        if not isinstance(value, float):
            return value
        declared, wanted = node.unit if node else read_unit(""), read_unit(str(unit))
        if declared.text and not wanted.text:
            raise InputError(f"Give a unit for {name}, as in value('{name}', '{declared.text}').")
        value, declared = on_scale_of(wanted, Quantity(value, declared))
        if wanted.dimension != declared.dimension:
            require_dimension(wanted, declared, f"For {name}, {quoted(unit)}")
        return value / wanted.scale

    def _why_not(self, name: str) -> str:
        known = [*self.plan.nodes, *self.plan.checks]
        if name not in known:
            return f"{self.provision} has no value {quoted(name)}.{did_you_mean(name, known)}"
        if self.status == Status.OUT_OF_SCOPE:
            return f"The case is out of the scope of {self.provision}. {self.messages[0]}"
        return f"{name} has no value in this case, whose status is {self.status}."

    def to_dict(self) -> dict[str, Any]:
        """The record, as `--json` prints it."""
        return make_record(self)

    def __repr__(self) -> str:
        ratio = "" if self.utilization is None else f" at {format_utilization(self.utilization)}"
        return f"<Result of {self.provision}: {self.status}{ratio}>"
