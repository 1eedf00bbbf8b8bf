"""How one result's names, formulas and facts are written."""

import re
from collections import Counter
from collections.abc import Sequence

from clausewise import Result
from clausewise.plugin_api import (
    Expr,
    Fact,
    Given,
    InputLine,
    Literal,
    Name,
    StepLine,
    Working,
    outer_scope,
)
from clausewise.report.blocks import Formula, Inline, Span, joined
from clausewise.report.breaking import pieces
from clausewise.report.maths import EQUALS, Atom, Fenced, Linked, Math, linear, row, width_of
from clausewise.report.wording import quantity_text

from .formulas import (
    RELATIONS,
    Term,
    Typesetter,
    literal,
    quantity,
    symbol_term,
)
from .symbols import name_as_symbol, qualified, read_symbol

# The ems that a formula may take in a line of text or a table's cell.
_INLINE_ROOM = 16.0


def name_of(line: InputLine | StepLine) -> str:
    return line.input.name if isinstance(line, InputLine) else line.step.name


def scope_of(line: InputLine | StepLine) -> str:
    return (line.input if isinstance(line, InputLine) else line.step).about.scope


def inline(*parts: Math, anchor: str = "") -> Formula:
    """A short formula is kept on one line."""
    whole = row(*parts)
    short = width_of(whole) <= _INLINE_ROOM
    return Formula([whole] if short else pieces(whole, _INLINE_ROOM), anchor)


class Notation:
    """`prefix` keeps the anchors of several results on one page apart."""

    def __init__(self, result: Result, units: str | None = None, prefix: str = "") -> None:
        self.result = result
        self.plan = result.plan
        self.view = result.view(units)
        self.prefix = prefix
        self._traced = {name_of(line) for line in result.trace.lines}
        self._claims = Counter(
            (scope_of(line), linear(self._own_symbol(name_of(line)))) for line in result.trace.lines
        )

    def anchor(self, name: str) -> str:
        return f"{self.prefix}v-{name}"

    def value(self, name: str) -> str:
        return quantity_text(self.view.quantity(name))

    def _own_symbol(self, name: str) -> Math:
        node = self.plan.nodes.get(name)
        if node is None:
            return Atom(name, "word")
        *layers, bare = name.removeprefix(node.about.scope + ".").split(".")
        symbol = read_symbol(node.about.symbol) if node.about.symbol else name_as_symbol(bare)
        return qualified(symbol, ".".join(layers)) if layers else symbol

    def symbol(self, name: str, scope: str = "") -> Math:
        """The symbol as seen from within the `use` called `scope`. No two names share one."""
        symbol, node = self._own_symbol(name), self.plan.nodes.get(name)
        if node is None:
            return symbol
        home = node.about.scope
        if self._claims[home, linear(symbol)] > 1 and node.about.symbol:
            symbol = qualified(symbol, name.removeprefix(home + "."))
        if home and not f"{scope}.".startswith(home + "."):
            symbol = qualified(symbol, home.removeprefix(scope + "."))
        return symbol

    def titled(self, name: str) -> list[Inline]:
        """An input's or a step's title, and its name in the file unless its symbol spells that."""
        about = self.plan.nodes[name].about
        own = name.removeprefix(about.scope + ".")
        spelt = re.sub(r"[\W_]", "", linear(self._own_symbol(name))) == own.replace("_", "")
        return [about.title] if about.title and spelt else titled(about.title, own)

    def linked(self, name: str, scope: str = "") -> Math:
        symbol = self.symbol(name, scope)
        if name not in self._traced:
            return symbol
        title = self.plan.nodes[name].about.title
        hint = f"{name} = {self.value(name)}"
        return Linked(symbol, self.anchor(name), f"{title}: {hint}" if title else hint)

    def in_symbols(self, scope: str, working: Working | None = None) -> Typesetter:
        """For a `working`, a displayed formula; without, one within a line of text."""

        def term(node: Name) -> Term:
            return symbol_term(self.linked(node.name, scope))

        return Typesetter(term, working.governs if working else (), stacked=bool(working))

    def in_numbers(self, scope: str, working: Working) -> Typesetter:
        def term(node: Name) -> Term:
            filled = self.view.with_numbers(node)
            if isinstance(filled, Literal):
                return literal(filled)
            return symbol_term(self.linked(node.name, scope))

        return Typesetter(term, working.governs)

    def formula(self, expr: Expr, scope: str) -> Formula:
        return inline(self.in_symbols(scope)(expr))

    def fact(self, fact: Fact, scope: str = "") -> list[Inline]:
        """A comparison in symbols, and then in numbers."""
        if isinstance(fact.left, Given):
            given = " is given" if fact.left_value else " is not given"
            return [inline(self.linked(fact.left.name, scope)), given]
        typeset, (first, second) = self.in_symbols(scope), self.view.sides(fact)
        if not isinstance(fact.left_value, float) and isinstance(fact.right, Literal):
            return [inline(typeset(fact.left)), f" is {first}"]
        relation = Atom(RELATIONS[fact.relation], "relation")
        statement = inline(typeset(fact.left), relation, typeset(fact.right))
        if fact.relation == "==" and isinstance(fact.right, Literal):
            return [statement]
        numbers = row(quantity(first).math, relation, quantity(second).math)
        return [statement, " ", inline(Fenced(numbers))]

    def facts(self, facts: Sequence[Fact], scope: str = "") -> list[Inline]:
        return joined([self.fact(fact, scope) for fact in facts], " and ")

    def passed(self, line: InputLine) -> list[Inline]:
        """An input of a `use`, with what was passed to it."""
        node, working = line.input, line.working
        scope = node.about.scope if line.source == "default" else outer_scope(node.about.scope)
        forms = [self.symbol(node.name, node.about.scope)]
        if working and not isinstance(working.formula, Literal):
            forms.append(self.in_symbols(scope, working)._replace(stacked=False)(working.formula))
            if not isinstance(working.formula, Name):
                typeset = self.in_numbers(scope, working)._replace(stacked=False)
                forms.append(typeset(working.formula))
        forms.append(quantity(self.view.quantity(node.name)).math)
        distinct = {linear(form): form for form in forms}.values()
        chain = [part for form in distinct for part in (EQUALS, form)][1:]
        text: list[Inline] = [inline(*chain, anchor=self.anchor(node.name))]
        if line.source != "passed":
            text.append(f" ({line.source})")
        if working and working.facts:
            text += [" because ", *self.facts(working.facts, scope)]
        return text


def titled(title: str, name: str) -> list[Inline]:
    return [title, " ", Span(name, "name")] if title else [Span(name, "code")]
