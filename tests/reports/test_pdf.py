"""A long PDF has its contents and bookmarks, and no character is dropped from any."""

import io

import pypdf
import pytest
import typst

from clausewise import InputError
from clausewise.plugins.reports.formats import pdf, typesetter
from clausewise.report.blocks import (
    Calculation,
    Column,
    Figure,
    Formula,
    Heading,
    Line,
    Paragraph,
    Report,
    Span,
    Table,
    Verbatim,
)
from clausewise.report.maths import Atom

from programs import need_cjk_font


def printed(*body):
    return pdf.write(Report("Job", {}, [Paragraph("Page one")], body, {}, "a4"))


def chapters(count):
    return [Heading(f"Member M{n}", 1, f"m{n}", new_page=True) for n in range(count)]


def equation(text):
    return Calculation("1", "", "Step", [], "", [Line(None, Formula([Atom(text, "word")]))], [])


def picture(text):
    label = f'<text y="15" font-family="Libertinus Serif">{text}</text>'
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20">{label}</svg>'
    return Figure(svg, 90, "Caption", "Words")


PLACES = {
    "picture": picture,
    "equation": equation,
    "code": lambda text: Paragraph([Span(text, "code")]),
    "verbatim": lambda text: Verbatim([text]),
}


def test_a_long_report_has_contents_bookmarks_links_and_repeated_headings(reports):
    rows = [[[Span(f"row {n}", "text", "m7" if n == 0 else "nowhere")], "1"] for n in range(150)]
    data = printed(Table([Column("Name"), Column("Ratio")], rows), *chapters(8))
    sheets, file = reports.read_pdf(data), pypdf.PdfReader(io.BytesIO(data))
    with_rows = [sheet for sheet in sheets if "row " in sheet]
    assert len(with_rows) >= 3 and all("Name Ratio" in sheet for sheet in with_rows)
    first = 2 + len(with_rows)
    marks = {mark.title: file.get_destination_page_number(mark) for mark in file.outline}
    assert marks == {"Contents": 1} | {f"Member M{n}": first + n for n in range(8)}
    contents = sheets[1].replace(".", "").replace(" ", "")
    assert all(f"MemberM{n}{first + n + 1}" in contents for n in range(8))
    assert len(file.pages[2]["/Annots"]) == 1


def test_a_short_report_has_no_contents(reports):
    assert "Contents" not in " ".join(reports.read_pdf(printed(*chapters(3))))


def test_an_anchor_may_be_used_twice(reports):
    link = Paragraph([Span("See", "text", "m0")])
    assert len(reports.read_pdf(printed(link, *chapters(1), *chapters(1)))) == 4


def test_a_word_of_broad_letters_stays_within_its_column():
    page = pypdf.PdfReader(io.BytesIO(printed(equation("W" * 45)))).pages[1]
    scales = []
    page.extract_text(
        visitor_text=lambda text, matrix, *_: "W" in text and scales.append(matrix[0])
    )
    # A W is more than an em wide, and the column is 35 ems.
    assert scales and max(scales) < 35 / 45


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("text", ["Мост", "鉄塔", "철탑"])
def test_any_script_shows_anywhere(reports, place, text):
    need_cjk_font()
    assert text in reports.read_pdf(printed(PLACES[place](text)))[1].replace(" ", "")


@pytest.mark.parametrize("place", PLACES)
def test_a_character_that_no_font_has_is_refused_anywhere(monkeypatch, place):
    monkeypatch.setattr(typesetter, "_fonts", lambda _: typst.Fonts(include_system_fonts=False))
    with pytest.raises(InputError, match=r"U\+9244"):
        printed(PLACES[place]("鉄"))
