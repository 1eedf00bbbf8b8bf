import math

import pytest

from clausewise import InputError, check, check_many
from clausewise.plugins.catalogs.angle_outline import angle_properties

from support import ENGINE, EXAMPLES, run_cli

ANGLE = {"L": "100 cm", "Fy": "2300 kgf/cm2", "P": "5 tf"}
TUBE = {"L": "11.5 ft", "Fy": "46 ksi", "P": "200 kip", "Mx": "120 kip-ft", "My": "40 kip-ft"}
POST = {"L": "20 ft", "tip": "braced", "Fb_basic": "22 ksi", "Mx": "25 kip-ft"}


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("HSS16X12X.500", "HSS16x12x1/2"),
        ("HSS 16×12×½", "HSS16x12x1/2"),
        ("TS16x12x1/2", "HSS16x12x1/2"),
        ("HSS406.4X304.8X12.7", "HSS16x12x1/2"),
        ("hss 8 x 8 x .313", "HSS8x8x5/16"),
        ("HSS203.2x203.2x7.9", "HSS8x8x5/16"),
        ("L3-1/2X3-1/2X1/4", "L3-1/2x3-1/2x1/4"),
        ("L3½×3½×¼", "L3-1/2x3-1/2x1/4"),
        ("w6X8.5", "W6x8.5"),
        ("L-90×90×7", "L90x90x7"),
        ("Ｌ－９０×９０×７", "L90x90x7"),
        ("RHS 200x100x8", "RHS200x100x8"),
        ("SHS100x5", "SHS100x100x5"),
        ("W14X90", "W14x90"),
        ("W360x134", "W14x90"),
        ("W310X38.7", "W12x26"),
        ("W310x39", "W12x26"),
        ("W150X13", "W6x8.5"),
        ("W150x13.5", "W6x9"),
        ("W1000X412", "W40x277"),
        ("W1000X415", "W40x278"),
        ("S610X180", "S24x121"),
        ("HP360X108", "HP14x73"),
        ("C380X74", "C15x50"),
        ("C130X10.4", "C5x6.7"),
        ("MC 12x14.3", "MC12x14.3"),
        ("WT180X67", "WT7x45"),
        ("WT155X19.35", "WT6x13"),
        ("HSS6.000x0.500", "HSS6.000x0.500"),
        ("HSS6x.5", "HSS6.000x0.500"),
        ("HSS10.75X0.375", "HSS10.750x0.375"),
        ("HSS168.3x7.1", "HSS6.625x0.280"),
        ("HSS203x203x13", "HSS8x8x1/2"),
        ("Pipe8XS", "Pipe8XS"),
        ("Pipe 8 x-Strong", "Pipe8XS"),
        ("PIPE8SCH80", "Pipe8XS"),
        ('6" Sch. 40 pipe', "Pipe6STD"),
        ("Pipe 3½ Std.", "Pipe3-1/2STD"),
        ("Pipe200XXS", "Pipe8XXS"),
        ("Pipe20STD", "Pipe20STD"),
        ("DN20 STD", "Pipe3/4STD"),
        ("L4X3X1/4", "L4x3x1/4"),
        ("L102X76X6.4", "L4x3x1/4"),
        ("L100x75x7", "L100x75x7"),
        ("L80X80X8", "L80x80x8"),
        ("2L4x3-1/2x3/8x3/8LLBB", "2L4x3-1/2x3/8x3/8LLBB"),
        ("2-L4x3½x3/8 SLBB", "2L4x3-1/2x3/8SLBB"),
        ("2L102X89X9.5X9LLBB", "2L4x3-1/2x3/8x3/8LLBB"),
        ("2L90x90x7x10", "2L90x90x7x10"),
        ("IPE330", "IPE330"),
        ("HE 300 B", "HEB300"),
        ("HEB300", "HEB300"),
        ("HE-B 300", "HEB300"),
        ("HE120A", "HEA120"),
        ("HD 400x237", "HD400x237"),
        ("UC356x368x129", "UC356x368x129"),
        ("457x191x67 UB", "UB457x191x67"),
        ("457x191UB67", "UB457x191x67"),
        ("UKC 254X254X73", "UC254x254x73"),
        ("310UC158", "310UC158"),
        ("200 UB 29.8", "200UB29.8"),
        ("310UB40", "310UB40.4"),
        ("610UB101", "610UB101"),
        ("UB410X53.7", "410UB53.7"),
        ("CHS 76.1X8.0", "CHS76.1x8"),
        ("200X8SHS", "SHS200x200x8"),
        ("RHS 200x100x6,3", "RHS200x100x6.3"),
        ("CFRHS200x100x8", "RHS200x100x8 CF"),
        ("200x100x8 RHS HF", "RHS200x100x8 HF"),
    ],
)
def test_names_as_people_write_them(typed, name):
    assert ENGINE.sections.find(typed).name == name


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("HSS16x12x.465", "nearest are HSS16x12x1/2"),
        ("HSS12x16x1/2", "nearest are HSS16x12x1/2"),
        ("W12x27", "nearest are W12x26"),
        ("12WF27", "old shape"),
        ("W920x342", "nearest are W36x231"),
        ("L4x3x1/4", "has the shape single-angle"),
        ("L3x4x1/4", "nearest are L4x3x1/4"),
        ("L75x100x7", "short leg first"),
        ("HSS8.625x0.5", "has the shape round-tube"),
        ("HSS6x1/2", "square or round"),
        ("2L4x3x1/4", "could be 2L4x3x1/4LLBB or 2L4x3x1/4SLBB"),
        ("2L100x75x7", "which legs"),
        ("Pipe12SCH40", "no catalog"),
        ("IPE 330 A", "no catalog"),
        ("HE300AA", "no catalog"),
        ("HE300", "no catalog"),
        ("W14x22 CORRODED", "no catalog"),
        ("UB610x101", "could be 610UB101 or UB610x229x101"),
        ("UC203x46", "nearest are UC203x203x46"),
        ("HFRHS200x100x8 CF", "no catalog"),
        ("W14x22", "has the shape i-shape"),
        ("L20x20x30", "whole leg"),
    ],
)
def test_a_name_is_never_guessed(name, cause):
    with pytest.raises(InputError, match=f"section: .*{cause}"):
        check("aisc-1989/rect-tube", TUBE | {"section": name})


