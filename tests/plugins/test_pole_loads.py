"""Loads that rules make from what a pole carries, against hand statics and the reference rules."""

import json
import math

import pytest
from scipy.integrate import quad

from clausewise import InputError
from clausewise.plugins.pole.run import check_pole

from reference import field, frames, poles
from support import ENGINE, EXAMPLES, run_cli

LINE, HIGHWAY = "asce-48-19/pole-section", "aashto-lrfdlts-1/pole-section"
ON_A_LINE = """\
sides: 12
Fy: 65 ksi
segments:
  - {length: 80 ft, D_top: 12 in, D_base: 32 in, t: 0.3 in}
site: {grade: B, wind_span: 600 ft, weight_span: 700 ft, line_angle: 2 deg}
wires:
  phase: {height: 70 ft, y: -9 ft, d: 1.108 in, w: 1.094 plf, count: 2,
          tension: {heavy: 9000 lb, gale: 7000 lb}}
load_cases:
  heavy: {by: nesc-2017, rule: 250B, district: heavy}
  gale: {by: nesc-2017, rule: 250C, wind_speed: 110 mph}
"""
WITH_A_SIGN = """\
sides: 0
Fy: 50 ksi
segments:
  - {length: 30 ft, D_top: 6 in, D_base: 14 in, t: 0.25 in}
signs:
  panel: {height: 24 ft, x: 10 ft, sign_width: 8 ft, sign_height: 4 ft, weight: 200 lb}
load_cases:
  storm: {by: aashto-lrfdlts-1, wind_speed: 115 mph}
"""
WIRE = {"d": 1.108 / 12, "w": 1.094, "wind_span": 600, "weight_span": 700, "count": 2}
WIRE |= {"line_angle": math.radians(2)}


@pytest.fixture
def run(tmp_path):
    def run(text, provision=LINE, **options):
        (tmp_path / "pole.yaml").write_text(text)
        return check_pole(ENGINE, tmp_path / "pole.yaml", [provision], **options)

    return run


def by_name(result):
    return {case.name: case for case in result.load_cases}


@pytest.mark.parametrize(("direction", "side"), [("+y", "inside"), ("-y", "outside")])
def test_a_pole_under_wires_is_the_pole_under_their_loads(run, direction, side):
    gale = {"rule": "250C", "grade": "B", "wind_speed": 110 * field.MPH}
    wire = field.wire(**gale, **WIRE, height=70, tension=7000, wind_toward=side)
    psf = field.structure_wind(**gale, height=80, shape="round")["factored_pressure"]
    down, across = wire["vertical"] / 1000, wire["transverse"] / 1000
    pressure = psf / 144e3 * (1 if direction == "+y" else -1)
    points = [(840, down, across, -108 * down)]
    tip, forces = poles.whole_pole(12, [(0, 960, 32, 12, 0.3)], points, 1, pressure)
    found = by_name(run(ON_A_LINE))[f"gale, wind {direction}"].response
    assert found.profile.deflection_y[0] == pytest.approx(tip, rel=1e-6)
    base = found.reactions
    assert (base.P, base.Vy, base.Mx) == pytest.approx(forces(0), rel=1e-6)


def test_a_sign_that_faces_along_the_line_takes_wind_while_the_wires_still_pull(run):
    sign = "{height: 60 ft, faces: x, sign_width: 20 ft, sign_height: 20 ft, weight: 500 lb}"
    text = f"{ON_A_LINE}signs: {{board: {sign}}}"
    found = by_name(run(text))
    along, back, across = (
        found[f"gale, wind {to}"].response.reactions for to in ("+x", "-x", "+y")
    )
    bare = by_name(run(text.replace("110 mph", "110 mph, wires: no")))["gale, wind +x"]
    pull = 2 * 2 * 7 * math.sin(math.radians(1))
    wanted = bare.response.reactions.Vx, pull, across.P
    assert (along.Vx, along.Vy, along.P) == pytest.approx(wanted)
    assert -back.Vx == pytest.approx(along.Vx) and along.Vx > 400 * 0.00256 * 110**2 / 1000


def test_the_wind_against_the_pull_can_govern(run):
    """With no angle, the wire's weight on its arm decides which way is worse."""
    result = run(ON_A_LINE.replace("line_angle: 2 deg", "line_angle: 0 deg"))
    assert result.worst(0).name.endswith("wind -y")


