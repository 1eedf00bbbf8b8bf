"""The summary and the working, as the reports set them."""

from typing import Any

from clausewise import Comparison
from clausewise.plugin_api import ReportRequest
from clausewise.plugins.reports.compose import comparison as compared, tables
from clausewise.plugins.reports.compose.drawing import sketches
from clausewise.plugins.reports.formats.html import fragment
from clausewise.report import summary as said
from clausewise.report.blocks import Block, Heading, Paragraph, Span
from clausewise.report.notation import Notation

from .query import Query

# What a panel answers while the case cannot run.
BLOCKED = {"blocked": True}

_WORKING = "w-"


def summary(query: Query) -> dict[str, Any]:
    if not (comparison := query.compare_if_sound()):
        return BLOCKED
    results, units = comparison.results, query.units
    notations = [
        Notation(r, units, _WORKING, {*r.plan.nodes, *r.plan.checks}, True) for r in results
    ]
    if len(results) > 1:
        lead, values = _differences(comparison, units), compared.member_results(comparison, units)
        standing: list[Block] = [said.sources(query.plans)]
    else:
        lead = _titled("Checks", said.check_ratios(notations[0]))
        values, standing = tables.member_results(notations[0]), said.standing(results[0])
    kinds = ["standing"] * (len(results) > 1) + ["assumption"]
    top = [*said.remarks(results, units, ["reason"]), *lead]
    top += [*said.remarks(results, units, ["caution"]), *_titled("Results", values)]
    rest = [*said.remarks(results, units, kinds), *said.not_checked(query.plans)]
    return {
        "html": fragment([*top, *rest, *_titled("Sources", standing)]),
        "sketch": fragment(next(filter(None, map(sketches, notations)), [])),
    }


def _titled(title: str, blocks: list[Block]) -> list[Block]:
    return [Heading(title, 1), *blocks] if blocks else []


def _differences(comparison: Comparison, units: str | None) -> list[Block]:
    heading, *parts = compared.explanation(comparison, units)
    changed = " ".join(filter(None, (change.verdict_change for change in comparison.changes)))
    warning = Paragraph([Span("The verdict changes. ", "strong"), changed])
    return [heading, *[warning] * bool(changed), *parts]


def working(query: Query) -> dict[str, Any]:
    """Of one provision: the one asked for, or else the first."""
    if not (comparison := query.compare_if_sound()):
        return BLOCKED
    results = {result.provision: result for result in comparison.results}
    result = results.get(query.text("provision"), comparison.results[0])
    request = ReportRequest(query.engine.registry.lay_out, query.units, detail="full")
    return {
        "provisions": list(results),
        "provision": result.provision,
        "html": fragment(request.chapter(result, "", _WORKING)[1:]),
    }
