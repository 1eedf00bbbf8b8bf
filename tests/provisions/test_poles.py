"""The pole provisions against the independent calculation, on seeded random cases."""

import math
import random
from functools import partial

import pytest

from reference import poles
from support import ENGINE

UNITS = (
    dict.fromkeys(("D", "t", "bend_radius", "L", "D_top", "D_base", "r_eq"), "in")
    | dict.fromkeys(("Fy", "Fa", "Fb", "FE", "tau"), "ksi")
    | dict.fromkeys(("P", "V", "axial_capacity", "P_elastic"), "kip")
    | dict.fromkeys(("Mx", "My", "Mx2", "T", "M_cr"), "kip*in")
    | dict.fromkeys(("moment_capacity", "moment_capacity_x"), "kip*in")
    | dict.fromkeys(("Ix", "Iy", "J"), "in^4")
    | {"A": "in^2", "Sx": "in^3", "Cw": "in^6"}
)
SIDES = (0, 4, 6, 8, 12, 16)


def some(rng, **values):
    return {name: value for name, value in values.items() if rng.random() < 0.65}


def section(rng):
    sides, D, Fy = rng.choice(SIDES), rng.uniform(8, 60), rng.choice((36, 50, 65))
    t = D / (rng.uniform(15, 60) * (sides or 16) / 4 + 10)
    A, _, S = poles.tube(sides, D, t)
    return {"sides": sides, "D": D, "t": t, "Fy": Fy} | some(
        rng,
        bend_radius=rng.uniform(0, 6) * t,
        orientation=rng.choice(("any", "flat")),
        P=rng.uniform(-1, 1) * rng.choice((2, 30)) * A,
        Mx=rng.uniform(-1, 1) * Fy * S,
        My=rng.uniform(-0.5, 0.5) * Fy * S,
        V=rng.uniform(-5, 5) * A,
        T=rng.uniform(-20, 20) * S,
    )


def beam_column(rng):
    A, depth = rng.uniform(5, 30), rng.uniform(8, 24)
    Ix = 0.17 * A * depth**2
    Iy, Sx = Ix * rng.uniform(0.03, 0.4), 2 * Ix / depth
    member = {"A": A, "Ix": Ix, "Iy": Iy, "Sx": Sx, "J": rng.uniform(0.2, 4), "Fy": 50}
    return member | {
        "Cw": Iy * depth**2 / 4,
        "L": rng.uniform(60, 600),
        **some(
            rng,
            Kx=rng.uniform(0.5, 2.5),
            Ky=rng.uniform(0.5, 1),
            laterally_braced=rng.random() < 0.6,
            P=rng.uniform(-2, 25) * A,
            Mx=rng.uniform(-35, 35) * Sx,
            Mx2=rng.uniform(-35, 35) * Sx,
        ),
    }


def tapered_column(rng):
    D_top = rng.uniform(8, 20)
    return {
        "sides": rng.choice(SIDES),
        "D_top": D_top,
        "D_base": D_top * rng.uniform(1, 4),
        "t": rng.uniform(0.15, 0.4),
        "L": rng.uniform(200, 1400),
        "Fy": rng.choice((50, 65)),
        "ends": rng.choice(("pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed")),
        "P": rng.uniform(-20, 400),
    }


NUMERICAL = partial(poles.tapered_column, numerical=True)


@pytest.mark.parametrize(
    ("provision", "draw", "reference", "count", "tolerance"),
    [
        ("asce-1973/pole-section", section, poles.section_1973, 400, 1e-9),
        ("asce-48-19/pole-section", section, poles.section_2019, 400, 1e-9),
        ("asce-1973/beam-column", beam_column, poles.beam_column, 300, 1e-9),
        ("asce-1973/tapered-column", tapered_column, poles.tapered_column, 20, 1e-7),
        ("asce-1973/tapered-column-numerical", tapered_column, NUMERICAL, 10, 2e-5),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_engine_agrees_with_reference(provision, draw, reference, count, tolerance):
    rng = random.Random(1973)
    for _ in range(count):
        case = draw(rng)
        typed = {key: f"{v!r} {UNITS[key]}" if key in UNITS else v for key, v in case.items()}
        result, expected = ENGINE.check(provision, typed), reference(**case)
        assert result.status == expected.pop("status"), case
        # Checks can tie, and then either may be named.
        governing = expected.pop("governing", None)
        if governing:
            assert result.value(governing) == pytest.approx(result.utilization), case
        for name, value in expected.items():
            found = result.utilization
            if name != "utilization":
                found = result.value(name, UNITS.get(name, ""))
            assert math.isclose(found, value, rel_tol=tolerance, abs_tol=1e-12), (name, case)


@pytest.mark.parametrize("provision", ["asce-1973/pole-section", "asce-48-19/pole-section"])
@pytest.mark.parametrize("sides", [0, 12])
@pytest.mark.parametrize(
    "pin", ["Fa=10ksi", "Fb=10ksi", "axial_capacity=100kip", "moment_capacity=1000kip*in"]
)
def test_pinning_a_result_moves_the_verdict(provision, sides, pin):
    case = {"sides": sides, "D": "24 in", "t": "0.25 in", "Fy": "65 ksi"}
    case |= {"P": "100 kip", "Mx": "2000 kip*in"}
    assert ENGINE.check(provision, case).status == "pass"
    assert ENGINE.check(f"{provision}@{pin}", {**case, "P": "150 kip"}).status == "fail"
