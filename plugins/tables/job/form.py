"""The job file as a form, and what a table of forces can fill in."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import (
    LEVELLED,
    Engine,
    Listed,
    Listing,
    Plan,
    Remedy,
    TableOptions,
    ancestry,
)
from clausewise.plugins.shared.forms import Blank, Group, blanks_of, heading_blanks, words

from .file import IGNORE
from .starter import survey_forces, type_of

_TYPES = {"D": "dead", "L": "live", "Lr": "roof live", "S": "snow", "R": "rain", "W": "wind"}
_TYPES |= {"E": "earthquake"}
_OWN = "the table's own"
_UNTYPED = f"They need no types if every code takes {_OWN} combinations."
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
    # A file may leave this out. In a form, wind from one side only would go unnoticed.
    Blank("reversible", "Also acts reversed", "", _YES, True, only_with=("type", ["W", "E"])),
    Blank("group", "One at a time with the group", is_rare=True, is_prose=True),
]
_REVISION = [Blank("revision", "Revision", is_needed=True), *heading_blanks("date", "note")]


def _frame_provisions(engine: Engine, listing: Listing) -> list[Listed]:
    """Those for the members of a frame: the kinds with the most codes first, and the latest."""

    def has_stations(kind: str) -> bool:
        open_file = engine.library.open
        chain = ancestry(open_file(kind, None, True), open_file)
        return any("stations" in each.data for each in chain)

    counts = Counter(each.member for each in listing.provisions)
    kinds = {kind for kind in counts if kind and has_stations(kind)}
    found = [each for each in listing.provisions if each.member in kinds]
    return sorted(found, key=lambda each: (counts[each.member], each.year), reverse=True)


def _plans(engine: Engine, listed: Sequence[Listed], documents: Sequence[str] = ()) -> list[Plan]:
    latest: dict[str | None, str] = {}
    for each in listed:
        latest.setdefault(each.member, each.id)
    chosen = [each.id for each in listed if each.id.rpartition("/")[0] in documents]
    return [engine.plan(id) for id in dict.fromkeys([*chosen, *latest.values()])]


def frame_plans(engine: Engine, documents: Sequence[str] = ()) -> list[Plan]:
    """Those of the `documents`, and the latest for each kind. To link them all would be slow."""
    listed = _frame_provisions(engine, Listing(engine.library, engine.plan))
    return _plans(engine, listed, documents)


def job_form(engine: Engine, chosen: Sequence[str] = ()) -> list[Group]:
    """What every member may share are the inputs of the `chosen` documents, among others."""
    listing = Listing(engine.library, engine.plan)
    listed = _frame_provisions(engine, listing)
    documents = {
        each.id.rpartition("/")[0]: each.document
        for each in listed
        if each.id.endswith(f"/{each.member}")
    }
    sets = [each.id for each in listing.combinations]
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
    plans = _plans(engine, listed, chosen)
    nodes = [node for plan in plans for node in plan.inputs.values() if node.key and not node.load]
    shared = [each._replace(is_rare=each.key != "Fy") for each in blanks_of(nodes)]
    kinds = words(*sorted({str(each.member) for each in listed}))
    shared.append(Blank("kind", "Kind of member", "by its section", kinds))
    shared.append(Blank("waive", "Loads left unchecked", "none"))
    cover = heading_blanks("title", "project", "client", "author", "checker", "date", "notes")
    return [
        Group("codes", "Codes", code, "named", "code", "Changes are told against the first.", True),
        Group("load_cases", "Load cases", _LOAD_CASE, "named", "load case", _UNTYPED, True, "type"),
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
