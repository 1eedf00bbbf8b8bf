"""The verdicts side by side, and what there is to say beside each field."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from clausewise import ClausewiseError, InputError, Result
from clausewise.plugin_api import (
    Case,
    Input,
    Plan,
    format_quantity,
    listed,
    load_bases,
    make_case,
    read_value,
)
from clausewise.report import summary
from clausewise.report.blocks import Paragraph
from clausewise.report.wording import VERDICTS, describe_basis, governing, quantity_text, tags

from .draft import DRAFT_ID
from .form import in_units, inputs_of
from .panels import WORKING
from .query import Query

Notes = dict[str, dict[str, str]]

# A reason may start with a unit or a name, whose case must be kept, or with one of these.
_PLAIN_WORDS = ("must ", "has ", "is ", "no ", "this ", "cannot ", "the ", "write ", "needs ")


def verdicts(query: Query) -> dict[str, Any]:
    cards = [_heading(plan) for plan in query.plans]
    notes, problems = _readings(query), []
    if comparison := query.compare_if_sound():
        results: Sequence[Result | None] = comparison.results
    else:
        problems = _find_faults(query, notes) if query.plans else []
        is_wrong = problems or any("error" in note for note in notes.values())
        results = [None if is_wrong else _alone(query, plan) for plan in query.plans]
    ratios = [result.utilization for result in results if result]
    for card, result in zip(cards, results, strict=True):
        if result:
            card |= _outcome(query, result, ratios)
    if fault := query.loaded.fault:
        broken = {"word": "DOES NOT LOAD", "tone": "bad", "detail": str(fault)}
        cards.append({"id": DRAFT_ID, "tags": [], **broken})
    return {"cards": cards, "fields": notes, "problems": problems, "ran": bool(comparison)}


def _alone(query: Query, plan: Plan) -> Result | None:
    """One provision may have all that it needs while another still waits for an input."""
    try:
        # Alone, it would take loads of no stated basis to be on its own.
        if not query.case.loads:
            load_bases(query.plans, query.case)
        return query.engine.check(plan, query.case_for(plan))
    except InputError:
        return None


def _heading(plan: Plan) -> dict[str, Any]:
    return {"id": plan.label, "title": plan.title, "tags": tags(plan)}


def _outcome(query: Query, result: Result, ratios: Sequence[float | None]) -> dict[str, Any]:
    units, html = query.units, query.installed.registry.html
    title, citation = governing(result)
    checks = result.plan.checks
    reasons = summary.remarks_of(result, "reason", units)
    bar = summary.utilization_bar(result.utilization, result.status, ratios)
    cautions = len(summary.remarks_of(result, "caution", units))
    return {
        "word": VERDICTS[result.status],
        "tone": summary.tone_of(result.status),
        "utilization": summary.utilization_text(result.utilization) if bar else "",
        "bar": html.fragment([Paragraph(bar)]) if html else "",
        "detail": " ".join(reasons) or title or _strength(result, units),
        "citation": citation,
        "governing": f"{WORKING}v-{result.governing}" if result.governing in checks else "",
        "is_rated": result.status != "computed",
        "basis": "strengths only" if result.plan.basis == "none" else describe_basis(result),
        "cautions": f"{cautions} caution{'s' * (cautions > 1)}" if cautions else "",
    }


def _strength(result: Result, units: str | None) -> str:
    """Where there is no verdict, the first of the member's results stands in."""
    plan = result.plan
    for name in filter(result.has, (*plan.capacities, *plan.results)):
        return f"{plan.results[name].title}: {quantity_text(result.view(units).quantity(name))}"
    return "Values, with no verdict"


def _readings(query: Query) -> Notes:
    """What the section fills in, and how a fraction or feet and inches were read."""
    notes = _from_section(query)
    entries = query.case.entries
    for key, (node, *_) in inputs_of(query.plans).items():
        if re.search(r"\d\s*[/,'′’]", entries.get(key, "")):
            with suppress(InputError):
                read = format_quantity(*read_value(node, entries[key]))
                notes.setdefault(key, {})["read"] = quantity_text(read)
    return notes


def _from_section(query: Query) -> Notes:
    """The last member's sizes may still be in the form, where they win over a section's."""
    values: dict[str, str] = {}
    with suppress(InputError):
        if query.plans and (section := query.engine.prepare(query.case, query.plans).section):
            values = section.values
    entries, replaced = query.case.entries, []
    notes: Notes = {}
    for key, (node, *_) in inputs_of(query.plans).items():
        if key in values:
            notes[key] = {"catalog": in_units(node, values[key], query.units)}
        if key in values and entries.get(key):
            with suppress(InputError):
                if not _is_same(node, entries[key], values[key]):
                    notes[key]["caution"] = f"In place of the section's {notes[key]['catalog']}."
                    replaced.append(key)
    if replaced:
        caution = f"Changed by what is typed for {listed(replaced)}. Empty a field to undo that."
        notes["section"] = {"caution": caution}
    return notes


def _is_same(node: Input, *texts: str) -> bool:
    first, second = (read_value(node, text).value for text in texts)
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second)
    return first == second


def _find_faults(query: Query, notes: Notes) -> list[str]:
    """Put each fault beside its field, and give those that belong to none.

    The engine stops at the first kind of fault, so each kind is set aside to show up the next.
    """
    case = query.case
    fields = {*inputs_of(query.plans), *case.entries}
    try:
        load_bases(query.plans, case)
    except InputError as error:
        notes[error.name] = _basis_note(error)
        case = case.overridden(make_case({"loads": "service", "load_factor": "1"}))
    faults = _faults(query, case)
    if refused := {fault.name for fault in faults if fault.kind == "value"} & fields:
        rest = make_case({key: text for key, text in case.entries.items() if key not in refused})
        missing = [fault for fault in _faults(query, rest) if fault.kind == "missing"]
        faults += [fault for fault in missing if fault.name in fields - refused]
    unplaced = []
    for fault in faults:
        if fault.name not in fields:
            unplaced.append(str(fault))
        elif fault.kind == "missing":
            notes.setdefault(fault.name, {})["needed"] = ""
        else:
            notes.setdefault(fault.name, {})["error"] = _sentence(fault)
    return unplaced


def _basis_note(error: ClausewiseError) -> dict[str, str]:
    if error.kind != "missing":
        return {"error": _sentence(error)}
    if error.name == "loads":
        return {"needed": "Say whether the loads are service or factored."}
    return {"needed": error.reason}


def _faults(query: Query, case: Case) -> list[ClausewiseError]:
    try:
        query.engine.compare(query.plans, case)
    except InputError as error:
        return list(error.parts or [error])
    return []


def _sentence(fault: ClausewiseError) -> str:
    detail = fault.detail or fault.reason
    return detail[0].upper() + detail[1:] if detail.startswith(_PLAIN_WORDS) else detail
