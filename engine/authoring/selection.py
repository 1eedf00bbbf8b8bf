"""The files that `lint` or `test` is asked about, and the plans through which they run."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Protocol

from clausewise.errors import ClausewiseError, InputError, quoted
from clausewise.expr.tree import Function
from clausewise.link.layers import Stack
from clausewise.link.linker import Linker
from clausewise.link.pins import split_pins
from clausewise.link.plan import Plan
from clausewise.load.case import Case, CaseLike
from clausewise.load.document import EXAMPLES_SUFFIX, MEMBERS, Document
from clausewise.load.examples import examples_file
from clausewise.load.library import Library


class _Offers(Protocol):
    @property
    def functions(self) -> Mapping[str, Function]: ...


class Host(Protocol):
    """What these tools need of the engine."""

    library: Library

    @property
    def registry(self) -> _Offers: ...

    def plan(self, provision: str) -> Plan: ...

    def prepare(self, case: CaseLike, plans: Sequence[Plan]) -> Case: ...


class Selection:
    """`references` are ids, first parts of ids, files or folders; none means the whole library.

    An abstract file or a member kind cannot run, so it brings in the provisions that are built on
    it. One with none, or with examples, is run alone if it is complete, or else is `idle`.
    A broken file is named in `faults`, and hides no other.
    """

    def __init__(self, host: Host, references: Iterable[str] = ()) -> None:
        self.host = host
        self.documents: dict[str, Document] = {}
        self.faults: dict[str, str] = {}
        self._plans: dict[str, Plan] = {}
        files = [each for reference in references for each in self._expanded(reference)]
        for reference in files or host.library.ids():
            try:
                self._add(reference)
            except ClausewiseError as error:
                self.faults[reference] = str(error)
        self._forget_side_files()
        if files:
            self._add_users_of_parts()
        else:
            linked = (document for plan in self.plans for document in plan.documents)
            self.documents |= {each.id: each for each in linked if each.is_member}
        running = {document.id for plan in self.plans for document in plan.documents}
        self.idle: list[Document] = []
        for document in list(self.documents.values()):
            is_part_with_examples = document.abstract and "examples" in document.data
            if document.id in running and not is_part_with_examples:
                continue
            try:
                self._add_alone(document)
            except ClausewiseError as error:
                self.faults[document.id] = str(error)

    @property
    def plans(self) -> list[Plan]:
        return list(self._plans.values())

    @property
    def files(self) -> list[str]:
        """Every file that was read."""
        linked = (document for plan in self.plans for document in plan.documents)
        return [*(each.file for each in (*self.documents.values(), *linked)), *self._side_files()]

    def _side_files(self) -> Iterator[str]:
        for document in self.documents.values():
            with suppress(ClausewiseError):  # it is reported where the examples are read
                if file := examples_file(document):
                    yield file

    def _forget_side_files(self) -> None:
        """A folder's files of examples are no provisions, whatever they are called."""
        sides = {os.path.realpath(file) for file in self._side_files()}
        self.faults = {
            file: fault
            for file, fault in self.faults.items()
            if os.path.realpath(file) not in sides
        }

    def faults_record(self) -> list[dict[str, str]]:
        return [{"id": id, "message": message} for id, message in self.faults.items()]

    def _expanded(self, reference: str) -> list[str]:
        ids = self.host.library.ids()
        if reference in ids:
            return [reference]
        if not os.path.isdir(reference):
            return [id for id in ids if id.startswith(reference.rstrip("/") + "/")] or [reference]
        if found := sorted(map(str, _yaml_files(Path(reference)))):
            return found
        raise InputError(f"The folder {quoted(reference)} holds no .yaml file.")

    def _add(self, reference: str) -> None:
        library, (name, _) = self.host.library, split_pins(reference)
        if Path(name).parent.name + "/" == MEMBERS:
            name = name if os.path.isfile(name) else name.removeprefix(MEMBERS)
            document = library.open(name, None, True)
        else:
            document = library.open(name, None)
        if "retired" in document.data:
            return
        if not (document.abstract or document.is_member):
            plan = self.host.plan(reference)
            self._plans[plan.label] = plan
        self.documents[document.id] = document

    def _add_alone(self, document: Document) -> None:
        library = self.host.library
        if not document.is_member and not document.has_rules:
            return
        if not document.is_member:
            stack = Stack(document, library.open)
            if all(entry.definitions or entry.is_old for entry in stack.entries):
                linker = Linker(library, self.host.registry.functions)
                self._plans[document.id] = linker.link(document.file, document)
                return
        self.idle.append(document)

    def _add_users_of_parts(self) -> None:
        parts = {id for id, each in self.documents.items() if each.abstract or each.is_member}
        library = self.host.library
        ids = set(library.ids() if parts else ())
        # An installed provision is never built on a user's file, and they take long to link.
        installed = Library(library.installed)
        if not any(installed.has(id) for id in parts):
            ids -= set(installed.ids())
        for id in sorted(ids):
            try:
                plan = self.host.plan(id)
            except ClausewiseError as error:
                files = {self.documents[part].file: part for part in parts}
                if error.place and error.place.file in files:
                    self.faults[files[error.place.file]] = str(error)
                continue
            if parts & {document.id for document in plan.documents}:
                self._plans.setdefault(plan.label, plan)


def _yaml_files(folder: Path) -> Iterator[Path]:
    for path in folder.rglob("*"):
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        hidden = hidden or path.name.endswith(EXAMPLES_SUFFIX)
        if path.suffix.lower() in (".yaml", ".yml") and path.is_file() and not hidden:
            yield path
