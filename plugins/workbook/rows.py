"""One row of working: whether it applies, its value, and why it has none."""

from clausewise.plugin_api import About, Expr, Unit, cite, format_expression, within_scope

from .book import Tab
from .columns import (
    ALSO,
    ALSO_UNIT,
    APPLIES,
    BLOCKED,
    CLAUSE,
    COUNTS,
    FAULT,
    FORMULA,
    NAME,
    STATE,
    SYMBOL,
    TITLE,
    UNIT,
    VALUE,
    WAITS,
)
from .faults import FAILED, NO_VALUE, UNDECIDED, FaultCode, fault_at, row_of, word_for
from .ledger import Cell, Ledger
from .terms import EMPTY, FALSE, TRUE, ZERO, Term, choose, constant, equals, first_of, joined

_STATES = {
    FaultCode.ERROR: "cannot be computed",
    FaultCode.MISSING: "not given",
    FaultCode.FAIL: "fails",
    FaultCode.STALE: "STALE: run clausewise",
    FaultCode.OUT_OF_SCOPE: "no case covers this",
    FaultCode.INVALID: "INVALID",
}


class CalculationRow:
    """Its methods are called in the order in which they stand here, each at most once."""

    def __init__(self, sheet: Tab, ledger: Ledger, label: str, number: int = 0) -> None:
        self.sheet, self.ledger, self.label = sheet, ledger, label
        self.number = number or sheet.new_row()
        # `applies` and `absent` are both false where the test cannot be decided.
        self.applies, self.absent, self.undecided = TRUE, FALSE, ZERO
        self.value, self.blocked, self.fault = NO_VALUE, ZERO, ZERO
        self._scope, self._may_fail = "", False

    def own(self, kind: FaultCode) -> Term:
        return fault_at(self.number, kind)

    def put(self, column: int, content: Term | str, style: str = "") -> Term:
        return self.sheet.put(self.number, column, content, style)

    def describe(
        self, about: About, title: str = "", clause: str = "", minor: bool = False
    ) -> None:
        self._scope = about.scope
        self.put(NAME, self.label, "quiet indent wrap" if minor else "wrap")
        self.sheet.symbol(self.number, SYMBOL, "" if minor else about.symbol)
        self.put(TITLE, title or about.title, "quiet indent wrap" if minor else "wrap")
        self.put(CLAUSE, cite(about.document, clause or about.clause), "quiet wrap")

    def printed(self, expr: Expr) -> str:
        return format_expression(within_scope(expr, self._scope))

    def show_formula(self, text: str, condition: Expr | None = None) -> None:
        only = f"\nonly if {self.printed(condition)}" if condition else ""
        self.put(FORMULA, text + only, "wrap")

    def test(self, condition: Expr | None, within: Term = TRUE) -> None:
        """The row applies where both the `condition` and `within` hold."""
        if condition is None and within == TRUE:
            return
        waits = self.sheet.keep(self.number, WAITS, self.ledger.lacks(condition))
        holds = self.ledger.formula(condition, otherwise=UNDECIDED) if condition else TRUE
        outcome = choose(within, choose(waits, UNDECIDED, holds), FALSE)
        cell = self.put(APPLIES, outcome, "quiet centre truth")
        self.applies, self.absent = equals(cell, True), equals(cell, False)
        self.undecided = choose(waits, waits, self.own(FaultCode.ERROR))

    def compute(self, lacks: Term, formula: Term, style: str = "", stored: bool = False) -> None:
        """`lacks` is the worst fault in what the formula reads. An absent row cannot be read."""
        idle = choose(self.absent, self.own(FaultCode.ERROR), self.undecided)
        self.blocked = self.sheet.keep(self.number, BLOCKED, choose(self.applies, lacks, idle))
        content = formula if stored else choose(self.blocked, NO_VALUE, formula)
        self.value = self.put(VALUE, content, f"right {style}")
        self._may_fail = FAILED.text in formula.text

    def show_units(self, working: Unit, shown: Unit | None = None) -> None:
        self.put(UNIT, working.text, "indent")
        if shown and (factor := self.ledger.factor(shown)):
            value = self.value.value
            if isinstance(value, float):
                value /= self.ledger.units.size_of(shown)
            text = f"IFERROR({self.value.text}/{factor},{NO_VALUE.text})"
            self.put(ALSO, Term(text, value if isinstance(value, float) else "-"), "right")
            self.put(ALSO_UNIT, shown.text, "indent")

    def conclude(self, refusal: Term = ZERO, state: Term = EMPTY) -> None:
        """`refusal` is a fault found in the value itself; `state` is shown if there is none."""
        failed = equals(self.value, FAILED.value) if self._may_fail else FALSE
        fault = first_of(
            (self.blocked, self.blocked), (failed, self.own(FaultCode.ERROR)), otherwise=refusal
        )
        self.fault = self.sheet.keep(self.number, FAULT, fault)
        source = row_of(self.fault)
        is_own = Term(f"{source.text}=ROW()", source.value == self.number)
        elsewhere = joined(constant("needs "), self.sheet.look_up(NAME, source))
        why = choose(is_own, word_for(self.fault, _STATES), elsewhere)
        shown = first_of(
            (self.absent, constant("does not apply")), (self.fault, why), otherwise=state
        )
        self.put(STATE, shown, "quiet")

    def count(self, fault: Term | None = None) -> None:
        """Let the row's fault, or this one, bear on the verdict."""
        fault = fault or choose(self.absent, ZERO, self.fault)
        self.sheet.keep(self.number, COUNTS, fault)

    def publish(self, key: Expr) -> None:
        """Give the value its name, so that formulas can read it."""
        name = self.ledger.name_for(self.label)
        self.sheet.define(name, self.number, VALUE)
        self.ledger.cells[key] = Cell(self.number, Term(name, self.value.value), self.fault)
