"""The Eurocode, CSA S16 and AS 4100, against independent calculations and beside AISC 360."""

import random
from collections import Counter

import pytest

import clausewise
from clausewise.authoring.examples import examples_of
from clausewise.load.case import make_case

from reference.examples import FRAME_CODES, calculation_for, plain_case
from strategies import random_case
from support import ENGINE, SHIPPED, run_cli

WORLD = [id for id in SHIPPED if id.partition("/")[0] in FRAME_CODES]
FOUR_CODES = [
    f"{document}/i-shape"
    for document in ("aisc-360-22", "en-1993-1-1-2005", "csa-s16-19", "as-4100-2020")
]
BEAM_COLUMN = {"section": "W10x33", "L": "14 ft", "Fy": "50 ksi", "loads": "factored"}
BEAM_COLUMN |= {"P": "90 kip", "Mx": "60 kip-ft"}


@pytest.mark.parametrize("id", WORLD)
def test_random_members_agree_with_the_reference(id):
    plan, calculation, rng = ENGINE.plan(id), calculation_for(id), random.Random(1)
    example, seen = examples_of(plan)[-1], Counter()
    for _ in range(60):
        case = random_case(id, rng)
        try:
            result = ENGINE.check(plan, case)
        except clausewise.InputError:
            continue
        numbers = plain_case(plan, example._replace(case=make_case(case)), calculation)
        expected = calculation.run(**numbers)
        assert result.status == expected["status"], case
        assert result.utilization == pytest.approx(expected.get("utilization")), case
        seen[result.status] += 1
    assert seen["pass"]
    assert seen["fail"]


@pytest.mark.parametrize("id", WORLD)
def test_each_step_has_a_title_and_a_symbol_of_its_own(id):
    own = [s for s in ENGINE.plan(id).steps.values() if not s.about.file.startswith("members/")]
    assert [step.name for step in own if not (step.about.title and step.about.symbol)] == []


@pytest.mark.parametrize("id", WORLD)
def test_every_result_says_that_the_standard_was_not_at_hand(id):
    plan = ENGINE.plan(id)
    result = ENGINE.check(plan, examples_of(plan)[-1].case)
    assert any("was not at hand" in remark.text for remark in result.trace.remarks)


def test_one_member_under_four_codes():
    comparison = clausewise.compare(FOUR_CODES, BEAM_COLUMN)
    ratios = [result.utilization for result in comparison.results]
    assert ratios == pytest.approx([0.825, 0.815, 0.819, 1.139], abs=5e-4)
    largest = max(comparison.changes[-1].parts, key=lambda part: part.delta)
    assert largest.name == "moment_capacity_x"


def test_a_comparison_gives_the_multiplier_that_rate_finds():
    found = clausewise.compare(FOUR_CODES, BEAM_COLUMN).to_dict()["load_multipliers"]
    rated = clausewise.rate(FOUR_CODES[-1], BEAM_COLUMN, solve="loads").value
    assert found[-1] == {"value": pytest.approx(rated), "ends_scope": False}
    for id, each in zip(FOUR_CODES, found, strict=True):
        loads = {"P": f"{90 * each['value']} kip", "Mx": f"{60 * each['value']} kip-ft"}
        assert clausewise.check(id, BEAM_COLUMN | loads).utilization == pytest.approx(1)


def test_ratios_in_proportion_need_no_multiplier():
    assert clausewise.compare(FOUR_CODES, BEAM_COLUMN | {"Mx": "0"}).load_multipliers is None


def test_a_multiplier_says_where_the_scope_ends_first():
    slender = BEAM_COLUMN | {"L": "30 ft", "Ly": "5 ft", "Mx": "5 kip-ft"}
    words = [f"{key}={text}" for key, text in slender.items()]
    out = " ".join(run_cli("compare", *FOUR_CODES[::3], *words, "--detail", "summary").out.split())
    assert "Under (2) the scope ends there" in out
    # The amplifier 1/(1 - P/Nomb) reaches 1.4 at 2/7 of the Euler load, 377.7 kip.
    multiplier = clausewise.compare(FOUR_CODES[::3], slender).load_multipliers[1]
    assert multiplier.value == pytest.approx(377.7 * 2 / 7 / 90, rel=1e-3)


def test_a_national_choice_is_pinned_by_its_own_name():
    column = BEAM_COLUMN | {"Mx": "0"}
    plain = clausewise.check(FOUR_CODES[1], column).utilization
    pinned = clausewise.check(f"{FOUR_CODES[1]}@gamma_M1=1.1", column).utilization
    assert pinned == pytest.approx(1.1 * plain)


