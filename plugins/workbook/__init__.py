"""Live .xlsx workbooks: inputs are cells, and steps are formulas."""

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions as ReportOptions, Writer
from clausewise.plugins.shared.lazy import lazy


@hookimpl
def clausewise_writers() -> list[Writer]:
    modules = {"check": "check", "compare": "compare", "stored analysis": "analysis"}
    return [
        Writer("xlsx", (kind,), lazy(f"{__name__}.{module}.write_workbook"))
        for kind, module in modules.items()
    ]
