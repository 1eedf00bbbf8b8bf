"""The working: symbol = formula = numbers = result, with the clause in the margin."""

from collections.abc import Iterator, Sequence

from clausewise.plugin_api import (
    About,
    Apply,
    Compare,
    Expr,
    InputLine,
    Literal,
    Name,
    StepLine,
    Working,
    cite,
    empirical_units,
    format_utilization,
    functions_in,
    names_in,
    outer_scope,
)
from clausewise.report.blocks import Block, Calculation, Formula, Inline, Line, Span, Text, joined
from clausewise.report.breaking import ROOM, pieces
from clausewise.report.maths import EQUALS, Atom, Fenced, Math, Stressed, linear, row, width_of
from clausewise.report.wording import formulas_read, home_of, unit_text

from .formulas import quantity
from .notation import Notation, inline, scope_of, titled

_MAX_DEPTH = 3
# A wider symbol gets a line of its own.
_SYMBOL_ROOM = 7.0


def steps(notation: Notation) -> list[Block]:
    """Every step, numbered, with those of each `use` under its heading."""
    lines = [line for line in notation.result.trace.lines if _is_shown(line)]
    blocks: list[Block] = []
    entered: set[str] = set()
    scope, number = "", 0
    for line in lines:
        for use in _scopes_entered(scope, scope_of(line)):
            if use in notation.plan.uses:
                blocks.append(_use(notation, use, again=use in entered))
            entered.add(use)
        scope = scope_of(line)
        if isinstance(line, StepLine):
            number += 1
            blocks.append(_step(notation, line, str(number)))
        elif not scope:
            number += 1
            blocks.append(_default(notation, line, str(number)))
    return blocks


def checks(notation: Notation) -> list[Block]:
    blocks: list[Block] = []
    for number, (check, ratio, working) in enumerate(notation.result.trace.checks, 1):
        about = check.about
        title: list[Inline] = [about.title or check.name]
        if check.name == notation.result.governing:
            title += [" ", Span("GOVERNS", "plain")]
        value = Atom(format_utilization(ratio), "number")
        notes = [
            *_reasons(notation, working, ""),
            *units_note(notation, "", *formulas_read(working)),
        ]
        blocks.append(
            Calculation(
                f"C{number}",
                notation.anchor(check.name),
                title,
                _citation(about, about.clause),
                _origin(notation, about),
                _chain(notation, Atom("ratio", "word"), working, value, ""),
                [*notes, *_notes([about.note])],
            )
        )
    return blocks


def is_worked(line: InputLine) -> bool:
    """Whether an input's default takes a formula, and so belongs in the working."""
    formula = line.working.formula if line.working else None
    if isinstance(formula, Apply) and formula.operator == "neg":
        return not isinstance(formula.arguments[0], Literal)
    return formula is not None and not isinstance(formula, Literal | Name)


def _is_shown(line: InputLine | StepLine) -> bool:
    return isinstance(line, StepLine) or bool(scope_of(line)) or is_worked(line)


def _scopes_entered(old: str, new: str) -> list[str]:
    if not new or f"{old}.".startswith(new + "."):
        return []
    return [*_scopes_entered(old, outer_scope(new)), new]


def _depth(scope: str) -> int:
    return min(scope.count(".") + bool(scope), _MAX_DEPTH)


def _use(notation: Notation, scope: str, again: bool) -> Calculation:
    use = notation.plan.uses[scope]
    about, notes = use.about, []
    title = (about.title or use.title) + ", continued" * again
    if not again:
        passed = [
            notation.passed(line)
            for line in notation.result.trace.lines
            if isinstance(line, InputLine) and scope_of(line) == scope
        ]
        given = [" with ", *joined(passed, "; ")] if passed else []
        notes = [["By ", Span(use.id, "code"), *given], *_notes([about.note])]
    citation = _citation(about, about.clause)
    return Calculation("", "", titled(title, scope), citation, "", [], notes, _depth(about.scope))


def _default(notation: Notation, line: InputLine, number: str) -> Calculation:
    node, working = line.input, line.working
    assert working
    value = quantity(notation.view.quantity(node.name)).math
    return Calculation(
        number,
        notation.anchor(node.name),
        notation.titled(node.name),
        [line.source.title()],
        _origin(notation, node.about),
        _chain(notation, notation.symbol(node.name), working, value, ""),
        list(_reasons(notation, working, "")),
    )


