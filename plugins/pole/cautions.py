"""What must be read with a pole's verdict, beside the remarks of its worst stations."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from clausewise import Result, Status
from clausewise.plugin_api import format_number, listed, load_flows
from clausewise.report.wording import unit_text

from .analysis import SLOPE, Analysis
from .geometry import Array, Mesh
from .model import Pole
from .result import PoleResult
from .sections import FORCES, Sections, takes_flats
from .units import Units

# In radians. At this slope, the slope and its sine differ by 1%.
_LARGE_SLOPE = 0.25
# Above this share of the yield stress, residual stresses soften a column.
_ELASTIC_SHARE = 0.5
# The analysis takes these from the pole, whatever a pin says.
_ANALYSED = ("sides", "D", "t", "E")
_MODEL = (
    "The pole is an elastic cantilever with a rigid foundation and rigid joints. Its arms, "
    "splices, base plate and foundation are not checked."
)


def assumptions(mesh: Mesh, probes: Sequence[Result]) -> Iterator[str]:
    """`probes` are the provisions' results on an unloaded section."""
    yield _load_basis(mesh.pole, probes[0])
    if mesh.pole.multiplier != 1:
        multiplier = format_number(mesh.pole.multiplier, 6)
        yield f"Every load, and the pole's weight, is multiplied by {multiplier}."
    yield _MODEL
    if all(wall.is_even for wall in mesh.walls):
        return
    for plan in (probe.plan for probe in probes):
        if takes_flats(plan):
            yield (
                f"Where the walls differ, {plan.label} checks each flat with its own slenderness "
                "and the true stress at its corners. That holds only for loads in the directions "
                "given, with flat 1 facing +y."
            )
        else:
            yield (
                f"{plan.label} has no rule for walls that differ, so it checks the thinnest wall "
                "all round. The analysis has the true section."
            )


def _load_basis(pole: Pole, probe: Result) -> str:
    if pole.applied_load_factor != 1:
        return (
            "The service loads, and the pole's weight, were multiplied by the load factor "
            f"{format_number(pole.applied_load_factor)} before the analysis."
        )
    if pole.loads is None and all(case.entry for case in pole.load_cases):
        return "The loads are factored loads, as the rules that make them give them."
    if pole.loads is None:
        basis = probe.load_basis.loads or "factored"
        unused = " Its load_factor was not applied." if pole.load_factor else ""
        return f"The loads are taken as {basis} loads; the file does not say.{unused}"
    return f"The loads are {pole.loads} loads."


def of_load_case(analysis: Analysis, case: int, axial_over_yield: Array) -> Iterator[str]:
    """Where a load case strains the assumptions of the analysis."""
    slope = float(np.hypot(*analysis.converged[SLOPE, :, case]).max())
    if slope > _LARGE_SLOPE:
        yield (
            f"The slope reaches {format_number(slope, 2)}, and the analysis is for small "
            "rotations. Its deflections and moments are rough here."
        )
    if np.any(axial_over_yield > _ELASTIC_SHARE):
        yield (
            "The axial stress is over half the yield stress, so the pole may buckle inelastically, "
            "below the elastic load used here. Check it as a tapered-column too."
        )


def of_pole(result: PoleResult, sections: Sections) -> Iterator[str]:
    yield from result.pole.cautions
    yield from _on_rule_loads(result.pole)
    for case in result.pole.load_cases:
        if any(point.height == 0 for point in case.points):
            yield (
                f"In load case {case.name}, a load at height 0 goes straight into the foundation "
                "and does not load the pole. Heights run from the ground."
            )
    for number, plan in enumerate(result.plans):
        if pinned := [name for name, _ in plan.pins if name in _ANALYSED]:
            yield (
                f"In {plan.label}, pinning {listed(pinned)} changes the check of each station, "
                "but not the stiffness or the weight in the analysis."
            )
        yield from _at_the_feet(result, number, sections)
        yield from _waiver(result, number)


def _on_rule_loads(pole: Pole) -> Iterator[str]:
    """Each caution of the provisions that made loads, once, with the load cases that it is for."""
    entries: dict[str, dict[str, None]] = {}
    for case in pole.load_cases:
        for source in case.sources:
            for remark in source.trace.remarks:
                if remark.kind == "caution":
                    text = f"{remark.text} [{remark.citation or source.provision}]"
                    entries.setdefault(text, {})[case.entry] = None
    for text, names in entries.items():
        yield f"In the loads of {listed(names)}: {text}"


def _at_the_feet(result: PoleResult, provision: int, sections: Sections) -> Iterator[str]:
    """A segment is most slender at its foot, which may bring cautions of its own."""
    plan, case = result.plans[provision], result.worst(provision)
    worst = case.checks[provision].station
    if not (case.response and worst) or worst.status == Status.OUT_OF_SCOPE:
        return
    # The waived loads have a caution of their own, so they are left out here.
    profile, waived = case.response.profile, FORCES.keys() & result.pole.waive
    profile = replace(profile, **{load: np.zeros_like(profile.P) for load in waived})
    seen = {remark.text for remark in worst.trace.remarks}
    for segment in range(1, len(result.pole.segments) + 1):
        lowest_row = int(np.flatnonzero(profile.segment == segment)[-1])
        foot = sections.check_one(plan, case.name, profile, lowest_row)
        for remark in foot.trace.remarks:
            if remark.kind == "caution" and remark.text not in seen:
                seen.add(remark.text)
                where = f"Under {plan.label}, at the foot of segment {segment}"
                yield f"{where}: {foot.view().remark(remark)}"


def _waiver(result: PoleResult, provision: int) -> Iterator[str]:
    """Each waived load that the provision leaves unchecked, with its largest value."""
    units, checked = Units(result.pole.units), _checked_loads(result, provision)
    profiles = {case.name: case.response.profile for case in result.load_cases if case.response}
    found = []
    for load in result.pole.waive:
        if load in checked or load not in FORCES or not profiles:
            continue
        sizes = {name: np.abs(getattr(profile, load)) for name, profile in profiles.items()}
        name = max(sizes, key=lambda name: sizes[name].max())
        row = np.argmax(sizes[name])
        if sizes[name][row] > 0:
            size = unit_text(units.text(sizes[name][row], FORCES[load], 4))
            height = units.text(profiles[name].height[row], "height", 3)
            found.append(f"{load} = {size} ({name}, at {height})")
    if found:
        yield (
            f"The largest loads that are waived under {result.plans[provision].label}, over all "
            f"stations and load cases: {listed(found)}."
        )


def _checked_loads(result: PoleResult, provision: int) -> set[str]:
    """The loads that enter a check which applies to this pole."""
    flows = load_flows(result.plans[provision])
    stations = [case.checks[provision].station for case in result.load_cases]
    applied = [name for name in flows if any(each and each.has(name) for each in stations)]
    # With no ratio anywhere, it is not known which checks would apply.
    return {load for name in applied or flows for load in flows[name].must}
