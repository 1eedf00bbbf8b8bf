"""Which step of a provision reads which."""

from typing import Any

from clausewise.link.origins import Entry
from clausewise.link.plan import Plan, reads_of


class Graph:
    """A `use` is one node, which reads what it is passed."""

    kind = "graph"

    def __init__(self, plan: Plan) -> None:
        self.plan = plan

    def _outermost(self, name: str) -> Entry:
        plan = self.plan
        entry: Entry = plan.nodes.get(name) or plan.limits.get(name) or plan.checks[name]
        while entry.about.scope:
            entry = plan.uses[entry.about.scope]
        return entry

    def to_dict(self) -> dict[str, Any]:
        plan = self.plan
        entries = [*map(plan.nodes.__getitem__, plan.order), *plan.limits.values()]
        reads: dict[str, dict[str, None]] = {}
        shown: dict[str, Entry] = {}
        for entry in [*entries, *plan.checks.values()]:
            owner = self._outermost(entry.name)
            shown[owner.name] = owner
            sources = (self._outermost(n).name for n in reads_of(entry) if n in plan.nodes)
            reads.setdefault(owner.name, {}).update(dict.fromkeys(sources))
        return {
            "id": plan.label,
            "nodes": [
                {
                    "name": name,
                    "kind": type(entry).__name__.lower(),
                    "title": entry.about.title,
                    "reads": [each for each in reads[name] if each != name],
                }
                for name, entry in shown.items()
            ],
        }
