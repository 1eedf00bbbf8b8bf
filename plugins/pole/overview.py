"""A pole's result in words and tables, for its report and its workbook."""

from collections.abc import Iterator, Mapping

from clausewise import Result, Status
from clausewise.plugin_api import format_number, format_utilization, listed
from clausewise.plugins.shared.stored import Figures
from clausewise.report.wording import VERDICTS, governing

from .model import POINT_KINDS
from .result import BUCKLING, YIELD, LoadCaseResult, PoleCheck, PoleResult
from .units import Units

ANALYSIS_NOTE = (
    "The peak stress is P/A + M/S. One cycle is Gaylord's estimate of it, from first-order "
    "deflections times 1/(1 - P/PE). The pole buckles elastically under its vertical loads "
    "times the buckling factor."
)


def _figures(first: str, kinds: Mapping[str, str], units: Units, rows: list[list[str]]) -> Figures:
    """`kinds` says what each column after the `first` measures; "" is a plain number."""
    names = [units.name(kind) for kind in kinds.values()]
    return Figures([first, *kinds], ["", *names], rows)


def height_text(height: float, units: Units) -> str:
    decimals = 1 if units.system == "us" else 2
    return f"{height * units.scale('height'):.{decimals}f}"


def place_of(check: PoleCheck, units: Units) -> str:
    if check.height is None:
        return ""
    height = f"{height_text(check.height, units)} {units.name('height')}"
    flat = f", flat {check.flat}" if check.flat else ""
    return f"segment {check.segment} at {height}{flat}"


def findings(result: PoleResult, provision: int, units: Units) -> Iterator[tuple[str, str]]:
    """What must be read with one provision's verdict, each with its label."""
    case = result.worst(provision)
    check = case.checks[provision]
    yield "Load case", ", ".join(filter(None, (case.name, place_of(check, units))))
    if check.governing == BUCKLING:
        yield "Governing", "Elastic buckling of the whole pole"
    elif check.governing == YIELD:
        yield "Governing", "Peak stress over the yield stress, where the provision is out of scope"
    elif check.station and check.governing:
        title, citation = governing(check.station)
        yield "Governing", f"{title} [{citation}]"
    yield from (("Reason", message) for message in check.messages)
    for status in (Status.ERROR, Status.OUT_OF_SCOPE):
        cases = [each.name for each in result.load_cases if each.checks[provision].status == status]
        if cases and status != check.status:
            yield "Also", f"{VERDICTS[status]} under {listed(cases)}"


def cautions(result: PoleResult) -> list[str]:
    by_case = (f"{case.name}: {text}" for case in result.load_cases for text in case.cautions)
    said = [*result.cautions, *by_case]
    for scenario in result.scenarios:
        own = (text for text in cautions(scenario) if text not in said)
        said += [f"In scenario {scenario.pole.scenario}: {text}" for text in own]
    return said


def scenario_findings(
    result: PoleResult, units: Units
) -> Iterator[tuple[str, int, PoleCheck, str]]:
    """For each scenario and provision: its name, the provision's place, the worst check, where."""
    for scenario in result.scenarios:
        for number in range(len(result.plans)):
            case = scenario.worst(number)
            check = case.checks[number]
            where = ", ".join(filter(None, (case.name, place_of(check, units))))
            yield str(scenario.pole.scenario), number, check, where


def scenarios_not_passing(
    result: PoleResult, provision: int, units: Units
) -> list[tuple[str, PoleCheck, str]]:
    return [
        (name, check, where)
        for name, number, check, where in scenario_findings(result, units)
        if number == provision and check.status != Status.PASS
    ]


def verdict_text(check: PoleCheck) -> str:
    ratio = "" if check.utilization is None else f" {format_utilization(check.utilization)}"
    return VERDICTS[check.status] + ratio


def worst_station(check: PoleCheck, units: Units) -> str:
    """What follows the verdict of one load case: its utilization and where that is."""
    ratio = "" if check.utilization is None else f" {format_utilization(check.utilization)}"
    if check.governing == BUCKLING or check.height is None:
        return f"{ratio}, buckling"
    return f"{ratio} at {height_text(check.height, units)} {units.name('height')}"


