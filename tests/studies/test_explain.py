"""The parts of a comparison, against hand calculations and a brute-force average over orders."""

import math
import random
from itertools import combinations, permutations

import pytest

from clausewise import InputError, ProvisionError
from clausewise.plugin_api import explain
from clausewise.study.explain.split import MAX_CAUSES

from strategies import random_case
from support import ENGINE, EXAMPLES, VARIED, run_cli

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
  sane: {title: Strong enough, require: strength > 12, otherwise: out-of-scope, message: Too weak.}
checks:
  load: {demand: P, capacity: strength}
"""


def change_of(first, second, case):
    (change,) = ENGINE.compare([first, second], case).changes
    return change


def deltas(change):
    """The parts that have an effect. The remainder must have none."""
    assert (change.parts[-1].name, change.parts[-1].delta) == ("remainder", 0)
    return {part.name: part.delta for part in change.parts if part.matters}


def brute_force(names, ratio):
    """Walk every order. `ratio` takes the set of changed names, and gives None for no ratio."""
    walks = []
    for order in permutations(names):
        levels = [ratio(frozenset(order[:count])) for count in range(len(order) + 1)]
        if None not in levels:
            walks.append({name: levels[i + 1] - levels[i] for i, name in enumerate(order)})
    return {name: math.fsum(walk[name] for walk in walks) / len(walks) for name in names}


def column_case(**changes):
    return ENGINE.prepare(COLUMN, []).entries | changes


def test_the_headline_comparison_equals_a_brute_force_over_all_5040_orders():
    """The capacities of each wall come from plain checks; the two codes' H1 is written here."""
    P, Mx, My, L, Fy = 200, 120, 40, 138, 46
    names = ["t_design", "axial_capacity", "moment_capacity_x", "moment_capacity_y"]
    names += ["amplifier_x", "amplifier_y", "interaction"]
    checked = {
        (new_code, new_wall): ENGINE.check(
            AISC_22 if new_code else ASD_1989,
            column_case(t="0.465 in" if new_wall else "0.5 in", wall="actual"),
        )
        for new_code in (False, True)
        for new_wall in (False, True)
    }

    def ratio(changed):
        def value(name, unit, cause=""):
            return checked[(cause or name) in changed, "t_design" in changed].value(name, unit)

        def amplifier(axis):
            euler = math.pi**2 * 29000 * value(f"I{axis}", "in^4") / L**2
            factor = 1.6 if f"amplifier_{axis}" in changed else 23 / 12
            return 1 / (1 - factor * P / euler)

        p = P / value("axial_capacity", "kip")
        mx, my = (
            Mx / value("moment_capacity_x", "kip*ft"),
            My / value("moment_capacity_y", "kip*ft"),
        )
        amplified = amplifier("x") * mx + amplifier("y") * my
        if "interaction" in changed:
            return p + 8 / 9 * amplified
        return max(p + amplified, P / value("A", "in^2") / (0.6 * Fy) + mx + my)

    ratios = {
        frozenset(changed): ratio(changed)
        for count in range(8)
        for changed in combinations(names, count)
    }
    found = deltas(change_of(ASD_1989, AISC_22, COLUMN))
    assert found == pytest.approx(brute_force(names, ratios.get), rel=1e-9)
    assert list(found) == names


@pytest.mark.parametrize("seed", range(12))
def test_replaced_steps_equal_a_brute_force_that_leaves_out_orders_with_no_ratio(write, seed):
    rng = random.Random(seed)
    old, new = ({name: round(rng.uniform(1, 3), 2) for name in "abcde"} for _ in range(2))
    least = 0.9 * min(each["a"] * each["b"] for each in (old, new))

    def steps(values):
        return ", ".join(f"{name}: {{expr: {value}}}" for name, value in values.items())

    parent = write(
        "parent",
        f"basis: service\ninputs: {{P: {{load: yes}}}}\nsteps: {{{steps(old)}}}\n"
        f"limits: {{range: {{require: a * b > {least}, otherwise: out-of-scope}}}}\n"
        "checks: {one: {ratio: P / (a * b) + c^2 / 9}, two: {ratio: P * d / (e + a)}}",
    )
    child = write("child", f"extends: parent.yaml\nreplace: {{{steps(new)}}}")

    def ratio(changed):
        a, b, c, d, e = ((new if name in changed else old)[name] for name in "abcde")
        return max(2 / (a * b) + c**2 / 9, 2 * d / (e + a)) if a * b > least else None

    change = change_of(parent, child, {"P": 2})
    found = dict.fromkeys("abcde", 0) | deltas(change)
    assert found == pytest.approx(brute_force("abcde", ratio), abs=1e-12)
    assert bool(change.notes) == (None in (ratio("a"), ratio("b")))


