"""What the format allows and no shipped provision uses, comparisons, catalogs and poles."""

from pathlib import Path

import pytest
from workbook.agreement import assert_agrees, engine_on, look
from workbook.spreadsheet import STATE, Calc, row_of, xlsx_of

from clausewise.load.case import make_case
from clausewise.plugins.pole.reading import read_pole
from clausewise.plugins.pole.run import run_pole

from strategies import example_cases
from support import ENGINE, EXAMPLES

RULE = str(Path(__file__).with_name("awkward.yaml"))
BASE = {"x": "2", "X": "3", "L": "2 m", "P": "1 kN"}
EDITS = {
    "nothing": ({}, "PASS"),
    "on a limit, in other units": ({"L": "118.110236220473 in"}, "PASS"),
    "just past that limit": ({"L": "3.00000003 m"}, "OUT OF SCOPE"),
    "a ratio of 1": ({"P": "10.000000005 kN"}, "PASS"),
    "a ratio just over 1": ({"P": "10.0000001 kN"}, "FAIL"),
    "two failing limits": ({"X": "60"}, "FAIL"),
    "failing, and an input missing": ({"X": "60", "x": None}, "FAIL"),
    "an input missing": ({"x": None}, "MISSING INPUT"),
    "an input that only this branch reads": ({"mode": "A"}, "MISSING INPUT"),
    "and with it": ({"mode": "A", "extra": "4"}, "PASS"),
    "not a choice": ({"mode": "b"}, "INVALID"),
    "a choice that looks like a number": ({"mode": "010"}, "OUT OF SCOPE"),
    "out of bounds": ({"L": "-1 m"}, "INVALID"),
    "a default out of bounds": ({"x": "-20"}, "INVALID"),
    "not one of the numbers": ({"R1": "3"}, "INVALID"),
    "the root of a negative number": ({"X": "-8"}, "ERROR"),
    "two branches hold": ({"x": "7.5"}, "ERROR"),
    "no branch holds": ({"x": "12"}, "OUT OF SCOPE"),
    "a step that does not exist is read": ({"x": "4"}, "ERROR"),
    "a guarded division": ({"x": "0", "X": "0"}, "PASS"),
    "a negative angle and remainder": ({"x": "-2.5"}, "PASS"),
    "almost a whole number": ({"x": "2.9999999999"}, "PASS"),
    "between table rows": ({"L": "1.7 m"}, "PASS"),
    "no capacity": ({"R1": "0"}, "ERROR"),
    "no capacity and no load": ({"R1": "0", "P": None}, "ERROR"),
    "no load": ({"P": None}, "COMPUTED"),
    "a load of 0": ({"P": "0"}, "PASS"),
    "no check applies": ({"P": "-1 kN"}, "OUT OF SCOPE"),
    "a load in a branch not taken": ({"V": "1 kN"}, "PARTIAL"),
    "waived": ({"V": "1 kN", "waive": "V"}, "PASS"),
    "in the branch taken": ({"V": "1 kN", "braced": "yes"}, "PASS"),
    "factored loads": ({"loads": "factored", "load_factor": "1.6"}, "PASS"),
    "with no factor": ({"loads": "factored"}, "INVALID"),
    "a factor below 1": ({"load_factor": "0.5"}, "INVALID"),
}
TUBES = ["aisc-1989/rect-tube", "aisc-360-22/rect-tube@basis=factored,Kx=1.2"]
COLUMN = make_case(EXAMPLES / "column.yaml").entries | {"load_factor": "1.5"}
COLUMN |= {"section": "", "d": "16 in", "b": "12 in", "t": "1/2 in"}
ANGLE = make_case(EXAMPLES / "web-angle.yaml").entries
POST = example_cases("aasho-1968/sign-post")[0]
PROPOSAL = "jec-127-proposed/angle"


def _given(case):
    return {key: text for key, text in case.items() if text is not None}


