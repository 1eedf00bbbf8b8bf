"""The workbook as a file: what it stores, and that users' text stays text."""

import io
import zipfile

import openpyxl
import pytest
from workbook.spreadsheet import VALUE, row_of, stored_cells, xlsx_of

from clausewise import InputError
from clausewise.plugins.workbook.names import Names, symbol_runs

from support import ENGINE, EXAMPLES, run_cli

COLUMN = ("aisc-1989/tube-worksheet", "--case", EXAMPLES / "column.yaml")


def test_steps_are_formulas_in_names_and_are_stored_with_their_values(tmp_path):
    assert run_cli("check", *COLUMN, "-o", tmp_path / "c.xlsx").status == 0
    rows = stored_cells((tmp_path / "c.xlsx").read_bytes())[0]
    assert rows[1][1] == "PASS"
    assert rows[2][1] == pytest.approx(0.8656, abs=5e-5)
    allowable = ENGINE.plan(COLUMN[0]).current_name("Fa")
    assert rows[row_of(rows, allowable) - 1][VALUE] == pytest.approx(25.277, abs=5e-4)
    sheet = openpyxl.load_workbook(tmp_path / "c.xlsx")["Check"]
    assert sheet[f"D{row_of(rows, 'L')}"].value == 11.5
    assert "IFERROR(Kx*Lx/rx," in sheet[f"D{row_of(rows, 'slenderness_x')}"].value


@pytest.mark.parametrize(
    "text", ["=1+1", "<r><t>a</t></r>", "http://example.com", '"&A1&"', "鉄塔 é"]
)
def test_users_text_stays_text(write_rule, text):
    rule = write_rule(f"""\
        inputs: {{x: {{title: '{text}', symbol: '{text}'}}}}
        steps: {{y: {{expr: x, clause: '{text}'}}}}
        limits: {{z: {{require: x < 0, otherwise: caution, clause: "1", message: '{text}'}}}}
        """)
    data = xlsx_of(ENGINE.check(rule, {"x": 1, "title": text, "project": text + "\a"}))
    sheet = openpyxl.load_workbook(io.BytesIO(data))["Check"]
    cells = [cell for row in sheet.iter_rows() for cell in row]
    own = [cell for cell in cells if text in str(cell.value)]
    assert len(own) >= 6
    assert {(cell.data_type, cell.hyperlink) for cell in own} == {("s", None)}
    assert text in stored_cells(data)[0][4][1]


def test_a_reworked_value_is_not_called_the_catalogs():
    case = {"section": "L90x90x7", "t": "8 mm", "L": "1 m", "Fy": "2300 kgf/cm^2", "P": "5 tf"}
    rows = stored_cells(xlsx_of(ENGINE.check("jec-127/angle", case)))[0]
    entry, used = (rows[row_of(rows, "A", part) - 1] for part in ("The case", "Inputs as used"))
    assert "from the changed L90x90x7" in str(entry) and "reworked" in used
    assert "from the catalog's L90x90x7" in str(rows[row_of(rows, "b", "The case") - 1])


def test_names_are_legal_and_distinct():
    claim = Names().claim
    wanted = ["t", "T", "Mx2", "r", "C1_x", "true", "shape.A", "shape_A", "λ"]
    legal = ["t", "T_", "_Mx2", "_r", "_C1_x", "_true", "shape_A", "shape_A_", "λ"]
    assert list(map(claim, wanted)) == legal


def test_symbols_are_shown_without_their_latex():
    assert symbol_runs(r"\lambda_{x,\mathrm{max}}^2") == [("λ", ""), ("x,max", "_"), ("2", "^")]


def test_a_formula_too_long_for_a_spreadsheet_is_refused(write_rule):
    nested = "floor(" * 10 + "x" + ")" * 10
    rule = write_rule(f"inputs: {{x: {{}}}}\nsteps: {{y: {{expr: '{nested}'}}}}")
    with pytest.raises(InputError, match="formula for y is past a spreadsheet's limits"):
        xlsx_of(ENGINE.check(rule, {"x": 1}))


def test_the_date_inside_is_source_date_epoch(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    with zipfile.ZipFile(io.BytesIO(xlsx_of(ENGINE.check(COLUMN[0], COLUMN[2])))) as archive:
        assert b"1970-01-02T00:00:00Z" in archive.read("docProps/core.xml")
