"""Why one provision's utilization differs from another's."""

from typing import Any, NamedTuple

from clausewise.expr.tree import Value
from clausewise.result.record import quantity_record
from clausewise.result.result import Result
from clausewise.units.display import format_utilization
from clausewise.units.table import NO_UNIT, Unit

LOAD_BASIS, REMAINDER = "load_basis", "remainder"
NEGLIGIBLE = 1e-9

_OUTCOMES = {
    "pass": "passes",
    "fail": "fails",
    "partial": "is only partly checked",
    "out-of-scope": "is out of scope",
    "error": "gives an error",
}


class Part(NamedTuple):
    """What one step adds to the utilization.

    `before` is its value under the first provision once the earlier parts are in, and `after` its
    value under the second, both in SI.
    """

    name: str
    title: str
    delta: float
    clause_before: str = ""
    clause_after: str = ""
    before: Value | None = None
    after: Value | None = None
    unit: Unit = NO_UNIT

    @property
    def matters(self) -> bool:
        return abs(self.delta) >= NEGLIGIBLE

    def to_dict(self) -> dict[str, Any]:
        before, after = (
            None if value is None else quantity_record(value, self.unit)
            for value in (self.before, self.after)
        )
        return {
            "name": self.name,
            "delta": self.delta,
            "title": self.title,
            "clause_before": self.clause_before,
            "clause": self.clause_after,
            "before": before,
            "after": after,
        }


class Change(NamedTuple):
    """`parts` sum to `delta`, and end with the remainder. With no `delta`, `reason` says why.

    `related` provisions descend from one, so the parts are replaced steps.
    """

    first: Result
    second: Result
    parts: tuple[Part, ...] = ()
    related: bool = False
    notes: tuple[str, ...] = ()

    @property
    def delta(self) -> float | None:
        if self.first.utilization is None or self.second.utilization is None:
            return None
        return self.second.utilization - self.first.utilization

    @property
    def verdict_change(self) -> str:
        """A sentence, if both give a verdict and the two differ."""
        statuses = {self.first.status, self.second.status}
        if len(statuses) == 1 or "computed" in statuses:
            return ""
        return f"The member {_outcome(self.first)}, but {_outcome(self.second)}."

    @property
    def reason(self) -> str:
        lacking = (each for each in (self.first, self.second) if each.utilization is None)
        return " ".join(f"{each.provision} gives no utilization. {_why(each)}" for each in lacking)

    @property
    def method(self) -> str:
        if not self.parts:
            return ""
        what = "replaced steps" if self.related else "results"
        return (
            f"The later provision's {what} are pinned in the first, one more at a time, in the "
            "order listed. Each part is the change that this makes, so its old value already holds "
            "the parts before it, and the remainder is what is left. Another order would split "
            "the same total differently."
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "provision": self.second.provision,
            "against": self.first.provision,
            "verdict_change": self.verdict_change or None,
            "delta": self.delta,
            "parts": [part.to_dict() for part in self.parts],
            "method": self.method or None,
            "reason": self.reason or None,
            "notes": list(self.notes),
        }


def _outcome(result: Result) -> str:
    ratio = result.utilization
    at = "" if ratio is None else f" ({format_utilization(ratio)})"
    return f"{_OUTCOMES[result.status]} under {result.provision}{at}"


def _why(result: Result) -> str:
    reasons = [remark for remark in result.trace.remarks if remark.kind == "reason"]
    return " ".join(map(result.view().remark, reasons)) or "It gives strengths, and no verdict."
