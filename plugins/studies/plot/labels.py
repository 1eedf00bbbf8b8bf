"""Text on a plot, and the legend below it."""

import textwrap
from collections.abc import Sequence

from matplotlib.artist import Artist
from matplotlib.figure import Figure

_LINE_HEIGHT = 0.2  # inches
_HALF_WIDTH = 46  # characters


def wrapped(text: str, width: int) -> str:
    text = "".join(each if each.isprintable() else " " for each in text)
    return textwrap.fill(text, width, max_lines=3, placeholder="...", break_on_hyphens=False)


def axis_label(text: str, width: int) -> str:
    return wrapped(text.replace("^2", "²").replace("^3", "³").replace("^4", "⁴"), width)


def add_legend(figure: Figure, keys: Sequence[tuple[Artist, str]]) -> None:
    """Below the axes, where it hides nothing. The figure grows to hold it."""
    if not keys:
        return
    labels = [wrapped(label, 2 * _HALF_WIDTH) for _, label in keys]
    columns = 2 if len(keys) > 3 and max(map(len, labels)) <= _HALF_WIDTH else 1
    lines = sum(label.count("\n") + 1 for label in labels) / columns
    figure.set_figheight(figure.get_figheight() + _LINE_HEIGHT * lines)
    handles = [handle for handle, _ in keys]
    figure.legend(
        handles, labels, loc="outside lower center", ncols=columns, frameon=False, handlelength=3.6
    )
