"""What there is to start from: member kinds, their provisions, and worked comparisons."""

from pathlib import Path
from typing import Any

import yaml

from clausewise.plugin_api import Engine, Listing, Plan

from ..protocol import MAX_PROVISIONS, MAX_UPLOAD_BYTES
from .query import Query, kind_of

_STARTERS = Path(__file__).parent.parent / "starters.yaml"
_STATUSES = ("current", "amendment", "historic", "proposal", "theory")


def kinds_of(listing: Listing) -> dict[str, list[Plan]]:
    """Each kind's provisions, those in force first, and of those the latest."""
    plans = sorted(listing.plans, key=lambda plan: plan.source.year, reverse=True)
    kinds: dict[str, list[Plan]] = {kind_of(plan): [] for plan in listing.plans}
    for plan in sorted(plans, key=lambda plan: _STATUSES.index(plan.source.status)):
        kinds[kind_of(plan)].append(plan)
    return dict(sorted(kinds.items(), key=lambda each: (not each[1][0].member, each[0])))


def starters() -> list[dict[str, Any]]:
    return list(yaml.load(_STARTERS.read_bytes(), yaml.BaseLoader)["starters"])


def listing_of(engine: Engine) -> Listing:
    return Listing(engine.library, engine.plan)


def contents(query: Query) -> dict[str, Any]:
    listing = listing_of(query.installed)
    registry = query.installed.registry
    kinds = {plan.id: kind_of(plan) for plan in listing.plans}
    return {
        "kinds": [_kind(id, plans) for id, plans in kinds_of(listing).items()],
        "faults": list(listing.faults.values()),
        "starters": [
            each | {"kind": kinds[each["provisions"][0]]}
            for each in starters()
            if kinds.keys() >= set(each["provisions"])
        ],
        "formats": {kind: registry.extensions(kind) for kind in registry.claims("reporters")},
        "limits": {"provisions": MAX_PROVISIONS, "upload": MAX_UPLOAD_BYTES},
    }


def _kind(id: str, plans: list[Plan]) -> dict[str, Any]:
    document = plans[0].member or plans[0].document
    return {
        "id": id,
        "title": document.title,
        "note": str(document.data.get("note", "")),
        "provisions": [
            {"id": plan.id, "title": plan.title, "status": plan.source.status} for plan in plans
        ],
    }
