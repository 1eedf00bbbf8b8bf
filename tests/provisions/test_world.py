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


def test_an_unconfirmed_formula_carries_its_caution():
    def cautions(**loads):
        result = clausewise.check("csa-s16-19/i-shape", BEAM_COLUMN | loads)
        return [each.text for each in result.trace.remarks if each.kind == "caution"]

    assert cautions() == []
    assert any("unconfirmed" in text for text in cautions(Vx="1 kip"))
