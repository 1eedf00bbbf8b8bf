"""`clausewise verify`: a saved record, computed again."""

from typing import TYPE_CHECKING

from clausewise import hookimpl
from clausewise.plugin_api import RecordKind, Reporter, Task
from clausewise.plugins.shared.lazy import lazy

if TYPE_CHECKING:
    import click


@hookimpl
def clausewise_reporters() -> list[Reporter]:
    return [Reporter("verify", lazy(f"{__name__}.report.verification_report"))]


@hookimpl
def clausewise_record_kinds() -> list[RecordKind]:
    return [
        RecordKind("check", lazy("clausewise.plugin_api.Replay")),
        RecordKind("compare", lazy(f"{__name__}.kinds.ComparisonReplay")),
        RecordKind("batch", lazy(f"{__name__}.kinds.BatchReplay")),
    ]


@hookimpl
def clausewise_tasks() -> list[Task]:
    return [
        Task("verify", lazy(f"{__name__}.verification.verify_file")),
        Task("record", lazy(f"{__name__}.reading.record_in")),
    ]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .command import verify

    return [verify]
