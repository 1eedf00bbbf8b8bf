import csv
from xml.etree import ElementTree

import pytest

from support import ENGINE, EXAMPLES, run_cli

ANGLE = ("--case", EXAMPLES / "web-angle.yaml")
COLUMN = ("--case", EXAMPLES / "column.yaml")
TUBES = ("aisc-1989/rect-tube", "aisc-360-22/rect-tube")
LENGTHS = ("--vary", "L=20cm:380cm:30", "--x", "slenderness")
FLAT = 'basis: service\nsteps: {capacity: {unit: kN, expr: "%s[kN]"}}'
TESTS = EXAMPLES / "wakabayashi-1965-tests.csv"


def test_crossings_jumps_branches_and_gaps(ragged, write, run_json):
    flat = write("flat", FLAT % 62)
    found = run_json("sweep", ragged, flat, "--vary", "x=1:150:14", "--show", "capacity")
    assert [(each["at"], each["kind"]) for each in found["crossings"]] == [
        (pytest.approx(38), "crossing"),
        (pytest.approx(40), "jump"),
        (pytest.approx(88), "crossing"),
    ]
    curve = found["curves"][0]
    (jump,) = curve["branches"]
    assert [jump[key] for key in ("at", "before", "after")] == pytest.approx([40, 60, 65])
    assert [gap[end] for gap in curve["gaps"] for end in ("from", "to")] == pytest.approx(
        [60, 70, 140, 150]
    )
    assert found["points"][-1] == {
        "at": 150,
        "values": [None, 62],
        "statuses": ["out-of-scope", "computed"],
    }


def test_no_crossing_is_made_up_in_a_gap(ragged, write, run_json):
    flat = write("flat", FLAT % 82)
    found = run_json("sweep", ragged, flat, "--vary", "x=58:75:2", "--show", "capacity")
    assert found["crossings"] == []


def test_curves_that_join_do_not_cross(run_json):
    pair = "jec-127/angle", "jec-127-proposed/angle"
    found = run_json("sweep", *pair, *ANGLE, *LENGTHS, "--show", "allowable_stress")
    assert found["crossings"] == []
    (jump,) = (each for each in found["curves"][1]["branches"] if each["kind"] == "jump")
    assert (jump["x"], jump["after"]) == pytest.approx((80, 1450 - 500 * 0.8**2))


def test_one_utilization_is_crossed_with_one_in_the_unit_of_the_range(run_json):
    found = run_json("sweep", "jec-127/angle", *ANGLE, "--vary", "L=0:3m:4")
    slenderness = 100 * ((1450 - 14000 / 12.22) / 500) ** 0.5
    assert [each["at"] for each in found["crossings"]] == pytest.approx([slenderness * 0.0177])
    assert found["points"][0]["statuses"] == ["invalid"]


@pytest.mark.parametrize(
    ("role", "name", "level", "crossing"),
    [("post", "nu_i", 1.5, 163.3), ("post", "nu_a", 1.3, 144.9), ("web", "nu_a", 1, 37.4)],
)
def test_the_safety_factors_of_jec_127(run_json, role, name, level, crossing):
    words = (*ANGLE, f"role={role}", *LENGTHS, "--show", name, "--level", level)
    found = run_json("sweep", "wakabayashi-1965/capacity", *words)
    assert [each["x"] for each in found["crossings"]] == pytest.approx([crossing], abs=0.05)
    if name == "nu_i":
        assert found["curves"][0]["extremes"][0]["x"] == pytest.approx(104.0, abs=0.05)


def test_capacities_are_brought_to_one_load_basis(run_json, refusal):
    ids = "jec-127/angle", "asce-10-15/angle"
    words = ("sweep", *ids, *ANGLE, "--vary", "L=1m:2m:2", "--show", "axial_capacity")
    assert "load_factor" in refusal(*words)
    found = run_json(*words, "load_factor=1.5")
    case = ENGINE.prepare(ANGLE[1], []).entries | {"L": "1m", "load_factor": "1.5"}
    strength = ENGINE.check(ids[1], case).value("axial_capacity", found["unit"])
    assert found["points"][0]["values"][1] == pytest.approx(strength / 1.5)
    assert "service basis" in found["notes"][0]


