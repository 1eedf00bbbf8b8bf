"""Building a program, and keeping it small without changing any result."""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from functools import partial, reduce
from typing import Any

from clausewise.run.arrays.guards import without_idle_guards
from clausewise.run.arrays.program import TRUTH_OPS, ArrayProgram, Op, extract, needed
from clausewise.run.arrays.ranges import Range, decide, only, range_of
from clausewise.run.arrays.truths import TruthTable, joined, negated

_FOLD: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "asin", "acos")},
    **{name: getattr(math, name) for name in ("atan", "atan2", "exp", "log10", "isnan")},
    **{name: getattr(math, name) for name in ("sinh", "cosh", "tanh")},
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
    "finite": lambda value: value if math.isfinite(value) else math.nan,
    "nonzero": lambda value: value or math.nan,
}
_OPPOSITE = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}
_MAY_DROP_NAN = frozenset({"where", "^", "root"})
# What is remembered of each truth; more would make a long table quadratic.
_MAX_FACTS = 24


class Builder:
    """Makes each distinct operation once, and folds whatever is known beforehand."""

    def __init__(self) -> None:
        self.ops: list[Op] = []
        self.ranges: list[Range] = []
        self._index: dict[tuple[str, tuple[int, ...], object], int] = {}
        self._answers: dict[tuple[str, tuple[int, ...]], int] = {}
        # For "and", the truths that each one implies; for "or", those that imply it.
        self._facts: dict[str, dict[int, frozenset[int]]] = {"and": {}, "or": {}}
        self.true, self.false = self.const(True), self.const(False)
        self._tables = {self.true: TruthTable((), (True,)), self.false: TruthTable((), (False,))}
        self._by_table = {table: truth for truth, table in self._tables.items()}
        self.zero, self.nan = self.const(0.0), self.const(math.nan)

    def const(self, value: float | bool) -> int:
        return self.add(Op("const", (), value), only(value))

    def input(self, index: int) -> int:
        return self.add(Op("input", (), index))

    def scaled(self, index: int, factor: float) -> int:
        """A product that is never folded, so that a program has one shape in all units."""
        self.ops.append(Op("const", (), factor))
        self.ranges.append(only(factor))
        known = range_of("*", [self.ranges[index], only(factor)])
        return self.add(Op("*", (index, len(self.ops) - 1)), known)

    def constant(self, index: int) -> Any:
        """The op's value if it is a constant, else None."""
        op = self.ops[index]
        return op.payload if op.name == "const" else None

    def add(self, op: Op, known: Range | None = None) -> int:
        key = (op.name, op.arguments, repr(op.payload) if op.name == "const" else op.payload)
        if op.name == "root":
            key = (op.name, op.arguments, id(op.payload))
        if key not in self._index:
            self._index[key] = len(self.ops)
            self.ops.append(op)
            self.ranges.append(known or Range())
        return self._index[key]

    def __call__(self, name: str, *arguments: int) -> int:
        # Most operations are asked for again and again, by each search for what reads a name.
        if (answer := self._answers.get((name, arguments))) is None:
            answer = self._answers[name, arguments] = self._simplest(name, arguments)
        return answer

    def _simplest(self, name: str, arguments: tuple[int, ...]) -> int:
        if name in ("and", "or"):
            return self._join(name, *arguments)
        if name == "where":
            return self._where(*arguments)
        if (folded := self._folded(name, arguments)) is not None:
            return folded
        if name == "not":
            return self._truth(Op(name, arguments), negated(self._table(arguments[0])))
        if name in TRUTH_OPS:
            return self.add(Op(name, arguments))
        known = [self.ranges[each] for each in arguments]
        return self.add(Op(name, arguments), range_of(name, known, len(set(arguments)) == 1))

    def _folded(self, name: str, arguments: tuple[int, ...]) -> int | None:
        if self.nan in arguments and name not in TRUTH_OPS:
            return self.nan
        values = [self.constant(each) for each in arguments]
        if None not in values:
            try:
                return self.const(_FOLD[name](*values))
            except (ArithmeticError, ValueError):
                return self.nan
        first, last = arguments[0], arguments[-1]
        known = self.ranges[first]
        match name:
            case "*" if values[0] == 1:
                return last
            case "*" | "/" if values[1] == 1:
                return first
            case "/" if values[1] and math.frexp(values[1])[0] == 0.5 and values[1] > 1:
                return self("*", first, self.const(1 / values[1]))
            case "finite" if known.is_bounded:
                return first
            case "nonzero" if not known.has_zero or self.ops[first].name == name:
                return first
            case "abs" if known.low >= 0:
                return first
            case "isnan" if not known.nan:
                return self.false
            case "not" if self.ops[first].name == "not":
                return self.ops[first].arguments[0]
            case _ if name in _OPPOSITE:
                return self._compared(name, first, last)
        return None

    def _compared(self, relation: str, left: int, right: int) -> int | None:
        first, second = self.ranges[left], self.ranges[right]
        if (decided := decide(relation, first, second)) is not None:
            return self.const(decided)
        if relation in (">=", "<=", "!=") and not (first.nan or second.nan):
            return self("not", self(_OPPOSITE[relation], left, right))
        return None

    def _where(self, test: int, yes: int, no: int) -> int:
        if test in (self.true, self.false) or yes == no:
            return yes if test == self.true else no
        if self.ops[test].name == "not":
            return self._where(self.ops[test].arguments[0], no, yes)
        while self.ops[yes].name == "where" and self._implies(test, self.ops[yes].arguments[0]):
            yes = self.ops[yes].arguments[1]
        while self.ops[no].name == "where" and self._implies(self.ops[no].arguments[0], test):
            no = self.ops[no].arguments[2]
        known = range_of("where", [self.ranges[yes], self.ranges[no]])
        return self.add(Op("where", (test, yes, no)), known)

    def _join(self, name: str, first: int, last: int) -> int:
        decides, yields = (self.false, self.true) if name == "and" else (self.true, self.false)
        if decides in (first, last):
            return decides
        if yields in (first, last):
            return last if first == yields else first
        for strong, weak in ((first, last), (last, first)):
            if self._implies(strong, weak):
                return strong if name == "and" else weak
        other = "or" if name == "and" else "and"
        facts = self._known(name, first) | self._known(name, last)
        if any(self._contrary(each, name) in facts for each in facts):
            return decides
        made = len(self.ops)
        table = joined(name, self._table(first), self._table(last))
        index = self._truth(Op(name, (first, last)), table)
        if index < made:
            return index
        self._facts[name][index] = (facts if len(facts) < _MAX_FACTS else frozenset()) | {index}
        self._facts[other][index] = self._known(other, first) & self._known(other, last) | {index}
        return index

    def _table(self, truth: int) -> TruthTable:
        if truth not in self._tables:
            self._tables[truth] = TruthTable.of_test(truth)
            self._by_table[self._tables[truth]] = truth
        return self._tables[truth]

    def _truth(self, op: Op, table: TruthTable | None) -> int:
        """An earlier truth with the same table stands in for a new one."""
        if table is not None and table in self._by_table:
            return self._by_table[table]
        # One that reads a needless test stands in for none: that test may be inside a `solve`.
        read = {test for each in op.arguments for test in self._tables[each].tests}
        if table is None or len(table.tests) < len(read):
            return self.add(op)
        if negated(table) in self._by_table:
            op = Op("not", (self._by_table[negated(table)],))
        index = self._by_table[table] = self.add(op)
        self._tables[index] = table
        return index

    def _known(self, name: str, truth: int) -> frozenset[int]:
        return self._facts[name].get(truth) or frozenset([truth])

    def _implies(self, first: int, second: int) -> bool:
        return not self._known("and", first).isdisjoint(self._known("or", second))

    def _contrary(self, truth: int, joined_by: str) -> int | None:
        """A truth that never holds with this one, or for "or", that holds wherever it does not."""
        op = self.ops[truth]
        if op.name == "not":
            return op.arguments[0]
        if joined_by == "and" and op.name in _OPPOSITE:
            return self._index.get((_OPPOSITE[op.name], op.arguments, None))
        return None

    def all(self, *truths: int) -> int:
        return reduce(partial(self, "and"), truths, self.true)

    def any(self, *truths: int) -> int:
        return reduce(partial(self, "or"), truths, self.false)

    def any_nan(self, numbers: Sequence[int]) -> int:
        """Where any is NaN. One whose NaN would reach another needs no test of its own."""

        def stops(index: int) -> bool:
            return self.ops[index].name in _MAY_DROP_NAN

        read = [each for index in numbers if not stops(index) for each in self.ops[index].arguments]
        covered = set(needed(self.ops, read, stops))
        return self.any(*(self("isnan", each) for each in numbers if each not in covered))

    def pick(self, cases: Iterable[tuple[int, int]], otherwise: int) -> int:
        """The number beside the first truth that holds."""
        numbers: dict[int, int] = {}
        for truth, number in cases:
            if truth == self.true:
                otherwise = number
                break
            if truth != self.false:
                numbers.setdefault(truth, number)
        return self.add(Op("pick", tuple(numbers), (*numbers.values(), otherwise)))

    def unknown(self, low: int, high: int) -> int:
        inside = Range(self.ranges[low].low, self.ranges[high].high, nan=False)
        return self.add(Op("unknown", (), len(self.ops)), inside)

    def root(self, low: int, high: int, unknown: int, residual: int) -> int:
        """The value of the op `unknown` at which `residual` is zero."""
        if self.nan in (low, high, residual):
            return self.nan
        varying = {unknown}
        for index in range(unknown + 1, len(self.ops)):
            if not varying.isdisjoint(self.ops[index].arguments):
                varying.add(index)

        def is_parameter(index: int) -> bool:
            # Parameters are columns of numbers, so a truth that does not vary is computed inside.
            op = self.ops[index]
            return index not in varying and not op.is_truth and op.name != "const"

        parameters = list(filter(is_parameter, needed(self.ops, [residual], is_parameter)))
        body = without_idle_guards(extract(self.ops, [unknown, *parameters], [residual]))
        known = self.ranges[unknown]._replace(nan=True)
        return self.add(Op("root", (low, high, *parameters), body), known)

    def program(self, outputs: Sequence[int]) -> ArrayProgram:
        """The ops that the outputs need."""
        return without_idle_guards(extract(self.ops, [], outputs))
