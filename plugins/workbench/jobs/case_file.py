"""The form as a case file, and back.

The provisions and the amendment stand in comments above the case, so that any command can read it.
"""

import re
from itertools import takewhile
from typing import Any

import yaml

from clausewise import InputError
from clausewise.plugin_api import CASE_KEYS, Case, Library, decode, make_case, parse_yaml

from . import job, pole
from .form import inputs_of
from .library import leading_plans, listing_of, takes_section
from .query import BLANK, Query, as_fields

_PROVISION, _AMENDMENT = "# Under: ", "# Amendment | "
# The first release listed the ids after these words, over as many lines as they took.
_FIRST_RELEASE = "# A case for "


def written(query: Query) -> str:
    """It need not be complete: work in hand can be saved."""
    notes = [_PROVISION + plan.label for plan in query.ticked]
    notes += [_AMENDMENT + line for line in query.amendment.splitlines()]
    entries = yaml.safe_dump(query.case.entries, sort_keys=False, allow_unicode=True, width=200)
    return "".join(f"{line.rstrip()}\n" for line in notes) + entries


def opened(query: Query, name: str, text: str) -> dict[str, Any]:
    case = make_case(parse_yaml(text, name, InputError))
    # The page's address keeps its own settings under such names.
    for key in case.entries:
        if key.startswith("_") and key not in CASE_KEYS:
            raise case.error(key, "this key belongs to a later release of clausewise.")
    lines, fields = text.splitlines(), as_fields(case)
    provisions = _after(_PROVISION, lines) or _of_first_release(lines, query.installed.library)
    return {
        "kind": _kind(query, case, provisions),
        "provisions": provisions,
        "amendment": "".join(f"{line}\n" for line in _after(_AMENDMENT, lines)),
        "case": fields,
        "blank": [key for key, text in fields.items() if text == BLANK],
    }


def open_file(query: Query) -> dict[str, Any]:
    """A case, a job or a pole."""
    if not (upload := query.uploads("file").get("file")):
        raise InputError("No file was sent.")
    text = decode(upload.data, upload.name, InputError)
    tree = parse_yaml(text, upload.name, InputError)
    if "segments" in tree:
        return pole.opened(query, tree, _after(_PROVISION, text.splitlines()))
    if "forces" in tree:
        return job.opened(query, tree)
    if "format" in tree:
        raise InputError(f"{upload.name} is a provision or a record, not a case, a job or a pole.")
    return opened(query, upload.name, text)


def _after(mark: str, lines: list[str]) -> list[str]:
    return [line[len(mark) :] for line in lines if line.startswith(mark.rstrip())]


def _of_first_release(lines: list[str], library: Library) -> list[str]:
    def lists_ids(line: str) -> bool:
        words = line.removeprefix(_FIRST_RELEASE).removeprefix("#").split()
        is_id = [re.fullmatch(r"[\w.-]+(/[\w.-]+)+", each) or library.has(each) for each in words]
        return line.startswith("#") and all(is_id)

    if not lines or not lines[0].startswith(_FIRST_RELEASE):
        return []
    listing = " ".join(takewhile(lists_ids, lines))
    return listing.removeprefix(_FIRST_RELEASE).replace("#", "").split()


def _kind(query: Query, case: Case, provisions: list[str]) -> str:
    """That of its provisions, or else the one that knows the most of its names."""
    engine, present = query.installed, query.text("kind")
    ids = {label.partition("@")[0] for label in provisions}
    if named := [each for each in listing_of(engine).provisions if each.id in ids]:
        return named[0].member or named[0].id
    plans, section = leading_plans(engine), case.entries.get("section", "")

    def merit(kind: str) -> tuple[bool, int, bool]:
        known = len(case.entries.keys() & inputs_of([plans[kind]]).keys())
        return takes_section(engine, plans[kind], section), known, kind == present

    return max(plans, key=merit)
