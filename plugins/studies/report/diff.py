"""The differences between two provisions."""

from collections.abc import Sequence
from typing import Any

from clausewise.plugin_api import Diff, ReportRequest, listed
from clausewise.report.blocks import Block, Column, Heading, Paragraph, Report, Span, Table, Text
from clausewise.report.document import make_report
from clausewise.report.summary import FIELDS, fields, listing
from clausewise.report.wording import describe_source, tagged

_HEADINGS = {"changed": "Changed", "added": "Only in (2)", "removed": "Only in (1)"}


def diff_report(diff: Diff, request: ReportRequest) -> Report:
    numbered = enumerate(diff.plans, 1)
    counts = [f"{len(diff.of(change))} {change}" for change in (*_HEADINGS, "renumbered")]
    first = [
        *fields((f"({n})", f"{tagged(plan)}: {describe_source(plan)}") for n, plan in numbered),
        Paragraph(f"{listed(counts)}." if diff.differences else "The rules are the same."),
        *listing("Listed as not checked in (1) only", diff.no_longer_unchecked),
        *listing("Listed as not checked in (2) only", diff.now_unchecked),
    ]
    body: list[Block] = []
    for change, heading in _HEADINGS.items():
        if differences := diff.of(change):
            body.append(Heading(heading, 2, request.anchor + change))
        for (before, after), names in _grouped(differences).items():
            body += _entry(names, before, after)
    if renumbered := diff.of("renumbered"):
        rows: list[Sequence[Text]] = [
            (_titled(names, sides[1]), *(", ".join(side.clauses) or "–" for side in sides))
            for sides, names in _grouped(renumbered).items()
        ]
        columns = [Column(" ", stretch=3), Column("(1)", stretch=1), Column("(2)", stretch=1)]
        body += [Heading("Renumbered, with the same formulas"), Table(columns, rows)]
    return make_report(request, "Differences between provisions", first, body)


def _grouped(differences: Sequence[Any]) -> dict[tuple[Any, Any], list[str]]:
    """A rule that is used once for each axis is shown once."""
    groups: dict[tuple[Any, Any], list[str]] = {}
    for name, _, before, after in differences:
        groups.setdefault((before, after), []).append(name)
    return groups


def _titled(names: list[str], side: Any) -> Text:
    typed = ", ".join(names)
    return [side.title, " ", Span(typed, "name")] if side.title else typed


def _entry(names: list[str], before: Any, after: Any) -> list[Block]:
    entry = after or before
    kind = f" ({entry.kind})" if entry.kind in ("input", "limit", "check") else ""
    heading = ", ".join(names) + kind + (f": {entry.title}" if entry.title else "")
    rows: list[list[Text]] = []
    for label, side in (("(1)", before), ("(2)", after)):
        if side is None:
            continue
        lines = [Span(line, "code") for line in side.lines]
        if side.citation:
            lines.append(Span(f"[{side.citation}]", "muted"))
        rows += [["" if index else label, [line]] for index, line in enumerate(lines)]
    return [Heading(heading, 3), Table(FIELDS, rows)] if rows else [Heading(heading, 3)]
