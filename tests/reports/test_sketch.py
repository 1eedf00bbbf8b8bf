"""The sketches that member kinds declare."""

import math

import pytest

from clausewise import ProvisionError
from clausewise.host.engine import Engine
from clausewise.plugin_api import sketches_of

from support import ENGINE, EXAMPLES

INCH = 0.0254
TAPERED = {"sides": 8, "D_top": "10 in", "D_base": "20 in", "t": "0.25 in", "L": "60 ft"}
TAPERED |= {"Fy": "65 ksi", "ends": "fixed-free"}


def area_and_centroid(sketch):
    """By the shoelace formula."""
    area = moment = 0
    for points, hole in sketch.shapes:
        edges = list(zip(points, (*points[1:], points[0]), strict=True))
        crosses = [(x * v - u * y, y + v) for (x, y), (u, v) in edges]
        own = sum(cross for cross, _ in crosses) / 2
        sign = math.copysign(1, own) * (-1 if hole else 1)
        area += sign * own
        moment += sign * sum(cross * height for cross, height in crosses) / 6
    return area, moment / area


@pytest.mark.parametrize(
    ("id", "case", "area"),
    [
        ("aisc-1989/rect-tube", EXAMPLES / "column.yaml", 26.356 * INCH**2),
        ("gunderson-1971/eq-18", EXAMPLES / "sign-post.yaml", (3.35 + 13.03 * 0.23) * INCH**2),
        ("jec-127/angle", EXAMPLES / "web-angle.yaml", 0.7 * 17.3e-4),
        # n tan(pi/n) t (D - t)
        ("asce-1973/pole-section", EXAMPLES / "pole-section.yaml", 30.848 * INCH**2),
        ("asce-1973/tapered-column", TAPERED, 8.0772 * INCH**2),
    ],
)
def test_each_section_has_its_area_and_its_axes_at_the_centroid(id, case, area):
    sketch = sketches_of(ENGINE.check(id, case))[0]
    drawn, centroid = area_and_centroid(sketch)
    assert drawn == pytest.approx(area, rel=2e-3)
    assert sketch.axes == pytest.approx((0, centroid), abs=1e-9)
    for _, value, points in sketch.measures:
        assert len(points) == 1 or math.dist(*points) == pytest.approx(value)


def test_a_view_is_left_out_where_the_case_lacks_its_values(reports):
    case = {"L": "177 cm", "r_min": "1.77 cm", "A": "12.22 cm^2", "Fy": "2300 kgf/cm^2"}
    result = ENGINE.check("jec-127/angle", case)
    assert sketches_of(result) == []
    assert "svg" not in reports.page(result).tags


def test_a_stretched_view_says_so(reports):
    text = reports.text(ENGINE.check("asce-1973/tapered-column", TAPERED), "html")
    assert "Elevation, not to scale" in text and "L = 60 ft" in text


def plate(folder, width):
    (folder / "members").mkdir()
    (folder / "members/plate.yaml").write_text(
        "format: 1\ntitle: Plate\n"
        "inputs: {b: {unit: mm}, t: {unit: mm, default: b / 10}}\n"
        "sketch:\n"
        f"  - shapes: [{{rectangle: {{width: {width}, height: t}}}}]\n"
    )
    (folder / "rule.yaml").write_text(
        "format: 1\ntitle: Rule\nmember: plate\nbasis: none\n"
        "source: {document: D, status: theory, evidence: primary}\n"
        "steps: {twice: {expr: 2 * b}}\n"
    )
    return Engine(ENGINE.registry, [folder]).check("rule", {"b": "200 mm"})


def test_a_default_that_no_step_reads_is_drawn(tmp_path):
    (sketch,) = sketches_of(plate(tmp_path, "b"))
    assert area_and_centroid(sketch)[0] == pytest.approx(0.2 * 0.02)


@pytest.mark.parametrize(
    ("width", "cause"), [("bb", "Did you mean 'b'"), ("b * t", "not a length"), ("b +", "")]
)
def test_a_faulty_sketch_gives_its_line(tmp_path, width, cause):
    with pytest.raises(ProvisionError, match=f"plate.yaml, line 5: .*{cause}"):
        sketches_of(plate(tmp_path, width))
