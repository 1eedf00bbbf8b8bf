import csv
import pickle

import polars as pl
import pytest
from python_calamine import CalamineWorkbook

from clausewise.plugins.tables.batch import governing, run
from clausewise.plugins.tables.batch.planning import plan_job
from clausewise.tables import frames

from support import ENGINE, EXAMPLES, run_cli

OLD = "aisc-1989/rect-tube"
TUBES = EXAMPLES / "tables" / "tubes.csv"
CLEAN = TUBES.read_text()
COLUMN = ("d=16in", "b=12in", "t=0.5in", "L=11.5ft", "Fy=46ksi")
FIELDS = "row member combination provision status utilization governing message".split()  # noqa: SIM905
FIELDS += ["cautions", "note", "clause"]


def test_every_format_has_the_same_rows_and_text_stays_text(batch, save, tmp_path):
    table = save(CLEAN.replace("C1", "=1+1").replace("C2", "{=A1}").replace("C3", "007"))
    files = [tmp_path / f"out.{ending}" for ending in ("csv", "parquet", "xlsx")]
    rows = batch(OLD, "--table", table, *(w for file in files for w in ("-o", file))).data["rows"]
    assert list(rows[0]) == FIELDS
    assert pl.read_parquet(files[1]).to_dicts() == rows
    written = list(csv.DictReader(files[0].read_text().splitlines()))
    assert [row["member"] for row in written] == ["'=1+1", "'=1+1", "{=A1}", "007"]
    assert [float(row["utilization"]) for row in written] == [row["utilization"] for row in rows]
    header, *cells = CalamineWorkbook.from_path(files[2]).get_sheet_by_index(0).to_python()
    assert header == FIELDS
    assert [row[1] for row in cells] == ["=1+1", "=1+1", "{=A1}", "007"]


