"""A picture of the pole: outline, deflection, moment and utilization along its height."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.markers import CARETLEFT
from matplotlib.transforms import Bbox

from clausewise.plugin_api import ReportOptions, format_utilization, severity, worst
from clausewise.plugins.shared.pictures import embeddable, picture
from clausewise.report.wording import VERDICTS, tagged

from .result import BUCKLING, AlongHeight, LoadCaseResult, PoleResult
from .units import Units

# Dark and light in turn, so that they differ in grey too.
_COLOURS = ("#003f7f", "#e08a00", "#00785a", "#c77cb0", "#000000", "#56b4e9")
_DASHES = ("-", "--", ":", "-.")
_MARKERS = "osD^vP"
_OTHERS = "#c8c8c8"

# In points.
PAGE_WIDTH = 500.0


def write_png(result: PoleResult, options: ReportOptions) -> bytes:
    return _picture(result, Units(options.units or result.pole.units), "png")


def write_svg(result: PoleResult, options: ReportOptions) -> bytes:
    return _picture(result, Units(options.units or result.pole.units), "svg")


def svg_for_page(result: PoleResult, units: Units) -> str:
    """The `svg` element alone, to stand in a report."""
    return embeddable(_picture(result, units, "svg", on_page=True))


def _picture(result: PoleResult, units: Units, format: str, on_page: bool = False) -> bytes:
    return picture(lambda: _figure(result, units, on_page), format)


def _figure(result: PoleResult, units: Units, on_page: bool) -> Figure:
    figure = Figure(figsize=(8.4, 6.4) if on_page else (10, 7), layout="constrained")
    outline, deflection, moment, utilization = figure.subplots(
        1, 4, sharey=True, width_ratios=(2, 3, 3, 4)
    )
    if not on_page:
        figure.suptitle(_short(result.pole.title, 100), fontsize=12)
    _outline(outline, result, units)
    named = _named(result)
    for case in result.load_cases:
        if case.response:
            colour, layer = (named[case.name], 3) if case.name in named else (_OTHERS, 2)
            profile, height = case.response.profile, units.scale("height")
            for axes, values in (
                (deflection, profile.deflection * units.scale("length")),
                (moment, profile.M * units.scale("moment")),
            ):
                axes.plot(*_by_segment(profile, values, height), color=colour, zorder=layer)
            _utilization(utilization, case, profile, height, colour, layer)
    utilization.axvline(1, color="black", linewidth=0.8)
    deflection.set_xlabel(f"Resultant deflection ({units.name('length')})")
    moment.set_xlabel(f"Resultant moment ({units.name('moment')})")
    utilization.set_xlabel("Utilization of the section")
    for axes in (deflection, moment, utilization):
        axes.set_xlim(0, max(axes.get_xlim()[1], 1.05 if axes is utilization else 1e-3))
        axes.grid(color="#e8e8e8")
        axes.locator_params(axis="x", nbins=5)
    keys = _keys(result, named)
    figure.legend(
        keys, [str(key.get_label()) for key in keys], loc="outside lower center", frameon=False
    )
    _fix_layout(figure)
    return figure


def _fix_layout(figure: Figure) -> None:
    """The layout's last digits differ from run to run, and an SVG's ids are made from them."""
    figure.draw_without_rendering()
    figure.set_layout_engine("none")
    for axes in figure.axes:
        axes.set_position(Bbox(axes.get_position().get_points().round(4)))


def _named(result: PoleResult) -> dict[str, str]:
    """Colours for the load cases that govern, and then for the next worst."""
    governing = [result.worst(number) for number in range(len(result.plans))]
    ranked = sorted(result.load_cases, key=lambda case: severity(worst(case.checks)))
    names = dict.fromkeys(case.name for case in (*governing, *reversed(ranked)))
    return dict(zip(names, _COLOURS, strict=False))


def _outline(axes: Axes, result: PoleResult, units: Units) -> None:
    length, height = units.scale("length"), units.scale("height")
    for each in result.pole.segments[::-1]:
        across = np.array([-each.D_base, each.D_base, each.D_top, -each.D_top]) / 2 * length
        up = np.array([each.bottom, each.bottom, each.top, each.top]) * height
        axes.fill(across, up, facecolor="#9aa5b180", edgecolor="black", linewidth=0.8)
        wall = f"t = {units.text(each.t, 'length', 4)}"
        axes.text(0, up.mean(), wall, rotation=90, ha="center", va="center", fontsize=8)
    loaded = sorted({point.height for case in result.pole.load_cases for point in case.all_points})
    widths = [
        max(each.width(z) for each in result.pole.segments if each.bottom <= z <= each.top)
        for z in loaded
    ]
    axes.plot(
        np.array(widths) / 2 * length, np.array(loaded) * height, "k", marker=CARETLEFT, ls=""
    )
    axes.set_ylim(0, 1.03 * result.pole.height * height)
    axes.margins(x=0.2)
    axes.set_xlabel(f"Outline ({units.name('length')}), load points")
    axes.set_ylabel(f"Height above the ground ({units.name('height')})")


def _by_segment(
    profile: AlongHeight, values: np.typing.ArrayLike, scale: float
) -> tuple[np.typing.ArrayLike, np.typing.ArrayLike]:
    """A line that breaks between segments, as they overlap."""
    joints = np.flatnonzero(np.diff(profile.segment)) + 1
    return np.insert(values, joints, np.nan), np.insert(profile.height * scale, joints, np.nan)


def _utilization(
    axes: Axes, case: LoadCaseResult, profile: AlongHeight, scale: float, colour: str, layer: int
) -> None:
    for number, check in enumerate(case.checks):
        line = _by_segment(profile, check.utilizations, scale)
        axes.plot(*line, color=colour, ls=_DASHES[number % len(_DASHES)], zorder=layer)
        if colour != _OTHERS and check.height is not None and check.utilization is not None:
            peak = np.nanmax(check.utilizations), check.height * scale
            marker = _MARKERS[number % len(_MARKERS)]
            axes.plot(*peak, marker=marker, color=colour, mfc="white", zorder=4, clip_on=False)


def _keys(result: PoleResult, named: dict[str, str]) -> list[Line2D]:
    keys = [
        Line2D([], [], color=named[case.name], label=_short(case.name, 60))
        if case.response
        else Line2D([], [], ls="", label=f"{_short(case.name, 60)}: the pole buckles")
        for case in result.load_cases
        if case.name in named
    ]
    if others := len(result.load_cases) - len(named):
        keys.append(Line2D([], [], color=_OTHERS, label=f"{others} more"))
    for number, plan in enumerate(result.plans):
        case = result.worst(number)
        check = case.checks[number]
        verdict = VERDICTS[check.status]
        if check.utilization is not None:
            verdict += f" at {format_utilization(check.utilization)}"
        cause = ", by buckling" if check.governing == BUCKLING else ""
        label = f"{_short(tagged(plan), 90)}: {verdict}{cause} ({_short(case.name, 40)})"
        dashes, marker = _DASHES[number % len(_DASHES)], _MARKERS[number % len(_MARKERS)]
        keys.append(Line2D([], [], color="#555", ls=dashes, marker=marker, mfc="w", label=label))
    return keys


def _short(text: str, width: int) -> str:
    text = "".join(each if each.isprintable() else " " for each in text)
    return text if len(text) <= width else text[: width - 3] + "..."
