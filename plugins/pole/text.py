"""A pole's result as text: the verdicts, each load case, the analysis, and the working."""

from clausewise.plugin_api import ReportOptions, format_number, format_utilization, listed
from clausewise.plugins.reports.text.check import add_result
from clausewise.plugins.reports.text.page import Page
from clausewise.plugins.reports.wording import VERDICTS, governing, tagged

from .result import BUCKLING, Check, LoadCaseResult, PoleResult
from .units import Units


def write_txt(result: PoleResult, options: ReportOptions) -> str:
    page, units = Page(), Units(options.units or result.pole.units)
    page.text(result.pole.title)
    if block := [f"{key}: {text}" for key, text in result.pole.heading if key != "title"]:
        page.text("; ".join(block))
    page.blank()
    _verdicts(page, result, units)
    page.bullets("Assumptions", result.assumptions)
    page.bullets("Cautions", [*result.cautions, *_case_cautions(result)])
    _side_by_side(page, result, units)
    _segments(page, result, units)
    _analysis(page, result, units)
    _reactions(page, result, units)
    _traces(page, result, units, options)
    return str(page)


def _verdict(check: Check) -> str:
    ratio = check.utilization
    return VERDICTS[check.status] + ("" if ratio is None else f" {format_utilization(ratio)}")


def _place(check: Check, units: Units) -> str:
    if check.height is None:
        return ""
    return f"segment {check.segment} at {_height(check.height, units)} {units.name('height')}"


def _height(height: float, units: Units) -> str:
    return f"{height * units.scale('height'):.{1 if units.system == 'us' else 2}f}"


def _verdicts(page: Page, result: PoleResult, units: Units) -> None:
    for number, plan in enumerate(result.plans):
        case = result.worst(number)
        check = case.checks[number]
        ratio = check.utilization
        at = "" if ratio is None else f" at utilization {format_utilization(ratio)}"
        page.text(f"{VERDICTS[check.status]}{at} under {tagged(plan)}")
        page.text(", ".join(filter(None, (case.name, _place(check, units)))), 2, "Load case:  ")
        if check.governing == BUCKLING:
            page.text("Elastic buckling of the whole pole", 2, "Governing:  ")
        elif check.station and check.governing:
            page.text("{} [{}]".format(*governing(check.station)), 2, "Governing:  ")
        for message in check.messages:
            page.text(message, 2, "Reason:     ")
        failed = [each.name for each in result.load_cases if each.checks[number].status == "fail"]
        if failed and check.status != "fail":
            page.text(f"FAIL under {listed(failed)}", 2, "Also:       ")


def _case_cautions(result: PoleResult) -> list[str]:
    return [f"{case.name}: {text}" for case in result.load_cases for text in case.cautions]


def _side_by_side(page: Page, result: PoleResult, units: Units) -> None:
    def cell(check: Check) -> str:
        if check.governing == BUCKLING or check.height is None:
            return f"{_verdict(check)}, buckling"
        return f"{_verdict(check)} at {_height(check.height, units)} {units.name('height')}"

    page.heading("Worst station of each load case")
    # Two provisions fit a line.
    for first in range(0, len(result.plans), 2):
        pair = slice(first, first + 2)
        rows = [[case.name, *map(cell, case.checks[pair])] for case in result.load_cases]
        page.blank()
        page.table([["Load case", *map(tagged, result.plans[pair])], *rows], 2)


def _segments(page: Page, result: PoleResult, units: Units) -> None:
    pole = result.pole
    shape = f"{pole.sides} sides" if pole.sides else "Round"
    page.heading("The pole")
    page.text(
        f"{shape}, {units.text(pole.height, 'height')} high, fixed at the ground. "
        f"It weighs {units.text(result.weight, 'force', 4)}, unfactored.",
        2,
    )
    kinds = {"top": "height", "bottom": "height", "D_top": "length", "D_base": "length"}
    kinds |= {"t": "length", "Fy": "stress"}
    rows = [
        [str(number), *(units.number(getattr(each, name), kind) for name, kind in kinds.items())]
        for number, each in enumerate(pole.segments, 1)
    ]
    page.blank()
    _table(page, ["Segment", *kinds], ["", *map(units.name, kinds.values())], rows)


def _analysis(page: Page, result: PoleResult, units: Units) -> None:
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
                _height(found.peak_stress_height, units),
                units.number(found.one_cycle_stress, "stress"),
            ]
        return [case.name, *figures, factor, units.number(case.buckling_load, "force")]

    page.heading("Second-order analysis")
    kinds = ("length", "length", "stress", "height", "stress")
    _table(
        page,
        ["", "Tip", "First", "Peak", "At", "One", "Buckling", "Buckling"],
        ["Load case", "deflection", "order", "stress", "height", "cycle", "factor", "load"],
        [["", *map(units.name, kinds), "", units.name("force")], *map(row, result.load_cases)],
    )
    page.blank()
    page.text(
        "The peak stress is P/A + M/S. One cycle is Gaylord's estimate of it, from first-order "
        "deflections times 1/(1 - P/PE). The pole buckles elastically under its vertical loads "
        "times the buckling factor.",
        2,
    )


def _reactions(page: Page, result: PoleResult, units: Units) -> None:
    kinds = {"P": "force", "Vx": "force", "Vy": "force"}
    kinds |= dict.fromkeys(("Mx", "My", "M", "T"), "moment")
    rows = [
        [case.name, *(units.number(getattr(found.reactions, n), kind) for n, kind in kinds.items())]
        for case in result.load_cases
        if (found := case.response)
    ]
    if rows:
        page.heading("Forces on the foundation")
        _table(page, ["Load case", *kinds], ["", *map(units.name, kinds.values())], rows)


def _table(page: Page, first: list[str], second: list[str], rows: list[list[str]]) -> None:
    page.table([first, second, *rows], 2, right=range(1, len(first)))


def _traces(page: Page, result: PoleResult, units: Units, options: ReportOptions) -> None:
    left_out = False
    for number in range(len(result.plans)):
        worst = result.worst(number)
        for case in result.load_cases:
            check = case.checks[number]
            if check.station and (result.all_traces or case is worst):
                page.blank()
                page.lines.append("=" * 79)
                page.text(f"Worst station under {case.name}: {_place(check, units)}")
                page.lines.append("=" * 79)
                add_result(page, check.station, check.station.view(options.units))
            elif check.station:
                left_out = True
    if left_out:
        page.blank()
        page.text("Add --all-traces for the working of every load case.")