def test_the_worksheet_differs_from_the_specification_by_one_capacity(run_json):
    (change,) = run_json("compare", WORKSHEET, ASD_1989, "--case", COLUMN)["changes"]
    parts = {part["name"]: part["delta"] for part in change["parts"]}
    # The worksheet's 0.866 is the Specification's 0.882.
    assert parts.pop("moment_capacity_y") == pytest.approx(0.016, abs=5e-4)
    assert parts["remainder"] == 0 and max(map(abs, parts.values())) < 1e-9


def test_each_part_is_a_sentence_with_its_clauses(run_json):
    (change,) = run_json("compare", ASD_1989, AISC_22, "--case", COLUMN)["changes"]
    said = {part["name"]: part["sentence"] for part in change["parts"]}
    assert said["t_design"].startswith("Design wall thickness changes from 0.5 in (AISC 1989")
    assert said["t_design"].endswith("(AISC 360-22, B4.2). This raises the utilization by 0.0596.")
    assert said["interaction"] == (
        "Interaction equation changes from AISC 1989, H1-1 to AISC 360-22, H1-1a. "
        "This lowers the utilization by 0.0638."
    )
    # The capacity falls with the thinner wall, though 642.27 / 622.53 is 1.032 for the same wall.
    assert "666.2 kip" in said["axial_capacity"] and "rises by 3.2%" in said["axial_capacity"]


def test_an_amplifier_that_the_governing_check_does_not_apply_counts_as_1():
    change = change_of(ASD_1989, AISC_22, column_case(P="20 kip", Mx2="-100 kip*ft"))
    part = next(part for part in change.parts if part.name == "amplifier_y")
    assert part.before == 1 and "not applied in AISC 1989, H1-3" in part.sentence()
    assert "amplifier_x" not in deltas(change)


def test_an_order_that_leaves_the_scope_is_left_out(write):
    parent = write("beam", BEAM)
    child = write(
        "child", "extends: beam.yaml\nreplace: {strength: {expr: 6 * width}, width: {expr: 5}}"
    )
    change = change_of(parent, child, {"P": 12})
    assert deltas(change) == pytest.approx({"width": 12 / 30 - 12 / 60, "strength": 0.2 - 0.6})
    assert "left out" in change.notes[0] and "Strong enough" in change.notes[0]


def test_causes_that_no_order_can_part_are_one_part(write):
    body = BEAM.replace("strength > 12", "12 < strength < 40").replace("P, cap", "k * P, cap")
    parent = write("beam", body.replace("steps:", "steps:\n  k: {expr: 1}"))
    child = write(
        "child",
        "extends: beam.yaml\nreplace: "
        "{strength: {expr: 6 * width}, width: {expr: 5}, k: {expr: 2}}",
    )
    change = change_of(parent, child, {"P": 12})
    together = (1 + 2) / 2 * (12 / 30 - 12 / 20)
    assert deltas(change) == pytest.approx({"k": (0.6 + 0.4) / 2, "width+strength": together})
    assert "change together" in change.notes[1]
    assert "from 10" in change.parts[1].sentence() and "from 20" in change.parts[1].sentence()


def test_past_the_limit_the_least_causes_are_one_part(write):
    names = [f"c{number:02}" for number in range(1, 31)]
    steps = ", ".join(f"{name}: {{expr: 0}}" for name in names)
    parent = write(
        "many",
        f"basis: service\ninputs: {{P: {{load: yes}}}}\nsteps: {{{steps}}}\n"
        f"checks: {{sum: {{ratio: P + {' + '.join(names)}}}}}",
    )
    replaced = ", ".join(f"{name}: {{expr: {int(name[1:])}}}" for name in names)
    change = change_of(
        parent, write("child", f"extends: many.yaml\nreplace: {{{replaced}}}"), {"P": 1}
    )
    joined = 31 - MAX_CAUSES
    expected = {name: int(name[1:]) for name in names[joined:]}
    expected["+".join(names[:joined])] = joined * (joined + 1) / 2
    assert deltas(change) == pytest.approx(expected)
    assert f"limit of {MAX_CAUSES}" in change.notes[0]


