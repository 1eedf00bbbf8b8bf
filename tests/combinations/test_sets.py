"""Sets of load combinations: their factors, the rules around those, and the commands."""

import json
from pathlib import Path

import pytest
import yaml

from clausewise import InputError, ProvisionError
from clausewise.plugin_api import CombinationSet, LoadCase, expand, make_case

from support import ENGINE, ROOT, run_cli

WRITTEN_OUT = yaml.safe_load(Path(__file__).with_name("written-out.yaml").read_text())

# One signed effect of each load case. E acts either way.
EFFECTS = {
    "A": {"D": 10, "L": 8, "Lr": 2, "S": 5, "W1": 6, "W2": -6},
    "B": {"D": 10, "L": -7, "Lr": 3, "S": 9, "W1": 4, "W2": -12, "E": 11},
}
# For each of those: the number of combinations, the largest effect and the least.
CHECK_VALUES = {
    "asce-7-88/asd": [(18, 23, 3), (30, 22.5, -6.75)],
    "asce-7-05/strength": [(37, 32.1, -0.6), (47, 29.6, -14.2)],
    "asce-7-05/asd": [(26, 24.25, 0), (42, 22.525, -6)],
    "asce-7-10/strength": [(37, 28.5, 3), (47, 28.4, -7)],
    "asce-7-10/asd": [(26, 22.45, 2.4), (38, 22.525, -1.7)],
    "asce-7-16/strength": [(37, 28.5, 3), (47, 28.4, -7)],
    "asce-7-16/asd": [(26, 22.45, 2.4), (38, 22.525, -1.7)],
    "asce-7-22/strength": [(37, 27.5, 3), (47, 24.35, -7)],
    "asce-7-22/asd": [(28, 21.325, 2.4), (40, 17.7, -1.7)],
    "en-1990/6.10": [(65, 34.8, 1), (69, 30.6, -15.35)],
    "en-1990/6.10ab": [(79, 32.775, 1), (83, 28.575, -15.35)],
    "nbcc-2020/uls": [(47, 29.5, 0.6), (55, 27.6, -11.3)],
    "as-nzs-1170.0/strength": [(18, 27, 3), (22, 21, -3.1)],
    "aashto-lrfdlts-1/strength": [(8, 25.3, 3), (8, 15, -3)],
}
DEAD, LIVE = LoadCase("DEAD", "D"), LoadCase("LIVE", "L")
WIND, QUAKE = LoadCase("WX", "W", "strength"), LoadCase("EX", "E", "strength", reversible=True)


def rules(id):
    return CombinationSet(ENGINE.plan(id))


def expanded(id, cases, convert=False, under=None, **options):
    under = under and ENGINE.plan(under)
    return expand(rules(id), cases, make_case(options), convert=convert, under=under)


def labels(*arguments, **options):
    return [each.label for each in expanded(*arguments, **options).combinations]


@pytest.mark.parametrize("id", WRITTEN_OUT)
def test_the_factors(id):
    shown, wanted = json.loads(run_cli("show", id, "--json").out), WRITTEN_OUT[id]
    rows = [row for rule in shown["combinations"] for row in rule["factors"]]
    assert sorted(sorted(row.items()) for row in rows) == sorted(
        sorted(row.items()) for row in wanted["rows"]
    )
    levels = {each["name"]: each["level"] for each in shown["load_types"] if each["level"]}
    assert (shown["basis"], levels) == (wanted["basis"], wanted["levels"])


@pytest.mark.parametrize("id", CHECK_VALUES)
def test_the_check_values(id):
    types = rules(id).types
    for effects, wanted in zip(EFFECTS.values(), CHECK_VALUES[id], strict=True):
        cases = [
            LoadCase(name, load, types[load].level, reversible=load == "E")
            for name in effects
            if (load := name.rstrip("12")) in types
        ]
        found = expanded(id, cases).combinations
        sums = [sum(effects[name] * f for name, f in each.factors.items()) for each in found]
        assert (len(found), max(sums), min(sums)) == pytest.approx(wanted)


def test_a_variable_load_may_be_absent_and_the_first_name_is_kept():
    found = expanded("asce-7-22/strength", [DEAD, LIVE, WIND]).combinations
    assert [each.label for each in found] == [
        "1a: 1.4D",
        "2a: 1.2D + 1.6L",
        "2a: 1.2D",
        "3a: 1.2D + L",
        "3a: 1.2D + 0.5 WX",
        "4a: 1.2D + WX + L",
        "4a: 1.2D + WX",
        "5a: 0.9D + WX",
        "5a: 0.9D",
    ]
    assert found[6].absent == ("L",)
    assert found[6].citation == "ASCE 7-22, 2.3.1"


