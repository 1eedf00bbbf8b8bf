"""The formats, and the layouts of `check` and `compare`. Each is imported when it is asked for."""

import json

from clausewise import hookimpl
from clausewise.plugin_api import Embedding, Format, Reporter, ReportOptions, Subject, Writer
from clausewise.plugins.shared.lazy import lazy


def _write_json(subject: Subject, _: ReportOptions) -> str:
    return json.dumps(subject.to_dict(), indent=2, allow_nan=False) + "\n"


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [Writer("json", (), _write_json)]


@hookimpl
def clausewise_formats() -> list[Format]:
    html = f"{__name__}.formats.html"
    embedding = Embedding(lazy(f"{html}.fragment"), lazy(f"{html}.stylesheet"))
    return [
        Format("txt", lazy(f"{__name__}.formats.text.write"), pictures=False),
        Format("md", lazy(f"{__name__}.formats.markdown.write"), pictures=False),
        Format("html", lazy(f"{html}.write"), embedding=embedding),
        Format("pdf", lazy(f"{__name__}.formats.pdf.write")),
        # The first release left Word files to other people's plugins, which must keep working.
        Format("docx", lazy(f"{__name__}.formats.word.package.write"), gives_way=True),
    ]


@hookimpl
def clausewise_reporters() -> list[Reporter]:
    return [
        Reporter("check", lazy(f"{__name__}.compose.check.check_report")),
        Reporter("compare", lazy(f"{__name__}.compose.comparison.comparison_report")),
    ]
