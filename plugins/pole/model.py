"""A pole and its loads as a file gives them, in kips and inches, with heights from the ground."""

from dataclasses import dataclass
from pathlib import Path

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

    def width(self, height: float) -> float:
        return self.D_top + self.taper * (self.top - height)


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


@dataclass(frozen=True)
class LoadCase:
    name: str
    self_weight: float
    wind_pressure: float
    wind_load: float
    points: tuple[PointLoad, ...]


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
    load_cases: tuple[LoadCase, ...]
    loads: str | None
    load_factor: float | None
    waive: tuple[str, ...]
    # The system that figures are shown in: us, si or mks. As read, it is the file's own.
    units: str
    cautions: tuple[str, ...]

    @property
    def height(self) -> float:
        return self.segments[0].top

    @property
    def title(self) -> str:
        return dict(self.heading).get("title", self.path.name)

    @property
    def load_scale(self) -> float:
        """What every load is multiplied by before the analysis."""
        return self.load_factor if self.loads == "service" and self.load_factor else 1.0
