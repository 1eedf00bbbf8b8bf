"""What is written of a job, and starting one."""

import csv
import json
import re

import docx
import openpyxl
import pypdf
import pytest

from clausewise.plugins.tables.report.job import package

from support import run_cli

FORCES = """
member,load case,station (ft),P (kip),Vy (kip),Mx (kip-ft)
=C1,DEAD,0,10,0.1,1
=C1,DEAD,14,10,0.1,2.4
=C1,LIVE,0,211,0,0
=C1,LIVE,14,211,0,0
<b>C2,DEAD,0,10,0,0
<b>C2,DEAD,14,10,0,0
<b>C2,LIVE,0,5,0,0
<b>C2,LIVE,14,5,0,0
C3,DEAD,0,11,0,0
C3,DEAD,14,11,0,0
C3,LIVE,0,5,0,0
C3,LIVE,14,5,0,0
"""
KEYS = {
    "codes": "{built: {document: aisc-1989, combinations: asce-7-88/asd},"
    " today: {document: aisc-360-22, combinations: asce-7-22/strength}}",
    "title": "Rack 3",
    "client": "Northern Works",
    "notes": '"Corrosion was not measured.\\n\\n#second $paragraph$"',
    "revisions": "[{revision: A, date: 2026-03-02, note: First issue}]",
}


def squeezed(text):
    return " ".join(text.split())


def written(path, extension, *words):
    file = path.with_name(f"out.{extension}")
    ran = run_cli("job", path, "-o", file, *words)
    assert file.exists(), ran.err
    return file


def test_the_pdf(write_job):
    pages = [
        p.extract_text() for p in pypdf.PdfReader(written(write_job(FORCES, **KEYS), "pdf")).pages
    ]
    cover, contents, whole = squeezed(pages[0]), pages[1], squeezed(" ".join(pages))
    for text in ("Rack 3", "Northern Works", "First issue", "PASS", "FAIL", "1 fail, 2 pass"):
        assert text in cover
    entries = re.findall(r"(?m)^(\S.*?)[ .]+(\d+)$", contents.partition("Contents")[2])
    assert [title for title, _ in entries] == [
        *["The engineer's notes", "Design basis", "How the files were read", "All members"],
        *["Then against now", "=C1: HSS8x8x3/8", "C3: HSS8x8x3/8", "<b>C2: HSS8x8x3/8"],
    ]
    assert all(title in pages[int(number) - 1] for title, number in entries)
    assert "#second $paragraph$" in whole and "The loads differ" in whole
    # The far end's moment, from row 3 of the table.
    assert "2.4 [3]" in whole and "2.88 at 14 ft" in whole
    assert len(pages) <= 10


