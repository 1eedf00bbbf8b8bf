"""A verification: whether a record is what its case and provisions give."""

import json
from collections.abc import Iterable
from typing import Any

from clausewise.plugin_api import ReportRequest, format_number, format_utilization, listed
from clausewise.report.blocks import Block, Heading, Paragraph, Report, Span, Text
from clausewise.report.document import make_report
from clausewise.report.summary import badge, fields, listing

from .differences import Mismatch
from .installed import Installed, Recheck
from .verification import Verification

_MAX_SHOWN, _MAX_LENGTH = 20, 300
_CATALOG = {
    "same": "The catalog gives the section the same values.",
    "changed": "The catalog gives the section another name or other values than the record.",
    "absent": "No catalog here has the section, so its name and values are not checked.",
}


def verification_report(verification: Verification, request: ReportRequest) -> Report:
    findings, new_messages = verification.findings, _new_messages(verification)
    blocks = [
        *_finding(verification, new_messages),
        *_outcomes("Computed again", verification.results),
        *listing("Said now, and not in the record", new_messages),
        *_differences("Differences", findings.differences.values()),
        *_differences("Wording that differs", findings.rewordings.values()),
    ]
    if findings.rewordings:
        blocks.append(Paragraph("Wording does not decide the match: a release may change it."))
    if unknown := [*findings.unknown][:_MAX_SHOWN]:
        blocks += listing("Not checked", [f"This release does not know {listed(unknown)}."])
    blocks += _installed(verification.installed)
    closing = "This is a check by recomputation, not a signature."
    if verification.saved.caveat:
        blocks.append(Paragraph(verification.saved.caveat))
    if verification.carrier != "json":
        closing += " The report's visible pages are not checked, only the record inside it."
    return make_report(request, "Verification of a record", [*blocks, Paragraph(closing)])


def _finding(verification: Verification, new_messages: list[str]) -> list[Block]:
    if verification.matches:
        word = Span("MATCHES", "good")
        meaning = "the record's case and provisions give its values and its verdict."
    else:
        word = Span("DOES NOT MATCH", "bad")
        meaning = "the record is not what its case and provisions give."
    said: list[Text] = [[word, f": {meaning}"]]
    if verification.problem:
        said.append(f"It cannot be computed: {verification.problem}")
    if names := verification.section_names:
        said.append(f"Section: {listed(names[:_MAX_SHOWN])}.")
    if verification.installed.catalog:
        said.append(_CATALOG[verification.installed.catalog])
    if new_messages:
        said.append(
            "This release says things of the case that the record does not. Read them below."
        )
    return list(map(Paragraph, said))


def _new_messages(verification: Verification) -> list[str]:
    """Some are old ones reworded, but one may warn of a fault that the record's release missed."""
    found = [
        str(message)
        for name, recorded, recomputed in verification.findings.rewordings.values()
        if name.endswith("messages") and isinstance(recorded, list) and isinstance(recomputed, list)
        for message in recomputed
        if message not in recorded
    ]
    return list(dict.fromkeys(found))


def _outcomes(heading: str, outcomes: list[Recheck]) -> list[Block]:
    items: list[Text] = []
    for each in outcomes:
        ratio = "" if each.utilization is None else f" at {format_utilization(each.utilization)}"
        case = f", load case {each.load_case}" if each.load_case else ""
        items.append([badge(each.status), f"{ratio} under {each.provision}{case}"])
    return listing(heading, items)


def _differences(heading: str, found: Iterable[Mismatch]) -> list[Block]:
    found = list(found)
    blocks: list[Block] = [Heading(heading)] if found else []
    for name, recorded, recomputed in found[:_MAX_SHOWN]:
        if isinstance(recorded, list) and isinstance(recomputed, list):
            both = [each for each in recorded if each in recomputed]
            recorded, recomputed = (
                [x for x in side if x not in both] for side in (recorded, recomputed)
            )
        blocks.append(Heading(name, 3))
        blocks += fields([("recorded:", _shown(recorded)), ("recomputed:", _shown(recomputed))])
    if more := found[_MAX_SHOWN:]:
        names = ", ".join(each.name for each in more[: 10 * _MAX_SHOWN])
        blocks.append(Paragraph(f"And {len(more)} more, which the JSON gives in full: {names}"))
    return blocks


def _shown(value: Any) -> str:
    if value is None or value == []:
        return "nothing"
    if isinstance(value, float):
        return format_number(value, 11)
    if isinstance(value, dict) and "value" in value:
        text = f"{_shown(value['value'])} {value.get('unit') or ''}"
    elif isinstance(value, list) and all(isinstance(each, str) for each in value):
        text = " | ".join(value)
    else:
        text = value if isinstance(value, str) else json.dumps(value)
    return text if len(text) <= _MAX_LENGTH else text[:_MAX_LENGTH] + "..."


def _installed(installed: Installed) -> list[Block]:
    said = []
    if installed.changed:
        said.append(f"These differ from the record's: {listed(installed.changed)}.")
    elif installed.files_read and not installed.problem:
        which = "Those that are installed" if installed.absent else "They"
        said.append(f"{which} are the same as the record's.")
    if installed.absent:
        said.append(f"Not installed here, so not compared: {listed(installed.absent)}.")
    if installed.problem:
        said.append(f"They give no result: {installed.problem}")
    return [
        *listing("Today's installed provisions", said),
        *_outcomes("What they would give", installed.results),
    ]
