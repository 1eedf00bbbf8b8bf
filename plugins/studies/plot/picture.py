"""A sweep as an SVG, PNG or PDF file."""

from matplotlib.figure import Figure

from clausewise.plugin_api import RatioMap, ReportOptions, Sweep
from clausewise.plugins.shared.pictures import embeddable, picture
from clausewise.plugins.shared.scales import CurveScales, MapScales
from clausewise.report import blocks

from .curves import draw_curves
from .labels import wrapped
from .ratio_map import draw_map

_PAGE_WIDTH = 480
_STYLE = {
    "font.size": 9.5,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 7),
}


def write_svg(found: Sweep | RatioMap, options: ReportOptions) -> bytes:
    return _picture(found, options, "svg")


def write_png(found: Sweep | RatioMap, options: ReportOptions) -> bytes:
    return _picture(found, options, "png")


def write_pdf(found: Sweep | RatioMap, options: ReportOptions) -> bytes:
    return _picture(found, options, "pdf")


def report_figure(found: Sweep | RatioMap, units: str | None) -> blocks.Figure:
    svg = embeddable(_picture(found, ReportOptions(units), "svg"))
    return blocks.Figure(svg, _PAGE_WIDTH, "The sweep", "a plot of the values that were found")


def _picture(found: Sweep | RatioMap, options: ReportOptions, format: str) -> bytes:
    def draw() -> Figure:
        figure = Figure(figsize=(8, 5.2), layout="constrained")
        if title := found.case.title_block.get("title"):
            figure.suptitle(wrapped(title, 80), fontsize=11.5)
        if isinstance(found, Sweep):
            draw_curves(figure, found, CurveScales(found, options.units))
        else:
            draw_map(figure, found, MapScales(found, options.units))
        return figure

    return picture(draw, format, _STYLE)
