"""What can be found by reading, with no case: idle names, missing clauses, hidden names."""

from collections.abc import Iterable, Iterator

from clausewise.authoring.lint.finding import Finding
from clausewise.expr.tree import Given, names_in, walk
from clausewise.link.origins import SECTIONS, Entry, Origin, origin_of
from clausewise.link.plan import Input, Plan, reads_of
from clausewise.load.document import Document


def entries_of(plan: Plan) -> list[Entry]:
    return [*plan.nodes.values(), *plan.uses.values(), *plan.limits.values(), *plan.checks.values()]


def in_use(plan: Plan) -> set[Origin]:
    """The definitions that something in this plan reads or reports."""
    readers = [*plan.nodes.values(), *plan.limits.values(), *plan.checks.values()]
    names = {name for each in readers for name in reads_of(each) if name != each.name}
    formulas = [formula for each in readers for formula in each.formulas()]
    for formula in filter(None, [*formulas, *(note.when for note in plan.notes)]):
        names |= {node.name for node in walk(formula) if isinstance(node, Given)}
    names |= set(names_in(*(note.when for note in plan.notes)))
    names |= _reported(plan) | {*plan.limits, *plan.checks}
    if not plan.checks:
        names |= _answers(plan)
    used = _with_scopes(names)
    return {origin_of(each) for each in entries_of(plan) if each.name in used}


def _with_scopes(names: Iterable[str]) -> set[str]:
    """The names, and each `use` step that they lie in."""
    return {name.rsplit(".", depth)[0] for name in names for depth in range(name.count(".") + 1)}


def _answers(plan: Plan) -> set[str]:
    """The last step of each file that no other step reads; for a `use`, all that is in it."""
    read = _with_scopes(
        name
        for step in plan.steps.values()
        for name in reads_of(step)
        if name.partition(".")[0] != step.name.partition(".")[0]
    )
    last: set[str] = set()
    for document in plan.lineage:
        last.update([str(key) for key in document.data.get("steps", ()) if key not in read][-1:])
    return {name for name in plan.steps if name.partition(".")[0] in last}


def _reported(plan: Plan) -> set[str]:
    """The member kind's results, and what the examples expect."""
    examples = (each for file in plan.documents for each in file.data.get("examples", ()))
    return {*plan.results, *(str(name) for example in examples for name in example["expect"])}


def unused(plan: Plan, entry: Entry) -> Finding:
    message = (
        "Nothing reads this step, and it is no result of the member kind. Read it or remove it; "
        "if it is there for the reader, expect its value in an example."
    )
    if isinstance(entry, Input):
        message = "Nothing reads this input, so its value would change nothing."
    return Finding("unused", origin_of(entry).key, entry.about.place, message, plan.label)


def uncited(document: Document) -> Iterator[Finding]:
    for section in SECTIONS[1:]:
        for key, data in document.data.get(section, {}).items():
            branches = data.get("cases", [data])
            if not data.get("clause") and not all(each.get("clause") for each in branches):
                message = (
                    "No clause is cited, so a reader cannot trace this. Give 'clause:'; "
                    "write Geometry or Statics for what needs no document."
                )
                yield Finding("no-clause", str(key), key.place, message, document.id)


def hiding(plan: Plan) -> Iterator[tuple[Origin, Finding]]:
    """Each name that hides one of its member kind or of a parent."""
    entries = {each.name: each for each in entries_of(plan)}
    for name, hidden in entries.items():
        scope = hidden.about.scope + "." if hidden.about.scope else ""
        prefix, _, rest = name.removeprefix(scope).partition(".")
        if prefix not in ("member", "inherited"):
            continue
        nearer = (scope + rest, f"{scope}inherited.{rest}")
        if own := next((entries[each] for each in nearer if each in entries), None):
            key = origin_of(own).key
            message = (
                f"This hides '{key}' of {hidden.about.file}, whose own formulas still read the "
                "other one. Choose another name, or to change it there too, use 'replace'."
            )
            yield origin_of(own), Finding("hides", key, own.about.place, message, plan.label)