def test_a_cause_that_shows_only_in_a_mix_gets_its_share(write):
    """At either end `hidden` changes nothing, since its check does not apply."""
    parent = write(
        "parent",
        "basis: service\ninputs: {P: {load: yes}}\n"
        "steps: {a: {expr: 1}, b: {expr: 1}, hidden: {expr: 3}, idle: {expr: 1}}\n"
        "checks: {plain: {ratio: P * a}, mixed: {when: a > b, ratio: P * hidden}}",
    )
    replaced = "{a: {expr: 2}, b: {expr: 2}, hidden: {expr: 5}, idle: {expr: 2}}"
    change = change_of(
        parent, write("child", f"extends: parent.yaml\nreplace: {replaced}"), {"P": 1}
    )

    def ratio(changed):
        if "a" in changed and "b" not in changed:
            return 5 if "hidden" in changed else 3
        return 2 if "a" in changed else 1

    assert deltas(change) == pytest.approx(brute_force(["a", "b", "hidden"], ratio))
    assert change.idle == ["idle"]


def test_a_replaced_step_inside_a_solve(write):
    parent = write(
        "parent",
        "basis: service\ninputs: {P: {load: yes}}\n"
        "steps: {k: {expr: x^2}, c: {expr: 16}, x: {solve: k == c, between: [0, 50]}}\n"
        "checks: {load: {demand: P, capacity: x}}",
    )
    replaced = "{k: {expr: x^2 / 4}, x: {solve: k == 4 * c, between: [0, 60]}}"
    change = change_of(
        parent, write("child", f"extends: parent.yaml\nreplace: {replaced}"), {"P": 8}
    )
    assert deltas(change) == pytest.approx({"k": -0.75, "x": -0.75})


def test_two_sides_that_work_in_opposite_directions(write):
    parent = write("beam", BEAM)
    child = write(
        "child", "extends: beam.yaml\nreplace: {strength: {expr: 30}, width: {expr: strength / 3}}"
    )
    for change in change_of(parent, child, {"P": 12}), change_of(child, parent, {"P": 12}):
        assert abs(math.fsum(deltas(change).values())) == pytest.approx(0.2)


def test_a_name_that_hides_the_parents_is_not_taken_for_it(write):
    parent = write("beam", BEAM)
    child = write(
        "child",
        "extends: beam.yaml\nsteps: {width: {expr: 15}}\n"
        "checks: {narrow: {demand: P, capacity: width, clause: '9'}}",
    )
    change = change_of(parent, child, {"P": 12})
    assert deltas(change) == pytest.approx({"interaction": 12 / 15 - 12 / 20})
    assert change.idle == []


def test_the_load_basis_between_two_fixed_bases(run_json):
    words = ("compare", "jec-127/angle", "asce-10-15/angle", "--case", ANGLE, "load_factor=1.5")
    found = run_json(*words)
    old, new = (result["utilization"] for result in found["results"])
    parts = {part["name"]: part["delta"] for part in found["changes"][0]["parts"]}
    assert parts["load_basis"] == pytest.approx((0.5 * old + (new - new / 1.5)) / 2)
    assert parts["remainder"] == 0


def test_rules_are_compared_on_the_basis_that_both_can_take():
    case = column_case(load_factor="1.6")
    change = change_of(ASD_1989, f"{AISC_22}@basis=factored", case)
    expected = deltas(change_of(ASD_1989, AISC_22, case))
    expected["load_basis"] = change.second.utilization - ENGINE.check(AISC_22, case).utilization
    assert deltas(change) == pytest.approx(expected)
    assert "compared on service loads" in change.notes[0]


def test_a_pinned_basis_is_the_whole_difference():
    change = change_of(AISC_22, f"{AISC_22}@basis=factored", column_case(load_factor="1.6"))
    assert list(deltas(change)) == ["load_basis"]


KILONEWTONS = """basis: service
inputs: {P: {unit: kN, load: yes}}
steps: {allowed: {title: Allowable load, expr: "20[kN]", clause: "3"}}
checks: {load: {demand: P, capacity: allowed, clause: "4"}}
"""


def test_a_users_own_provisions_name_their_causes(write):
    stronger = KILONEWTONS.replace("20[", "40[").replace("allowed", "Rd")
    unnamed = change_of(write("a", KILONEWTONS), write("b", stronger), {"P": "10 kN"})
    assert deltas(unnamed) == pytest.approx({"interaction": -0.25})
    assert "not compared by itself: allowable load" in unnamed.parts[0].sentence()
    first = write("c", KILONEWTONS + "causes: {strength: allowed}")
    named = change_of(first, write("d", stronger + "causes: {strength: Rd}"), {"P": "10 kN"})
    assert deltas(named) == pytest.approx({"strength": -0.25})


