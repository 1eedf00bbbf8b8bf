"""The report of one result."""

from clausewise import Result
from clausewise.plugin_api import ReportRequest
from clausewise.report import summary
from clausewise.report.blocks import Beside, Block, Heading, Report
from clausewise.report.document import make_report, provenance

from . import tables, working
from .drawing import sketches
from .notation import Notation

_NAME = "Member check"


def check_report(result: Result, request: ReportRequest) -> Report:
    notation = Notation(result, request.units, request.anchor)
    if request.anchor:
        head: list[Block] = [summary.verdict(result, request.units), *summary.standing(result)]
        head += summary.remarks([result], request.units)
        return make_report(result, request, _NAME, head, calculation(notation, request.given_by))
    first = [
        summary.verdict(result, request.units),
        *summary.check_ratios(result),
        *tables.member_results(notation),
        Heading("Basis of the check", 3),
        *summary.standing(result),
        *summary.remarks([result], request.units),
        *summary.not_checked([result.plan]),
    ]
    body = [*calculation(notation), *provenance([result.plan], result.versions())]
    heading, system = result.case.title_block, notation.view.display.system
    return make_report(result, request, _NAME, first, body, heading=heading, system=system)


def calculation(notation: Notation, given_by: str = "") -> list[Block]:
    """The inputs with their sketch, the limits, the working and the checks."""
    result = notation.result
    given = [*tables.inputs(notation, given_by), *tables.member_notes(result)]
    figures = sketches(notation)
    refused = " behind the refusal" * (result.status == "out-of-scope")
    sections: list[tuple[str, str, list[Block]]] = [
        ("inputs", "Inputs", [Beside(given, figures)] if figures else given),
        ("limits", "Limits", tables.limits(notation)),
        ("working", f"Working{refused}", working.steps(notation)),
        ("checks", "Checks", working.checks(notation)),
    ]
    return [
        block
        for anchor, title, blocks in sections
        if blocks
        for block in (Heading(title, 2, notation.prefix + anchor), *blocks)
    ]