def test_cases_of_a_type_add_unless_they_share_a_group():
    odd, even = (LoadCase(name, "L", group="spans") for name in ("ODD", "EVEN"))
    found = expanded("asce-7-22/asd", [DEAD, LoadCase("PIPE", "D"), LIVE, odd, even]).combinations
    assert [each.factors for each in found if each.number == "2a"] == [
        {"DEAD": 1, "PIPE": 1, "LIVE": 1, "ODD": 1},
        {"DEAD": 1, "PIPE": 1, "LIVE": 1, "EVEN": 1},
    ]


def test_a_group_may_span_types_and_never_makes_winds_add():
    cases = [DEAD, LIVE._replace(group="a"), WIND._replace(group="a"), LoadCase("WY", *WIND[1:])]
    found = [set(each.factors) for each in expanded("asce-7-22/strength", cases).combinations]
    assert {"DEAD", "LIVE", "WY"} in found and {"DEAD", "WX"} in found
    assert not any({"LIVE", "WX"} <= each or {"WX", "WY"} <= each for each in found)


def test_the_vertical_earthquake_acts_only_with_the_horizontal():
    found = labels("asce-7-22/strength", [DEAD, QUAKE], SDS=1.0)
    assert found[-4:] == ["6: 1.4D + EX", "6: 1.4D − EX", "7: 0.7D + EX", "7: 0.7D − EX"]
    assert found[:-4] == ["1a: 1.4D", "2a: 1.2D", "5a: 0.9D"]


def test_an_option_brings_its_caution_only_where_it_matters():
    assert expanded("asce-7-22/strength", [DEAD, WIND]).cautions == []
    assert "SDS is taken as 0" in expanded("asce-7-22/strength", [DEAD, QUAKE]).cautions[0]
    assert expanded("asce-7-22/strength", [DEAD, QUAKE], SDS=0).cautions == []
    (unconfirmed,) = expanded("as-nzs-1170.0/strength", [DEAD, LIVE], occupancy="roof").cautions[:1]
    assert "confirm" in unconfirmed


@pytest.mark.parametrize(
    ("id", "options", "label"),
    [
        ("asce-7-16/strength", {"half_live": "yes"}, "4: 1.2D + WX + 0.5L"),
        ("en-1990/6.10", {"category": "E"}, "6.10-W: 1.35D + 1.5 WX + 1.5L"),
        ("nbcc-2020/uls", {"storage": "yes"}, "4: 1.25D + 1.4 WX + L"),
        ("as-nzs-1170.0/strength", {"occupancy": "storage"}, "d: 1.2D + WX + 0.6L"),
    ],
)
def test_options(id, options, label):
    wind = WIND._replace(level=rules(id).types["W"].level)
    assert label in labels(id, [DEAD, LIVE, wind], **options)
    assert label not in labels(id, [DEAD, LIVE, wind])


def test_the_increase_is_for_1989_and_its_amendments(write_rule):
    cases = [DEAD, LIVE, WIND._replace(level="service")]
    source = "source: {document: Ours, status: amendment, evidence: primary}\n"
    amended = write_rule(f"{source}extends: aisc-1989/rect-tube\n")
    for provision in ("aisc-1989/rect-tube", amended):
        assert labels("asce-7-88/asd", cases, under=provision) == [
            "1: D",
            "2: D + L",
            "3: 0.75(D + WX)",
            "4: 0.75(D + L + WX)",
        ]
    today = expanded("asce-7-88/asd", cases, under="aisc-360-22/rect-tube")
    assert today.combinations[-1].factors == {"DEAD": 1, "LIVE": 1, "WX": 1}
    assert "without it" in today.cautions[0]


def test_a_level_is_never_assumed_or_converted_unasked():
    with pytest.raises(InputError, match="needs a 'level'"):
        expanded("asce-7-22/strength", [DEAD, LoadCase("SNOW", "S")])
    with pytest.raises(InputError, match=r"takes W at service level.*convert: yes"):
        expanded("asce-7-05/strength", [DEAD, WIND])
    with pytest.raises(InputError, match="has no conversion"):
        expanded("en-1990/6.10", [DEAD, WIND], convert=True)


@pytest.mark.parametrize(
    ("id", "load", "level", "multiplier"),
    [
        ("asce-7-05/strength", "W", "strength", 1 / 1.6),
        ("asce-7-88/asd", "W", "strength", 0.6),
        ("asce-7-88/asd", "E", "strength", 0.7),
        ("asce-7-22/asd", "W", "service", 1 / 0.6),
        ("asce-7-22/asd", "S", "service", 1 / 0.7),
        ("asce-7-22/strength", "S", "service", 1.6),
        ("asce-7-22/strength", "E", "service", 1 / 0.7),
    ],
)
def test_conversion(id, load, level, multiplier):
    found = expanded(id, [DEAD, LoadCase("X", load, level)], convert=True)
    own = expanded(id, [DEAD, LoadCase("X", load, rules(id).types[load].level)])
    largest = [max(each.factors.get("X", 0) for each in e.combinations) for e in (found, own)]
    assert largest[0] == pytest.approx(multiplier * largest[1])
    assert found.conversions == pytest.approx({"X": multiplier})
    assert "X is converted" in found.cautions[-1]


