"""Files that the page saves and opens. None of them touches the server's disk."""

import textwrap
from typing import Any

import yaml

from clausewise import InputError
from clausewise.plugin_api import (
    CASE_KEYS,
    Plan,
    ReportOptions,
    Subject,
    decode,
    make_case,
    parse_yaml,
)

from ..protocol import Answer
from .form import inputs_of
from .library import kinds_of, listing_of
from .query import BLANK, Query, as_fields


def download(query: Query) -> Answer:
    extension = query.text("format")
    content = _case_file(query) if extension == "yaml" else _report(query, extension)
    data = content.encode() if isinstance(content, str) else content
    return Answer(data, "application/octet-stream")


def _report(query: Query, extension: str) -> str | bytes:
    query.require_amendment_sound()
    comparison = query.compare()
    subject: Subject = comparison if comparison.results[1:] else comparison.results[0]
    writer = query.engine.registry.writer(subject.kind, extension)
    return writer.write(subject, ReportOptions(query.units))


def _case_file(query: Query) -> str:
    """It need not be complete: work in hand can be saved."""
    provisions = " ".join(plan.id for plan in query.ticked)
    comment = textwrap.wrap(f"A case for {provisions}", 96, break_on_hyphens=False)
    entries = yaml.safe_dump(query.case.entries, sort_keys=False, allow_unicode=True, width=200)
    return "".join(f"# {line}\n" for line in comment if provisions) + entries


def open_file(query: Query) -> dict[str, Any]:
    """A case file names no member kind, so the one that knows the most of its names is offered."""
    if not (upload := query.uploads("file").get("file")):
        raise InputError("No file was sent.")
    text = decode(upload.data, upload.name, InputError)
    data = parse_yaml(text, upload.name, InputError)
    if "format" in data:
        raise InputError(f"{upload.name} is a provision or a record, not a case file.")
    case = make_case(data)
    # The page's address keeps its own settings under such names.
    for key in case.entries:
        if key.startswith("_") and key not in CASE_KEYS:
            raise case.error(key, "this key belongs to a later release of clausewise.")
    entries, fields = case.entries, as_fields(case)
    kinds, present = kinds_of(listing_of(query.installed)), query.text("kind")

    def merit(kind: str) -> tuple[int, bool, bool]:
        known = len(entries.keys() & inputs_of(kinds[kind]).keys())
        return known, _takes_section(query, kinds[kind][0], entries), kind == present

    return {
        "kind": max(kinds, key=merit),
        "case": fields,
        "blank": [key for key, text in fields.items() if text == BLANK],
    }


def _takes_section(query: Query, plan: Plan, entries: dict[str, str]) -> bool:
    try:
        query.installed.prepare({"section": entries.get("section", "")}, [plan])
    except InputError:
        return False
    return True
