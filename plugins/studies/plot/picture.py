"""A sweep as an SVG, PNG or PDF file."""

import io
import warnings
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from clausewise.plugin_api import RatioMap, ReportOptions, Sweep

from ..scales import CurveScales, MapScales
from .curves import draw_curves
from .labels import fonts, wrapped
from .ratio_map import draw_map

# Users' names are text, never TeX, and stay searchable. The same sweep gives the same bytes.
_STYLE: dict[Any, Any] = {
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "clausewise",
    "font.size": 9.5,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 7),
}
_UNDATED = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}


def write_svg(found: Sweep | RatioMap, options: ReportOptions) -> bytes:
    return _picture(found, options, "svg")


def write_png(found: Sweep | RatioMap, options: ReportOptions) -> bytes:
    return _picture(found, options, "png")


def write_pdf(found: Sweep | RatioMap, options: ReportOptions) -> bytes:
    return _picture(found, options, "pdf")


def _picture(found: Sweep | RatioMap, options: ReportOptions, format: str) -> bytes:
    buffer = io.BytesIO()
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE | {"font.family": fonts()})
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure = Figure(figsize=(8, 5.2), layout="constrained")
        if title := found.case.title_block.get("title"):
            figure.suptitle(wrapped(title, 80), fontsize=11.5)
        if isinstance(found, Sweep):
            draw_curves(figure, found, CurveScales(found, options.units))
        else:
            draw_map(figure, found, MapScales(found, options.units))
        figure.savefig(buffer, format=format, dpi=150, metadata=_UNDATED[format])
    return buffer.getvalue()
