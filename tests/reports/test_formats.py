"""Every format says the same, and says what a checker needs."""

import json
import re
from dataclasses import replace
from functools import cache

import pypdf
import pytest

from clausewise import InputError
from clausewise.load.case import make_case
from clausewise.plugin_api import ReportRequest, names_in
from clausewise.plugins.pole.reading import read_pole
from clausewise.plugins.pole.report import pole_report
from clausewise.plugins.pole.run import run_pole
from clausewise.plugins.reports.compose.check import check_report
from clausewise.plugins.reports.formats import html, markdown, pdf
from clausewise.plugins.reports.formats.plain import plain_marks
from clausewise.report.wording import unit_text

from strategies import example_cases
from support import ENGINE, EXAMPLES, VARIED, run_cli

FORMATS = ("html", "pdf", "md")
BLOCK = {"project": "Depot", "author": "Au Thor", "checker": "Ch Ecker", "revision": "B7"}


def case(name, **changes):
    return make_case(EXAMPLES / f"{name}.yaml").entries | changes


def angle(id="jec-127/angle", **changes):
    return ENGINE.check(id, case("web-angle", **changes))


@cache
def pole(*ids, file=EXAMPLES / "pole.yaml"):
    return run_pole(ENGINE, read_pole(ENGINE, file), [ENGINE.plan(id) for id in ids])


def squeezed(text):
    return re.sub(r"\s", "", text)


def assert_says(text, *phrases):
    text = squeezed(text)
    assert [each for each in phrases if squeezed(each) not in text] == []


def texts(reports, report):
    yield reports.read_html(html.write(report)).text
    yield " ".join(reports.read_pdf(pdf.write(report)))
    yield reports.read_markdown(markdown.write(report)).text


def fullest_example(id):
    """The first with a verdict, if the provision gives one, or else the first in scope."""
    plan, results = ENGINE.plan(id), []
    wanted = ("pass", "fail", "partial") if plan.checks and plan.basis != "none" else ("computed",)
    for each in example_cases(id):
        results.append(ENGINE.check(id, each))
        if results[-1].status in wanted:
            return results[-1]
    return next(result for result in results if result.status != "out-of-scope")


def digits_of(result, names):
    shown = (result.view().quantity(name).split()[0] for name in names)
    return [found[0] for each in shown if (found := re.search(r"\d[\d.]*", each))]


def behind_the_verdict(result):
    """What the governing check reads, through the formulas of the record, down to geometry."""
    values, found = result.to_dict()["values"], set()
    line = next((x for x in result.trace.checks if x.check.name == result.governing), None)
    pending = names_in(line.working.formula) if line else []
    while pending:
        if (name := pending.pop()) not in found and result.has(name):
            found.add(name)
            if name in values and values[name]["clause"] != "Geometry":
                pending += re.findall(r"[A-Za-z_][\w.]*(?![^\[]*\])", values[name]["formula"])
    return found


@pytest.mark.parametrize("detail", ["standard", "full"])
@pytest.mark.parametrize("id", VARIED)
def test_every_format_shows_the_same_verdict_numbers_and_cautions(reports, id, detail):
    result = fullest_example(id)
    names = behind_the_verdict(result)
    if detail == "full":
        names = [line.step.name for line in result.trace.steps]
        names += [line.input.name for line in result.trace.inputs if line.read]
    digits = [*digits_of(result, names), *(f"{line.ratio:.3f}" for line in result.trace.checks)]
    remarks = result.trace.remarks
    typed = [*(remark.text for remark in remarks), *result.plan.not_checked]
    said = [*(unit_text(x.in_words) or x.text for x in remarks), *result.plan.not_checked]
    page, sheets = reports.page(result, detail=detail), reports.sheets(result, detail=detail)
    markdown, screen = (reports.text(result, each, detail=detail) for each in ("md", "txt"))
    for text in (page.text, " ".join(sheets), markdown, screen):
        assert result.status.upper().replace("-", " ") in text
        assert_says(
            plain_marks(text), *digits, *map(plain_marks, typed if text is screen else said)
        )
        assert "`" not in text
    assert_says(sheets[0], *said)
    anchors = page.values("id")
    assert len(anchors) == len(set(anchors))
    assert {link.removeprefix("#") for link in page.values("href")} <= set(anchors)


