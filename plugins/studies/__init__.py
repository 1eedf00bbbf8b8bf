"""Writers for `diff`, `sweep`, `rate` and `size`. Each is imported only when it is asked for."""

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions as ReportOptions, Writer
from clausewise.plugins.shared.lazy import lazy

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


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [
        Writer(extension, (kind,), lazy(f"{__name__}.{function}"))
        for (kind, extension), function in _WRITERS.items()
    ]
