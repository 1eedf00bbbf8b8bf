"""`verify`, on records as written, as edited, and as read in a changed installation."""

import json
from pathlib import Path

import pytest

from clausewise.plugins.records.kinds import replay_of
from clausewise.plugins.records.reading import read_record
from clausewise.plugins.records.verification import Verification

from strategies import example_cases
from support import ENGINE, EXAMPLES, VARIED, run_cli

SAMPLES = Path(__file__).with_name("samples")
ANGLE = ("--case", EXAMPLES / "web-angle.yaml")
COMMANDS = {
    "check": ("check", "jec-127/angle", *ANGLE),
    "compare": ("compare", "jec-127/angle", "jec-127/angle@allowable_stress=90MPa", *ANGLE),
    "pole": ("pole", "pole.yaml", "asce-1973/pole-section"),
}
SHORT_POLE = """\
loads: factored
sides: 12
Fy: 65 ksi
segments: [{length: 30 ft, D_top: 12 in, D_base: 20 in, t: 3/16 in}]
load_cases: {wind: {points: [{height: 30 ft, P: 1 kip, Hy: 2 kip}]}}
"""
RULE = """\
inputs: {P: {unit: kN, load: yes}}
steps: {capacity: {expr: "10[kN]"}}
checks: {axial: {demand: P, capacity: capacity, clause: "1"}}
"""


def sample(kind):
    return json.loads((SAMPLES / f"format-1-{kind}.json").read_text("utf-8"))


def record_of(*words):
    return json.loads(run_cli(*words, "--json").out)


@pytest.fixture
def verify(tmp_path):
    def run(record, *options):
        path = tmp_path / "record.json"
        path.write_text(json.dumps(record))
        text = tmp_path / "verified.txt"
        status, out, _ = run_cli("verify", path, *options, "--json", "-o", text)
        assert status == (0 if json.loads(out)["matches"] else 1)
        return json.loads(out) | {"text": " ".join(text.read_text("utf-8").split())}

    return run


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.json")), ids=lambda path: path.stem)
def test_a_record_of_every_released_format_still_verifies(path):
    """Never write a sample anew: a failure here means that users' records would fail too."""
    status, out, _ = run_cli("verify", path)
    assert (status, out[:7]) == (0, "MATCHES"), out


@pytest.mark.parametrize("id", VARIED)
def test_every_provisions_record_fits_the_schema_and_verifies(id):
    record = json.loads(json.dumps(ENGINE.check(id, example_cases(id)[-1]).to_dict()))
    assert [error.message for error in replay_of(ENGINE, record).form_errors()] == []
    found = Verification(replay_of(ENGINE, record), "json").to_dict()
    assert (found["matches"], found["rewordings"], found["installed"]["differs"]) == (
        True,
        [],
        False,
    )


