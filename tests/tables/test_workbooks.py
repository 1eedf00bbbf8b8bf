"""Workbooks whose cells are not what their stored values say.

The column is the manual's: 200 kip with its moments gives 0.882, so 900 kip fails and 0 passes.
"""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from clausewise.plugins.tables.readers import overlay, workbook
from clausewise.plugins.tables.readers.number_formats import MISLEADING, suffix_of_format
from clausewise.plugins.tables.readers.workbook import read_sheets

from programs import program

OLD = "aisc-1989/rect-tube"
COLUMN = ("d=16in", "b=12in", "t=0.5in", "L=11.5ft", "Fy=46ksi", "Mx=120kip-ft", "My=40kip-ft")
SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


@pytest.fixture
def check(batch):
    """A blank load is zero here, so a cell that is lost makes its member pass."""
    return lambda path: batch(OLD, *COLUMN, "--table", path, "--blank", "default")


def forces(path, fill):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Forces")
        sheet.write_row("A1", ["member", "P (kip)"])
        sheet.write_column("A2", ["A", "B"])
        sheet.write("B2", 200)
        fill(book, sheet)
    return path


def formula(path, text, stored=0):
    return forces(path, lambda _, sheet: sheet.write_formula("B3", text, None, stored))


def edited(path, change, only=None):
    with zipfile.ZipFile(path) as archive:
        before = {name: archive.read(name) for name in archive.namelist()}
    after = {
        name: change(data.decode()).encode() if only in (None, name) else data
        for name, data in before.items()
    }
    assert after != before
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in after.items():
            archive.writestr(name, data)
    return path


def calculated(path, settings='<calcPr calcId="191029"/>'):
    """With the settings that Excel saves."""
    return edited(path, lambda xml: re.sub("<calcPr[^>]*>", settings, xml), BOOK)


def cells(path):
    return {number: row for number, row in read_sheets(path, None)[0].rows() if set(row) != {""}}


def assert_second_is_refused(ran, phrase):
    assert ran.status != 0
    assert ran.column("status") == ["pass", "invalid"]
    assert phrase in ran.column("message")[1]


@pytest.mark.parametrize("stored", [0, 1, "", "200 kip"])
def test_a_value_that_a_library_stored_with_a_formula_is_refused(check, tmp_path, stored):
    ran = check(formula(tmp_path / "a.xlsx", "=500+400", stored))
    assert_second_is_refused(ran, overlay.NOT_CALCULATED)