def test_an_angles_properties_from_its_outline():
    """The figures of L90x90x7 that reproduce Wakabayashi and Nonaka (1965)."""
    result = check("wakabayashi-1965/torsional-flexural", ANGLE | {"section": "L90x90x7r10r5"})
    lengths = {"r_min": 1.77, "r_max": 3.48, "y0": 2.99, "beta_x": -5.98, "y_heel": 3.48}
    for name, expected in (lengths | {"y_toe": 3.17}).items():
        assert result.value(name, "cm") == pytest.approx(expected, abs=0.005)
    assert result.value("A", "mm2") == pytest.approx(1211 + 50 * (1 - math.pi / 4), rel=1e-5)
    assert result.value("J", "cm4") == pytest.approx(1.978, abs=5e-4)
    assert result.value("Cw", "cm6") == pytest.approx(12.33, abs=5e-3)


AISC_ANGLES = ENGINE.sections.family("L", ENGINE.plan("jec-127/angle"))


def inches(section, name):
    return float(section.values[name].split()[0])


def test_the_outline_agrees_with_the_aisc_table():
    for section in AISC_ANGLES:
        worked = angle_properties(inches(section, "b"), inches(section, "t"))
        for name in ("A", "r_min", "r_max"):
            assert worked[name] == pytest.approx(inches(section, name), rel=0.035), section.name


def test_losing_steel_never_makes_an_angle_stronger():
    for section in AISC_ANGLES:
        case = ANGLE | {"section": section.name, "L": f"{200 * inches(section, 'r_min')} in"}
        thinned = case | {"t": f"{0.99 * inches(section, 't')} in"}
        assert (
            check("jec-127/angle", thinned).utilization > check("jec-127/angle", case).utilization
        )


