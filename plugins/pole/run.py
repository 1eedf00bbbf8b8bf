"""Analysing a pole and checking its stations."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from clausewise import InputError, Result
from clausewise.plugin_api import Engine, Place, Plan, format_number, listed

from .analysis import DEFLECTION, SLOPE, Analysis, analyse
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
# In radians. Here a slope and its sine part by 1%.
_LARGE_SLOPE = 0.25
# Of the yield stress. Above it, residual stresses soften a column.
_ELASTIC = 0.5
# The analysis takes these from the pole, whatever a pin says.
_ANALYSED = ("sides", "D", "t", "E")
_MODEL = (
    "The pole is an elastic cantilever with a rigid foundation and rigid joints. Its arms, "
    "splices, base plate and foundation are not checked."
)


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
        assumptions=(_load_basis(pole, probes), _MODEL),
        cautions=(*pole.cautions, *_ground_cautions(pole), *_pin_cautions(probes)),
        versions=engine.registry.versions(),
    )
    return replace(result, cautions=(*result.cautions, *_cautions_elsewhere(result, sections)))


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
        yield_stress = sections.yield_stress(profile)
        checks = []
        for plan, (statuses, utilizations) in zip(plans, verdicts, strict=True):
            traced = partial(sections.check_one, plan, name, profile)
            judge = LoadCaseJudge(profile, yield_stress, traced, Units(cut.pole.units))
            checks.append(judge.check(statuses[own], utilizations[own], ratio))
        results[case] = LoadCaseResult(
            name=name,
            vertical_load=float(analysis.statics.base[P, case]),
            buckling_factor=1 / ratio if ratio else None,
            response=_response(analysis, case, profile, one_cycle[estimated.case == case].max()),
            checks=tuple(checks),
            cautions=(
                *_slope_cautions(analysis, case),
                *_axial_cautions(profile, sections),
            ),
        )
    return results


def _profile(analysis: Analysis, rows: Rows, forces: dict[str, Array], stress: Array) -> Profile:
    y, x = analysis.deflection(rows.case, rows.stations)
    columns = forces | {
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
    V, M = np.hypot((Vx, Mx), (Vy, My)).tolist()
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


def _slope_cautions(analysis: Analysis, case: int) -> tuple[str, ...]:
    slope = float(np.hypot(*analysis.converged[SLOPE, :, case]).max())
    if slope <= _LARGE_SLOPE:
        return ()
    return (
        f"The slope reaches {format_number(slope, 2)}, and the analysis is for small rotations. "
        "Its deflections and moments are rough here.",
    )


def _axial_cautions(profile: Profile, sections: Sections) -> tuple[str, ...]:
    segment, bare = profile.segment - 1, np.zeros(len(profile.P))
    forces = dict.fromkeys(("Mx", "My", "V", "T"), bare) | {"P": np.maximum(profile.P, 0)}
    axial = sections.stress(segment, forces | {"D": profile.D})
    if np.all(axial <= _ELASTIC * sections.yield_stress(profile)):
        return ()
    return (
        "The axial stress is over half the yield stress, so the pole may buckle inelastically, "
        "below the elastic load used here. Check it as a tapered-column too.",
    )


def _ground_cautions(pole: Pole) -> list[str]:
    return [
        f"In load case {case.name}, a load at height 0 goes straight into the foundation and does "
        "not load the pole. Heights run from the ground."
        for case in pole.load_cases
        if any(point.height == 0 for point in case.points)
    ]


def _load_basis(pole: Pole, probes: list[Result]) -> str:
    if pole.load_scale != 1:
        return (
            "The service loads, and the pole's weight, were multiplied by the load factor "
            f"{format_number(pole.load_scale)} before the analysis."
        )
    if pole.loads is None:
        basis = probes[0].load_basis.loads or "factored"
        idle = " Its load_factor was not applied." if pole.load_factor else ""
        return f"The loads are taken as {basis} loads; the file does not say.{idle}"
    return f"The loads are {pole.loads} loads."


def _cautions_elsewhere(result: PoleResult, sections: Sections) -> Iterator[str]:
    """Those that the governing station's trace does not show, at each segment's widest section."""
    for number, plan in enumerate(result.plans):
        case = result.worst(number)
        worst = case.checks[number].station
        if not (case.response and worst) or worst.status == "out-of-scope":
            continue
        profile, seen = case.response.profile, {remark.text for remark in worst.trace.remarks}
        for row in np.flatnonzero(np.diff(profile.segment, append=0)).tolist():
            foot = sections.check_one(plan, case.name, profile, row)
            for remark in foot.trace.remarks:
                if remark.kind == "caution" and remark.text not in seen:
                    seen.add(remark.text)
                    where = f"Under {plan.label}, at the foot of segment {profile.segment[row]}"
                    yield f"{where}: {foot.view().remark(remark)}"


def _pin_cautions(probes: list[Result]) -> list[str]:
    return [
        f"In {probe.provision}, pinning {listed(names)} changes the check of each station, but "
        "not the stiffness or the weight in the analysis."
        for probe in probes
        if (names := [name for name, _ in probe.plan.pins if name in _ANALYSED])
    ]
