"""A comparison as text: the verdicts, why they differ, and what must be read with each."""

from clausewise import Comparison
from clausewise.plugin_api import (
    Change,
    Display,
    ReportOptions,
    format_utilization,
)
from clausewise.plugins.reports.text.check import add_remarks, add_standing, add_title_block
from clausewise.plugins.reports.text.working import add_checks
from clausewise.plugins.shared.page import Page
from clausewise.report.wording import VERDICTS, governing, result_rows, signed, tagged

_COLUMNS = 5
_BAR = 10


def write_comparison(comparison: Comparison, options: ReportOptions) -> str:
    page, results = Page(), comparison.results
    add_title_block(page, results[0])
    for change in comparison.changes:
        if change.verdict_change:
            page.text(f"The verdict changes. {change.verdict_change}")
    page.blank()
    rows = [("", "Provision", "Verdict", "Utilization", "Governing")]
    for number, result in enumerate(results, 1):
        ratio = "-" if result.utilization is None else format_utilization(result.utilization)
        title, citation = governing(result)
        verdict = VERDICTS[result.status]
        rows.append((f"({number})", tagged(result.plan), verdict, ratio, citation or title or "-"))
    page.table(rows, right=[3])
    for first in range(0, len(results), _COLUMNS):
        _add_member_results(page, comparison, options, slice(first, first + _COLUMNS))
    _add_changes(page, comparison, options)
    for number, result in enumerate(results, 1):
        view = result.view(options.units)
        page.heading(f"({number}) {tagged(result.plan)}")
        add_standing(page, result, view)
        add_remarks(page, result, view)
        if result.trace.checks:
            page.blank()
            page.text("Checks")
            add_checks(page, result, view)
    page.blank()
    page.text("'clausewise check' shows the whole working under any one of these.")
    return str(page)


def _add_member_results(
    page: Page, comparison: Comparison, options: ReportOptions, columns: slice
) -> None:
    numbers = [f"({number})" for number in range(1, len(comparison.results) + 1)][columns]
    rows = [["", "", *numbers]]
    for title, unit, cells in result_rows(comparison, options.units, "...", "-"):
        rows.append([title, unit, *cells[columns]])
    if len(rows) > 1:
        page.blank()
        page.table(rows, right=range(2, len(rows[0])))


def _add_changes(page: Page, comparison: Comparison, options: ReportOptions) -> None:
    display = comparison.results[0].view(options.units).display
    for number, change in enumerate(comparison.changes, 2):
        by = "" if change.delta is None else f": {signed(change.delta)}"
        page.heading(f"From ({comparison.results.index(change.first) + 1}) to ({number}){by}")
        if change.delta is None:
            page.text(change.reason, 2)
        else:
            _add_parts(page, change, display)
    methods = dict.fromkeys(change.method for change in comparison.changes if change.method)
    for method in methods:
        page.blank()
        page.text(method, lead="Method: ")


def _add_parts(page: Page, change: Change, display: Display) -> None:
    shown = [part for part in change.parts if part.matters]
    longest = max((abs(part.delta) for part in shown), default=1.0)
    for part in shown:
        bar = ("+" if part.delta > 0 else "-") * max(round(_BAR * abs(part.delta) / longest), 1)
        lead = f"{signed(part.delta):>8} {bar:<{_BAR}} "
        page.text(part.sentence(display), lead=lead)
    if idle := change.idle:
        page.text(", ".join(idle) + ".", 2, "No effect here: ")
    for note in change.notes:
        page.text(note, 2)
