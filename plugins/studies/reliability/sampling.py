"""Importance sampling, as a check on the first-order method that assumes no smoothness."""

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from .distributions import Floats
from .first_order import Indices, Margin

SEED = 1
# This share of the samples is spread widely about the origin, to find other ways to fail.
_WIDE_SHARE, _WIDE_SPREAD = 0.25, 2.0
_ROWS_AT_ONCE = 250_000


class Sampled(NamedTuple):
    """`error` is the standard error of `beta`; both are NaN if no sample fell on the rarer side.

    `unknown` is the probability that the strength has no value. `beta` takes all of that as the
    likelier outcome, and `doubt` is how far it would move if all were the rarer one.
    """

    beta: float
    error: float
    unknown: float
    doubt: float


def sample(
    margin: Margin, problems: Indices, centres: Floats, betas: Floats, count: int
) -> list[Sampled]:
    """`count` samples for each problem, most of them about its design point in `centres`."""
    # RandomState's numbers are the same in every release of NumPy, so a record still verifies.
    draws = np.random.RandomState(SEED).standard_normal((count, centres.shape[1]))
    is_wide = np.arange(count) < _WIDE_SHARE * count
    found = []
    together = max(_ROWS_AT_ONCE // count, 1)
    for start in range(0, len(problems), together):
        part = slice(start, start + together)
        points = np.where(is_wide[:, None], _WIDE_SPREAD * draws, centres[part, None] + draws)
        margins = margin(np.repeat(problems[part], count), points.reshape(-1, draws.shape[1]))
        for own, values, centre, beta in zip(
            points, margins.reshape(-1, count), centres[part], betas[part], strict=True
        ):
            found.append(_estimate(values, _weights(own, centre), 1.0 if beta >= 0 else -1.0))
    return found


def _weights(points: Floats, centre: Floats) -> Floats:
    """The true density over the one that was sampled."""
    squares = np.einsum("ij,ij->i", points, points)
    near = np.exp(points @ centre - centre @ centre / 2)
    wide = np.exp(squares * (1 - _WIDE_SPREAD**-2) / 2) / _WIDE_SPREAD ** len(centre)
    weights: Floats = 1 / ((1 - _WIDE_SHARE) * near + _WIDE_SHARE * wide)
    return weights


def _estimate(margins: Floats, weights: Floats, sign: float) -> Sampled:
    """With a negative `sign`, it is survival that is rare, and that is counted."""
    rare = weights * (sign * margins < 0)
    chance, unknown = float(rare.mean()), float((weights * np.isnan(margins)).mean())
    if not 0 < chance < 1:
        return Sampled(math.nan, math.nan, unknown, math.nan)
    distance = -float(special.ndtri(chance))
    density = math.exp(-(distance**2) / 2) / math.sqrt(2 * math.pi)
    error = float(rare.std()) / math.sqrt(len(rare)) / density
    doubt = distance + float(special.ndtri(min(chance + unknown, 1.0)))
    return Sampled(sign * distance, error, unknown, doubt)
