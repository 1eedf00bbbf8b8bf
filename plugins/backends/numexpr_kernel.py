"""An array program as calls: numexpr for functions and arithmetic around them, else NumPy."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

import numexpr
import numpy as np

from clausewise.plugin_api import ArrayProgram
from clausewise.plugins.backends.ufuncs import GUARDS, UFUNCS, ColumnArray, picker

CHUNK_ROWS = 65_536  # long calls, so that threads seldom wait for the interpreter
MAX_SCRATCH_BYTES = 32 * 2**20
_CACHE_LINE = 64  # bytes
# More operations in one numexpr call could pass the limits of numexpr (63 operands, 255 registers)
# or of Python (200 nested brackets).
MAX_FUSED_OPS = 24

_ARITHMETIC = {"neg": "(-{})"} | {each: f"({{}} {each} {{}})" for each in "+-*/"}
# numexpr takes these from the C library, as one case and numba do; NumPy's differ in the last bit.
_FUNCTIONS = {"^": "({} ** {})", "atan2": "arctan2({}, {})", "ln": "log({})"}
_FUNCTIONS |= {each: each + "({})" for each in ("sin", "cos", "tan", "exp", "log10")}
_FUNCTIONS |= {each: each + "({})" for each in ("sinh", "cosh", "tanh")}
_FUNCTIONS |= {"a" + each: f"arc{each}({{}})" for each in ("sin", "cos", "tan")}
_TEXTS = _ARITHMETIC | _FUNCTIONS


class _ArrayCall(NamedTuple):
    """One call of NumPy or numexpr, which computes the op with the index `op`.

    `function` takes the values of the ops that it `reads`, and then an array to fill.
    """

    op: int
    function: Callable[..., ColumnArray]
    reads: tuple[int, ...]


class _Slot(NamedTuple):
    """A scratch array: the one at `position` among those for truths, or those for numbers."""

    is_truth: bool
    position: int


class NumexprKernel:
    """Runs a program on chunks of rows, with a few scratch arrays that its calls share."""

    def __init__(self, program: ArrayProgram) -> None:
        self.program = program
        ops = program.ops
        self._constants = [np.array(op.payload) if op.name == "const" else None for op in ops]
        self._inputs = [(index, op.payload) for index, op in enumerate(ops) if op.name == "input"]
        self._calls = _tests_first(program, _calls(program))
        self._slots = _allocate(program, self._calls)
        distinct = {slot for slot in self._slots if slot is not None}
        self._truth_arrays = sum(slot.is_truth for slot in distinct)
        self._number_arrays = len(distinct) - self._truth_arrays
        row_bytes = 8 * self._number_arrays + self._truth_arrays
        self._chunk = max(64, min(CHUNK_ROWS, MAX_SCRATCH_BYTES // max(row_bytes, 1)))

    def __call__(self, inputs: Sequence[ColumnArray], outputs: Sequence[ColumnArray]) -> None:
        with np.errstate(all="ignore"):
            for start in range(0, len(outputs[0]), self._chunk):
                rows = slice(start, start + self._chunk)
                self._run([each[rows] for each in inputs], [each[rows] for each in outputs])

    def _run(self, inputs: Sequence[ColumnArray], outputs: Sequence[ColumnArray]) -> None:
        values: list[Any] = self._constants.copy()
        for index, number in self._inputs:
            values[index] = inputs[number]
        output_of = dict(zip(self.program.outputs, outputs, strict=True))
        with _scratch(self._number_arrays, self._truth_arrays, len(outputs[0])) as arrays:
            for (index, function, reads), slot in zip(self._calls, self._slots, strict=True):
                out = output_of.get(index) if slot is None else arrays[slot]
                values[index] = function(*[values[each] for each in reads], out)
            for index, out in zip(self.program.outputs, outputs, strict=True):
                if values[index] is not out:
                    np.copyto(out, values[index])


def _calls(program: ArrayProgram) -> Iterator[_ArrayCall]:
    """The calls that run a program.

    A function and the arithmetic around it that nothing else reads make one numexpr call.
    Arithmetic by itself is faster in NumPy, whose loops use the processor's widest vectors.
    """
    ops = program.ops
    readers = Counter([*program.outputs, *(each for op in ops for each in op.arguments)])
    inside: dict[int, list[int]] = {}  # the ops of each group, by its last op
    for index, op in enumerate(ops):
        if op.name in _TEXTS:
            members = [index]
            for each in op.arguments:
                fits = len(members) + len(inside.get(each, ())) <= MAX_FUSED_OPS
                if each in inside and readers[each] == 1 and fits:
                    members += inside.pop(each)
            inside[index] = members
    fused = {
        index: sorted(members)
        for index, members in inside.items()
        if any(ops[each].name in _FUNCTIONS for each in members)
    }
    hidden = {each for members in fused.values() for each in members}
    for index, op in enumerate(ops):
        if index in fused:
            yield _fused(program, fused[index])
        elif index not in hidden and op.name not in ("input", "const"):
            function = picker(op.payload) if op.name == "pick" else UFUNCS[op.name]
            yield _ArrayCall(index, function, op.arguments)


def _fused(program: ArrayProgram, members: list[int]) -> _ArrayCall:
    """One numexpr call for a group of ops.

    numexpr hands its text to `eval`, so that holds only operators, numbers and our own names.
    """
    ops = program.ops
    texts: dict[int, str] = {}
    reads: list[int] = []
    for index in members:
        for each in ops[index].arguments:
            if each in texts:
                continue
            if ops[each].name == "const" and math.isfinite(ops[each].payload):
                texts[each] = f"({ops[each].payload!r})"
            else:
                texts[each] = f"v{len(reads)}"
                reads.append(each)
        operands = [texts[each] for each in ops[index].arguments]
        texts[index] = _TEXTS[ops[index].name].format(*operands)
    # A sum over an axis of one changes nothing, but keeps numexpr on the calling thread. Its own
    # threads meet after every call, and turning them off would be for the whole process.
    compile_text = partial(
        numexpr.NumExpr,
        f"sum({texts[members[-1]]}, axis=0)",
        [(f"v{number}", np.double) for number in range(len(reads))],
        optimization="none",  # the default turns a/10 into a*0.1, and moves limits
    )
    idle: list[Any] = []

    def evaluate(*arrays: ColumnArray) -> ColumnArray:
        *operands, out = arrays
        # Two threads in one compiled expression would crash the process.
        with _borrowed(idle, compile_text) as compiled:
            compiled(*[each[np.newaxis] for each in operands], out=out, ex_uses_vml=False)
        return out

    return _ArrayCall(members[-1], evaluate, tuple(reads))


def _tests_first(program: ArrayProgram, calls: Iterable[_ArrayCall]) -> list[_ArrayCall]:
    """The calls, with each test moved up to where its numbers are still in the CPU's cache."""
    ready: list[int] = []
    for index, op in enumerate(program.ops):
        if op.is_truth:
            ready.append(max((ready[each] for each in op.arguments), default=0))
        else:
            ready.append(index)
    return sorted(calls, key=lambda call: (ready[call.op], call.op))


