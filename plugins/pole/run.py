"""Analysing a pole and checking its stations."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from clausewise import InputError, Result
from clausewise.plugin_api import Engine, Place, Plan

from . import cautions
from .analysis import DEFLECTION, Analysis, analyse
from .checking import LoadCaseJudge, buckled
from .geometry import Array, Index, mesh
from .model import Pole
from .peaks import Rows, peaks, regular_rows
from .reading import read_pole
from .result import LoadCaseResult, PoleResult, Profile, Reactions, Response
from .sections import Sections
from .statics import MX, MY, VX, VY, P, T
from .units import Units

MAX_ROWS = 500_000


def check_pole(
    engine: Engine,
    path: Path,
    provisions: Sequence[str],
    *,
    units: str | None = None,
    all_traces: bool = False,
) -> PoleResult:
    """Analyse the pole in a file, and check every station under each provision."""
    plans = [engine.plan(provision) for provision in provisions]
    pole = read_pole(engine, path)
    result = run_pole(engine, replace(pole, units=units or pole.units), plans)
    return replace(result, all_traces=all_traces)


def run_pole(engine: Engine, pole: Pole, plans: Sequence[Plan]) -> PoleResult:
    sections = Sections(engine, pole)
    probes, cut = sections.probe(plans), mesh(pole)
    if (count := len(cut.stations().height)) * len(pole.load_cases) > MAX_ROWS:
        raise InputError(
            f"{count:,} stations under {len(pole.load_cases)} load cases are past the limit of "
            f"{MAX_ROWS:,} checks. Split the load cases between files.",
            Place(str(pole.path)),
        )
    analysis = analyse(cut, sections.properties)
    cases = {
        case: _buckled(analysis, case, probes)
        for case in np.flatnonzero(analysis.buckling_ratio >= 1).tolist()
    }
    if len(stable := np.flatnonzero(analysis.buckling_ratio < 1)):
        cases |= _stable(analysis, stable, sections, plans)
    result = PoleResult(
        pole,
        analysis.weight,
        tuple(plans),
        tuple(cases[case] for case in sorted(cases)),
        assumptions=cautions.assumptions(pole, probes),
        cautions=(),
        versions=engine.registry.versions(),
    )
    return replace(result, cautions=tuple(cautions.of_pole(result, sections)))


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


def _stable(
    analysis: Analysis, cases: Index, sections: Sections, plans: Sequence[Plan]
) -> dict[int, LoadCaseResult]:
    cut = analysis.mesh

    def columns(rows: Rows, shape: Array = analysis.converged) -> dict[str, Array]:
        forces = analysis.forces(shape, rows.case, rows.stations)
        return {
            "D": cut.width(rows.stations.segment, rows.stations.height),
            "P": forces[P],
            "Mx": forces[MX],
            "My": forces[MY],
            "V": np.hypot(forces[VX], forces[VY]),
            "T": forces[T],
        }

    def stress(shape: Array, rows: Rows) -> Array:
        return sections.stress(rows.stations.segment, columns(rows, shape))

    def utilization(plan: Plan, rows: Rows) -> Array:
        return sections.check_all(plan, rows.stations.segment, columns(rows))[1]

    regular = regular_rows(cut, cases)
    estimate = partial(stress, analysis.one_cycle)
    estimated = regular.merged([peaks(cut, regular, estimate)])
    one_cycle = estimate(estimated)
    measures = [partial(stress, analysis.converged), *(partial(utilization, p) for p in plans)]
    rows = regular.merged([peaks(cut, regular, measure) for measure in measures])
    table, stresses = columns(rows), stress(analysis.converged, rows)
    verdicts = [sections.check_all(each, rows.stations.segment, table) for each in plans]
    results = {}
    for case in cases.tolist():
        own = np.flatnonzero(rows.case == case)
        forces = {name: column[own] for name, column in table.items()}
        profile = _profile(analysis, rows[own], forces, stresses[own])
        ratio, name = float(analysis.buckling_ratio[case]), cut.pole.load_cases[case].name
        checks = []
        for plan, (statuses, utilizations) in zip(plans, verdicts, strict=True):
            traced = partial(sections.check_one, plan, name, profile)
            judge = LoadCaseJudge(profile, traced, Units(cut.pole.units))
            checks.append(judge.check(statuses[own], utilizations[own], ratio))
        results[case] = LoadCaseResult(
            name=name,
            vertical_load=float(analysis.statics.base[P, case]),
            buckling_factor=1 / ratio if ratio else None,
            response=_response(analysis, case, profile, one_cycle[estimated.case == case].max()),
            checks=tuple(checks),
            cautions=tuple(cautions.of_load_case(analysis, case, profile, sections)),
        )
    return results


def _profile(analysis: Analysis, rows: Rows, forces: dict[str, Array], stress: Array) -> Profile:
    y, x = analysis.deflection(rows.case, rows.stations)
    segments = analysis.mesh.pole.segments
    columns = forces | {
        "t": np.array([each.t for each in segments])[rows.stations.segment],
        "Fy": np.array([each.Fy for each in segments])[rows.stations.segment],
        "height": rows.stations.height,
        "deflection_x": x,
        "deflection_y": y,
        "deflection": np.hypot(x, y),
        "M": np.hypot(forces["Mx"], forces["My"]),
        "stress": stress,
    }
    segment = rows.stations.segment + 1
    for column in (segment, *columns.values()):
        column.flags.writeable = False
    return Profile(segment, **columns)


def _response(analysis: Analysis, case: int, profile: Profile, one_cycle: float) -> Response:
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
        one_cycle_stress=float(one_cycle),
    )
