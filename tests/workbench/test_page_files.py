"""Amendments, tables, and files in and out, in a browser."""

import json
import re

import docx
import openpyxl
import pypdf
import yaml
from playwright.sync_api import expect
from workbench.serving import MARKUP, SAMPLES, download, expect_ratios, field, open_tab, saved

from support import EXAMPLES, run_cli

STEPPED = """\
cases:
      - {when: "A <= 300[mm^2]", expr: 0.8 * f * A}
      - {when: "A > 300[mm^2]", expr: f * A}"""


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1


def test_an_amendment_is_edited_linted_compared_and_saved(tie, server, tmp_path):
    open_tab(tie, "Amend")
    tie.locator("#amend-clause").select_option("strength")
    tie.get_by_role("button", name="Start").click()
    expect_ratios(tie, "0.500", "0.500")
    editor = tie.locator("#editor")
    start = editor.input_value()

    editor.fill(start.replace("f * A", "f * Area"))
    expect(tie.locator("#editor-lines .bad")).to_have_text(str(line_of(start, "f * A")))
    expect(tie.locator("#load-fault")).to_contain_text("'Area' is not an input or a step")
    expect(tie.locator(".card .word")).to_have_text(["PASS", "DOES NOT LOAD"])

    saved(tie, "Download amendment", tmp_path)
    expect(tie.locator("#notice")).to_contain_text("saved, but it does not load")

    stepped = start.replace("expr: f * A", STEPPED)
    editor.fill(stepped)
    expect_ratios(tie, "0.500", "0.625")
    expect(tie.locator("#lint[data-state=current]")).to_contain_text("jump: strength")
    expect(tie.locator("#editor-lines .warn")).to_have_text(str(line_of(stepped, "A > 300")))

    file = saved(tie, "Download amendment", tmp_path)
    words = ["A=200mm^2", "N=10kN", "--json", "--provisions", server.folder / "own"]
    assert abs(json.loads(run_cli("check", file, *words).out)["utilization"] - 0.625) < 1e-12
    record = download(tie, "Record", tmp_path)
    assert run_cli("verify", record).status == 0

    tie.reload()
    expect_ratios(tie, "0.500", "0.625")
    tie.get_by_role("button", name="Discard").click()
    expect_ratios(tie, "0.500")


def test_a_dropped_table_is_read_sorted_and_traced(column):
    column.locator("input[value='aisc-360-22/rect-tube']").uncheck()
    text = (SAMPLES / "tubes.csv").read_text().replace("C3", MARKUP)
    script = """text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "tubes.csv"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }"""
    column.evaluate(script, text)
    expect(column.locator(".account")).to_contain_text("Filetubes.csv")
    expect(column.locator(".account")).to_contain_text("positive in P")
    cells = column.locator(".members td button")
    expect(cells).to_have_text(["1.509 FAIL", "0.882 PASS", "0.721 PASS"])
    column.locator(".members thead").get_by_role("button", name="aisc-1989").click()
    expect(column.locator(".members tbody th")).to_have_text([MARKUP, "C1", "C2"])
    cells.first.click()
    expect(column.locator("#member-text .verdict")).to_contain_text("0.721")
    expect(column.locator("#member-text h2")).to_contain_text(MARKUP)
    column.go_back()
    expect(cells.first).to_be_focused()
    column.go_forward()
    column.get_by_role("button", name="Open in the form").click()
    expect(field(column, "P")).to_have_value("-35 kip")
    expect_ratios(column, "0.721")


def test_forces_are_joined_to_a_schedule_and_a_bad_table_says_why(column):
    open_tab(column, "Table")
    column.set_input_files("#table [data-role=table] input", SAMPLES / "sap2000-frames.csv")
    column.set_input_files("#table [data-role=members] input", SAMPLES / "members.csv")
    column.locator("#table-options summary").click()
    column.locator("[name=combinations]").fill("ASD*")
    first = column.locator("#table-body[data-state=current] tbody tr").first
    expect(first.get_by_role("button")).to_have_text(["0.882 PASS", "0.818 PASS"])
    empty = {"name": "empty.csv", "mimeType": "text/csv", "buffer": b""}
    column.set_input_files("#table [data-role=table] input", empty)
    expect(column.locator("#table-body .callout.bad")).to_contain_text("empty.csv: ")
    expect(column.locator(".members")).to_have_count(0)


