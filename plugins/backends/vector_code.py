"""An array program as LLVM vector instructions, for numba to compile.

Numbers in the program are not part of the code but are passed in, so one compiled kernel serves
every yield stress and every unit.
"""

import math
from collections.abc import Sequence
from typing import Any

from llvmlite import ir
from numba.core import cgutils
from numba.core.codegen import get_host_cpu_features

from clausewise.plugin_api import ArrayProgram, Op

# In a vector that is wider than the processor's, each test takes several instructions.
LANES = 8 if "+avx512f" in get_host_cpu_features() else 4
_PREFETCH_ROWS = 32

_DOUBLE, _INT = ir.DoubleType(), ir.IntType(32)
_NUMBERS, _TRUTHS, _PICKS = (ir.VectorType(each, LANES) for each in (_DOUBLE, ir.IntType(1), _INT))

_METHODS = {"+": "fadd", "-": "fsub", "*": "fmul", "/": "fdiv", "neg": "fneg"}
_METHODS |= {"and": "and_", "or": "or_", "not": "not_", "where": "select"}
_VECTOR_FUNCTIONS = {"sqrt": "sqrt", "abs": "fabs", "floor": "floor"}
_C_NAMES = {"^": "pow", "ln": "log"}


def is_passed_in(op: Op) -> bool:
    """Whether it is a constant that the kernel takes as an argument."""
    return op.name == "const" and not op.is_truth and not math.isnan(op.payload)


def emit_rows(
    builder: Any,
    program: ArrayProgram,
    size: Any,
    constants: Any,
    inputs: Sequence[Any],
    outputs: Sequence[Any],
) -> None:
    """A loop over at least LANES rows. All but `size` are pointers to the first elements."""
    passed = [index for index, op in enumerate(program.ops) if is_passed_in(op)]
    values = {
        index: _broadcast(builder, builder.load(builder.gep(constants, [size.type(number)])))
        for number, index in enumerate(passed)
    }
    last = builder.sub(size, size.type(LANES))
    with cgutils.for_range_slice(builder, size.type(0), size, size.type(LANES)) as (row, _):
        # The last vector overlaps the one before it, so no second loop is needed for a remainder.
        row = builder.select(builder.icmp_signed("<", row, last), row, last)

        def at_row(column: Any, kind: Any) -> Any:
            return builder.bitcast(builder.gep(column, [row]), kind.as_pointer())

        for index, op in enumerate(program.ops):
            if op.name == "input":
                values[index] = builder.load(at_row(inputs[op.payload], _NUMBERS), align=8)
                _prefetch(builder, inputs[op.payload], builder.add(row, size.type(_PREFETCH_ROWS)))
            elif index not in values:
                values[index] = _emit(builder, op, [values[each] for each in op.arguments])
        for index, column in zip(program.outputs, outputs, strict=True):
            builder.store(values[index], at_row(column, values[index].type), align=4)


def _emit(builder: Any, op: Op, arguments: list[Any]) -> Any:
    """The instructions for one operation on a vector of rows."""
    nan = _constant_vector(_NUMBERS, math.nan)
    match op.name:
        case "const":
            return _constant_vector(_TRUTHS, int(op.payload)) if op.is_truth else nan
        case name if name in _METHODS:
            return getattr(builder, _METHODS[name])(*arguments)
        case "<" | "<=" | ">" | ">=" | "==":
            return builder.fcmp_ordered(op.name, *arguments)
        case "!=":
            return builder.fcmp_unordered("!=", *arguments)
        case "isnan":
            return builder.fcmp_unordered("uno", arguments[0], arguments[0])
        case "min" | "max":
            first, second = arguments
            leads = builder.fcmp_ordered("<" if op.name == "min" else ">", second, first)
            takes_second = builder.or_(leads, _emit(builder, Op("isnan"), [second]))
            return builder.select(takes_second, second, first)
        case "finite":
            # x * 0 + x is x, or NaN for infinity, in one instruction.
            parts = [arguments[0], _constant_vector(_NUMBERS, 0.0), arguments[0]]
            return _call(builder, f"llvm.fmuladd.v{LANES}f64", parts)
        case "nonzero":
            is_zero = builder.fcmp_ordered("==", arguments[0], _constant_vector(_NUMBERS, 0.0))
            return builder.select(is_zero, nan, arguments[0])
        case "pick":
            number = _constant_vector(_PICKS, op.payload[-1])
            for truth, choice in reversed(list(zip(arguments, op.payload, strict=False))):
                number = builder.select(truth, _constant_vector(_PICKS, choice), number)
            return number
        case name if name in _VECTOR_FUNCTIONS:
            return _call(builder, f"llvm.{_VECTOR_FUNCTIONS[name]}.v{LANES}f64", arguments)
    # Any other function is the C library's, called for one row at a time.
    result = nan
    for lane in map(_INT, range(LANES)):
        of_lane = [builder.extract_element(each, lane) for each in arguments]
        value = _call(builder, _C_NAMES.get(op.name, op.name), of_lane)
        result = builder.insert_element(result, value, lane)
    return result


def _prefetch(builder: Any, column: Any, row: Any) -> None:
    """Asks the processor to fetch a later row, as the loop is too long for it to look ahead.

    A row past the end of the column is harmless.
    """
    address = builder.bitcast(builder.gep(column, [row]), cgutils.voidptr_t)
    kind = ir.FunctionType(ir.VoidType(), [address.type, _INT, _INT, _INT])
    hint = builder.module.declare_intrinsic("llvm.prefetch", [address.type], kind)
    builder.call(hint, [address, _INT(0), _INT(3), _INT(1)])


def _call(builder: Any, name: str, arguments: list[Any]) -> Any:
    kind = ir.FunctionType(arguments[0].type, [each.type for each in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), arguments)


def _constant_vector(kind: Any, value: float) -> Any:
    return ir.Constant(kind, [value] * LANES)


def _broadcast(builder: Any, number: Any) -> Any:
    first = builder.insert_element(_constant_vector(_NUMBERS, 0.0), number, _INT(0))
    return builder.shuffle_vector(first, first, _constant_vector(_PICKS, 0))
