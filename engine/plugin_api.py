"""All of the engine that a plugin may import, besides `clausewise` itself.

The names under TYPE_CHECKING are imported on first use: they need click or NumPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from clausewise.errors import Place, did_you_mean, listed, quoted
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import (
    Apply,
    Compare,
    Expr,
    Function,
    Given,
    Literal,
    Name,
    empirical_units,
    functions_in,
    outer_scope,
    within_scope,
)
from clausewise.host.engine import Engine, open_engine
from clausewise.host.hooks import ReportOptions, Subject, Writer
from clausewise.link.plan import About, Plan
from clausewise.load.yamltree import place_of, read_yaml
from clausewise.result.record import quantity_record
from clausewise.result.trace import (
    CheckLine,
    Fact,
    InputLine,
    LimitLine,
    Remark,
    StepLine,
    Trace,
    Working,
    cite,
)
from clausewise.result.view import View
from clausewise.units.display import Display, format_number, format_quantity, format_utilization
from clausewise.units.quantity import Quantity, read_quantity
from clausewise.units.table import Unit, read_unit

if TYPE_CHECKING:
    from clausewise.cli.options import case_option, common_options, files_of, split_words
    from clausewise.cli.output import Output, exit_status
    from clausewise.run.arrays.batch import Batch
    from clausewise.run.arrays.program import ArrayProgram, Backend, Kernel, Op
    from clausewise.run.arrays.roots import find_roots

_ON_FIRST_USE = {
    "cli.options": ("case_option", "common_options", "files_of", "split_words"),
    "cli.output": ("Output", "exit_status"),
    "run.arrays.batch": ("Batch",),
    "run.arrays.program": ("ArrayProgram", "Backend", "Kernel", "Op"),
    "run.arrays.roots": ("find_roots",),
}


def __getattr__(name: str) -> Any:
    for module, names in _ON_FIRST_USE.items():
        if name in names:
            return getattr(import_module(f"clausewise.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = [
    "About",
    "Apply",
    "ArrayProgram",
    "Backend",
    "Batch",
    "CheckLine",
    "Compare",
    "Display",
    "Engine",
    "Expr",
    "Fact",
    "Function",
    "Given",
    "InputLine",
    "Kernel",
    "LimitLine",
    "Literal",
    "Name",
    "Op",
    "Output",
    "Place",
    "Plan",
    "Quantity",
    "Remark",
    "ReportOptions",
    "StepLine",
    "Subject",
    "Trace",
    "Unit",
    "View",
    "Working",
    "Writer",
    "case_option",
    "cite",
    "common_options",
    "did_you_mean",
    "empirical_units",
    "exit_status",
    "files_of",
    "find_roots",
    "format_expression",
    "format_number",
    "format_quantity",
    "format_utilization",
    "functions_in",
    "listed",
    "open_engine",
    "outer_scope",
    "place_of",
    "quantity_record",
    "quoted",
    "read_quantity",
    "read_unit",
    "read_yaml",
    "split_words",
    "within_scope",
]
