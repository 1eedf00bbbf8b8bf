"""A pole whose wall goes on thinning at one height."""

from dataclasses import replace

from clausewise import InputError

from ..heights import SAME_HEIGHT
from ..model import Loss, Pole
from ..units import Units


class Thinning:
    """The losses that reach the height deepen, by the same amount on every flat.

    Where there is none, one starts there, over a length equal to the pole's width.
    """

    def __init__(self, pole: Pole, height: float) -> None:
        self.pole, self.units, slack = pole, Units(pole.units), SAME_HEIGHT * pole.height
        if not -slack <= height <= pole.height + slack:
            tip = self.units.text(pole.height, "height")
            raise InputError(f"The height must be on the pole, from 0 to {tip}.")

        def reaches(bottom: float, top: float) -> bool:
            return bottom - slack <= height <= top + slack

        segments = [n for n, each in enumerate(pole.segments) if reaches(each.bottom, each.top)]
        self._others = [each for each in pole.losses if not reaches(each.bottom, each.top)]
        here = [each for each in pole.losses if reaches(each.bottom, each.top)]
        if not here:
            half = pole.segments[segments[0]].width(height) / 2
            as_built = (float("inf"),) * max(pole.sides, 1)
            here = [Loss(max(height - half, 0.0), min(height + half, pole.height), as_built)]
        # One for each tube, with a wall for every flat, so that each has something to lose.
        self._losses = [
            replace(loss, segment=n, walls=tuple(min(wall, tube.t) for wall in loss.walls))
            for loss in here
            for n, tube in enumerate(pole.segments)
            if loss.segment in (None, n) and tube.bottom < loss.top and loss.bottom < tube.top
        ]
        at_height = [each for each in self._losses if each.segment in segments]
        self.present, segment = min((min(each.walls), each.segment or 0) for each in at_height)
        self.as_built = pole.segments[segment].t

    @property
    def assumption(self) -> str:
        bottom = self.units.text(min(each.bottom for each in self._losses), "height", 3)
        top = self.units.text(max(each.top for each in self._losses), "height", 3)
        return (
            f"From {bottom} to {top}, the wall loses the same amount all round, on top of what was "
            "measured. The value is that of its thinnest part. The rest of the pole stays as it is."
        )

    def with_wall(self, thinnest: float) -> Pole:
        lost = self.present - thinnest
        losses = [replace(each, walls=tuple(t - lost for t in each.walls)) for each in self._losses]
        if any(min(each.walls) <= 0 for each in losses):
            raise InputError("a thinner wall beside it is gone.")
        return replace(self.pole, losses=(*self._others, *losses))
