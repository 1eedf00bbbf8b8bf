"""Whole poles: their loads, a second-order analysis, and a check at every station."""

from typing import TYPE_CHECKING

from clausewise import hookimpl
from clausewise.plugin_api import RecordKind, Reporter, Task, Writer
from clausewise.plugins.shared.lazy import lazy

if TYPE_CHECKING:
    import click


@hookimpl
def clausewise_writers() -> list[Writer]:
    formats = {"csv": "table", "png": "plot", "svg": "plot", "xlsx": "workbook"}
    writers = [
        Writer(extension, ("pole",), lazy(f"{__name__}.{module}.write_{extension}"))
        for extension, module in formats.items()
    ]
    return [*writers, Writer("csv", ("fleet",), lazy(f"{__name__}.fleet.report.write_csv"))]


@hookimpl
def clausewise_reporters() -> list[Reporter]:
    return [
        Reporter("pole", lazy(f"{__name__}.report.pole_report")),
        Reporter("pole rating", lazy(f"{__name__}.rating.report.rating_report")),
        Reporter("fleet", lazy(f"{__name__}.fleet.report.fleet_report")),
    ]


@hookimpl
def clausewise_record_kinds() -> list[RecordKind]:
    return [RecordKind("pole", lazy(f"{__name__}.replay.PoleReplay"))]


@hookimpl
def clausewise_tasks() -> list[Task]:
    return [
        Task("pole", lazy(f"{__name__}.run.check_pole")),
        Task("pole rating", lazy(f"{__name__}.rating.search.rate_pole")),
        Task("pole form", lazy(f"{__name__}.form.pole_form")),
        Task("fleet", lazy(f"{__name__}.fleet.run.check_fleet")),
        Task("fleet pole", lazy(f"{__name__}.fleet.run.check_pole_of_fleet")),
        Task("profile", lazy(f"{__name__}.profile.read_profile")),
    ]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .command import fleet, pole

    return [pole, fleet]
