"""Checking every dimension of a plan when it loads."""

from collections.abc import Mapping
from functools import partial
from itertools import permutations
from typing import NamedTuple, NoReturn

from clausewise.errors import Place, ProvisionError
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Apply, Compare, Expr, Literal, Name, walk
from clausewise.expr.types import NUMBER, TRUTH, Type, infer, mismatch_hint, number_in
from clausewise.link.builders import blamed_on
from clausewise.link.plan import ENGINE_TYPES, OLD_NAME, About, Check, Node, Plan, Step
from clausewise.link.tables import keyed
from clausewise.load import yamltree
from clausewise.units.dimension import PLAIN
from clausewise.units.table import NO_UNIT, Unit, read_unit, si_unit


class Declared(NamedTuple):
    """What the files say of a step: its `data`, its unit as a member kind's result, the units of
    all its definitions, and the name that it is a `base.` version of."""

    data: yamltree.Mapping
    result_unit: Unit | None
    units: tuple[Unit, ...]
    stands_for: str


class TypeChecker:
    def __init__(
        self, plan: Plan, declared: Mapping[str, Declared], places: Mapping[int, Place]
    ) -> None:
        self.plan = plan
        self.declared = declared
        self.places = places
        self.nodes = dict(plan.nodes)
        self._inferred: dict[int, tuple[Expr, Type]] = {}

    def run(self) -> dict[str, Node]:
        """The plan's nodes, with the type and unit of each step filled in."""
        for name in self.plan.order:
            node = self.nodes[name]
            if isinstance(node, Step):
                self.nodes[name] = self._typed(node)
            elif node.formula:
                with blamed_on(node.about.place, name):
                    _refuse_bare(node.formula, node.unit)
                self._expect(
                    node.type, node.formula, name, node.about, f"its {_ROLE[node.supplied]}"
                )
        for node in self.nodes.values():
            if isinstance(node, Step) and node.equation:
                sides = Compare(("==",), node.equation[:2])
                with blamed_on(self.declared[node.name].data["solve"].place, node.name):
                    if infer(sides.terms[0], self._type_of).kind != "number":
                        raise ProvisionError("an equation is between two numbers.")
                    infer(sides, self._type_of)
        for limit in self.plan.limits.values():
            self._conditions(limit.name, limit.about, limit.when, limit.require)
        for check in self.plan.checks.values():
            self._check(check)
        for use in self.plan.uses.values():
            self._conditions(use.name, use.about, use.when)
        for note in self.plan.notes:
            self._conditions("a note", note.about, note.when)
        return self.nodes

    def _type_of(self, name: str) -> Type:
        return ENGINE_TYPES.get(name) or self.nodes[name].type

    def _infer(self, expr: Expr, name: str, about: About) -> Type:
        if id(expr) not in self._inferred:
            with blamed_on(self.places.get(id(expr), about.place), name):
                self._inferred[id(expr)] = expr, infer(expr, self._type_of)
                self._refuse_bare_comparisons(expr)
        return self._inferred[id(expr)][1]

    def _refuse_bare_comparisons(self, expr: Expr) -> None:
        for terms in (node.terms for node in walk(expr) if isinstance(node, Compare)):
            for name, other in permutations(terms, 2):
                if isinstance(name, Name) and not name.unit and name.name in self.nodes:
                    _refuse_bare(other, self.nodes[name.name].unit)

    def _fail(self, expr: Expr, name: str, about: About, reason: str) -> NoReturn:
        raise ProvisionError(f"{name}: {reason}", self.places.get(id(expr), about.place))

    def _expect(self, wanted: Type, expr: Expr, name: str, about: About, role: str) -> None:
        found = self._infer(expr, name, about)
        if not wanted.accepts(found):
            reason = f"{role} is {found.describe()}, but {wanted.describe()} is needed."
            self._fail(expr, name, about, reason + mismatch_hint(expr, found, wanted))

    def _conditions(self, name: str, about: About, *conditions: Expr | None) -> None:
        for condition in filter(None, conditions):
            self._expect(TRUTH, condition, name, about, "the condition")

    def _check(self, check: Check) -> None:
        self._conditions(check.name, check.about, check.when)
        if check.demand and check.capacity:
            capacity = self._infer(check.capacity, check.name, check.about)
            if capacity.kind != "number":
                self._fail(check.capacity, check.name, check.about, "a capacity is a number.")
            demand = self._infer(check.demand, check.name, check.about)
            if not capacity.joined(demand):
                reason = f"the demand is {demand.describe()}, the capacity {capacity.describe()}."
                self._fail(check.demand, check.name, check.about, reason)
        else:
            self._expect(NUMBER, check.ratio, check.name, check.about, "the ratio")

    def _typed(self, step: Step) -> Step:
        declared = self.declared[step.name]
        self._conditions(step.name, step.about, step.when)
        values = [each.expr for each in step.branches] or [*(step.equation or ())][2:]
        if len(step.branches) > 1 and ("unit" in declared.data or declared.result_unit):
            # Where the cases disagree, the unit says which of them is at fault.
            for expr in values:
                self._require_unit(step, step.unit, expr)
        found = self._common_type(step, values)
        if step.form == "table":
            step = keyed(step, declared.data["table"], partial(self._table_key, step))
        self._conditions(step.name, step.about, *(branch.when for branch in step.branches))
        if step.equation and found.kind != "number":
            self._fail(values[0], step.name, step.about, "'between' takes two numbers.")
        unit = step.unit
        if step.form == OLD_NAME and isinstance(values[0], Name) and values[0].name in self.nodes:
            return step._replace(type=found, unit=self.nodes[values[0].name].unit)
        if not (step.empirical or "unit" in declared.data or declared.result_unit):
            if found.kind != "number":
                return step._replace(type=found)
            alike = [each for each in declared.units if each.text and _type(each).accepts(found)]
            unit = alike[-1] if alike else _default_unit(found)
        for expr in values:
            self._require_unit(step, unit, expr)
        if declared.result_unit and declared.result_unit.dimension != unit.dimension:
            reason = f"its member kind reports it as {_type(declared.result_unit).describe()}."
            self._fail(values[0], step.name, step.about, reason)
        return step._replace(type=_type(unit), unit=unit)

    def _common_type(self, step: Step, values: list[Expr]) -> Type:
        common = self._infer(values[0], step.name, step.about)
        for expr in values[1:]:
            found = self._infer(expr, step.name, step.about)
            joined = common.joined(found)
            if joined is None:
                reason = f"this is {found.describe()}, but the one before is {common.describe()}."
                self._fail(expr, step.name, step.about, reason)
            common = joined
        return common

    def _require_unit(self, step: Step, unit: Unit, expr: Expr) -> None:
        found = self._infer(expr, step.name, step.about)
        with blamed_on(step.about.place, step.name):
            _refuse_bare(expr, NO_UNIT if step.empirical else unit)
        if step.empirical and not NUMBER.accepts(found):
            reason = (
                f"an empirical formula gives a plain number, but this is {found.describe()}. "
                "List every name that has a dimension under 'empirical'."
            )
        elif not step.empirical and not _type(unit).accepts(found):
            reason = (
                f"the formula gives {found.describe()}, but the step is {_type(unit).describe()}"
                + (f" (unit {unit.text})." if unit.text else ".")
                + mismatch_hint(expr, found, _type(unit))
            )
        else:
            return
        self._fail(expr, step.name, step.about, reason)

    def _table_key(self, step: Step, by: Name) -> Node:
        """What a table's keys are values of. `basis` has no node, so it gets a stand-in."""
        self._infer(by, step.name, step.about)
        return self.nodes.get(by.name) or step._replace(type=self._type_of(by.name), unit=NO_UNIT)


_ROLE = {"default": "default", "passed": "value in 'with'"}


def _refuse_bare(expr: Expr, unit: Unit) -> None:
    """Degrees and percent have no dimension to catch a bare 30, which would be 30 radians."""
    if isinstance(expr, Apply) and expr.operator == "neg":
        expr = expr.arguments[0]
    is_bare = isinstance(expr, Literal) and expr.value and not (expr.unit.text or expr.label)
    if is_bare and unit.dimension == PLAIN and unit.scale != 1:
        number = format_expression(expr)
        raise ProvisionError(f"a bare {number} is not in {unit.text}. Write {number}[{unit.text}].")


def _type(unit: Unit) -> Type:
    return number_in(unit.dimension)


def _default_unit(found: Type) -> Unit:
    if found.dimension and found.is_temperature:
        return read_unit(found.dimension.spell())
    return si_unit(found.dimension) if found.dimension and found.dimension != PLAIN else NO_UNIT