@pytest.mark.parametrize("kind", COMMANDS)
def test_each_format_repeats_its_bytes_and_those_with_a_record_verify(kind, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    formats = ("json", "html", "pdf", "md", "xlsx")
    monkeypatch.chdir(tmp_path)
    Path("pole.yaml").write_text(SHORT_POLE)
    for name in "ab":
        run_cli(*COMMANDS[kind], *(f"-o{tmp_path / name}.{each}" for each in formats))
    for each in formats:
        assert (tmp_path / f"a.{each}").read_bytes() == (tmp_path / f"b.{each}").read_bytes(), each
    assert [run_cli("verify", tmp_path / f"a.{each}").status for each in formats] == [0, 0, 0, 2, 2]


@pytest.mark.parametrize(
    ("kind", "place", "value", "named"),
    [
        ("check", "status", "fail", "status"),
        ("check", "status", "passed", "status"),
        ("check", "utilization", 0.5, "utilization"),
        ("check", "utilization", ..., "utilization"),
        ("check", "modified", 1, "modified"),
        ("check", "case/P", "1 kip", "inputs.P"),
        ("check", "case/section", "L8x8x1", "section.given_as"),
        ("check", "section/values/A", "9 in^2", "inputs.A"),
        ("check", "inputs/L/value", 1.0, "inputs.L"),
        ("check", "inputs/L/unit", "m", "inputs.L"),
        ("check", "values/axial_capacity/value", 1e6, "values.axial_capacity"),
        ("check", "values/axial_capacity/clause", "9.9", "values.axial_capacity.clause"),
        ("check", "values/axial_capacity", ..., "values.axial_capacity"),
        ("check", "values/notes", {"value": 1, "unit": ""}, "values.notes"),
        ("check", "pins", {}, "provision"),
        ("check", "files/0/sha256", "0" * 64, "files[0].sha256"),
        ("compare", "results/1/status", "pass", "results[1].status"),
        ("compare", "results/1/case/L", "1 m", "results[1].case.L"),
        ("compare", "changes/0/parts/0/delta", 5.0, "changes[0].parts[0].delta"),
        ("pole", "results/0/utilization", 0.1, "results[0].utilization"),
        ("pole", "results/0/tip_deflection/value", 1.0, "results[0].tip_deflection"),
        ("pole", "results/0/station/case/P", "1 kip", "results[0].station.inputs.P"),
        ("pole", "pole/sha256", "0" * 64, "pole.sha256"),
    ],
)
def test_an_edit_is_caught_and_named(verify, kind, place, value, named):
    part = record = sample(kind)
    *steps, last = (int(each) if each.isdigit() else each for each in place.split("/"))
    for step in steps:
        part = part[step]
    if value is ...:
        del part[last]
    else:
        part[last] = value
    found = verify(record)
    assert not found["matches"]
    assert named in [each["name"] for each in found["differences"]]
    assert named in found["text"]


@pytest.mark.parametrize("part", ["case", "section"])
def test_an_edit_that_cannot_be_run_is_a_mismatch(verify, part):
    record = sample("check")
    record[part].get("values", record[part])["A"] = "-1 in^2"
    found = verify(record)
    assert not found["matches"]
    assert "A: must be above 0" in found["problem"]


@pytest.mark.parametrize(
    ("key", "value"), [("case", {"P": 3}), ("case", None), ("files", [{"id": "a"}]), ("files", ...)]
)
def test_an_edit_that_breaks_the_form_is_a_mismatch(verify, key, value):
    record = {k: v for k, v in (sample("check") | {key: value}).items() if v is not ...}
    found = verify(record)
    assert not found["matches"] and key in found["problem"]


def test_an_edited_provision_is_caught_by_its_hash(verify):
    record = sample("check")
    record["files"][0]["text"] += "# a remark\n"
    assert [each["name"] for each in verify(record)["differences"]] == ["files[0].sha256"]


def test_a_batch_report_verifies_each_of_its_own_cases(verify, write_rule, tmp_path):
    plain = write_rule(RULE, "plain")
    factored = RULE.replace("inputs: {", "inputs: {k: {}, ").replace("10[", "k * 10[")
    (table := tmp_path / "t.csv").write_text("member,P (kN),k\nA,8,2\nB,12,3\n")
    page = tmp_path / "b.html"
    run_cli("batch", plain, write_rule(factored, "factored"), "--table", table, "-o", page)
    record, _ = read_record(page)
    found = verify(record)
    assert (found["matches"], found["record"], found["rewordings"]) == (True, "batch", [])
    assert sorted(x["utilization"] for x in found["results"]) == pytest.approx([0.4, 0.4, 0.8, 1.2])
    record["results"][-1]["case"]["P"] = "1 kN"
    assert "results[3].utilization" in [each["name"] for each in verify(record)["differences"]]


def test_wording_and_later_fields_are_reported_and_do_not_decide(verify):
    record = sample("check") | {"messages": ["As an earlier release put it."], "novelty": 1}
    found = verify(record)
    assert (found["matches"], found["not_checked"]) == (True, ["novelty"])
    assert "As an earlier release put it." in found["text"]


def test_a_changed_installed_provision_is_told_apart(verify, write_rule, tmp_path):
    write_rule(RULE, "rules/base")
    child = write_rule("extends: base\n", "elsewhere/child")
    folder = ("--provisions", tmp_path / "rules")
    record = record_of("check", child, "P=8kN", *folder)
    assert not verify(record, *folder)["installed"]["differs"]
    write_rule(RULE.replace("10[", "5["), "rules/base")
    found = verify(record, *folder)
    assert found["matches"]
    assert found["installed"]["changed"] == ["base"]
    assert [(x["status"], x["utilization"]) for x in found["installed"]["results"]] == [
        ("fail", 1.6)
    ]
    assert "FAIL at 1.600" in found["text"]
    write_rule("steps: [", "rules/base")
    found = verify(record, *folder)
    assert found["matches"] and found["installed"]["problem"]


def test_a_path_in_a_record_is_never_read(verify, write_rule):
    parent = write_rule(RULE, "parent")
    record = record_of("check", write_rule("extends: parent.yaml\n", "child"), "P=8kN")
    write_rule(RULE.replace("10[", "5["), "parent")
    found = verify(record)
    assert (found["matches"], found["installed"]["differs"]) == (True, False)
    assert Path(parent).as_posix() in found["installed"]["absent"]
    del record["files"][1]
    assert "the record does not hold 'parent.yaml'" in verify(record)["problem"]


def test_a_section_needs_no_catalog_and_a_changed_one_is_told_apart(verify, tmp_path):
    catalog = tmp_path / "own.csv"
    catalog.write_text("name,A (cm^2),r_min (cm)\nOwn-1,12,1.8\n")
    case = ("section=Own-1", "L=1m", "Fy=2300kgf/cm^2", "P=5tf")
    record = record_of("check", "jec-127/angle", *case, "--catalog", catalog)
    assert verify(record, "--catalog", catalog)["installed"]["catalog"] == "same"
    found = verify(record)
    assert (found["matches"], found["installed"]["catalog"]) == (True, "absent")
    catalog.write_text("name,A (cm^2),r_min (cm)\nOwn-1,6,1.8\n")
    found = verify(record, "--catalog", catalog)
    assert (found["matches"], found["installed"]["catalog"]) == (True, "changed")
    today = found["installed"]["results"][0]["utilization"]
    assert today == pytest.approx(2 * record["utilization"])


TUBE = ("check", "aisc-1989/rect-tube", "L=3m", "Fy=46ksi", "P=50kip")


@pytest.mark.parametrize("ending", ["json", "html"])
@pytest.mark.parametrize(
    ("name", "edited"),
    [
        ("HSS16x12x1/2", "HSS8x8x1/4"),
        ("HSS16x12x1/2", "HSS99x99x1"),
        ("HSS16x12x1/2", "RHS200x100x8"),
        ("RHS200x100x8", "RHS200x100x5"),
        ("RHS200x100x8", "HSS8x8x1/4"),
    ],
)
def test_a_section_renamed_throughout_is_caught(tmp_path, ending, name, edited):
    path = tmp_path / f"tube.{ending}"
    run_cli(*TUBE, f"section={name}", "-o", path)
    assert run_cli("verify", path).status == 0
    path.write_text(path.read_text("utf-8").replace(name, edited), "utf-8")
    status, out, _ = run_cli("verify", path)
    assert status == 1 and "\nsection." in out


def test_a_name_changed_in_one_place_is_caught_without_its_catalog(verify, tmp_path):
    catalog = tmp_path / "own.csv"
    catalog.write_text("name,d (in),b (in),t (in)\nHSS8x8x1/4,8,8,0.233\n")
    record = record_of(*TUBE, "section=hss8x8x1/4", "--catalog", catalog)
    assert verify(record)["matches"]
    record["section"]["name"] = "HSS8x8x1"
    assert [each["name"] for each in verify(record)["differences"]] == ["section.name"]


def test_a_buckled_pole_verifies_in_any_units(verify, tmp_path):
    pole = tmp_path / "pole.yaml"
    pole.write_text((EXAMPLES / "pole.yaml").read_text().replace("P: 4 kip", "P: 4000 kip"))
    record = record_of("pole", pole, "asce-48-19/pole-section", "--units", "si")
    assert record["results"][0]["station"] is None
    pole.unlink()
    assert verify(record)["matches"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_record_saved_by_a_shell_or_an_editor_verifies(tmp_path, encoding):
    path = tmp_path / "record.txt"
    path.write_text(json.dumps(sample("check"), indent=1), encoding, newline="\r\n")
    assert run_cli("verify", path).status == 0


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"[1]", "not a record"),
        (b'{"a": 1}', "not the record of"),
        (b'{"format": 99}', "Upgrade"),
        (b'{"format": 1, "provision": "a"}', "not the record of"),
        (b'{"format": 1, "results": 3}', "no list of results"),
        (b'{"format": 1, "format": 1}', "twice"),
        (b'{"format": NaN}', "not a finite number"),
        (b'{"format": 1, "case": {', "cut short"),
        (b'{"a":' * 100_000, "nested too deeply"),
        (b"<html><p>Hello</p></html>", "holds no record"),
        (b'<script id="clausewise-record">{}</script>' * 2, "2 records"),
        (b"%PDF-1.7 and no more", "damaged"),
        (b"{\xe9}", "UTF-8"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_is_no_record_is_refused_with_the_cause(tmp_path, content, cause):
    (path := tmp_path / "file").write_bytes(content)
    status, _, err = run_cli("verify", path)
    assert status == 2
    assert cause in err and str(path) in err and "Traceback" not in err


def test_the_record_is_not_written_over(tmp_path):
    (path := tmp_path / "record.json").write_text(json.dumps(sample("check")))
    assert run_cli("verify", path, "-o", path).status == 2
    assert json.loads(path.read_text()) == sample("check")


def test_a_comparison_is_verified_by_the_method_that_it_names(verify):
    ids = ("aisc-1989/rect-tube", "aisc-360-22/rect-tube")
    record = record_of("compare", *ids, "--case", EXAMPLES / "column.yaml")
    assert (verify(record)["matches"], verify(record)["rewordings"]) == (True, [])
    del record["changes"][0]["split"]
    assert not verify(record)["matches"]
    earlier = sample("compare-across-bases")
    earlier["changes"][0]["parts"][-1]["delta"] = 0.0
    assert not verify(earlier)["matches"]


def test_an_id_in_any_letter_case_is_recorded_as_its_file_spells_it():
    record = record_of("check", "JEC-127/Angle", *ANGLE)
    assert record == record_of("check", "jec-127/angle", *ANGLE)


def test_an_id_that_was_recorded_in_another_letter_case_is_still_installed(tmp_path):
    """As Windows once made it."""
    record = json.dumps(record_of(*COMMANDS["check"]))
    path = tmp_path / "record.json"
    for edit, status in (("1900[", 0), ("1901[", 1)):
        text = record.replace('"jec-127/angle"', '"JEC-127/Angle"').replace("1900[", edit)
        path.write_text(text)
        ran = run_cli("verify", path)
        assert ran.status == status
        assert "not installed" not in ran.out


def test_a_caution_that_the_record_lacks_is_given_in_full(verify):
    words = ["section=HSS6x6x1/4", "d=16in", "b=12in", "t=0.5in", "L=12ft", "Fy=46ksi", "P=50kip"]
    record = record_of("check", "aisc-1989/rect-tube", *words)
    assert "Said now" not in verify(record)["text"]
    record["messages"] = [each for each in record["messages"] if "larger than" not in each]
    assert "Leave out t to use the section's." in verify(record)["text"]
