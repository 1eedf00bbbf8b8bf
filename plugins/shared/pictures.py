"""Drawing a matplotlib figure into a file's bytes."""

import io
import warnings
from collections.abc import Callable
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager

_FOR_CJK = ("Noto Sans CJK JP", "Yu Gothic", "Hiragino Sans", "Microsoft YaHei", "IPAGothic")
# Users' names are text, never TeX, and stay searchable. With no salt, an SVG's ids are random.
_STYLE: dict[Any, Any] = {
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "clausewise",
    "font.size": 9,
}
_UNSTAMPED: dict[str, dict[str, None]] = {
    "svg": dict.fromkeys(("Creator", "Date", "Format", "Type")),
    "pdf": {"CreationDate": None},
    "png": {},
}


def picture(draw: Callable[[], Figure], format: str, style: dict[Any, Any] | None = None) -> bytes:
    """The same figure gives the same bytes, whatever the user's own matplotlib settings."""
    installed = {font.name for font in fontManager.ttflist}
    fonts = ["DejaVu Sans", *[name for name in _FOR_CJK if name in installed][:1], "sans-serif"]
    settings: dict[Any, Any] = {**_STYLE, "font.family": fonts, **(style or {})}
    buffer = io.BytesIO()
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(settings)
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        draw().savefig(buffer, format=format, dpi=150, metadata=_UNSTAMPED[format])
    return buffer.getvalue()


def embeddable(svg: bytes) -> str:
    """For a report. The PDF's own font is named first, so that it needs none from the computer."""
    text = svg.decode()
    return text[text.index("<svg") :].replace("'DejaVu Sans'", "'Libertinus Serif', 'DejaVu Sans'")
