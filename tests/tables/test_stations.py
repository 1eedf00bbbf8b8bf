"""Stations reduce to the case that an engineer would write by hand."""

import math

import polars as pl
import pytest

from clausewise.plugins.tables.batch.stations import reduction
from clausewise.plugins.tables.batch.stations.intervals import last_digit
from clausewise.tables import frames

from support import ENGINE

OLD = "aisc-1989/rect-tube"
TUBE = {"d": "16 in", "b": "12 in", "t": "0.5 in", "L": "30 ft", "Fy": "46 ksi", "loads": "service"}
WORDS = (OLD, *(f"{key}={text}" for key, text in TUBE.items()), "--table")
HEADER = "Frame,OutputCase,Station (ft),P (kip),V2 (kip),M3 (kip-ft)\n"


def by_hand(P, Mx, Mx2, Vy):
    forces = {"P": f"{P} kip", "Mx": f"{Mx} kip*ft", "Mx2": f"{Mx2} kip*ft", "Vy": f"{Vy} kip"}
    return ENGINE.check(OLD, TUBE | forces).utilization


def table(*stations):
    return HEADER + "".join(f"1,C,{','.join(map(str, each))}\n" for each in stations)


@pytest.mark.parametrize(
    "stations, cases",
    [
        # Straight, with uneven stations, out of order.
        ([(30, -250, 5, -60), (0, -250, 5, 90), (6, -250, 5, 60)], [(250, 90, -60, 5)]),
        # The peaks lie at different stations.
        ([(0, -250, 8, 0), (15, -200, 0, -70), (30, -150, -9, 20)], [(250, -70, -70, 9)]),
        # The shear alone, and then the moment alone, shows the load in the span.
        ([(0, -250, 5, 90), (15, -250, 6, 15), (30, -250, 5, -60)], [(250, 90, 90, 6)]),
        ([(0, -250, 5, 90), (15, -250, 5, 50), (30, -250, 5, -60)], [(250, 90, 90, 5)]),
        # End rows alone: the worst is a point load of 16 kip at midspan.
        ([(0, -100, 8, 0), (30, -100, -8, 0)], [(100, 120, 120, 8)]),
        # Compression at one end and tension at the other; and tension alone.
        ([(0, -100, 0, 30), (30, 400, 0, 30)], [(100, 30, 30, 0), (-400, 30, 30, 0)]),
        ([(0, 100, 0, 30), (30, 400, 0, 30)], [(-400, 30, 30, 0)]),
        ([(0, -100, 1e-9, 30), (30, 1e-8, -1e-9, 30)], [(100, 30, 30, 0)]),
    ],
)
def test_the_case(batch, save, stations, cases):
    ran = batch(*WORDS, save(table(*stations)))
    assert ran.column("utilization") == pytest.approx([by_hand(*each) for each in cases])
    assert ran.data["counts"]["checked"] == len(stations)


def test_a_loaded_span_is_said(batch, save):
    ran = batch(*WORDS, save(table((0, -9, 8, 0), (15, -9, 0, 60), (30, -9, -8, 0))))
    assert "largest Mx" in ran.data["members"][0]["note"]


@pytest.mark.parametrize(
    "stations, cause",
    [
        ([(0, -100, 0, 10)], "one station"),
        ([(0, -100, 0, 10), (15, -100, 0, ""), (30, -100, 0, 10)], "Row 3, column 'M3"),
        ([(0, -100, 0, 10), ("", -100, 0, 10), (30, -100, 0, 10)], "Row 3, column 'Station"),
    ],
)
def test_what_cannot_be_reduced_is_refused(batch, save, stations, cause):
    ran = batch(*WORDS, save(table(*stations)))
    assert (ran.status, ran.members) == (2, [("1", "invalid")])
    assert cause in ran.column("message")[0]
    assert ran.data["counts"]["refused"] == len(stations)


def test_a_member_may_straddle_chunks_but_not_lie_scattered(batch, save, monkeypatch):
    monkeypatch.setattr(frames, "ROWS", 3)
    monkeypatch.setattr(reduction, "ANY_ORDER_ROWS", 0)
    rows = [
        f"{member},{case},{x},-250,5,{90 - 5 * x}\n"
        for member in "ABC"
        for x in (0, 30)
        for case in ("U1", "U2")
    ]
    ran = batch(*WORDS, save(HEADER + "".join(rows)))
    assert ran.column("utilization") == pytest.approx([by_hand(250, 90, -60, 5)] * 6)
    scattered = rows[1:] + rows[:1]
    assert batch(*WORDS, save(HEADER + "".join(scattered))).stopped("Sort the table by member")


def test_an_angle_takes_the_axial_force_alone(batch, save):
    words = [
        "jec-127/angle",
        "loads=service",
        "L=177cm",
        "r_min=1.77cm",
        "A=10cm2",
        "Fy=2300kg/cm2",
    ]
    path = save(table((0, -9.5, 0, 0), (1, 2.9, 0, 0)).replace("P (kip)", "P (Tonf)"))
    assert batch(*words, "--table", path).stopped("'V2 (kip)'")
    assert batch(*words, "--table", path, "--ignore", "V2,M3").ratios == [1.0, 0.2]


def test_a_station_that_lost_its_name_keeps_its_member_from_passing(batch, save):
    text = table((0, -9, 0, 0), (15, -9, 0, 900), (30, -9, 0, 0)).replace("1,C,15", ",C,15")
    assert batch(*WORDS, save(text)).members == [("1", "invalid")]


def test_a_short_table_may_be_sorted_by_station(batch, save, monkeypatch):
    monkeypatch.setattr(frames, "ROWS", 3)
    rows = [f"{member},C,{x},-250,5,{90 - 5 * x}\n" for x in (0, 30) for member in "AB"]
    ran = batch(*WORDS, save(HEADER + "".join(rows)))
    assert ran.column("utilization") == pytest.approx([by_hand(250, 90, -60, 5)] * 2)
    assert ran.data["counts"] == {"read": 4, "checked": 4, "left_out": 0, "refused": 0}


@pytest.mark.parametrize("length, noted", [("30 in", True), ("9.1 m", False), ("40 ft", False)])
def test_stations_that_outrun_the_length_are_noted(batch, save, length, noted):
    words = [word for word in WORDS if not word.startswith("L=")]
    words.append(save(table((0, -9, 0, 10), (30, -9, 0, 10))))
    schedule = save(f"member,L\n1,{length}\n", "members.csv")
    for given in ([f"L={length}"], ["--members", schedule]):
        note = batch(*words, *given).data["members"][0]["note"]
        assert "span more than L" in note if noted else note is None


@pytest.mark.parametrize(
    "length, shear, said", [("90 ft", 1, True), ("32 ft", 1, False), ("90 ft", 0, False)]
)
def test_the_end_moments_of_part_of_a_length_get_a_caution(batch, save, length, shear, said):
    words = [word for word in WORDS if not word.startswith("L=")]
    forces = save(table((0, -9, shear, 15), (30, -9, shear, 15 - 30 * shear)))
    cautions = batch(*words, forces, f"L={length}").data["cautions"]
    assert ("only part of L" in str(cautions)) == said


def test_a_cell_that_was_read_through_its_unit_still_shows_its_last_digit():
    """As one with a typographic minus is. The file's own rounding must not count as a load."""
    shears = pl.DataFrame({"V": [-0.007, math.nextafter(-0.007, 0), -0.0070001]})
    assert shears.select(last_digit(["V"])).to_series().to_list() == [0.001, 0.001, 0.0]
