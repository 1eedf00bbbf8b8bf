"""A plan's inputs and steps as array operations, and the rows in which each fault arises."""

from collections.abc import Iterable, Mapping
from functools import reduce
from itertools import accumulate

from clausewise.expr.tree import Value, names_in
from clausewise.link.plan import Check, Input, Limit, Node, Plan, Step, reads_of
from clausewise.run.arrays.columns import DEFAULT
from clausewise.run.arrays.formulas import Formulas
from clausewise.run.arrays.program import Builder, Op


class Lowering:
    """`columns` names the inputs that vary, each with what its blanks mean; `fixed`, the rest.

    A name with no value is NaN. `uncovered` and `out_of_bounds` hold the rows in which a name's
    own formula gives that fault, and `missing` those in which an input has no value to read.
    """

    def __init__(
        self, plan: Plan, columns: Mapping[str, str], fixed: Mapping[str, Value | None]
    ) -> None:
        self.plan = plan
        self.op = op = Builder()
        self.formulas = formulas = Formulas(op, plan.words)
        self.uncovered: dict[str, int] = {}
        self.out_of_bounds: dict[str, int] = {}
        self.missing: dict[str, int] = {}
        self._taken: dict[str, list[int]] = {}
        self._blank: dict[str, int] = {}
        for index, (name, gaps) in enumerate(columns.items()):
            formulas.values[name] = op.add(Op("input", (), index))
            self._blank[name] = op("isnan", formulas.values[name]) if gaps else op.false
        for name, value in fixed.items():
            formulas.values[name] = op.nan if value is None else formulas.constant(value)
            self._blank[name] = op.true if value is None else op.false
        self._cells = dict(formulas.values)
        self.supplied = frozenset(name for name in self._cells if columns.get(name) != DEFAULT)
        self.missing |= {name: rows for name, rows in self._blank.items() if name in self.supplied}
        formulas.given = {name: op("not", blank) for name, blank in self._blank.items()}
        formulas.given |= {n: op.true for n, i in plan.inputs.items() if i.supplied == "pinned"}
        self._lower(plan.order)

    def _lower(self, names: Iterable[str]) -> None:
        for node in (self.plan.nodes[name] for name in names if name not in self.supplied):
            value = self._step(node) if isinstance(node, Step) else self._input(node)
            self.formulas.values[node.name] = value

    def _input(self, node: Input) -> int:
        op, compare = self.op, self.formulas.compare
        absent, cells = self._blank.get(node.name, op.true), self._cells.get(node.name, op.nan)
        if node.formula is None:
            self.missing[node.name] = absent
            return cells
        value = self.formulas.number(node.formula)
        breaches = [compare(b.relation, value, op.const(b.value)).false for b in node.bounds]
        if numbers := [choice for choice in node.choices if isinstance(choice, float)]:
            breaches.append(op.all(*(compare("!=", value, op.const(n)).true for n in numbers)))
        self.out_of_bounds[node.name] = op("and", absent, op.any(*breaches))
        return op("where", absent, op("where", op.any(*breaches), op.nan, value), cells)

    def _step(self, step: Step) -> int:
        op = self.op
        exists = self.formulas.test(step.condition).true
        value = self._solve(step, exists) if step.equation else self._choose(step, exists)
        return op("where", exists, op("*", value, op.const(step.scale)), op.nan)

    def _choose(self, step: Step, exists: int) -> int:
        op = self.op
        tests = [self.formulas.test(branch.when) for branch in step.branches if branch.when]

        def all_false(each: Iterable[int]) -> list[int]:
            return list(accumulate(each, lambda a, b: op("and", a, b), initial=op.true))

        before = all_false(test.false for test in tests)
        after = all_false(test.false for test in reversed(tests))[::-1]
        taken = [op.all(before[i], test.true, after[i + 1]) for i, test in enumerate(tests)]
        if step.branches[-1].when is None:
            taken.append(before[-1])
        else:
            self.uncovered[step.name] = op("and", exists, before[-1])
        self._taken[step.name] = taken
        return reduce(
            lambda rest, pair: op("where", pair[0], self.formulas.number(pair[1].expr), rest),
            reversed(list(zip(taken, step.branches, strict=True))),
            op.nan,
        )

    def _solve(self, step: Step, exists: int) -> int:
        assert step.equation
        op, number = self.op, self.formulas.number
        low, high = (op.finite(number(end)) for end in step.equation[2:])
        unknown = op.add(Op("unknown", (), len(op.ops)))
        self.formulas.values[step.name] = op("*", unknown, op.const(step.scale))
        self._lower(self.plan.loops[step.name])
        residual = op("-", number(step.equation.left), number(step.equation.right))
        return op.root(op("where", exists, low, op.nan), high, unknown, residual)

    def spread(self, origins: Mapping[str, int]) -> dict[str, int]:
        """For each name, the rows in which it is an origin or reads one."""
        marked = {name: rows for name, rows in origins.items() if rows != self.op.false}
        if marked:
            self._spread(self.plan.order, origins, marked)
        return marked

    def _spread(
        self, names: Iterable[str], origins: Mapping[str, int], marked: dict[str, int]
    ) -> None:
        op = self.op
        for name in names:
            if name in self.supplied:
                continue
            if name in self.plan.loops:
                marked[name] = op.false
                self._spread(self.plan.loops[name], origins, marked)
            reached = self.reaches(self.plan.nodes[name], marked)
            marked[name] = op("or", origins.get(name, op.false), reached)

    def reaches(self, entry: Node | Limit | Check, marked: Mapping[str, int]) -> int:
        """The rows in which an entry reads a marked name."""
        op, reaches = self.op, self.formulas.reaches
        if isinstance(entry, Input):
            return op("and", self._blank.get(entry.name, op.true), reaches(entry.formula, marked))
        if isinstance(entry, Step):
            inside = self._step_reaches(entry, marked)
        else:
            inside = reaches(entry.require if isinstance(entry, Limit) else entry.ratio, marked)
        exists = self.formulas.test(entry.condition).true
        return op("or", reaches(entry.condition, marked), op("and", exists, inside))

    def _step_reaches(self, step: Step, marked: Mapping[str, int]) -> int:
        op, reaches = self.op, self.formulas.reaches
        if step.equation is None:
            pairs = zip(self._taken[step.name], step.branches, strict=True)
            return op.any(
                *(reaches(branch.when, marked) for branch in step.branches),
                *(op("and", taken, reaches(branch.expr, marked)) for taken, branch in pairs),
            )
        loop = (self.plan.nodes[name] for name in self.plan.loops[step.name])
        anywhere = names_in(*step.equation) + [name for node in loop for name in reads_of(node)]
        unsolved = op("isnan", self.formulas.values[step.name])
        return op.any(
            op("and", unsolved, op.any(*(marked.get(name, op.false) for name in anywhere))),
            *(reaches(part, marked) for part in step.equation),
        )
