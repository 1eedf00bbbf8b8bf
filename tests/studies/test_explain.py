import math
import random
from itertools import permutations

import pytest

from clausewise import InputError

from strategies import random_case
from support import ENGINE, EXAMPLES, SHIPPED, run_cli

COLUMN, ANGLE = EXAMPLES / "column.yaml", EXAMPLES / "web-angle.yaml"
WORKSHEET, ASD_1989, AISC_22 = (
    "aisc-1989/tube-worksheet",
    "aisc-1989/rect-tube",
    "aisc-360-22/rect-tube",
)
BEAM = """basis: service
inputs: {P: {load: yes}}
steps:
  width: {expr: 10}
  strength: {expr: 2 * width, clause: "7"}
limits:
  sane: {require: strength > 12, otherwise: out-of-scope, message: Too weak.}
checks:
  load: {demand: P, capacity: strength}
"""


def deltas(first, second, case):
    (change,) = ENGINE.compare([first, second], case).changes
    return {part.name: part.delta for part in change.parts}


def test_the_worksheet_differs_from_the_specification_by_one_capacity(run_json):
    (change,) = run_json("compare", WORKSHEET, ASD_1989, "--case", COLUMN)["changes"]
    parts = {part["name"]: part["delta"] for part in change["parts"]}
    # The worksheet's 0.866 is the Specification's 0.882.
    assert parts.pop("moment_capacity_y") == pytest.approx(0.016, abs=5e-4)
    assert "remainder" in parts and max(map(abs, parts.values())) < 1e-9


def test_the_thinner_wall_raises_the_ratio_and_the_newer_strengths_lower_it():
    parts = deltas(WORKSHEET, AISC_22, COLUMN)
    thinner = ENGINE.check(f"{WORKSHEET}@t=0.465in", COLUMN).utilization
    assert parts["t_design"] == pytest.approx(thinner - ENGINE.check(WORKSHEET, COLUMN).utilization)
    assert parts["t_design"] > 0 > sum(delta for name, delta in parts.items() if "capacity" in name)


def test_replaced_steps_are_counted_causes_first(write):
    parent = write("beam", BEAM)
    child = write(
        "child", "extends: beam.yaml\nreplace: {strength: {expr: 3 * width}, width: {expr: 8}}"
    )
    parts = deltas(parent, child, {"P": 12})
    assert list(parts) == ["width", "strength", "remainder"]
    assert [*parts.values()] == pytest.approx([12 / 16 - 12 / 20, 12 / 24 - 12 / 16, 0])


def test_a_step_that_alone_leaves_the_scope_waits_its_turn(write):
    parent = write("beam", BEAM)
    child = write(
        "child", "extends: beam.yaml\nreplace: {strength: {expr: 6 * width}, width: {expr: 5}}"
    )
    (change,) = ENGINE.compare([parent, child], {"P": 12}).changes
    assert {p.name: p.delta for p in change.parts}["strength"] == pytest.approx(12 / 30 - 12 / 20)
    assert "out of turn" in change.notes[0] and "width" in change.notes[0]


def test_the_load_basis_is_a_part_of_its_own(run_json):
    words = ("compare", "jec-127/angle", "asce-10-15/angle", "--case", ANGLE, "load_factor=1.5")
    found = run_json(*words)
    parts = {part["name"]: part["delta"] for part in found["changes"][0]["parts"]}
    assert parts["load_basis"] == pytest.approx(found["results"][1]["utilization"] * (1 - 1 / 1.5))
    assert parts["remainder"] == pytest.approx(0, abs=1e-12)


def test_a_pinned_basis_is_the_whole_difference():
    case = ENGINE.prepare(COLUMN, []).entries | {"load_factor": "1.6"}
    parts = deltas(AISC_22, f"{AISC_22}@basis=factored", case)
    assert parts["load_basis"] > 0.04 and parts["remainder"] == pytest.approx(0, abs=1e-12)


def test_the_text_leads_with_a_change_of_verdict():
    ran = run_cli("compare", "jec-127/angle", "jec-127-proposed/angle", "--case", ANGLE)
    assert ran.out.index("The verdict changes") < ran.out.index("Provision")
    assert "+0.2430" in ran.out and "Section 3(3)" in ran.out and "Method:" in ran.out


def test_a_side_with_no_utilization_says_why(run_json):
    found = run_json("compare", ASD_1989, WORKSHEET, "--case", COLUMN, "Fy=70ksi", status=3)
    (change,) = found["changes"]
    assert change["parts"] == [] and "65 ksi" in change["reason"]


def rated_pairs():
    plans = [plan for plan in map(ENGINE.plan, SHIPPED) if plan.checks and plan.basis != "none"]
    return [(a.id, b.id) for a, b in permutations(plans, 2) if a.member.id == b.member.id]


@pytest.mark.parametrize(("first", "second"), rated_pairs())
def test_the_parts_sum_to_the_difference(first, second):
    rng, explained = random.Random(first + second), 0
    for _ in range(200):
        case = random_case(rng.choice([first, second]), rng)
        case = random_case(first, rng) | random_case(second, rng) | case
        case |= {"loads": rng.choice(["service", "factored"]), "load_factor": "1.5"}
        try:
            comparison = ENGINE.compare([first, second], case)
        except InputError:
            continue
        before, after = (result.utilization for result in comparison.results)
        if before is None or after is None:
            continue
        parts = comparison.changes[0].parts
        assert math.fsum(part.delta for part in parts) == pytest.approx(after - before, abs=1e-12)
        if comparison.changes[0].related and not comparison.changes[0].notes:
            # Here the checks are shared, so the named parts must account for it all unaided.
            assert abs(parts[-1].delta) < 1e-9 * max(after, 1)
        if (explained := explained + 1) == 2:
            break
    assert explained


def test_the_load_basis_is_a_part_where_no_capacities_are_shared(write):
    service = write("service", BEAM)
    factored = write("factored", BEAM.replace("service", "factored").replace("2 * w", "4 * w"))
    parts = deltas(service, factored, {"P": 10, "loads": "service", "load_factor": 1.5})
    assert parts == pytest.approx({"load_basis": 15 / 20 - 10 / 20, "remainder": 15 / 40 - 15 / 20})
