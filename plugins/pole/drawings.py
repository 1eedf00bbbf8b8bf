"""Drawings for a pole's report."""

import numpy as np
from matplotlib.figure import Figure

from clausewise.plugins.shared.pictures import embeddable, picture

from .polygon import corners
from .result import UnevenSection
from .units import Units

# In points.
SECTION_WIDTH = 270.0

_STEEL, _LOST, _AXES = "#9aa5b1", "#e08a00", "#003f7f"
# The thickest wall is drawn as about this share of the width, so that losses can be seen.
_DRAWN_WALL = 0.06


def section_svg(section: UnevenSection, units: Units) -> str:
    return embeddable(picture(lambda: _section(section, units), "svg"))


def _section(section: UnevenSection, units: Units) -> Figure:
    figure = Figure(figsize=(4.2, 4.4))
    axes = figure.add_axes((0, 0.05, 1, 0.95), aspect="equal")
    axes.set_axis_off()
    walls, D, true = np.array(section.wall.flats), section.D, section.properties
    enlarged = max(int(_DRAWN_WALL * D / walls.max()), 1)
    layers = (
        (0 * walls, _STEEL),
        (enlarged * walls, _LOST),
        (np.full_like(walls, enlarged * walls.max()), "white"),
    )
    # Each layer is a bore, and is painted over the one before.
    for depths, colour in layers:
        x, y = corners(np.array([D]), depths.tolist())
        axes.fill(x[0], y[0], facecolor=colour, edgecolor="black", linewidth=0.5)
    for index, wall in enumerate(walls):
        bearing = 2 * np.pi * index / len(walls)
        x, y = D * np.sin(bearing), D * np.cos(bearing)
        axes.text(0.385 * x, 0.385 * y, str(index + 1), ha="center", va="center", weight="bold")
        shown = units.number(wall, "length", 3)
        axes.text(0.6 * x, 0.56 * y, shown, ha="center", va="center")
    for name, (x, y) in {"x": (0.15 * D, 0), "y": (0, 0.15 * D)}.items():
        axes.annotate(
            name, (0, 0), (x, y), ha="center", va="center", arrowprops={"arrowstyle": "<-"}
        )
    reach = np.array([-0.33, 0.33]) * D
    for bearing in true.weak_bearing[0] + np.array([0, np.pi / 2]):
        x, y = true.x[0] + reach * np.sin(bearing), true.y[0] + reach * np.cos(bearing)
        axes.plot(x, y, color=_AXES, linestyle="-.", linewidth=0.8)
    axes.plot(true.x, true.y, "o", color=_AXES, markersize=4)
    axes.set(xlim=(-0.75 * D, 0.75 * D), ylim=(-0.72 * D, 0.72 * D))
    scale = f", drawn {enlarged} times as thick" if enlarged > 1 else ""
    key = f"Walls in {units.name('length')}{scale}. Orange: loss beside the thickest.\n"
    figure.text(0.5, 0.01, f"{key}Blue: the centroid and the principal axes.", ha="center", size=8)
    return figure
