"""`extends`, `use`, pins and the load basis."""

import pytest

from clausewise import InputError, ProvisionError, check, compare

from support import ENGINE, EXAMPLES

PARENT = """
    source: {document: Edition 1, status: historic, evidence: primary}
    inputs: {x: {default: 3}, P: {unit: kN, load: yes}}
    steps:
      k: {expr: 2, clause: "1.1"}
      y: {when: x > 0, expr: k * x, clause: "1.2"}
      spare: {expr: 1}
      capacity: {unit: kN, expr: "k * 5[kN]"}
    limits:
      small: {require: x < 10, otherwise: out-of-scope}
    checks:
      axial: {demand: P, capacity: capacity}
"""
AMENDMENT = "source: {document: House rule, status: amendment, evidence: primary}\n"
ANGLE = {"A": "12.22 cm2", "r_min": "1.77 cm", "L": "70.8 cm", "Fy": "2300 kg/cm2", "P": "11 tf"}


@pytest.fixture
def child(write_rule):
    write_rule(PARENT, "parent")
    return lambda body, head=AMENDMENT: write_rule(f"{head}extends: parent.yaml\n{body}", "child")


def test_base_is_the_parents_formula_with_this_files_replacements(child):
    rule = child("replace: {k: {expr: 10}, y: {expr: base.y + 1}}")
    assert check(rule, {}).value("y") == 31
    assert "y" not in check(rule, {"x": -1}).to_dict()["values"]


def test_base_of_a_solve_keeps_its_own_loop(write_rule):
    write_rule("steps: {x: {solve: square == 9, between: [0, 9]}, square: {expr: x^2}}", "parent")
    result = check(write_rule("extends: parent\nreplace: {x: {expr: base.x + 1}}"), {})
    assert (result.value("x"), result.value("square")) == pytest.approx((4, 16))


def test_an_amendment_names_what_it_dropped(child):
    result = check(child("remove: [small, spare]"), {"x": 20})
    assert result.status == "computed"
    assert any("It drops small." in message for message in result.messages)


def test_who_is_cited(child):
    amended = check(child("renumber: {k: H-1}"), {}).to_dict()["values"]
    assert [(amended[n]["document"], amended[n]["clause"]) for n in "ky"] == [
        ("House rule", "H-1"),
        ("Edition 1", "1.2"),
    ]
    edition = "source: {document: Edition 2, status: current, evidence: primary}\n"
    renewed = check(child("", edition), {}).to_dict()["values"]["y"]
    assert renewed["document"] == "Edition 2"
    assert renewed["file"].endswith("parent.yaml")


def test_an_own_name_hides_the_parents_within_its_file_only(child):
    result = check(child("steps: {k: {expr: 100}, z: {expr: k + y}}"), {})
    assert [result.value(name) for name in ("z", "y", "inherited.k")] == [106, 6, 2]


def test_a_hidden_input_still_gets_the_cases_value(child):
    result = check(child("inputs: {x: {default: 1}}\nsteps: {z: {expr: x}}"), {"x": 4})
    assert (result.value("y"), result.value("z")) == (8, 4)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("replace: {capacty: {expr: 1}}", "Did you mean 'capacity'"),
        ("steps: {k: {expr: 5}}", "put it under 'replace'"),
        ("remove: [k]", "cannot remove 'k'"),
        ("replace: {k: {expr: k + 1}}", "base.k"),
        ("replace: {k: {expr: '1[in]'}}", "the step is a force"),
    ],
)
def test_slips_in_an_amendment(child, body, cause):
    with pytest.raises(ProvisionError, match=cause):
        check(child(body), {})


def test_abstract_files(write_rule):
    base = write_rule("abstract: yes\nrequired: [f]\nsteps: {g: {expr: 2 * f}}", "base")
    assert check(write_rule("extends: base\nsteps: {f: {expr: 4}}"), {}).value("g") == 8
    with pytest.raises(InputError, match="abstract"):
        check(base, {})
    with pytest.raises(ProvisionError, match="requires a step 'f'"):
        check(write_rule("extends: base"), {})


