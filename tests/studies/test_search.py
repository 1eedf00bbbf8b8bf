"""Narrowing to a zero, against functions whose zeros are known."""

import math
from functools import cache

import pytest

from clausewise.study.search import changes, narrow_to_zero


@pytest.mark.parametrize(
    ("height", "inside", "outside", "zero", "most_runs"),
    [
        (lambda x: 2 - x * x, 1.3, 1.5, math.sqrt(2), 10),
        (lambda x: math.exp(x) - 3, 1.2, 1.0, math.log(3), 10),
        (lambda x: -1.25 - x, -2.0, -1.0, -1.25, 5),
        (lambda x: 1.0 if x < 1.3 else -50.0, 1.0, 2.0, 1.3, 52),
        (lambda x: 1.0 if x < 1.3 else math.nan, 1.0, 2.0, 1.3, 52),
        (lambda x: max(1.3 - x, 0) + min(1.8 - x, 0), 1.0, 2.0, 1.3, 52),
        (lambda x: (1.3 - x) ** 9, 1.0, 2.0, 1.3, 52),
    ],
    ids=["falling", "rising", "straight", "jump", "gap", "level at zero", "flat"],
)
def test_a_zero_is_bracketed_closely_in_few_runs(height, inside, outside, zero, most_runs):
    height = cache(height)
    before, after = narrow_to_zero(height, inside, outside)
    assert height(before) > 0
    assert not height(after) > 0
    assert [before, after] == pytest.approx([zero, zero], rel=1.1e-12, abs=0)
    assert height.cache_info().misses <= most_runs


@pytest.mark.parametrize(
    ("gauge", "most_runs"),
    [(lambda x: abs(x * x - 2), 10), (lambda x: abs(x - 1.9), 52), (lambda x: 0.0, 52)],
    ids=["true", "misleading", "zero"],
)
def test_a_gauge_saves_runs_and_never_moves_a_change(gauge, most_runs):
    state = cache(lambda x: x * x < 2)
    (change,) = changes(state, [1.0, 2.0], lambda start, other, point: gauge(point))
    assert state.cache_info().misses <= most_runs
    assert list(map(state, change)) == [True, False]
    assert change == pytest.approx([math.sqrt(2)] * 2, rel=1.1e-12, abs=0)
