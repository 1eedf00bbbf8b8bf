"""`clausewise pole`: the second-order analysis of a whole pole, checked at every station."""

from typing import TYPE_CHECKING

from clausewise import hookimpl
from clausewise.plugin_api import RecordKind, Reporter, Task, Writer
from clausewise.plugins.shared.lazy import lazy

if TYPE_CHECKING:
    import click


@hookimpl
def clausewise_writers() -> list[Writer]:
    formats = {"csv": "table", "png": "plot", "svg": "plot", "xlsx": "workbook"}
    return [
        Writer(extension, ("pole",), lazy(f"{__name__}.{module}.write_{extension}"))
        for extension, module in formats.items()
    ]


@hookimpl
def clausewise_reporters() -> list[Reporter]:
    return [Reporter("pole", lazy(f"{__name__}.report.pole_report"))]


@hookimpl
def clausewise_record_kinds() -> list[RecordKind]:
    return [RecordKind("pole", lazy(f"{__name__}.replay.PoleReplay"))]


@hookimpl
def clausewise_tasks() -> list[Task]:
    return [
        Task("pole", lazy(f"{__name__}.run.check_pole")),
        Task("profile", lazy(f"{__name__}.profile.read_profile")),
    ]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .command import pole

    return [pole]
