"""The example tables, each read as the program that writes it means it."""

import math

import pytest

from support import ENGINE, EXAMPLES, run_cli

TABLES = EXAMPLES / "tables"
OLD, NEW = "aisc-1989/rect-tube", "aisc-360-22/rect-tube"
SERVICE = ("loads=service", "--members", TABLES / "members.csv")
FORMS = {
    "sap2000-frames.csv": ("SAP2000", "negative", "M3, with V2", ["--combinations", "ASD*"]),
    "staad-end-forces.anl": ("STAAD", "positive", "MOM-Z, with SHEAR-Y", []),
    "robot-forces.csv": ("Robot", "positive", "MY, with FZ", []),
    "midas-forces.tsv": ("MIDAS", "negative", "Moment-y, with Shear-z", []),
    "own-layout.tsv": ("Member", "positive", "z-z", ["--layout", TABLES / "own-layout.yaml"]),
}


@pytest.mark.parametrize("name", FORMS)
def test_the_five_forms_of_one_column_agree(batch, name):
    layout, sign, axis, more = FORMS[name]
    ran = batch(OLD, NEW, *SERVICE, "--table", TABLES / name, *more)
    assert ran.status == 0
    assert ran.ratios[:2] == [0.882, 0.818]
    assert ran.column("provision")[:2] == [OLD, NEW]
    assert name.startswith("midas") or ran.ratios[-2] == 0.278
    reading, counts = ran.data["reading"][0], ran.data["counts"]
    assert reading["layout"].startswith(layout)
    assert reading["compression"].startswith(sign)
    assert reading["strong_axis"].startswith(axis)
    assert counts["read"] == counts["checked"] + counts["left_out"] + counts["refused"]


def test_the_plain_form(batch):
    ran = batch(OLD, "--table", TABLES / "tubes.csv")
    assert (ran.status, ran.ratios) == (1, [0.882, 0.488, 1.509, 0.721])
    assert ran.column("row") == [2, 3, 4, 5]
    assert ran.members == [("C2", "fail"), ("C1", "pass"), ("C3", "pass")]


def test_sap2000_leaves_out_load_cases(batch):
    words = (OLD, *SERVICE, "--table", TABLES / "sap2000-frames.csv")
    ran = batch(*words, "--combinations", "asd*")
    assert ran.ratios == [0.882, 0.488, 0.278]
    assert ran.data["counts"] == {"read": 15, "checked": 7, "left_out": 8, "refused": 0}
    assert list(ran.data["reasons"]["left_out"].values()) == [2, 6]
    everything = batch(*words, "--combinations", "*")
    assert "DEAD" not in everything.column("combination")
    assert "ENV-ASD" in everything.column("combination")
    assert "both service and factored" in everything.data["notes"][0]
    assert (
        "'ADS7*' picks nothing" in batch(*words, "--combinations", "ASD2*,ADS7*").data["notes"][0]
    )
    assert batch(*words, "--combinations", "DEAD").column("combination") == ["DEAD"]
    assert batch(*words, "--combinations", "ULS*").stopped("every row is left out", "'ASD2 D+L'")


def test_an_analysis_programs_loads_must_be_stated(batch):
    ran = batch(OLD, *SERVICE[1:], "--table", TABLES / "robot-forces.csv")
    assert ran.stopped("loads=service")


def test_etabs_joins_its_own_schedule_on_the_unique_name(batch):
    ran = batch(OLD, "loads=service", "Fy=46ksi", "--table", TABLES / "etabs-columns.xlsx")
    shared = {"Fy": "46 ksi", "L": "3.5 m", "My": "1.5 tf*m"}
    upper = {"section": "HSS12x12x3/8", "P": "41.5 tf", "Mx": "6.2 tf*m", "Mx2": "-3.1 tf*m"}
    lower = {"section": "HSS16x12x1/2", "P": "90 tf", "Mx": "12.4 tf*m", "Mx2": "6.2 tf*m"}
    assert ran.column("member") == ["17", "9"]
    expected = [ENGINE.check(OLD, shared | each).utilization for each in (upper, lower)]
    assert ran.column("utilization") == pytest.approx(expected)


def test_staad_flips_the_end_joint_and_follows_each_blocks_units(batch, save):
    text = (TABLES / "staad-end-forces.anl").read_text()
    words = (OLD, *SERVICE, "--table")
    assert batch(*words, save(text, "a.anl")).ratios == [0.882, 0.488, 0.278]
    inches = "INCH".join(text.rsplit("FEET", 1)).replace(" 70.00", "840.00")
    assert batch(*words, save(inches, "b.anl")).ratios == [0.882, 0.488, 0.278]
    assert batch(*words, save(text.replace(" ", "\u00a0"), "c.anl")).ratios[2] == 0.278
    turned = "GLOBAL".join(text.rsplit("LOCAL ", 1))
    assert batch(*words, save(turned, "d.anl")).stopped("line 15", "GLOBAL")
    overflow = batch(*words, save(text.replace("140.00", "******", 1), "e.anl"))
    assert overflow.column("status") == ["pass", "invalid", "pass"]


