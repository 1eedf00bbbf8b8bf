"""The true section of a polygonal tube whose flats differ in thickness. Its corners are sharp."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .geometry import Array


class TrueSection(NamedTuple):
    """A value for each width. The inertias are about the centroid, which is at `x` and `y`."""

    A: Array
    x: Array
    y: Array
    Ix: Array
    Iy: Array
    Ixy: Array

    @property
    def principal_inertias(self) -> tuple[Array, Array]:
        """The least and the greatest."""
        mean, radius = (self.Ix + self.Iy) / 2, np.hypot((self.Ix - self.Iy) / 2, self.Ixy)
        return mean - radius, mean + radius

    @property
    def weak_bearing(self) -> Array:
        """The direction in which it bends most easily: radians clockwise from +y, 0 to pi."""
        bearing: Array = np.arctan2(-2 * self.Ixy, self.Iy - self.Ix) / 2 % np.pi
        return bearing


def corners(width: Array, walls: Sequence[float]) -> tuple[Array, Array]:
    """The x and y of the inside corners, by width and corner. Corner n follows flat n.

    With walls of 0 they are the outside corners.
    """
    step = 2 * np.pi / len(walls)
    bearing = step * np.arange(len(walls))
    reach = width[:, None] / 2 - np.array(walls)
    # How far along each flat, from the foot of its normal, it meets the next one.
    along = (np.roll(reach, -1, axis=1) - reach * np.cos(step)) / np.sin(step)
    x = reach * np.sin(bearing) + along * np.cos(bearing)
    y = reach * np.cos(bearing) - along * np.sin(bearing)
    return x, y


def keeps_every_flat(width: float, walls: Sequence[float]) -> bool:
    """Thick neighbours can close over a thin flat, and the bore is then not as `corners` has it."""
    reach = width / 2 - np.array(walls)
    neighbours = np.roll(reach, 1) + np.roll(reach, -1)
    return bool(np.all(neighbours > 2 * reach * np.cos(2 * np.pi / len(walls))))


def true_section(width: Array, walls: Sequence[float]) -> TrueSection:
    solid = _integrals(*corners(width, [0.0] * len(walls)))
    area, of_x, of_y, of_xx, of_yy, of_xy = solid - _integrals(*corners(width, walls))
    x, y = of_x / area, of_y / area
    return TrueSection(area, x, y, of_yy - area * y**2, of_xx - area * x**2, of_xy - area * x * y)


def _integrals(x: Array, y: Array) -> Array:
    """Of 1, x, y, x², y² and xy over a clockwise polygon, by Green's theorem."""
    next_x, next_y = np.roll(x, -1, axis=1), np.roll(y, -1, axis=1)
    twice_area = next_x * y - x * next_y
    weights = [
        np.full_like(x, 1 / 2),
        (x + next_x) / 6,
        (y + next_y) / 6,
        (x**2 + x * next_x + next_x**2) / 12,
        (y**2 + y * next_y + next_y**2) / 12,
        (2 * x * y + x * next_y + next_x * y + 2 * next_x * next_y) / 24,
    ]
    integrals: Array = (np.stack(weights) * twice_area).sum(axis=-1)
    return integrals
