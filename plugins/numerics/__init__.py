"""Functions for provisions that need a numerical solution."""

from clausewise import hookimpl
from clausewise.plugin_api import Function

ENDS = ("pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed")


# The solvers import scipy, which only a provision that calls them should pay for.
def _gere_coefficient(taper: float, ends: str) -> float:
    from .tapered import gere_coefficient

    return gere_coefficient(taper, ends)


def _tangent_load_ratio(taper: float, ends: str, elastic: float, proportional: float) -> float:
    from .tapered import tangent_load_ratio

    return tangent_load_ratio(taper, ends, elastic, proportional)


@hookimpl
def clausewise_functions() -> list[Function]:
    return [
        Function(
            "gere_coefficient",
            arguments=("", ENDS),
            result="",
            method=(
                "lowest eigenvalue of (EIy'')'' + Py'' = 0 with I cubic along the length, "
                "on 24, 48 and 96 elastic hinges with Richardson extrapolation"
            ),
            evaluate=_gere_coefficient,
        ),
        Function(
            "tangent_load_ratio",
            arguments=("", ENDS, "", ""),
            result="",
            method=(
                "Brent's method for the load that equals the lowest eigenvalue of "
                "(EIy'')'' + Py'' = 0 when each station has its own tangent modulus"
            ),
            evaluate=_tangent_load_ratio,
        ),
    ]
