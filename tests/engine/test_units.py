import math

import pint
import pytest

from clausewise import InputError
from clausewise.units import table
from clausewise.units.display import Display, format_number, format_utilization
from clausewise.units.quantity import read_quantity
from clausewise.units.table import read_unit

PINT = pint.UnitRegistry()
PINT_NAMES = {
    "psf": "lbf/ft^2",
    "ksf": "kip/ft^2",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "pcf": "lbf/ft^3",
    "tf": "force_metric_ton",
    "%": "percent",
}


@pytest.mark.parametrize("name", sorted({unit.text for unit in table._UNITS.values()}))
def test_table_agrees_with_pint(name):
    unit = read_unit(name)
    if unit.dimension.is_temperature:
        unit, name = read_unit(f"delta_{name}")._replace(scale=unit.scale), f"delta_{name}"
    in_si = PINT.Quantity(1, PINT_NAMES.get(name, name)).to(unit.dimension.spell())
    assert unit.scale == pytest.approx(in_si.magnitude, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "number", "unit"),
    [
        ("11.5ft", 138, "in"),
        ("90 km/h", 25, "m/s"),
        ("77 kN/m3", 0.077, "N/cm^3"),
        ("2 years", 730.5, "day"),
        ("90 min", 1.5, "h"),
        ("3 dm3", 3000, "cm^3"),
        ("100 °C", 212, "degF"),
        ("-40 deg F", -40, "degC"),
        ("15 ℃", 15, "degC"),
        ("10 delta_degC", 18, "delta_degF"),
        ("6.5e-6 1/°F", 11.7e-6, "1/degC"),
        ("11'-6\"", 138, "in"),
        ("11’-6”", 138, "in"),
        ("11′ 6″", 138, "in"),
        ("11'6''", 138, "in"),
        ("11 ft 6 in", 138, "in"),
        ("11'-6 1/2\"", 138.5, "in"),
        ("-1'-6\"", -18, "in"),
        ("0'-3/4\"", 0.75, "in"),
        ("1 1/2 in", 1.5, "in"),
        ("1-1/2 in", 1.5, "in"),
        ("1½ in", 1.5, "in"),
        ('5/16"', 0.3125, "in"),
        (".313 in", 0.313, "in"),
        ("46,000 psi", 46, "ksi"),
        ("46\u00a0ksi", 46, "ksi"),
        ("1 200 mm", 1.2, "m"),
        ("46 KSI", 46, "ksi"),
        ("29000[ksi]", 29000, "ksi"),
        ("2.1e6 kg/cm2", 2.1e6, "kgf/cm^2"),
        ("120 k-ft", 1440, "kip*in"),
        ("120 ft-kips", 1440, "kip*in"),
        ("12 lb-ft", 144, "lbf*in"),
        ("5 kN·m", 5000, "N*m"),
        ("5 kNm", 5000, "N*m"),
        ("5 kN.m", 5000, "N*m"),
        ("355 N/mm2", 355, "MPa"),
        ("355 N/mm²", 355, "MPa"),
        ("2 in⁴", 2, "in^4"),
        ("14 tf", 14000, "kgf"),
        ("14 tonf", 14000, "kgf"),
        ("−35 kip", -35, "kip"),
        ("７０．８ｃｍ", 70.8, "cm"),
        ("0", 0, "kip"),
        ("30 deg", math.pi / 6, "rad"),
    ],
)
def test_quantities_as_engineers_write_them(text, number, unit):
    wanted = read_unit(unit)
    assert read_quantity(text, wanted).value / wanted.scale == pytest.approx(number, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("46", "ksi", "no unit"),
        ("46 in", "ksi", "a length, but a stress"),
        ("2 in", "", "a plain number"),
        ("2 deg", "", "an angle"),
        ("30", "deg", "no unit"),
        ("14 ton", "kip", "metric, short or long"),
        ("14 t", "kip", "metric, short or long"),
        ("2 t-m", "kip*ft", "metric, short or long"),
        ("nan", "", "not a finite number"),
        ("inf ksi", "ksi", "not a finite number"),
        ("1e999 ksi", "ksi", "too large"),
        ("46 kis", "ksi", "not a known unit"),
        ("5 mN", "kN", "not a known unit"),
        ("1,5 m", "m", "comma"),
        ("0,500 in", "in", "comma"),
        ("1.200,5 mm", "mm", "comma"),
        ("11-6", "ft", "one number"),
        ("10 degC", "delta_degF", "Write a difference in delta_degC"),
        ("10 delta_degC", "degC", "a difference of temperatures, but"),
        ("0", "degC", "has no unit"),
        ("11'-6", "ft", "feet and inches"),
        ("11'-14\"", "ft", "feet and inches"),
        ("10² mm", "mm", "one number"),
        ("1/0 in", "in", "fraction"),
        ("1 3/2 in", "in", "fraction"),
        ("3 kN/m*m", "kN", "ambiguous"),
        ("1" * 300, "", "200 characters"),
    ],
)
def test_refused_with_the_reason(text, unit, cause):
    with pytest.raises(InputError, match=cause):
        read_quantity(text, read_unit(unit))


@pytest.mark.parametrize(
    ("ratio", "text"),
    [
        (0.86557, "0.866"),
        (1.004, "1.004"),
        (1.0004, "1.0004"),
        (0.99996, "0.99996"),
        (1.0, "1.000"),
    ],
)
def test_a_utilization_never_reads_as_one_when_it_is_not(ratio, text):
    assert format_utilization(ratio) == text


def test_numbers_keep_five_figures():
    shown = [format_number(each) for each in (25.27735, 29000.0, 123456.7, 2.1e9, -1.5e-7)]
    assert shown == ["25.277", "29000", "123457", "2.1e9", "-1.5e-7"]


def test_display_follows_the_case_unless_told():
    typed = [read_unit(each) for each in ("mm", "m", "N/mm2", "kN")]
    declared = [read_unit(each) for each in ("ksi", "in^4", "kip*ft", "ft")]
    assert [Display(None, typed).unit(u).text for u in declared] == ["N/mm^2", "mm^4", "kN*m", "mm"]
    assert [Display("mks", typed).unit(u).text for u in declared] == [
        "kgf/cm^2",
        "cm^4",
        "tf*m",
        "cm",
    ]
