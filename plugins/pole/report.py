"""A pole's report: the verdicts, the pole and its loads, the analysis, and the worst stations."""

from clausewise.plugin_api import ReportRequest, format_utilization, standing
from clausewise.plugins.shared.stored import Figures
from clausewise.report import summary
from clausewise.report.blocks import (
    Block,
    Column,
    Figure,
    Heading,
    Paragraph,
    Report,
    Span,
    Table,
    Text,
    Verdict,
)
from clausewise.report.document import make_report, picture, provenance
from clausewise.report.wording import VERDICTS, describe_basis, tagged, unit_text

from . import overview
from .result import PoleResult
from .section_report import measured_walls
from .units import Units

# The provisions that fit across a page.
_ACROSS = 3


def pole_report(result: PoleResult, request: ReportRequest) -> Report:
    units = Units(request.units or result.pole.units)
    stations = overview.traced(result, units)
    body = [
        *_inputs(result, units),
        *_analysis(result, units),
        *measured_walls(result, units, request),
        *picture(request, lambda: _plot(result, units)),
    ]
    if overview.has_more_traces(result, len(stations)):
        more = "Only the load case that governs is worked."
        if request.on_screen:
            more += " Add --all-traces for every one."
        body.append(Paragraph(more, small=True))
    for number, (title, station) in enumerate(stations, 1):
        named = f"{tagged(station.plan)}. {title}"
        body += request.chapter(station, named, f"s{number}-", given_by="pole analysis")
    body += provenance(result.plans, stations[0][1].versions() if stations else {}, request.detail)
    heading = {"title": result.pole.title} | dict(result.pole.heading)
    first = _page_one(result, units, request)
    return make_report(
        request, "Pole check", first, body, heading=heading, system=units.system, record=result
    )


def _page_one(result: PoleResult, units: Units, request: ReportRequest) -> list[Block]:
    numbers = range(len(result.plans))
    worst = [result.worst(number).checks[number].station for number in numbers]
    said = [summary.said(each, "caution", request.units) if each else [] for each in worst]
    standings = summary.merged([list(standing(plan)) for plan in result.plans])
    cautions = [*overview.cautions(result), *summary.merged(said)]
    return [
        *(_verdict(result, number, units) for number in numbers),
        *summary.listing("Cautions", cautions, "warn"),
        *summary.listing("Assumptions", result.assumptions),
        Heading("Worst station of each load case", 3),
        *_side_by_side(result, units),
        Heading("Provisions", 3),
        summary.sources(result.plans),
        *summary.listing("Standing of the provisions", standings),
        *summary.not_checked(result.plans),
    ]


def _verdict(result: PoleResult, number: int, units: Units) -> Verdict:
    check = result.worst(number).checks[number]
    mark = f" ({number + 1})" if len(result.plans) > 1 else ""
    lines: list[Text] = [["Under ", *summary.provision_label(result.plans[number]), mark]]
    findings = list(overview.findings(result, number, units))
    if check.station:
        findings.append(("Basis", describe_basis(check.station)))
    lines += [[Span(f"{label}: ", "strong"), text] for label, text in findings]
    ratio = "" if check.utilization is None else format_utilization(check.utilization)
    return Verdict(VERDICTS[check.status], summary.tone_of(check.status), ratio, lines)


def _table(figures: Figures) -> list[Block]:
    first, *rest = (
        f"{title} ({unit_text(unit)})" if unit else title
        for title, unit in zip(figures.titles, figures.units, strict=True)
    )
    columns = [Column(first, stretch=1.4), *(Column(title, True, stretch=1) for title in rest)]
    return [Table(columns, figures.rows)] if figures.rows else []


def _inputs(result: PoleResult, units: Units) -> list[Block]:
    return [
        Heading("The pole and its loads", 1, "pole"),
        Paragraph(overview.description(result, units)),
        *_table(overview.segments(result, units)),
        Heading("Loads, as given", 3),
        *_table(overview.spread_loads(result, units)),
        *_table(overview.point_loads(result, units)),
        Paragraph(
            "Heights are from the ground, and the self weight is a factor on the pole's own. "
            "Wind acts along y, and P down. Hy and Mx bend the same way, as do Hx and My.",
            small=True,
        ),
    ]


def _side_by_side(result: PoleResult, units: Units) -> list[Block]:
    columns = [Column(f"({n}) {tagged(p)}", stretch=1) for n, p in enumerate(result.plans, 1)]
    cells: list[list[Text]] = [
        [[summary.badge(each.status), overview.worst_station(each, units)] for each in case.checks]
        for case in result.load_cases
    ]
    return [
        Table(
            [Column("Load case", stretch=1), *columns[start : start + _ACROSS]],
            [
                [case.name, *row[start : start + _ACROSS]]
                for case, row in zip(result.load_cases, cells, strict=True)
            ],
        )
        for start in range(0, len(columns), _ACROSS)
    ]


def _analysis(result: PoleResult, units: Units) -> list[Block]:
    blocks: list[Block] = [
        Heading("Second-order analysis", 1, "analysis"),
        *_table(overview.analysis(result, units)),
        Paragraph(overview.ANALYSIS_NOTE, small=True),
    ]
    if foundation := _table(overview.reactions(result, units)):
        blocks += [Heading("Forces on the foundation", 3), *foundation]
    return blocks


def _plot(result: PoleResult, units: Units) -> Figure:
    from .plot import PAGE_WIDTH, svg_for_page

    shows = "the outline, deflection, moment and utilization along the height"
    return Figure(svg_for_page(result, units), PAGE_WIDTH, "Along the pole", shows)
