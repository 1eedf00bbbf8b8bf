"""Each code's Cb from the stations of a beam. The 360 values are from the Manual, Table 3-1."""

import pytest

from support import ENGINE

OLD, NEW = "aisc-1989/i-shape", "aisc-360-22/i-shape"
BEAM = {"section": "W10x33", "L": "30 ft", "Fy": "50 ksi", "loads": "service"}


def uniform(x):
    return 0.2 * (15 - x), 0.1 * x * (30 - x)


def central(x):
    return (1.5, 1.5 * x) if x <= 15 else (-1.5, 1.5 * (30 - x))


def straight(x):
    return 0.75, 0.75 * x


def from_stations(batch, save, provision, load, intervals, **case):
    places = [30 * n / intervals for n in range(intervals + 1)]
    rows = [f"B1,U,{x},{load(x)[0]:.6f},{load(x)[1]:.6f}" for x in places]
    table = save("\n".join(["member,combination,station (ft),Vy (kip),Mx (kip-ft)", *rows]))
    words = [f"{key}={value}" for key, value in (BEAM | case).items()]
    return batch(provision, *words, "--table", table).column("utilization")


def with_Cb(provision, Cb, **case):
    case = BEAM | {"Mx": "22.5 kip*ft", "Cb": Cb} | case
    return [pytest.approx(ENGINE.check(provision, case).utilization, rel=4e-3)]


@pytest.mark.parametrize("intervals", [2, 4, 10])
def test_a_uniform_load(batch, save, intervals):
    assert from_stations(batch, save, NEW, uniform, intervals) == with_Cb(NEW, 1.14)
    assert from_stations(batch, save, OLD, uniform, intervals) == with_Cb(OLD, 1)


def test_a_point_load_between_stations_is_bounded(batch, save):
    assert from_stations(batch, save, NEW, central, 4) == with_Cb(NEW, 1.32)
    # The quarter points lie between stations, and take the larger neighbour's 0.6.
    bound = 12.5 / (2.5 + 3 * 0.6 + 4 + 3 * 0.6)
    assert from_stations(batch, save, NEW, central, 10) == with_Cb(NEW, bound)


@pytest.mark.parametrize("case", [{"Lb": "25 ft"}, {"L": "25 ft"}, {"L": "40 ft"}])
def test_another_unbraced_length_takes_no_credit(batch, save, case):
    assert from_stations(batch, save, NEW, uniform, 4, **case) == with_Cb(NEW, 1, **case)


@pytest.mark.parametrize("provision, Cb", [(OLD, 1.75), (NEW, 1.67)])
def test_a_straight_diagram_counts_only_over_the_whole_length(batch, save, provision, Cb):
    assert from_stations(batch, save, provision, straight, 2) == with_Cb(provision, Cb)
    longer = from_stations(batch, save, provision, straight, 2, L="40 ft")
    assert longer == with_Cb(provision, 1, L="40 ft")


@pytest.mark.parametrize(
    "document, Cb", [("en-1993-1-1-2005", 1.33**2), ("csa-s16-19", 1.75), ("as-4100-2020", 1.75)]
)
def test_other_codes_credit_only_a_straight_diagram_of_the_whole_length(batch, save, document, Cb):
    id = f"{document}/i-shape"
    for load, L, expected in [(straight, 30, Cb), (straight, 40, 1), (uniform, 30, 1)]:
        case = {"L": f"{L} ft", "loads": "factored"}
        assert from_stations(batch, save, id, load, 2, **case) == with_Cb(id, expected, **case)


def test_a_cantilever_takes_no_credit(batch, save):
    def hanging(x):
        return 0.05 * (30 - x), -0.025 * (30 - x) ** 2

    assert from_stations(batch, save, NEW, hanging, 4) == with_Cb(NEW, 1)


def test_a_given_Cb_wins(batch, save):
    assert from_stations(batch, save, NEW, uniform, 4, Cb=1.05) == with_Cb(NEW, 1.05)
