"""What a run on a whole pole gives, in kips and inches. Every report reads this and no more."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from clausewise import Result, Status
from clausewise.plugin_api import Plan, Reportable, severity

from .geometry import Array, Index
from .model import Pole, Wall
from .polygon import TrueSection

# What may govern a pole, besides the checks of a provision.
BUCKLING, YIELD = "pole_buckling", "pole_yield"


class Reactions(NamedTuple):
    """The forces on the foundation. V and M are resultants."""

    P: float
    Vx: float
    Vy: float
    V: float
    Mx: float
    My: float
    M: float
    T: float


@dataclass(frozen=True)
class AlongHeight:
    """A value for each station of one load case: segment by segment, from the top down."""

    segment: Index
    height: Array
    D: Array
    deflection_x: Array
    deflection_y: Array
    deflection: Array
    P: Array
    V: Array
    Mx: Array
    My: Array
    M: Array
    T: Array
    stress: Array
    t: Array
    Fy: Array
    # Which of the result's `walls` is there. Where its flats differ, `t` is the thinnest.
    wall: Index

    def part(self, rows: Index) -> "AlongHeight":
        """These rows, which cannot be written to."""
        columns = {name: column[rows] for name, column in vars(self).items()}
        for column in columns.values():
            column.flags.writeable = False
        return AlongHeight(**columns)


@dataclass(frozen=True)
class Response:
    """A pole in equilibrium under one load case."""

    profile: AlongHeight
    reactions: Reactions
    tip_deflection: float
    first_order_tip_deflection: float
    peak_stress: float
    peak_stress_height: float
    one_cycle_stress: float


@dataclass(frozen=True)
class PoleCheck:
    """One provision under one load case. A pole that buckles has no stations."""

    provision: str
    status: Status
    utilization: float | None
    governing: str | None
    messages: tuple[str, ...]
    # Where the worst station is, and its traced result.
    height: float | None = None
    segment: int | None = None
    station: Result | None = None
    # Along the profile. A station with no utilization has NaN.
    statuses: tuple[Status, ...] = ()
    utilizations: tuple[float, ...] = ()
    # The worst station's place in the profile.
    row: int | None = None

    @property
    def flat(self) -> int | None:
        """The flat that governs, where the section is checked flat by flat."""
        flat = self.station.case.entries.get("flat") if self.station else None
        return int(flat) if flat else None


@dataclass(frozen=True)
class LoadCaseResult:
    name: str
    vertical_load: float
    # What the vertical loads may be multiplied by before the pole buckles; None if it never does.
    buckling_factor: float | None
    # None where the pole buckles.
    response: Response | None
    # One for each provision, in order.
    checks: tuple[PoleCheck, ...]
    cautions: tuple[str, ...]

    @property
    def buckling_load(self) -> float | None:
        """None also where uplift outweighs the loads that buckle the pole."""
        if self.buckling_factor is None or self.vertical_load <= 0:
            return None
        return self.buckling_factor * self.vertical_load


class FlatVerdict(NamedTuple):
    status: Status
    utilization: float | None


@dataclass(frozen=True)
class UnevenSection:
    """A wall whose flats differ, at its worst station under its worst load case."""

    wall: Wall
    load_case: str
    height: float
    D: float
    # Each of its arrays has one value.
    properties: TrueSection
    # At the corner that follows each flat, compression positive.
    corner_stresses: tuple[float, ...]
    # Under each provision that checks flat by flat, by its label.
    by_flat: Mapping[str, tuple[FlatVerdict, ...]]


@dataclass(frozen=True, repr=False)
class PoleResult(Reportable):
    kind = "pole"

    pole: Pole
    # Unfactored, with both tubes of each lap.
    weight: float
    plans: tuple[Plan, ...]
    load_cases: tuple[LoadCaseResult, ...]
    assumptions: tuple[str, ...]
    cautions: tuple[str, ...]
    versions: Mapping[str, str]
    # Whether a report shows the working of every load case, or of those that govern.
    all_traces: bool = False
    walls: tuple[Wall, ...] = ()
    uneven: tuple[UnevenSection, ...] = ()
    # The results of the file's scenarios, beside this one.
    scenarios: tuple["PoleResult", ...] = ()

    def worst(self, provision: int) -> LoadCaseResult:
        """The load case that governs under the provision at this place in `plans`."""
        return max(self.load_cases, key=lambda case: severity(case.checks[provision]))

    def worst_by_entry(self, provision: int) -> dict[str, LoadCaseResult]:
        """For each load case of the file, the worst of those that it makes."""
        made: dict[str, list[LoadCaseResult]] = {}
        for given, case in zip(self.pole.load_cases, self.load_cases, strict=True):
            made.setdefault(given.entry or given.name, []).append(case)
        return {
            entry: max(cases, key=lambda case: severity(case.checks[provision]))
            for entry, cases in made.items()
        }

    @property
    def statuses(self) -> list[Status]:
        own = [check.status for case in self.load_cases for check in case.checks]
        return own + [status for each in self.scenarios for status in each.statuses]

    @property
    def load_plans(self) -> list[Plan]:
        """The provisions and sets that made loads, here or in a scenario."""
        results = (self, *self.scenarios)
        return list(dict.fromkeys(plan for each in results for plan in each.pole.load_plans))

    def to_dict(self) -> dict[str, Any]:
        from .record import to_record

        return to_record(self)