def test_each_download_holds_the_case_on_the_screen(tie, tmp_path):
    field(tie, "N").fill("17 kN")
    pdf = pypdf.PdfReader(download(tie, "PDF report", tmp_path))
    assert "0.850" in pdf.pages[0].extract_text()
    word = docx.Document(download(tie, "Word document", tmp_path))
    assert "0.850" in word.element.xml
    book = openpyxl.load_workbook(download(tie, "Workbook", tmp_path), data_only=True)
    numbers = [c for sheet in book for row in sheet.values for c in row if isinstance(c, float)]
    assert any(abs(number - 0.85) < 1e-12 for number in numbers)
    assert (
        abs(json.loads(download(tie, "Record", tmp_path).read_text())["utilization"] - 0.85) < 1e-12
    )
    case = download(tie, "Case file", tmp_path)

    tie.get_by_role("button", name="Clear").click()
    tie.get_by_role("button", name="Download", exact=True).click()
    tie.get_by_role("button", name="PDF report").click()
    expect(tie.locator("#notice")).to_contain_text("Nothing was downloaded")
    tie.set_input_files("#case-file", case)
    expect_ratios(tie, "0.850")


def test_a_case_file_finds_its_kind_and_a_misspelt_name_is_not_dropped(page, server, tmp_path):
    page.goto(server.url)
    expect(page.locator("#starters a").first).to_be_visible()
    page.set_input_files("#case-file", EXAMPLES / "column.yaml")
    expect(page.locator("#problem")).to_contain_text("Tick a code")
    page.locator("input[value='aisc-360-22/rect-tube']").check()
    expect_ratios(page, "0.818")
    slip = tmp_path / "slip.yaml"
    text = (EXAMPLES / "column.yaml").read_text().replace("My:", "MY:")
    slip.write_text(f"# Under: aisc-360-22/rect-tube\n{text}")
    page.set_input_files("#case-file", slip)
    expect(page.locator(".field.wrong")).to_contain_text("Did you mean 'My'?")
    expect_ratios(page)
    slip.write_text("d: 16 in\nd: 18 in\n")
    page.set_input_files("#case-file", slip)
    expect(page.locator("#notice")).to_contain_text("slip.yaml, line 2")


def test_a_blank_in_a_case_file_takes_no_default(tie, tmp_path):
    file = tmp_path / "unfinished.yaml"
    file.write_text("# Under: office/tie\nauthor:\nA: 200 mm^2\nf:\nN:\n")
    tie.set_input_files("#case-file", file)
    expect(field(tie, "N")).to_have_accessible_description(re.compile("Has no value"))
    expect(field(tie, "author")).to_have_value("")
    field(tie, "N").fill("10 kN")
    tie.reload()
    expect(field(tie, "f")).to_have_attribute("aria-required", "true")
    expect_ratios(tie)
    assert yaml.safe_load(download(tie, "Case file", tmp_path).read_text())["f"] == ""
    field(tie, "f").clear()
    expect_ratios(tie, "0.500")


def test_the_form_beside_a_table_holds_for_every_row_and_all_outlives_a_reload(column, tmp_path):
    column.locator("input[value='aisc-360-22/rect-tube']").uncheck()
    field(column, "Ky").fill("2.5")
    expect_ratios(column, "1.021")
    open_tab(column, "Table")
    expect(field(column, "Ky")).to_have_value("")
    rows = b"member,d (in),b (in),t (in),L (ft),Fy (ksi),Force Q (kip),Mx (kip-ft),My (kip-ft)\n"
    rows += b"C1,16,12,0.5,11.5,46,-200,120,40\n"
    table = {"name": "bay 3.csv", "mimeType": "text/csv", "buffer": rows}
    column.set_input_files("#table [data-role=table] input", table)
    column.get_by_label("the column 'Force Q' gives").select_option("Force Q=P")
    column.get_by_label("the sign of compression").select_option("negative")
    column.get_by_role("button", name="Apply").click()
    cell = column.locator("#table-body[data-state=current] .members td button")
    expect(cell).to_have_text("0.882 PASS")
    field(column, "Ky").fill("2.5")
    field(column, "Fy").fill("36 ksi")
    column.reload()
    expect(cell).to_have_text("1.021 FAIL")
    expect(cell).to_be_in_viewport()
    expect(column.locator("#table-body .callout")).to_contain_text("The table gives Fy")

    assert (
        "C1,,aisc-1989/rect-tube,fail,1.02" in download(column, "CSV table", tmp_path).read_text()
    )
    pdf = pypdf.PdfReader(download(column, "PDF report", tmp_path))
    assert "How bay 3.csv was read" in pdf.pages[0].extract_text()

    column.set_input_files("#table [data-role=table] input", SAMPLES / "tubes.csv")
    expect(column.locator("#table-options [name=compression]")).to_have_value("")
