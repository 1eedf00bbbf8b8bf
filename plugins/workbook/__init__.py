"""Live .xlsx workbooks: inputs are cells, and steps are formulas."""

from importlib import import_module
from typing import Any

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions, Writer


def _writer(kind: str) -> Writer:
    def write(subject: Any, options: ReportOptions) -> Any:
        return import_module(f"{__name__}.{kind}").write_workbook(subject, options)

    return Writer("xlsx", (kind,), write)


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [_writer(kind) for kind in ("check", "compare", "pole")]
