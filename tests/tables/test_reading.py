"""One table, saved in many ways."""

import datetime
import random

import polars as pl
import pytest
import xlsxwriter

from clausewise.plugins.tables.readers import delimited
from clausewise.tables import frames
from clausewise.tables.text_table import read_table

from support import ENGINE, EXAMPLES

OLD = "aisc-1989/rect-tube"
CLEAN = (EXAMPLES / "tables" / "tubes.csv").read_text()
RATIOS = [0.882, 0.488, 1.509, 0.721]
HEADER, *ROWS = CLEAN.splitlines()
NAMES = "member,combination,d,b,t,L,Fy,P,Mx,Mx2,My"
UNITS = ",,in,in,in,ft,ksi,kip,kip-ft,kip-ft,kip-ft"
COLUMN = ("d=16in", "b=12in", "t=0.5in", "L=11.5ft", "Fy=46ksi", "Mx=120kip-ft", "My=40kip-ft")


def lines(*rows):
    return "\n".join(rows) + "\n"


def with_units(row):
    return ",".join(f"{a} {b}" for a, b in zip(row.split(","), UNITS.split(","), strict=True))


FORMS = {
    "units below": lines(NAMES, UNITS, *ROWS),
    "units in cells": lines(NAMES, *map(with_units, ROWS)),
    "square brackets": CLEAN.replace(" (", "[").replace(")", "]"),
    "capitals": CLEAN.upper(),
    "small letters": CLEAN.lower(),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "tabs and spaces": CLEAN.replace(",", " \t\u00a0"),
    "bars": CLEAN.replace(",", "|"),
    "titles and gaps": lines("Tower, east", "Job:,1204,Rev:,B", "", HEADER, ",,,", *ROWS, "", " "),
    "page break": lines(NAMES, UNITS, *ROWS[:2], NAMES, UNITS, *ROWS[2:]),
    "old line ends": CLEAN.replace("\n", "\r"),
    "quoted": lines(*('"' + row.replace(",", '","') + '"' for row in (HEADER, *ROWS))),
    "fractions": CLEAN.replace("0.3125", "5/16").replace(",11.5,", ",11'-6\","),
    "index": lines(f",{HEADER}", *(f"{n},{row}" for n, row in enumerate(ROWS))),
}


@pytest.fixture(params=["python", "polars"])
def either_reader(request, monkeypatch):
    """Long files take another path, in blocks."""
    if request.param == "polars":
        monkeypatch.setattr(delimited, "HEAD_BYTES", 0)
        monkeypatch.setattr(delimited, "BLOCK_BYTES", 60)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_one(batch, save, form, either_reader):
    assert batch(OLD, "--table", save(FORMS[form])).ratios == RATIOS


@pytest.mark.parametrize(
    "encoding, name",
    [
        ("utf-8-sig", "Ç1"),
        ("utf-16", "柱1"),
        ("utf-16-be", "Ç"),
        ("cp1252", "Ç1"),
        ("cp932", "主柱材"),
    ],
)
def test_encodings_are_told_apart(batch, save, encoding, name, either_reader):
    ran = batch(OLD, "--table", save(CLEAN.replace("C1", name), encoding=encoding))
    assert (ran.column("member")[0], ran.ratios) == (name, RATIOS)


def test_another_encoding_is_asked_for(batch, save):
    table = save(CLEAN.replace("C1", "기둥부재"), encoding="cp949")
    assert batch(OLD, "--table", table).stopped("--encoding")
    assert batch(OLD, "--table", table, "--encoding", "cp949").column("member")[0] == "기둥부재"
    layout = save("format: 1\nencoding: cp949\n", "a.yaml")
    assert batch(OLD, "--table", table, "--layout", layout).column("member")[0] == "기둥부재"
    assert batch(OLD, "--table", table, "--encoding", "korean-ish").stopped("not an encoding")


