"""Starting an amendment, and finding its faults."""

from pathlib import Path
from typing import Any

from clausewise import ClausewiseError, InputError
from clausewise.plugin_api import Place

from .draft import DRAFT_FILE, DRAFT_ID
from .query import Query


def start(query: Query) -> dict[str, Any]:
    """The text that `clausewise new` gives, less the line that names a schema file beside it."""
    from clausewise.plugin_api import new_amendment

    engine, parent = query.installed, query.plan(query.text("provision"))
    names = query.text("clause").split()
    text = new_amendment(parent, names, Path(DRAFT_FILE), engine.library, engine.prepare)
    lines = [line for line in text.splitlines(keepends=True) if "$schema=" not in line]
    return {"text": "".join(lines)}


def _located(place: Place | None) -> dict[str, Any]:
    """A line of the draft, or else the place in another file."""
    if place and place.file != DRAFT_FILE:
        return {"elsewhere": str(Place("/".join(Path(place.file).parts[-2:]), place.line))}
    return {"line": place.line if place else 0}


def fault_of(error: ClausewiseError) -> dict[str, Any]:
    found = {"kind": "does not load", "tone": "bad", "message": error.reason}
    return found | _located(error.place)


def lint(query: Query) -> dict[str, Any]:
    from clausewise.plugin_api import Lint

    if query.loaded.fault or not query.amendment:
        return {"findings": [], "note": "Lint runs once the amendment loads."}
    report = Lint(query.engine, [DRAFT_ID])
    if faults := report.selection.faults:
        raise InputError(" ".join(faults.values()))
    findings = [
        {"kind": f"{each.kind}: {each.name}", "tone": tone, "message": each.message}
        | {"witness": each.witness}
        | _located(each.place)
        for tone, found in (("warn", report.findings), ("plain", report.warnings))
        for each in found
    ]
    found = "" if findings else " and found nothing"
    note = f"Lint tried {report.cases:,} cases{found}. {report.to_dict()['note']}"
    return {"findings": findings, "note": note}
