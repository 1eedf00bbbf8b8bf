"""`reliability`, against closed forms, quadrature and OpenTURNS."""

import csv
import json
import math
from statistics import NormalDist

import numpy as np
import pytest
import yaml
from scipy import integrate, stats

from clausewise.plugins.studies.reliability.distributions import Factor

from support import EXAMPLES, run_cli

TUBES = ("aisc-1989/rect-tube", "aisc-360-22/rect-tube")
TUBE = ("d=8in", "b=8in", "t=0.5in", "wall=actual", "Fy=46ksi", "L=180in")
TUBE_MODEL = ("--model", EXAMPLES / "tube-model.yaml")

# A bar whose strength is 100 kN times x, unless a test says otherwise.
BAR = """basis: {basis}
inputs:
  x: {{default: 1}}
  P: {{unit: kN, load: yes}}
  M: {{unit: kN*m, load: yes}}
steps:
  R: {{unit: kN, expr: "{strength}"}}
  FS: {{expr: {factor}}}
checks:
  load: {{demand: abs(P), capacity: R / FS}}
{more}
"""


def variable(distribution, bias, cov, **more):
    return {"distribution": distribution, "bias": bias, "cov": cov, **more}


@pytest.fixture
def bar(write):
    def make(name="bar", strength="100[kN] * x", factor=2, basis="service", more=""):
        return write(name, BAR.format(basis=basis, strength=strength, factor=factor, more=more))

    return make


@pytest.fixture
def model(tmp_path, bar):
    """The options for a model. By default all is normal, and one load acts on the plain bar."""

    def make(error=("normal", 1.1, 0.1), load=("normal", 1.0, 0.2), of=None, **changes):
        data = {
            "format": 1,
            "acts_as": "P",
            "loads": {"D": variable(*load, share=1)},
            "combinations": {"service": [{"D": 1}], "factored": [{"D": 1.4}]},
            "strength": variable(*error, provision=of or bar("true"), step="R"),
        }
        path = tmp_path / "model.yaml"
        path.write_text(yaml.safe_dump(data | changes, sort_keys=False), "utf-8")
        return "--model", path

    return make


def normal_beta(factor, error=(1.1, 0.1), loads=((1.0, 1.0, 0.2),)):
    """`loads` are each a nominal size, a bias and a CoV; the nominal strength is `factor`."""
    spreads = [factor * error[0] * error[1], *(size * bias * cov for size, bias, cov in loads)]
    return (factor * error[0] - sum(size * bias for size, bias, _ in loads)) / math.hypot(*spreads)


@pytest.mark.parametrize(
    "name", ["normal", "lognormal", "gumbel", "frechet", "weibull", "gamma", "uniform"]
)
def test_each_distribution_has_its_mean_and_cov(name):
    points, weights = np.polynomial.hermite_e.hermegauss(120)
    values, weights = Factor(name, 1.3, 0.2).at(points), weights / weights.sum()
    assert weights @ values == pytest.approx(1.3, rel=1e-6)
    assert math.sqrt(weights @ (values - 1.3) ** 2) == pytest.approx(0.26, rel=1e-5)
    assert (np.diff(values) >= 0).all()


@pytest.mark.parametrize("factor", [0.7, 1.5, 2, 6])
def test_normal_variables_have_a_closed_form(run_json, bar, model, factor):
    (found,) = run_json("reliability", bar(factor=factor), *model())["results"]
    beta = normal_beta(factor)
    assert found["beta"] == pytest.approx(beta, abs=1e-6)
    assert found["pf"] == pytest.approx(math.erfc(beta / math.sqrt(2)) / 2, rel=1e-4)
    share = (0.11 * factor) ** 2 / ((0.11 * factor) ** 2 + 0.2**2)
    assert found["importance"] == pytest.approx({"model error": share, "D": 1 - share})
    assert abs(found["sampling"]["beta"] - beta) < 4 * found["sampling"]["error"] < 0.02
    assert found["load"]["value"] == pytest.approx(100 / factor)
    assert found["safety_factor"] == pytest.approx(factor)


