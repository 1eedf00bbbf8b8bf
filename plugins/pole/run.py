"""Analysing a pole and checking its stations."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from clausewise import InputError, Result
from clausewise.plugin_api import Engine, Place, Plan, quoted

from . import cautions
from .analysis import DEFLECTION, Analysis, analyse
from .checking import LoadCaseJudge, buckled, judged
from .geometry import Array, Index, Mesh, mesh
from .model import Pole
from .peaks import StationRows, peaks, regular_rows
from .polygon import keeps_every_flat
from .reading import build_pole
from .result import AlongHeight, LoadCaseResult, PoleResult, Reactions, Response
from .sections import Columns, PoleSections, StationVerdicts, require_pole_sections
from .source import PoleSource, open_source
from .statics import MX, MY, VX, VY, P, T
from .uneven import uneven_sections
from .units import Units

MAX_ROWS = 500_000


def check_pole(
    engine: Engine,
    path: Path | str,
    provisions: Sequence[str],
    *,
    scenario: str | None = None,
    units: str | None = None,
    all_traces: bool = False,
) -> PoleResult:
    """Analyse the pole in a file, and check every station under each provision.

    The file's scenarios are set beside it, unless one `scenario` is named to take its place.
    """
    plans = [engine.plan(provision) for provision in provisions]
    result = run_source(engine, open_source(engine, Path(path), scenario), plans, units)
    return replace(result, all_traces=all_traces)


def run_source(
    engine: Engine, source: PoleSource, plans: Sequence[Plan], units: str | None = None
) -> PoleResult:
    """The file's scenarios are run too, unless the source is itself a variant of the file."""
    pole = build_pole(engine, source)
    result = run_pole(engine, replace(pole, units=units or pole.units), plans)
    if source.scenario is not None or source.changes:
        return result
    scenarios = []
    for name in source.scenarios:
        try:
            variant = replace(source, scenario=name)
            scenarios.append(run_source(engine, variant, plans, result.pole.units))
        except InputError as error:
            raise InputError(f"in scenario {quoted(name)}, {error.reason}", error.place) from None
    return replace(result, scenarios=tuple(scenarios))


def run_pole(
    engine: Engine, pole: Pole, plans: Sequence[Plan], *, in_brief: bool = False
) -> PoleResult:
    """`in_brief` is for one run among many, and gives the same verdicts.

    It has only the stations and cautions of what governs, no one-cycle estimate and no uneven
    sections.
    """
    require_pole_sections(plans)
    cut = mesh(pole)
    sections = PoleSections(engine, cut)
    probes = sections.probe(plans)
    _require_within_limits(cut)
    analysis = analyse(cut, sections)
    cases = {
        case: _buckled(analysis, case, probes)
        for case in np.flatnonzero(analysis.buckling_ratio >= 1).tolist()
    }
    if len(stable := np.flatnonzero(analysis.buckling_ratio < 1)):
        cases |= _StableCases(analysis, stable, sections).results(plans, in_brief)
    result = PoleResult(
        pole,
        analysis.weight,
        tuple(plans),
        tuple(cases[case] for case in sorted(cases)),
        assumptions=tuple(cautions.assumptions(cut, probes)),
        cautions=(),
        versions=engine.registry.versions(),
        walls=cut.walls,
    )
    if in_brief:
        return replace(result, cautions=tuple(cautions.in_brief(result, sections)))
    return replace(
        result,
        cautions=tuple(cautions.of_pole(result, sections)),
        uneven=tuple(uneven_sections(result, sections)),
    )


def _require_within_limits(cut: Mesh) -> None:
    pole, place = cut.pole, Place(str(cut.pole.path))
    if (count := len(cut.stations.height)) * len(pole.load_cases) > MAX_ROWS:
        raise InputError(
            f"{count:,} stations under {len(pole.load_cases)} load cases are past the limit of "
            f"{MAX_ROWS:,} checks. Split the load cases between files.",
            place,
        )
    for span, tubes in enumerate(cut.tubes.tolist()):
        for segment in tubes:
            wall, top = cut.walls[cut.wall_of[segment, span]], cut.breaks[span + 1]
            width = pole.segments[segment].width(top)
            if not wall.is_even and not keeps_every_flat(width, wall.flats):
                height = Units(pole.units).text(top, "height")
                reason = f"at {height}, the walls differ too much for flats so narrow."
                raise InputError(f"{reason} Give the thinnest wall all round, as t.", place)


def _buckled(analysis: Analysis, case: int, probes: list[Result]) -> LoadCaseResult:
    ratio = float(analysis.buckling_ratio[case])
    return LoadCaseResult(
        name=analysis.mesh.pole.load_cases[case].name,
        vertical_load=float(analysis.statics.base[P, case]),
        buckling_factor=1 / ratio,
        response=None,
        checks=tuple(buckled(probe.provision, ratio) for probe in probes),
        cautions=(),
    )


