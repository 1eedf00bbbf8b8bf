"""`test`: the examples that failed, and how much of the rules the others reach."""

import math
from collections.abc import Iterator

from clausewise.plugin_api import ReportRequest, Subject, listed
from clausewise.report.blocks import Block, Paragraph, Report

from .places import Data, counted, pointed_at, with_totals

_PLURALS = {"branch": "branches", "limit": "limits", "check": "checks"}


def examples_report(subject: Subject, request: ReportRequest) -> Report:
    run = subject.to_dict()
    blocks: list[Block] = []
    for part in run["unreached"]:
        blocks += pointed_at(part, f"not reached: {part['name']}", [part["message"]])
    for survivor in run["mutation"]["survivors"] if run["mutation"] else ():
        what = f"not noticed: {survivor['name']}, {survivor['change']}"
        blocks += pointed_at(survivor, what, [survivor["changed"]])
    for example in (each for each in run["examples"] if not each["passed"]):
        differences = [
            f"{each['name']}: expected {each['expected']}, found {each['found']}"
            for each in example["differences"]
        ]
        blocks += pointed_at(example, f"FAIL: {example['name']}", differences)
    return with_totals(request, "Examples", blocks, [Paragraph(" ".join(_totals(run)))])


def _totals(run: Data) -> Iterator[str]:
    errors = f" Errors in {counted(len(run['faulty']), 'file')}." if run["faulty"] else ""
    yield f"{counted(run['passed'], 'example')} passed, {run['failed']} failed.{errors}"
    reached = [
        f"{count['reached']} of {count['total']} {_PLURALS[kind]}"
        for kind, count in run["coverage"].items()
        if count["total"]
    ]
    if reached:
        yield f"They reach {listed(reached)}."
    if (mutation := run["mutation"]) and mutation["total"]:
        # Rounded down, so that 100% means all.
        score = math.floor(1000 * mutation["noticed"] / mutation["total"]) / 10
        yield (
            f"They notice {mutation['noticed']:,} of {counted(mutation['total'], 'change')}: "
            f"a mutation score of {score:g}%."
        )
    if run["without_examples"]:
        yield f"No examples in {listed(run['without_examples'])}."
