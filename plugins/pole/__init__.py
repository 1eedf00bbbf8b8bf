"""`clausewise pole`: the second-order analysis of a whole pole, checked at every station."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions, Writer
from clausewise.plugins.reports import document_writers

if TYPE_CHECKING:
    import click


def _writer(extension: str, module: str) -> Writer:
    """Imported only when asked for: this package is loaded at every start."""

    def write(result: Any, options: ReportOptions) -> Any:
        return getattr(import_module(f"{__name__}.{module}"), f"write_{extension}")(result, options)

    return Writer(extension, ("pole",), write)


@hookimpl
def clausewise_writers() -> list[Writer]:
    formats = {"txt": "text", "csv": "table", "png": "plot", "svg": "plot"}
    own = [_writer(extension, module) for extension, module in formats.items()]
    return [*own, *document_writers("pole", f"{__name__}.report.pole_report")]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .command import pole

    return [pole]
