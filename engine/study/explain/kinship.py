"""How provisions are related by `extends`."""

from collections.abc import Sequence

from clausewise.link.plan import Input, Node, Plan


def are_related(first: Plan, second: Plan) -> bool:
    """Whether both descend from one provision. An abstract file is only shared parts."""
    files = {document.file for document in first.lineage if not document.abstract}
    return any(document.file in files for document in second.lineage)


def is_pinned(node: Node) -> bool:
    return node.supplied == "pinned" if isinstance(node, Input) else node.pinned


def replaced_use(name: str, first: Plan, second: Plan) -> str | None:
    """The outermost `use` around a name that the two provisions define in different places."""
    words = name.split(".")
    for count in range(1, len(words)):
        scope = ".".join(words[:count])
        old, new = first.uses.get(scope), second.uses.get(scope)
        if old and new and old.about.place != new.about.place:
            return scope
    return None


def baseline_of(plan: Plan, plans: Sequence[Plan]) -> int:
    """The index of the provision that `plan` is explained against.

    That is the first, but for an amendment whose parent is among them. Of several versions of the
    parent, the one with the amendment's own pins is preferred, and then the one with none.
    """
    parents = {amendment.id: amendment.parent for amendment in plan.amendments}
    amended = plan.id
    while amended in parents:
        amended = parents[amended]
        found = [index for index, other in enumerate(plans) if other.id == amended]
        if found:
            return min(found, key=lambda i: (plans[i].pins != plan.pins, bool(plans[i].pins)))
    return 0
