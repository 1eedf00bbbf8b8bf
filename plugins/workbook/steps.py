"""The rows of the steps: formulas, cases, and the values that only clausewise can find."""

from collections.abc import Iterable

from clausewise.plugin_api import (
    About,
    Apply,
    Expr,
    Given,
    Name,
    Step,
    Value,
    View,
    empirical_units,
    format_expression,
    listed,
    names_in,
    walk,
    within_scope,
)

from .book import Tab
from .columns import APPLIES, FAULT, VALUE
from .faults import NO_VALUE, UNDECIDED, FaultCode, kind_of
from .formulas import compare_with, surely_read
from .ledger import Ledger
from .rows import CalculationRow
from .terms import FALSE, TRUE, ZERO, Term, all_of, choose, constant, equals, first_of, greatest

_CURRENT = constant("stored value, up to date")


class Steps:
    """`taken` holds, for each branch of each step, whether it is the one in use."""

    def __init__(self, sheet: Tab, ledger: Ledger, view: View) -> None:
        self._sheet, self._ledger, self._view = sheet, ledger, view
        self._plan = ledger.result.plan
        self.rows: dict[str, CalculationRow] = {}
        self.taken: dict[str, list[Term]] = {}
        self.spans: dict[str, range] = {}

    def add(self, step: Step) -> None:
        first = self._sheet.last_row + 1
        known = [step.condition, *step.equation[2:]] if step.equation else step.formulas()
        self.add_calls(known, step.about)
        row = CalculationRow(self._sheet, self._ledger, step.name)
        row.describe(step.about, clause=step.branches[0].clause if len(step.branches) == 1 else "")
        row.test(step.condition)
        state = constant("pinned" if step.pinned else "")
        if step.equation:
            self._solved(step, row)
            state = _CURRENT
        elif step.branches[0].when is None:
            expr = step.branches[0].expr
            row.show_formula(self._printed(step, row, expr), step.when)
            row.compute(self._ledger.lacks(expr), self._formula(step, expr))
            self.taken[step.name] = [row.applies]
        else:
            self._cases(step, row)
        row.show_units(self._ledger.units.of(step.type.dimension), self._view.unit(step.name))
        row.conclude(state=state)
        row.publish(Name(step.name))
        self._count(step, row)
        self.rows[step.name] = row
        self.spans[step.name] = range(first, self._sheet.last_row + 1)

    def _count(self, step: Step, row: CalculationRow) -> None:
        fault = choose(row.absent, ZERO, row.fault) if step.eager else ZERO
        if step.name in self._plan.capacities:
            value = row.value.value
            spent = Term(f"{row.value.text}<=0", isinstance(value, float) and value <= 0)
            fault = choose(row.fault, fault, choose(spent, row.own(FaultCode.ERROR), ZERO))
        row.count(fault)

    def _formula(self, step: Step, expr: Expr) -> Term:
        return self._ledger.formula(expr, step.unit if step.empirical else None)

    def _printed(self, step: Step, row: CalculationRow, expr: Expr) -> str:
        units = empirical_units(expr, scope=step.about.scope)
        read = [f"{name} in {unit}" for name, unit in units.items()]
        if step.empirical and step.unit.text:
            read.append(f"the result in {step.unit.text}")
        return row.printed(expr) + (f"\nwith {listed(read)}" if read else "")

    def _cases(self, step: Step, row: CalculationRow) -> None:
        """A row for each branch, below the step's own."""
        sheet, branches, first = self._sheet, [], row.number + 1
        tested = [branch for branch in step.branches if branch.when]
        for number, branch in enumerate(step.branches, 1):
            own = CalculationRow(sheet, self._ledger, f"{row.label}, case {number}")
            when = (
                format_expression(within_scope(branch.when, step.about.scope))
                if branch.when
                else ""
            )
            own.describe(step.about, f"if {when}" if when else "otherwise", branch.clause, True)
            own.show_formula(self._printed(step, own, branch.expr))
            if branch.when:
                own.test(branch.when, row.applies)
            else:
                none = equals(self._count_of(False, first, len(tested)), len(tested))
                own.test(None, all_of([row.applies, none]))
            own.compute(self._ledger.lacks(branch.expr), self._formula(step, branch.expr), "quiet")
            own.show_units(self._ledger.units.of(step.type.dimension))
            own.conclude()
            branches.append(own)
        last, holding = sheet.last_row, self._count_of(True, first, len(branches))
        taken = next((each for each in branches if each.applies.value), branches[0])
        outcomes, faults = sheet.area(APPLIES, first, last), sheet.area(FAULT, first, last)
        place = f"MATCH(TRUE,{outcomes},0)"
        undecided = [b.fault.value for b in branches if not (b.applies.value or b.absent.value)]
        open_tests = Term(
            f"SUMPRODUCT(MAX(({outcomes}={UNDECIDED.text})*{faults}))", max(undecided, default=0)
        )
        lacks = first_of(
            (open_tests, open_tests),
            (equals(holding, 0), row.own(FaultCode.OUT_OF_SCOPE)),
            (
                equals(holding, 1),
                Term(f"INDEX({faults},{place})", taken.fault.value),
            ),
            otherwise=row.own(FaultCode.ERROR),
        )
        row.show_formula("the one case below that applies", step.when)
        value = Term(f"INDEX({sheet.area(VALUE, first, last)},{place})", taken.value.value)
        row.compute(lacks, value)
        self.taken[step.name] = [each.applies for each in branches]

    def _count_of(self, outcome: bool, first: int, count: int) -> Term:
        last = first + count - 1
        found = sum(each is outcome for each in self._sheet.values(APPLIES, first, last))
        area = self._sheet.area(APPLIES, first, last)
        return Term(f"COUNTIF({area},{constant(outcome).text})", found)

    def _solved(self, step: Step, row: CalculationRow) -> None:
        assert step.equation
        ledger, loop = self._ledger, self._plan.loops[step.name]
        left, right, low, high = map(row.printed, step.equation)
        row.show_formula(f"the root of {left} = {right}, between {low} and {high}", step.when)
        formulas = [
            *step.equation,
            *(f for name in loop for f in self._plan.nodes[name].formulas()),
        ]
        inside = {step.name, *loop}
        outside = [Name(name) for name in names_in(*formulas) if name not in inside]
        direct = set().union(*map(surely_read, step.equation)) - inside
        needed = ledger.lacks(*(each for each in outside if each.name in direct))
        failure = greatest([row.own(FaultCode.ERROR), *map(ledger.lacks, outside)])
        lacks = self._stored(row, Name(step.name), formulas, outside, failure)
        value = ledger.engine_value(Name(step.name))
        row.compute(choose(needed, failure, lacks), _stored_value(value), "stored", stored=True)

    def add_sides(self, step: Step) -> None:
        """Both sides of a solved equation, so that a checker can see that they agree."""
        assert step.equation
        self.add_calls(step.equation, step.about)
        for word, side in zip(("left", "right"), step.equation, strict=False):
            row = CalculationRow(self._sheet, self._ledger, f"{step.name}, {word}")
            row.describe(step.about, f"The {word} side of its equation", minor=True)
            row.show_formula(row.printed(side))
            row.test(None, self.rows[step.name].applies)
            row.compute(self._ledger.lacks(side), self._ledger.formula(side), "quiet")
            row.show_units(self._ledger.unit_of(side))
            row.conclude()

    def add_calls(self, formulas: Iterable[Expr | None], about: About) -> None:
        """A row for each call of a plugin's function, inner calls first."""
        ledger = self._ledger
        for call in reversed([node for each in formulas if each for node in walk(each)]):
            if not (isinstance(call, Apply) and call.function) or call in ledger.cells:
                continue
            row = CalculationRow(self._sheet, ledger, f"{call.operator} value")
            row.describe(about, f"By {call.function.method}", minor=True)
            row.show_formula(row.printed(call))
            reads, needed = [*map(Name, names_in(call))], ledger.lacks(*call.arguments)
            lacks = choose(
                needed, needed, self._stored(row, call, [call], reads, row.own(FaultCode.ERROR))
            )
            row.compute(lacks, _stored_value(ledger.engine_value(call)), "stored", stored=True)
            row.show_units(ledger.unit_of(call))
            row.conclude(state=_CURRENT)
            row.publish(call)

    def _stored(
        self,
        row: CalculationRow,
        key: Expr,
        formulas: list[Expr | None],
        reads: list[Name],
        failure: Term,
    ) -> Term:
        """The fault of a stored value: it is stale once it, or anything it came from, changes."""
        ledger, value = self._ledger, self._ledger.engine_value(key)
        if value is None and not row.applies.value:
            return row.own(FaultCode.STALE)
        same = [_same(Term(self._sheet.address(row.number, VALUE), _stored_value(value).value))]
        for cell in map(ledger.cell, reads):
            kind = equals(kind_of(cell.fault), kind_of(cell.fault).value)
            same += [
                TRUE if cell.fault.fixed else kind,
                TRUE if cell.fault.value else _same(cell.value),
            ]
        asked = (
            node for each in formulas if each for node in walk(each) if isinstance(node, Given)
        )
        flags = (ledger.given[node.name] for node in asked)
        same += [equals(flag, flag.value) for flag in flags]
        unchanged = Term(f"IFERROR({all_of(same).text},{FALSE.text})", True)
        return choose(unchanged, failure if value is None else ZERO, row.own(FaultCode.STALE))


def _stored_value(value: Value | None) -> Term:
    return NO_VALUE if value is None else constant(value)


def _same(cell: Term) -> Term:
    if isinstance(cell.value, float):
        return Term(compare_with(cell.text, "==", cell.value), True)
    return equals(cell, cell.value)
