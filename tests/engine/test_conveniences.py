"""`pass`, `checks`, wider tables, `no_capacity`, `follows_from`, side files and member kinds."""

import pytest

from clausewise import ProvisionError, check, check_many
from clausewise.authoring.lint.report import Lint
from clausewise.authoring.testing import ExampleRun
from clausewise.host.engine import open_engine

from support import ENGINE, run_cli

STRUT = """
    inputs: {A: {unit: mm^2}, Fy: {unit: MPa}, P: {unit: kN}, k: {default: 1}}
    steps:
      Pn: {expr: k * A * Fy, clause: "1"}
      chosen: {expr: given(k), clause: "1"}
    checks:
      axial: {demand: P, capacity: Pn, clause: "2"}
"""
INPUTS = "inputs: {A: {unit: mm^2}, Fy: {unit: MPa}, P: {unit: kN, load: yes}, k: {default: 1}}\n"
CASE = {"A": "1000 mm2", "Fy": "200 MPa", "P": "50 kN"}


def test_a_used_files_checks_count_only_if_asked_and_where_it_applies(write_rule):
    write_rule(STRUT, "strut")
    rule = write_rule(
        INPUTS
        + """steps:
          full: {use: ./strut, pass: [A, Fy, P], checks: yes}
          half: {use: ./strut, pass: [A, Fy, P], with: {k: 0.5}, checks: yes, when: "P > 60[kN]"}
          idle: {use: ./strut, pass: [A, Fy, P], with: {k: 0.01}}"""
    )
    light, heavy = check(rule, CASE), check(rule, CASE | {"P": "150 kN"})
    assert (light.status, light.governing, light.utilization) == ("pass", "full.axial", 0.25)
    assert (heavy.status, heavy.governing, heavy.utilization) == ("fail", "half.axial", 1.5)
    rows = check_many(rule, {"P (kN)": [50, 150]}, case={"A": "1000 mm2", "Fy": "200 MPa"})
    assert rows["governing"].to_list() == ["full.axial", "half.axial"]


def test_an_input_passed_through_two_files_is_given_only_if_the_case_gives_it(write_rule):
    write_rule(STRUT, "strut")
    write_rule(INPUTS + "steps: {inner: {use: ./strut, pass: [A, Fy, k]}}", "middle")
    rule = write_rule(INPUTS + "steps: {outer: {use: ./middle, pass: [A, Fy, k]}}")
    assert check(rule, CASE).value("outer.inner.chosen") is False
    assert check(rule, CASE | {"k": 1}).value("outer.inner.chosen") is True


TABLES = """
    inputs:
      exposure: {choices: [B, C], default: B}
      z: {unit: ft, default: "15[ft]"}
      x: {default: 0}
      loading: {choices: [heavy, light], default: heavy}
    steps:
      Kz:
        table:
          by: [exposure, z]
          interpolate: linear
          rows:
            B: {"15[ft]": 0.57, "30[ft]": 0.70}
            C: {"15[ft]": 0.85, "30[ft]": 0.98, "40[ft]": 1.04}
      product:
        table:
          by: [x, z]
          interpolate: linear
          rows: {0: {15 ft: 0, 40 ft: 0}, 2: {40 ft: 80, 15 ft: 30}}
      district:
        table:
          by: loading
          columns: [ice, wind]
          rows:
            heavy: ["0.5[in]", "4[psf]"]
            light: ["0[in]", "9[psf]"]
      load: {expr: district.wind * district.ice * Kz * product}
"""


@pytest.mark.parametrize(
    ("exposure", "z", "Kz"), [("B", 15, 0.57), ("B", 20, 0.57 + 0.13 / 3), ("C", 35, 1.01)]
)
def test_a_table_by_two_names(write_rule, exposure, z, Kz):
    rule, case = write_rule(TABLES), {"exposure": exposure, "x": 0.5}
    result = check(rule, case | {"z": f"{z} ft"})
    assert (result.value("Kz"), result.value("product")) == pytest.approx((Kz, 0.5 * z))
    rows = check_many(rule, {"z (ft)": [z]}, case=case, values=["Kz", "product"])
    assert (rows["Kz"][0], rows["product"][0]) == pytest.approx((Kz, 0.5 * z))


def test_past_the_end_of_its_own_row_a_table_is_out_of_scope(write_rule):
    result = check(write_rule(TABLES), {"z": "35 ft"})
    assert result.status == "out-of-scope"
    assert "Here z > 30[ft] (35 ft > 30 ft)." in result.messages[0]


def test_each_column_of_a_table_is_a_step(write_rule):
    rule = write_rule(TABLES)
    light = check(rule, {"loading": "light"})
    assert (light.value("district.ice", "in"), light.value("district.wind", "psf")) == (0, 9)
    assert check(f"{rule}@district.ice=1in", {}).value("district.ice", "in") == 1


