"""The second-order analysis of a pole under all its load cases."""

from dataclasses import dataclass

import numpy as np

from .chain import Chain
from .geometry import Array, Index, Mesh, Stations
from .sections import PoleSections, Properties
from .statics import MOMENTS, P, Statics, statics

# The rows of a shape.
SLOPE, DEFLECTION, ADDED_MOMENT = range(3)
# Closer to buckling than this, the analysis cannot tell which side it is on.
_AT_BUCKLING = 1 - 1e-6


@dataclass(frozen=True)
class Analysis:
    """A shape is an array by row, plane (y, then x), load case and node."""

    mesh: Mesh
    statics: Statics
    weight: float
    # The vertical loads over their elastic buckling value. From 1 up, the case has no shape.
    buckling_ratio: Array
    first_order: Array
    converged: Array

    @property
    def one_cycle(self) -> Array:
        """Gaylord's estimate: the first-order shape times 1 / (1 - P/PE)."""
        reserve = np.where(self.buckling_ratio < 1, 1 - self.buckling_ratio, np.nan)
        return self.first_order / reserve[:, None]

    def forces(self, shape: Array, case: Index, stations: Stations) -> Array:
        """The forces at each station, under the load case beside it."""
        ends = np.stack([stations.element, stations.element + 1])
        # Going up, the added moment falls by the axial force times the slope.
        axial = self.statics.axial_at_ends(case, stations.element)
        slope, added = (shape[row][:, case, ends] for row in (SLOPE, ADDED_MOMENT))
        forces = self.statics.at(case, stations.element, stations.height)
        forces[MOMENTS] += self._between(added, -axial * slope, stations)
        return forces

    def deflection(self, case: Index, stations: Stations) -> Array:
        ends = np.stack([stations.element, stations.element + 1])
        slope, deflection = (self.converged[row][:, case, ends] for row in (SLOPE, DEFLECTION))
        return self._between(deflection, slope, stations)

    def reactions(self, case: int) -> Array:
        forces = self.statics.base[:, case].copy()
        forces[MOMENTS] += self.converged[ADDED_MOMENT, :, case, 0]
        return forces

    def _between(self, value: Array, rate: Array, stations: Stations) -> Array:
        """The cubic with this value and rate, by plane, at the two ends of a station's element."""
        length = np.diff(self.mesh.nodes)[stations.element]
        u = (stations.height - self.mesh.nodes[stations.element]) / length
        below = (1 - u) ** 2 * ((1 + 2 * u) * value[:, 0] + u * length * rate[:, 0])
        above = u**2 * ((3 - 2 * u) * value[:, 1] - (1 - u) * length * rate[:, 1])
        cubic: Array = below + above
        return cubic


def analyse(mesh: Mesh, sections: PoleSections) -> Analysis:
    """The pole is solved with each element cut in two and in four, and the two are combined."""
    weight = _weight(mesh, sections)
    loads = statics(mesh, weight)
    coarse, fine = (_chain(mesh, sections, loads, parts) for parts in (2, 4))
    coarse_ratio, fine_ratio = coarse.buckling_ratio(), fine.buckling_ratio()
    ratio = np.maximum(_extrapolate(coarse_ratio, fine_ratio), 0)
    stable = np.max([ratio, coarse_ratio, fine_ratio], axis=0) < _AT_BUCKLING
    first = _extrapolate(coarse.first_order()[..., ::2], fine.first_order()[..., ::4])
    mask = stable.astype(np.float64)
    second = _extrapolate(coarse.second_order(mask)[..., ::2], fine.second_order(mask)[..., ::4])
    second[:, :, ~stable] = np.nan
    total = float(weight.mean(axis=0) @ np.diff(mesh.nodes))
    return Analysis(mesh, loads, total, np.where(stable, ratio, np.fmax(ratio, 1)), first, second)


def _both_tubes(mesh: Mesh, sections: PoleSections, element: Index, height: Array) -> Properties:
    """The outer tube at each height, and then the inner one. Outside a lap they are the same."""
    segment = mesh.tubes[mesh.span[element]].T.ravel()
    element, height = np.tile(element, 2), np.tile(height, 2)
    return sections.properties(mesh.wall_at(segment, element), mesh.width(segment, height))


def _weight(mesh: Mesh, sections: PoleSections) -> Array:
    """For each inch, at the bottom and the top of each element."""
    element = np.tile(np.arange(len(mesh.span)), 2)
    weights = _both_tubes(mesh, sections, element, mesh.element_ends.ravel()).weight
    outer, inner = weights.reshape(2, 2, -1)
    is_lap = mesh.tubes[mesh.span, 0] != mesh.tubes[mesh.span, 1]
    weight: Array = outer + np.where(is_lap, inner, 0)
    return weight


def _chain(mesh: Mesh, sections: PoleSections, loads: Statics, parts: int) -> Chain:
    nodes, element = mesh.divided(parts), np.repeat(np.arange(len(mesh.span)), parts)
    length, middle = np.diff(nodes), (nodes[1:] + nodes[:-1]) / 2
    tubes = _both_tubes(mesh, sections, element, middle)
    # In a lap, the more flexible tube gives the stiffness.
    chosen = tubes.weakest.reshape(2, -1).argmax(axis=0) * len(middle) + np.arange(len(middle))
    forces = loads.at(np.arange(len(mesh.pole.load_cases))[:, None], element, middle)
    about_centroid = forces[MOMENTS] - forces[P] * tubes.centroid[:, None, chosen]
    flexibility, weakest = length * tubes.flexibility[..., chosen], length * tubes.weakest[chosen]
    return Chain(length, flexibility, weakest, forces[P], about_centroid)


def _extrapolate(coarse: Array, fine: Array) -> Array:
    """Richardson's rule: halving the elements leaves a quarter of the error."""
    return (4 * fine - coarse) / 3
