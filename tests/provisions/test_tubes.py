"""The tube provisions and the AISC 360 sign post, against independent plain-Python calculations."""

import random
from collections import Counter
from functools import partial

import pytest
import yaml

import clausewise

from reference import aisc_sign_post, tubes
from support import EXAMPLES

UNITS = {
    "in": "d b t L Lx Ly Lb bf tf tw d_tip rx ry Lc Lp Lr t_design t_next",
    "in^2": "A Ae_net",
    "in^3": "Sx Sy",
    "in^4": "Ix Iy",
    "kip/in": "weight",
    "ksi": "Fy Fu fa Fa Fb Fbx Fby Fex Fey",
    "kip": "P Vx Vy Pn Vnx Vny axial_capacity tension_capacity",
    "kip*in": "Mx Mx2 My My2 T Mnx Mny Tn moment_capacity_x moment_capacity_y",
}
UNIT = {name: unit for unit, names in UNITS.items() for name in names.split()}
TUBES = {
    "aisc-1989/tube-worksheet": tubes.worksheet,
    "aisc-1989/rect-tube": tubes.aisc_1989,
    "aisc-360-10/rect-tube": partial(tubes.aisc_360, 2010),
    "aisc-360-16/rect-tube": partial(tubes.aisc_360, 2016),
    "aisc-360-22/rect-tube": partial(tubes.aisc_360, 2022),
}
COLUMN = yaml.safe_load((EXAMPLES / "column.yaml").read_text("utf-8"))


def random_tube(rng, provision):
    d, b, Fy = rng.uniform(3, 20), rng.uniform(3, 20), rng.choice([36, 42, 46, 50, 65, 70])
    thinnest = 42 if "worksheet" in provision else rng.choice([45, 90, 160])
    t = min(max(b, d) / rng.uniform(10, thinnest), min(b, d) / 4.1)
    squash = Fy * tubes.area(b, d, t)
    case = {"d": d, "b": b, "t": t, "Fy": Fy, "L": min(b, d) * rng.uniform(3, 80)}
    case["P"] = squash * rng.choice([0, -0.3, 0.05, 0.1, 0.3, 0.5]) * rng.random()
    for axis, depth in ("x", d), ("y", b):
        for name in f"M{axis}", f"M{axis}2":
            if rng.random() < 0.7:
                case[name] = squash * depth * rng.uniform(-0.08, 0.08)
        if rng.random() < 0.2:
            case[f"V{axis}"] = squash * rng.uniform(-0.15, 0.15)
        if rng.random() < 0.4:
            case[f"K{axis}"] = rng.uniform(0.7, 2.1)
        case[f"sway_{axis}"] = rng.random() < 0.12
    if rng.random() < 0.25:
        case["T"] = Fy * b * d * t * rng.uniform(-0.5, 0.5)
    if "360" in provision:
        case["loads"] = rng.choice(["service", "factored"])
        case["wall"] = rng.choice(["nominal", "actual"])
        case["analysis"] = rng.choice(["first-order", "first-order", "second-order"])
    return case


def with_braces_and_holes(rng, provision):
    case = random_tube(rng, provision)
    for name in "Lx", "Ly", "Lb":
        if rng.random() < 0.5:
            case[name] = case["L"] * rng.uniform(0.2, 2)
    if "360" in provision and rng.random() < 0.5:
        case["Cb"] = rng.uniform(1, 1.2)
    area = tubes.area(case["b"], case["d"], case["t"])
    return case | {"Fu": 1.3 * case["Fy"], "Ae_net": area * rng.uniform(0.6, 0.9)}


def random_post(rng):
    d, bf, Fy = rng.uniform(8, 24), rng.uniform(4, 14), rng.choice([36, 50, 65])
    tf, tw = bf / rng.uniform(10, 50), d / rng.uniform(20, 100)
    squash = Fy * (2 * bf * tf + d * tw)
    case = {"d": d, "bf": bf, "tf": tf, "tw": tw, "Fy": Fy, "L": bf * rng.uniform(3, 50)}
    case |= {"tip": rng.choice(["braced", "free"]), "loads": rng.choice(["service", "factored"])}
    case["P"] = squash * rng.choice([0, -0.4, 0.05, 0.3]) * rng.random()
    for name, scale in ("Mx", 0.12 * d), ("My", 0.02 * bf), ("Vx", 0.2), ("Vy", 0.15):
        if rng.random() < 0.6:
            case[name] = squash * scale * rng.uniform(-1, 1)
    if rng.random() < 0.03:
        case["d_tip"] = 0.8 * d
    return case


def check(provision, case):
    given = {name: f"{x!r} {UNIT[name]}" if name in UNIT else x for name, x in case.items()}
    return clausewise.check(provision, given)


def assert_agree(provision, reference, cases):
    seen = Counter()
    for case in cases:
        result, wanted = check(provision, case), reference(**case)
        assert result.status == wanted.pop("status"), case
        assert result.utilization == pytest.approx(wanted.pop("utilization")), case
        got = {n: result.value(n, UNIT[n]) if n in UNIT else result.value(n) for n in wanted}
        assert got == pytest.approx(wanted, rel=1e-7), case
        seen[result.status] += 1
    assert min(seen["pass"], seen["fail"], seen["out-of-scope"]) >= 5, seen


