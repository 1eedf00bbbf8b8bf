"""A sweep over two inputs."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from clausewise.errors import InputError
from clausewise.reportable import Reportable
from clausewise.result.record import RECORD_FORMAT
from clausewise.study.followers import notes_on_stale
from clausewise.study.probe import Probe, Trial
from clausewise.study.route import UTILIZATION
from clausewise.study.sweep.axis import Axis, Floats
from clausewise.study.sweep.series import Series, notes_on, notes_on_bases, require_values

MAX_CELLS = 1_000_000
_SAMPLES = 5  # along each side, for cautions


class RatioMap(Reportable):
    """`field` is the second provision's value over the first's, or with one provision its value.

    Each array has a row for each point of `up`, and a column for each of `across`. Values are in
    SI, and NaN where blank.
    """

    kind = "sweep"

    def __init__(self, probe: Probe, across: Axis, up: Axis, series: list[Series]) -> None:
        shape = len(up.points), len(across.points)
        if len(series) > 2:
            raise InputError(
                "A map is the ratio of two values: name two provisions and one step to show."
            )
        if shape[0] * shape[1] > MAX_CELLS:
            raise InputError(f"A map may have {MAX_CELLS:,} points at most.")
        self.plans, self.case, self.typed_units = probe.plans, probe.case, probe.typed_units
        self.across, self.up, self.series, self.shown = across, up, series, series[0].measure
        self.notes = notes_on_bases(series, probe)
        self.notes += notes_on_stale(self.plans, self.case, [across.measure.name, up.measure.name])
        self._probe = probe
        self._flat = [each.ravel() for each in np.meshgrid(across.points, up.points)]
        runs = [self._run(each) for each in series]
        self.values = [values.reshape(shape) for values, _ in runs]
        self.statuses = [statuses.reshape(shape) for _, statuses in runs]
        self.is_ratio = len(series) == 2
        self.field: Floats = self.values[-1]
        if self.is_ratio:
            with np.errstate(all="ignore"):
                ratio = self.values[1] / self.values[0]
            self.field = np.where(np.isfinite(ratio), ratio, np.nan)

    def _trial(self, series: Series, row: int) -> Trial:
        numbers = self.across.at(self._flat[0][row]) | self.up.at(self._flat[1][row])
        return self._probe.run_at(numbers, series.number)

    def _run(self, series: Series) -> tuple[Floats, Any]:
        columns = {
            axis.measure.name: (points, axis.measure.unit.text)
            for axis, points in zip((self.across, self.up), self._flat, strict=True)
        }
        values, statuses = series.over(self._probe, columns, lambda row: self._trial(series, row))
        require_values(series, self._trial(series, len(values) // 2), statuses)
        return values, statuses

    def notes_of(self, number: int) -> list[str]:
        """What must be read with one of the series, from a few points spread over the map."""
        series, (height, width) = self.series[number], self.field.shape
        ups, acrosses = (np.linspace(0, n - 1, _SAMPLES).astype(int) for n in (height, width))
        trials = [self._trial(series, row * width + column) for row in ups for column in acrosses]
        return list(notes_on(trials, [self.across, self.up]))

    def blanks(self, number: int) -> Iterator[tuple[str, int, str]]:
        """Each status that leaves one of the series blank: its count, and one point's reason."""
        blank, statuses = np.isnan(self.values[number]).ravel(), self.statuses[number].ravel()
        for status in sorted(set(statuses[blank].tolist())):
            rows = np.flatnonzero(blank & (statuses == status))
            yield status, len(rows), self._trial(self.series[number], rows[len(rows) // 2]).reason

    def extremes(self) -> dict[str, tuple[float, float, float]]:
        """The least and the greatest of the field, each with its place across and up."""
        if np.isnan(self.field).all():
            return {}
        rows = {"least": np.nanargmin(self.field), "greatest": np.nanargmax(self.field)}
        columns = (self.field.ravel(), *self._flat)
        return {name: (columns[0][n], columns[1][n], columns[2][n]) for name, n in rows.items()}

    @property
    def verdicts_differ(self) -> Any:
        """Where one provision passes the member and the other fails it."""
        first, last = self.statuses[0], self.statuses[-1]
        differ = ((first == "pass") & (last == "fail")) | ((first == "fail") & (last == "pass"))
        return differ & (self.shown.name == UTILIZATION)

    def to_dict(self) -> dict[str, Any]:
        def listed(values: Floats) -> list[float | None]:
            return [None if each != each else each for each in values.ravel().tolist()]

        places = zip(*(each.tolist() for each in self._flat), strict=True)
        values = zip(*(listed(each / self.shown.unit.scale) for each in self.values), strict=True)
        statuses = zip(*(each.ravel().tolist() for each in self.statuses), strict=True)
        ratios = listed(self.field if self.is_ratio else self.field * np.nan)
        return {
            "format": RECORD_FORMAT,
            "vary": [self.across.to_dict(), self.up.to_dict()],
            "unit": self.shown.unit.text,
            "curves": [
                {"provision": each.plan.label, "show": each.measure.name, "notes": self.notes_of(n)}
                for n, each in enumerate(self.series)
            ],
            "crossings": [],
            "notes": self.notes,
            "points": [
                {"at": at, "values": value, "statuses": status, "ratio": ratio}
                for at, value, status, ratio in zip(places, values, statuses, ratios, strict=True)
            ],
        }
