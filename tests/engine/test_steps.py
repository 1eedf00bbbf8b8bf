"""The kinds of step, and the order of outcomes."""

import math

import pytest

import clausewise
from clausewise import InputError, ProvisionError, check

CASES = """
    inputs: {x: {}, other: {}}
    steps:
      y:
        clause: "6.10"
        cases:
          - {when: x < 1, expr: 10, clause: first}
          - {when: 2 < x < 4, expr: other / (x - 3)}
          - {when: 3.5 < x < 5, expr: 30}
"""


def test_a_branch_not_taken_asks_for_nothing(write_rule):
    record = check(write_rule(CASES), {"x": 0}).to_dict()["values"]["y"]
    assert (record["value"], record["clause"], record["because"]) == (
        10,
        "first",
        ["x < 1 (0 < 1)"],
    )
    assert check(write_rule(CASES), {"x": 4.5}).to_dict()["values"]["y"]["clause"] == "6.10"


@pytest.mark.parametrize(
    ("x", "status", "cause"),
    [(1, "out-of-scope", "no branch"), (3.7, "error", "two of its"), (3, "error", "by zero")],
)
def test_gaps_overlaps_and_faults(write_rule, x, status, cause):
    result = check(write_rule(CASES), {"x": x, "other": 1})
    assert (result.status, result.utilization) == (status, None)
    assert cause in result.messages[0]


def test_tables(write_rule):
    rule = write_rule("""
        inputs: {grade: {choices: ["010", no, x]}, t: {unit: mm}}
        steps:
          k: {table: {by: grade, rows: {010: 1, no: 2}}}
          f:
            table: {by: t, interpolate: linear, rows: {4 cm: "200[MPa]", 1 cm: "350[MPa]"}}
    """)
    result = check(rule, {"grade": "no", "t": "20 mm"})
    assert (result.value("k"), result.value("f", "MPa")) == pytest.approx((2, 300))
    assert check(rule, {"grade": "010", "t": "0.04 m"}).value("f", "MPa") == pytest.approx(200)
    assert check(rule, {"grade": "010", "t": "41 mm"}).status == "out-of-scope"
    assert check(rule, {"grade": "x", "t": "20 mm"}).status == "out-of-scope"


def test_a_step_exists_only_where_its_when_holds(write_rule):
    rule = write_rule("""
        inputs: {x: {}}
        steps:
          a: {when: x > 0, expr: 1}
          b: {when: x > -5, expr: a + 1}
    """)
    assert check(rule, {"x": 1}).value("b") == 2
    assert check(rule, {"x": -9}).to_dict()["values"] == {}
    assert "reads a, which does not exist" in check(rule, {"x": -1}).messages[0]


def test_an_empirical_formula_gives_one_answer_in_any_units(write_rule):
    rule = write_rule("""
        inputs: {Fy: {unit: ksi}}
        steps:
          f: {unit: ksi, empirical: {Fy: ksi}, expr: 240 / sqrt(Fy)}
    """)
    assert check(rule, {"Fy": "441.2644667628 MPa"}).value("f", "psi") == pytest.approx(30000)


@pytest.mark.parametrize(
    ("equation", "between", "root"),
    [
        ("x^2 == 2", "[0, 2]", math.sqrt(2)),
        ("1/x == 4", "[0, 1]", 0.25),
        ("x == 1", "[0, 1e15]", 1),
        ("x == 2", "[0, 1e30]", 2),
        ("x == 0", "[0, 3e8]", 0),
        ("x == 2", "[0, 2]", 2),
        ("x == 2.000000001", "[0, 2]", 2),
        ("sqrt(1 - x) == 0", "[0, 1]", 1),
        ("x^3 == 0", "[-1, 2]", 0),
        ("tan(x) == 1e6", "[0, pi/2]", math.atan(1e6)),
    ],
)
def test_solve(write_rule, equation, between, root):
    rule = write_rule(f"steps:\n  x: {{solve: '{equation}', between: {between}}}")
    assert check(rule, {}).value("x") == pytest.approx(root, rel=1e-10, abs=1e-12)


@pytest.mark.parametrize(
    ("equation", "cause"),
    [
        ("x == 2.001", "no root"),
        ("1/x == 0", "no root"),
        ("if(x >= 2, 1, 5) == 0", "no root"),
        ("floor(x) == 2.5", "no root"),
        ("x / 1e12 == -1e-13", "no root"),
        ("1/(x - 0.7) == 0", "pole|no value"),
        ("if(x < 0.7, -1, 1) == 0", "jump"),
        ("x + if(x < 0.7, -0.701, -0.699) == 0", "jump"),
    ],
)
def test_solve_refuses_what_is_no_root(write_rule, equation, cause):
    result = check(write_rule(f"steps:\n  x: {{solve: '{equation}', between: [0, 2]}}"), {})
    assert result.status == "error"
    assert any(word in result.messages[0] for word in cause.split("|"))


def test_solve_through_other_steps_and_a_nested_solve(write_rule):
    write_rule(
        """
        inputs: {a: {}}
        steps: {r: {solve: r^2 == a, between: [0, 100]}}
        limits: {small: {require: r < 3.5, otherwise: out-of-scope}}
        """,
        "root",
    )
    rule = write_rule("""
        steps:
          total: {expr: x + inner.r}
          inner: {use: root.yaml, with: {a: x}}
          x: {solve: total == 12, between: [1, 50]}
    """)
    result = check(rule, {})
    assert (result.status, result.value("x"), result.value("inner.r")) == (
        "computed",
        pytest.approx(9),
        pytest.approx(3),
    )


def test_any_other_cycle_is_refused(write_rule):
    with pytest.raises(ProvisionError, match=r"cycle: a \(line 5\) -> b \(line 5\) -> a"):
        check(write_rule("steps: {a: {expr: b}, b: {expr: a}}"), {})


