"""A pole and its loads as a file gives them, in kips and inches, with heights from the ground."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from clausewise import Result
from clausewise.plugin_api import Plan


@dataclass(frozen=True)
class Segment:
    bottom: float
    top: float
    D_base: float
    D_top: float
    t: float
    Fy: float
    bend_radius: float | None

    @property
    def taper(self) -> float:
        """The gain in width for each inch down."""
        return (self.D_base - self.D_top) / (self.top - self.bottom)

    @property
    def corner_radius(self) -> float:
        """Outside. With no bend radius it is 0, which has the most drag."""
        return 0.0 if self.bend_radius is None else self.bend_radius + self.t

    def width(self, height: float) -> float:
        return self.D_top + self.taper * (self.top - height)


@dataclass(frozen=True)
class Loss:
    """Measured walls between two heights. The outside size stays."""

    bottom: float
    top: float
    # One for each flat, or one for a round pole. A flat that was not measured has infinity.
    walls: tuple[float, ...]
    # Counted from 0. With None, it is for every tube at these heights, so for both in a lap.
    segment: int | None = None


@dataclass(frozen=True)
class Wall:
    """The wall of a segment, counted from 0, over a length in which it does not change."""

    segment: int
    # Flat 1 faces +y, and the rest follow clockwise from above. A round pole has one.
    flats: tuple[float, ...]

    @property
    def thinnest(self) -> float:
        return min(self.flats)

    @property
    def is_even(self) -> bool:
        return max(self.flats) <= self.thinnest * (1 + 1e-9)


@dataclass(frozen=True)
class PointLoad:
    """P acts down. Hy and Mx bend the pole the same way, as do Hx and My."""

    height: float
    P: float = 0.0
    Hx: float = 0.0
    Hy: float = 0.0
    Mx: float = 0.0
    My: float = 0.0
    T: float = 0.0


# What each field of a point load measures.
POINT_KINDS = {
    "height": "height",
    **dict.fromkeys(("P", "Hx", "Hy"), "force"),
    **dict.fromkeys(("Mx", "My", "T"), "moment"),
}


@dataclass(frozen=True)
class Carried:
    """A wire, an arm, a sign or an attachment. `x` and `y` are its offsets, or an arm's tip's."""

    kind: str
    name: str
    height: float
    x: float
    y: float
    weight: float
    # For a sign: the axis that it faces along, and its width and height.
    faces: str
    size: tuple[float, float]

    @property
    def centre(self) -> tuple[float, float]:
        return (self.x / 2, self.y / 2) if self.kind == "arm" else (self.x, self.y)


@dataclass(frozen=True)
class RuleLoad:
    """The load from one thing that the pole carries, and the provision's result behind it."""

    thing: Carried
    point: PointLoad
    source: Result


@dataclass(frozen=True)
class ShaftWind:
    """A provision's wind on the pole itself, of which the shares `x` and `y` act."""

    # For each segment, rising heights and the load for each inch at them.
    by_segment: tuple[tuple[tuple[float, ...], tuple[float, ...]], ...]
    # The provision's results at the tip and at the ground.
    sources: tuple[Result, Result]
    x: float = 0.0
    y: float = 1.0


@dataclass(frozen=True)
class PoleLoadCase:
    name: str
    self_weight: float
    wind_pressure: float
    wind_load: float
    points: tuple[PointLoad, ...]
    # The rest are for a case that is made by a rule. One entry of the file, named in `entry`,
    # makes a case for each combination and direction.
    entry: str = ""
    rule_loads: tuple[RuleLoad, ...] = ()
    shaft_wind: ShaftWind | None = None
    # The clause that gives `self_weight`.
    weight_clause: str = ""

    @property
    def sources(self) -> list[Result]:
        """The provisions' results that its loads come from."""
        on_shaft = self.shaft_wind.sources if self.shaft_wind else ()
        return [*on_shaft, *(load.source for load in self.rule_loads)]

    @property
    def all_points(self) -> list[PointLoad]:
        return [*self.points, *(load.point for load in self.rule_loads)]


@dataclass(frozen=True)
class Pole:
    path: Path
    # The file as read, and the plan that gives each section's weight, stiffness and stress.
    text: str
    properties: Plan
    # The title, project, author, checker, revision and date, where given.
    heading: tuple[tuple[str, str], ...]
    sides: int
    orientation: str | None
    # From the top down.
    segments: tuple[Segment, ...]
    load_cases: tuple[PoleLoadCase, ...]
    loads: str | None
    load_factor: float | None
    waive: tuple[str, ...]
    # The system that figures are shown in: us, si or mks. As read, it is the file's own.
    units: str
    cautions: tuple[str, ...]
    losses: tuple[Loss, ...] = ()
    carried: tuple[Carried, ...] = ()
    # The provisions and sets that made loads, and all that were found under each name in `by`.
    load_plans: tuple[Plan, ...] = ()
    named_plans: Mapping[str, Sequence[Plan]] = field(default_factory=dict)
    # What was laid over the file: see PoleSource.
    scenario: str | None = None
    changes: Mapping[str, Any] = field(default_factory=dict)
    # A search's factor on all the loads.
    multiplier: float = 1.0

    def wall(self, segment: int, height: float) -> Wall:
        """Where losses overlap, each flat has its thinnest reading."""
        flats = (self.segments[segment].t,) * max(self.sides, 1)
        for loss in self.losses:
            if loss.bottom <= height < loss.top and loss.segment in (None, segment):
                flats = tuple(map(min, flats, loss.walls))
        return Wall(segment, flats)

    @property
    def height(self) -> float:
        return self.segments[0].top

    @property
    def title(self) -> str:
        title = dict(self.heading).get("title", self.path.name)
        return f"{title}: {self.scenario}" if self.scenario else title

    @property
    def applied_load_factor(self) -> float:
        return self.load_factor if self.loads == "service" and self.load_factor else 1.0

    @property
    def load_scale(self) -> float:
        """What every load is multiplied by before the analysis."""
        return self.applied_load_factor * self.multiplier
