"""The ratio against the number that tells most about it, beside how often each ratio occurs."""

from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from clausewise.plugin_api import Display, ReportOptions, format_number
from clausewise.plugins.shared.pictures import picture
from clausewise.plugins.shared.scales import Scale

from ..plot.curves import COLOURS, Keys
from ..plot.labels import add_legend, axis_label
from .members import Effect, drawn_from
from .result import Impact
from .running import Floats

_MAX_DOTS = 250  # of each region
_MARKERS = "os^Dv<>P"
_BINS = 40
_LOG_FROM = 8  # the highest ratio over the lowest


def write_svg(found: Impact, options: ReportOptions) -> bytes:
    return plot(found, options.units, "svg")


def write_png(found: Impact, options: ReportOptions) -> bytes:
    return plot(found, options.units, "png")


def plot(found: Impact, system: str | None, format: str) -> bytes:
    def draw() -> Figure:
        figure = Figure(figsize=(7, 3.2), layout="constrained")
        ratios = found.members.ratio[found.members.having(Effect.RISES, Effect.FALLS)]
        if found.regions.axis:
            first, counts = figure.subplots(1, 2, sharey=True, width_ratios=(3.5, 1))
            add_legend(figure, _dots(first, found, system))
        else:
            first = counts = figure.subplots()
        _histogram(counts, ratios)
        first.set_ylabel(axis_label(f"{found.shown.name}, new over old", 40))
        for axes in figure.axes:
            axes.axhline(1, color="#555555", lw=0.8, zorder=1.5)
            axes.grid(color="#e6e6e6")
            axes.set_axisbelow(True)
        return figure

    return picture(draw, format)


def _histogram(axes: Axes, ratios: Floats) -> None:
    low, high = float(ratios.min(initial=1)) * 0.995, float(ratios.max(initial=1)) * 1.005
    edges = np.linspace(low, high, _BINS + 1)
    if high > _LOG_FROM * low:
        edges = np.geomspace(low, high, _BINS + 1)
        axes.set_yscale("log")
        axes.yaxis.set_major_formatter(lambda value, _: format_number(value))
    counts, _ = np.histogram(ratios, edges)
    axes.barh(edges[:-1], counts, np.diff(edges), align="edge", color="#8896a8")
    axes.xaxis.set_major_locator(MaxNLocator(2, integer=True))
    axes.set_xlabel("Members that change")


def _dots(axes: Axes, found: Impact, system: str | None) -> Keys:
    assert found.regions.axis
    (term, values), sample = found.regions.axis, found.regions.sample
    assert term.unit
    unit = Display(system, found.typed_units).unit(term.unit, term.unit)
    ratios, keys = found.members.ratio[sample], Keys()
    elsewhere, is_thinned = ~np.isnan(ratios), len(sample) < np.isfinite(found.members.ratio).sum()
    groups = []
    styles = zip(found.regions.found, cycle(COLOURS), cycle(_MARKERS), strict=False)
    for number, (region, colour, marker) in enumerate(styles, 1):
        inside = np.isin(sample, region.members) & elsewhere
        groups.append((inside, f"{number}: {region.when}", colour, marker, 3))
        elsewhere &= ~inside
    groups.append((elsewhere, "No change", "#aaaaaa", "o", 2))
    for inside, label, colour, marker, layer in groups:
        if len(dots := drawn_from(np.flatnonzero(inside), _MAX_DOTS)):
            style: dict[str, Any] = {"ls": "", "marker": marker, "mew": 0, "c": colour}
            axes.plot(values[dots] / unit.scale, ratios[dots], ms=2.6, zorder=layer, **style)
            keys.append((Line2D([], [], ms=6, **style), label))
            is_thinned |= len(dots) < inside.sum()
    caption = Scale(term.text, term.title, unit).caption
    axes.set_xlabel(axis_label(caption + ("; a sample of the members" if is_thinned else ""), 80))
    return keys
