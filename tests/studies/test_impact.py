"""`impact`, on rules whose every result is worked out here too."""

import csv
import json
import shlex
import statistics

import numpy as np
import pytest

from support import EXAMPLES, run_cli

STRUT = """basis: service
inputs:
  L: {unit: cm, above: 0}
  r: {unit: cm, above: 0, default: "2[cm]"}
  role: {choices: [post, web, spare], default: web}
  P: {unit: kN, load: yes}
  M: {unit: kN*m, load: yes}
steps:
  slenderness: {expr: L / r}
  capacity: {unit: kN, clause: "1", expr: "100[kN] / (1 + (slenderness / 100)^2)"}
limits:
  covered: {require: slenderness <= 250, otherwise: out-of-scope, message: Too slender.}
checks:
  load: {demand: P, capacity: capacity}
"""
GRID = ("P=30kN", "--vary", "L=10cm:480cm:48", "--vary", "r=2cm,2.5cm,3.2cm")
GRID += ("--vary", "role=post,web,spare")
MEMBERS = [
    (length / r, role)
    for length in range(10, 481, 10)
    for r in (2, 2.5, 3.2)
    for role in ("post", "web", "spare")
]


def utilization(slenderness, load=30):
    return load * (1 + (slenderness / 100) ** 2) / 100


@pytest.fixture
def pair(write):
    """The strut, and an amendment that multiplies its capacity by `factor`."""

    def make(factor="if(slenderness > 140, 0.8, 1)", more=""):
        replaced = f'capacity: {{unit: kN, clause: "7", expr: "base.capacity * {factor}"}}'
        body = f"extends: old.yaml\nreplace:\n  {replaced}\n{more}"
        return "impact", write("old", STRUT), write("new", body)

    return make


def test_a_cut_past_some_slenderness_is_found_as_just_that(run_json, pair):
    found = run_json(*pair(), *GRID)
    cut = [s for s, _ in MEMBERS if s > 140]
    failing = sum(utilization(s) <= 1 < 1.25 * utilization(s) for s in cut)
    (region,) = found["regions"]
    assert (region["when"], region["n"], found["exact"]) == ("slenderness > 140", len(cut), True)
    assert region["median"] == pytest.approx(1.25)
    assert found["n"] == found["compared"] == len(MEMBERS)
    assert [found["ratio"][key] for key in ("min", "median", "max")] == pytest.approx([1, 1, 1.25])
    assert found["verdicts"] == {"pass_to_fail": failing, "fail_to_pass": 0, "scope_changed": 0}
    (cause,) = found["causes"]
    assert (cause["name"], cause["clause"]) == ("capacity", "Test rule, 7")
    assert cause["effect"] == pytest.approx(0.25)


@pytest.mark.parametrize(
    ("factor", "conditions", "holds"),
    [
        ("if(L / r > 90, 0.9, 1)", {"L/r > 90"}, lambda s, _: s > 90),
        ("if(slenderness > 20, 20 / slenderness, 1)", {"slenderness > 20"}, lambda s, _: s > 20),
        # No condition states this one, so it must come from the data.
        ("min(1, 140 / slenderness)", {"slenderness > 140"}, lambda s, _: s > 140),
        (
            "if(slenderness > 140 and role == 'post', 0.8, 1)",
            {"slenderness > 140", "role == 'post'"},
            lambda s, role: s > 140 and role == "post",
        ),
        (
            "if(60 <= slenderness < 100, 1.1, 1)",
            {"60 <= slenderness", "slenderness < 100"},
            lambda s, _: 60 <= s < 100,
        ),
    ],
)
def test_other_ways_to_write_a_region(run_json, pair, factor, conditions, holds):
    (region,) = run_json(*pair(factor), *GRID)["regions"]
    assert set(region["when"].split(" and ")) == conditions
    assert region["n"] == sum(holds(*member) for member in MEMBERS)


def test_a_rare_region_is_not_lost_in_the_sample(run_json, pair):
    words = ("P=30kN", "--vary", "L=1cm:400cm:400", "--vary", "r=2cm:3cm:101")
    (region,) = run_json(*pair("min(1, 198.73 / slenderness)"), *words)["regions"]
    ratios = np.arange(1, 401)[:, None] / np.linspace(2, 3, 101)
    bound = float(region["when"].removeprefix("slenderness > "))
    assert region["n"] == (ratios > 198.73).sum() == (ratios > bound).sum() < 10


