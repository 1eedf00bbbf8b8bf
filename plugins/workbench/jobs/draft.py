"""Engines through which a request can reach no file; one also knows the amendment being edited."""

from functools import lru_cache
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import Document, Engine, Library, Plan, did_you_mean, quoted, split_pins

# No file's id has a colon.
DRAFT_ID = "draft:amendment"
DRAFT_FILE = "amendment.yaml"
MEMBERS = "members/"


def require_id(library: Library, id: str, is_member: bool = False) -> None:
    """The engine takes a path wherever it takes an id. A request may not."""
    if "\\" in id or not library.has(MEMBERS * is_member + id):
        hint = "" if is_member else did_you_mean(id, library.ids())
        raise InputError(
            f"There is no {'member kind' if is_member else 'provision'} {quoted(id)}."
            + (hint or " The workbench takes ids from its library, never paths.")
        )


class _Shelf(Library):
    """The library's own files may still name paths: the user chose them at the start."""

    def __init__(self, library: Library, draft: Document) -> None:
        super().__init__(())
        self.library, self.draft = library, draft

    def open(self, reference: str, within: Document | None, is_member: bool = False) -> Document:
        if within is None and reference == DRAFT_ID:
            return self.draft
        if within is None or within is self.draft:
            require_id(self.library, reference, is_member)
            within = None
        return self.library.open(reference, within, is_member)

    def has(self, id: str) -> bool:
        return id == DRAFT_ID or self.library.has(id)

    def ids(self) -> list[str]:
        return [*self.library.ids(), DRAFT_ID]


class _Amended(Engine):
    def __init__(self, engine: Engine, text: str) -> None:
        super().__init__(engine.registry)
        self.engine, self.sections = engine, engine.sections
        self.library = _Shelf(engine.library, Document(DRAFT_ID, DRAFT_FILE, text))

    def plan(self, provision: Any) -> Plan:
        return super().plan(provision) if provision == DRAFT_ID else self.engine.plan(provision)


@lru_cache(maxsize=8)
def with_draft(engine: Engine, text: str) -> Engine:
    """An engine that also knows `text`, as DRAFT_ID. The given one is left as it is."""
    return _Amended(engine, text)


class _WithoutPaths(Engine):
    def __init__(self, engine: Engine) -> None:
        super().__init__(engine.registry)
        self.engine, self.sections, self.library = engine, engine.sections, engine.library

    def plan(self, provision: Any) -> Plan:
        """Text may come from a request. A plugin names its own files by `Path`."""
        if isinstance(provision, str):
            require_id(self.library, split_pins(provision)[0])
        return self.engine.plan(provision)


@lru_cache(maxsize=8)
def without_paths(engine: Engine) -> Engine:
    return _WithoutPaths(engine)
