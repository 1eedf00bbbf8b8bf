import json

import pytest

from clausewise.authoring.testing import ExampleRun

from support import ENGINE, run_cli

RULE = """\
inputs: {x: {min: 0}, P: {load: yes}}
steps:
  y:
    cases:
      - {when: x <= 10, expr: "min(2 * x, 15)"}
      - {otherwise: 15}
limits:
  range: {require: x <= 100, otherwise: out-of-scope}
checks:
  axial: {demand: P, capacity: y}
examples:
  - {given: {x: 1}, expect: {y: 2}}
"""
MORE = """\
  - {given: {x: 9, P: 3}, expect: {utilization: 0.2}}
  - {given: {x: 100}, expect: {y: 15}}
  - {given: {x: 100.5}, expect: {status: out-of-scope}}
"""


def report(path, *options):
    ran = run_cli("test", path, "--json", *options)
    return ran.status, json.loads(ran.out)


def test_unreached_parts_are_listed(write_rule):
    status, found = report(write_rule(RULE))
    unreached = [(each["kind"], each["name"], each["line"]) for each in found["unreached"]]
    assert status == 0
    assert unreached == [("branch", "y", 10), ("limit", "range", 12), ("check", "axial", 14)]
    assert report(write_rule(RULE + MORE))[1]["unreached"] == []


def test_a_corrupted_value_fails_its_example(write_rule):
    ran = run_cli("test", write_rule(RULE.replace("{y: 2}", "{y: 2.0001}")), "--mutate")
    assert ran.status == 1
    assert "y: expected 2.0001, found 2" in ran.out
    assert "mutation score" not in ran.out


def test_mutation_lists_what_no_example_notices(write_rule):
    def survivors(text):
        mutation = report(write_rule(text), "--mutate")[1]["mutation"]
        assert mutation["total"] == 9
        return sorted(each["change"] for each in mutation["survivors"])

    assert survivors(RULE) == ["10 to 10.1", "100 to 101", "15 to 15.15", "15 to 15.15", "<= to <"]
    # Both branches give 15 around x = 10, so no example could notice that one.
    assert survivors(RULE + MORE) == ["10 to 10.1"]


def test_a_file_used_twice_is_changed_in_both_places(write_rule, tmp_path):
    write_rule("abstract: yes\ninputs: {x: {}}\nsteps: {y: {expr: 3 * x}}", "part")
    write_rule("""
        inputs: {x: {}}
        steps:
          a: {use: part, with: {x: x}}
          b: {use: part, when: x > 5, with: {x: x}}
          difference: {when: x > 0, expr: a.y - b.y}
        examples:
          - {given: {x: 5.01}, expect: {difference: 0}}
    """)
    survivors = report(tmp_path, "--mutate")[1]["mutation"]["survivors"]
    assert sorted(each["changed"] for each in survivors) == ["3.03*x", "x > 1"]


def test_an_interpolated_table_is_changed_row_by_row(write_rule):
    path = write_rule("""
        inputs: {x: {}}
        steps:
          y: {table: {by: x, interpolate: linear, rows: {1: 10, 2: 20, 3: 50}}}
        examples:
          - {given: {x: 1.5}, expect: {y: 15}}
    """)
    found = report(path, "--mutate")[1]
    survivors = found["mutation"]["survivors"]
    assert found["coverage"]["branch"] == {"total": 3, "reached": 2}
    assert sorted(each["change"] for each in survivors) == ["3 to 3.03", "50 to 50.5"]


def test_an_example_may_name_a_section(write_rule):
    path = write_rule("""
        member: rect-tube
        steps: {girth: {unit: in, expr: 2 * (d + b)}}
        examples:
          - {given: {section: HSS16x12x1/2}, expect: {girth: 56 in}}
    """)
    assert report(path)[1]["passed"] == 1


@pytest.mark.parametrize(
    ("height", "status", "words"),
    [("2 * w", 0, ""), ("2 * ww", 2, "'ww'"), ("w^2", 2, "'w^2' is")],
)
def test_a_faulty_sketch_is_named(write_rule, tmp_path, height, status, words):
    (tmp_path / "members").mkdir()
    (tmp_path / "members/bar.yaml").write_text(
        "format: 1\ntitle: Bar\ninputs: {w: {unit: mm, above: 0}}\n"
        f"sketch:\n  - shapes: [{{rectangle: {{width: w, height: {height}}}}}]\n"
    )
    write_rule("""
        member: bar
        steps: {girth: {expr: 6 * w}}
        examples:
          - {given: {w: 0 mm}, expect: {status: invalid}}
          - {given: {w: 1 mm}, expect: {girth: 6 mm}}
    """)
    ran = run_cli("test", tmp_path)
    assert (ran.status, "bar.yaml, line 5" in ran.err) == (status, bool(status))
    assert words in ran.err
    assert "2 examples passed" in ran.out


def test_the_library_reaches_everything():
    run = ExampleRun(ENGINE)
    assert not run.selection.faults
    assert not run.selection.idle
    assert len(run.parts) > 100
    assert run.unreached == []
