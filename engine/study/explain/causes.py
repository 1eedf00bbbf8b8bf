"""Sorting all that differs between two sides into causes."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from clausewise.link.plan import BASIS, LOAD_SCALE, Input
from clausewise.study.change import INPUTS, INTERACTION, LOAD_BASIS, LOADS
from clausewise.study.explain.kinship import is_pinned, replaced_use
from clausewise.study.explain.pairing import Pair
from clausewise.study.explain.sides import Side, given_name


class CauseKind(IntEnum):
    """What a cause changes, in the order of listing. The last two change a provision's formulas."""

    LOADS = 1
    BASIS = 2
    INPUTS = 3
    ONE_INPUT = 4
    STEPS = 5
    CHECKS = 6


class Cause(NamedTuple):
    """The quantities that follow one side or the other together."""

    kind: CauseKind
    name: str
    pairs: tuple[Pair, ...] = ()


def causes_of(
    sides: tuple[Side, Side], differing: Sequence[Pair], checks_differ: bool
) -> list[Cause]:
    """The same causes in the same order, whichever side is named first."""
    # Whether an input was given goes with its value.
    inputs = {given_name(pair.name): pair for pair in differing}
    groups: dict[tuple[CauseKind, str], list[Pair]] = {}
    for pair in sorted(differing, key=lambda pair: pair.name):
        groups.setdefault(_cause_of(inputs.get(pair.name, pair), sides), []).append(pair)
    if checks_differ:
        groups[CauseKind.CHECKS, INTERACTION] = []
    return [Cause(kind, name, tuple(groups[kind, name])) for kind, name in sorted(groups)]


def _cause_of(pair: Pair, sides: tuple[Side, Side]) -> tuple[CauseKind, str]:
    first, second = sides
    if pair.name in (BASIS, LOAD_SCALE):
        # Loads that were given on different bases cannot be told from their basis.
        if first.result.load_basis.loads != second.result.load_basis.loads:
            return CauseKind.LOADS, LOADS
        return CauseKind.BASIS, LOAD_BASIS
    named = [(side, name) for side, name in zip(sides, pair.names, strict=True) if name]
    nodes = [side.plan.nodes[name] for side, name in named]
    pinned = any(map(is_pinned, nodes))
    inputs = [node for node in nodes if isinstance(node, Input) and node.key]
    if len(inputs) == 2:
        if pinned or not any(side.is_from_case(name) for side, name in named):
            return CauseKind.ONE_INPUT, pair.name
        return (CauseKind.LOADS, LOADS) if inputs[0].load else (CauseKind.INPUTS, INPUTS)
    use = None if pinned else replaced_use(pair.name, first.plan, second.plan)
    return CauseKind.STEPS, use or pair.name
