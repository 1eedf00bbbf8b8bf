"""Choosing the lightest sections of a family that pass."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from clausewise.errors import InputError, did_you_mean, listed, quoted
from clausewise.expr.functions import above
from clausewise.link.plan import Plan
from clausewise.load.case import Case
from clausewise.reportable import Reportable
from clausewise.result.record import RECORD_FORMAT, quantity_record
from clausewise.result.result import Result
from clausewise.run.binding import inputs_by_key
from clausewise.run.sections import Section, dimensions, properties
from clausewise.study.followers import given_followers, is_property
from clausewise.study.probe import Probe, StudyHost, Trial, why_no_verdict, without
from clausewise.units.quantity import read_quantity
from clausewise.units.table import Unit, read_unit

LIGHTEST, LIGHTER = 10, 5
WEIGHT = "weight"


class Candidate(NamedTuple):
    """`weight` is in N/m. `reason` explains a status that no ratio does."""

    name: str
    weight: float
    status: str
    utilization: float | None
    governing: str | None
    reason: str

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {WEIGHT: quantity_record(self.weight, read_unit("N/m"))}


class _Found(NamedTuple):
    plan: Plan
    case: Case
    family: str
    maxima: Mapping[str, str]
    candidates: list[Candidate]
    excluded: int
    replaced: list[str]
    typed_units: list[Unit]
    result: Result | None


class Sizing(Reportable, _Found):
    """`candidates` are lightest first, and `result` is the check of the first that passes.

    `excluded` counts the sections over a maximum; `replaced` names what they override in the case.
    """

    kind = "size"

    @property
    def passing(self) -> list[Candidate]:
        return [each for each in self.candidates if each.status == "pass"]

    @property
    def sections(self) -> list[Candidate]:
        return self.passing[:LIGHTEST]

    @property
    def rejected(self) -> list[Candidate]:
        """The next lighter sections, heaviest first; if none passes, those that come closest."""
        if self.passing:
            return sorted(self._lighter, key=lambda each: -each.weight)[:LIGHTER]
        rated = [each for each in self.candidates if each.utilization is not None]
        return (sorted(rated, key=lambda c: c.utilization or 0) or self.candidates[::-1])[:LIGHTER]

    @property
    def _lighter(self) -> list[Candidate]:
        best = self.passing[0].weight if self.passing else float("inf")
        return [each for each in self.candidates if each.weight < best]

    @property
    def unchecked(self) -> Counter[str]:
        """How many sections neither pass nor fail, for each reason."""
        return Counter(c.reason for c in self.candidates if c.status not in ("pass", "fail"))

    @property
    def lighter_unchecked(self) -> int:
        return sum(each.status != "fail" for each in self._lighter)

    def to_dict(self) -> dict[str, Any]:
        reasons = self.unchecked.most_common()
        return {
            "format": RECORD_FORMAT,
            "provision": self.plan.label,
            "family": self.family,
            "max": dict(self.maxima),
            "sections": [each.to_dict() for each in self.sections],
            "rejected": [each.to_dict() for each in self.rejected],
            "counts": {
                "tried": len(self.candidates),
                "pass": len(self.passing),
                "fail": sum(each.status == "fail" for each in self.candidates),
                "unchecked": self.unchecked.total(),
                "unchecked_and_lighter": self.lighter_unchecked,
                "over_max": self.excluded,
            },
            "unchecked": [{"reason": reason, "count": count} for reason, count in reasons],
            "replaced": self.replaced,
            "result": self.result.to_dict() if self.result else None,
        }


def size_member(
    engine: StudyHost, plan: Plan, case: Case, family: str, maxima: Mapping[str, str] | None = None
) -> Sizing:
    """Try every section of the family. `maxima` holds upper bounds, such as {"d": "16 in"}."""
    sections = engine.sections.family(family, plan)
    own = {key for each in sections for key in (*dimensions(each, plan), *properties(each, plan))}
    _refuse_leftovers(plan, case, own, sections)
    replaced = [key for key in case.entries if key in own or key == "section"]
    probe = Probe(engine, [plan], without(case, replaced))
    allowed = _within(sections, maxima or {}, plan)
    trials = [probe.run({"section": each.name}) for each in allowed]
    _require_a_verdict(trials, plan)
    candidates = sorted(
        map(_candidate, allowed, trials), key=lambda c: (c.weight, c.utilization or 0, c.name)
    )
    best = next((each.name for each in candidates if each.status == "pass"), None)
    return Sizing(
        plan,
        probe.case,
        sections[0].family,
        maxima or {},
        candidates,
        len(sections) - len(allowed),
        replaced,
        probe.typed_units,
        engine.check(plan, probe.changed({"section": best})) if best else None,
    )


def _refuse_leftovers(plan: Plan, case: Case, own: set[str], sections: list[Section]) -> None:
    """A value that suits one section would be wrong for every other."""
    sized = {name for name, step in plan.steps.items() if is_property(step)}
    if pinned := [name for name, _ in plan.pins if name in {*own, *sized, *plan.results}]:
        raise InputError(f"Each section has its own {listed(pinned)}, so leave out that pin.")
    for key, followed in given_followers(plan, case, own).items():
        raise case.error(
            key,
            f"this follows a section's {listed(followed)}, so one value cannot suit "
            "them all. Leave it out, and then check the chosen section with it.",
        )
    if bare := [each for each in sections if each.weight is None]:
        raise InputError(
            f"{bare[0].catalog} gives no weight for {bare[0].name}, so none is lightest."
        )


def _within(sections: list[Section], maxima: Mapping[str, str], plan: Plan) -> list[Section]:
    inputs = {key: nodes[0] for key, nodes in inputs_by_key(plan).items()}
    units = {WEIGHT: read_unit("N/m")} | {
        key: node.unit
        for key, node in inputs.items()
        if node.type.kind == "number" and all(key in each.values for each in sections)
    }

    def size_of(section: Section, key: str) -> float:
        if key not in section.values:
            return section.weight or 0.0
        return read_quantity(section.values[key], units[key]).value

    allowed = sections
    for key, text in maxima.items():
        if key not in units:
            hint = did_you_mean(key, units) or f" They have {listed(units)}."
            raise InputError(f"These sections have no {quoted(key)} to limit.{hint}")
        try:
            most = read_quantity(text, units[key]).value
        except InputError as error:
            raise InputError(f"The largest {key}: {error.reason}") from None
        allowed = [each for each in allowed if not above(size_of(each, key), most)]
    return allowed


def _require_a_verdict(trials: Sequence[Trial], plan: Plan) -> None:
    statuses = {trial.status for trial in trials}
    if "computed" in statuses:
        raise InputError(f"No section can pass under {plan.label}: {why_no_verdict(plan)}.")
    if statuses == {"invalid"}:
        raise InputError(trials[0].reason)
    for trial in trials if not any(trial.utilization is not None for trial in trials) else ():
        trial.require_inputs()


def _candidate(section: Section, trial: Trial) -> Candidate:
    by_ratio = trial.utilization is not None and trial.status != "partial"
    return Candidate(
        section.name,
        section.weight or 0.0,
        "invalid" if trial.status == "missing" else trial.status,
        trial.utilization,
        trial.verdict.governing if trial.verdict else None,
        "" if by_ratio else trial.reason,
    )
