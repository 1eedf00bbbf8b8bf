"""What is on the screen, as a file in any installed format."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import cast

from clausewise import InputError
from clausewise.plugin_api import ReportOptions, Subject, listed, render
from clausewise.report.request import Detail

from ..protocol import Answer
from . import case_file, job, pole, studies, table
from .query import Query

# Gives a result, for as long as the files behind it are there.
Finder = Callable[[Query], AbstractContextManager[Subject]]


def _check(query: Query) -> Subject:
    query.require_amendment_sound()
    comparison = query.compare()
    return comparison if comparison.results[1:] else comparison.results[0]


def _at_once(find: Callable[[Query], Subject]) -> Finder:
    return lambda query: nullcontext(find(query))


# By the view that shows each: its result, and its own YAML file.
_VIEWS: dict[str, tuple[Finder, Callable[[Query], str]]] = {
    "case": (_at_once(_check), case_file.written),
    "solve": (_at_once(studies.solved), case_file.written),
    "rules": (_at_once(studies.differences), case_file.written),
    "table": (_at_once(table.checked), case_file.written),
    "job": (job.ran, job.written),
    "pole": (pole.ran, pole.written),
}


def download(query: Query) -> Answer:
    view, extension = query.text("of") or "case", query.text("format")
    if view not in _VIEWS:
        raise InputError(f"A download is of {listed(_VIEWS, 'or')}.")
    find, write_own = _VIEWS[view]
    content: str | bytes
    if extension == "yaml":
        content = write_own(query)
    else:
        detail = cast(Detail, query.text("detail") or "standard")
        with find(query) as subject:
            options = ReportOptions(query.units, detail=detail)
            content = render(subject, extension, options, query.engine.registry)
    data = content.encode() if isinstance(content, str) else content
    return Answer(data, "application/octet-stream")
