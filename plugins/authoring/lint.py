"""`lint`: each finding, with a case that shows it."""

import re

from clausewise.plugin_api import ReportRequest, Subject, shell_word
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
    """On one line, since no two shells continue a line in the same way."""
    witness = item["witness"]
    options = [f"--provisions {shell_word(shortened(folder))}" for folder in folders]
    words = [shell_word(item["provision"]), *options, *_words(witness)]
    lines = ["    See it: clausewise check " + " ".join(words)]
    if item["beside"]:
        changed = {name: text for name, text in item["beside"].items() if witness[name] != text}
        lines.append("    and then with " + " ".join(_words(changed)))
    return lines


def _words(case: dict[str, str]) -> list[str]:
    """A number is joined to its unit, which saves quotes."""
    joined = (re.sub(r"^([-+.\de]+) (?=[^\W\de])", r"\1", text) for text in case.values())
    return [shell_word(f"{name}={text}") for name, text in zip(case, joined, strict=True)]
