"""Named shapes under the kinds of frame member."""

import json
import math

import pytest

from clausewise import InputError, check
from clausewise.host.engine import Engine, installed_registry

from shapes import ELASTIC, FOLDER, KINDS, MEMBER, check_shape
from support import run_cli

UNITS = {"A": "in^2", "S": "in^3", "Z": "in^3", "I": "in^4", "J": "in^4", "C": "in^6", "H": ""}


def inches(result, name):
    return result.value(name, UNITS.get(name[0], "in"))


def family(name, kind):
    return ELASTIC.sections.family(name, ELASTIC.plan(f"elastic/{kind}"))


@pytest.mark.parametrize(
    ("kind", "name", "expected"),
    [
        ("i-shape", "W14x90", {"kdes": 1.31, "Ix": 999, "Iy": 362, "Sy": 49.9, "Cw": 16000}),
        ("channel", "C15x33.9", {"d": 15, "bf": 3.4, "Ix": 315, "Sy": 3.09, "Cw": 358}),
        ("tee", "WT7x34", {"y": 1.29, "Ix": 32.6, "Iy": 60.7, "ro": 3.19, "H": 0.916}),
        ("single-angle", "L5x3x1/2", {"b": 5, "d": 3, "Ix": 9.43, "Iy": 2.55, "beta_w": 2.99}),
        ("double-angle", "2L4x3-1/2x3/8x3/4LLBB", {"d": 4, "b": 3.5, "ry": 1.69, "J": 0.264}),
        ("double-angle", "2L4x3-1/2x3/8SLBB", {"d": 3.5, "b": 4, "gap": 0, "rz": 0.719}),
        ("round-tube", "Pipe10STD", {"D": 10.75, "t": 0.365}),
    ],
)
def test_figures_of_the_aisc_manual(kind, name, expected):
    result = check_shape(kind, section=name)
    assert {key: inches(result, key) for key in expected} == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("name", "published"),
    [
        ("IPE330", (62.6, 11770, 788.1, 804.3, 28.15, 199100)),  # ArcelorMittal's tables
        ("HEB300", (149.1, 25170, 8563, 1869, 189, 1688000)),
        ("UC356x368x129", (164, 40200, 14600, 2480, 153, 4180000)),  # SCI P364, Example 9
    ],
)
def test_properties_of_metric_shapes_meet_the_published_ones(name, published):
    result = check_shape("i-shape", section=name)
    powers = {"A": 2, "Ix": 4, "Iy": 4, "Zx": 3, "J": 4, "Cw": 6}
    found = [result.value(key, f"cm^{power}") for key, power in powers.items()]
    assert found == pytest.approx(published, rel=0.025)
    assert found[:4] == pytest.approx(published[:4], rel=3e-3)


@pytest.mark.parametrize("name", ["UB", "UC", "HD", "UB-AS", "UC-AS"])
def test_each_metric_shape_weighs_what_its_name_says(name):
    for section in family(name, "i-shape"):
        mass = float(section.name.replace("B", "x").replace("C", "x").rpartition("x")[2])
        assert section.weight / 9.80665 == pytest.approx(mass, rel=0.012, abs=0.55), section.name


@pytest.mark.parametrize("kind", KINDS)
def test_every_listed_shape_is_found_by_its_name_and_suits_its_kind(kind):
    listed = [each for catalog in ELASTIC.registry.catalogs for each in catalog.sections()]
    names = [each.name for each in listed if kind in (x.shape for x in (each, *each.also))]
    assert [ELASTIC.sections.find(name).name for name in names] == names
    table = ELASTIC.check_many(f"elastic/{kind}", {"section": names}, MEMBER | {"P": "10 lbf"})
    assert len(names) > 70 and set(table["status"]) == {"pass"}


