"""A comparison as text: the verdicts side by side, then what must be read with each."""

from clausewise import Comparison
from clausewise.plugin_api import ReportOptions, format_number, format_utilization
from clausewise.plugins.reports.text.check import add_remarks, add_standing, add_title_block
from clausewise.plugins.reports.text.page import Page
from clausewise.plugins.reports.text.working import add_checks
from clausewise.plugins.reports.wording import VERDICTS, governing, tagged

_COLUMNS = 5


def write_comparison(comparison: Comparison, options: ReportOptions) -> str:
    page, results = Page(), comparison.results
    add_title_block(page, results[0])
    rows = [("", "Provision", "Verdict", "Utilization", "Governing")]
    for number, result in enumerate(results, 1):
        ratio = "-" if result.utilization is None else format_utilization(result.utilization)
        title, citation = governing(result)
        verdict = VERDICTS[result.status]
        rows.append((f"({number})", tagged(result.plan), verdict, ratio, citation or title or "-"))
    page.table(rows, right=[3])
    for first in range(0, len(results), _COLUMNS):
        _add_member_results(page, comparison, options, slice(first, first + _COLUMNS))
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
    first = comparison.results[0]
    display = first.view(options.units).display
    numbers = [f"({number})" for number in range(1, len(comparison.results) + 1)][columns]
    rows = [["", "", *numbers]]
    for row in comparison.rows:
        unit = display.unit(row.unit)
        on_loads = f"... on the {first.load_basis.loads} basis"
        for title, values in ((row.title, row.values), (on_loads, row.rescaled)):
            if values:
                cells = ["-" if v is None else format_number(v / unit.scale) for v in values]
                rows.append([title, unit.text, *cells[columns]])
    if len(rows) > 1:
        page.blank()
        page.table(rows, right=range(2, len(rows[0])))
