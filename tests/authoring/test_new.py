import json
from xml.etree import ElementTree

import jsonschema
import pytest
import yaml

from support import ENGINE, run_cli


def test_a_new_provision_passes_and_points_to_its_schema(tmp_path):
    path = tmp_path / "rules" / "tie.yaml"
    assert run_cli("new", tmp_path / "rules" / "tie").status == 0
    assert "3 examples passed" in run_cli("test", path).out
    assert run_cli("lint", path).status == 0
    text = path.read_text("utf-8")
    schema = path.with_name(text.splitlines()[0].partition("$schema=")[2])
    # An editor types the scalars, unlike the engine.
    jsonschema.validate(yaml.safe_load(text), json.loads(schema.read_text("utf-8")))


@pytest.mark.parametrize(
    "parent", ["jec-127/angle", "gunderson-1971/eq-23", "asce-48-19/pole-section"]
)
def test_an_amendment_of_everything_changes_nothing(tmp_path, parent):
    plan, path = ENGINE.plan(parent), tmp_path / "amended.yaml"
    names = [n for n in (*plan.steps, *plan.uses, *plan.limits, *plan.checks) if "." not in n]
    assert run_cli("new", path, "--extends", parent, "--replace", ",".join(names)).status == 0
    report = json.loads(run_cli("test", path, "--json").out)
    assert (report["failed"], report["faulty"]) == (0, [])
    assert report["passed"]
    assert set(ENGINE.plan(path).amendments[-1].replaced) == set(names)


def test_an_amendment_of_a_file_that_reads_its_base(write_rule, tmp_path):
    parent = write_rule("""
        extends: jec-127/angle
        replace: {allowable_stress: {expr: 0.5 * base.allowable_stress}}
        examples:
          - given: {L: 100 cm, r_min: 1 cm, A: 1 cm^2, Fy: 2300 kgf/cm^2}
            expect: {allowable_stress: 475 kgf/cm^2}
    """)
    path = tmp_path / "elsewhere" / "child.yaml"
    run_cli("new", path, "--extends", parent, "--replace", "allowable_stress")
    assert "1 example passed, 0 failed" in run_cli("test", path).out


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--replace", "Fb"], "needs --extends"),
        (["--extends", "jec-127/angle", "--replace", "allowable"], "'allowable_stress'?"),
        (["--extends", "jec-127/angle", "--replace", "L"], "it is an input"),
    ],
)
def test_a_refusal_writes_nothing(tmp_path, options, words):
    ran = run_cli("new", tmp_path / "a" / "b.yaml", *options)
    assert (ran.status, list(tmp_path.iterdir())) == (2, [])
    assert words in ran.err


@pytest.mark.parametrize("name", ["district", "district.ice"])
def test_a_table_with_columns_is_not_said_to_be_missing(tmp_path, write_rule, name):
    parent = write_rule("""
        inputs: {zone: {choices: [heavy]}}
        steps: {district: {table: {by: zone, columns: [ice, wind], rows: {heavy: [1, 2]}}}}
    """)
    ran = run_cli("new", tmp_path / "child.yaml", "--extends", parent, "--replace", name)
    assert ran.status == 2 and "Write the whole table" in ran.err


def test_new_replaces_no_file(tmp_path):
    (path := tmp_path / "mine.yaml").write_text("my work")
    assert (run_cli("new", path).status, path.read_text()) == (2, "my work")


def test_the_schema_describes_every_key():
    def undescribed(node):
        for key, value in node.items() if isinstance(node, dict) else ():
            if key == "properties":
                yield from (name for name, each in value.items() if not each.get("description"))
            for each in value if isinstance(value, list) else [value]:
                yield from undescribed(each)

    schema = json.loads(run_cli("schema").out)
    jsonschema.Draft202012Validator.check_schema(schema)
    assert list(undescribed(schema)) == []


def test_the_graph_shows_what_reads_what(write_rule, tmp_path):
    path = write_rule("""
        inputs: {x: {title: "<b> & more"}}
        steps:
          root: {solve: square == x, between: [0, 9]}
          square: {expr: root^2}
          twice: {expr: 2 * root}
    """)
    nodes = json.loads(run_cli("show", path, "--graph", "--json").out)["nodes"]
    reads = {node["name"]: node["reads"] for node in nodes}
    assert reads == {"x": [], "root": ["square", "x"], "square": ["root"], "twice": ["root"]}
    out = run_cli("show", path, "--graph", "-o", tmp_path / "graph.svg").out
    assert out.endswith("twice\n`- root <- x\n   `- square\n      `- root *\n")
    assert {*reads, "<b> & more"} <= set(
        ElementTree.parse(tmp_path / "graph.svg").getroot().itertext()
    )


def test_a_template_offers_a_section_and_only_inputs_that_count():
    out = run_cli("show", "jec-127/angle", "--template").out
    assert "\n# section:" in out
    assert "\n# A_net:" in out
    assert "r_max" not in out


@pytest.mark.parametrize("section", ["section: {shapes: [angle]}", ""])
def test_a_template_offers_a_section_where_the_provision_itself_takes_one(write_rule, section):
    path = write_rule(f"inputs: {{b: {{unit: cm}}}}\nsteps: {{y: {{expr: 2 * b}}}}\n{section}\n")
    ran = run_cli("show", path, "--template")
    assert (ran.status, "\n# section:" in ran.out) == (0, bool(section))
