"""`test` as text."""

import math

from clausewise.plugin_api import listed
from clausewise.plugins.authoring.places import Data, add_head, counted
from clausewise.plugins.shared.page import Page

_PLURALS = {"branch": "branches", "limit": "limits", "check": "checks"}


def write(run: Data) -> str:
    page, mutation = Page(), run["mutation"]
    for part in run["unreached"]:
        add_head(page, part, f"not reached: {part['name']}")
        page.text(part["message"], 4)
    for survivor in mutation["survivors"] if mutation else ():
        add_head(page, survivor, f"not noticed: {survivor['name']}, {survivor['change']}")
        page.text(survivor["changed"], 4)
    for example in (each for each in run["examples"] if not each["passed"]):
        add_head(page, example, f"FAIL: {example['name']}")
        for each in example["differences"]:
            page.text(f"expected {each['expected']}, found {each['found']}", 4, f"{each['name']}: ")
    page.blank()
    if run["without_examples"]:
        page.text(f"No examples in {listed(run['without_examples'])}.")
    page.text(
        f"{counted(run['passed'], 'example')} passed, {run['failed']} failed."
        + (f" Errors in {counted(len(run['faulty']), 'file')}." if run["faulty"] else "")
    )
    reached = [
        f"{count['reached']} of {count['total']} {_PLURALS[kind]}"
        for kind, count in run["coverage"].items()
        if count["total"]
    ]
    if reached:
        page.text(f"They reach {listed(reached)}.")
    if mutation and mutation["total"]:
        # Rounded down, so that 100% means all.
        score = math.floor(1000 * mutation["noticed"] / mutation["total"]) / 10
        page.text(
            f"They notice {mutation['noticed']:,} of {counted(mutation['total'], 'change')}: "
            f"a mutation score of {score:g}%."
        )
    return str(page)
