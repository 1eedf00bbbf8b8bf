"""A Word file says what the report says, in equations and styles that Word can edit."""

import io
import json
import re
import subprocess
import zipfile

import docx
import pytest
import typst
from lxml import etree

from clausewise import InputError
from clausewise.load.case import make_case
from clausewise.plugins.reports.formats import typesetter
from clausewise.plugins.reports.formats.word import package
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
    TitleBlock,
    Verbatim,
)
from clausewise.report.breaking import pieces
from clausewise.report.maths import (
    EQUALS,
    Accented,
    Atom,
    Fenced,
    Fraction,
    Root,
    Scripts,
    Stressed,
    row,
)

from programs import program
from support import ENGINE, EXAMPLES, run_cli

ANGLE = ("check", "jec-127/angle", "--case", EXAMPLES / "web-angle.yaml")
COMMANDS = {
    "check": ANGLE,
    "compare": ("compare", "jec-127/angle", "jec-127-proposed/angle", *ANGLE[2:]),
    "pole": ("pole", EXAMPLES / "pole.yaml", "asce-48-19/pole-section"),
    "batch": ("batch", "aisc-1989/rect-tube", "--table", EXAMPLES / "tables/tubes.csv"),
}
ODD = ['</w:t><w:br/> & "q" ]]>', "{ PAGE } over sqrt %alpha # ^_", "鉄塔 Мост جسر"]
X, TWO, PLUS = Atom("x", "variable"), Atom("2", "number"), Atom("+", "sum")


def angle(**changes):
    return ENGINE.check("jec-127/angle", make_case(EXAMPLES / "web-angle.yaml").entries | changes)


def written(*blocks):
    return package.write(Report("Title", {}, blocks, [], {}, "a4"))


def opened(data):
    return docx.Document(io.BytesIO(data))


def text_of(element):
    return "".join(each.text or "" for each in element.iter("{*}t"))


def step(formula):
    return Calculation("1", "", "Step", [], "", [Line(None, Formula(pieces(formula)))], [])


def outline(element):
    """An equation's structure, as `f(num(x) den(2))`."""
    tag = etree.QName(element).localname
    if tag == "r":
        return text_of(element)
    children = [each for each in element if not each.tag.endswith("Pr")]
    return f"{tag}({' '.join(map(outline, children))})"


def repacked(source, target, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            new.writestr(*change(name, old.read(name)))
    return target


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("word")
    for kind, words in COMMANDS.items():
        run_cli(*words, "-o", folder / f"{kind}.docx", "-o", folder / f"{kind}.html")
    return folder


@pytest.mark.parametrize("kind", COMMANDS)
def test_it_shows_every_number_of_the_html(reports, files, kind):
    page = reports.read_html((files / f"{kind}.html").read_text("utf-8"))
    body = re.sub("<svg.*?</svg>", "", (files / f"{kind}.html").read_text("utf-8"), flags=re.S)
    numbers = set(re.findall(r"\d+\.\d+", reports.read_html(body).text))
    document = docx.Document(files / f"{kind}.docx").element
    text = text_of(document)
    assert len(numbers) > 5
    assert [number for number in numbers if number not in text] == []
    assert len(document.xpath("//w:drawing")) >= page.tags.count("svg")


@pytest.mark.parametrize("kind", COMMANDS)
def test_every_style_and_link_is_defined(files, kind):
    document = docx.Document(files / f"{kind}.docx")
    find = document.element.xpath
    used = find("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val")
    assert set(used) <= {style.style_id for style in document.styles}
    assert not find("//w:p[not(w:pPr/w:pStyle)] | //w:r/w:rPr/*[not(self::w:rStyle)]")
    bookmarks, pictures = find("//w:bookmarkStart/@w:name"), find("//wp:docPr/@id")
    assert set(find("//w:hyperlink/@w:anchor")) <= set(bookmarks)
    assert len(set(bookmarks)) == len(bookmarks) and len(set(pictures)) == len(pictures)


@pytest.mark.parametrize("kind", COMMANDS)
def test_it_verifies(files, kind):
    ran = run_cli("verify", files / f"{kind}.docx")
    assert ran.status == 0 and "MATCHES" in ran.out
    assert "visible pages are not checked" in " ".join(ran.out.split())


def test_a_changed_record_does_not_verify(files, tmp_path):
    def change(name, data):
        if name != "customXml/item1.xml":
            return name, data
        root = etree.fromstring(data)
        root.text = json.dumps(json.loads(root.text) | {"utilization": 0.5})
        return "customXml/item7.xml", etree.tostring(root)

    assert (
        run_cli("verify", repacked(files / "check.docx", tmp_path / "a.docx", change)).status == 1
    )


def test_a_file_with_no_record_or_cut_short_is_refused(files, tmp_path):
    docx.Document().save(tmp_path / "letter.docx")
    (tmp_path / "cut.docx").write_bytes((files / "check.docx").read_bytes()[:3000])
    for name, cause in (("letter", "holds no record"), ("cut", "is damaged")):
        ran = run_cli("verify", tmp_path / f"{name}.docx")
        assert ran.status == 2 and cause in " ".join(ran.err.split())


def test_the_title_block_header_and_footer(reports):
    block = {"title": "Web", "project": "Depot", "revision": "B7", "author": "Au Thor"}
    document = opened(reports.write(angle(**block), "docx"))
    title, section = text_of(document.tables[0]._tbl), document.sections[0]
    assert all(each in title for each in (*block.values(), "Seal", "Signature and date"))
    assert section.header.paragraphs[0].text == "Project: Depot\tRevision: B7"
    fields = section.footer.part.element.xpath("//w:instrText/text()")
    assert [each.strip() for each in fields] == ["PAGE", "NUMPAGES"]
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)
    assert any(table.style.name == "Calc Verdict Box Good" for table in document.tables)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (Fraction(X, Root(TWO)), "f(num(x) den(rad(deg() e(2))))"),
        (Scripts(X, TWO), "sSub(e(x) sub(2))"),
        (Scripts(Fenced(row(X, PLUS, TWO)), None, TWO), "sSup(e(d(e(x + 2))) sup(2))"),
        (Scripts(X, Atom("cr", "word"), TWO), "sSubSup(e(x) sub(cr) sup(2))"),
        (Stressed(Accented(X, "hat"), "governs"), "bar(e(acc(e(x))))"),
    ],
)
def test_an_equation_keeps_its_structure(formula, expected):
    (equation,) = opened(written(step(formula))).element.xpath("//m:oMath")
    assert outline(equation) == f"oMath({expected})"


