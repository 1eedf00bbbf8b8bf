"""A pole with measured walls, against other programs and the reference calculations."""

import json
import math
import random

import numpy as np
import pytest

import clausewise
from clausewise import InputError
from clausewise.plugins.pole.polygon import true_section
from clausewise.plugins.pole.run import check_pole

from reference import field, frames, poles
from support import ENGINE, EXAMPLES, run_cli

OLD, NEW = "asce-1973/pole-section", "asce-48-19/pole-section"
HIGHWAY = "aashto-lrfdlts-1/pole-section"
POLE = """\
sides: 12
Fy: 65 ksi
waive: [V]
segments:
  - {length: 600 in, D_top: 12 in, D_base: 24 in, t: 0.25 in}
losses: [LOSSES]
load_cases:
  only: {self_weight: 0, points: [{height: 600 in, LOADS}]}
"""
WALLS = [0.14, 0.17, *[0.22] * 5, 0.2, *[0.22] * 4]
UNEVEN = (
    "{from: 0 ft, to: 2 ft, t: 0.22 in},"
    "{from: 0 ft, to: 1 ft, flats: {1: 0.14 in, 2: 0.17 in, 8: 0.2 in, 9: 0.24 in}}"
)


@pytest.fixture
def run(tmp_path):
    def run(losses, loads="P: 20 kip, Hy: 4 kip", provisions=(NEW,), text=POLE):
        path = tmp_path / "pole.yaml"
        path.write_text(text.replace("LOSSES", losses).replace("LOADS", loads))
        return check_pole(ENGINE, path, provisions)

    return run


@pytest.mark.parametrize("sides", [4, 6, 8, 12, 16])
def test_the_true_section_is_that_of_sectionproperties(sides):
    rng = random.Random(sides)
    walls = [rng.uniform(0.05, 0.4) for _ in range(sides)]
    true, other = true_section(np.array([20.0]), walls), frames.section(20, walls)
    assert np.ravel(true) == pytest.approx([other.get_area(), *other.get_c(), *other.get_ic()])
    assert np.ravel(true.principal_inertias) == pytest.approx(sorted(other.get_ip()))
    # Its angle is to the strong axis, along which the section bends most easily.
    assert math.degrees(true.weak_bearing[0]) == pytest.approx((90 - other.get_phi()) % 180)


def test_a_loss_all_round_is_a_thinner_tube(run):
    (case,) = run("{from: 0 ft, to: 2 ft, t: 0.18 in}").load_cases
    segments = [(24, 600, 23.52, 12, 0.25), (0, 24, 24, 23.52, 0.18)]
    tip, forces = poles.whole_pole(12, segments, [(600, 20, 4, 0)], 0, 0)
    P, V, Mx = forces(0)
    assert case.response.tip_deflection == pytest.approx(tip, rel=1e-6)
    wanted = poles.section_2019(12, 24, 0.18, 65, P=P, Mx=Mx, V=V)["utilization"]
    assert (case.checks[0].utilization, case.checks[0].height) == (pytest.approx(wanted), 0)


@pytest.mark.parametrize("Hy", [4, -4])
def test_each_flat_meets_its_own_strength_with_the_true_stress(run, Hy):
    result = run(
        UNEVEN, f"P: 20 kip, Hy: {Hy} kip, Hx: 1 kip", (OLD,), POLE.replace("12 in", "20 in")
    )
    (case,), (section,) = result.load_cases, result.uneven
    base = case.response.reactions
    stresses = frames.corner_stresses(24, WALLS, base.P, base.Mx, base.My)
    assert (section.height, section.corner_stresses) == (0, pytest.approx(stresses, rel=1e-6))
    ratios = []
    for flat, wall in enumerate(WALLS):
        ends = stresses[flat - 1], stresses[flat]
        ratios.append(max(max(ends) / poles.section_1973(12, 24, wall, 65)["Fa"], -min(ends) / 65))
    (check,) = case.checks
    assert check.utilization == pytest.approx(max(ratios), rel=1e-6)
    assert check.flat == np.argmax(ratios) + 1
    # The thinnest flat buckles when the pole bends toward it, and not otherwise.
    assert (check.flat == 1) == (Hy > 0)
    assert case.response.profile.stress[-1] == pytest.approx(max(map(abs, stresses)), rel=1e-6)


def test_one_flat_too_slender_leaves_the_pole_out_of_scope(run):
    (check,) = run("{from: 0 ft, to: 1 ft, flats: {7: 0.12 in}}").load_cases[0].checks
    assert (check.status, check.flat) == ("out-of-scope", 7)


def test_a_provision_with_no_rule_for_flats_takes_the_thinnest_wall_all_round(run):
    result = run(UNEVEN, "P: 2 kip, Hy: -3 kip", (HIGHWAY,))
    base, (area, inertia, _) = result.load_cases[0].response.reactions, poles.tube(12, 18, 0.25)
    wanted = field.highway_section(
        12, 24, 0.14, 65, 600, P=2, Mx=base.Mx, My=base.My, V=3, r_mid=math.sqrt(inertia / area)
    )
    assert result.load_cases[0].checks[0].utilization == pytest.approx(wanted["utilization"])
    assert "thinnest wall all round" in result.assumptions[-1]


def test_an_amended_capacity_reaches_each_flat(run, tmp_path):
    amendment = tmp_path / "ours.yaml"
    amendment.write_text(
        "format: 1\ntitle: Ours\nsource: {document: Ours, status: amendment, evidence: primary}\n"
        f"extends: {OLD}\nreplace:\n"
        "  moment_capacity: {unit: kip*in, clause: '1', expr: 0.5 * base.moment_capacity}\n"
    )
    plain, halved = run(UNEVEN, "Hy: 2 kip", (OLD, str(amendment))).load_cases[0].checks
    assert halved.utilization == pytest.approx(2 * plain.utilization)


