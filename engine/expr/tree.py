"""The expression tree."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import wraps
from typing import NamedTuple, TypeVar

from clausewise.units.table import NO_UNIT, Unit

Value = float | str | bool


class Function(NamedTuple):
    """A function that a plugin offers to every provision.

    Each of `arguments` is a unit ("" for a plain number) or a tuple of the words allowed.
    `evaluate` takes and returns floats in those units, and raises ValueError with a reason where
    it has no answer. `method` is shown in the trace.
    """

    name: str
    arguments: tuple[str | tuple[str, ...], ...]
    result: str
    method: str
    evaluate: Callable[..., float]


class Expr:
    """A node of the tree. Nodes are equal when they mean the same, however they were typed."""

    @property
    def operands(self) -> tuple["Expr", ...]:
        return ()

    def rebuilt(self, operands: tuple["Expr", ...]) -> "Expr":
        return self


Derived = TypeVar("Derived")


def kept_with_node(derive: Callable[[Expr], Derived]) -> Callable[[Expr], Derived]:
    """Work something out once for each node, which never changes. A copy starts afresh.

    A cache by equality would have to hash the whole tree at each use.
    """
    key = f"{derive.__module__}.{derive.__name__}"

    @wraps(derive)
    def kept(expr: Expr) -> Derived:
        known: dict[str, Derived] = expr.__dict__
        if key not in known:
            known[key] = derive(expr)
        return known[key]

    return kept


@dataclass(frozen=True, slots=True)
class Literal(Expr):
    """A number in `unit`, a choice or a truth. `pi` is the number whose `label` is "pi"."""

    value: Value
    unit: Unit = NO_UNIT
    label: str = ""


@dataclass(frozen=True, slots=True)
class Name(Expr):
    """An input or a step. With `unit`, it is read as a plain number in that unit."""

    name: str
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Given(Expr):
    """Whether the case gave an input."""

    name: str


@dataclass(frozen=True, slots=True)
class Apply(Expr):
    """An operator, `neg`, `not`, `and`, `or`, `if` or a function, with its arguments."""

    operator: str
    arguments: tuple[Expr, ...]
    function: Function | None = None

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.arguments

    def rebuilt(self, operands: tuple[Expr, ...]) -> Expr:
        return Apply(self.operator, operands, self.function)


@dataclass(frozen=True, slots=True)
class Compare(Expr):
    """A chain of comparisons: one term more than there are relations."""

    relations: tuple[str, ...]
    terms: tuple[Expr, ...]

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.terms

    def rebuilt(self, operands: tuple[Expr, ...]) -> Expr:
        return Compare(self.relations, operands)

    def links(self) -> list["Compare"]:
        """The chain as single comparisons, all of which must hold."""
        return list(_links(self))


@kept_with_node
def _links(chain: Expr) -> list[Compare]:
    assert isinstance(chain, Compare)
    return [
        Compare((relation,), chain.terms[index : index + 2])
        for index, relation in enumerate(chain.relations)
    ]


OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def both(first: Expr | None, second: Expr | None) -> Expr | None:
    """`first and second`, where either may be absent."""
    return Apply("and", (first, second)) if first and second else first or second


def walk(expr: Expr) -> Iterator[Expr]:
    pending = [expr]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(node.operands))


def names_in(*exprs: Expr | None) -> list[str]:
    """Every name that the expressions could read, once each, from left to right."""
    return list({name: None for expr in exprs if expr for name in names_of(expr)})


@kept_with_node
def names_of(expr: Expr) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(expr) if isinstance(node, Name)))


def rewrite(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Apply `change` to every node, operands first."""
    if expr.operands:
        expr = expr.rebuilt(tuple(rewrite(operand, change) for operand in expr.operands))
    return change(expr)


def renamed(expr: Expr, names: Mapping[str, str]) -> Expr:
    def change(node: Expr) -> Expr:
        return Name(names.get(node.name, node.name), node.unit) if isinstance(node, Name) else node

    return rewrite(expr, change)


def within_scope(expr: Expr, scope: str) -> Expr:
    """The expression with the names of a `use` written as its own file writes them."""

    def shortened(node: Expr) -> Expr:
        if isinstance(node, Name):
            return Name(node.name.removeprefix(scope + "."), node.unit)
        return node

    return rewrite(expr, shortened) if scope else expr


def outer_scope(scope: str) -> str:
    return scope.rpartition(".")[0]


def empirical_units(*exprs: Expr | None, scope: str = "") -> dict[str, str]:
    """The names that are read as plain numbers, each with its unit."""
    nodes = (node for expr in exprs if expr for node in walk(within_scope(expr, scope)))
    return {n.name: n.unit.text for n in nodes if isinstance(n, Name) and n.unit and n.unit.text}


def functions_in(*exprs: Expr | None) -> list[Function]:
    """The plugins' functions that are called."""
    nodes = (node for expr in exprs if expr for node in walk(expr))
    return list(dict.fromkeys(n.function for n in nodes if isinstance(n, Apply) and n.function))