def test_a_loaded_and_corroded_pole_is_that_of_pynite(run):
    text = ON_A_LINE.replace("D_top: 12 in, D_base: 32 in", "D_top: 16 in, D_base: 20 in")
    text += "losses: [{from: 0 ft, to: 20 ft, flats: {2: 0.12 in, 3: 0.15 in}}]"
    found = by_name(run(text))["heavy, wind +y"].response
    corroded, heights = [0.3, 0.12, 0.15, *[0.3] * 9], range(0, 961, 30)
    sections = {
        z: frames.section(20 - z / 240, corroded if z < 240 else [0.3] * 12)
        for z in range(15, 960, 30)
    }
    loads = {z: [0.0] * 5 for z in heights}
    for z, section in sections.items():
        for end in (z - 15, z + 15):
            loads[end][0] += 1.5 * 0.49 / 1728 * section.get_area() * 15
            loads[end][2] += 2.5 * 4 / 144e3 * (20 - z / 240) * 15
    wire = field.wire("250B", "B", **WIRE, district="heavy", tension=9000)
    loads[840][0] += wire["vertical"] / 1000
    loads[840][2] += wire["transverse"] / 1000
    loads[840][3] -= 108 * wire["vertical"] / 1000
    x, y, Mx, _ = frames.p_delta(heights, sections.get, loads)
    ours = found.profile.deflection_x[0], found.profile.deflection_y[0], found.reactions.Mx
    assert ours == pytest.approx((x, y, Mx), rel=2e-3)


def test_a_sign_takes_every_combination_and_direction(run):
    cases = by_name(run(WITH_A_SIGN, HIGHWAY))
    assert len(cases) == 1 + 2 * 8
    wind = {"wind_speed": 115 * field.MPH}
    sign = field.highway_wind(**wind, z=24, item="sign", sign_width=8, sign_height=4)["force"] / 1e3

    def on_shaft(z):
        D = (14 - 8 * z / 30) / 12
        return field.highway_wind(**wind, z=z, item="tube", sides=0, D=D)["line_load"] / 1e3

    shaft = quad(on_shaft, 0, 30, limit=200)[0]
    weight = 0.2 + 0.49 / 1728 * poles.tube(0, 10, 0.25)[0] * 360
    for name, wanted in {
        "Strength I: 1.25D": (1.25 * weight, 0, 0, 0),
        "Extreme I: 1.1D + W, wind +y": (1.1 * weight, 0, sign + shaft, 120 * sign),
        "Extreme I: 0.9D + W, wind -x": (0.9 * weight, -shaft, 0, 0),
        "Extreme I: 1.1D + W, wind +x-y": (
            *(1.1 * weight, 0.75 * shaft),
            *(-0.75 * (sign + shaft), -0.75 * 120 * sign),
        ),
    }.items():
        base = cases[f"storm, {name}"].response.reactions
        assert (base.P, base.Vx, base.Vy, base.T) == pytest.approx(wanted, rel=2e-4, abs=1e-9)


def test_a_centred_sign_still_twists_its_post(run):
    cases = by_name(run(WITH_A_SIGN.replace("x: 10 ft, ", "faces: x, "), HIGHWAY))
    force = field.highway_wind(115 * field.MPH, 24, "sign", sign_width=8, sign_height=4)["force"]
    across, along = (cases[f"storm, Extreme I: 1.1D + W, wind +{axis}"] for axis in "xy")
    assert abs(across.response.reactions.T) == pytest.approx(0.15 * 96 * force / 1000)
    assert along.response.reactions.T == 0


def test_an_arm_and_a_mount_above_the_tip_bring_their_moments(run):
    text = WITH_A_SIGN.replace(
        "signs:",
        "arms: {arm: {height: 20 ft, x: 12 ft, sides: 8, D: 6 in, weight: 100 lb}}\n"
        "attachments: {lamp: {height: 33 ft, EPA: 2 ft^2, weight: 50 lb}}\nsigns:",
    )
    case = next(c for c in run(text, HIGHWAY).pole.load_cases if "1.1D + W, wind +y" in c.name)
    arm, _, lamp = (load.point for load in case.rule_loads)
    on_arm = field.highway_wind(115 * field.MPH, 20, "tube", sides=8, D=0.5)["line_load"] * 12e-3
    on_lamp = field.highway_wind(115 * field.MPH, 33, "attachment", EPA=2)["force"] / 1000
    assert (arm.Hy, arm.T, arm.My) == pytest.approx((on_arm, 72 * on_arm, 72 * 0.11))
    assert (lamp.height, lamp.Mx) == pytest.approx((360, 36 * on_lamp))


