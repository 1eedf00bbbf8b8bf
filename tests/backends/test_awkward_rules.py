"""Provisions and tables that test the edges of every back end."""

import itertools
import math
import threading
from collections import Counter

import numpy as np
import pandas as pd
import polars as pl
import pytest
from agreement import assert_agrees

import clausewise
from clausewise.host.engine import Engine
from clausewise.host.registry import Plugin, Registry, installed_plugins
from clausewise.plugin_api import Function
from clausewise.run.arrays import runner

from strategies import example_cases
from support import THOROUGH

BACKENDS = ("numexpr", "numba")
POST = "aasho-1968/sign-post"
ROWS = 2000 if THOROUGH else 400
XY = "inputs: {x: {}, y: {}}\n"
NUMBERS = ("-2", "-1", "0", "0.3", "1", "2", "3", "1e30", "1e-300")
PAIRS = [{"x": x, "y": y} for x, y in itertools.product(NUMBERS, repeat=2)]


def statuses_of(write_rule, steps, cases=PAIRS, **options):
    return assert_agrees(write_rule(XY + "steps:\n" + steps), cases, BACKENDS, **options)


@pytest.mark.parametrize(
    "formula",
    [
        "min(1, x / y)",
        "1 / (1 / (x / y))",
        "if(sqrt(x) < y, 1, 2)",
        "if(y == 0 or ln(x / y) > 0, 1, 2)",
        "max(x^y, sqrt(y)^0, 1^sqrt(x))",
        "1 / exp(x) + atan(1 / y) + tan(x) + cos(y) + asin(min(y, 1))",
        "mod(x, y) + floor(x / 0.1) + ceil(y)",
        "min(1, x / y / y) + 1 / (x / y)^2",
    ],
)
def test_what_has_no_value_in_one_case_has_none_in_bulk(write_rule, formula):
    assert statuses_of(write_rule, f"  z: {{expr: '{formula}'}}").keys() == {"computed", "error"}


def test_gaps_and_overlaps(write_rule):
    steps = "  z: {cases: [{when: x / 10 <= 0.3, expr: 1}, {when: x > y, expr: 2}]}"
    assert statuses_of(write_rule, steps).keys() == {"computed", "error", "out-of-scope"}


@pytest.mark.parametrize(
    "equation",
    [
        "z^2 == x + y",
        "1 / (z - x) == y",
        "if(z < x, 1, -1) == y / 9",
        "sqrt(z - x) == y",
        "if(z >= 3, 1, 5) == 0",
        "z / 1e12 == x",
    ],
)
def test_roots_at_ends_poles_and_jumps(write_rule, equation):
    assert "error" in statuses_of(write_rule, f"  z: {{solve: '{equation}', between: [0, 3]}}")


def test_nested_roots(write_rule):
    write_rule("inputs: {v: {}}\nsteps: {r: {solve: r^2 == v, between: [0, 9]}}", "square")
    steps = (
        "  inner: {use: square.yaml, with: {v: z + x}}\n"
        "  z: {solve: inner.r + z == y + 1, between: [0, 4]}"
    )
    assert statuses_of(write_rule, steps).keys() == {"computed", "error"}


def test_a_huge_table(write_rule):
    rows = ", ".join(f"{key}: {key * key % 17}" for key in range(ROWS))
    cases = [{"x": x} for x in ("-1", "0", "0.5", "60.25", f"{ROWS - 1}", f"{ROWS - 0.9}")]
    steps = f"  z: {{table: {{by: x, interpolate: linear, rows: {{{rows}}}}}}}"
    assert statuses_of(write_rule, steps, cases) == {"computed": 4, "out-of-scope": 2}


def test_formulas_as_deep_and_as_wide_as_can_be_loaded(write_rule):
    deep = "x" + " * y + 1" * 48
    wide = f"max({', '.join(f'x * {n} - y' for n in range(250))})"
    steps = f"  deep: {{expr: {deep}}}\n  wide: {{expr: '{wide}'}}"
    assert statuses_of(write_rule, steps) == {"computed": len(PAIRS)}


