"""What is on the screen, as a file in any installed format."""

from collections.abc import Callable
from typing import cast

from clausewise import InputError
from clausewise.plugin_api import ReportOptions, Subject, listed, render
from clausewise.report.request import Detail

from ..protocol import Answer
from . import case_file, studies, table
from .query import Query


def _check(query: Query) -> Subject:
    query.require_amendment_sound()
    comparison = query.compare()
    return comparison if comparison.results[1:] else comparison.results[0]


# By the view that shows each.
_SUBJECTS: dict[str, Callable[[Query], Subject]] = {
    "case": _check,
    "solve": studies.solved,
    "rules": studies.differences,
    "table": table.checked,
}


def download(query: Query) -> Answer:
    view, extension = query.text("of") or "case", query.text("format")
    if view not in _SUBJECTS:
        raise InputError(f"A download is of {listed(_SUBJECTS, 'or')}.")
    content: str | bytes
    if extension == "yaml":
        content = case_file.written(query)
    else:
        options = ReportOptions(
            query.units, detail=cast(Detail, query.text("detail") or "standard")
        )
        content = render(_SUBJECTS[view](query), extension, options, query.engine.registry)
    data = content.encode() if isinstance(content, str) else content
    return Answer(data, "application/octet-stream")
