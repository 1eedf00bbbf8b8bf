"""The split that a record without a `split` key holds. It is kept only so that those verify.

The first provision is run again and again, each time with one more of the second's values pinned
in it. Each part is the change from one run to the next, and the remainder is what is left. Saved
records depend on every number and clause here, so nothing in it may be improved.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from clausewise.errors import ProvisionError, listed
from clausewise.expr.tree import Literal, Value
from clausewise.link.pins import with_formulas
from clausewise.link.plan import BASIS, Input, Node, Plan, Step, reads_of
from clausewise.link.schedule import reachable
from clausewise.result.result import Result
from clausewise.result.trace import LoadBasis, cite
from clausewise.run.binding import Binding, bind
from clausewise.run.single import judge
from clausewise.run.verdict import Verdict
from clausewise.study.change import LOAD_BASIS, REMAINDER, Change, Part
from clausewise.study.explain.kinship import are_related, is_pinned, replaced_use
from clausewise.units.display import format_number
from clausewise.units.table import NO_UNIT, si_unit

_METHOD = (
    "The later provision's {} are pinned in the first, one more at a time, in the order listed. "
    "Each part is the change that this makes, so its old value already holds the parts before it, "
    "and the remainder is what is left. Another order would split the same total differently."
)


class _Run(NamedTuple):
    """A provision on the case, ready to be run again."""

    plan: Plan
    binding: Binding
    basis: LoadBasis
    waived: list[str]

    def run(self, pins: Mapping[str, Value] | None = None) -> Verdict:
        plan, binding = self.plan, self.binding
        if pins:
            units = {name: si_unit(plan.nodes[name].unit.dimension) for name in pins}
            plan = with_formulas(plan, {name: Literal(pins[name], units[name]) for name in pins})
            readings = {name: each for name, each in binding.readings.items() if name not in pins}
            binding = binding._replace(readings=readings, blank=binding.blank.difference(pins))
        return judge(plan, binding, self.basis, self.waived)

    @property
    def takes_either_basis(self) -> bool:
        return self.plan.basis == "either" or BASIS in dict(self.plan.pins)


class _Move(NamedTuple):
    """One step of the way. With `strength_factor`, it scales the strengths pinned so far."""

    part: Part
    pins: Mapping[str, Value] = {}
    basis: LoadBasis | None = None
    strength_factor: float = 1.0


class _Walk:
    """The first provision, as it is changed into the second."""

    def __init__(self, side: _Run) -> None:
        self.side = side
        self.pins: dict[str, Value] = {}
        self.verdict = side.run()
        self.parts: list[Part] = []
        self.put_off: dict[str, None] = {}

    def take_all(self, moves: list[_Move]) -> None:
        """In order, but a move that leaves no utilization waits until it does."""
        waiting = list(moves)
        while taken := next((move for move in waiting if self._take(move)), None):
            waiting.remove(taken)

    def _take(self, move: _Move) -> bool:
        side = self.side._replace(basis=move.basis or self.side.basis)
        pins = {name: self._scaled(name, move.strength_factor) for name in self.pins}
        pins |= move.pins
        try:
            verdict = side.run(pins)
        except ProvisionError:  # the pin leaves a `solve` with nothing to solve for
            verdict = None
        if verdict is None or verdict.utilization is None:
            self.put_off[move.part.name] = None
            return False
        delta = verdict.utilization - (self.verdict.utilization or 0.0)
        before = self.verdict.evaluation.values.get(move.part.name, move.part.before)
        self.parts.append(move.part._replace(delta=delta, before=before))
        self.side, self.pins, self.verdict = side, pins, verdict
        return True

    def _scaled(self, name: str, factor: float) -> Value:
        value = self.pins[name]
        scales = _is_strength(name, self.side.plan)
        return value * factor if scales and isinstance(value, float) else value


def _is_strength(name: str, plan: Plan) -> bool:
    return name in plan.results and plan.results[name].is_strength


def earlier_changes(results: Sequence[Result]) -> list[dict[str, Any]]:
    """A record's `changes`: each later provision against the first."""
    first, *later = results
    own, *others = bind([result.plan for result in results], first.case)
    records = []
    for result, binding in zip(later, others, strict=True):
        change = _explain(first, result, (own, binding))
        what = "replaced steps" if change.related else "results"
        records.append(
            change.to_dict() | {"method": _METHOD.format(what) if change.parts else None}
        )
    return records


def _explain(first: Result, second: Result, bindings: tuple[Binding, Binding]) -> Change:
    if first.utilization is None or second.utilization is None:
        return Change(first, second)
    start, end = (
        _Run(result.plan, binding, result.load_basis, result.case.waived)
        for result, binding in zip((first, second), bindings, strict=True)
    )
    related = are_related(start.plan, end.plan)
    walk, goal = _Walk(start), end.run()
    origin, basis = walk.verdict, _basis_part(start.basis, end.basis)
    groups = _replaced_steps(start.plan, end.plan) if related else _results(start.plan, end.plan)
    before: list[_Move] = []
    after: list[_Move] = []
    last: list[Part] = []
    if start.basis.basis != end.basis.basis:
        if related or start.takes_either_basis:
            before = [_Move(basis, basis=end.basis)]
        elif end.takes_either_basis:
            alike = end._replace(basis=start.basis).run()
            if alike.utilization is not None:
                goal, last = alike, [basis._replace(delta=second.utilization - alike.utilization)]
        if not before and not last:
            if any(_is_strength(name, start.plan) for name in groups):
                after = [_Move(basis, strength_factor=start.basis.scale / end.basis.scale)]
            else:
                before = [_Move(basis, basis=end.basis)]
    walk.take_all([*before, *_moves(groups, origin, goal)])
    walk.take_all(after)
    named = [*walk.parts, *last]
    rest = math.fsum([second.utilization, -first.utilization, *(-part.delta for part in named)])
    remainder = Part(REMAINDER, "How the checks combine them", rest, _rule(origin), _rule(goal))
    return Change(first, second, (*named, remainder), related, tuple(_notes(walk)))