def test_a_formula_with_no_value_is_refused(check, tmp_path):
    book = openpyxl.Workbook()
    for row in (["member", "P (kip)"], ["A", 200], ["B", "=500+400"]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert_second_is_refused(check(tmp_path / "a.xlsx"), "#NOT CALCULATED")
    assert_second_is_refused(check(calculated(tmp_path / "a.xlsx")), "#NOT CALCULATED")


@pytest.mark.parametrize(
    "text, stored, status",
    [("=500+400", 900, "fail"), ("=5-5", 0, "pass"), ('=900&" kip"', "900 kip", "fail")],
)
def test_a_calculated_formula_reads_as_its_value(check, tmp_path, text, stored, status):
    ran = check(calculated(formula(tmp_path / "a.xlsx", text, stored)))
    assert ran.column("status") == ["pass", status]


def test_a_calculated_formula_may_give_empty_text(tmp_path):
    path = calculated(formula(tmp_path / "a.xlsx", '=""', "gone"))
    assert cells(edited(path, lambda xml: xml.replace("gone", ""), SHEET))[3] == ["B", ""]


@pytest.mark.parametrize(
    "settings, read",
    [
        ('<calcPr calcMode="manual" calcOnSave="0"/>', overlay.MANUAL),
        ('<calcPr calcMode="manual"/>', 900),
        ('<calcPr calcCompleted="0"/>', overlay.NOT_CALCULATED),
        ('<calcPr fullCalcOnLoad="true"/>', overlay.NOT_CALCULATED),
        ("", overlay.NOT_CALCULATED),
    ],
)
def test_the_books_settings_say_whether_it_was_calculated(tmp_path, settings, read):
    assert cells(calculated(formula(tmp_path / "a.xlsx", "=500+400", 900), settings))[3][1] == read


def test_every_cell_of_an_array_or_a_shared_formula_is_refused(check, tmp_path):
    path = forces(tmp_path / "a.xlsx", lambda _, s: s.write_array_formula("B2:B3", "{={1;900}}"))
    assert check(path).column("status") == ["invalid", "invalid"]
    path = formula(tmp_path / "b.xlsx", "=1")
    edited(path, lambda xml: xml.replace("<f>1</f>", '<f t="shared" si="0"/>'), SHEET)
    assert_second_is_refused(check(path), "#NOT CALCULATED")


def prefixed(xml):
    if f'xmlns="{MAIN}"' not in xml:
        return xml
    return re.sub(r"<(/?)(\w+[ />])", r"<\1x:\2", xml).replace("xmlns=", "xmlns:x=")


def strict(xml):
    xml = xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
    return xml.replace(
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
        "http://purl.oclc.org/ooxml/officeDocument/relationships",
    )


SPELLINGS = {
    "prefixed": prefixed,
    "strict": strict,
    "reordered": lambda xml: re.sub(r'<c (r="\w+")([^>/]*)', r"<c\2 \1", xml),
    "without places": lambda xml: re.sub(r'<(c|row) r="\w+"', r"<\1", xml),
    "single quotes": lambda xml: xml.replace('"', "'"),
    "indented": lambda xml: re.sub(r"(<[cfv][ >]|</c>)", r"\n  \1", xml),
    "absolute links": lambda xml: xml.replace('Target="worksheets', 'Target="/xl/worksheets'),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_any_spelling_of_the_xml_reads_alike(check, tmp_path, spelling):
    error = formula(tmp_path / "error.xlsx", "=NA()", "#N/A")
    edited(error, lambda xml: xml.replace("<f>NA()</f>", ""), SHEET)
    assert_second_is_refused(check(edited(error, SPELLINGS[spelling])), "#N/A")
    zero = formula(tmp_path / "zero.xlsx", "=500+400")
    assert_second_is_refused(check(edited(zero, SPELLINGS[spelling])), "#NOT CALCULATED")
    merged = forces(tmp_path / "merged.xlsx", lambda _, s: s.merge_range("B2:B3", 900))
    assert check(edited(merged, SPELLINGS[spelling])).column("status") == ["fail", "fail"]


def test_an_error_of_a_newer_kind_never_passes(check, tmp_path):
    path = calculated(formula(tmp_path / "a.xlsx", "=NA()", "#N/A"))
    ran = check(edited(path, lambda xml: xml.replace("#N/A", "#SPILL!"), SHEET))
    assert ran.status != 0
    assert "#SPILL!" in ran.out + ran.err


def test_faults_outside_the_values_are_kept(tmp_path):
    book = openpyxl.Workbook()
    for place, value in {"B2": 1, "A1": "=1", "D4": "=2"}.items():
        book.active[place] = value
    book.create_sheet("Formulas alone")["B2"] = "=3"
    book.save(tmp_path / "a.xlsx")
    lost = overlay.NOT_CALCULATED
    assert cells(tmp_path / "a.xlsx") == {
        1: [lost, "", "", ""],
        2: ["", 1, "", ""],
        4: ["", "", "", lost],
    }
    assert list(read_sheets(tmp_path / "a.xlsx", None)[1].rows()) == [(1, [""]), (2, [lost])]


def test_a_merged_thickness_holds_for_both_members(batch, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([["member", "P (kip)", "t (in)"], ["A", 50], ["B", 400]]):
            sheet.write_row(number, 0, row)
        sheet.merge_range("C2:C3", 0.25)
    words = ("section=HSS8x8x5/8", "L=10ft", "Fy=46ksi", "loads=factored", "--blank", "default")
    ran = batch("aisc-360-22/rect-tube", *words, "--table", tmp_path / "a.xlsx")
    # A quarter-inch wall has under 7.75 in², which yields at 357 kip.
    assert ran.members == [("B", "fail"), ("A", "pass")]


def test_a_heading_may_be_merged_over_the_row_of_units(batch, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:A2", "member")
        sheet.merge_range("C1:C2", "Kx")
        sheet.write_column("B1", ["P", "kip"])
        sheet.write_row("A3", ["A", 200, 1])
    assert batch(OLD, *COLUMN, "--table", tmp_path / "a.xlsx").ratios == [0.882]


def test_a_value_under_a_merge_is_not_dropped(check, tmp_path):
    def fill(_, sheet):
        sheet.merge_range("B2:B3", 200)
        sheet.write("B3", 900)

    assert_second_is_refused(check(forces(tmp_path / "a.xlsx", fill)), overlay.COVERED)


@pytest.mark.parametrize(
    "code, suffix",
    [
        ("General", ""),
        ("#,##0.00_);[Red](#,##0.00)", ""),
        ('_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)', ""),
        ("0.00E+00", ""),
        ("# ?/?", ""),
        ('"C"0', ""),
        ('0.0;-0.0;"nil"', ""),
        ("0.0%", "%"),
        ('0 "kN"', "kN"),
        ("0.0\\ \\k\\N", "kN"),
        ('General" kip-ft"', "kip-ft"),
        ('0.000\\"', '"'),
        ("0.00;[Red]0.00", ""),
        ("+0.0;\\-0.0", ""),
        ("0.0;0.0", MISLEADING),
        ("0.0E-00;0.0E-00", MISLEADING),
        ("\\-0.0", MISLEADING),
        ('"±"0', MISLEADING),
        ('0"000"', MISLEADING),
        ('0"%"', MISLEADING),
        ("#,##0,", MISLEADING),
        ('0.0,,"MN"', MISLEADING),
        ('[<1000]0 "N";0 "kN"', MISLEADING),
        ('0 "C";0 "T"', MISLEADING),
    ],
)
def test_what_a_format_puts_after_a_number(code, suffix):
    assert suffix_of_format(code) == suffix


def test_a_unit_in_the_format_is_read_as_if_typed(batch, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", ["P (kN)", "889,644"])
        sheet.write_column("A3", [200.001, 900], book.add_format({"num_format": '0 "kip"'}))
    ran = batch(OLD, *COLUMN, "--table", tmp_path / "a.xlsx", "--decimal", "comma")
    assert ran.ratios[:2] == [0.882, 0.882]
    assert ran.column("status")[2] == "fail"


def test_a_scaled_number_is_refused(check, tmp_path):
    def fill(book, sheet):
        sheet.write("B3", 150, book.add_format({"num_format": "0.00,"}))

    assert_second_is_refused(check(forces(tmp_path / "a.xlsx", fill)), MISLEADING)


def test_very_hidden_sheets_are_hidden(tmp_path):
    path = forces(tmp_path / "a.xlsx", lambda book, _: book.add_worksheet().write("A1", 1))
    edited(path, lambda xml: xml.replace('name="Sheet2"', 'name="Old" state="veryHidden"'), BOOK)
    assert [sheet.hidden for sheet in read_sheets(path, None)] == [False, True]


def test_damaged_xml_is_refused(check, tmp_path):
    path = formula(tmp_path / "a.xlsx", "=1")
    assert check(edited(path, lambda xml: xml[:-40], SHEET)).stopped("a.xlsx", "damaged")


def test_an_unknown_compression_is_refused(check, tmp_path):
    path = formula(tmp_path / "a.xlsx", "=1")
    path.write_bytes(re.sub(rb"(?s)(PK\x01\x02..)..", rb"\1c\0", path.read_bytes()))
    assert check(path).stopped("a.xlsx", "damaged")


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    formula(folder / "error.xlsx", "=NA()", "#N/A")
    with xlsxwriter.Workbook(folder / "all.xlsx") as book:
        sheet = book.add_worksheet("Shown")
        sheet.merge_range("B2:D2", "2024 loads")
        sheet.merge_range("B3:B4", "C1")
        sheet.merge_range("C3:D4", 7)
        sheet.merge_range("C5:D5", "12 ft")
        for column, (value, code) in enumerate([(0.85, "0%"), (5, '0 "kN"'), (1200, "#,##0,")], 1):
            sheet.write(5, column, value, book.add_format({"num_format": code}))
        for column, (value, code) in enumerate([(-1234.56, "#,##0.0"), (1.5, "# ?/?")], 1):
            sheet.write(6, column, value, book.add_format({"num_format": code}))
        for column, (value, code) in enumerate([(-9, "0;0"), (9, '"±"0'), (-9, "0;(0)")], 1):
            sheet.write(8, column, value, book.add_format({"num_format": code}))
        sheet.write_formula("B8", "=5-5", None, 0)
        sheet.write_formula("C8", "=100+80", None, 180)
        sheet.write_formula("E10", "=1/0", None, "#DIV/0!")
        sheet.set_row(6, options={"hidden": True})
        sheet.set_column("C:C", options={"hidden": True})
        hidden = book.add_worksheet("Old")
        hidden.write("A1", 1)
        hidden.hide()
    return folder


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def saved(request, originals):
    """Each of the originals by its name, as LibreOffice saves it."""
    program("libreoffice")
    folder = originals / request.param
    profile = f"-env:UserInstallation={(originals / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", request.param, "--outdir", folder]
    subprocess.run([*command, *originals.glob("*.xlsx")], check=True, capture_output=True)
    return {path.stem: path for path in folder.iterdir()}


def test_an_error_is_refused_in_each_format(check, saved):
    assert_second_is_refused(check(saved["error"]), "#N/A")


def test_each_format_gives_the_same_cells(saved):
    assert cells(saved["all"]) == {
        2: ["2024 loads", "", "", ""],
        3: ["C1", 7, 7, ""],
        4: ["C1", 7, 7, ""],
        5: ["", "12 ft", "12 ft", ""],
        6: ["85 %", "5 kN", MISLEADING, ""],
        7: [-1234.56, 1.5, "", ""],
        8: [0, 180, "", ""],
        9: [MISLEADING, MISLEADING, -9, ""],
        10: ["", "", "", "#DIV/0!"],
    }
    assert [sheet.hidden for sheet in read_sheets(saved["all"], None)] == [False, True]


@pytest.mark.parametrize(
    "generator, stored, status",
    [
        ("ODFPY/1.4.1", 'office:value-type="float" office:value="0"', "invalid"),
        ("LibreOffice/7.4", "", "invalid"),
        ("LibreOffice/7.4", 'office:value-type="float" office:value="900"', "fail"),
    ],
)
def test_a_formula_in_an_ods_file(check, tmp_path, generator, stored, status):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "meta")
    )
    row = "<table:table-row><table:table-cell {}>{}</table:table-cell></table:table-row>".format
    rows = row('office:value-type="string"', "<text:p>P (kip)</text:p>")
    rows += row(f'table:formula="of:=500+400" {stored}', "")
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "meta.xml", f"<meta {spaces}><meta:generator>{generator}</meta:generator></meta>"
        )
        archive.writestr(
            "content.xml", f'<a {spaces}><table:table table:name="S">{rows}</table:table></a>'
        )
    assert check(tmp_path / "a.ods").column("status") == [status]


def with_stray_cell(path):
    if path.suffix == ".xlsx":
        return forces(path, lambda _, sheet: sheet.write("AZ1048576", "x"))
    if path.suffix == ".xls":
        return shutil.copy(Path(__file__).with_name("samples") / "stray-cell.xls", path)
    cell = '<t:table-cell o:value-type="float" o:value="1"/>'
    rows = (
        f'<t:table-row>{cell}</t:table-row><t:table-row t:number-rows-repeated="1048574"/>'
        f'<t:table-row><t:table-cell t:number-columns-repeated="51"/>{cell}</t:table-row>'
    )
    space = "urn:oasis:names:tc:opendocument:xmlns"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml",
            f'<t:table xmlns:t="{space}:table:1.0" xmlns:o="{space}:office:1.0" t:name="Forces">'
            f"{rows}</t:table>",
        )
    return path