@pytest.mark.parametrize(
    ("kind", "name", "within"),
    [("i-shape", "W", 0.02), ("tee", "WT", 0.03), ("double-angle", "2L", 0.04)],
)
def test_the_formulas_meet_the_aisc_table(kind, name, within):
    dimensions = ELASTIC.plan(f"elastic/{kind}").member.data["section"]["dimensions"]
    for section in family(name, kind)[::7]:
        tabulated = check_shape(kind, section=section.name)
        worked = check_shape(kind, **{key: section.values[key] for key in map(str, dimensions)})
        for key in ("A", "Ix", "Iy", "Sx", "Sy", "Zx", "Zy"):
            assert inches(worked, key) == pytest.approx(inches(tabulated, key), rel=within)


@pytest.mark.parametrize(
    ("kind", "name", "plate", "properties"),
    [
        ("i-shape", "W14x90", "tf", "A Ix Iy Sx Sy Zx Zy J Cw kdes"),
        ("i-shape", "S8x18.4", "tf", "A Ix Iy Sx Sy Zx Zy J Cw kdes"),
        ("i-shape", "IPE330", "tw", "A Ix Iy Sx Zx Zy J"),
        ("channel", "C10x15.3", "tf", "A Ix Iy Sx Sy Zx Zy J Cw kdes"),
        ("tee", "ST5x12.7", "tf", "A Ix Iy Sx Sy Zx Zy J"),
        ("single-angle", "L4x3x1/4", "t", "A Ix Iy Iz J Cw"),
        ("single-angle", "L4x4x1/4", "d", "A Ix Iy Iz J Cw"),
        ("double-angle", "2L4x4x1/4x3/8", "t", "A Ix Iy Sx Sy Zx Zy J"),
        ("double-angle", "2L4x4x1/4x3/8", "gap", "Iy Sy Zy ro"),
    ],
)
def test_a_little_less_steel_gives_a_little_less_of_each_property(kind, name, plate, properties):
    sound = check_shape(kind, section=name)
    wasted = check_shape(kind, section=name, **{plate: f"{0.99 * inches(sound, plate)} in"})
    for key in properties.split():
        assert 0.96 < inches(wasted, key) / inches(sound, key) < 1, key


def test_a_corroded_w_shape_has_the_properties_of_its_plates():
    result = check_shape("i-shape", section="W14x90", tf="0.4 in", tw="0.3 in")
    fillets = (4 - math.pi) * 0.6**2
    assert inches(result, "kdes") == pytest.approx(1.0)
    assert inches(result, "A") == pytest.approx(2 * 14.5 * 0.4 + 13.2 * 0.3 + fillets, rel=5e-3)
    assert inches(result, "Iy") == pytest.approx(2 * 0.4 * 14.5**3 / 12, rel=5e-3)


def test_a_changed_gap_meets_the_tables_own_line():
    changed = check_shape("double-angle", section="2L4x3x1/4LLBB", gap="3/4 in")
    listed = check_shape("double-angle", section="2L4x3x1/4x3/4LLBB")
    for key in ("Iy", "Sy", "Zy", "ro", "H"):
        assert inches(changed, key) == pytest.approx(inches(listed, key), rel=0.01)


def test_rows_equal_single_cases():
    rows = [("S8x18.4", "0.3 in"), ("S8x18.4", None), ("IPE330", "9 mm"), ("C10x20", None)]
    columns = {"section": [name for name, _ in rows], "tf": [tf for _, tf in rows]}
    table = ELASTIC.check_many("elastic/i-shape", columns, MEMBER | {"My": "1 kip-ft"})
    singles = [check_shape("i-shape", section=s, tf=tf, My="1 kip-ft") for s, tf in rows[:3]]
    assert table["utilization"][:3].to_list() == pytest.approx([e.utilization for e in singles])
    assert table["status"][3] == "invalid"


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("W360x134", ["i-shape"]),
        ("HSS6x6x1/2", ["rect-tube"]),
        ("CHS76.1x8", ["round-tube"]),
        ("L4x4x1/4", ["angle", "single-angle"]),
        ("L4x3x1/4", ["single-angle"]),
    ],
)
def test_a_section_says_which_kinds_it_is(name, kinds):
    assert ELASTIC.sections.kinds(name) == kinds


