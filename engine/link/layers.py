"""`extends`: a provision as layers of files, and which definition each name stands for."""

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from clausewise.errors import Place, ProvisionError, did_you_mean, listed, quoted
from clausewise.expr.parser import NAME
from clausewise.link.ancestry import Opener, ancestry, member_kinds, whole_kind
from clausewise.link.editions import History
from clausewise.link.plan import BASIS, LOAD_SCALE
from clausewise.load.case import CASE_KEYS
from clausewise.load.document import Document
from clausewise.load.schema import validate
from clausewise.load.yamltree import Mapping, Sequence, Text

if TYPE_CHECKING:
    from clausewise.link.instance import Instance

RESERVED = CASE_KEYS | {"and", "or", "not", "if", "pi", "base", "status", "utilization"}
RESERVED |= {BASIS, LOAD_SCALE}
_KINDS = ("input", "step", "limit", "check")


class Layer:
    """One file, and the entry that each name means within it."""

    def __init__(self, document: Document, parent: "Layer | None") -> None:
        self.document = document
        self.parent = parent
        self.depth: int = parent.depth + 1 if parent else 0
        self.scope: dict[str, Entry] = dict(parent.scope) if parent else {}


class Edit(NamedTuple):
    """One line under `replace`, `renumber` or `remove`.

    `key` is the name as written. On its way into a used file, `path` is what is left of that name,
    and `author` is the instance whose file wrote the line.
    """

    action: str
    layer: Layer
    key: Text
    path: str
    value: Any
    author: "Instance | None" = None


@dataclass(eq=False)
class Definition:
    """An entry as one file defines it.

    `when_from` is the definition whose `when` it keeps. It has an `author` if it was written
    outside, by a provision that uses this one. `inside` holds the changes within a `use` step.
    """

    layer: Layer
    key: Text
    data: Mapping
    when_from: "Definition | None" = None
    author: "Instance | None" = None
    renumberings: list[Edit] = field(default_factory=list)
    inside: list[Edit] = field(default_factory=list)


class OldName(NamedTuple):
    """A line under `old_names`. `now` is the entry and the rest of the name, if it was renamed.

    `definitions` counts those that the old name's own entry had when the line was written.
    """

    layer: Layer
    file: Document
    key: Text
    value: Text | Mapping
    now: "tuple[Entry, str] | None"
    definitions: int


class Entry:
    """An input, step, limit or check, with its definitions from the first file to the last.

    One with no definition is `required` of a child, or else `is_old`: it is only an old name.
    """

    def __init__(self, key: Text, kind: str, layer: Layer) -> None:
        self.key = key
        self.kind = kind
        self.layer = layer
        self.name = str(key)  # changes if a later file hides it
        self.definitions: list[Definition] = []
        self.removed: Place | None = None
        self.hides: Entry | None = None
        self.is_old = False
        self.symbol = ""  # from a later file's `symbols`
        self.old_names: dict[str, OldName] = {}  # by what follows the entry's name and a dot

    def as_of(self, layer: Layer) -> Definition | None:
        own = [each for each in self.definitions if not each.author]
        earlier = [each for each in own if each.layer.depth <= layer.depth]
        return earlier[-1] if earlier else None

    def renamed(self, rest: str) -> "tuple[Entry, str]":
        """The entry and the rest of the name that an old name stands for; any other stays."""
        old = self.old_names.get(rest)
        if old and old.now and old.definitions == len(self.definitions):
            return old.now
        return self, rest