def _edit(calc, provisions, case, sheets=(0,)):
    calc.enter(case, [ENGINE.plan(each) for each in provisions])
    return [(look(calc, s), engine_on(provisions, case, i)) for i, s in enumerate(sheets)]


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    calc, found = Calc(tmp_path_factory.mktemp("calc")), {}
    calc.open(xlsx_of(ENGINE.check(RULE, BASE), "us"))
    for name, (changes, _) in EDITS.items():
        found[name] = _edit(calc, [RULE], _given(BASE | changes))[0]
    calc.enter(BASE, [ENGINE.plan(RULE)])
    calc.type(f"D{row_of(calc.stored[0], 'L', 'The case')}", "2 m")
    found["text for a number"] = look(calc)

    calc.open(xlsx_of(ENGINE.compare(TUBES, COLUMN)))
    case = COLUMN | {"L": "30 ft", "loads": "factored", "load_factor": "1.4"}
    found["compare"] = _edit(calc, TUBES, case, (1, 2)), calc.stored[0], *map(calc.read, "DEF")

    calc.open(xlsx_of(ENGINE.check(PROPOSAL, ANGLE)))
    found["load changed"] = _edit(calc, [PROPOSAL], ANGLE | {"P": "5 tf"})[0]
    found["length changed"] = _edit(calc, [PROPOSAL], ANGLE | {"L": "90 cm"})[0][0], calc.read("K")
    found["changed back"] = _edit(calc, [PROPOSAL], ANGLE)[0]

    listed = ENGINE.check(
        "jec-127/angle", {"section": "L4x4x1/4", "L": "4 ft", "Fy": "2400 kgf/cm^2", "P": "5 kip"}
    )
    calc.open(xlsx_of(listed))
    texts = {key: text for key, text in listed.case.texts.items() if key != "section"}
    found["catalog, longer"] = _edit(calc, [listed.plan], texts | {"L": "5 ft"})[0]
    found["catalog, thinner"] = _edit(calc, [listed.plan], texts | {"t": "0.2 in"})[0]
    own = {key: text for key, text in listed.case.entries.items() if key != "section"}
    own |= {"t": "0.2 in", "A": "1.5 in^2", "r_min": "0.79 in"}
    found["catalog, replaced"] = _edit(calc, [listed.plan], own)[0]

    spent = ENGINE.plan("aasho-1968/sign-post@moment_capacity_x=-1e9lbf*in")
    calc.open(xlsx_of(ENGINE.check(spent, POST)))
    found["negative capacity"] = _edit(calc, [spent], POST | {"P": "1 kip", "Fa_column": "9 ksi"})[
        0
    ]

    plan = ENGINE.plan("asce-48-19/pole-section")
    pole = run_pole(ENGINE, read_pole(ENGINE, EXAMPLES / "pole.yaml"), [plan])
    calc.open(xlsx_of(pole))
    calc.recalculate()
    found["pole"] = pole, calc.stored[0], calc.read("B"), calc.read("C"), look(calc, 1)
    cell = f"F{row_of(calc.stored[0], '1', 'Segments')}"
    calc.type(cell, 0.25)
    found["pole changed"] = calc.read("B"), look(calc, 1)
    calc.type(cell, 0.1875)
    calc.type(f"D{row_of(calc.stored[1], 'Fy', 'The case')}", 50, sheet=1)
    found["station changed"] = calc.read("B"), look(calc, 1)
    calc.run()
    return found


@pytest.mark.parametrize("name", EDITS)
def test_an_edit_gives_the_engines_outcome(seen, name):
    shown, result = seen[name]
    assert shown.status == EDITS[name][1], shown.messages
    assert_agrees(shown, result)


def test_the_verdict_names_its_cause(seen):
    assert "extra: not given" in seen["an input that only this branch reads"][0].messages
    assert "Too long." in seen["just past that limit"][0].messages
    assert "covers V" in seen["a load in a branch not taken"][0].messages
    assert "not checked: V" in seen["waived"][0].messages
    assert seen["text for a number"].status == "INVALID"


def test_a_capacity_that_is_not_positive_is_an_error(seen):
    assert seen["negative capacity"][0].status == "ERROR"
    assert_agrees(*seen["negative capacity"])


def test_a_defaults_caution_shows_only_where_the_default_is_read(seen):
    assert "A guess" in seen["in the branch taken"][0].messages
    assert "A guess" not in seen["nothing"][0].messages


def test_one_case_drives_every_sheet_of_a_comparison(seen):
    sheets, stored, values, units, on_case_basis = seen["compare"]
    capacity = row_of(stored, "Capacity in compression") - 1
    for index, (shown, result) in enumerate(sheets):
        assert_agrees(shown, result)
        assert values[2 + index] == result.status.upper()
        assert units[2 + index] == pytest.approx(result.utilization)
        own = result.value("axial_capacity", "kip")
        assert values[capacity + index] == pytest.approx(own)
        assert on_case_basis[capacity + index] == pytest.approx(own * (1.4, 1)[index])


def test_a_solved_step_goes_stale_only_when_what_it_reads_changes(seen):
    assert_agrees(*seen["load changed"])
    assert_agrees(*seen["changed back"])
    shown, states = seen["length changed"]
    assert shown.head[1:3] == ["STALE", "-"]
    assert any(state.startswith("STALE") for state in states)
    assert shown.value("axial_capacity") == "-"
    assert not any("STALE" in row[STATE] for row in shown.stored)


def test_a_catalogs_properties_go_stale_when_a_dimension_changes(seen):
    assert_agrees(*seen["catalog, longer"])
    assert seen["catalog, thinner"][0].status == "STALE"
    assert_agrees(*seen["catalog, replaced"])


def test_a_poles_verdict_is_withdrawn_by_any_change(seen):
    pole, stored, statuses, ratios, shown = seen["pole"]
    row, worst = row_of(stored, "Verdict and utilization") - 1, pole.worst(0).checks[0]
    assert (statuses[row], ratios[row]) == ("PASS", pytest.approx(worst.utilization))
    assert_agrees(shown, worst.station)
    statuses, shown = seen["pole changed"]
    assert (statuses[row], shown.status) == ("STALE", "STALE")
    statuses, shown = seen["station changed"]
    assert statuses[row] == "STALE"
    weaker = worst.station.case.entries | {"Fy": "50 ksi"}
    assert_agrees(shown, ENGINE.check(worst.station.plan, weaker))
