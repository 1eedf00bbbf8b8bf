import statistics

import pytest

from support import EXAMPLES, run_cli

TABLES = EXAMPLES / "tables"
TESTS = ["--case", TABLES / "l90x90x7.yaml", "--tests", EXAMPLES / "wakabayashi-1965-tests.csv"]
TESTS += ["--measured", "stress", "--predicted", "critical_stress"]
TYPED = ["jec-127/angle", "--tests", TABLES / "tests-as-typed.csv", "--by", "Series"]
TYPED += ["--measured", "Failure stress", "--predicted", "allowable_stress"]
TYPED += ["A=12.22cm2", "r_min=1.77cm"]
LAYOUT = ["--layout", TABLES / "tests-as-typed.yaml"]


@pytest.mark.parametrize(
    "theory, expected",
    [
        ("torsional-flexural", {"1": (1.030, 0.057), "6": (0.984, 0.039)}),
        ("jezek", {"2": (0.947, 0.011), "3": (1.085, 0.031)}),
        ("linearized", {"4": (1.128, 0.034)}),
    ],
)
def test_the_1965_tests(calibrate, theory, expected):
    ran = calibrate(f"wakabayashi-1965/{theory}", *TESTS, "--by", "series")
    found = {g["group"]: (round(g["mean"], 3), round(g["cov"], 3)) for g in ran.data["groups"]}
    assert {group: found[group] for group in expected} == expected
    assert "5" not in found
    blank = [test["reason"] for test in ran.data["left_out"] if test["group"] == "5"]
    assert len(blank) == 10
    assert all("blank" in reason for reason in blank)
    assert (ran.status, len(ran.data["tests"]) + len(ran.data["left_out"])) == (0, 57)


def test_typed_tests_against_an_allowable_stress(calibrate):
    assert calibrate(*TYPED, "--decimal", "point").stopped("'L/r'")
    ran = calibrate(*TYPED, *LAYOUT)
    ratios = [2900 / (1450 - 500 * 0.4**2), 2100 / 950, 980 / (1900 / (1 + 1.5**2))]
    concentric, eccentric = ran.data["groups"]
    assert concentric["mean"] == pytest.approx(statistics.mean(ratios))
    assert concentric["cov"] == pytest.approx(statistics.stdev(ratios) / statistics.mean(ratios))
    assert concentric["least"] == pytest.approx(min(ratios))
    assert (concentric["below_1"], eccentric["n"], eccentric["below_1"]) == (0, 2, 2)
    assert [test["specimen"] for test in ran.data["left_out"]] == ["B3", "B4"]
    assert "safety factor, not a bias" in " ".join(
        run_cli("calibrate", *TYPED, *LAYOUT).out.split()
    )


def test_without_groups_all_tests_are_one(calibrate):
    (group,) = calibrate("wakabayashi-1965/jezek", *TESTS).data["groups"]
    assert (group["group"], group["n"]) == ("all", 37)


@pytest.mark.parametrize(
    "words, said",
    [
        (["--predicted", "critical"], "Did you mean 'critical_stress'"),
        (["--predicted", "axial_capacity"], "a force"),
        (["--measured", "stres", "--ignore", "stress"], "Did you mean 'stress'"),
        (["--ignore", "L"], "L is missing"),
    ],
)
def test_a_question_that_has_no_answer_is_refused(calibrate, words, said):
    assert calibrate("wakabayashi-1965/jezek", *TESTS, *words).stopped(said)


def test_the_plot_the_ratios_and_the_report(tmp_path):
    plot, ratios, page = (tmp_path / name for name in ("a.svg", "a.csv", "a.html"))
    assert run_cli("calibrate", *TYPED, *LAYOUT, "-o", plot, "-o", ratios, "-o", page).status == 0
    assert "Predicted: allowable_stress (kgf/cm²)" in plot.read_text("utf-8")
    assert "safety factor" in plot.read_text("utf-8")
    assert len(ratios.read_text().splitlines()) == 8
    assert "5 used + 2 left out" in page.read_text("utf-8")


def test_a_theory_that_ignores_the_offsets_says_so(calibrate):
    theory = "wakabayashi-1965/euler"
    cautions = calibrate(theory, *TESTS).data["cautions"][theory]
    (rows,) = (rows for text, rows in cautions.items() if "ignores ex and ey" in text)
    assert rows == [str(row) for row in range(12, 42)]


def test_a_test_needs_no_name_but_a_positive_result(calibrate, save):
    tests = save("specimen,load (MPa)\nA,200\n,100\nC,-5\n")
    words = ["wakabayashi-1965/euler", "section=L90x90x7", "L=2m", "Fy=300MPa", "--tests", tests]
    found = calibrate(*words, "--measured", "load", "--predicted", "critical_stress").data
    assert [each["specimen"] for each in found["tests"]] == ["A", None]
    assert "Row 4, column 'load (MPa)'" in found["left_out"][0]["reason"]
