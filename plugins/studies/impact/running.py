"""Running a population's cases: all at once on a back end, or one of them with its working."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise import Result, Status
from clausewise.plugin_api import (
    CAUTION_SEPARATOR,
    Batch,
    Case,
    Engine,
    Plan,
    load_bases,
    verdict_frame,
)
from clausewise.plugins.shared.population import SETTING, UNCHECKED, Population

UTILIZATION = "utilization"

Floats = NDArray[np.float64]
Rows = NDArray[np.intp]
Mask = NDArray[np.bool_]


class RowVerdicts(NamedTuple):
    """One provision's, for each row. `reason` indexes `reasons`, which explain a status where no
    ratio does. `value` is what is compared, in SI."""

    rank: NDArray[np.int8]
    utilization: Floats
    value: Floats
    reason: NDArray[np.int32]
    reasons: list[str]

    def of(self, rows: Rows) -> "RowVerdicts":
        columns = self.rank[rows], self.utilization[rows], self.value[rows], self.reason[rows]
        return RowVerdicts(*columns, self.reasons)

    def has(self, *statuses: Status) -> Mask:
        return np.array([status in statuses for status in Status])[self.rank]

    @property
    def is_barred(self) -> Mask:
        """Failed by a limit, whatever its utilization."""
        return self.has(Status.FAIL) & np.isnan(self.utilization)

    def status(self, row: int) -> Status:
        return list(Status)[int(self.rank[row])]


class PopulationRunner:
    def __init__(
        self, engine: Engine, plans: Sequence[Plan], population: Population, backend: str
    ) -> None:
        self.engine, self.plans, self.population = engine, plans, population
        self._backend = backend

    def verdicts(self, plan: Plan, shown: str) -> RowVerdicts:
        """A strength is brought to the basis of the case's loads, as in a comparison."""
        cases, names = self.population.cases, [] if shown == UTILIZATION else [shown]
        rank = np.full(len(cases), Status.INVALID.rank, np.int8)
        utilization, value = np.full((2, len(cases)), np.nan)
        reason, reasons = np.zeros(len(cases), np.int32), list[str]()
        sound = np.arange(len(cases))
        if UNCHECKED in cases:
            reasons = cases[UNCHECKED].drop_nulls().unique(maintain_order=True).to_list()
            for number, text in enumerate(reasons):
                reason[(cases[UNCHECKED] == text).fill_null(False).to_numpy()] = number
            sound = np.flatnonzero(cases[UNCHECKED].is_null().to_numpy())
        for places, case, batch in self._batches(plan, sound, names):
            rows = sound[places]
            rank[rows] = np.array([each.status.rank for each in batch.outcomes])[batch.outcome]
            reason[rows] = batch.outcome + len(reasons)
            reasons += [each.message for each in batch.outcomes]
            utilization[rows] = batch.utilization
            value[rows] = batch.values[shown] if names else batch.utilization
            if shown in plan.results and plan.results[shown].is_strength:
                value[rows] /= load_bases(self.plans, case)[self.plans.index(plan)].scale
        return RowVerdicts(rank, utilization, value, reason, reasons)

    def values(self, plan: Plan, rows: Rows, names: Sequence[str]) -> dict[str, Floats]:
        """In SI. A choice is an index into the plan's `words`."""
        found = {name: np.full(len(rows), np.nan) for name in names}
        for places, _, batch in self._batches(plan, rows, names):
            for name in names:
                found[name][places] = batch.values[name]
        return found

    def cautions(self, plan: Plan, rows: Rows) -> list[str]:
        texts: list[str] = []
        for _, _, batch in self._batches(plan, rows, [], cautions=True):
            for joined in verdict_frame(batch)["cautions"].drop_nulls().unique(maintain_order=True):
                texts += joined.split(CAUTION_SEPARATOR)
        return list(dict.fromkeys(texts))

    def _batches(
        self, plan: Plan, rows: Rows, names: Sequence[str], cautions: bool = False
    ) -> Iterator[tuple[Rows, Case, Batch]]:
        """A run for each setting, with the places in `rows` that it is for."""
        population, cases = self.population, self.population.cases
        settings = cases[SETTING].to_numpy()[rows] if SETTING in cases else np.zeros(len(rows))
        # The case's section stays, for the rows that name none.
        beaten = set(population.inputs) - {"section"}
        for number, case in enumerate(population.settings):
            places = np.flatnonzero(settings == number)
            if not len(places):
                continue
            part = cases.select(population.inputs)[rows[places]]
            batch = self.engine.check_columns(
                plan,
                {key: (part[key], population.units.get(key)) for key in population.inputs},
                Case({k: text for k, text in case.entries.items() if k not in beaten}, case.places),
                names,
                self._backend,
                population.defaults,
                beside=self.plans,
                cautions=cautions,
            )
            yield places, case, batch

    def own_entries(self, row: int) -> dict[str, str]:
        """What one row gives, as a user would type it."""
        population, entries = self.population, {}
        for key in population.inputs:
            cell = population.cases[key][row]
            if isinstance(cell, float):
                entries[key] = f"{cell:.12g}{population.units[key]}"
            elif cell or key not in (*population.defaults, "section"):
                entries[key] = cell or ""
        return entries

    def case_of(self, row: int) -> Case:
        cases = self.population.cases
        shared = self.population.settings[cases[SETTING][row] if SETTING in cases else 0]
        return self.engine.prepare(shared.overridden(Case(self.own_entries(row), {})), self.plans)

    def results(self, row: int) -> list[Result]:
        return self.engine.compare(self.plans, self.case_of(row)).results
