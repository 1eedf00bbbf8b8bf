"""`lint` as text."""

import re
import shlex

from clausewise.plugins.authoring.places import Data, add_head, counted, shortened
from clausewise.plugins.shared.page import WIDTH, Page, width_of


def write(report: Data) -> str:
    page = Page()
    for label, items in (("", report["findings"]), ("warning: ", report["warnings"])):
        for item in items:
            add_head(page, item, f"{label}{item['kind']}: {item['name']}")
            page.text(item["message"], 4)
            _add_witness(page, item, report["folders"])
    findings, warnings = len(report["findings"]), len(report["warnings"])
    page.blank()
    page.text(
        (counted(findings, "finding") if findings else "No findings")
        + (f" and {counted(warnings, 'warning')}" if warnings else "")
        + f" in {counted(len(report['provisions']), 'provision')},"
        + f" after {counted(report['cases'], 'case')}."
        + (f" {counted(len(report['faulty']), 'file')} did not load." if report["faulty"] else "")
    )
    page.text(report["note"])
    return str(page)


def _add_witness(page: Page, item: Data, folders: list[str]) -> None:
    witness = item["witness"]
    if witness is None:
        return
    # Broken only between words, and with a backslash, so that it can be pasted into a shell.
    page.lines.append("    See it: clausewise check")
    options = [f"--provisions {shlex.quote(shortened(folder))}" for folder in folders]
    for word in (shlex.quote(item["provision"]), *options, *_words(witness)):
        if width_of(f"{page.lines[-1]} {word} \\") > WIDTH:
            page.lines[-1] += " \\"
            page.lines.append(" " * 11)
        page.lines[-1] += " " + word
    if item["beside"]:
        changed = {name: text for name, text in item["beside"].items() if witness[name] != text}
        page.text(" ".join(_words(changed)), 4, "and then with ")


def _words(case: dict[str, str]) -> list[str]:
    """A number is joined to its unit, which saves quotes."""
    joined = (re.sub(r"^([-+.\de]+) (?=[^\W\de])", r"\1", text) for text in case.values())
    words = (f"{name}={text}" for name, text in zip(case, joined, strict=True))
    return [word if re.fullmatch(r"[-+.=/^\w]+", word) else shlex.quote(word) for word in words]
