"""A check or a comparison for a live page, which shows the verdicts and the case by itself."""

from collections.abc import Sequence

from clausewise import Result
from clausewise.plugin_api import ReportRequest
from clausewise.report import summary
from clausewise.report.blocks import Beside, Block, Heading, Report
from clausewise.report.document import make_report
from clausewise.report.notation import Notation

from .drawing import sketches


def linked_notation(result: Result, request: ReportRequest) -> Notation:
    """Its links lead into the result's full working under the same anchor."""
    plan = result.plan
    return Notation(result, request.units, request.anchor, {*plan.nodes, *plan.checks}, True)


def overview(
    results: Sequence[Result],
    request: ReportRequest,
    lead: list[Block],
    values: list[Block],
    sources: list[Block],
) -> Report:
    """`lead` says what decides the verdict, and `values` are the member's results."""
    units = request.units
    later = ["standing", "assumption"] if len(results) > 1 else ["assumption"]
    blocks = [
        *summary.remarks(results, units, ["reason"]),
        *lead,
        *summary.remarks(results, units, ["caution"]),
        *titled("Results", values),
        *summary.remarks(results, units, later),
        *summary.not_checked([result.plan for result in results]),
        *titled("Sources", sources),
    ]
    drawn = (sketches(linked_notation(result, request)) for result in results)
    figures = next(filter(None, drawn), [])
    return make_report(request, "Overview", [Beside(blocks, figures)] if figures else blocks)


def titled(title: str, blocks: list[Block]) -> list[Block]:
    return [Heading(title, 1), *blocks] if blocks else []
