"""Random factors, each given by its distribution, its mean and its coefficient of variation."""

import math
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import special, stats

from clausewise.plugin_api import narrow_to_zero

Floats = NDArray[np.float64]


class Factor(NamedTuple):
    """A true value over its nominal one. `bias` is the mean, and `source` the user's citation."""

    distribution: str
    bias: float
    cov: float
    source: str = ""

    def at(self, standard: Floats) -> Floats:
        """The values that are as likely to be exceeded as these of a standard normal variable."""
        if not self.cov:
            return np.full(len(standard), self.bias)
        law = _with_mean_of_one(self.distribution, self.cov)
        # Each tail is taken from its own end, where a small probability keeps its digits.
        tail, is_high = special.ndtr(-np.abs(standard)), standard > 0
        values = np.empty(len(standard))
        values[is_high], values[~is_high] = law.isf(tail[is_high]), law.ppf(tail[~is_high])
        return self.bias * values


@cache
def _with_mean_of_one(distribution: str, cov: float) -> Any:
    match distribution:
        case "normal":
            return stats.norm(1, cov)
        case "lognormal":
            return stats.lognorm(math.sqrt(math.log1p(cov**2)), scale=1 / math.hypot(1, cov))
        case "gumbel":
            scale = cov * math.sqrt(6) / math.pi
            return stats.gumbel_r(1 - np.euler_gamma * scale, scale)
        case "gamma":
            return stats.gamma(1 / cov**2, scale=cov**2)
        case "uniform":
            return stats.uniform(1 - math.sqrt(3) * cov, 2 * math.sqrt(3) * cov)
        case "weibull":
            power = _power_of_exponential(cov, 4.0)
            return stats.weibull_min(1 / power, scale=1 / math.gamma(1 + power))
        case "frechet":
            power = _power_of_exponential(cov, -0.499)
            return stats.invweibull(-1 / power, scale=1 / math.gamma(1 + power))
    raise ValueError(distribution)


def _power_of_exponential(cov: float, furthest: float) -> float:
    """Weibull's and Fréchet's variables are powers of an exponential one: this has that `cov`."""

    def shortfall(power: float) -> float:
        return math.log1p(cov**2) - math.lgamma(1 + 2 * power) + 2 * math.lgamma(1 + power)

    return narrow_to_zero(shortfall, 0.0, furthest)[0]
