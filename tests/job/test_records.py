"""A job's record: verifying it, and saying what has changed since."""

import json

import pytest

from support import run_cli

FORCES = "member,load case,P (kip)\nC1,DEAD,10\nC1,LIVE,220\nC2,DEAD,10\nC2,LIVE,5\nC3,DEAD,9\n"
SCHEDULE = "member,section,L (ft)\nC1,HSS8x8x3/8,14\nC2,HSS8x8x3/8,14\nC3,HSS8x8x3/8,14\n"
CODES = (
    "{built: {document: aisc-1989, combinations: asce-7-88/asd},"
    " today: {document: aisc-360-22, combinations: asce-7-22/strength}}"
)


@pytest.fixture
def saved(write_job, tmp_path):
    """C1 passes as built and fails today, C2 passes, and C3 lacks a load case."""
    path = write_job(FORCES, SCHEDULE, codes=CODES)
    run_cli("job", path, "-o", tmp_path / "first.json")
    return tmp_path / "first.json"


def verify(*words):
    ran = run_cli("verify", *words, "--json")
    assert ran.out, ran.err
    found = json.loads(ran.out)
    assert ran.status == (0 if found["matches"] else 1)
    return found


def test_a_record_matches_alone_and_with_its_job(saved):
    record = json.loads(saved.read_text())
    assert [each["status"] for each in record["members"][:2]] == ["pass", "fail"]
    found = verify(saved)
    assert found["matches"] and not found["not_checked"] and not found["rewordings"]
    assert found["installed"]["catalog"] == "same"
    assert verify(saved, "--job", saved.with_name("job.yaml"))["matches"]


@pytest.mark.parametrize("extension", ["pdf", "html", "docx"])
def test_the_package_carries_it(saved, extension):
    package = saved.with_name(f"package.{extension}")
    run_cli("job", saved.with_name("job.yaml"), "-o", package)
    assert verify(package)["matches"]


@pytest.mark.parametrize(
    "edit",
    [
        lambda record: record["members"][1].update(status="pass"),
        lambda record: record["members"][1].update(utilization=0.99),
        lambda record: record["members"][1].update(combination="1a: 1.4D"),
        lambda record: record["members"][1].update(section="HSS8x8x1/2"),
        lambda record: record["members"][1].update(status="pass", case=None),
        lambda record: record["members"][1].update(catalog=99),
        lambda record: record["members"][1]["case"].update(P="1 kip"),
        lambda record: record["members"][2].update(status="pass"),
        lambda record: record["members"].pop(1),
        lambda record: record.update(members=record["members"][2:], splits=[]),
        lambda record: record.update(status="pass"),
        lambda record: record["codes"][1].update(status="pass"),
        lambda record: record["splits"][0]["parts"][0].update(delta=0.5),
        lambda record: record["sections"][0]["section"]["values"].update(t="0.5 in"),
        lambda record: record["provisions"][0]["files"][0].update(sha256="0" * 64),
        lambda record: record.pop("sections"),
    ],
)
def test_an_edited_record_does_not_match(saved, edit):
    record = json.loads(saved.read_text())
    edit(record)
    saved.write_text(json.dumps(record))
    assert not verify(saved)["matches"]


def test_only_the_job_shows_that_its_tables_have_changed(saved):
    saved.with_name("forces.csv").write_text(FORCES.replace("220", "221"))
    assert verify(saved)["matches"]
    found = verify(saved, "--job", saved.with_name("job.yaml"))
    assert {"inputs.forces.csv", "members[0].utilization"} <= {
        each["name"] for each in found["differences"]
    }


def test_against(saved, job):
    same = job(FORCES, SCHEDULE, ["--against", saved], codes=CODES)
    assert same.data["changed"] == []
    forces = FORCES.replace("C2,LIVE,5", "C2,LIVE,6").replace("C3", "C4")
    schedule = SCHEDULE.replace("3/8", "1/2", 1).replace("14\nC3", "15\nC4")
    ran = job(forces, schedule, ["--against", saved], codes=CODES)
    changed = {(each["member"], each["code"]): each for each in ran.data["changed"]}
    first = ran.data["changed"][0]
    assert (first["before"]["status"], first["after"]["status"]) == ("fail", "pass")
    assert first["what"] == ["verdict", "section", "utilization"]
    assert changed["C2", "built"]["what"] == ["inputs", "forces", "utilization"]
    assert changed["C2", "built"]["inputs"] == {"L": ["14 ft", "15 ft"]}
    assert (changed["C3", "today"]["after"], changed["C4", "today"]["before"]) == (None, None)
    said = run_cli("job", saved.with_name("job.yaml"), "--against", saved).out
    assert "section HSS8x8x3/8 to HSS8x8x1/2" in " ".join(said.split())


def test_against_names_a_change_of_code(saved, job):
    codes = CODES.replace("360-22", "360-16").replace("7-22", "7-16")
    ran = job(FORCES, SCHEDULE, ["--against", saved], codes=codes)
    assert {each["code"] for each in ran.data["changed"]} == {"today"}
    assert {"provision", "combinations"} <= set(ran.data["changed"][0]["what"])


def test_against_takes_only_a_jobs_record_and_never_overwrites_it(saved, job, tmp_path):
    assert job(FORCES, SCHEDULE, ["--against", saved, "-o", saved]).stopped("one of the inputs")
    saved.write_text(run_cli("list", "--json").out)
    assert job(FORCES, SCHEDULE, ["--against", saved]).stopped("not the record of a job")
