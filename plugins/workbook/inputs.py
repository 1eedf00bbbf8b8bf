"""The inputs as a provision uses them: in the working units, on its load basis, or by default."""

from collections.abc import Callable

from clausewise.plugin_api import RELATIONS, Input, Name, catalog_dependence
from clausewise.report.wording import is_reworked

from .case import BASES, CaseBlock, InputCell, is_given, is_unchanged
from .columns import FORMULA, NAME, TITLE, WAITS
from .faults import NO_VALUE, FaultCode
from .formulas import compare_with
from .ledger import Ledger
from .rows import CalculationRow
from .terms import (
    FALSE,
    ONE,
    TRUE,
    ZERO,
    Term,
    all_of,
    any_of,
    choose,
    constant,
    equals,
    first_of,
    negated,
)

_YES, _NO = ("yes", "true", "1"), ("no", "false", "0")


def _among(cell: Term, words: tuple[str, ...], value: bool) -> Term:
    return any_of(Term(f'{cell.text}&""={constant(word).text}', value) for word in words)


class Inputs:
    def __init__(self, ledger: Ledger, block: CaseBlock, seen: Callable[[Term], Term]) -> None:
        """`seen` gives a cell of the case as this sheet refers to it."""
        self._ledger, self._block, self._seen = ledger, block, seen
        self._result, self._plan = ledger.result, ledger.result.plan
        self._outdated_by = catalog_dependence(self._result)
        self.defaulted: dict[str, Term] = {}
        for node in self._plan.inputs.values():
            given = is_given(self._cell(node.key)) if node.key else FALSE
            ledger.given[node.name] = TRUE if node.supplied == "pinned" else given

    def _cell(self, key: str) -> Term:
        return self._seen(self._block.entries[key].cell)

    def add_basis(self, row: CalculationRow, scale_row: CalculationRow) -> None:
        stated, factor = self._seen(self._block.loads), self._seen(self._block.load_factor)
        plans = [result.plan for result in self._block.results]
        fixed = sorted({plan.basis for plan in plans} & {*BASES})
        must_state = len(fixed) > 1 or any(
            plan.basis == "either" or "basis" in dict(plan.pins) for plan in plans
        )
        typed = Term(f"LOWER({stated.text})", stated.value)
        loads = choose(is_given(stated), typed, constant(fixed[0]) if fixed else NO_VALUE)
        unstated = (
            row.own(FaultCode.INVALID)
            if must_state
            else ZERO
            if fixed
            else row.own(FaultCode.MISSING)
        )
        readable = choose(_among(stated, BASES, True), ZERO, row.own(FaultCode.INVALID))
        is_fixed = self._plan.basis in BASES
        row.put(NAME, row.label)
        row.put(TITLE, "The load basis of this provision")
        row.put(FORMULA, "fixed" if is_fixed else "as the case's loads")
        basis = constant(self._plan.basis) if is_fixed else loads
        row.compute(choose(is_given(stated), readable, unstated), basis)
        row.conclude()
        is_invalid = choose(is_given(stated), TRUE, constant(must_state))
        row.count(choose(is_invalid, row.fault, ZERO))
        row.publish(Name("basis"))

        crosses = negated(equals(loads, self._plan.basis)) if is_fixed else FALSE
        usable = Term(f"IF(ISNUMBER({factor.text}),{factor.text}>=1,FALSE)", bool(factor.value))
        refused = all_of([any_of([crosses, is_given(factor)]), negated(usable)])
        ratio = ("" if self._plan.basis == "factored" else "1/") + factor.text
        scale_row.put(NAME, scale_row.label)
        scale_row.put(TITLE, "Factor from the case's loads to that basis", "wrap")
        scale_row.put(FORMULA, "load_factor or its inverse, where the bases differ")
        scale = choose(crosses, Term(ratio, self._result.load_basis.scale), ONE)
        scale_row.compute(choose(refused, scale_row.own(FaultCode.INVALID), ZERO), scale)
        scale_row.conclude()
        scale_row.count()
        scale_row.publish(Name("load_scale"))

    def add(self, node: Input, row: CalculationRow) -> None:
        ledger, entry = self._ledger, self._block.entries.get(node.key or "")
        is_pinned = node.supplied == "pinned"
        given = FALSE if is_pinned else ledger.given[node.name]
        # A case that names an input and gives no value switches its default off.
        withheld = not is_pinned and self._result.case.texts.get(node.key or "") == ""
        formula = None if withheld else node.formula
        lacks, value = row.own(FaultCode.MISSING), NO_VALUE
        if formula:
            lacks, value = ledger.lacks(formula), ledger.formula(formula)
            row.show_formula(f"{node.supplied}: {row.printed(formula)}")
        if entry:
            bad = choose(self._is_allowed(node, entry), ZERO, row.own(FaultCode.INVALID))
            bad = choose(is_given(self._seen(entry.cell)), bad, ZERO)
            bad = row.sheet.keep(row.number, WAITS, bad)
            row.count(bad)
            own = first_of(
                (self._is_outdated(entry), row.own(FaultCode.STALE)),
                otherwise=ledger.lacks(Name("load_scale")) if node.load else ZERO,
            )
            lacks = first_of((bad, bad), (given, own), otherwise=lacks)
            value = choose(given, self._as_used(node, entry), value)
        row.compute(lacks, value)
        working = ledger.units.of(node.type.dimension)
        row.show_units(working)
        refusal = ZERO
        if formula and node.type.kind == "number":
            used = row.value.value
            within = self._within_bounds(node, row.value.text, used, working.scale)
            refusal = first_of((given, ZERO), (within, ZERO), otherwise=row.own(FaultCode.INVALID))
        row.conclude(refusal, choose(given, self._source(entry), constant(node.supplied)))
        row.publish(Name(node.name))
        self.defaulted[node.name] = all_of([negated(given), equals(row.fault, 0)])

    def _source(self, entry: InputCell | None) -> Term:
        if entry is None or entry.cell.value is None:
            return constant("given")
        if self._result.case.entries.get(entry.node.key or ""):
            return constant("given")
        label = constant("reworked" if is_reworked(self._result, entry.node.key) else "catalog")
        return choose(is_unchanged(self._seen(entry.cell)), label, constant("given"))

    def _is_outdated(self, entry: InputCell) -> Term:
        """A catalog's property no longer holds once a dimension is changed."""
        dimensions = self._outdated_by.get(entry.node.key or "", [])
        same = all_of(is_unchanged(self._cell(key)) for key in dimensions)
        return all_of([is_unchanged(self._seen(entry.cell)), negated(same)])

    def _as_used(self, node: Input, entry: InputCell) -> Term:
        cell, value = self._seen(entry.cell), self._ledger.engine_value(Name(node.name))
        if node.type.kind == "truth":
            return _among(cell, _YES, bool(value))
        if node.type.kind == "choice":
            return Term(f'{cell.text}&""', value)
        scale = self._ledger.cell(Name("load_scale")).value.text if node.load else ""
        return Term(
            "*".join(filter(None, [cell.text, self._ledger.factor(entry.unit), scale])), value
        )

    def _is_allowed(self, node: Input, entry: InputCell) -> Term:
        """What the case gave was allowed, or there would be no result to write."""
        cell = self._seen(entry.cell)
        if (node.type.kind, node.type.dimension) != entry.node.type[:2]:
            return FALSE
        if node.type.kind == "truth":
            return _among(cell, (*_YES, *_NO), True)
        if node.type.kind == "choice":
            words = (constant(word).text for word in sorted(node.type.words))
            return any_of(Term(f"EXACT({cell.text},{word})", True) for word in words)
        within = self._within_bounds(node, cell.text, cell.value, entry.unit.scale)
        return choose(Term(f"ISNUMBER({cell.text})", True), within, FALSE)

    def _within_bounds(self, node: Input, text: str, value: object, scale: float) -> Term:
        def test(relation: str, limit: float) -> Term:
            holds = isinstance(value, float) and RELATIONS[relation](value * scale, limit)
            return Term(compare_with(text, relation, limit / scale), holds)

        choices = [test("==", each) for each in node.choices if isinstance(each, float)]
        bounds = [test(bound.relation, bound.value) for bound in node.bounds]
        return all_of([*bounds, any_of(choices) if choices else TRUE])
