"""The verdicts side by side, and what there is to say beside each field."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from clausewise import InputError, Result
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
from clausewise.plugins.reports.formats.html import fragment
from clausewise.report import summary
from clausewise.report.blocks import Paragraph
from clausewise.report.wording import VERDICTS, describe_basis, governing, quantity_text, tags

from .draft import DRAFT_ID
from .form import inputs_of
from .query import Query

Notes = dict[str, dict[str, str]]

_PERHAPS = "Depending on"


def verdicts(query: Query) -> dict[str, Any]:
    cards = [_heading(plan) for plan in query.plans]
    notes, problems = _readings(query), []
    if comparison := query.compare_if_sound():
        ratios = [result.utilization for result in comparison.results]
        for card, result in zip(cards, comparison.results, strict=True):
            card |= _outcome(result, ratios, query.units)
    elif query.plans:
        problems = _find_faults(query, notes)
    if fault := query.loaded.fault:
        broken = {"word": "DOES NOT LOAD", "tone": "bad", "detail": str(fault)}
        cards.append({"id": DRAFT_ID, "tags": [], **broken})
    return {"cards": cards, "fields": notes, "problems": problems, "ran": bool(comparison)}


def _heading(plan: Plan) -> dict[str, Any]:
    return {"id": plan.id, "title": plan.title, "tags": tags(plan)}


def _outcome(result: Result, ratios: Sequence[float | None], units: str | None) -> dict[str, Any]:
    title, citation = governing(result)
    reasons = summary.remarks_of(result, "reason", units)
    bar = summary.utilization_bar(result.utilization, result.status, ratios)
    cautions = len(summary.remarks_of(result, "caution", units))
    return {
        "word": VERDICTS[result.status],
        "tone": summary.tone_of(result.status),
        "utilization": summary.utilization_text(result.utilization) if bar else "",
        "bar": fragment([Paragraph(bar)]),
        "detail": " ".join(reasons) or title or _strength(result, units),
        "citation": citation,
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
    notes = {key: {"catalog": quantity_text(text)} for key, text in values.items()}
    for key, (node, *_) in inputs_of(query.plans).items():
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
    keys = {*inputs_of(query.plans), *case.entries}
    try:
        load_bases(query.plans, case)
    except InputError as error:
        key, _, reason = error.reason.partition(": ")
        if key in case.entries:
            notes[key] = {"error": _sentence(reason)}
        elif case.loads:
            notes["load_factor"] = {"needed": error.reason}
        else:
            notes["loads"] = {"needed": "Say whether the loads are service or factored."}
        case = case.overridden(make_case({"loads": "service", "load_factor": "1"}))
    faults, unplaced = _read_refusal(_refusal(query, case), keys)
    if refused := {key for key, note in faults.items() if "error" in note}:
        rest = make_case({key: text for key, text in case.entries.items() if key not in refused})
        later, _ = _read_refusal(_refusal(query, rest), keys)
        faults |= {k: note for k, note in later.items() if "needed" in note and k not in refused}
    for key, note in faults.items():
        notes.setdefault(key, {}).update(note)
    return unplaced


def _read_refusal(refusal: str, keys: set[str]) -> tuple[Notes, list[str]]:
    faults: Notes = {}
    unplaced = []
    for line in refusal.splitlines():
        if line.startswith(_PERHAPS):
            break
        key, _, reason = line.strip().partition(": ")
        if key in keys:
            faults[key] = {"needed": ""} if line.startswith(" ") else {"error": _sentence(reason)}
        elif not line.endswith("missing:"):
            unplaced.append(line.strip())
    return faults, unplaced


def _refusal(query: Query, case: Case) -> str:
    try:
        query.engine.compare(query.plans, case)
    except InputError as error:
        return str(error)
    return ""


def _sentence(reason: str) -> str:
    """A reason that began with a plain word, and not with a unit or a name."""
    is_plain = re.match(r"(must|has|is|no|this|cannot|the|write|needs) ", reason)
    return reason[0].upper() + reason[1:] if is_plain else reason
