"""The working: symbol = formula = numbers = result, with the clause in the margin."""

from collections.abc import Iterable, Iterator

from clausewise.plugin_api import (
    About,
    Apply,
    CheckLine,
    Compare,
    Expr,
    Fact,
    InputLine,
    Literal,
    Name,
    StepLine,
    Working,
    cite,
    format_utilization,
    functions_in,
    names_in,
    outer_scope,
)
from clausewise.report.blocks import Block, Calculation, Formula, Inline, Line, Span, Text, joined
from clausewise.report.breaking import ROOM, pieces
from clausewise.report.formulas import quantity
from clausewise.report.maths import EQUALS, Atom, Fenced, Math, Stressed, linear, row, width_of
from clausewise.report.notation import Notation, inline, scope_of
from clausewise.report.wording import home_of, title_of

from .selection import WorkedSteps, is_threshold

_MAX_DEPTH = 3
# In ems. A wider symbol gets a line of its own.
_SYMBOL_ROOM = 7.0
# The ems that a piece of a formula may take where it runs on from its title.
_COMPACT_ROOM = 16.0
# In a terse working, a step that is wider than this is not written out in numbers too.
_TERSE_ROOM = 34.0


class Calculations:
    """The selected steps and checks of one result, as blocks."""

    def __init__(self, notation: Notation, selection: WorkedSteps) -> None:
        self.notation = notation
        self.selection = selection
        self.compact = selection.compact
        self.lines = [x for x in notation.result.trace.lines if x.name in selection.worked]
        self._notes_said: set[str] = set()
        self._settled = {"basis", *(x.name for x in self.lines if _is_passed_as_written(x))}

    def steps(self) -> list[Block]:
        """Numbered, with those of each `use` under its heading."""
        blocks: list[Calculation] = []
        entered: set[str] = set()
        scope, number = "", 0
        for line in self.lines:
            is_step = isinstance(line, StepLine)
            if isinstance(line, InputLine) and not (scope_of(line) or is_worked(line)):
                continue
            for use in _scopes_entered(scope, scope_of(line)):
                if use in self.notation.plan.uses:
                    blocks.append(self._use(use, again=use in entered))
                entered.add(use)
            scope = scope_of(line)
            if is_step or not scope:
                number += 1
                blocks.append(self._line(line, str(number)))
        return _without_empty_headings(blocks, keep_noted=not self.selection.terse)

    def checks(self) -> list[Block]:
        numbered = enumerate(self.selection.checks, 1)
        return [self._check(line, f"C{number}") for number, line in numbered]

    def _check(self, line: CheckLine, number: str) -> Calculation:
        check, ratio, working = line
        title: list[Inline] = [title_of(check)]
        if check.name == self.notation.result.governing and not self.selection.terse:
            title += [" ", Span("GOVERNS", "plain")]
        value = Atom(format_utilization(ratio), "number")
        return Calculation(
            number,
            self.notation.anchor(check.name),
            title,
            self._citation(check.about, check.about.clause),
            self._origin(check.about),
            self._chain(Atom("ratio", "word"), working, value, ""),
            [*self._reasons(working, ""), *self._notes([check.about.note])],
            compact=self.compact,
        )

    def _use(self, scope: str, again: bool) -> Calculation:
        use = self.notation.plan.uses[scope]
        about, title = use.about, use.about.title or use.title
        notes = [] if again else [*self._passed_to(scope), *self._notes([about.note])]
        heading = self.notation.named(f"{title}, continued" if again else title, scope)
        citation = self._citation(about, about.clause)
        depth = _depth(about.scope)
        return Calculation("", "", heading, citation, "", [], notes, depth, self.compact)

    def _passed_to(self, scope: str) -> list[Text]:
        lines = [x for x in self.lines if isinstance(x, InputLine) and scope_of(x) == scope]
        if self.compact:
            lines = [line for line in lines if not self.notation.is_alias(line.input.name)]
        passed = joined([self.notation.passed(line) for line in lines], "; ")
        if self.compact:
            return [["With ", *passed]] if passed else []
        source: list[Inline] = ["By ", Span(self.notation.plan.uses[scope].id, "code")]
        return [[*source, " with ", *passed] if passed else source]

    def _line(self, line: InputLine | StepLine, number: str) -> Calculation:
        return (
            self._step(line, number) if isinstance(line, StepLine) else self._default(line, number)
        )

    def _default(self, line: InputLine, number: str) -> Calculation:
        notation, name, working = self.notation, line.input.name, line.working
        assert working
        value = quantity(notation.view.quantity(name)).math
        return Calculation(
            number,
            notation.anchor(name),
            notation.titled(name),
            [line.source.title()],
            self._origin(line.input.about),
            self._chain(notation.symbol(name), working, value, ""),
            list(self._reasons(working, "")),
            compact=self.compact,
        )

    def _step(self, line: StepLine, number: str) -> Calculation:
        notation, step, about = self.notation, line.step, line.step.about
        symbol = notation.symbol(step.name, about.scope)
        value = quantity(notation.view.quantity(step.name)).math
        own = Name(step.name, step.unit) if step.empirical else None
        notes = [*self._reasons(line.working, about.scope, own), *self._notes(line.notes)]
        if step.equation:
            low, high = (notation.formula(end, about.scope) for end in step.equation[2:])
            notes.insert(0, ["Solved for ", inline(symbol), " between ", low, " and ", high])
            root = row(symbol, EQUALS, Stressed(value, "result"))
            forms = [*self._forms(line.working, about.scope), root]
            lines = [Line(None, Formula(pieces(form))) for form in forms]
        else:
            lines = self._chain(symbol, line.working, value, about.scope)
        title = notation.titled(step.name)
        if step.pinned:
            title += [" ", Span("PINNED", "warn")]
        if "unconfirmed" in (about.evidence, line.branch and line.branch.evidence):
            title += [" ", Span("UNCONFIRMED", "warn")]
        return Calculation(
            number,
            notation.anchor(step.name),
            title,
            ["Pinned"] if step.pinned else self._citation(about, line.clause),
            "" if step.pinned else self._origin(about),
            lines,
            notes,
            _depth(about.scope),
            self.compact,
        )

    def _forms(self, working: Working, scope: str) -> list[Math]:
        """The formula in symbols and in numbers, or once if those read the same."""
        setters = [self.notation.in_symbols(scope, working)]
        if names_in(working.formula) and not isinstance(working.formula, Name):
            setters.append(self.notation.in_numbers(scope, working))
        return [each._replace(stacked=not self.compact)(working.formula) for each in setters]

    def _chain(self, symbol: Math, working: Working, value: Math, scope: str) -> list[Line]:
        forms = [form for form in self._forms(working, scope) if linear(form) != linear(value)]
        if _is_condition(working.formula):
            # `a = b < c = yes` would read as one chain of comparisons.
            forms = [Fenced(form) for form in forms]
        sides = [row(EQUALS, form) for form in forms]
        result = row(EQUALS, Stressed(value, "result"))
        if self.selection.terse and width_of(row(symbol, *sides, result)) > _TERSE_ROOM:
            sides = sides[:1]
        if self.compact:
            return [Line(symbol, Formula(pieces(row(*sides, result), _COMPACT_ROOM)))]
        return _aligned(symbol, sides, result)

    def _reasons(self, working: Working, scope: str, own: Name | None = None) -> Iterator[Text]:
        """`own` is the step's own name, where its formula gives a plain number in some unit."""
        notation = self.notation
        facts = [fact for fact in working.facts if not self._is_said_above(fact)]
        if self.selection.terse:
            facts = list(filter(is_threshold, facts))
        if facts:
            yield ["Because ", *notation.facts(facts, scope)]
        if working.governs and not self.compact:
            governing: list[list[Inline]] = [
                [f"the {call.operator} is ", notation.formula(term, scope)]
                for call, term in working.governs
            ]
            yield ["Governs: ", *joined(governing, "; ")]
        for function in functions_in(working.formula):
            yield [Span(function.name, "code"), f": {function.method}"]
        sides = (side for fact in working.facts for side in (fact.left, fact.right))
        yield from notation.units_note(scope, working.formula, *sides, own)

    def _is_said_above(self, fact: Fact) -> bool:
        """The verdict gives the basis, and the heading of a `use` the words passed to it."""
        is_about_a_word = isinstance(fact.left_value, str) and isinstance(fact.right, Literal)
        return (
            self.compact
            and is_about_a_word
            and isinstance(fact.left, Name)
            and fact.left.name in self._settled
        )

    def _notes(self, notes: Iterable[str | None]) -> list[Text]:
        """A rule that is used twice, as for two axes, has its note once."""
        if self.selection.terse:
            return []
        fresh = [note for note in notes if note and note not in self._notes_said]
        self._notes_said.update(fresh)
        return [f"Note: {note}" for note in fresh]

    def _citation(self, about: About, clause: str) -> list[str]:
        return citation_of(self.notation, about, clause, self.compact)

    def _origin(self, about: About) -> str:
        """The file that a line came from, unless it is the one being worked."""
        is_home = about.file == home_of(self.notation.plan, about)
        return "" if is_home or self.compact else about.file


