"""Reports, data and plots of `diff`, `sweep`, `rate` and `size`. Each is imported on use."""

from clausewise import hookimpl
from clausewise.plugin_api import Reporter, Writer
from clausewise.plugins.shared.lazy import lazy

_LAYOUTS = {
    "diff": "diff.diff_report",
    "rate": "rate.rating_report",
    "size": "size.sizing_report",
    "sweep": "sweep.sweep_report",
}
_WRITERS = {
    ("size", "csv"): "data.write_sizing",
    ("sweep", "csv"): "data.write_sweep",
    ("sweep", "json"): "data.write_json",
    ("sweep", "svg"): "plot.picture.write_svg",
    ("sweep", "png"): "plot.picture.write_png",
    ("sweep", "pdf"): "plot.picture.write_pdf",
}


@hookimpl
def clausewise_reporters() -> list[Reporter]:
    return [Reporter(kind, lazy(f"{__name__}.report.{path}")) for kind, path in _LAYOUTS.items()]


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [
        Writer(extension, (kind,), lazy(f"{__name__}.{function}"))
        for (kind, extension), function in _WRITERS.items()
    ]
