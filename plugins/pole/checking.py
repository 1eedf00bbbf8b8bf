"""From the stations of one load case to the pole's verdict under one provision."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from clausewise import Result, Status
from clausewise.plugin_api import format_utilization, severities, severity

from .geometry import Array, Index
from .result import BUCKLING, YIELD, AlongHeight, PoleCheck
from .sections import StationVerdicts
from .units import Units

_WORDS = {Status.OUT_OF_SCOPE: "is out of scope", Status.FAIL: "fails"}
_WITHOUT_RATIO = (Status.FAIL, Status.ERROR, Status.INVALID, Status.OUT_OF_SCOPE)
_YIELD_TOLERANCE = 1e-9


def buckled(provision: str, ratio: float) -> PoleCheck:
    reason = (
        f"The pole buckles: its vertical loads are {format_utilization(ratio)} times their "
        "elastic buckling value, so it has no deflection or stress to report."
    )
    return PoleCheck(provision, Status.FAIL, ratio, BUCKLING, (reason,))


def judged(judges: Sequence["LoadCaseJudge"], in_brief: bool) -> list[PoleCheck]:
    """One provision's checks. In brief, only those that may govern are worked in full."""
    if not in_brief:
        return [judge.in_full() for judge in judges]
    # A station's own working rounds its figures, which can decide between equal load cases.
    threshold = max(severity(judge.in_brief) for judge in judges) - 1e-9
    return [j.in_full() if severity(j.in_brief) >= threshold else j.in_brief for j in judges]


class LoadCaseJudge:
    """Judges one load case under one provision. `traced` gives the working of a profile's row."""

    def __init__(
        self,
        provision: str,
        profile: AlongHeight,
        verdicts: StationVerdicts,
        buckling_ratio: float,
        traced: Callable[[int], Result],
        units: Units,
    ) -> None:
        self.provision, self.profile, self.verdicts = provision, profile, verdicts
        self.buckling_ratio, self.traced, self.units = buckling_ratio, traced, units
        self.over_yield = profile.stress / profile.Fy
        # A wall too thin for the provision is no stronger than one that reaches yield.
        is_out_of_scope = verdicts.status == Status.OUT_OF_SCOPE
        self.yielded = is_out_of_scope & (self.over_yield > 1 + _YIELD_TOLERANCE)

    @cached_property
    def in_brief(self) -> PoleCheck:
        """The verdict and its place, with no station, governing check or reasons."""
        words = np.where(self.yielded, Status.FAIL, self.verdicts.status)
        distinct, index = np.unique(words, return_inverse=True)
        found = [Status(word) for word in distinct]
        statuses = [found[each] for each in index.tolist()]
        utilizations = np.where(self.yielded, self.over_yield, self.verdicts.utilization)
        worst = self._worst(np.array([status.rank for status in found])[index], utilizations)
        status = statuses[worst]
        if status == Status.PARTIAL:
            # The pole's utilization is its largest, which may be at a station that passes.
            worst = int(np.nanargmax(utilizations))
        ratio = float(utilizations[worst])
        return PoleCheck(
            self.provision,
            status,
            None if np.isnan(ratio) else max(ratio, self.buckling_ratio),
            governing=None,
            messages=(),
            height=float(self.profile.height[worst]),
            segment=int(self.profile.segment[worst]),
            row=worst,
            statuses=tuple(statuses),
            utilizations=tuple(utilizations.tolist()),
        )

    def in_full(self) -> PoleCheck:
        check = self.in_brief
        assert check.row is not None
        messages = [*self._past_yield(), *self._without_ratio()]
        if check.status == Status.PARTIAL:
            is_partial = self.verdicts.status == Status.PARTIAL
            worst_partial = np.argmax(np.where(is_partial, self.verdicts.utilization, -1))
            messages += self._reasons(self.traced(int(worst_partial)))
            messages.append(
                "For a whole pole, a waiver is a line in its file, such as waive: [V, T]."
            )
        station = self.traced(check.row)
        check = replace(check, messages=tuple(messages), station=station)
        if self.yielded[check.row]:
            return replace(check, governing=YIELD)
        if station.utilization is not None and self.buckling_ratio > station.utilization:
            return replace(check, utilization=self.buckling_ratio, governing=BUCKLING)
        return replace(check, utilization=station.utilization, governing=station.governing)

    def _worst(self, ranks: Index, utilizations: Array) -> int:
        """The row of the worst station. Of several that are equally bad, the most stressed."""
        severity = severities(ranks, np.where(np.isnan(utilizations), np.inf, utilizations))
        return self._most_stressed(severity == severity.max())

    def _most_stressed(self, among: NDArray[np.bool_]) -> int:
        return int(np.argmax(np.where(among, self.profile.stress, -1)))

    def _past_yield(self) -> Iterator[str]:
        yielded = self.yielded
        if yielded.any():
            ratio = format_utilization(float(self.over_yield[yielded].max()))
            yield (
                f"The pole is past yield {self._extent(yielded)}: its stress reaches {ratio} Fy. "
                "The provision gives no strength there, and the true one may be well below yield."
            )

    def _without_ratio(self) -> Iterator[str]:
        """Where the provision gives no ratio, and why."""
        for status in _WITHOUT_RATIO:
            stations = (self.verdicts.status == status) & np.isnan(self.verdicts.utilization)
            if stations.any():
                yield f"The pole {_WORDS.get(status, 'has no verdict')} {self._extent(stations)}."
                yield from self._reasons(self.traced(self._most_stressed(stations)))

    def _reasons(self, station: Result) -> list[str]:
        view = station.view(self.units.system)
        return [view.remark(each) for each in station.trace.remarks if each.kind == "reason"]

    def _extent(self, stations: NDArray[np.bool_]) -> str:
        heights = self.profile.height[stations]
        low = self.units.text(float(heights.min()), "height", 3)
        high = self.units.text(float(heights.max()), "height", 3)
        return f"at {low}" if low == high else f"at stations from {low} to {high}"
