"""An array program as a sequence of calls: numexpr for runs of arithmetic, NumPy for the rest."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

import numexpr
import numpy as np

from clausewise.plugin_api import ArrayProgram
from clausewise.plugins.backends.ufuncs import GUARDS, UFUNCS, Column, picker

CHUNK_ROWS = 65_536  # long calls, so that threads seldom wait for the interpreter
MAX_SCRATCH_BYTES = 32 << 20
# numexpr pays for its call from a few operations on. It allows 63 operands and 255 registers, and
# Python 200 nested brackets.
MIN_FUSED_OPS, MAX_FUSED_OPS = 5, 24

_ARITHMETIC = {"neg": "(-{})"} | {each: f"({{}} {each} {{}})" for each in "+-*/"}
# numexpr takes these from the C library, as one case and numba do; NumPy's differ in the last bit.
_FUNCTIONS = {"^": "({} ** {})", "atan2": "arctan2({}, {})", "ln": "log({})"}
_FUNCTIONS |= {each: each + "({})" for each in ("sin", "cos", "tan", "exp", "log10")}
_FUNCTIONS |= {each: each + "({})" for each in ("sinh", "cosh", "tanh")}
_FUNCTIONS |= {"a" + each: f"arc{each}({{}})" for each in ("sin", "cos", "tan")}
_TEXTS = _ARITHMETIC | _FUNCTIONS


class _Call(NamedTuple):
    """`function` takes the values of the ops that it `reads`, and an array for that of `op`."""

    op: int
    function: Callable[..., Column]
    reads: tuple[int, ...]


class NumexprKernel:
    def __init__(self, program: ArrayProgram) -> None:
        self.program = program
        ops = program.ops
        self._constants = [np.array(op.payload) if op.name == "const" else None for op in ops]
        self._inputs = [(index, op.payload) for index, op in enumerate(ops) if op.name == "input"]
        self._calls = _tests_first(program, _calls(program))
        self._slots, self._counts = _allocate(program, self._calls)
        row_bytes = 8 * self._counts[False] + self._counts[True]
        self._chunk = max(64, min(CHUNK_ROWS, MAX_SCRATCH_BYTES // max(row_bytes, 1)))

    def __call__(self, inputs: Sequence[Column], outputs: Sequence[Column]) -> None:
        with np.errstate(all="ignore"):
            for start in range(0, len(outputs[0]), self._chunk):
                rows = slice(start, start + self._chunk)
                self._run([each[rows] for each in inputs], [each[rows] for each in outputs])

    def _run(self, inputs: Sequence[Column], outputs: Sequence[Column]) -> None:
        values: list[Any] = self._constants.copy()
        for index, number in self._inputs:
            values[index] = inputs[number]
        own = dict(zip(self.program.outputs, outputs, strict=True))
        with _scratch(self._counts[False], self._counts[True], len(outputs[0])) as arrays:
            for (index, function, reads), slot in zip(self._calls, self._slots, strict=True):
                out = own.get(index) if slot is None else arrays[slot]
                values[index] = function(*[values[each] for each in reads], out)
            for index, out in zip(self.program.outputs, outputs, strict=True):
                if values[index] is not out:
                    np.copyto(out, values[index])


def _calls(program: ArrayProgram) -> Iterator[_Call]:
    """Arithmetic that only other arithmetic reads, and only once, is fused into its reader."""
    ops = program.ops
    readers = Counter([*program.outputs, *(each for op in ops for each in op.arguments)])
    inside: dict[int, list[int]] = {}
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
        if len(members) >= MIN_FUSED_OPS or any(ops[each].name in _FUNCTIONS for each in members)
    }
    hidden = {each for members in fused.values() for each in members}
    for index, op in enumerate(ops):
        if index in fused:
            yield _fused(program, fused[index])
        elif index not in hidden and op.name not in ("input", "const"):
            function = picker(op.payload) if op.name == "pick" else UFUNCS[op.name]
            yield _Call(index, function, op.arguments)


def _fused(program: ArrayProgram, members: list[int]) -> _Call:
    """The text is made from the program alone, since numexpr hands it to `eval`."""
    ops, texts, reads = program.ops, dict[int, str](), list[int]()
    for index in members:
        for each in ops[index].arguments:
            if each not in texts:
                is_literal = ops[each].name == "const" and math.isfinite(ops[each].payload)
                texts[each] = f"({ops[each].payload!r})" if is_literal else f"v{len(reads)}"
                reads += [] if is_literal else [each]
        texts[index] = _TEXTS[ops[index].name].format(*(texts[e] for e in ops[index].arguments))
    # A sum over an axis of one changes nothing, but keeps numexpr on the calling thread. Its own
    # threads meet after every call, and turning them off would be for the whole process.
    compile_text = partial(
        numexpr.NumExpr,
        f"sum({texts[members[-1]]}, axis=0)",
        [(f"v{number}", np.double) for number in range(len(reads))],
        optimization="none",  # the default turns a/10 into a*0.1, and moves limits
    )
    idle: list[Any] = []

    def evaluate(*arrays: Column) -> Column:
        with _borrowed(idle, compile_text) as compiled:  # one that is shared crashes the process
            compiled(*[each[None] for each in arrays[:-1]], out=arrays[-1], ex_uses_vml=False)
        return arrays[-1]

    return _Call(members[-1], evaluate, tuple(reads))


def _tests_first(program: ArrayProgram, calls: Iterable[_Call]) -> list[_Call]:
    """A truth is made as soon as it can be, while the numbers that it reads are in the cache."""
    ready: list[int] = []
    for index, op in enumerate(program.ops):
        ready.append(max(map(ready.__getitem__, op.arguments), default=0) if op.is_truth else index)
    return sorted(calls, key=lambda call: (ready[call.op], call.op))


def _allocate(program: ArrayProgram, calls: list[_Call]) -> tuple[list[int | None], Counter[bool]]:
    """A scratch array for each call, reused once nothing reads it; None for an output or a guard.

    Numbers count from 0 up and truths from -1 down. Also gives how many of each there are.
    """
    last_read = {each: number for number, call in enumerate(calls) for each in call.reads}
    last_read |= dict.fromkeys(program.outputs, len(calls))
    for call in reversed(calls):
        if program.ops[call.op].name in GUARDS:
            last_read[call.reads[0]] = max(last_read[call.reads[0]], last_read[call.op])
    outputs, counts = set(program.outputs), Counter[bool]()
    slots: list[int | None] = []
    free: dict[bool, list[int]] = {False: [], True: []}
    released: dict[int, list[int]] = {}
    for number, call in enumerate(calls):
        op, slot = program.ops[call.op], None
        dying = released.pop(number, [])
        # A ufunc can write over what it reads, which is the cheapest place.
        while dying and isinstance(call.function, np.ufunc):
            free[dying[-1] < 0].append(dying.pop())
        if call.op not in outputs and op.name not in GUARDS:
            if not free[op.is_truth]:
                counts[op.is_truth] += 1
                free[op.is_truth].append(-counts[True] if op.is_truth else counts[False] - 1)
            slot = free[op.is_truth].pop()
            released.setdefault(last_read[call.op], []).append(slot)
        slots.append(slot)
        for each in dying:
            free[each < 0].append(each)
    return slots, counts


@contextmanager
def _borrowed(idle: list[Any], make: Callable[[], Any]) -> Iterator[Any]:
    """An object that no other thread is using."""
    try:
        item = idle.pop()
    except IndexError:
        item = make()
    yield item
    idle.append(item)


_idle_blocks: list[list[Column]] = []


@contextmanager
def _scratch(numbers: int, truths: int, rows: int) -> Iterator[list[Column]]:
    """Kept between calls, because fresh memory costs more to touch than the arithmetic does."""
    width = -(-rows // 64) * 64
    split, size = 8 * numbers * width, (8 * numbers + truths) * width
    with _borrowed(_idle_blocks, lambda: [np.empty(0, np.uint8)]) as holder:
        if len(holder[0]) < size:
            block = np.empty(size + 64, np.uint8)
            holder[0] = block[-block.ctypes.data % 64 :]
        floats = holder[0][:split].view(np.float64).reshape(numbers, width)
        bools = holder[0][split:size].view(bool).reshape(truths, width)
        yield [*floats[:, :rows], *bools[:, :rows]]
