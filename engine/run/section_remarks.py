"""What must be said where a case and its named section disagree, in one case or in a row."""

from collections.abc import Iterator

from clausewise.errors import listed
from clausewise.expr.functions import above
from clausewise.link.plan import Plan
from clausewise.link.schedule import reachable
from clausewise.link.values import read_value
from clausewise.load.case import SET_ASIDE, Case
from clausewise.result.trace import Trace
from clausewise.run.binding import inputs_by_key
from clausewise.run.sections import is_geometry


def section_assumptions(case: Case, trace: Trace) -> Iterator[str]:
    if not (section := case.section):
        return
    yield f"Section {section.name}, from {section.catalog}."
    if case.entries.get(SET_ASIDE):
        yield what_was_set_aside(case)
    for key, text in section.values.items():
        if case.entries.get(key) and key not in section.outdated:
            yield f"{key} = {case.entries[key]} from the case replaces the section's {text}."
    read = {line.input.key for line in trace.inputs if line.read and line.source != "given"}
    if outdated := [key for key in section.outdated if key in read]:
        yield (
            f"A dimension differs from {section.name}, so the catalog's {listed(outdated)} "
            "cannot be used: the changed outline is used instead."
        )


def section_cautions(plan: Plan, case: Case) -> Iterator[str]:
    if not (section := case.section):
        return
    known = inputs_by_key(plan)
    for key, text in section.values.items():
        if key in known and is_geometry(node := known[key][0]) and case.entries.get(key):
            given, own = (float(read_value(node, x).value) for x in (case.entries[key], text))
            if above(given, own):
                yield larger_than_section(key, text, section.name)
    yield from left_over(plan, case, set(section.values).union(section.outdated))


def what_was_set_aside(case: Case) -> str:
    return f"The section wins over the case file. Set aside: {case.entries[SET_ASIDE]}."


def larger_than_section(key: str, own: str, name: str) -> str:
    return (
        f"{key} is given as larger than the {own} of {name}, so this is not a check of that "
        f"section. Leave out {key} to use the section's."
    )


def left_over(plan: Plan, case: Case, sizes: set[str]) -> Iterator[str]:
    """A net area stays when its sizes are set aside: to drop it would be to fill the bolt holes."""
    if not case.entries.get(SET_ASIDE):
        return
    for key, (node, *_) in inputs_by_key(plan).items():
        is_given = case.entries.get(key) and key not in sizes
        if is_given and sizes.intersection(reachable(plan.nodes, [node.name])):
            yield (
                f"{key} = {case.entries[key]} is kept, though the section has changed. "
                "Check that it suits this one."
            )
