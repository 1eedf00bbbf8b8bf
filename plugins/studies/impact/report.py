"""The report of `impact`."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from clausewise import Status
from clausewise.plugin_api import (
    Display,
    ReportRequest,
    format_quantity,
    format_utilization,
    listed,
)
from clausewise.report import summary
from clausewise.report.blocks import (
    Block,
    Column,
    Figure,
    Heading,
    Inline,
    Paragraph,
    Report,
    Span,
    Table,
    Text,
    Verbatim,
)
from clausewise.report.document import make_report, picture, provenance
from clausewise.report.wording import quantity_text

from ..report.study import case_text, diff_chapter, provisions_section
from .causes import SampledCause
from .members import Effect
from .regions import EVERY_MEMBER
from .result import Impact
from .running import UTILIZATION, RowVerdicts
from .stored import can_be_stored

_EFFECTS = {
    Effect.RISES: "higher",
    Effect.FALLS: "lower",
    Effect.SAME: "the same",
    Effect.BARRED: "newly failed by a limit",
    Effect.UNBARRED: "no longer failed by a limit",
    Effect.LEAVES_SCOPE: "leaving the scope",
    Effect.ENTERS_SCOPE: "entering the scope",
    Effect.NO_RATIO: "with no ratio",
    Effect.OUTSIDE_BOTH: "out of both scopes",
    Effect.UNCHECKED: "not checked",
}
_MAX_REASONS = 6  # for each effect


def impact_report(found: Impact, request: ReportRequest) -> Report:
    runner, tally = found.members.runner, found.tally()
    display = Display(request.units, found.typed_units)

    def figure() -> Figure:
        from clausewise.plugins.shared.pictures import embeddable

        from .plot import plot

        svg = embeddable(plot(found, request.units, "svg"))
        return Figure(svg, 460, "The ratio, by region", "each member's ratio, and their spread")

    first = [*_overview(found, tally), *_regions(found)]
    if tally["compared"]:
        first += picture(request, figure)
    first += [*_causes(found), *_reasons(found), *summary.listing("Notes", found.notes, "warn")]
    first += summary.listing("Cautions on some members", summary.merged(found.cautions), "warn")
    body = _affected(found, display)
    for account in runner.population.accounts:
        body += [Heading(f"How {account.file} was read"), *summary.fields(account.lines)]
    body += provisions_section(runner.plans)
    if not request.on_screen or request.detail == "full":
        body += diff_chapter(found.diff, "How the rules differ", "diff-", request)
        body += provenance(runner.plans, runner.engine.registry.versions(), request.detail)
    return make_report(
        request,
        "Impact of a change",
        first,
        body,
        heading=runner.population.settings[0].title_block,
        system=display.system,
        record=found if can_be_stored(runner.population) and not request.on_screen else None,
    )


def _ratio(ratio: float | None) -> str:
    if ratio is None or np.isnan(ratio):
        return "–"
    return format_utilization(ratio) if abs(ratio - 1) >= 5e-5 else "1.000"


def _overview(found: Impact, tally: dict[str, Any]) -> list[Block]:
    runner, question, spread = found.members.runner, found.question, tally["ratio"]
    sources = [each.file for each in runner.population.accounts[:1]]
    if question.family:
        sources.append(f"{len(question.sections):,} sections of the family {question.family}")
    counts = [
        f"{count:,} {words}"
        for effect, words in _EFFECTS.items()
        if (count := tally["effects"][effect.key])
    ]
    ratio: Text = "No member has one"
    if tally["compared"]:
        ends = {key: _ratio(value) for key, value in spread.items()}
        ratio = [
            Span(f"Median {ends['median']}", "strong"),
            f", from {ends['min']} to {ends['max']}; ",
            f"nine in ten from {ends['p5']} to {ends['p95']}",
        ]
    rows: list[tuple[str, Text]] = [
        ("(1) Old", summary.provision_label(runner.plans[0])),
        ("(2) New", summary.provision_label(runner.plans[1])),
        ("Population", "; ".join([*sources, *question.vary])),
        (
            "For all",
            "" if runner.population.has_names else case_text(runner.population.settings[0]),
        ),
        ("Compared", f"{found.shown.name}, new over old"),
        ("Members", f"{tally['n']:,} = {' + '.join(counts)}"),
        ("Ratio", ratio),
        ("Verdicts", _verdicts(found, tally)),
    ]
    return summary.fields(rows)


def _verdicts(found: Impact, tally: dict[str, Any]) -> Text:
    verdicts, members = tally["verdicts"], found.members
    scope = f"{verdicts['scope_changed']:,} leave or enter the scope"
    if not all(each.has(Status.PASS, Status.FAIL).any() for each in (members.old, members.new)):
        return f"None to compare; {scope}"
    failing = f"{verdicts['pass_to_fail']:,} newly fail"
    first: Inline = Span(failing, "bad") if verdicts["pass_to_fail"] else failing
    both = f"{tally['fail_under_both']:,} fail under both"
    return [first, f"; {verdicts['fail_to_pass']:,} newly pass; {both}; {scope}"]


def _regions(found: Impact) -> list[Block]:
    regions, blocks = found.regions, list[Block]([Heading("Where it bites", 3)])
    if not regions.found:
        return [*blocks, Paragraph("No member changes.")]
    rows: list[list[Text]] = []
    for number, (region, causes) in enumerate(zip(regions.found, found.region_causes, strict=True)):
        tally = found.tally(region.members)
        spread, said = tally["ratio"], list(_about_region(tally, causes.found))
        extent = "–"
        if tally["compared"]:
            extent = " to ".join(dict.fromkeys(_ratio(spread[end]) for end in ("min", "max")))
        when: list[Inline] = [Span(region.when, "code")]
        if said:
            when.append(Span(f" ({'; '.join(said)})", "muted"))
        figures = [f"{tally['n']:,}", _ratio(spread["median"]), extent]
        rows.append([str(number + 1), when, *figures, f"{tally['verdicts']['pass_to_fail']:,}"])
    columns = [Column(" "), Column("Where", stretch=1)]
    columns += [Column(title, True) for title in ("Members", "Median", "Range", "Newly fail")]
    if regions.found[0].when == EVERY_MEMBER:
        return [*blocks, Table(columns, rows)]
    closing = "Of the members that could be compared, none changes outside these regions"
    closing += ", and all in them do." if regions.exact else "."
    return [*blocks, Table(columns, rows), Paragraph(closing, small=True)]


def _about_region(tally: dict[str, Any], causes: list[SampledCause]) -> Iterator[str]:
    for effect, words in _EFFECTS.items():
        count = tally["effects"][effect.key]
        if count and effect not in (Effect.RISES, Effect.FALLS):
            yield words if count == tally["n"] else f"{count:,} {words}"
    if causes and causes[0].effect is not None:
        yield f"mainly {causes[0].name}"


def _causes(found: Impact) -> list[Block]:
    sampled, causes, other_steps = found.causes
    if not causes:
        return []
    columns = [Column(title, stretch=1) for title in ("Cause", "(1)", "(2)")]
    columns.append(Column("Acts in", True))
    rows: list[list[Text]] = [
        [
            [each.title, Span(f" ({each.name})", "muted")],
            each.clause_before or "–",
            each.clause or "–",
            f"{each.acts_in} of {sampled}",
        ]
        for each in causes
    ]
    how = (
        f"From {sampled} of the members whose ratio changes, spread from the least to the greatest."
    )
    if found.shown.name == UTILIZATION:
        columns.append(Column("Effect", True))
        rows = [[*row, f"{each.effect:+.1%}"] for row, each in zip(rows, causes, strict=True)]
        how += " An effect is the median share of the old utilization that it adds where it acts."
    else:
        how += f" These steps behind {found.shown.name} differ in formula and in value."
    blocks: list[Block] = [Heading("Which clauses cause it", 3), Table(columns, rows)]
    if other_steps:
        said = "Steps behind the governing check that differ in formula and in value"
        blocks.append(Paragraph(f"{said}, besides any above: {listed(other_steps)}."))
    return [*blocks, Paragraph(how, small=True)]


def _reasons(found: Impact) -> list[Block]:
    blocks: list[Block] = []
    for effect, words in _EFFECTS.items():
        own = [each for each in found.reasons if each.effect == effect]
        items = [
            f"{each.members:,}, such as {found.members.name(each.example)}: {each.text}"
            for each in own[:_MAX_REASONS]
        ]
        if rest := sum(each.members for each in own[_MAX_REASONS:]):
            items.append(f"{rest:,} for other reasons, which the JSON lists.")
        if effect == Effect.UNCHECKED:
            words += ", and so not counted as changes"
        blocks += summary.listing(words.capitalize(), items)
    return blocks


def _affected(found: Impact, display: Display) -> list[Block]:
    if not found.affected:
        return []
    members, unit = found.members, display.unit(found.shown.unit)

    def side(verdicts: RowVerdicts, member: int) -> Text:
        value, cell = float(verdicts.value[member]), list[Inline]()
        if found.shown.name == UTILIZATION and not np.isnan(value):
            cell.append(f"{format_utilization(value)} ")
        elif not np.isnan(value):
            cell.append(f"{quantity_text(format_quantity(value, unit, 4))} ")
        status = verdicts.status(member)
        return cell if status == "computed" else [*cell, summary.badge(status)]

    rows: list[list[Text]] = []
    commands: list[Block] = []
    for number, (member, why, its_commands) in enumerate(found.affected, 1):
        sides = side(members.old, member), side(members.new, member)
        rows.append([str(number), why, members.name(member), *sides, _ratio(members.ratio[member])])
        commands += [Verbatim([f"# {number}", each]) for each in its_commands]
    columns = [Column(" "), Column(" "), Column("Member", stretch=1)]
    columns += [Column(title, True) for title in ("Old", "New", "Ratio")]
    blocks: list[Block] = [Heading("The most affected members"), Table(columns, rows)]
    blocks.append(Heading("To reproduce each", 3))
    if len(commands) > len(rows):
        blocks.append(
            Paragraph("There are two commands where a different case governs under each.")
        )
    return [*blocks, *commands]
