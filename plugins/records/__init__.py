"""`clausewise verify`: a saved record, computed again."""

from typing import TYPE_CHECKING, Any

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions, Writer

if TYPE_CHECKING:
    import click


def _write_text(verification: Any, _: ReportOptions) -> str:
    from .text import write_verification

    return write_verification(verification)


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [Writer("txt", ("verify",), _write_text)]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .command import verify

    return [verify]
