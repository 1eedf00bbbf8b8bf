"""Report writers. Each is imported only when its format is asked for."""

import json

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions, Subject, Writer
from clausewise.plugins.shared.lazy import lazy


def _write_json(subject: Subject, _: ReportOptions) -> str:
    return json.dumps(subject.to_dict(), indent=2, allow_nan=False) + "\n"


def _writer(extension: str, kind: str, function: str) -> Writer:
    return Writer(extension, (kind,), lazy(f"{__name__}.{function}"))


def document_writers(kind: str, compose: str) -> list[Writer]:
    """HTML, PDF and Markdown for the `Report` that the function `compose` makes of a subject.

    `compose` is the function's dotted path, so that nothing is imported until a file is asked for.
    """

    def writer(extension: str, format: str) -> Writer:
        write = lazy(f"{__name__}.formats.{format}.write")
        return Writer(extension, (kind,), lambda *given: write(lazy(compose)(*given)))

    return [writer("html", "html"), writer("pdf", "pdf"), writer("md", "markdown")]


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [
        Writer("json", (), _write_json),
        _writer("txt", "check", "text.check.write_check"),
        _writer("txt", "compare", "text.compare.write_comparison"),
        *document_writers("check", f"{__name__}.compose.check.check_report"),
        *document_writers("compare", f"{__name__}.compose.comparison.comparison_report"),
        _writer("txt", "list", "text.browse.write_listing"),
        _writer("txt", "show", "text.browse.write_description"),
        _writer("txt", "plugins", "text.browse.write_plugins"),
    ]
