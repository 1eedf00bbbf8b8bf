"""A trace's numbers in the units that a reader works in."""

from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Expr, Given, Literal, Name, Value, rewrite, within_scope
from clausewise.link.plan import Plan
from clausewise.result.trace import Fact, Remark, Trace, with_citation
from clausewise.units.display import (
    DIGITS,
    Display,
    digits_to_tell_apart,
    format_number,
    format_quantity,
)
from clausewise.units.table import NO_UNIT, Unit


class View:
    """Every report takes its numbers from here, so that all formats agree."""

    def __init__(self, plan: Plan, trace: Trace, system: str | None = None) -> None:
        self._plan = plan
        self._values = trace.values
        self._typed = {line.input.name: line.typed_unit for line in trace.inputs}
        self.display = Display(system, filter(None, self._typed.values()))

    def unit(self, name: str) -> Unit:
        node = self._plan.nodes.get(name)
        return self.display.unit(node.unit, self._typed.get(name)) if node else NO_UNIT

    def quantity(self, name: str) -> str:
        """An input's or a step's value with its unit, such as `25.277 ksi`."""
        return format_quantity(self._values[name], self.unit(name))

    def with_numbers(self, expr: Expr, digits: int = DIGITS) -> Expr:
        """The formula with each name's value, rounded as shown, in place of the name."""

        def fill(node: Expr) -> Expr:
            if not isinstance(node, Name) or node.name not in self._values:
                return node
            value, unit = self._values[node.name], node.unit or self.unit(node.name)
            if not isinstance(value, float):
                return Literal(value)
            return Literal(
                float(format_number(value / unit.scale, digits)), NO_UNIT if node.unit else unit
            )

        return rewrite(expr, fill)

    def sides(self, fact: Fact) -> tuple[str, str]:
        """The two values of a fact, with enough digits to show that it is true."""
        named = [side for side in (fact.left, fact.right) if isinstance(side, Name)]
        unit = self.display.unit(fact.unit)
        if named and not named[0].unit:
            unit = self.unit(named[0].name)
        left, right, digits = fact.left_value, fact.right_value, DIGITS
        if (
            isinstance(left, float)
            and isinstance(right, float)
            and fact.relation in ["<", ">", "!="]
        ):
            digits = digits_to_tell_apart(left / unit.scale, right / unit.scale)
        return _side(fact.left, left, unit, digits), _side(fact.right, right, unit, digits)

    def fact(self, fact: Fact, scope: str = "") -> str:
        """A fact in plain text, such as `slenderness < Cc (28.504 < 111.55)`."""
        left, right = (
            format_expression(within_scope(side, scope)) for side in (fact.left, fact.right)
        )
        if isinstance(fact.left, Given):
            return f"{fact.left.name} is {'given' if fact.left_value else 'not given'}"
        first, second = self.sides(fact)
        if not isinstance(fact.left_value, float) and isinstance(fact.right, Literal):
            return f"{left} is {first}"
        if fact.relation == "==" and isinstance(fact.right, Literal):
            return f"{left} = {right}"
        relation = fact.relation.replace("==", "=")
        return f"{left} {relation} {right} ({first} {relation} {second})"

    def remark(self, remark: Remark) -> str:
        """A remark in plain text, with its values and its clause."""
        facts = (
            f" Here {' and '.join(dict.fromkeys(map(self.fact, remark.facts)))}."
            if remark.facts
            else ""
        )
        return with_citation(remark.text + facts, remark.citation)


def _side(expr: Expr, value: Value, unit: Unit, digits: int) -> str:
    return (
        "0" if expr == Literal(0.0) and value is not False else format_quantity(value, unit, digits)
    )