def test_where_all_change_each_region_is_true_of_its_members(run_json, pair):
    found = run_json(*pair("(0.99 - slenderness / 500) * if(role == 'web', 0.8, 1)"), *GRID)
    assert len(found["regions"]) > 2 and sum(r["n"] for r in found["regions"]) == len(MEMBERS)
    for region in found["regions"]:
        inside = [
            1 / (0.99 - s / 500) / (0.8 if role == "web" else 1)
            for s, role in MEMBERS
            if eval(region["when"], {"slenderness": s, "role": role})
        ]
        assert (region["n"], region["median"]) == pytest.approx(
            (len(inside), statistics.median(inside))
        )
    medians = [region["median"] for region in found["regions"]]
    assert medians == sorted(medians, reverse=True)


def test_scope_and_limits_are_counted_by_their_messages(run_json, pair):
    limits = """limits:
  posts: {when: "role == 'post'", require: slenderness <= 120, otherwise: fail, message: Brace it.}
  spares: {require: "role != 'spare'", otherwise: out-of-scope, message: No spares.}
"""
    found = run_json(*pair("1", limits), *GRID)
    barred = [s for s, role in MEMBERS if role == "post" and s > 120]
    assert found["verdicts"] == {
        "pass_to_fail": sum(utilization(s) <= 1 for s in barred),
        "fail_to_pass": 0,
        "scope_changed": 144,
    }
    reasons = {each["message"]: (each["effect"], each["n"]) for each in found["reasons"]}
    assert reasons == {"Brace it.": ("barred", len(barred)), "No spares.": ("leaves_scope", 144)}
    assert sorted(region["n"] for region in found["regions"]) == [len(barred), 144]
    assert found["ratio"]["max"] == 1


def test_a_step_is_compared_without_a_load(run_json, refusal, pair):
    found = run_json(*pair(), *GRID[1:], "--show", "capacity")
    assert found["regions"][0]["median"] == pytest.approx(0.8)
    assert [cause["name"] for cause in found["causes"]] == ["capacity"]
    assert "--show NAME" in refusal(*pair(), *GRID[1:])


def test_strengths_on_two_bases_are_brought_to_one(run_json):
    words = ("aisc-360-22/rect-tube@basis=service", "aisc-360-22/rect-tube@basis=factored")
    words += ("Fy=46ksi", "L=10ft", "loads=service", "load_factor=1.6", "--show", "axial_capacity")
    found = run_json("impact", *words, "--vary", "section=HSS8x8x1/2,HSS6x4x1/4")
    assert found["ratio"]["median"] == pytest.approx(0.9 / 1.6 * 1.67)
    assert "load_factor = 1.6" in found["notes"][0]


TABLE = """member,combination,L (cm),P (kN),M (kN*m),waive
=A1,1,200,20,0,
=A1,2,300,10,0,
B,1,300,28,0,
B,2,100,75,0,
C,1,300,28,0,
C,2,300,oops,0,
D,1,300,28,5,
E,1,300,28,5,M
F,1,600,28,0,
"""


@pytest.fixture
def table(tmp_path):
    (tmp_path / "members.csv").write_text(TABLE, "utf-8")
    return "--table", tmp_path / "members.csv"