def test_units_tell_a_wall_from_a_torque(batch, save):
    table = save("T (IN),t (KIP-FT),P (KIP)\n0.5,0,200\n0.5,9,200\n")
    ran = batch(OLD, *COLUMN[:2], *COLUMN[3:], "--table", table)
    assert (ran.ratios, ran.column("status")) == ([0.882, 0.882], ["pass", "partial"])


def test_a_mark_that_could_be_either_is_asked_about(batch, save, either_reader):
    table = save("member;P (lbf)\nA;200,000\n")
    words = (OLD, *COLUMN, "--table")
    assert batch(*words, table).stopped("row 2", "'200,000'", "--decimal")
    assert batch(*words, table, "--decimal", "point").ratios == [0.882]
    assert batch(*words, table, "--decimal", "comma").ratios[0] < 0.6
    assert batch(*words, save("member;P (lbf)\nA;200.000\nB;0,5\n")).ratios[0] == 0.882
    slip = batch(*words, save('member,P (kip)\nA,200.0\nB,200.0\nC,"20,5"\n'))
    assert slip.column("status") == ["pass", "pass", "invalid"]


def test_names_stay_text(batch, save, either_reader):
    table = save("member,combination,P (kip)\n007,01,200\n1-1,1e3,200\nNA,1.10,200\n")
    ran = batch(OLD, *COLUMN, "--table", table)
    assert ran.column("member") == ["007", "1-1", "NA"]
    assert ran.column("combination") == ["01", "1e3", "1.10"]


def test_a_blank_is_missing_unless_told_otherwise(batch, save, either_reader):
    table = save("member,P (kip),Kx,Mx2 (kip-ft)\nA,200,,120\nB,200,1,\n")
    ran = batch(OLD, *COLUMN, "--table", table)
    assert ran.column("status") == ["invalid", "invalid"]
    assert "Row 2, column 'Kx'" in ran.column("message")[0]
    assert batch(OLD, *COLUMN, "--table", table, "--blank", "default").ratios == [0.882, 0.882]
    longer = batch(OLD, *COLUMN, "Kx=3", "--table", table, "--blank", "default")
    assert longer.ratios[0] > longer.ratios[1] == 0.882


@pytest.mark.parametrize("cell", ["nan", "inf", "#REF!", "(200)", "200 ft", "1e999", "-"])
def test_a_bad_cell_is_named_and_the_rest_go_on(batch, save, cell, either_reader):
    ran = batch(OLD, "--table", save(lines("Title", "", CLEAN.replace(",140,", f",{cell},"))))
    assert ran.ratios == [0.882, None, 1.509, 0.721]
    assert ran.column("message")[1].startswith("Row 5, column 'P (kip)': ")
    assert dict(ran.members)["C1"] == "invalid"
    assert ran.data["counts"] == {"read": 4, "checked": 3, "left_out": 0, "refused": 1}


def test_shifted_cells_and_totals_are_refused(batch, save, either_reader):
    text = lines(
        HEADER, ROWS[0].replace(",200,", ",1,200,"), ROWS[1], ROWS[3].replace("C3", "Total")
    )
    ran = batch(OLD, "--table", save(text))
    assert ran.column("status") == ["invalid", "pass", "invalid"]
    assert "more cells" in ran.column("message")[0]


