"""`extends`: a provision as layers of files, and which definition each name stands for."""

import re
from collections.abc import Callable
from typing import NamedTuple

from clausewise.errors import Place, ProvisionError, did_you_mean, listed, quoted
from clausewise.expr.parser import NAME
from clausewise.link.plan import BASIS, LOAD_SCALE, Amendment
from clausewise.load.case import CASE_KEYS
from clausewise.load.document import Document
from clausewise.load.schema import validate
from clausewise.load.yamltree import Mapping, Sequence, Text

MAX_EXTENDS = 16

RESERVED = CASE_KEYS | {"and", "or", "not", "if", "pi", "base", "status", "utilization"}
RESERVED |= {BASIS, LOAD_SCALE}
_EDITIONS = ("current", "historic")
_KINDS = ("input", "step", "limit", "check")

Opener = Callable[[Text, Document, bool], Document]


class Layer:
    """One file, and the entry that each name means within it."""

    def __init__(self, document: Document, parent: "Layer | None") -> None:
        self.document = document
        self.parent = parent
        self.depth: int = parent.depth + 1 if parent else 0
        self.scope: dict[str, Entry] = dict(parent.scope) if parent else {}


class Definition(NamedTuple):
    """An entry as one file defines it. `when_from` is the definition whose `when` it keeps."""

    layer: Layer
    key: Text
    data: Mapping
    when_from: "Definition | None" = None


class Entry:
    """An input, step, limit or check, with its definitions from the first file to the last."""

    def __init__(self, key: Text, kind: str, layer: Layer) -> None:
        self.key = key
        self.kind = kind
        self.layer = layer
        self.name = str(key)  # changes if a later file hides it
        self.definitions: list[Definition] = []
        self.renumberings: list[tuple[Layer, Text | Sequence]] = []
        self.removed: Place | None = None
        self.hides: Entry | None = None

    def as_of(self, layer: Layer) -> Definition | None:
        earlier = [each for each in self.definitions if each.layer.depth <= layer.depth]
        return earlier[-1] if earlier else None


class Stack:
    """A provision's member kind, its ancestors and itself, from the bottom up."""

    def __init__(self, document: Document, open_file: Opener) -> None:
        self.chain = _ancestry(document, open_file)
        self.member = _member_kind(self.chain, open_file)
        self.entries: list[Entry] = []
        self.layers: list[Layer] = []
        for each in [self.member, *self.chain] if self.member else self.chain:
            self._add(Layer(each, self.layers[-1] if self.layers else None))
        self._name_hidden_entries()

    def inherited(self, key: str) -> Text | Sequence | None:
        """A top-level key's value in the last file that gives it."""
        given = [each.data[key] for each in self.chain if key in each.data]
        return given[-1] if given else None

    def cited_document(self, layer: Layer) -> str:
        """A new edition takes over the clauses below it; an amendment leaves them be."""
        if layer.document.is_member:
            return ""
        later = [each.document.source for each in self.layers[layer.depth + 1 :]]
        editions = [source for source in later if source.status in _EDITIONS]
        return (editions[-1] if editions else layer.document.source).short

    def amendments(self) -> tuple[Amendment, ...]:
        kinds = {entry.key: entry.kind for entry in self.entries if entry.removed}
        return tuple(
            Amendment(
                child.id,
                parent.id,
                tuple(map(str, child.data.get("replace", ()))),
                tuple(str(name) for name in child.data.get("remove", ()) if kinds[name] != "step"),
            )
            for parent, child in zip(self.chain, self.chain[1:], strict=False)
            if child.source.status == "amendment"
            or (
                child.source.status == "proposal"
                and parent.source.status in _EDITIONS
                and not parent.abstract
            )
        )

    def _add(self, layer: Layer) -> None:
        self.layers.append(layer)
        data = layer.document.data
        _require_unique_names(data)
        for key in ("replace", "remove", "renumber"):
            if key in data and "extends" not in data:
                raise ProvisionError(f"'{key}' needs 'extends'.", data.place_of(key))
        if "required" in data and not layer.document.abstract:
            raise ProvisionError("'required' needs 'abstract: yes'.", data.place_of("required"))
        for name, body in data.get("replace", {}).items():
            entry = self._inherited_entry(layer, name, "replace")
            validate(body, entry.kind, name)
            last = entry.as_of(layer)
            kept = last and "when" not in body and (last.when_from or last)
            entry.definitions.append(Definition(layer, name, body, kept or None))
        for name, clause in data.get("renumber", {}).items():
            self._inherited_entry(layer, name, "renumber").renumberings.append((layer, clause))
        for name in data.get("remove", ()):
            self._inherited_entry(layer, name, "remove").removed = name.place
            del layer.scope[name]
        for name in data.get("required", ()):
            self._declare(layer, name, "step")
        for kind in _KINDS:
            for name, body in data.get(kind + "s", {}).items():
                self._declare(layer, name, kind).definitions.append(Definition(layer, name, body))

    def _inherited_entry(self, layer: Layer, name: Text, action: str) -> Entry:
        changeable = [key for key, entry in layer.scope.items() if entry.kind != "input"]
        if name in changeable:
            return layer.scope[name]
        parent = layer.parent.document.id if layer.parent else ""
        cause = f"{parent} has no step, limit or check of that name."
        if name in layer.scope:
            cause = "it is an input, which a case gives or a pin fixes."
        raise ProvisionError(
            f"cannot {action} {quoted(name)}: {cause}{did_you_mean(name, changeable)}", name.place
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
        if earlier and not earlier.definitions and kind == "step":
            return earlier
        entry = layer.scope[name] = Entry(name, kind, layer)
        entry.hides = earlier
        self.entries.append(entry)
        return entry

    def _name_hidden_entries(self) -> None:
        taken: set[str] = set()
        for entry in reversed(self.entries):
            while entry.name in taken:
                prefix = "member." if entry.layer.document.is_member else "inherited."
                entry.name = prefix + entry.name
            taken.add(entry.name)


def _ancestry(document: Document, open_file: Opener) -> list[Document]:
    chain = [document]
    while (reference := chain[0].data.get("extends")) is not None:
        parent = open_file(reference, chain[0], False)
        if parent.id in [each.id for each in chain]:
            circle = " -> ".join(each.id for each in [*reversed(chain), parent])
            raise ProvisionError(f"'extends' makes a cycle: {circle}.", reference.place)
        if len(chain) > MAX_EXTENDS:
            raise ProvisionError(
                f"'extends' goes deeper than the limit of {MAX_EXTENDS} files.", reference.place
            )
        chain.insert(0, parent)
    return chain


def _member_kind(chain: list[Document], open_file: Opener) -> Document | None:
    member = None
    for document in chain:
        if (reference := document.data.get("member")) is not None:
            named = open_file(reference, document, True)
            if member and named.id != member.id:
                raise ProvisionError(
                    f"the parent is for {member.id}, and a child cannot change that.",
                    reference.place,
                )
            member = named
    return member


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
