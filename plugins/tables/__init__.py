"""Tables as engineers bring them: readers, layouts, and the commands `batch` and `calibrate`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from clausewise import hookimpl
from clausewise.plugin_api import Writer
from clausewise.plugins.reports import document_writers

if TYPE_CHECKING:
    from collections.abc import Callable

    import click

    from clausewise.plugin_api import TableReader


def _lazy(function: str) -> "Callable[..., Any]":
    """Imported only when called: this package is loaded at every start."""
    module, _, name = function.rpartition(".")
    return lambda *given: getattr(import_module(f"{__name__}.{module}"), name)(*given)


@hookimpl
def clausewise_table_readers() -> "list[TableReader]":
    from clausewise.plugin_api import TableReader

    return [
        TableReader(("csv", "tsv", "txt"), _lazy("readers.delimited.read_sheets")),
        TableReader(("xlsx", "xlsm", "xls", "ods"), _lazy("readers.workbook.read_sheets")),
        TableReader(("parquet",), _lazy("readers.parquet.read_sheets")),
        TableReader(("anl",), _lazy("readers.staad.read_sheets")),
    ]


@hookimpl
def clausewise_writers() -> list[Writer]:
    modules = {
        "batch": {"txt": "text", "csv": "rows", "parquet": "rows", "xlsx": "rows"},
        "calibrate": {"txt": "text", "csv": "rows", "svg": "plot", "png": "plot"},
    }
    own = [
        Writer(extension, (kind,), _lazy(f"report.{module}.write_{kind}_{extension}"))
        for kind, formats in modules.items()
        for extension, module in formats.items()
    ]
    return [
        *own,
        *document_writers("batch", f"{__name__}.report.document.batch_report"),
        *document_writers("calibrate", f"{__name__}.report.document.calibration_report"),
    ]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .commands import batch, calibrate

    return [batch, calibrate]
