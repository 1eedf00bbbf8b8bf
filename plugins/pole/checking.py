"""From the stations of one load case to the pole's verdict under one provision."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from clausewise import Result, Status
from clausewise.plugin_api import format_utilization, severities

from .geometry import Array, Index
from .result import BUCKLING, YIELD, Check, Profile
from .units import Units

_WORDS = {Status.OUT_OF_SCOPE: "is out of scope", Status.FAIL: "fails"}
_WITHOUT_RATIO = (Status.FAIL, Status.ERROR, Status.INVALID, Status.OUT_OF_SCOPE)
_YIELD_TOLERANCE = 1e-9


def buckled(provision: str, ratio: float) -> Check:
    reason = (
        f"The pole buckles: its vertical loads are {format_utilization(ratio)} times their "
        "elastic buckling value, so it has no deflection or stress to report."
    )
    return Check(provision, Status.FAIL, ratio, BUCKLING, (reason,))


class LoadCaseJudge:
    """Judges one load case from its stations. `traced` gives the working of a profile's row."""

    def __init__(self, profile: Profile, traced: Callable[[int], Result], units: Units) -> None:
        self.profile, self.traced, self.units = profile, traced, units
        self.over_yield = profile.stress / profile.Fy

    def check(self, words: NDArray[np.str_], ratios: Array, buckling_ratio: float) -> Check:
        """`words` and `ratios` are the provision's status and utilization at each station."""
        # A wall too thin for the provision is no stronger than one that reaches yield.
        yielded = (words == Status.OUT_OF_SCOPE) & (self.over_yield > 1 + _YIELD_TOLERANCE)
        distinct, index = np.unique(np.where(yielded, Status.FAIL, words), return_inverse=True)
        found = [Status(word) for word in distinct]
        statuses = [found[each] for each in index.tolist()]
        utilizations = np.where(yielded, self.over_yield, ratios)
        worst = self._worst(np.array([status.rank for status in found])[index], utilizations)
        status = statuses[worst]
        messages = [*self._past_yield(yielded), *self._without_ratio(words, ratios)]
        if status == Status.PARTIAL:
            messages += self._reasons(self.traced(worst))
            messages.append(
                "For a whole pole, a waiver is a line in its file, such as waive: [V, T]."
            )
            # The pole's utilization is its largest, which may be at a station that passes.
            worst = int(np.nanargmax(utilizations))
        station = self.traced(worst)
        check = Check(
            station.provision,
            status,
            station.utilization,
            station.governing,
            tuple(messages),
            height=float(self.profile.height[worst]),
            segment=int(self.profile.segment[worst]),
            station=station,
            row=worst,
            statuses=tuple(statuses),
            utilizations=tuple(utilizations.tolist()),
        )
        if yielded[worst]:
            return replace(check, utilization=float(utilizations[worst]), governing=YIELD)
        if station.utilization is not None and buckling_ratio > station.utilization:
            return replace(check, utilization=buckling_ratio, governing=BUCKLING)
        return check

    def _worst(self, ranks: Index, utilizations: Array) -> int:
        """The row of the worst station. Of several that are equally bad, the most stressed."""
        severity = severities(ranks, np.where(np.isnan(utilizations), np.inf, utilizations))
        return self._most_stressed(severity == severity.max())

    def _most_stressed(self, among: NDArray[np.bool_]) -> int:
        return int(np.argmax(np.where(among, self.profile.stress, -1)))

    def _past_yield(self, yielded: NDArray[np.bool_]) -> Iterator[str]:
        if yielded.any():
            ratio = format_utilization(float(self.over_yield[yielded].max()))
            yield (
                f"The pole is past yield {self._extent(yielded)}: its stress reaches {ratio} Fy. "
                "The provision gives no strength there, and the true one may be well below yield."
            )

    def _without_ratio(self, words: NDArray[np.str_], ratios: Array) -> Iterator[str]:
        """Where the provision gives no ratio, and why."""
        for status in _WITHOUT_RATIO:
            stations = (words == status) & np.isnan(ratios)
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
