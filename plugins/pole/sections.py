"""A pole's stations as `pole-section` cases. Every stress and strength is the engine's to evaluate.

A station whose walls differ makes a case for each flat, if the provision has the input `flat`.
Any other provision is given the thinnest wall all round.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise import InputError, Result, Status
from clausewise.plugin_api import Batch, Engine, Place, Plan, read_unit, severities

from .geometry import Array, Index, Mesh
from .model import Segment
from .polygon import TrueSection, true_section
from .result import AlongHeight, FlatVerdict
from .units import COMPUTED, Units

PROPERTIES = Path(__file__).with_name("section.yaml")
_KIND = "members/pole-section"

# What each input of a station measures.
FORCES = {"P": "force", "Mx": "moment", "My": "moment", "V": "force", "T": "moment"}
# These are in the order of a TrueSection's fields.
_TRUE_SECTION = {
    "A_true": "area",
    "x_centroid": "length",
    "y_centroid": "length",
    "Ix_true": "inertia",
    "Iy_true": "inertia",
    "Ixy_true": "inertia",
}
_KINDS = {
    "D": "length",
    "t": "length",
    "Fy": "stress",
    "bend_radius": "length",
    "L": "height",
    "r_mid": "length",
    "flat": "",
    **FORCES,
    **_TRUE_SECTION,
}

Columns = dict[str, Array]


def section_case(segment: Segment, units: Units, **figures: float) -> dict[str, str]:
    """The section at the top of a segment, but for what `figures` give."""
    given = {"D": segment.D_top, "t": segment.t, "Fy": segment.Fy} | figures
    if segment.bend_radius is not None:
        given["bend_radius"] = segment.bend_radius
    return {name: units.text(value, _KINDS[name], 12) for name, value in given.items()}


def require_pole_sections(plans: Sequence[Plan]) -> None:
    if not plans:
        raise InputError("Name a provision for a pole-section, such as asce-48-19/pole-section.")
    for plan in plans:
        if not (plan.member and plan.member.id == _KIND):
            raise InputError(
                f"{plan.id} is not a provision for a pole-section, such as "
                "asce-48-19/pole-section, so it cannot check a pole's stations."
            )


@lru_cache(maxsize=64)
def takes_flats(plan: Plan) -> bool:
    return plan.inputs.keys() >= {"flat", *_TRUE_SECTION}


@lru_cache(maxsize=64)
def _read_of_the_kind(plan: Plan) -> set[str]:
    """The member kind's inputs that are read. An L of a provision's own need not be the pole's."""
    inputs = plan.inputs.values()
    return {node.name for node in inputs if node.about.file == _KIND and node.name in plan.order}


class Properties(NamedTuple):
    """What the analysis needs of some sections. Planes are in the order y, x."""

    # For each inch of height.
    weight: Array
    # The curvature under a unit moment, by plane of each; and that in the weakest direction.
    flexibility: Array
    weakest: Array
    # The centroid's shift from the pole's axis, by plane.
    centroid: Array


class StationVerdicts(NamedTuple):
    """A provision's verdict at some stations. `flat` is the one that governs, or 0 for none."""

    status: NDArray[np.str_]
    utilization: Array
    flat: Index

    def part(self, rows: Index) -> "StationVerdicts":
        return StationVerdicts(self.status[rows], self.utilization[rows], self.flat[rows])