@pytest.mark.parametrize(
    ("suffix", "end"),
    [
        ("xlsx", "1,048,576 and column AZ"),
        ("ods", "1,048,576 and column AZ"),
        ("xls", "65,536 and column IV"),
    ],
)
def test_a_stray_cell_is_refused_before_the_sheet_is_loaded(
    check, tmp_path, monkeypatch, suffix, end
):
    if suffix == "xlsx":
        monkeypatch.delattr(workbook.CalamineWorkbook, "get_sheet_by_name")
    else:
        monkeypatch.delattr(workbook, "CalamineWorkbook")  # It loads every sheet as it opens.
    ran = check(with_stray_cell(tmp_path / f"a.{suffix}"))
    assert ran.stopped(f"sheet 'Forces' reaches to row {end}", "stray")


def test_a_stray_cell_under_a_narrow_table_is_refused(check, tmp_path):
    ran = check(forces(tmp_path / "a.xlsx", lambda _, sheet: sheet.write("B1048576", "x")))
    assert ran.stopped("reaches to row 1,048,576 and column B")


def test_a_stray_cell_on_a_sheet_that_is_not_named_is_no_matter(batch, check, tmp_path):
    def fill(book, sheet):
        sheet.write("B3", 900)
        notes = book.add_worksheet("Notes")
        notes.write("A1", "Notes")
        notes.write("J600000", "x")

    path = forces(tmp_path / "a.xlsx", fill)
    assert check(path).stopped("sheet 'Notes' reaches")
    ran = batch(OLD, *COLUMN, "--table", path, "--sheet", "Forces")
    assert ran.column("status") == ["pass", "fail"]


def test_a_far_cell_with_only_a_format_is_no_stray_cell(check, tmp_path):
    def fill(book, sheet):
        sheet.write("B3", 900)
        sheet.write_blank("XFD1048576", None, book.add_format({"bold": True}))

    assert check(forces(tmp_path / "a.xlsx", fill)).column("status") == ["pass", "fail"]
