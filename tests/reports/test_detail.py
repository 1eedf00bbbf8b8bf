"""How much a report holds, and what its first page says."""

import json

import pytest

from clausewise import InputError
from clausewise.load.case import make_case

from support import ENGINE, EXAMPLES, run_cli

COLUMN = make_case(EXAMPLES / "column.yaml").entries
WORKSHEET, OLD, NEW = "aisc-1989/tube-worksheet", "aisc-1989/rect-tube", "aisc-360-22/rect-tube"
RULE = """
    inputs: {b: {unit: in}, Fy: {unit: ksi}, P: {unit: kip, load: yes}, V: {unit: kip, load: yes}}
    steps:
      half: {title: Half the side, clause: Geometry, expr: b / 2}
      A: {title: Area, clause: Geometry, unit: in^2, expr: 4 * half^2}
      needed: {title: Area needed, clause: Geometry, unit: in^2, expr: P / Fy}
      Vc: {title: Shear strength, clause: "2", expr: 0.4 * Fy * A}
    checks:
      axial_force: {clause: "1", ratio: needed / A}
      shear: {title: Shear, clause: "2", ratio: V / Vc}
"""
BAR = {"b": "3 in", "Fy": "20 ksi", "P": "90 kip", "V": "0 kip"}


def run(ids, **changes):
    case = COLUMN | changes
    return ENGINE.compare(ids, case) if ids[1:] else ENGINE.check(ids[0], case)


@pytest.mark.parametrize(("ids", "most"), [([WORKSHEET], 3), ([NEW], 4), ([OLD, NEW], 9)])
def test_page_counts(reports, ids, most):
    assert len(reports.sheets(run(ids))) <= most
    assert len(reports.sheets(run(ids), detail="summary")) == 1


def test_the_standard_report_works_what_carries_load(reports, write_rule):
    result = ENGINE.check(write_rule(RULE), BAR)
    standard, full = (reports.text(result, "txt", detail=each) for each in ("standard", "full"))
    assert "A = 9 in^2" in standard and "90 kip/(20 ksi) = 4.5 in^2" in standard
    for hidden in ("Half the side", "Shear strength"):
        assert hidden in full and hidden not in standard
    assert "axial force" in standard and "axial_force" not in standard
    assert "Shear strength" in reports.text(ENGINE.check(result.plan, BAR | {"V": "1 kip"}), "txt")


def test_a_pinned_property_is_marked(reports, write_rule):
    text = reports.text(ENGINE.check(f"{write_rule(RULE)}@half=2in", BAR), "txt")
    assert "Half the side PINNED" in text and "A = 16 in^2" in text


@pytest.mark.parametrize("extension", ["html", "pdf"])
def test_no_internal_names_stand_for_words(reports, extension):
    text = reports.text(run([WORKSHEET, NEW]), extension)
    for name in ("high_axial", "parts_x", "about_x", "d_ratio", "compact_limit", "`", "--"):
        assert name not in text


def test_a_document_has_words_where_the_terminal_has_what_to_type(reports):
    result = run([OLD], T="5kip-ft")
    page, screen = (" ".join(reports.text(result, each).split()) for each in ("html", "txt"))
    for typed in ("waive=T", "sway_x = no"):
        assert typed in screen and typed not in page
    assert "covers T = 5 kip·ft." in page and "Free to sway in bending about x (no)" in page


def test_a_sweep_names_a_change_of_formula_by_its_clauses(tmp_path):
    words = ["sweep", OLD, "--case", EXAMPLES / "column.yaml", "--vary", "L=20ft:50ft:9"]
    run_cli(*words, "-o", file := tmp_path / "a.md")
    text = file.read_text("utf-8")
    assert "AISC 1989, E2-1 gives way to AISC 1989, E2-2" in text and "bending\\_x" not in text


@pytest.mark.parametrize("ids", [[NEW], [NEW, "aisc-360-16/rect-tube"]])
@pytest.mark.parametrize(("loads", "method"), [("service", "ASD"), ("factored", "LRFD")])
def test_page_one_has_the_method_the_client_and_the_notes(reports, ids, loads, method):
    result = run(ids, loads=loads, _client="Harbour *Board*", _notes="Seen\non site.\n\nNo rust.")
    first = reports.sheets(result)[0]
    for phrase in (f"{method}, on {loads} loads", "Harbour *Board*", "Seen on site.", "No rust."):
        assert phrase in first


def test_a_provision_names_its_own_method(reports, write_rule):
    pole = ENGINE.check("asce-48-19/pole-section", EXAMPLES / "pole-section.yaml")
    assert "Basis: Strength design, on factored loads" in reports.text(pole, "txt")
    named = write_rule(RULE + "    method: {service: Permissible stress}\n")
    assert "Basis: Permissible stress, on service" in reports.text(ENGINE.check(named, BAR), "txt")


@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
@pytest.mark.parametrize("words", [("check", NEW), ("compare", OLD, NEW)])
def test_verify_works_at_every_level(tmp_path, words, detail):
    files = [tmp_path / f"a.{extension}" for extension in ("pdf", "html", "docx")]
    outputs = [word for file in files for word in ("-o", file)]
    run_cli(*words, "--case", EXAMPLES / "column.yaml", "_notes=Mine", "--detail", detail, *outputs)
    assert [run_cli("verify", file).status for file in files] == [0, 0, 0]


def test_a_waiver_gives_each_load_with_its_value():
    result = run([WORKSHEET], Vx="5 kip", Vy="-7 kip", waive="Vx, Vy")
    assert "Waived by the case, and not checked: Vx = 5 kip and Vy = -7 kip." in result.messages


def test_a_pole_gives_the_largest_waived_load():
    words = ["pole", EXAMPLES / "pole.yaml", "asce-1973/pole-section"]
    out = " ".join(run_cli(*words).out.split())
    shown = float(out.partition(" V = ")[2].split()[0])
    cases = json.loads(run_cli(*words, "--json").out)["load_cases"]
    at_the_ground = max(case["reactions"]["V"]["value"] for case in cases)
    assert shown == pytest.approx(at_the_ground, rel=1e-3)


@pytest.mark.parametrize("ids", [[NEW], [OLD, NEW]])
def test_the_basis_and_every_other_missing_input_are_named_together(ids):
    with pytest.raises(InputError) as refusal:
        ENGINE.compare(ids, {"d": "8 in", "b": "8 in", "P": "5 kip"})
    assert [part.name for part in refusal.value.parts] == ["loads", "t", "Fy", "L"]