def test_a_table_counts_members_and_sets_the_unchecked_apart(run_json, pair, table, tmp_path):
    found = run_json(*pair(), *table, "-o", tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert {row["member"]: row["the effect"] for row in rows} == {
        "'=A1": "rises",
        "B": "rises",
        "C": "unchecked",
        "D": "unchecked",
        "E": "rises",
        "F": "outside_both",
    }
    assert (found["n"], found["compared"], found["unchecked"]) == (6, 3, 2)
    assert found["verdicts"] == {"pass_to_fail": 2, "fail_to_pass": 0, "scope_changed": 0}
    assert found["reading"][0]["rows"].startswith("9 read = 8 checked + 0 left out + 1 refused")
    assert any("Row 7" in note and "oops" in note for note in found["notes"])
    # Another combination governs under each.
    member = next(each for each in found["members"] if each["member"] == "B")
    old, new = utilization(50, 75), 1.25 * utilization(150, 28)
    assert member["ratio"] == pytest.approx(new / old)
    first, second = (run_cli(*shlex.split(each)[1:], "--json") for each in member["commands"])
    assert json.loads(first.out)["results"][1]["utilization"] == pytest.approx(new)
    assert json.loads(second.out)["results"][0]["utilization"] == pytest.approx(old)


def test_an_export_gives_the_verdicts_of_a_batch(run_json, tmp_path):
    tables = EXAMPLES / "tables"
    words = ("aisc-1989/rect-tube", "aisc-360-22/rect-tube", "loads=service", "waive=T")
    words += ("--table", tables / "sap2000-frames.csv", "--members", tables / "members.csv")
    batch = json.loads(run_cli("batch", *words, "--combinations", "ASD*", "--json").out)
    run_json("impact", *words, "--combinations", "ASD*", "-o", tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    ours = {
        (row["member"], provision): float(row[f"{side} utilization"])
        for row in rows
        for side, provision in zip(("old", "new"), words[:2], strict=True)
    }
    assert ours and ours == {
        (m["member"], m["provision"]): m["utilization"] for m in batch["members"]
    }


def test_a_family_over_a_case_file_is_reproduced_and_verifies(run_json, tmp_path):
    words = ("jec-127/angle", "jec-127-proposed/angle", "--case", EXAMPLES / "web-angle.yaml")
    found = run_json("impact", *words, "--family", "L", "-o", tmp_path / "out.json")
    assert found["n"] > 50 and found["members"]
    for member in found["members"]:
        (command,) = member["commands"]
        old, new = json.loads(run_cli(*shlex.split(command)[1:], "--json").out)["results"]
        assert new["utilization"] / old["utilization"] == pytest.approx(member["ratio"])
    assert run_cli("verify", tmp_path / "out.json").status == 0


@pytest.mark.parametrize("population", ["grid", "table"])
def test_the_record_verifies_alone(pair, table, tmp_path, population):
    page, file = tmp_path / "out.html", tmp_path / "out.json"
    words = GRID if population == "grid" else table
    assert run_cli(*pair(), *words, "-o", page, "-o", file).status == 0
    assert "How the rules differ" in page.read_text("utf-8") and "<svg" in page.read_text("utf-8")
    for each in (*tmp_path.glob("*.yaml"), *tmp_path.glob("*.csv")):
        each.unlink()
    assert run_cli("verify", page).status == 0
    text = file.read_text("utf-8")
    spoilers = [
        lambda record: record["verdicts"].update(pass_to_fail=0),
        lambda record: record["regions"][0].update(when="slenderness > 200"),
        lambda record: record.pop("regions"),
        lambda record: record.update(settings=[]),
    ]
    if population == "table":
        for old, new in (("28", "21"), ("28", "x"), ("@member", "name")):
            spoilers.append(
                lambda r, a=old, b=new: r["table"].update(cases=r["table"]["cases"].replace(a, b))
            )
    for spoil in spoilers:
        spoil(record := json.loads(text))
        file.write_text(json.dumps(record), "utf-8")
        assert run_cli("verify", file).status == 1


def test_a_table_too_long_to_hold_is_not_called_false(refusal, pair, table, tmp_path, monkeypatch):
    monkeypatch.setattr("clausewise.plugins.studies.impact.stored.MAX_STORED_CASES", 5)
    ran = run_cli(*pair(), *table, "-o", tmp_path / "out.json")
    assert "no record that verifies" in " ".join(ran.out.split())
    assert "cannot be verified" in refusal("verify", tmp_path / "out.json")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("P=1kN", "L=1m"), "Give one or the other"),
        (("P=1kN", "--vary", "r=1cm,2cm"), "missing"),
        (("P=1kN", "--vary", "L=1m,2"), "The list of L"),
        (("P=1kN", "--vary", "L=1m,"), "Cannot read"),
        (("P=1kN", "--vary", "rol=post"), "Did you mean 'role'?"),
        (("P=1kN", "--vary", "L=1m,2m", "--vary", "L=1m:2m"), "varied twice"),
        (("--vary", "L=1m:2m:9999", "--vary", "r=1cm:2cm:9999"), "the limit is 5,000,000"),
        (("P=1kN", "--vary", "L=1m,2m", "--show", "capacty"), "Did you mean 'capacity'?"),
        (("P=1kN", "--vary", "L=1m,2m", "--ignore", "K"), "go with a table"),
        (("P=1kN", "M=1kN*m", "--vary", "L=1m,2m"), "No check here covers M"),
    ],
)
def test_refusals(refusal, pair, words, message):
    assert message in refusal(*pair(), *words)


def test_no_change_and_no_ratio_still_make_a_report(pair, tmp_path):
    files = ("-o", tmp_path / "out.html", "-o", tmp_path / "out.csv", "-o", tmp_path / "out.svg")
    for lengths in ("L=1m,2m", "L=6m,7m"):
        ran = run_cli(*pair(), "P=1kN", "--vary", lengths, *files)
        assert ran.status == 0 and "No member changes." in ran.out


def test_an_edited_copy_has_its_changed_factor_named(write):
    rule = """basis: service
inputs:
  R: {{unit: kN}}
  P: {{unit: kN, load: yes}}
steps:
  phi: {{expr: {0}}}
  unread: {{expr: {0}}}
checks:
  load: {{demand: P, capacity: phi * R}}
"""
    rules = write("old", rule.format(0.8)), write("new", rule.format(0.7))
    page = run_cli("impact", *rules, "P=30kN", "--vary", "R=40kN,50kN").out
    assert "besides any above: phi." in " ".join(page.split())