AMENDMENT = """\
format: 1
title: Our wires
source: {document: Our standard, status: amendment, evidence: primary}
extends: nesc-2017/wire
replace:
  vertical: {unit: lbf, clause: "4.1", expr: 1.1 * base.vertical}
"""


def test_a_utility_amends_the_loads_and_its_record_verifies_without_the_file(run, tmp_path):
    (tmp_path / "ours.yaml").write_text(AMENDMENT)
    plain = run(ON_A_LINE).pole.load_cases[0].rule_loads[0].point
    text = ON_A_LINE.replace("heavy: {by: nesc-2017", "heavy: {by: [ours.yaml, nesc-2017]")
    amended = run(text).pole.load_cases[0].rule_loads[0].point
    assert (amended.P, amended.Hy) == pytest.approx((1.1 * plain.P, plain.Hy))
    record = tmp_path / "pole.json"
    printed = run_cli("pole", tmp_path / "pole.yaml", LINE, "-o", record).out
    assert "Our standard" in printed
    (tmp_path / "ours.yaml").unlink()
    assert run_cli("verify", record).status == 0
    saved = json.loads(record.read_text())
    saved["load_cases"][0]["rule_loads"][0]["P"]["value"] *= 0.9
    record.write_text(json.dumps(saved))
    assert run_cli("verify", record).status == 1


def test_a_pin_on_a_document_reaches_the_wires_and_the_pole(run):
    pinned = ON_A_LINE.replace("gale: {by: nesc-2017", "gale: {by: nesc-2017@wind_factor=1.1")
    one, other = (
        by_name(run(text.replace("2 deg", "0 deg")))["gale, wind +y"].response.reactions.Vy
        for text in (ON_A_LINE, pinned)
    )
    assert other == pytest.approx(1.1 * one)


def test_a_case_without_its_wires_takes_the_wind_all_round(run):
    result = run(ON_A_LINE.replace("rule: 250C", "rule: 250C, wires: no"))
    shears = [case.response.reactions.V for case in result.load_cases if "gale" in case.name]
    assert shears == pytest.approx([shears[0]] * 8)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("{heavy: 9000 lb, gale: 7000 lb}", "9000 lb", "same tension in every load case"),
        ("weight_span: 700 ft, ", "", "weight span is taken as the wind span"),
        ("600 ft", "600 km", "far outside its usual range"),
        ("  gale: {by", "  broken: {}\n  gale: {by", "given by hand has only its own loads"),
    ],
)
def test_a_doubtful_load_gets_a_caution(run, old, new, words):
    assert not any(words in text for text in run(ON_A_LINE).cautions)
    assert any(words in text for text in run(ON_A_LINE.replace(old, new)).cautions)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("heavy: {by: nesc-2017", "heavy: {by: nesc-2071", 10, "Did you mean 'nesc-2017'"),
        ("heavy: {by: nesc-2017", "heavy: {by: nesc-2017/wire", 10, "no provision for the wind"),
        ("heavy: {by: nesc-2017", f"heavy: {{by: {LINE}", 10, "makes no loads"),
        ("heavy: {by: nesc-2017", "heavy: {by: [nesc-2017, asce-7-22/strength]", 10, "wires: no"),
        ("heavy: {by: nesc-2017", "heavy: {by: {a: b}", 10, "needs a document"),
        (", district: heavy", "", 10, "district"),
        ("district: heavy", "distrct: heavy", 10, "Did you mean 'district'"),
        ("district: heavy", "district: heavy, wind_pressure: 9 psf", 10, "not a key"),
        ("district: heavy", "district: heavy, directions: [+x]", 10, r"\+y and -y"),
        ("110 mph", "110", 11, "unit"),
        (", gale: 7000 lb", "", 7, "tension"),
        ("gale: 7000", "gail: 7000", 8, "'gail' is not a load case"),
        ("count: 2", "count: [2]", 7, "single value"),
        ("height: 70 ft", "height: 170 ft", 7, "above the tip"),
        ("d: 1.108 in, ", "", 7, "wire 'phase'.*d"),
        ("grade: B", "grade: B, area: 1 ft^2", 5, "not a key"),
        ("sides: 12", "sides: 12\nloads: service\nload_factor: 2", 2, "cannot be service"),
        ("wires:", "attachments: {box: {height: 9 ft, weight: 9 lb}}\nwires:", 6, "area and shape"),
    ],
)
def test_a_bad_load_names_its_line(run, old, new, line, words):
    with pytest.raises(InputError, match=f"(?s)line {line}: .*{words}"):
        run(ON_A_LINE.replace(old, new))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("by: aashto-lrfdlts-1", "by: aashto-lrfdlts-1/wind", "no factor on weight"),
        ("sides: 0", "sides: 6", "no drag coefficient for six sides"),
        ("by: aashto-lrfdlts-1, wind_speed: 115 mph", "self_weight: 1", "that a rule makes"),
        (", weight: 200 lb", "", "needs weight"),
    ],
)
def test_a_sign_is_never_left_unloaded(run, old, new, words):
    with pytest.raises(InputError, match=words):
        run(WITH_A_SIGN.replace(old, new), HIGHWAY)


