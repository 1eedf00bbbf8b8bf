"""Where a provision's behaviour can change: its comparisons, and the edges of its formulas."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.authoring.probing import outcome
from clausewise.expr.closures import Closure, Values, compile_expression
from clausewise.expr.tree import Apply, Compare, Expr, Given, Literal, Name, names_in, walk
from clausewise.expr.types import infer
from clausewise.link.plan import Check, Limit, Node, Plan, Step
from clausewise.link.schedule import reachable

Entry = Node | Limit | Check

_ZERO = Literal(0.0)


class Threshold:
    """The cases where `left` equals `right`. An edge is one where a formula may lose its value."""

    def __init__(self, plan: Plan, left: Expr, right: Expr, is_edge: bool) -> None:
        self.left, self.right = compile_expression(left), compile_expression(right)
        self.is_edge = is_edge
        self.reads = frozenset(reachable(plan.nodes, names_in(left, right)))


class Decision(NamedTuple):
    """The `tests` that steer some steps, limits or checks, and the thresholds among them.

    The outcomes of the tests divide all cases into cells.
    """

    names: list[str]
    tests: list[Closure]
    thresholds: list[Threshold]
    reads: frozenset[str]

    def cell(self, values: Values) -> tuple[object, ...]:
        return tuple(outcome(test, values) for test in self.tests)


def decisions_of(plan: Plan) -> list[Decision]:
    entries: list[Entry] = [plan.nodes[name] for name in plan.order]
    found: dict[object, Decision] = {}
    known_edges: set[tuple[Expr, Expr]] = set()
    for entry in [*entries, *plan.limits.values(), *plan.checks.values()]:
        tests = list(dict.fromkeys(_tests(plan, entry, set())))
        edges = [each for each in dict.fromkeys(_edges(entry)) if each not in known_edges]
        known_edges.update(edges)
        key = frozenset(tests), frozenset(edges)
        if key not in found:
            pairs = dict.fromkeys(
                (test.terms[0], test.terms[1])
                for test in tests
                if isinstance(test, Compare) and infer(test.terms[0], plan.type_of).kind == "number"
            )
            sides = dict.fromkeys(p for p in pairs if p[::-1] not in pairs or str(p[0]) < str(p[1]))
            thresholds = [Threshold(plan, *pair, is_edge=False) for pair in sides]
            thresholds += [Threshold(plan, *pair, is_edge=True) for pair in edges]
            reads = names_in(*tests) + [test.name for test in tests if isinstance(test, Given)]
            reads += [name for each in thresholds for name in each.reads]
            closures = [compile_expression(test) for test in tests]
            found[key] = Decision(
                [], closures, thresholds, frozenset([*reads, *reachable(plan.nodes, reads)])
            )
        found[key].names.append(entry.name)
    return [decision for decision in found.values() if decision.reads]


def _tests(plan: Plan, entry: Entry, visited: set[str]) -> Iterator[Expr]:
    """Its own, and those behind any class or truth that it reads."""
    for node in (node for formula in entry.formulas() if formula for node in walk(formula)):
        if isinstance(node, Compare):
            yield from node.links()
        elif isinstance(node, Given):
            yield node
        elif isinstance(node, Name) and plan.type_of(node.name).kind != "number":
            yield node
            if node.name in plan.nodes and node.name not in visited and len(visited) < 50:
                visited.add(node.name)
                yield from _tests(plan, plan.nodes[node.name], visited)


def _edges(entry: Entry) -> Iterator[tuple[Expr, Expr]]:
    watched: list[Expr] = []
    if isinstance(entry, Step) and entry.equation:
        yield entry.equation.low, entry.equation.high
    for node in (node for formula in entry.formulas() if formula for node in walk(formula)):
        match node:
            case Apply("/", (_, divisor)):
                watched.append(divisor)
            case Apply("sqrt" | "ln" | "log10", (argument,)):
                watched.append(argument)
            case Apply("^", (base, exponent)) if not _is_whole(exponent):
                watched.append(base)
            case Apply("asin" | "acos", (argument,)):
                yield from ((argument, Literal(end)) for end in (-1.0, 1.0))
            case Compare():
                watched += [part for term in node.terms for part in _folds(term)]
    for expr in watched:
        yield from _zeros(expr)


def _is_whole(exponent: Expr) -> bool:
    return isinstance(exponent, Literal) and exponent.value in (1, 2, 3, 4, 5, 6)


def _folds(expr: Expr) -> Iterator[Expr]:
    """What is squared or made absolute: around its zero, two crossings can lie close together."""
    for node in walk(expr):
        if isinstance(node, Apply) and node.operator in ("abs", "^"):
            yield node.arguments[0]


def _zeros(expr: Expr) -> Iterator[tuple[Expr, Expr]]:
    """Each way in which an expression can reach zero."""
    if not names_in(expr):
        return
    match expr:
        case Apply("*" | "min" | "max", parts):
            yield from (pair for part in parts for pair in _zeros(part))
        case Apply("/" | "^" | "neg" | "abs" | "sqrt", (part, *_)):
            yield from _zeros(part)
        case Apply("-" | "+" as operator, (left, right)):
            yield left, right if operator == "-" else Apply("neg", (right,))
            folds = (fold for fold in _folds(expr) if not isinstance(fold, Name))
            yield from ((fold, _ZERO) for fold in folds if names_in(fold))
        case _:
            yield expr, _ZERO
