"""What a reader is told of a cause: its title, and its value and clause on each side."""

import re
from collections.abc import Collection, Iterator, Sequence

from clausewise.errors import listed
from clausewise.expr.tree import Apply, Expr, Name, Value
from clausewise.link.plan import BASIS, LOAD_SCALE, Node, Step
from clausewise.link.schedule import reachable
from clausewise.result.amended import amending_clauses, amending_files, as_amended
from clausewise.result.trace import cite
from clausewise.study.change import LOAD_BASIS, Part, in_running_text
from clausewise.study.explain.causes import Cause, CauseKind
from clausewise.study.explain.kinship import is_pinned
from clausewise.study.explain.pairing import Pair
from clausewise.study.explain.sides import Side
from clausewise.units.display import format_number

Sides = tuple[Side, Side]
# An equation's number, as against a section's: E3-2, or Eq. 6.49.
_NUMBERED = re.compile(r"\d-\d|^Eq")


def describe(cause: Cause, sides: Sides, shared: Sequence[Pair]) -> tuple[Part, str]:
    """The cause as a part with no effect yet, and the name of the quantity that shows it."""
    quantities = [pair for pair in cause.pairs if _is_quantity(pair, sides)]
    match cause.kind:
        case CauseKind.CHECKS:
            return _checks(cause, sides, shared), ""
        case CauseKind.BASIS:
            return _basis(sides), ""
        case CauseKind.LOADS | CauseKind.INPUTS:
            members = [_input(pair, sides) for pair in quantities]
            if any(pair.name in (BASIS, LOAD_SCALE) for pair in cause.pairs):
                members.append(_given_basis(sides))
            title = "Loads" if cause.kind is CauseKind.LOADS else "Inputs of the case"
            return Part(cause.name, title, 0.0, members=tuple(members)), ""
    shown = _most_telling(quantities, sides)
    return _quantity(shown, sides)._replace(name=cause.name), shown.name


def describe_together(members: Sequence[Part]) -> Part:
    titles = [members[0].title, *(in_running_text(member.title) for member in members[1:])]
    name = "+".join(member.name for member in members)
    return Part(name, f"{listed(titles)}, together", 0.0, members=tuple(members))


def _is_quantity(pair: Pair, sides: Sides) -> bool:
    return any(name in side.plan.nodes for side, name in zip(sides, pair.names, strict=True))


def _value(pair: Pair, sides: Sides, index: int) -> Value | None:
    name = pair.names[index]
    return sides[index].evaluation.values.get(name) if name else pair.neutral


def _most_telling(pairs: Sequence[Pair], sides: Sides) -> Pair:
    """Of the steps of a replaced `use`, the last that changes and that the verdict reads."""

    def rank(pair: Pair) -> tuple[bool, int, int]:
        named = [(side, name) for side, name in zip(sides, pair.names, strict=True) if name]
        return (
            _value(pair, sides, 0) != _value(pair, sides, 1),
            sum(name in side.read_by_governing for side, name in named),
            sum(len(reachable(side.plan.nodes, [name])) for side, name in named),
        )

    return pairs[0] if len(pairs) == 1 else max(pairs, key=rank)


def _quantity(pair: Pair, sides: Sides) -> Part:
    side, name = (sides[1], pair.names[1]) if pair.names[1] else (sides[0], pair.names[0])
    node = side.plan.nodes[name or ""]
    result = side.plan.results.get(pair.name)
    title = pair.title or (result.title if result else node.about.title)
    use = side.plan.uses.get(node.about.scope)
    if title and not pair.title and use and use.about.title:
        title = f"{use.about.title}: {in_running_text(title)}"
    old, new = (_clause(side, name) for side, name in zip(sides, pair.names, strict=True))
    before, after = _value(pair, sides, 0), _value(pair, sides, 1)
    part = Part(pair.name, title or pair.name, 0.0, old, new, before, after, node.unit)
    bases = [each.result.load_basis.basis for each in sides]
    if pair.name in side.plan.capacities and all(bases) and bases[0] != bases[1]:
        remark = f"The first value is for {bases[0]} loads, and the second for {bases[1]} loads."
        return part._replace(remark=remark)
    return part


def _input(pair: Pair, sides: Sides) -> Part:
    """An input as the cases give it, before any load factor."""
    part = _quantity(pair, sides)
    values: list[Value | None] = []
    for side, name, value in zip(sides, pair.names, (part.before, part.after), strict=True):
        reading = side.binding.readings.get(name or "")
        values.append(reading.value if reading else value)
    return Part(pair.name, pair.name, 0.0, before=values[0], after=values[1], unit=part.unit)


def _clause(side: Side, name: str | None) -> str:
    if name is None:
        return f"not applied in {_check_clause(side)}, the check that governs"
    node = side.plan.nodes[name]
    if is_pinned(node):
        return "pinned"
    if not isinstance(node, Step):
        return "as given" if side.is_from_case(name) else "by default"
    citation = _own_or_nearest_clause(side, node) or node.about.document or side.plan.source.short
    if name in side.plan.capacities and (equation := _equation_behind(side, node)):
        citation += f" with {equation}"
    amending = amending_files(side.plan)
    if not amending or node.about.file in amending:
        return citation
    # The parent's clause alone would not give this value.
    amendments = amending_clauses(side.plan, side.result.trace, name)
    return as_amended(citation, [each for each in amendments if each != citation])


