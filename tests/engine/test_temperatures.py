"""A temperature is not a difference of two, and either scale gives the same answer."""

import pint
import pytest

from clausewise import ProvisionError, check, check_many

BAR = """
    inputs:
      T: {unit: degF, min: -40}
      L: {unit: ft, default: "100[ft]"}
    steps:
      rise: {expr: "T - 60[degF]"}
      growth: {unit: in, expr: "6.5e-6[1/degF] * rise * L"}
      warmer: {expr: "max(T + 10[delta_degC], -20[degF])"}
      factor:
        table: {by: T, interpolate: linear, rows: {-40 degF: 2, 0 degC: 1, 100 degC: 0.5}}
      printed: {empirical: {T: degF}, expr: T / 100}
"""


@pytest.mark.parametrize("given", ["122 degF", "50 °C", pint.Quantity(50, "degC")])
def test_either_scale_gives_the_same_answer(write_rule, given):
    result = check(write_rule(BAR), {"T": given})
    assert result.value("rise", "delta_degF") == pytest.approx(62)
    assert result.value("growth", "in") == pytest.approx(6.5e-6 * 62 * 1200)
    assert result.value("warmer", "degC") == pytest.approx(60)
    assert result.to_dict()["values"]["warmer"]["value"] == pytest.approx(140)
    assert (result.value("factor"), result.value("printed")) == pytest.approx((0.75, 1.22))
    assert result.view("si").quantity("warmer") == "140 degF"


def test_a_column_may_be_on_the_other_scale(write_rule):
    for cells in ([50.0, -40.0], ["50", "-40"]):
        frame = check_many(write_rule(BAR), {"T (degC)": cells}, values=["printed"])
        assert frame["printed"].to_list() == pytest.approx([1.22, -0.4])


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("2 * T", "a temperature can only be compared"),
        ("T + T", "a temperature can only be compared"),
        ("-T", "a temperature can only be compared"),
        ("5[delta_degF] - T", "a temperature can only be compared"),
        ("T > 0", "needs its scale"),
        ("T - 20[degC]", "keeps to one scale"),
    ],
)
def test_what_depends_on_the_scales_zero_is_refused(write_rule, formula, cause):
    rule = write_rule(f"inputs: {{T: {{unit: degF}}}}\nsteps: {{y: {{expr: '{formula}'}}}}")
    with pytest.raises(ProvisionError, match=cause):
        check(rule, {"T": "1 degF"})
