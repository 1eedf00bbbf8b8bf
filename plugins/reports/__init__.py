"""Report writers. Each is imported only when its format is asked for."""

import json
from importlib import import_module
from typing import Any

from clausewise import hookimpl
from clausewise.plugin_api import ReportOptions, Subject, Writer


def _write_json(subject: Subject, _: ReportOptions) -> str:
    return json.dumps(subject.to_dict(), indent=2, allow_nan=False) + "\n"


def _writer(extension: str, kind: str, function: str) -> Writer:
    module, _, name = function.rpartition(".")

    def write(subject: Any, options: ReportOptions) -> Any:
        return getattr(import_module(f"{__name__}.{module}"), name)(subject, options)

    return Writer(extension, (kind,), write)


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [
        Writer("json", (), _write_json),
        _writer("txt", "check", "text.check.write_check"),
        _writer("txt", "compare", "text.compare.write_comparison"),
        _writer("txt", "list", "text.browse.write_listing"),
        _writer("txt", "show", "text.browse.write_description"),
        _writer("txt", "plugins", "text.browse.write_plugins"),
    ]
