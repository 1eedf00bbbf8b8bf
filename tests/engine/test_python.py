"""Each function gives what its command does."""

import json
import shutil
import subprocess
import sys

import pytest

import clausewise
from clausewise import InputError

from support import EXAMPLES, ROOT, run_cli

OLD, NEW = "aisc-1989/rect-tube", "aisc-360-22/rect-tube"
COLUMN, TABLES, POLE = EXAMPLES / "column.yaml", EXAMPLES / "tables", EXAMPLES / "pole.yaml"
FORCES, SCHEDULE = TABLES / "sap2000-frames.csv", TABLES / "members.csv"
TESTS, JOB = EXAMPLES / "wakabayashi-1965-tests.csv", EXAMPLES / "pipe-rack/job.yaml"
MODEL, RECORD = EXAMPLES / "tube-model.yaml", ROOT / "tests/records/samples/format-1-check.json"
JEZEK, ANGLE = "wakabayashi-1965/jezek", TABLES / "l90x90x7.yaml"
STRUT = {"d": "8 in", "b": "8 in", "t": "0.5 in", "Fy": "46 ksi", "L": "180 in"}
CASE = ["--case", COLUMN]

CALLS = {
    "check": (lambda: clausewise.check(OLD, COLUMN), [OLD, *CASE]),
    "compare": (lambda: clausewise.compare([OLD, NEW], COLUMN), [OLD, NEW, *CASE]),
    "diff": (lambda: clausewise.diff(OLD, NEW), [OLD, NEW]),
    "rate": (lambda: clausewise.rate(OLD, COLUMN, solve="t"), [OLD, *CASE, "--solve", "t"]),
    "size": (
        lambda: clausewise.size(OLD, COLUMN, family="HSS", max={"d": "12 in"}),
        [OLD, *CASE, "--family", "HSS", "--max", "d=12 in"],
    ),
    "sweep": (
        lambda: clausewise.sweep([OLD, NEW], COLUMN, vary="L=5ft:30ft:6", level="0.9"),
        [OLD, NEW, *CASE, "--vary", "L=5ft:30ft:6", "--level", "0.9"],
    ),
    "batch": (
        lambda: clausewise.batch(
            OLD, FORCES, {"loads": "service"}, members=SCHEDULE, combinations="ASD*"
        ),
        [OLD, "loads=service", "--table", FORCES, "--members", SCHEDULE, "--combinations", "ASD*"],
    ),
    "calibrate": (
        lambda: clausewise.calibrate(
            JEZEK, TESTS, ANGLE, measured="stress", predicted="critical_stress"
        ),
        [
            JEZEK,
            "--case",
            ANGLE,
            "--tests",
            TESTS,
            "--measured=stress",
            "--predicted=critical_stress",
        ],
    ),
    "fleet": (
        lambda: clausewise.fleet(EXAMPLES / "fleet.csv", "asce-48-19/pole-section"),
        [EXAMPLES / "fleet.csv", "asce-48-19/pole-section"],
    ),
    "impact": (
        lambda: clausewise.impact(OLD, NEW, COLUMN, vary="L=5ft:30ft:40"),
        [OLD, NEW, *CASE, "--vary", "L=5ft:30ft:40"],
    ),
    "job": (lambda: clausewise.job(JOB), [JOB]),
    "pole": (
        lambda: clausewise.pole(POLE, "asce-48-19/pole-section"),
        [POLE, "asce-48-19/pole-section"],
    ),
    "pole --solve=loads": (
        lambda: clausewise.pole(POLE, "asce-48-19/pole-section", solve="loads"),
        [POLE, "asce-48-19/pole-section"],
    ),
    "reliability": (
        lambda: clausewise.reliability(OLD, STRUT, model=MODEL),
        [OLD, *map("=".join, STRUT.items()), "--model", MODEL],
    ),
    "verify": (lambda: clausewise.verify(RECORD), [RECORD]),
}


@pytest.mark.parametrize("command", CALLS)
def test_a_result_has_its_commands_data_and_files_and_draws_itself(command, tmp_path):
    call, words = CALLS[command]
    result, theirs, ours = call(), tmp_path / "theirs.md", tmp_path / "ours.md"
    ran = run_cli(*command.split(), *words, "--json", "--detail", "summary", "-o", theirs)
    assert json.loads(json.dumps(result.to_dict())) == json.loads(ran.out), ran.err
    result.save(ours, detail="summary")
    assert ours.read_text("utf-8") == theirs.read_text("utf-8")
    page = result._repr_html_()
    assert '<div class="clausewise' in page
    assert "<html" not in page
    assert len(repr(result)) < 500


def test_a_check_draws_its_working_in_mathml_and_keeps_text_as_text():
    case = {"section": "HSS8x8x1/2", "L": "10 ft", "Fy": "46 ksi", "P": "100 kip"}
    page = clausewise.check(OLD, case | {"_notes": "<script>"})._repr_html_()
    assert "<msub>" in page
    assert "&lt;script&gt;" in page


def test_save_spares_the_table_that_was_read(tmp_path):
    table = shutil.copy(TABLES / "tubes.csv", tmp_path)
    with pytest.raises(InputError, match="one of the inputs"):
        clausewise.batch(OLD, table).save(table)


def test_an_errors_note_names_the_keyword_that_mends_it():
    table = {"Force Q (kip)": [100]}
    with pytest.raises(InputError) as caught:
        clausewise.batch(OLD, table, COLUMN)
    assert "column='Force Q=INPUT'" in caught.value.__notes__[0]
    found = clausewise.batch(OLD, table, COLUMN, column={"Force Q": "P"}, compression="positive")
    assert found.rows["status"].to_list() == ["pass"]


def test_importing_it_imports_nothing_heavy():
    script = "import sys, clausewise; print({'numpy', 'polars'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
