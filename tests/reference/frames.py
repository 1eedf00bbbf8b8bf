"""A corroded pole by other people's programs: sectionproperties and PyNite (kip, in, ksi)."""

import math
from itertools import pairwise

import numpy as np
import shapely
from Pynite import FEModel3D
from sectionproperties.analysis import Section
from sectionproperties.pre.geometry import Geometry

E = 29000.0


def _polygon(D, walls):
    """What lies inside every flat's own half plane. Flat 1 faces +y, then clockwise."""
    planes = [
        shapely.affinity.rotate(
            shapely.box(-2 * D, -2 * D, 2 * D, D / 2 - wall), -360 * n / len(walls), origin=(0, 0)
        )
        for n, wall in enumerate(walls)
    ]
    return shapely.intersection_all(planes).simplify(1e-9)


def section(D, walls):
    ring = _polygon(D, [0] * len(walls)).difference(_polygon(D, walls))
    solved = Section(Geometry(ring).create_mesh(0, coarse=True))
    solved.calculate_geometric_properties()
    return solved


def corner_stresses(D, walls, P, Mx, My):
    """Compression positive, at the corner after each flat. The loads act on the pole's axis."""
    solved, sides = section(D, walls), len(walls)
    x, y = solved.get_c()
    radius = D / 2 / math.cos(math.pi / sides) * (1 - 1e-9)
    bearings = [(2 * n + 1) * math.pi / sides for n in range(sides)]
    points = [(radius * math.sin(each), radius * math.cos(each)) for each in bearings]
    found = solved.get_stress_at_points(points, n=P, mxx=Mx - P * y, myy=-(My - P * x))
    return [stress[0] for stress in found]


def p_delta(heights, section_at, loads):
    """The tip's x and y deflection, and the base's Mx and My.

    `section_at(z)` gives the section of the member whose middle is at z. Each member lies on its
    own centroid, turned to its principal axes, and stiff links join it to the pole's axis.
    `loads` has P, Hx, Hy, Mx and My by height. PyNite's Y is up, its X is x, and its Z is -y.
    """
    model = FEModel3D()
    model.add_material("steel", E, E / 2.6, 0.3, 0)
    model.add_section("link", 1e4, 1e6, 1e6, 1e6)
    for z in heights:
        model.add_node(f"{z}", 0, z, 0)
    for low, high in pairwise(heights):
        solved, ends = section_at((low + high) / 2), [f"{low}", f"{high}"]
        x, y = solved.get_c()
        if math.hypot(x, y) > 1e-6:
            for end, z in enumerate((low, high)):
                ends[end] = model.add_node(f"{low} {end}", x, z, -y)
                model.add_member(f"link {low} {end}", f"{z}", ends[end], "steel", "link")
        greatest, least = solved.get_ip()
        name = model.add_section(f"{low}", solved.get_area(), greatest, least, 1e6)
        model.add_member(name, *ends, "steel", name)
        _turn_z_to(model.members[name], math.radians(solved.get_phi() + 90))
    model.def_support(f"{heights[0]}", *[True] * 6)
    for z, (P, Hx, Hy, Mx, My) in loads.items():
        for direction, value in {"FY": -P, "FX": Hx, "FZ": -Hy, "MX": -Mx, "MZ": -My}.items():
            model.add_node_load(f"{z}", direction, value)
    model.analyze_PDelta(check_stability=False)
    tip, base, combo = model.nodes[f"{heights[-1]}"], model.nodes[f"{heights[0]}"], "Combo 1"
    return tip.DX[combo], -tip.DZ[combo], base.RxnMX[combo], base.RxnMZ[combo]


def _turn_z_to(member, angle):
    """Point the member's local z axis at this angle, anticlockwise from x as seen from above."""
    wanted = np.array([math.cos(angle), 0, -math.sin(angle)])
    _, local_y, local_z = member.T()[:3, :3]
    member.rotation = math.degrees(math.atan2(-wanted @ local_y, wanted @ local_z))
    assert np.allclose(member.T()[2, :3], wanted)
