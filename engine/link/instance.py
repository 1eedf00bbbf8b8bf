"""One provision within a plan: the top one, or one brought in by `use`."""

from copy import copy
from typing import TYPE_CHECKING, NamedTuple

from clausewise.errors import ProvisionError, did_you_mean, listed, quoted
from clausewise.expr.tree import Expr, Name, both
from clausewise.link import builders
from clausewise.link.amending import WrittenOutside
from clausewise.link.builders import Reader
from clausewise.link.editions import Citation, carried
from clausewise.link.formulas import Formulas
from clausewise.link.layers import Definition, Entry, Layer, Stack
from clausewise.link.plan import PRINCIPLES, About, Input, Note, Step, Use
from clausewise.link.tables import column_steps, unkeyed_branches
from clausewise.link.typecheck import Declared
from clausewise.load.document import Document, is_yes
from clausewise.load.yamltree import QUOTING_HINT, Mapping, Text, place_of
from clausewise.units.table import NO_UNIT, Unit

if TYPE_CHECKING:
    from clausewise.link.linker import Linker


class User(NamedTuple):
    """How an instance is used: by which other, under what name, and only where `gate` holds.

    `ruling` are that instance's files that have a say over the used one. A `use` that is read only
    as `base.NAME` is not `eager`.
    """

    instance: "Instance"
    scope: str
    gate: Expr | None
    ruling: list[Document]
    eager: bool
    checks: bool
    labels: dict[str, str]


