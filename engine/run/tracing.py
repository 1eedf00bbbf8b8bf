"""Making the trace of one evaluated case."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TypeVar
from weakref import WeakKeyDictionary

from clausewise.expr.tree import OPPOSITE, Apply, Compare, Expr, Literal, kept_with_node
from clausewise.expr.types import infer
from clausewise.link.plan import Check, Input, Limit, Node, Plan
from clausewise.load.case import Case
from clausewise.result.trace import (
    CheckLine,
    Fact,
    Governs,
    InputLine,
    LimitLine,
    StepLine,
    Trace,
    Working,
)
from clausewise.run.binding import Binding
from clausewise.run.reads import has_fork, is_fixed
from clausewise.run.sections import section_rule
from clausewise.run.verdict import Verdict
from clausewise.units.dimension import PLAIN
from clausewise.units.table import NO_UNIT, Unit, si_unit

Item = TypeVar("Item")


@lru_cache(maxsize=256)
def _outline(plan: Plan) -> list[tuple[str, Node, Working | None]]:
    """Each name in the order shown, with its working if that is the same in every case."""
    own_inputs = [name for name, node in plan.inputs.items() if not node.about.scope]
    outline = []
    for name in dict.fromkeys([*own_inputs, *plan.order]):
        node, working = plan.nodes[name], None
        if is_fixed(node) and not _extremes(formula := next(filter(None, node.formulas()))):
            working = Working(formula, (), ())
        outline.append((name, node, working))
    return outline


@kept_with_node
def _extremes(expr: Expr) -> list[Apply]:
    """The calls of `min` and `max`, outermost first."""
    own = [expr] if isinstance(expr, Apply) and expr.operator in ("min", "max") else []
    return own + [call for operand in expr.operands for call in _extremes(operand)]


def _distinct(items: Sequence[Item]) -> tuple[Item, ...]:
    """Trees are quick to tell apart and slow to hash, so a short list is not hashed."""
    if len(items) == 2:
        return (items[0],) if items[0] == items[1] else (items[0], items[1])
    return tuple(dict.fromkeys(items) if len(items) > 2 else items)


class Tracer:
    def __init__(self, verdict: Verdict, case: Case, binding: Binding) -> None:
        self.verdict = verdict
        self.case = case
        self.binding = binding
        self.evaluation = verdict.evaluation
        self.values = verdict.evaluation.values
        self.plan = verdict.plan

    def trace(self) -> Trace:
        """The trace, as yet without its remarks."""
        plan, verdict = self.plan, self.verdict
        limits = [plan.limits[name] for name in verdict.held]
        checks = [plan.checks[name] for name in verdict.ratios if verdict.utilization is not None]
        read = self._names_read()
        shown = (read | self.values.given).intersection(self.values)
        return Trace(
            lines=tuple(
                self._line(node, name in read, working)
                for name, node, working in _outline(plan)
                if name in shown
            ),
            limits=tuple(
                LimitLine(
                    limit,
                    verdict.held[limit.name],
                    self.facts(limit.require),
                    self.facts(limit.when),
                )
                for limit in limits
            ),
            checks=tuple(
                CheckLine(check, verdict.ratios[check.name], self._working(check.ratio, check.when))
                for check in checks
            ),
            remarks=(),
            values=self.values,
        )

    def _names_read(self) -> set[str]:
        verdict = self.verdict
        readers: list[Node | Limit | Check]
        if verdict.status == "out-of-scope":
            readers = [*verdict.broken("out-of-scope")]
            readers += [entry for entry, _ in verdict.caused("out-of-scope")]
            start = []
        else:
            # Also those that do not apply: a default may be the very reason why.
            limits = [each for each in self.plan.limits.values() if each.otherwise != "invalid"]
            readers = [*limits, *(self.plan.checks.values() if verdict.rated else ())]
            start = list(self.evaluation.program.eager)
        start += [name for reader in readers for name in self.evaluation.reads(reader)]
        return set(self.evaluation.closure_of_reads(start))

    def _line(self, node: Node, read: bool, working: Working | None) -> InputLine | StepLine:
        value = self.values[node.name]
        if isinstance(node, Input):
            if reading := self.binding.readings.get(node.name):
                return self._from_case(InputLine(node, value, "given", read, "", reading.unit))
            if node.formula and not working:
                working = self._working(node.formula)
            return InputLine(node, value, node.supplied, read, working=working)
        if working:
            return StepLine(node, value, node.branches[0], working)
        if node.equation:
            equation = Compare(("==",), node.equation[:2])
            return StepLine(node, value, None, self._working(equation, node.when))
        branch = self.evaluation.branch_taken(node)
        assert branch
        tests = [branch.when] if branch.when else [each.when for each in node.branches]
        return StepLine(node, value, branch, self._working(branch.expr, node.when, *tests))

    def _from_case(self, line: InputLine) -> InputLine:
        key, section = line.input.key or "", self.case.section
        if typed := self.case.entries.get(key):
            # A dimension counts as read through the properties that it changed.
            changed = False
            if section and section.outdated:
                changed = key in (section_rule(self.plan, "dimensions") or section.values)
            return line._replace(typed=typed, read=line.read or changed)
        assert section
        origin = {"table": "{}", "outline": "outline of {}", "changed outline": "changed {}"}
        return line._replace(
            source="catalog", origin=origin[section.origins[key]].format(section.name)
        )

    def _working(self, formula: Expr, *conditions: Expr | None) -> Working:
        facts: list[Fact] = []
        for condition in filter(None, conditions):
            facts += self.facts(condition)
        formula = self._resolved(formula, facts)
        governs = list(filter(None, map(self._governs, _extremes(formula))))
        return Working(formula, _distinct(facts), _distinct(governs))

    def _resolved(self, expr: Expr, facts: list[Fact]) -> Expr:
        """The formula without each `if` that is decided, whose reasons join the `facts`."""
        if not has_fork(expr):
            return expr
        read = self.evaluation.operands_read(expr)
        if isinstance(expr, Apply) and expr.operator == "if" and len(read) == 2:
            facts += self.facts(read[0])
            return self._resolved(read[1], facts)
        operands = [self._resolved(each, facts) for each in read]
        return expr.rebuilt((*operands, *expr.operands[len(read) :]))

    def _governs(self, call: Apply) -> Governs | None:
        value_of = self.evaluation.value_of
        if (value := value_of(call)) is None:
            return None
        return Governs(call, next(term for term in call.arguments if value_of(term) == value))

    def facts(self, condition: Expr | None) -> tuple[Fact, ...]:
        """The true statements that settle a condition, whichever way it went."""
        if condition is None or isinstance(condition, Literal):
            return ()
        holds = self.evaluation.value_of(condition)
        return () if holds is None else self._facts(condition, holds)

    def _facts(self, condition: Expr, holds: bool) -> tuple[Fact, ...]:
        value_of = self.evaluation.value_of
        if isinstance(condition, Compare) and len(condition.relations) == 1:
            (relation,), (left, right) = condition.relations, condition.terms
            relation = relation if holds else OPPOSITE[relation]
            unit = self._unit_of(condition)
            return (Fact(left, relation, right, value_of(left), value_of(right), unit),)
        if isinstance(condition, Literal):
            return ()
        if not isinstance(condition, Apply | Compare):
            return (Fact(condition, "==", Literal(holds), holds, holds, NO_UNIT),)
        parts: Sequence[Expr]
        if isinstance(condition, Compare):
            parts = condition.links()
        else:
            parts = self.evaluation.operands_read(condition)
            if condition.operator in ("not", "if"):
                return tuple(fact for part in parts for fact in self.facts(part))
        facts: tuple[Fact, ...] = ()
        for part in parts:
            if value_of(part) == holds:
                facts += self._facts(part, holds)
        return facts

    def _unit_of(self, comparison: Compare) -> Unit:
        units = _units_by_plan(comparison)
        if (unit := units.get(self.plan)) is None:
            unit = units[self.plan] = _unit_to_show(comparison, self.plan)
        return unit


@kept_with_node
def _units_by_plan(_comparison: Expr) -> WeakKeyDictionary[Plan, Unit]:
    """Plans may share a tree, and need not give its names the same types."""
    return WeakKeyDictionary()


def _unit_to_show(comparison: Compare, plan: Plan) -> Unit:
    for term in comparison.terms:
        if isinstance(term, Literal) and term.unit.text:
            return term.unit
        dimension = infer(term, plan.type_of).dimension
        if dimension and dimension != PLAIN:
            return si_unit(dimension)
    return NO_UNIT