def test_a_cause_must_name_a_step(write):
    with pytest.raises(ProvisionError, match=r"no step 'alowed'.*allowed"):
        ENGINE.plan(write("a", KILONEWTONS + "causes: {strength: alowed}"))


def test_the_loads_of_two_cases_are_a_cause(write):
    parent = write("beam", BEAM)
    child = write("child", "extends: beam.yaml\nreplace: {width: {expr: 20}}")
    change = explain(ENGINE.check(parent, {"P": 12}), ENGINE.check(child, {"P": 16}))
    expected = {"loads": (4 / 20 + 4 / 40) / 2, "width": -(12 / 40 + 16 / 40) / 2}
    assert deltas(change) == pytest.approx(expected)
    assert change.parts[0].sentence().startswith("The loads differ: P changes from 12 to 16.")


def test_loads_on_another_basis_carry_it_with_them():
    factored = column_case(loads="factored", P="310 kip", Mx="150 kip*ft", Mx2="20 kip*ft")
    change = explain(ENGINE.check(ASD_1989, COLUMN), ENGINE.check(AISC_22, factored))
    expected = deltas(change_of(ASD_1989, AISC_22, COLUMN))
    expected["loads"] = change.second.utilization - ENGINE.check(AISC_22, COLUMN).utilization
    assert deltas(change) == pytest.approx(expected)


def test_other_inputs_that_differ_are_one_cause():
    other = column_case(t="0.375 in", Kx="1.2")
    change = explain(ENGINE.check(AISC_22, COLUMN), ENGINE.check(AISC_22, other))
    assert deltas(change) == pytest.approx({"inputs": change.delta})
    assert [member.name for member in change.parts[0].members] == ["Kx", "t"]


def test_an_amendment_is_explained_against_its_parent():
    ids = ["asce-10-15/angle", "jec-127-proposed/angle", "jec-127/angle"]
    case = ENGINE.prepare(ANGLE, []).entries | {"load_factor": "1.5"}
    amended, parent = ENGINE.compare(ids, case).changes
    assert (amended.first.provision, parent.first.provision) == (ids[2], ids[0])
    assert list(deltas(amended)) == ["allowable_stress"]
    assert "From (3) to (2)" in run_cli("compare", *ids, "--case", ANGLE, "load_factor=1.5").out


def test_a_capacity_that_rests_on_an_amendment_cites_it(write_rule):
    house = write_rule(
        "source: {document: House, status: amendment, evidence: primary}\n"
        f"extends: {AISC_22}\n"
        "replace: {Pn: {expr: base.Pn / 2, clause: H-1}}"
    )
    cited = {part.name: part.clause_after for part in change_of(ASD_1989, house, COLUMN).parts}
    assert cited["axial_capacity"] == "AISC 360-22, E1 with E3-2, as amended by House, H-1"
    assert cited["moment_capacity_x"] == "AISC 360-22, F1 with F7-1"


def test_the_text_leads_with_a_change_of_verdict():
    ran = run_cli("compare", "jec-127/angle", "jec-127-proposed/angle", "--case", ANGLE)
    assert ran.out.index("The verdict changes") < ran.out.index("+0.2430")
    assert "Section 3(3)" in ran.out and "Shapley" in ran.out


def test_a_side_with_no_utilization_says_why(run_json):
    found = run_json("compare", ASD_1989, WORKSHEET, "--case", COLUMN, "Fy=70ksi", status=3)
    (change,) = found["changes"]
    assert change["parts"] == [] and "65 ksi" in change["reason"]


def rated_pairs():
    plans = [plan for plan in map(ENGINE.plan, VARIED) if plan.checks and plan.basis != "none"]
    return [(a.id, b.id) for a, b in combinations(plans, 2) if a.member.id == b.member.id]


def rated_results(first, second, rng):
    """Pairs of results with a utilization, for random cases."""
    for _ in range(300):
        case = random_case(rng.choice([first, second]), rng)
        case = random_case(first, rng) | random_case(second, rng) | case
        case |= {"loads": rng.choice(["service", "factored"]), "load_factor": "1.5"}
        try:
            results = ENGINE.compare([first, second], case).results
        except InputError:
            continue
        if all(result.utilization is not None for result in results):
            yield results


