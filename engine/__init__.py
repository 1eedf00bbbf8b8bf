"""Check structural members under design codes written as YAML, and trace every clause."""

from clausewise.api import (
    batch,
    calibrate,
    check,
    check_many,
    check_row,
    compare,
    diff,
    fleet,
    impact,
    job,
    pole,
    rate,
    reliability,
    size,
    sweep,
    verify,
)
from clausewise.errors import ClausewiseError, InputError, PluginError, ProvisionError
from clausewise.host.hooks import hookimpl
from clausewise.result.result import Result
from clausewise.result.status import Status
from clausewise.study.compare import Comparison

__all__ = [
    "ClausewiseError",
    "Comparison",
    "InputError",
    "PluginError",
    "ProvisionError",
    "Result",
    "Status",
    "batch",
    "calibrate",
    "check",
    "check_many",
    "check_row",
    "compare",
    "diff",
    "fleet",
    "hookimpl",
    "impact",
    "job",
    "pole",
    "rate",
    "reliability",
    "size",
    "sweep",
    "verify",
]
