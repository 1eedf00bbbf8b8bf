"""The analysis and the verdict of a whole pole."""

import math
import random

import numpy as np
import pytest

from clausewise import InputError
from clausewise.plugins.pole.reading import read_pole
from clausewise.plugins.pole.run import run_pole

from reference import poles
from support import ENGINE, ROOT

OLD, NEW = "asce-1973/pole-section", "asce-48-19/pole-section"
TAPERED = "{length: 90 ft, D_top: 12 in, D_base: 36 in, t: 1/4 in}"
PRISMATIC = "{length: 600 in, D_top: 12 in, D_base: 12 in, t: 1/4 in}"
EI = poles.E * poles.tube(12, 12, 0.25)[1]
EULER = math.pi**2 * EI / (4 * 600**2)


@pytest.fixture
def run(tmp_path):
    def run(segments, *cases, provisions=(NEW,), sides=12, more=""):
        path = tmp_path / "pole.yaml"
        listed = "".join(f"  case {n}: {{{case}}}\n" for n, case in enumerate(cases))
        path.write_text(
            f"sides: {sides}\nFy: 65 ksi\nsegments: [{segments}]\n{more}\nload_cases:\n{listed}"
        )
        return run_pole(ENGINE, read_pole(ENGINE, path), [ENGINE.plan(p) for p in provisions])

    return run


def at_tip(loads, height="600 in"):
    return f"self_weight: 0, points: [{{height: {height}, {loads}}}]"


def test_the_worked_pole(run):
    (case,) = run(TAPERED, at_tip("P: 15 kip, Hy: 6 kip", "90 ft")).load_cases
    found = case.response
    assert found.tip_deflection == pytest.approx(45.651, abs=5e-4)
    assert found.first_order_tip_deflection == pytest.approx(39.582, abs=5e-4)
    assert pytest.approx(7164.8, abs=0.05) == found.reactions.M
    assert found.peak_stress == pytest.approx(35.133, abs=5e-4)
    assert found.peak_stress_height / 12 == pytest.approx(51.7, abs=0.05)
    assert found.one_cycle_stress == pytest.approx(35.127, abs=5e-4)
    assert case.buckling_load == pytest.approx(108.07, abs=5e-3)


@pytest.mark.parametrize("ratio", [-3, 0.01, 0.5, 0.9, 0.999])
def test_a_prismatic_cantilever_has_the_closed_form(run, ratio):
    P = ratio * EULER
    (case,) = run(PRISMATIC, at_tip(f"P: {P} kip, Hx: 0.3 kip, Hy: -0.4 kip")).load_cases
    k = math.sqrt(abs(P) / EI)
    moment = 0.5 * (math.tan if P > 0 else math.tanh)(k * 600) / k
    assert pytest.approx(moment, rel=1e-5) == case.response.reactions.M
    assert case.response.tip_deflection == pytest.approx((moment - 300) / P, rel=1e-5)
    assert case.buckling_factor == (pytest.approx(1 / ratio, rel=1e-7) if P > 0 else None)


def test_buckling_under_its_own_weight_is_greenhills(run):
    result = run(PRISMATIC, "self_weight: 1")
    assert result.weight == pytest.approx(poles.tube(12, 12, 0.25)[0] * 600 * 0.49 / 1728)
    assert result.load_cases[0].buckling_load == pytest.approx(7.837347 * EI / 600**2, rel=1e-6)


@pytest.mark.parametrize("ratio", [1, 1.001, 9.5, 1e6])
@pytest.mark.parametrize("push", ["0", "1 kip"])
def test_a_pole_at_or_past_buckling_fails_with_no_figures(run, ratio, push):
    result = run(PRISMATIC, at_tip(f"P: {ratio * EULER} kip, Hy: {push}"), at_tip("P: 1 kip"))
    buckled, standing = result.load_cases
    assert buckled.response is None
    assert buckled.checks[0].status == "fail"
    assert buckled.checks[0].utilization == pytest.approx(ratio)
    assert buckled.checks[0].utilization >= 1
    assert standing.checks[0].status == "pass"


def test_utilization_is_at_least_the_buckling_ratio(run):
    (check,) = run(PRISMATIC, at_tip(f"P: {0.8 * EULER} kip")).load_cases[0].checks
    assert (check.status, check.governing) == ("pass", "pole_buckling")
    assert check.utilization == pytest.approx(0.8)


def test_uplift_does_not_hide_buckling_below_it(run):
    points = "{height: 600 in, P: -300 kip}, {height: 300 in, P: 1500 kip}"
    assert run(PRISMATIC, f"points: [{points}]").load_cases[0].response is None


