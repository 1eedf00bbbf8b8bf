"""How much more load or wind a pole takes, and how thin its wall may get."""

import json
import math

import pytest
from scipy.optimize import brentq

import clausewise

from reference import poles
from support import EXAMPLES, run_cli

OLD, NEW = "asce-1973/pole-section", "asce-48-19/pole-section"
POLE = """\
sides: 12
Fy: 65 ksi
waive: [V]
segments:
  - {length: 600 in, D_top: 16 in, D_base: 16 in, t: 0.25 in}
load_cases:
  only: {self_weight: 0, points: [{height: 600 in, P: 20 kip, Hy: 2 kip}]}
"""
AREA, INERTIA, MODULUS = poles.tube(12, 16, 0.25)


@pytest.fixture
def pole(tmp_path):
    def pole(*words, text=POLE, provision=OLD):
        (tmp_path / "pole.yaml").write_text(text)
        ran = run_cli("pole", tmp_path / "pole.yaml", provision, *words, "--json")
        return ran.status, json.loads(ran.out) if ran.out else ran.err

    return pole


def closed_form(multiplier, Hy=2):
    k = math.sqrt(20 * multiplier / (poles.E * INERTIA))
    return multiplier * (20 / AREA + Hy * math.tan(600 * k) / k / MODULUS) / 65


@pytest.mark.parametrize("Hy", [2, 9])
def test_the_multiplier_is_that_of_the_second_order_closed_form(pole, Hy):
    status, found = pole("--solve", "loads", text=POLE.replace("Hy: 2", f"Hy: {Hy}"))
    wanted = brentq(lambda multiplier: closed_form(multiplier, Hy) - 1, 0.1, 3)
    assert (status, found["value"]) == (0, pytest.approx(wanted, rel=1e-6))
    assert (found["result"]["status"], found["limited_by"]) == ("pass", "fail")
    assert found["value"] != pytest.approx(1 / closed_form(1, Hy), rel=0.05)


def test_python_gives_what_the_command_does(pole, tmp_path):
    printed = pole("--solve", "t", "--at", "1ft")[1]
    assert clausewise.pole(tmp_path / "pole.yaml", OLD, solve="t", at="1ft").to_dict() == printed


def test_a_straight_pole_is_rated_at_its_buckling_load(pole):
    found = pole("--solve", "loads", text=POLE.replace(", Hy: 2 kip", ""))[1]
    euler = math.pi**2 * poles.E * INERTIA / 1200**2
    assert found["value"] == pytest.approx(euler / 20, rel=1e-5)


def test_a_pole_that_can_never_pass_has_no_value(pole):
    status, found = pole("--solve", "loads", text=POLE.replace("waive: [V]\n", ""))
    assert (status, found["value"]) == (3, None)
    assert "No value passes" in found["message"]


def test_each_wind_speed_just_passes_in_its_own_load_case(pole):
    text = (EXAMPLES / "transmission-pole.yaml").read_text().partition("scenarios:")[0]
    found = pole("--solve", "wind_speed", text=text, provision=NEW)[1]
    speeds = {each["load_case"]: each["value"] for each in found["answers"]}
    assert list(speeds) == ["extreme wind", "extreme ice"]
    for share, status in ((1, 0), (1.0001, 1)):
        for old, name in (("100 mph", "extreme wind"), ("40 mph", "extreme ice")):
            edited = text.replace(old, f"{share * speeds[name]} mph")
            assert pole(text=edited, provision=NEW)[0] == status


def with_wall(t):
    return f"{POLE}losses: [{{from: 0 in, to: 24 in, t: {t} in}}]"


def thinnest_wall():
    def excess(t):
        segments = [(24, 600, 16, 16, 0.25), (0, 24, 16, 16, t)]
        P, _, Mx = poles.whole_pole(12, segments, [(600, 20, 2, 0)], 0, 0)[1](0)
        return poles.section_1973(12, 16, t, 65, P=P, Mx=Mx)["utilization"] - 1

    return brentq(excess, 0.08, 0.25, xtol=1e-9)


def test_the_thinnest_wall_and_the_years_left_or_that_none_are(pole):
    wanted, words = thinnest_wall(), ("--solve", "t", "--at", "1ft", "--rate", "0.1 mm/year")
    found = pole(*words, text=with_wall(0.2))[1]
    assert found["value"] == pytest.approx(wanted, rel=1e-5)
    assert found["years"] == pytest.approx((0.2 - wanted) * 254, rel=1e-4)
    found = pole(*words, text=with_wall(0.1))[1]
    assert (found["value"], found["years"]) == (pytest.approx(wanted, rel=1e-5), 0)
    assert found["present"][0]["status"] == "fail"


def test_a_sound_wall_thins_over_the_poles_width_until_it_leaves_the_provisions_scope(pole):
    found = pole("--solve", "t", "--at", "40ft", provision=NEW)[1]
    flat = math.tan(math.pi / 12)
    wanted = 16 * flat / (2.2 * math.sqrt(poles.E / 65) + 10 * flat)
    assert (found["value"], found["limited_by"]) == (pytest.approx(wanted), "out-of-scope")
    assert "From 39.3 ft to 40.7 ft" in found["assumptions"][0]


def test_uneven_flats_all_lose_the_same(pole):
    loss = "losses: [{{from: 0 in, to: 9 in, t: {} in, flats: {{2: {} in}}}}]"
    found = pole("--solve", "t", "--at", "0in", text=POLE + loss.format(0.22, 0.18))[1]
    at_value = pole(text=POLE + loss.format(found["value"] + 0.04, found["value"]))[1]
    assert at_value["results"][0]["utilization"] == pytest.approx(1, abs=1e-6)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (("--solve", "load"), "Did you mean 'loads'"),
        (("--solve", "wind_speed"), "reads a wind speed"),
        (("--solve", "t"), "needs the height"),
        (("--solve", "t", "--at", "51ft"), "on the pole"),
        (("--solve", "t", "--at", "3"), "unit"),
        (("--solve", "t", "--at", "3ft", "--rate", "2in"), "rate of loss"),
        (("--solve", "t", "--at", "3ft", "--rate", "0in/year"), "above 0"),
        (("--solve", "loads", "--at", "3ft"), "only with"),
        (("--at", "3ft"), "go with --solve"),
    ],
)
def test_a_question_that_cannot_be_answered_is_refused(pole, words, said):
    status, message = pole(*words)
    assert status == 2 and said in message
