"""`old_names`: what a provision once called its steps and rules keeps working.

An old name is a step that nothing needs, computed from today's. Where a pin or a later file gives
it a value, the direction turns, and the steps that it stands for follow it.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from clausewise.errors import ProvisionError, quoted
from clausewise.expr.tree import Expr, Name, names_in, renamed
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
    reads_of,
    with_names,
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

    def now(self) -> str | None:
        """Today's name, if it was only renamed."""
        if not self.old.now:
            return None
        entry, rest = self.old.now
        return dotted(self.instance.prefix + entry.name, rest)

    @property
    def formula(self) -> Text | None:
        """It has none if the name still exists, and only `sets` others."""
        return self.old.value if isinstance(self.old.value, Text) else self.details.get("expr")

    @property
    def details(self) -> Mapping:
        return self.old.value if isinstance(self.old.value, Mapping) else Mapping()


def keep_old_names(linker: "Linker") -> dict[str, Kept]:
    """Add the old names to the linker's steps, or give them back to its limits and checks."""
    lines = [line for line in _lines(linker) if not _rename_rule(linker, line)]
    in_use = {line.name() for line in lines} & linker.nodes.keys()
    _add_steps(linker, [line for line in lines if line.formula and line.name() not in in_use])
    kept: dict[str, Kept] = {}
    for line in lines:
        name = line.name()
        if name not in linker.nodes:
            continue
        sets = _sets(linker, line)
        is_replaced = name in in_use and line.later
        if is_replaced and (line.formula or not line.rest):
            _follow(linker, line, sets)
        elif name in in_use and line.formula:
            raise ProvisionError(f"the name '{line.old.key}' is still in use.", line.old.key.place)
        if name not in in_use or not line.formula:
            kept[name] = Kept(line.now(), sets)
    return kept


def _lines(linker: "Linker") -> Iterator[_Line]:
    """Those of used files come first, as the others may refer to them."""
    for instance in reversed(list(linker.instances.values())):
        for entry in (each for each in instance.stack.entries if not each.removed):
            for rest, old in entry.old_names.items():
                yield _Line(instance, entry, rest, old, len(entry.definitions) - old.definitions)


def _rename_rule(linker: "Linker", line: _Line) -> bool:
    now = line.now() or ""
    if now not in linker.limits and now not in linker.checks:
        return False
    linker.written[line.name()] = linker.written[now]
    linker.limits = _with_name(linker.limits, now, line.name())
    linker.checks = _with_name(linker.checks, now, line.name())
    return True


def _add_steps(linker: "Linker", lines: list[_Line]) -> None:
    """One old name may read another, so each waits until all that it reads is there."""
    while lines:
        waiting = []
        for line in lines:
            if formula := _read(linker, line, line.formula, may_lack=True):
                _add_step(linker, line, line.name(), formula)
            else:
                waiting.append(line)
        if len(waiting) == len(lines):
            break
        lines = waiting
    for line in lines:
        _read(linker, line, line.formula)


def _sets(linker: "Linker", line: _Line) -> dict[str, Expr]:
    if now := line.now():
        return {now: Name(line.name())}
    sets = {}
    for key, text in line.details.get("sets", {}).items():
        target, formula = _read(linker, line, key), _read(linker, line, text)
        if target and not isinstance(target, Name):
            raise ProvisionError(f"{quoted(key)} is not a name.", key.place)
        if isinstance(target, Name) and formula:
            sets[target.name] = formula
    return sets


def _read(linker: "Linker", line: _Line, text: Text | None, may_lack: bool = False) -> Expr | None:
    """None if a later file has dropped something that the formula reads. Its own file may not."""
    if text is None:
        return None
    try:
        formula = line.instance.formulas.read(line.old.layer, None, {}, text)
        for name in names_in(formula):
            if name not in linker.nodes and name not in ENGINE_TYPES:
                raise ProvisionError(f"{line.old.key}: there is no {quoted(name)}.", text.place)
    except ProvisionError:
        if not may_lack and line.old.layer is linker.instances[""].stack.layers[-1]:
            raise
        return None
    return formula


def _add_step(linker: "Linker", line: _Line, name: str, formula: Expr) -> None:
    old, details = line.old, line.details
    about = About(old.file.id, old.key.place, line.instance.scope, key=str(old.key))
    if old.now and isinstance(formula, Name):
        now = linker.nodes[formula.name].about
        about = about._replace(title=now.title, symbol=now.symbol)
    else:
        about = about._replace(title=str(details.get("title", "")))
    branches = (Branch(None, formula),)
    step = Step(name, about, None, None, branches, form=OLD_NAME, unit=unit_of(details))
    linker.nodes[name] = step._replace(eager=False)
    linker.declared[name] = Declared(details, None, (), name)
    linker.written[name] = details


def _follow(linker: "Linker", line: _Line, sets: dict[str, Expr]) -> None:
    """A later file has a step of the old name, so today's steps take their values from it."""
    step = linker.nodes[line.name()]
    if not isinstance(step, Step):
        return
    # What lies in the same `use` is the later file's own now.
    own = f"{line.instance.prefix}{line.entry.name}."
    formula = _read(linker, line, line.formula)
    formerly = {}
    for name, follower in sets.items():
        if name.startswith(own):
            continue
        node = linker.nodes[name]
        scope, _, last = name.rpartition(".")
        formerly[name] = dotted(scope, "former", last)
        linker.add_copy(node, formerly[name])
        linker.nodes[name] = _with_formula(node, follower)
        if isinstance(node, Step):
            linker.written[name] = Mapping()
    if formerly.keys() & reads_of(step):
        linker.nodes[step.name] = with_names(step, formerly)
    if formula and line.name(line.later) not in linker.nodes:
        _add_step(linker, line, line.name(line.later), renamed(formula, formerly))


def _with_formula(node: Node, formula: Expr) -> Node:
    if isinstance(node, Input):
        return node._replace(formula=formula)
    about = node.about._replace(clause="", note="", evidence="")
    branches = (Branch(None, formula),)
    return node._replace(about=about, branches=branches, form="expr", empirical=False)


def _with_name(rules: dict[str, Rule], now: str, name: str) -> dict[str, Rule]:
    renamed = (each._replace(name=name) if each.name == now else each for each in rules.values())
    return {each.name: each for each in renamed}
