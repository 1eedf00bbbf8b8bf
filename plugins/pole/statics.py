"""First-order forces in the pole, with the distributed loads linear within each element."""

from dataclasses import dataclass

import numpy as np

from .chain import sum_from_top
from .geometry import Array, Index, Mesh

# The rows of a set of forces. Vy goes with Mx, and Vx with My.
P, VY, VX, MX, MY, T = range(6)
SHEARS = slice(VY, VX + 1)
MOMENTS = slice(MX, MY + 1)
# Distributed loads have only these rows.
_FORCES = slice(P, VX + 1)


@dataclass(frozen=True)
class Statics:
    """Arrays by force, load case and element."""

    nodes: Array
    # Just under the top of each element, with the loads at that height.
    forces: Array
    # The distributed load at the top of each element, and its gain for each inch down.
    load: Array
    gain: Array
    # By force and load case, with any loads at ground level.
    base: Array

    def at(self, case: Index, element: Index, height: Array) -> Array:
        depth = self.nodes[element + 1] - height
        forces, load, gain = (e[:, case, element] for e in (self.forces, self.load, self.gain))
        forces[MOMENTS] += _moment_gained(forces, load, gain, depth)
        forces[_FORCES] += _force_gained(load, gain, depth)
        return forces

    def axial_at_ends(self, case: Index, element: Index) -> Array:
        """At the bottom and the top of each element."""
        top, load, gain = (each[P, case, element] for each in (self.forces, self.load, self.gain))
        return np.stack([top + _force_gained(load, gain, np.diff(self.nodes)[element]), top])


def statics(mesh: Mesh, weight: Array) -> Statics:
    """`weight` is the pole's weight for each inch, at the bottom and the top of each element."""
    length = np.diff(mesh.nodes)
    bottom, top = _distributed_loads(mesh, weight) * mesh.pole.load_scale
    gain = (bottom - top) / length
    # What is added at each node: its point loads, and what the element above it has gained.
    added = _point_loads(mesh) * mesh.pole.load_scale
    added[_FORCES, :, :-1] += _force_gained(top, gain, length)
    under_tops = sum_from_top(added[_FORCES])[..., 1:]
    added[MOMENTS, :, :-1] += _moment_gained(under_tops, top, gain, length)
    under_nodes = sum_from_top(added)
    return Statics(mesh.nodes, under_nodes[..., 1:], top, gain, under_nodes[..., 0])


def _point_loads(mesh: Mesh) -> Array:
    """By force, load case and node."""
    points = np.zeros((6, len(mesh.pole.load_cases), len(mesh.nodes)))
    node_at = {height: node for node, height in enumerate(mesh.nodes.tolist())}
    for number, case in enumerate(mesh.pole.load_cases):
        for load in case.all_points:
            forces = load.P, load.Hy, load.Hx, load.Mx, load.My, load.T
            points[:, number, node_at[load.height]] += forces
    return points


def _distributed_loads(mesh: Mesh, weight: Array) -> Array:
    """By end of the element, force, load case and element."""
    ends = mesh.element_ends
    outer, inner = mesh.tubes[mesh.span].T
    width = np.maximum(mesh.width(outer, ends), mesh.width(inner, ends))
    loads = np.zeros((2, 3, len(mesh.pole.load_cases), len(mesh.span)))
    for number, case in enumerate(mesh.pole.load_cases):
        loads[:, P, number] = case.self_weight * weight
        loads[:, VY, number] = case.wind_pressure * width + case.wind_load
        if wind := case.shaft_wind:
            line_load = np.empty_like(width)
            for segment, (heights, values) in enumerate(wind.by_segment):
                line_load[:, outer == segment] = np.interp(
                    ends[:, outer == segment], heights, values
                )
            loads[:, VY, number] += wind.y * line_load
            loads[:, VX, number] += wind.x * line_load
    return loads


def _force_gained(load: Array, gain: Array, depth: Array) -> Array:
    return depth * (load + gain * depth / 2)


def _moment_gained(forces: Array, load: Array, gain: Array, depth: Array) -> Array:
    return depth * (forces[SHEARS] + depth * (load[SHEARS] / 2 + gain[SHEARS] * depth / 6))