def test_lognormal_variables_have_a_closed_form(run_json, bar, model):
    options = model(
        ("lognormal", 1.05, 0.1),
        ("lognormal", 0.9, 0.3),
        random={"x": variable("lognormal", 1.1, 0.2)},
    )
    (found,) = run_json("reliability", bar(), *options, "x=3", "P=-1kN")["results"]
    squares = [math.log(1 + cov**2) for cov in (0.1, 0.2, 0.3)]
    median = math.log(2 * 1.05 * 1.1 / 0.9) - (squares[0] + squares[1] - squares[2]) / 2
    assert found["beta"] == pytest.approx(median / math.sqrt(sum(squares)), abs=1e-6)


def test_the_tube_column_agrees_with_openturns(run_json):
    import openturns as ot

    def margin(values):
        error, fy, t, dead, live = values
        area = 2 * t * (16 - 2 * t) - (4 - math.pi) * 3 * t * t
        # A square with corners of radius r, less the same for the hole.
        inertia = 0.0
        for side, r, sign in ((8, 2 * t, 1), (8 - 2 * t, t, -1)):
            arm = side / 2 - r
            corner = r**4 * (1 / 3 - math.pi / 16) + arm * r**3 / 3
            inertia += sign * (side**4 / 12 - 4 * (corner + arm**2 * r**2 * (1 - math.pi / 4)))
        euler = math.pi**2 * 29000 * inertia / area / 180**2
        return [error * 0.658 ** (fy / euler) * fy * area - dead - live]

    results = run_json("reliability", *TUBES, *TUBE_MODEL, *TUBE)["results"]
    assert [round(each["beta"], 2) for each in results] == [2.74, 2.67]
    assert [round(each["sampling"]["beta"], 2) for each in results] == [2.73, 2.66]
    for found, divisor in zip(results, (4, 6), strict=True):
        dead = found["load"]["value"] / divisor
        laws = [
            ot.LogNormalMuSigma(1.03, 1.03 * 0.05).getDistribution(),
            ot.LogNormalMuSigma(50.6, 50.6 * 0.06).getDistribution(),
            ot.Normal(0.485, 0.485 * 0.03),
            ot.Normal(1.05 * dead, 0.105 * dead),
            ot.GumbelMuSigma(3 * dead, 0.75 * dead).getDistribution(),
        ]
        joint = ot.JointDistribution(laws)
        output = ot.CompositeRandomVector(ot.PythonFunction(5, 1, margin), ot.RandomVector(joint))
        solver = ot.AbdoRackwitz()
        solver.setStartingPoint(joint.getMean())
        form = ot.FORM(solver, ot.ThresholdEvent(output, ot.Less(), 0.0))
        form.run()
        theirs = form.getResult()
        assert found["beta"] == pytest.approx(theirs.getHasoferReliabilityIndex(), abs=1e-3)
        shares = list(theirs.getImportanceFactors(ot.AnalyticalResult.CLASSICAL))
        assert list(found["importance"].values()) == pytest.approx(shares, abs=1e-3)


def test_sampling_agrees_with_quadrature(run_json, bar, model):
    (found,) = run_json("reliability", bar(), *model(load=("gumbel", 1, 0.25)))["results"]
    scale = 0.25 * math.sqrt(6) / math.pi
    load = stats.gumbel_r(1 - 0.5772157 * scale, scale)
    exact = integrate.quad(lambda r: stats.norm.pdf(r, 2.2, 0.22) * load.sf(r), 0, 5)[0]
    sampled = found["sampling"]
    assert abs(sampled["beta"] + NormalDist().inv_cdf(exact)) < 4 * sampled["error"] < 0.02


