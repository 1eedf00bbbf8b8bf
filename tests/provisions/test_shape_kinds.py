"""The member kinds for shapes: their properties against finite elements, and their guards.

The shear centre, J and Cw are those of thin plates, and so agree only to a few percent.
"""

import csv
import math
import sys

import pytest

from clausewise import InputError
from clausewise.result.sketch import sketches_of

from shapes import FOLDER, check_shape
from support import run_cli


@pytest.fixture(scope="module")
def elements():
    """sectionproperties without numba, which would compile for longer than these tests run."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(sys.modules, "numba", None)
        from sectionproperties.analysis import Section
        from sectionproperties.pre import library

    def analyse(draw, mesh, warping=True):
        section = Section(draw(library).create_mesh(mesh))
        section.calculate_geometric_properties()
        section.calculate_plastic_properties()
        if warping:
            section.calculate_warping_properties()
        return section

    return analyse


def in_mm(kind, **sizes):
    """A function that gives any property of the shape in powers of millimetres."""
    result = check_shape(kind, **{name: f"{size} mm" for name, size in sizes.items()})
    powers = {"A": 2, "S": 3, "Z": 3, "I": 4, "J": 4, "C": 6}
    return lambda name: result.value(name, f"mm^{powers.get(name[0], 1)}")


def assert_bending_agrees(ours, section, rel=1e-4, plastic=True):
    zx_top, zx_bottom, zy_right, zy_left = section.get_z()
    expected = {"A": section.get_area(), "Ix": section.get_ic()[0], "Iy": section.get_ic()[1]}
    expected |= {"Sx": min(zx_top, zx_bottom), "Sy": min(zy_right, zy_left)}
    if plastic:
        expected |= dict(zip(("Zx", "Zy"), section.get_s(), strict=True))
    assert {name: ours(name) for name in expected} == pytest.approx(expected, rel=rel)


def polar_radius(section):
    offset = math.dist(section.get_sc(), section.get_c())
    return math.sqrt(offset**2 + sum(section.get_ic()[:2]) / section.get_area())


@pytest.mark.parametrize(
    ("d", "bf", "tf", "tw", "r"),
    [(330, 160, 11.5, 7.5, 18), (96, 100, 8, 5, 12), (569, 454, 125, 78, 15), (300, 150, 10, 6, 0)],
)
def test_an_i_shape_from_its_plates(elements, d, bf, tf, tw, r):
    section = elements(lambda draw: draw.i_section(d, bf, tf, tw, r, 10), tf * tw)
    ours = in_mm("i-shape", d=d, bf=bf, tf=tf, tw=tw, fillet=r)
    assert_bending_agrees(ours, section, rel=2e-3)
    assert ours("J") == pytest.approx(section.get_j(), rel=0.02)
    assert ours("Cw") == pytest.approx(section.get_gamma(), rel=0.05)


def test_j_is_on_the_safe_side_where_the_flange_has_wasted(elements):
    section = elements(lambda draw: draw.i_section(300, 300, 5, 11, 27, 8), 60)
    found = in_mm("i-shape", d=300, bf=300, tf=5, tw=11, fillet=27)("J")
    assert 0.5 * section.get_j() < found < section.get_j()


@pytest.mark.parametrize(("d", "bf", "tf", "tw"), [(380, 90, 16, 13), (150, 90, 12, 6)])
def test_a_channel_from_its_plates(elements, d, bf, tf, tw):
    section = elements(lambda draw: draw.channel_section(d, bf, tf, tw, 0, 1), tf * tw / 2)
    ours = in_mm("channel", d=d, bf=bf, tf=tf, tw=tw)
    assert_bending_agrees(ours, section)
    assert ours("x") == pytest.approx(section.get_c()[0])
    assert ours("eo") == pytest.approx(-section.get_sc()[0], rel=0.03)
    assert ours("ro") == pytest.approx(polar_radius(section), rel=0.02)
    assert ours("J") == pytest.approx(section.get_j(), rel=0.04)
    assert ours("Cw") == pytest.approx(section.get_gamma(), rel=0.03)


@pytest.mark.parametrize(("d", "bf", "tf", "tw"), [(180, 250, 18, 11), (200, 90, 8, 8)])
def test_a_tee_from_its_plates(elements, d, bf, tf, tw):
    section = elements(lambda draw: draw.tee_section(d, bf, tf, tw, 0, 1), tf * tw / 2)
    ours = in_mm("tee", d=d, bf=bf, tf=tf, tw=tw)
    assert_bending_agrees(ours, section)
    assert ours("y") == pytest.approx(d - section.get_c()[1])
    assert ours("ro") == pytest.approx(polar_radius(section), rel=0.02)
    assert ours("J") == pytest.approx(section.get_j(), rel=0.03)


@pytest.mark.parametrize(("b", "d", "t"), [(100, 100, 10), (200, 100, 12)])
def test_a_single_angle_from_its_plates(elements, b, d, t):
    section = elements(lambda draw: draw.angle_section(b, d, t, 0, 0, 1), t * t / 2)
    ours = in_mm("single-angle", b=b, d=d, t=t)
    assert_bending_agrees(ours, section, plastic=False)
    assert (ours("x"), ours("y")) == pytest.approx(section.get_c())
    assert (ours("Iw"), ours("Iz")) == pytest.approx(section.get_ip())
    assert ours("J") == pytest.approx(section.get_j(), rel=0.04)
    assert ours("Cw") == pytest.approx(section.get_gamma(), rel=0.04)
    assert ours("beta_w") == pytest.approx(abs(section.get_beta_p()[0]), rel=0.03, abs=0.1)
    offsets = [abs(each) for each in section.get_sc_p()]
    assert [ours("wo"), ours("zo")] == pytest.approx(offsets, abs=t / 5)


@pytest.mark.parametrize(("d", "b", "t", "gap"), [(150, 90, 10, 12), (75, 100, 8, 20)])
def test_a_double_angle_from_its_plates(elements, d, b, t, gap):
    def pair(draw):
        right = draw.angle_section(d, b, t, 0, 0, 1).shift_section(gap / 2, 0)
        return right + right.mirror_section("y", (0, 0))

    section = elements(pair, t * t, warping=False)
    one = elements(lambda draw: draw.angle_section(d, b, t, 0, 0, 1), t * t / 2)
    ours = in_mm("double-angle", d=d, b=b, t=t, gap=gap)
    assert_bending_agrees(ours, section)
    assert ours("rz") == pytest.approx(min(one.get_rp()))
    assert ours("J") == pytest.approx(2 * one.get_j(), rel=0.04)


def test_a_round_tube(elements):
    section = elements(lambda draw: draw.circular_hollow_section(168.3, 8, 128), 200, warping=False)
    assert_bending_agrees(in_mm("round-tube", D=168.3, t=8), section, rel=2e-3)


I_SHAPE = {"d": "330 mm", "bf": "160 mm", "tf": "11.5 mm", "tw": "7.5 mm", "fillet": "18 mm"}
TEE = {"d": "180 mm", "bf": "250 mm", "tf": "18 mm", "tw": "11 mm"}
ANGLE = {"b": "150 mm", "d": "90 mm", "t": "10 mm"}
SIZES = {
    "i-shape": I_SHAPE,
    "channel": I_SHAPE,
    "tee": TEE,
    "double-angle": ANGLE | {"gap": "10 mm"},
    "single-angle": ANGLE,
    "round-tube": {"D": "168.3 mm", "t": "8 mm"},
}


@pytest.mark.parametrize(
    ("kind", "slip", "cause"),
    [
        ("i-shape", {"Iy": "11770 cm^4"}, "a European table's Iy"),
        ("i-shape", {"Sx": "804 cm^3", "Zx": "713 cm^3"}, "other way round"),
        ("i-shape", {"kdes": "10 mm"}, "at least tf"),
        ("i-shape", {"tf": "160 mm"}, "leave a web"),
        ("i-shape", {"Ae_net": "70 cm^2"}, "larger than the area"),
        ("channel", {"Iy": "11770 cm^4"}, "a European table's Iy"),
        ("tee", {"y": "140 mm"}, "outer face"),
        ("double-angle", {"t": "90 mm"}, "whole leg"),
        ("single-angle", {"b": "80 mm"}, "b is the long leg"),
        ("single-angle", {"Iy": "533 cm^4", "Iz": "146 cm^4", "Ix": "532 cm^4"}, "European"),
        ("round-tube", {"t": "90 mm"}, "whole diameter"),
    ],
)
def test_a_section_that_cannot_be_is_refused(kind, slip, cause):
    assert check_shape(kind, **SIZES[kind], P="10 kN").status == "pass"
    with pytest.raises(InputError, match=cause):
        check_shape(kind, **SIZES[kind] | slip, P="10 kN")


@pytest.mark.parametrize("kind", SIZES)
def test_a_sketch_has_the_sections_area(kind):
    result = check_shape(
        kind, **SIZES[kind] | ({"fillet": "0 mm"} if "fillet" in SIZES[kind] else {})
    )
    (sketch,) = sketches_of(result)
    area = 0
    for shape in sketch.shapes:
        edges = zip(shape.points, (*shape.points[1:], shape.points[0]), strict=True)
        enclosed = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in edges)) / 2
        area += -enclosed if shape.hole else enclosed
    assert area == pytest.approx(result.value("A", "m^2"), rel=2e-3)


STATIONS = """\
Frame,Station,OutputCase,P,M3
Text,m,Text,KN,KN-m
B1,0,C1,0,-8
B1,1,C1,0,20
B1,2,C1,0,-8
"""
ENVELOPE = "member,combination,Mx (kN-m)\nB1,Comb1 Max,20\nB1,Comb1 Min,-8\n"


@pytest.mark.parametrize("table", [STATIONS, ENVELOPE], ids=["stations", "envelope"])
def test_a_tees_forces_from_a_table_are_checked_with_both_signs(tmp_path, table):
    forces, out = tmp_path / "forces.csv", tmp_path / "out.csv"
    forces.write_text(table)
    words = [f"{key}={text}" for key, text in (TEE | {"Fy": "50 ksi", "L": "10 ft"}).items()]
    rule = FOLDER / "elastic" / "tee.yaml"
    ran = run_cli("batch", rule, *words, "loads=service", "--table", forces, "-o", out)
    assert ran.status == 1, ran.err
    rows = list(csv.DictReader(out.read_text("utf-8-sig").splitlines()))
    assert check_shape("tee", **TEE, Mx="20 kN-m").status == "pass"
    reversed_ratio = check_shape("tee", **TEE, Mx="-20 kN-m").utilization
    assert max(float(row["utilization"]) for row in rows) == pytest.approx(reversed_ratio, abs=1e-3)