class PoleSections:
    """Methods that take `wall` have a row for each of its entries, which index `mesh.walls`."""

    def __init__(self, engine: Engine, mesh: Mesh) -> None:
        self.engine, self.mesh, self.pole = engine, mesh, mesh.pole
        pole = self.pole
        shared = {
            "sides": pole.sides,
            "orientation": pole.orientation,
            "loads": "factored" if pole.loads == "service" and pole.load_factor else pole.loads,
            "load_factor": pole.load_factor,
            "waive": pole.waive or None,
        }
        if pole.load_plans:
            shared["loads"] = "factored"
        self._shared = {key: value for key, value in shared.items() if value is not None}
        segments = [pole.segments[wall.segment] for wall in mesh.walls]
        self.thinnest = np.array([wall.thinnest for wall in mesh.walls])
        self.Fy = np.array([each.Fy for each in segments])
        # A radius that is left out becomes NaN.
        self._radius = np.array([each.bend_radius for each in segments], dtype=np.float64)
        self._uneven = [number for number, wall in enumerate(mesh.walls) if not wall.is_even]

    def probe(self, plans: Sequence[Plan]) -> list[Result]:
        """Each provision on one unloaded section: it shows at once if they cannot check a pole."""
        figures = dict.fromkeys(FORCES, 0.0)
        for plan in plans:
            figures |= self._whole_pole(plan)
        case = section_case(self.pole.segments[0], COMPUTED, **figures)
        try:
            return self.engine.compare(plans, self._shared | case).results
        except InputError as error:
            raise InputError(error.reason, Place(str(self.pole.path))) from None

    def properties(self, wall: Index, width: Array) -> Properties:
        columns = self._with_walls(wall, {"D": width})
        names = ("weight", "stiffness", "tube.A", "tube.I")
        weight, stiffness, area, inertia = self._steps(columns, *names)
        weight /= read_unit("kip/in").scale
        stiffness /= read_unit("kip*in^2").scale
        found = Properties(
            weight, np.eye(2)[..., None] / stiffness, 1 / stiffness, np.zeros((2, len(wall)))
        )
        for number in self._uneven:
            rows = wall == number
            true = true_section(width[rows], self.mesh.walls[number].flats)
            modulus = stiffness[rows] / (inertia[rows] / read_unit("in^4").scale)
            inverse = np.array([[true.Iy, -true.Ixy], [-true.Ixy, true.Ix]])
            found.weight[rows] *= true.A / (area[rows] / read_unit("in^2").scale)
            found.flexibility[..., rows] = inverse / (modulus * (true.Ix * true.Iy - true.Ixy**2))
            found.weakest[rows] = 1 / (modulus * true.principal_inertias[0])
            found.centroid[:, rows] = true.y, true.x
        return found

    def stress(self, wall: Index, columns: Columns) -> Array:
        stress = np.empty(len(wall))
        for rows, cases, count in self._cases(self.pole.properties, wall, columns):
            stress[rows] = self._steps(cases, "stress").reshape(-1, count).max(axis=1)
        return stress / read_unit("ksi").scale

    def axial_stress(self, wall: Index, width: Array, force: Array) -> Array:
        """On the thinnest wall all round."""
        columns = self._with_walls(wall, {"D": width, "P": force})
        stress: Array = self._steps(columns, "fa")[0] / read_unit("ksi").scale
        return stress

    def check_all(self, plan: Plan, wall: Index, columns: Columns) -> StationVerdicts:
        size = len(wall)
        found = StationVerdicts(np.empty(size, "U12"), np.empty(size), np.zeros(size, np.intp))
        for rows, cases, count in self._cases(plan, wall, columns):
            status, rank, utilization = self._judge(plan, cases)
            severity = severities(rank, np.nan_to_num(utilization, nan=np.inf, posinf=np.inf))
            worst_flat = severity.reshape(-1, count).argmax(axis=1)
            worst = np.arange(len(rows)) * count + worst_flat
            found.status[rows], found.utilization[rows] = status[worst], utilization[worst]
            if count > 1:
                found.flat[rows] = worst_flat + 1
        return found

    def corner_stresses(self, wall: Index, columns: Columns) -> Array:
        """Of one station whose walls differ: at the corner after each flat. Compression is +."""
        ((_, cases, _),) = self._cases(self.pole.properties, wall, columns)
        axial, bending = self._steps(cases, "fa_true", "fb_corner_2")
        stresses: Array = (axial + bending) / read_unit("ksi").scale
        return stresses

    def check_flats(self, plan: Plan, wall: Index, columns: Columns) -> tuple[FlatVerdict, ...]:
        """Of one station whose walls differ."""
        ((_, cases, _),) = self._cases(plan, wall, columns)
        statuses, _, ratios = self._judge(plan, cases)
        return tuple(
            FlatVerdict(Status(status), None if np.isnan(ratio) else ratio)
            for status, ratio in zip(statuses, ratios.tolist(), strict=True)
        )

    def check_one(self, plan: Plan, load_case: str, profile: AlongHeight, row: int) -> Result:
        """The station in this row, with its working. Where the walls differ, its worst flat."""
        units, wall = Units(self.pole.units), self.mesh.walls[profile.wall[row]]
        columns = {name: getattr(profile, name)[[row]] for name in ("D", *FORCES)}
        figures = {name: float(column[0]) for name, column in columns.items()}
        figures |= {"t": wall.thinnest, **self._whole_pole(plan)}
        height = units.text(profile.height[row], "height", 3)
        where = f"{load_case}: segment {wall.segment + 1} at {height}"
        if not wall.is_even and takes_flats(plan):
            flat = int(self.check_all(plan, profile.wall[[row]], columns).flat[0])
            true = true_section(columns["D"], wall.flats)
            figures |= {name: float(value[0]) for name, value in _inputs_of(true).items()}
            figures |= {"flat": flat, "t": wall.flats[flat - 1]}
            where += f", flat {flat}"
        case = dict(self.pole.heading) | {"title": f"{self.pole.title}, {where}"}
        case |= section_case(self.pole.segments[wall.segment], units, **figures)
        try:
            return self.engine.check(plan, self._shared | case)
        except InputError as error:
            reason = f"under {plan.label}, load case {where}: {error.reason}"
            raise InputError(reason, Place(str(self.pole.path))) from None

    def _whole_pole(self, plan: Plan) -> dict[str, float]:
        """The pole's length and its radius of gyration, for a provision that reads them."""
        figures = {}
        if "L" in _read_of_the_kind(plan):
            figures["L"] = self.pole.height
        if "r_mid" in _read_of_the_kind(plan):
            figures["r_mid"] = self._mid_radius
        return figures

    @cached_property
    def _mid_radius(self) -> float:
        """As built. Where two tubes meet at mid-height, the smaller."""
        middle, radii = self.pole.height / 2, []
        for segment in self.pole.segments:
            if segment.bottom <= middle <= segment.top:
                case = section_case(segment, COMPUTED, D=segment.width(middle))
                section = self.engine.check(self.pole.properties, self._shared | case)
                radii.append(
                    (section.value("tube.I", "in^4") / section.value("tube.A", "in^2")) ** 0.5
                )
        return float(min(radii))

    def _with_walls(self, wall: Index, columns: Columns) -> Columns:
        own = {"t": self.thinnest, "Fy": self.Fy, "bend_radius": self._radius}
        return columns | {name: values[wall] for name, values in own.items()}

    def _cases(
        self, plan: Plan, wall: Index, columns: Columns
    ) -> Iterator[tuple[Index, Columns, int]]:
        """Groups of rows, each with its cases, and how many cases in turn belong to one row."""
        columns = self._with_walls(wall, columns)
        by_flats = np.isin(wall, self._uneven if takes_flats(plan) else [])
        if len(rows := np.flatnonzero(~by_flats)):
            yield rows, {name: column[rows] for name, column in columns.items()}, 1
        if len(rows := np.flatnonzero(by_flats)):
            sides = self.pole.sides
            own = {name: column[rows] for name, column in columns.items()}
            thickness = np.empty((len(rows), sides))
            own |= {name: np.empty(len(rows)) for name in _TRUE_SECTION}
            for number in self._uneven:
                among, flats = wall[rows] == number, self.mesh.walls[number].flats
                thickness[among] = flats
                for name, values in _inputs_of(true_section(own["D"][among], flats)).items():
                    own[name][among] = values
            cases = {name: np.repeat(column, sides) for name, column in own.items()}
            cases |= {"t": thickness.ravel(), "flat": np.tile(np.arange(1.0, sides + 1), len(rows))}
            yield rows, cases, sides

    def _judge(self, plan: Plan, cases: Columns) -> tuple[NDArray[np.str_], Array, Array]:
        """The status of each case, its rank among statuses, and the utilization."""
        size = len(cases["D"])
        cases = cases | {name: np.full(size, v) for name, v in self._whole_pole(plan).items()}
        status, rank, utilization = np.empty(size, "U12"), np.empty(size), np.empty(size)
        for rows, batch in self._batches(plan, cases):
            status[rows], utilization[rows] = batch.status, batch.utilization
            rank[rows] = np.array([each.status.rank for each in batch.outcomes])[batch.outcome]
        return status, rank, utilization

    def _steps(self, cases: Columns, *names: str) -> Array:
        """Values of the rule for the section's properties, in SI: by name and case."""
        values = np.empty((len(names), len(cases["D"])))
        for rows, batch in self._batches(self.pole.properties, cases, names):
            values[:, rows] = [batch.values[name] for name in names]
        if not np.isfinite(values).all():
            reason = "the loads or the sections are too extreme to analyse. Check their units."
            raise InputError(reason, Place(str(self.pole.path)))
        return values

    def _batches(
        self, plan: Plan, cases: Columns, names: Sequence[str] = ()
    ) -> Iterator[tuple[NDArray[np.bool_], Batch]]:
        """The cases that leave out their bend radius run apart, so that its default applies."""
        has_radius = ~np.isnan(cases["bend_radius"])
        for rows, left_out in ((has_radius, ""), (~has_radius, "bend_radius")):
            if rows.any():
                cells = {
                    name: (column[rows], COMPUTED.name(_KINDS[name]))
                    for name, column in cases.items()
                    if name != left_out
                }
                yield rows, self.engine.check_columns(plan, cells, self._shared, names)


def _inputs_of(section: TrueSection) -> Columns:
    return dict(zip(_TRUE_SECTION, section, strict=True))