TWO_LOADS = {
    "D": variable("normal", 1.05, 0.1, share=2),
    "L": variable("normal", 1.0, 0.25, share=1),
}


@pytest.mark.parametrize("factored", [[{"D": 1.4}, {"D": 1.2, "L": 1.6}], "asce-7-22/strength"])
def test_the_ratio_of_the_loads_picks_the_combination(run_json, bar, model, factored):
    options = model(loads=TWO_LOADS, combinations={"factored": factored})
    rule = bar(basis="either", factor=1.25)
    results = run_json("reliability", rule, *options, "--vary", "L/D=0:2:3")["results"]
    assert [each["combination"] for each in results] == ["1.4D", "1.2D + 1.6L", "1.2D + 1.6L"]
    for found, ratio in zip(results, (0, 1, 2), strict=True):
        strength = 1.25 * max(1.4, 1.2 + 1.6 * ratio)
        beta = normal_beta(strength, loads=[(1, 1.05, 0.1), (ratio, 1, 0.25)])
        assert (found["at"], found["beta"]) == pytest.approx((ratio, beta), abs=1e-6)


def test_either_basis_is_factored_unless_pinned(run_json, bar, model):
    rule = bar(basis="either")
    found = run_json("reliability", rule, f"{rule}@basis=service", *model(), "loads=service")
    assert [each["beta"] for each in found["results"]] == pytest.approx(
        [normal_beta(2.8), normal_beta(2)]
    )
    assert "judged on factored loads" in " ".join(found["notes"])


def test_a_curve_is_blank_out_of_scope_and_the_target_is_met_elsewhere(run_json, bar, model):
    limit = "limits: {small: {require: x <= 3.5, otherwise: out-of-scope, message: Too large.}}"
    rule = bar(strength="100[kN] * x * (0.9 + x / 10)", more=limit)
    words = (rule, *model(), "--vary", "x=1:4:4", "--target", "3", "--solve", "FS")
    found = run_json("reliability", *words, status=3)
    *inside, outside = found["results"]
    assert [each["beta"] for each in inside] == pytest.approx(
        [normal_beta(2 / gain) for gain in (1, 1.1, 1.2)]
    )
    assert outside["beta"] is outside["pf"] is None and "Too large." in outside["reason"]
    (solved,) = found["solved"]
    assert normal_beta((solved["value"] - 0.001) / 1.2) < 3 <= normal_beta(solved["value"] / 1.2)
    assert solved["beta"] == pytest.approx(normal_beta(solved["value"] / 1.2))


@pytest.fixture
def halved(bar, model):
    """The words for a bar that loses half of its strength where a random x reaches 400."""
    rule = bar(strength="1[kN] * x * if(x < 400, 1, 0.5)", factor=1.75)
    random = {"x": variable("lognormal", 1.1, 0.1)}
    options = model(("lognormal", 1.0, 0.05), ("lognormal", 1.0, 0.15), of=rule, random=random)
    return "reliability", rule, *options


def test_a_curve_with_an_unknown_beta_has_no_least(halved):
    page = " ".join(run_cli(*halved, "--vary", "x=220:340:2").out.split())
    assert "- - - - 1 of 2" in page.replace("–", "-") and "where β is least" not in page


def test_a_run_of_gaps_has_the_figures_of_its_worst_point(run_json, halved):
    # The mean of x is nearest to the jump at 320.
    (worst,) = run_json(*halved, "x=320", status=3)["results"]
    page = " ".join(run_cli(*halved, "--vary", "x=300:320:3").out.split())
    assert f"300 to 320. The worst is at 320: {worst['reason']}" in page.replace("+-", "±")


def test_a_curve_withholds_what_the_single_point_does(run_json, halved):
    (alone,) = run_json(*halved, "x=280", status=3)["results"]
    clear, close = run_json(*halved, "--vary", "x=220:280:2", status=3)["results"]
    assert clear["beta"] and close["beta"] is None
    assert close["reason"] == alone["reason"] and "disagree" in close["reason"]


