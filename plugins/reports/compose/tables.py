"""A result's inputs and limits, and the files behind it."""

from clausewise import Result
from clausewise.plugin_api import InputLine, Name, cite, format_number, listed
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
from clausewise.report.wording import catalog_origins, inputs_shown, source_of

from .notation import Notation, inline
from .working import is_worked, units_note

_INPUT_COLUMNS = (
    Column(" "),
    Column("Input", stretch=1),
    Column("As typed", right=True),
    Column("As used", right=True),
    Column("Source"),
)
_TYPED = 2
_BROKEN = {"fail": "FAILS", "caution": "CAUTION", "out-of-scope": "OUT OF SCOPE"}


def inputs(notation: Notation, given_by: str = "") -> list[Block]:
    """As typed and as used, with where each came from."""
    result = notation.result
    lines = inputs_shown(result)
    if not lines:
        return [Paragraph("No input was read.")]
    columns, rows = list(_INPUT_COLUMNS), [_input(notation, line, given_by) for line in lines]
    if given_by:
        del columns[_TYPED]
        for cells in rows:
            del cells[_TYPED]
    blocks: list[Block] = [Table(columns, rows)]
    for origin in catalog_origins(result, lines):
        blocks.append(Paragraph(f"Catalog: {origin}", small=True))
    if (basis := result.load_basis).scale != 1:
        scaled = f"The {basis.loads} loads as typed, times {format_number(basis.scale)}, are used"
        blocks.append(Paragraph(f"{scaled} as {basis.basis} loads.", small=True))
    unread = [line.input.name for line in lines if not line.read]
    if unread and result.status != "out-of-scope":
        blocks.append(Paragraph(f"Given, but not read here: {listed(unread)}.", small=True))
    return blocks


def _input(notation: Notation, line: InputLine, given_by: str) -> list[Text]:
    node = line.input
    source = given_by if given_by and line.source == "given" else source_of(notation.result, line)
    # A default that is worked out is defined in the working, where its links lead.
    anchor = "" if is_worked(line) else notation.anchor(node.name)
    origin: list[Inline] = [Span("pinned", "warn") if source == "pinned" else source]
    if line.working and isinstance(line.working.formula, Name):
        origin += [": ", notation.formula(line.working.formula, "")]
    elif is_worked(line):
        origin += [", ", Span("worked", "text", notation.anchor(node.name))]
    typed = dict(notation.plan.pins).get(node.name, "") if source == "pinned" else line.typed
    return [
        [Formula([notation.symbol(node.name)], anchor)],
        notation.titled(node.name),
        typed,
        notation.value(node.name),
        origin,
    ]


def member_notes(result: Result) -> list[Block]:
    """What the member kind says of this case, such as its curvature."""
    messages = {note.message for note in result.plan.notes}
    said = [remark.text for remark in result.trace.remarks if remark.text in messages]
    return [Paragraph(" ".join(said))] if said else []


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


def limits(notation: Notation) -> list[Block]:
    """Limits on impossible input are left out: a result exists only if they all hold."""
    rows: list[list[Text]] = []
    for limit, holds, facts, because in notation.result.trace.limits:
        about = limit.about
        if limit.otherwise == "invalid":
            continue
        values = [
            notation.facts(facts, about.scope),
            *units_note(notation, about.scope, limit.require),
        ]
        if because:
            values.append(["Applies because ", *notation.facts(because, about.scope)])
        title: list[Inline] = [about.title or limit.name]
        if about.title and about.scope:
            title += [" ", Span(about.scope, "name")]
        if about.note:
            title += [". ", Span(about.note, "muted")]
        state = Span(_BROKEN[limit.otherwise], "bad" if limit.otherwise == "fail" else "warn")
        rows.append(
            [
                "holds" if holds else [state],
                title,
                joined([each for each in values if each], ". "),
                cite(about.document, about.clause),
            ]
        )
    columns = [Column(" "), Column("Limit", stretch=3), Column("Values", stretch=4)]
    return [Table([*columns, Column("Clause", stretch=2.6)], rows)] if rows else []