def test_a_required_name_may_be_an_input_or_the_member_kinds(write_rule):
    write_rule("abstract: yes\nrequired: [A]\nsteps: {twice: {expr: 2 * A}}", "base")
    own = write_rule("extends: base\ninputs: {A: {default: 4}}", "own")
    assert check(own, {}).value("twice") == 8
    tube = {"D": "100 mm", "t": "5 mm"}
    wall = "extends: base\nmember: round-tube\nsteps: {t_design: {expr: t}"
    from_kind = ENGINE.plan(write_rule(wall + "}", "kind"))
    hiding = ENGINE.plan(write_rule(wall + ', A: {expr: "3[mm^2]"}}', "hiding"))
    case = tube | {"Fy": "300 MPa", "L": "1 m"}
    assert check(from_kind, case).value("twice", "mm^2") == pytest.approx(2984.513)
    assert check(hiding, case).value("twice", "mm^2") == pytest.approx(6)


def test_a_document_gives_inherited_names_its_own_symbols(child):
    plan = ENGINE.plan(child("symbols: {P: 'N_{Ed}', k: k_y}"))
    assert [plan.nodes[name].about.symbol for name in ("P", "k", "y")] == ["N_{Ed}", "k_y", ""]
    with pytest.raises(ProvisionError, match="no input or step 'spar'"):
        ENGINE.plan(child("symbols: {spar: s}"))


def test_use_passes_only_with_and_applies_limits_but_no_checks(write_rule):
    write_rule(PARENT, "parent")
    rule = write_rule("""
        inputs: {x: {}, n: {}, P: {unit: kN, load: yes}}
        steps:
          plain: {use: parent}
          passed: {when: n > 0, use: parent, with: {x: n, P: 1000 * P}}
          total: {expr: "plain.y + if(n > 0, passed.y, 0)"}
        checks: {own: {demand: P, capacity: plain.capacity}}
    """)
    result = check(rule, {"x": 99, "n": 4, "P": "1 kN"})
    assert (result.value("total"), result.utilization) == (14, pytest.approx(0.1))
    assert check(rule, {"n": 11}).status == "out-of-scope"
    assert check(rule, {"n": -11}).value("total") == 6


def test_cycles_and_bombs_are_refused(write_rule):
    write_rule("extends: b", "a")
    with pytest.raises(ProvisionError, match="cycle"):
        check(write_rule("extends: a", "b"), {})
    with pytest.raises(ProvisionError, match="cycle"):
        check(write_rule("steps: {s: {use: self}}", "self"), {})
    write_rule("steps: {s: {expr: 1}}", "level0")
    for level in range(1, 20):
        uses = ", ".join(f"u{n}: {{use: level{level - 1}}}" for n in range(9))
        top = write_rule(f"steps: {{{uses}}}", f"level{level}")
        if level in (8, 19):
            with pytest.raises(ProvisionError, match="limit of"):
                check(top, {})


def test_a_long_chain_of_steps_needs_no_deep_stack(write_rule):
    steps = "".join(f"  s{n}: {{expr: s{n + 1} + 1}}\n" for n in range(3000))
    rule = write_rule(f"inputs: {{s3000: {{}}}}\nsteps:\n{steps}")
    assert check(rule, {"s3000": 0}).to_dict()["values"]["s0"]["value"] == 3000
    with pytest.raises(InputError, match="s3000"):
        check(rule, {})


def test_a_users_folder_amends_a_shipped_provision(write_rule, tmp_path, monkeypatch):
    body = "extends: jec-127/angle\nreplace:\n  allowable_stress:\n"
    body += "    expr: min(base.allowable_stress, {}[kgf/cm^2])"
    write_rule(AMENDMENT + body.format(1100), "acme/angle")
    (tmp_path / "broken.yaml").write_text("steps: [")
    monkeypatch.setenv("CLAUSEWISE_PATH", str(tmp_path))
    assert check("acme/angle", ANGLE).utilization == pytest.approx(11000 / 1100 / 12.22)
    write_rule(AMENDMENT + body.format(1200), "acme/angle")
    assert check("acme/angle", ANGLE).utilization == pytest.approx(11000 / 1200 / 12.22)