def test_a_target_out_of_reach_has_no_factor(run_json, bar, model):
    words = (bar(), *model(), "--target", "11", "--solve", "FS")
    (solved,) = run_json("reliability", *words, status=3)["solved"]
    assert solved["value"] is None and "No value from 0.2 to 20" in solved["reason"]


SCOPE = "limits: {large: {require: x > %s, otherwise: out-of-scope, message: Too small.}}"


@pytest.mark.parametrize(
    ("strength", "more", "reason"),
    [
        # One in 44 members is far weaker, on the side that the search never visits.
        ("100[kN] * x * if(x > 1.2, 0.3, 1)", "", "The methods disagree"),
        ("100[kN] * x * if(x < 0.85, 0.3, 1)", "", "did not converge"),
        ("100[kN] * x", SCOPE % 0.9, "end of the strength's scope"),
        ("100[kN] * x", SCOPE % 0.7, "leave the strength's scope so often"),
    ],
)
def test_no_false_figure(run_json, bar, model, strength, more, reason):
    options = model(of=bar("odd", strength, more=more), random={"x": variable("normal", 1, 0.1)})
    (found,) = run_json("reliability", bar(), *options, status=3)["results"]
    assert (found["beta"], found["pf"], found["importance"]) == (None, None, None)
    assert reason in found["reason"]
    assert reason in " ".join(run_cli("reliability", bar(), *options).out.split())


def test_a_member_that_passes_again_has_no_one_load(run_json, write, model):
    rule = write(
        "odd",
        "basis: service\ninputs: {P: {unit: kN, load: yes}}\nsteps: {one: {expr: 1}}\n"
        "checks: {load: {ratio: 'if(P < 300[kN], P / 50[kN], P / 900[kN])'}}\n",
    )
    (found,) = run_json("reliability", rule, *model(), status=3)["results"]
    assert "not under a smaller" in found["reason"]


@pytest.mark.parametrize(
    ("changes", "words", "message"),
    [
        ({"acts_as": "Q"}, (), "line 2: "),
        ({"acts_as": "M"}, (), "so must the strength be"),
        ({"lods": 1}, (), "Did you mean 'loads'?"),
        ({"load": ("normal", 1, 25)}, (), "Write 10% as 0.10"),
        ({"load": ("normal", -1, 0.1)}, (), "cannot be negative"),
        ({"load": ("poisson", 1, 0.1)}, (), "must be normal, lognormal"),
        ({"load": ("normal", 1, 0), "error": ("normal", 1, 0)}, (), "nothing is random"),
        ({"loads": TWO_LOADS}, (), "'L' is in no combination"),
        ({"combinations": {"factored": [{"D": 1}]}}, (), "no 'service' combinations"),
        ({"combinations": {"service": [{"W": 1}]}}, (), "'W' is not one of the 'loads'"),
        ({"combinations": {"service": "asce-7-22/strength"}}, (), "gives factored loads"),
        ({"random": {"y": variable("normal", 1, 0.1)}}, (), "y: "),
        ({"random": {"P": variable("normal", 1, 0.1)}}, (), "P is a load"),
        ({}, ("M=3kN*m",), "takes no account of this one"),
        ({}, ("--vary", "P=1kN:2kN"), "each provision sets for itself"),
        ({}, ("--vary", "L/D=1:2"), "not a ratio of two of the loads"),
        ({}, ("--vary", "x=1:2:501"), "500 points at most"),
        ({}, ("--solve", "FS"), "give the target"),
        ({}, ("--solve", "Fs", "--target", "3"), "Did you mean 'FS'?"),
    ],
)
def test_refusals(refusal, bar, model, changes, words, message):
    assert message in refusal("reliability", bar(), *model(**changes), *words)


def test_a_strength_cannot_follow_the_load(refusal, bar, model):
    options = model(of=bar("odd", "100[kN] + P"))
    assert "changes with the size of the loads" in refusal("reliability", bar(), *options)


