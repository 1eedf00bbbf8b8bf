"""Reading a formula as the file that holds it means it."""

from contextlib import suppress
from copy import copy
from functools import partial
from typing import TYPE_CHECKING

from clausewise.errors import ProvisionError, did_you_mean, quoted
from clausewise.expr.functions import BUILTINS
from clausewise.expr.parser import PRECEDENCE, parse
from clausewise.expr.tree import Apply, Expr, Given, Literal, Name, rewrite
from clausewise.link.builders import Reader, blamed_on
from clausewise.link.layers import Definition, Entry, Layer
from clausewise.link.plan import BASIS, LOAD_SCALE, Input
from clausewise.load.yamltree import Text
from clausewise.units.table import Unit, read_unit

if TYPE_CHECKING:
    from clausewise.link.instance import Instance

_OPERATORS = {*PRECEDENCE, "neg", "not", "if"}
_TRUTH_WORDS = {"yes": True, "true": True, "no": False, "false": False}


class Formulas:
    """Turns the names in one instance's files into the names of the plan.

    `owner` is the entry whose formula is being read, and `read_at_home` holds the entries that
    another one in their own file reads.
    """

    def __init__(self, instance: "Instance") -> None:
        self.instance = instance
        self.linker = instance.linker
        self.read_at_home: set[Entry] = set()

    def reader(self, owner: Entry, definition: Definition, unit: Unit) -> Reader:
        """For the formulas of one definition. `unit` is that of its result."""
        layer, data = definition.layer, definition.data
        units: dict[str, Unit] = {}
        for name, text in data.get("empirical", {}).items():
            with blamed_on(name.place, "empirical"):
                self.resolve(layer, owner, name)
                units[name] = read_unit(str(text))
        if "empirical" in data and "solve" in data:
            units[definition.key] = unit
        return partial(self.read, layer, owner, units)

    def read(self, layer: Layer, owner: Entry | None, units: dict[str, Unit], text: Text) -> Expr:
        def resolved(node: Expr) -> Expr:
            self.linker.count_term(text.place)
            if isinstance(node, Name):
                found = self.resolve(layer, owner, node.name)
                return Name(found.name, units.get(node.name)) if isinstance(found, Name) else found
            if isinstance(node, Given):
                return self._given(layer, node.name)
            if isinstance(node, Apply) and node.operator not in _OPERATORS:
                return self._call(node)
            return node

        with blamed_on(text.place, owner.key if owner else ""):
            expr = rewrite(parse(str(text)), resolved)
        if isinstance(expr, Literal | Given):
            # Places are kept by identity, and these may still be the parser's, which are shared.
            expr = copy(expr)
        self.linker.remember_place(expr, text.place)
        return expr

    def _call(self, call: Apply) -> Expr:
        if call.operator in BUILTINS:
            return call
        if function := self.linker.functions.get(call.operator):
            return Apply(call.operator, call.arguments, function)
        hint = did_you_mean(call.operator, [*BUILTINS, *self.linker.functions, "if", "given"])
        if call.operator == "log":
            hint = " Write ln or log10."
        raise ProvisionError(
            f"there is no function {quoted(call.operator)}."
            + (hint or " If it is a product, write the *; if a plugin offers it, install that.")
        )

    def _given(self, layer: Layer, name: str) -> Expr:
        entry = layer.scope.get(name)
        if not entry or entry.kind != "input":
            inputs = [key for key, each in layer.scope.items() if each.kind == "input"]
            raise ProvisionError(f"{quoted(name)} is not an input.{did_you_mean(name, inputs)}")
        if not self.instance.user:
            return Given(entry.name)
        if entry.key not in self.instance.passed:
            return Literal(False)
        # An input that is handed straight on is given only if the caller's is.
        node = self.linker.nodes.get(self.instance.prefix + entry.name)
        text, read_outside = self.instance.passed[entry.key]
        if isinstance(node, Input) and isinstance(node.formula, Name):
            with suppress(ProvisionError):  # the name is a step's
                return read_outside(Text.at(f"given({text})", text.place))
        return Literal(True)

    def resolve(self, layer: Layer, owner: Entry | None, name: str) -> Expr:
        if name in (BASIS, LOAD_SCALE):
            return Name(name)
        from_base = name.startswith("base.")
        if from_base and "extends" not in layer.document.data:
            raise ProvisionError(f"{quoted(name)} needs 'extends'.")
        home = layer.parent if from_base and layer.parent else layer
        first, _, rest = name.removeprefix("base.").partition(".")
        entry = home.scope.get(first)
        if entry is None and name in _TRUTH_WORDS:
            return Literal(_TRUTH_WORDS[name])
        if entry is None:
            known = [key for key, each in home.scope.items() if each.kind in ("input", "step")]
            where = f" of {home.document.id}" if from_base else ""
            hint = did_you_mean(first, known)
            if not hint and first == name:
                hint = " A choice is written in quotes."
            reason = f"{quoted(first)} is not an input or a step{where}.{hint}"
            raise ProvisionError(reason, name=first)
        if entry.kind in ("limit", "check"):
            raise ProvisionError(f"{quoted(first)} is a {entry.kind}, and has no value to read.")
        if entry.removed and not from_base:
            raise ProvisionError(
                f"cannot remove '{first}': it is read in {layer.document.id}"
                + (f", by '{owner.key}'." if owner else "."),
                entry.removed,
            )
        if entry.layer is layer and entry is not owner:
            self.read_at_home.add(entry)
        entry, rest = entry.renamed(rest)
        if from_base:
            return Name(self._as_of(home, entry, rest))
        return Name(dotted(self.instance.prefix + entry.name, rest))

    def _as_of(self, parent: Layer, entry: Entry, rest: str) -> str:
        """The plan's name for the parent's formula: one `base.` for each later definition."""
        definition, prefix = entry.as_of(parent), self.instance.prefix
        if definition is None and entry.is_old:
            return dotted(prefix + "base." * len(entry.definitions) + entry.name, rest)
        if definition is None:
            raise ProvisionError(f"{parent.document.id} has no formula for '{entry.key}'.")
        later = len(entry.definitions) - 1 - entry.definitions.index(definition)
        if entry.removed:
            later += 1
        name = prefix + "base." * later + entry.name
        if later:
            self.linker.want_base(prefix + entry.name, later)
        replaced_inside = [
            change.path
            for change in definition.inside
            if change.action != "renumber" and (change.author or change.layer.depth > parent.depth)
        ]
        path = ""
        for word in filter(None, rest.split(".")):
            path = dotted(path, word)
            if later := replaced_inside.count(path):
                self.linker.want_base(dotted(name, word), later)
                replaced_inside = []
            name = dotted(name, "base." * later + word)
        return name


def dotted(*parts: str) -> str:
    return ".".join(filter(None, parts))
