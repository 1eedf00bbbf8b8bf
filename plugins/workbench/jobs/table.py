"""A dropped table, checked as `batch` checks it."""

import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from clausewise import ClausewiseError, InputError
from clausewise.plugin_api import (
    Case,
    Remedy,
    TableOptions,
    column_options,
    find_layouts,
    format_utilization,
    listed,
    make_case,
    quoted,
    split_words,
)
from clausewise.plugins.shared.ranking import Ranking, Standing
from clausewise.report.blocks import Block, Bullets, Heading
from clausewise.report.summary import tone_of
from clausewise.report.wording import tagged

from ..protocol import MAX_MEMBERS, MAX_ROWS
from .query import Query, Upload, as_fields

Rename = Callable[[str], str]

_SETTINGS = ("loads", "load_factor", "waive")


def members(query: Query) -> dict[str, Any]:
    with _checked(query) as (result, rename):
        ranking: Ranking = query.task("batch ranking")(result, MAX_MEMBERS)
    cautions = list(ranking.cautions)
    if ranking.member_count > MAX_MEMBERS:
        cautions.append(
            f"Of {ranking.member_count:,} members, {MAX_MEMBERS:,} are listed: those whose "
            "verdict changes, and then the worst. 'clausewise batch' writes them all."
        )
    return {
        "accounts": [[(topic, rename(text)) for topic, text in each] for each in ranking.accounts],
        "counts": ranking.counts,
        "cautions": list(map(rename, cautions)),
        "problems": list(map(rename, ranking.problems)),
        "provisions": ranking.columns,
        "tallies": ranking.tallies,
        "members": [
            {"name": name, "cells": [each and _cell(each, rename) for each in standings]}
            for name, standings in ranking.members.items()
        ],
    }


def _cell(standing: Standing, rename: Rename) -> dict[str, Any]:
    ratio, tone = standing.utilization, tone_of(standing.status)
    # With no ratio, a member that needs attention sorts above every other.
    unrated = -1.0 if tone == "plain" else sys.float_info.max
    return {
        "word": standing.word,
        "tone": tone,
        "utilization": "" if ratio is None else format_utilization(ratio),
        "order": unrated if ratio is None else max(ratio, standing.highest or 0.0),
        "governs": standing.governs,
        "message": rename(standing.message),
    }


def member(query: Query) -> dict[str, Any]:
    """The working of one member's governing case under one provision."""
    with _checked(query) as (result, rename):
        explained = result.explain(query.text("member"))
        wanted = [each for each in explained if tagged(each[0].plan) == query.text("provision")]
        verdict, trace = (wanted or explained)[0]
        blocks: list[Block] = [Heading(verdict.title, 1)]
        if trace is None:
            return {"html": query.html([*blocks, Bullets([rename(verdict.message or "")], "bad")])}
        if verdict.note:
            blocks.append(Bullets([verdict.note], "warn"))
        blocks += query.blocks(trace, "m-", "full", given_by="table")
        return {"html": query.html(blocks), "case": as_fields(trace.case)}


@contextmanager
def _checked(query: Query) -> Iterator[tuple[Any, Rename]]:
    """The readers want files, so the uploads are saved under names of our own, for the while."""
    query.require_amendment_sound()
    check_table = query.task("batch")
    uploads = query.uploads("table", "members", "layout")
    if "table" not in uploads:
        raise InputError("No table was sent.")
    with tempfile.TemporaryDirectory() as folder:
        paths = {
            role: Path(folder, f"uploaded-{role}.{_extension(query, role, upload)}")
            for role, upload in uploads.items()
        }
        for role, path in paths.items():
            path.write_bytes(uploads[role].data)

        def rename(text: str) -> str:
            for role, path in paths.items():
                text = text.replace(str(path), path.name).replace(path.name, uploads[role].name)
            return text

        try:
            result = check_table(
                [plan.id for plan in query.plans],
                paths["table"],
                _shared_case(query),
                members=paths.get("members"),
                options=_options(query, paths.get("layout")),
                keep_rows=False,
                progress=_limit_rows,
            )
            yield result, rename
        except ClausewiseError as error:
            raise InputError(rename(error.worded(_table_options))) from None


def _extension(query: Query, role: str, upload: Upload) -> str:
    known = ["yaml", "yml"] if role == "layout" else sorted(query.engine.registry.table_readers)
    for extension in known:
        if upload.name.lower().endswith(f".{extension}"):
            return extension
    endings = listed((f".{each}" for each in known), "or")
    raise InputError(f"{upload.name}: the name must end in {endings}.")


def _several(query: Query, name: str) -> tuple[str, ...]:
    return tuple(filter(None, re.split(r"\s*;\s*", query.text(name))))


def _shared_case(query: Query) -> Case:
    """Not the form's member or loads, which would stand in for a column that the table lacks."""
    strays, shared = split_words(_several(query, "every_row"), None)
    if strays:
        raise InputError(f"For every row: {quoted(strays[0])} is not of the form name=value.")
    settings = {key: text for key, text in query.case.entries.items() if key in _SETTINGS}
    return make_case(settings).overridden(shared)


def _options(query: Query, layout: Path | None) -> TableOptions:
    def choice(name: str, *words: str) -> str | None:
        if query.text(name) not in ("", *words):
            raise InputError(f"'{name}' must be {listed(words, 'or')}.")
        return query.text(name) or None

    return TableOptions(
        layouts=find_layouts(query.engine.registry, [layout] if layout else []),
        columns=column_options(_several(query, "column")),
        ignore=_several(query, "ignore"),
        blank=choice("blank", "missing", "default"),
        decimal=choice("decimal", "point", "comma"),
        encoding=query.text("encoding") or None,
        sheets=_several(query, "sheet"),
        compression=choice("compression", "positive", "negative"),
        combinations=_several(query, "combinations"),
    )


def _table_options(remedy: Remedy) -> str:
    """A remedy's option, as the page offers it."""
    if remedy.option in ("layout", "members"):
        return f"a {remedy.option} file"
    return f"the table option '{remedy.option}', as in {remedy.value}"


def _limit_rows(read: int) -> None:
    if read > MAX_ROWS:
        raise InputError(
            f"The table has more than {MAX_ROWS:,} rows, which is the workbench's limit. "
            "'clausewise batch' has none."
        )
