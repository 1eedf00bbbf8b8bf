"""One member's chapter of a job's package."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from clausewise.plugin_api import Display, Key, ReportRequest, format_number, listed, read_unit
from clausewise.report import summary
from clausewise.report.blocks import (
    Bar,
    Block,
    Column,
    Heading,
    Inline,
    Paragraph,
    Span,
    Table,
    Text,
    VerdictBox,
    inlines,
    joined,
)
from clausewise.report.request import Detail
from clausewise.report.wording import signed, unit_text

from ...batch.result import some
from ...checking import GOVERNING, STATUS, UTILIZATION
from ...job.derivation import LoadTerm, SourceStation, every_case, origins, rows_of
from ...job.result import JobResult, MemberCheck, Split, rule_of
from ..wording import WORDS
from .wording import remark


def member_chapter(
    result: JobResult,
    checks: Sequence[MemberCheck],
    request: ReportRequest,
    anchor: str,
    detail: Detail,
    stands_for: Sequence[str] = (),
) -> list[Block]:
    first = checks[0]
    title = f"{first.member}: {first.section}" if first.section else first.member
    blocks: list[Block] = [Heading(title, 1, anchor, new_page=detail == "full")]
    if stands_for:
        blocks.append(
            Paragraph(
                f"Alike, and no worse than a member worked here: {some(list(stands_for), 30)}."
            )
        )
    elements = result.elements[Key.MEMBER].gather(result.indexes_of(first.member)).to_list()
    if elements != [first.member]:
        blocks.append(Paragraph(f"Its elements are {some(elements, 30)}."))
    for number, check in enumerate(checks, 1):
        blocks += _under_code(result, check, request, f"{anchor}{number}-", detail)
    if any(first.member == each[0].member for each in result.explained):
        for split in result.splits_of(checks):
            blocks += [
                Heading(f"From {split.first.code} to {split.second.code}"),
                *parts(split, request),
            ]
    return blocks


def _under_code(
    result: JobResult, check: MemberCheck, request: ReportRequest, anchor: str, detail: Detail
) -> list[Block]:
    title = f"{check.member} under {check.code}"
    if check.combination:
        title += f", combination {check.combination}"
    trace = check.trace()
    if trace is None:
        word, tone = WORDS[check.status], summary.tone_of(check.status)
        return [Heading(title, 2, anchor), VerdictBox(word, tone, "", [remark(check)])]
    chapter = request.chapter(trace, title, anchor, given_by="job", detail=detail)
    heading, verdict, *rest = (_lowered(block) for block in chapter)
    if detail == "governing" and isinstance(verdict, VerdictBox):
        ratio = [Span(f" {verdict.utilization}", "strong")] if verdict.utilization else []
        said = joined([inlines(line) for line in verdict.lines], ". ")
        verdict = Paragraph([Span(verdict.word, verdict.tone), *ratio, "  ", *said])
    display = trace.view(request.units).display
    own: list[Block] = []
    if higher := remark(check._replace(message=None)):
        own.append(Paragraph(higher))
    own += _forces(result, check, display)
    if detail == "full":
        own += _every_case(result, check, display)
    return [heading, verdict, *own, *rest]


def _lowered(block: Block) -> Block:
    """Another report's chapter is a section here."""
    if isinstance(block, Heading):
        return replace(block, level=min(block.level + 1, 3), new_page=False)
    return block


def _forces(result: JobResult, check: MemberCheck, display: Display) -> list[Block]:
    """From the rows of the table to the loads of the case."""
    part = check.record.get(Key.PART)
    source = part or result.job.forces.name
    combination, found = check.factored, origins(result, check)
    if combination is None:
        return [
            Paragraph(
                f"The forces are in rows {_ranges(rows_of(result, check))} of {source}.", small=True
            )
        ]
    if not found:
        return []
    columns = [Column(f"Load case [row of {source}]", stretch=1), Column("Factor", right=True)]
    columns += [Column(_heading(each.load, each.unit, display), right=True) for each in found]
    rows: list[list[Text]] = [
        [
            name,
            format_number(factor, 4),
            *(_cell(each.terms[name], each, display) for each in found),
        ]
        for name, factor in combination.factors.items()
    ]
    unit = unit_text(check.run.source.units.get(Key.STATION, ""))
    sums = [
        [*_cell(each.total, each, display), *_place(each, check.member, unit)] for each in found
    ]
    rows.append([[Span("Sum", "strong")], "", *sums])
    said = []
    if check.run.source.layout.rows == "end-actions":
        said.append("The check reverses the signs at the end joint.")
    if combination.absent:
        said.append(f"This combination leaves out {listed(combination.absent)}.")
    return [Table(columns, rows), *(Paragraph(each, small=True) for each in said)]