@pytest.mark.parametrize("seed", range(8))
def test_random_poles_agree_with_shooting(run, seed):
    rng = random.Random(seed)
    sides, rows, segments = rng.choice((0, 8, 12)), [], []
    D, taper, top = rng.uniform(9, 12), rng.uniform(0.008, 0.015), 0.0
    for lap in (rng.uniform(30, 50), rng.choice((0, 45)), 0):
        length, t = rng.uniform(250, 400), rng.uniform(0.25, 0.4)
        base = D + taper * length
        rows.append(
            f"{{length: {length} in, D_top: {D} in, D_base: {base} in, t: {t} in, lap: {lap} in}}"
        )
        segments.append((top - length, top, base, D, t))
        D, top = base - taper * lap - (2 * t if lap else 0), top - length + lap
    segments = [(low - top, high - top, *rest) for low, high, *rest in segments]
    points = [
        (-top * rng.uniform(0.3, 1), rng.uniform(-3, 15), rng.uniform(-1, 4), rng.uniform(-99, 300))
        for _ in range(3)
    ]
    listed = ", ".join(
        "{{height: {} in, P: {} kip, Hy: {} kip, Mx: {} kip*in}}".format(*each) for each in points
    )
    loads = f"self_weight: 1.5, wind_pressure: 0.2 psi, points: [{listed}]"
    (case,) = run(", ".join(rows), loads, sides=sides).load_cases
    tip, forces = poles.whole_pole(sides, segments, points, 1.5, 0.2e-3)
    assert case.response.tip_deflection == pytest.approx(abs(tip), rel=1e-6)
    assert case.response.reactions.Mx == pytest.approx(forces(0)[2], rel=1e-6)
    worst = 0
    for low, high, D_base, D_top, t in segments:
        near = [z + side for z, *_ in points for side in (-1e-6, 1e-6) if low < z < high]
        for z in (*np.linspace(low + 1e-6, high - 1e-6, 300), *near):
            D, (P, V, Mx) = np.interp(z, (low, high), (D_base, D_top)), forces(z)
            worst = max(worst, poles.section_2019(sides, D, t, 65, P=P, Mx=Mx, V=V)["utilization"])
    assert case.checks[0].station.utilization == pytest.approx(worst, rel=1e-3)


def test_the_two_planes_are_alike(run):
    one, other = run(
        TAPERED,
        at_tip("P: 9 kip, Hy: 3 kip, Mx: 20 kip*ft", "80 ft"),
        at_tip("P: 9 kip, Hx: 3 kip, My: 20 kip*ft", "80 ft"),
    ).load_cases
    assert one.response.reactions.Mx == other.response.reactions.My > 3 * 960 + 240
    assert one.checks[0].utilization == other.checks[0].utilization


def test_wind_as_a_force_for_each_length(run):
    (case,) = run(PRISMATIC, "self_weight: 0, wind_load: 12 lb/ft").load_cases
    assert case.response.tip_deflection == pytest.approx(0.001 * 600**4 / (8 * EI))


def test_both_sides_of_each_joint_and_load_are_stations():
    pole = read_pole(ENGINE, ROOT / "examples/pole.yaml")
    profile = run_pole(ENGINE, pole, [ENGINE.plan(NEW)]).load_cases[0].response.profile
    above, below = np.flatnonzero(np.isclose(profile.height, 78 * 12))
    assert profile.Mx[below] - profile.Mx[above] == pytest.approx(240)
    assert profile.P[below] - profile.P[above] == pytest.approx(4)
    for height in (45 * 12, 49 * 12):
        assert set(profile.segment[np.isclose(profile.height, height)]) == {1, 2}


def test_a_jump_in_strength_between_stations_is_found(run):
    """Eight sides lose strength where the axial stress passes 1 ksi, just as the wall thins."""
    segment = "{length: 600 in, D_top: 12 in, D_base: 26 in, t: 1/4 in}"
    area = poles.tube(8, 25.123, 0.25)[0]
    (case,) = run(segment, at_tip(f"P: {area} kip, Hy: 5 kip"), sides=8).load_cases
    assert case.checks[0].height == pytest.approx(600 * (26 - 25.123) / 14, abs=0.2)


