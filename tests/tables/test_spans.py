"""The peak between stations, against beam statics."""

import random
from typing import NamedTuple

import numpy as np
import pytest

from clausewise.plugin_api import Key

from reducing import FORCES, along, reduced


class Beam(NamedTuple):
    """Simply supported, with end moments. `spread` has (from, to, load per metre)."""

    length: float
    ends: tuple[float, float]
    spread: list[tuple[float, float, float]]
    points: list[tuple[float, float]]

    def _loads(self, x):
        """The sum of the loads to the left of x, and their moment about it."""
        force = sum(load * (x > at) for at, load in self.points)
        moment = sum(load * np.maximum(x - at, 0) for at, load in self.points)
        for start, end, load in self.spread:
            covered = np.clip(x, start, end) - start
            force = force + load * covered
            moment = moment + load * covered * (x - start - covered / 2)
        return force, moment

    def forces(self, x):
        reaction = (self.ends[1] - self.ends[0] + self._loads(self.length)[1]) / self.length
        force, moment = self._loads(x)
        return reaction - force, self.ends[0] + reaction * x - moment

    @property
    def peak(self):
        places = [*np.linspace(0, self.length, 2001), *(at for at, _ in self.points)]
        return np.abs(self.forces(np.array(places))[1]).max()


def random_beam(rng, length, uniform):
    way = rng.choice([-1, 1])
    ends = tuple(rng.choice([0, rng.uniform(-150, 150)]) for _ in range(2))
    spread, points = [(0, length, way * rng.uniform(1, 40))], []
    if not uniform:
        spread = spread[: rng.randint(0, 1)]
        for _ in range(rng.randint(0, 2)):
            start, end = sorted(rng.uniform(0, length) for _ in range(2))
            spread.append((start, end, way * rng.uniform(1, 60)))
        for _ in range(rng.randint(0 if spread else 1, 3)):
            points.append((rng.uniform(0, length), way * rng.uniform(5, 200)))
    return Beam(length, ends, spread, points)


def random_places(rng, length, fewest):
    count = rng.randint(fewest, 7)
    if rng.random() < 0.5:
        return list(np.linspace(0, length, count))
    return [length * n / 20 for n in (0, *sorted(rng.sample(range(1, 20), count - 2)), 20)]


def random_table(save, station, uniform, decimals=9):
    """The beams, and the case that each makes."""
    rng, beams, rows = random.Random(12), [], []
    for member in range(400):
        beam = random_beam(rng, rng.uniform(2, 12), uniform)
        places = random_places(rng, beam.length, 3 if uniform else 2)
        convention, own = rng.choice([-1, 1]), []
        for index, x in enumerate(places):
            shear, moment = beam.forces(x)
            place = {"metres": x, "fractions": x / beam.length, "indices": index + 1}[station]
            values = (place, 0, convention * shear, moment)
            own.append((member, "C", *(round(float(each), decimals) for each in values)))
        beams.append(beam)
        rows += rng.sample(own, len(own))
    heading = "station (m)" if station == "metres" else "station"
    cases = reduced(save, f"member,combination,{heading},{FORCES}", rows)
    return zip(beams, cases.iter_rows(named=True), strict=True)


def largest(case):
    return max(abs(case["Mx"]), abs(case["Mx2"]))


@pytest.mark.parametrize("decimals, noise", [(9, 0), (2, 0.2)])
@pytest.mark.parametrize("station", ["metres", "fractions", "indices"])
def test_the_moment_is_never_below_the_peak(save, station, decimals, noise):
    if station == "fractions":
        decimals += 2
    bounded = 0
    for beam, case in random_table(save, station, uniform=False, decimals=decimals):
        if case[Key.FAULT]:
            assert station != "metres"
            assert beam.forces(0)[0] * beam.forces(beam.length)[0] < 0, beam
        else:
            bounded += 1
            assert largest(case) >= beam.peak * 0.998 - noise, beam
    assert bounded > (30 if station == "indices" else 200)


@pytest.mark.parametrize("station", ["metres", "fractions"])
def test_a_uniform_load_gives_its_peak(save, station):
    for beam, case in random_table(save, station, uniform=True):
        assert not case[Key.FAULT], beam
        assert largest(case) == pytest.approx(beam.peak, rel=1e-4), beam


def test_a_point_moment_is_never_missed_where_the_distances_are_given(save):
    rng, peaks, rows = random.Random(3), [], []
    for member in range(300):
        length = rng.uniform(2, 12)
        at, jump = rng.uniform(0, length), rng.choice([-1, 1]) * rng.uniform(10, 300)
        start, shear, convention = rng.uniform(-99, 99), rng.uniform(-40, 40), rng.choice([-1, 1])
        before = start + shear * at
        peaks.append(max(map(abs, (start, before, before + jump, start + shear * length + jump))))
        for x in random_places(rng, length, 3):
            rows.append(
                (member, "C", x, 0, convention * shear, start + shear * x + jump * (x > at))
            )
    cases = reduced(save, f"member,combination,station (m),{FORCES}", rows)
    for peak, case in zip(peaks, cases.iter_rows(named=True), strict=True):
        assert largest(case) >= peak * 0.998, case


