"""Dimensions as powers of force, length and time."""

import operator
from fractions import Fraction
from typing import NamedTuple

Power = int | Fraction


class Dimension(NamedTuple):
    force: Power = 0
    length: Power = 0
    time: Power = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*map(operator.add, self, other))

    def over(self, other: "Dimension") -> "Dimension":
        return Dimension(*map(operator.sub, self, other))

    def power(self, exponent: Power) -> "Dimension":
        return Dimension(*(each * exponent for each in self))

    def spell(self, force: str = "N", length: str = "m", time: str = "s") -> str:
        """This dimension as a unit made of the three base units."""
        powers = list(zip((force, length, time), self, strict=True))
        above = "*".join(_raised(name, power) for name, power in powers if power > 0)
        below = "".join("/" + _raised(name, -power) for name, power in powers if power < 0)
        return (above or "1") + below if below else above

    def describe(self) -> str:
        return _NAMES.get(self) or f"a quantity in {self.spell('force', 'length', 'time')}"


def _raised(name: str, power: Power) -> str:
    if power == 1:
        return name
    return f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"


PLAIN = Dimension()
FORCE = Dimension(1)
LENGTH = Dimension(0, 1)
TIME = Dimension(0, 0, 1)
STRESS = Dimension(1, -2)
MOMENT = Dimension(1, 1)
LINE_LOAD = Dimension(1, -1)

_NAMES = {
    PLAIN: "a plain number",
    FORCE: "a force",
    LENGTH: "a length",
    TIME: "a time",
    STRESS: "a stress",
    MOMENT: "a moment",
    LINE_LOAD: "a force per length",
    Dimension(0, 2): "an area",
    Dimension(0, 1, -1): "a speed",
}
