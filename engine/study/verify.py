"""Computing a record again from what it holds. No path that a record names is ever read."""

from collections.abc import Mapping, Sequence
from typing import Any

from clausewise.errors import InputError, quoted
from clausewise.expr.tree import Function
from clausewise.link.linker import link
from clausewise.link.pins import pinned
from clausewise.link.plan import Plan
from clausewise.load.case import Case, SectionFill
from clausewise.load.document import MEMBERS, Document
from clausewise.load.library import Library
from clausewise.study.compare import Comparison, compare_plans

Record = Mapping[str, Any]


class RecordShelf:
    """The files of a record. With a `library`, a file whose id is installed is taken from there."""

    def __init__(self, files: Sequence[Record], library: Library | None) -> None:
        self._top: str = files[0]["id"]
        self._files = {file["id"]: file for file in files}
        self._library = library
        self._embedded: dict[tuple[str, bool], Document] = {}

    def open(self, reference: str, within: Document | None, is_member: bool = False) -> Document:
        if self._library and within and within not in self._embedded.values():
            return self._library.open(reference, within, is_member)
        id = self._files[within.id]["links"].get(reference) if within else self._top
        if id not in self._files:
            raise InputError(f"the record does not hold {quoted(reference)}.")
        if self._library and (installed := self._library.spelled(id)):
            return self._library.open(
                installed.removeprefix(MEMBERS) if is_member else installed, None, is_member
            )
        if (id, is_member) not in self._embedded:
            text = self._files[id]["text"]
            self._embedded[id, is_member] = Document(id, f"{id} in the record", text, is_member)
        return self._embedded[id, is_member]

    def has(self, id: str) -> bool:
        """A reference that is no id was opened when the record was made, so it has a link."""
        return all(file["links"].get(id, id) == id for file in self._files.values())


def recorded_plan(
    record: Record, functions: Mapping[str, Function], library: Library | None = None
) -> Plan:
    """The plan of a record's `files` and `pins`; with a `library`, as it would be today."""
    files = record["files"]
    return pinned(link(files[0]["id"], RecordShelf(files, library), functions), record["pins"])


def rerun(record: Record, plans: Sequence[Plan]) -> Comparison:
    """A record's case under these plans. Its section is the recorded one: no catalog is asked."""
    section = record.get("section")
    if section and section["values"].keys() != section["origins"].keys():
        raise InputError("the record's section does not give an origin for each of its values.")
    fill = section and SectionFill(
        section["name"],
        section["catalog"],
        section["values"],
        section["origins"],
        tuple(section["outdated"]),
    )
    return compare_plans(plans, Case(dict(record["case"]), {}, fill))


def comparison_as_saved(record: Record, comparison: Comparison) -> dict[str, Any]:
    """The comparison's record, with its changes split by the method that `record` used."""
    changes = record.get("changes")
    if isinstance(changes, list) and any(isinstance(x, dict) and "split" in x for x in changes):
        return comparison.to_dict()
    from clausewise.study.explain.earlier import earlier_changes

    return comparison.record_with(earlier_changes(comparison.results))
