"""An array program as a sequence of numexpr calls."""

import math
import threading
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numexpr
import numpy as np
from numpy.typing import NDArray

from clausewise.plugin_api import ArrayProgram, Op, find_roots

CHUNK_ROWS = 16_384  # keeps a chunk's intermediate columns in the cache
# numexpr allows 63 operands and 255 registers, and Python 200 nested brackets.
MAX_FUSED_OPS = 60
MAX_OPERANDS = 20

_INFIX = {"^": "**", "and": "&", "or": "|"} | {
    each: each for each in ("+", "-", "*", "/", "<", "<=", ">", ">=", "==", "!=")
}
_PREFIX = {"neg": "-", "not": "~"}
_RENAMED = {"min": "minimum", "max": "maximum", "ln": "log"} | {
    each: "arc" + each[1:] for each in ("asin", "acos", "atan", "atan2")
}
_NAN = -1

Floats = NDArray[Any]


class _Text(NamedTuple):
    """numexpr source, made from the program alone, and the ops that it reads as variables."""

    source: str
    operands: frozenset[int]
    size: int


class NumexprKernel:
    """An op that is read once is fused into its reader; the rest become columns."""

    def __init__(self, program: ArrayProgram) -> None:
        self.program = program
        self.stages: list[tuple[int, _Text | None]] = []
        self.residuals = {
            index: NumexprKernel(op.payload)
            for index, op in enumerate(program.ops)
            if op.name == "root"
        }
        self._per_thread = threading.local()
        self._fuse()

    def _fuse(self) -> None:
        ops = self.program.ops
        readers = Counter(argument for op in ops for argument in op.arguments)
        as_columns = {*self.program.outputs}
        as_columns.update(a for op in ops if op.name in ("root", "call") for a in op.arguments)
        texts: list[_Text] = []
        for index, op in enumerate(ops):
            text = _text(op, [texts[argument] for argument in op.arguments])
            too_large = text and (text.size > MAX_FUSED_OPS or len(text.operands) > MAX_OPERANDS)
            shared = readers[index] > 1 or index in as_columns
            if text is None or (op.name != "const" and (shared or too_large)):
                self.stages.append((index, text))
                text = _Text(_variable(index), frozenset([index]), 0)
            texts.append(text)

    def _compiled(self) -> dict[int, Any]:
        """One set for each thread: a shared numexpr object crashes the process."""
        if not hasattr(self._per_thread, "compiled"):
            ops = self.program.ops
            self._per_thread.compiled = {
                index: numexpr.NumExpr(
                    text.source,
                    [
                        (
                            _variable(each),
                            bool if each != _NAN and ops[each].is_truth else np.double,
                        )
                        for each in sorted(text.operands)
                    ],
                    optimization="none",  # the default turns a/10 into a*0.1, and moves limits
                )
                for index, text in self.stages
                if text
            }
        compiled: dict[int, Any] = self._per_thread.compiled
        return compiled

    def __call__(self, size: int, columns: Sequence[Floats]) -> list[Floats]:
        outputs = [np.empty(size) for _ in self.program.outputs]
        for start in range(0, size, CHUNK_ROWS):
            rows = slice(start, min(start + CHUNK_ROWS, size))
            chunk = self._run(rows.stop - start, [column[rows] for column in columns])
            for output, values in zip(outputs, chunk, strict=True):
                output[rows] = values
        return outputs

    def _run(self, size: int, columns: Sequence[Floats]) -> list[Floats]:
        ops, compiled = self.program.ops, self._compiled()
        values: dict[int, Any] = {_NAN: np.array(np.nan)}

        def column(index: int) -> Floats:
            return values[index] if index in values else np.full(size, ops[index].payload)

        for index, text in self.stages:
            op = ops[index]
            if text:
                operands = [values[each] for each in sorted(text.operands)]
                values[index] = compiled[index](*operands, ex_uses_vml=False)
            elif op.name == "input":
                values[index] = columns[op.payload]
            elif op.name == "call":
                values[index] = _map_rows(op, [column(each) for each in op.arguments])
            else:
                values[index] = self._roots(index, [column(each) for each in op.arguments])
        return [column(index) for index in self.program.outputs]

    def _roots(self, index: int, arguments: list[Floats]) -> Floats:
        low, high, *parameters = arguments

        def residuals(unknown: Floats, rows: Floats) -> Floats:
            columns = [unknown, *(parameter[rows] for parameter in parameters)]
            return self.residuals[index]._run(len(rows), columns)[0]

        return find_roots(residuals, low, high)


def _variable(index: int) -> str:
    return "nan" if index == _NAN else f"v{index}"


def _text(op: Op, arguments: list[_Text]) -> _Text | None:
    """None for an op that numexpr cannot do."""
    if op.name in ("input", "root", "call"):
        return None
    if op.name == "const":
        if math.isnan(op.payload):
            return _Text(_variable(_NAN), frozenset([_NAN]), 0)
        return _Text(f"({op.payload!r})", frozenset(), 1)
    parts = [argument.source for argument in arguments]
    if op.name in _INFIX:
        source = f"({parts[0]} {_INFIX[op.name]} {parts[1]})"
    elif op.name in _PREFIX:
        source = f"({_PREFIX[op.name]}{parts[0]})"
    else:
        source = f"{_RENAMED.get(op.name, op.name)}({', '.join(parts)})"
    operands = frozenset[int]().union(*(argument.operands for argument in arguments))
    return _Text(source, operands, 1 + sum(argument.size for argument in arguments))


def _map_rows(op: Op, arguments: list[Floats]) -> Floats:
    """A plugin's function may be slow, so it is called once for each distinct row."""
    distinct, index = np.unique(np.column_stack(arguments), axis=0, return_inverse=True)
    return np.array([op.payload(*row) for row in distinct.tolist()])[index.ravel()]
