"""The job file as a form, and what a table of forces can fill in."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import LEVELLED, Engine, Listed, Listing, Plan, Remedy, TableOptions
from clausewise.plugins.shared.forms import Blank, Group, blank_of, heading_blanks, words

from .file import IGNORE
from .starter import survey_forces, type_of

_TYPES = {"D": "dead", "L": "live", "Lr": "roof live", "S": "snow", "R": "rain", "W": "wind"}
_TYPES |= {"E": "earthquake"}
_OWN = "the table's own"
_YES = words("yes", "no")
_LOAD_CASE = [
    Blank(
        "type",
        "Type",
        choices={key: f"{key}: {name}" for key, name in _TYPES.items()} | words(IGNORE),
        is_needed=True,
    ),
    Blank(
        "level",
        "Its loads' level",
        choices=words("service", "strength"),
        is_needed=True,
        only_with=("type", list(LEVELLED)),
    ),
    Blank("reversible", "Also acts reversed", choices=_YES, only_with=("type", ["W", "E"])),
    Blank("group", "One at a time with the group", is_rare=True, is_prose=True),
]
_REVISION = [Blank("revision", "Revision", is_needed=True), *heading_blanks("date", "note")]


def _frame_provisions(engine: Engine) -> list[Listed]:
    """Those for the members of a frame, the latest first."""
    found = [
        each
        for each in Listing(engine.library, engine.plan).provisions
        if each.member and "stations" in engine.library.open(each.member, None, True).data
    ]
    return sorted(found, key=lambda each: each.year, reverse=True)


def frame_plans(engine: Engine, documents: Sequence[str] = ()) -> list[Plan]:
    """Those of the `documents`, and the latest for each kind. To link them all would be slow."""
    listed = _frame_provisions(engine)
    latest = {each.member: each.id for each in reversed(listed)}
    chosen = [each.id for each in listed if each.id.rpartition("/")[0] in documents]
    return [engine.plan(id) for id in dict.fromkeys([*chosen, *latest.values()])]


def job_form(engine: Engine) -> list[Group]:
    documents = {
        each.id.rpartition("/")[0]: each.document
        for each in reversed(_frame_provisions(engine))
        if each.id.endswith(f"/{each.member}")
    }
    sets = [each.id for each in Listing(engine.library, engine.plan).combinations]
    with_set, without = ("combinations", sets), ("combinations", [_OWN])
    code = [
        Blank("document", "Design code", choices=dict(sorted(documents.items())), is_needed=True),
        Blank("combinations", "Combinations", "", words(*sets, _OWN), True, omitted=_OWN),
        Blank(
            "convert", "Convert wind, snow and quake to its level", "no", _YES, only_with=with_set
        ),
        Blank("options", "Its options", "such as SDS: 0.8", is_rare=True, only_with=with_set),
        Blank("use", "Those to check", "such as LRFD*", is_needed=True, only_with=without),
        Blank("loads", "They are", "", words("service", "factored"), True, only_with=without),
        Blank("case", "For every member, under this code", "such as Kx: 1.2", is_rare=True),
    ]
    nodes = [node for plan in frame_plans(engine) for node in plan.inputs.values()]
    inputs = {node.key: blank_of(node) for node in nodes if node.key and not node.load}
    shared = [each._replace(is_rare=key != "Fy") for key, each in inputs.items()]
    kinds = words(*sorted({str(each.member) for each in _frame_provisions(engine)}))
    shared.append(Blank("kind", "Kind of member", "by its section", kinds))
    shared.append(Blank("waive", "Loads left unchecked", "none"))
    cover = heading_blanks("title", "project", "client", "author", "checker", "date", "notes")
    return [
        Group("load_cases", "Load cases", _LOAD_CASE, "named", "load case", "", True, "type"),
        Group("codes", "Codes", code, "named", "code", "Changes are told against the first.", True),
        Group("case", "For every member", shared, note="What the tables do not give."),
        Group("", "Cover", cover),
        Group("revisions", "Revisions", _REVISION, "list", "revision", "The oldest first."),
    ]


def look_at_forces(
    engine: Engine,
    plans: Sequence[Plan],
    forces: Path,
    members: Path | None,
    options: TableOptions,
) -> dict[str, Any]:
    """How the tables read; their load cases, with a type if the export says; their combinations."""
    survey = survey_forces(engine, plans, forces, members, options)
    if survey.tables.first.has_unsigned_axial:
        sign = Remedy("compression is", "compression", "positive|negative")
        reason = "nothing says which sign of the axial force is compression."
        raise InputError(reason, survey.tables.place, remedies=[sign])
    cases = survey.cases.items()
    return {
        "accounts": [[("File", each.file), *each.lines] for each in survey.tables.opened.accounts],
        "load_cases": [
            (name, IGNORE if kind == "mode" else type_of(survey.types.get(name, "")))
            for name, kind in cases
            if kind != "combination"
        ],
        "combinations": [name for name, kind in cases if kind == "combination"],
        "lacks_members": not survey.tables.opened.schedule and "L" not in survey.given,
    }
