"""A pole's stations as `pole-section` cases. Every section formula is the engine's to evaluate."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from clausewise import InputError, Result
from clausewise.plugin_api import Batch, Engine, Place, Plan, read_unit

from .geometry import Array, Index
from .model import Pole, Segment
from .result import Profile
from .units import COMPUTED, Units

PROPERTIES = Path(__file__).with_name("section.yaml")

# What each input of a station measures.
FORCES = {"P": "force", "Mx": "moment", "My": "moment", "V": "force", "T": "moment"}
_KINDS = {"D": "length", "t": "length", "Fy": "stress", "bend_radius": "length", **FORCES}


def section_case(segment: Segment, units: Units, **figures: float) -> dict[str, str]:
    """The section at the top of a segment, unless `figures` give another D."""
    given = {"D": segment.D_top, "t": segment.t, "Fy": segment.Fy} | figures
    if segment.bend_radius is not None:
        given["bend_radius"] = segment.bend_radius
    return {name: units.text(value, _KINDS[name], 12) for name, value in given.items()}


class Sections:
    """Each method that takes `segment` has a row for each of its entries, counted from 0."""

    def __init__(self, engine: Engine, pole: Pole) -> None:
        self.engine, self.pole = engine, pole
        self._properties = pole.properties
        shared = {
            "sides": pole.sides,
            "orientation": pole.orientation,
            "loads": "factored" if pole.loads == "service" and pole.load_factor else pole.loads,
            "load_factor": pole.load_factor,
            "waive": pole.waive or None,
        }
        self._shared = {key: value for key, value in shared.items() if value is not None}

    def probe(self, plans: Sequence[Plan]) -> list[Result]:
        """Each provision on one unloaded section: it shows at once if they cannot check a pole."""
        member = self._properties.member
        for plan in plans:
            if not (plan.member and member and plan.member.id == member.id):
                raise InputError(
                    f"{plan.id} is not a provision for a pole-section, such as "
                    "asce-48-19/pole-section, so it cannot check a pole's stations."
                )
        case = section_case(self.pole.segments[0], COMPUTED, **dict.fromkeys(FORCES, 0.0))
        try:
            return self.engine.compare(plans, self._shared | case).results
        except InputError as error:
            raise InputError(error.reason, Place(str(self.pole.path))) from None

    def properties(self, segment: Index, width: Array) -> tuple[Array, Array]:
        weight, stiffness = self._steps(segment, {"D": width}, "weight", "stiffness")
        return weight / read_unit("kip/in").scale, stiffness / read_unit("kip*in^2").scale

    def stress(self, segment: Index, columns: dict[str, Array]) -> Array:
        stress: Array = self._steps(segment, columns, "stress")[0] / read_unit("ksi").scale
        return stress

    def axial_stress(self, profile: Profile) -> Array:
        return self.stress(profile.segment - 1, {"D": profile.D, "P": np.maximum(profile.P, 0)})

    def check_all(
        self, plan: Plan, segment: Index, columns: dict[str, Array]
    ) -> tuple[NDArray[np.str_], Array]:
        """The status and the utilization of each row."""
        statuses, utilizations = np.empty(len(segment), "U12"), np.empty(len(segment))
        for rows, batch in self._batches(plan, segment, columns):
            statuses[rows], utilizations[rows] = batch.status, batch.utilization
        return statuses, utilizations

    def check_one(self, plan: Plan, load_case: str, profile: Profile, row: int) -> Result:
        units, number = Units(self.pole.units), int(profile.segment[row])
        figures = {name: float(getattr(profile, name)[row]) for name in ("D", *FORCES)}
        where = f"{load_case}: segment {number} at {units.text(profile.height[row], 'height', 3)}"
        case = dict(self.pole.heading) | {"title": f"{self.pole.title}, {where}"}
        case |= section_case(self.pole.segments[number - 1], units, **figures)
        try:
            return self.engine.check(plan, self._shared | case)
        except InputError as error:
            reason = f"under {plan.label}, load case {where}: {error.reason}"
            raise InputError(reason, Place(str(self.pole.path))) from None

    def _steps(self, segment: Index, columns: dict[str, Array], *names: str) -> Array:
        values = np.empty((len(names), len(segment)))
        for rows, batch in self._batches(self._properties, segment, columns, names):
            values[:, rows] = [batch.values[name] for name in names]
        if not np.isfinite(values).all():
            reason = "the loads or the sections are too extreme to analyse. Check their units."
            raise InputError(reason, Place(str(self.pole.path)))
        return values

    def _batches(
        self, plan: Plan, segment: Index, columns: dict[str, Array], names: Sequence[str] = ()
    ) -> Iterator[tuple[NDArray[np.bool_], Batch]]:
        """The segments that leave out their bend radius run apart, so that its default applies."""
        walls = [(each.t, each.Fy, each.bend_radius) for each in self.pole.segments]
        t, Fy, radius = np.array(walls, dtype=np.float64)[segment].T
        for rows, own in ((np.isnan(radius), {}), (~np.isnan(radius), {"bend_radius": radius})):
            if rows.any():
                cells = {
                    name: (column[rows], COMPUTED.name(_KINDS[name]))
                    for name, column in (columns | {"t": t, "Fy": Fy} | own).items()
                }
                yield rows, self.engine.check_columns(plan, cells, self._shared, names)