@pytest.mark.parametrize("text", ODD)
def test_text_stays_text(text):
    blocks = [
        TitleBlock(text, text, [(text, text)] * 3, [(text, text)] * 2),
        Heading(text),
        Paragraph([Span(text, "code")]),
        Table([Column(text)], [[text]]),
        Verbatim([text]),
        step(Atom(text.replace('"', ""), "word")),
    ]
    shown = text_of(opened(written(*blocks)).element)
    assert shown.count(text) >= 17 and shown.endswith(text.replace('"', ""))


def test_controls_and_a_very_long_title_are_written(reports):
    document = opened(reports.write(angle(title="a\x1b\0b" + "c" * 300), "docx"))
    assert "a??b" + "c" * 300 in text_of(document.element)


def test_a_picture_is_refused_where_no_font_has_its_text(monkeypatch):
    monkeypatch.setattr(typesetter, "_fonts", lambda _: typst.Fonts(include_system_fonts=False))
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><text y="8">鉄</text></svg>'
    with pytest.raises(InputError, match=r"U\+9244"):
        written(Figure(svg, 90, "Caption", "Words"))


def test_the_same_case_gives_the_same_bytes(reports, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    data = reports.write(angle(), "docx")
    assert data == reports.write(angle(), "docx")
    assert {part.date_time[0] for part in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}
    assert opened(data).core_properties.created.date().isoformat() == "1970-01-02"


@pytest.fixture(scope="module")
def convert(tmp_path_factory):
    program("libreoffice")
    folder = tmp_path_factory.mktemp("office")

    def convert(data, extension):
        (folder / "in.docx").write_bytes(data)
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        words = [profile, "--headless", "--convert-to", extension, "--outdir", folder / "out"]
        subprocess.run(["soffice", *words, folder / "in.docx"], check=True, capture_output=True)
        return folder / "out" / f"in.{extension}"

    return convert


def test_libreoffice_prints_a_long_report(reports, convert):
    terms = [part for n in range(100, 130) for part in (PLUS, Atom(f"{n}.5", "number"))]
    long = row(EQUALS, Fraction(row(X, *terms), Root(row(X, *terms))))
    words = [step(row(X, EQUALS, Atom(text, "word"))) for text in ("in", "over", '6" #a \\')]
    table = Table([Column("Member"), Column("Ratio")], [[f"M{n}", "1"] for n in range(120)])
    body = [Heading(f"Chapter {n}", 1, f"c{n}") for n in range(8)]
    report = Report("Title", {}, [step(long), *words], [*body, table], {}, "a4")
    sheets = reports.read_pdf(convert(package.write(report), "pdf").read_bytes())
    first = sheets[0].replace(" ", "")
    assert "¿" not in first  # its mark for an equation that it cannot read
    assert all(first.count(f"{n}.5") == 2 for n in range(100, 130))
    assert all(f"={text}" in first for text in ("in", "over", "6″#a\\"))
    assert "Contents" in sheets[1] and "Chapter 7" in sheets[1]
    assert len(sheets) >= 5 and all("Member Ratio" in sheet for sheet in sheets[2:])
    assert all(f"sheet {n} of {len(sheets)}" in sheet for n, sheet in enumerate(sheets, 1))


def test_the_record_outlasts_saving_in_libreoffice(files, convert):
    assert run_cli("verify", convert((files / "check.docx").read_bytes(), "docx")).status == 0
