"""What was not checked keeps a batch from passing, and what was said of a row stays with it."""

import csv

import polars as pl
import pytest
from python_calamine import CalamineWorkbook

import clausewise
from clausewise.plugins.tables.batch import governing

from support import run_cli

OLD, NEW = "aisc-1989/rect-tube", "aisc-360-22/rect-tube"
COLUMN = ("d=16in", "b=12in", "t=0.5in", "L=11.5ft", "loads=service")
FY = "Fy=46ksi"
FORCES = "member,combination,P (kip)\nA,S1,10\nA,S2,20\nB,S2,30\n"
# Its rule leaves out the rows of a kind that cannot be checked.
LAYOUT = """
format: 1
title: With kinds
columns:
  member: member
  combination: combination
  P: P
leave_out:
  - {column: Kind, matches: moving, reason: a moving load}
"""
UNUSUAL = "Fy is far outside its usual range, 20 ksi to 120 ksi. Check the value and its unit."


def test_a_member_with_nothing_checked(batch, save):
    ran = batch(OLD, *COLUMN, FY, "--table", save(FORCES), "--combinations", "S1")
    assert (ran.status, ran.members) == (3, [("B", "left out"), ("A", "pass")])
    assert batch(OLD, *COLUMN, FY, "--table", save(FORCES), "--combinations", "S2").status == 0


def test_past_the_limit_on_members_none_is_lost(batch, save, monkeypatch):
    monkeypatch.setattr(governing, "MAX_MEMBERS", 1)
    ran = batch(OLD, *COLUMN, FY, "--table", save(FORCES), "--combinations", "S1")
    assert (ran.status, ran.members) == (3, [("A", "pass")])


@pytest.mark.parametrize("words", [["S2,S3"], ["S2", "--combinations", "S3"]])
def test_a_pattern_that_picks_nothing(batch, save, words):
    ran = batch(OLD, *COLUMN, FY, "--table", save(FORCES), "--combinations", *words)
    assert (ran.status, ran.data["notes"]) == (3, ["The pattern 'S3' picks nothing."])


def test_a_member_of_the_schedule_with_no_rows_is_a_note(batch, save):
    members = save("member,Fy (ksi)\nA,46\nB,46\nC,46\n", "members.csv")
    ran = batch(OLD, *COLUMN, "--table", save(FORCES), "--members", members)
    assert ran.status == 0
    assert ran.data["notes"] == ["In the schedule, but with no forces and not checked: C."]


def test_a_picked_combination_that_is_left_out(batch, save):
    text = "member,combination,Kind,P (kip)\nA,S1,static,10\nA,S2,moving,900\nB,S1,static,10\n"
    words = ("--table", save(text), "--layout", save(LAYOUT, "kinds.yaml"), "--combinations")
    ran = batch(OLD, *COLUMN, FY, *words, "S*", "--explain", "A")
    assert (ran.status, ran.members) == (3, [("A", "partial"), ("B", "pass")])
    assert ran.column("status") == ["pass", "partial", "pass"]
    assert "'S2' is picked, but is left out as a moving load" in ran.column("message")[1]
    assert batch(OLD, *COLUMN, FY, *words, "S1").status == 0


@pytest.mark.parametrize(("load", "status"), [(10, "partial"), (2000, "fail")])
def test_a_case_in_doubt_may_fail_but_cannot_pass(batch, save, tmp_path, load, status):
    half_an_envelope = save(f"member,combination,extreme,P (kip)\nA,ENV,Max,{load}\n")
    record = tmp_path / "report.html"
    ran = batch(NEW, *COLUMN, FY, "--table", half_an_envelope, "--explain", "A", "-o", record)
    member, (traced,) = ran.data["members"][0], ran.data["explained"]
    assert (member["member"], member["status"], traced["status"]) == ("A", status, status)
    assert member["message"] in traced["messages"]
    assert run_cli("verify", record)[0] == 0


def test_a_load_that_only_another_provision_knows(batch, save):
    worksheet, table = (
        "aisc-1989/tube-worksheet",
        save("member,P (kip),T (kip-ft)\nA,10,0\nB,10,1\n"),
    )
    ran = batch(worksheet, NEW, *COLUMN, FY, "--table", table)
    assert ran.column("status") == ["pass", "pass", "partial", "pass"]
    waived = batch(worksheet, NEW, *COLUMN, FY, "waive=T", "--table", table)
    assert waived.status == 0
    assert "Waived by the case, and not checked: T." in waived.column("cautions")[2]


def test_a_caution_stays_with_its_row_in_every_format(batch, save, tmp_path):
    table = save("member,Fy (ksi),P (kip)\nA,46,500\nA,345,10\nB,46,10\nC,x,10\n")
    files = [tmp_path / f"out.{ending}" for ending in ("csv", "parquet", "xlsx", "md")]
    outputs = [word for file in files for word in ("-o", file)]
    ran = batch(NEW, *COLUMN, "--table", table, *outputs)
    header, *cells = CalamineWorkbook.from_path(files[2]).get_sheet_by_index(0).to_python()
    for cautions in (
        ran.column("cautions"),
        [row["cautions"] for row in csv.DictReader(files[0].read_text().splitlines())],
        pl.read_parquet(files[1])["cautions"],
        [row[header.index("cautions")] for row in cells],
    ):
        assert [UNUSUAL in (each or "") for each in cautions] == [False, True, False, False]
    assert ran.data["cautions"][UNUSUAL] == ["A"]
    assert "far outside its usual range" in files[3].read_text()


def test_a_bound_is_named_with_its_row(batch, save):
    rows = "A,ENV Max,50,1\nA,ENV Min,10,-9\nB,S1,10,0\n"
    table = save("member,combination,P (kip),Mx (kip-ft)\n" + rows)
    ran = batch(NEW, *COLUMN, FY, "--table", table, "--explain", "A")
    plain, bound = sorted(ran.column("note"), key=bool)
    assert "A bound" in bound
    assert plain is None
    assert bound in ran.data["explained"][0]["messages"]


@pytest.mark.parametrize(
    ("stress", "is_unusual"),
    [("46 ksi", False), ("240 ksi", False), ("345 ksi", True), ("46 MPa", True)],
)
def test_a_value_far_outside_its_typical_range(stress, is_unusual):
    case = {"d": "16 in", "b": "12 in", "t": "0.5 in", "L": "10 ft", "P": "9 kip"}
    messages = clausewise.check(OLD, case | {"Fy": stress}).messages
    assert any(message.startswith(UNUSUAL) for message in messages) == is_unusual
    for table in ({"Fy": [stress]}, {"Fy": stress, "Kx": [1.0]}):
        frame = clausewise.check_many(OLD, table, case=case, values=["A"])
        assert frame.columns[-1] == "cautions"
        assert (UNUSUAL in (frame["cautions"][0] or "")) == is_unusual


def test_check_many_cautions_on_a_load_case():
    case = {"section": "HSS8x8x3/8", "L": "10 ft", "Fy": "46 ksi"}
    frame = clausewise.check_many(OLD, {"combination": ["D", "D+L"], "P (kip)": [1, 2]}, case=case)
    assert ["load case" in (each or "") for each in frame["cautions"]] == [True, False]
