"""Whether today's provisions and catalogs differ from a record's, and what they would give."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from clausewise import ClausewiseError
from clausewise.plugin_api import Plan, Replay, recorded_plan

from .kinds import Record


class Recheck(NamedTuple):
    provision: str
    load_case: str | None
    status: str
    utilization: float | None
    governing: str | None


def outcomes(record: Record) -> list[Recheck]:
    """Of a record that has just been computed."""
    verdicts = (each for each in record.get("results", [record]) if "status" in each)
    return [Recheck(*map(each.get, Recheck._fields)) for each in verdicts]


class Installed:
    """`changed` and `absent` are ids of the record's files. `results` are given only on a change.

    A file that is absent, such as one that was named by its path, is taken from the record.
    """

    def __init__(self, saved: Replay) -> None:
        self._saved, self._engine = saved, saved.engine
        self.changed: list[str] = []
        self.absent: list[str] = []
        self.files_read: list[str] = []
        self.catalog: str | None = None
        self.problem: str | None = None
        self.results: list[Recheck] = []

    def look(self) -> None:
        try:
            self._look()
        except ClausewiseError as error:
            self.problem = str(error)

    @property
    def differs(self) -> bool:
        return bool(self.changed or self.catalog == "changed" or self.problem)

    def _look(self) -> None:
        library, provisions = self._engine.library, self._saved.provisions
        files = {(file["id"], file["text"]) for each in provisions for file in each["files"]}
        for id, text in sorted(files):
            if not (spelled := library.spelled(id)):
                self.absent.append(id)
                continue
            # Noted first: a file that no longer loads has changed too.
            self.changed.append(id)
            is_member = spelled.startswith("members/")
            document = library.open(spelled.removeprefix("members/"), None, is_member)
            self.files_read.append(document.file)
            if document.text == text:
                self.changed.pop()
        parts = [*provisions, *self._saved.checks.values()]
        if not self.changed and not any(each.get("section") for each in parts):
            return
        plans = [recorded_plan(x, self._engine.registry.functions, library) for x in provisions]
        runs = self._saved.runs(plans)
        states = {self._compare_section(*run) for run in runs if run[0].get("section")}
        self.catalog = next((x for x in ("changed", "absent", "same") if x in states), None)
        if self.differs:
            self.results = outcomes(self._saved.run(plans, today=self.catalog != "absent"))

    def _compare_section(self, record: Record, plans: Sequence[Plan]) -> str:
        try:
            self._engine.sections.find(record["case"].get("section", ""))
        except ClausewiseError:
            return "absent"
        fill = self._engine.prepare(record["case"], plans).section
        name, values = record["section"]["name"], record["section"]["values"]
        if fill is None or fill.name != name:
            return "changed"
        # A record need not hold a value that its case replaces.
        today = {
            k: text for k, text in fill.values.items() if k in values or not record["case"].get(k)
        }
        return "same" if today == values else "changed"

    def to_dict(self) -> dict[str, Any]:
        return {
            "differs": self.differs,
            "changed": self.changed,
            "absent": self.absent,
            "catalog": self.catalog,
            "problem": self.problem,
            "results": [each._asdict() for each in self.results],
        }