def citation_of(notation: Notation, about: About, clause: str, compact: bool) -> list[str]:
    """A compact working names the provision's own document once, at its head."""
    document = cite(about.document, clause).removesuffix(clause).rstrip(", ")
    # A rule that several editions share cites the document without its year.
    if compact and f"{notation.plan.source.short}-".startswith(f"{document}-"):
        document = ""
    return [f"{document},", clause] if document else list(filter(None, [clause]))


def is_worked(line: InputLine) -> bool:
    """Whether an input's default takes a formula, and so belongs in the working."""
    formula = line.working.formula if line.working else None
    if isinstance(formula, Apply) and formula.operator == "neg":
        return not isinstance(formula.arguments[0], Literal)
    return formula is not None and not isinstance(formula, Literal | Name)


def _is_passed_as_written(line: InputLine | StepLine) -> bool:
    if not isinstance(line, InputLine) or line.source != "passed" or not line.working:
        return False
    return isinstance(line.working.formula, Literal)


def _without_empty_headings(blocks: list[Calculation], keep_noted: bool) -> list[Block]:
    """A `use` may have had nothing left to work, or hold only limits."""
    kept: list[Calculation] = []
    for block in reversed(blocks):
        has_steps_under_it = kept and kept[-1].depth > block.depth
        if block.lines or has_steps_under_it or (keep_noted and block.notes):
            kept.append(block)
    return list(reversed(kept))


def _scopes_entered(old: str, new: str) -> list[str]:
    if not new or f"{old}.".startswith(new + "."):
        return []
    return [*_scopes_entered(old, outer_scope(new)), new]


def _depth(scope: str) -> int:
    return min(len(scope.split(".")), _MAX_DEPTH) if scope else 0


def _is_condition(formula: Expr) -> bool:
    logical = isinstance(formula, Apply) and formula.operator in ("and", "or", "not")
    return logical or isinstance(formula, Compare)


def _aligned(symbol: Math, sides: list[Math], result: Math) -> list[Line]:
    """On one line if that fits, or else with each side's equals sign under the first."""
    if width_of(row(symbol, *sides, result)) <= ROOM + _SYMBOL_ROOM:
        sides = [row(*sides, result)]
    elif sides and width_of(row(sides[-1], result)) <= ROOM:
        sides = [*sides[:-1], row(sides[-1], result)]
    else:
        sides = [*sides, result]
    first, *rest = (Formula(pieces(side)) for side in sides)
    if width_of(symbol) <= _SYMBOL_ROOM or not rest:
        return [Line(symbol, first), *(Line(None, side) for side in rest)]
    return [Line(None, side) for side in (Formula([symbol]), first, *rest)]
