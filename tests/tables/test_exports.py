"""Invented exports, whose right readings were worked out by hand."""

from pathlib import Path

import pytest
import xlsxwriter

from support import ENGINE

SAMPLES = Path(__file__).with_name("samples")
NEW = "aisc-360-22/rect-tube"
RUN = (NEW, "loads=factored", "--table")
MEMBERS = ("--members", SAMPLES / "members.csv")
ETABS = ["Story", "Column", "Unique Name", "Output Case", "Case Type", "Station", "P", "V2", "M3"]
ETABS_UNITS = ["", "", "", "", "", "m", "kN", "kN", "kN-m"]
SAP_FORCES = [line.split(",") for line in (SAMPLES / "sap-forces.csv").read_text().splitlines()]


def workbook(path, sheets, hidden=()):
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            sheet.hide() if name in hidden else sheet.activate()
    return path


def etabs(member, P):
    rows = [["L1", "C1", member, "ULS", "Combination", x, P, 0, 10] for x in (0, 4)]
    return [["TABLE:  Element Forces"], ETABS, ETABS_UNITS, *rows]


@pytest.mark.parametrize(
    "name, more, status, ratio",
    [
        ("etabs-spectrum.csv", MEMBERS, 1, 1.790),
        ("peak-between-stations.tsv", MEMBERS, 1, 1.279),
        ("sap-max-min.csv", MEMBERS, 0, 0.765),
        ("midas-concurrent.csv", MEMBERS, 0, 0.721),
        ("midas-stages.csv", MEMBERS, 1, 1.190),
        ("staad-wind.anl", MEMBERS, 0, 0.707),
        ("staad-pasted.tsv", MEMBERS, 0, 0.726),
        ("robot-points.csv", MEMBERS, 0, 0.487),
        ("sap-helper-column.csv", (*MEMBERS, "--ignore", "Flag"), 0, 0.765),
        (
            "sap-forces.csv",
            ("--members", SAMPLES / "sap-sections.csv", "L=4m", "Fy=355MPa"),
            0,
            0.765,
        ),
    ],
)
def test_an_export_is_read_whole(batch, name, more, status, ratio):
    ran = batch(*RUN, SAMPLES / name, *more)
    assert (ran.status, max(ran.ratios)) == (status, ratio)
    assert ran.data["counts"]["checked"] == ran.data["counts"]["read"]


def test_older_etabs_has_compression_negative(batch, save):
    slender = ("--members", SAMPLES / "members-slender.csv")
    assert batch(*RUN, SAMPLES / "etabs-older.csv", *slender).members == [("11", "fail")]
    text = (
        (SAMPLES / "etabs-older.csv").read_text().replace("Unique Name,", "").replace(",11,", ",")
    )
    text = text.replace(",,,,m", ",,,m").replace("Forces,", "Forces")
    ran = batch(*RUN, save(text), "section=SHS120x120x6", "L=6m", "Fy=355MPa")
    assert ran.members == [("L1 C3", "fail")]


@pytest.mark.parametrize(
    "name, more, said",
    [
        ("load-cases.csv", ("section=HSS8x8x3/8", "L=14ft", "Fy=46ksi"), "load cases, not comb"),
        ("two-tables.csv", ("Fy=46ksi",), "row 2 holds numbers"),
        ("plus-minus.csv", (), "'±200' under 'Moment (kip-ft)'"),
        ("suffix.csv", (), "'900 C' under 'Axial (kip)'"),
        ("times-1000.csv", (), "gives a scale"),
        ("dot-thousands.tsv", (), "--decimal comma"),
        ("own-headings.csv", MEMBERS, "'Bar No', 'Kind', 'N_d (kN)'"),
    ],
)
def test_what_could_hide_a_load_stops_the_run(batch, name, more, said):
    assert batch(*RUN, SAMPLES / name, *more).stopped(said)


@pytest.mark.parametrize(
    "name, more, said",
    [("unquoted-thousands.csv", (), "more cells"), ("staad-couple.anl", MEMBERS, "point moment")],
)
def test_what_cannot_be_read_refuses_its_row(batch, name, more, said):
    ran = batch(*RUN, SAMPLES / name, *more)
    assert (ran.status, ran.column("status")) == (2, ["invalid"])
    assert said in ran.column("message")[0]


