"""Why one provision's utilization differs from another's."""

from typing import Any, NamedTuple

from clausewise.expr.tree import Value
from clausewise.result.record import quantity_record
from clausewise.result.result import Result
from clausewise.units.display import (
    Display,
    digits_to_tell_apart,
    format_number,
    format_quantity,
    format_utilization,
)
from clausewise.units.table import NO_UNIT, Unit

# The names of the parts that are no input or step.
LOADS, LOAD_BASIS, INPUTS = "loads", "load_basis", "inputs"
INTERACTION, REMAINDER = "interaction", "remainder"
NEGLIGIBLE = 1e-9

# A record names its method. One that names none was saved with the earlier method.
SHAPLEY = "shapley"

_METHOD = (
    "The causes are changed from one provision's to the other's, one at a time, in every order. "
    "Each part is its cause's average effect (the Shapley value), so the parts sum to the whole "
    "difference, and naming the provisions the other way round only reverses their signs."
)
_SURNAMES = ("Euler", "Poisson", "Young")
_OUTCOMES = {
    "pass": "passes",
    "fail": "fails",
    "partial": "is only partly checked",
    "out-of-scope": "is out of scope",
    "error": "gives an error",
}


class Part(NamedTuple):
    """What one cause adds to the utilization.

    `before` and `after` are its values in the two results, in SI. Other causes may move it too:
    `own_factor` is the factor by which this one does. A cause that is several things, such as the
    loads, lists them in `members`.
    """

    name: str
    title: str
    delta: float
    clause_before: str = ""
    clause_after: str = ""
    before: Value | None = None
    after: Value | None = None
    unit: Unit = NO_UNIT
    own_factor: float | None = None
    members: tuple["Part", ...] = ()
    remark: str = ""

    @property
    def matters(self) -> bool:
        return abs(self.delta) >= NEGLIGIBLE

    def sentence(self, display: Display | None = None) -> str:
        """What changed, from which clause to which, and by how much it moves the utilization."""
        if self.name == REMAINDER and not self.matters:
            return "Nothing is left unexplained."
        what = f"{self._what_changes(display)}{self._own_share()}"
        return f"{what}. This {self._effect()}. {self.remark}".rstrip()

    def _what_changes(self, display: Display | None) -> str:
        if self.members:
            changes = [member._what_changes(display) for member in self.members]
            if self.name in (LOADS, INPUTS):
                changes[0] = f"The {self.name} differ: {in_running_text(changes[0])}"
            return "; ".join([changes[0], *map(in_running_text, changes[1:])])
        if self.before is None and self.after is None:
            if self.clause_before == self.clause_after:
                return f"The provisions differ in the {in_running_text(self.title)}"
            return f"{self.title} changes from {self.clause_before} to {self.clause_after}"
        old, new = self._values(display.unit(self.unit) if display else self.unit)
        if self.clause_before:
            old, new = f"{old} ({self.clause_before})", f"{new} ({self.clause_after})"
        # A title such as "Moment capacity, strong axis" needs a second comma.
        comma = "," if "," in self.title.rpartition(":")[2] else ""
        if self.before == self.after:
            return f"{self.title}{comma} is found another way, as {old} and then as {new}"
        return f"{self.title}{comma} changes from {old} to {new}"

    def _values(self, unit: Unit) -> list[str]:
        digits = 4
        if isinstance(self.before, float) and isinstance(self.after, float):
            old, new = self.before / unit.scale, self.after / unit.scale
            if old != new and format_number(old, digits) == format_number(new, digits):
                digits = digits_to_tell_apart(old, new)
        values = self.before, self.after
        return ["none" if each is None else format_quantity(each, unit, digits) for each in values]

    def _own_share(self) -> str:
        """A capacity may fall with a thinner wall, although its own clause gives more."""
        old, new, factor = self.before, self.after, self.own_factor
        if factor is None or not (isinstance(old, float) and isinstance(new, float) and old):
            return ""
        if abs(new / old - factor) < 5e-4:
            return ""
        if abs(factor - 1) < 5e-4:
            return ", almost wholly through the other changes"
        return (
            f"; other things being equal, it {'rises' if factor > 1 else 'falls'} "
            f"by {abs(factor - 1):.1%}"
        )

    def _effect(self) -> str:
        if not self.matters:
            return "has no effect on the utilization"
        size = "less than 0.0001" if abs(self.delta) < 5e-5 else f"{abs(self.delta):.4f}"
        return f"{'raises' if self.delta > 0 else 'lowers'} the utilization by {size}"

    def to_dict(self, display: Display | None = None) -> dict[str, Any]:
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
            "sentence": self.sentence(display),
        }


def in_running_text(title: str) -> str:
    """A title with a small first letter, unless it starts with a symbol or a person's name."""
    word = title.split(" ")[0]
    is_plain_word = len(word) > 3 and word.replace("-", "").isalpha() and word[1:].islower()
    if is_plain_word and not word.startswith(_SURNAMES):
        return title[0].lower() + title[1:]
    return title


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
        return _METHOD if self.parts else ""

    @property
    def idle(self) -> list[str]:
        """The names of the causes that have no effect in this case."""
        return [part.name for part in self.parts if not part.matters and part.name != REMAINDER]

    def to_dict(self) -> dict[str, Any]:
        display = self.first.view().display
        return {
            "provision": self.second.provision,
            "against": self.first.provision,
            "verdict_change": self.verdict_change or None,
            "delta": self.delta,
            "parts": [part.to_dict(display) for part in self.parts],
            "split": SHAPLEY,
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
