"""The shortcuts that make programs on arrays small and quick, each against the long way."""

import itertools
import random

import numpy as np
import pytest

from clausewise.plugins.backends.ufuncs import UFUNCS
from clausewise.run.arrays.builder import Builder


@pytest.mark.parametrize("share", [0, 0.01, 0.3, 0.5, 0.7, 0.99, 1])
@pytest.mark.parametrize("into", ["yes", "no", "other"])
def test_a_choice_may_be_written_over_either_of_its_values(share, into):
    rng = np.random.default_rng(1)
    arrays = dict(zip(("yes", "no", "other"), rng.normal(size=(3, 20_000)), strict=True))
    test = rng.random(20_000) < share
    expected = np.where(test, arrays["yes"], arrays["no"])
    found = UFUNCS["where"](test, arrays["yes"], arrays["no"], arrays[into])
    np.testing.assert_array_equal(found, expected)


def test_logic_that_is_simplified_holds_in_the_same_rows():
    rng, op = random.Random(1), Builder()
    ways = np.array(list(itertools.product([False, True], repeat=8))).T
    made = [(op("isnan", op.input(number)), rows) for number, rows in enumerate(ways)]
    for _ in range(1500):
        name = rng.choice(["and", "or", "not"])
        picked = rng.choices(rng.choice([made[:8], made]), k=1 if name == "not" else 2)
        truths, rows = zip(*picked, strict=True)
        made.append((op(name, *truths), UFUNCS[name](*rows)))
    values = []
    for each in op.ops:
        if each.name in ("const", "input"):
            values.append(each.payload)
        elif each.name == "isnan":
            values.append(ways[values[each.arguments[0]]])
        else:
            values.append(UFUNCS[each.name](*(values[index] for index in each.arguments)))
    assert all((values[truth] == rows).all() for truth, rows in made)


def test_a_test_that_is_settled_either_way_is_dropped():
    op = Builder()
    a, b = (op("isnan", op.input(number)) for number in range(2))
    assert op("or", op("and", a, b), op("and", a, op("not", b))) == a
