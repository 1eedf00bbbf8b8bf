"""The package of a job: from its cover to every member's governing checks."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from clausewise.plugin_api import ReportRequest, worst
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
from clausewise.report.document import make_report, provenance
from clausewise.report.request import Detail
from clausewise.report.wording import tags

from ...job.code_run import CodeRun
from ...job.result import MAX_SPLITS, JobResult, MemberCheck
from ..reading import accounts, system_of
from ..wording import WORDS
from . import wording
from .basis import design_basis
from .member import member_chapter, parts

# The members that are listed, in the terminal and in a document.
LISTED_ON_SCREEN, LISTED = 100, 2000
# Past this many, members that are alike are worked under the worst of them; and the most worked.
UNGROUPED, WORKED = 60, 200
SPLITS_ON_SCREEN = 5


class _Worked(NamedTuple):
    checks: list[MemberCheck]
    stands_for: list[str]


def lay_out(result: JobResult, request: ReportRequest) -> Report:
    members = list(result.members(LISTED_ON_SCREEN if request.on_screen else LISTED))
    worked = _worked(result, members, request)
    anchors = {each.checks[0].member: f"m{number}-" for number, each in enumerate(worked, 1)}
    body: list[Block] = []
    if not request.on_screen:
        body += [*_notes(result), *design_basis(result), *_reading(result)]
    if not (request.on_screen and result.explained):
        body += [*_members(result, members, anchors), *_then_and_now(result, request)]
        body += _since_earlier(result, request)
    explained = [checks[0].member for checks in result.explained]
    for checks, stands_for in worked:
        name = checks[0].member
        is_full = request.detail == "full" or name in explained
        detail: Detail = "full" if is_full else "governing"
        body += member_chapter(result, checks, request, anchors[name], detail, stands_for)
    if not request.on_screen:
        body += provenance(result.plans, result.engine.registry.versions(), request.detail)
    report = make_report(
        request,
        "Calculation package",
        _cover(result, request),
        body,
        heading=result.job.heading,
        system=system_of(request, result.tables.first.units.values()),
        record=None if request.on_screen else result,
    )
    return replace(report, is_package=True)


def _cover(result: JobResult, request: ReportRequest) -> list[Block]:
    # In a terminal it is the end that stays in view.
    blocks = accounts(result.accounts) if request.on_screen else []
    blocks += [_verdict(result, run) for run in result.runs]
    if len(result.runs) > 1:
        changing = f"{result.change_count:,} of {wording.counted(result.member_count, 'member')}"
        blocks.append(Paragraph(f"The verdict differs between the codes for {changing}."))
    blocks += summary.listing("Cautions", result.cautions, "warn")
    blocks += summary.listing("Standing of the provisions", result.standings)
    if request.on_screen or request.detail == "summary":
        unchecked = dict.fromkeys(text for plan in result.plans for text in plan.not_checked)
        blocks += summary.listing("Not checked", ["; ".join(unchecked)] if unchecked else [])
    if result.job.revisions and not request.on_screen:
        columns = [Column("Revision"), Column("Date"), Column("Note", stretch=1)]
        blocks += [Heading("Revisions", 3), Table(columns, result.job.revisions)]
    return blocks


def _verdict(result: JobResult, run: CodeRun) -> VerdictBox:
    member, status = result.worst(run), result.status_under(run)
    where = ", ".join(filter(None, [member.member, member.section, member.combination]))
    finding = ". ".join(filter(None, [where, member.clause, wording.remark(member)]))
    lines: list[Text] = [
        [Span(f"Under {run.code.label}: ", "strong"), wording.describe_code(run)],
        wording.tally(result, run),
        [Span("Worst: ", "strong"), finding],
    ]
    marks = dict.fromkeys(tag for plan in run.plans for tag in tags(plan))
    lines[0] = [*lines[0], *(part for tag in marks for part in (" ", Span(tag, "warn")))]
    ratio = "" if member.utilization is None else summary.utilization_text(member.utilization)
    return VerdictBox(WORDS[status], summary.tone_of(status), ratio, lines)


def _notes(result: JobResult) -> list[Block]:
    if not result.job.notes:
        return []
    paragraphs = re.split(r"\n\s*\n", result.job.notes)
    return [Heading("The engineer's notes", 1, "notes"), *map(Paragraph, paragraphs)]


def _reading(result: JobResult) -> list[Block]:
    hashes = [(name, [Span(text[:16], "code")]) for name, text in result.record["inputs"].items()]
    return [
        Heading("How the files were read", 1, "reading"),
        *accounts(result.accounts),
        Heading("Their SHA-256 begins", 3),
        *summary.fields(hashes),
    ]


def _worked(
    result: JobResult, members: Sequence[list[MemberCheck]], request: ReportRequest
) -> list[_Worked]:
    if result.explained:
        return [_Worked(checks, []) for checks in result.explained]
    if request.detail == "summary" or (request.on_screen and request.detail != "full"):
        return []
    if result.member_count <= UNGROUPED:
        return [_Worked(checks, []) for checks in members]
    groups: dict[object, list[list[MemberCheck]]] = {}
    for checks in members:
        groups.setdefault(tuple(map(_likeness, checks)), []).append(checks)
    worked = []
    for group in groups.values():
        names = {worst(under_code).member for under_code in zip(*group, strict=True)}
        others = [checks[0].member for checks in group if checks[0].member not in names]
        worked += [_Worked(checks, others) for checks in group if checks[0].member in names]
    return worked[:WORKED]


def _likeness(check: MemberCheck) -> object:
    """Members are alike if only their forces differ, and they have the same verdict."""
    checker = check.checker
    if checker is None or not check.has_case:
        return check.member
    keys = sorted(key for key in checker.inputs if key[0] != "@" and key not in checker.from_forces)
    return check.status, checker.plan, tuple((key, check.record.get(key)) for key in keys)


def _members(
    result: JobResult, members: Sequence[list[MemberCheck]], anchors: Mapping[str, str]
) -> list[Block]:
    """Many members share a remark, so each stands once, under the table, with a number."""
    notes: dict[str, str] = {}
    rows: list[dict[str, Text]] = []
    for checks in members:
        for check in checks:
            row: dict[str, Text] = {
                "Code": check.code if len(checks) > 1 else "",
                "Verdict": [summary.badge(check.status)],
                "Ratio": summary.utilization_text(check.utilization),
                "Combination": check.combination or "",
                "Clause": check.rule.clause if check.rule else "",
            }
            if check is checks[0]:
                name = f"{check.member} *" if check.changes else check.member
                row["Member"] = [Span(name, "text", anchors.get(check.member, ""))]
                row["Section"] = check.section or ""
            if remark := wording.remark(check):
                row["Note"] = notes.setdefault(remark, f"[{len(notes) + 1}]")
            rows.append(row)
    columns = [Column(title) for title in ("Member", "Section", "Code", "Verdict")]
    columns += [Column("Ratio", right=True), Column("Combination", stretch=1)]
    columns += [Column("Clause"), Column("Note")]
    columns = [column for column in columns if any(row.get(column.title) for row in rows)]
    said = "Each with its governing case, the worst first."
    if result.change_count:
        said = "Each with its governing case: those whose verdict changes (*), then the worst."
    if rest := result.member_count - len(members):
        said += f" {rest:,} more are not listed: a workbook or a .csv file has them all."
    if anchors and len(anchors) < result.member_count and not result.explained:
        said += f" {len(anchors)} are worked below; of members that are alike, the worst."
    return [
        Heading("All members", 1, "members"),
        Paragraph(said),
        Table(columns, [[row.get(column.title, "") for column in columns] for row in rows]),
        *summary.fields((mark, remark) for remark, mark in notes.items()),
    ]


def _then_and_now(result: JobResult, request: ReportRequest) -> list[Block]:
    blocks: list[Block] = []
    for number in range(1, len(result.runs)) if request.pictures else ():
        blocks += _chart(result, number)
    most = SPLITS_ON_SCREEN if request.on_screen else MAX_SPLITS
    changing = result.members(min(most, result.change_count))
    splits = [split for checks in changing for split in result.splits_of(checks)]
    for split in splits:
        sides = ", ".join(map(wording.outcome, (split.first, split.second)))
        blocks += [Heading(f"{split.first.member}: {sides}", 3), *parts(split, request)]
    methods = (each.change.method for each in splits)
    if not request.on_screen and (method := next(filter(None, methods), "")):
        blocks.append(Paragraph(method, small=True))
    if result.change_count > most:
        blocks.append(
            Paragraph(f"Those are the first {most}. Any other is split when it is explained.")
        )
    return [Heading("Then against now", 1, "changes"), *blocks] if blocks else []


def _chart(result: JobResult, number: int) -> list[Block]:
    from .chart import EDGE, MOST_POINTS, MemberPoint, chart

    pairs = [(checks[0], checks[number]) for checks in result.members(MOST_POINTS)]
    points = [
        MemberPoint(then.member, then.utilization, now.utilization, then.status != now.status)
        for then, now in pairs
        if then.utilization is not None and now.utilization is not None
    ]
    if not points:
        return []
    then, now = (result.runs[n].code.label for n in (0, number))
    caption = f"Above the dashed line, a member is worse under {now} than under {then}."
    if any(max(each.then, each.now) > EDGE for each in points):
        caption += f" A ratio above {EDGE:g} is drawn at {EDGE:g}."
    if len(points) < result.member_count:
        caption += f" {len(points):,} of the {result.member_count:,} members are drawn."
    higher = sum(each.now > each.then for each in points)
    description = f"Of {len(points):,} members, {higher:,} have a higher utilization under {now}."
    return [Figure(chart(points, then, now), 350, caption, description)]


def _since_earlier(result: JobResult, request: ReportRequest) -> list[Block]:
    if result.earlier is None:
        return []
    changed, revision = result.record["changed"], result.earlier.get("revision")
    title = f"Changes since revision {revision}" if revision else "Changes since the earlier run"
    most = LISTED_ON_SCREEN if request.on_screen else LISTED

    def state(side: Mapping[str, Any] | None) -> Text:
        return (
            [summary.badge(side["status"]), f" {summary.utilization_text(side['utilization'])}"]
            if side
            else "–"
        )

    rows = [
        [
            each["member"],
            each["code"],
            state(each["before"]),
            state(each["after"]),
            wording.describe_changes(each),
        ]
        for each in changed[:most]
    ]
    columns = [
        *map(Column, ("Member", "Code", "Before", "After")),
        Column("What changed", stretch=1),
    ]
    members = len({each["member"] for each in changed})
    said = f"{wording.counted(members, 'member')} changed." if changed else "Nothing has changed."
    if len(changed) > most:
        said += f" The first {most:,} entries are listed; the record has them all."
    return [
        Heading(title, 1, "revised"),
        Paragraph(said),
        *([Table(columns, rows)] if rows else []),
    ]
