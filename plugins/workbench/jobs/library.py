"""What there is to start from: member kinds, their provisions, and worked comparisons."""

from pathlib import Path
from typing import Any

import yaml

from clausewise import InputError
from clausewise.plugin_api import Engine, Listed, Listing, Plan

from ..protocol import MAX_PROVISIONS, MAX_UPLOAD_BYTES
from .query import Query

_STARTERS = Path(__file__).parent.parent / "starters.yaml"
_STATUSES = ("current", "amendment", "historic", "proposal", "theory")


def kinds_of(listing: Listing) -> dict[str, list[Listed]]:
    """Each kind's provisions, those in force first, and of those the latest.

    A provision with no member kind is a kind of its own.
    """
    latest = sorted(listing.provisions, key=lambda each: each.year, reverse=True)
    kinds: dict[str, list[Listed]] = {}
    for each in sorted(latest, key=lambda each: _STATUSES.index(each.status)):
        kinds.setdefault(each.member or each.id, []).append(each)
    return dict(sorted(kinds.items(), key=lambda each: (not each[1][0].member, each[0])))


def leading_plans(engine: Engine) -> dict[str, Plan]:
    """For each kind, the provision that speaks for it."""
    return {kind: engine.plan(own[0].id) for kind, own in kinds_of(listing_of(engine)).items()}


def starters() -> list[dict[str, Any]]:
    return list(yaml.load(_STARTERS.read_bytes(), yaml.BaseLoader)["starters"])


def listing_of(engine: Engine) -> Listing:
    return Listing(engine.library, engine.plan)


def contents(query: Query) -> dict[str, Any]:
    listing = listing_of(query.installed)
    registry = query.installed.registry
    kinds = {each.id: each.member or each.id for each in listing.provisions}
    return {
        "kinds": [_kind(query.installed, id, own) for id, own in kinds_of(listing).items()],
        "faults": list(listing.faults.values()),
        "starters": [
            each | {"kind": kinds[each["provisions"][0]]}
            for each in starters()
            if kinds.keys() >= set(each["provisions"])
        ],
        "formats": {kind: registry.extensions(kind) for kind in registry.claims("reporters")},
        "limits": {"provisions": MAX_PROVISIONS, "upload": MAX_UPLOAD_BYTES},
    }


def takes_section(engine: Engine, plan: Plan, name: str) -> bool:
    try:
        engine.prepare({"section": name}, [plan])
    except InputError:
        return False
    return True


def suggest(query: Query) -> dict[str, Any]:
    """The kinds of member that a named section can be."""
    engine = query.installed
    section = engine.sections.find(query.text("section"))
    plans = leading_plans(engine)
    fitting = [id for id, plan in plans.items() if takes_section(engine, plan, section.name)]
    own = engine.sections.kinds(section.name)
    return {"section": section.name, "kinds": sorted(fitting, key=lambda id: id not in own)}


def _kind(engine: Engine, id: str, provisions: list[Listed]) -> dict[str, Any]:
    is_member = bool(provisions[0].member)
    document = engine.library.open(id, None, is_member)
    return {
        "id": id,
        "title": document.title,
        "note": str(document.data.get("note", "")),
        "is_member": is_member,
        "provisions": [each._asdict() for each in provisions],
    }
