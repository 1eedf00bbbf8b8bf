"""Small changes to a plan's formulas, each like a slip of the pen."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar, cast

from clausewise.authoring.written import as_written, written_branches
from clausewise.errors import Place, ProvisionError
from clausewise.expr.tree import Apply, Compare, Expr, Literal
from clausewise.expr.types import NUMBER, Type, infer
from clausewise.link.builders import passed_inputs
from clausewise.link.origins import Entry, Origin, data_of, origin_of
from clausewise.link.plan import OLD_NAME, Check, Equation, Input, Limit, Plan, Step
from clausewise.link.tables import tests_of

CONSTANT_FACTOR = 1.01

_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
_EDGE_MOVED = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_OTHER_EXTREME = {"min": "max", "max": "min"}

Part = TypeVar("Part", bound=Input | Step | Limit | Check)


class WrittenFormula(NamedTuple):
    """One formula of a file. `slot` tells it from the others of its definition."""

    owner: Entry
    slot: str
    expr: Expr
    place: Place
    type: Type | None = None


class Mutation(NamedTuple):
    """One change to a file, the same in every plan and every `use` that the file is part of."""

    origin: Origin
    slot: str
    number: int


class FormulaChange(NamedTuple):
    """A mutation within one plan: `formula` becomes `expr`."""

    formula: WrittenFormula
    expr: Expr
    what: str

    @property
    def texts(self) -> tuple[str, str]:
        owner = self.formula.owner
        return as_written(self.formula.expr, owner), as_written(self.expr, owner)


def changes_of(plan: Plan) -> dict[Mutation, list[FormulaChange]]:
    """Every change that would still load: one that upsets a dimension needs no example."""
    found: dict[Mutation, list[FormulaChange]] = {}
    for formula in _formulas(plan):
        wanted = formula.type or infer(formula.expr, plan.type_of)
        # A limit decides the verdict of a member that is exactly on it.
        variants = _variants(formula.expr, move_edges=formula.slot == "require")
        for number, (expr, what) in enumerate(variants):
            try:
                loads = wanted.accepts(infer(expr, plan.type_of))
            except ProvisionError:
                continue
            if loads:
                mutation = Mutation(origin_of(formula.owner), formula.slot, number)
                found.setdefault(mutation, []).append(FormulaChange(formula, expr, what))
    return found


def _variants(expr: Expr, move_edges: bool) -> Iterator[tuple[Expr, str]]:
    if isinstance(expr, Literal) and isinstance(expr.value, float) and not expr.label:
        value = float(f"{expr.value * CONSTANT_FACTOR or 1:.12g}")
        yield Literal(value, expr.unit), f"{expr.value:.12g} to {value:.12g}"
    elif isinstance(expr, Apply) and (other := _OTHER_EXTREME.get(expr.operator)):
        yield Apply(other, expr.arguments), f"{expr.operator} to {other}"
    elif isinstance(expr, Compare):
        for index, old in enumerate(expr.relations):
            for new in filter(None, [_REVERSED[old], move_edges and _EDGE_MOVED.get(old)]):
                relations = (*expr.relations[:index], str(new), *expr.relations[index + 1 :])
                yield Compare(relations, expr.terms), f"{old} to {new}"
    operands = expr.operands
    for index, operand in enumerate(operands):
        for changed, what in _variants(operand, move_edges):
            yield expr.rebuilt((*operands[:index], changed, *operands[index + 1 :])), what


def _formulas(plan: Plan) -> Iterator[WrittenFormula]:
    def keyed(owner: Entry, **exprs: Expr | None) -> Iterator[WrittenFormula]:
        data = data_of(plan, owner)
        for key, expr in exprs.items():
            if expr and data:
                yield WrittenFormula(owner, key, expr, data.place_of(key))

    for name in plan.order:
        node = plan.nodes[name]
        if isinstance(node, Step):
            yield from keyed(node, when=node.when)
            yield from () if node.pinned else _step_formulas(plan, node)
        elif node.formula and node.supplied == "passed":
            use, key = plan.uses[node.about.scope], origin_of(node).key
            place = passed_inputs(data_of(plan, use)).place_of(key)
            yield WrittenFormula(use, f"with {key}", node.formula, place, node.type)
        elif node.supplied == "default" and "default" in data_of(plan, node):
            yield from (each._replace(type=node.type) for each in keyed(node, default=node.formula))
    for use in plan.uses.values():
        yield from keyed(use, when=use.when)
    for limit in plan.limits.values():
        if "require" in data_of(plan, limit):  # that of `no_capacity` has no formula in the file
            yield from keyed(limit, when=limit.when, require=limit.require)
    for check in plan.checks.values():
        ratio = None if check.demand else check.ratio
        when = check.when if "when" in data_of(plan, check) or not check.about.scope else None
        yield from keyed(
            check, when=when, demand=check.demand, capacity=check.capacity, ratio=ratio
        )


def _step_formulas(plan: Plan, step: Step) -> Iterator[WrittenFormula]:
    data, gives = data_of(plan, step), NUMBER if step.empirical else step.type
    if not data or step.form == OLD_NAME:  # an old name, or a step that follows one
        return
    if step.equation:
        # The bracket only says where to look, so a small change to it is no misprint of the rule.
        for slot, side in zip(("left", "right"), step.equation, strict=False):
            yield WrittenFormula(step, slot, side, data.place_of("solve"))
    elif step.form == "table":
        keys: dict[int, Expr] = {}
        for index in written_branches(step):
            row, place = step.branches[index], data["table"].place_of("rows")
            yield WrittenFormula(step, f"row {index}", row.expr, place, gives)
            for test in tests_of(row) if step.spans else ():
                keys.setdefault(id(test.operands[1]), test.operands[1])
        for number, key in enumerate(keys.values()):
            yield WrittenFormula(step, f"key {number}", key, data["table"].place_of("rows"))
    else:
        written = data.get("cases", [data])
        for index, (branch, lines) in enumerate(zip(step.branches, written, strict=True)):
            if branch.when:
                yield WrittenFormula(step, f"when {index}", branch.when, lines.place_of("when"))
            yield WrittenFormula(step, f"expr {index}", branch.expr, lines.place_of("expr"), gives)


def mutated(plan: Plan, changes: list[FormulaChange]) -> Plan:
    """Formulas are matched by identity, which also finds a `use`'s `when` in the steps it gates."""
    new = {id(change.formula.expr): change.expr for change in changes}
    owners = {change.formula.owner.name for change in changes}

    def swap(expr: Expr) -> Expr:
        if id(expr) in new:
            return new[id(expr)]
        return expr.rebuilt(tuple(map(swap, expr.operands))) if expr.operands else expr

    def changed(part: Part) -> Part:
        if not any(f"{part.name}.".startswith(f"{owner}.") for owner in owners):
            return part
        fields: dict[str, Any] = {
            field: swap(value) for field, value in part._asdict().items() if isinstance(value, Expr)
        }
        if isinstance(part, Step):
            fields["equation"] = part.equation and Equation(*map(swap, part.equation))
            fields["branches"] = tuple(
                each._replace(when=each.when and swap(each.when), expr=swap(each.expr))
                for each in part.branches
            )
        return cast(Part, part._replace(**fields))

    return replace(
        plan,
        nodes={name: changed(node) for name, node in plan.nodes.items()},
        limits={name: changed(limit) for name, limit in plan.limits.items()},
        checks={name: changed(check) for name, check in plan.checks.items()},
    )
