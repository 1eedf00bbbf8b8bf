import pytest

from support import EXAMPLES

OLD = "aisc-1989/rect-tube"
COLUMN = ("d=16in", "b=12in", "t=0.5in", "L=11.5ft", "Fy=46ksi", "Mx=120kip-ft", "My=40kip-ft")
TABLE = (
    "Tag,N,Frame type,State\ncol-1,-0.2,braced,final\ncol-2,-0.2,odd,final\ncol-3,9,sway,draft\n"
)
LAYOUT = """format: 1
compression: negative
columns:
  Tag: {to: member, prefix: col-}
  N: {to: P, unit: kip, factor: 1000}
  Frame type: {to: [sway_x, sway_y], words: {braced: no, sway: yes}}
leave_out:
  - {column: State, matches: draft, reason: a draft}
"""


def test_a_users_layout(batch, save):
    ran = batch(OLD, *COLUMN, "--table", save(TABLE), "--layout", save(LAYOUT, "a.yaml"))
    assert (ran.column("member"), ran.ratios) == (["1", "2"], [0.882, None])
    assert "must be braced or sway" in ran.column("message")[1]
    assert ran.data["reasons"]["left_out"] == {"a draft": 1}


@pytest.mark.parametrize(
    "old, new, said",
    [
        ("format: 1", "format: 2", "line 1"),
        ("compression", "compresion", "Did you mean 'compression'"),
        ("negative", "minus", "line 2: 'compression' must be"),
        ("to: P", "to: Pu", "line 5: 'Pu'"),
        ("unit: kip", "unit: kipz", "line 5"),
        ("factor: 1000", "factor: 0", "line 5: 'factor'"),
        ("prefix: col-", "pattern: col", "one pair of brackets"),
        ("matches: draft", "matches: '('", "regular expression"),
        ("{to: member, prefix: col-}", "", "line 4"),
        ("Tag:", "Label:", "has no 'Label'"),
    ],
)
def test_a_faulty_layout_is_refused_at_its_line(batch, save, old, new, said):
    layout = save(LAYOUT.replace(old, new), "a.yaml")
    assert batch(OLD, *COLUMN, "--table", save(TABLE), "--layout", layout).stopped(said)


@pytest.mark.parametrize(
    "words, said",
    [
        (["--layout", "sap2000"], "does not fit"),
        (["--layout", "risa"], "nor a built-in layout"),
        (["--column", "K=Kx"], "No table has a column 'K'"),
        (["--column", "K"], "COLUMN=INPUT"),
        (["--column", "My=Mz"], "'Mz'"),
        (["--members", EXAMPLES / "tables" / "members.csv"], "both give"),
        (["--explain", "C4"], "No member is named 'C4'"),
        (["--backend", "abacus"], "no back end"),
        (["aisc-360-22/rect-tube"], "loads=service"),
        (["jec-127/angle"], "different kinds"),
        (["Kz=1"], "Kz"),
    ],
)
def test_an_option_that_fits_nothing_is_refused(batch, words, said):
    assert batch(OLD, "--table", EXAMPLES / "tables" / "tubes.csv", *words).stopped(said)
