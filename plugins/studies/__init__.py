"""Writers for `diff`, `sweep`, `rate` and `size`. Each is imported only when it is asked for."""

from importlib import import_module
from typing import Any

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions, Writer

_WRITERS = {
    ("diff", "txt"): "text.diff.write_diff",
    ("rate", "txt"): "text.rate.write_rating",
    ("size", "txt"): "text.size.write_sizing",
    ("size", "csv"): "data.write_sizing",
    ("sweep", "txt"): "text.sweep.write_sweep",
    ("sweep", "csv"): "data.write_sweep",
    ("sweep", "json"): "data.write_json",
    ("sweep", "svg"): "plot.picture.write_svg",
    ("sweep", "png"): "plot.picture.write_png",
    ("sweep", "pdf"): "plot.picture.write_pdf",
}


def _writer(kind: str, extension: str) -> Writer:
    module, _, name = _WRITERS[kind, extension].rpartition(".")

    def write(subject: Any, options: ReportOptions) -> Any:
        return getattr(import_module(f"{__name__}.{module}"), name)(subject, options)

    return Writer(extension, (kind,), write)


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [_writer(*key) for key in _WRITERS]