def test_lint_and_mutation_read_wider_tables(write_rule):
    example = "    examples: [{given: {z: 20 ft, x: 1}, expect: {load: 24.53333 psf*in}}]"
    rule = write_rule(TABLES + example)
    assert {each.kind for each in Lint(ENGINE, [rule]).findings} == {"no-clause"}
    run = ExampleRun(ENGINE, [rule], mutate=True)
    assert not run.failed
    assert sorted(part.name for part in run.unreached) == [
        *["Kz"] * 3,
        "district.ice",
        "district.wind",
    ]
    assert "0.98 to 0.9898" in [change.what for change in run.survivors]
    assert "0.7 to 0.707" not in [change.what for change in run.survivors]


@pytest.mark.parametrize("where", ["step", "check"])
def test_an_author_may_make_no_capacity_a_failure(write_rule, where):
    def rule(key):
        on = {"step": "", "check": ""} | {where: key}
        return write_rule(
            f"""
            inputs: {{t: {{unit: mm}}, P: {{unit: kN, load: yes}}}}
            steps: {{Pn: {{expr: "(t - 2[mm]) * 10[kN/mm]"{on["step"]}}}}}
            checks: {{axial: {{demand: P, capacity: Pn{on["check"]}}}}}
            """
        )

    walls = {"t (mm)": [1, 2, 3]}
    assert check_many(rule(""), walls, case={"P": "5 kN"})["status"].to_list() == [
        *["error"] * 2,
        "pass",
    ]
    failing = rule(", no_capacity: fail")
    assert check_many(failing, walls, case={"P": "5 kN"})["status"].to_list() == [
        *["fail"] * 2,
        "pass",
    ]
    result = check(failing, {"t": "2 mm", "P": "5 kN"})
    assert (result.status, result.utilization) == ("fail", None)
    assert "the member has no capacity" in result.messages[0]


def test_what_follows_from_geometry_cites_no_document(write_rule):
    rule = write_rule(
        "steps: {a: {expr: 1, follows_from: geometry}, b: {expr: a, clause: Statics}}"
    )
    a = check(rule, {}).to_dict()["values"]["a"]
    assert (a["clause"], a["document"]) == ("Geometry", "")
    assert [each.about.follows_from for each in ENGINE.plan(rule).steps.values()] == [
        "geometry",
        "statics",
    ]
    assert not Lint(ENGINE, [rule]).findings


@pytest.mark.parametrize("name", ["rule.examples.yaml", "cases.yaml"])
@pytest.mark.parametrize("head", ["", "examples:\n"])
def test_examples_may_stand_in_a_side_file(write_rule, tmp_path, name, head):
    rule = write_rule(f"inputs: {{x: {{}}}}\nsteps: {{y: {{expr: 2 * x}}}}\nexamples: {name}")
    assert check(rule, {"x": 1}).value("y") == 2  # a check does not read it
    side = tmp_path / name
    side.write_text(head + "- {given: {x: 2}, expect: {y: 5}}\n")
    run = ExampleRun(ENGINE, [str(tmp_path)])
    assert not run.selection.faults
    assert [each.example.place.file for each in run.failed] == [str(side)]
    assert "rule.examples" not in open_engine(tmp_path).library.ids()


def test_a_side_file_must_be_there_and_beside(write_rule):
    for name, cause in ("lost.yaml", "there is no file"), ("../up.yaml", "a file beside this"):
        ran = run_cli("test", write_rule(f"steps: {{y: {{expr: 1}}}}\nexamples: {name}"))
        assert ran.status and cause in " ".join((ran.out + ran.err).split())


def test_a_member_kind_extends_another_and_a_child_narrows_to_it(write_rule, tmp_path):
    (tmp_path / "members").mkdir()
    (tmp_path / "members/bar.yaml").write_text(
        """format: 1\ntitle: Bar
inputs: {Fy: {unit: MPa}, P: {unit: kN, load: yes}}
limits: {pulled: {require: P >= 0, otherwise: out-of-scope}}
results: {capacity: {unit: kN, capacity: yes}}
stations: {axial: P}"""
    )
    (tmp_path / "members/rod.yaml").write_text(
        """format: 1\ntitle: Rod\nextends: bar
inputs: {D: {unit: mm}}
steps: {area: {expr: pi * D^2 / 4}}
results: {A: {unit: mm^2}}"""
    )
    write_rule(
        """
        member: bar
        abstract: yes
        required: [A]
        steps: {capacity: {expr: A * Fy}}
        checks: {axial: {demand: P, capacity: capacity}}
        """,
        "any",
    )
    write_rule("extends: any\nmember: rod\nsteps: {A: {expr: area}}")
    engine, case = open_engine(tmp_path), {"D": "20 mm", "Fy": "100 MPa"}
    plan = engine.plan("rule")
    assert (plan.member.id, list(plan.inputs)) == ("members/rod", ["D", "Fy", "P"])
    assert (list(plan.results), plan.member.data["stations"]) == (["capacity", "A"], {"axial": "P"})
    assert engine.check("rule", case | {"P": "31.4159 kN"}).utilization == pytest.approx(1, 1e-5)
    assert engine.check("rule", case | {"P": "-1 kN"}).status == "out-of-scope"
    write_rule("extends: rule\nmember: bar", "wider")
    with pytest.raises(ProvisionError, match="only to a kind that extends it"):
        engine.plan("wider")
