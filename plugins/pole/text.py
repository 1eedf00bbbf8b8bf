"""A pole's result as text: the verdicts, each load case, the analysis, and the working."""

from clausewise.plugin_api import ReportOptions, format_utilization, render
from clausewise.plugins.shared.page import WIDTH, Page
from clausewise.report.wording import VERDICTS, tagged

from . import overview
from .result import Check, PoleResult
from .units import Units


def write_txt(result: PoleResult, options: ReportOptions) -> str:
    page, units = Page(), Units(options.units or result.pole.units)
    page.text(result.pole.title)
    if block := [
        f"{key.lstrip('_')}: {text}" for key, text in result.pole.heading if key != "title"
    ]:
        page.text("; ".join(block))
    page.blank()
    _verdicts(page, result, units)
    page.bullets("Assumptions", result.assumptions)
    page.bullets("Cautions", overview.cautions(result))
    _side_by_side(page, result, units)
    page.heading("The pole")
    page.text(overview.description(result, units), 2)
    page.blank()
    _table(page, overview.segments(result, units))
    page.heading("Second-order analysis")
    _table(page, overview.analysis(result, units))
    page.blank()
    page.text(overview.ANALYSIS_NOTE, 2)
    if (reactions := overview.reactions(result, units)).rows:
        page.heading("Forces on the foundation")
        _table(page, reactions)
    _traces(page, result, units, options)
    return str(page)


def _verdicts(page: Page, result: PoleResult, units: Units) -> None:
    for number, plan in enumerate(result.plans):
        check = result.worst(number).checks[number]
        ratio = check.utilization
        at = "" if ratio is None else f" at utilization {format_utilization(ratio)}"
        page.text(f"{VERDICTS[check.status]}{at} under {tagged(plan)}")
        for label, text in overview.findings(result, number, units):
            page.text(text, 2, f"{label}:".ljust(12))


def _side_by_side(page: Page, result: PoleResult, units: Units) -> None:
    def cell(check: Check) -> str:
        return VERDICTS[check.status] + overview.worst_station(check, units)

    page.heading("Worst station of each load case")
    # Two provisions fit a line.
    for first in range(0, len(result.plans), 2):
        pair = slice(first, first + 2)
        rows = [[case.name, *map(cell, case.checks[pair])] for case in result.load_cases]
        page.blank()
        page.table([["Load case", *map(tagged, result.plans[pair])], *rows], 2)


def _table(page: Page, figures: overview.Figures) -> None:
    """A title of two words takes two lines."""
    first, *rest = figures.titles
    upper, _, lower = zip(*(title.rpartition(" ") for title in rest), strict=True)
    titles = [["", *upper]] * any(upper) + [[first, *lower]]
    page.table([*titles, figures.units, *figures.rows], 2, right=range(1, len(figures.titles)))


def _traces(page: Page, result: PoleResult, units: Units, options: ReportOptions) -> None:
    stations = overview.traced(result, units)
    for title, station in stations:
        page.blank()
        page.lines.append("=" * WIDTH)
        page.text(title)
        page.lines.append("=" * WIDTH)
        page.lines += str(render(station, "txt", options)).splitlines()
    if overview.has_more_traces(result, len(stations)):
        page.blank()
        page.text(overview.MORE_TRACES)
