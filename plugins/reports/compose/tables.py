"""A result's inputs, section properties, results and limits, as tables."""

import re
from collections.abc import Iterator, Sequence

from clausewise import Result
from clausewise.plugin_api import InputLine, LimitLine, Name, cite, format_number, listed
from clausewise.report.blocks import (
    Block,
    Column,
    Formula,
    Inline,
    Paragraph,
    Span,
    Table,
    Text,
    joined,
)
from clausewise.report.formulas import quantity
from clausewise.report.maths import EQUALS
from clausewise.report.notation import Notation, inline
from clausewise.report.wording import is_reworked, title_of

from .selection import WorkedSteps
from .working import citation_of, is_worked

_BROKEN = {"fail": "FAILS", "caution": "CAUTION", "out-of-scope": "OUT OF SCOPE"}


def inputs(notation: Notation, selection: WorkedSteps, given_by: str = "") -> list[Block]:
    """Each with its value and where it came from. `given_by` stands in for a user's typing."""
    result = notation.result
    stopped = result.status == "out-of-scope"  # the reading stopped early
    lines = [x for x in result.trace.inputs if x.read or stopped]
    defaults = []
    if selection.compact:
        chosen = ("given", "pinned")
        lines = [x for x in lines if x.input.name in selection.worked or x.source in chosen]
        defaults = [x for x in lines if x.source == "default" and not is_worked(x)]
    rows = [_input(notation, line, given_by) for line in lines if line not in defaults]
    columns = Column(" "), Column("Input", stretch=1), Column("Value", True), Column("Source")
    blocks: list[Block] = [Table(columns, rows)] if rows else []
    if defaults:
        said = joined([_default(notation, line) for line in defaults], "; ")
        blocks.append(Paragraph([Span("By default. ", "strong"), *said, "."]))
    if notes := list(_input_notes(result, lines)):
        blocks.append(Paragraph(" ".join(notes), small=True))
    return blocks


def values(notation: Notation, selection: WorkedSteps, given_by: str) -> list[Block]:
    """For a terse working: its inputs by their source, and the steps that are not worked."""
    result = notation.result
    by_source: dict[str, list[list[Inline]]] = {}
    shown = [line for line in result.trace.inputs if line.input.name in selection.worked]
    for line in (each for each in shown if not is_worked(each)):
        titles = {"given": f"From the {given_by or 'case'}", "catalog": f"From {line.origin}"}
        title = titles.get(_source(result, line), _source(result, line).capitalize())
        by_source.setdefault(title, []).append([_equation(notation, line.input.name)])
    for step in (each.step for each in result.trace.steps if each.step.name in selection.tabled):
        by_source.setdefault("Not worked here", []).append([_equation(notation, step.name)])
    texts = [
        [Span(f"{title}: ", "strong"), *joined(own, "; "), "."] for title, own in by_source.items()
    ]
    return [Paragraph(joined(texts, " "))] if texts else []


def _input_notes(result: Result, shown: Sequence[InputLine]) -> Iterator[str]:
    for origin in dict.fromkeys(x.origin for x in shown if _source(result, x) == "catalog"):
        yield f"Catalog: {origin}."
    if (basis := result.load_basis).scale != 1:
        scaled = f"The {basis.loads} loads as typed, times {format_number(basis.scale)}, are used"
        yield f"{scaled} as {basis.basis} loads."
    unread = [x.input.name for x in result.trace.inputs if not x.read and x.source != "catalog"]
    if unread and result.status != "out-of-scope":
        yield f"Given, but not read here: {listed(unread)}."


def _default(notation: Notation, line: InputLine) -> list[Inline]:
    """A choice needs no title here: the assumptions give it in words."""
    equation, title = _equation(notation, line.input.name), line.input.about.title
    return [f"{title}, ", equation] if title and isinstance(line.value, float) else [equation]


def _equation(notation: Notation, name: str) -> Formula:
    value = quantity(notation.view.quantity(name)).math
    return inline(notation.symbol(name), EQUALS, value, anchor=notation.anchor(name))


def _source(result: Result, line: InputLine) -> str:
    return line.origin if line.origin and is_reworked(result, line.input.key) else line.source


