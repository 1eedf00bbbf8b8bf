"""The inputs that a member kind knows and a provision does not use."""

from functools import lru_cache

from clausewise.expr.tree import Given, walk
from clausewise.link.plan import Check, Limit, Plan, Step, reads_of
from clausewise.link.schedule import reachable


@lru_cache(maxsize=256)
def ignored_inputs(plan: Plan) -> tuple[str, ...]:
    """The keys that can change nothing that the provision itself computes or decides.

    To be read only by the member kind, or only to refuse an impossible value, is not to be used.
    Loads are left out: one that enters no check has its own status.
    """
    of_kind = {document.id for document in plan.documents if document.is_member}
    limits = [limit for limit in plan.limits.values() if limit.otherwise != "invalid"]
    entries: list[Step | Limit | Check] = [*plan.steps.values(), *limits, *plan.checks.values()]
    own = [each for each in entries if each.about.file not in of_kind]
    used = set(reachable(plan.nodes, [name for each in own for name in reads_of(each)]))
    for entry in own:
        nodes = (node for formula in entry.formulas() if formula for node in walk(formula))
        asked = [node.name for node in nodes if isinstance(node, Given)]
        used.update(reachable(plan.nodes, asked))
    keys = {node.key: None for node in plan.inputs.values() if node.key and not node.load}
    used_keys = {node.key for name, node in plan.inputs.items() if name in used}
    return tuple(key for key in keys if key not in used_keys)
