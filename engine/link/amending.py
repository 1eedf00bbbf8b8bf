"""Changes that reach into used files, and the account of what each amendment changed."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from clausewise.errors import ProvisionError, quoted
from clausewise.expr.parser import parse
from clausewise.expr.tree import Expr, Name, names_in
from clausewise.link.ancestry import Opener
from clausewise.link.editions import EDITION_STATUSES
from clausewise.link.layers import Definition, Stack
from clausewise.link.plan import Amendment, Input, Node
from clausewise.load.document import Document
from clausewise.load.library import Shelf
from clausewise.load.yamltree import Text

if TYPE_CHECKING:
    from clausewise.link.instance import Instance


class Swaps:
    """`swap`: one used file in place of another. `made` holds the ids that each file swapped."""

    def __init__(self, shelf: Shelf, open_file: Opener) -> None:
        self._shelf = shelf
        self._open = open_file
        self._keys: dict[str, dict[str, Text]] = {}
        self.made: dict[str, dict[str, None]] = {}

    def applied(self, used: Document, users: Sequence[list[Document]]) -> Document:
        """`users` are the ruling files of each provision that uses this one, inside out."""
        swapped_out: list[str] = []
        files = {each.id: each for ruling in users for each in ruling}
        for file in files.values():
            keys = self._keys_by_id(file)
            for key in (keys[id] for id in swapped_out if id in keys):
                raise ProvisionError(
                    f"{quoted(key)} has been swapped for {used.id} by now. Name that file.",
                    key.place,
                )
            if used.id in keys:
                self.made.setdefault(file.id, {})[used.id] = None
                swapped_out.append(used.id)
                used = self._open(file.data["swap"][keys[used.id]], file, False)
        return used

    def _keys_by_id(self, file: Document) -> dict[str, Text]:
        """An edition swaps files for all its kinds, so one that is named by id is not read."""
        if file.id not in self._keys:
            self._keys[file.id] = {
                str(key) if self._shelf.has(key) else self._open(key, file, False).id: key
                for key in file.data.get("swap", ())
            }
        return self._keys[file.id]

    def refuse_idle(self, document: Document) -> None:
        for id, key in self._keys_by_id(document).items():
            if id not in self.made.get(document.id, ()):
                raise ProvisionError(
                    f"cannot swap {quoted(key)}: the provision does not use that file.", key.place
                )


class WrittenOutside(NamedTuple):
    """A formula of a definition that replaces a step inside a used `instance`."""

    text: Text
    definition: Definition
    instance: "Instance"


def refuse_mistaken_names(formulas: Iterable[WrittenOutside], nodes: Mapping[str, Node]) -> None:
    """A formula copied from a used file would read the outer `t` where it means that file's."""
    for text, definition, instance in formulas:
        assert definition.author
        layer, inner_scope = definition.layer, instance.stack.layers[-1].scope
        for name in names_in(parse(str(text))):
            outer, inner = layer.scope.get(name), inner_scope.get(name)
            if not outer or not inner or outer.layer is layer:
                continue
            inner_name = instance.prefix + inner.name
            outer_name = definition.author.prefix + outer.name
            if inner_name in nodes and _source(inner_name, nodes) != _source(outer_name, nodes):
                full = f"{definition.key.rpartition('.')[0]}.{name}"
                raise ProvisionError(
                    f"{definition.key}: {quoted(name)} is not the same as {full}. Write that, or "
                    f"to read the outer {name}, give it a step of another name in this file.",
                    text.place,
                )


def _source(name: str, nodes: Mapping[str, Node]) -> str:
    """The name that a value comes from, past all that only hand it on."""
    seen = set()
    while name in nodes and name not in seen:
        seen.add(name)
        node = nodes[name]
        formula: Expr | None = None
        if isinstance(node, Input):
            formula = node.formula if node.supplied == "passed" else None
        elif len(node.branches) == 1:
            formula = node.branches[0].expr
        if isinstance(formula, Name):
            name = formula.name
    return name


def amendments_of(
    stack: Stack, instances: Iterable["Instance"], swaps: Swaps
) -> tuple[Amendment, ...]:
    removed = {id(change.key) for each in instances for change in each.stack.rules_removed}
    found = []
    for parent, child in pairwise(stack.chain):
        amends_a_code = parent.source.status in EDITION_STATUSES and not parent.abstract
        status = child.source.status
        if status != "amendment" and not (status == "proposal" and amends_a_code):
            continue
        later = stack.history.after(parent)
        own_files = later[: later.index(child) + 1]
        swapped = [name for file in own_files for name in swaps.made.get(file.id, ())]
        replaced = (*map(str, child.data.get("replace", ())), *swapped)
        dropped = tuple(str(key) for key in child.data.get("remove", ()) if id(key) in removed)
        found.append(Amendment(child.id, parent.id, replaced, dropped))
    return tuple(found)