def _input(notation: Notation, line: InputLine, given_by: str) -> list[Text]:
    name, source = line.input.name, _source(notation.result, line)
    origin: list[Inline] = [Span("pinned", "warn") if source == "pinned" else source]
    typed = dict(notation.plan.pins).get(name, "") if source == "pinned" else line.typed
    if given_by and source == "given":
        origin = [given_by]
    elif typed and _bare(typed) != _bare(notation.view.quantity(name)):
        origin.append(f" as {typed}")
    elif line.working and isinstance(line.working.formula, Name):
        origin += [": ", notation.formula(line.working.formula, "")]
    elif is_worked(line):
        origin += [", ", Span("worked", "text", notation.target(name))]
    # A default that is worked out is defined in the working, where its links lead.
    anchor = "" if is_worked(line) else notation.anchor(name)
    symbol = Formula([notation.symbol(name)], anchor)
    return [[symbol], notation.titled(name), notation.value(name), origin]


def _bare(text: str) -> str:
    """One spelling for a value: no spaces, no `^` and no zeros that end a decimal."""
    text = re.sub(r"\d+\.\d+", lambda number: number[0].rstrip("0").rstrip("."), text)
    return re.sub("[ ^]", "", text).replace("-", "*")


def section_properties(notation: Notation, selection: WorkedSteps) -> list[Block]:
    """By value only, two to a row."""
    entries: list[list[Text]] = []
    for line in notation.result.trace.steps:
        if (name := line.step.name) in selection.tabled:
            entries.append([notation.titled(name), [_equation(notation, name)]])
    if len(entries) % 2:
        entries.append(["", ""])
    rows = [left + right for left, right in zip(entries[::2], entries[1::2], strict=True)]
    return [Table([Column(stretch=1), Column()] * 2, rows)] if rows else []


def member_results(notation: Notation) -> list[Block]:
    """The member kind's results, such as its capacities."""
    result = notation.result
    shown = {line.step.name for line in result.trace.steps if result.has(line.step.name)}
    rows: list[list[Text]] = [
        [each.title, [inline(notation.linked(name))], notation.value(name)]
        for name, each in result.plan.results.items()
        if name in shown
    ]
    columns = Column("Result", stretch=1), Column("Symbol"), Column("Value", right=True)
    return [Table(columns, rows)] if rows else []


def limits(notation: Notation, selection: WorkedSteps) -> list[Block]:
    """A table; or in a compact report a paragraph for each broken one, and one for the rest."""
    lines = selection.limits
    if lines and not selection.compact:
        columns = [Column(" "), Column("Limit", stretch=3), Column("Values", stretch=4)]
        columns.append(Column("Clause", stretch=2.6))
        return [Table(columns, [_limit_row(notation, line) for line in lines])]
    blocks: list[Block] = [
        Paragraph([_badge(line), " Not met. ", *_limit_sentence(notation, line)])
        for line in lines
        if not line.holds
    ]
    if held := [_limit_sentence(notation, line) for line in lines if line.holds]:
        blocks.append(Paragraph([Span("These hold. ", "strong"), *joined(held, " ")]))
    return blocks


def _badge(line: LimitLine) -> Span:
    outcome = line.limit.otherwise
    return Span(_BROKEN[outcome], "bad" if outcome == "fail" else "warn")


def _limit_title(notation: Notation, line: LimitLine) -> list[Inline]:
    """With the title of its `use`, where that tells it from another limit."""
    title, use = title_of(line.limit), notation.plan.uses.get(line.limit.about.scope)
    titles = [title_of(each.limit) for each in notation.result.trace.limits]
    if use and titles.count(title) > 1:
        return [title, Span(f" ({use.about.title or use.title})", "muted")]
    return [title]


def _limit_values(notation: Notation, line: LimitLine) -> list[list[Inline]]:
    scope = line.limit.about.scope
    facts = [notation.facts(line.facts, scope)] if line.facts else []
    return [*facts, *notation.units_note(scope, line.limit.require)]


def _limit_sentence(notation: Notation, line: LimitLine) -> list[Inline]:
    about = line.limit.about
    text = joined([_limit_title(notation, line), *_limit_values(notation, line)], ": ")
    citation = " ".join(citation_of(notation, about, about.clause, compact=True))
    return [*text, Span(f" [{citation}]", "muted"), "."] if citation else [*text, "."]


def _limit_row(notation: Notation, line: LimitLine) -> list[Text]:
    about = line.limit.about
    title, values = _limit_title(notation, line), _limit_values(notation, line)
    if line.because:
        values.append(["Applies because ", *notation.facts(line.because, about.scope)])
    if about.note:
        title += [". ", Span(about.note, "muted")]
    state: Text = "holds" if line.holds else [_badge(line)]
    return [state, title, joined(values, ". "), cite(about.document, about.clause)]