def test_a_symbol_links_to_the_step_that_defines_it(reports):
    source = reports.write(angle(), "html")
    steps = {m[1]: m[2] for m in re.finditer(r'<div class="step[^"]*" id="([^"]+)"(.*)', source)}
    assert 'href="#v-slenderness"' in steps["v-allowable_stress"]
    assert "Slenderness ratio" in steps["v-slenderness"]


def test_html_needs_nothing_else(reports):
    source = reports.write(angle(), "html")
    page = reports.page(angle())
    assert not page.values("src")
    assert not {"link", "img", "iframe"} & set(page.tags)
    assert page.values("type") == ["application/json"] and page.tags.count("script") == 1
    assert re.findall(r"url\((\w+)", source) == ["data"]


def test_page_one_stands_alone(reports):
    result = angle("jec-127-proposed/angle@k=1.05", P="-5 tf", date="2 May", **BLOCK)
    assert_says(
        reports.sheets(result)[0],
        *BLOCK.values(),
        *("2 May", "Signature and date", "Seal", "PASS", f"{result.utilization:.3f}", "Governing"),
        *("service loads", result.plan.source.document, "1965", "proposal; derived evidence"),
        *("PROPOSAL", "MODIFIED by pins: k = 1.05", "jec-127/angle", "No bolt holes are deducted"),
        *result.plan.not_checked,
    )


def test_every_sheet_has_its_number_project_and_revision(reports):
    sheets = reports.sheets(angle(**BLOCK), detail="full")
    assert len(sheets) > 1
    for number, text in enumerate(sheets, 1):
        assert_says(text, f"sheet {number} of {len(sheets)}", "Project: Depot", "Revision: B7")


@pytest.mark.parametrize(
    ("words", "size"),
    [((), (595, 842)), (("--units", "us"), (612, 792)), (("--paper", "letter"), (612, 792))],
)
def test_paper_follows_the_units_unless_it_is_named(tmp_path, words, size):
    file = tmp_path / "a.pdf"
    run_cli("check", "jec-127/angle", "--case", EXAMPLES / "web-angle.yaml", "-o", file, *words)
    box = pypdf.PdfReader(file).pages[0].mediabox
    assert (round(box.width), round(box.height)) == size


@pytest.mark.parametrize("extension", ["html", "md"])
def test_the_worked_column(reports, extension):
    result = ENGINE.check("aisc-1989/tube-worksheet", case("column", Mx2="-60 kip-ft"))
    assert_says(
        reports.text(result, extension, detail="full"),
        "Length between the ends 11.5 ft given as 11'-6\"",
        "Effective length factor about x 1 default",
        "reverse curvature about x",
        "25.277",
        "Governs: the max is",
        "Because",
        "E2-1",
        "d = 16 in",
    )


def test_inputs_are_marked_as_from_the_catalog_and_as_rescaled(reports):
    given = {"section": "HSS16x12x1/2", "L": "12 ft", "Fy": "46 ksi", "P": "200 kip"}
    given |= {"loads": "service", "load_factor": "1.5"}
    text = reports.text(ENGINE.check("aisc-360-22/rect-tube@basis=factored", given), "md")
    assert_says(text, "12 in catalog", "300 kip given as 200 kip", "times 1.5")
    assert re.search("Catalog: .*HSS16.12.1/2", text)


def test_units_change_the_numbers_shown(reports):
    # 1370 kgf/cm2 is 134.35 MPa.
    assert "134.35 MPa" in reports.text(angle(), "html", units="si")


@pytest.mark.parametrize("extension", FORMATS)
def test_out_of_scope_gives_the_reason_and_no_result(reports, extension):
    text = reports.text(angle(L="500 cm"), extension)
    assert_says(text, "OUT OF SCOPE", "Reason:", "282.49", "Working behind the refusal")
    assert not re.search("utilization|PASS|Axial capacity", text)