def cautions(id, **case):
    result = clausewise.check(id, BEAM_COLUMN | case)
    return " ".join(each.text for each in result.trace.remarks if each.kind == "caution")


def test_an_unconfirmed_formula_carries_its_caution():
    assert not cautions("csa-s16-19/i-shape")
    assert "unconfirmed" in cautions("csa-s16-19/i-shape", Vx="1 kip")


@pytest.mark.parametrize("id", FOUR_CODES)
def test_credit_for_the_gradient_warns_of_a_cantilever(id):
    assert "cantilever" in cautions(id, Mx2="0")
    assert not cautions(id, Mx2="0", Cb="1")


@pytest.mark.parametrize("id", FOUR_CODES)
def test_end_moments_earn_nothing_beside_a_diagram(id):
    loaded = BEAM_COLUMN | {
        "diagram_A": "1",
        "diagram_B": "1",
        "diagram_C": "1",
        "Mx2": "-9 kip-ft",
    }
    uniform = clausewise.check(id, BEAM_COLUMN).utilization
    assert clausewise.check(id, loaded).utilization == pytest.approx(uniform)


def test_lengths_that_may_have_the_eurocodes_letters_carry_a_caution():
    lengths = {"Ly": "7 ft", "Lz": "14 ft"}
    assert "Lcr,z" in cautions(FOUR_CODES[1], **lengths)
    assert not cautions(FOUR_CODES[1], **lengths, Lx="14 ft")


@pytest.mark.parametrize(
    ("document", "combinations", "dead", "live"),
    [
        ("en-1993-1-1-2005", "en-1990/6.10", 1.35, 1.5),
        ("csa-s16-19", "nbcc-2020/uls", 1.25, 1.5),
        ("as-4100-2020", "as-nzs-1170.0/strength", 1.2, 1.5),
    ],
)
def test_a_job_runs_under_each_code_and_its_combinations(
    tmp_path, document, combinations, dead, live
):
    sections = {"i-shape": "HEB200", "rect-tube": "SHS150x8 HF", "round-tube": "CHS168.3x8"}
    members = [f"{kind},{section},4" for kind, section in sections.items()]
    forces = [f"{kind},{row}" for kind in sections for row in ("G,100,10,0", "Q,200,20,0")]
    (tmp_path / "members.csv").write_text("\n".join(["member,section,L (m)", *members]))
    heading = "member,load case,P (kN),Mx (kN*m),Mx2 (kN*m)"
    (tmp_path / "forces.csv").write_text("\n".join([heading, *forces]))
    (tmp_path / "job.yaml").write_text(
        "format: 1\ntitle: Three columns\nforces: forces.csv\nmembers: members.csv\n"
        "reading: {compression: positive}\ncase: {Fy: 350 MPa}\nload_cases: {G: D, Q: L}\n"
        f"codes: {{here: {{document: {document}, combinations: {combinations}}}}}\n"
    )
    cover = run_cli("job", tmp_path / "job.yaml", "--detail", "summary").out
    assert "Under here: Secondary evidence: the document was not at hand" in cover
    found = clausewise.job(tmp_path / "job.yaml").to_dict()["members"]
    factor = dead + 2 * live
    case = {"L": "4 m", "Fy": "350 MPa", "P": f"{100 * factor} kN"}
    case |= {"Mx": f"{10 * factor} kN*m", "Mx2": "0"}
    expected = {
        kind: clausewise.check(f"{document}/{kind}", case | {"section": section}).utilization
        for kind, section in sections.items()
    }
    assert {each["member"]: each["utilization"] for each in found} == pytest.approx(expected)


def test_a_tubes_corners_follow_its_name_or_carry_a_caution():
    def checked(section, document="en-1993-1-1-2005"):
        case = {
            "section": section,
            "L": "3 m",
            "Fy": "355 MPa",
            "P": "-100 kN",
            "loads": "factored",
        }
        result = clausewise.check(f"{document}/rect-tube", case)
        cautions = [each for each in result.trace.remarks if each.kind == "caution"]
        return result.value("A", "cm^2"), any("corner" in each.text for each in cautions)

    # 2t(d + b - 2t) - (4 - π)t(2r - t), with corners of 3t and of 1.5t.
    assert checked("RHS200x100x12 CF") == (pytest.approx(60.1, abs=0.05), False)
    assert checked("RHS200x100x12 HF") == (pytest.approx(63.8, abs=0.05), False)
    assert checked("RHS200x100x12")[1]
    assert checked("RHS200x100x12 CF", "aisc-360-22")[1]