def test_service_loads_are_factored_before_the_analysis(run):
    loads = "self_weight: {0}, wind_load: {0} plf, points: [{{height: 50 ft, P: {0}e1 kip}}]"
    service = run(PRISMATIC, loads.format(1), more="loads: service\nload_factor: 2")
    factored = run(PRISMATIC, loads.format(2))
    assert service.load_cases[0].response.reactions == factored.load_cases[0].response.reactions
    assert service.load_cases[0].checks[0].status == "pass"
    with pytest.raises(InputError, match="load_factor"):
        run(PRISMATIC, loads.format(1), more="loads: service")


def test_shear_leaves_the_1973_rules_partial_until_waived(run):
    loads = at_tip("Hy: 1 kip")
    assert run(PRISMATIC, loads, provisions=(OLD, NEW)).statuses == ["partial", "pass"]
    assert run(PRISMATIC, loads, provisions=(OLD,), more="waive: [V]").statuses == ["pass"]


def test_a_waiver_gives_each_waived_load_its_largest_value(run):
    """Neither load acts at the worst station, and the torque is in a case that does not govern."""
    cases = (
        "points: [{height: 90 ft, Mx: 50 kip*ft}, {height: 5 ft, Hy: 3 kip, Hx: 4 kip}]",
        "points: [{height: 10 ft, T: -7 kip*ft, Hy: 1 kip}]",
    )
    result = run(TAPERED, *cases, provisions=(OLD, NEW), more="waive: [V, T, P]")
    (waiver,) = [text for text in result.cautions if "waived" in text]
    assert OLD in waiver
    assert waiver.endswith("T = 7 kip·ft (case 1, at 10 ft) and V = 5 kip (case 0, at 5 ft).")


def test_shear_below_the_worst_station_counts(run):
    loads = "points: [{height: 90 ft, Mx: 50 kip*ft}, {height: 5 ft, Hy: 1 kip}]"
    (check,) = run(TAPERED, loads, provisions=(OLD,)).load_cases[0].checks
    assert (check.status, check.station.status) == ("partial", "pass")
    assert "covers V" in check.messages[0]


THIN = "{length: 90 ft, D_top: 12 in, D_base: 40 in, t: 3/16 in}"


def test_one_station_out_of_scope_leaves_no_utilization(run):
    (check,) = run(THIN, at_tip("Hy: 2 kip", "90 ft")).load_cases[0].checks
    assert (check.status, check.utilization) == ("out-of-scope", None)
    assert "from 0 ft to" in check.messages[0]


def test_a_failing_station_fails_the_pole_though_another_is_out_of_scope(run):
    result = run(THIN, at_tip("Hy: 2 kip", "90 ft"), at_tip("Mx: 150 kip*ft", "90 ft"))
    check = result.worst(0).checks[0]
    assert (check.status, round(check.height), check.station.status) == ("fail", 1080, "fail")
    assert "out of scope at stations from 0 ft to" in check.messages[0]
    assert result.statuses == ["out-of-scope", "fail"]


@pytest.mark.parametrize(("share", "status"), [(0.99, "out-of-scope"), (1.01, "fail")])
def test_a_station_out_of_scope_and_past_yield_fails(run, share, status):
    thin = "{length: 100 in, D_top: 60 in, D_base: 60 in, t: 1/8 in}"
    modulus = math.pi * (60**4 - 59.75**4) / 32 / 60
    loads = at_tip(f"Mx: {share * 65 * modulus} kip*in", "100 in")
    (check,) = run(thin, loads, sides=0).load_cases[0].checks
    assert (check.status, check.station.status) == (status, "out-of-scope")
    if status == "fail":
        assert (check.governing, check.utilization) == ("pole_yield", pytest.approx(share, 0.005))
        assert "past yield at stations from 0 ft" in check.messages[0]


def test_a_segment_may_have_its_own_steel_and_bends(run):
    upper = "{length: 300 in, D_top: 12 in, D_base: 12 in, t: 1/4 in, Fy: 36 ksi, bend_radius: 0}"
    (case,) = run(f"{upper}, {PRISMATIC}", at_tip("Mx: 50 kip*ft", "900 in")).load_cases
    (check,) = case.checks
    assert (check.segment, check.station.value("bend_radius", "in")) == (1, 0)
    assert check.station.value("Fb", "ksi") == pytest.approx(36)
    assert check.utilization == pytest.approx(max(check.utilizations))


def test_a_caution_away_from_the_worst_station_is_not_lost(run):
    result = run(TAPERED, at_tip("Mx: 50 kip*ft", "90 ft"), provisions=(OLD,))
    assert result.load_cases[0].checks[0].height == pytest.approx(1080)
    (caution,) = result.cautions
    assert "at the foot of segment 1: Twelve sides" in caution
