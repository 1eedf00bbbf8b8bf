"""Finding where a value peaks between the regular stations."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .geometry import Array, Index, Mesh, Stations

# A local peak this close to the highest may turn out to be the highest between its stations.
_CONTENDER = 0.97
_CONTENDERS = 4
_PROBES = 40


@dataclass(frozen=True)
class Rows:
    """Stations, each under a load case."""

    case: Index
    stations: Stations

    def __len__(self) -> int:
        return len(self.case)

    def __getitem__(self, rows: Index) -> "Rows":
        return Rows(self.case[rows], self.stations[rows])

    def merged(self, others: list["Rows"]) -> "Rows":
        """All the rows, each once: by load case and segment, and from the top down."""
        keys = [
            (each.case, each.stations.segment, -each.stations.element, -each.stations.height)
            for each in (self, *others)
        ]
        columns = np.hstack([np.stack(key) for key in keys])
        columns = columns[:, np.lexsort(columns[::-1])]
        columns = columns[:, np.diff(columns, prepend=np.nan).any(axis=0)]
        case, segment, element = np.abs(columns[:3]).astype(np.intp)
        return Rows(case, Stations(-columns[3], element, segment))


def regular_rows(mesh: Mesh, cases: Index) -> Rows:
    stations = mesh.stations()
    count = len(stations.height)
    return Rows(np.repeat(cases, count), stations[np.tile(np.arange(count), len(cases))])


def peaks(mesh: Mesh, regular: Rows, measure: Callable[[Rows], Array]) -> Rows:
    """For each load case, the place that beats all its regular stations, if there is one.

    A strength may jump as well as bend, so this probes closely and fits no curve.
    """
    values = np.nan_to_num(measure(regular), nan=-1.0)
    # A row at the foot of an element stands for it; the row before is then its head.
    stations = regular.stations
    is_foot = stations.height == mesh.nodes[stations.element]
    chosen = []
    for rows in np.split(np.arange(len(regular)), np.flatnonzero(np.diff(regular.case)) + 1):
        own = values[rows]
        rises = ~is_foot[rows] | (own >= np.roll(own, 1))
        falls = ~np.roll(is_foot[rows], -1) | (own >= np.roll(own, -1))
        tops = np.flatnonzero(rises & falls & (own >= _CONTENDER * own.max()) & (own > 0))
        tops = tops[np.argsort(-own[tops], kind="stable")[:_CONTENDERS]]
        beside = np.concatenate([tops, (tops + 1) % len(rows)])
        chosen.append(rows[beside[is_foot[rows][beside]]])
    probes = regular[np.repeat(np.concatenate(chosen), _PROBES - 1)]
    if not len(probes):
        return probes
    element = probes.stations.element
    part = np.resize(np.arange(1, _PROBES) / _PROBES, len(probes))
    height = mesh.nodes[element] + part * np.diff(mesh.nodes)[element]
    probes = Rows(probes.case, Stations(height, element, probes.stations.segment))
    found, best = np.nan_to_num(measure(probes), nan=-1.0), []
    for case in dict.fromkeys(probes.case.tolist()):
        top = np.argmax(np.where(probes.case == case, found, -1.0))
        if found[top] > values[regular.case == case].max() * (1 + 1e-9):
            best.append(top)
    return probes[np.array(best, dtype=np.intp)]
