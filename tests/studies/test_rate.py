import pytest

from support import ENGINE, EXAMPLES, run_cli

COLUMN = ("aisc-1989/rect-tube", "--case", EXAMPLES / "column.yaml")
ANGLE = ("--case", EXAMPLES / "web-angle.yaml")


def test_the_worked_column(run_json):
    wall = run_json("rate", *COLUMN, "--solve", "t")
    assert (wall["value"], wall["unit"]) == (pytest.approx(0.43504, abs=5e-6), "in")
    assert 1 - 1e-6 < wall["result"]["utilization"] <= 1
    loads = run_json("rate", *COLUMN, "--solve", "loads")
    assert (loads["value"], loads["unit"]) == (pytest.approx(1.13117, abs=5e-6), "")


@pytest.mark.parametrize("units", ["us", "si"])
def test_the_printed_value_passes(units):
    printed = run_cli("rate", *COLUMN, "--solve", "t", "--units", units).out
    value = printed.partition("t = ")[2].partition(" under")[0]
    case = ENGINE.prepare(COLUMN[2], []).entries | {"t": value}
    assert 0.9999 < ENGINE.check(COLUMN[0], case).utilization <= 1


@pytest.mark.parametrize(
    ("load", "start", "value", "limited_by"),
    [
        (70, 10, 30, "utilization"),
        (70, 50, 45, "utilization"),
        (70, 100, 80, "utilization"),
        (62, 39.5, 40, "jump"),
        (60.01, 1, 39.99, "utilization"),  # fails only from there to 40
        (5, 100, 140, "out-of-scope"),
    ],
)
def test_jumps_and_gaps(ragged, run_json, load, start, value, limited_by):
    found = run_json("rate", ragged, f"P={load}kN", f"x={start}", "--solve", "x")
    assert (found["value"], found["limited_by"]) == (pytest.approx(value), limited_by)
    assert found["result"]["status"] == "pass"


def test_every_stretch_that_passes_is_listed(ragged, run_json):
    passing = run_json("rate", ragged, "P=70kN", "--solve", "x")["passing"]
    ends = [end for each in passing for end in each.values()]
    assert ends == pytest.approx([None, 30, 45, 60, 70, 80])


def test_no_value_passes(ragged, run_json):
    found = run_json("rate", ragged, "P=101kN", "x=10", "--solve", "x", status=1)
    assert found["value"] is None and "1.010" in found["message"]


def test_an_unchecked_load_never_passes(run_json):
    found = run_json("rate", *COLUMN, "T=1kip-ft", "--solve", "loads", status=1)
    assert found["value"] is None and "waive=T" in found["message"]


def test_a_tension_stays_a_tension(run_json):
    found = run_json("rate", "jec-127/angle", *ANGLE, "P=-1tf", "--solve", "P")
    assert (found["value"], found["unit"]) == (pytest.approx(-1450 * 12.22), "kgf")


def test_second_order_forces_are_not_scaled_in_silence(run_json):
    found = run_json("rate", *COLUMN, "analysis=second-order", "--solve", "loads")
    assert "do not grow in proportion" in found["cautions"][0]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ((*COLUMN, "--solve", "Fa"), "computed"),
        ((*COLUMN, "--solve", "sway_x"), "choice"),
        ((*COLUMN, "--solve", "fy"), "Did you mean 'Fy'"),
        ((*COLUMN, "Fy=", "--solve", "t"), "missing"),
        (("jec-127/angle@L=1m", *ANGLE, "--solve", "L"), "pinned"),
        (("jec-127/angle", *ANGLE, "--solve", "J"), "does not read"),
        (("jec-127/angle", *ANGLE, "P=0", "--solve", "loads"), "no load"),
        (("wakabayashi-1965/euler", *ANGLE, "--solve", "L"), "strengths only"),
    ],
)
def test_refusals(refusal, words, cause):
    assert cause in refusal("rate", *words)


SIGNED = """basis: service
inputs:
  x: {}
  P: {unit: kN, load: yes}
  W: {unit: kN, load: yes, default: "10[kN]"}
  P2: {unit: kN, load: yes, default: P}
steps:
  capacity: {unit: kN, expr: "(100 - x) * 1[kN]"}
checks:
  load: {demand: (P + P2) / 2 + W, capacity: capacity}
"""


def test_the_other_sign_is_tried_before_saying_that_nothing_passes(write, run_json):
    found = run_json("rate", write("signed", SIGNED), "P=120kN", "x=5", "--solve", "x")
    assert (found["value"], found["sign"]) == (pytest.approx(100 - 130), "negative")
    assert found["result"]["status"] == "pass"


def test_a_list_of_values_that_pass_names_the_sign_that_it_covers():
    assert "Positive values that pass" in run_cli("rate", *COLUMN, "--solve", "P").out
    assert "Values that pass" in run_cli("rate", *COLUMN, "--solve", "t").out


@pytest.mark.parametrize("loads", [["P=30kN"], ["P=45kN", "loads=factored", "load_factor=1.5"]])
def test_a_load_that_is_a_default_is_multiplied_too(write, run_json, loads):
    found = run_json("rate", write("signed", SIGNED), *loads, "x=20", "--solve", "loads")
    assert found["value"] == pytest.approx(80 / (30 + 10))


def test_given_values_that_do_not_follow_are_named(run_json):
    (caution,) = run_json("rate", "jec-127/angle", *ANGLE, "--solve", "t")["cautions"]
    assert "such as A do not follow" in caution
    (caution,) = run_json("rate", *COLUMN, "Mx2=50kip-ft", "--solve", "Mx")["cautions"]
    assert "Mx2" in caution
    assert run_json("rate", *COLUMN, "--solve", "Mx")["cautions"] == []
