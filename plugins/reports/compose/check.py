"""The report of one result, whole or as a chapter of another."""

from dataclasses import replace

from clausewise import Result
from clausewise.plugin_api import ReportRequest
from clausewise.report import summary
from clausewise.report.blocks import Beside, Block, Bullets, Heading, Paragraph, Report, joined
from clausewise.report.document import make_report, provenance
from clausewise.report.notation import Notation

from . import tables
from .drawing import sketches
from .overview import linked_notation, overview, titled
from .selection import WorkedSteps, select
from .working import Calculations


def check_report(result: Result, request: ReportRequest) -> Report:
    if request.detail == "overview":
        return _overview(result, request)
    selection = select(result, request.detail)
    has_body = request.detail != "summary"
    shown = selection.worked | selection.tabled | {line.check.name for line in selection.checks}
    notation = Notation(
        result, request.units, request.anchor, shown if has_body else (), request.detail == "full"
    )
    body = _calculation(notation, selection, request) if has_body else []
    if request.anchor:
        first = _chapter_head(notation, request)
    else:
        first = _page_one(notation, request)
        body += provenance([result.plan], result.versions(), request.detail)
    heading, system = result.case.title_block, notation.view.display.system
    name = "Member check"
    report = make_report(request, name, first, body, heading=heading, system=system, record=result)
    return replace(report, runs_on=selection.compact)


def _overview(result: Result, request: ReportRequest) -> Report:
    notation = linked_notation(result, request)
    checks, values = summary.check_ratios(notation), tables.member_results(notation)
    return overview([result], request, titled("Checks", checks), values, summary.standing(result))


def _page_one(notation: Notation, request: ReportRequest) -> list[Block]:
    result = notation.result
    basis = [Heading("Basis of the check", 3), *summary.standing(result)]
    return [
        _verdict(notation, request),
        *summary.check_ratios(notation),
        *_with_sketch([*tables.member_results(notation), *basis], notation),
        *summary.remarks([result], request.units),
        *summary.not_checked([result.plan]),
    ]


def _verdict(notation: Notation, request: ReportRequest) -> Block:
    result = notation.result
    return summary.verdict(result, request.units, notation.target(result.governing or ""))


def _with_sketch(blocks: list[Block], notation: Notation) -> list[Block]:
    figures = sketches(notation)
    return [Beside(blocks, figures)] if figures else blocks


def _chapter_head(notation: Notation, request: ReportRequest) -> list[Block]:
    """Among many chapters, the provision's standing is left to the report's own first page."""
    result = notation.result
    blocks: list[Block] = [_verdict(notation, request)]
    if request.detail == "full":
        blocks += summary.standing(result)
    if request.detail == "governing":
        assumed = summary.said(result, "assumption", request.units)
        cautions = summary.said(result, "caution", request.units)
        blocks += [Bullets(cautions, "warn")] if cautions else []
        return [*blocks, Paragraph(joined(assumed, " "), small=True)] if assumed else blocks
    return [*blocks, *summary.remarks([result], request.units)]


def _calculation(notation: Notation, selection: WorkedSteps, request: ReportRequest) -> list[Block]:
    if selection.terse:
        calculations = Calculations(notation, selection)
        given = tables.values(notation, selection, request.given_by)
        limits = tables.limits(notation, selection)
        return [*given, *calculations.steps(), *calculations.checks(), *limits]
    given = tables.inputs(notation, selection, request.given_by)
    if request.anchor and request.detail == "full":
        given = _with_sketch(given, notation)
    calculations = Calculations(notation, selection)
    steps, checks = calculations.steps(), calculations.checks()
    limits = tables.limits(notation, selection)
    working = (
        "Working behind the refusal" if notation.result.status == "out-of-scope" else "Working"
    )
    if selection.compact:
        steps, checks = [*steps, *checks], []
        if document := notation.plan.source.short:
            working += f", with the clauses of {document}"
    sections = [
        ("inputs", "Inputs", given),
        ("section", "Section properties", tables.section_properties(notation, selection)),
        ("working", working, steps),
        ("checks", "Checks", checks),
        ("limits", "Limits", limits),
    ]
    return [
        block
        for anchor, title, blocks in sections
        if blocks
        for block in (Heading(title, 2, request.anchor + anchor), *blocks)
    ]