@pytest.mark.parametrize("provision", TUBES)
def test_tube_agrees_with_reference(provision):
    rng = random.Random(provision)
    assert_agree(provision, TUBES[provision], (random_tube(rng, provision) for _ in range(250)))


@pytest.mark.parametrize("provision", [name for name in TUBES if "worksheet" not in name])
def test_a_tube_with_braces_and_holes_agrees_with_reference(provision):
    rng = random.Random(provision)
    cases = (with_braces_and_holes(rng, provision) for _ in range(150))
    assert_agree(provision, TUBES[provision], cases)


def test_sign_post_agrees_with_reference():
    rng = random.Random(360)
    cases = (random_post(rng) for _ in range(250))
    assert_agree("aisc-360-22/sign-post", aisc_sign_post.sign_post, cases)


@pytest.mark.parametrize("provision", [name for name in TUBES if "worksheet" not in name])
def test_turning_the_tube_and_its_loads_changes_nothing(provision):
    rng = random.Random(90)
    turn = {"d": "b", "Mx": "My", "Mx2": "My2", "Vx": "Vy", "Kx": "Ky", "sway_x": "sway_y"}
    turn |= {second: first for first, second in turn.items()}
    for _ in range(30):
        case = random_tube(rng, provision)
        upright = check(provision, case)
        turned = check(provision, {turn.get(name, name): x for name, x in case.items()})
        assert turned.status == upright.status, case
        assert turned.utilization == pytest.approx(upright.utilization), case


@pytest.mark.parametrize("provision", TUBES)
def test_pinning_the_design_wall_is_the_same_as_a_thinner_tube(provision):
    pinned = clausewise.check(f"{provision}@t_design=0.45in", COLUMN)
    thinner = clausewise.check(provision, COLUMN | {"t": "0.45 in", "wall": "actual"})
    assert pinned.utilization == pytest.approx(thinner.utilization, rel=1e-12)
    assert pinned.utilization > clausewise.check(provision, COLUMN).utilization


def test_worksheet_and_specification_differ_by_the_weak_axis_capacity_alone():
    specification = clausewise.check("aisc-1989/rect-tube", COLUMN)
    capacity = specification.value("moment_capacity_y", "kip*in")
    pin = f"moment_capacity_y={capacity!r}kip*in"
    worksheet = clausewise.check(f"aisc-1989/tube-worksheet@{pin}", COLUMN)
    assert specification.utilization == pytest.approx(0.882, abs=5e-4)
    assert worksheet.utilization == pytest.approx(specification.utilization, rel=1e-12)


def test_a_thin_stub_has_its_axial_strength_and_no_other():
    stub = {"d": "300 mm", "b": "300 mm", "t": "2 mm", "Fy": "350 MPa", "L": "900 mm"}
    result = clausewise.check(
        "aisc-360-22/rect-tube", stub | {"wall": "actual", "loads": "factored"}
    )
    assert result.value("Pn", "kN") == pytest.approx(249.4, abs=0.05)
    others = ["Mnx", "Mny", "moment_capacity_x", "moment_capacity_y", "Vnx", "Vny", "Tn"]
    assert not [name for name in others if result.has(name)]


BEAM = {"d": 8, "b": 8, "t": 0.5, "Fy": 46, "L": 288, "loads": "factored"}
VL = 12 * 288


@pytest.mark.parametrize("provision", TUBES)
@pytest.mark.parametrize(
    "Mx, Mx2, Vy, explained",
    [
        pytest.param(VL / 2, -VL / 2, 12, True, id="end moments alone"),
        pytest.param(VL / 6, -VL / 6, 12, True, id="a third of the unbraced length"),
        pytest.param(VL / 4, VL / 4, 12, True, id="simple span"),
        pytest.param(VL / 6, VL / 6, 12, True, id="fixed ends"),
        pytest.param(VL / 5, 0, 12, True, id="propped cantilever"),
        pytest.param(VL / 15, VL / 15, 12, True, id="point load near a support"),
        pytest.param(0, 0, 0.1, True, id="rounding"),
        pytest.param(0, 0, 12, False, id="no moment"),
        pytest.param(VL / 15, 0, 12, False, id="one small end moment"),
        pytest.param(VL / 100, VL / 100, 12, False, id="two small end moments"),
    ],
)
def test_a_shear_that_the_moments_cannot_explain_is_a_caution(provision, Mx, Mx2, Vy, explained):
    for sign in 1, -1:
        loads = {"Mx": Mx, "Mx2": Mx2, "Vy": sign * Vy, "load_factor": 1}
        messages = " ".join(check(provision, BEAM | loads).messages)
        assert ("cannot explain Vy" not in messages) == explained


@pytest.mark.parametrize(
    "year, Lp, Lr, inelastic, elastic",
    [(16, "F7-12", "F7-13", "F7-10", "F7-11"), (22, "F7-10", "F7-11", "F7-8", "F7-9")],
)
def test_each_edition_cites_its_own_lateral_buckling_equations(year, Lp, Lr, inelastic, elastic):
    for L, strength in (600, inelastic), (3000, elastic):
        result = check(f"aisc-360-{year}/rect-tube", BEAM | {"d": 20, "b": 4, "L": L})
        values = result.to_dict()["values"]
        cited = [values[f"about_x.{name}"]["clause"] for name in ("Lp", "Lr", "M_lateral")]
        assert cited == [Lp, Lr, strength]
