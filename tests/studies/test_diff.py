from support import run_cli

RULE = """basis: service
inputs: {x: {unit: m}, P: {unit: kN, load: yes}}
steps:
  k:
    clause: "6.1"
    cases:
      - {when: "x <= 2[m]", expr: 1}
      - {when: "x > 2[m]", expr: "0.5 * x / 1[m]"}
  capacity: {expr: "k * 10[kN]", clause: "6.2"}
limits:
  short: {require: "x < 9[m]", otherwise: out-of-scope, message: Too long.}
checks:
  load: {demand: P, capacity: capacity}
"""
REWRITTEN = """basis: service
checks:
  load: {ratio: P/capacity}
limits:
  short: {require: "9000[mm] > x", otherwise: out-of-scope, message: Other words.}
steps:
  capacity: {expr: "(10000[N]) * k", clause: "6.2", title: Capacity}
  k:
    clause: "6.1"
    cases:
      - {when: "x > 2[m]", expr: "x*0.50/1[m]"}
      - {when: "x <= 2[m]", expr: 1.0}
inputs: {P: {unit: kip, load: yes}, x: {unit: ft}}
"""


def names(found):
    return {key: found[key] for key in ("added", "removed", "changed", "renumbered") if found[key]}


def test_layout_order_and_units_are_no_difference(write, run_json):
    assert names(run_json("diff", write("a", RULE), write("b", REWRITTEN))) == {}


def test_each_kind_of_difference_is_listed_apart(write, run_json):
    child = """extends: a.yaml
basis: factored
renumber: {k: "7.1"}
remove: [short]
steps: {cap: {expr: "12[kN]"}}
replace: {capacity: {expr: "min(base.capacity, cap)"}}
"""
    first, second = write("a", RULE), write("b", child)
    expected = {"changed": ["basis", "capacity"], "renumbered": ["k"]}
    assert names(run_json("diff", first, second)) == expected | {
        "added": ["cap"],
        "removed": ["short"],
    }
    assert names(run_json("diff", second, first)) == expected | {
        "added": ["short"],
        "removed": ["cap"],
    }


def test_small_changes_of_scope_are_seen(write, run_json):
    first = write("a", RULE)
    for old, new in (("x < 9", "x <= 9"), ("x < 9", "x < 9.001"), ("out-of-scope", "caution")):
        found = run_json("diff", first, write(f"b{len(new)}", RULE.replace(old, new)))
        assert names(found) == {"changed": ["short"]}


def test_it_descends_into_a_use(run_json):
    editions = "aisc-360-16/rect-tube", "aisc-360-22/rect-tube"
    inside = [f"about_{axis}.{step}" for axis in "xy" for step in ("M_noncompact", "M_web")]
    lateral = [f"about_{axis}.{step}" for axis in "xy" for step in ("Lp", "Lr", "M_lateral")]
    assert names(run_json("diff", *editions)) == {"changed": inside, "renumbered": lateral}
    lines = run_cli("diff", *editions).out.splitlines()
    assert {"[AISC 360-16, F7-2]", "[AISC 360-22, F7-2]"} <= {line.strip() for line in lines}
    assert max(map(len, lines)) < 80


def test_the_sides_of_an_equation_may_swap_but_not_the_clauses_of_branches(write, run_json):
    rule = """basis: none
inputs: {{x: {{}}}}
steps:
  root: {{solve: {0} == {1}, between: [0, 5]}}
  y: {{cases: [{{when: x < 1, expr: 1, clause: {2}}}, {{otherwise: 2, clause: {3}}}]}}
"""
    first, second = rule.format("root^2", "x", "A", "B"), rule.format("x", "root^2", "B", "A")
    found = run_json("diff", write("first", first), write("second", second))
    assert (found["changed"], found["renumbered"]) == ([], ["y"])
