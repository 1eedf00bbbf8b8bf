"""`rate`, `size` and `diff`, on the case and the provisions of the form."""

from collections.abc import Iterator
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import (
    Diff,
    Plan,
    Rating,
    Sizing,
    fits,
    quoted,
    rate_member,
    size_member,
    split_words,
)

from .form import inputs_of, listed_sections
from .query import Query, as_fields
from .reading import several

_LOADS, _FAMILY = "loads", "family:"


def solve(query: Query) -> dict[str, Any]:
    """A refusal comes with the choices, as another of them may have an answer."""
    plan = query.chosen("provision")
    goals = dict(_goals(query, plan))
    answer: dict[str, Any] = {
        "provisions": [each.label for each in query.plans],
        "provision": plan.label,
        "goals": list(goals.items()),
        "find": _goal(query, goals),
    }
    try:
        found = solved(query)
    except InputError as error:
        return answer | {"refusal": str(error)}
    answer["html"] = query.html(query.blocks(found, "s-", "standard"))
    if found.result:
        # What only the other provisions read stays in the form.
        others = query.case.entries.keys() - query.case_for(plan).entries.keys()
        kept = {key: text for key, text in as_fields(query.case).items() if key in others}
        answer["case"] = kept | as_fields(found.result.case)
    return answer


def solved(query: Query) -> Rating | Sizing:
    query.require_amendment_sound()
    plan = query.chosen("provision")
    goal, case = _goal(query, dict(_goals(query, plan))), query.case_for(plan)
    if not goal.startswith(_FAMILY):
        return rate_member(query.engine, plan, case, goal)
    strays, maxima = split_words(several(query.text("max")), None)
    if strays:
        raise InputError(f"At most: {quoted(strays[0])} is not of the form d=16 in.")
    return size_member(query.engine, plan, case, goal.removeprefix(_FAMILY), maxima.entries)


def _goals(query: Query, plan: Plan) -> Iterator[tuple[str, str]]:
    """What can be sought, with its words."""
    yield _LOADS, "The factor on all the loads"
    sections = listed_sections(query.installed)
    shapes = {(each.family, each.group, each.shape, *each.values): each for each in sections}
    fitting = [each for each in shapes.values() if fits(each, plan)]
    families = dict.fromkeys(name for each in fitting for name in (each.family, each.group) if name)
    yield from ((_FAMILY + name, f"The lightest section: {name}") for name in families)
    for key, (node, *_) in inputs_of([plan], in_use=True).items():
        if node.type.kind == "number" and not node.choices and node.supplied != "pinned":
            yield key, f"{node.about.title or key} ({key})"


def _goal(query: Query, goals: dict[str, str]) -> str:
    """The bare word `family:` asks for the family of the case's section, or else the first."""
    asked = query.text("find")
    if asked == _FAMILY:
        families = [goal for goal in goals if goal.startswith(_FAMILY)]
        try:
            own = query.engine.sections.find(query.case.entries.get("section", "")).family
        except InputError:
            own = ""
        asked = _FAMILY + own if _FAMILY + own in families else next(iter(families), "")
    return asked if asked in goals else _LOADS


def rules(query: Query) -> dict[str, Any]:
    if len(query.plans) < 2:
        return {"provisions": [], "provision": "", "html": ""}
    diff = differences(query)
    return {
        "provisions": [plan.label for plan in query.plans],
        "provision": diff.plans[1].label,
        "html": query.html(query.blocks(diff, "d-", "standard")),
    }


def differences(query: Query) -> Diff:
    """Of the first provision and the chosen one, or else the second."""
    query.require_amendment_sound()
    if len(query.plans) < 2:
        raise InputError("Tick two codes to see how their rules differ.")
    first, chosen = query.plans[0], query.chosen("provision")
    return Diff(first, query.plans[1] if chosen is first else chosen)