def test_a_map_is_the_ratio_of_single_checks(run_json, tmp_path):
    ranges = ("--vary", "L=10ft:70ft:4", "--vary", "t=0.25in:0.5in:3")
    found = run_json("sweep", *TUBES, *COLUMN, *ranges, "-o", tmp_path / "map.csv")
    with open(tmp_path / "map.csv") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 12 and {bool(row["ratio"]) for row in rows} == {True, False}
    for point, row in zip(found["points"], rows, strict=True):
        assert point["at"] == [float(row["L (ft)"]), float(row["t (in)"])]
        changes = {"L": row["L (ft)"] + "ft", "t": row["t (in)"] + "in"}
        first, second = ENGINE.compare(
            TUBES, ENGINE.prepare(COLUMN[1], []).entries | changes
        ).results
        assert point["statuses"] == [first.status, second.status]
        ratio = first.utilization and second.utilization and second.utilization / first.utilization
        assert point["ratio"] == pytest.approx(ratio)


def test_tests_are_placed_by_their_own_inputs(run_json, tmp_path):
    words = ("sweep", "wakabayashi-1965/euler", *ANGLE, *LENGTHS, "--show", "critical_stress")
    tests = run_json(*words, "--tests", TESTS, "--by", "series")["tests"]
    assert len(tests["points"]) == 57 and "Fy" in tests["unlike_the_case"]
    assert tests["points"][1] == {"row": 3, "group": "1", "x": 40, "value": 2960}
    own = tmp_path / "own.csv"
    own.write_text("id,l (m),found (MPa)\na,1.77,98.0665\nb,,5\nc,1,\nd,-1,5\nTotal,2,9\n")
    tests = run_json(*words, "--tests", own)["tests"]
    assert [(each["x"], each["value"]) for each in tests["points"]] == [(100, 1000)]
    assert [each["row"] for each in tests["left_out"]] == [3, 4, 5, 6]


def test_pictures_keep_a_title_as_text(tmp_path):
    files = [tmp_path / f"plot.{ending}" for ending in ("svg", "png", "pdf")]
    title = r"<b>$\bad{ & $5"
    outputs = [word for file in files for word in ("-o", file)]
    ran = run_cli("sweep", "jec-127/angle", *ANGLE, f"title={title}", *LENGTHS, *outputs)
    assert ran.status == 0 and ran.out.isascii() and max(map(len, ran.out.splitlines())) < 80
    assert title in ElementTree.parse(files[0]).getroot().itertext()
    assert [file.read_bytes()[1:4] for file in files[1:]] == [b"PNG", b"PDF"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("--vary", "L=1m"), "NAME=FROM:TO:POINTS"),
        (("--vary", "L=1:2:5"), "no unit"),
        (("--vary", "L=1m:100cm"), "ends are the same"),
        (("--vary", "L=1m:2m:99999999"), "10,000"),
        (("--vary", "slenderness=1:2"), "computed"),
        (("--vary", "role=1:2"), "choice"),
        (("--vary", "L=1m:2m", "--vary", "L=1m:3m"), "twice"),
        (("--vary", "L=1m:2m:9999", "--vary", "P=1tf:3tf:9999"), "1,000,000"),
        (("--vary", "L=1m:2m", "--show", "allowable"), "Did you mean 'allowable_stress'"),
        (("--vary", "L=1m:2m", "--show", "A", "--show", "L"), "share an axis"),
        (("--vary", "P=1tf:2tf", "--x", "slenderness"), "does not change"),
        (("--vary", "L=1m:2m", "A="), "missing"),
        (("--vary", "L=1m:2m", "t=10cm"), "whole leg"),
        (("--vary", "L=1m:2m", "--tests", TESTS), "--measured"),
        (("--vary", "L=1m:2m", "wakabayashi-1965/euler"), "strengths only"),
    ],
)
def test_refusals(refusal, words, cause):
    assert cause in refusal("sweep", "jec-127/angle", *ANGLE, *words)


@pytest.mark.parametrize("second", [(), ("--vary", "L=1m:2m:2")])
def test_a_given_area_is_said_not_to_follow_the_thickness(run_json, second):
    words = ("sweep", "jec-127/angle", "--case", EXAMPLES / "web-angle.yaml")
    (note,) = run_json(*words, "--vary", "t=5mm:9mm:3", *second)["notes"]
    assert note.startswith("t changes alone") and " A " in note


def test_an_inner_key_of_a_table_is_marked_once(write, run_json):
    table = "{by: x, interpolate: linear, rows: {1: 10, 2: 30, 3: 35}}"
    rule = write("table", f"basis: none\ninputs: {{x: {{}}}}\nsteps: {{y: {{table: {table}}}}}\n")
    (curve,) = run_json("sweep", rule, "--vary", "x=1:3:8", "--show", "y")["curves"]
    assert [each["at"] for each in curve["branches"]] == pytest.approx([2])
