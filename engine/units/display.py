"""Showing numbers and quantities in the units that a reader works in."""

import math
from collections import Counter
from collections.abc import Iterable
from functools import cache

from clausewise.errors import InputError, listed
from clausewise.units.dimension import LENGTH, PLAIN, Dimension
from clausewise.units.table import NO_UNIT, SYSTEMS, Unit, read_unit, si_unit

DIGITS = 5

# What engineers measure each thing in, in the order of SYSTEMS. Of the rows that share a
# dimension, the first serves a value of which no more is known.
_CUSTOMARY = {
    "length": ("in", "mm", "cm"),
    "height": ("ft", "m", "m"),
    "force": ("kip", "kN", "tf"),
    "base force": ("kip", "N", "kgf"),  # with the length, it makes the unit of stress
    "moment": ("kip*ft", "kN*m", "tf*m"),
    "stress": ("ksi", "MPa", "kgf/cm^2"),
    "pressure": ("psf", "kPa", "kgf/m^2"),
    "line load": ("lbf/ft", "kN/m", "kgf/m"),
    "section weight": ("lbf/ft", "kgf/m", "kgf/m"),
    "unit weight": ("pcf", "kN/m^3", "tf/m^3"),
    "speed": ("mph", "m/s", "m/s"),
    "temperature difference": ("delta_degF", "delta_degC", "delta_degC"),
}


def customary_unit(measure: str, system: str) -> Unit:
    """The unit in which a system shows a "height", a "pressure" and so on."""
    return read_unit(_CUSTOMARY[measure][SYSTEMS.index(system)])


@cache
def _customary_by_dimension(system: str) -> dict[Dimension, Unit]:
    units = [customary_unit(measure, system) for measure in reversed(_CUSTOMARY)]
    return {unit.dimension: unit for unit in units if unit.dimension != LENGTH}


def format_number(value: float, digits: int = DIGITS) -> str:
    """`digits` significant figures, with no trailing zeros and no exponent in the usual range."""
    if value == 0:
        return "0"
    if 1e-4 <= abs(value) < 1e7:
        decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
        text = f"{value:.{decimals}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}" if exponent else mantissa


def format_utilization(ratio: float) -> str:
    """Three decimals, or as many more as it takes not to read as 1 when it is not."""
    if ratio >= 1e6:
        return format_number(ratio)
    decimals = 3
    while abs(ratio - 1) > 1e-9 and float(f"{ratio:.{decimals}f}") == 1:
        decimals += 1
    return f"{ratio:.{decimals}f}"


def digits_to_tell_apart(first: float, second: float) -> int:
    """The significant figures at which two unequal numbers no longer print alike."""
    digits = DIGITS
    while digits < 12 and format_number(first, digits) == format_number(second, digits):
        digits += 1
    return digits


class Display:
    """Chooses the unit in which each value is shown.

    With a `system` that system's units are used. Without one, the `typed` units of a case decide.
    """

    def __init__(self, system: str | None = None, typed: Iterable[Unit] = ()) -> None:
        if system is not None and system not in SYSTEMS:
            raise InputError(f"The units to show must be {listed(SYSTEMS, 'or')}.")
        own = [unit for unit in typed if unit.dimension != PLAIN]
        self.follows_case = system is None
        self.system = system or _system_of(own)
        self._preferred: dict[Dimension, Unit] = {}
        if self.follows_case:
            for unit in sorted(own, key=lambda each: -each.scale):
                if self.system in unit.systems:
                    self._preferred[unit.dimension] = unit
            length = self._preferred.get(LENGTH)
            if length and length.text not in ("in", "mm", "cm"):
                del self._preferred[LENGTH]  # a span in feet is no unit for a wall thickness

    def unit(self, declared: Unit, typed: Unit | None = None) -> Unit:
        """The unit for a name that is `declared` in one unit, and was perhaps `typed` in one."""
        if typed is not None and typed.text and (self.follows_case or self.system in typed.systems):
            return typed
        dimension = declared.dimension
        if dimension == PLAIN:
            return declared
        if dimension.is_temperature:
            return read_unit(dimension.spell())
        if declared.text == customary_unit("pressure", "us").text:
            # A wind pressure has the dimension of a stress, but is lost in a stress's unit.
            return customary_unit("pressure", self.system)
        fits = self.system in declared.systems and declared != si_unit(dimension)
        only_metric = declared.systems != {"si"} and declared.text != "m"
        if self.system == "si" and only_metric and dimension.length and not dimension.time:
            fits = False  # centimetres are metric, but SI practice is millimetres
        if dimension in self._preferred and not (fits and dimension == LENGTH):
            return self._preferred[dimension]
        return declared if fits else self._customary(dimension)

    def _customary(self, dimension: Dimension) -> Unit:
        if unit := _customary_by_dimension(self.system).get(dimension):
            return unit
        force = customary_unit("base force", self.system)
        length = customary_unit("height" if dimension.time else "length", self.system)
        if not (dimension.force or dimension.time):
            length = self._preferred.get(LENGTH, length)
        degree = customary_unit("temperature difference", self.system)
        try:
            return read_unit(dimension.spell(force.text, length.text, degrees=degree.text))
        except InputError:
            return si_unit(dimension)


def format_quantity(value: float | str | bool, unit: Unit = NO_UNIT, digits: int = DIGITS) -> str:
    """An SI value in `unit`; a choice or a truth as its word."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    return f"{format_number(value / unit.scale, digits)} {unit.text}".rstrip()


def _system_of(units: list[Unit]) -> str:
    """Forces tell SI from MKS, which lengths cannot."""
    votes: Counter[str] = Counter()
    for unit in units:
        for system in unit.systems:
            votes[system] += 10 if unit.dimension.force else 1
    return max(("si", "us", "mks"), key=lambda system: votes[system])