def test_the_wrong_kind_names_the_right_provision():
    with pytest.raises(InputError, match=r"has the shape tee, .* Use elastic/tee\."):
        check_shape("i-shape", section="WT7x34")
    with pytest.raises(InputError, match=r"For that shape there is .*aisc-360-22/rect-tube"):
        check_shape("round-tube", section="HSS6x6x1/2")


def test_the_metric_name_of_an_inch_angle_keeps_its_meaning_for_a_tower():
    strut = {"section": "L102x102x6.4", "L": "1 m", "Fy": "235 MPa"}
    assert check("jec-127/angle", strut).value("A", "mm2") == pytest.approx(6.4 * (204 - 6.4))
    assert inches(check_shape("single-angle", **strut), "A") == pytest.approx(1.93)


@pytest.mark.parametrize("name", ["L4x4x1/4", "L102x102x6.4"])
def test_the_record_of_an_angles_second_kind_verifies(tmp_path, name):
    words = [f"{key}={text}" for key, text in (MEMBER | {"section": name, "P": "5 kip"}).items()]
    record, folder = tmp_path / "record.json", ("--provisions", FOLDER)
    assert run_cli("check", "elastic/single-angle", *words, *folder, "-o", record).status == 0
    assert json.loads(run_cli("verify", record, *folder, "--json").out)["matches"]


@pytest.mark.parametrize(
    ("kind", "name", "lightest"),
    [
        ("i-shape", "HE", "HEA100"),
        ("i-shape", "ipe", "IPE160"),
        ("round-tube", "Pipe", "Pipe3XS"),
        ("channel", "C", "C4x7.25"),
    ],
)
def test_size_knows_the_families(kind, name, lightest):
    area = {"HE": 3, "ipe": 3, "Pipe": 2.9, "C": 2}[name]
    words = [f"{key}={text}" for key, text in (MEMBER | {"P": f"{-50 * area} kip"}).items()]
    ran = run_cli("size", FOLDER / "elastic" / f"{kind}.yaml", *words, "--family", name, "--json")
    assert json.loads(ran.out)["sections"][0]["name"] == lightest


def test_size_refuses_one_net_area_for_all():
    words = [f"{key}={text}" for key, text in (MEMBER | {"Ae_net": "3 in2", "P": "1kip"}).items()]
    ran = run_cli("size", FOLDER / "elastic" / "i-shape.yaml", *words, "--family", "W")
    assert "one value cannot suit them all" in ran.err


CORNERS = """
    section: {shapes: [rect-tube], dimensions: [d, b, t]}
    inputs:
      d: {unit: mm}
      b: {unit: mm}
      t: {unit: mm}
      process: {choices: [cold-formed, hot-finished], default: cold-formed}
      corner_radius: {unit: mm, default: 2 * t}
    steps:
      radius: {unit: mm, expr: corner_radius}
"""


def test_a_tubes_corners_follow_its_process(write_rule):
    rows = [
        ("RHS200x100x12", None, None, 24),
        ("RHS200x100x12", "hot-finished", None, 18),
        ("RHS200x100x12", "cold-formed", None, 36),
        ("RHS200x100x8 CF", None, None, 20),
        ("RHS200x100x8 CF", None, "5 mm", 20),
        ("RHS200x100x8 HF", "cold-formed", None, 20),
        ("200x100x5RHS CF", None, None, 10),
        ("200x100x5RHS AS", "cold-formed", None, 12.5),
    ]
    rule, keys = write_rule(CORNERS), ("section", "process", "t")
    for *cells, radius in rows:
        case = {key: cell for key, cell in zip(keys, cells, strict=True) if cell}
        assert check(rule, case).value("radius", "mm") == pytest.approx(radius), case
    columns = {key: ([row[index] for row in rows], None) for index, key in enumerate(keys)}
    batch = ELASTIC.check_columns(rule, columns, values=["radius"], defaults=["process"])
    assert list(batch.values["radius"] * 1000) == pytest.approx([row[3] for row in rows])


