"""An array program as one loop in machine code."""

import hashlib
import sys
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, cast

import numba
import numpy as np
from numba import types
from numba.core.registry import cpu_target
from numba.extending import intrinsic

from clausewise.plugin_api import ArrayProgram, Op
from clausewise.plugins.backends import disk_cache, vector_code
from clausewise.plugins.backends.ufuncs import ColumnArray
from clausewise.plugins.backends.vector_code import LANES, emit_rows, is_passed_in

# numba caches a function beside its source file, so each kernel has one, named by its content.
_SOURCE = """\
def {name}(size, constants, {columns}):
    run_rows(size, constants, ({columns},))
"""


def is_disabled() -> bool:
    return bool(getattr(numba.config, "DISABLE_JIT", False))


class NumbaKernel:
    """Runs a program as compiled code, which programs that differ only in constants share."""

    def __init__(self, program: ArrayProgram) -> None:
        ops = program.ops
        self._constants = np.array([op.payload for op in ops if is_passed_in(op)], np.float64)
        self._inputs = _input_count(program)
        without_numbers = tuple(Op("const", (), 0.0) if is_passed_in(op) else op for op in ops)
        self._loop = _compiled(program._replace(ops=without_numbers))

    def __call__(self, inputs: Sequence[ColumnArray], outputs: Sequence[ColumnArray]) -> None:
        size = len(outputs[0])
        if size >= LANES:
            self._loop(size, self._constants, *inputs[: self._inputs], *outputs)
            return
        # The loop needs one full vector of rows.
        padded = [np.empty(LANES, each.dtype) for each in outputs]
        self([np.resize(each, LANES) for each in inputs], padded)
        for out, values in zip(outputs, padded, strict=True):
            out[:] = values[:size]


def _input_count(program: ArrayProgram) -> int:
    return 1 + max((int(op.payload) for op in program.ops if op.name == "input"), default=-1)


def _compiled(program: ArrayProgram) -> Callable[..., None]:
    digest = hashlib.sha256(repr((_toolchain(), program)).encode()).hexdigest()
    return _load(f"kernel_{digest[:40]}", program)


@cache
def _toolchain() -> tuple[object, ...]:
    """What decides the machine code, beside the program: this code, numba, Python and the CPU.

    The CPU counts because different machines may share one home folder, and so one cache.
    """
    generator = [Path(file).read_bytes() for file in (__file__, vector_code.__file__)]
    processor = cpu_target.target_context.codegen().magic_tuple()
    digest = hashlib.sha256(b"".join(generator)).digest()
    return digest, numba.__version__, sys.version, processor, LANES


@lru_cache(maxsize=256)
def _load(name: str, program: ArrayProgram) -> Callable[..., None]:
    count = _input_count(program)
    numbers = types.Array(types.float64, 1, "C", readonly=True)
    picks = (program.ops[each].name == "pick" for each in program.outputs)
    outputs = [types.Array(types.int32 if pick else types.float64, 1, "C") for pick in picks]
    signature = types.void(types.intp, numbers, *[numbers] * count, *outputs)
    columns = ", ".join(f"c{number}" for number in range(count + len(outputs)))
    source = _SOURCE.format(name=name, columns=columns)

    def build(file: Path | None) -> Callable[..., None]:
        # The source in memory is what runs. The file only tells numba where to keep its cache.
        namespace: dict[str, Any] = {"__name__": __name__, "run_rows": _intrinsic(program, count)}
        exec(compile(source, str(file or name), "exec"), namespace)
        loop = numba.njit(nogil=True, cache=bool(file))(namespace[name])
        # numba chooses where the machine code goes: NUMBA_CACHE_DIR moves it.
        with disk_cache.sealed(Path(str(loop.stats.cache_path))) if file else nullcontext():
            loop.compile(signature)
        loop.disable_compile()
        return cast(Callable[..., None], loop)

    return disk_cache.through_cache(name, source, build)


def _intrinsic(program: ArrayProgram, input_count: int) -> Any:
    """The `run_rows` of a kernel's source: a function for which we write the LLVM code."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        def data(kind: Any, array: Any) -> Any:
            return context.make_array(kind)(context, builder, array).data

        size, constants, columns = arguments
        kinds = signature.args[2]
        pointers = [data(kind, builder.extract_value(columns, n)) for n, kind in enumerate(kinds)]
        inputs, outputs = pointers[:input_count], pointers[input_count:]
        emit_rows(builder, program, size, data(signature.args[1], constants), inputs, outputs)
        return context.get_dummy_value()

    def run_rows(typing: Any, size: Any, constants: Any, columns: Any) -> Any:
        return types.void(size, constants, columns), generate

    return intrinsic(run_rows)
