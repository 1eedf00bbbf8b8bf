"""For HTML, PDF and Markdown."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from clausewise import Result
from clausewise.plugin_api import Account, Display, ReportRequest, read_unit, standing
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
from clausewise.report.document import make_report, provenance
from clausewise.report.wording import tagged

from ..batch.result import FORMAT, BatchResult, Verdict as MemberVerdict
from ..calibration import Calibration
from . import wording

MEMBERS, PROBLEMS = 2000, 200
# Each takes some pages for each provision. Any other is had with --explain.
WORKED_MEMBERS = 20


class _Worked(NamedTuple):
    """The record that a report carries: those of the cases worked in it."""

    results: Sequence[Result]

    @property
    def kind(self) -> str:
        return "batch"

    def to_dict(self) -> dict[str, Any]:
        results = [each.to_dict() for each in self.results]
        return {"format": FORMAT, "kind": "batch", "results": results}


def batch_report(result: BatchResult, request: ReportRequest) -> Report:
    members = result.members(MEMBERS)
    traced = result.explained or [
        (verdict, result.trace(verdict)) for each in members[:WORKED_MEMBERS] for verdict in each
    ]
    worked = [(verdict, trace) for verdict, trace in traced if trace]
    anchors = {(v.member, v.plan): f"m{number}-" for number, (v, _) in enumerate(worked, 1)}
    first: list[Block] = [_verdict(result, number) for number in range(len(result.plans))]
    first += [summary.sources(result.plans), *_accounts(result.job.accounts)]
    first += summary.listing(f"Rows: {wording.counts(result)}", wording.reasons(result)) or [
        Heading(f"Rows: {wording.counts(result)}", 3)
    ]
    if picked := wording.combinations(result):
        first.append(Paragraph([Span("Combinations: ", "strong"), picked]))
    standings = summary.merged([list(standing(plan)) for plan in result.plans])
    first += summary.listing("Standing of the provisions", standings)
    first += summary.listing("Cautions", wording.cautions(result), "warn")
    first += summary.not_checked(result.plans)

    body: list[Block] = [Heading("Governing cases", 1, "members")]
    body += [
        Paragraph(wording.order(result).capitalize() + "."),
        _members(result, members, anchors),
    ]
    more = [wording.more_members(result, len(members))]
    if not result.explained and len(members) > WORKED_MEMBERS:
        more.append(f"The first {WORKED_MEMBERS} are worked below.")
    body += [Paragraph(text, small=True) for text in more if text]
    problems = wording.other_problems(result, members, PROBLEMS)
    body += summary.listing("Other bad rows", problems, "bad")
    is_brief = request.detail == "standard" and not result.explained
    detail = "governing" if is_brief else request.detail
    for verdict, trace in worked:
        title = verdict.title + f": {tagged(verdict.plan)}" * (len(result.plans) > 1)
        anchor = anchors[verdict.member, verdict.plan]
        body += request.chapter(trace, title, anchor, given_by="table", detail=detail)
    body += provenance(result.plans, result.checker.engine.registry.versions(), request.detail)
    record, heading = _Worked([trace for _, trace in worked]), result.job.case.title_block
    system = _system(request, result.job.shape.units.values())
    return make_report(
        request, "Batch check", first, body, heading=heading, system=system, record=record
    )


def _system(request: ReportRequest, units: Iterable[str]) -> str:
    return Display(request.units, map(read_unit, units)).system


def _accounts(accounts: Iterable[Account]) -> list[Block]:
    blocks: list[Block] = []
    for account in accounts:
        rows: list[list[Text]] = [[[Span(topic, "muted")], text] for topic, text in account.lines]
        blocks += [Heading(f"How {account.file} was read", 3), Table(summary.FIELDS, rows)]
    return blocks


def _verdict(result: BatchResult, number: int) -> Verdict:
    plan = result.plans[number]
    worst = result.worst(plan)
    lines: list[Text] = [
        [f"({number + 1}) Under ", *summary.provision_label(plan)],
        wording.tally(result, plan),
        [Span("Worst: ", "strong"), f"{worst.title}. {wording.finding(worst)}"],
    ]
    ratio = "" if worst.utilization is None else wording.ratio(worst.utilization)
    status = result.status(plan)
    return Verdict(wording.WORDS[status], summary.tone_of(status), ratio, lines)


def _members(
    result: BatchResult,
    members: Sequence[Sequence[MemberVerdict]],
    anchors: dict[tuple[str, Any], str],
) -> Table:
    several = len(result.plans) > 1
    columns = [Column("Member", stretch=1), *[Column(" ")] * several, Column("Verdict")]
    columns += [Column("Ratio", True), Column("Combination", stretch=1), Column("Row", True)]
    rows: list[list[Text]] = []
    for verdicts in members:
        for each in verdicts:
            anchor = anchors.get((each.member, each.plan), "")
            name = each.member + " *" * each.changes if each is verdicts[0] else ""
            number = f"({result.plans.index(each.plan) + 1})"
            rows.append(
                [
                    [Span(name, "text", anchor)] * bool(name),
                    *[[Span(number, "text", anchor)]] * several,
                    [Span(wording.WORDS[each.status], summary.tone_of(each.status))],
                    summary.utilization_text(each.utilization),
                    each.combination or "",
                    wording.source_row(each),
                    wording.finding(each),
                ]
            )
    return Table([*columns, Column("Clause, or reason", stretch=2.5)], rows)


def calibration_report(found: Calibration, request: ReportRequest) -> Report:
    from .plot import plot

    first: list[Block] = [Heading(wording.question(found), 3)]
    body: list[Block] = []
    titles = [Column(found.by or "Group", stretch=1)]
    titles += [Column(title, True, stretch=1) for title in wording.GROUP_TITLES]
    for number, plan in enumerate(found.plans, 1):
        groups = [
            wording.group_cells(each) for each in found.groups if each.provision == plan.label
        ]
        label = [f"({number}) ", *summary.provision_label(plan), f". {found.meanings[plan.label]}"]
        first += [Paragraph(label), *[Table(titles, groups)] * bool(groups)]
        first += summary.listing("Cautions", wording.test_cautions(found, plan), "warn")
        svg = plot(found, [plan], "svg").decode()
        # The PDF's own font is named first, so that it needs none from the computer.
        svg = svg[svg.index("<svg") :].replace("'DejaVu Sans'", "'Libertinus Serif', 'DejaVu Sans'")
        shows = "each test against its prediction, and the ratios by group"
        body += [
            Heading(tagged(plan), 1, f"p{number}"),
            Figure(svg, 500, "Tests and predictions", shows),
        ]
        body.append(Paragraph(f"Rows: {wording.test_counts(found, plan)}"))
        body += summary.listing("Left out", wording.tests_left_out(found, plan))
    first += [summary.sources(found.plans), *_accounts([found.account])]
    heading, system = found.case.title_block, _system(request, [found.unit])
    return make_report(
        request, "Calibration", first, body, heading=heading, system=system, record=found
    )
