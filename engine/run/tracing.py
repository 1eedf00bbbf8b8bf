"""Making the trace of one evaluated case."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TypeVar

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
    """Trees are slow to hash, and most lists here are too short to need it."""
    return tuple(dict.fromkeys(items) if len(items) > 1 else items)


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
        facts = [fact for condition in conditions for fact in self.facts(condition)]

        def resolved(expr: Expr) -> Expr:
            if not has_fork(expr):
                return expr
            read = self.evaluation.operands_read(expr)
            if isinstance(expr, Apply) and expr.operator == "if" and len(read) == 2:
                facts.extend(self.facts(read[0]))
                return resolved(read[1])
            return expr.rebuilt((*map(resolved, read), *expr.operands[len(read) :]))

        formula = resolved(formula)
        governs = [each for call in _extremes(formula) if (each := self._governs(call))]
        return Working(formula, _distinct(facts), _distinct(governs))

    def _governs(self, call: Apply) -> Governs | None:
        value_of = self.evaluation.value_of
        if (value := value_of(call)) is None:
            return None
        return Governs(call, next(term for term in call.arguments if value_of(term) == value))

    def facts(self, condition: Expr | None) -> tuple[Fact, ...]:
        """The true statements that settle a condition, whichever way it went."""
        holds = self.evaluation.value_of(condition) if condition else None
        if condition is None or holds is None or isinstance(condition, Literal):
            return ()
        if parts := self._deciding_parts(condition, holds):
            return tuple(fact for part in parts for fact in self.facts(part))
        if not isinstance(condition, Compare):
            return (Fact(condition, "==", Literal(holds), holds, holds, NO_UNIT),)
        (relation,), (left, right) = condition.relations, condition.terms
        values = self.evaluation.value_of(left), self.evaluation.value_of(right)
        relation = relation if holds else OPPOSITE[relation]
        return (Fact(left, relation, right, *values, self._unit_of(condition)),)

    def _deciding_parts(self, condition: Expr, holds: bool) -> list[Expr]:
        parts: list[Expr] = []
        if isinstance(condition, Apply):
            parts += self.evaluation.operands_read(condition)
            if condition.operator in ("not", "if"):
                return parts
        elif isinstance(condition, Compare) and len(condition.relations) > 1:
            parts += condition.links()
        return [part for part in parts if self.evaluation.value_of(part) == holds]

    def _unit_of(self, comparison: Compare) -> Unit:
        for term in comparison.terms:
            if isinstance(term, Literal) and term.unit.text:
                return term.unit
            dimension = infer(term, self.plan.type_of).dimension
            if dimension and dimension != PLAIN:
                return si_unit(dimension)
        return NO_UNIT