def description(result: PoleResult, units: Units) -> str:
    pole = result.pole
    shape = f"{pole.sides} sides" if pole.sides else "Round"
    return (
        f"{shape}, {units.text(pole.height, 'height')} high, fixed at the ground. "
        f"It weighs {units.text(result.weight, 'force', 4)}, unfactored."
    )


def segments(result: PoleResult, units: Units) -> Figures:
    kinds = {"top": "height", "bottom": "height", "D_top": "length", "D_base": "length"}
    kinds |= {"t": "length", "Fy": "stress"}
    if any(each.bend_radius is not None for each in result.pole.segments):
        kinds["bend_radius"] = "length"
    rows = [
        [str(number), *(units.number(getattr(each, name), kind) for name, kind in kinds.items())]
        for number, each in enumerate(result.pole.segments, 1)
    ]
    return _figures("Segment", kinds, units, rows)


def spread_loads(result: PoleResult, units: Units) -> Figures:
    kinds = {"Self weight": "", "Wind pressure": "pressure", "Wind load": "line load"}
    rows = [
        [
            case.name,
            format_number(case.self_weight),
            units.number(case.wind_pressure, "pressure"),
            units.number(case.wind_load, "line load"),
        ]
        for case in result.pole.load_cases
        if not case.entry
    ]
    return _figures("Load case", kinds, units, rows)


def point_loads(result: PoleResult, units: Units, by_rule: bool = False) -> Figures:
    """With `by_rule`, those that rules made too."""
    kinds = POINT_KINDS
    rows = [
        [case.name, *(units.number(getattr(point, name), kind) for name, kind in kinds.items())]
        for case in result.pole.load_cases
        for point in (case.all_points if by_rule else case.points)
    ]
    return _figures("Load case", kinds, units, rows)


def analysis(result: PoleResult, units: Units) -> Figures:
    def row(case: LoadCaseResult) -> list[str]:
        factor = "-" if case.buckling_factor is None else format_number(case.buckling_factor, 4)
        if case.buckling_factor and abs(case.buckling_factor - 1) < 0.01:
            factor = format_utilization(case.buckling_factor)
        figures = ["-"] * 5
        if found := case.response:
            figures = [
                units.number(found.tip_deflection, "length"),
                units.number(found.first_order_tip_deflection, "length"),
                units.number(found.peak_stress, "stress"),
                height_text(found.peak_stress_height, units),
                units.number(found.one_cycle_stress, "stress"),
            ]
        return [case.name, *figures, factor, units.number(case.buckling_load, "force")]

    kinds = {"Tip deflection": "length", "First order": "length", "Peak stress": "stress"}
    kinds |= {"At height": "height", "One cycle": "stress"}
    kinds |= {"Buckling factor": "", "Buckling load": "force"}
    return _figures("Load case", kinds, units, list(map(row, result.load_cases)))


def reactions(result: PoleResult, units: Units) -> Figures:
    kinds = {"P": "force", "Vx": "force", "Vy": "force"}
    kinds |= dict.fromkeys(("Mx", "My", "M", "T"), "moment")
    rows = [
        [case.name, *(units.number(getattr(found.reactions, n), kind) for n, kind in kinds.items())]
        for case in result.load_cases
        if (found := case.response)
    ]
    return _figures("Load case", kinds, units, rows)


def traced(result: PoleResult, units: Units) -> list[tuple[str, Result]]:
    """The stations whose working is shown, each with its title."""
    shown = []
    for number in range(len(result.plans)):
        for case in result.load_cases if result.all_traces else [result.worst(number)]:
            check = case.checks[number]
            if check.station:
                title = f"Worst station under {case.name}: {place_of(check, units)}"
                shown.append((title, check.station))
    return shown


def has_more_traces(result: PoleResult, shown: int) -> bool:
    stations = [check for case in result.load_cases for check in case.checks if check.station]
    return shown < len(stations)