def _replaced_steps(first: Plan, second: Plan) -> dict[str, list[str]]:
    """Each step or input that differs, with the names through which `first` feels it.

    A replaced `use` is felt through those of its steps that are read from outside it.
    """
    found: dict[str, list[str]] = {}
    for name in first.order:
        if "base" in name.split(".") or _is_hidden(name, first) != _is_hidden(name, second):
            continue
        if use := replaced_use(name, first, second):
            if use not in found:
                found[use] = _read_from_outside(first, use)
        elif name in second.nodes and _differs(first.nodes[name], second.nodes[name]):
            found[name] = [name]
    return found


def _is_hidden(name: str, plan: Plan) -> bool:
    return f"inherited.{name}" in plan.nodes or f"member.{name}" in plan.nodes


def _differs(first: Node, second: Node) -> bool:
    if first.about.place == second.about.place and not (is_pinned(first) or is_pinned(second)):
        return False
    return [*first.formulas()] != [*second.formulas()]


def _read_from_outside(plan: Plan, use: str) -> list[str]:
    entries = [*plan.nodes.values(), *plan.limits.values(), *plan.checks.values()]
    outside = (entry for entry in entries if not entry.name.startswith(use + "."))
    read = (name for entry in outside for name in reads_of(entry))
    return sorted({name for name in read if name.startswith(use + ".")})


def _results(first: Plan, second: Plan) -> dict[str, list[str]]:
    """The pinned inputs, and the member kind's results."""
    inputs = [name for name, node in first.inputs.items() if node.key and name in second.inputs]
    pinned = [n for n in inputs if is_pinned(first.nodes[n]) or is_pinned(second.nodes[n])]
    shared = [name for name in first.results if name in second.results and name in first.nodes]
    return {name: [name] for name in (*pinned, *shared)}


def _moves(groups: Mapping[str, list[str]], origin: Verdict, goal: Verdict) -> Iterator[_Move]:
    """Each after those that it reads, so that a cause is counted before its effects."""

    def depth(group: str) -> int:
        read = {name for v in (origin, goal) for name in reachable(v.plan.nodes, groups[group])}
        return sum(not read.isdisjoint(names) for names in groups.values())

    values = goal.evaluation.values
    for group in sorted(groups, key=lambda group: (depth(group), group)):
        pins = {name: values[name] for name in groups[group] if _fits(name, origin.plan, goal)}
        if pins:
            yield _Move(_describe(group, origin, goal), pins)


def _fits(name: str, plan: Plan, goal: Verdict) -> bool:
    if name not in goal.evaluation.values:
        return False
    own, other = plan.nodes[name], goal.plan.nodes[name]
    return own.type.kind == other.type.kind and own.unit.dimension == other.unit.dimension


def _describe(name: str, origin: Verdict, goal: Verdict) -> Part:
    node = goal.plan.nodes.get(name)
    about = (node or goal.plan.uses[name]).about
    result = goal.plan.results.get(name)
    return Part(
        name,
        result.title if result else about.title or name,
        0.0,
        _clause(name, origin),
        _clause(name, goal),
        after=goal.evaluation.values.get(name),
        unit=node.unit if node else NO_UNIT,
    )


def _clause(name: str, verdict: Verdict) -> str:
    entry = verdict.plan.nodes.get(name) or verdict.plan.uses[name]
    if isinstance(entry, Input | Step) and is_pinned(entry):
        return "pinned"
    branch = verdict.evaluation.branch_taken(entry) if isinstance(entry, Step) else None
    clause = (branch and branch.clause) or entry.about.clause
    if clause == "Statics" and isinstance(entry, Step):
        # A capacity that is only a stress times an area owes its value to the stress's clause.
        read = [each for each in verdict.evaluation.reads(entry) if each in verdict.plan.steps]
        cited = (_clause(each, verdict) for each in read if each != name and not entry.equation)
        return next((each for each in cited if each not in ("", "Geometry", clause)), clause)
    return cite(entry.about.document, clause)


def _rule(verdict: Verdict) -> str:
    about = verdict.plan.checks[verdict.governing or ""].about
    return cite(about.document, about.clause) or about.title


def _basis_part(start: LoadBasis, end: LoadBasis) -> Part:
    factor = format_number(max(start.scale / end.scale, end.scale / start.scale))
    title = f"Load basis, with a load factor of {factor}"
    return Part(LOAD_BASIS, title, 0.0, before=start.basis, after=end.basis)


def _notes(walk: _Walk) -> Iterator[str]:
    taken, label = [part.name for part in walk.parts], walk.side.plan.label
    if late := [name for name in walk.put_off if name in taken]:
        yield f"Taken out of turn, since {label} gave no utilization sooner: {listed(late)}."
    if left := [name for name in walk.put_off if name not in taken]:
        yield (
            f"{label} gives no utilization with the other's {listed(left)}, so that effect "
            "is not split off. It lies in the other parts and the remainder."
        )
