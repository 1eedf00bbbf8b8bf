"""How two provisions are related by `extends`, and which of their steps were replaced."""

from clausewise.link.plan import Input, Node, Plan, reads_of


def are_related(first: Plan, second: Plan) -> bool:
    """Whether both descend from one provision. An abstract file is only shared parts."""
    files = {document.file for document in first.lineage if not document.abstract}
    return any(document.file in files for document in second.lineage)


def is_pinned(node: Node) -> bool:
    return node.supplied == "pinned" if isinstance(node, Input) else node.pinned


def replaced_steps(first: Plan, second: Plan) -> dict[str, list[str]]:
    """Each step or input that differs, with the names through which `first` feels it.

    A replaced `use` is felt through those of its steps that are read from outside it.
    """
    found: dict[str, list[str]] = {}
    for name in first.order:
        if "base" in name.split(".") or _is_hidden(name, first) != _is_hidden(name, second):
            continue
        if use := _replaced_use(name, first, second):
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


def _replaced_use(name: str, first: Plan, second: Plan) -> str | None:
    words = name.split(".")
    for scope in (".".join(words[:count]) for count in range(1, len(words))):
        old, new = first.uses.get(scope), second.uses.get(scope)
        if old and new and old.about.place != new.about.place:
            return scope
    return None


def _read_from_outside(plan: Plan, use: str) -> list[str]:
    entries = [*plan.nodes.values(), *plan.limits.values(), *plan.checks.values()]
    outside = (entry for entry in entries if not entry.name.startswith(use + "."))
    read = (name for entry in outside for name in reads_of(entry))
    return sorted({name for name in read if name.startswith(use + ".")})