def test_ones_own_catalog_wins_in_any_spelling(tmp_path):
    path = tmp_path / "mine.csv"
    path.write_text("name,A (cm2),r_min (cm)\nL90x90x7,10,1.7\n")
    result = check("jec-127/angle", ANGLE | {"section": "L-90×90×7"}, catalogs=path)
    assert result.value("A", "cm2") == pytest.approx(10)


def test_a_changed_dimension_never_keeps_the_old_properties():
    result = check("jec-127/angle", ANGLE | {"section": "L90x90x7", "t": "5 mm"})
    assert result.value("A", "mm2") == pytest.approx(5 * 175)
    assert any("t = 5 mm from the case replaces" in each for each in result.messages)
    post = check("aasho-1968/sign-post", POST | {"section": "W14x22", "tf": "0.25 in"})
    assert post.value("A", "in2") == pytest.approx(2 * 5 * 0.25 + 13.2 * 0.23)
    assert post.to_dict()["input_sources"]["Ix"] == "default"
    with pytest.raises(InputError, match="pin on t"):
        check("wakabayashi-1965/local@t=5mm", ANGLE | {"section": "L90x90x7"})


def test_a_given_property_or_an_unchanged_dimension_drops_nothing():
    post = check(
        "aasho-1968/sign-post", POST | {"section": "W14x22", "J": "0.1 in4", "bf": "127mm"}
    )
    assert (post.value("J", "in4"), post.value("Ix", "in4")) == pytest.approx((0.1, 199))
    assert post.to_dict()["input_sources"]["Ix"] == "catalog"


def test_the_catalog_gives_a_tubes_nominal_wall():
    result = check("aisc-360-22/rect-tube", TUBE | {"section": "HSS16x12x1/2", "loads": "service"})
    assert (result.value("t", "in"), result.value("t_design", "in")) == pytest.approx((0.5, 0.465))


def test_rows_equal_single_cases():
    rows = [("W14x22", None), ("W14x22", "0.25 in"), ("W12x26", None), ("W12x27", None)]
    columns = {"section": [row[0] for row in rows], "tf": [row[1] for row in rows]}
    table = check_many("aasho-1968/sign-post", POST | columns)
    singles = [check("aasho-1968/sign-post", POST | {"section": s, "tf": t}) for s, t in rows[:3]]
    assert table["utilization"][:3].to_list() == pytest.approx([e.utilization for e in singles])
    assert table["status"][3] == "invalid"


def test_a_catalog_of_ones_own():
    words = [f"{key}={text}" for key, text in TUBE.items()]
    words += ["section=box-16a", "--catalog", EXAMPLES / "catalog.csv"]
    out = run_cli("check", "aisc-1989/rect-tube", *words).out
    assert "0.882" in out
    assert "catalog.csv" in out.replace("\n", "").replace(" ", "")


def test_properties_of_ones_own_section_must_be_given_once_outdated(tmp_path):
    path = tmp_path / "old.csv"
    path.write_text("Name;B (mm);T (mm);A (cm2);r_min (cm);Remarks\nOld 90;90;7;12,22;1,77;x\n")
    case = ANGLE | {"section": "OLD90"}
    assert check("jec-127/angle", case, catalogs=path).value("A", "cm2") == pytest.approx(12.22)
    with pytest.raises(InputError, match="catalog's A and r_min cannot be used"):
        check("jec-127/angle", case | {"t": "5 mm"}, catalogs=path)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,A (cm2)\nX,1\nx,2\n", "line 3: 'x' is listed twice"),
        ("name,A (cm2)\nX,1 cm\n", "line 2: .*a length"),
        ("name,A\nX,1\n", "A of X: '1' has no unit"),
        ("name,Area (cm2)\nX,1\n", "gives Area"),
        ("name,A (cm2),P (tf)\nX,1,1\n", "cannot give a load"),
    ],
)
def test_a_faulty_catalog(tmp_path, text, cause):
    path = tmp_path / "mine.csv"
    path.write_text(text)
    with pytest.raises(InputError, match=cause):
        check("jec-127/angle", ANGLE | {"section": "X"}, catalogs=path)