def test_two_files_with_one_id(write_rule, tmp_path):
    write_rule("steps: {}", "jec-127/angle")
    with pytest.raises(ProvisionError, match="Two files have the id"):
        check("jec-127/angle", ANGLE, provisions=tmp_path)


def test_pins_move_the_verdict_and_mark_the_result():
    result = check("jec-127/angle@axial_capacity=22,000 kgf,Fy=2400 kgf/cm2", ANGLE)
    assert result.utilization == pytest.approx(0.5)
    assert result.to_dict()["modified"]
    assert any("MODIFIED" in message for message in result.messages)


@pytest.mark.parametrize(
    ("provision", "cause"),
    [
        ("jec-127/angle@P=1tf", "it is a load"),
        ("jec-127/angle@b=9cm", "nothing in"),
        ("aisc-1989/tube-worksheet@Cb=2", "nothing in"),
        ("jec-127/angle@slendernes=9", "Did you mean"),
        ("jec-127/angle@axial_capacity=9", "no unit"),
        ("jec-127/angle@basis=factored", "only 'either'"),
        ("jec-127/angle@L", "ID@name=value"),
    ],
)
def test_bad_pins(provision, cause):
    with pytest.raises(InputError, match=cause):
        check(provision, ANGLE)


def test_ratios_on_two_bases_are_never_compared_on_the_same_loads():
    ids, case = (
        ["jec-127/angle", "asce-10-15/angle"],
        ANGLE | {"b": "9cm", "t": "7mm", "role": "web"},
    )
    for incomplete in ({}, {"loads": "service"}, {"load_factor": 1.5}):
        with pytest.raises(InputError, match="load_factor"):
            compare(ids, case | incomplete)
    comparison = compare(ids, case | {"loads": "service", "load_factor": 1.5})
    old, new = comparison.results
    assert (old.value("P", "tf"), new.value("P", "tf")) == pytest.approx((11, 16.5))
    on_service = comparison.to_dict()["on_case_basis"]["axial_capacity"][1]["value"]
    assert on_service == pytest.approx(new.value("axial_capacity", "kgf") / 1.5)


def test_either_needs_loads_even_when_pinned():
    case = {"section": "HSS16x12x1/2", "L": "11.5 ft", "Fy": "46 ksi", "P": "200 kip"}
    for id in ("aisc-360-22/rect-tube", "aisc-360-22/rect-tube@basis=factored"):
        with pytest.raises(InputError, match="loads=service"):
            check(id, case)


def test_a_load_that_only_another_provision_knows_is_not_ignored(child, tmp_path):
    rule = child(
        "inputs: {T: {unit: kN, load: yes}}\nchecks: {twist: {demand: T, capacity: capacity}}"
    )
    results = compare([tmp_path / "parent.yaml", rule], {"P": "1 kN", "T": "1 kN"}).results
    assert [each.status for each in results] == ["partial", "pass"]


def test_kinds_of_member_are_not_mixed():
    with pytest.raises(InputError, match="different kinds"):
        compare(["jec-127/angle", "aisc-1989/rect-tube"], EXAMPLES / "column.yaml")


def test_an_amendment_cannot_redefine_a_member_kinds_step_unnoticed(write_rule):
    with pytest.raises(ProvisionError, match="put it under 'replace'"):
        check(write_rule("extends: jec-127/angle\nsteps: {slenderness: {expr: 80}}"), ANGLE)
    rule = write_rule("extends: jec-127/angle\ninputs: {allowable_stress: {unit: MPa}}")
    messages = check(rule, ANGLE | {"allowable_stress": "50 MPa"}).messages
    assert any("has its own allowable_stress" in each for each in messages)


def test_a_load_factor_that_is_not_applied_is_pointed_out():
    assert any(
        "not applied" in m for m in check("jec-127/angle", ANGLE | {"load_factor": 2}).messages
    )