@pytest.mark.parametrize(("first", "second"), rated_pairs())
def test_the_other_order_gives_the_same_parts_reversed_and_nothing_is_left(first, second):
    found = rated_results(first, second, random.Random(first + second))
    (one, two), (three, four) = next(found), next(found)
    # The last two are of different cases, with other loads and another member.
    for old, new in (one, two), (three, four), (one, four):
        forward, backward = explain(old, new), explain(new, old)
        assert math.fsum(deltas(forward).values()) == pytest.approx(forward.delta, abs=1e-8)
        assert [(part.name, part.delta, part.before) for part in forward.parts] == [
            (part.name, -part.delta, part.after) for part in backward.parts
        ]
        assert all(part.sentence().endswith(".") for part in forward.parts)


def test_a_new_code_with_another_form_of_interaction_needs_only_its_yaml(write):
    """A power law with a factor k, on the tube of another provision."""
    power_law = write(
        "power",
        """member: rect-tube
basis: service
steps:
  t_design: {expr: t}
  axial_capacity: {expr: "1200[kip/in] * t_design", clause: "6.3"}
  moment_capacity_x: {expr: "300[kip*ft]", clause: "6.2"}
  moment_capacity_y: {expr: "250[kip*ft]", clause: "6.2"}
  kyy: {expr: 1 + 0.3 * P / axial_capacity, clause: Table B.1}
causes: {amplifier_x: kyy, amplifier_y: none}
checks:
  member:
    clause: "6.61"
    ratio: P / axial_capacity + (kyy * Mx / moment_capacity_x)^1.4 + (My / moment_capacity_y)^1.4
""",
    )
    change = change_of(AISC_22, power_law, COLUMN)
    capacities = ["axial_capacity", "moment_capacity_x", "moment_capacity_y"]
    factors = ["amplifier_x", "amplifier_y"]
    assert set(deltas(change)) == {"t_design", *capacities, *factors, "interaction"}
    said = " ".join(part.sentence() for part in change.parts)
    assert "to 1.1 (Test rule, Table B.1)" in said and "not compared" not in said


@pytest.mark.parametrize("id", [AISC_22, "aisc-360-10/rect-tube", ASD_1989])
def test_any_pinned_step_is_the_whole_difference(id):
    case = column_case(t="0.25 in", P="60 kip", Mx="40 kip*ft", My="10 kip*ft", Vy="9 kip")
    plain = ENGINE.check(id, case)
    steps = [step for step in plain.plan.steps.values() if step.type.kind == "number"]
    explained = 0
    for step in random.Random(id).sample([step for step in steps if plain.has(step.name)], 12):
        value = 0.97 * plain.value(step.name, step.unit.text)
        try:
            change = change_of(id, f"{id}@{step.name}={value!r} {step.unit.text}", case)
        except InputError:  # nothing would read the pin
            continue
        if change.delta:
            assert deltas(change) == pytest.approx({step.name: change.delta})
            explained += 1
    assert explained
    assert deltas(change_of(id, id, case)) == {}


COLUMN_RULE = """abstract: yes
basis: none
inputs: {A: {}}
steps: {F: {title: Stress, expr: 2, clause: "3.1"}, Pn: {expr: F * A, clause: "3.2"}}
"""
STRUT = """basis: service
inputs: {P: {load: yes}}
steps: {column: {title: Buckling, use: column.yaml, with: {A: 10}}}
checks: {load: {demand: P, capacity: column.Pn}}
old_names: {Fcr: column.F}
"""


@pytest.mark.parametrize(
    "amendment",
    [
        "replace: {column.F: {expr: 3, clause: '9'}}",
        "replace: {Fcr: {expr: 3, clause: '9'}}",
        "swap: {column.yaml: stronger.yaml}",
    ],
)
def test_a_step_inside_a_used_file_is_the_cause_however_it_is_replaced(write, amendment):
    write("column", COLUMN_RULE)
    write("stronger", "abstract: yes\nextends: column.yaml\nreplace: {F: {expr: 3, clause: '9'}}")
    parent = write("strut", STRUT)
    change = change_of(parent, write("child", f"extends: strut.yaml\n{amendment}"), {"P": 12})
    assert deltas(change) == pytest.approx({"column.F": 12 / 30 - 12 / 20})
    assert (
        change.parts[0]
        .sentence()
        .startswith("Buckling: stress changes from 2 (Test rule, 3.1) to 3 (Test rule, 9).")
    )
    pinned = change_of(parent, f"{parent}@Fcr=3", {"P": 12})
    assert deltas(pinned) == deltas(change) and pinned.parts[0].clause_after == "pinned"
