"""Drawings for a pole's report."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from clausewise.plugins.shared.pictures import embeddable, picture

from .model import Carried, Pole, Segment
from .polygon import corners
from .result import UnevenSection
from .units import Units

# In points.
SECTION_WIDTH, ELEVATION_WIDTH = 270.0, 460.0

_STEEL, _LOST, _AXES, _PANEL = "#9aa5b1", "#e08a00", "#003f7f", "#cfe8dcc0"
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
    for name, tip in {"x": (0.15 * D, 0.0), "y": (0.0, 0.15 * D)}.items():
        axes.annotate(name, (0, 0), tip, ha="center", va="center", arrowprops={"arrowstyle": "<-"})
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


def elevation_svg(pole: Pole, units: Units) -> str:
    return embeddable(picture(lambda: _elevation(pole, units), "svg"))


def _elevation(pole: Pole, units: Units) -> Figure:
    """Two views side by side, to scale. Each thing has its number in the report's table."""
    scale = units.scale("height")
    top = max(pole.height, *(each.height + each.size[1] / 2 for each in pole.carried))
    figure = Figure(figsize=(7.5, 4.8))
    views = figure.subplots(1, 2, sharey=True)
    figure.subplots_adjust(left=0.08, right=0.99, bottom=0.1, top=0.98, wspace=0.05)
    for axes, axis in zip(views, "yx", strict=True):
        _shaft(axes, pole, scale)
        for number, thing in enumerate(pole.carried, 1):
            _thing(axes, thing, axis, scale, number)
        axes.axhline(0, color="black", linewidth=1.5)
        axes.update_datalim([(-0.2 * top * scale, 0), (0.2 * top * scale, top * scale)])
        axes.margins(0.08)
        axes.set_xlabel(f"{axis} ({units.name('height')})")
        axes.spines[["top", "right"]].set_visible(False)
    views[0].set_ylabel(f"Height ({units.name('height')})")
    _to_one_scale(figure, list(views))
    return figure


def _to_one_scale(figure: Figure, views: list[Axes]) -> None:
    """Widen the ranges until a length is as long across as it is up."""
    box = views[0].get_position()
    shape = box.width * figure.get_figwidth() / (box.height * figure.get_figheight())
    tall = max(views[0].get_ylim()[1], *(np.ptp(axes.get_xlim()) / shape for axes in views))
    for axes in views:
        middle = np.mean(axes.get_xlim())
        axes.set(xlim=(middle - shape * tall / 2, middle + shape * tall / 2), ylim=(0, tall))


def _shaft(axes: Axes, pole: Pole, scale: float) -> None:
    def fill(segment: Segment, low: float, high: float, colour: str) -> None:
        heights = np.array([low, low, high, high])
        across = np.array([segment.width(each) for each in heights]) * [-0.5, 0.5, 0.5, -0.5]
        axes.fill(across * scale, heights * scale, facecolor=colour, edgecolor="black", lw=0.5)

    for segment in reversed(pole.segments):
        fill(segment, segment.bottom, segment.top, _STEEL)
        for loss in pole.losses:
            low, high = max(loss.bottom, segment.bottom), min(loss.top, segment.top)
            if low < high:
                fill(segment, low, high, _LOST)


def _thing(axes: Axes, thing: Carried, axis: str, scale: float, number: int) -> None:
    offset, height = getattr(thing, axis) * scale, thing.height * scale
    if thing.kind == "arm":
        axes.plot([0, offset], [height, height], color="black", linewidth=2, solid_capstyle="butt")
        offset /= 2
    elif thing.kind == "sign":
        width, depth = (each * scale for each in thing.size)
        width = 0.0 if thing.faces == axis else width
        corner = offset - width / 2, height - depth / 2
        axes.add_patch(Rectangle(corner, width, depth, facecolor=_PANEL, edgecolor=_AXES, zorder=3))
    else:
        axes.plot(offset, height, "o" if thing.kind == "wire" else "s", color=_AXES, ms=4, zorder=4)
    # An arm's number goes under it, as a wire or a sign often hangs at the same height.
    shift = (0, -11) if thing.kind == "arm" else (7 if offset >= 0 else -7, 3)
    is_end_on = thing.kind in ("arm", "wire") and offset == 0 and any(thing.centre)
    if not is_end_on:
        axes.annotate(
            str(number), (offset, height), shift, textcoords="offset points", ha="center", zorder=5
        )
