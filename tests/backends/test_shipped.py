"""Every shipped provision gives the same in bulk as for one case."""

import random

import pytest
from agreement import SETTINGS, assert_agrees

from strategies import random_case
from support import SHIPPED, THOROUGH, VARIED

# Compiling takes most of a second for each, so a quick run compiles only these.
COMPILED = ("aisc-1989/tube-worksheet", "jec-127-proposed/angle", "asce-48-19/pole-section")
# Each of its cases is a search among eigenvalues.
SLOW = "asce-1973/tapered-column-numerical"


@pytest.mark.parametrize("id", VARIED)
def test_rows_equal_single_cases(id):
    rng = random.Random(id)
    count = (4 if id == SLOW else 16) * (5 if THOROUGH else 1)
    cases = [random_case(id, rng) for _ in range(count)]
    backends = ["numexpr", "numba"] if THOROUGH or id in COMPILED else ["numexpr"]
    statuses = assert_agrees(id, cases, backends, blank_is_default=True)
    assert statuses.keys() & {"pass", "fail", "computed"}


@pytest.mark.parametrize("id", SHIPPED if THOROUGH else COMPILED)
def test_loads_on_another_basis_and_blanks_that_are_missing(id):
    rng = random.Random(id)
    first = random_case(id, rng) | {"loads": rng.choice(["service", "factored"])}
    first["load_factor"] = "1.5"
    inputs = [key for key in first if key not in SETTINGS]
    cases = [first, *(first | {key: ""} for key in inputs)]
    cases += [first | {key: random_case(id, rng).get(key, "")} for key in inputs]
    assert len(assert_agrees(id, cases, ["numexpr"])) > 1
