"""`clausewise verify`: a saved record, computed again."""

from typing import TYPE_CHECKING, Any

from clausewise import hookimpl
from clausewise.plugin_api import RecordKind, ReportOptions, Task, Writer
from clausewise.plugins.shared.lazy import lazy

if TYPE_CHECKING:
    import click


def _write_text(verification: Any, _: ReportOptions) -> str:
    from .text import write_verification

    return write_verification(verification)


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [Writer("txt", ("verify",), _write_text)]


@hookimpl
def clausewise_record_kinds() -> list[RecordKind]:
    return [
        RecordKind("check", lazy("clausewise.plugin_api.Replay")),
        RecordKind("compare", lazy(f"{__name__}.kinds.ComparisonReplay")),
        RecordKind("batch", lazy(f"{__name__}.kinds.BatchReplay")),
    ]


@hookimpl
def clausewise_tasks() -> list[Task]:
    return [Task("verify", lazy(f"{__name__}.verification.verify_file"))]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .command import verify

    return [verify]
