"""The part of a pole's report on what it carries, and on the loads that rules made of that."""

from collections.abc import Iterator, Sequence

from clausewise import Result
from clausewise.plugin_api import Plan, ReportRequest, cite, format_number, listed, standing
from clausewise.report.blocks import Block, Column, Figure, Heading, Paragraph, Span, Table, Text
from clausewise.report.document import picture
from clausewise.report.wording import describe_source, tagged, unit_text

from .loads.rules import inputs_of, weather_inputs
from .model import POINT_KINDS, PoleLoadCase, RuleLoad
from .result import PoleResult
from .units import Units

_FORCES = {name: kind for name, kind in POINT_KINDS.items() if name != "height"}
# The steps whose clauses stand beside a load. The rest are in its working.
_RESULTS = ("pressure", "vertical", "transverse", "force", "line_load", "torque")


def standing_of(plans: Sequence[Plan]) -> list[str]:
    """For page one: the provisions that made loads, by document, and what they leave out."""
    by_source: dict[str, list[Plan]] = {}
    for plan in plans:
        by_source.setdefault(describe_source(plan), []).append(plan)
    lines = [f"{listed(map(tagged, own))}: {source}." for source, own in by_source.items()]
    for plan in plans:
        if plan.amendments or plan.pins:
            lines += [f"{plan.label}: {text}" for text in standing(plan)]
    if omitted := dict.fromkeys(text for plan in plans for text in plan.not_checked):
        lines.append(f"Not covered: {'; '.join(omitted)}.")
    return lines


def carried(result: PoleResult, units: Units, request: ReportRequest) -> list[Block]:
    if not result.pole.carried:
        return []
    height = units.name("height")
    columns = [Column("No.", True), Column("Carried", stretch=1), Column("Kind")]
    columns += [Column(f"{title} ({height})", True) for title in ("Height", "x", "y")]
    columns.append(Column(f"Weight ({units.name('force')})", True))
    rows = [
        [
            str(number),
            thing.name,
            thing.kind,
            *(units.number(each, "height") for each in (thing.height, thing.x, thing.y)),
            units.number(None if thing.kind == "wire" else thing.weight, "force"),
        ]
        for number, thing in enumerate(result.pole.carried, 1)
    ]
    return [*picture(request, lambda: _drawing(result, units)), Table(columns, rows)]


def _drawing(result: PoleResult, units: Units) -> Figure:
    from .drawings import ELEVATION_WIDTH, elevation_svg

    shows = f"the pole from two sides, with {listed(each.name for each in result.pole.carried)}"
    return Figure(elevation_svg(result.pole, units), ELEVATION_WIDTH, "The pole as loaded", shows)


def _shown(result: PoleResult, request: ReportRequest) -> list[PoleLoadCase]:
    """The cases by rule whose loads are listed: the worst of each entry under each provision."""
    cases = [case for case in result.pole.load_cases if case.entry]
    if result.all_traces or request.detail == "full":
        return cases
    numbers = range(len(result.plans))
    worst = {case.name for number in numbers for case in result.worst_by_entry(number).values()}
    return [case for case in cases if case.name in worst]


def rule_loads(result: PoleResult, units: Units, request: ReportRequest) -> list[Block]:
    """Each load with its provision and its clauses."""
    cases = _shown(result, request)
    if not cases:
        return []
    note = (
        "The loads are factored, and are given on the pole's axis. The wind is named by where it "
        "blows toward. A line runs along x, and the inside of its angle is toward +y."
    )
    if len(cases) < sum(bool(case.entry) for case in result.pole.load_cases):
        note += " Only the worst direction of each load case is listed; the full report has all."
    blocks: list[Block] = [Heading("Loads made by rule", 1, f"{request.anchor}rule-loads")]
    blocks.append(Paragraph(note, small=True))
    for case in cases:
        blocks += [Heading(case.name, 3), Paragraph(_on_the_shaft(case, units))]
        blocks += _load_table(case, units)
    return blocks


def _inputs(source: Result) -> list[str]:
    """What the file gave, and the provision read."""
    keys = inputs_of(source.plan)
    lines = (line for line in source.trace.inputs if line.read and line.source == "given")
    return [f"{line.input.key} = {line.typed}" for line in lines if line.input.key in keys]


