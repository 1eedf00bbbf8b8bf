"""The straight-line program that back ends run, and the builder that keeps it small."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from numpy.typing import NDArray


class Op(NamedTuple):
    """One element-wise operation on the results of earlier ones, which `arguments` index.

    Numbers are float64, and NaN stands for no value; `min` and `max` must pass NaN on.

    | `name` | Meaning |
    |---|---|
    | `input`, `const` | The column whose index is `payload`; the float or bool `payload` |
    | `+ - * / ^ neg` | Arithmetic, never raising |
    | `sqrt abs min max sin cos tan asin acos atan atan2 exp ln log10 floor` | As in NumPy |
    | `< <= > >= == != isnan` | Exact tests, giving truths |
    | `and or not` | On truths |
    | `where` | A truth, then the number if it holds, then the number if not |
    | `call` | `payload(*row)`, a Python function of floats |
    | `root` | Low, high, parameters. `payload` is the program of the residual, whose inputs are the unknown and the parameters; see `find_roots` |
    """

    name: str
    arguments: tuple[int, ...] = ()
    payload: Any = None

    @property
    def is_truth(self) -> bool:
        return self.name in TRUTH_OPS or (self.name == "const" and isinstance(self.payload, bool))


class ArrayProgram(NamedTuple):
    """`outputs` index the ops to return, which are all numbers."""

    ops: tuple[Op, ...]
    outputs: tuple[int, ...]


Kernel = Callable[[int, Sequence["NDArray[Any]"]], list["NDArray[Any]"]]


class Backend(NamedTuple):
    """`compile` makes a kernel: from a row count and float64 columns to a column for each output.

    A kernel may be called from several threads.
    """

    name: str
    compile: Callable[[ArrayProgram], Kernel]


TRUTH_OPS = frozenset({"<", "<=", ">", ">=", "==", "!=", "isnan", "and", "or", "not"})

_FOLD: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "asin", "acos")},
    **{name: getattr(math, name) for name in ("atan", "atan2", "exp", "log10", "isnan")},
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "not": operator.not_,
    "neg": operator.neg,
    "^": math.pow,
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
    "floor": lambda value: float(math.floor(value)),
}
_MAKES_INFINITY = frozenset({"/", "^", "exp", "ln", "log10"})
_KEEPS_INFINITY = frozenset({"+", "-", "*", "neg", "abs", "sqrt", "floor", "where"})


class Builder:
    """Makes each distinct operation once, and folds whatever is constant."""

    def __init__(self) -> None:
        self.ops: list[Op] = []
        self._index: dict[tuple[str, tuple[int, ...], object], int] = {}
        self._may_be_infinite: set[int] = set()
        self.true, self.false = self.const(True), self.const(False)
        self.zero, self.nan = self.const(0.0), self.const(math.nan)

    def const(self, value: float | bool) -> int:
        return self.add(Op("const", (), value))

    def constant(self, index: int) -> Any:
        """The op's value if it is a constant, else None."""
        op = self.ops[index]
        return op.payload if op.name == "const" else None

    def add(self, op: Op) -> int:
        plain = op.name in ("const", "input", "unknown")
        key = (op.name, op.arguments, repr(op.payload) if plain else id(op.payload))
        if key not in self._index:
            self._index[key] = len(self.ops)
            self.ops.append(op)
        return self._index[key]

    def __call__(self, name: str, *arguments: int) -> int:
        if (folded := self._folded(name, arguments)) is not None:
            return folded
        index = self.add(Op(name, arguments))
        inherits = not self._may_be_infinite.isdisjoint(arguments)
        by_constant = name == "/" and self.constant(arguments[1])
        if (name in _MAKES_INFINITY and not by_constant) or (
            inherits and (by_constant or name in _KEEPS_INFINITY)
        ):
            self._may_be_infinite.add(index)
        return index

    def _folded(self, name: str, arguments: tuple[int, ...]) -> int | None:
        first, last = arguments[0], arguments[-1]
        if name == "where":
            if first in (self.true, self.false) or arguments[1] == last:
                return arguments[1] if first == self.true else last
            return None
        if name in ("and", "or"):
            decides, yields = (self.false, self.true) if name == "and" else (self.true, self.false)
            if decides in arguments:
                return decides
            return last if first in (yields, last) else first if last == yields else None
        if self.nan in arguments and name not in TRUTH_OPS:
            return self.nan
        if name in ("*", "/") and self.constant(last) == 1:
            return first
        values = [self.constant(each) for each in arguments]
        if None in values:
            return None
        try:
            value = _FOLD[name](*values)
        except (ArithmeticError, ValueError):
            return self.nan
        return self.const(value) if math.isfinite(value) else self.nan

    def finite(self, index: int) -> int:
        """The value with infinity made NaN, for use where infinity would vanish, as in 1/x."""
        if index not in self._may_be_infinite:
            return index
        return self.add(Op("+", (index, self.add(Op("*", (index, self.zero))))))

    def all(self, *truths: int) -> int:
        result = self.true
        for truth in truths:
            result = self("and", result, truth)
        return result

    def any(self, *truths: int) -> int:
        result = self.false
        for truth in truths:
            result = self("or", result, truth)
        return result

    def root(self, low: int, high: int, unknown: int, residual: int) -> int:
        """The value of the op `unknown` at which `residual` is zero."""
        if self.nan in (low, high, residual):
            return self.nan
        varying = {unknown}
        for index in range(unknown + 1, len(self.ops)):
            if not varying.isdisjoint(self.ops[index].arguments):
                varying.add(index)
        inside = self._needed([residual], lambda index: index in varying)
        parameters = [i for i in inside if i not in varying and self.constant(i) is None]
        # Parameters are columns of numbers, so a truth that does not vary is computed inside.
        while truths := [index for index in parameters if self.ops[index].is_truth]:
            varying.update(truths)
            inside = self._needed([residual], lambda index: index in varying)
            parameters = [i for i in inside if i not in varying and self.constant(i) is None]
        body = self._program(inside, [unknown, *parameters], [residual])
        return self.add(Op("root", (low, high, *parameters), body))

    def program(self, outputs: list[int]) -> ArrayProgram:
        """The ops that the outputs need."""
        return self._program(self._needed(outputs, lambda _: True), [], outputs)

    def _needed(self, outputs: list[int], descend: Callable[[int], bool]) -> list[int]:
        needed = set(outputs)
        for index in range(max(outputs), -1, -1):
            if index in needed and descend(index):
                needed.update(self.ops[index].arguments)
        return sorted(needed)

    def _program(self, indices: list[int], inputs: list[int], outputs: list[int]) -> ArrayProgram:
        renumbered = {old: new for new, old in enumerate(indices)}
        ops = [
            Op("input", (), inputs.index(index))
            if index in inputs
            else op._replace(arguments=tuple(renumbered[each] for each in op.arguments))
            for index in indices
            for op in [self.ops[index]]
        ]
        return ArrayProgram(tuple(ops), tuple(renumbered[each] for each in outputs))
