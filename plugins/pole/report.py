"""A pole's report: the verdicts, the pole and its loads, the analysis, and the worst stations."""

from collections.abc import Sequence

from clausewise.plugin_api import Plan, ReportRequest, format_utilization, severity, standing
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
    VerdictBox,
)
from clausewise.report.document import make_report, picture, provenance
from clausewise.report.wording import VERDICTS, describe_basis, tagged, unit_text

from . import load_report, overview
from .result import PoleCheck, PoleResult
from .section_report import measured_walls
from .units import Units

# The provisions that fit across a page.
_ACROSS = 3


def pole_report(result: PoleResult, request: ReportRequest) -> Report:
    units = Units(request.units or result.pole.units)
    heading = dict(result.pole.heading) | {"title": result.pole.title}
    first = _page_one(result, units, request)
    body = [] if request.detail == "summary" else _body(result, units, request)
    record = None if request.anchor else result
    return make_report(
        request, "Pole check", first, body, heading=heading, system=units.system, record=record
    )


def _body(result: PoleResult, units: Units, request: ReportRequest) -> list[Block]:
    stations = overview.traced(result, units)
    body = [
        *_inputs(result, units, request),
        *load_report.rule_loads(result, units, request),
        *_analysis(result, units, request),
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
    body += load_report.working(result, request)
    return body + provenance([*result.plans, *result.load_plans], result.versions, request.detail)


def _page_one(result: PoleResult, units: Units, request: ReportRequest) -> list[Block]:
    return [
        *verdicts(result, units),
        *_scenarios(result, units),
        *remarks(result, request),
        Heading("Worst station of each load case", 3),
        *_load_cases(result, units),
        *provisions(result.plans, result.load_plans),
    ]


def verdicts(result: PoleResult, units: Units) -> list[Block]:
    return [_verdict(result, number, units) for number in range(len(result.plans))]


def remarks(result: PoleResult, request: ReportRequest) -> list[Block]:
    worst = [result.worst(number).checks[number].station for number in range(len(result.plans))]
    said = [summary.said(each, "caution", request.units) if each else [] for each in worst]
    return [
        *summary.listing("Cautions", [*overview.cautions(result), *summary.merged(said)], "warn"),
        *summary.listing("Assumptions", result.assumptions),
    ]


def provisions(plans: Sequence[Plan], load_plans: Sequence[Plan]) -> list[Block]:
    """Where each provision comes from, how far it can be relied on, and what it leaves out."""
    standings = summary.merged([list(standing(plan)) for plan in plans])
    return [
        Heading("Provisions", 3),
        summary.sources(plans),
        *summary.listing("Standing of the provisions", standings),
        *summary.not_checked(plans),
        *summary.listing("Rules for the loads", load_report.standing_of(load_plans)),
    ]


def _verdict(result: PoleResult, number: int, units: Units) -> VerdictBox:
    check = result.worst(number).checks[number]
    mark = f" ({number + 1})" if len(result.plans) > 1 else ""
    lines: list[Text] = [["Under ", *summary.provision_label(result.plans[number]), mark]]
    findings = list(overview.findings(result, number, units))
    if check.station:
        findings.append(("Basis", describe_basis(check.station)))
    if scenarios := overview.scenarios_not_passing(result, number, units):
        said = [
            (f"In scenario {name}", f"{overview.verdict_text(each)}, {where}")
            for name, each, where in scenarios
        ]
        findings[:0] = [*said, ("As described", overview.verdict_text(check))]
        check = max([check, *(each for _, each, _ in scenarios)], key=severity)
    lines += [[Span(f"{label}: ", "strong"), text] for label, text in findings]
    ratio = "" if check.utilization is None else format_utilization(check.utilization)
    return VerdictBox(VERDICTS[check.status], summary.tone_of(check.status), ratio, lines)


def _table(figures: Figures) -> list[Block]:
    first, *rest = (
        f"{title} ({unit_text(unit)})" if unit else title
        for title, unit in zip(figures.titles, figures.units, strict=True)
    )
    # A load case that a rule makes has a long name.
    longest = max((len(row[0]) for row in figures.rows), default=0)
    share = min(max(1.4, longest / 8), 4)
    columns = [Column(first, stretch=share), *(Column(title, True, stretch=1) for title in rest)]
    return [Table(columns, figures.rows)] if figures.rows else []


def _inputs(result: PoleResult, units: Units, request: ReportRequest) -> list[Block]:
    blocks: list[Block] = [
        Heading("The pole and its loads", 1, f"{request.anchor}pole"),
        Paragraph(overview.description(result, units)),
        *_table(overview.segments(result, units)),
        *load_report.carried(result, units, request),
    ]
    spread, points = overview.spread_loads(result, units), overview.point_loads(result, units)
    if spread.rows or points.rows:
        note = (
            "Heights are from the ground, and the self weight is a factor on the pole's own. "
            "Wind acts along y, and P down. Hy and Mx bend the same way, as do Hx and My."
        )
        blocks += [Heading("Loads, as given", 3), *_table(spread), *_table(points)]
        blocks.append(Paragraph(note, small=True))
    return blocks


def by_provision(
    title: str, plans: Sequence[Plan], rows: Sequence[tuple[str, Sequence[Text]]]
) -> list[Block]:
    """Named rows with a cell for each provision, in as many tables as it takes to fit the page."""
    columns = [Column(f"({n}) {tagged(plan)}", stretch=2) for n, plan in enumerate(plans, 1)]
    return [
        Table(
            [Column(title, stretch=1), *columns[start : start + _ACROSS]],
            [[name, *cells[start : start + _ACROSS]] for name, cells in rows],
        )
        for start in range(0, len(columns), _ACROSS)
    ]


def verdict_cell(check: PoleCheck, under: str, units: Units) -> Text:
    """`under` names the load case, if the row does not."""
    words = overview.worst_station(check, units)
    return [summary.badge(check.status), f"{words}, {under}" if under else words]


def _load_cases(result: PoleResult, units: Units) -> list[Block]:
    """A row for each load case of the file. Of those that one makes by rule, the worst."""
    cells: dict[str, list[Text]] = {}
    for number in range(len(result.plans)):
        for entry, case in result.worst_by_entry(number).items():
            variant = case.name.removeprefix(entry).removeprefix(", ")
            cells.setdefault(entry, []).append(verdict_cell(case.checks[number], variant, units))
    return by_provision("Load case", result.plans, list(cells.items()))


def _scenarios(result: PoleResult, units: Units) -> list[Block]:
    if not result.scenarios:
        return []
    rows = []
    for each in (result, *result.scenarios):
        cases = [each.worst(number) for number in range(len(result.plans))]
        cells = [verdict_cell(case.checks[n], case.name, units) for n, case in enumerate(cases)]
        rows.append((each.pole.scenario or "As described", cells))
    note = "The rest of this report is of the pole as described. Each scenario can have its own."
    return [
        Heading("Scenarios", 3),
        *by_provision("Scenario", result.plans, rows),
        Paragraph(note, small=True),
    ]


def _analysis(result: PoleResult, units: Units, request: ReportRequest) -> list[Block]:
    blocks: list[Block] = [
        Heading("Second-order analysis", 1, f"{request.anchor}analysis"),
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
