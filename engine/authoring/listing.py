"""The provisions of a library, told from their files alone, as linking them all takes seconds."""

from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from clausewise.combinations.sets import CombinationSet
from clausewise.errors import ClausewiseError
from clausewise.link.ancestry import ancestry, member_kinds
from clausewise.link.plan import Plan
from clausewise.load.document import MEMBERS, Document
from clausewise.load.library import Library


class Listed(NamedTuple):
    """`document` is the short name of the standard or paper, and `member` the member kind."""

    id: str
    title: str
    status: str
    evidence: str
    basis: str
    member: str | None
    document: str
    year: str

    def matches(self, word: str) -> bool:
        texts = (self.id, self.title, self.status, self.member or "", self.document)
        return any(word.casefold() in text.casefold() for text in texts)


class Listing:
    """Those that match all the `words`. A broken file is named in `faults`, and hides no other."""

    kind = "list"

    def __init__(
        self, library: Library, link: Callable[[str], Plan], words: Sequence[str] = ()
    ) -> None:
        self.words, self._library, self._link = words, library, link
        self.provisions: list[Listed] = []
        self.combinations: list[Listed] = []
        self.faults: dict[str, str] = {}
        for id in library.ids():
            try:
                self._add(library.open(id, None))
            except ClausewiseError as error:
                self.faults[id] = str(error)

    def _add(self, document: Document) -> None:
        if document.abstract:
            return
        if not any(map(Path(document.file).is_relative_to, self._library.installed)):
            self._link(document.id)  # a user's own file may be at fault in its formulas
        chain = ancestry(document, self._library.open)
        kinds, source = member_kinds(chain, self._library.open), document.source
        found = Listed(
            id=document.id,
            title=document.title,
            status=source.status,
            evidence=source.evidence,
            basis=next((str(x.data["basis"]) for x in reversed(chain) if "basis" in x.data), ""),
            member=kinds[-1].id.removeprefix(MEMBERS) if kinds else None,
            document=source.short,
            year=source.year,
        )
        if all(map(found.matches, self.words)):
            is_set = any("combinations" in each.data for each in chain)
            (self.combinations if is_set else self.provisions).append(found)

    @cached_property
    def plans(self) -> list[Plan]:
        """The provisions, linked. Any that cannot be join the `faults`."""
        return self._linked(self.provisions)

    @cached_property
    def sets(self) -> list[CombinationSet]:
        return [CombinationSet(plan) for plan in self._linked(self.combinations)]

    def _linked(self, listed: Sequence[Listed]) -> list[Plan]:
        plans = []
        for each in listed:
            try:
                plans.append(self._link(each.id))
            except ClausewiseError as error:
                self.faults[each.id] = str(error)
        return plans

    def to_dict(self) -> dict[str, Any]:
        return {
            "provisions": [each._asdict() for each in self.provisions],
            "combinations": [each._asdict() for each in self.combinations],
            "faulty": [{"id": id, "message": message} for id, message in self.faults.items()],
            "words": list(self.words),
        }
