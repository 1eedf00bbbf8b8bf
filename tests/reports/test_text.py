"""The working in the terminal."""

import re

import pytest

from support import EXAMPLES, run_cli

COLUMN = ("check", "aisc-1989/rect-tube", "--case", EXAMPLES / "column.yaml")


def test_the_trace_fits_a_terminal_and_does_not_repeat_itself():
    text = run_cli(*COLUMN, "--detail", "full").out
    assert text.isascii() and max(map(len, text.splitlines())) < 80
    assert text.count("The first term is as the 1989") == 1
    assert "Empirical, with w in in, be in in" in text


def test_what_was_typed_is_shown_only_where_it_reads_otherwise():
    text = run_cli(*COLUMN, "t=1/2in", "P=200.0004kip", "Mx=120.00 kip-ft", "Fy=46ksi").out
    assert re.findall(r"given as (\S+)", text) == ["1/2in", "11'-6\"", "200.0004kip"]


@pytest.mark.parametrize("extension", ["txt", "md"])
def test_a_reworked_value_is_not_the_catalogs_and_unread_ones_are_left_out(tmp_path, extension):
    def report(change):
        case = ("section=L90x90x7", "L=1m", "Fy=2300kgf/cm2", "P=5tf", change)
        run_cli("check", "jec-127/angle", *case, "-o", file := tmp_path / f"a.{extension}")
        return file.read_text("utf-8")

    assert "Given, but not read here: y0." in report("y0=3cm")
    text = report("t=8mm")
    # (2 * 90 - 8) * 8 mm2
    assert re.search(r"13\.76 cm\S+[ |]+changed L90x90x7", text)
    assert "Warping" not in text and "Catalog: changed" not in text


def test_a_catalog_is_named():
    words = ("section=HSS16x12x1/2", "L=12ft", "Fy=46ksi", "P=200kip")
    assert "Catalog: " in run_cli("check", "aisc-1989/rect-tube", *words).out
