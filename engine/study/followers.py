"""Values that a case gives, and that no longer fit once a study changes another input."""

from collections.abc import Collection, Iterator, Sequence

from clausewise.errors import listed
from clausewise.link.plan import Input, Node, Plan
from clausewise.link.schedule import reachable
from clausewise.load.case import Case


def given_followers(plan: Plan, case: Case, keys: Collection[str]) -> dict[str, list[str]]:
    """Each given input whose default would have followed some of `keys`, with those keys."""
    found = {
        key: sorted(set(keys).intersection(reachable(plan.nodes, [node.name])))
        for key, node in _given(plan, case)
        if key not in keys
    }
    return {key: followed for key, followed in found.items() if followed}


def notes_on_stale(plans: Sequence[Plan], case: Case, keys: Sequence[str]) -> Iterator[str]:
    """Warn of each given value that stays as it is, such as the area when the wall is varied."""
    for key in keys:
        stale = [
            name
            for plan in plans
            for name in (*given_followers(plan, case, [key]), *_properties(plan, case, key))
            if name not in keys and name in plan.order
        ]
        if stale:
            names = listed(dict.fromkeys(stale))
            yield f"{key} changes alone: given values such as {names} do not follow it."


def is_property(node: Node) -> bool:
    """An area, a section modulus or the like."""
    return node.unit.dimension.length > 1 and not node.unit.dimension.force


def _given(plan: Plan, case: Case) -> Iterator[tuple[str, Input]]:
    for node in plan.inputs.values():
        if node.key and case.entries.get(node.key):
            yield node.key, node


def _properties(plan: Plan, case: Case, key: str) -> Iterator[str]:
    """The given properties of the section, if `key` is one of its dimensions."""
    if plan.member and key in plan.member.data.get("section", {}).get("dimensions", ()):
        yield from (name for name, node in _given(plan, case) if is_property(node))
