"""Changes inside used files, the citations of editions, and old names."""

import json

import pytest

from clausewise import ProvisionError, check, check_many
from clausewise.authoring.lint.report import Lint

from support import ENGINE, run_cli


def source(name, status="historic"):
    return f"source: {{document: {name}, status: {status}, evidence: primary}}\n"


CASE = {"t": "10 mm", "P": "9 kN"}


@pytest.fixture
def first(write_rule):
    """The first edition: 0.9 x 2 x 10 mm x 1 kN/mm gives 18 kN."""
    write_rule(
        source("One")
        + """abstract: yes
inputs: {t: {unit: mm}}
steps:
  k: {expr: 2, clause: C-1}
  Rn: {when: t > 0, unit: kN, expr: "k * t * 1[kN/mm]", clause: C-2}
limits: {thick: {require: "t < 50[mm]", otherwise: out-of-scope, clause: C-3}}""",
        "plate",
    )
    write_rule(
        source("One")
        + """abstract: yes
inputs: {t: {unit: mm}, P: {unit: kN}}
steps:
  plate: {use: ./plate, with: {t: 0.9 * t}, clause: C}
  Rc: {expr: plate.Rn, clause: B-1}
checks: {axial: {demand: P, capacity: Rc, clause: B-2}}""",
        "chapter",
    )
    return write_rule(
        source("One")
        + """inputs: {t: {unit: mm}, P: {unit: kN, load: yes}}
steps:
  bar: {use: ./chapter, pass: [t, P], checks: yes, clause: B}
old_names:
  k: bar.plate.k
  axial: bar.axial
  thick: bar.plate.thick
  gone.Rn: bar.plate.Rn
  half: {expr: bar.plate.k / 2, sets: {bar.plate.k: 2 * half}}""",
        "one",
    )


@pytest.fixture
def amend(write_rule, first):
    def write(body, parent="one", name="house"):
        return write_rule(f"{source(name.title(), 'amendment')}extends: {parent}\n{body}", name)

    return write


def capacity(rule):
    return check(rule, CASE).value("bar.Rc", "kN")


def cited(result, name):
    value = result.to_dict()["values"][name]
    return value["document"], value["clause"]


def test_an_amendment_replaces_a_step_inside_a_used_file(amend):
    house = amend("replace: {bar.plate.Rn: {expr: base.bar.plate.Rn / 2, clause: H-1}}")
    result = check(house, CASE)
    assert result.utilization == pytest.approx(1)
    assert cited(result, "bar.plate.Rn") == ("House", "H-1")
    assert any("It replaces bar.plate.Rn." in each for each in result.messages)
    assert not check(house, {"t": "0 mm"}).has("bar.plate.Rn")  # it keeps the parent's `when`
    site = amend("replace: {bar.plate.Rn: {expr: 'base.bar.plate.Rn + 1[kN]'}}", "house", "site")
    assert capacity(site) == pytest.approx(10)


def test_it_removes_and_renumbers_there_too(amend):
    house = amend("remove: [bar.plate.thick]\nrenumber: {bar.Rc: H-9}")
    result = check(house, CASE | {"t": "60 mm"})
    assert (result.status, cited(result, "bar.Rc")) == ("pass", ("House", "H-9"))
    assert any("It drops bar.plate.thick." in each for each in result.messages)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("replace: {bar.plate.Rn: {expr: 't * 1[kN/mm]'}}", "'t' is not the same as bar.plate.t"),
        ("replace: {bar.Rc: {expr: 2 * plate.Rn}}", "in full, as bar.plate"),
        ("replace: {bar.plate.Rm: {expr: 1}}", "no step, limit or check of that name"),
        ("replace: {bar.t: {expr: 1}}", "an input, which its 'use' step passes"),
        ("replace: {bar.Rc.x: {expr: 1}}", "is not a 'use' step"),
        ("swap: {./one: ./plate}", "does not use that file"),
        ("swap: {./plait: ./plate}", "no provision"),
    ],
)
def test_a_change_that_would_miss_is_refused(amend, body, cause):
    with pytest.raises(ProvisionError, match=cause):
        check(amend(body), CASE)


@pytest.mark.parametrize("name", ["bar.plate.Rn", "thick", "bar.Rc", "axial", "k"])
def test_new_copies_a_part_of_a_used_file(first, tmp_path, name):
    path = tmp_path / "copy.yaml"
    assert run_cli("new", path, "--extends", first, "--replace", name).status == 0
    assert check(path, CASE).utilization == pytest.approx(0.5)


def test_the_verdict_names_an_amendment_only_where_it_sets_the_capacity(amend):
    house = amend("replace: {bar.Rc: {expr: 'min(base.bar.Rc, 20[kN])', clause: H-1}}")
    assert check(house, CASE).amended_by == []
    assert check(house, CASE | {"t": "20 mm"}).to_dict()["amended_by"] == ["House, H-1"]
    said = " ".join(run_cli("check", house, "t=20mm", "P=9kN").out.split())
    assert "One, B-2, as amended by House, H-1" in said


@pytest.fixture
def second(write_rule, first):
    def write(edition):
        write_rule(source("Two", "current") + "abstract: yes\n" + edition, "edition")
        write_rule(
            source("Two", "current")
            + "abstract: yes\nextends: ./plate\nedition: ./edition\n"
            + "replace: {k: {expr: 3, clause: C-7}}",
            "plate2",
        )
        return write_rule(source("Two", "current") + "extends: one\nedition: ./edition", "two")

    return write


