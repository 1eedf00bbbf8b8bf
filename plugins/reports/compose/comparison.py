"""The report of a comparison: the verdicts side by side, why they differ, and each in full."""

from itertools import accumulate

from clausewise import Comparison
from clausewise.plugin_api import (
    Change,
    Display,
    Part,
    ReportRequest,
    format_number,
    format_quantity,
)
from clausewise.report import summary
from clausewise.report.blocks import (
    Bar,
    Block,
    Bullets,
    Column,
    Heading,
    Paragraph,
    Report,
    Span,
    Table,
    Text,
    joined,
)
from clausewise.report.document import make_report, provenance
from clausewise.report.wording import (
    describe_basis,
    governing,
    quantity_text,
    result_rows,
    signed,
    tagged,
    unit_text,
)

from .overview import overview

# The provisions that fit across a page.
_ACROSS = 6
# Half the width of the mark for a total. A bar would mislead, as the scale starts above zero.
_MARK = 0.012


def comparison_report(comparison: Comparison, request: ReportRequest) -> Report:
    results, units = comparison.results, request.units
    plans = [result.plan for result in results]
    if request.detail == "overview":
        why = explanation(comparison, units)
        lead = [*why[:1], *_verdict_changes(comparison), *why[1:]]
        values = member_results(comparison, units)
        return overview(results, request, lead, values, [summary.sources(plans)])
    first = [
        *verdicts(comparison, linked=request.detail != "summary"),
        *member_results(comparison, units),
        summary.sources(plans),
        *summary.remarks(results, units, ("reason", "standing", "caution", "assumption")),
        *summary.not_checked(plans),
    ]
    body = explanation(comparison, units)
    for number, result in enumerate(results, 1):
        body += request.chapter(result, f"({number}) {tagged(result.plan)}", f"p{number}-")
    body += provenance(plans, results[0].versions(), request.detail)
    heading, system = results[0].case.title_block, results[0].view(units).display.system
    kind = "Comparison of provisions"
    return make_report(
        request, kind, first, body, heading=heading, system=system, record=comparison
    )


def verdicts(comparison: Comparison, linked: bool = False) -> list[Block]:
    """Any change of verdict, and the side-by-side table. `linked` ids lead to their chapters."""
    results = comparison.results
    ratios = [result.utilization for result in results]
    columns = [Column(" "), Column("Provision", stretch=1), Column("Verdict")]
    columns += [Column("Utilization", right=True), Column(" "), Column("Governing", stretch=1)]
    rows: list[list[Text]] = []
    for number, result in enumerate(results, 1):
        title, citation = governing(result)
        rows.append(
            [
                f"({number})",
                summary.provision_label(result.plan, f"p{number}-" if linked else ""),
                [summary.badge(result.status)],
                [Span(summary.utilization_text(result.utilization), "strong")],
                summary.utilization_bar(result.utilization, result.status, ratios),
                citation or title or "–",
            ]
        )
    bases = summary.merged([[describe_basis(result)] for result in results])
    basis = Paragraph([Span("Basis: ", "strong"), *joined(bases, "; ")])
    return [*_verdict_changes(comparison), Table(columns, rows), basis]


def _verdict_changes(comparison: Comparison) -> list[Block]:
    changed = " ".join(filter(None, (change.verdict_change for change in comparison.changes)))
    return [Paragraph([Span("The verdict changes. ", "strong"), changed])] if changed else []


def member_results(comparison: Comparison, units: str | None = None) -> list[Block]:
    """The member kind's results under each provision, and on the case's load basis too."""
    rows = [
        (title, unit_text(unit), cells)
        for title, unit, cells in result_rows(comparison, units, "…", "–")
    ]
    multipliers = comparison.load_multipliers or []
    if multipliers:
        cells = [format_number(each.value, 4) if each else "–" for each in multipliers]
        rows.insert(0, ("Load multiplier", "", cells))
    numbers = [Column(f"({n})", right=True) for n in range(1, len(comparison.results) + 1)]
    tables: list[Block] = [
        Table(
            [Column("Result", stretch=1), Column("Unit"), *numbers[start : start + _ACROSS]],
            [[title, unit, *cells[start : start + _ACROSS]] for title, unit, cells in rows],
        )
        for start in range(0, len(numbers) if rows else 0, _ACROSS)
    ]
    if not multipliers:
        return tables
    note = (
        "Not every utilization here is in proportion to the loads, so compare the load "
        "multipliers: the factor on all the loads, as given, at which the member stops passing."
    )
    for number, each in enumerate(multipliers, 1):
        if each and each.ends_scope:
            note += f" Under ({number}) the scope ends there, before the utilization reaches 1."
    return [*tables, Paragraph(note, small=True)]


