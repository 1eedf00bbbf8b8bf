"""Finding where a value peaks between the regular stations."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .geometry import Array, Index, Mesh, Stations

# A local peak at this share of the highest may turn out to be the highest between its stations.
_CONTENDING_SHARE = 0.97
_MAX_CONTENDERS = 4
_PARTS_OF_AN_ELEMENT = 40


@dataclass(frozen=True)
class StationRows:
    """Stations, each under a load case."""

    case: Index
    stations: Stations

    def __len__(self) -> int:
        return len(self.case)

    def __getitem__(self, rows: Index) -> "StationRows":
        return StationRows(self.case[rows], self.stations[rows])

    def merged(self, others: list["StationRows"]) -> "StationRows":
        """All the rows, each once: by load case and segment, and from the top down."""
        parts = [self, *others]
        case = np.concatenate([each.case for each in parts])
        segment = np.concatenate([each.stations.segment for each in parts])
        element = np.concatenate([each.stations.element for each in parts])
        height = np.concatenate([each.stations.height for each in parts])
        order = np.lexsort((-height, -element, segment, case))
        keys = np.stack([case, segment, element, height])[:, order]
        is_new = np.diff(keys, prepend=np.nan).any(axis=0)
        return StationRows(case, Stations(height, element, segment))[order[is_new]]


def regular_rows(mesh: Mesh, cases: Index) -> StationRows:
    stations = mesh.stations
    count = len(stations.height)
    return StationRows(np.repeat(cases, count), stations[np.tile(np.arange(count), len(cases))])


def peaks(mesh: Mesh, regular: StationRows, measure: Callable[[StationRows], Array]) -> StationRows:
    """For each load case, the place that beats all its regular stations, if there is one.

    A strength may jump as well as bend, so this probes closely and fits no curve.
    """
    values = np.nan_to_num(measure(regular), nan=-1.0)
    is_foot = regular.stations.height == mesh.nodes[regular.stations.element]
    feet = []
    for case in dict.fromkeys(regular.case.tolist()):
        rows = np.flatnonzero(regular.case == case)
        feet.append(rows[_feet_beside_peaks(values[rows], is_foot[rows])])
    probes = _within_elements(mesh, regular[np.concatenate(feet)])
    if not len(probes):
        return probes
    probed = np.nan_to_num(measure(probes), nan=-1.0)
    winners = []
    for case in dict.fromkeys(probes.case.tolist()):
        highest = np.argmax(np.where(probes.case == case, probed, -1.0))
        if probed[highest] > values[regular.case == case].max() * (1 + 1e-9):
            winners.append(highest)
    return probes[np.array(winners, dtype=np.intp)]


def _feet_beside_peaks(values: Array, is_foot: np.typing.NDArray[np.bool_]) -> Index:
    """The elements that touch one load case's highest peaks, each as the row at its foot.

    Rows run downward. One that is no element's foot starts a span, so it has no neighbour above.
    """
    is_last_of_span = ~np.roll(is_foot, -1)
    beats_above = ~is_foot | (values >= np.roll(values, 1))
    beats_below = is_last_of_span | (values >= np.roll(values, -1))
    is_high = (values >= _CONTENDING_SHARE * values.max()) & (values > 0)
    found = np.flatnonzero(beats_above & beats_below & is_high)
    highest = found[np.argsort(-values[found], kind="stable")[:_MAX_CONTENDERS]]
    with_those_below: Index = np.concatenate([highest, (highest + 1) % len(values)])
    return with_those_below[is_foot[with_those_below]]


def _within_elements(mesh: Mesh, feet: StationRows) -> StationRows:
    """Evenly spaced places inside the element of each row."""
    shares = np.arange(1, _PARTS_OF_AN_ELEMENT) / _PARTS_OF_AN_ELEMENT
    rows = feet[np.repeat(np.arange(len(feet)), len(shares))]
    element = rows.stations.element
    height = mesh.nodes[element] + np.tile(shares, len(feet)) * np.diff(mesh.nodes)[element]
    return StationRows(rows.case, Stations(height, element, rows.stations.segment))
