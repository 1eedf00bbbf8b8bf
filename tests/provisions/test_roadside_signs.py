"""Provisions that make their own loads."""

import pytest

import clausewise

from support import ENGINE, EXAMPLES

OLD, NEW = "aasho-1968/roadside-sign", "aashto-lrfdlts-1/roadside-sign"
SIGN = EXAMPLES / "roadside-sign.yaml"


@pytest.mark.parametrize("more", [{}, {"loads": "service", "load_factor": "1.6"}])
def test_each_keeps_its_own_basis_beside_the_other(more):
    case = ENGINE.prepare(SIGN, [ENGINE.plan(OLD), ENGINE.plan(NEW)]).entries | more
    together = clausewise.compare([OLD, NEW], case).results
    assert [each.load_basis.basis for each in together] == ["service", "factored"]
    for each in together:
        assert each.status == "pass"
        assert each.utilization == clausewise.check(each.provision, SIGN).utilization


@pytest.mark.parametrize(("units", "unit"), [("us", "psf"), ("si", "kPa")])
def test_a_wind_pressure_is_not_shown_in_the_unit_of_a_stress(units, unit):
    assert clausewise.check(NEW, SIGN).view(units).quantity("panel.pressure").endswith(unit)
