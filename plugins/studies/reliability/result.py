"""What `reliability` found, and its record."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from scipy import special

from clausewise import Status
from clausewise.plugin_api import (
    RECORD_FORMAT,
    Case,
    Reportable,
    Unit,
    provision_record,
    quantity_record,
)

from .assessment import Assessor, BetaCurve, BetaPoint
from .distributions import Floats
from .model import basis_of
from .sampling import SEED
from .target import Solution


class ReliabilityQuestion(NamedTuple):
    """The command's options."""

    vary: str | None = None
    x: str | None = None
    target: float | None = None
    solve: str | None = None


class Abscissa(NamedTuple):
    """What β is drawn against. `values` are in `unit`, and NaN where a step has none."""

    name: str
    title: str
    unit: Unit
    values: Floats


@dataclass(frozen=True, repr=False)
class Reliability(Reportable):
    """`curves` has one for each provision, with a single point unless something is varied."""

    assessor: Assessor
    case: Case
    question: ReliabilityQuestion
    abscissa: Abscissa | None
    curves: Sequence[BetaCurve]
    solutions: Sequence[Solution]
    notes: Sequence[str]

    kind = "reliability"

    @property
    def all_curves(self) -> list[BetaCurve]:
        """Those asked for, and then those with a factor that was solved for."""
        return [*self.curves, *(each.curve for each in self.solutions if each.curve)]

    @property
    def statuses(self) -> list[Status]:
        """PARTIAL where a β or a factor could not be given."""
        gaps = [point.reason for curve in self.curves for point in curve.points]
        gaps += [each.reason for each in self.solutions]
        return [Status.PARTIAL if any(gaps) else Status.COMPUTED]

    def to_dict(self) -> dict[str, Any]:
        model, axis = self.assessor.model, self.assessor.span.axis
        return {
            "format": RECORD_FORMAT,
            "kind": self.kind,
            "results": [row for curve in self.curves for row in self.rows(curve)],
            "solved": list(map(self._solution, self.solutions)),
            "axis": axis and axis.to_dict(),
            "samples": self.assessor.samples,
            "seed": SEED,
            "notes": [
                *self.notes,
                *(f"{curve.plan.label}: {text}" for curve in self.curves for text in curve.notes),
            ],
            "question": self.question._asdict(),
            "case": dict(self.case.entries),
            "model": json.loads(json.dumps(model.data)),
            "provisions": [provision_record(curve.plan) for curve in self.curves],
            "model_provisions": {name: provision_record(p) for name, p in model.plans.items()},
            "versions": dict(self.assessor.engine.registry.versions()),
        }

    def rows(self, curve: BetaCurve) -> list[dict[str, Any]]:
        """The JSON of each point."""
        head = {"provision": curve.plan.label, "basis": basis_of(curve.plan)}
        return [head | self._place(n) | self._point(curve, p) for n, p in enumerate(curve.points)]

    def _place(self, number: int) -> dict[str, float | None]:
        axis = self.assessor.span.axis
        if axis is None or self.abscissa is None:
            return {}
        x = float(self.abscissa.values[number])
        return {"at": float(axis.points[number]), "x": x if x == x else None}

    def _point(self, curve: BetaCurve, point: BetaPoint) -> dict[str, Any]:
        unit = curve.plan.inputs[self.assessor.model.acts_as].unit
        verdict, sampled = point.design.trial.verdict, point.sampled
        return {
            "beta": point.beta,
            "pf": failure_probability(point.beta),
            "importance": point.importance,
            "design_point": point.factors,
            "sampling": sampled
            and {"beta": sampled.beta, "error": sampled.error, "out_of_scope": sampled.unknown},
            "load": point.load and quantity_record(point.load, unit),
            "governing": verdict.governing if verdict and point.load else None,
            "combination": point.combination,
            "safety_factor": point.safety_factor,
            "reason": point.reason,
        }

    def _solution(self, solution: Solution) -> dict[str, Any]:
        curve = solution.curve
        return {
            "provision": solution.plan.label,
            "solve": solution.name,
            "value": solution.value,
            "unit": solution.unit.text,
            "beta": curve and curve.least,
            "reason": solution.reason,
            "results": self.rows(curve) if curve else [],
        }


def failure_probability(beta: float | None) -> float | None:
    return None if beta is None else float(special.ndtr(-beta))
