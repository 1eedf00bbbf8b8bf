"""`old_names`: what a provision once called its steps and rules keeps working.

An old name is a step that nothing needs, computed from today's. Where a pin or a later file gives
it a value, the direction turns, and the steps that it stands for follow it.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from clausewise.errors import ProvisionError, quoted
from clausewise.expr.tree import Expr, Name, names_in, rewrite
from clausewise.link.builders import unit_of
from clausewise.link.formulas import dotted
from clausewise.link.layers import Entry, OldName
from clausewise.link.plan import (
    ENGINE_TYPES,
    OLD_NAME,
    About,
    Branch,
    Check,
    Input,
    Kept,
    Limit,
    Node,
    Step,
)
from clausewise.link.typecheck import Declared
from clausewise.load.yamltree import Mapping, Text

if TYPE_CHECKING:
    from clausewise.link.instance import Instance
    from clausewise.link.linker import Linker

Rule = TypeVar("Rule", Limit, Check)


class _Line(NamedTuple):
    """One old name in one instance. `later` counts the files that have since replaced it."""

    instance: "Instance"
    entry: Entry
    rest: str
    old: OldName
    later: int

    def name(self, bases: int = 0) -> str:
        return dotted(self.instance.prefix + "base." * bases + self.entry.name, self.rest)


def keep_old_names(linker: "Linker") -> dict[str, Kept]:
    """Add the old names to the linker's steps, or give them back to its limits and checks."""
    kept: dict[str, Kept] = {}
    for line in _lines(linker):
        try:
            if found := _keep(linker, line):
                kept[line.name()] = found
        except ProvisionError:
            # A later file may have dropped what an old name stood for. Its own file may not.
            if line.old.layer is linker.instances[""].stack.layers[-1]:
                raise
    return kept


def _lines(linker: "Linker") -> Iterator[_Line]:
    """Those of used files come first, as the others may refer to them."""
    for instance in reversed(list(linker.instances.values())):
        for entry in instance.stack.entries:
            for rest, old in {} if entry.removed else entry.old_names.items():
                yield _Line(instance, entry, rest, old, len(entry.definitions) - old.definitions)


def _keep(linker: "Linker", line: _Line) -> Kept | None:
    name, old = line.name(), line.old
    if old.now:
        entry, rest = old.now
        now = dotted(line.instance.prefix + entry.name, rest)
        if now in linker.limits or now in linker.checks:
            linker.written[name] = linker.written[now]
            linker.limits = _with_name(linker.limits, now, name)
            linker.checks = _with_name(linker.checks, now, name)
            return None
        formula: Expr | None = Name(now)
        kept = Kept(now, {now: Name(name)})
    else:
        assert isinstance(old.value, Mapping)
        formula = _read(line, old.value["expr"]) if "expr" in old.value else None
        sets = old.value.get("sets", {})
        kept = Kept(None, {_set_name(line, key): _read(line, text) for key, text in sets.items()})
    if line.later:
        _follow(linker, line, formula, kept)
        return None
    needed = names_in(formula, *kept.sets.values()) if formula else [name]
    for each in [*needed, *kept.sets]:
        if each not in linker.nodes and each not in ENGINE_TYPES and not (formula and each == name):
            raise ProvisionError(f"{old.key}: there is no {quoted(each)}.", old.key.place)
    if formula and name in linker.nodes:
        raise ProvisionError(f"the name {quoted(old.key)} is still in use.", old.key.place)
    if formula:
        _add_step(linker, line, name, formula)
    return kept


def _read(line: _Line, text: Text) -> Expr:
    return line.instance.formulas.read(line.old.layer, None, {}, text)


def _set_name(line: _Line, key: Text) -> str:
    target = _read(line, key)
    if not isinstance(target, Name):
        raise ProvisionError(f"{quoted(key)} is not a name.", key.place)
    return target.name


def _add_step(linker: "Linker", line: _Line, name: str, formula: Expr) -> None:
    old = line.old
    data = old.value if isinstance(old.value, Mapping) else Mapping()
    about = About(old.layer.document.id, old.key.place, line.instance.scope, key=str(old.key))
    about = about._replace(title=str(data.get("title", "")), symbol=str(data.get("symbol", "")))
    if old.now and isinstance(formula, Name):
        now = linker.nodes[formula.name].about
        about = about._replace(title=now.title, symbol=now.symbol)
    branches = (Branch(None, formula),)
    linker.nodes[name] = Step(
        name, about, None, None, branches, None, OLD_NAME, unit_of(data), eager=False
    )
    linker.declared[name] = Declared(data, None, (), name)
    linker.written[name] = data


def _follow(linker: "Linker", line: _Line, formula: Expr | None, kept: Kept) -> None:
    """A later file has a step of the old name, so today's steps take their values from it."""
    if formula is None or not isinstance(linker.nodes.get(line.name()), Step):
        return
    before = {}
    for name, follower in kept.sets.items():
        if name not in linker.nodes or not linker.has_all(follower):
            continue
        node = linker.nodes[name]
        scope, _, last = name.rpartition(".")
        before[name] = dotted(scope, "former", last)
        linker.add_copy(node, before[name])
        linker.nodes[name] = _with_formula(node, follower)
        if isinstance(node, Step):
            linker.written[name] = Mapping()

    def as_before(expr: Expr) -> Expr:
        return Name(before.get(expr.name, expr.name)) if isinstance(expr, Name) else expr

    if linker.has_all(formula) and line.name(line.later) not in linker.nodes:
        _add_step(linker, line, line.name(line.later), rewrite(formula, as_before))


def _with_formula(node: Node, formula: Expr) -> Node:
    if isinstance(node, Input):
        return node._replace(formula=formula)
    about = node.about._replace(clause="", note="", evidence="")
    branches = (Branch(None, formula),)
    return node._replace(about=about, branches=branches, form="expr", empirical=False)


def _with_name(rules: dict[str, Rule], now: str, name: str) -> dict[str, Rule]:
    renamed = (each._replace(name=name) if each.name == now else each for each in rules.values())
    return {each.name: each for each in renamed}
