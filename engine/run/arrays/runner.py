"""Running a program on a back end: in parts, on all cores, with its roots and calls."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.run.arrays.program import (
    ArrayProgram,
    Backend,
    Kernel,
    Op,
    extract,
    needed,
    usable_cores,
)
from clausewise.run.arrays.roots import RootFinder

PART_ROWS = 65_536

Column = NDArray[Any]


class _Stage(NamedTuple):
    """Computes the ops that it `writes` from those that it `reads`."""

    reads: Sequence[int]
    writes: Sequence[int]
    kernel: Kernel


class Runner:
    """The straight stretches between roots and calls are the back end's kernels."""

    def __init__(self, program: ArrayProgram, backend: Backend) -> None:
        self.program, self.backend = program, backend
        ops = program.ops
        self._inputs = {index: op.payload for index, op in enumerate(ops) if op.name == "input"}
        self._known = set(self._inputs)
        self._stages: list[_Stage] = []
        self.has_calls = False
        for group in _in_rounds(ops):
            wanted = {each: None for index in group for each in ops[index].arguments}
            if fresh := [each for each in wanted if each not in self._known]:
                self._stages.append(self._straight(fresh))
            self._stages += [_Stage(ops[i].arguments, [i], self._own(ops[i])) for i in group]
            self._known.update(fresh, group)
        self._last = self._straight(program.outputs)

    def _straight(self, writes: Sequence[int]) -> _Stage:
        ops, is_known = self.program.ops, self._known.__contains__
        reads = list(filter(is_known, needed(ops, writes, is_known)))
        return _Stage(reads, writes, self.backend.compile(extract(ops, reads, writes)))

    def _own(self, op: Op) -> Kernel:
        if op.name == "call":
            self.has_calls = True
            return partial(_map_rows, op.payload)
        residual = Runner(op.payload, self.backend)
        self.has_calls |= residual.has_calls
        return RootFinder(residual.fill, self.backend)

    def fill(self, inputs: Sequence[Column], outputs: Sequence[Column]) -> None:
        """The whole program as one kernel."""
        columns = {index: inputs[number] for index, number in self._inputs.items()}
        for reads, writes, kernel in self._stages:
            made = [np.empty(len(outputs[0])) for _ in writes]
            kernel([columns[each] for each in reads], made)
            columns.update(zip(writes, made, strict=True))
        self._last.kernel([columns[each] for each in self._last.reads], outputs)

    def __call__(self, size: int, inputs: Sequence[Column]) -> list[Column]:
        picks = (self.program.ops[each].name == "pick" for each in self.program.outputs)
        outputs = _allocate(size, [np.dtype(np.int32 if pick else np.float64) for pick in picks])

        def run_part(start: int) -> None:
            rows = slice(start, start + PART_ROWS)
            part = [_as_floats(each[rows]) for each in inputs]
            self.fill(part, [each[rows] for each in outputs])

        starts = range(0, size, PART_ROWS)
        # A plugin's function is not promised to be safe in threads.
        threads = 1 if self.has_calls else min(self.backend.threads(), usable_cores(), len(starts))
        if threads > 1:
            with ThreadPoolExecutor(threads) as pool:
                list(pool.map(run_part, starts))
        else:
            for start in starts:
                run_part(start)
        return outputs


def _allocate(size: int, kinds: Sequence[np.dtype[Any]]) -> list[Column]:
    """In one block: NumPy asks for huge pages for a large one, which saves thousands of faults."""
    ends = list(accumulate((-(-size * kind.itemsize // 64) * 64 for kind in kinds), initial=0))
    block = np.empty(ends[-1], np.uint8)
    return [block[a:b].view(k)[:size] for k, (a, b) in zip(kinds, pairwise(ends), strict=True)]


def _as_floats(column: Column) -> Column:
    floats = np.ascontiguousarray(column, np.float64)
    return floats if floats.flags.aligned else floats.copy()


def _in_rounds(ops: Sequence[Op]) -> list[list[int]]:
    """The roots and calls, grouped so that each reads only those of earlier groups."""
    depths: list[int] = []
    rounds = defaultdict(list)
    for index, op in enumerate(ops):
        is_own = op.name in ("root", "call")
        depths.append(max((depths[each] for each in op.arguments), default=0) + is_own)
        if is_own:
            rounds[depths[-1]].append(index)
    return [rounds[depth] for depth in sorted(rounds)]


def _map_rows(
    function: Callable[..., float], inputs: Sequence[Column], outputs: Sequence[Column]
) -> None:
    """A plugin's function may be slow, so it is called once for each distinct row."""
    table = np.column_stack(inputs)
    rows = np.flatnonzero(~np.isnan(table).any(axis=1))
    distinct, index = np.unique(table[rows], axis=0, return_inverse=True)
    outputs[0].fill(np.nan)
    outputs[0][rows] = np.array([function(*row) for row in distinct.tolist()])[index.ravel()]
