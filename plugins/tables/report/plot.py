"""Tests against predictions: a pair of panels for each provision."""

import textwrap
from collections.abc import Sequence
from itertools import product

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from clausewise.plugin_api import Plan, ReportOptions
from clausewise.plugins.shared.pictures import picture
from clausewise.report.text import printable
from clausewise.report.wording import tagged, unit_text

from ..calibration import Calibration

# Each group differs in shape or fill as well as colour, so that it reads in grey.
_COLOURS = ("#003f7f", "#c06c00", "#00785a", "#a8508c", "#000000", "#2a86b8")
_STYLES = list(product((True, False), zip("osD^vP", _COLOURS, strict=True)))


def write_calibrate_svg(found: Calibration, _: ReportOptions) -> bytes:
    return plot(found, found.plans, "svg")


def write_calibrate_png(found: Calibration, _: ReportOptions) -> bytes:
    return plot(found, found.plans, "png")


def plot(found: Calibration, plans: Sequence[Plan], format: str) -> bytes:
    return picture(lambda: _figure(found, plans), format)


def _figure(found: Calibration, plans: Sequence[Plan]) -> Figure:
    figure = Figure(figsize=(8.4, 3.9 * len(plans)), layout="constrained")
    for part, plan in zip(figure.subfigures(len(plans), squeeze=False).flat, plans, strict=True):
        meaning = textwrap.fill(printable(found.meanings[plan.label]), 120)
        part.suptitle(f"{_short(tagged(plan), 90)}\n{meaning}", fontsize=9.5)
        against, ratios = part.subplots(1, 2)
        _draw(against, ratios, found, plan)
    return figure


def _draw(against: Axes, ratios: Axes, found: Calibration, plan: Plan) -> None:
    """The groups' marks on the right are the legend of those on the left."""
    every = list(dict.fromkeys(group.group for group in found.groups))
    groups = [group for group in found.groups if group.provision == plan.label]
    for place, group in enumerate(groups):
        own = [
            t for t in found.tests if (t.provision, t.group) == group[:2] and t.ratio is not None
        ]
        filled, (marker, colour) = _STYLES[every.index(group.group) % len(_STYLES)]
        style = {"ls": "", "marker": marker, "ms": 4.5, "color": colour}
        style["mfc"] = colour if filled else "white"
        against.plot([t.predicted for t in own], [t.measured for t in own], **style)  # type: ignore[arg-type]
        spread = [place + 0.5 * ((n + 0.5) / len(own) - 0.5) for n in range(len(own))]
        ratios.plot(spread, [t.ratio for t in own], **style)  # type: ignore[arg-type]
        ratios.hlines(group.mean, place - 0.38, place + 0.38, color="black", linewidth=1.4)
    top = max(against.get_xlim()[1], against.get_ylim()[1])
    against.axline((0, 0), slope=1, color="#555", linewidth=0.8, ls="--")
    unit = f" ({unit_text(found.unit)})" if found.unit else ""
    against.set(xlim=(0, top), ylim=(0, top), xlabel=f"Predicted: {found.predicted}{unit}")
    against.set_ylabel(f"Test: {_short(found.measured, 30)}{unit}")
    ratios.axhline(1, color="#555", linewidth=0.8, ls="--")
    labels = [_short(group.group, 16) for group in groups]
    step = len(labels) // 30 + 1
    tilt = 90 if sum(map(len, labels)) > 40 else 0
    ratios.set_xticks(range(0, len(labels), step), labels[::step], rotation=tilt)
    ratios.set_xlabel(f"{_short(found.by or 'Tests', 30)} (bars are means)")
    ratios.set_ylabel("Test / predicted")
    against.locator_params(nbins=6)
    against.grid(color="#e8e8e8")
    ratios.grid(axis="y", color="#e8e8e8")


def _short(text: str, width: int) -> str:
    return printable(text if len(text) <= width else text[: width - 3] + "...")
