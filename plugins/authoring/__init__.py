"""Writers for `lint`, `test` and `show --graph`. Each is imported only when asked for."""

from importlib import import_module
from typing import Any

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions, Subject, Writer


def _writer(extension: str, kind: str, module: str) -> Writer:
    def write(subject: Subject, _: ReportOptions) -> Any:
        return import_module(f"{__name__}.{module}").write(subject.to_dict())

    return Writer(extension, (kind,), write)


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [
        _writer("txt", "lint", "lint_text"),
        _writer("txt", "test", "examples_text"),
        _writer("txt", "graph", "graph_text"),
        _writer("svg", "graph", "graph_svg"),
    ]
