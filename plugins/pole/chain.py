"""A cantilever as a chain of short elastic elements, solved for many load cases at once.

Elements run along the last axis, from the ground up. With slope s and axial force N, a section's
moment is its first-order moment plus the integral of N s above it. Those are linear equations.
They are solved only where the pole is known to be stable, so they cannot merely seem to settle.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .geometry import Array

_BUCKLING_PRECISION = 1e-10
_MAX_CYCLES = 40
# Each sweep narrows the bracket on the buckling ratio by this many times.
_TRIALS = 32
_SWEEPS = 7
# The unbalanced moments that may remain, as a share of the first-order ones.
_BALANCE = 1e-13


@dataclass(frozen=True)
class Chain:
    length: Array
    # The turn of an element under a unit moment: by plane of the turn, of the moment, and element.
    # The planes are coupled only where a section's walls differ.
    flexibility: Array
    # The same in the element's weakest direction.
    weakest: Array
    # By load case and element, compression positive.
    axial: Array
    # First order, by plane, load case and element.
    moment: Array

    def buckling_ratio(self) -> Array:
        """Each case's vertical loads over their elastic buckling value; 0 if they never buckle.

        Every element is taken to bend in its weakest direction, which is on the safe side.
        """
        low, high = self._bracket()
        unsettled = high - low > _BUCKLING_PRECISION * high
        if unsettled.any():
            low[unsettled] = self._sweep(self._leaning[unsettled], low[unsettled], high[unsettled])
        return low

    def first_order(self) -> Array:
        return self._shape(self.moment)

    def second_order(self, stable: Array) -> Array:
        """The shape in equilibrium. It means nothing for a case whose `stable` is 0.

        The method is conjugate gradients, whose first step is Gaylord's first cycle.
        """
        leaning = self._leaning * stable[:, None]
        moment = np.zeros_like(self.moment)
        unbalanced = direction = self.moment
        energy = _by_case(unbalanced, self._turns(unbalanced))
        enough = _BALANCE**2 * energy
        for _ in range(10 * len(self.length)):
            # A case with no finite loads is let go here, and refused for its forces later.
            active = energy > enough
            if not active.any():
                return self._shape(moment)
            turns = self._turns(direction)
            resisted = direction - _added_moment(leaning, turns)
            step = _share(energy, _by_case(turns, resisted), active)
            moment = moment + step * direction
            unbalanced = unbalanced - step * resisted
            before, energy = energy, _by_case(unbalanced, self._turns(unbalanced))
            direction = unbalanced + _share(energy, before, active) * direction
        return np.full_like(self._shape(moment), np.nan)

    def _bracket(self) -> tuple[Array, Array]:
        """Bounds on the buckling ratio, from cycles of bending under the vertical loads alone.

        It lies between the least and the greatest growth of a turn in one cycle (Collatz, 1942).
        Tension is left out, so for a case that has some, only the upper bound holds.
        """
        leaning = np.maximum(self._leaning, 0)
        turns = np.ones_like(leaning)
        for _ in range(_MAX_CYCLES):
            grown = self.weakest * _added_moment(leaning, turns)
            # Above the highest load nothing turns, and nothing counts.
            growth = np.divide(grown, turns, out=np.zeros_like(turns), where=grown > 0)
            high = growth.max(axis=-1)
            low = np.where(grown > 0, growth, high[:, None]).min(axis=-1)
            if np.all(high - low <= _BUCKLING_PRECISION * high):
                break
            turns = grown * _share(np.ones_like(high), high, high > 0)
        return np.where((self._leaning < 0).any(axis=-1), 0, low), high

    def _sweep(self, leaning: Array, low: Array, high: Array) -> Array:
        """Narrow a bracket by trials. Below the true ratio, some pivot is not positive."""
        width, steps = high - low, np.arange(1, _TRIALS + 1)[:, None]
        for _ in range(_SWEEPS):
            width = width / _TRIALS
            trial = low + width * steps
            least_pivot, carried = np.ones_like(trial), np.zeros_like(trial)
            with np.errstate(all="ignore"):
                for flexibility, lean in zip(self.weakest[::-1], leaning.T[::-1], strict=True):
                    carried += lean
                    pivot = trial - flexibility * carried
                    np.fmin(least_pivot, pivot, out=least_pivot)
                    carried *= trial / pivot
            low = low + width * (least_pivot <= 0).sum(axis=0)
        return low

    @cached_property
    def _leaning(self) -> Array:
        """The moment from a unit slope at the top node of each element."""
        half = self.axial * self.length / 2
        leaning: Array = half.copy()
        leaning[:, :-1] += half[:, 1:]
        return leaning

    def _turns(self, moment: Array) -> Array:
        from_y, from_x = self.flexibility[:, 0, None], self.flexibility[:, 1, None]
        turns: Array = from_y * moment[0] + from_x * moment[1]
        return turns

    def _shape(self, moment: Array) -> Array:
        """Slope, deflection and the moment that the deflection adds: by plane, case and node."""
        shape = np.zeros((3, *moment.shape[:2], len(self.length) + 1))
        slope, deflection, added_moment = shape
        slope[..., 1:] = np.cumsum(self._turns(moment), axis=-1)
        sway = (slope[..., 1:] + slope[..., :-1]) / 2 * self.length
        deflection[..., 1:] = np.cumsum(sway, axis=-1)
        added_moment[..., :-1] = sum_from_top(self.axial * sway)
        return shape


def sum_from_top(values: Array) -> Array:
    """For each element, the sum of its own value and those above it."""
    return np.cumsum(values[..., ::-1], axis=-1)[..., ::-1]


def _added_moment(leaning: Array, turns: Array) -> Array:
    return sum_from_top(leaning * np.cumsum(turns, axis=-1))


def _by_case(first: Array, second: Array) -> Array:
    """The sum of their products, over planes and elements."""
    products: Array = np.einsum("pce,pce->c", first, second)
    return products


def _share(part: Array, whole: Array, where: np.typing.NDArray[np.bool_]) -> Array:
    """A column with each load case's quotient, or 0 where it is not wanted."""
    shares: Array = np.divide(part, whole, out=np.zeros_like(part), where=where)
    return shares[:, None]
