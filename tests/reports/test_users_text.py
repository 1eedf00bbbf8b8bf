"""A user's text stays text, and nothing is clipped or lost."""

import json
import re

import pypdfium2
import pytest
import typst

from clausewise.plugins.reports.formats import typesetter

from programs import need_cjk_font
from support import ENGINE, EXAMPLES, run_cli

ODD = [
    "<script>x</script><img src=x>",
    '#panic("x") $a$ ] " \\',
    "*b* _c_ `d` [e](f) | g &amp; ~~h~~",
    "1. - # <!--",
    "```",
]
ANGLE = ("check", "jec-127/angle", "--case", EXAMPLES / "web-angle.yaml")


def rule(folder, text="T", formula="P * 2"):
    data = {
        "format": 1,
        "title": f"title {text}",
        "source": {"document": f"document {text}", "status": "current", "evidence": "primary"},
        "basis": "service",
        "not_checked": [text],
        "inputs": {"P": {"title": f"input {text}", "symbol": f"\\odd {text}", "load": "yes"}},
        "steps": {"s": {"expr": formula, "note": f"note {text}", "clause": f"clause {text}"}},
        "limits": {
            "l": {
                "require": "P < 0",
                "otherwise": "caution",
                "clause": "1",
                "message": f"says {text}",
            }
        },
        "checks": {"c": {"ratio": "s", "clause": "2"}},
    }
    (file := folder / "rule.yaml").write_text(json.dumps(data))
    return file


@pytest.mark.parametrize("text", ODD)
@pytest.mark.parametrize("extension", ["html", "pdf", "md"])
def test_text_stays_text(reports, tmp_path, extension, text):
    result = ENGINE.check(rule(tmp_path, text), {"P": 0.25, "project": f"project {text}"})
    shown = reports.text(result, extension).replace(" ", "")
    for label in ("title", "document", "input", "\\odd", "note", "clause", "says", "project"):
        assert label + text.replace(" ", "") in shown, label
    if extension != "pdf":
        tame = ENGINE.check(rule(tmp_path), {"P": 0.25, "project": "T"})
        assert set(reports.page(result, extension).tags) <= set(reports.page(tame, extension).tags)


def test_a_symbol_cannot_give_a_latex_command(reports, tmp_path):
    result = ENGINE.check(rule(tmp_path, r"\href{a}{b} $ </p>"), {"P": 0.25})
    blocks = "".join(re.findall(r"```math\n(.*?)```", reports.write(result, "md"), re.DOTALL))
    assert "href" in blocks
    assert not re.search(r"\\href|\\odd|<|(?<!\\)\$", blocks)


@pytest.mark.parametrize("extension", ["html", "pdf", "md"])
def test_controls_are_not_passed_on(reports, tmp_path, extension):
    result = ENGINE.check(rule(tmp_path), {"P": 0.25, "title": "a\x1b[1m\nb\u202ec\ufeffd"})
    assert "a?[1m b?c?d" in reports.text(result, extension)


@pytest.mark.parametrize(
    "formula",
    [
        "({0}) / sqrt({0})".format(" + ".join(f"{n}.125 * P^2" for n in range(30))),
        "1 / (1 + " * 30 + "P" + ")" * 30,
        "1.5^(" + " + ".join(f"P / {n}.125" for n in range(1, 30)) + ")",
    ],
    ids=["wide", "deep", "raised"],
)
@pytest.mark.parametrize(("detail", "edge"), [("full", 144), ("standard", 98)])
def test_a_long_formula_stays_within_its_column(reports, tmp_path, formula, detail, edge):
    result = ENGINE.check(rule(tmp_path, formula=formula), {"P": 0.25})
    # The margin of clauses begins `edge` points from the right.
    pages = pypdfium2.PdfDocument(reports.write(result, "pdf", detail=detail))
    text = "".join(p.get_textpage().get_text_bounded(right=p.get_width() - edge) for p in pages)
    working = text.partition("Working")[2].partition("C1")[0]
    for part in ("125", "+"):
        assert working.count(part) == 2 * formula.count(part)


@pytest.fixture
def built_in_fonts_only(monkeypatch):
    monkeypatch.setattr(typesetter, "_fonts", lambda _: typst.Fonts(include_system_fonts=False))


def test_accents_need_no_installed_font(reports, tmp_path, built_in_fonts_only):
    title = "Façade Łódź Việt Мост"
    assert title in reports.sheets(ENGINE.check(rule(tmp_path), {"P": 0.25, "title": title}))[0]


def test_japanese_prints(reports, tmp_path):
    need_cjk_font()
    result = ENGINE.check(rule(tmp_path), {"P": 0.25, "title": "鉄塔の腹材"})
    assert "鉄塔の腹材" in reports.sheets(result)[0]


def test_a_missing_font_is_named_and_costs_only_its_own_file(tmp_path, built_in_fonts_only):
    ran = run_cli(*ANGLE, "title=鉄塔", "-o", tmp_path / "a.html", "-o", tmp_path / "a.pdf")
    assert ran.status == 2
    assert "U+9244" in ran.err and "Noto Serif CJK" in " ".join(ran.err.split())
    assert [each.name for each in tmp_path.iterdir()] == ["a.html"]


def test_a_report_never_replaces_an_input(tmp_path):
    (file := tmp_path / "case.md").write_text(text := (EXAMPLES / "web-angle.yaml").read_text())
    assert run_cli("check", "jec-127/angle", "--case", file, "-o", file).status == 2
    assert file.read_text() == text