def test_past_a_sheets_limit_nothing_is_written(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(run, "MAX_KEPT_ROWS", 3)
    ran = batch(OLD, "--table", TUBES, "-o", tmp_path / "a.xlsx", "-o", tmp_path / "a.csv")
    assert ran.stopped("limit of a sheet")
    assert not list(tmp_path.iterdir())


def test_an_interrupted_run_leaves_the_old_file(save, tmp_path):
    def interrupt(_):
        raise KeyboardInterrupt

    old = save("before", "out.parquet")
    with pytest.raises(KeyboardInterrupt):
        run.gather(ENGINE, plan_job(ENGINE, [OLD], TUBES), files=[old], progress=interrupt)
    assert (list(tmp_path.iterdir()), old.read_text()) == ([old], "before")


def test_an_input_is_never_overwritten(batch, save, tmp_path):
    table = save(CLEAN)
    assert batch(OLD, "--table", table, "-o", table).stopped("one of the inputs")
    assert batch(OLD, "--table", table, "-o", tmp_path / "no" / "a.csv").stopped("cannot write")
    assert table.read_text() == CLEAN


def test_a_member_with_an_unchecked_row_never_passes(batch, save):
    text = "member,P (kip),T (kip-ft)\nA,300,0\nA,10,5\nB,300,0\nB,x,0\nC,20,0\nD,900,0\nD,,0\n"
    ran = batch(OLD, *COLUMN, "--table", save(text))
    assert ran.members == [("D", "fail"), ("B", "invalid"), ("A", "partial"), ("C", "pass")]
    assert ran.data["members"][2]["highest"] == ran.column("utilization")[0]
    assert ran.status == 2


def test_a_schedule_that_lacks_a_member_or_lists_it_twice(batch, save):
    forces = save("member,P (kip)\nA,10\nB,10\nC,10\nE,10\n")
    members = save("member,Kx\nA,1\nA,2\nC,1\nC,1\nD,1\nE,0\n", "members.csv")
    ran = batch(OLD, *COLUMN, "--table", forces, "--members", members)
    twice, absent, fine, zero = ran.column("message")
    assert "members.csv, row 2: the same member is in row 3" in twice
    assert "not in members.csv" in absent
    assert fine is None
    assert zero.startswith("members.csv, row 7, column 'Kx'")
    assert ran.data["notes"] == ["In the schedule, but with no forces and not checked: D."]


def test_a_load_that_only_one_provision_knows_leaves_the_other_partial(batch, save):
    own = "format: 1\ntitle: T\nsource: {document: D, status: amendment, evidence: primary}\n"
    own += f"extends: {OLD}\ninputs: {{W: {{title: W, unit: kip, load: yes}}}}\n"
    own += "checks: {web: {demand: W, capacity: '50[kip]'}}\n"
    table = save("P (kip),W (kip)\n10,0\n10,40\n")
    ran = batch(OLD, save(own, "own.yaml"), *COLUMN, "--table", table, "--explain", "row 3")
    assert ran.column("status") == ["pass", "pass", "partial", "pass"]
    assert [each["status"] for each in ran.data["explained"]] == ["partial", "pass"]


def test_past_the_limit_of_members_the_worst_are_still_exact(batch, save, monkeypatch):
    monkeypatch.setattr(governing, "MAX_MEMBERS", 3)
    monkeypatch.setattr(frames, "ROWS", 5)
    forces = [(f"M{n % 17}", 37 * n % 101) for n in range(40)]
    table = save("member,P (kip)\n" + "".join(f"{name},{P}\n" for name, P in forces))
    ran = batch(OLD, *COLUMN, "--table", table, "--explain", "M0")
    worst = list(dict.fromkeys(name for name, _ in sorted(forces, key=lambda each: -each[1])))
    assert [name for name, _ in ran.members][:3] == worst[:3]
    assert ran.data["explained"][0]["inputs"]["P"]["value"] == pytest.approx(46)
    assert len(ran.data["rows"]) == 40


def test_a_folder_runs_as_pickled_parts_that_merge(batch, save, tmp_path):
    pl.read_csv(TUBES).write_parquet(save(CLEAN, "in/a.csv").with_name("b.parquet"))
    ran = batch(OLD, "--table", tmp_path / "in")
    assert ran.column("file") == ["a.csv"] * 4 + ["b.parquet"] * 4
    job = pickle.loads(pickle.dumps(plan_job(ENGINE, [OLD], tmp_path / "in")))
    pieces = [pickle.loads(pickle.dumps(p)) for file in job.files for p in job.run(ENGINE, file)]
    assert run.gather(ENGINE, job, pieces).to_dict() == ran.data
    assert batch(OLD, "--table", tmp_path / "in", "-o", tmp_path / "in/c.csv").stopped("outside")
    save(CLEAN.replace("(kip)", "(kN)"), "in/c.csv")
    assert batch(OLD, "--table", tmp_path / "in").stopped("c.csv", "units")


def test_the_terminal_says_first_how_it_read_and_fits_80_columns():
    out = run_cli("batch", OLD, "--table", TUBES).out
    assert out.startswith("How ")
    assert out.isascii()
    assert max(map(len, out.splitlines())) < 80
    assert ["C2", "FAIL", "1.509", "D+L", "4", "AISC", "1989,", "H1-1"] in map(
        str.split, out.splitlines()
    )
    assert "unconfirmed" in out
    explained = run_cli("batch", OLD, "--table", TUBES, "--explain", "C1", "--explain", "C2").out
    assert "Member C2, D+L, row 4" in explained
    assert "Member C1, D+L, row 2" in explained
    assert "PASS at utilization 0.882" in explained


def test_rows_cite_their_clause_and_a_waiver_gives_its_largest_loads(batch, save):
    tube = ("section=HSS8x8x1/4", "L=14ft", "Fy=46ksi")
    table = save("member,P (kip),T (kip-ft)\nA,20,2\nB,20,-7\nC,20,0")
    ran = batch(OLD, *tube, "waive=T", "--table", table)
    assert set(ran.column("clause")) == {ran.data["members"][0]["clause"]} != {""}
    assert ran.data["waived"] == {"T": {"value": 7, "unit": "kip*ft", "member": "B"}}


def test_the_report_works_the_governing_cases(save, tmp_path):
    table, page, pdf = save(CLEAN.replace("C2", "<b>C2")), tmp_path / "a.html", tmp_path / "a.pdf"
    assert run_cli("batch", OLD, "--table", table, "-o", page, "-o", pdf).status == 1
    html = page.read_text("utf-8")
    assert "Member &lt;b&gt;C2, D+L, row 4" in html
    assert "<b>C2" not in html
    assert "4 read = 4 checked" in html
    assert pdf.read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    "pattern, headline, status",
    [("D*", "**PARTIAL", 3), ("*", "**PASS", 0), ("*,E*", "**PARTIAL", 3)],
)
def test_a_report_does_not_pass_a_member_that_was_left_out(
    batch, save, tmp_path, pattern, headline, status
):
    table, page = save(CLEAN.replace(",350,", ",35,")), tmp_path / "a.md"
    assert batch(OLD, "--table", table, "--combinations", pattern, "-o", page).status == status
    assert page.read_text("utf-8").split("> ")[1].startswith(headline)


def test_only_a_long_run_shows_its_progress(monkeypatch):
    words = ["batch", OLD, "--table", TUBES]
    quick = run_cli(*words)
    monkeypatch.setattr("clausewise.plugins.tables.commands._Progress.QUIET_SECONDS", -1)
    slow = run_cli(*words)
    assert (quick.err, slow.out) == ("", quick.out)
    assert "was read" in slow.err
    assert slow.err.endswith("4 rows read\n")