def test_pls_pole_takes_each_rows_section_from_the_pole(batch):
    provision, table = "asce-48-19/pole-section", TABLES / "plspole-usages.tsv"
    ran = batch(provision, "--table", table, "--pole", EXAMPLES / "pole.yaml")
    assert ran.column("combination") == ["NESC Heavy"] * 4 + ["Broken Wire"] * 2

    def ratio(D, t, P, Mx, My, T, V):
        case = {"sides": 12, "Fy": "65 ksi", "D": f"{D} in", "t": f"{t} in", "P": f"{P} kip"}
        case |= {"Mx": f"{Mx} kip*ft", "My": f"{My} kip*ft", "T": f"{T} kip*ft", "V": f"{V} kip"}
        return ENGINE.check(provision, case).utilization

    expected = [
        ratio(12, 3 / 16, 1.2, 0, 0, 0, 2),
        ratio(24.3, 3 / 16, 9.5, 310, -20, 4, math.hypot(13, 0.6)),
        ratio(23.925, 1 / 4, 10.1, 310, -20, 4, math.hypot(13.2, 0.6)),
        ratio(38.625, 1 / 4, 17.8, 1050, -50, 4, math.hypot(16.5, 0.6)),
    ]
    assert ran.column("utilization")[:4] == pytest.approx(expected)
    assert batch(provision, "--table", table).stopped("--pole")
    words = ("--table", table, "--pole", EXAMPLES / "pole.yaml")
    assert batch(provision, "loads=service", *words).stopped("are factored")


def test_a_row_within_a_lap_checks_both_tubes_and_one_off_the_pole_is_refused(batch, save):
    text = (TABLES / "plspole-usages.tsv").read_text()
    text = text.replace("41.00\t90", "43.00\t90").replace("90.00\t300", "95.00\t300")
    words = ("--table", save(text, "p.tsv"), "--pole", EXAMPLES / "pole.yaml")
    ran = batch("asce-48-19/pole-section", *words)
    assert ran.column("row")[4:] == [9, 9, 10]
    assert ran.ratios[4] > ran.ratios[5]
    assert "not on the pole" in ran.column("message")[6]
    assert ran.data["counts"] == {"read": 6, "checked": 5, "left_out": 0, "refused": 1}


def test_the_typed_schedule_stops_until_it_is_mapped(batch):
    words = (OLD, "P=200kip", "--table", TABLES / "schedule-as-typed.csv")
    assert batch(*words).stopped("'K'", "'Measured t (in)'", "--column", "--ignore")
    ran = batch(*words, "--column", "K=Kx,Ky", "--ignore", "Measured t")
    ratios = dict(zip(ran.column("member"), ran.column("utilization"), strict=True))
    tube = {"d": "16 in", "b": "12 in", "t": "0.5 in", "L": "138 in", "P": "200 kip"}
    for member, Fy in {"1": "46 ksi", "C-3": "46 ksi", "C-4": "50 ksi", "C-6": "317 MPa"}.items():
        expected = ENGINE.check(OLD, tube | {"Fy": Fy}).utilization
        assert ratios[member] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("as_members", [False, True])
def test_each_slip_in_the_typed_schedule_is_named(batch, as_members):
    schedule = TABLES / "schedule-as-typed.csv"
    words = ["P=200kip", "--table", schedule]
    if as_members:
        words = ["loads=service", "--table", TABLES / "robot-forces.csv", "--members", schedule]
    ran = batch(OLD, *words, "--layout", TABLES / "schedule-as-typed.yaml")
    said = [problem.casefold() for problem in ran.data["problems"]]
    slips = [(3, "Fy", "'46' has no unit"), (9, "Size", "angle"), (11, "Length", "'11-6'")]
    slips += [(11, "Measured t (in)", "is a date"), (12, "Size", "'do.'"), (12, "Fy", "blank")]
    slips += [(12, "Measured t (in)", "'<0.25'"), (13, "Mark", "totals")]
    for row, column, words in slips:
        parts = (f"row {row},", f"column '{column.casefold()}'", words)
        assert any(all(part in problem for part in parts) for problem in said), parts
    assert (ran.status, ran.column("status")[0]) == (2, "pass")


def test_a_blank_measured_wall_is_the_sections_and_the_trace_says_so():
    words = ["batch", NEW, "loads=service", "P=200kip", "--table", TABLES / "schedule-as-typed.csv"]
    words += ["--layout", TABLES / "schedule-as-typed.yaml", "--explain"]

    def line_of(name, member):
        lines = run_cli(*words, member).out.splitlines()
        return next(line for line in lines if line.split()[:1] == [name])

    assert "0.5 in" in line_of("t", "1")
    assert "catalog" in line_of("t", "1")
    assert "0.41 in" in line_of("t", "C-3")
    assert "actual" in line_of("wall", "C-3")


def test_the_tower_in_shift_jis(batch):
    words = ("--table", TABLES / "tower-angles-cp932.csv", "--layout", TABLES / "tower-angles.yaml")
    ran = batch("jec-127/angle", *words)
    assert ran.ratios[::2] == [0.905, 0.836, 1.05, 0.67, None]
    assert ran.ratios[1] == round(9800 / (1450 * 12.22), 3)
    assert ran.column("status")[8] == "out-of-scope"
    both = batch("jec-127/angle", "jec-127-proposed/angle", *words)
    assert both.members[:4] == [("P-2", "pass"), ("P-2", "fail"), ("W-1", "pass"), ("W-1", "fail")]
    assert round(both.data["members"][3]["utilization"], 3) == 1.079
