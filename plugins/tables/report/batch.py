"""The report of a batch."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from clausewise import Result
from clausewise.plugin_api import Plan, ReportRequest, standing
from clausewise.report import summary
from clausewise.report.blocks import (
    Block,
    Column,
    Heading,
    Paragraph,
    Report,
    Span,
    Table,
    Text,
    VerdictBox,
)
from clausewise.report.document import make_report, provenance
from clausewise.report.wording import tagged

from ..batch.result import FORMAT, BatchResult, MemberVerdict
from . import wording
from .reading import accounts, system_of

# The members that are listed, in the terminal and in a document; and likewise the bad rows.
MEMBERS_ON_SCREEN, MEMBERS = 200, 2000
PROBLEMS_ON_SCREEN, PROBLEMS = 50, 200
# Any other member is worked when it is asked for.
WORKED_MEMBERS = 20

Anchors = Mapping[tuple[str, Plan], str]


class _Worked(NamedTuple):
    """The record that a report carries: those of the cases worked in it."""

    results: Sequence[Result]

    @property
    def kind(self) -> str:
        return "batch"

    def to_dict(self) -> dict[str, Any]:
        results = [each.to_dict() for each in self.results]
        return {"format": FORMAT, "kind": self.kind, "results": results}


def lay_out(result: BatchResult, request: ReportRequest) -> Report:
    members = result.members(MEMBERS_ON_SCREEN if request.on_screen else MEMBERS)
    traced = result.explained
    if not traced and (request.detail == "full" or not request.on_screen):
        traced = [(each, result.trace(each)) for own in members[:WORKED_MEMBERS] for each in own]
    if result.explained and request.on_screen:
        names = {verdict.member for verdict, _ in traced}
        members = [[each for each, _ in traced if each.member == name] for name in sorted(names)]
    worked = [(verdict, trace) for verdict, trace in traced if trace]
    anchors = {(v.member, v.plan): f"m{number}-" for number, (v, _) in enumerate(worked, 1)}

    body = _governing_cases(result, members, anchors)
    if not result.explained:
        if more := wording.more_members(result, len(members)):
            body.append(Paragraph(more, small=True))
        if worked and len(members) > WORKED_MEMBERS:
            body.append(Paragraph(f"The first {WORKED_MEMBERS} are worked below.", small=True))
    most = PROBLEMS_ON_SCREEN if request.on_screen else PROBLEMS
    body += summary.listing("Other bad rows", wording.other_problems(result, members, most), "bad")
    detail = request.detail
    if detail == "standard" and not result.explained:
        detail = "governing"
    for verdict, trace in worked:
        title = verdict.title
        if len(result.plans) > 1:
            title += f": {tagged(verdict.plan)}"
        anchor = anchors[verdict.member, verdict.plan]
        body += request.chapter(trace, title, anchor, given_by="table", detail=detail)
    if worked:
        body += provenance(result.plans, result.checker.engine.registry.versions(), request.detail)
    return make_report(
        request,
        "Batch check",
        _page_one(result, request),
        body,
        heading=result.job.case.title_block,
        system=system_of(request, result.job.shape.units.values()),
        record=_Worked([trace for _, trace in worked]),
    )


def _page_one(result: BatchResult, request: ReportRequest) -> list[Block]:
    blocks: list[Block] = [_verdict(result, plan) for plan in result.plans]
    blocks += summary.listing("Cautions", wording.cautions(result), "warn")
    rows = [("Rows", wording.counts(result)), *(("", text) for text in wording.reasons(result))]
    rows.append(("Combinations", wording.combinations(result)))
    blocks += [Heading("What was checked", 3), *summary.fields(rows)]
    # In a terminal it is the end that stays in view, and on paper the beginning.
    reading = accounts(result.job.accounts)
    blocks = reading + blocks if request.on_screen else blocks + reading
    blocks += [Heading("Provisions", 3), summary.sources(result.plans)]
    standings = summary.merged([list(standing(plan)) for plan in result.plans])
    blocks += summary.listing("Standing of the provisions", standings)
    return blocks + summary.not_checked(result.plans)


def _verdict(result: BatchResult, plan: Plan) -> VerdictBox:
    worst, status = result.worst(plan), result.status(plan)
    number = f" ({result.plans.index(plan) + 1})" if len(result.plans) > 1 else ""
    lines: list[Text] = [
        ["Under ", *summary.provision_label(plan), number],
        wording.tally(result, plan),
        [Span("Worst: ", "strong"), f"{worst.title}. {wording.finding(worst)}"],
    ]
    if basis := wording.basis(result, plan):
        lines.append([Span("Basis: ", "strong"), basis])
    ratio = "" if worst.utilization is None else wording.ratio(worst.utilization)
    return VerdictBox(wording.WORDS[status], summary.tone_of(status), ratio, lines)


def _governing_cases(
    result: BatchResult, members: Sequence[Sequence[MemberVerdict]], anchors: Anchors
) -> list[Block]:
    """Many members share a remark, so each stands once, under the table, with a number."""
    notes: dict[str, str] = {}
    rows: list[dict[str, Text]] = []
    for verdicts in members:
        for each in verdicts:
            row = _cells(result, each, anchors.get((each.member, each.plan), ""))
            if each is not verdicts[0]:
                row["Member"] = ""
            if remark := wording.remark(each):
                row["Note"] = notes.setdefault(remark, f"[{len(notes) + 1}]")
            rows.append(row)
    columns = [
        Column("Member", stretch=1),
        Column(" "),
        Column("Verdict"),
        Column("Ratio", right=True),
        Column("Combination", stretch=1.5),
        Column((result.job.part_column or "part").capitalize(), stretch=1),
        Column("Row", right=True),
        Column("Clause", stretch=1.5),
        Column("Note"),
    ]
    columns = [column for column in columns if any(row.get(column.title) for row in rows)]
    return [
        Heading(f"Governing cases: {wording.order(result)}", 2, "members"),
        Table(columns, [[row.get(column.title, "") for column in columns] for row in rows]),
        *summary.fields((mark, remark) for remark, mark in notes.items()),
    ]


def _cells(result: BatchResult, verdict: MemberVerdict, anchor: str) -> dict[str, Text]:
    name = f"{verdict.member} *" if verdict.changes else verdict.member
    cells: dict[str, Text] = {
        "Member": [Span(name, "text", anchor)],
        "Verdict": [Span(wording.WORDS[verdict.status], summary.tone_of(verdict.status))],
        "Ratio": summary.utilization_text(verdict.utilization),
        "Combination": verdict.combination or "",
        "Row": str(verdict.row),
        "Clause": verdict.clause,
    }
    if len(result.plans) > 1:
        cells[" "] = [Span(f"({result.plans.index(verdict.plan) + 1})", "text", anchor)]
    if verdict.part and verdict.part_kind:
        cells[verdict.part_kind.capitalize()] = verdict.part
    return cells
