"""The angle provisions against an independent calculation, and against the 1965 tests."""

import csv
import random
import statistics
from pathlib import Path

import pytest

import clausewise

from reference import angles

THEORIES = (
    "euler tangent-modulus local local-long torsional-flexural jezek modified-local linearized"
    " capacity"
)
PROVISIONS = ["jec-127/angle", "jec-127-proposed/angle", "asce-10-15/angle"] + [
    f"wakabayashi-1965/{name}" for name in THEORIES.split()
]
NAMES_BY_UNIT = {
    "cm": "b t r_min r_max L y0 beta_x y_heel y_toe ex ey fillet",
    "cm^2": "A A_net",
    "cm^4": "J",
    "cm^6": "Cw",
    "kgf": "P axial_capacity",
    "kgf/cm^2": "Fy critical_stress allowable_stress ideal_limit actual_limit Fcr Fa",
}
UNITS = {name: unit for unit, names in NAMES_BY_UNIT.items() for name in names.split()}
L90 = {"b": 9, "t": 0.7, "A": 12.22, "r_min": 1.77, "r_max": 3.48, "y0": 2.99, "J": 1.978}
L90 |= {"Cw": 12.33, "beta_x": -5.98, "y_heel": 3.48, "y_toe": 3.17}
TESTS = Path(__file__).parents[2] / "examples" / "wakabayashi-1965-tests.csv"


def check(provision, case):
    given = {k: f"{v!r} {UNITS[k]}" if k in UNITS else v for k, v in case.items()}
    return clausewise.check(provision, given)


def random_angle(rng):
    """An angle with the proportions of L90x90x7 but for its thickness."""
    b = rng.uniform(4, 20)
    t = b / rng.uniform(6, 29)
    middle = b - t / 2
    case = {k: L90[k] * b / 9 for k in ("r_min", "r_max", "y0", "beta_x", "y_heel", "y_toe")}
    case |= {"b": b, "t": t, "A": 2 * middle * t}
    case |= {"J": 2 * middle * t**3 / 3, "Cw": (middle * t) ** 3 / 18}
    case["L"] = case["r_min"] * rng.uniform(5, rng.choice([130, 340]))
    case["Fy"] = rng.choice([2100, 2300, 2400, 3100, 3600])
    case["role"] = rng.choice(["post", "web", "redundant"])
    if rng.random() < 0.9:
        case["P"] = case["A"] * rng.uniform(-2000, 2000)
    optional = {
        "A_net": case["A"] * rng.uniform(0.7, 1),
        "fillet": t * rng.uniform(0, 1.5),
        "eccentric_ends": rng.randrange(3),
        "restrained_ends": rng.randrange(3),
        "ex": b * rng.uniform(-0.4, 0.4),
        "ey": b * rng.uniform(-0.5, 0.5),
    }
    return case | {name: value for name, value in optional.items() if rng.random() < 0.5}


@pytest.mark.parametrize("provision", PROVISIONS)
def test_agrees_with_the_reference(provision):
    rng = random.Random(provision)
    for _ in range(200):
        case = random_angle(rng)
        expected = angles.calculate(provision, case)
        result = check(provision, case)
        assert result.status == expected["status"], case
        assert result.utilization == pytest.approx(expected.get("utilization")), case
        for name in expected.keys() - {"status", "utilization"}:
            value = result.value(name, UNITS[name]) if name in UNITS else result.value(name)
            assert value == pytest.approx(expected[name], rel=1e-7), (name, case)


@pytest.mark.parametrize(
    ("theory", "series", "mean", "cov"),
    [
        ("torsional-flexural", "1", 1.030, 0.057),
        ("jezek", "2", 0.947, 0.011),
        ("jezek", "3", 1.085, 0.031),
        ("linearized", "4", 1.128, 0.034),
        ("torsional-flexural", "6", 0.984, 0.039),
    ],
)
def test_measured_over_predicted(theory, series, mean, cov):
    with TESTS.open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["series"] == series]
    ratios = []
    for row in rows:
        case = L90 | {k: float(row[f"{k} ({UNITS[k]})"]) for k in ("L", "Fy", "ex", "ey")}
        predicted = check(f"wakabayashi-1965/{theory}", case).value("critical_stress", "kgf/cm^2")
        ratios.append(float(row["stress (kgf/cm^2)"]) / predicted)
    assert statistics.mean(ratios) == pytest.approx(mean, abs=5e-4)
    assert statistics.stdev(ratios) / statistics.mean(ratios) == pytest.approx(cov, abs=5e-4)