@pytest.mark.parametrize(
    "text, cause",
    [
        ("", "empty"),
        (HEADER, "no rows"),
        (lines(NAMES, *ROWS), "no unit"),
        (CLEAN.replace("P (kip)", "P (t)"), "ton"),
        (CLEAN.replace("P (kip)", "P (kip-ft)"), "a force"),
        (CLEAN.replace("My (", "Mx ("), "both give Mx"),
        (CLEAN.replace("My (", "Mz ("), "nothing reads"),
        (CLEAN.replace("C2", '"C2'), "quote"),
        (lines(HEADER, ROWS[0], HEADER.replace("(kip)", "(kN)"), ROWS[1]), "row 3 starts a table"),
        (lines(NAMES, UNITS, ROWS[0], NAMES, UNITS.replace("ft", "m"), ROWS[1]), "row 5 starts"),
        (lines(HEADER, ROWS[0], HEADER + ",Kx", ROWS[1] + ",1"), "row 2 holds numbers"),
        (lines(HEADER, UNITS.replace("ksi", "MPa"), *ROWS), "two units"),
    ],
    ids=lambda each: each[:12],
)
def test_a_table_that_cannot_be_trusted_stops_the_run(batch, save, text, cause):
    assert batch(OLD, "--table", save(text)).stopped(cause)


def test_a_number_far_down_an_unread_column_stops_the_run(batch, save):
    table = save(lines("P (kip),K", *["200,"] * 2500, "200,2.1"))
    assert batch(OLD, *COLUMN, "--table", table).stopped("'K'")


@pytest.mark.parametrize("name", ["a.xlsx", "a.parquet", "a.doc"])
def test_a_file_of_another_kind_is_refused(batch, save, name):
    assert batch(OLD, "--table", save(CLEAN, name)).stopped(name)


def test_parquet(batch, save, tmp_path):
    frame = pl.read_csv(save(CLEAN)).with_columns(pl.col("t (in)").cast(pl.Float32))
    frame.write_parquet(tmp_path / "a.parquet")
    ran = batch(OLD, "--table", tmp_path / "a.parquet")
    assert (ran.ratios, ran.column("row")) == (RATIOS, [1, 2, 3, 4])


