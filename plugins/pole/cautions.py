"""What must be read with a pole's verdict, beside the remarks of its worst stations."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from clausewise import Result, Status
from clausewise.plugin_api import Plan, Remark, format_number, listed, load_flows
from clausewise.report.wording import unit_text

from .analysis import SLOPE, Analysis
from .geometry import Array, Mesh
from .model import Pole, PoleLoadCase
from .result import LoadCaseResult, PoleResult
from .sections import FORCES, PoleSections, takes_flats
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


def of_pole(result: PoleResult, sections: PoleSections) -> Iterator[str]:
    yield from _of_the_file(result)
    yield from _on_rule_loads(result.pole.load_cases)
    for number, plan in enumerate(result.plans):
        yield from _at_the_feet(result, number, sections)
        if loads := [load.text(Units(result.pole.units)) for load in waived_loads(result, number)]:
            yield (
                f"The largest loads that are waived under {plan.label}, over all stations and "
                f"load cases: {listed(loads)}."
            )


def in_brief(result: PoleResult, sections: PoleSections) -> Iterator[str]:
    """Those of the load cases and the stations that govern, in words that many poles share."""
    yield from _of_the_file(result)
    worst = [result.worst(number) for number in range(len(result.plans))]
    names = {case.name for case in worst}
    yield from _on_rule_loads([case for case in result.pole.load_cases if case.name in names])
    for number, (plan, case) in enumerate(zip(result.plans, worst, strict=True)):
        if (row := case.checks[number].row) is not None:
            for remark in _cautions_in(_without_waived_loads(result, plan, case, row, sections)):
                yield f"{remark.text} [{remark.citation or plan.label}]"


def _of_the_file(result: PoleResult) -> Iterator[str]:
    yield from result.pole.cautions
    for case in result.pole.load_cases:
        if any(point.height == 0 for point in case.points):
            yield (
                f"In load case {case.name}, a load at height 0 goes straight into the foundation "
                "and does not load the pole. Heights run from the ground."
            )
    for plan in result.plans:
        if pinned := [name for name, _ in plan.pins if name in _ANALYSED]:
            yield (
                f"In {plan.label}, pinning {listed(pinned)} changes the check of each station, "
                "but not the stiffness or the weight in the analysis."
            )


def _cautions_in(result: Result) -> list[Remark]:
    return [remark for remark in result.trace.remarks if remark.kind == "caution"]


def _on_rule_loads(cases: Sequence[PoleLoadCase]) -> Iterator[str]:
    """Each caution of the provisions that made loads, once, with the load cases that it is for."""
    entries: dict[str, dict[str, None]] = {}
    for case in cases:
        for source in case.sources:
            for remark in _cautions_in(source):
                text = f"{remark.text} [{remark.citation or source.provision}]"
                entries.setdefault(text, {})[case.entry] = None
    for text, names in entries.items():
        yield f"In the loads of {listed(names)}: {text}"


def _at_the_feet(result: PoleResult, provision: int, sections: PoleSections) -> Iterator[str]:
    """Each wall is most slender at its foot, which may bring cautions of its own."""
    plan, case = result.plans[provision], result.worst(provision)
    worst = case.checks[provision].station
    if not (case.response and worst) or worst.status == Status.OUT_OF_SCOPE:
        return
    profile, seen = case.response.profile, {remark.text for remark in worst.trace.remarks}
    for number in dict.fromkeys(profile.wall.tolist()):
        lowest_row, wall = int(np.flatnonzero(profile.wall == number)[-1]), result.walls[number]
        foot = _without_waived_loads(result, plan, case, lowest_row, sections)
        is_as_built = wall.thinnest == result.pole.segments[wall.segment].t
        where = f"{'at the foot of' if is_as_built else 'at a loss in'} segment {wall.segment + 1}"
        for remark in _cautions_in(foot):
            if remark.text not in seen:
                seen.add(remark.text)
                yield f"Under {plan.label}, {where}: {foot.view().remark(remark)}"


def _without_waived_loads(
    result: PoleResult, plan: Plan, case: LoadCaseResult, row: int, sections: PoleSections
) -> Result:
    """A station's check, for its cautions. The waived loads have a caution of their own."""
    assert case.response is not None
    profile = case.response.profile
    waived = {load.name for load in waived_loads(result, result.plans.index(plan))}
    check = case.checks[result.plans.index(plan)]
    if check.station and check.row == row and not waived:
        return check.station
    zeros: dict[str, Any] = dict.fromkeys(waived, np.zeros_like(profile.P))
    return sections.check_one(plan, case.name, replace(profile, **zeros), row)


class WaivedLoad(NamedTuple):
    """The largest size of a load that no check covers, and where that is."""

    name: str
    size: float
    load_case: str
    height: float

    def text(self, units: Units) -> str:
        size = unit_text(units.text(self.size, FORCES[self.name], 4))
        return f"{self.name} = {size} ({self.load_case}, at {units.text(self.height, 'height', 3)})"


def waived_loads(result: PoleResult, provision: int) -> Iterator[WaivedLoad]:
    """Over all stations and load cases."""
    profiles = {case.name: case.response.profile for case in result.load_cases if case.response}
    if not (profiles and result.pole.waive):
        return
    checked = _checked_loads(result, provision)
    for load in result.pole.waive:
        if load in FORCES and load not in checked:
            sizes = {name: np.abs(getattr(profile, load)) for name, profile in profiles.items()}
            name = max(sizes, key=lambda name: sizes[name].max())
            row = np.argmax(sizes[name])
            if sizes[name][row] > 0:
                yield WaivedLoad(load, sizes[name][row], name, profiles[name].height[row])


def _checked_loads(result: PoleResult, provision: int) -> set[str]:
    """The loads that enter a check which applies to this pole."""
    flows = load_flows(result.plans[provision])
    stations = [case.checks[provision].station for case in result.load_cases]
    applied = [name for name in flows if any(each and each.has(name) for each in stations)]
    # With no ratio anywhere, it is not known which checks would apply.
    return {load for name in applied or flows for load in flows[name].must}
