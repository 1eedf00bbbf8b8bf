"""One result as text: the verdict, what must be read with it, and the working."""

import re

from clausewise import Result
from clausewise.plugin_api import (
    InputLine,
    ReportOptions,
    View,
    format_utilization,
    listed,
)
from clausewise.plugins.reports.text.working import add_checks, add_limits, add_steps
from clausewise.plugins.shared.page import Page
from clausewise.report.wording import (
    REMARK_HEADINGS,
    VERDICTS,
    catalog_origins,
    describe_basis,
    describe_source,
    governing,
    inputs_shown,
    source_of,
    tagged,
)


def write_check(result: Result, options: ReportOptions) -> str:
    page = Page()
    add_title_block(page, result)
    add_result(page, result, result.view(options.units))
    return str(page)


def add_result(page: Page, result: Result, view: View, typed: bool = True) -> None:
    """The verdict and the whole trace. A case that an analysis made was not `typed`."""
    ratio = result.utilization
    at = "" if ratio is None else f" at utilization {format_utilization(ratio)}"
    page.text(f"{VERDICTS[result.status]}{at} under {tagged(result.plan)}")
    title, citation = governing(result)
    if title:
        page.text(title + (f" [{citation}]" if citation else ""), lead="Governing:  ")
    add_standing(page, result, view)
    add_remarks(page, result, view)
    add_inputs(page, result, view, typed)
    if result.trace.steps:
        page.heading("Working" + (" behind the refusal" if result.status == "out-of-scope" else ""))
        add_steps(page, result, view)
    if result.trace.checks:
        page.heading("Checks")
        add_checks(page, result, view)
    add_limits(page, result, view)


def add_title_block(page: Page, result: Result) -> None:
    block = result.case.title_block
    if title := block.pop("title", ""):
        page.text(title)
    if block:
        page.text("; ".join(f"{key}: {text}" for key, text in block.items()))
    page.blank()


def add_standing(page: Page, result: Result, view: View, indent: int = 0) -> None:
    for remark in result.trace.remarks:
        if remark.kind == "reason":
            page.text(view.remark(remark), indent, "Reason:     ")
    page.text(result.plan.title, indent, "Provision:  ")
    page.text(describe_source(result.plan), indent, "Source:     ")
    for remark in result.trace.remarks:
        if remark.kind == "standing":
            page.text(remark.text, indent + 12)
    page.text(describe_basis(result), indent, "Basis:      ")


def add_remarks(page: Page, result: Result, view: View, indent: int = 0) -> None:
    for kind, heading in REMARK_HEADINGS.items():
        remarks = (remark for remark in result.trace.remarks if remark.kind == kind)
        page.bullets(heading, map(view.remark, remarks), indent)
    page.bullets("Not checked", result.plan.not_checked, indent)


def add_inputs(page: Page, result: Result, view: View, typed: bool) -> None:
    lines = inputs_shown(result)
    shown = [line for line in lines if line.read or result.status == "out-of-scope"]
    if lines:
        page.heading("Inputs")
    page.table(
        [
            (
                line.input.name,
                view.quantity(line.input.name),
                _source(result, line, view) if typed else source_of(result, line),
                line.input.about.title,
            )
            for line in shown
        ],
        indent=2,
    )
    for origin in catalog_origins(result, shown):
        page.text(origin, 2, "Catalog: ")
    if unread := [line.input.name for line in lines if line not in shown]:
        page.text(f"Given, but not read here: {listed(unread)}.", 2)


def _source(result: Result, line: InputLine, view: View) -> str:
    """Where a value came from, and what was typed if it now reads otherwise."""
    shown = view.quantity(line.input.name)
    if line.source == "given" and _bare(line.typed) != _bare(shown):
        return f"{line.source} as {line.typed}"
    return source_of(result, line)


def _bare(text: str) -> str:
    """One spelling for a value: no spaces, no `^` and no zeros that end a decimal."""
    text = re.sub(r"\d+\.\d+", lambda number: number[0].rstrip("0").rstrip("."), text)
    return re.sub("[ ^]", "", text).replace("-", "*")
