"""Every kind of result in every format, a plugin's own included."""

import runpy
from types import SimpleNamespace

import pytest

from clausewise import InputError, hookimpl
from clausewise.cli.output import Output
from clausewise.host.registry import Plugin, Registry, installed_plugins
from clausewise.plugin_api import ReportOptions, Writer, render, save

from support import ENGINE, EXAMPLES, run_cli

EXAMPLE = SimpleNamespace(**runpy.run_path(str(EXAMPLES / "plugin/clausewise_example/__init__.py")))
ANGLE = ("--case", EXAMPLES / "web-angle.yaml")
COLUMN = ("aisc-1989/tube-worksheet", "--case", EXAMPLES / "column.yaml")
PAIR = ("jec-127/angle", "jec-127-proposed/angle")
TUBE = ("--model", EXAMPLES / "tube-model.yaml", "section=HSS8x8x1/2", "Fy=46ksi", "L=15ft")
# Each command, with words that its report must hold.
COMMANDS = {
    "check": (("check", *COLUMN), ["PASS", "0.866", "are not compact"]),
    "compare": (("compare", *PAIR, *ANGLE), ["The verdict changes", "FAIL", "PROPOSAL"]),
    "diff": (("diff", *PAIR), ["allowable_stress", "PROPOSAL"]),
    "rate": (("rate", *COLUMN, "--solve", "P"), ["largest nearby", "are not compact"]),
    "size": (("size", *COLUMN, "--family", "HSS"), ["is the lightest", "Not checked"]),
    "sweep": (("sweep", *PAIR, *ANGLE, "--vary", "L=50cm:200cm"), ["Crossings"]),
    "impact": (("impact", *PAIR, *ANGLE, "--vary", "L=50cm:200cm"), ["slenderness < 80", "Newly"]),
    "reliability": (("reliability", COLUMN[0], *TUBE), ["is notional", "Only an illustration"]),
    "list": (("list", "angle"), ["jec-127/angle"]),
    "show": (("show", "jec-127/angle"), ["Slenderness ratio"]),
    "graph": (("show", "jec-127/angle", "--graph"), ["jec-127/angle"]),
    "plugins": (("plugins",), ["reporters"]),
    "test": (("test", "jec-127/angle"), ["passed, 0 failed"]),
    "lint": (("lint", "jec-127/angle"), ["No findings"]),
    "verify": (("verify", EXAMPLES.parent / "tests/records/samples/format-1-pole.json"), ["MATCH"]),
    "pole": (("pole", EXAMPLES / "pole.yaml", "asce-1973/pole-section"), ["are waived under"]),
    "pole rating": (
        ("pole", EXAMPLES / "pole.yaml", "asce-48-19/pole-section", "--solve", "loads"),
        ["load multiplier", "As it stands"],
    ),
    "fleet": (("fleet", EXAMPLES / "fleet.csv", "asce-48-19/pole-section"), ["14-05", "FAIL"]),
}


def with_plugin(plugin):
    return Registry([*installed_plugins(), Plugin("other", lambda: plugin)])


@pytest.mark.parametrize("kind", COMMANDS)
def test_every_kind_has_every_format(reports, monkeypatch, kind):
    words, phrases = COMMANDS[kind]
    sent = []
    monkeypatch.setattr(Output, "send", lambda _, subject, *inputs: sent.append(subject))
    run_cli(*words)
    (subject,) = sent
    texts = [reports.text(subject, extension) for extension in ("txt", "md", "html")]
    texts.append(render(subject, "memo", registry=with_plugin(EXAMPLE)))
    pdf = " ".join(reports.sheets(subject))
    # A sweep's PDF is its plot alone, and the memo leaves out tables and pictures.
    for text in texts[:3] if kind == "sweep" else [*texts[:3], pdf]:
        assert [each for each in phrases if each not in text] == []
    assert texts[3].strip() and reports.write(subject, "docx").startswith(b"PK")


@pytest.mark.parametrize("extension", ["txt", "md", "html", "pdf", "memo"])
def test_the_examples_kind_has_every_format_and_a_checks_working(reports, tmp_path, extension):
    found = EXAMPLE.Reserve(ENGINE.check(COLUMN[0], COLUMN[2]), 0.25)
    save(found, file := tmp_path / f"a.{extension}", registry=with_plugin(EXAMPLE))
    text = " ".join(reports.read_pdf(file)) if extension == "pdf" else file.read_text("utf-8")
    assert "25% is left." in text and "0.866" in text and "are not compact" in text
    assert "carries its record" not in text


def test_writers_of_the_first_release_still_run():
    def write(subject, given):
        return f"{subject.kind} in {given.units} on {given.paper}"

    writers = [Writer("txt", ("mine",), write), Writer("html", ("check",), write)]
    writers += [Writer(extension, (), write) for extension in ("any", "docx", "md")]
    registry = with_plugin(SimpleNamespace(clausewise_writers=hookimpl(lambda: writers)))
    check, mine = ENGINE.check(COLUMN[0], COLUMN[2]), SimpleNamespace(kind="mine")
    chosen = ReportOptions("si", "a4")
    for subject, extension in ((mine, "txt"), (mine, "any"), (check, "html"), (check, "any")):
        assert render(subject, extension, chosen, registry) == f"{subject.kind} in si on a4"
    assert render(check, "docx", chosen, registry) == "check in si on a4"
    assert "PASS" in render(check, "md", chosen, registry)
    with pytest.raises(InputError, match=r"It writes \.any, \.docx, \.json, \.md and \.txt"):
        render(mine, "pdf", chosen, registry)
