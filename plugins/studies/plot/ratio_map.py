"""A map over two inputs. Its shades run from dark to light, and its contours carry numbers."""

import numpy as np
from matplotlib import colormaps
from matplotlib.artist import Artist
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from clausewise.plugin_api import RatioMap
from clausewise.plugins.shared.scales import MapScales

from ..limits import span
from .labels import add_legend, axis_label

# Without the darkest shades, on which black numbers could not be read.
_SHADES = ListedColormap(colormaps["YlGnBu_r"](np.linspace(0.3, 0.97, 64)))


def draw_map(figure: Figure, found: RatioMap, scales: MapScales) -> None:
    axes = figure.subplots()
    field = np.ma.masked_invalid(found.field / scales.field.unit.scale)
    keys: list[tuple[Artist, str]] = [
        (Line2D([], [], ls=""), f"({number}) {label}")
        for number, label in enumerate(scales.labels, 1)
    ]
    if field.count():
        # Near a limit a ratio can run away, and would take all the shades for itself.
        usual = span(np.percentile(field.compressed(), [2, 98]))
        levels = np.asarray(MaxNLocator(10, steps=[1, 2, 5, 10]).tick_values(*usual))
        shades = axes.contourf(scales.x, scales.y, field, levels, cmap=_SHADES, extend="both")
        figure.colorbar(shades, label=axis_label(scales.field.caption, 55))
        lines = axes.contour(scales.x, scales.y, field, levels, colors="black", linewidths=0.4)
        axes.clabel(lines, fmt="%g", fontsize=8)
        has_unity = found.is_ratio or found.shown.name == "utilization"
        if has_unity and field.min() < 1 - 1e-9 and field.max() > 1 + 1e-9:
            axes.contour(scales.x, scales.y, field, [1], colors="black", linewidths=1.8)
            label = "A ratio of 1" if found.is_ratio else "A utilization of 1"
            keys.append((Line2D([], [], c="black", lw=1.8), label))
    if (differ := found.verdicts_differ).any():
        axes.contourf(scales.x, scales.y, differ, [0.5, 1.5], colors="none", hatches=["////"])
        keys.append((Patch(fc="none", hatch="////"), "One passes and the other fails"))
    if field.count() < field.size:
        axes.patch.set(hatch="..", edgecolor="#999999")
        blank = Patch(fc="white", ec="#999999", hatch="..")
        keys.append((blank, "No value: out of scope, impossible, or failed by a limit"))
    axes.set(xlim=span(scales.x), ylim=span(scales.y))
    axes.set_xlabel(axis_label(scales.across.caption, 80))
    axes.set_ylabel(axis_label(scales.up.caption, 55))
    add_legend(figure, [*keys, *((Line2D([], [], ls=""), note) for note in found.notes)])
