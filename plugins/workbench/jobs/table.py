"""A dropped table, checked as `batch` checks it."""

import re
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import (
    Case,
    make_case,
    quoted,
    read_value,
    split_words,
    table_options,
)
from clausewise.report.blocks import Block, Bullets, Heading
from clausewise.report.wording import tagged

from ..protocol import MAX_MEMBERS, MAX_ROWS
from .form import inputs_of
from .query import Query, as_fields
from .ranking import listing
from .reading import offering, reading_of, titles_of
from .uploads import saved

_SETTINGS = ("loads", "load_factor", "waive")
# A semicolon, or a comma before the next name=.
_BETWEEN_ENTRIES = r"\s*;\s*|\s*,\s*(?=\w+\s*=)"


def members(query: Query) -> dict[str, Any]:
    result = checked(query, keep_rows=False)
    return listing(query.task("batch ranking")(result, MAX_MEMBERS))


def member(query: Query) -> dict[str, Any]:
    """The working of one member's governing case under one provision."""
    explained = checked(query, keep_rows=False).explain(query.text("member"))
    wanted = [each for each in explained if tagged(each[0].plan) == query.text("provision")]
    verdict, trace = (wanted or explained)[0]
    blocks: list[Block] = [Heading(verdict.title, 1)]
    if trace is None:
        return {"html": query.html([*blocks, Bullets([verdict.message or ""], "bad")])}
    if verdict.note:
        blocks.append(Bullets([verdict.note], "warn"))
    blocks += query.blocks(trace, "m-", "full", given_by="table")
    return {"html": query.html(blocks), "case": as_fields(trace.case)}


def checked(query: Query, keep_rows: bool = True) -> Any:
    query.require_amendment_sound()
    check_table = query.task("batch")
    if not query.plans:
        raise InputError("Tick a code to check the table under.")
    with saved(query, "table", "members", "layout", "pole") as paths:
        if "table" not in paths:
            raise InputError("No table was sent.")
        layouts = [paths["layout"]] if "layout" in paths else []
        with offering(titles_of(query.plans)):
            return check_table(
                [plan.label for plan in query.plans],
                paths["table"],
                _shared_case(query),
                members=paths.get("members"),
                pole=paths.get("pole"),
                options=table_options(query.engine.registry, layout=layouts, **reading_of(query)),
                keep_rows=keep_rows,
                progress=_limit_rows,
            )


def _shared_case(query: Query) -> Case:
    """Not the single member's sizes or loads, which would stand in for a missing column."""
    words = list(filter(None, re.split(_BETWEEN_ENTRIES, query.text("every_row"))))
    strays, typed = split_words(words, None)
    if strays:
        raise InputError(f"For every row: {quoted(strays[0])} is not of the form name=value.")
    settings = {key: text for key, text in query.case.entries.items() if key in _SETTINGS}
    shared = make_case(settings).overridden(query.fields("rows")).overridden(typed)
    # A column of the same name would hide a slip in a value.
    for key, (node, *_) in inputs_of(query.plans).items():
        try:
            if text := shared.entries.get(key):
                read_value(node, text)
        except InputError as error:
            raise InputError(f"For every row, {key}: {error.reason}") from None
    return shared


def _limit_rows(read: int) -> None:
    if read > MAX_ROWS:
        raise InputError(
            f"The table has more than {MAX_ROWS:,} rows, which is the workbench's limit. "
            "The command line has none."
        )