def test_an_envelope_is_never_below_the_peak_of_any_state(save):
    rng, peaks, rows = random.Random(7), [], []
    for member in range(300):
        length = rng.uniform(2, 12)
        beams = [random_beam(rng, length, rng.random() < 0.5) for _ in range(rng.randint(2, 4))]
        peaks.append(max(beam.peak for beam in beams))
        convention = rng.choice([-1, 1])
        for x in random_places(rng, length, 2):
            states = np.array([beam.forces(x) for beam in beams]) * [convention, 1]
            rows += [(member, "C", x, 0, *each) for each in (states.max(0), states.min(0))]
    header = f"member,combination,station (m),{FORCES}"
    cases = reduced(save, header, rows, extreme=["max", "min"] * (len(rows) // 2))
    assert cases[Key.FAULT].null_count() == len(peaks)
    assert (cases["Mx"].to_numpy() >= np.array(peaks) * 0.998).all()


@pytest.mark.parametrize(
    "station, rows, moment, said",
    [
        # 250 kN at 1 m of 4 m, with the stations as fractions.
        ("station", [(0, 0, -187.5, 0), (0.5, 0, 62.5, 125), (1, 0, 62.5, 0)], 187.5, "tangents"),
        # 10 kN/m on 6 m: wL²/8, with the stations as indices, and then rounded.
        (
            "station",
            [(1, 0, 30, 0), (2, 0, 10, 40), (3, 0, -10, 40), (4, 0, -30, 0)],
            45,
            "uniform",
        ),
        (
            "station (m)",
            [(0, 0, 20, 0), (1.33, 0, 6.67, 17.78), (2.67, 0, -6.67, 17.78), (4, 0, -20, 0)],
            20,
            "uniform",
        ),
        # A point moment of 320 kN*m may lie just inside either end.
        ("station (m)", [(0, 100, 80, 0), (4, 100, 80, 0)], 320, "point moment"),
        # Stations given twice, at a point load and at a point moment.
        ("station (m)", [(0, 0, 30, 0), (1, 0, 30, 30), (1, 0, -10, 30), (4, 0, -10, 0)], 30, ""),
        ("station (m)", [(0, 0, 20, 0), (1, 0, 20, 20), (1, 0, 20, -60), (4, 0, 20, 0)], -60, ""),
        # A light member's shear is no more than its last digit.
        ("station (m)", [(0, 0, 0.1, 0.1), (6, 0, -0.1, 0.1)], 0.4, "tangents"),
        # No turning point, and no length.
        ("station", [(0, 410, 20.2, 60), (1, 408, 19.8, -20)], 60, ""),
        # A shear of zero throughout is not given.
        ("station (m)", [(0, 0, 0, 0), (2, 0, 0, 50), (4, 0, 0, 0)], 50, "No shear is given"),
    ],
)
def test_a_loaded_span(save, station, rows, moment, said):
    case = along(save, rows, station).row(0, named=True)
    assert (case["Mx"], case["Mx2"]) == pytest.approx((moment, moment), rel=1e-3)
    assert said in case[Key.NOTE]
    assert ("a bound" in case[Key.NOTE]) == (said in ("tangents", "point moment"))


@pytest.mark.parametrize(
    "station, rows",
    [
        # Second order: the shear is 8% more than the slope, and then 20% less.
        ("station (m)", [(0, 900, 27, 60), (2, 900, 27, 10), (4, 900, 27, -40)]),
        ("station (m)", [(0, 900, 20, 60), (4, 900, 20, -40)]),
        # A leaning column holds a shear with no moment.
        ("station", [(0, 900, 3.2, 0), (1, 900, 3.2, 0)]),
        # Noise, and the last printed digit.
        ("station", [(0, 12.34, 0.01, 0), (1, 12.34, -0.01, 0)]),
        ("station", [(0, 0, 0.03, 0.06), (1, 0, 0.04, -0.07)]),
        # Stations that start at an end offset.
        ("station (m)", [(0.3, 0, 25, 60), (2.3, 0, 25, 10), (4.3, 0, 25, -40)]),
    ],
)
def test_what_real_exports_hold_keeps_the_end_moments(save, station, rows):
    case = along(save, rows, station).row(0, named=True)
    assert (case["Mx"], case["Mx2"]) == (rows[0][-1], rows[-1][-1])
    assert (case[Key.FAULT], case[Key.NOTE]) == (None, None)


@pytest.mark.parametrize(
    "rows, cause",
    [
        ([(0, 100, 8, 0), (1, 100, -8, 0)], "changes sign"),
        ([(0, 100, 80, 0), (1, 100, 80, 0)], "over any length"),
        ([(1, 0, 80, 0), (2, 0, 80, 50), (3, 0, 80, 0)], "over any length"),
    ],
)
def test_a_peak_with_no_bound_is_refused(save, rows, cause):
    assert cause in along(save, rows, "station")[Key.FAULT].item()


def test_the_other_axis_or_another_combination_gives_the_length(save):
    """Each has 4 m from its straight diagram, and so a bound of 8 kN over 2 m."""
    rows = [(0, 0, 8, 0, 5, 0), (1, 0, -8, 0, 5, 20)]
    assert along(save, rows, "station", f"{FORCES},Vx (kN),My (kN*m)")["Mx"].abs().item() == 16
    rows = [("A", "C", 0, 0, 8, 0), ("A", "C", 1, 0, -8, 0)]
    rows += [("A", "D", 0, 0, 5, 0), ("A", "D", 1, 0, 5, 20)]
    cases = reduced(save, f"member,combination,station,{FORCES}", rows)
    assert cases["Mx2"].abs().to_list() == [16, 20]


def test_units_may_differ(save):
    """2 kip over 5 ft is 120 kip*in."""
    rows = [(0, 0, 2000, 0), (10, 0, -2000, 0)]
    cases = along(save, rows, "station (ft)", "P (kip),Vy (lbf),Mx (kip*in)")
    assert cases["Mx"].abs().item() == pytest.approx(120)
