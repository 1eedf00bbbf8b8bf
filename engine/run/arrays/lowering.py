"""A plan's inputs and steps as array operations, and the rows in which each fault arises."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from clausewise.expr.functions import TOLERANCE
from clausewise.expr.tree import Value
from clausewise.link.plan import LOAD_SCALE, Input, Limit, Plan, Step
from clausewise.run.arrays.builder import Builder
from clausewise.run.arrays.columns import DEFAULT
from clausewise.run.arrays.formulas import ArrayFormulas
from clausewise.run.arrays.ranges import Range
from clausewise.units.quantity import MAX_MAGNITUDE


class Varying(NamedTuple):
    """An input that is a column. `gaps` says what NaN stands for, if not for a bad cell.

    `scale` brings the cells to SI, and `load_scale` then brings a load to the plan's basis.
    """

    name: str
    gaps: str
    scale: float
    load_scale: float


class Lowering:
    """`columns` are the inputs that vary, and `fixed` gives the rest.

    A name with no value is NaN. `uncovered` and `out_of_bounds` hold the rows in which a name's
    own formula gives that fault, and `missing` those in which an input has no value to read.
    `taken` holds the rows that take each branch of a step, and `blank` those with an empty cell.
    """

    def __init__(
        self,
        plan: Plan,
        columns: Sequence[Varying],
        fixed: Mapping[str, Value | None],
        scale_input: int | None = None,
    ) -> None:
        self.plan = plan
        self.op = op = Builder()
        self.formulas = formulas = ArrayFormulas(op, plan.words)
        self.uncovered: dict[str, int] = {}
        self.out_of_bounds: dict[str, int] = {}
        self.missing: dict[str, int] = {}
        self.taken: dict[str, list[int]] = {}
        self.blank: dict[str, int] = {}
        for index, column in enumerate(columns):
            formulas.values[column.name] = self._column(index, column)
        for name, value in fixed.items():
            formulas.values[name] = op.nan if value is None else formulas.constant(value)
            self.blank[name] = op.true if value is None else op.false
        if scale_input is not None:
            self._scale_loads(op.input(scale_input))
        self._cells = dict(formulas.values)
        self.supplied = frozenset(self._cells) - {c.name for c in columns if c.gaps == DEFAULT}
        self.missing |= {name: rows for name, rows in self.blank.items() if name in self.supplied}
        formulas.given = {name: op("not", blank) for name, blank in self.blank.items()}
        formulas.given |= {n: op.true for n, i in plan.inputs.items() if i.supplied == "pinned"}
        self._lower((*plan.order, *plan.extras))

    def _column(self, index: int, column: Varying) -> int:
        """Marks the rows with a bad cell. Their results are dropped, so the rest assumes none."""
        op, node = self.op, self.plan.nodes[column.name]
        assert isinstance(node, Input)
        value = op.scaled(op.input(index), column.scale)
        low, high = _allowed(node)
        good = op("and", op(">=", value, op.const(low)), op("<=", value, op.const(high)))
        if numbers := [choice for choice in node.choices if isinstance(choice, float)]:
            same = (self.formulas.compare("==", value, op.const(each)).true for each in numbers)
            good = op("and", good, op.any(*same))
        self.blank[column.name] = blank = op("isnan", value) if column.gaps else op.false
        self.formulas.readable = op("and", self.formulas.readable, op("or", good, blank))
        op.ranges[value] = Range(low, high, nan=bool(column.gaps))
        return value if column.load_scale == 1 else op.scaled(value, column.load_scale)

    def _scale_loads(self, scale: int) -> None:
        op, values = self.op, self.formulas.values
        op.ranges[scale] = Range(1 / MAX_MAGNITUDE, MAX_MAGNITUDE, nan=False)
        values[LOAD_SCALE] = scale
        for name, node in self.plan.inputs.items():
            if node.load and name in values:
                values[name] = op("*", values[name], scale)

    def _lower(self, names: Iterable[str]) -> None:
        for node in (self.plan.nodes[name] for name in names if name not in self.supplied):
            value = self._step(node) if isinstance(node, Step) else self._input(node)
            self.formulas.values[node.name] = value

    def _input(self, node: Input) -> int:
        op, compare = self.op, self.formulas.compare
        absent, cells = self.blank.get(node.name, op.true), self._cells.get(node.name, op.nan)
        if node.formula is None:
            self.missing[node.name] = absent
            return cells
        value = op("finite", self.formulas.number(node.formula))
        breaches = [compare(b.relation, value, op.const(b.value)).false for b in node.bounds]
        if numbers := [choice for choice in node.choices if isinstance(choice, float)]:
            breaches.append(op.all(*(compare("!=", value, op.const(n)).true for n in numbers)))
        self.out_of_bounds[node.name] = op("and", absent, op.any(*breaches))
        return op("where", absent, op("where", op.any(*breaches), op.nan, value), cells)

    def _step(self, step: Step) -> int:
        op = self.op
        exists = self.formulas.test(step.condition).true
        value = self._solve(step, exists) if step.equation else self._choose(step, exists)
        return op("where", exists, op("finite", op("*", value, op.const(step.scale))), op.nan)

    def _choose(self, step: Step, exists: int) -> int:
        """One branch after another, so that a long table keeps few columns alive at a time."""
        op, formulas = self.op, self.formulas
        otherwise = step.branches[-1].when is None
        # This branch stands wherever no other does, until the rows that take none are dropped.
        value = formulas.number(step.branches[-1 if otherwise else 0].expr)
        none, one, holding = op.true, op.false, list[int]()
        for branch in step.branches[: -1 if otherwise else None]:
            test = formulas.test(branch.when)
            one = op("or", op("and", one, test.false), op("and", none, test.true))
            none = op("and", none, test.false)
            value = op("where", test.true, formulas.number(branch.expr), value)
            holding.append(test.true)
        self.taken[step.name] = [op("and", each, one) for each in holding]
        if otherwise:
            self.taken[step.name].append(none)
        else:
            self.uncovered[step.name] = op("and", exists, none)
        return op("where", op("or", one, none) if otherwise else one, value, op.nan)

    def _solve(self, step: Step, exists: int) -> int:
        assert step.equation
        op, number = self.op, self.formulas.number
        low, high = (op("finite", number(end)) for end in step.equation[2:])
        unknown = op.unknown(low, high)
        self.formulas.values[step.name] = op("*", unknown, op.const(step.scale))
        self._lower(self.plan.loops[step.name])
        residual = op("-", number(step.equation.left), number(step.equation.right))
        wanted = op("and", self.formulas.readable, exists)
        return op.root(op("where", wanted, low, op.nan), high, unknown, residual)

    def broken(self, limit: Limit) -> int:
        applies, holds = map(self.formulas.test, limit.formulas())
        return self.op("and", applies.true, holds.false)


def _allowed(node: Input) -> tuple[float, float]:
    """The least and the greatest value that a cell may hold."""
    low, high = -MAX_MAGNITUDE, MAX_MAGNITUDE
    for relation, bound, _ in node.bounds:
        slack = TOLERANCE * abs(bound)
        if relation == "<=":
            high = min(high, bound + slack)
        else:
            above = math.nextafter(bound + slack, math.inf)
            low = max(low, above if relation == ">" else bound - slack)
    return low, high
