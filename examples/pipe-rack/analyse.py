"""Analyse the pipe rack with PyNiteFEA, and write forces.csv and members.csv beside this file.

Three bents, 16 ft wide and 20 ft apart, carry two tiers of pipes. The rack is braced both ways, so
a first-order analysis serves. X runs across it, Y up and Z along it. Units are kips and feet.
"""

import csv
from collections.abc import Iterable, Iterator
from itertools import pairwise, product
from pathlib import Path
from typing import NamedTuple

from Pynite import FEModel3D

WIDTH, BAY, LEVELS = 16.0, 20.0, (0.0, 14.0, 20.0)
LINES, BENTS = {"A": 0.0, "B": WIDTH}, (1, 2, 3)
LOAD_CASES = ("STEEL", "PIPES", "LIVE", "WX", "WZ")
HEADER = ["member", "load case", "station (ft)", "P (kip)", "Vy (kip)", "Vx (kip)"]
HEADER += ["Mx (kip-ft)", "My (kip-ft)"]

# Area (in^2), Ix, Iy and J (in^4), weight (lb/ft) and yield stress (ksi).
SECTIONS = {
    "W8x21": (6.16, 75.3, 9.77, 0.282, 21, 36),
    "W10x26": (7.61, 144, 14.1, 0.402, 26, 36),
    "W8x18": (5.26, 61.9, 7.97, 0.172, 18, 36),
    "HSS4x4x3/16": (2.58, 6.21, 6.21, 10.0, 9.4, 46),
    "L3-1/2x3-1/2x1/4": (1.7, 2.0, 2.0, 0.0386, 5.8, 36),
}


class Member(NamedTuple):
    """`role` is column, beam, strut or brace. Only a beam has rigid ends, and a column its top."""

    name: str
    role: str
    section: str
    start: str
    end: str


def members() -> Iterator[Member]:
    for line, bent, tier in product(LINES, BENTS, (1, 2)):
        foot, top = f"{line}{bent}.{tier - 1}", f"{line}{bent}.{tier}"
        yield Member(f"C-{line}{bent}-{tier}", "column", "W8x21", foot, top)
    for bent, tier in product(BENTS, (1, 2)):
        yield Member(f"B-{bent}-{tier}", "beam", "W10x26", f"A{bent}.{tier}", f"B{bent}.{tier}")
    for line, (near, far), tier in product(LINES, pairwise(BENTS), (1, 2)):
        ends = f"{line}{near}.{tier}", f"{line}{far}.{tier}"
        yield Member(f"S-{line}{near}{far}-{tier}", "strut", "W8x18", *ends)
    for bent in BENTS:
        yield Member(f"D-{bent}", "brace", "HSS4x4x3/16", f"A{bent}.0", f"B{bent}.1")
        for line in LINES:
            yield Member(
                f"K-{line}{bent}", "brace", "L3-1/2x3-1/2x1/4", f"{line}{bent}.1", f"M{bent}.2"
            )
    for line in LINES:
        yield Member(f"D-{line}", "brace", "HSS4x4x3/16", f"{line}1.0", f"{line}2.1")
        yield Member(f"U-{line}", "brace", "HSS4x4x3/16", f"{line}2.1", f"{line}1.2")


def frame() -> FEModel3D:
    model = FEModel3D()
    model.add_material("steel", 29000 * 144, 11200 * 144, 0.3, 0.49)
    for name, (area, strong, weak, torsion, *_) in SECTIONS.items():
        model.add_section(name, area / 12**2, weak / 12**4, strong / 12**4, torsion / 12**4)
    for bent in BENTS:
        along = (bent - 1) * BAY
        model.add_node(f"M{bent}.2", WIDTH / 2, LEVELS[2], along)
        for (line, across), (level, height) in product(LINES.items(), enumerate(LEVELS)):
            model.add_node(f"{line}{bent}.{level}", across, height, along)
        for line in LINES:
            model.def_support(f"{line}{bent}.0", True, True, True, False, True, False)
    for member in members():
        model.add_member(member.name, member.start, member.end, "steel", member.section)
        if member.role == "beam":
            model.def_releases(member.name, Ryi=True, Ryj=True)
        elif member.role != "column":
            model.def_releases(member.name, Rxi=True, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
        add_weight(model, member)
    for bent, tier in product(BENTS, (1, 2)):
        add_bent_loads(model, bent, tier)
    for case in LOAD_CASES:
        model.add_load_combo(case, {case: 1.0})
    return model


def add_weight(model: FEModel3D, member: Member) -> None:
    """A brace's weight goes to its joints."""
    weight = SECTIONS[member.section][4] / 1000
    if member.role != "brace":
        model.add_member_dist_load(member.name, "FY", -weight, -weight, case="STEEL")
        return
    for node in (member.start, member.end):
        model.add_node_load(node, "FY", -weight * model.members[member.name].L() / 2, case="STEEL")


def add_bent_loads(model: FEModel3D, bent: int, tier: int) -> None:
    """The rack goes on past its end bents, whose share of the pipes is three quarters."""
    share, beam = (1.0 if bent == 2 else 0.75), f"B-{bent}-{tier}"
    pipes = share * (1.5 if tier == 1 else 0.9)
    model.add_member_dist_load(beam, "FY", -pipes, -pipes, case="PIPES")
    if tier == 2:  # a walkway along line A
        model.add_member_dist_load(beam, "FY", -share * 1.2, -share * 1.2, 0, 4, case="LIVE")
    for line in LINES:
        node = f"{line}{bent}.{tier}"
        model.add_node_load(node, "FX", share * (4.2 if tier == 1 else 4.8), case="WX")
        model.add_node_load(node, "FZ", 2.2, case="WZ")


def forces(model: FEModel3D, cases: Iterable[str], decimals: int = 3) -> Iterator[list[object]]:
    """Diagram values at the quarter points. PyNite's Mz is Mx, and its compression is positive."""
    for member, case in product(members(), cases):
        bar = model.members[member.name]
        places = [(bar.L() * n / 4, 0.0) for n in range(5)]
        if len(bar.sub_members) > 1:  # the braces meet at midspan, so the diagrams jump there
            places[2:3] = [(bar.L() / 2, -1e-8), (bar.L() / 2, 1e-8)]
        for station, side in places:
            x = station + side
            values = [bar.axial(x, case), bar.shear("Fy", x, case), bar.shear("Fz", x, case)]
            values += [bar.moment("Mz", x, case), bar.moment("My", x, case)]
            rounded = [round(float(value), decimals) + 0.0 for value in values]
            yield [member.name, case, round(station, 3), *rounded]


def schedule(model: FEModel3D) -> Iterator[list[object]]:
    yield ["member", "section", "L (ft)", "Fy (ksi)"]
    for member in members():
        length = round(model.members[member.name].L(), 2)
        yield [member.name, member.section, length, SECTIONS[member.section][5]]


def write(path: Path, rows: Iterable[list[object]]) -> None:
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    rack = frame()
    rack.analyze_linear()
    write(Path(__file__).with_name("forces.csv"), [[*HEADER], *forces(rack, LOAD_CASES)])
    write(Path(__file__).with_name("members.csv"), schedule(rack))
