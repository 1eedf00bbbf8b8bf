"""Reading a quantity as engineers write it."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from clausewise.errors import InputError, quoted
from clausewise.units.dimension import CELSIUS, DEGREES, FAHRENHEIT, PLAIN, Dimension
from clausewise.units.table import MAX_LENGTH, NO_UNIT, Unit, plain_text, read_unit, si_unit

# In SI. Far above any real value, and low enough that products of inputs cannot overflow.
MAX_MAGNITUDE = 1e30

_DECIMAL = r"(?:[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+(?![\d/]))|\d+)(?:\.\d*)?|\.\d+"
_NUMBER = rf"(?:\d+(?: ?- ?| ))?\d+/\d+(?![\d.])|(?:{_DECIMAL})(?:[eE][-+]?\d+)?"
_QUANTITY = re.compile(rf"([-+]?) ?({_NUMBER}) ?(?:\[(.*)\]|(.*))", re.ASCII)
_FEET_INCHES = re.compile(
    rf"([-+]?) ?(\d+) ?(?:'|ft\.?|feet) ?-? ?({_NUMBER}) ?(\"|in\.?|inch|inches)?",
    re.ASCII | re.IGNORECASE,
)
_PINT_TEMPERATURES = {
    "degree_Celsius": "degC",
    "degree_Fahrenheit": "degF",
    "delta_degree_Celsius": "delta_degC",
    "delta_degree_Fahrenheit": "delta_degF",
}


class Quantity(NamedTuple):
    """`value` is in SI; `unit` is the one that it was written in."""

    value: float
    unit: Unit


@lru_cache(maxsize=4096)
def _read(text: str) -> Quantity:
    if len(text) > MAX_LENGTH:
        raise InputError(f"a value may have {MAX_LENGTH} characters at most.")
    clean = plain_text(text)
    if found := _FEET_INCHES.fullmatch(clean):
        sign, feet, inches, mark = found.groups()
        if not mark or _number(inches) >= 12:
            raise InputError(f"cannot read {quoted(text)}. Write feet and inches as 11'-6\".")
        size, unit = float(feet) + _number(inches) / 12, read_unit("ft")
    elif found := _QUANTITY.fullmatch(clean):
        sign, number, bracketed, rest = found.groups()
        _refuse_more_digits(text, rest or "")
        size, unit = _number(number), read_unit(bracketed or rest or "")
    else:
        raise InputError(f"{quoted(text)} is not a finite number.")
    value = size * unit.scale
    if not value <= MAX_MAGNITUDE:
        raise InputError(f"{quoted(text)} is too large.")
    return Quantity(-value if sign == "-" and value else value, unit)


def _refuse_more_digits(text: str, rest: str) -> None:
    if re.match(r",\d", rest):
        raise InputError(
            f"the comma in {quoted(text)} does not mark thousands. Write decimals with a point."
        )
    if re.match(r"[-+./^*:]* ?\d", rest) and not re.match(r"1 ?/\D", rest):
        raise InputError(
            f"cannot read {quoted(text)} as one number. Write it as 11.5 ft, 11'-6\" or 1 1/2 in."
        )


def _number(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", "").replace(" ", ""))
    *whole, top, bottom = map(float, re.findall(r"\d+", text))
    if bottom == 0 or (whole and top >= bottom):
        raise InputError(f"{quoted(text)} is not a proper fraction.")
    return sum(whole) + top / bottom


def read_quantity(text: str, expected: Unit = NO_UNIT, bare: Unit | None = None) -> Quantity:
    """Read `text` as a quantity of the same kind as `expected`.

    A bare number other than 0 is refused, unless `bare` says what unit it is in.
    """
    quantity = _read(text)
    if not quantity.unit.text:
        if bare is not None:
            quantity = on_scale_of(expected, Quantity(quantity.value * bare.scale, bare))
            require_dimension(quantity.unit, expected, f"the unit {quoted(bare.text)}")
            return quantity
        if expected.text and (quantity.value != 0 or expected.dimension.is_temperature):
            raise InputError(
                f"{quoted(text)} has no unit, and none is assumed. "
                f"Write it with one, as in '{text.strip()} {expected.text}'."
            )
        return quantity
    quantity = on_scale_of(expected, quantity)
    require_dimension(quantity.unit, expected, quoted(text))
    return quantity


def on_scale_of(expected: Unit, quantity: Quantity) -> Quantity:
    """A temperature on the scale of `expected`. Any other quantity is left as it is."""
    value, unit = quantity
    if not are_other_scales(unit, expected):
        return quantity
    return Quantity(to_other_scale(value / unit.scale, unit) * expected.scale, expected)


def are_other_scales(first: Unit, second: Unit) -> bool:
    return {first.dimension, second.dimension} == {CELSIUS, FAHRENHEIT}


def to_other_scale(degrees: Any, unit: Unit) -> Any:
    """Celsius to Fahrenheit or back, for a number or an array."""
    other = degrees * 9 / 5 + 32 if unit.dimension == CELSIUS else (degrees - 32) * 5 / 9
    # Nothing counts as close to zero, so rounding must not move a temperature off it.
    return other * (abs(other) > 1e-9) + 0.0


def require_dimension(unit: Unit, expected: Unit, subject: str) -> None:
    """Refuse a unit of another kind than `expected`. An angle is no plain number, nor a share."""
    if unit.dimension == expected.dimension != PLAIN:
        return
    if _kind(unit) != _kind(expected):
        wanted = _kind(expected) + (f" (such as {expected.text})" if expected.text else "")
        hint = ""
        if unit.dimension.is_temperature and expected.dimension == DEGREES:
            hint = f" Write a difference in delta_{unit.text}."
        raise InputError(f"{subject} is {_kind(unit)}, but {wanted} is needed.{hint}")


def _kind(unit: Unit) -> str:
    if unit.dimension == PLAIN and unit.text in ("deg", "rad"):
        return "an angle"
    return "a percentage" if unit.text == "%" else unit.dimension.describe()


def from_pint(quantity: Any) -> tuple[Any, Unit]:
    """A pint quantity's magnitude and unit: its own if the table agrees with pint, else SI."""
    if name := _PINT_TEMPERATURES.get(str(quantity.units)):
        return quantity.magnitude, read_unit(name)
    powers = dict(quantity.dimensionality)
    mass, length, time = (powers.pop(f"[{name}]", 0) for name in ("mass", "length", "time"))
    if powers or any(power != int(power) for power in (mass, length, time)):
        raise InputError(f"the unit {quoted(str(quantity.units))} is not supported.")
    si = si_unit(Dimension(int(mass), int(length - mass), int(time + 2 * mass)))
    scale = float((1 * quantity.units).to(si.text or "dimensionless").magnitude)
    try:
        own = read_unit(format(quantity.units, "~C"))
    except InputError:
        own = si
    if own.dimension == si.dimension and abs(own.scale / scale - 1) < 1e-12:
        return quantity.magnitude, own
    return quantity.magnitude * scale, si


def is_pint(value: object) -> bool:
    return hasattr(value, "dimensionality") and hasattr(value, "magnitude")
