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
    "impact": "impact.report.impact_report",
    "reliability": "reliability.report.reliability_report",
}
_WRITERS = {
    ("size", "csv"): "data.write_sizing",
    ("sweep", "csv"): "data.write_sweep",
    ("sweep", "json"): "data.write_json",
    ("sweep", "svg"): "plot.picture.write_svg",
    ("sweep", "png"): "plot.picture.write_png",
    ("sweep", "pdf"): "plot.picture.write_pdf",
    ("impact", "csv"): "impact.table.write_csv",
    ("impact", "svg"): "impact.plot.write_svg",
    ("impact", "png"): "impact.plot.write_png",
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
    return [
        RecordKind("impact", lazy(f"{__name__}.impact.replay.ImpactReplay")),
        RecordKind("reliability", lazy(f"{__name__}.reliability.replay.ReliabilityReplay")),
    ]


@hookimpl
def clausewise_tasks() -> list[Task]:
    return [
        Task("impact", lazy(f"{__name__}.impact.run.find_impact")),
        Task("reliability", lazy(f"{__name__}.reliability.run.find_reliability")),
    ]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .impact.command import impact
    from .reliability.command import reliability

    return [impact, reliability]