OUTCOMES = """
    inputs:
      size: {above: 0}
      strength: {unit: kN}
      P: {unit: kN, load: yes}
      V: {unit: kN, load: yes}
    steps:
      capacity: {expr: "if(V > 0, 1, 1) * strength"}
    limits:
      possible: {require: size != 7, otherwise: invalid, message: Seven is impossible.}
      scope: {require: size < 100, otherwise: out-of-scope}
      safe: {require: size < 50, otherwise: fail}
      odd: {require: size < 10, otherwise: caution, message: That is large.}
    checks:
      axial: {when: P >= 0, demand: P, capacity: capacity}
"""


@pytest.mark.parametrize(
    ("case", "status", "utilization"),
    [
        ({"size": 200, "strength": ""}, "out-of-scope", None),
        ({"size": 60, "P": "-1 kN"}, "out-of-scope", None),
        ({"size": 60, "strength": "", "P": "1 kN"}, "fail", None),
        ({"strength": "0", "P": "0"}, "error", None),
        ({"strength": "-1 kN", "P": "1 kN"}, "error", None),
        ({"strength": "-1 kN"}, "error", None),
        ({}, "computed", None),
        ({"P": "0"}, "pass", 0),
        ({"P": "10.001 kN", "V": "1 kN"}, "fail", 1.0001),
        ({"P": "5 kN", "V": "1 kN"}, "partial", 0.5),
        ({"P": "5 kN", "V": "1 kN", "waive": ["V"]}, "pass", 0.5),
        ({"P": "10000 N", "V": "0", "size": 20}, "pass", 1),
    ],
)
def test_the_first_outcome_that_holds(write_rule, case, status, utilization):
    result = check(write_rule(OUTCOMES), {"size": 1, "strength": "10 kN"} | case)
    assert (result.status, result.utilization) == (status, pytest.approx(utilization))


def test_bad_input_is_never_a_result(write_rule):
    rule = write_rule(OUTCOMES)
    with pytest.raises(InputError, match="Seven is impossible"):
        check(rule, {"size": 7})
    with pytest.raises(InputError, match=r"(?s)size: must be above 0.*strenght.*Did you mean"):
        check(rule, {"size": 0, "strenght": "1 kN"})
    with pytest.raises(InputError, match="P: has no value"):
        check(rule, {"size": 1, "strength": "1 kN", "P": None})


def test_out_of_scope_reports_no_result(write_rule):
    result = check(write_rule(OUTCOMES), {"size": 200, "strength": "1 kN"})
    assert result.to_dict()["values"] == {}
    assert "size >= 100 (200 >= 100)" in result.messages[0]
    with pytest.raises(InputError, match="out of the scope"):
        result.value("capacity", "kN")


def test_a_load_in_a_branch_not_taken_is_not_checked(write_rule):
    rule = write_rule("""
        inputs: {P: {load: yes}, M: {load: yes}, axial: {type: boolean}}
        steps: {effect: {expr: "if(axial, P, M)"}}
        checks: {only: {ratio: effect}}
    """)
    assert check(rule, {"P": 0.5, "M": 9, "axial": True}).status == "partial"
    assert check(rule, {"P": 0.5, "axial": True}).status == "pass"


def test_all_missing_inputs_are_named_at_once(write_rule):
    rule = write_rule("""
        inputs: {a: {}, b: {}, always: {}, sometimes: {}}
        steps:
          y: {cases: [{when: a > b, expr: always * sometimes}, {otherwise: always}]}
    """)
    with pytest.raises(InputError) as refused:
        check(rule, {})
    named = [line.split(":")[0].strip() for line in str(refused.value).splitlines()[1:]]
    assert named == ["a", "b", "always", "Depending on those values, also", "sometimes"]


def test_a_caution_shows_only_where_its_default_or_branch_is_read(write_rule):
    rule = write_rule("""
        inputs: {x: {}, k: {default: 2, caution: k is a guess.}}
        steps:
          y: {cases: [{when: x > 0, expr: k, evidence: unconfirmed}, {otherwise: 0}]}
    """)
    assert check(rule, {"x": 0}).messages == []
    assert "k is a guess." not in check(rule, {"x": 1, "k": 2}).messages
    used = clausewise.check(rule, {"x": 1}).messages
    assert "k is a guess." in used
    assert any("unconfirmed" in message for message in used)


def test_a_table_read_on_a_key_needs_no_other_row(write_rule):
    rule = write_rule("""
        inputs: {n: {}}
        steps: {y: {table: {by: n, interpolate: linear, rows: {1: 10, 2: 20, 3: 1/0}}}}
    """)
    assert check(rule, {"n": 2}).value("y") == 20
    assert "Here n > 3 (4 > 3)." in check(rule, {"n": 4}).messages[0]


@pytest.mark.parametrize(
    "body",
    [
        "inputs: {a: {unit: deg, default: 30}}\nsteps: {}",
        "steps: {a: {unit: deg, expr: 30}}",
        "inputs: {a: {unit: deg}}\nsteps: {y: {expr: 'if(a <= 30, 1, 2)'}}",
    ],
)
def test_a_bare_number_is_not_taken_as_radians(write_rule, body):
    with pytest.raises(ProvisionError, match=r"Write 30\[deg\]"):
        check(write_rule(body), {})


def test_a_default_that_switches_a_limit_off_is_shown(write_rule):
    rule = write_rule("""
        inputs: {sway: {type: boolean, default: no, caution: Taken as braced.}}
        steps: {}
        limits: {braced: {when: sway, require: 1 > 2, otherwise: out-of-scope}}
    """)
    assert check(rule, {}).messages == ["Defaults: sway = no.", "Taken as braced."]
