"""First-order forces in the pole: exact, as the distributed loads are linear within a span."""

from dataclasses import dataclass

import numpy as np

from .geometry import Array, Index, Mesh

# The rows of a set of forces. Vy goes with Mx, and Vx with My.
P, VY, VX, MX, MY, T = range(6)
SHEARS = slice(VY, VX + 1)
MOMENTS = slice(MX, MY + 1)


@dataclass(frozen=True)
class Statics:
    """Arrays by force, load case and span."""

    breaks: Array
    # Just under the top of each span, with the loads at that height.
    forces: Array
    # The distributed load at the top of each span, and its gain for each inch down.
    load: Array
    gain: Array
    # By force and load case, with any loads at ground level.
    base: Array

    def at(self, case: Index, span: Index, height: Array) -> Array:
        depth = self.breaks[span + 1] - height
        forces, load, gain = (each[:, case, span] for each in (self.forces, self.load, self.gain))
        return _carry(forces, load, gain, depth)


def statics(mesh: Mesh, weight: Array) -> Statics:
    """`weight` is the pole's weight for each inch, at the bottom and the top of each span."""
    pole, breaks = mesh.pole, mesh.breaks
    ends = np.stack([breaks[:-1], breaks[1:]])
    width = np.maximum(*(mesh.width(tube, ends) for tube in mesh.tubes.T))
    points = np.zeros((6, len(pole.load_cases), len(breaks)))
    spread = np.zeros((2, 6, len(pole.load_cases), len(breaks) - 1))
    for number, case in enumerate(pole.load_cases):
        spread[:, P, number] = case.self_weight * weight
        spread[:, VY, number] = case.wind_pressure * width + case.wind_load
        for load in case.points:
            place = np.searchsorted(breaks, load.height)
            points[:, number, place] += load.P, load.Hy, load.Hx, load.Mx, load.My, load.T
    points *= pole.load_scale
    bottom, top = spread * pole.load_scale
    lengths = np.diff(breaks)
    gain = (bottom - top) / lengths
    forces, carried = np.empty_like(top), points[..., -1]
    for span in reversed(range(len(lengths))):
        forces[..., span] = carried
        carried = _carry(carried, top[..., span], gain[..., span], lengths[span])
        carried += points[..., span]
    return Statics(breaks, forces, top, gain, carried)


def _carry(forces: Array, load: Array, gain: Array, depth: Array) -> Array:
    """The forces `depth` further down."""
    below = forces + depth * (load + gain * depth / 2)
    below[MOMENTS] += depth * (forces + depth * (load / 2 + gain * depth / 6))[SHEARS]
    return below