class Stack:
    """A provision's member kinds, its ancestors and itself, from the bottom up."""

    def __init__(self, document: Document, open_file: Opener) -> None:
        self._open = open_file
        self.chain = ancestry(document, open_file)
        self.kinds = member_kinds(self.chain, open_file)
        self.member = whole_kind(self.kinds)
        self.history = History(self.chain, open_file)
        self.entries: list[Entry] = []
        self.layers: list[Layer] = []
        self.rules_removed: list[Edit] = []
        for each in [*self.kinds, *self.chain]:
            self._add(Layer(each, self.layers[-1] if self.layers else None))
        self._name_hidden_entries()

    def inherited(self, key: str) -> Text | Sequence | None:
        """A top-level key's value in the last file that gives it."""
        given = [each.data[key] for each in self.chain if key in each.data]
        return given[-1] if given else None

    def _add(self, layer: Layer) -> None:
        self.layers.append(layer)
        data = layer.document.data
        _require_unique_names(data)
        for key in ("replace", "remove", "renumber"):
            if key in data and "extends" not in data:
                raise ProvisionError(f"'{key}' needs 'extends'.", data.place_of(key))
        if "required" in data and not (layer.document.abstract or layer.document.is_member):
            raise ProvisionError("'required' needs 'abstract: yes'.", data.place_of("required"))
        for action in ("replace", "renumber"):
            # A `use` step is replaced before anything inside it, whatever the file's order.
            for name in sorted(data.get(action, ()), key=lambda name: name.count(".")):
                self.apply(Edit(action, layer, name, name, data[action][name]))
        for name in data.get("remove", ()):
            self.apply(Edit("remove", layer, name, name, None))
        for name in data.get("required", ()):
            if not self._kind_supplies(layer, name):
                self._declare(layer, name, "step")
        for kind in _KINDS:
            for name, body in data.get(kind + "s", {}).items():
                self._declare(layer, name, kind).definitions.append(Definition(layer, name, body))
        for name, symbol in data.get("symbols", {}).items():
            if name not in layer.scope:
                hint = did_you_mean(name, layer.scope)
                raise ProvisionError(f"there is no input or step {quoted(name)}.{hint}", name.place)
            layer.scope[name].symbol = str(symbol)
        file = layer.document
        if isinstance(reference := data.get("old_names"), Text):
            file = self._open(reference, file, False)
            if not isinstance(file.data.get("old_names"), Mapping):
                raise ProvisionError(f"{file.id} lists no 'old_names'.", reference.place)
        for name, value in file.data.get("old_names", {}).items():
            self._keep_old_name(layer, file, name, value)

    def _kind_supplies(self, layer: Layer, name: Text) -> bool:
        """Whether a required name is the member kind's, with no provision giving its own."""
        entry = layer.scope.get(name)
        if layer.document.is_member or not entry or not entry.layer.document.is_member:
            return False
        sections = (each.data.get(key, ()) for each in self.chain for key in ("steps", "replace"))
        return not any(name in section for section in sections)

    def apply(self, change: Edit) -> None:
        """Make a change to the files added so far, or keep it for the file that a step uses."""
        entry, rest = self._changed_entry(change)
        last = entry.definitions[-1] if entry.definitions else None
        if rest:
            assert last
            last.inside.append(change._replace(path=rest))
        elif change.action == "replace":
            validate(change.value, entry.kind, change.key)
            kept = (last.when_from or last) if last and "when" not in change.value else None
            entry.definitions.append(
                Definition(change.layer, change.key, change.value, kept, change.author)
            )
        elif change.action == "renumber":
            if last:
                last.renumberings.append(change)
        else:
            entry.removed = change.key.place
            if entry.kind != "step":
                self.rules_removed.append(change)
            if not change.author:
                del change.layer.scope[entry.key]

    def _changed_entry(self, change: Edit) -> tuple[Entry, str]:
        top = self.layers[-1]
        first, _, rest = change.path.partition(".")
        changeable = [
            key for key, each in top.scope.items() if each.kind != "input" and not each.removed
        ]
        if first in changeable:
            entry, rest = top.scope[first].renamed(rest)
            if not rest or (entry.definitions and "use" in entry.definitions[-1].data):
                return entry, rest
            cause = f"{quoted(first)} is not a 'use' step, so it is changed whole or not at all."
        elif first in top.scope and top.scope[first].kind == "input":
            giver = "its 'use' step passes" if change.author else "a case gives"
            cause = f"it is an input, which {giver} or a pin fixes."
            cause += did_you_mean(first, changeable)
        else:
            changed = top if change.author else top.parent or top
            cause = f"{changed.document.id} has no step, limit or check of that name."
            cause += did_you_mean(first, changeable)
        raise ProvisionError(
            f"cannot {change.action} {quoted(change.key)}: {cause}", change.key.place
        )

    def _declare(self, layer: Layer, name: Text, kind: str) -> Entry:
        if not re.fullmatch(NAME, name):
            raise ProvisionError(
                f"{quoted(name)} is not a name. Use letters, digits and _, and no digit first.",
                name.place,
            )
        if name in RESERVED:
            raise ProvisionError(f"the name '{name}' is reserved. Choose another.", name.place)
        earlier = layer.scope.get(name)
        if earlier and not earlier.definitions and not earlier.is_old:
            if kind == "step":
                return earlier
            if kind == "input":
                # It moves to this file's place in the order in which inputs are listed.
                self.entries.remove(earlier)
                self.entries.append(earlier)
                earlier.kind, earlier.layer = kind, layer
                return earlier
        entry = layer.scope[name] = Entry(name, kind, layer)
        entry.hides = earlier
        self.entries.append(entry)
        return entry

    def _keep_old_name(
        self, layer: Layer, file: Document, name: Text, value: Text | Mapping
    ) -> None:
        first, _, rest = name.partition(".")
        if first not in layer.scope:
            self._declare(layer, Text.at(first, name.place), "step").is_old = True
        now = None
        if isinstance(value, Text):
            new_first, _, new_rest = value.partition(".")
            known = {key: each for key, each in layer.scope.items() if not each.is_old}
            if new_first not in known:
                hint = did_you_mean(new_first, known)
                raise ProvisionError(f"there is no {quoted(value)}.{hint}", value.place)
            now = known[new_first], new_rest
        entry = layer.scope[first]
        entry.old_names[rest] = OldName(layer, file, name, value, now, len(entry.definitions))

    def _name_hidden_entries(self) -> None:
        taken: set[str] = set()
        for entry in reversed(self.entries):
            while entry.name in taken:
                prefix = "member." if entry.layer.document.is_member else "inherited."
                entry.name = prefix + entry.name
            taken.add(entry.name)


def _require_unique_names(data: Mapping) -> None:
    seen: dict[str, str] = {}
    for section in ("replace", "required", *(kind + "s" for kind in _KINDS), "remove"):
        for name in data.get(section, ()):
            # A file may drop an inherited entry and define a new one of that name.
            clashes = name in seen and (section != "remove" or seen[name] in ("replace", "remove"))
            if clashes:
                sections = listed(map(quoted, dict.fromkeys([seen[name], section])))
                raise ProvisionError(
                    f"the name {quoted(name)} is used twice, in {sections}.", name.place
                )
            seen[name] = section