def _heading(load: str, unit: str, display: Display) -> str:
    return f"{load} ({unit_text(display.unit(read_unit(unit)).text)})"


def _shown(value: float, unit: str, display: Display) -> str:
    given = read_unit(unit)
    return format_number(value * given.scale / display.unit(given).scale, 4)


def _cell(term: LoadTerm, origin: SourceStation, display: Display) -> list[Inline]:
    text = _shown(term.value, origin.unit, display)
    if term.reach:
        text += f" ± {_shown(term.reach, origin.unit, display)}"
    return [text, Span(f" [{term.row}]", "muted")] if term.row else [Span(text, "strong")]


def _place(origin: SourceStation, member: str, unit: str) -> list[Inline]:
    words = [] if origin.element == member else [f"in {origin.element}"]
    if origin.station is not None:
        words.append(f"at {format_number(origin.station, 4)} {unit}".strip())
    return [Span(f" {' '.join(words)}", "muted")] if words else []


def _ranges(rows: Sequence[int]) -> str:
    """Such as `4 to 9 and 12`."""
    numbered = enumerate(sorted(set(rows)))
    runs = [[row for _, row in run] for _, run in groupby(numbered, lambda pair: pair[1] - pair[0])]
    return some([f"{run[0]} to {run[-1]}" if run[1:] else str(run[0]) for run in runs], 12)


def _every_case(result: JobResult, check: MemberCheck, display: Display) -> list[Block]:
    cases, checker = every_case(result, check), check.checker
    if cases is None or checker is None:
        return []
    units = {
        k: unit for k, unit in checker.load_units.items() if k in cases and (cases[k] != 0).any()
    }
    columns = [Column("Combination", stretch=1)]
    columns += [Column(_heading(load, unit, display), right=True) for load, unit in units.items()]
    columns += [Column("Ratio", right=True), Column("Verdict"), Column("Clause")]
    rows: list[list[Text]] = [
        [
            case[Key.COMBINATION] or "",
            *(
                "" if case[k] is None else _shown(case[k], unit, display)
                for k, unit in units.items()
            ),
            summary.utilization_text(case[UTILIZATION]),
            [summary.badge(case[STATUS])],
            rule.clause if (rule := rule_of(checker.plan, case[GOVERNING])) else "",
        ]
        for case in cases.iter_rows(named=True)
    ]
    return [Heading("Every combination", 3), Table(columns, rows)]


def parts(split: Split, request: ReportRequest) -> list[Block]:
    """What the loads and each clause did to the utilization."""
    change = split.change
    if change.delta is None:
        return [Paragraph(f"The change cannot be split. {change.reason}")]
    display = change.first.view(request.units).display
    found = [part for part in change.parts if part.matters]
    largest = max((abs(part.delta) for part in found), default=1.0)
    rows: list[list[Text]] = []
    for part in found:
        start, end = sorted((0.5, 0.5 + part.delta / largest / 2))
        bar = Bar(start, end, "bad" if part.delta > 0 else "good", 0.5)
        rows.append([[Span(signed(part.delta), "strong")], [bar], part.sentence(display)])
    columns = [Column(right=True), Column(), Column(stretch=1)]
    if request.on_screen:
        columns, rows = [columns[0], columns[2]], [[row[0], row[2]] for row in rows]
    table = [Table(columns, rows)] if rows else []
    return [*table, *(Paragraph(note, small=True) for note in change.notes)]