def _allocate(program: ArrayProgram, calls: list[_ArrayCall]) -> list[_Slot | None]:
    """A scratch array for each call, reused once nothing reads it. Outputs and guards get none."""
    last_read = _last_reads(program, calls)
    outputs = set(program.outputs)
    slots: list[_Slot | None] = []
    made: Counter[bool] = Counter()
    free: dict[bool, list[_Slot]] = {False: [], True: []}  # by `is_truth`
    last_read_by: dict[int, list[_Slot]] = {}
    for number, call in enumerate(calls):
        op = program.ops[call.op]
        finished = last_read_by.pop(number, [])
        # A ufunc can write over what it reads, which is the cheapest place.
        if isinstance(call.function, np.ufunc) or op.name in ("min", "max", "where"):
            while finished:
                slot = finished.pop()
                free[slot.is_truth].append(slot)
        if call.op in outputs or op.name in GUARDS:
            slots.append(None)
        else:
            if free[op.is_truth]:
                slot = free[op.is_truth].pop()
            else:
                slot = _Slot(op.is_truth, made[op.is_truth])
                made[op.is_truth] += 1
            slots.append(slot)
            last_read_by.setdefault(last_read[call.op], []).append(slot)
        for slot in finished:
            free[slot.is_truth].append(slot)
    return slots


def _last_reads(program: ArrayProgram, calls: list[_ArrayCall]) -> dict[int, int]:
    """For each op, the number of the last call that needs its value."""
    last_read = {each: number for number, call in enumerate(calls) for each in call.reads}
    last_read |= dict.fromkeys(program.outputs, len(calls))
    for call in reversed(calls):
        if program.ops[call.op].name in GUARDS:
            # A guard may return its argument, which must then last as long as the guard's value.
            argument = call.reads[0]
            last_read[argument] = max(last_read[argument], last_read[call.op])
    return last_read


@contextmanager
def _borrowed(idle: list[Any], make: Callable[[], Any]) -> Iterator[Any]:
    """An object that no other thread is using."""
    try:
        item = idle.pop()
    except IndexError:
        item = make()
    yield item
    idle.append(item)


# Each block is in a list of one, so that whoever borrows it can put a larger one in its place.
_idle_blocks: list[list[ColumnArray]] = []


@contextmanager
def _scratch(numbers: int, truths: int, rows: int) -> Iterator[dict[_Slot, ColumnArray]]:
    """Arrays of `rows` values, cut from one block of memory and aligned to the CPU's cache lines.

    The block is kept between calls, as fresh memory costs more to touch than the arithmetic does.
    """
    width = math.ceil(rows / _CACHE_LINE) * _CACHE_LINE
    number_bytes = 8 * numbers * width
    size = number_bytes + truths * width
    with _borrowed(_idle_blocks, lambda: [np.empty(0, np.uint8)]) as holder:
        if len(holder[0]) < size:
            block = np.empty(size + _CACHE_LINE, np.uint8)
            first_aligned = -block.ctypes.data % _CACHE_LINE
            holder[0] = block[first_aligned:]
        floats = holder[0][:number_bytes].view(np.float64).reshape(numbers, width)
        bools = holder[0][number_bytes:size].view(bool).reshape(truths, width)
        arrays = {_Slot(False, n): array for n, array in enumerate(floats[:, :rows])}
        yield arrays | {_Slot(True, n): array for n, array in enumerate(bools[:, :rows])}
