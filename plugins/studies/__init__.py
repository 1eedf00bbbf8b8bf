"""The commands `impact` and `reliability`, and the reports, data and plots of every study.

Each is imported on use.
"""

from typing import TYPE_CHECKING

from clausewise import hookimpl
from clausewise.plugin_api import RecordKind, Reporter, Task, Writer
from clausewise.plugins.shared.lazy import lazy

if TYPE_CHECKING:
    import click

_LAYOUTS = {
    "diff": "report.diff.diff_report",
    "rate": "report.rate.rating_report",
    "size": "report.size.sizing_report",
    "sweep": "report.sweep.sweep_report",
    "reliability": "reliability.report.reliability_report",
}
_WRITERS = {
    ("size", "csv"): "data.write_sizing",
    ("sweep", "csv"): "data.write_sweep",
    ("sweep", "json"): "data.write_json",
    ("sweep", "svg"): "plot.picture.write_svg",
    ("sweep", "png"): "plot.picture.write_png",
    ("sweep", "pdf"): "plot.picture.write_pdf",
    ("reliability", "csv"): "reliability.table.write_csv",
    ("reliability", "svg"): "reliability.plot.write_svg",
    ("reliability", "png"): "reliability.plot.write_png",
}


@hookimpl
def clausewise_reporters() -> list[Reporter]:
    return [Reporter(kind, lazy(f"{__name__}.{path}")) for kind, path in _LAYOUTS.items()]


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [
        Writer(extension, (kind,), lazy(f"{__name__}.{function}"))
        for (kind, extension), function in _WRITERS.items()
    ]


@hookimpl
def clausewise_record_kinds() -> list[RecordKind]:
    return [RecordKind("reliability", lazy(f"{__name__}.reliability.replay.ReliabilityReplay"))]


@hookimpl
def clausewise_tasks() -> list[Task]:
    return [Task("reliability", lazy(f"{__name__}.reliability.run.find_reliability"))]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .reliability import command

    return [command.reliability]
