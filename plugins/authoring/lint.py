"""`lint`: each finding, with a case that shows it."""

import re
import shlex

from clausewise.plugin_api import ReportRequest, Subject
from clausewise.plugins.shared.page import WIDTH, width_of
from clausewise.report.blocks import Block, Paragraph, Report, Verbatim

from .places import Data, counted, pointed_at, shortened, with_totals


def lint_report(lint: Subject, request: ReportRequest) -> Report:
    data = lint.to_dict()
    blocks: list[Block] = []
    for label, items in (("", data["findings"]), ("warning: ", data["warnings"])):
        for item in items:
            blocks += pointed_at(item, f"{label}{item['kind']}: {item['name']}", [item["message"]])
            if item["witness"] is not None:
                blocks.append(Verbatim(_witness(item, data["folders"])))
    findings, warnings = len(data["findings"]), len(data["warnings"])
    total = (
        (counted(findings, "finding") if findings else "No findings")
        + (f" and {counted(warnings, 'warning')}" if warnings else "")
        + f" in {counted(len(data['provisions']), 'provision')},"
        + f" after {counted(data['cases'], 'case')}."
        + (f" {counted(len(data['faulty']), 'file')} did not load." if data["faulty"] else "")
    )
    totals = [Paragraph(total), Paragraph(data["note"], small=True)]
    return with_totals(request, "Lint", blocks, totals)


def _witness(item: Data, folders: list[str]) -> list[str]:
    """Broken only between words, and with a backslash, so that it can be pasted into a shell."""
    witness, lines = item["witness"], ["    See it: clausewise check"]
    options = [f"--provisions {shlex.quote(shortened(folder))}" for folder in folders]
    for word in (shlex.quote(item["provision"]), *options, *_words(witness)):
        if width_of(f"{lines[-1]} {word} \\") > WIDTH:
            lines[-1] += " \\"
            lines.append(" " * 11)
        lines[-1] += " " + word
    if item["beside"]:
        changed = {name: text for name, text in item["beside"].items() if witness[name] != text}
        lines.append("    and then with " + " ".join(_words(changed)))
    return lines


def _words(case: dict[str, str]) -> list[str]:
    """A number is joined to its unit, which saves quotes."""
    joined = (re.sub(r"^([-+.\de]+) (?=[^\W\de])", r"\1", text) for text in case.values())
    words = (f"{name}={text}" for name, text in zip(case, joined, strict=True))
    return [word if re.fullmatch(r"[-+.=/^\w]+", word) else shlex.quote(word) for word in words]
