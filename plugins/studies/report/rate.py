"""A rating: the value at which a member just passes, and the check there."""

from typing import Any

from clausewise import Result
from clausewise.plugin_api import Display, Rating, ReportRequest, Unit, format_quantity
from clausewise.report import summary
from clausewise.report.blocks import Block, Heading, Paragraph, Report, Span
from clausewise.report.document import make_report
from clausewise.report.wording import tagged


def rating_report(rating: Rating, request: ReportRequest) -> Report:
    unit = rating.shown_unit(request.units)
    first, body = _finding(rating, unit), []
    if rating.edge and rating.result:
        first += check_at("At this value", rating.result, request)
        body = working_of(rating.result, request)
    heading, system = rating.case.title_block, Display(request.units, [unit]).system
    return make_report(request, "Rating", first, body, heading=heading, system=system)


def _finding(rating: Rating, unit: Unit) -> list[Block]:
    name = "load multiplier" if rating.solve == "loads" else rating.solve
    under = f" under {tagged(rating.plan)}"
    cautions = summary.listing("Cautions", rating.cautions, "warn")
    if rating.edge is None or rating.result is None:
        return [Paragraph(f"Solving for {name}{under}"), Paragraph(rating.message), *cautions]
    side = "largest" if rating.edge.beyond > rating.edge.value else "smallest"
    said = f"{rating.message} It is the {side} nearby that passes, rounded to the passing side."
    if rating.given and rating.solve != "loads":
        said += f" The case has {name} = {format_quantity(rating.given, unit)}."
    stretches = [_stretch(rating, stretch, unit) for stretch in rating.stretches]
    return [
        Paragraph([Span(f"{name} = {_edge(rating, rating.edge, unit)}", "strong"), under]),
        Paragraph(said),
        *cautions,
        *summary.listing(f"{rating.sign} values that pass".strip().capitalize(), stretches),
    ]


def check_at(heading: str, result: Result, request: ReportRequest) -> list[Block]:
    """What must be read with the check that a search ended at."""
    return [
        Heading(heading),
        summary.verdict(result, request.units),
        *summary.standing(result),
        *summary.remarks([result], request.units),
        *summary.not_checked([result.plan]),
    ]


def working_of(result: Result, request: ReportRequest) -> list[Block]:
    """A search answers with a value, so its check is worked only in full detail."""
    return request.chapter(result, "The check", "check-") if request.detail == "full" else []


def _edge(rating: Rating, edge: Any, unit: Unit) -> str:
    digits = 6 if rating.solve == "loads" else 5
    return f"{rating.rounded(edge, unit, digits)} {unit.text}".strip()


def _stretch(rating: Rating, stretch: Any, unit: Unit) -> str:
    ends = [
        f"{'up to' if edge.beyond > edge.value else 'from'} {_edge(rating, edge, unit)}"
        for edge in sorted(filter(None, stretch))
    ]
    return " ".join(ends)
