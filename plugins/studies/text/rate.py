"""A rating as text."""

from typing import Any

from clausewise import Result
from clausewise.plugin_api import Rating, ReportOptions, Unit, format_quantity, format_utilization
from clausewise.plugins.reports.text.check import add_remarks, add_standing
from clausewise.plugins.shared.page import Page
from clausewise.report.wording import governing, tagged


def write_rating(rating: Rating, options: ReportOptions) -> str:
    page, unit = Page(), rating.shown_unit(options.units)
    page.text(rating.case.title_block.get("title", ""))
    page.blank()
    name = "load multiplier" if rating.solve == "loads" else rating.solve
    if rating.edge is None or rating.result is None:
        page.text(f"Solving for {name} under {tagged(rating.plan)}")
        for line in (rating.message, *rating.cautions):
            page.text(line)
        return str(page)
    side = "largest" if rating.edge.beyond > rating.edge.value else "smallest"
    page.text(f"{name} = {_edge(rating, rating.edge, unit)} under {tagged(rating.plan)}")
    page.text(f"{rating.message} It is the {side} nearby that passes, rounded to the passing side.")
    if rating.given and rating.solve != "loads":
        page.text(f"The case has {name} = {format_quantity(rating.given, unit)}.")
    for caution in rating.cautions:
        page.text(caution)
    stretches = [_stretch(rating, stretch, unit) for stretch in rating.stretches]
    page.bullets(f"{rating.sign} values that pass".strip().capitalize(), stretches)
    add_check(page, "At this value", rating.result, options)
    return str(page)


def add_check(page: Page, heading: str, result: Result, options: ReportOptions) -> None:
    """What must be read with a check, without its working."""
    view, (title, citation) = result.view(options.units), governing(result)
    page.heading(f"{heading}: PASS at {format_utilization(result.utilization or 0)}")
    page.text(title + (f" [{citation}]" if citation else ""), lead="Governing:  ")
    add_standing(page, result, view)
    add_remarks(page, result, view)


def _edge(rating: Rating, edge: Any, unit: Unit) -> str:
    digits = 6 if rating.solve == "loads" else 5
    return f"{rating.rounded(edge, unit, digits)} {unit.text}".strip()


def _stretch(rating: Rating, stretch: Any, unit: Unit) -> str:
    ends = [
        f"{'up to' if edge.beyond > edge.value else 'from'} {_edge(rating, edge, unit)}"
        for edge in sorted(filter(None, stretch))
    ]
    return " ".join(ends)