def _step(notation: Notation, line: StepLine, number: str) -> Calculation:
    step, about, scope = line.step, line.step.about, line.step.about.scope
    symbol = notation.symbol(step.name, scope)
    value = quantity(notation.view.quantity(step.name)).math
    notes = list(_reasons(notation, line.working, scope))
    if step.equation:
        low, high = (notation.formula(end, scope) for end in step.equation[2:])
        notes.insert(0, ["Solved for ", inline(symbol), " between ", low, " and ", high])
        lines = [
            Line(None, Formula(pieces(form))) for form in _forms(notation, line.working, scope)
        ]
        lines.append(Line(None, Formula(pieces(row(symbol, EQUALS, Stressed(value, "result"))))))
    else:
        lines = _chain(notation, symbol, line.working, value, scope)
    own = [Name(step.name, step.unit)] if step.empirical else []
    notes += [*units_note(notation, scope, *formulas_read(line.working), *own), *_notes(line.notes)]
    title = notation.titled(step.name)
    if step.pinned:
        title += [" ", Span("PINNED", "warn")]
    if "unconfirmed" in (about.evidence, line.branch and line.branch.evidence):
        title += [" ", Span("UNCONFIRMED", "warn")]
    return Calculation(
        number,
        notation.anchor(step.name),
        title,
        ["Pinned"] if step.pinned else _citation(about, line.clause),
        "" if step.pinned else _origin(notation, about),
        lines,
        notes,
        _depth(scope),
    )


def _forms(notation: Notation, working: Working, scope: str) -> list[Math]:
    """The formula in symbols and in numbers, or once if those read the same."""
    symbols = notation.in_symbols(scope, working)(working.formula)
    if isinstance(working.formula, Name) or not names_in(working.formula):
        return [symbols]
    return [symbols, notation.in_numbers(scope, working)(working.formula)]


def _chain(
    notation: Notation, symbol: Math, working: Working, value: Math, scope: str
) -> list[Line]:
    forms = [f for f in _forms(notation, working, scope) if linear(f) != linear(value)]
    if _is_condition(working.formula):
        # `a = b < c = yes` would read as one chain of comparisons.
        forms = [Fenced(form) for form in forms]
    sides = [row(EQUALS, form) for form in forms]
    result = row(EQUALS, Stressed(value, "result"))
    if width_of(row(symbol, *sides, result)) <= ROOM + _SYMBOL_ROOM:
        sides = [row(*sides, result)]
    elif sides and width_of(row(sides[-1], result)) <= ROOM:
        sides[-1] = row(sides[-1], result)
    else:
        sides.append(result)
    first, *rest = (Formula(pieces(side)) for side in sides)
    if width_of(symbol) <= _SYMBOL_ROOM or not rest:
        return [Line(symbol, first), *(Line(None, side) for side in rest)]
    return [Line(None, side) for side in (Formula([symbol]), first, *rest)]


def _is_condition(formula: Expr) -> bool:
    logical = isinstance(formula, Apply) and formula.operator in ("and", "or", "not")
    return logical or isinstance(formula, Compare)


def _reasons(notation: Notation, working: Working, scope: str) -> Iterator[Text]:
    if working.facts:
        yield ["Because ", *notation.facts(working.facts, scope)]
    governing: list[list[Inline]] = [
        [f"the {call.operator} is ", notation.formula(term, scope)]
        for call, term in working.governs
    ]
    if governing:
        yield ["Governs: ", *joined(governing, "; ")]
    for function in functions_in(working.formula):
        yield [Span(function.name, "code"), f": {function.method}"]


def units_note(notation: Notation, scope: str, *formulas: Expr | None) -> list[Text]:
    """Names the units of a formula that is printed for plain numbers."""
    read: list[list[Inline]] = [
        [inline(notation.symbol(name, scope)), f" in {unit_text(unit)}"]
        for name, unit in empirical_units(*formulas).items()
    ]
    return [["Empirical, with ", *joined(read, ", ")]] if read else []


def _notes(notes: Sequence[str]) -> list[Text]:
    return [f"Note: {note}" for note in notes if note]


def _citation(about: About, clause: str) -> list[str]:
    document = cite(about.document, clause).removesuffix(clause).strip()
    return list(filter(None, (document, clause)))


def _origin(notation: Notation, about: About) -> str:
    """The file that a line came from, unless it is the one being worked."""
    return "" if about.file == home_of(notation.plan, about) else about.file