SCENARIOS = f"""{ON_A_LINE}scenarios:
  as built: {{}}
  longer: {{site: {{wind_span: 4000 ft}}}}
  bare: {{wires: {{phase: none}}}}
"""


def test_a_scenario_is_the_file_with_its_changes(run):
    result = run(SCENARIOS)
    same, longer, bare = (each.worst(0).checks[0] for each in result.scenarios)
    edited = run(ON_A_LINE.replace("600 ft", "4000 ft")).worst(0).checks[0]
    alone = run(SCENARIOS, scenario="longer")
    assert same.utilization == result.worst(0).checks[0].utilization > 2 * bare.utilization
    assert longer.utilization == edited.utilization == alone.worst(0).checks[0].utilization


def test_a_scenario_adds_its_losses_unless_it_clears_them(run):
    result = run(f"""{ON_A_LINE}losses: [{{from: 0 ft, to: 2 ft, t: 0.2 in}}]
scenarios:
  more: {{losses: [{{from: 40 ft, to: 41 ft, t: 0.25 in}}]}}
  mended: {{losses: none}}
  new: {{losses: []}}
""")
    feet = [[loss.bottom / 12 for loss in each.pole.losses] for each in (result, *result.scenarios)]
    assert feet == [[0], [0, pytest.approx(40)], [], []]


@pytest.mark.parametrize(
    ("change", "owner"),
    [("wind_speed: 160 mph", "load case gale"), ("tension: 12000 lb", "wire phase")],
)
def test_a_change_of_the_site_that_reaches_no_load_is_refused(run, change, owner):
    with pytest.raises(InputError, match=f"line 13: .*reaches no load.*{owner}"):
        run(f"{ON_A_LINE}scenarios:\n  worse: {{site: {{{change}}}}}")


def test_a_scenario_that_fails_heads_the_report(run, tmp_path):
    run(SCENARIOS)
    box = run_cli("pole", tmp_path / "pole.yaml", LINE).out.partition("Load case:")[0]
    assert "In scenario longer: FAIL" in box and "As described: PASS" in box
    assert "FAIL" in box.partition("In scenario")[0] and box.count("PASS") == 1


def test_a_scenario_that_fails_shows_in_the_exit_status_and_verifies(run, tmp_path):
    run(SCENARIOS)
    file, record = tmp_path / "pole.yaml", tmp_path / "pole.json"
    ran = run_cli("pole", file, LINE, "-o", record, "-o", tmp_path / "pole.xlsx")
    assert (ran.status, run_cli("verify", record).status) == (1, 0)
    assert "longer FAIL" in " ".join(ran.out.split())
    assert run_cli("pole", file, LINE, "--scenario", "bare", "-o", record).status == 0
    assert run_cli("verify", record).status == 0


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("phase: none", "phaze: none", "line 15: .*no 'phaze' to take out"),
        ("{site: {wind_span", "{site: {windspan", "line 14: in scenario 'longer'"),
        ("as built: {}", "as built:", "line 13: .*needs the keys"),
    ],
)
def test_a_bad_scenario_names_its_line(run, old, new, words):
    with pytest.raises(InputError, match=words):
        run(SCENARIOS.replace(old, new))


@pytest.mark.parametrize(
    ("file", "provision", "clause"),
    [("transmission-pole", LINE, "Rule 252A"), ("highway-sign", HIGHWAY, "Eq. 3.8.1-1")],
)
def test_the_examples_trace_their_loads_and_draw_them(tmp_path, file, provision, clause):
    page = tmp_path / "pole.html"
    assert run_cli("pole", EXAMPLES / f"{file}.yaml", provision, "-o", page).status == 0
    text = page.read_text("utf-8")
    assert clause in text and "The pole as loaded" in text and "Load on " in text
