"""Then against now: each member's utilization under one code against that under another."""

from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.figure import Figure

from clausewise.plugins.shared.pictures import embeddable, picture
from clausewise.report.text import printable

# A ratio past this is drawn on the edge.
EDGE = 2.0
MOST_POINTS, _MOST_LABELS = 3000, 12
_STYLES = {
    "Same verdict": {"marker": "o", "color": "#003f7f", "facecolors": "none", "s": 20},
    "Verdict changes": {"marker": "D", "color": "#b0201c", "s": 24},
}


class MemberPoint(NamedTuple):
    member: str
    then: float
    now: float
    changes: bool


def chart(points: Sequence[MemberPoint], then: str, now: str) -> str:
    return embeddable(picture(lambda: _figure(points[:MOST_POINTS], then, now), "svg"))


def _figure(points: Sequence[MemberPoint], then: str, now: str) -> Figure:
    figure = Figure(figsize=(5.2, 4.6), layout="constrained")
    axes = figure.subplots()
    top = min(max(1.1, *(max(each.then, each.now) for each in points)), EDGE)
    placed = [each._replace(then=min(each.then, top), now=min(each.now, top)) for each in points]
    for (label, style), changes in zip(_STYLES.items(), (False, True), strict=True):
        if own := [each for each in placed if each.changes == changes]:
            xs, ys = [each.then for each in own], [each.now for each in own]
            axes.scatter(xs, ys, label=label, linewidths=0.9, zorder=3, **style)  # type: ignore[arg-type]
    # Members at one spot share a label.
    spots: dict[tuple[int, int], list[MemberPoint]] = {}
    for each in (each for each in placed if each.changes):
        spots.setdefault((round(each.then / top * 6), round(each.now / top * 25)), []).append(each)
    for first, *rest in list(spots.values())[:_MOST_LABELS]:
        name = printable(first.member[:16]) + (f" +{len(rest)}" if rest else "")
        axes.annotate(
            name, first[1:3], (-6, 0), textcoords="offset points", ha="right", va="center", size=8
        )
    axes.axline((0, 0), slope=1, color="#777", linewidth=0.7, ls="--")
    axes.axhline(1, color="black", linewidth=0.8)
    axes.axvline(1, color="black", linewidth=0.8)
    axes.set(xlim=(0, 1.05 * top), ylim=(0, 1.05 * top), aspect="equal")
    axes.set_xlabel(f"Utilization under {printable(then[:40])}")
    axes.set_ylabel(f"Utilization under {printable(now[:40])}")
    axes.grid(color="#e8e8e8")
    axes.legend(loc="lower right", framealpha=1)
    return figure