@pytest.mark.parametrize(
    "name, ratios",
    [
        ("tests-unit-columns.csv", [1.013, 1.046]),
        ("tests-suffix.csv", [1.046]),
        ("tests-thin-stub.csv", [260 / 249.4, 1.046]),
    ],
)
def test_tables_of_tests(calibrate, name, ratios):
    words = ("wall=actual", "--predicted", "Pn", "--measured", "Ptest", "--tests", SAMPLES / name)
    tests = calibrate(NEW, "loads=factored", *words).data["tests"]
    assert [test["ratio"] for test in tests] == pytest.approx(ratios, abs=6e-4)


def test_every_sheet_of_forces_is_read(batch, tmp_path):
    path = workbook(tmp_path / "a.xlsx", {"Columns": etabs(11, -100), "Braces": etabs(12, -3000)})
    ran = batch(*RUN, path, *MEMBERS)
    assert ran.members == [("12", "fail"), ("11", "pass")]
    assert ran.column("sheet") == ["Columns", "Braces"]
    ran = batch(*RUN, path, *MEMBERS, "--sheet", "columns")
    assert ran.members == [("11", "pass")]
    assert ran.data["reading"][0]["sheets_not_read"] == "'Braces'"


@pytest.mark.parametrize(
    "rows, hidden",
    [
        (etabs(12, -3000), ["More"]),
        (etabs(12, -3000)[3:], []),
        ([["Bar", "Axial (kN)"], [12, 3000]], []),
        ([["Add 3000 kN on member 11 for the crane"]], []),
    ],
)
def test_a_sheet_that_nothing_reads_may_hold_no_load(batch, tmp_path, rows, hidden):
    path = workbook(tmp_path / "a.xlsx", {"More": rows, "Columns": etabs(11, -100)}, hidden)
    assert batch(*RUN, path, *MEMBERS).stopped("sheet 'More'", "--sheet Columns")
    assert batch(*RUN, path, *MEMBERS, "--sheet", "Columns").status == 0


@pytest.mark.parametrize(
    "rows, status",
    [
        ([["Stab", "Normalkraft"], ["C1", 900]], 2),
        ([["TABLE: Seismic"], ["member", "Pu (kip)"], ["C1", 900]], 2),
        ([["Column", "DL", "LL"], ["C1", 400, 500]], 2),
        ([["Job", 2041], ["Rev", "Date", "By"], [1, "2026-01-05", "AB"]], 0),
        ([["Grade", "Fy (MPa)"], ["S355", 355]], 0),
    ],
)
def test_beside_a_typed_table_every_number_must_be_explained(batch, tmp_path, rows, status):
    sheets = {"Forces": [["member", "P (kN)"], [11, 100]], "More": rows}
    assert batch(*RUN, workbook(tmp_path / "a.xlsx", sheets), *MEMBERS).status == status


def test_a_linear_case_that_is_named_as_a_combination_is_checked(batch, tmp_path):
    rows = etabs(11, -100)
    rows += [[*row[:3], "1.2D+1.6L", "LinStatic", *row[5:]] for row in etabs(11, -3000)[3:]]
    assert batch(*RUN, workbook(tmp_path / "a.xlsx", {"Forces": rows}), *MEMBERS).status == 1


def test_end_actions_that_were_sorted_are_refused(batch, save):
    rows = ["Beam,L/C,Node,Fx kN", "11,201,3,-5", "11,201,4,5", "11,202,4,-1700", "11,202,3,1700"]
    ran = batch(*RUN, save("\n".join(rows)), *MEMBERS)
    assert ran.members == [("11", "invalid")]
    assert "same joint" in ran.column("message")[0]


def test_a_folders_workbook_may_hold_no_load(batch, save, tmp_path):
    save((SAMPLES / "sap-forces.csv").read_text(), "forces/a.csv")
    save("Exported on Monday.\n", "forces/notes.txt")
    assert batch(*RUN, tmp_path / "forces", *MEMBERS).status == 0
    workbook(tmp_path / "forces" / "b.xlsx", {"Forces": SAP_FORCES})
    assert batch(*RUN, tmp_path / "forces", *MEMBERS).stopped("b.xlsx", "may hold loads")