def explanation(comparison: Comparison, units: str | None = None) -> list[Block]:
    """For each later provision, a waterfall from the first one's utilization to its own."""
    changes = comparison.changes
    if not changes:
        return []
    display = comparison.results[0].view(units).display
    levels = [level for change in changes if change.delta is not None for level in _levels(change)]
    blocks: list[Block] = [Heading("Why the answers differ", 1, "why")]
    for number, change in enumerate(changes, 2):
        by = "" if change.delta is None else f": {signed(change.delta)}"
        against = comparison.results.index(change.first) + 1
        heading = f"From ({against}) to ({number}) {tagged(change.second.plan)}{by}"
        blocks.append(Heading(heading, 3))
        if change.delta is None:
            blocks.append(Paragraph(change.reason))
            continue
        blocks.append(_waterfall(change, (against, number), display, min(levels), max(levels)))
        if sentences := [part.sentence(display) for part in change.parts if part.matters]:
            blocks.append(Bullets(list(map(unit_text, sentences))))
        notes = list(change.notes)
        if change.idle:
            notes.insert(0, f"No effect of their own here: {', '.join(change.idle)}.")
        if notes:
            blocks.append(Paragraph(" ".join(notes), small=True))
    methods = dict.fromkeys(change.method for change in changes if change.method)
    blocks += [Paragraph([Span("Method: ", "strong"), text], small=True) for text in methods]
    if levels:
        scale = "The bars share one scale, with utilization rising to the right."
        if min(levels) < 1 < max(levels):
            scale += " The rule marks 1."
        blocks.append(Paragraph(scale, small=True))
    return blocks


def _levels(change: Change) -> list[float]:
    """The utilization before the first part that matters, and after each."""
    deltas = (part.delta for part in change.parts if part.matters)
    return list(accumulate(deltas, initial=change.first.utilization or 0.0))


def _waterfall(
    change: Change, numbers: tuple[int, int], display: Display, low: float, high: float
) -> Table:
    span = (high - low) or 1
    left, right = low - span / 20, high + span / 20

    def place(level: float) -> float:
        return (level - left) / (right - left)

    rule = place(1) if low < 1 < high else None
    levels = _levels(change)

    def total(label: str, ratio: float | None, level: float) -> list[Text]:
        value = Span(summary.utilization_text(ratio), "strong")
        return [
            [Span(label, "strong")],
            "",
            [value],
            [Bar(place(level) - _MARK, place(level) + _MARK, "plain", rule, True)],
        ]

    rows = [total(f"Utilization under ({numbers[0]})", change.first.utilization, levels[0])]
    for index, part in enumerate(part for part in change.parts if part.matters):
        start, end = sorted(map(place, levels[index : index + 2]))
        bar = Bar(start, end, "bad" if part.delta > 0 else "good", rule, True)
        rows.append([part.title, _values(part, display), signed(part.delta), [bar]])
    rows.append(total(f"Utilization under ({numbers[1]})", change.second.utilization, levels[-1]))
    columns = Column("Part", stretch=1), Column("Value"), Column("Effect", True), Column(" ")
    return Table(columns, rows)


def _values(part: Part, display: Display) -> str:
    if part.before is None or part.after is None:
        return ""
    unit = display.unit(part.unit)
    before, after = (format_quantity(value, unit) for value in (part.before, part.after))
    return f"{before.removesuffix(f' {unit.text}')} → {quantity_text(after)}"
