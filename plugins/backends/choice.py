"""The three back ends. Each imports its library only when it is first used."""

import sys
import threading
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import ArrayProgram, Backend, Kernel

# Past this, compiling takes longer than it can save. No shipped provision comes near it.
MAX_COMPILED_OPS = 10_000
# Compiling a program takes about as long as numexpr does on the first count of rows. Importing
# numba as well takes as long as the second.
ROWS_TO_COMPILE, ROWS_TO_START = 1_000_000, 4_000_000

_NUMBA_KERNEL = "clausewise.plugins.backends.numba_kernel"


def _numexpr(program: ArrayProgram) -> Kernel:
    from clausewise.plugins.backends.numexpr_kernel import NumexprKernel

    return NumexprKernel(program)


@cache
def _why_no_numba() -> str:
    """Why numba cannot be used, or "" if it can."""
    try:
        module = import_module(_NUMBA_KERNEL)
    except (ImportError, OSError) as error:
        return f"Install the extra clausewise[fast] ({error})."
    return "NUMBA_DISABLE_JIT turns it off." if module.is_disabled() else ""


def _numba(program: ArrayProgram) -> Kernel:
    if reason := _why_no_numba():
        raise InputError(f"The back end 'numba' needs numba. {reason}")
    from clausewise.plugins.backends.numba_kernel import NumbaKernel

    return NumbaKernel(program) if len(program.ops) <= MAX_COMPILED_OPS else _numexpr(program)


class _SwitchingKernel:
    """Starts on numexpr, and compiles once the rows so far would have paid for that.

    It needs no forecast of the rows to come, and never takes much over twice the better choice.
    """

    def __init__(self, program: ArrayProgram) -> None:
        self._uncompiled: ArrayProgram | None = program
        self._kernel = _numexpr(program)
        self._rows = 0
        self._lock = threading.Lock()

    def __call__(self, inputs: Sequence[Any], outputs: Sequence[Any]) -> None:
        with self._lock:
            self._rows += len(outputs[0])
            enough = ROWS_TO_COMPILE if _NUMBA_KERNEL in sys.modules else ROWS_TO_START
            if self._uncompiled and self._rows > enough:
                if not _why_no_numba():
                    self._kernel = _numba(self._uncompiled)
                self._uncompiled = None
        self._kernel(inputs, outputs)


def _threads() -> int:
    import numexpr

    return int(numexpr.get_num_threads())


BACKENDS = (
    Backend("numexpr", _numexpr, _threads),
    Backend("numba", _numba, _threads),
    Backend("auto", _SwitchingKernel, _threads),
)
