"""`clausewise fleet`: each row is its type's file with the row's changes."""

import csv
import json

import openpyxl
import pytest

from support import EXAMPLES, run_cli

OLD, NEW = "asce-1973/pole-section", "asce-48-19/pole-section"
TYPE = (EXAMPLES / "transmission-pole.yaml").read_text()
HEADER = (
    "pole,type,scenario,wind_span (ft),weight_span (ft),loss_from (ft),loss_to (ft),flat 2 (in)"
)
GOOD = "A,angle,,500,600,,,"


@pytest.fixture
def fleet(tmp_path):
    (tmp_path / "angle.yaml").write_text(TYPE)

    def fleet(*rows, header=HEADER, words=("--json",), encoding="utf-8"):
        (tmp_path / "line.csv").write_text("\n".join([header, *rows]), encoding)
        ran = run_cli("fleet", tmp_path / "line.csv", NEW, *words)
        return ran.status, json.loads(ran.out) if "--json" in words and ran.out else ran

    return fleet


def test_each_row_is_the_pole_file_that_it_describes(fleet, tmp_path):
    status, found = fleet(GOOD, "B,angle.yaml,as found,1200,950,10,12,0.21", "C,angle,,,,,,")
    assert (status, [pole["pole"] for pole in found["poles"]]) == (1, ["B", "C", "A"])
    edited = (
        TYPE.partition("scenarios:")[0].replace("900 ft", "950 ft").replace("750 ft", "1200 ft")
    )
    (tmp_path / "b.yaml").write_text(
        f"{edited}losses: [{{from: 0 ft, to: 2 ft, t: 0.29 in}},"
        "{from: 0 ft, to: 1 ft, flats: {1: 0.22 in, 2: 0.24 in}},"
        "{from: 10 ft, to: 12 ft, flats: {2: 0.21 in}}]"
    )
    alone = json.loads(run_cli("pole", tmp_path / "b.yaml", NEW, "--json").out)["results"]
    wanted, (ours,) = max(alone, key=lambda each: each["utilization"]), found["poles"][0]["results"]
    for key in ("status", "utilization", "load_case", "height", "flat", "governing"):
        assert ours[key] == wanted[key]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("B,tangent,,500,600,,,", "tangent.yaml"),
        ("B,,,500,600,,,", "type is blank"),
        (",angle,,500,600,,,", "blank"),
        ("B,angle,as fond,500,600,,,", "Did you mean 'as found'"),
        ("B,angle,,5OO,600,,,", "wind_span"),
        ("B,angle,,-500,600,,,", "wind_span"),
        ("B,angle,,500,600,0,,0.2", "needs loss_from, loss_to"),
        ("B,angle,,500,600,0,2,", "needs loss_from, loss_to"),
        ("B,angle,,500,600,0,2,<0.2", "a bound"),
        ("B,angle,,500,600,0,2,2", "was built with"),
        ("B,angle,,500,600,0,200,0.2", "above the tip"),
        ("B,angle,,500,600,,,,7", "cells"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_go_on(fleet, row, words):
    status, found = fleet(row, GOOD)
    bad, good = (pole["results"][0] for pole in found["poles"])
    assert (status, bad["status"], good["status"]) == (2, "invalid", "pass")
    assert bad["message"].startswith("Row 2") and words in bad["message"]


def test_a_pole_in_two_rows_passes_in_neither(fleet):
    poles = fleet(GOOD, GOOD)[1]["poles"]
    assert [pole["results"][0]["status"] for pole in poles] == ["invalid", "invalid"]


def test_a_row_whose_change_reaches_no_load_is_refused(fleet, tmp_path):
    (tmp_path / "own.yaml").write_text(TYPE.replace(" plf,", " plf, wind_span: 750 ft,"))
    (pole,) = fleet("A,own,,2000,,,,")[1]["poles"]
    assert pole["results"][0]["message"].startswith("Row 2: the change of wind_span reaches no")


def test_no_column_that_could_matter_is_passed_over(fleet):
    status, ran = fleet("A,angle,900", header="pole,type,Ahead (ft)")
    assert status == 2 and "nothing reads the column 'Ahead (ft)'" in ran.err
    words = ("--column", "Ahead=wind_span", "--json")
    (pole,) = fleet("A,angle,900", header="pole,type,Ahead (ft)", words=words)[1]["poles"]
    assert pole["differs"] == "wind_span = 900 ft"
    assert "not the weight span" in pole["cautions"][0]
    (pole,) = fleet("A,angle,120", header="pole,type,wind speed (mph)")[1]["poles"]
    assert "does not reach load case extreme ice" in pole["cautions"][0]
    (pole,) = fleet("A,angle,light", header="pole,type,district")[1]["poles"]
    assert "no district under site" in pole["results"][0]["message"]


@pytest.mark.parametrize(
    ("header", "row", "words"),
    [("pole,model", "A,angle", "column 'type'"), ("pole,type", "A,lost", "No row has a type")],
)
def test_a_table_with_no_poles_is_refused(fleet, header, row, words):
    status, ran = fleet(row, header=header)
    assert status == 2 and words in ran.err


def test_a_table_as_people_save_it_reads_the_same(fleet, tmp_path):
    wanted = fleet("A,angle,,500,600,0,2,0.25")[1]["poles"][0]["results"][0]["utilization"]
    header = "Pole;Type;Wind span [m];Weight span [m];Loss from [m];Loss to [m];Flat 2 [mm];Notes"
    row = "A;angle;152,4;182,88;0;0,6096;6,35;près du pont"
    found = [fleet(row, header=header, encoding=each)[1] for each in ("cp1252", "utf-16")]
    book = openpyxl.Workbook()
    book.active.append(HEADER.split(","))
    book.active.append(["A", "angle", None, 500, 600, 0, 2, 0.25])
    book.save(tmp_path / "line.xlsx")
    found.append(json.loads(run_cli("fleet", tmp_path / "line.xlsx", NEW, "--json").out))
    ratios = [each["poles"][0]["results"][0]["utilization"] for each in found]
    assert ratios == pytest.approx([wanted] * 3)


def test_one_pole_has_its_whole_result_and_its_record_verifies(fleet, tmp_path):
    rows, record = (GOOD, "B,angle,as found,800,900,0,2,0.23"), tmp_path / "b.json"
    ranked = fleet(*rows)[1]["poles"][0]["results"][0]
    alone = fleet(*rows, words=("--pole", "B", "--json", "-o", record))[1]
    assert max(each["utilization"] for each in alone["results"]) == ranked["utilization"]
    assert run_cli("verify", record).status == 0


def test_the_table_of_results_keeps_names_as_text_and_the_report_gives_the_waiver(fleet, tmp_path):
    table = tmp_path / "out.csv"
    ran = fleet("=1+1,angle,,500,600,,,", "007,angle,,,,,,", words=(OLD, "-o", table))[1]
    rows = list(csv.DictReader(table.read_text("utf-8-sig").splitlines()))
    assert [row["pole"] for row in rows] == ["007", "007", "'=1+1", "'=1+1"]
    assert (rows[0]["height (ft)"], rows[0]["clause"]) == ("55", "ASCE 48-19, 5.2.6")
    assert f"waived under {OLD}: V = " in " ".join(ran.out.split())


def test_several_processes_give_what_one_does(fleet):
    rows = [
        f"P{n},angle,,{500 + 9 * n},{'' if n == 7 else 'x' if n == 40 else 700},,,"
        for n in range(60)
    ]
    one, two = (fleet(*rows, words=("--json", "--workers", count)) for count in (1, 2))
    assert one == two
    assert [pole["pole"] for pole in two[1]["poles"][:2]] == ["P40", "P59"]


def test_no_input_is_overwritten(fleet, tmp_path):
    (tmp_path / "type.csv").hardlink_to(tmp_path / "angle.yaml")
    assert fleet(GOOD, words=("-o", tmp_path / "type.csv"))[0] == 2
    assert (tmp_path / "angle.yaml").read_text() == TYPE
