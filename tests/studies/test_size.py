import csv

import pytest

from support import ENGINE, EXAMPLES, run_cli

ID = "aisc-1989/tube-worksheet"
SIZE = ("size", ID, "--case", EXAMPLES / "column.yaml", "--family", "HSS")
LOADS = {"L": "11.5ft", "Fy": "46ksi", "P": "200kip", "Mx": "120kip-ft", "My": "40kip-ft"}


def test_it_agrees_with_checking_every_section(run_json, tmp_path):
    found = run_json(*SIZE, "--max", "d=16in", "-o", tmp_path / "all.csv")
    family = ENGINE.sections.family("HSS", ENGINE.plan(ID))
    shallow = [each for each in family if float(each.values["d"].split()[0]) <= 16]
    results = {each.name: ENGINE.check(ID, LOADS | {"section": each.name}) for each in shallow}
    weights = {each.name: each.weight for each in shallow}
    passing = sorted(weights[name] for name in results if results[name].status == "pass")
    assert [weights[each["name"]] for each in found["sections"]] == passing[:10]
    for each in (*found["sections"], *found["rejected"]):
        assert each["utilization"] == results[each["name"]].utilization
    assert all(weights[each["name"]] < passing[0] for each in found["rejected"])
    refused = sum(result.status == "out-of-scope" for result in results.values())
    assert found["counts"]["unchecked"] == refused > 0
    assert found["counts"]["over_max"] == len(family) - len(shallow)
    assert found["replaced"] == ["section"]
    with open(tmp_path / "all.csv", encoding="utf-8-sig") as file:
        statuses = {row["section"]: row["status"] for row in csv.DictReader(file)}
    assert statuses == {name: result.status for name, result in results.items()}


def test_none_passes():
    ran = run_cli(*SIZE, "--max", "d=4in")
    assert ran.status == 0 and "No HSS section passes" in ran.out and "FAIL" in ran.out


def test_a_partial_check_is_no_pass(run_json):
    found = run_json(*SIZE, "P=1kip", "Mx=0", "My=0", "T=1kip-ft", "--max", "d=3in")
    assert found["sections"] == [] and "waive=T" in found["unchecked"][0]["reason"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ((*SIZE, "--max", "d=16"), "no unit"),
        ((*SIZE, "--max", "depth=16in"), "no 'depth'"),
        ((*SIZE, "--max", "d=12in", "Fy="), "missing"),
        ((*SIZE[:-1], "W"), "shape"),
        (("size", f"{ID}@t=1in", *SIZE[2:]), "pin"),
        (("size", ID, "L=9ft", "Fy=46ksi", "--family", "HSS"), "no load"),
        (("size", "jec-127/angle", "A_net=5cm2", "P=-1tf", "--family", "L"), "Leave it out"),
    ],
)
def test_refusals(refusal, words, cause):
    assert cause in refusal(*words)


def test_a_value_that_follows_the_section_through_a_step_is_refused(write, refusal):
    rule = write(
        "holes",
        "extends: jec-127/angle\n"
        "inputs: {A_holes: {unit: cm^2, default: two_holes}}\n"
        "steps: {two_holes: {expr: '4[cm] * t'}}\n"
        "replace: {axial_capacity: {unit: kgf, expr: allowable_stress * (A - A_holes)}}\n",
    )
    case = ("--case", EXAMPLES / "web-angle.yaml", "A_holes=2cm2")
    assert "follows a section's t" in refusal("size", rule, *case, "--family", "L")


def test_a_pinned_wall_cannot_stand_for_every_section(refusal):
    words = ("aisc-360-22/rect-tube@t_design=0.465in", "--case", EXAMPLES / "column.yaml")
    assert "its own t_design" in refusal("size", *words, "--family", "HSS")
