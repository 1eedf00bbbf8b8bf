"""A choice of sections as text."""

from typing import Any

from clausewise.plugin_api import (
    Display,
    ReportOptions,
    Sizing,
    Unit,
    customary_unit,
    format_number,
    format_utilization,
    listed,
)
from clausewise.plugins.shared.page import Page
from clausewise.report.wording import VERDICTS, tagged

from .rate import add_check

_MAX_REASONS = 6


def weight_unit(sizing: Sizing, system: str | None) -> Unit:
    """Metric catalogs give kilograms a metre, whatever the unit of force."""
    return customary_unit("section weight", Display(system, sizing.typed_units).system)


def write_sizing(sizing: Sizing, options: ReportOptions) -> str:
    page, unit = Page(), weight_unit(sizing, options.units)
    page.text(sizing.case.title_block.get("title", ""))
    page.blank()
    maxima = listed(f"{name} at most {text}" for name, text in sizing.maxima.items())
    scope = f"under {tagged(sizing.plan)}" + (f", with {maxima}" if maxima else "")
    if sizing.sections:
        page.text(f"{sizing.sections[0].name} is the lightest {sizing.family} that passes {scope}.")
    else:
        page.text(f"No {sizing.family} section passes {scope}.")
    if sizing.replaced:
        page.text(f"Each section replaces the case's own {listed(sizing.replaced)}.")
    _add_sections(page, "The lightest that pass", sizing.sections, sizing, unit)
    heading = "The next lighter ones" if sizing.sections else "The closest"
    _add_sections(page, heading, sizing.rejected, sizing, unit)
    _add_counts(page, sizing)
    if sizing.result:
        add_check(page, sizing.sections[0].name, sizing.result, options)
    return str(page)


def _add_sections(
    page: Page, heading: str, sections: list[Any], sizing: Sizing, unit: Unit
) -> None:
    if not sections:
        return
    page.heading(heading)
    rows = [("Section", unit.text, "Verdict", "Utilization", "Governing, or reason")]
    for each in sections:
        ratio = "-" if each.utilization is None else format_utilization(each.utilization)
        check = sizing.plan.checks.get(each.governing or "")
        why = each.reason or (f"{check.name} [{check.about.clause}]" if check else "")
        weight = format_number(each.weight / unit.scale, 4)
        rows.append((each.name, weight, VERDICTS[each.status], ratio, why.removesuffix(" []")))
    page.table(rows, indent=2, right=[1, 3])


def _add_counts(page: Page, sizing: Sizing) -> None:
    tried, passing, unchecked = len(sizing.candidates), len(sizing.passing), sizing.unchecked
    page.blank()
    page.text(
        f"Of {tried} sections, {passing} pass, {tried - passing - unchecked.total()} fail and "
        f"{unchecked.total()} could not be checked"
        + (f" ({sizing.lighter_unchecked} of them lighter)." if passing and unchecked else ".")
        + (f" Another {sizing.excluded} are over the maximum." if sizing.excluded else "")
    )
    for reason, count in unchecked.most_common(_MAX_REASONS):
        page.text(reason, 2, f"{count}: ")
    if len(unchecked) > _MAX_REASONS:
        page.text("The rest have other reasons, which -o FILE.csv lists.", 2)
