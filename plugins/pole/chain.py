"""A cantilever as a chain of short elastic elements, solved for many load cases at once.

Elements run along the last axis, from the ground up. With slope s and axial force N, a section's
moment is its first-order moment plus the integral of N s above it. That is a tridiagonal system in
the slopes, so it is solved outright: there is no iteration to stop short, or to seem to settle.
"""

from dataclasses import dataclass

import numpy as np

from .geometry import Array

# Each sweep narrows the bracket on the buckling ratio by this many times.
_TRIALS = 32
_SWEEPS = 7


@dataclass(frozen=True)
class Chain:
    length: Array
    # Length over EI.
    flexibility: Array
    # By load case and element, compression positive.
    axial: Array
    # First order, by plane, load case and element.
    moment: Array

    def buckling_ratio(self) -> Array:
        """Each case's vertical loads over their elastic buckling value; 0 if they never buckle."""
        leaning = self._leaning()
        # The sum of all the ratios, with tension left out, bounds the largest.
        width = np.maximum(leaning, 0) @ np.cumsum(self.flexibility)
        low, steps = np.zeros_like(width), np.arange(1, _TRIALS + 1)[:, None]
        for _ in range(_SWEEPS):
            width = width / _TRIALS
            trial = low + width * steps
            # A pivot that is not positive shows a buckling ratio above the trial.
            least, carried = np.ones_like(trial), np.zeros_like(trial)
            with np.errstate(all="ignore"):
                for flexibility, lean in zip(self.flexibility[::-1], leaning.T[::-1], strict=True):
                    carried += lean
                    pivot = trial - flexibility * carried
                    np.fmin(least, pivot, out=least)
                    carried *= trial / pivot
            low = low + width * (least <= 0).sum(axis=0)
        return low

    def first_order(self) -> Array:
        return self._integrate(np.cumsum(self.flexibility * self.moment, axis=-1))

    def second_order(self, stable: Array) -> Array:
        """The shape in equilibrium. It means nothing for a case whose `stable` is 0."""
        leaning = self._leaning() * stable[:, None]
        pivots, turns = np.empty_like(leaning), np.empty_like(self.moment)
        # The added moment in an element is `carried` times the slope at its top, plus `offset`.
        carried, offset = np.zeros(len(leaning)), np.zeros(self.moment.shape[:2])
        for element in reversed(range(len(self.length))):
            carried = carried + leaning[:, element]
            pivots[:, element] = 1 - self.flexibility[element] * carried
            turns[..., element] = self.flexibility[element] * (self.moment[..., element] + offset)
            carried = carried / pivots[:, element]
            offset = offset + carried * turns[..., element]
        slopes, slope = np.empty_like(turns), np.zeros_like(offset)
        for element in range(len(self.length)):
            slopes[..., element] = slope = (slope + turns[..., element]) / pivots[:, element]
        return self._integrate(slopes)

    def _leaning(self) -> Array:
        """The moment from a unit slope at the top node of each element."""
        half = self.axial * self.length / 2
        return half + np.pad(half[:, 1:], ((0, 0), (0, 1)))

    def _integrate(self, slopes: Array) -> Array:
        """Slope, deflection and the moment that the deflection adds: by plane, case and node."""
        at_ground = ((0, 0), (0, 0), (1, 0))
        slope = np.pad(slopes, at_ground)
        sway = (slope[..., 1:] + slope[..., :-1]) / 2 * self.length
        deflection = np.pad(np.cumsum(sway, axis=-1), at_ground)
        from_tip = np.cumsum((self.axial * sway)[..., ::-1], axis=-1)
        return np.stack([slope, deflection, np.pad(from_tip, at_ground)[..., ::-1]])
