"""One of a job's codes: a provision for each kind of member, and the combinations to check."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from clausewise import ClausewiseError, InputError
from clausewise.plugin_api import (
    Case,
    Combination,
    CombinationSet,
    Engine,
    Expansion,
    LoadCase,
    Place,
    Plan,
    did_you_mean,
    expand,
    fits,
    listed,
    quoted,
)

from .file import CodeEntry

_MEMBERS = "members/"

# Gives the provision that an id or a path names.
Linker = Callable[[str], Plan]


def kind_of(plan: Plan) -> str:
    return plan.member.id.removeprefix(_MEMBERS) if plan.member else ""


def has_stations(plan: Plan) -> bool:
    """Whether its kind is a member of a frame, as opposed to a sign post of the same shape."""
    return plan.member is not None and "stations" in plan.member.data


def inputs_of(plan: Plan, loads: bool) -> list[str]:
    return [node.key for node in plan.inputs.values() if node.key and node.load == loads]


class Code:
    """`plans` has each document's provisions by member kind, in the order of the documents."""

    def __init__(self, engine: Engine, entry: CodeEntry, folder: Path, link: Linker) -> None:
        self.engine, self.entry, self.label = engine, entry, entry.label
        self.rules: CombinationSet | None = None
        self.expansions: dict[str, Expansion] = {}
        with _blamed_on(entry.place):
            self.plans = [
                {kind: link(name) for kind, name in self._provisions(document, folder).items()}
                for document in entry.documents
            ]
            if name := entry.combinations:
                is_path = Path(name).suffix.lower() in (".yaml", ".yml")
                self.rules = CombinationSet(link(str(folder / name) if is_path else name))
        self.basis = self.rules.plan.basis if self.rules else entry.loads

    def _provisions(self, document: str, folder: Path) -> dict[str, str]:
        """A document is the first part of some ids, or else a folder beside the job."""
        library = self.engine.library
        ids = library.ids()
        names = {id.rpartition("/")[2]: id for id in ids if id.rpartition("/")[0] == document}
        if not names:
            names = {file.stem: str(file) for file in sorted((folder / document).glob("*.yaml"))}
        found = {
            kind: name
            for kind, name in names.items()
            if library.has(_MEMBERS + kind) and not library.open(name, None).abstract
        }
        if found:
            return found
        kinds = [id for id in ids if library.has(_MEMBERS + id.rpartition("/")[2])]
        known = sorted({id.rpartition("/")[0] for id in kinds})
        hint = did_you_mean(document, known) or f" There are {listed(known)}."
        raise InputError(f"no document {quoted(document)} has a provision for a member kind.{hint}")

    @property
    def all_plans(self) -> list[Plan]:
        return [plan for plans in self.plans for plan in plans.values()]

    @property
    def combinations(self) -> list[Combination]:
        """Those that some member is checked under."""
        found = (each for expansion in self.expansions.values() for each in expansion.combinations)
        return list({each.label: each for each in found}.values())

    @property
    def conversions(self) -> dict[str, float]:
        return {k: v for each in self.expansions.values() for k, v in each.conversions.items()}

    def plan_for(self, kind: str | None, section: str | None) -> Plan | None:
        """None if no document covers such a member. InputError if it is unclear what it is."""
        if kind:
            if not self.engine.library.has(_MEMBERS + kind):
                kinds = {each for plans in self.plans for each in plans}
                hint = did_you_mean(kind, kinds) or f" There is {listed(sorted(kinds))}."
                raise InputError(f"{quoted(kind)} is not a kind of member.{hint}")
            return next((plans[kind] for plans in self.plans if kind in plans), None)
        if not section:
            raise InputError("it has no section, so it needs a 'kind'.")
        found = self.engine.sections.find(section)
        for plans in self.plans:
            suited = [k for k, plan in plans.items() if has_stations(plan) and fits(found, plan)]
            if len(suited) > 1:
                raise InputError(f"{found.name} could be {listed(suited, 'or')}. Give its 'kind'.")
            if suited:
                return plans[suited[0]]
        return None

    def expand(self, cases: Sequence[LoadCase], under: Plan | None = None) -> Expansion:
        """The combinations for the members that one provision checks."""
        assert self.rules
        if under and under.basis not in (self.basis, "either"):
            raise InputError(
                f"{self.rules.plan.label} gives {self.basis} loads, and {under.label} is not "
                "written for those.",
                self.entry.place,
            )
        with _blamed_on(self.entry.place):
            entry = self.entry
            found = expand(self.rules, cases, entry.options, convert=entry.convert, under=under)
        if under:
            self.expansions[under.label] = found
        return found

    def case(self, shared: Case) -> Case:
        """What all members share under this code, whatever their kind."""
        case = shared.overridden(self.entry.case)
        for key in self.entry.case.entries.keys() & {"section", "kind"}:
            raise case.error(key, "a member is the same under every code.")
        if case.loads not in (None, self.basis):
            raise case.error("loads", f"those of {quoted(self.label)} are {self.basis}.")
        if self.rules:
            loads = {key for plan in self.all_plans for key in inputs_of(plan, loads=True)}
            for key in case.entries.keys() & {*loads, "load_factor"}:
                raise case.error(key, "the load cases and their combinations give all the loads.")
            if not is_first_order(case.entries.get("analysis")):
                raise case.error("analysis", NOT_FIRST_ORDER)
        return case.overridden(Case({"loads": self.basis}, {}))


NOT_FIRST_ORDER = (
    "only the forces of a first-order analysis can be added. Analyse each combination, and pick "
    "those with 'use'."
)


def is_first_order(analysis: str | None) -> bool:
    return not analysis or analysis.strip().lower() == "first-order"


@contextmanager
def _blamed_on(place: Place) -> Iterator[None]:
    try:
        yield
    except ClausewiseError as error:
        error.place = error.place or place
        raise