def sap_model(path, material="Default", shape="Box/Tube", tw=8):
    sizes = ["SectionName", "Material", "Shape", "t3", "t2", "tf", "tw"]
    tables = {
        "Frame Section Assignments": [["Frame", "AnalSect", "MatProp"], [], [11, "T1", material]],
        "Connectivity - Frame": [["Frame", "JointI", "Length"], ["", "", "mm"], [11, 1, 4000]],
        "Frame Props 01 - General": [
            sizes,
            [""] * 3 + ["mm"] * 4,
            ["T1", "A", shape, 250, 150, 8, tw],
        ],
        "MatProp 03a - Steel Data": [["Material", "Fy"], ["", "N/mm2"], ["A", 355], ["B", 235]],
    }
    sheets = {name: [[f"TABLE:  {name}"], *rows] for name, rows in tables.items()}
    return workbook(path, {"Forces": SAP_FORCES} | sheets)


def by_hand(**given):
    case = {
        "d": "250 mm",
        "b": "150 mm",
        "t": "8 mm",
        "wall": "actual",
        "L": "4 m",
        "Fy": "355 MPa",
    }
    case |= {"loads": "factored", "P": "600 kN", "Mx": "50 kN*m", "Mx2": "-30 kN*m", "Vy": "20 kN"}
    return pytest.approx([ENGINE.check(NEW, case | given).utilization])


def test_a_models_sheets_complete_its_schedule(batch, tmp_path):
    path = tmp_path / "model.xlsx"
    ran = batch(*RUN, sap_model(path))
    assert ran.column("utilization") == by_hand()
    assert "unbraced length" in str(ran.column("cautions"))
    ran = batch(*RUN, path, "L=6m", "wall=nominal")
    assert ran.column("utilization") == by_hand(L="6 m", wall="nominal")
    assert "unbraced length" not in str(ran.column("cautions"))
    assert batch(*RUN, sap_model(path, material="B")).column("utilization") == by_hand(Fy="235 MPa")


@pytest.mark.parametrize(
    "change, said",
    [({"tw": 5}, "'tw'"), ({"shape": "I/Wide Flange"}, "'T1'"), ({"material": "Alu"}, "Fy")],
)
def test_a_model_that_does_not_describe_a_steel_tube_is_refused(batch, tmp_path, change, said):
    ran = batch(*RUN, sap_model(tmp_path / "model.xlsx", **change))
    assert ran.column("status") == ["invalid"]
    assert said in ran.column("message")[0]


def test_etabs_gives_a_tubes_sizes_but_not_a_tees(batch, tmp_path):
    def model(shape):
        sizes = ["Total Depth", "Total Width", "Flange Thickness", "Web Thickness"]
        assigned = ["UniqueName", "Length", "Analysis Section"]
        sheets = {
            "Forces": etabs(11, -600),
            "Assigns": [["TABLE:  Frame Assignments"], assigned, ["", "m", ""], [11, 4, "T1"]],
            "Sections": [
                [f"TABLE:  Frame Section Property Definitions - Steel {shape}"],
                *(["Name", "Material", *sizes], ["", ""] + ["mm"] * 4, ["T1", "A", 250, 150, 8, 8]),
            ],
            "Steel": [["TABLE:  Steel Data"], ["Material", "Fy"], ["", "MPa"], ["A", 355]],
        }
        return workbook(tmp_path / "model.xlsx", sheets)

    expected = by_hand(Mx="10 kN*m", Mx2="10 kN*m", Vy="0 kN")
    assert batch(*RUN, model("Tube")).column("utilization") == expected
    assert batch(*RUN, model("Tee")).column("status") == ["invalid"]


def test_robots_plus_and_minus_are_an_envelope(batch, save):
    rows = [
        f"11/ {node}/ ULS{sign};{P};0;{M}"
        for sign, P, M in (("+", 300, 5), ("-", 0, -140))
        for node in (1, 2)
    ]
    ran = batch(*RUN, save("\n".join(["Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)", *rows])), *MEMBERS)
    case = {"section": "RHS250x150x8", "L": "4 m", "Fy": "355 MPa", "loads": "factored"}
    worst = ENGINE.check(NEW, case | {"P": "300 kN", "Mx": "140 kN*m"})
    assert ran.column("utilization") == pytest.approx([worst.utilization])
