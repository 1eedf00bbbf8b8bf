"""From the words of a sweep to its result."""

from collections.abc import Sequence

from clausewise.errors import InputError
from clausewise.link.plan import Plan
from clausewise.load.case import Case
from clausewise.study.probe import Probe, StudyHost, as_typed
from clausewise.study.route import UTILIZATION
from clausewise.study.sweep.axis import read_axis
from clausewise.study.sweep.curves import Sweep
from clausewise.study.sweep.ratio_map import RatioMap
from clausewise.study.sweep.series import choose_series

MAX_CURVES = 12


def sweep_plans(
    engine: StudyHost,
    plans: Sequence[Plan],
    case: Case,
    vary: Sequence[str],
    show: Sequence[str] = (),
    x: str | None = None,
    levels: Sequence[str] = (),
) -> Sweep | RatioMap:
    """Curves for one range in `vary`, such as "L=10ft:40ft:200", and a map for two."""
    if not plans:
        raise InputError("Name a provision. 'clausewise list' shows them all.")
    if not 1 <= len(vary) <= 2:
        raise InputError("Vary one input for curves, or two for a map.")
    axes = [read_axis(text, plans) for text in vary]
    middle = {key: value for axis in axes for key, value in axis.at(axis.middle).items()}
    if len(middle) < len(axes):
        raise InputError(f"{axes[0].measure.name} is varied twice.")
    probe = Probe(engine, plans, case.overridden(Case(as_typed(middle), {})))
    series = choose_series(probe, show or [UTILIZATION])
    if len(series) > MAX_CURVES:
        raise InputError(f"A sweep may have {MAX_CURVES} curves at most, not {len(series)}.")
    if len(axes) == 1:
        return Sweep(probe, axes[0], series, x, levels)
    if x or levels:
        raise InputError("A map has no other axis and no levels. Those are for one varied input.")
    return RatioMap(probe, axes[0], axes[1], series)