@pytest.mark.parametrize("extension", FORMATS)
def test_a_comparison_leads_with_its_table_and_explains_itself(reports, extension):
    comparison = ENGINE.compare(["jec-127/angle", "jec-127-proposed/angle"], case("web-angle"))
    text = reports.text(comparison, extension)
    lead, _, rest = text.partition("Why the answers differ")
    # 14 tf over 12.22 cm2 at 1370 kgf/cm2, and at 1380 / 1.3.
    assert_says(lead, "PASS 0.836", "FAIL 1.079", "PROPOSAL", "The verdict changes")
    assert_says(rest, "+0.2430", "1370 → 1061.5", "Method:")


def test_the_chart_s_bars_are_in_proportion_to_the_parts(reports):
    comparison = ENGINE.compare(["aisc-1989/rect-tube", "aisc-360-22/rect-tube"], case("column"))
    source = reports.write(comparison, "html")
    bars = re.findall(r'bar wide"[^>]*><i class="(good|bad)" style="[^"]*width:([\d.]+)%', source)
    deltas = [part.delta for part in comparison.changes[0].parts if part.matters]
    widths = [float(width) * (1 if tone == "bad" else -1) for tone, width in bars]
    assert widths == pytest.approx([d * widths[0] / deltas[0] for d in deltas], abs=0.05)
    anchors = re.findall(r' id="([^"]+)"', source)
    assert len(anchors) == len(set(anchors))


def test_a_comparison_says_why_one_side_has_no_utilization(reports):
    comparison = ENGINE.compare(["jec-127/angle"] * 7, case("web-angle", L="500 cm"))
    assert_says(reports.text(comparison, "md"), "From (1) to (7)", "gives no utilization")


def test_a_pole(reports):
    result = pole("asce-48-19/pole-section")
    figures = [f"{case.checks[0].utilization:.3f}" for case in result.load_cases]
    figures += [f"{case.response.tip_deflection:.2f}"[:-1] for case in result.load_cases]
    for text in texts(reports, pole_report(result, ReportRequest(ENGINE.registry.lay_out))):
        assert_says(text, "Tangent pole 14", "PASS", "heavy 1.5 10 0", "Worst station", *figures)


def test_a_pole_that_buckles_has_a_report(reports, tmp_path):
    file = tmp_path / "pole.yaml"
    text = (EXAMPLES / "pole.yaml").read_text().replace("P: 1.2 kip", "P: 900 kip")
    file.write_text(text.replace("P: 0.8 kip", "P: 900 kip"))
    text = reports.sheets(pole("asce-1973/pole-section", file=file))[0]
    assert_says(text, "FAIL", "Elastic buckling of the whole pole", "Secondary evidence")


def test_html_and_pdf_carry_the_record(reports):
    result = angle(title="</script><!-- é")
    assert json.loads(*reports.page(result).scripts) == result.to_dict()
    assert (
        json.loads(*reports.pdf(result).attachments["clausewise-record.json"]) == result.to_dict()
    )


def test_the_date_inside_is_source_date_epoch(reports, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert b"D:19700102" in reports.write(angle(), "pdf")


@pytest.mark.parametrize("extension", ["pdf", "xlsx"])
@pytest.mark.parametrize("text", ["yesterday", "-5", "9" * 12])
def test_a_bad_source_date_is_refused(reports, monkeypatch, extension, text):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", text)
    with pytest.raises(InputError, match="SOURCE_DATE_EPOCH"):
        reports.write(angle(), extension)


@pytest.mark.parametrize(
    "record", [None, {"format": 1, "results": []}, {"format": 1, "groups": []}]
)
def test_verify_is_offered_only_for_a_record_that_it_can_compute(reports, record):
    report = replace(check_report(angle(), ReportRequest(ENGINE.registry.lay_out)), body=[])
    report = replace(report, record=record or report.record)
    for text in (
        reports.read_html(html.write(report)).text,
        *reports.read_pdf(pdf.write(report))[-1:],
    ):
        assert ("compute it again" in text) == (record is None)


@pytest.mark.parametrize("extension", FORMATS)
def test_an_error_is_reported_with_its_cause(reports, write_rule, extension):
    rule = write_rule(
        """
        inputs: {P: {load: yes}}
        steps: {s: {expr: 1 / (P - 2)}}
        checks: {c: {ratio: s, clause: "1"}}
        """
    )
    text = reports.text(ENGINE.check(rule, {"P": 2}), extension)
    assert_says(text, "ERROR", "it divides by zero")
    assert "utilization" not in text
