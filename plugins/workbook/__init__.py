"""Live .xlsx workbooks: inputs are cells, and steps are formulas."""

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions as ReportOptions, Writer
from clausewise.plugins.shared.lazy import lazy


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [
        Writer("xlsx", (kind,), lazy(f"{__name__}.{kind}.write_workbook"))
        for kind in ("check", "compare", "pole")
    ]
