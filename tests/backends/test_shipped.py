"""Every shipped provision gives the same in bulk as for one case."""

import random

import pytest
from agreement import assert_agrees
from strategies import random_case
from support import SHIPPED


def cases_for(id, count):
    rng = random.Random(id)
    return [random_case(id, rng) for _ in range(count)]


@pytest.mark.parametrize("id", SHIPPED)
def test_rows_equal_single_cases(id):
    statuses = assert_agrees(
        id,
        cases_for(id, 10 if "numerical" in id else 150),
        ["numexpr", "numba"],
        blank_is_default=True,
    )
    assert statuses.keys() & {"pass", "fail", "computed"}