def test_a_strength_in_compression_is_none_in_tension(refusal):
    assert "Pn has no part in resisting P" in refusal(
        "reliability", TUBES[0], *TUBE_MODEL, *TUBE, "P=-1kip"
    )


def test_a_random_wall_changes_a_named_sections_properties(run_json, model):
    strength = variable("normal", 1, 0.1, provision="wakabayashi-1965/euler", step="axial_capacity")
    options = model(strength=strength, random={"t": variable("normal", 1, 0.05)})
    case = ("section=L90x90x7", "Fy=2300kgf/cm2", "L=300cm")
    found = run_json("reliability", "jec-127/angle", *options, *case)["results"][0]
    # The least moment of inertia grows a little less than the wall does.
    spreads = [
        math.sqrt(found["importance"][name]) / cov * found["design_point"][name]
        for name, cov in (("t", 0.05), ("model error", 0.1))
    ]
    assert 0.75 < spreads[0] / spreads[1] < 1


def test_a_set_converts_a_load_only_when_asked(run_json, refusal, bar, model):
    loads = {"gust": variable("normal", 1, 0.2, share=1, type="W", level="service")}
    changes = {"loads": loads, "combinations": {"factored": "asce-7-22/strength"}}
    rule = bar(basis="factored")
    assert "convert: yes" in refusal("reliability", rule, *model(**changes))
    found = run_json("reliability", rule, *model(**changes, convert="yes"))
    assert found["results"][0]["beta"] == pytest.approx(normal_beta(2 * 1.6))


def test_calibrate_writes_the_model_error(run_json, bar, model, tmp_path):
    (tmp_path / "tests.csv").write_text("x,found (kN)\n1,100\n2,220\n1,120\n", "utf-8")
    tests = ("--tests", tmp_path / "tests.csv", "--measured", "found", "--predicted", "R")
    assert run_cli("calibrate", bar(), *tests, "-o", tmp_path / "error.yaml").status == 0
    options = model(load=("lognormal", 1, 0.2), strength="error.yaml")
    found = run_json("reliability", bar(), *options)
    error, load = math.log(1 + (0.1 / 1.1) ** 2), math.log(1.04)
    beta = (math.log(2.2) - (error - load) / 2) / math.sqrt(error + load)
    assert found["results"][0]["beta"] == pytest.approx(beta, abs=1e-3)
    assert found["model"]["strength"]["source"] == "3 tests in tests.csv"


def test_the_files_agree_and_the_record_verifies_alone(bar, model, tmp_path):
    files = {end: tmp_path / f"out.{end}" for end in ("json", "html", "csv", "svg")}
    words = (bar(), bar("other", factor=3), *model(), "--vary", "x=1:2:3", "--x", "R")
    ran = run_cli("reliability", *words, *(w for file in files.values() for w in ("-o", file)))
    assert ran.status == 0 and f"{normal_beta(3):.2f}" in ran.out
    rows = list(csv.DictReader(files["csv"].read_text("utf-8-sig").splitlines()))
    assert [float(row["R (kN)"]) for row in rows] == [100, 150, 200] * 2
    assert float(rows[-1]["beta"]) == pytest.approx(normal_beta(3))
    assert "differ from (1)" in files["html"].read_text("utf-8")
    for file in tmp_path.glob("*.yaml"):
        file.unlink()
    assert run_cli("verify", files["html"]).status == 0
    text = files["json"].read_text("utf-8")
    for spoil in (
        lambda record: record["results"][1].update(beta=5.0),
        lambda record: record["model"]["loads"]["D"].update(cov="0.1"),
        lambda record: record.pop("results"),
        lambda record: record.pop("question"),
    ):
        spoil(record := json.loads(text))
        files["json"].write_text(json.dumps(record), "utf-8")
        assert run_cli("verify", files["json"]).status == 1