def _own_or_nearest_clause(side: Side, step: Step) -> str:
    """A capacity that is only a stress times an area owes its value to the stress's clause."""
    branch = side.evaluation.branch_taken(step)
    clause = (branch and branch.clause) or step.about.clause
    citation = cite(step.about.document, clause)
    if citation != clause:
        return citation
    if branch and clause:
        for name in side.evaluation.reads_in(branch.expr):
            read = side.plan.nodes.get(name)
            if isinstance(read, Step) and read.unit.dimension.force and not read.equation:
                return _own_or_nearest_clause(side, read)
    return ""


def _equation_behind(side: Side, capacity: Step) -> str:
    """A capacity cites the clause of its factor. This is the equation that gave the strength.

    It is the first on the way back from the capacity that was chosen among several.
    """
    run, found = side.evaluation, ""
    step: Step | None = capacity
    while step and (branch := run.branch_taken(step)):
        clause = branch.clause or step.about.clause
        if step is not capacity and step.about.document == capacity.about.document:
            if len(step.branches) > 1 and _NUMBERED.search(clause):
                return clause
            found = found or (clause if _NUMBERED.search(clause) else "")
        reads = filter(None, (_unshared_step(side, name, ()) for name in run.reads_in(branch.expr)))
        strengths = {each.name: each for each in reads if each.unit.dimension.force == 1}
        # Of several, the one that a minimum took.
        taken = [name for name in strengths if run.values.get(name) == run.values.get(step.name)]
        names = taken or list(strengths)
        step = strengths[names[0]] if taken or len(names) == 1 else None
    return "" if _NUMBERED.search(capacity.about.clause) else found


def _check_clause(side: Side) -> str:
    about = side.governing.about
    if cite(about.document, about.clause) != about.clause:
        return cite(about.document, about.clause)
    return f"{about.document or side.plan.source.short}, {about.title or side.governing.name}"


def _checks(cause: Cause, sides: Sides, shared: Sequence[Pair]) -> Part:
    title = "Interaction equation" if all(map(_is_interaction, sides)) else "Governing check"
    held = []
    for index, side in enumerate(sides):
        names = {pair.names[index] for pair in shared}
        strengths = dict.fromkeys(_own_strengths(side, side.governing.ratio, names, set()))
        if strengths:
            held.append(f"{listed(strengths)} ({side.plan.source.short})")
    remark = f"This includes what is not compared by itself: {'; '.join(held)}." if held else ""
    old, new = map(_check_clause, sides)
    return Part(cause.name, title, 0.0, old, new, remark=remark)


def _is_interaction(side: Side) -> bool:
    """Whether the governing check is more than one value over another."""
    formula: Expr | None = side.governing.ratio
    while isinstance(formula, Name) and isinstance(step := side.plan.nodes[formula.name], Step):
        formula = _formula_taken(side, step)
    return isinstance(formula, Apply) and formula.operator != "/"


def _formula_taken(side: Side, node: Node) -> Expr | None:
    if not isinstance(node, Step):
        return node.formula
    branch = side.evaluation.branch_taken(node)
    return branch.expr if branch else None


def _own_strengths(
    side: Side, formula: Expr, shared: Collection[str | None], seen: set[str]
) -> Iterator[str]:
    """The strengths that a load is divided by in a formula, and that are no cause of their own."""
    run = side.evaluation
    if isinstance(formula, Name):
        node = side.plan.nodes.get(formula.name)
        if node and node.name not in shared and node.name not in seen:
            seen.add(node.name)
            if inner := _formula_taken(side, node):
                yield from _own_strengths(side, inner, shared, seen)
        return
    operands = run.operands_read(formula)
    if isinstance(formula, Apply) and formula.operator == "/":
        if not run.value_of(operands[0]):
            return
        for name in run.reads_in(operands[1]):
            step = _unshared_step(side, name, shared)
            if step and step.unit.dimension.force == 1:
                seen.update((name, step.name))
                yield in_running_text(step.about.title or step.name)
    for operand in operands:
        yield from _own_strengths(side, operand, shared, seen)


def _unshared_step(side: Side, name: str, shared: Collection[str | None]) -> Step | None:
    """The step that a name stands for, through any inputs of a `use` that hand it on."""
    while name not in shared and (node := side.plan.nodes.get(name)):
        if isinstance(node, Step):
            return node
        if not isinstance(node.formula, Name):
            break
        name = node.formula.name
    return None


def _basis(sides: Sides) -> Part:
    old, new = (side.result.load_basis for side in sides)
    if old.basis == new.basis:
        return Part(LOAD_BASIS, "Factor on the loads", 0.0, before=old.scale, after=new.scale)
    factor = format_number(max(old.scale / new.scale, new.scale / old.scale))
    remark = f"Factored loads are taken as {factor} times the service loads."
    if not any(side.takes_either_basis for side in sides):
        remark += " Read it with the capacities, which change between allowable and design values."
    return Part(LOAD_BASIS, "Load basis", 0.0, before=old.basis, after=new.basis, remark=remark)


def _given_basis(sides: Sides) -> Part:
    old, new = (side.result.load_basis.loads for side in sides)
    return Part(LOAD_BASIS, "Load basis", 0.0, before=old, after=new)
