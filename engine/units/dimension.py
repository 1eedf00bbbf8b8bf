"""Dimensions as powers of force, length, time and a difference of temperatures.

A temperature on each scale is a dimension of its own. The scales have different zeros, so no
factor leads from one to the other, and whatever converts by a factor must refuse to mix them.
"""

import operator
from fractions import Fraction
from typing import NamedTuple

Power = int | Fraction


class Dimension(NamedTuple):
    force: Power = 0
    length: Power = 0
    time: Power = 0
    degrees: Power = 0  # a difference of two temperatures
    celsius: Power = 0
    fahrenheit: Power = 0

    @property
    def is_temperature(self) -> bool:
        return bool(self.celsius or self.fahrenheit)

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*map(operator.add, self, other))

    def over(self, other: "Dimension") -> "Dimension":
        return Dimension(*map(operator.sub, self, other))

    def power(self, exponent: Power) -> "Dimension":
        return Dimension(*(each * exponent for each in self))

    def spell(
        self, force: str = "N", length: str = "m", time: str = "s", degrees: str = "delta_degC"
    ) -> str:
        """This dimension as a unit made of base units."""
        bases = (force, length, time, degrees, "degC", "degF")
        powers = list(zip(bases, self, strict=True))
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
UNIT_WEIGHT = Dimension(1, -3)
SPEED = Dimension(0, 1, -1)
DEGREES = Dimension(degrees=1)
CELSIUS = Dimension(celsius=1)
FAHRENHEIT = Dimension(fahrenheit=1)

_NAMES = {
    PLAIN: "a plain number",
    FORCE: "a force",
    LENGTH: "a length",
    TIME: "a time",
    STRESS: "a stress",
    MOMENT: "a moment",
    LINE_LOAD: "a force per length",
    Dimension(0, 2): "an area",
    SPEED: "a speed",
    DEGREES: "a difference of temperatures",
    CELSIUS: "a temperature in degC",
    FAHRENHEIT: "a temperature in degF",
}
