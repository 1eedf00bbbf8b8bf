"""A sweep over one input."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.errors import InputError
from clausewise.reportable import Reportable
from clausewise.result.record import RECORD_FORMAT
from clausewise.study.followers import notes_on_stale
from clausewise.study.probe import Probe, Trial
from clausewise.study.route import UTILIZATION
from clausewise.study.sweep.axis import Axis, Floats
from clausewise.study.sweep.crossings import find_crossings
from clausewise.study.sweep.curve import Curve
from clausewise.study.sweep.series import Series, measure_of, no_such_value, notes_on_bases
from clausewise.units.quantity import read_quantity

if TYPE_CHECKING:
    from clausewise.study.sweep.overlay import Overlay


def json_number(value: float | None, scale: float = 1.0) -> float | None:
    return None if value is None or math.isnan(value) else float(f"{value / scale:.12g}")


class Sweep(Reportable):
    """Places along the sweep are in the unit of `axis`; all values are in SI.

    `x` is the step that stands in for the input on a plot, if any, and `x_at` gives its values.
    """

    kind = "sweep"

    def __init__(
        self, probe: Probe, axis: Axis, series: list[Series], x: str | None, levels: Sequence[str]
    ) -> None:
        self.plans, self.case, self.axis = probe.plans, probe.case, axis
        self.probe, self.typed_units = probe, probe.typed_units
        self.shown = series[0].measure
        self.levels = [self._level(text) for text in levels]
        self.x = self._x_series(x) if x and x != axis.measure.name else None
        self._trials = [self._runner(probe, index) for index in range(len(self.plans))]
        self.curves = [Curve(each, axis, probe, self._trials[each.number]) for each in series]
        if not levels and len(series) == 1 and self.shown.name == UTILIZATION:
            self.levels = [1.0]
        self.crossings = find_crossings(self.curves, self.levels)
        self._x_on_grid = self._grid_of(self.x) if self.x else {}
        self.notes = notes_on_bases(series, probe) + (self._notes_on_x(self.x) if self.x else [])
        self.notes += notes_on_stale(self.plans, self.case, [axis.measure.name])
        self.tests: Overlay | None = None

    def _runner(self, probe: Probe, index: int) -> Callable[[float], Trial]:
        return cache(lambda point: probe.run_at(self.axis.at(point), index))

    def _level(self, text: str) -> float:
        try:
            return read_quantity(text, self.shown.unit).value
        except InputError as error:
            raise InputError(f"The level: {error.reason}") from None

    def _x_series(self, name: str) -> Series:
        for index, plan in enumerate(self.plans):
            if measure := measure_of(name, plan):
                return Series(index, plan, measure)
        raise no_such_value(name, self.plans)

    def _grid_of(self, x: Series) -> dict[float, float]:
        points, trial = self.axis.points.tolist(), self._trials[x.number]
        values, _ = x.over(self.probe, self.axis.column, lambda row: trial(points[row]))
        return {at: v for at, v in zip(points, values.tolist(), strict=True) if not math.isnan(v)}

    def x_of(self, trial: Trial) -> float:
        """A slenderness exists out of scope too, and places the gap."""
        assert self.x
        if trial.verdict and self.x.measure.name in trial.verdict.plan.nodes:
            return float(trial.verdict.evaluation.values.get(self.x.measure.name, math.nan))
        return self.x.at(trial)

    def x_at(self, points: Sequence[float] | Floats) -> Floats:
        """In SI: the step `x` at these places, or else the input itself."""
        if self.x is None:
            return np.asarray(points, dtype=np.float64) * self.axis.measure.unit.scale
        known, trial = self._x_on_grid, self._trials[self.x.number]
        values = [known[at] if at in known else self.x_of(trial(at)) for at in map(float, points)]
        return np.array(values, dtype=np.float64)

    def _notes_on_x(self, x: Series) -> list[str]:
        name, values = x.measure.name, self.x_at(self.axis.points)
        known = values[~np.isnan(values)]
        if not len(known) or math.isclose(known.min(), known.max()):
            fault = "does not change" if len(known) else "has no value"
            raise InputError(
                f"The axis: {name} {fault} over this range of {self.axis.measure.name}."
            )
        own, *others = (
            self.x_of(self._trials[index](self.axis.middle))
            for index in range(x.number, len(self.plans))
        )
        if any(abs(other - own) > 1e-9 * abs(own) for other in others):
            return [f"The provisions differ in {name}. The axis shows that of {x.plan.label}."]
        return []

    def label(self, curve: Curve) -> str:
        several = len({each.measure.name for each in self.curves}) > 1
        return f"{curve.plan.label}: {curve.measure.name}" if several else curve.plan.label

    def to_dict(self) -> dict[str, Any]:
        scale, labels = self.shown.unit.scale, list(map(self.label, self.curves))
        return {
            "format": RECORD_FORMAT,
            "vary": [self.axis.to_dict()],
            "x": self.x.measure.to_dict() if self.x else None,
            "unit": self.shown.unit.text,
            "curves": list(map(self._describe, self.curves)),
            "crossings": [
                self._place(each.at)
                | {
                    "kind": "jump" if each.jump else "crossing",
                    "curves": [labels[n] for n in (each.first, each.second) if n is not None],
                    "value": json_number(each.value, scale),
                }
                for each in self.crossings
            ],
            "notes": self.notes,
            "tests": self.tests.to_dict(self) if self.tests else None,
            "points": [
                self._place(point)
                | {
                    "values": [json_number(curve.values[row], scale) for curve in self.curves],
                    "statuses": [str(curve.statuses[row]) for curve in self.curves],
                }
                for row, point in enumerate(self.axis.points.tolist())
            ],
        }

    def _place(self, point: float) -> dict[str, Any]:
        x = {"x": json_number(self.x_at([point])[0], self.x.measure.unit.scale)} if self.x else {}
        return {"at": json_number(point)} | x

    def _describe(self, curve: Curve) -> dict[str, Any]:
        scale = self.shown.unit.scale
        return {
            "label": self.label(curve),
            "provision": curve.plan.label,
            "show": curve.measure.name,
            "branches": [
                self._place(mark.at)
                | {
                    "kind": "jump" if mark.is_jump else "branch",
                    "name": mark.name,
                    "from": str(mark.way_before),
                    "to": str(mark.way_after),
                    "before": json_number(mark.before, scale),
                    "after": json_number(mark.after, scale),
                }
                for mark in curve.marks
            ],
            "gaps": [
                {
                    "from": json_number(start),
                    "to": json_number(stop),
                    "status": status,
                    "reason": why,
                }
                for start, stop, status, why in curve.gaps
            ],
            "extremes": [
                self._place(at) | {"kind": kind, "value": json_number(value, scale)}
                for kind, at, value in curve.extremes
            ],
            "notes": curve.notes,
        }
