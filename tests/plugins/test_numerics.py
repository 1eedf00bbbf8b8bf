"""The buckling solutions for tapered columns."""

import math

import numpy as np
import pytest

from clausewise.plugins.numerics import ENDS
from clausewise.plugins.numerics.tapered import gere_coefficient, tangent_load_ratio

from reference import poles
from support import ENGINE

COLUMN = {"sides": 12, "D_top": "10 in", "t": "0.25 in", "Fy": "65 ksi", "P": "100 kip"}


def test_a_prismatic_column_has_eulers_coefficients():
    # 4.4934... is the first root of tan(x) = x.
    exact = [1, 0.25, (4.493409457909064 / math.pi) ** 2, 4]
    assert [gere_coefficient(1.0, ends) for ends in ENDS] == pytest.approx(exact, rel=1e-7)


@pytest.mark.parametrize("ends", ENDS)
@pytest.mark.parametrize("taper", [1.001, 2.0, 7.0, 100.0])
def test_geres_coefficient_agrees_with_shooting(taper, ends):
    assert gere_coefficient(taper, ends) == pytest.approx(poles.gere(taper, ends), rel=1e-7)


@pytest.mark.parametrize("ends", ENDS)
@pytest.mark.parametrize("elastic", [0.3, 0.5, 0.51, 1.0, 50.0])
def test_a_prismatic_column_follows_the_parabola(elastic, ends):
    expected = elastic if elastic <= 0.5 else 1 - 1 / (4 * elastic)
    assert tangent_load_ratio(1.0, ends, elastic, 0.5) == pytest.approx(expected, rel=1e-7)


def test_another_proportional_limit():
    assert tangent_load_ratio(1.0, "fixed-free", 2.0, 0.8) == pytest.approx(1 - 0.8 * 0.2 / 2)


@pytest.mark.parametrize("ends", ENDS)
def test_taper_gains_up_to_a_third_on_the_parabola(ends):
    for taper in (1.1, 2.0, 4.0):
        loads = [tangent_load_ratio(taper, ends, each, 0.5) for each in (0.6, 1.0, 2.0, 1e6)]
        assert loads == sorted(loads)
        assert loads[-1] <= 1
        for elastic, load in zip((0.6, 1.0, 2.0), loads, strict=False):
            assert 1 <= load / (1 - 1 / (4 * elastic)) <= 4 / 3


@pytest.mark.parametrize(
    "arguments",
    [(0.9, 1.0, 0.5), (101.0, 1.0, 0.5), (math.nan, 1.0, 0.5), (2.0, 0.0, 0.5), (2.0, 1.0, 0.4)],
)
def test_nothing_is_extrapolated(arguments):
    taper, *rest = arguments
    with pytest.raises(ValueError, match=r"outside|not above"):
        tangent_load_ratio(taper, "fixed-free", *rest)


def test_a_taper_past_the_limit_gives_no_number():
    case = COLUMN | {"D_base": "2000 in", "L": "50 ft", "ends": "fixed-free"}
    result = ENGINE.check("asce-1973/tapered-column", case)
    assert (result.status, result.utilization) == ("out-of-scope", None)
    with pytest.raises(ValueError, match="outside 1 to 100"):
        gere_coefficient(101, "fixed-free")


@pytest.mark.parametrize("name", ["tapered-column", "tapered-column-numerical"])
def test_arrays_equal_single_cases(name):
    widths, provision = np.array([10.0, 15.0, 22.0, 30.0]), f"asce-1973/{name}"
    case = COLUMN | {"L": "50 ft"}
    batch = ENGINE.check_columns(provision, {"D_base": (widths, "in"), "ends": (ENDS, None)}, case)
    singles = [
        ENGINE.check(provision, case | {"D_base": f"{width} in", "ends": ends}).utilization
        for width, ends in zip(widths, ENDS, strict=True)
    ]
    assert batch.utilization == pytest.approx(singles, rel=1e-9)