def test_every_format_gives_the_same_verdicts(write_job):
    path = write_job(FORCES, **KEYS)
    members = json.loads(run_cli("job", path, "--json").out)["members"]
    word = docx.Document(written(path, "docx"))
    page = written(path, "html").read_text("utf-8").split("<script")[0]
    texts = [
        page,
        written(path, "md").read_text("utf-8"),
        word.element.xml,
        run_cli("job", path).out,
    ]
    for text in texts:
        assert all(f"{each['utilization']:.3f}" in text for each in members)
    assert "<b>C2" not in page and "<svg" in page
    with open(written(path, "csv"), encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert [float(row["utilization"]) for row in rows] == [each["utilization"] for each in members]
    assert (rows[1]["member"], float(rows[1]["P (kip)"])) == ("'=C1", pytest.approx(349.6))
    book = openpyxl.load_workbook(written(path, "xlsx"))
    assert book.sheetnames == ["Members", "Why verdicts change", "Combinations", "Basis"]
    assert (book["Members"]["A2"].value, book["Members"]["A2"].data_type) == ("=C1", "s")
    assert ("today", "2a: 1.2D + 1.6L", "ASCE 7-22, 2.3.1", 1.2, 1.6) in book["Combinations"].values


def test_detail_and_explain(write_job):
    path = write_job(FORCES, **KEYS)
    summary, standard, full = (
        written(path, "md", "--detail", each).read_text("utf-8")
        for each in ("summary", "standard", "full")
    )
    assert "Not checked" in summary and "All members" not in summary
    assert "Every combination" in full and "Every combination" not in standard
    said = squeezed(run_cli("job", path, "--explain", "C3").out)
    assert "C3 under built" in said and "1a: 1.4D 15.4" in said and "From built to today" in said
    assert "C2 under" not in said
    ran = run_cli("job", path, "--explain", "C33")
    assert ran.status == 2 and "Did you mean 'C3'" in ran.err


def test_members_that_are_alike_are_worked_under_the_worst(write_job, monkeypatch):
    monkeypatch.setattr(package, "UNGROUPED", 2)
    text = written(write_job(FORCES, **KEYS), "md").read_text("utf-8")
    assert "C3 under today" in text and "C1 under today" in text and "C2 under" not in text
    assert re.search(r"Alike.*C2", text)


def test_a_job_never_writes_over_its_tables(write_job):
    path = write_job(FORCES, **KEYS)
    assert run_cli("job", path, "-o", path.with_name("forces.csv")).status == 2
    assert path.with_name("forces.csv").read_text() == FORCES.lstrip()


def etabs_workbook(path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    cases = {"Dead": -100, "Live": -50, "Wind X": 20, "Crane": -1}
    kinds = dict.fromkeys(cases, "LinStatic") | {"Modal": "LinModEigen", "DStlS1": "Combination"}
    tables = {
        "Element Forces - Columns": [
            ["Story", "Unique Name", "Output Case", "Case Type", "Station", "P"],
            ["", "", "", "", "ft", "kip"],
            *(
                ["L1", 7, name, kind, x, cases.get(name, 1)]
                for name, kind in kinds.items()
                for x in (0, 14)
            ),
        ],
        "Frame Assignments - Summary": [
            ["UniqueName", "Length", "Analysis Section"],
            ["", "ft", ""],
            [7, 14, "Box A"],
        ],
        "Frame Section Property Definitions - Steel Tube": [
            ["Name", "Total Depth", "Total Width", "Flange Thickness", "Web Thickness"],
            ["", "in", "in", "in", "in"],
            ["Box A", 8, 8, 0.375, 0.375],
        ],
        "Load Pattern Definitions": [
            ["Name", "Is Auto Load", "Type"],
            *(
                [name, "No", kind]
                for name, kind in zip(cases, ["Super Dead", "Live", "Wind", "Other"], strict=True)
            ),
        ],
    }
    for title, rows in tables.items():
        sheet = book.create_sheet(title[:31])
        for row in [[f"TABLE:  {title}"], *rows]:
            sheet.append(row)
    book.save(path)


def test_new_job_takes_what_the_export_says_and_asks_the_rest(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    etabs_workbook(tmp_path / "model.xlsx")
    assert run_cli("new", "job", "--forces", "model.xlsx").status == 0
    text = (tmp_path / "job.yaml").read_text()
    for line in (
        "Dead: D",
        "Live: L",
        "Wind X: {type: W, level: ASK}",
        "Crane: ASK",
        "Modal: ignore",
    ):
        assert f"  {line}" in text
    assert "DStlS1" not in text
    refusal = run_cli("job", "job.yaml")
    assert refusal.status == 2 and "in place of ASK, on lines" in refusal.err
    answers = {"Fy": "46 ksi", "level": "strength", "Crane": "ignore", "document": "aisc-360-22"}
    for key, answer in (answers | {"combinations": "asce-7-22/strength"}).items():
        text = text.replace(f"{key}: ASK", f"{key}: {answer}")
    (tmp_path / "job.yaml").write_text(text)
    (member,) = json.loads(run_cli("job", "job.yaml", "--json").out)["members"]
    assert (member["combination"], member["status"]) == ("2a: 1.2D + 1.6L", "pass")
    assert (member["section"], member["provision"]) == ("Box A", "aisc-360-22/rect-tube")
    assert run_cli("new", "job", "--forces", "model.xlsx").status == 2
    assert (tmp_path / "job.yaml").read_text() == text
