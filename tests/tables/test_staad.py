"""A STAAD output file whose last load fails: however it is damaged, the run does not pass."""

import pytest

WORDS = ("aisc-1989/rect-tube", "d=16in", "b=12in", "t=0.5in", "L=11.5ft", "Fy=46ksi")
HEAD = """\
   MEMBER END FORCES    STRUCTURE TYPE = SPACE
   -----------------
   ALL UNITS ARE -- KIP  FEET     (LOCAL )

  MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z

"""
LIGHT = """\
      1  101     1    200.00      0.00      0.00      0.00     40.00    120.00
                 2   -200.00      0.00      0.00      0.00    -40.00   -120.00
"""
START = "         102     1    900.00      0.00      0.00      0.00     40.00    120.00\n"
FINISH = "                 2   -900.00      0.00      0.00      0.00    -40.00   -120.00\n"
HEAVY = START + FINISH
COMMANDS = "     1. STAAD SPACE\n     2. * MEMBER END FORCES FOLLOW\n    30. PRINT MEMBER FORCES\n"
PAGE = "\f      STAAD SPACE                     -- PAGE NO.    7\n* A FRAME OF 2.5 BAYS\n\n"
END = "\n   ************** END OF LATEST ANALYSIS RESULT **************\n\n"
REACTIONS = """\
   SUPPORT REACTIONS -UNIT KIP  FEET    STRUCTURE TYPE = SPACE
   -----------------
 JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z
      1  101      0.00    200.00      0.00      0.00     40.00    120.00
"""


@pytest.fixture
def check(batch, save):
    return lambda text: batch(*WORDS, "loads=service", "--table", save(text, "a.anl"))


@pytest.mark.parametrize(
    "text",
    [
        HEAD + LIGHT + HEAVY,
        HEAD + LIGHT + HEAVY.rstrip(),
        HEAD + LIGHT + PAGE + HEAVY,
        HEAD + LIGHT + START + PAGE + HEAD + FINISH,
        HEAD + LIGHT + "------< PAGE 6 Ends Here >------\n" + PAGE + HEAD + HEAVY,
        COMMANDS + REACTIONS + PAGE + HEAD + LIGHT + HEAVY + END + "    31. FINISH\n",
        COMMANDS + HEAD + LIGHT + HEAVY + REACTIONS + END,
        (HEAD + LIGHT + HEAVY + END).replace("\n", "\r\n"),
    ],
)
def test_a_whole_file_is_read(check, text):
    ran = check(text)
    assert (ran.column("status"), ran.ratios[0]) == (["pass", "fail"], 0.882)


@pytest.mark.parametrize(
    "rest, line, phrase",
    [
        ("**WARNING- INSTABILITY AT JOINT 2\n" + HEAVY, 9, "not understood"),
        ("MEMBER 1 IS REVISED\n" + HEAVY, 9, "not understood"),
        ("END OF PAGE\n" + HEAVY, 9, "not understood"),
        (HEAVY.replace(".00", ""), 9, "6 forces"),
        (HEAVY.replace(".", ",").replace("900,00", ""), 9, "6 forces"),
        (START.replace("900.00", "") + FINISH, 9, "6 forces"),
        ("         102     1 " + "*" * 60 + "\n" + FINISH, 9, "6 forces"),
        (START, 9, "end joint"),
        (START + LIGHT.replace("101", "103"), 9, "end joint"),
        (FINISH, 9, "line missing"),
        (HEAVY[:-6], 10, "lacks digits"),
        (PAGE + HEAD, 12, "no forces follow"),
        (END + HEAVY, 12, "no title"),
        ("    31. FINISH\n" + HEAVY, 10, "no title"),
        (END + " MEMBER FORCES AT INTERMEDIATE SECTIONS\n", 12, "not read"),
        (END + " MEMBER FORCE ENVELOPE\n", 12, "not read"),
        (END + " MEMB  LOAD  SEC   SHEAR-Y   SHEAR-Z   MOM-Y   MOM-Z\n", 12, "not read"),
    ],
)
def test_a_line_that_is_not_read_stops_the_run(check, rest, line, phrase):
    ran = check(HEAD + LIGHT + rest)
    assert ran.stopped(f"line {line}:", phrase), ran.err


def test_a_later_table_has_its_own_units(check):
    metric = HEAD.replace("KIP  FEET", "KN   METE") + LIGHT.replace("101", "102")
    for kips, newtons in {"200.00": "889.64", "120.00": "162.70", "40.00": "54.23"}.items():
        metric = metric.replace(kips, newtons)
    assert check(HEAD + LIGHT + END + metric + END).ratios == [0.882, 0.882]


@pytest.mark.parametrize("between", ["", END + HEAD])
def test_a_load_that_is_printed_again_is_not_lost(check, between):
    again = LIGHT.replace("200.00", "900.00")
    for first, second in (LIGHT, again), (again, LIGHT):
        assert check(HEAD + first + between + second + END).status in (1, 2)


def test_forces_above_the_first_title_stop_the_run(check):
    assert check(HEAVY + HEAD + LIGHT).stopped("line 1:", "no title")


def test_an_output_file_must_reach_the_end_of_its_block(check):
    assert check(COMMANDS + HEAD + LIGHT).stopped("line 11:", "cut short")


def test_no_cut_inside_a_block_passes(check):
    text = COMMANDS + HEAD + LIGHT + HEAVY
    for length in range(len(COMMANDS), len(text), 13):
        assert check(text[:length]).status == 2, length
