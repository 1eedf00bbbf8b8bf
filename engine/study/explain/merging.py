"""Two sides as one plan, in which a switch for each cause chooses whose formula is used.

A quantity that the sides share has one name there. Where their formulas for it differ, it reads
`NAME#1` or `NAME#2`, as its switch says. Any other name is kept apart, as `NAME@1` or `NAME@2`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from clausewise.errors import ProvisionError
from clausewise.expr.tree import Apply, Expr, Given, Name, both, rewrite
from clausewise.link.plan import Branch, Check, Equation, Input, Limit, Node, Plan, Step, reads_of
from clausewise.link.schedule import reachable, scheduled
from clausewise.study.explain.causes import Cause, CauseKind, causes_of
from clausewise.study.explain.pairing import Pair, pairs_of
from clausewise.study.explain.sides import Side, constant, given_name

# Whether any formula of each side is in a mix. Its limits apply only then.
IN_USE = ("in use#1", "in use#2")


def switch_name(index: int) -> str:
    """True where the cause of this index follows the second side."""
    return f"switch#{index}"


class Merged(NamedTuple):
    """`pairs` are all the quantities that the sides share, whether they differ or not."""

    plan: Plan
    causes: list[Cause]
    pairs: list[Pair]


def merge(sides: tuple[Side, Side], related: bool) -> Merged:
    pairs = pairs_of(*sides, related)
    while True:
        first, second = (_Renamed(side, index, pairs) for index, side in enumerate(sides))
        unlike = {pair.name for pair in pairs if not _same(first.shared[pair], second.shared[pair])}
        differing = [pair for pair in pairs if {pair.name, given_name(pair.name)} & unlike]
        causes = causes_of(sides, differing, checks_differ=first.rules != second.rules)
        plan = _merged_plan(first, second, causes)
        try:
            return Merged(scheduled(plan), causes, pairs)
        except ProvisionError:
            # One side finds X from Y, and the other Y from X. Only one of them can be shared.
            circular = min(pair.name for pair in differing if _reads_itself(plan, pair.name))
            pairs = [pair for pair in pairs if pair.name not in (circular, given_name(circular))]


def _reads_itself(plan: Plan, name: str) -> bool:
    return name in reachable(plan.nodes, reads_of(plan.nodes[name]))


def _same(old: Node, new: Node) -> bool:
    if isinstance(old, Step) and isinstance(new, Step) and old.scale != new.scale:
        return False
    return [*old.formulas()] == [*new.formulas()]


class _Renamed:
    """One side's entries under the merged plan's names."""

    def __init__(self, side: Side, index: int, pairs: Sequence[Pair]) -> None:
        self.plan = side.plan
        self._suffix = f"@{index + 1}"
        self._names = {pair.names[index]: pair.name for pair in pairs}
        self.own = [self._node(node) for node in side.nodes.values() if not self.shares(node.name)]
        self.shared: dict[Pair, Node] = {}
        for pair in pairs:
            if name := pair.names[index]:
                self.shared[pair] = self._node(side.nodes[name])
            else:
                self.shared[pair] = constant(pair.name, side.governing.about, pair.neutral or 0.0)
        self.checks = [self._check(check) for check in side.plan.checks.values()]
        limits = side.plan.limits.values()
        self.limits = [self._limit(limit) for limit in limits if limit.otherwise != "caution"]
        rules: list[Check | Limit] = [*self.checks, *self.limits]
        self.rules = {tuple(rule.formulas()) for rule in rules}

    def shares(self, name: str) -> bool:
        return name in self._names

    def name(self, name: str) -> str:
        return self._names.get(name) or name + self._suffix

    def _term(self, term: Expr) -> Expr:
        if isinstance(term, Given):
            return Name(self.name(given_name(term.name)))
        return Name(self.name(term.name), term.unit) if isinstance(term, Name) else term

    def _formula(self, formula: Expr) -> Expr:
        return rewrite(formula, self._term)

    def _optional(self, formula: Expr | None) -> Expr | None:
        return formula and self._formula(formula)

    def _node(self, node: Node) -> Node:
        name, about = self.name(node.name), node.about._replace(scope="")
        if isinstance(node, Input):
            return node._replace(name=name, about=about, formula=self._optional(node.formula))
        return node._replace(
            name=name,
            about=about,
            eager=False,
            gate=None,
            when=self._optional(node.condition),
            branches=tuple(
                Branch(self._optional(branch.when), self._formula(branch.expr))
                for branch in node.branches
            ),
            equation=node.equation and Equation(*map(self._formula, node.equation)),
        )

    def _check(self, check: Check) -> Check:
        when, ratio = self._optional(check.condition), self._formula(check.ratio)
        capacity = self._optional(check.capacity)
        return Check(check.name + self._suffix, check.about, when, ratio, capacity=capacity)

    def _limit(self, limit: Limit) -> Limit:
        return limit._replace(
            name=limit.name + self._suffix,
            gate=None,
            when=self._optional(limit.condition),
            require=self._formula(limit.require),
        )


def _merged_plan(first: _Renamed, second: _Renamed, causes: Sequence[Cause]) -> Plan:
    nodes = {node.name: node for node in (*first.own, *second.own, *first.shared.values())}
    checks, limits = first.checks, first.limits
    for index, cause in enumerate(causes):
        switch = Name(switch_name(index))
        for pair in cause.pairs:
            nodes |= _switched(first.shared[pair], second.shared[pair], switch)
        if cause.kind is CauseKind.CHECKS:
            checks = [
                check._replace(when=both(chosen, check.when))
                for side, chosen in zip((first, second), _choices(switch), strict=True)
                for check in side.checks
            ]
            limits = [
                limit._replace(gate=Name(in_use))
                for side, in_use in zip((first, second), IN_USE, strict=True)
                for limit in side.limits
            ]
    capacities = ({side.name(name) for name in side.plan.capacities} for side in (first, second))
    return replace(
        first.plan,
        nodes=nodes,
        checks={check.name: check for check in checks},
        limits={limit.name: limit for limit in limits},
        notes=(),
        old_names={},
        capacities=tuple(sorted(set.intersection(*capacities))),
    )


def _choices(switch: Name) -> tuple[Expr, Expr]:
    return Apply("not", (switch,)), switch


def _switched(old: Node, new: Node, switch: Name) -> Mapping[str, Node]:
    """Each side's formula under a name of its own, and the step that chooses between them."""
    copies = []
    for number, node, chosen in zip((1, 2), (old, new), _choices(switch), strict=True):
        copy = node._replace(name=f"{node.name}#{number}")
        if isinstance(copy, Step) and copy.equation:
            copy = copy._replace(gate=chosen)  # or one search would run inside the other
        copies.append(copy)
    choice = Apply("if", (switch, Name(copies[1].name), Name(copies[0].name)))
    chooser = Step(old.name, old.about, None, None, (Branch(None, choice),), eager=False)
    return {node.name: node for node in (*copies, chooser._replace(type=old.type))}
