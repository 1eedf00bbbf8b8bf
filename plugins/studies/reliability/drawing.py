"""What every picture of β shows, in the reader's units."""

from typing import NamedTuple

import numpy as np

from clausewise.plugin_api import Display
from clausewise.plugins.shared.scales import Scale
from clausewise.report.wording import tagged

from .distributions import Floats
from .result import Reliability


class Drawing(NamedTuple):
    """`betas` has a row for each of the `labels`, with NaN where there is none."""

    scale: Scale
    x: Floats
    labels: list[str]
    betas: Floats
    target: float | None


def drawing_of(found: Reliability, system: str | None) -> Drawing | None:
    """None where nothing is varied."""
    if found.abscissa is None:
        return None
    name, title, unit, values = found.abscissa
    display = Display(system, found.assessor.probe.typed_units)
    shown = display.unit(unit, None if found.question.x else unit)
    curves = found.all_curves
    betas = np.array([[point.beta for point in curve.points] for curve in curves], dtype=float)
    labels = [tagged(curve.plan) for curve in curves]
    x = values * unit.scale / shown.scale
    return Drawing(Scale(name, title, shown), x, labels, betas, found.question.target)
