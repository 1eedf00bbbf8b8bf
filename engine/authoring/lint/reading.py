"""What can be found by reading, with no case: idle names, missing clauses, hidden names."""

from collections.abc import Iterable, Iterator

from clausewise.authoring.lint.finding import Finding
from clausewise.errors import Place, listed, quoted
from clausewise.expr.tree import Given, names_in, walk
from clausewise.link.origins import SECTIONS, Entry, Origin, is_old_name, origin_of
from clausewise.link.plan import Input, Plan, Use, reads_of
from clausewise.load.document import Document
from clausewise.load.examples import lacks_its_examples, written_examples
from clausewise.run.ignored import ignored_inputs


def entries_of(plan: Plan) -> list[Entry]:
    """All but the old names, which are there for no formula to read."""
    nodes = [node for node in plan.nodes.values() if not is_old_name(node)]
    return [*nodes, *plan.uses.values(), *plan.limits.values(), *plan.checks.values()]


def in_use(plan: Plan) -> set[Origin]:
    """The definitions that something in this plan reads or reports."""
    readers = [each for each in entries_of(plan) if not isinstance(each, Use)]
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
    files = (file for file in plan.documents if not lacks_its_examples(file))
    examples = (each for file in files for each in written_examples(file))
    expected = (plan.current_name(name) for example in examples for name in example["expect"])
    return {*plan.results, *expected}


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
            is_cited = data.get("clause") or "follows_from" in data
            if not is_cited and not all(each.get("clause") for each in branches):
                message = (
                    "No clause is cited, so a reader cannot trace this. Give 'clause:'; "
                    "for what needs no document, 'follows_from: geometry' or statics."
                )
                yield Finding("no-clause", str(key), key.place, message, document.id)


def unconfirmed(plans: Iterable[Plan]) -> Iterator[Finding]:
    """For each edition, the numbers that it inherits without having confirmed them."""
    clauses: dict[tuple[Document, str], dict[str, str]] = {}
    for plan in plans:
        for edition, parent, clause in plan.unconfirmed:
            clauses.setdefault((edition, parent), {}).setdefault(clause, plan.label)
    for (edition, parent), labels in clauses.items():
        message = (
            f"{edition.source.short} inherits these numbers from {parent}, and may have changed "
            f"them: {listed(map(quoted, sorted(labels)))}. Check each against the document, and "
            "list it in 'clauses', under 'confirm' or 'renumber'."
        )
        place = edition.data.place_of("clauses" if "clauses" in edition.data else "source")
        yield Finding("unconfirmed-clause", parent, place, message, next(iter(labels.values())))


def retired(plan: Plan) -> Iterator[Finding]:
    """Each place where a file that is not retired itself names one that is."""
    for within, reference, document in plan.links:
        if within and "retired" in document.data and "retired" not in within.data:
            message = (
                f"{document.id} is kept only for files that name it. {document.data['retired']}"
            )
            yield Finding("retired", reference, Place(within.file, 1), message, plan.label)


def lost_examples(plan: Plan) -> Iterator[Finding]:
    for document in filter(lacks_its_examples, plan.documents):
        name = document.data["examples"]
        message = f"There is no file {quoted(name)} beside this one, so no example led the search."
        yield Finding("no-examples", document.id, name.place, message, plan.label)


def hiding(plan: Plan) -> Iterator[tuple[Origin, Finding]]:
    """Each name that hides one of its member kind or of a parent.

    An input that nothing reads may be hidden: a case that gives it is told that it is not used.
    """
    entries = {each.name: each for each in entries_of(plan)}
    for name, hidden in entries.items():
        scope = hidden.about.scope + "." if hidden.about.scope else ""
        prefix, _, rest = name.removeprefix(scope).partition(".")
        if prefix not in ("member", "inherited"):
            continue
        if isinstance(hidden, Input) and hidden.key in ignored_inputs(plan):
            continue
        nearer = (scope + rest, f"{scope}inherited.{rest}")
        if own := next((entries[each] for each in nearer if each in entries), None):
            key = origin_of(own).key
            message = (
                f"This hides '{key}' of {hidden.about.file}, whose own formulas still read the "
                "other one. Choose another name, or to change it there too, use 'replace'."
            )
            yield origin_of(own), Finding("hides", key, own.about.place, message, plan.label)
