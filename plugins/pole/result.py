"""What a run on a whole pole gives, in kips and inches. Every report reads this and no more."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from clausewise import Result, Status
from clausewise.plugin_api import Plan, severity

from .geometry import Array, Index
from .model import Pole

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
class Profile:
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


@dataclass(frozen=True)
class Response:
    """A pole in equilibrium under one load case."""

    profile: Profile
    reactions: Reactions
    tip_deflection: float
    first_order_tip_deflection: float
    peak_stress: float
    peak_stress_height: float
    one_cycle_stress: float


@dataclass(frozen=True)
class Check:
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


@dataclass(frozen=True)
class LoadCaseResult:
    name: str
    vertical_load: float
    # What the vertical loads may be multiplied by before the pole buckles; None if it never does.
    buckling_factor: float | None
    # None where the pole buckles.
    response: Response | None
    # One for each provision, in order.
    checks: tuple[Check, ...]
    cautions: tuple[str, ...]

    @property
    def buckling_load(self) -> float | None:
        """None also where uplift outweighs the loads that buckle the pole."""
        if self.buckling_factor is None or self.vertical_load <= 0:
            return None
        return self.buckling_factor * self.vertical_load


@dataclass(frozen=True)
class PoleResult:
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

    def worst(self, provision: int) -> LoadCaseResult:
        """The load case that governs under the provision at this place in `plans`."""
        return max(self.load_cases, key=lambda case: severity(case.checks[provision]))

    @property
    def statuses(self) -> list[Status]:
        return [check.status for case in self.load_cases for check in case.checks]

    def to_dict(self) -> dict[str, Any]:
        from .record import to_record

        return to_record(self)
