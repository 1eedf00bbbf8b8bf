"""How one result's names, formulas and facts are written."""

import re
from collections import Counter
from collections.abc import Collection, Sequence

from clausewise.expr.tree import Expr, Given, Literal, Name, empirical_units, outer_scope
from clausewise.report.blocks import Formula, Inline, Span, joined
from clausewise.report.breaking import pieces
from clausewise.report.formulas import (
    RELATIONS,
    Operand,
    Typesetter,
    literal,
    quantity,
    symbol_term,
)
from clausewise.report.maths import EQUALS, Atom, Fenced, Linked, Math, linear, row, width_of
from clausewise.report.symbols import name_as_symbol, qualified, read_symbol
from clausewise.report.wording import in_words, quantity_text, title_of, unit_text
from clausewise.result.result import Result
from clausewise.result.trace import Fact, InputLine, Remark, StepLine, Working

# The ems that a formula may take in a line of text or a table's cell.
_INLINE_ROOM = 16.0


def scope_of(line: InputLine | StepLine) -> str:
    return (line.input if isinstance(line, InputLine) else line.step).about.scope


def inline(*parts: Math, anchor: str = "") -> Formula:
    """A short formula is kept on one line."""
    whole = row(*parts)
    short = width_of(whole) <= _INLINE_ROOM
    return Formula((whole,) if short else pieces(whole, _INLINE_ROOM), anchor)


class Notation:
    """`prefix` keeps the anchors of several results on one page apart.

    Only the names that the report has `shown` are linked to. `with_names` puts each name in the
    provision's file beside its title.
    """

    def __init__(
        self,
        result: Result,
        units: str | None = None,
        prefix: str = "",
        shown: Collection[str] = (),
        with_names: bool = False,
    ) -> None:
        self.result = result
        self.plan = result.plan
        self.view = result.view(units)
        self.prefix = prefix
        self._shown = shown
        self._with_names = with_names
        self._lines = {line.name: line for line in result.trace.lines}
        self._symbols: dict[tuple[str, str], Math] = {}
        self._spellings = {name: linear(self._own_symbol(name)) for name in self._lines}
        self._claims = Counter((scope_of(x), self._spellings[n]) for n, x in self._lines.items())
        self._meanings = Counter(s for n, s in self._spellings.items() if not self.is_alias(n))

    def anchor(self, name: str) -> str:
        return f"{self.prefix}v-{name}"

    def target(self, name: str) -> str:
        """Where a name is defined in the report, if it is."""
        while not self._with_names and (source := self._aliased(name)):
            name = source
        return self.anchor(name) if name in self._shown else ""

    def is_alias(self, name: str) -> bool:
        """Whether this input of a `use` only takes a value from outside, under the same symbol."""
        return bool(self._aliased(name))

    def _aliased(self, name: str) -> str:
        line = self._lines.get(name)
        if not isinstance(line, InputLine) or line.source != "passed" or not line.working:
            return ""
        formula, facts, _ = line.working
        if facts or not isinstance(formula, Name):
            return ""
        return formula.name if self._spellings.get(formula.name) == self._spellings[name] else ""

    def value(self, name: str) -> str:
        return quantity_text(self.view.quantity(name))

    def _own_symbol(self, name: str) -> Math:
        node = self.plan.nodes.get(name)
        if node is None:
            return Atom(name, "word")
        *layers, bare = name.removeprefix(node.about.scope + ".").split(".")
        symbol = read_symbol(node.about.symbol) if node.about.symbol else name_as_symbol(bare)
        return qualified(symbol, " ".join(layers)) if layers else symbol

    def symbol(self, name: str, scope: str = "") -> Math:
        """The symbol as seen from within the `use` called `scope`. No two values share one."""
        symbol, node = self._own_symbol(name), self.plan.nodes.get(name)
        if node is None:
            return symbol
        home, spelling = node.about.scope, linear(symbol)
        if self._claims[home, spelling] > 1 and node.about.symbol:
            symbol = qualified(symbol, in_words(name.removeprefix(home + ".")))
        is_foreign = home and not f"{scope}.".startswith(home + ".")
        if is_foreign and (self._meanings[spelling] > 1 or name not in self._lines):
            symbol = qualified(symbol, in_words(home.removeprefix(scope + ".")))
        return symbol

    def titled(self, name: str) -> list[Inline]:
        """An input's or a step's title. Its name is of no use where its symbol spells that."""
        node = self.plan.nodes[name]
        own = name.removeprefix(node.about.scope + ".")
        spelt = re.sub(r"[\W_]", "", linear(self._own_symbol(name))) == own.replace("_", "")
        return [title_of(node)] if spelt else self.named(title_of(node), own)

    def named(self, title: str, name: str) -> list[Inline]:
        return [title, " ", Span(name, "name")] if self._with_names else [title]

    def linked(self, name: str, scope: str = "") -> Math:
        if (name, scope) not in self._symbols:
            self._symbols[name, scope] = self._linked(name, scope)
        return self._symbols[name, scope]

    def _linked(self, name: str, scope: str) -> Math:
        symbol, target = self.symbol(name, scope), self.target(name)
        if not target:
            return symbol
        title = self.plan.nodes[name].about.title
        hint = f"{name} = {self.value(name)}"
        return Linked(symbol, target, f"{title}: {hint}" if title else hint)

    def in_symbols(self, scope: str, working: Working | None = None) -> Typesetter:
        """For a `working`, a displayed formula; without, one within a line of text."""

        def term(node: Name) -> Operand:
            return symbol_term(self.linked(node.name, scope))

        return Typesetter(term, working.governs if working else (), stacked=bool(working))

    def in_numbers(self, scope: str, working: Working) -> Typesetter:
        def term(node: Name) -> Operand:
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
        if isinstance(fact.left, Name) and isinstance(fact.right, Literal):
            value, limit = quantity(first).math, quantity(second).math
            return [inline(typeset(fact.left), EQUALS, value, relation, limit)]
        numbers = row(quantity(first).math, relation, quantity(second).math)
        return [statement, " ", inline(Fenced(numbers))]

    def facts(self, facts: Sequence[Fact], scope: str = "") -> list[Inline]:
        return joined([self.fact(fact, scope) for fact in facts], " and ")

    def remark(self, remark: Remark) -> list[Inline]:
        """A remark with the values that led to it, and its clause."""
        text: list[Inline] = [remark.text]
        if remark.in_words:
            text = [Span(unit_text(remark.in_words), "text", on_screen=remark.text)]
        if remark.facts:
            text += [" Here ", *self.facts(remark.facts), "."]
        return [*text, f" [{remark.citation}]"] if remark.citation else text

    def units_note(self, scope: str, *formulas: Expr | None) -> list[list[Inline]]:
        """Names the units of a formula that is printed for plain numbers."""
        read: list[list[Inline]] = [
            [inline(self.symbol(name, scope)), f" in {unit_text(unit)}"]
            for name, unit in empirical_units(*formulas).items()
        ]
        return [["Empirical, with ", *joined(read, ", ")]] if read else []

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
