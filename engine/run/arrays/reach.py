"""The rows in which a formula, a step or a rule reads certain names, however indirectly."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache

from clausewise.expr.tree import Expr
from clausewise.link.plan import Check, Input, Limit, Node, Plan, Step
from clausewise.run.arrays.lowering import Lowering
from clausewise.run.reads import Walk, may_read


@lru_cache(maxsize=64)
def _may_read(plan: Plan) -> dict[int, frozenset[str]]:
    """By each entry's identity, since a rule may have the name of a step."""
    entries: list[Node | Limit | Check] = [*plan.nodes.values(), *plan.rules]
    return {id(entry): frozenset(may_read(plan, entry)) for entry in entries}


class Reach(Walk[int]):
    """`origins` gives the rows in which each name is sought."""

    def __init__(self, lowering: Lowering, origins: Mapping[str, int]) -> None:
        self.lowering, self.plan, self.op = lowering, lowering.plan, lowering.op
        self.origins = {name: rows for name, rows in origins.items() if rows != self.op.false}
        # For each name, the rows in which it is an origin or reads one.
        self.marked = dict(self.origins)
        if self.marked:
            self._spread(self.plan.order)

    def _spread(self, names: Iterable[str]) -> None:
        op = self.op
        for name in names:
            if name in self.lowering.supplied:
                continue
            if name in self.plan.loops:
                self.marked.pop(name, None)
                self._spread(self.plan.loops[name])
            rows = op("or", self.origins.get(name, op.false), self.entry(self.plan.nodes[name]))
            if rows == op.false:
                self.marked.pop(name, None)
            else:
                self.marked[name] = rows

    def entries(self, entries: Iterable[Node | Limit | Check]) -> int:
        return self.union(map(self.entry, entries))

    def entry(self, entry: Node | Limit | Check) -> int:
        if self.marked.keys().isdisjoint(_may_read(self.plan)[id(entry)]):
            return self.op.false
        return super().entry(entry)

    def name(self, name: str) -> int:
        return self.marked.get(name, self.op.false)

    def union(self, parts: Iterable[int]) -> int:
        return self.op.any(*parts)

    def choice(self, test: Expr, if_true: Callable[[], int], if_false: Callable[[], int]) -> int:
        op, yes, no = self.op, if_true(), if_false()
        if yes == no == op.false:
            return op.false
        holds = self.lowering.formulas.test(test)
        return op("or", op("and", holds.true, yes), op("and", holds.false, no))

    def input(self, node: Input) -> int:
        absent = self.lowering.blank.get(node.name, self.op.true)
        return self.op("and", absent, self.formula(node.formula))

    def branch(self, step: Step) -> int:
        pairs = zip(self.lowering.taken[step.name], step.branches, strict=True)
        return self.union(self.op("and", rows, self.formula(each.expr)) for rows, each in pairs)

    def equation(self, step: Step) -> int:
        # No root says which branches the search took, so any of them may be the cause.
        unsolved = self.op("isnan", self.lowering.formulas.values[step.name])
        anywhere = self.union(map(self.name, may_read(self.plan, step)))
        return self.union([self.op("and", unsolved, anywhere), self.formulas(step.equation or ())])