class Instance:
    """Adds a stack's entries to the linker."""

    def __init__(self, linker: "Linker", stack: Stack, user: User | None = None) -> None:
        self.linker = linker
        self.stack = stack
        self.user = user
        self.scope = user.scope if user else ""
        self.prefix = user.scope + "." if user else ""
        self.gate = user.gate if user else None
        self.eager = user.eager if user else True
        self.counts_checks = user.checks if user else True
        self.users: list[User] = [user, *user.instance.users] if user else []
        self.passed: dict[str, tuple[Text, Reader]] = {}
        self.formulas = Formulas(self)
        linker.instances[self.scope] = self

    def add_all(self) -> None:
        present = [entry for entry in self.stack.entries if not entry.removed]
        for entry in sorted(present, key=self._listing_order):
            if entry.definitions:
                self._add(self.prefix + entry.name, entry, entry.definitions[-1], self.eager)
            elif not entry.is_old:
                raise ProvisionError(
                    f"{entry.layer.document.id} requires a step '{entry.key}', "
                    "and this file does not supply it.",
                    self.stack.chain[-1].data.place,
                )
        for layer in self.stack.layers if self.eager else ():
            for note in layer.document.data.get("notes", ()):
                about = About(layer.document.id, note.place, self.scope)
                when = self.formulas.read(layer, None, {}, note["when"]) if "when" in note else None
                message = str(self._labelled(note)["message"])
                self.linker.notes.append(Note(about, both(self.gate, when), message))

    def _listing_order(self, entry: Entry) -> int:
        """The inputs of the narrowest member kind, its sizes, stand before the general ones."""
        if entry.kind == "input" and entry.layer.document.is_member:
            return -1 - entry.layer.depth
        return 0

    def add_base(self, name: str, later: int) -> None:
        """Add the definition of an entry that has `later` ones after it."""
        for entry in self.stack.entries:
            index = len(entry.definitions) - later - (0 if entry.removed else 1)
            if entry.name == name and index >= 0:
                base = self.prefix + "base." * later + name
                self._add(base, entry, entry.definitions[index], eager=False)

    def refuse_idle_hiding(self) -> None:
        for entry in self.stack.entries:
            hidden, has_parent = entry.hides, "extends" in entry.layer.document.data
            if entry.kind != "step" or entry.removed or not hidden or not has_parent:
                continue
            names = (self.linker.nodes, self.linker.limits, self.linker.checks, self.linker.uses)
            if hidden.is_old and not any(hidden.name in each for each in names):
                continue
            if hidden.kind == "input" and not self.linker.is_read(hidden.name):
                continue  # no formula would have seen either
            # Its reader may be a formula that a later file replaced, which is never linked.
            replaced_since = any(
                definition.layer is entry.layer
                for other in self.stack.entries
                for definition in (other.definitions if other.removed else other.definitions[:-1])
            )
            if entry not in self.formulas.read_at_home and not replaced_since:
                raise ProvisionError(
                    f"'{entry.key}' is already defined in {hidden.layer.document.id}, whose "
                    "formulas would not see this one. To change it there, put it under 'replace'.",
                    entry.key.place,
                )

    def _add(self, name: str, entry: Entry, definition: Definition, eager: bool) -> None:
        linker, data = self.linker, self._labelled(definition.data)
        linker.count_entry(definition.key.place)
        is_idle_check = entry.kind == "check" and not self.counts_checks
        about, branch_clauses = self._about(entry, definition, cited=not is_idle_check)
        read = self._reader(entry, definition)
        linker.written[name] = data
        if entry.kind == "input":
            linker.nodes[name] = self._input(name, entry, about, data, read)
            return
        source = definition.when_from or definition
        when = self._reader(entry, source)(source.data["when"]) if "when" in source.data else None
        capacity: Expr | None = None
        if entry.kind == "limit" and eager:
            linker.limits[name] = builders.build_limit(name, about, self.gate, when, data, read)
        elif entry.kind == "check" and eager and self.counts_checks:
            check = builders.build_check(name, about, both(self.gate, when), data, read)
            linker.checks[name], capacity = check, check.capacity
        elif entry.kind == "step" and builders.form_of(definition.key, data) == "use":
            self._use(Use(name, about, "", "", when), definition, read, eager)
        elif entry.kind == "step":
            step = Step(name, about, self.gate, when, (), eager=eager)
            for each, lines in column_steps(step, data):
                self._add_step(each, lines, entry, read, branch_clauses)
            capacity = Name(name) if eager else None
        if capacity and any("no_capacity" in each.data for each in entry.definitions):
            limit = builders.capacity_limit(name, about, self.gate, when, capacity)
            linker.limits[limit.name], linker.written[limit.name] = limit, data

    def _add_step(
        self, step: Step, data: Mapping, entry: Entry, read: Reader, clauses: tuple[str, ...]
    ) -> None:
        result_unit = self._result_unit(entry)
        step = step._replace(
            form=builders.form_of(entry.key, data),
            unit=builders.unit_of(data, result_unit),
            empirical="empirical" in data,
        )
        if step.form == "table":
            step = step._replace(branches=unkeyed_branches(data["table"], read))
        else:
            step = builders.build_formulas(step, data, read)
        if clauses:
            cited = zip(step.branches, clauses, strict=True)
            step = step._replace(branches=tuple(b._replace(clause=c) for b, c in cited))
        self.linker.nodes[step.name] = step
        self.linker.written[step.name] = data
        self.linker.declared[step.name] = Declared(
            data,
            result_unit if self._result(entry) else None,
            tuple(builders.unit_of(each.data) for each in entry.definitions),
            self.prefix + entry.name,
        )

    def _input(self, name: str, entry: Entry, about: About, data: Mapping, read: Reader) -> Input:
        node = builders.build_input(name, about, None if self.user else str(entry.key), data, read)
        if entry.key not in self.passed:
            return node
        text, read_outside = self.passed[entry.key]
        return node._replace(
            formula=builders.value_for(node, text, read_outside), supplied="passed"
        )

    def _use(self, use: Use, definition: Definition, read: Reader, eager: bool) -> None:
        data, document = definition.data, definition.layer.document
        ruling = (definition.author or self).stack.history.ruling(document)
        checks = self.counts_checks and is_yes(data.get("checks", "no"))
        labels = (self.user.labels if self.user else {}) | data.get("labels", {})
        user = User(self, use.name, both(self.gate, use.when), ruling, eager, checks, labels)
        stack = self.linker.stack_for_use(data["use"], document, user)
        used = stack.chain[-1]
        self.linker.uses[use.name] = use._replace(id=used.id, title=used.title)
        for change in definition.inside:
            stack.apply(change._replace(author=change.author or self))
        inner = Instance(self.linker, stack, user)
        known = [entry.key for entry in stack.entries if entry.kind == "input"]
        for key, text in builders.passed_inputs(data).items():
            if key not in known:
                hint = did_you_mean(key, known) or f" It has {listed(known) or 'none'}."
                if not text and data["with"].inline:
                    hint = " " + QUOTING_HINT
                raise ProvisionError(f"{used.id} has no input {quoted(key)}.{hint}", place_of(key))
            inner.passed[key] = text, read
        inner.add_all()

    def _reader(self, entry: Entry, definition: Definition) -> Reader:
        unit = builders.unit_of(definition.data, self._result_unit(entry))
        read = (definition.author or self).formulas.reader(entry, definition, unit)
        if not definition.author or "." not in definition.key:
            return read

        def read_from_outside(text: Text) -> Expr:
            try:
                expr = read(text)
            except ProvisionError as error:
                if error.name not in self.stack.layers[-1].scope:
                    raise
                full = f"{definition.key.rpartition('.')[0]}.{error.name}"
                reason = f"{definition.key}: write a name of the used file in full, as {full}."
                raise ProvisionError(reason, text.place) from None
            self.linker.written_outside.append(WrittenOutside(text, definition, self))
            return expr

        return read_from_outside

    def _labelled(self, data: Mapping) -> Mapping:
        """The lines, with the word that a `use` gives for each `<label>` in their texts."""
        if not self.user or not self.user.labels:
            return data
        labelled = copy(data)
        for key in ("title", "symbol", "note", "message"):
            for label, word in self.user.labels.items() if key in data else ():
                labelled[key] = labelled[key].replace(f"<{label}>", word)
        return labelled

    def _result(self, entry: Entry) -> Mapping | None:
        member = self.stack.member
        results = member.data.get("results", {}) if member and entry.kind == "step" else {}
        return results.get(entry.key)

    def _result_unit(self, entry: Entry) -> Unit:
        return builders.unit_of(result) if (result := self._result(entry)) else NO_UNIT

    def _about(
        self, entry: Entry, definition: Definition, cited: bool
    ) -> tuple[About, tuple[str, ...]]:
        """What a reader is told of the definition, and the clause of each of its branches."""
        data = self._labelled(definition.data)
        so_far = entry.definitions[: entry.definitions.index(definition) + 1]
        named = [self._labelled(each.data) for each in reversed(so_far)]
        named.append(self._result(entry) or Mapping())
        title, symbol = (
            next((str(each[key]) for each in named if key in each), "")
            for key in ("title", "symbol")
        )
        citation = self._citation(entry, definition)
        clause, *branch_clauses = citation.clauses
        document = "" if citation.file.is_member else citation.file.source.short
        follows_from = PRINCIPLES.get(clause, "")
        if "follows_from" in data and not definition.renumberings:
            follows_from = str(data["follows_from"])
            clause, document = str(data.get("clause", follows_from.title())), ""
        elif cited:
            self.linker.unconfirmed += citation.unconfirmed
        about = About(
            definition.layer.document.id,
            definition.key.place,
            self.scope,
            title,
            entry.symbol or symbol,
            clause,
            document,
            str(data.get("note", "")),
            str(data.get("evidence", "")),
            follows_from,
            str(definition.key),
        )
        return about, tuple(branch_clauses)

    def _citation(self, entry: Entry, definition: Definition) -> Citation:
        """The entry's own clause, and then that of each branch."""
        data = definition.data
        count = builders.branch_count(data)
        clauses = [
            data.get("clause", ""),
            *(each.get("clause", "") for each in data.get("cases", ())),
        ]
        layer: Layer = definition.layer
        author = definition.author or self
        for change in definition.renumberings:
            layer, author = change.layer, change.author or self
            # The old edition's clauses on the branches would be wrong citations in the new one.
            if isinstance(change.value, Text):
                clauses = [change.value]
            elif len(change.value) == count:
                clauses = ["", *change.value]
            else:
                raise ProvisionError(
                    f"'{entry.key}' has {count} branches, not {len(change.value)}.",
                    change.value.place,
                )
        citation = Citation(layer.document, tuple(map(str, clauses)))
        return carried(citation, author.stack.history, [each.ruling for each in author.users])
