"""Max and Min rows make cases with the worst signs together, and concurrent rows one each."""

import pytest

from clausewise.plugin_api import Key
from clausewise.plugins.tables.batch.stations import envelopes

from reducing import FORCES, along, reduced

SWAY = [(0, -180, 70, 150), (2, -179, 70, 9), (4, -178, 70, 100)]
SWAY += [(0, 760, -54, -114), (2, 759, -54, -5), (4, 758, -54, -130)]
PLAIN = f"member,combination,{FORCES}"
SIDES = ["max"] * 3 + ["min"] * 3


def forces(cases, names=("P", "Vy", "Mx", "Mx2")):
    return cases.select(names).rows()


@pytest.mark.parametrize("station, width", [("station (m)", 1), ("station", 0.25)])
def test_compression_and_tension_each_take_the_largest_moment(save, station, width):
    cases = along(save, [(x * width, *rest) for x, *rest in SWAY], station, extreme=SIDES)
    assert forces(cases) == [(760, 70, 150, 150), (-180, 70, 150, 150)]
    assert cases[Key.NOTE].str.contains("A bound on the envelope").all()
    assert cases[Key.DOUBT].null_count() == 2


def test_a_spectrum_s_sway_is_no_load_in_the_span(save):
    """Tangents of +6 and -6 kN from My = 12 and 1 would meet at 12.5."""
    weak = [(6, 12), (6, 1), (6, 12), (-6, -12), (-6, -1), (-6, -12)]
    rows = [(*row, *more) for row, more in zip(SWAY, weak, strict=True)]
    cases = along(save, rows, forces=f"{FORCES},Vx (kN),My (kN*m)", extreme=SIDES)
    assert forces(cases, ("P", "Mx", "Mx2", "My", "My2"))[0] == (760, 150, 150, 12, 12)


def test_where_max_equals_min_the_case_is_ordinary(save):
    cases = along(save, [(0, 600, 20, 50), (4, 600, 20, -30)] * 2, extreme=SIDES[1:5])
    assert forces(cases, ("P", "Mx", "Mx2", Key.NOTE, Key.WEIGHT)) == [(600, 50, -30, None, 4)]


def test_half_an_envelope_cannot_pass(save):
    for count in (3, 5):
        cases = along(save, SWAY[:count], extreme=SIDES[:count])
        assert "lacks a Max or a Min" in cases[Key.DOUBT][0]


def test_sizes_take_either_sign_unless_max_and_min_tell(save):
    sizes = [(0, 300, 20, -50), (4, 300, 20, 30)]
    assert forces(along(save, sizes, extreme=["abs"] * 2)) == [
        (300, 20, 50, 50),
        (-300, 20, 50, 50),
    ]
    rows = [*sizes, *sizes, (0, 100, 10, -25), (4, 100, 10, 15)]
    cases = along(save, rows, extreme=["abs"] * 2 + SIDES[1:5])
    assert forces(cases) == [(300, 20, 50, 50)]


def test_a_load_that_reverses_does_not_look_like_sway(save):
    """The envelope's shears are the same at both ends, but its moments cannot explain them."""
    rows = [(0, 0, 40, 0), (4, 0, 40, 0), (0, 0, -40, 0), (4, 0, -40, 0)]
    assert along(save, rows, extreme=SIDES[1:5])["Mx"].item() == 80
    assert "changes sign" in along(save, rows, "station", extreme=SIDES[1:5])[Key.FAULT].item()


def test_nor_does_the_middle_of_its_span(save):
    """10 kN/m either way on 6 m peaks at 45."""
    sizes = [(0, 30, 0), (2, 10, 40), (4, 10, 40), (6, 30, 0)]
    rows = [(x, 0, sign * shear, sign * moment) for x, shear, moment in sizes for sign in (1, -1)]
    assert 45 <= along(save, rows, extreme=["max", "min"] * 4)["Mx"].item() <= 50


def test_plain_rows_and_an_envelope_of_one_name_are_counted_once(save):
    rows = [(0, 520, 10, 22), (4, 518, 10, -18), *SWAY]
    cases = along(save, rows, extreme=[None, None, *SIDES])
    assert forces(cases) == [(520, 10, 22, -18), (760, 70, 150, 150), (-180, 70, 150, 150)]
    assert cases.unique(Key.ROW)[Key.WEIGHT].to_list() == [8]


def test_each_concurrent_row_is_a_case(save):
    cases = along(save, [(0, 350, 5, 70), (4, 900, 9, -10)], concurrent=["M3"] * 2)
    assert forces(cases) == [(350, 5, 70, 70), (900, 9, -10, -10)]
    assert cases.unique(Key.ROW)[Key.WEIGHT].to_list() == [2]