def test_more_limits_than_a_byte_counts(write_rule):
    limit = "  l{0:03}: {{require: x != {0}, otherwise: fail, clause: '1', message: No.}}\n"
    body = XY + "steps: {z: {expr: x}}\nlimits:\n" + "".join(map(limit.format, range(300)))
    cases = [{"x": str(x)} for x in (0, 255, 256, 299, 300)]
    assert assert_agrees(write_rule(body), cases, BACKENDS) == {"fail": 4, "computed": 1}


def test_a_capacity_that_is_not_positive():
    case = next(each for each in example_cases(POST) if "Mx" in each)
    pinned = POST + "@moment_capacity_x=-1e9lbf*in"
    assert assert_agrees(pinned, [case], ["numexpr"]) == {"error": 1}


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("rows", [0, 1, 7, 8, 9])
def test_constants_only_and_few_rows(write_rule, backend, rows):
    rule = write_rule(XY + "steps: {z: {expr: 2 * 3}, r: {solve: r^2 == x, between: [0, 9]}}")
    x = np.arange(1.0, rows + 1)
    table = clausewise.check_many(rule, {"x": x}, backend, values=["z", "r"])
    assert table["status"].to_list() == ["computed"] * rows
    assert table["z"].to_list() == [6] * rows
    assert table["r"].to_list() == pytest.approx(np.sqrt(x))
    assert clausewise.check_many(rule, {"x": 4}, backend, values=["r"])["r"].to_list() == [2]


@pytest.mark.parametrize("backend", BACKENDS)
def test_bad_numbers_in_any_container(write_rule, backend):
    rule = write_rule("inputs: {x: {above: 0, max: 5}}\nsteps: {z: {expr: x + 1}}")
    cells = [1.0, 0.0, math.nan, 5.000000001, 5.1, math.inf, 2.0, 3.0, 4.0]
    expected = [2, None, None, pytest.approx(6), None, None, 3, 4, 5]
    strided = np.column_stack([cells, cells])[:, 0]
    for column in (cells, strided, strided.astype(">f8"), pl.Series(cells), pd.Series(cells)):
        table = clausewise.check_many(rule, {"x": column}, backend, values=["z"])
        assert table["z"].to_list() == expected
        assert table["status"].eq("invalid").to_list() == [each is None for each in expected]
        assert table["message"][1] == "x: must be above 0."
    whole = clausewise.check_many(rule, {"x": np.arange(3)}, backend, values=["z"])
    assert whole["z"].to_list() == [None, 2, 3]


def test_choices_in_any_container(write_rule):
    rule = write_rule(
        "inputs: {k: {choices: [a, b]}, on: {type: boolean}}\n"
        "steps: {z: {expr: \"if(k == 'a' and on, 1, 2)\"}}"
    )
    cells, flags = ["a", "B", None, "c", "a"], np.array([1, 1, 1, 1, 0], bool)
    for column in (cells, pl.Series(cells), pl.Series(cells, dtype=pl.Categorical)):
        table = clausewise.check_many(rule, {"k": column, "on": flags}, values=["z"])
        assert table["z"].to_list() == [1, 2, None, None, 2]


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_plugin_function_sees_each_good_row_once_and_on_one_thread(
    write_rule, backend, monkeypatch
):
    seen = Counter()

    def halve(value):
        seen[value, threading.current_thread()] += 1
        if value == 3:
            raise ValueError("not three")
        return value / 2

    class Hooks:
        @clausewise.hookimpl
        def clausewise_functions(self):
            return [Function("halve", ("",), "", "halving", halve)]

    monkeypatch.setattr(runner, "PART_ROWS", 8)
    engine = Engine(Registry([*installed_plugins(), Plugin("halving", Hooks)]))
    rule = write_rule("inputs: {x: {min: 0}}\nsteps: {z: {expr: 'min(halve(x), 9)'}}")
    table = engine.check_many(rule, {"x": [2, 3, -1, 4] * 10}, None, ["z"], backend)
    assert table["status"].to_list() == ["computed", "error", "invalid", "computed"] * 10
    assert table["z"].to_list() == [1, None, None, 2] * 10
    assert seen == {(value, threading.current_thread()): 1 for value in (2, 3, 4)}


def test_a_plugin_function_inside_a_root(write_rule):
    steps = "  z: {solve: \"gere_coefficient(z, 'fixed-free') == x\", between: [1, 3]}"
    cases = [{"x": "2"}, {"x": "900"}]
    assert statuses_of(write_rule, steps, cases) == {"computed": 1, "error": 1}
