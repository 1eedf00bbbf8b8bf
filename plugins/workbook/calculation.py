"""One provision's working on a sheet: its inputs, steps, limits, checks and verdict."""

from functools import partial

from clausewise import Result
from clausewise.plugin_api import Input, Step, reads_of

from .book import Tab
from .case import CaseBlock, is_given
from .columns import ALSO, BOOKKEEPING, HEADERS, NAME, SPARE, STATE, TITLE, UNIT, VALUE, WAITS
from .inputs import Inputs
from .ledger import Ledger
from .reach import ReachFlags
from .rows import CalculationRow
from .rules import add_check, add_limit
from .steps import Steps
from .terms import Term, any_of, constant

_MAX_SPARE = 200


class CalculationSheet:
    """Writing it adds the rows; `verdict.py` then draws the conclusion from them."""

    def __init__(self, sheet: Tab, result: Result, block: CaseBlock, units: str | None) -> None:
        self.sheet, self.result, self.block, self.plan = sheet, result, block, result.plan
        self.view = result.view(units)
        self.seen = partial(block.sheet.seen_from, sheet)
        self.ledger = Ledger(sheet, result, self.view.display.system)
        self.inputs = Inputs(self.ledger, block, self.seen)
        self.steps = Steps(sheet, self.ledger, self.view)
        self.reach = ReachFlags(sheet, self.ledger, self.steps.taken)
        self.limits: dict[str, CalculationRow] = {}
        self.broken: dict[str, Term] = {}
        self.checks: dict[str, CalculationRow] = {}
        self.first_row = sheet.last_row + 1
        self._add_values()
        self._add_limits()
        self._add_checks()

    def _heading(self, text: str) -> None:
        self.sheet.heading(text, [*HEADERS, *BOOKKEEPING])

    def _row(self, name: str) -> CalculationRow:
        return CalculationRow(self.sheet, self.ledger, name)

    def _add_values(self) -> None:
        plan, units = self.plan, self.ledger.units
        self._heading(f"Inputs as used, in {units.force.text} and {units.length.text}")
        self.inputs.add_basis(self._row("basis"), self._row("load_scale"))
        own = {name: self._row(name) for name, node in plan.inputs.items() if node.key}
        self._heading("Steps")
        loop_ends: dict[str, list[str]] = {}
        for unknown, loop in plan.loops.items():
            loop_ends.setdefault((unknown, *loop)[-1], []).append(unknown)
        for name in plan.order:
            node = plan.nodes[name]
            if isinstance(node, Step):
                self.steps.add(node)
            else:
                self.steps.add_calls(node.formulas(), node.about)
                self._add_input(node, own.pop(name) if name in own else self._row(name))
            for unknown in loop_ends.get(name, ()):
                self.steps.add_sides(plan.steps[unknown])
        # Nothing reads these, so they need no default; but a bad value is still refused.
        for name, row in own.items():
            self._add_input(plan.inputs[name]._replace(formula=None), row)
            row.show_formula("not read by this provision")

    def _add_input(self, node: Input, row: CalculationRow) -> None:
        row.describe(node.about)
        self.inputs.add(node, row)

    def _add_limits(self) -> None:
        if self.plan.limits:
            self._heading("Limits")
        for name, limit in self.plan.limits.items():
            self.steps.add_calls(limit.formulas(), limit.about)
            self.limits[name] = self._row(name)
            self.broken[name] = add_limit(limit, self.limits[name])

    def _add_checks(self) -> None:
        self.rated = constant(False)
        if not self.plan.checks:
            return
        self._heading("Checks: demand over capacity")
        if self.plan.basis != "none":
            row = self.sheet.new_row()
            self.sheet.put(row, TITLE, "A load is given, so there is a verdict")
            loaded = any_of(given for given, _ in self.loads().values())
            if self.plan.makes_its_loads:
                loaded = constant(True)
            self.rated = self.sheet.put(row, VALUE, loaded, "right")
        for name, check in self.plan.checks.items():
            self.steps.add_calls(check.formulas(), check.about)
            self.checks[name] = self._row(name)
            add_check(check, self.checks[name], self.rated)

    def loads(self) -> dict[str, tuple[Term, Term]]:
        """Whether each load of the case counts as given here, and whether it is other than 0.

        One that only another provision of a comparison knows counts where it is not 0.
        """
        own = {node.key: node.load for node in self.plan.inputs.values() if node.key}
        found = {}
        for key, entry in self.block.entries.items():
            if own.get(key, entry.node.load):
                cell = self.seen(entry.cell)
                acts = Term(f"{cell.text}<>0", bool(cell.value))
                found[key] = is_given(cell) if key in own else acts, acts
        return found

    def finish(self, out_of_scope: Term, unrated: Term) -> None:
        """Add the constants, fold the bookkeeping away, and withhold what is not a result."""
        sheet, last = self.sheet, self.sheet.last_row
        self._add_constants()
        sheet.page.set_column(WAITS, SPARE + _MAX_SPARE, 11, None, {"level": 1, "hidden": True})
        sheet.page.print_area(0, 0, sheet.last_row - 1, STATE)
        state, area = f"${sheet.address(self.first_row, STATE)}", f"A{self.first_row}:K{last}"
        alarms = ",".join(
            f'LEFT({state},5)="{word}"' for word in ("BROKE", "INVAL", "STALE", "OVER")
        )
        sheet.highlight(area, f"OR({alarms})", "warning")
        scope = self._read_by_scope_limits()
        spans = [span for name, span in self.steps.spans.items() if name not in scope]
        self._withhold(spans, out_of_scope)
        self._withhold([range(r.number, r.number + 1) for r in self.checks.values()], unrated)

    def _read_by_scope_limits(self) -> set[str]:
        limits = (each for each in self.plan.limits.values() if each.otherwise == "out-of-scope")
        names = {name for limit in limits for name in reads_of(limit)}
        for name in reversed(self.plan.order):
            if name in names:
                names.update(reads_of(self.plan.nodes[name]))
        return names

    def _withhold(self, spans: list[range], test: Term) -> None:
        address = self.sheet.address
        areas = [f"{address(span[0], VALUE)}:{address(span[-1], ALSO)}" for span in spans]
        if areas:
            self.sheet.highlight(" ".join(areas), test.text, "withheld")

    def _add_constants(self) -> None:
        sheet = self.sheet
        sheet.heading("Constants")
        for name, (value, unit) in self.ledger.constants.items():
            row = sheet.new_row()
            sheet.put(row, NAME, name)
            sheet.put(
                row, TITLE, f"1 {unit.text}" if unit else "Values this close compare as equal"
            )
            sheet.put(row, VALUE, constant(value), "right")
            sheet.put(row, UNIT, unit and self.ledger.units.of(unit.dimension).text, "indent")
            sheet.define(name, row, VALUE)