def _shared_inputs(case: PoleLoadCase) -> list[str]:
    """The weather, and what all the wires have in common."""
    assert case.shaft_wind is not None
    on_shaft = case.shaft_wind.sources[0]
    weather = weather_inputs(on_shaft.plan)
    shared = [text for text in _inputs(on_shaft) if text.partition(" ")[0] in weather]
    wires = [_inputs(load.source) for load in case.rule_loads if load.thing.kind == "wire"]
    if wires:
        shared += [text for text in wires[0] if all(text in others for others in wires)]
    return list(dict.fromkeys(shared))


def _named(load: RuleLoad, shared: Sequence[str]) -> Text:
    own = [text for text in _inputs(load.source) if text not in shared]
    return [load.thing.name, Span(f": {', '.join(own)}", "muted")] if own else load.thing.name


def _on_the_shaft(case: PoleLoadCase, units: Units) -> str:
    said = f"With {', '.join(shared)}. " if (shared := _shared_inputs(case)) else ""
    said += f"Weights are multiplied by {format_number(case.self_weight)}"
    said += f" [{case.weight_clause}]." if case.weight_clause else ", as the file says."
    wind = case.shaft_wind
    if not wind or not (wind.x or wind.y):
        return said
    tip, ground = (
        unit_text(units.text(each.value("line_load", "kip/in"), "line load", 4))
        for each in wind.sources
    )
    said += f" The wind on the pole is {tip} at the tip and {ground} at the ground"
    said += f" [{clauses_of(wind.sources[0])}]."
    if wind.x and wind.y:
        said += f" Along each axis, {format_number(abs(wind.x), 4)} of all wind acts."
    return said


def _load_table(case: PoleLoadCase, units: Units) -> list[Block]:
    shared = _shared_inputs(case)
    columns = [Column("From", stretch=2), Column(f"At ({units.name('height')})", True)]
    # A pole under wires alone has no Hx, My or T, and the table is wide enough without them.
    acting = [name for name in _FORCES if any(getattr(x.point, name) for x in case.rule_loads)]
    columns += [Column(f"{name} ({unit_text(units.name(_FORCES[name]))})", True) for name in acting]
    rows: list[list[Text]] = [
        [
            _named(load, shared),
            units.number(load.point.height, "height", 4),
            *(units.number(getattr(load.point, name), _FORCES[name], 4) for name in acting),
            clauses_of(load.source),
        ]
        for load in case.rule_loads
    ]
    return [Table([*columns, Column("Clause", stretch=1.2)], rows)] if rows else []


def clauses_of(source: Result) -> str:
    """The clauses that give a load its value, under each document's name."""
    by_document: dict[str, dict[str, None]] = {}
    for line in source.trace.steps:
        if line.step.name in _RESULTS:
            by_document.setdefault(line.step.about.document, {})[line.clause] = None
    return "; ".join(cite(document, ", ".join(each)) for document, each in by_document.items())


def working(result: PoleResult, request: ReportRequest) -> list[Block]:
    """The provisions' working. In the standard report, for the load cases that govern."""
    cases = [case for case in result.pole.load_cases if case.entry]
    if not (result.all_traces or request.detail == "full"):
        governing = {result.worst(number).name for number in range(len(result.plans))}
        cases = [] if request.on_screen else [case for case in cases if case.name in governing]
    blocks: list[Block] = []
    for number, (title, source) in enumerate(_distinct_sources(cases), 1):
        named = f"{tagged(source.plan)}. {title}"
        blocks += request.chapter(source, named, f"l{number}-", given_by="pole file")
    return blocks


def _distinct_sources(cases: Sequence[PoleLoadCase]) -> Iterator[tuple[str, Result]]:
    """Each working once, with the things that it serves. Like wires often share one."""
    names: dict[tuple[object, ...], dict[str, None]] = {}
    first: dict[tuple[object, ...], tuple[str, Result]] = {}
    for case in cases:
        sources = [(load.thing.name, load.source) for load in case.rule_loads]
        if case.shaft_wind:
            sources.insert(0, ("the pole at its tip", case.shaft_wind.sources[0]))
        for name, source in sources:
            read = ((line.input.name, line.value) for line in source.trace.inputs if line.read)
            key = (source.plan, *read)
            first.setdefault(key, (case.name, source))
            names.setdefault(key, {})[name] = None
    for key, (load_case, source) in first.items():
        yield f"Load on {listed(names[key])}, under {load_case}", source