def test_a_type_outside_the_set_is_refused():
    with pytest.raises(InputError, match=r"'RAIN' is of type R, and en-1990/6.10 has only"):
        expanded("en-1990/6.10", [DEAD, LoadCase("RAIN", "R")])


def test_too_many_combinations_are_refused():
    cases = [LoadCase(f"L{n}", "L", reversible=True) for n in range(60)]
    with pytest.raises(InputError, match="limit of 2,000"):
        expanded("asce-7-22/strength", cases)


def test_an_amendment_adds_changes_and_drops(write_rule):
    path = write_rule(
        """
        extends: asce-7-22/strength
        load_types: {T: Thermal}
        replace:
          f1: {clause: "4.1", expr: 0.8}
        combinations:
          1a: {clause: "4.2", sum: 1.4D + 1.2T}
          2a: none
          3a: none
        """
    )
    assert labels(path, [DEAD, LIVE, LoadCase("HOT", "T")])[:3] == [
        "1a: 1.4D + 1.2T",
        "1a: 1.4D",
        "4a: 1.2D + 0.8L",
    ]
    found = json.loads(run_cli("diff", "asce-7-22/strength", path, "--json").out)
    assert {"combination 1a", "f1"} <= set(found["changed"])
    assert (found["added"], found["removed"]) == (["load T"], ["combination 2a", "combination 3a"])


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("1.2D + 1.6LL", "'LL' is no load type, input or step. Did you mean 'L'"),
        ("1.2D + 1.6", "'1.6' holds none of"),
        ("D * L", "is not a sum of loads"),
        ("D + half_live * L", "a factor is a plain number"),
        (" + ".join(["(D or L)"] * 12), "limit of 500"),
    ],
)
def test_a_bad_sum_is_refused_at_its_line(write_rule, formula, message):
    path = write_rule(f"extends: asce-7-22/strength\ncombinations:\n  8: {formula}\n")
    with pytest.raises(ProvisionError, match=f"line 6: .*{message}"):
        rules(path)


def test_diff_follows_a_combination_whose_number_changed():
    found = json.loads(run_cli("diff", "asce-7-10/strength", "asce-7-22/strength", "--json").out)
    changed = [f"combination {n}" for n in ("2 to 2a", "3 to 3a", "4 to 4a", "5 to 6")]
    assert found["changed"] == [*changed, "load S"]
    assert "combination 6 to 5a" in found["renumbered"]
    assert run_cli("diff", "asce-7-22/asd", "aisc-1989/rect-tube").status == 2


def test_list_keeps_sets_apart():
    found = json.loads(run_cli("list", "--json").out)
    assert {each["id"] for each in found["combinations"]} == set(WRITTEN_OUT)
    assert not {each["id"] for each in found["provisions"]} & set(WRITTEN_OUT)


def test_lint(write_rule):
    assert run_cli("lint", *WRITTEN_OUT).status == 0
    path = write_rule(
        """
        extends: asce-7-22/strength
        load_types: {T: Thermal}
        combinations:
          8: {clause: "4.2", sum: 1.2D + L or W}
          9: W + 0.9D
        """
    )
    found = json.loads(run_cli("lint", path, "--json").out)["findings"]
    assert [(each["kind"], each["name"]) for each in found] == [
        ("unused", "T"),
        ("gap", "8"),
        ("no-clause", "9"),
        ("overlap", "9"),
    ]


def test_the_manuals_amendment(tmp_path):
    text = (ROOT / "docs/combinations.md").read_text("utf-8")
    (path := tmp_path / "racks.yaml").write_text(text.split("```yaml\n")[1].split("```")[0])
    assert labels(path, [DEAD, WIND, LoadCase("HOT", "T")])[-1] == "8: 1.2D + 1.2T + 0.5 WX"
    assert run_cli("lint", path).status == 0


def test_a_single_1989_result_says_where_the_increase_is():
    case = {"section": "HSS8x8x1/2", "L": "10 ft", "Fy": "46 ksi", "P": "100 kip"}
    messages = ENGINE.check("aisc-1989/rect-tube", case).messages
    assert any("no one-third increase" in each and "asce-7-88/asd" in each for each in messages)
