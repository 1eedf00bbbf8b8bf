"""The order of the statuses, and the worst of many results."""

import json
from types import SimpleNamespace

import pytest

from clausewise import Status
from clausewise.plugin_api import exit_status, worst


def test_a_status_is_its_word():
    assert Status.OUT_OF_SCOPE == "out-of-scope"
    assert json.dumps([Status.PASS]) == '["pass"]'
    assert f"{Status.FAIL} {[Status.FAIL]}" == "fail ['fail']"


@pytest.mark.parametrize(
    ("statuses", "expected"),
    [
        ([], 0),
        (["pass", "computed"], 0),
        (["pass", "left out"], 3),
        (["partial", "fail", "out-of-scope"], 1),
        (["fail", "invalid"], 2),
    ],
)
def test_the_exit_status(statuses, expected):
    assert exit_status(statuses) == expected


def test_the_worst_is_by_status_and_then_by_utilization():
    rising = [("pass", 0.0), ("pass", 0.99), ("computed", None), ("partial", 0.1)]
    rising += [
        ("out-of-scope", None),
        ("error", None),
        ("fail", 1.01),
        ("fail", 1e6),
        ("fail", None),
    ]
    results = [SimpleNamespace(status=Status(word), utilization=ratio) for word, ratio in rising]
    for count in range(1, len(results) + 1):
        assert worst(results[:count]) is results[count - 1]
