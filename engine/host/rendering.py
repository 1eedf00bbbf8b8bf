"""Any result in any format, as text or bytes or in a file."""

import os
from collections.abc import Iterable
from pathlib import Path

from clausewise.errors import InputError, Place
from clausewise.host.engine import PathLike, installed_registry
from clausewise.host.hooks import ReportOptions as ReportOptions, Subject
from clausewise.host.registry import Registry
from clausewise.report.blocks import TitleBlock
from clausewise.report.request import ReportRequest

# One notebook shows many results, whose anchors would meet; and its theme may be dark.
_IN_NOTEBOOK = (
    ".clausewise.notebook { padding: .6em 1em; background: #fff; }"
    ".clausewise.notebook a { color: inherit; pointer-events: none; }"
    ".clausewise.notebook :is(th, td):not(.right) { text-align: left; }"
    ".clausewise.notebook table { table-layout: auto; }"
    ".clausewise.notebook summary { margin-top: 1em; cursor: pointer; font-weight: 600; }"
)


def render(
    subject: Subject,
    extension: str,
    options: ReportOptions | None = None,
    registry: Registry | None = None,
) -> str | bytes:
    """What `-o` writes to a file with this extension. "txt" is what the terminal shows."""
    writer = (registry or installed_registry()).writer(subject.kind, extension)
    options = options or ReportOptions()
    content = writer.write(subject, options)
    if not (options.bom and extension == "csv"):
        return content
    if isinstance(content, str):
        return "\ufeff" + content.removeprefix("\ufeff")
    return content.decode("utf-8-sig").encode("utf-8-sig")


def save(
    subject: Subject,
    path: PathLike,
    options: ReportOptions | None = None,
    registry: Registry | None = None,
) -> None:
    """Write a result in the format of the file's extension."""
    from clausewise.host.writing import write_whole

    file = Path(path)
    write_whole(file, render(subject, extension_of(file), options, registry))


def for_notebook(subject: Subject) -> str | None:
    """Page one, with the rest folded below it. None if no plugin can draw it."""
    registry = installed_registry()
    if not (html := registry.html) or subject.kind not in registry.claims("reporters"):
        return None
    report = registry.lay_out(subject, ReportRequest(registry.lay_out, on_screen=True))
    first = [block for block in report.summary if not isinstance(block, TitleBlock)]
    shown = html.fragment(first)
    if report.body:
        shown += f"<details><summary>In detail</summary>{html.fragment(report.body)}</details>"
    classes = "clausewise notebook mathjax_ignore tex2jax_ignore"
    return f'<style>{html.stylesheet()}{_IN_NOTEBOOK}</style><div class="{classes}">{shown}</div>'


def require_no_input(path: PathLike, inputs: Iterable[PathLike | None]) -> None:
    """Refuse to write over a file that was read."""
    sources = [each for each in inputs if each and os.path.exists(each)]
    if os.path.exists(path) and any(os.path.samefile(path, each) for each in sources):
        raise InputError("this is one of the inputs; name another file.", Place(str(path)))


def extension_of(path: Path) -> str:
    return path.suffix.lower().removeprefix(".")
