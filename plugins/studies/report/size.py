"""A choice of sections: the lightest that pass, and why the lighter ones do not."""

from typing import Any

from clausewise.plugin_api import Display, ReportRequest, Sizing, Unit, format_number, listed
from clausewise.plugins.shared.scales import weight_unit
from clausewise.report import summary
from clausewise.report.blocks import Block, Bullets, Column, Heading, Paragraph, Report, Table, Text
from clausewise.report.document import make_report
from clausewise.report.wording import tagged, title_of

from .rate import check_at, working_of

_MAX_REASONS = 6


def sizing_report(sizing: Sizing, request: ReportRequest) -> Report:
    unit = weight_unit(sizing, request.units)
    rejected = "The next lighter ones" if sizing.sections else "The closest"
    first = [
        Paragraph(_finding(sizing)),
        *_sections("The lightest that pass", sizing.sections, sizing, unit),
        *_sections(rejected, sizing.rejected, sizing, unit),
        *_counts(sizing),
    ]
    body = []
    if sizing.result:
        first += check_at(sizing.sections[0].name, sizing.result, request)
        body = working_of(sizing.result, request)
    heading, system = sizing.case.title_block, Display(request.units, sizing.typed_units).system
    return make_report(request, "Choice of section", first, body, heading=heading, system=system)


def _finding(sizing: Sizing) -> str:
    maxima = listed(f"{name} at most {text}" for name, text in sizing.maxima.items())
    scope = f"under {tagged(sizing.plan)}" + (f", with {maxima}" if maxima else "")
    if sizing.sections:
        text = f"{sizing.sections[0].name} is the lightest {sizing.family} that passes {scope}."
    else:
        text = f"No {sizing.family} section passes {scope}."
    if sizing.replaced:
        text += f" Each section replaces the case's own {listed(sizing.replaced)}."
    return text


def _sections(heading: str, sections: list[Any], sizing: Sizing, unit: Unit) -> list[Block]:
    columns = [Column("Section"), Column(unit.text, True), Column("Verdict")]
    columns += [Column("Utilization", True), Column("Governing, or reason", stretch=1)]
    rows: list[list[Text]] = [
        [
            each.name,
            format_number(each.weight / unit.scale, 4),
            [summary.badge(each.status)],
            summary.utilization_text(each.utilization),
            each.reason or _governing(sizing, each.governing),
        ]
        for each in sections
    ]
    return [Heading(heading), Table(columns, rows)] if rows else []


def _governing(sizing: Sizing, name: str | None) -> str:
    check = sizing.plan.checks.get(name or "")
    return (check.about.clause or title_of(check)) if check else ""


def _counts(sizing: Sizing) -> list[Block]:
    tried, passing, unchecked = len(sizing.candidates), len(sizing.passing), sizing.unchecked
    text = (
        f"Of {tried} sections, {passing} pass, {tried - passing - unchecked.total()} fail and "
        f"{unchecked.total()} could not be checked"
        + (f" ({sizing.lighter_unchecked} of them lighter)." if passing and unchecked else ".")
        + (f" Another {sizing.excluded} are over the maximum." if sizing.excluded else "")
    )
    reasons = [f"{count}: {reason}" for reason, count in unchecked.most_common(_MAX_REASONS)]
    if len(unchecked) > _MAX_REASONS:
        reasons.append("The rest have other reasons, which the CSV file lists.")
    return [Paragraph(text), Bullets(reasons)] if reasons else [Paragraph(text)]
