"""What each name of a plan is on a sheet, and what a formula reads in the case at hand."""

from collections.abc import Callable
from typing import NamedTuple

from clausewise import Result
from clausewise.plugin_api import (
    TOLERANCE,
    Apply,
    Expr,
    Given,
    Name,
    Unit,
    Value,
    evaluate_in,
    fork_of,
    type_in,
)

from .book import Tab
from .faults import FAILED
from .formulas import TOLERANCE_NAME, Translator, surely_read
from .terms import ZERO, Term, choose, constant, greatest
from .units import WorkingUnits

Measure = Callable[[Expr], Term]


class Cell(NamedTuple):
    """A value by its name in formulas, and the fault that keeps others from reading it."""

    row: int
    value: Term
    fault: Term


class Ledger:
    """`cells` is keyed by a `Name`, or by a call of a plugin's function."""

    def __init__(self, sheet: Tab, result: Result, system: str) -> None:
        self.result = result
        self.units = WorkingUnits(system)
        self.cells: dict[Expr, Cell] = {}
        self.given: dict[str, Term] = {}
        self.constants: dict[str, tuple[float, Unit | None]] = {
            sheet.names.claim(TOLERANCE_NAME): (TOLERANCE, None)
        }
        self._sheet = sheet
        # The provision's own names have the first claim on their spelling.
        own = ["basis", "load_scale", *sorted(result.plan.nodes, key=lambda name: "." in name)]
        self._names = {name: sheet.names.claim(name) for name in own}
        self._factors: dict[str, str] = {}
        self._translator = Translator(self._text_of, self.factor, self._is_number)

    def name_for(self, label: str) -> str:
        return self._names.get(label) or self._sheet.names.claim(label)

    def cell(self, leaf: Expr) -> Cell:
        return self.cells[Name(leaf.name) if isinstance(leaf, Name) else leaf]

    def _text_of(self, leaf: Expr) -> str:
        return self.given[leaf.name].text if isinstance(leaf, Given) else self.cell(leaf).value.text

    def _is_number(self, expr: Expr) -> bool:
        return type_in(self.result.plan, expr).kind == "number"

    def factor(self, unit: Unit) -> str:
        """The name of a unit's size in the working units; nothing if that is 1."""
        size = self.units.size_of(unit)
        if size != 1 and unit.text not in self._factors:
            spelt = unit.text.replace("/", "_per_").replace("^", "").replace("%", "percent")
            name = self._factors[unit.text] = self._sheet.names.claim(f"unit_{spelt}")
            self.constants[name] = size, unit
        return self._factors.get(unit.text, "")

    def engine_value(self, expr: Expr, unit: Unit | None = None) -> Value | None:
        """In the working units. With `unit`, the expression gives a plain number in that unit."""
        value = evaluate_in(self.result, expr)
        if not isinstance(value, float):
            return value
        return value * self.units.size_of(unit) if unit else value / self.unit_of(expr).scale

    def unit_of(self, expr: Expr) -> Unit:
        return self.units.of(type_in(self.result.plan, expr).dimension)

    def formula(self, expr: Expr, unit: Unit | None = None, otherwise: Term = FAILED) -> Term:
        """An expression's formula, with the engine's value. An error becomes `otherwise`."""
        text, value = self._translator.text(expr, unit), self.engine_value(expr, unit)
        if value is not None and not expr.operands:
            return Term(text, value, text == constant(value).text)
        return Term(
            f"IFERROR({text},{otherwise.text})", otherwise.value if value is None else value
        )

    def lacks(self, *exprs: Expr | None) -> Term:
        """The worst fault among the names that the expressions read."""
        return greatest(self.over_reads(each, self._fault_of) for each in exprs if each)

    def _fault_of(self, leaf: Expr) -> Term:
        return self.cell(leaf).fault

    def over_reads(self, expr: Expr, measure: Measure) -> Term:
        """The greatest measure of what is read: `if`, `and` and `or` read only what decides."""
        return greatest(self._measures(expr, measure, set()))

    def _measures(self, expr: Expr, measure: Measure, counted: set[str]) -> list[Term]:
        if isinstance(expr, Name):
            return [] if expr.name in counted else [measure(expr)]
        if isinstance(expr, Apply) and expr.function:
            return [measure(expr)]
        if (fork := fork_of(expr)) is None:
            return [x for each in expr.operands for x in self._measures(each, measure, counted)]
        test = fork.test
        first, seen = self._measures(test, measure, counted), counted | surely_read(test)
        then, otherwise = (
            greatest(self._measures(way, measure, seen)) if way else ZERO
            for way in (fork.if_true, fork.if_false)
        )
        if then == otherwise == ZERO:
            return first
        holds = self.formula(test, otherwise=constant("?"))
        taken = choose(Term(f"{holds.text}=TRUE", holds.value is True), then, otherwise)
        return [choose(greatest(first), greatest(first), taken)]
