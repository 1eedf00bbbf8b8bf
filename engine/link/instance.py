"""One provision within a plan: the top one, or one brought in by `use`."""

from copy import copy
from functools import partial
from typing import TYPE_CHECKING

from clausewise.errors import ProvisionError, did_you_mean, listed, quoted
from clausewise.expr.functions import BUILTINS
from clausewise.expr.parser import PRECEDENCE, parse
from clausewise.expr.tree import Apply, Expr, Given, Literal, Name, both, rewrite
from clausewise.link import builders
from clausewise.link.builders import blamed_on
from clausewise.link.layers import Definition, Entry, Layer, Stack
from clausewise.link.plan import BASIS, LOAD_SCALE, About, Input, Note, Step, Use
from clausewise.link.typecheck import Declared
from clausewise.load.yamltree import QUOTING_HINT, Mapping, Sequence, Text
from clausewise.units.table import NO_UNIT, Unit, read_unit

if TYPE_CHECKING:
    from clausewise.link.linker import Linker

_OPERATORS = {*PRECEDENCE, "neg", "not", "if"}
_TRUTH_WORDS = {"yes": True, "true": True, "no": False, "false": False}


class Instance:
    """Adds a stack's entries to the linker, under `scope` and only where `gate` holds."""

    def __init__(
        self,
        linker: "Linker",
        stack: Stack,
        scope: str = "",
        gate: Expr | None = None,
        eager: bool = True,
        outer: "Instance | None" = None,
    ) -> None:
        self.linker = linker
        self.stack = stack
        self.scope = scope
        self.gate = gate
        self.eager = eager
        self.outer = outer
        self.prefix = scope + "." if scope else ""
        self.passed: dict[str, tuple[Text, builders.Reader]] = {}
        self._bases: set[str] = set()
        self._pending: list[tuple[str, Entry, Definition]] = []
        self._read_at_home: set[Entry] = set()

    def add_all(self) -> None:
        present = [entry for entry in self.stack.entries if not entry.removed]
        for entry in present:
            if not entry.definitions:
                raise ProvisionError(
                    f"{entry.layer.document.id} requires a step '{entry.key}', "
                    "and this file does not supply it.",
                    self.stack.chain[-1].data.place,
                )
            self._add(self.prefix + entry.name, entry, entry.definitions[-1], self.eager)
        for layer in self.stack.layers if self.eager else ():
            for note in layer.document.data.get("notes", ()):
                about = About(layer.document.id, note.place, self.scope)
                when = self._read(layer, None, {}, note["when"]) if "when" in note else None
                self.linker.notes.append(Note(about, both(self.gate, when), str(note["message"])))
        while self._pending:
            self._add(*self._pending.pop(), eager=False)
        for entry in present:
            self._refuse_idle_hiding(entry)

    def _refuse_idle_hiding(self, entry: Entry) -> None:
        hidden = entry.hides
        has_parent = "extends" in entry.layer.document.data
        if entry.kind != "step" or not hidden or not has_parent or self.outer:
            return
        replaced_since = any(
            definition.layer is entry.layer
            for other in self.stack.entries
            for definition in other.definitions[: None if other.removed else -1]
        )
        # Its reader may be a formula that a later file replaced, which is never linked.
        if entry not in self._read_at_home and not replaced_since:
            raise ProvisionError(
                f"'{entry.key}' is already defined in {hidden.layer.document.id}, whose formulas "
                "would not see this one. To change it there, put it under 'replace'.",
                entry.key.place,
            )

    def _add(self, name: str, entry: Entry, definition: Definition, eager: bool) -> None:
        self.linker.count_entry(definition.key.place)
        data, about = definition.data, self._about(entry, definition)
        read = self._reader(entry, definition)
        if entry.kind == "input":
            self.linker.nodes[name] = self._input(name, entry, about, data, read)
            return
        source = definition.when_from or definition
        when = self._reader(entry, source)(source.data["when"]) if "when" in source.data else None
        if entry.kind == "limit" and eager:
            self.linker.limits[name] = builders.build_limit(
                name, about, self.gate, when, data, read
            )
        elif entry.kind == "check" and not self.outer:
            self.linker.checks[name] = builders.build_check(name, about, when, data, read)
        elif entry.kind == "step":
            form = builders.form_of(definition.key, data)
            if form == "use":
                self._use(Use(name, about, "", "", when), definition, read, eager)
                return
            unit = builders.unit_of(data, self._result_unit(entry))
            step = Step(name, about, self.gate, when, (), None, form, unit)
            step = step._replace(empirical="empirical" in data, eager=eager)
            step = _renumbered(builders.build_formulas(step, data, read), entry, definition)
            self.linker.nodes[name] = step
            self.linker.declared[name] = Declared(
                data,
                self._result_unit(entry) if self._result(entry) else None,
                tuple(builders.unit_of(each.data) for each in entry.definitions),
                self.prefix + entry.name,
            )

    def _input(
        self, name: str, entry: Entry, about: About, data: Mapping, read: builders.Reader
    ) -> Input:
        node = builders.build_input(name, about, None if self.outer else str(entry.key), data, read)
        if entry.key not in self.passed:
            return node
        text, read_outside = self.passed[entry.key]
        return node._replace(
            formula=builders.value_for(node, text, read_outside), supplied="passed"
        )

    def _use(self, use: Use, definition: Definition, read: builders.Reader, eager: bool) -> None:
        data = definition.data
        reference = data["use"]
        stack = self.linker.stack_for_use(reference, definition.layer.document, self)
        used = stack.chain[-1]
        self.linker.uses[use.name] = use._replace(id=used.id, title=used.title)
        inner = Instance(self.linker, stack, use.name, both(self.gate, use.when), eager, self)
        known = [entry.key for entry in stack.entries if entry.kind == "input"]
        for key, text in data.get("with", {}).items():
            if key not in known:
                hint = did_you_mean(key, known) or f" It has {listed(known) or 'none'}."
                if data["with"].inline and not text:
                    hint = " " + QUOTING_HINT
                raise ProvisionError(f"{used.id} has no input {quoted(key)}.{hint}", key.place)
            inner.passed[key] = text, read
        inner.add_all()

    def _result(self, entry: Entry) -> Mapping | None:
        member = self.stack.member
        results = member.data.get("results", {}) if member and entry.kind == "step" else {}
        return results.get(entry.key)

    def _result_unit(self, entry: Entry) -> Unit:
        return builders.unit_of(result) if (result := self._result(entry)) else NO_UNIT

    def _about(self, entry: Entry, definition: Definition) -> About:
        data, layer = definition.data, definition.layer
        earlier = [each.data for each in entry.definitions if each.layer.depth <= layer.depth]
        labels = [*reversed(earlier), self._result(entry) or Mapping()]
        title, symbol = (
            next((str(each[key]) for each in labels if key in each), "")
            for key in ("title", "symbol")
        )
        clause, citing = str(data.get("clause", "")), layer
        if renumberings := _renumberings(entry, definition):
            citing, renumbered = renumberings[-1]
            clause = renumbered if isinstance(renumbered, Text) else ""
        return About(
            layer.document.id,
            definition.key.place,
            self.scope,
            title,
            symbol,
            str(clause),
            self.stack.cited_document(citing),
            str(data.get("note", "")),
            str(data.get("evidence", "")),
        )

    def _reader(self, entry: Entry, definition: Definition) -> builders.Reader:
        """Reads formulas as the definition's own file means them."""
        layer, data = definition.layer, definition.data
        units: dict[str, Unit] = {}
        for name, unit in data.get("empirical", {}).items():
            with blamed_on(name.place, "empirical"):
                self._resolve_name(layer, entry, name)
                units[name] = read_unit(str(unit))
        if "empirical" in data and "solve" in data:
            units[entry.key] = builders.unit_of(data, self._result_unit(entry))
        return partial(self._read, layer, entry, units)

    def _read(self, layer: Layer, owner: Entry | None, units: dict[str, Unit], text: Text) -> Expr:
        def resolve(node: Expr) -> Expr:
            self.linker.count_term(text.place)
            if isinstance(node, Name):
                found = self._resolve_name(layer, owner, node.name)
                return Name(found.name, units.get(node.name)) if isinstance(found, Name) else found
            if isinstance(node, Given):
                return self._resolve_given(layer, node.name)
            if isinstance(node, Apply) and node.operator not in _OPERATORS:
                return self._resolve_call(node)
            return node

        with blamed_on(text.place, owner.key if owner else ""):
            # A copy, because places are kept by identity and the parser shares its trees.
            expr = copy(rewrite(parse(str(text)), resolve))
        self.linker.remember_place(expr, text.place)
        return expr

    def _resolve_call(self, call: Apply) -> Expr:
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

    def _resolve_given(self, layer: Layer, name: str) -> Expr:
        entry = layer.scope.get(name)
        if not entry or entry.kind != "input":
            inputs = [key for key, each in layer.scope.items() if each.kind == "input"]
            raise ProvisionError(f"{quoted(name)} is not an input.{did_you_mean(name, inputs)}")
        if not self.outer or entry.key not in self.passed:
            return Literal(False) if self.outer else Given(entry.name)
        # An input that is handed straight on is given only if the caller's is.
        handed_on = self.linker.nodes.get(self.prefix + entry.name)
        formula = handed_on.formula if isinstance(handed_on, Input) else None
        source = self.linker.nodes.get(formula.name) if isinstance(formula, Name) else None
        return Given(source.name) if isinstance(source, Input) and source.key else Literal(True)

    def _resolve_name(self, layer: Layer, owner: Entry | None, name: str) -> Expr:
        if name in (BASIS, LOAD_SCALE):
            return Name(name)
        from_base = name.startswith("base.")
        if from_base and "extends" not in layer.document.data:
            raise ProvisionError(f"{quoted(name)} needs 'extends'.")
        home = layer.parent if from_base and layer.parent else layer
        first, dot, rest = (name.removeprefix("base.")).partition(".")
        entry = home.scope.get(first)
        if entry is None and name in _TRUTH_WORDS:
            return Literal(_TRUTH_WORDS[name])
        if entry is None:
            known = [key for key, each in home.scope.items() if each.kind in ("input", "step")]
            where = f" of {home.document.id}" if from_base else ""
            hint = did_you_mean(first, known) or " A choice is written in quotes." * (first == name)
            raise ProvisionError(f"{quoted(first)} is not an input or a step{where}.{hint}")
        if entry.kind in ("limit", "check"):
            raise ProvisionError(f"{quoted(first)} is a {entry.kind}, and has no value to read.")
        if entry.removed and not from_base:
            raise ProvisionError(
                f"cannot remove '{first}': it is read in {layer.document.id}"
                + (f", by '{owner.key}'." if owner else "."),
                entry.removed,
            )
        if entry.layer is layer and entry is not owner:
            self._read_at_home.add(entry)
        flat = self._base_name(entry, home) if from_base else self.prefix + entry.name
        return Name(flat + dot + rest)

    def _base_name(self, entry: Entry, parent: Layer) -> str:
        definition = entry.as_of(parent)
        if definition is None:
            raise ProvisionError(f"{parent.document.id} has no formula for '{entry.key}'.")
        generations = len(entry.definitions) - 1 - entry.definitions.index(definition)
        generations += bool(entry.removed)
        name = self.prefix + "base." * generations + entry.name
        if generations and name not in self._bases:
            self._bases.add(name)
            self._pending.append((name, entry, definition))
        return name


def _renumberings(entry: Entry, definition: Definition) -> list[tuple[Layer, Text | Sequence]]:
    """Those made while this definition stood."""
    return [each for each in entry.renumberings if entry.as_of(each[0]) is definition]


def _renumbered(step: Step, entry: Entry, definition: Definition) -> Step:
    """The old edition's clauses on the branches would be wrong citations in the new one."""
    for _, clauses in _renumberings(entry, definition):
        each = [""] * len(step.branches) if isinstance(clauses, Text) else clauses
        if len(each) != len(step.branches):
            raise ProvisionError(
                f"'{entry.key}' has {len(step.branches)} branches, not {len(each)}.", clauses.place
            )
        pairs = zip(step.branches, each, strict=True)
        step = step._replace(branches=tuple(b._replace(clause=str(c)) for b, c in pairs))
    return step
