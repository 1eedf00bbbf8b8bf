"""The differences between two provisions, side by side."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from clausewise.plugin_api import Diff, ReportOptions, listed
from clausewise.plugins.shared.page import WIDTH, Page, width_of, wrap
from clausewise.report.wording import describe_source, tagged

_INDENT = 4
_HALF = (WIDTH - _INDENT - 3) // 2
_HEADINGS = {"changed": "Changed", "added": "Only in (2)", "removed": "Only in (1)"}


def write_diff(diff: Diff, _: ReportOptions) -> str:
    page = Page()
    for number, plan in enumerate(diff.plans, 1):
        page.text(f"{tagged(plan)}: {describe_source(plan)}", lead=f"({number}) ")
    page.blank()
    counts = [f"{len(diff.of(change))} {change}" for change in (*_HEADINGS, "renumbered")]
    page.text(f"{listed(counts)}." if diff.differences else "The rules are the same.")
    for change, heading in _HEADINGS.items():
        if differences := diff.of(change):
            page.heading(heading + ": (1) on the left, (2) on the right" * (change == "changed"))
        for (before, after), names in _grouped(differences).items():
            _add_entry(page, names, before, after)
    if renumbered := diff.of("renumbered"):
        page.heading("Renumbered, with the same formulas")
        rows = [
            (", ".join(names), *(", ".join(side.clauses) or "-" for side in sides))
            for sides, names in _grouped(renumbered).items()
        ]
        page.table([("", "(1)", "(2)"), *rows], indent=2)
    page.bullets("Listed as not checked in (1) only", diff.no_longer_unchecked)
    page.bullets("Listed as not checked in (2) only", diff.now_unchecked)
    return str(page)


def _grouped(differences: Sequence[Any]) -> dict[tuple[Any, Any], list[str]]:
    """A rule that is used once for each axis is shown once."""
    groups: dict[tuple[Any, Any], list[str]] = {}
    for name, _, before, after in differences:
        groups.setdefault((before, after), []).append(name)
    return groups


def _add_entry(page: Page, names: list[str], before: Any, after: Any) -> None:
    entry = after or before
    page.blank()
    kind = f" ({entry.kind})" if entry.kind in ("input", "limit", "check") else ""
    page.text(", ".join(names) + kind + (f": {entry.title}" if entry.title else ""), 2)
    if not (before and after):
        for line in _lines(entry):
            page.text(line, _INDENT)
        return
    left, right = (
        [part for line in _lines(side) for part in _hanging(line)] for side in (before, after)
    )
    for first, second in zip_longest(left, right, fillvalue=""):
        page.lines.append(f"{' ' * _INDENT}{first}{' ' * (_HALF - width_of(first))} | {second}")


def _lines(side: Any) -> list[str]:
    return [*side.lines, *[f"[{side.citation}]"] * bool(side.citation)]


def _hanging(line: str) -> list[str]:
    first, *rest = wrap(line, _HALF - 2)
    return [first, *(f"  {each}" for each in rest)]
