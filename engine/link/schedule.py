"""Putting a plan's names in the order of their dependencies."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from clausewise.errors import ProvisionError
from clausewise.expr.tree import names_in
from clausewise.link.plan import Node, Plan, Step, reads_of

MAX_NESTED_SOLVES = 3

Graph = Mapping[str, list[str]]


def scheduled(plan: Plan, everything: bool = False) -> Plan:
    """The plan with its `order` and `loops`. Names that nothing can read are left out."""
    wanted = [
        name
        for name, node in plan.nodes.items()
        if everything or (isinstance(node, Step) and node.eager)
    ]
    for rule in plan.rules:
        wanted += reads_of(rule)
    wanted += names_in(*(note.when for note in plan.notes))
    graph = {name: reads_of(node) for name, node in plan.nodes.items()}
    loops: dict[str, tuple[str, ...]] = {}
    in_use = [name for group in _components(graph, wanted) for name in group]
    order = _order(plan.nodes, graph, _uses_together(plan.nodes, graph, in_use, ""), loops, 0)
    extras = _extras(plan, graph, set(order))
    return replace(plan, order=tuple(order), loops=loops, extras=extras)


def _extras(plan: Plan, graph: Graph, in_use: set[str]) -> tuple[str, ...]:
    """The old names that nothing reads, each after all else that only it needs."""
    unused = {name: reads for name, reads in graph.items() if name not in in_use}
    groups = _components(unused, list(plan.old_names))
    return tuple(group[0] for group in groups if len(group) == 1)


def reachable(nodes: Mapping[str, Node], start: Iterable[str]) -> list[str]:
    """The names in `start`, and all that they could read."""
    found: dict[str, None] = {}
    pending = list(start)
    while pending:
        name = pending.pop()
        if name in nodes and name not in found:
            found[name] = None
            pending += reads_of(nodes[name])
    return list(found)


def _uses_together(
    nodes: Mapping[str, Node], graph: Graph, names: list[str], scope: str
) -> list[str]:
    """The names of one scope, arranged so that each `use` can be read in one piece."""
    start = len(scope) + 1 if scope else 0
    part_of: dict[str, str] = {}
    parts: dict[str, list[str]] = {}
    for name in names:
        own = nodes[name].about.scope
        part_of[name] = name if own == scope else own[:start] + own[start:].partition(".")[0]
        parts.setdefault(part_of[name], []).append(name)
    reads = {
        part: [part_of[read] for name in inside for read in graph[name] if read in part_of]
        for part, inside in parts.items()
    }
    return [
        name
        for group in _components(reads, list(parts))
        for part in group
        for name in (
            parts[part] if part in nodes else _uses_together(nodes, graph, parts[part], part)
        )
    ]


def _order(
    nodes: Mapping[str, Node],
    graph: Graph,
    wanted: list[str],
    loops: dict[str, tuple[str, ...]],
    depth: int,
) -> list[str]:
    order: list[str] = []
    for group in _components(graph, wanted):
        first = nodes[group[0]]
        if len(group) == 1 and first.name not in graph[first.name]:
            if isinstance(first, Step) and first.equation:
                raise ProvisionError(
                    f"the equation of '{first.name}' does not depend on {first.name}.",
                    first.about.place,
                )
            order.append(first.name)
            continue
        unknown = _outermost_solve(nodes, graph, group)
        if depth >= MAX_NESTED_SOLVES:
            raise ProvisionError(
                f"'solve' steps are nested deeper than the limit of {MAX_NESTED_SOLVES}.",
                nodes[unknown].about.place,
            )
        inside = {name: graph[name] for name in group if name != unknown}
        loops[unknown] = tuple(_order(nodes, inside, list(inside), loops, depth + 1))
        order += [unknown, *loops[unknown]]
    return order


def _outermost_solve(nodes: Mapping[str, Node], graph: Graph, group: list[str]) -> str:
    """A `solve` whose bracket can be found before the loop is entered."""
    candidates = [
        name
        for name in group
        if isinstance(step := nodes[name], Step)
        and step.equation
        and not set(group) & set(names_in(step.condition, step.equation.low, step.equation.high))
    ]
    if candidates:
        return min(candidates, key=lambda name: (name.count("."), name))
    path = [group[0]]
    while path[-1] not in path[:-1]:
        path.append(next(name for name in graph[path[-1]] if name in group))
    path = path[path.index(path[-1]) :]
    shown = [f"{name} (line {nodes[name].about.place.line})" for name in path[:-1][:12]]
    hint = "Only the equation of a 'solve' may lead back to its own step."
    if len(path) == 2 and not getattr(nodes[path[0]], "equation", None):
        hint = f"If this is under 'replace', the parent's formula is base.{path[0]}."
    raise ProvisionError(
        f"these read each other in a cycle: {' -> '.join([*shown, path[0]])}. {hint}",
        nodes[path[0]].about.place,
    )


def _components(graph: Graph, wanted: list[str]) -> Iterator[list[str]]:
    """Tarjan's strongly connected components, each after those that it reads. No recursion."""
    rank: dict[str, int] = {}
    lowest: dict[str, int] = {}
    waiting: list[str] = []
    path: list[tuple[str, Iterator[str]]] = [("", iter(wanted))]
    while path:
        name, reads = path[-1]
        for read in reads:
            if read in graph and read not in rank:
                rank[read] = lowest[read] = len(rank)
                waiting.append(read)
                path.append((read, iter(graph[read])))
                break
            if read in lowest and name:
                lowest[name] = min(lowest[name], rank[read])
        else:
            path.pop()
            if name and lowest[name] < rank[name]:
                lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[name])
            elif name:
                group = [waiting.pop()]
                while group[-1] != name:
                    group.append(waiting.pop())
                for done in group:
                    del lowest[done]
                yield group[::-1]
