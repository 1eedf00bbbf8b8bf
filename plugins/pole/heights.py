"""The heights that a pole file names. Each becomes a node of the analysis."""

from collections.abc import Sequence

from .fields import Fields
from .model import Segment
from .units import Units

MAX_HEIGHTS = 600
# Heights closer than this share of the pole are one height, written in different units.
SAME_HEIGHT = 1e-6


class Heights:
    def __init__(self, segments: Sequence[Segment], units: Units) -> None:
        self.tip, self.units = segments[0].top, units
        self._known = [height for each in segments for height in (each.top, each.bottom)]

    def read(self, row: Fields, key: str, overhang: float = 0.0) -> float:
        """A height on the pole, or at most `overhang` above its tip."""
        height = row.quantity(key, "in")
        nearest = min(self._known, key=lambda known: abs(known - height))
        if abs(nearest - height) <= SAME_HEIGHT * self.tip:
            return nearest
        if height > self.tip + overhang:
            far = f"more than {self.units.text(overhang, 'height')} " if overhang else ""
            raise row.error(
                key,
                f"{row.node[key]} is {far}above the tip, at "
                f"{self.units.text(self.tip, 'height', 7)}: the segments' lengths less their laps.",
            )
        if height < 0:
            raise row.error(key, "is below the ground, from which heights are measured.")
        if len(self._known) >= MAX_HEIGHTS:
            raise row.error(key, f"is past the limit of {MAX_HEIGHTS} load and joint heights.")
        if height < self.tip:
            self._known.append(height)
        return height
