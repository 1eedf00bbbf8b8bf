"""A plugin that adds provisions, a function, a kind of result and a report format."""

import math
import os
from pathlib import Path
from typing import Any, NamedTuple

import click

from clausewise import Result, hookimpl, plugin_api as api
from clausewise.report import summary
from clausewise.report.blocks import Bullets, Heading, Paragraph, Report, VerdictBox, plain_words
from clausewise.report.document import make_report


@hookimpl
def clausewise_provision_paths() -> list[str | os.PathLike[str]]:
    return [Path(__file__).parent / "provisions"]


def thread_area(diameter: float, pitch: float) -> float:
    core = diameter - 0.9382 * pitch
    if core <= 0:
        raise ValueError("the thread is deeper than the rod")
    return math.pi / 4 * core**2


@hookimpl
def clausewise_functions() -> list[api.Function]:
    method = "a circle on the mean of the pitch and minor diameters of a metric thread"
    return [api.Function("thread_area", ("mm", "mm"), "mm^2", method, thread_area)]


class Reserve(NamedTuple):
    """A new kind of result: the share of its capacity that a member has left."""

    check: Result
    left: float | None
    kind: str = "reserve"

    def to_dict(self) -> dict[str, Any]:
        return {"status": self.check.status, "left": self.left}


@click.command()
@click.argument("provision")
@click.argument("words", nargs=-1)
@api.common_options
def reserve(engine: api.Engine, output: api.Output, provision: str, words: list[str]) -> int:
    """Show how much of its capacity a member has left."""
    check = engine.check(provision, api.split_words(words, None)[1])
    output.send(Reserve(check, 1 - (check.utilization or 0) if check.status == "pass" else None))
    return api.exit_status(check.statuses)


@hookimpl
def clausewise_commands() -> list[click.Command]:
    return [reserve]


def lay_out(found: Reserve, request: api.ReportRequest) -> Report:
    share = "No reserve can be stated." if found.left is None else f"{found.left:.0%} is left."
    first = [Paragraph(share), *summary.not_checked([found.check.plan])]
    return make_report(request, "Reserve", first, request.chapter(found.check, "The check", "c-"))


@hookimpl
def clausewise_reporters() -> list[api.Reporter]:
    return [api.Reporter("reserve", lay_out)]


def write_memo(report: Report) -> str:
    """A new format: a report's prose, without its tables and working."""
    lines = [report.title]
    for block in (*report.summary, *report.body):
        match block:
            case VerdictBox(word, _, utilization, said):
                lines += [f"{word} {utilization}", *map(plain_words, said)]
            case Heading(text) | Paragraph(text):
                lines.append(plain_words(text))
            case Bullets(items):
                lines += map(plain_words, items)
    return "\n".join(lines) + "\n"


@hookimpl
def clausewise_formats() -> list[api.Format]:
    return [api.Format("memo", write_memo, pictures=False)]