class _StableCases:
    """The load cases under which the pole stands, by their places in the analysis."""

    def __init__(self, analysis: Analysis, cases: Index, sections: PoleSections) -> None:
        self.analysis, self.cases, self.sections = analysis, cases, sections
        self.mesh = analysis.mesh
        self.regular = regular_rows(self.mesh, cases)

    def results(self, plans: Sequence[Plan], in_brief: bool) -> dict[int, LoadCaseResult]:
        analysis, sections = self.analysis, self.sections
        rows = self._with_peaks(plans)
        walls, columns = self._sections_at(rows, analysis.converged)
        stresses = sections.stress(walls, columns)
        axial = sections.axial_stress(walls, columns["D"], columns["P"])
        whole = self._profile(rows, walls, columns | {"stress": stresses})
        rows_of = {case: np.flatnonzero(rows.case == case) for case in self.cases.tolist()}
        profiles = {case: whole.part(own) for case, own in rows_of.items()}
        by_plan = []
        for plan in plans:
            verdicts = sections.check_all(plan, walls, columns)
            judges = [self._judge(plan, c, profiles[c], verdicts.part(rows_of[c])) for c in rows_of]
            by_plan.append(dict(zip(rows_of, judged(judges, in_brief), strict=True)))
        one_cycle = {} if in_brief else self._one_cycle_stresses()
        results = {}
        for case, profile in profiles.items():
            ratio = float(analysis.buckling_ratio[case])
            axial_over_yield = axial[rows_of[case]] / profile.Fy
            results[case] = LoadCaseResult(
                name=self.mesh.pole.load_cases[case].name,
                vertical_load=float(analysis.statics.base[P, case]),
                buckling_factor=1 / ratio if ratio else None,
                response=_response(analysis, case, profile, one_cycle.get(case, math.nan)),
                checks=tuple(checks[case] for checks in by_plan),
                cautions=tuple(cautions.of_load_case(analysis, case, axial_over_yield)),
            )
        return results

    def _judge(
        self, plan: Plan, case: int, profile: AlongHeight, verdicts: StationVerdicts
    ) -> LoadCaseJudge:
        pole, ratio = self.mesh.pole, float(self.analysis.buckling_ratio[case])
        traced = partial(self.sections.check_one, plan, pole.load_cases[case].name, profile)
        return LoadCaseJudge(plan.label, profile, verdicts, ratio, traced, Units(pole.units))

    def _with_peaks(self, plans: Sequence[Plan]) -> StationRows:
        """The regular stations, and where the stress or a utilization peaks between them."""
        measures = [partial(self._stress, self.analysis.converged)]
        measures += [partial(self._utilization, plan) for plan in plans]
        return self.regular.merged([peaks(self.mesh, self.regular, each) for each in measures])

    def _one_cycle_stresses(self) -> dict[int, float]:
        estimate = partial(self._stress, self.analysis.one_cycle)
        rows = self.regular.merged([peaks(self.mesh, self.regular, estimate)])
        stresses = estimate(rows)
        return {case: float(stresses[rows.case == case].max()) for case in self.cases.tolist()}

    def _stress(self, shape: Array, rows: StationRows) -> Array:
        return self.sections.stress(*self._sections_at(rows, shape))

    def _utilization(self, plan: Plan, rows: StationRows) -> Array:
        walls, columns = self._sections_at(rows, self.analysis.converged)
        return self.sections.check_all(plan, walls, columns).utilization

    def _sections_at(self, rows: StationRows, shape: Array) -> tuple[Index, Columns]:
        """Each row's wall, and its width and forces while the pole has this shape."""
        stations = rows.stations
        forces = self.analysis.forces(shape, rows.case, stations)
        columns = {
            "D": self.mesh.width(stations.segment, stations.height),
            "P": forces[P],
            "Mx": forces[MX],
            "My": forces[MY],
            "V": np.hypot(forces[VX], forces[VY]),
            "T": forces[T],
        }
        return self.mesh.wall_at(stations.segment, stations.element), columns

    def _profile(self, rows: StationRows, walls: Index, columns: Columns) -> AlongHeight:
        y, x = self.analysis.deflection(rows.case, rows.stations)
        return AlongHeight(
            segment=rows.stations.segment + 1,
            height=rows.stations.height,
            deflection_x=x,
            deflection_y=y,
            deflection=np.hypot(x, y),
            M=np.hypot(columns["Mx"], columns["My"]),
            t=self.sections.thinnest[walls],
            Fy=self.sections.Fy[walls],
            wall=walls,
            **columns,
        )


def _response(analysis: Analysis, case: int, profile: AlongHeight, one_cycle: float) -> Response:
    force, Vy, Vx, Mx, My, torque = analysis.reactions(case).tolist()
    V, M = math.hypot(Vx, Vy), math.hypot(Mx, My)
    peak = np.argmax(profile.stress)
    return Response(
        profile,
        Reactions(force, Vx, Vy, V, Mx, My, M, torque),
        tip_deflection=float(profile.deflection[0]),
        first_order_tip_deflection=float(np.hypot(*analysis.first_order[DEFLECTION, :, case, -1])),
        peak_stress=float(profile.stress[peak]),
        peak_stress_height=float(profile.height[peak]),
        one_cycle_stress=one_cycle,
    )
