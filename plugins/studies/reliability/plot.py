"""β along its range, or where nothing is varied, each variable's importance."""

from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from clausewise.plugin_api import ReportOptions
from clausewise.plugins.shared.pictures import picture
from clausewise.report.wording import tagged

from ..limits import span
from ..plot.curves import COLOURS, DASHES, Keys
from ..plot.labels import add_legend, axis_label
from .drawing import Drawing, drawing_of
from .result import Reliability


def write_svg(found: Reliability, options: ReportOptions) -> bytes:
    return plot(found, options.units, "svg")


def write_png(found: Reliability, options: ReportOptions) -> bytes:
    return plot(found, options.units, "png")


def plot(found: Reliability, system: str | None, format: str) -> bytes:
    def draw() -> Figure:
        figure = Figure(figsize=(7, 3.6), layout="constrained")
        axes, drawing = figure.subplots(), drawing_of(found, system)
        add_legend(figure, _curves(axes, drawing) if drawing else _importance(axes, found))
        axes.grid(color="#e6e6e6")
        axes.set_axisbelow(True)
        return figure

    return picture(draw, format)


def _curves(axes: Axes, drawing: Drawing) -> Keys:
    keys: Keys = []
    styles = zip(drawing.labels, drawing.betas, cycle(COLOURS), cycle(DASHES), strict=False)
    for label, betas, colour, dashes in styles:
        (line,) = axes.plot(drawing.x, betas, c=colour, ls=dashes, lw=1.6)
        # A point that has no neighbour would draw no line.
        is_blank = np.isnan(np.pad(betas, 1, constant_values=np.nan))
        is_alone = is_blank[:-2] & is_blank[2:]
        axes.plot(drawing.x[is_alone], betas[is_alone], ls="", marker=".", c=colour)
        keys.append((line, label))
    if drawing.target is not None:
        rule = axes.axhline(drawing.target, color="#555555", lw=0.8)
        keys.append((rule, f"Target, {drawing.target:g}"))
    if np.isnan(drawing.betas).any():
        keys.append((Line2D([], [], ls=""), "Where a curve is blank, no β can be given."))
    axes.set_xlim(span(drawing.x))
    axes.set_xlabel(axis_label(drawing.scale.caption, 90))
    axes.set_ylabel("Reliability index, β")
    return keys


def _importance(axes: Axes, found: Reliability) -> Keys:
    names, curves = [each.name for each in found.assessor.truth.variables], found.all_curves
    keys: Keys = []
    height = 0.8 / len(curves)
    for number, (curve, colour) in enumerate(zip(curves, cycle(COLOURS), strict=False)):
        (point,) = curve.points
        shares = [100 * (point.importance or {}).get(name, 0.0) for name in names]
        places = np.arange(len(names)) - 0.4 + (number + 0.5) * height
        bars = axes.barh(places, shares, height, color=colour)
        beta = "no β" if point.beta is None else f"β = {point.beta:.2f}"
        keys.append((bars[0], f"{tagged(curve.plan)}: {beta}"))
    axes.set_yticks(range(len(names)), [axis_label(name, 24) for name in names])
    axes.invert_yaxis()
    axes.set_xlabel("Importance (%)")
    return keys