def test_concurrent_rows_hide_no_peak(save):
    rows, marks = [(0, 350, 40, 0), (4, 300, -40, 0)], {"concurrent": ["M3"] * 2}
    assert forces(along(save, rows, **marks)) == [(350, 40, 80, 80), (300, 40, 80, 80)]
    unmeasured = along(save, rows, "station", **marks)
    assert unmeasured[Key.DOUBT].str.contains("peak moment is unknown").to_list() == [True, True]
    assert unmeasured[Key.FAULT].null_count() == 2


@pytest.mark.parametrize("weak_rise, bounded", [(20, True), (10, False)])
def test_concurrent_rows_give_a_length_only_if_both_axes_agree(save, weak_rise, bounded):
    rows = [("A", "C", 0, 0, 40, 0, 0, 0), ("A", "C", 1, 0, -40, 0, 0, 0)]
    rows += [("A", "D", 0, 0, 10, 0, 5, 0), ("A", "D", 1, 0, 10, 40, 5, weak_rise)]
    header = f"member,combination,station,{FORCES},Vx (kN),My (kN*m)"
    case = reduced(save, header, rows, concurrent=["M3"] * 4).row(0, named=True)
    assert (case["Mx"], case[Key.DOUBT] is None) == (80 if bounded else 0, bounded)


def test_rows_without_stations(save):
    rows = [
        ("A", "E", -50, 30, -9000),
        ("B", "G", 10, -1, 2000),
        ("C", "E", 20, -3, 4000),
        ("D", "E", 70, 5, -6000),
        ("D", "E", 70, 5, -6000),
        ("A", "E", 400, -20, -45000),
    ]
    header = "member,combination,P (kN),Mx (kN*m),Mx2 (N*m)"
    cases = reduced(save, header, rows, extreme=["max", None, "max", "max", "min", "min"])
    assert forces(cases, (Key.MEMBER, "P", "Mx", "Mx2", Key.WEIGHT)) == [
        ("B", 10, -1, 2000, None),
        ("A", 400, 45, 45000, 2),
        ("A", -50, 45, 45000, 2),
        ("C", 20, 4, 4000, 1),
        ("D", 70, 5, -6000, 2),
    ]
    assert cases[Key.NOTE].is_not_null().to_list() == [False, True, True, True, False]
    assert cases.filter(cases[Key.DOUBT].is_not_null())[Key.MEMBER].to_list() == ["C"]


def test_a_size_alone_takes_either_sign(save):
    cases = reduced(save, PLAIN, [("A", "E", -300, 0, 50)], extreme=["abs"])
    assert cases["P"].to_list() == [300, -300]


def test_in_a_typed_table_max_alone_is_only_a_name(save):
    rows = [(0, 600, 20, 50), (4, 600, 20, -30)]
    marks = {"extreme": ["max"] * 2, "typed": True}
    with_stations = along(save, rows, **marks)
    assert forces(with_stations, ("Mx", "Mx2")) == [(50, -30)]
    without = reduced(save, PLAIN, [("A", "E", *row[1:]) for row in rows], **marks)
    assert without["Mx"].to_list() == [50, -30]
    for cases in (with_stations, without):
        assert cases[Key.DOUBT].is_null().all()
        assert "as it stands" in cases[Key.CAUTION][0]
    assert along(save, SWAY, extreme=SIDES, typed=True)["P"].to_list() == [760, -180]


@pytest.mark.parametrize("order", ["AABBCCDD", "ABCDABCD", "ABACBDCD"])
def test_a_long_table_loses_no_partner(save, monkeypatch, order):
    monkeypatch.setattr(envelopes, "ANY_ORDER_ROWS", 0)
    sides = ["min" if name in order[:n] else "max" for n, name in enumerate(order)]
    loads = {"max": (400, 0, 20), "min": (100, 0, -45)}
    rows = [(name, "E", *loads[side]) for name, side in zip(order, sides, strict=True)]
    cases = reduced(save, PLAIN, rows, extreme=sides)
    found = forces(cases, (Key.MEMBER, "P", "Mx", Key.WEIGHT, Key.DOUBT))
    assert sorted(found) == [(name, 400, 45, 2, None) for name in "ABCD"]


def test_a_kind_without_stations_has_its_far_end_too(save):
    rows = [("A", "E", 50, 30, -9), ("A", "E", 400, -20, -45)]
    header = "member,combination,P (kN),Mx (kN*m),Mx2 (kN*m)"
    cases = reduced(save, header, rows, "asce-1973/beam-column", extreme=["max", "min"])
    assert forces(cases, ("P", "Mx", "Mx2")) == [(400, 45, 45)]


def test_max_and_min_must_be_of_one_member(save):
    rows = [("A", "E", 50, 0, 30, 4), ("A", "E", 400, 0, -20, 5)]
    cases = reduced(save, f"{PLAIN},L (m)", rows, extreme=["max", "min"])
    assert "'L (m)' differs" in cases[Key.FAULT].item()
