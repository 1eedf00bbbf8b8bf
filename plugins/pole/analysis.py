"""The second-order analysis of a pole under all its load cases."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .chain import Chain
from .geometry import Array, Index, Mesh, Stations
from .statics import MOMENTS, P, Statics, statics

# From segments and widths to the weight for each inch, and EI.
Properties = Callable[[Index, Array], tuple[Array, Array]]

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
        span = self.mesh.span[stations.element]
        ends = np.stack([stations.element, stations.element + 1])
        # Going up, the added moment falls by the axial force times the slope.
        axial = self.statics.at(case[None], span[None], self.mesh.nodes[ends])[P]
        slope, added = (shape[row][:, case, ends] for row in (SLOPE, ADDED_MOMENT))
        forces = self.statics.at(case, span, stations.height)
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


def analyse(mesh: Mesh, properties: Properties) -> Analysis:
    ends = np.stack([mesh.breaks[:-1], mesh.breaks[1:]])
    (outer, inner), _ = _both_tubes(mesh, properties, np.arange(len(mesh.tubes)), ends)
    weight = outer + np.where(mesh.tubes[:, 0] == mesh.tubes[:, 1], 0, inner)
    loads = statics(mesh, weight)
    coarse, fine = (_chain(mesh, properties, loads, parts) for parts in (2, 4))
    rough, close = coarse.buckling_ratio(), fine.buckling_ratio()
    ratio = np.maximum(_extrapolate(rough, close), 0)
    stable = np.maximum(ratio, np.maximum(rough, close)) < _AT_BUCKLING
    first = _extrapolate(coarse.first_order()[..., ::2], fine.first_order()[..., ::4])
    mask = stable.astype(np.float64)
    second = _extrapolate(coarse.second_order(mask)[..., ::2], fine.second_order(mask)[..., ::4])
    second[:, :, ~stable] = np.nan
    total = float(weight.mean(axis=0) @ np.diff(mesh.breaks))
    return Analysis(mesh, loads, total, np.where(stable, ratio, np.fmax(ratio, 1)), first, second)


def _both_tubes(mesh: Mesh, properties: Properties, span: Index, height: Array) -> Array:
    """Weight and EI, each for the outer and the inner tube."""
    segment = np.stack([np.broadcast_to(tube[span], height.shape) for tube in mesh.tubes.T])
    values = properties(segment.ravel(), mesh.width(segment, height).ravel())
    return np.reshape(values, (2, *segment.shape))


def _chain(mesh: Mesh, properties: Properties, loads: Statics, parts: int) -> Chain:
    nodes, span = mesh.divided(parts), np.repeat(mesh.span, parts)
    length, middle = np.diff(nodes), (nodes[1:] + nodes[:-1]) / 2
    # In a lap, the more flexible tube gives the stiffness.
    stiffness = _both_tubes(mesh, properties, span, middle)[1].min(axis=0)
    forces = loads.at(np.arange(len(mesh.pole.load_cases))[:, None], span, middle)
    return Chain(length, length / stiffness, forces[P], forces[MOMENTS])


def _extrapolate(coarse: Array, fine: Array) -> Array:
    """Richardson's rule: halving the elements leaves a quarter of the error."""
    return (4 * fine - coarse) / 3
