import json
import os
import subprocess
import sys

import pytest

from support import ENGINE, EXAMPLES, SHIPPED, run_cli

WORKSHEET, SPECIFICATION = "aisc-1989/tube-worksheet", "aisc-1989/rect-tube"
COLUMN = ("--case", EXAMPLES / "column.yaml")
THEN_AND_NOW = (
    "compare aisc-1989/rect-tube aisc-360-10/rect-tube aisc-360-22/rect-tube "
    "aisc-360-22/rect-tube@basis=factored section=HSS16x12x1/2 L=11.5ft Fy=46ksi P=200kip "
    "Mx=120kip-ft My=40kip-ft loads=service"
)


def test_check_leads_with_the_verdict_and_shows_the_working():
    status, out, _ = run_cli("check", WORKSHEET, *COLUMN)
    assert status == 0
    assert "PASS at utilization 0.866" in "".join(out.splitlines()[:4])
    marks = ["H1-1", "Cautions", "Assumptions", "Not checked", "Inputs", "Working"]
    assert sorted(marks, key=out.index) == marks
    for part in ("E2-1", "Fa = ", "28.504^2/(2*111.55^2)", "= 25.277 ksi", "(28.504 < 111.55)"):
        assert part in out


@pytest.mark.parametrize(
    ("ids", "case", "ratios", "exit_status"),
    [
        ([WORKSHEET, SPECIFICATION], "column", [0.866, 0.882], 0),
        (["aasho-1968/sign-post", "gunderson-1971/eq-18"], "sign-post", [1.523, 0.486], 1),
        (["jec-127/angle", "jec-127-proposed/angle"], "web-angle", [0.836, 1.079], 1),
    ],
)
def test_compare(ids, case, ratios, exit_status):
    words = ["compare", *ids, "--case", EXAMPLES / f"{case}.yaml"]
    status, out, _ = run_cli(*words)
    assert status == exit_status
    assert all(f"{ratio:.3f}" in out for ratio in ratios)
    assert ("PROPOSAL" in out) == (case != "column")
    records = json.loads(run_cli(*words, "--json").out)["results"]
    assert [round(each["utilization"], 3) for each in records] == ratios


def test_then_and_now():
    records = json.loads(run_cli(*THEN_AND_NOW.split(), "load_factor=1.5", "--json").out)["results"]
    assert [round(each["utilization"], 3) for each in records] == [0.882, 0.818, 0.818, 0.815]
    status, out, err = run_cli(*THEN_AND_NOW.split())
    assert (status, out) == (2, "")
    assert "load_factor" in err


@pytest.mark.parametrize(
    ("words", "status"),
    [("P=900kip", 1), ("Fy=70ksi", 3), ("T=1kip-ft", 3), ("T=1kip-ft Vx=1kip waive=Vx,T", 0)],
)
def test_words_win_over_the_file_and_set_the_exit_status(words, status):
    assert run_cli("check", WORKSHEET, *COLUMN, *words.split()).status == status


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["check", "aisc-1989/tube-workshet"], WORKSHEET),
        (["check", WORKSHEET], "5 inputs are missing"),
        (["check", WORKSHEET, "L=11.5", "ft"], "quote them"),
        (["check", WORKSHEET, "column.yaml"], "--case"),
        (["check", WORKSHEET, "--case", "nowhere.yaml"], "no such file"),
        (["check", WORKSHEET, "--provisions", "nowhere"], "does not exist"),
        (["check", WORKSHEET, *COLUMN, "-o", "out.odt"], "cannot write '.odt'"),
        (["check", WORKSHEET, *COLUMN, "-o", "nowhere/out.txt"], "cannot write the file"),
        (["check", WORKSHEET, *COLUMN, *COLUMN], "given twice"),
        (["compare", WORKSHEET, *COLUMN], "two or more"),
        (["chek"], "Did you mean 'check'"),
    ],
)
def test_a_mistake_gets_a_reason_and_no_number(words, cause):
    status, out, err = run_cli(*words)
    assert (status, out) == (2, "")
    assert cause in err
    assert "Traceback" not in err


def test_units_change_what_is_shown_and_not_the_record():
    assert "174.28 MPa" in run_cli("check", WORKSHEET, *COLUMN, "--units", "si").out
    plain, si = (
        run_cli("check", WORKSHEET, *COLUMN, "--json", *u).out for u in ([], ["--units=si"])
    )
    assert plain == si


def test_output_never_replaces_an_input(tmp_path):
    case = tmp_path / "case.txt"
    case.write_bytes((EXAMPLES / "column.yaml").read_bytes())
    assert run_cli("check", WORKSHEET, "--case", case, "-o", case).status == 2
    assert case.read_bytes() == (EXAMPLES / "column.yaml").read_bytes()
    assert run_cli("check", WORKSHEET, "--case", case, "-o", tmp_path / "r.json").status == 0
    assert json.loads((tmp_path / "r.json").read_text())["status"] == "pass"


def test_list_goes_on_past_a_broken_file(tmp_path, write_rule):
    write_rule("steps: {}", "mine/good")
    (tmp_path / "broken.yaml").write_text("steps: [")
    status, out, err = run_cli("list", "--json", "--provisions", tmp_path)
    listed = {each["id"]: each for each in json.loads(out)["provisions"]}
    assert (status, sorted(listed)) == (0, sorted([*SHIPPED, "mine/good"]))
    assert listed["asce-48-19/pole-section"]["evidence"] == "secondary"
    assert "broken.yaml, line" in err


def test_list_is_by_document_and_takes_a_filter():
    out = run_cli("list").out
    assert "(PROPOSAL, derived evidence)\n  - jec-127-proposed/angle\n" in out
    assert all(id in out for id in SHIPPED)
    found = json.loads(run_cli("list", "RECT-tube", "360", "historic", "--json").out)["provisions"]
    assert [each["id"] for each in found] == ["aisc-360-10/rect-tube", "aisc-360-16/rect-tube"]
    for each in json.loads(run_cli("list", "--json").out)["provisions"]:
        plan = ENGINE.plan(each["id"])
        kind = plan.member and plan.member.id.removeprefix("members/")
        assert (each["title"], each["basis"], each["member"]) == (plan.title, plan.basis, kind)
    assert "No provision matches 'bridge deck'" in run_cli("list", "bridge deck").out


def test_a_filled_template_runs(tmp_path):
    text = run_cli("show", "jec-127/angle", "--template").out
    case = tmp_path / "case.yaml"
    case.write_text(text)
    assert "\n  A: Area" in run_cli("check", "jec-127/angle", "--case", case).err
    for name, value in {"A": "10 cm2", "r_min": "1 cm", "L": "1 m", "Fy": "2300 kg/cm2"}.items():
        text = text.replace(f"\n{name}:", f"\n{name}: {value}")
    case.write_text(text.replace("# P:", "P: 4750 kgf"))
    assert "PASS at utilization 0.500" in run_cli("check", "jec-127/angle", "--case", case).out


@pytest.mark.parametrize("id", SHIPPED)
def test_show_fits_80_columns(id):
    status, out, _ = run_cli("show", id)
    assert status == 0
    assert max(map(len, out.splitlines())) < 80


def test_a_narrow_console_and_a_title_with_control_codes():
    command = [sys.executable, "-m", "clausewise", "check", "jec-127-proposed/angle", "--case"]
    ran = subprocess.run(
        [*command, EXAMPLES / "web-angle.yaml", "title=\x1b[2J塔 Ježek"],
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "cp437"},
    )
    assert (ran.returncode, ran.stderr) == (1, b"")
    assert ran.stdout.startswith(b"?[2J\\u5854 Jezek")