CONFIRMED = "clauses: {confirm: [B, B-1, B-2, C, C-1], renumber: {C-2: C-3, C-3: C-2}}\n"


def unconfirmed(rule):
    warnings = Lint(ENGINE, [rule]).warnings
    return [each.message for each in warnings if each.kind == "unconfirmed-clause"]


def test_an_edition_swaps_files_and_renumbers_all_that_it_inherits(second, tmp_path):
    two = second(CONFIRMED + "swap: {./plate: ./plate2}")
    result = check(two, CASE)
    assert result.value("bar.Rc", "kN") == pytest.approx(27)
    assert [cited(result, name) for name in ("bar.Rc", "bar.plate.k", "bar.plate.Rn")] == [
        ("Two", "B-1"),
        ("Two", "C-7"),
        ("Two", "C-3"),
    ]
    assert result.to_dict()["limits"]["thick"]["clause"] == "C-2"
    assert not unconfirmed(two)
    record = tmp_path / "record.json"
    record.write_text(json.dumps(result.to_dict()))
    for path in tmp_path.glob("*.yaml"):
        path.unlink()
    assert run_cli("verify", record).status == 0


def test_a_number_that_is_not_confirmed_stays_the_parents(second):
    two = second("clauses: {confirm: [B, B-2, C, C-1, C-2, C-3]}")
    assert cited(check(two, CASE), "bar.Rc") == ("One", "B-1")
    (message,) = unconfirmed(two)
    assert "Two inherits these numbers from One, and may have changed them: 'B-1'." in message


def test_lint_warns_of_an_edition_that_confirms_nothing(first, write_rule):
    (message,) = unconfirmed(write_rule(source("Two", "current") + "extends: one", "two"))
    assert "'B', 'B-1', 'B-2', 'C', 'C-1', 'C-2' and 'C-3'" in message


def test_an_amendment_gets_the_very_file_that_it_names(second, amend):
    second(CONFIRMED + "swap: {./plate: ./plate2}")
    result = check(amend("steps: {then: {use: ./plate, pass: [t]}}", "two"), CASE)
    assert (result.value("then.k"), cited(result, "then.k")) == (2, ("One", "C-1"))
    with pytest.raises(ProvisionError, match="has been swapped for"):
        check(amend("swap: {./plate: ./plate}", "two"), CASE)


def test_an_annex_swaps_a_file_wherever_it_is_used(amend, write_rule):
    annex = source("House", "amendment") + "abstract: yes\n"
    write_rule(annex + "extends: ./plate\nreplace: {k: {expr: 1, clause: NA.1}}", "national")
    write_rule(annex + "swap: {./plate: ./national}", "annex")
    result = check(amend("edition: ./annex"), CASE)
    assert (result.utilization, result.amended_by) == (pytest.approx(1), ["House, NA.1"])
    assert any("It replaces" in each and "plate.yaml" in each for each in result.messages)


def test_old_names_have_values_but_are_not_worked(first):
    result = check(first, CASE)
    assert [result.value(name) for name in ("k", "half", "axial")] == pytest.approx([2, 1, 0.5])
    assert result.governing == "axial"
    assert result.to_dict()["values"]["gone.Rn"] == result.to_dict()["values"]["bar.plate.Rn"]
    assert not {"k", "half", "gone.Rn"} & {line.step.name for line in result.trace.steps}
    rows = check_many(first, {"t (mm)": [10]}, case={"P": "9 kN"}, values=["gone.Rn", "half"])
    assert (rows["gone.Rn (kN)"][0], rows["half"][0]) == pytest.approx((18, 1))


@pytest.mark.parametrize("pin", ["k=4", "half=2", "gone.Rn=36kN"])
def test_a_pin_on_an_old_name_moves_todays_step(first, pin):
    result = check(f"{first}@{pin}", CASE)
    assert result.utilization == pytest.approx(0.25)
    assert not any("no effect" in each for each in result.messages)


@pytest.mark.parametrize(
    "body",
    [
        "replace: {k: {expr: 2 * base.k}}",
        "replace: {half: {expr: 2 * base.half}}",
        "replace: {gone: {use: ./plate, with: {t: 1.8 * t}}}",
        "replace: {axial: {ratio: base.half * P / gone.Rn / 2}}",
    ],
)
def test_an_amendment_may_replace_an_old_name(amend, body):
    assert check(amend(body), CASE).utilization == pytest.approx(0.25)


def test_a_label_gives_a_used_files_texts_their_word(write_rule):
    write_rule("steps: {M: {title: About <axis>, symbol: M_<axis>, expr: 1}}", "bending")
    plan = ENGINE.plan(write_rule("steps: {y: {use: ./bending, labels: {axis: y}}}"))
    assert (plan.steps["y.M"].about.title, plan.steps["y.M"].about.symbol) == ("About y", "M_y")


def test_a_files_own_step_hides_an_old_name_and_moves_nothing(amend):
    house = amend("steps: {k: {expr: 7}, half: {expr: 9}, more: {expr: k + half}}")
    result = check(house, CASE)
    assert (result.value("more"), result.utilization) == (16, pytest.approx(0.5))
