"""The report of one result."""

from clausewise import Result
from clausewise.plugin_api import ReportOptions
from clausewise.report.blocks import Beside, Block, Heading, Report

from . import summary, tables, working
from .drawing import sketches
from .notation import Notation


def check_report(result: Result, options: ReportOptions) -> Report:
    notation = Notation(result, options.units)
    first = [
        summary.verdict(result, options.units),
        *summary.check_ratios(result),
        *tables.member_results(notation),
        Heading("Basis of the check", 3),
        *summary.standing(result),
        *summary.remarks([result], options.units),
        *summary.not_checked([result.plan]),
    ]
    body = [*calculation(notation), *tables.provenance([result.plan], result.versions())]
    heading, system = result.case.title_block, notation.view.display.system
    return summary.make_report(result, "Member check", heading, first, body, options, system)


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


def chapter(
    result: Result, title: str, prefix: str, units: str | None = None, given_by: str = ""
) -> list[Block]:
    """One result in full, within a report of several. Its heading's anchor is `prefix`.

    `given_by` names the source of the case, where nobody typed it.
    """
    return [
        Heading(title, 1, prefix, new_page=True),
        summary.verdict(result, units),
        *summary.standing(result),
        *summary.remarks([result], units),
        *calculation(Notation(result, units, prefix), given_by),
    ]