def own_shape(tmp_path, text, kind="i-shape", **case):
    path = tmp_path / "own.csv"
    path.write_text(text)
    engine = Engine(installed_registry(), [FOLDER], [path])
    return engine.check(f"elastic/{kind}", MEMBER | {"section": "X"} | case)


EUROPEAN = (
    "name;shape;h (mm);b (mm);tw (mm);tf (mm);r (mm);d (mm);A (cm2);Iy (cm4);Wel,y (cm3);"
    "Wpl,y (cm3);iy (cm);Iz (cm4);Wel,z (cm3);Wpl,z (cm3);iz (cm);It (cm4);Iw (cm6)\n"
    "X;i-shape;330;160;7,5;11,5;18;271;62;11700;710;800;13,7;780;98;150;3,55;28;199000\n"
)


@pytest.mark.parametrize("marks", [",", "_", "."])
def test_european_headings_are_read_by_their_axes(tmp_path, marks):
    result = own_shape(tmp_path, EUROPEAN.replace("l,", f"l{marks}"))
    expected = {"d cm": 33, "bf cm": 16, "kdes cm": 2.95, "Ix cm4": 11700, "Iy cm4": 780}
    expected |= {"Sx cm3": 710, "Sy cm3": 98, "Zx cm3": 800, "Zy cm3": 150}
    expected |= {"J cm4": 28, "Cw cm6": 199000}
    assert {key: result.value(*key.split()) for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("It (cm4)", "Ix (cm4)", "x, y and z"),
        ("Wel,y", "Sy", "Sy could be about either axis"),
        ("Wpl,y", "Wy", "give the same thing"),
    ],
)
def test_headings_that_leave_the_axes_in_doubt_are_refused(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        own_shape(tmp_path, EUROPEAN.replace(old, new))


@pytest.mark.parametrize("key", ["A", "Ix", "Zx", "Zy", "J", "Cw"])
def test_a_property_that_is_ten_times_too_large_carries_a_caution(key):
    def cautions(**given):
        remarks = check_shape("i-shape", section="IPE330", **given).trace.remarks
        return [each.text for each in remarks if each.kind == "caution"]

    unit = UNITS[key[0]]
    true = check_shape("i-shape", section="IPE330").value(key, unit)
    # Sx follows Ix, and an elastic modulus over the plastic one is refused outright.
    elastic = {"Sx": "713 cm^3"}
    assert not cautions(**{key: f"{true} {unit}"}, **elastic)
    assert any(
        "these plates" in text for text in cautions(**{key: f"{10 * true} {unit}"}, **elastic)
    )


def test_a_european_table_of_angles_is_refused(tmp_path):
    text = "name,b (mm),d (mm),t (mm),Iy (cm4),Iz (cm4)\nX,100,100,10,177,177\n"
    with pytest.raises(InputError, match="European table"):
        own_shape(tmp_path, text, "single-angle")


def test_a_provision_with_european_inputs_takes_the_headings_as_they_are(tmp_path, write_rule):
    rule = write_rule("inputs: {d: {unit: mm}, Iy: {unit: cm^4}}\nsteps: {major: {expr: Iy}}\n")
    path = tmp_path / "own.csv"
    path.write_text("name,d (mm),Iy (cm4)\nX,330,11700\n")
    assert check(rule, {"section": "X"}, catalogs=path).value("major", "cm4") == pytest.approx(
        11700
    )


def test_ones_own_shape_is_scaled_only_if_its_catalog_gives_the_changed_plate(tmp_path):
    assert own_shape(tmp_path, EUROPEAN, tf="5.75 mm").value("Iy", "cm4") == pytest.approx(
        391, 0.01
    )
    text = "name,d (mm),bf (mm),tw (mm),A (cm2)\nX,330,160,7.5,62\n"
    assert own_shape(tmp_path, text, tf="5 mm").value("A", "mm2") == pytest.approx(1600 + 2400)
