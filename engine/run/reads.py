"""What a formula, a step or a rule reads. A test decides which of the parts behind it are read."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from clausewise.expr.tree import Apply, Compare, Expr, Name, kept_with_node
from clausewise.link.plan import Check, Input, Limit, Node, Plan, Step, reads_of

Found = TypeVar("Found")


class Fork(NamedTuple):
    """The `test` is always read, and then at most one of the others."""

    test: Expr
    if_true: Expr | None
    if_false: Expr | None


@kept_with_node
def fork_of(expr: Expr) -> Fork | None:
    """`if`, `and`, `or` and a chain of comparisons read only what decides them."""
    match expr:
        case Apply("if", (test, if_true, if_false)):
            return Fork(test, if_true, if_false)
        case Apply("and", (test, rest)):
            return Fork(test, rest, None)
        case Apply("or", (test, rest)):
            return Fork(test, None, rest)
        case Compare(relations, terms) if len(relations) > 1:
            return Fork(Compare(relations[:1], terms[:2]), Compare(relations[1:], terms[1:]), None)
    return None


@kept_with_node
def has_fork(expr: Expr) -> bool:
    """Whether what is read can depend on the case."""
    return fork_of(expr) is not None or any(map(has_fork, expr.operands))


def is_fixed(entry: Node | Limit | Check) -> bool:
    """Whether it has one formula, which is read in full wherever it is read at all."""
    formulas = [formula for formula in entry.formulas() if formula]
    return len(formulas) == 1 and not has_fork(formulas[0])


def may_read(plan: Plan, entry: Node | Limit | Check) -> list[str]:
    """Every name that an entry could read; for a `solve`, in its loop too."""
    loop = (plan.nodes[name] for name in plan.loops.get(entry.name, ()))
    return [name for each in (entry, *loop) for name in reads_of(each)]


class Walk(ABC, Generic[Found]):
    """One walk over what is read. A subclass says what it finds, and how a test is decided."""

    @abstractmethod
    def name(self, name: str) -> Found: ...

    @abstractmethod
    def union(self, parts: Iterable[Found]) -> Found: ...

    @abstractmethod
    def choice(
        self, test: Expr, if_true: Callable[[], Found], if_false: Callable[[], Found]
    ) -> Found:
        """What is found behind a test, which may be undecided."""

    @abstractmethod
    def input(self, node: Input) -> Found:
        """What is found in its default, where that stands in."""

    @abstractmethod
    def branch(self, step: Step) -> Found:
        """What is found in the formula of the branch that is taken."""

    @abstractmethod
    def equation(self, step: Step) -> Found: ...

    def formulas(self, exprs: Iterable[Expr | None]) -> Found:
        return self.union(map(self.formula, exprs))

    def formula(self, expr: Expr | None) -> Found:
        if expr is None:
            return self.union(())
        if isinstance(expr, Name):
            return self.name(expr.name)
        if fork := fork_of(expr):
            ways = partial(self.formula, fork.if_true), partial(self.formula, fork.if_false)
            return self.union([self.formula(fork.test), self.choice(fork.test, *ways)])
        return self.formulas(expr.operands)

    def entry(self, entry: Node | Limit | Check) -> Found:
        if isinstance(entry, Input):
            return self.input(entry)
        if (condition := entry.condition) is None:
            return self._body(entry)
        behind = self.choice(condition, partial(self._body, entry), partial(self.union, ()))
        return self.union([self.formula(condition), behind])

    def _body(self, entry: Step | Limit | Check) -> Found:
        if isinstance(entry, Limit):
            return self.formula(entry.require)
        if isinstance(entry, Check):
            return self.formula(entry.ratio)
        if entry.equation:
            return self.equation(entry)
        tests = self.formulas(branch.when for branch in entry.branches)
        return self.union([tests, self.branch(entry)])
