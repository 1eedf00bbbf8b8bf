"""What has changed in a job since an earlier run, from the two records."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import RECORD_FORMAT, ROW_DOUBT, Engine, Place

from .replay import damage_in

Record = dict[str, Any]

_STATE = ("status", "utilization", "section", "provision", "combination", "governing")
_NO_INPUTS = ("title", "section", "loads", ROW_DOUBT)


def read_earlier(engine: Engine, path: Path) -> Record:
    record: Record = engine.task("record")(path)
    if record.get("kind") != "job":
        raise InputError("this is not the record of a job.", Place(str(path)))
    if record.get("format") != RECORD_FORMAT:
        raise InputError("this record is in a later format. Upgrade clausewise.", Place(str(path)))
    for fault in damage_in(record):
        raise InputError(f"the record is damaged: {fault}", Place(str(path)))
    return record


def changed_since(earlier: Record, now: Record, loads: set[str]) -> list[Record]:
    """An entry for each member and code that differs. Those whose verdict does come first.

    `loads` are the inputs that follow from the forces.
    """
    before, after = _Issue(earlier), _Issue(now)
    changed = []
    for key in after.members | before.members:
        old, new = before.members.get(key), after.members.get(key)
        inputs = _inputs_changed(old, new, loads) if old and new else {}
        if old and new:
            what = list(_differences(before, old, after, new, bool(inputs)))
        else:
            what = ["added" if new else "removed"]
        if what:
            states = {"before": _state(old), "after": _state(new)}
            changed.append(
                {"member": key[0], "code": key[1], **states, "what": what, "inputs": inputs}
            )
    return sorted(changed, key=lambda each: "verdict" not in each["what"])


class _Issue:
    """One run's record, by member and code."""

    def __init__(self, record: Record) -> None:
        self.members = {(each["member"], each["code"]): each for each in record["members"]}
        self._sections = record["sections"]
        self.files = {
            each["provision"]: [file["sha256"] for file in each["files"]]
            for each in record["provisions"]
        }
        self.combinations = {
            each["code"]: (each["set"], each.get("use"), each["loads"], each["combinations"])
            for each in record["codes"]
        }

    def section_of(self, member: Record) -> Any:
        place = member["catalog"]
        return None if place is None else self._sections[int(place)]["section"]["values"]


def _differences(
    before: _Issue, old: Record, after: _Issue, new: Record, inputs_differ: bool
) -> Iterator[str]:
    values = before.section_of(old), after.section_of(new)
    provisions = [
        (m["provision"], i.files.get(m["provision"])) for m, i in ((old, before), (new, after))
    ]
    ratios = old["utilization"], new["utilization"]
    is_same_ratio = ratios[0] == ratios[1] or (
        None not in ratios and math.isclose(*ratios, rel_tol=1e-6)
    )
    tests = {
        "verdict": old["status"] != new["status"],
        "section": old["section"] != new["section"] or (all(values) and values[0] != values[1]),
        "inputs": inputs_differ,
        "forces": old["forces"] != new["forces"],
        "provision": provisions[0] != provisions[1],
        "combinations": before.combinations[old["code"]] != after.combinations[new["code"]],
        "utilization": not is_same_ratio,
    }
    return (name for name, differs in tests.items() if differs)


def _inputs_changed(old: Record, new: Record, loads: set[str]) -> dict[str, list[str | None]]:
    if not (old["case"] and new["case"]):
        return {}
    keys = (key for key in old["case"] | new["case"] if key not in (*loads, *_NO_INPUTS))
    pairs = {key: [old["case"].get(key), new["case"].get(key)] for key in keys}
    return {key: pair for key, pair in pairs.items() if pair[0] != pair[1]}


def _state(member: Record | None) -> Record | None:
    return member and {key: member[key] for key in _STATE}
