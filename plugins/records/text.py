"""A verification as text."""

import json
from collections.abc import Iterable
from typing import Any

from clausewise.plugin_api import format_number, format_utilization, listed
from clausewise.plugins.shared.page import Page
from clausewise.report.wording import VERDICTS

from .differences import Difference
from .installed import Installed, Outcome
from .verification import Verification

_MAX_SHOWN, _MAX_LENGTH = 20, 300
_CATALOG = {
    "same": "The catalog gives the section the same values.",
    "changed": "The catalog gives the section another name or other values than the record.",
    "absent": "No catalog here has the section, so its name and values are not checked.",
}


def write_verification(verification: Verification) -> str:
    page, findings = Page(), verification.findings
    if verification.matches:
        page.text("MATCHES: the record's case and provisions give its values and its verdict.")
    else:
        page.text("DOES NOT MATCH: the record is not what its case and provisions give.")
    if verification.problem:
        page.text(verification.problem, 2, "It cannot be computed: ")
    if names := verification.section_names:
        page.text(listed(names[:_MAX_SHOWN]) + ".", 2, "Section: ")
    if verification.installed.catalog:
        page.text(_CATALOG[verification.installed.catalog], 2)
    _outcomes(page, "Computed again", verification.results)
    _differences(page, "Differences", findings.differences.values())
    _differences(page, "Wording that differs", findings.rewordings.values())
    if findings.rewordings:
        page.text("Wording does not decide the match: a release may change it.", 2)
    if findings.unknown:
        page.heading("Not checked")
        page.text(f"This release does not know {listed([*findings.unknown][:_MAX_SHOWN])}.", 2)
    if (installed := verification.installed).files_read or installed.absent or installed.problem:
        _installed(page, installed)
    page.blank()
    if verification.saved.caveat:
        page.text(verification.saved.caveat)
    closing = "This is a check by recomputation, not a signature."
    if verification.carrier != "json":
        closing += " The report's visible pages are not checked, only the record inside it."
    page.text(closing)
    return str(page)


def _outcomes(page: Page, heading: str, outcomes: list[Outcome]) -> None:
    if outcomes:
        page.heading(heading)
    for each in outcomes:
        ratio = "" if each.utilization is None else f" at {format_utilization(each.utilization)}"
        case = f", load case {each.load_case}" if each.load_case else ""
        page.text(f"{VERDICTS[each.status]}{ratio} under {each.provision}{case}", 2)


def _differences(page: Page, heading: str, found: Iterable[Difference]) -> None:
    found = list(found)
    if found:
        page.heading(heading)
    for name, recorded, recomputed in found[:_MAX_SHOWN]:
        if isinstance(recorded, list) and isinstance(recomputed, list):
            both = [each for each in recorded if each in recomputed]
            recorded, recomputed = (
                [x for x in side if x not in both] for side in (recorded, recomputed)
            )
        page.text(name, 2)
        page.text(_shown(recorded), 4, "recorded:    ")
        page.text(_shown(recomputed), 4, "recomputed:  ")
    if more := found[_MAX_SHOWN:]:
        page.text(f"And {len(more)} more, which --json gives in full:", 2)
        page.text(", ".join(each.name for each in more[: 10 * _MAX_SHOWN]), 4)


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


def _installed(page: Page, installed: Installed) -> None:
    page.heading("Today's installed provisions")
    if installed.changed:
        page.text(f"These differ from the record's: {listed(installed.changed)}.", 2)
    elif installed.files_read and not installed.problem:
        which = "Those that are installed" if installed.absent else "They"
        page.text(f"{which} are the same as the record's.", 2)
    if installed.absent:
        page.text(f"Not installed here, so not compared: {listed(installed.absent)}.", 2)
    if installed.problem:
        page.text(installed.problem, 2, "They give no result: ")
    _outcomes(page, "What they would give", installed.results)
