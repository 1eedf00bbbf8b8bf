"""Buckling of a thin tube whose width grows linearly from its small end.

The column has unit length, and unit area and stiffness at the small end, x = 0. With g the width
over that of the small end, the area is g and the moment of inertia g^3. `ends` names the large
end first.
"""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import eigh
from scipy.optimize import brentq

Array = NDArray[np.float64]

MAX_TAPER = 100.0
_HINGES = (24, 48, 96)
# A load this close to yield is the yield load; at yield itself the small end has no stiffness.
_NEAR_YIELD = 1 - 1e-9


@lru_cache(maxsize=1024)
def gere_coefficient(taper: float, ends: str) -> float:
    """The elastic buckling load over pi^2 E I0 / L^2."""
    if not 1 - 1e-6 <= taper <= MAX_TAPER:
        raise ValueError(f"the ratio of the end widths is {taper:g}, outside 1 to {MAX_TAPER:g}")
    return _coefficient(taper, ends, stress=0.0, proportional=0.5)


@lru_cache(maxsize=1024)
def tangent_load_ratio(taper: float, ends: str, elastic: float, proportional: float) -> float:
    """The inelastic buckling load over the yield load of the small end, at most 1.

    `elastic` is the elastic buckling load over that yield load. Above the stress ratio
    p = `proportional`, the modulus at a stress ratio s is E s(1 - s) / (p(1 - p)).
    """
    if not 0 < elastic < math.inf:
        raise ValueError(f"the elastic load over the yield load is {elastic:g}, not above 0")
    if not 0.5 <= proportional < _NEAR_YIELD:
        raise ValueError(f"the proportional limit is {proportional:g} of yield, outside 0.5 to 1")
    scale = elastic / gere_coefficient(taper, ends)

    def reserve(stress: float) -> float:
        """How far the buckling load, with the moduli at this stress, is above the load itself."""
        return scale * _coefficient(taper, ends, stress, proportional) - stress

    if reserve(proportional) <= 0:
        return elastic
    if reserve(_NEAR_YIELD) >= 0:
        return 1.0
    return float(brentq(reserve, proportional, _NEAR_YIELD, xtol=1e-11))


def _coefficient(taper: float, ends: str, stress: float, proportional: float) -> float:
    """The buckling load over pi^2, when the small end is at `stress` times yield.

    Each station has the tangent modulus of its own stress.
    """
    taper = max(taper, 1.0)  # equal ends, typed in different units, may fall a hair short
    loads = []
    for count in _HINGES:
        x, length = _hinges(taper, count)
        width = 1 + (taper - 1) * x
        local_stress = np.maximum(stress / width, proportional)
        modulus = local_stress * (1 - local_stress) / (proportional * (1 - proportional))
        loads.append(_buckling_load(x, length / (modulus * width**3), ends))
    # These weights cancel the errors in the second and fourth powers of the spacing.
    return (loads[0] - 20 * loads[1] + 64 * loads[2]) / 45 / math.pi**2


def _hinges(taper: float, count: int) -> tuple[Array, Array]:
    """Positions and tributary lengths, crowded toward the small end, which softens first."""
    even = (np.arange(count, dtype=np.float64) + 0.5) / count
    rate = max(math.log(taper), 1e-9)
    x = np.expm1(rate * even**2) / math.expm1(rate)
    return x, 2 * even * rate * np.exp(rate * even**2) / (math.expm1(rate) * count)


def _buckling_load(x: Array, flexibility: Array, ends: str) -> float:
    """The lowest buckling load of rigid bars joined by elastic hinges at `x`."""
    # The moment at one hinge from a unit load and a unit kink at another.
    influence = np.minimum.outer(x, x)
    if ends == "pinned-pinned":
        influence -= np.outer(x, x)
    root = np.sqrt(flexibility)
    matrix = influence * np.outer(root, root)
    if ends in ("fixed-pinned", "fixed-fixed"):
        # The kinks must leave the small end of the cantilever in place, and level if it is fixed.
        held = [root * x, root] if ends == "fixed-fixed" else [root * x]
        basis = np.linalg.qr(np.column_stack(held))[0]
        matrix -= basis @ (basis.T @ matrix)
        matrix -= (matrix @ basis) @ basis.T
    last = len(x) - 1
    return 1 / float(eigh(matrix, eigvals_only=True, subset_by_index=(last, last))[0])
