"""The first-order method: the likeliest point of failure, for many problems at once.

The search is Hasofer, Lind, Rackwitz and Fiessler's, with Zhang and Der Kiureghian's step rule.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .distributions import Floats

Indices = NDArray[np.intp]
# For each row, a problem's number and a point in standard normal space. The margin is negative
# where the member fails, and NaN where the strength has no value.
Margin = Callable[[Indices, Floats], Floats]

MAX_STEPS = 60
# Beyond this, a failure is less likely than 1e-33, and no distribution is known so far out.
MAX_BETA = 12.0
# In standard deviations. A finer one would be lost where a section's properties are rounded.
_NUDGE = 0.05
_SETTLED = 1e-3
_LONGEST_STEP = 3.0
_SHARES_OF_STEP = 0.5 ** np.arange(10)

NO_VALUE = "The search met the end of the strength's scope."
NOT_SETTLED = "The search did not converge, as at a kink or a jump in the strength."
TOO_FAR = f"The search found no point of failure with |β| under {MAX_BETA:g}."


class DesignPoints(NamedTuple):
    """A row for each problem. `directions` are unit vectors toward failure. Where a `fault` is
    given, `beta` is NaN."""

    beta: Floats
    points: Floats
    directions: Floats
    faults: list[str]


def find_design_points(margin: Margin, count: int, dimensions: int) -> DesignPoints:
    points = np.zeros((count, dimensions))
    found = DesignPoints(np.full(count, np.nan), points, points.copy(), [NOT_SETTLED] * count)
    active = np.arange(count)

    def stop(which: NDArray[np.bool_], fault: str) -> None:
        for problem in active[which]:
            found.faults[problem] = fault

    for _ in range(MAX_STEPS):
        if not len(active):
            break
        here = points[active]
        value, gradient = _with_gradient(margin, active, here)
        slope = np.linalg.norm(gradient, axis=1)
        is_lost = np.isnan(value + slope)
        is_too_far = ~is_lost & ((slope == 0) | (np.linalg.norm(here, axis=1) > MAX_BETA))
        slope[is_lost | is_too_far] = np.nan
        direction = -gradient / slope[:, None]
        beta = (direction * here).sum(axis=1) + value / slope
        step = beta[:, None] * direction - here
        is_settled = np.linalg.norm(step, axis=1) < _SETTLED
        stop(is_lost, NO_VALUE)
        stop(is_too_far, TOO_FAR)
        stop(is_settled, "")
        found.beta[active[is_settled]] = beta[is_settled]
        found.directions[active] = direction
        goes_on = ~(is_lost | is_too_far | is_settled)
        active = active[goes_on]
        if len(active):
            state = here[goes_on], step[goes_on], value[goes_on], slope[goes_on]
            points[active] = _advanced(margin, active, *state)
    return found


def _around(margin: Margin, problems: Indices, points: Floats) -> Floats:
    """The margin at several points for each problem."""
    count, each, dimensions = points.shape
    return margin(np.repeat(problems, each), points.reshape(-1, dimensions)).reshape(count, each)


def _with_gradient(margin: Margin, problems: Indices, here: Floats) -> tuple[Floats, Floats]:
    dimensions = here.shape[1]
    nudges = _NUDGE * np.vstack([np.zeros(dimensions), np.eye(dimensions), -np.eye(dimensions)])
    values = _around(margin, problems, here[:, None] + nudges)
    ahead, behind = values[:, 1 : 1 + dimensions], values[:, 1 + dimensions :]
    return values[:, 0], (ahead - behind) / (2 * _NUDGE)


def _advanced(
    margin: Margin, problems: Indices, here: Floats, step: Floats, value: Floats, slope: Floats
) -> Floats:
    """The longest share of each step that comes nearer to the origin and to failure, together."""
    length = np.linalg.norm(step, axis=1)
    weight = 2 * np.maximum(np.linalg.norm(here, axis=1), np.linalg.norm(here + step, axis=1))
    weight /= slope
    step = step * np.minimum(1, _LONGEST_STEP / length)[:, None]
    trials = here[:, None] + _SHARES_OF_STEP[:, None] * step[:, None]
    misses = np.abs(_around(margin, problems, trials))
    merits = (trials**2).sum(axis=2) / 2 + weight[:, None] * misses
    is_better = merits < ((here**2).sum(axis=1) / 2 + weight * np.abs(value))[:, None]
    chosen = np.where(is_better.any(axis=1), is_better.argmax(axis=1), -1)
    advanced: Floats = trials[np.arange(len(here)), chosen]
    return advanced