def test_a_workbook_with_margins_dates_and_errors(batch, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.add_worksheet("Notes").write("A1", "Checked")
        sheet = book.add_worksheet("Forces")
        sheet.write_row("C3", ["member", "P (kip)", "Kx"])
        for row, cells in enumerate([[17, 200, 1.001], ["B", "200,0", 1], ["C"], ["D"]], 3):
            sheet.write_row(row, 2, cells)
        sheet.write_datetime("D6", datetime.date(2024, 5, 16), book.add_format({"num_format": 16}))
        sheet.write_formula("D7", "=1/0", None, "#DIV/0!")
    ran = batch(OLD, *COLUMN, "--table", tmp_path / "a.xlsx", "--blank", "default")
    assert (ran.column("row"), ran.ratios) == ([4, 5, 6, 7], [0.882, 0.882, None, None])
    assert ran.column("member")[0] == "17"
    assert "is a date" in ran.column("message")[2]
    assert "#DIV/0!" in ran.column("message")[3]


def test_two_likely_sheets_are_asked_about(batch, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        for name, force in (("Rev A", 10), ("Rev B", 200)):
            book.add_worksheet(name).write_column("A1", ["P (kip)", force])
    words = (OLD, *COLUMN, "--table", tmp_path / "a.xlsx")
    assert batch(*words).stopped("--sheet")
    assert batch(*words, "--sheet", "rev b").ratios == [0.882]


def test_random_tables_agree_with_single_cases(batch, save):
    rng = random.Random(3)
    cases = [
        {"t": f"{rng.uniform(4, 16):.2f} mm", "L": f"{rng.uniform(2, 12):.2f} m"}
        | {"P": f"{rng.uniform(-900, 2000):.1f} kN", "loads": rng.choice(["service", "factored"])}
        for _ in range(30)
    ]
    shared = {"d": "16 in", "b": "12 in", "Fy": "46 ksi", "load_factor": "1.5"}
    table = save(lines("t,L,P,loads", *(",".join(case.values()) for case in cases)))
    plans = (OLD, "aisc-360-22/rect-tube")
    ran = batch(*plans, *(f"{key}={text}" for key, text in shared.items()), "--table", table)
    singles = [ENGINE.check(plan, shared | case) for case in cases for plan in plans]
    assert ran.column("status") == [each.status for each in singles]
    assert ran.column("utilization") == pytest.approx([each.utilization for each in singles])


def test_engine_code_reads_a_small_table_as_text():
    table = read_table(ENGINE.registry, EXAMPLES / "tables" / "robot-forces.csv")
    column = table.column("fx")
    assert (table.rows, column.unit, column.cells[1:3]) == (
        [2, 3, 4, 5],
        "kN",
        ["889.64", "-155.69"],
    )


@pytest.mark.parametrize("chunk", [1, 100])
def test_forces_under_a_merged_name_keep_that_member_from_passing(batch, save, monkeypatch, chunk):
    monkeypatch.setattr(frames, "ROWS", chunk)
    path = save(lines("member,combination,P (kip)", "A,1,200", "B,1,200", ",2,2000", "C,1,200"))
    ran = batch(OLD, *COLUMN, "--table", path)
    assert ran.members == [("B", "invalid"), ("A", "pass"), ("C", "pass")]
    assert "fill_down" in ran.column("message")[2]


def test_a_remark_in_brackets_is_a_bad_cell_and_not_a_new_header(batch, save):
    rows = ["member,P (kip)", "A,200", "B,failed (see log)", "C,200"]
    assert batch(OLD, *COLUMN, "--table", save(lines(*rows))).ratios == [0.882, None, 0.882]
    rows[2] = "B,Axial (kN)"
    assert batch(OLD, *COLUMN, "--table", save(lines(*rows))).stopped("row 3 starts a table")


def test_a_column_of_stations_can_be_mapped_as_the_refusal_says(batch, save):
    path = save(lines("member,combination,x (ft),P (kip)", "A,1,0,100", "A,1,11.5,200"))
    assert batch(OLD, *COLUMN, "--table", path).stopped("or the station")
    assert batch(OLD, *COLUMN, "--table", path, "--column", "x=station").ratios == [0.882]


def commas(*loads):
    rows = [f"C{n};16;12;0,5;11,500;46;{load}" for n, load in enumerate(loads, 1)]
    return "\n".join(["member;d (in);b (in);t (in);L (ft);Fy (ksi);P (kip)", *rows])


def test_one_decimal_point_among_commas_refuses_its_own_row(batch, save):
    table = save(commas("200", "120.5", "100"))
    ran = batch("aisc-1989/rect-tube", "loads=service", "--table", table)
    assert ran.column("status") == ["pass", "invalid", "pass"]
    assert "'120.5' does not fit" in ran.column("message")[1]


def test_a_column_of_the_other_mark_leaves_its_thousands_in_doubt(batch, save):
    table = save(commas("1,200", "120.5", "100"))
    ran = batch("aisc-1989/rect-tube", "loads=service", "--table", table)
    assert ran.stopped("row 3", "'120.5' has a decimal point", "'1,200' could be")


@pytest.mark.parametrize("header", ["P (kip),load_factor (%)", "P,load_factor\nkip,%"])
def test_a_load_factor_with_a_unit_is_refused(batch, save, header):
    words = ["aisc-1989/rect-tube", "loads=factored", "section=HSS8x6x1/4", "Fy=50ksi", "L=10ft"]
    assert batch(*words, "--table", save(f"{header}\n600,150\n")).stopped("is a plain number")
    plain = batch(*words, "--table", save("P (kip),load_factor (-)\n600,1.5\n"))
    assert plain.column("status") == ["fail"]


def test_a_layout_may_not_scale_a_load_factor(batch, save):
    layout = save("format: 1\ncolumns: {LF: {to: load_factor, factor: 0.01}}\n", "layout.yaml")
    words = ["aisc-1989/rect-tube", "loads=factored", "section=HSS8x6x1/4", "Fy=50ksi", "L=10ft"]
    ran = batch(*words, "--table", save("P (kip),LF\n600,150\n"), "--layout", layout)
    assert ran.stopped("no scale")
