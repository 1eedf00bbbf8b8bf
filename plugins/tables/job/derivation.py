"""How the forces of a member's governing case come from the rows of the table."""

from typing import NamedTuple

import numpy as np
import polars as pl

from clausewise.plugin_api import Key

from ..batch.stations.envelopes import end_moments
from .result import JobResult, MemberCheck


class LoadTerm(NamedTuple):
    """A load case's force in one row, within `reach` either way. In the table's unit."""

    value: float
    reach: float
    row: int


class SourceStation(NamedTuple):
    """The station whose sum is nearest to the `value` that the case takes for a load.

    The two differ where the case takes a size, or a peak between stations.
    """

    load: str
    unit: str
    value: float
    element: str
    station: float | None
    terms: dict[str, LoadTerm]
    total: LoadTerm


def origins(result: JobResult, check: MemberCheck) -> list[SourceStation]:
    """For each load that acts in a combination that the job made."""
    combination, checker = check.factored, check.checker
    if combination is None or checker is None or not check.has_case:
        return []
    laid = check.run.superposition(result.indexes_of(check.member))
    (factors,) = laid.factors_of([combination])
    near_of = {far: near for near, far in end_moments(checker.plan)}
    found = []
    for load, unit in checker.load_units.items():
        value = check.record.get(load) or 0.0
        is_far = load not in laid.loads
        near = near_of[load] if is_far and load in near_of else load
        if not value or near not in laid.loads or (is_far and value == check.record[near]):
            continue
        middle, reach = (array[:, :, laid.loads.index(near)] for array in (laid.middle, laid.reach))
        sums, reaches = middle @ factors, reach @ np.abs(factors)
        misses = np.abs(np.abs(np.stack([sums + reaches, sums - reaches])) - abs(value)).min(axis=0)
        nearest = np.flatnonzero(misses <= misses.min() + 1e-9 * abs(value))
        slot = int(nearest[-1 if is_far else 0])
        terms = {
            name: LoadTerm(middle[slot, n], reach[slot, n], int(laid.rows[slot, n]))
            for name in combination.factors
            for n in [laid.names.index(name)]
        }
        element = result.elements[Key.MEMBER][laid.slots[Key.MEMBER][slot]]
        station = laid.places[slot] if Key.STATION in laid.slots else None
        total = LoadTerm(sums[slot], reaches[slot], 0)
        found.append(SourceStation(load, unit, value, element, station, terms, total))
    return found


def rows_of(result: JobResult, check: MemberCheck) -> list[int]:
    """The table's rows behind a combination that the table held."""
    records = check.run.records_of(result.indexes_of(check.member))
    return records.filter(pl.col(Key.COMBINATION) == check.combination)[Key.ROW].to_list()


def every_case(result: JobResult, check: MemberCheck) -> pl.DataFrame | None:
    """The member's cases under every combination, with their verdicts."""
    if check.checker is None:
        return None
    judged = check.run.judged(check.checker, result.indexes_of(check.member))
    frames = [cases.drop(Key.FAULT, strict=False).hstack(verdicts) for cases, verdicts in judged]
    return pl.concat(frames, how="diagonal") if frames else None
