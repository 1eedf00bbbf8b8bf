"""The working in the terminal."""

from support import EXAMPLES, run_cli

COLUMN = ("check", "aisc-1989/rect-tube", "--case", EXAMPLES / "column.yaml")


def test_the_trace_fits_a_terminal_and_does_not_repeat_itself():
    text = run_cli(*COLUMN).out
    assert text.isascii() and max(map(len, text.splitlines())) < 80
    assert text.count("The first term is as the 1989") == 1
    assert text.count("members/rect-tube") == 1
    assert "empirical, with w [in], be [in]" in text


def test_what_was_typed_is_shown_only_where_it_reads_otherwise():
    text = run_cli(*COLUMN, "P=5.2792309579 kip").out
    assert "given as 1/2 in" in text and "5.27923" not in text


def test_a_catalog_is_named():
    words = ("section=HSS16x12x1/2", "L=12ft", "Fy=46ksi", "P=200kip")
    assert "Catalog: " in run_cli("check", "aisc-1989/rect-tube", *words).out
