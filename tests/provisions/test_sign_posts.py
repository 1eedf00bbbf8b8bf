"""The sign-post provisions against an independent calculation, on seeded random cases."""

import random

import pytest

import clausewise

from reference import sign_posts

POSTS = ["aasho-1968/sign-post", "aisc-1963/sign-post", "aisc-1969/sign-post"] + [
    f"gunderson-1971/{name}" for name in sign_posts.PROPOSALS + sign_posts.THEORIES
]
NAMES_BY_UNIT = {
    "in": "d bf tf tw L d_tip bf_tip brace_offset e c r",
    "in^2": "A",
    "in^4": "J",
    "psi": "Fb_basic Fa_column Fv_basic F_critical F_buckling Fb F_restrained F_euler f_max",
    "lbf": "P Vx Vy P_critical P_euler_x P_euler_y",
    "lbf*in": "Mx My moment_capacity_x",
}
UNITS = {name: unit for unit, names in NAMES_BY_UNIT.items() for name in names.split()}


def random_post(rng):
    d = rng.uniform(6, 24)
    bf, tf = d * rng.uniform(0.3, 0.9), rng.uniform(0.25, 0.9)
    case = {
        "d": d,
        "bf": bf,
        "tf": tf,
        "tw": tf * rng.uniform(0.5, 0.8),
        "L": rng.uniform(100, 6000) * bf * tf / d,
        "tip": rng.choice(["braced", "braced", "free"]),
        "Fb_basic": rng.choice([22000, 30000, 55000]),
        "Fa_column": 9000,
        "Fv_basic": 13000,
    }
    moment, force = 10000 * bf * tf * d, 3000 * bf * tf
    optional = {
        "d_tip": d * rng.uniform(0.35, 1.1),
        "bf_tip": bf * rng.uniform(0.4, 1.1),
        "brace_offset": d * rng.uniform(-0.5, 0.8),
        "J": bf * tf**3 * rng.uniform(0.7, 1.1),
        "P": force * rng.uniform(-1, 2),
        "Mx": moment * rng.uniform(-2, 2),
        "My": moment * rng.uniform(-0.1, 0.1),
        "Vx": force * rng.uniform(-2, 2),
        "Vy": force * rng.uniform(-2, 2),
    }
    return case | {name: value for name, value in optional.items() if rng.random() < 0.4}


def random_column(rng):
    ranges = {"P": (0, 3e5), "A": (5, 20), "e": (0, 2), "c": (2, 6), "r": (1, 4), "L": (50, 400)}
    return {name: rng.uniform(*ends) for name, ends in ranges.items()}


@pytest.mark.parametrize("provision", [*POSTS, "gunderson-1971/secant"])
def test_agrees_with_the_reference(provision):
    rng = random.Random(provision)
    for _ in range(200):
        case = random_post(rng) if provision in POSTS else random_column(rng)
        expected = sign_posts.calculate(provision, case)
        given = {k: f"{v!r} {UNITS[k]}" if k in UNITS else v for k, v in case.items()}
        result = clausewise.check(provision, given)
        assert result.status == expected["status"], given
        assert result.utilization == pytest.approx(expected.get("utilization")), given
        for name in expected.keys() - {"status", "utilization"}:
            value = result.value(name, UNITS[name]) if name in UNITS else result.value(name)
            assert value == pytest.approx(expected[name], rel=1e-7), (name, given)