def test_the_analysis_of_a_corroded_pole_is_that_of_pynite(run):
    """Two long losses face different ways, so the planes are coupled and the centroid moves."""
    lower, upper = [0.25, 0.08, 0.08, 0.1, *[0.25] * 8], [*[0.25] * 9, 0.1, 0.1, 0.1]
    losses = (
        "{from: 0 in, to: 200 in, flats: {2: 0.08 in, 3: 0.08 in, 4: 0.1 in}},"
        "{from: 200 in, to: 400 in, flats: {10: 0.1 in, 11: 0.1 in, 12: 0.1 in}}"
    )
    text = POLE.replace("D_top: 12 in", "D_top: 24 in")
    loads = "P: 80 kip, Hx: 0.3 kip, Hy: 1 kip, Mx: 50 kip*in, My: -90 kip*in"
    found = run(losses, loads, text=text).load_cases[0].response
    sections = [frames.section(24, walls) for walls in (lower, upper, [0.25] * 12)]
    wanted = frames.p_delta(
        range(0, 601, 50), lambda z: sections[int(z // 200)], {600: (80, 0.3, 1, 50, -90)}
    )
    profile, base = found.profile, found.reactions
    ours = profile.deflection_x[0], profile.deflection_y[0], base.Mx, base.My
    assert ours == pytest.approx(wanted, rel=1e-3)
    assert found.tip_deflection > 1.5 * found.first_order_tip_deflection


LAPPED = POLE.replace(
    "  - {length: 600 in, D_top: 12 in, D_base: 24 in, t: 0.25 in}",
    "  - {length: 340 in, D_top: 12 in, D_base: 18.8 in, t: 0.2 in, lap: 40 in}\n"
    "  - {length: 300 in, D_top: 17.6 in, D_base: 23.6 in, t: 0.25 in}",
)


@pytest.mark.parametrize(("which", "walls"), [("", {0.19}), (", segment: 1", {0.19, 0.25})])
def test_a_loss_in_a_lap_is_in_both_tubes_unless_it_names_one(run, which, walls):
    result = run(f"{{from: 270 in, to: 290 in, t: 0.19 in{which}}}", text=LAPPED)
    profile = result.load_cases[0].response.profile
    assert set(profile.t[(profile.height > 271) & (profile.height < 289)]) == walls


def test_a_thick_reading_earns_no_credit(run):
    thick, sound = run("{from: 0 ft, to: 50 ft, t: 0.26 in}"), run("")
    assert thick.load_cases[0].checks[0].utilization == sound.load_cases[0].checks[0].utilization
    assert "No credit" in thick.cautions[0]


@pytest.mark.parametrize(
    ("loss", "words"),
    [
        ("from: 2 ft, to: 1 ft, t: 0.2 in", "must be above from"),
        ("from: -1 ft, to: 1 ft, t: 0.2 in", "below the ground"),
        ("from: 0 ft, to: 51 ft, t: 0.2 in", "above the tip"),
        ("from: 0 ft, to: 1 ft", "needs t"),
        ("from: 0 ft, to: 1 ft, t: 0.3 in", "was built with 0.25 in"),
        ("from: 0 ft, to: 1 ft, t: 0.2", "no unit"),
        ("from: 0 ft, to: 1 ft, flats: {13: 0.2 in}", "13"),
        ("from: 0 ft, to: 1 ft, flats: {0: 0.2 in}", "0"),
        ("from: 0 ft, to: 1 ft, flats: {1: 0 in}", "a hole"),
        ("from: 0 ft, to: 1 ft, flats: [0.2 in]", "name: value"),
        ("from: 0 ft, to: 1 ft, t: 0.2 in, segment: 2", "from 1 to 1"),
    ],
)
def test_a_bad_loss_names_its_line(run, loss, words):
    with pytest.raises(InputError, match=f"line 6: .*{words}"):
        run(f"{{{loss}}}")


def test_a_round_pole_has_no_flats(run):
    with pytest.raises(InputError, match="a round pole has none"):
        run(UNEVEN, text=POLE.replace("sides: 12", "sides: 0"))


def test_the_report_draws_the_section_and_its_record_verifies(run, tmp_path):
    run(UNEVEN)
    page = tmp_path / "pole.html"
    printed = json.loads(run_cli("pole", tmp_path / "pole.yaml", NEW, "--json", "-o", page).out)
    assert printed["results"][0]["flat"] == 1
    assert [each["value"] for each in printed["uneven_sections"][0]["walls"]] == WALLS
    assert "the centroid and the principal axes" in page.read_text("utf-8")
    assert run_cli("verify", page).status == 0


def test_a_table_of_forces_meets_the_thinnest_measured_wall(tmp_path):
    table, file = EXAMPLES / "tables/plspole-usages.tsv", tmp_path / "pole.yaml"
    losses = "losses: [{from: 0 ft, to: 1 ft, flats: {3: 0.22 in}}]"
    file.write_text((EXAMPLES / "pole.yaml").read_text() + losses)
    sound, corroded = (
        clausewise.batch(OLD, table, {"loads": "factored"}, pole=each).rows["utilization"]
        for each in (EXAMPLES / "pole.yaml", file)
    )
    assert (corroded >= sound).all()
    assert 0 < (corroded > sound).sum() < len(sound)
