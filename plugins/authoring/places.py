"""Pointing at a line of a provision file."""

import os
from collections.abc import Sequence
from typing import Any

from clausewise.plugin_api import ReportRequest
from clausewise.report.blocks import Block, Column, Report, Table, Verbatim
from clausewise.report.document import make_report

Data = dict[str, Any]


def pointed_at(item: Data, what: str, details: list[str]) -> list[Block]:
    """`FILE:LINE: what`, never wrapped, so that an editor or a terminal can follow it."""
    head = Verbatim([f"{shortened(item['file'])}:{item['line']}: {' '.join(what.split())}"])
    return [head, Table([Column(stretch=1)], [[each] for each in details])] if details else [head]


def with_totals(
    request: ReportRequest, name: str, found: Sequence[Block], totals: Sequence[Block]
) -> Report:
    """The totals come last, where a terminal leaves them in sight."""
    return make_report(request, name, totals if request.detail == "summary" else [*found, *totals])


def shortened(path: str) -> str:
    return path.removeprefix(os.getcwd() + os.sep)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
