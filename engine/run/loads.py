"""Which loads enter which checks."""

from collections.abc import Mapping
from functools import lru_cache, reduce
from typing import NamedTuple

from clausewise.expr.tree import Apply, Compare, Expr, Name
from clausewise.link.plan import Input, Node, Plan, reads_of

Names = frozenset[str]
_NONE: Names = frozenset()


class Flow(NamedTuple):
    """The names whose values `may` reach a result, and those that `must`, whatever the branches.

    A name that only decides a condition does not count: a rule that asks whether there is shear
    has not thereby checked the shear.
    """

    may: Names = _NONE
    must: Names = _NONE


def _all_of(flows: list[Flow]) -> Flow:
    return Flow(_NONE.union(*(f.may for f in flows)), _NONE.union(*(f.must for f in flows)))


def _one_of(flows: list[Flow]) -> Flow:
    return Flow(_all_of(flows).may, reduce(frozenset.intersection, (f.must for f in flows)))


def _flow(expr: Expr, known: Mapping[str, Flow]) -> Flow:
    if isinstance(expr, Name):
        return known.get(expr.name, Flow())
    if isinstance(expr, Compare):
        return Flow()
    flows = [_flow(operand, known) for operand in expr.operands]
    if isinstance(expr, Apply) and expr.operator == "if":
        return _one_of(flows[1:])
    return _all_of(flows)


def _node_flow(node: Node, known: Mapping[str, Flow]) -> Flow:
    if isinstance(node, Input):
        own = frozenset([node.name] if node.load and node.key else [])
        through = _flow(node.formula, known) if node.formula else Flow()
        # A default is not read where the case gives the value.
        return Flow(own | through.may, own if node.key else through.must)
    if node.equation:
        return _all_of([_flow(part, known) for part in node.equation[:2]])
    return _one_of([_flow(branch.expr, known) for branch in node.branches])


@lru_cache(maxsize=256)
def loads_behind(plan: Plan) -> dict[str, Names]:
    """For each name, the loads that it is or could read in any way, conditions included."""
    behind: dict[str, Names] = {}
    for _ in range(len(plan.loops) + 1):
        for name in plan.order:
            node = plan.nodes[name]
            own = frozenset([name]) if isinstance(node, Input) and node.load else _NONE
            behind[name] = own.union(*(behind.get(read, _NONE) for read in reads_of(node)))
    return behind


@lru_cache(maxsize=256)
def load_flows(plan: Plan) -> dict[str, Flow]:
    """For each check, the case's loads that enter its ratio."""
    known: dict[str, Flow] = {}
    # The steps of a loop follow their `solve`, so each loop can take one more pass.
    for _ in range(len(plan.loops) + 1):
        for name in plan.order:
            known[name] = _node_flow(plan.nodes[name], known)
    return {name: _flow(check.ratio, known) for name, check in plan.checks.items()}
