"""How much of a sweep a plot shows."""

import numpy as np
from numpy.typing import NDArray

from clausewise.plugin_api import Sweep

# A value this many times the usual is a formula running away, and would flatten all the others.
_RUNAWAY = 4.0


def span(values: NDArray[np.float64]) -> tuple[float, float]:
    known = values[np.isfinite(values)]
    low, high = (float(known.min()), float(known.max())) if len(known) else (0.0, 1.0)
    pad = 0.0 if high - low > 1e-9 * abs(high) else abs(high) / 10 or 1.0
    return low - pad, high + pad


def x_span(sweep: Sweep) -> tuple[float, float]:
    tests = [point.x for point in sweep.tests.points] if sweep.tests else []
    return span(np.append(sweep.x_at(sweep.axis.points), tests))


def y_span(sweep: Sweep) -> tuple[float, float, bool]:
    """The least and the greatest value to show, in SI, and whether a curve runs off the top."""
    curves = [curve.outline()[1] for curve in sweep.curves]
    curves = [values[np.isfinite(values)] for values in curves]
    tests = [point.value for point in sweep.tests.points] if sweep.tests else []
    low, high = span(np.concatenate([*curves, rules(sweep), tests]))
    medians = [float(np.median(values)) for values in curves if len(values)]
    # Where there are tests, they are what the plot is about.
    ceiling = 1.2 * max(tests) if tests else _RUNAWAY * max(medians, default=0.0)
    met = [each.value for each in sweep.crossings if each.value is not None]
    ceiling = max([ceiling, *(1.2 * each for each in (*rules(sweep), *met, *medians))])
    is_cut = low >= 0 and ceiling > 0 and high > 1.5 * ceiling
    return low, ceiling if is_cut else high, is_cut


def rules(sweep: Sweep) -> list[float]:
    """The levels to draw a line at."""
    return sorted({*sweep.levels, 1.0} if sweep.shown.name == "utilization" else set(sweep.levels))
