"""Which input or step of one side stands for the same thing as which of the other."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.link.plan import BASIS, LOAD_SCALE, OLD_NAME, Input, Node, Plan, Step, reads_of
from clausewise.link.schedule import reachable
from clausewise.study.explain.sides import Side, given_name

# A later file that reuses a name hides the earlier entry under one of these.
_HIDING = ("inherited.", "member.")


class Pair(NamedTuple):
    """One quantity, with its name on each side.

    The name is None where a side does without the quantity, which then counts as `neutral`.
    """

    name: str
    names: tuple[str | None, str | None]
    title: str = ""
    neutral: float | None = None


def pairs_of(first: Side, second: Side, related: bool) -> list[Pair]:
    """Related provisions share all their names. Others share inputs and declared causes."""
    pairs = [Pair(name, (name, name)) for name in (BASIS, LOAD_SCALE)]
    for pair in _namesakes(first, second):
        old, new = first.nodes[pair.names[0] or ""], second.nodes[pair.names[1] or ""]
        if _is_case_input(old) and _is_case_input(new):
            given = given_name(old.name), given_name(new.name)
            pairs += [pair, Pair(given_name(pair.name), given)]
        elif related:
            pairs.append(pair)
    if not related:
        for pair in _declared(first, second):
            if not any(_overlap(pair, other) for other in pairs):
                pairs.append(pair)
    return pairs


def _is_case_input(node: Node) -> bool:
    return isinstance(node, Input) and node.key is not None


def _are_alike(old: Node, new: Node) -> bool:
    return old.type.kind == new.type.kind and old.unit.dimension == new.unit.dimension


def _overlap(pair: Pair, other: Pair) -> bool:
    names = zip((pair.name, *pair.names), (other.name, *other.names), strict=True)
    return any(own is not None and own == others for own, others in names)


def _namesakes(first: Side, second: Side) -> Iterator[Pair]:
    old_names, new_names = _plain_names(first, second), _plain_names(second, first)
    for name, old_name in old_names.items():
        if name not in new_names:
            continue
        old, new = first.nodes[old_name], second.nodes[new_names[name]]
        # `base.X` is a different generation's formula in a parent and in its child.
        is_other_base = "base" in name.split(".") and old.about.place != new.about.place
        # An old name only passes a value to or from today's step, which is the cause.
        is_old_name = any(isinstance(node, Step) and node.form == OLD_NAME for node in (old, new))
        if _are_alike(old, new) and not is_other_base and not is_old_name:
            yield Pair(name, (old.name, new.name))


def _plain_names(side: Side, other: Side) -> dict[str, str]:
    """From the name that both sides know a node by, to this side's name for it."""
    names = {name: name for name in side.plan.nodes}
    for name in side.plan.nodes:
        if name.startswith(_HIDING) and name not in other.plan.nodes:
            names[name.partition(".")[2]] = names.pop(name)
    return names


def _declared(first: Side, second: Side) -> Iterator[Pair]:
    for name in sorted(_causes_in_checks(first.plan) & _causes_in_checks(second.plan)):
        cause = first.plan.causes[name]
        old, new = first.plan.causes[name].step, second.plan.causes[name].step
        if cause.neutral is None:
            is_read = old in first.read_by_checks or new in second.read_by_checks
            counts = is_read and old in first.evaluation.values and new in second.evaluation.values
        else:
            # A factor such as an amplifier counts only where the governing check applies it.
            old = old if old in first.read_by_governing else None
            new = new if new in second.read_by_governing else None
            counts = bool(old or new)
        if counts and (not old or not new or _are_alike(first.nodes[old], second.nodes[new])):
            yield Pair(name, (old, new), cause.title, cause.neutral)


def _causes_in_checks(plan: Plan) -> set[str]:
    """A step that no check could read tells nothing of what the checks do in its place."""
    names = (name for check in plan.checks.values() for name in reads_of(check))
    steps = {None, *reachable(plan.nodes, names)}
    return {name for name, cause in plan.causes.items() if cause.step in steps}
