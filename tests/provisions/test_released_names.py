"""Every id and name of the first release keeps working, wherever its formula has moved to.

The release's own tube files come from the records that it saved.
"""

import json
import random
from functools import cache
from pathlib import Path

import pytest
import yaml

from clausewise import InputError
from clausewise.link.pins import pinned
from clausewise.study.verify import recorded_plan
from clausewise.units.display import format_quantity

from strategies import random_case
from support import ENGINE, ROOT

RELEASED = yaml.safe_load(Path(__file__).with_name("released_names.yaml").read_text("utf-8"))
TUBES = [f"aisc-{edition}/rect-tube" for edition in ("1989", "360-10", "360-16", "360-22")]
AMENDMENT = "source: {document: House rule, status: amendment, evidence: primary}\n"
# The release read E in some of a clause's formulas, and the root of E/Fy in the rest.
PINS_THAT_REACH_FURTHER = {"s", "about_x.E", "about_y.E"}


@pytest.mark.parametrize("id", RELEASED)
def test_every_id_and_name_is_still_there(id):
    assert ENGINE.library.open(id, None).abstract == (RELEASED[id] is None)
    if names := RELEASED[id]:
        plan = ENGINE.plan(id)
        assert set(names["inputs"].split()) <= plan.nodes.keys()
        assert set(names["steps"].split()) <= {*plan.order, *plan.extras}
        assert set(names["rules"].split()) <= {rule.name for rule in plan.rules}


@cache
def released_plan(id):
    samples = (ROOT / "tests/records/samples").glob("format-1-compare-*.json")
    results = [each for path in samples for each in json.loads(path.read_bytes())["results"]]
    files = {file["id"]: file for result in results for file in result["files"]}
    # A record links only what its own provision read, and the release named every file by its id.
    links = {each: each for each in files} | {"rect-tube": "members/rect-tube"}
    files = {each: file | {"links": links} for each, file in files.items()}
    return recorded_plan({"files": [files[id], *files.values()], "pins": {}}, {})


@cache
def released_results(id, count=80):
    """Random cases in the release's scope, less those with inputs that it did not know."""
    rng, plan, found = random.Random(id), released_plan(id), []
    while len(found) < count:
        try:
            result = ENGINE.check(plan, random_case(id, rng))
        except InputError:
            continue
        if result.status != "out-of-scope":
            found.append(result)
    return found


def close_to(value):
    return pytest.approx(value, rel=1e-8) if isinstance(value, float) else value


def values(result, names):
    units = {name: result.plan.nodes[name].unit.text for name in names}
    return {name: result.value(name, units[name]) for name in names if result.has(name)}


@pytest.mark.parametrize("id", TUBES)
def test_each_name_has_the_value_that_it_had(id):
    for old in released_results(id):
        new = ENGINE.check(id, old.case)
        wanted = values(old, old.plan.order)
        wanted = {name: close_to(value) for name, value in wanted.items()}
        assert values(new, wanted) == wanted, old.case.entries


@pytest.mark.parametrize("id", TUBES)
def test_the_record_holds_each_step_that_it_held(id):
    for old in released_results(id)[:10]:
        now = ENGINE.check(id, old.case).to_dict()["values"]
        for name, then in old.to_dict()["values"].items():
            assert now[name].keys() == then.keys()
            assert now[name]["value"] == close_to(then["value"])
            assert now[name]["unit"] == then["unit"]


@pytest.mark.parametrize("id", TUBES)
def test_a_pin_on_a_name_that_has_moved_does_what_it_did(id):
    old_plan, new_plan = released_plan(id), ENGINE.plan(id)
    outcomes = [*old_plan.results, "bending_ratio", "shear_ratio", "torsion_ratio", "H1_1", "H1_2"]
    outcomes = [name for name in outcomes if name in old_plan.nodes]
    moved = [name for name in new_plan.old_names if name in old_plan.nodes]
    assert len(moved) > 20
    for name in sorted(set(moved) - PINS_THAT_REACH_FURTHER):
        result = next((each for each in released_results(id) if each.has(name)), None)
        assert result, name
        value = result.trace.values[name]
        value = not value if isinstance(value, bool) else 0.9 * value
        pin = {name: format_quantity(value, old_plan.nodes[name].unit, 12)}
        old, new = (ENGINE.check(pinned(each, pin), result.case) for each in (old_plan, new_plan))
        wanted = values(old, outcomes)
        assert values(new, wanted) == pytest.approx(wanted, rel=1e-8), name


COLUMN = {"d": "16 in", "b": "12 in", "t": "0.5 in", "Fy": "46 ksi", "L": "138 in", "P": "200 kip"}
COLUMN |= {"Mx": "120 kip*ft", "Vy": "20 kip"}


@pytest.mark.parametrize("loads", ["service", "factored"])
def test_an_amendment_of_the_old_design_method_moves_every_strength(write_rule, loads):
    write_rule(
        AMENDMENT + "extends: common/aisc-360-method\nreplace: {phi: {expr: base.phi / 2}}", "half"
    )
    house = write_rule(f"{AMENDMENT}extends: {TUBES[-1]}\nreplace: {{method: {{use: ./half}}}}")
    case = COLUMN | {"loads": loads, "P": "-20 kip"}
    names = ["axial_capacity", "tension_capacity", "moment_capacity_x", "Vcy", "Tc"]
    halves = {name: x / 2 for name, x in values(ENGINE.check(TUBES[-1], case), names).items()}
    assert len(halves) == len(names)
    assert values(ENGINE.check(house, case), names) == pytest.approx(halves)


def test_an_amendment_of_the_old_axis_file_moves_the_shear_too(write_rule):
    write_rule(
        AMENDMENT
        + "extends: aisc-360-22/tube-axis\nreplace: {Cv: {expr: 0.5}, Mn: {expr: Mp / 2}}",
        "axis",
    )
    house = write_rule(
        f"""{AMENDMENT}extends: {TUBES[-1]}
replace:
  about_x:
    use: ./axis
    with: {{B: b, H: d, t: t_design, A: A, I: Ix, S: Sx, E: E, Fy: Fy, s: s,
           flange_ratio: b_ratio, web_ratio: d_ratio, L: L, r: ry, J: J}}"""
    )
    case, names = COLUMN | {"loads": "factored"}, ["moment_capacity_x", "Vcy"]
    halves = {name: x / 2 for name, x in values(ENGINE.check(TUBES[-1], case), names).items()}
    assert values(ENGINE.check(house, case), names) == pytest.approx(halves)


def test_an_amendment_may_copy_a_formula_that_is_gone(write_rule):
    house = write_rule(
        f"{AMENDMENT}extends: {TUBES[0]}\nreplace: {{z: {{expr: slenderness / Cc}}}}"
    )
    same = ENGINE.check(TUBES[0], COLUMN).utilization
    assert ENGINE.check(house, COLUMN).utilization == pytest.approx(same)
