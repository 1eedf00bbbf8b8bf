"""The examples in the provision files, worked again by the calculations of this folder.

The engine only reads each example's text and units here. It computes nothing.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from clausewise.authoring.examples import NEGLIGIBLE
from clausewise.link.values import read_value
from clausewise.units.quantity import read_quantity
from clausewise.units.table import read_unit

from reference import (
    aisc_shapes_360,
    aisc_shapes_1989,
    aisc_sign_post,
    angles,
    as_4100,
    csa_s16,
    eurocode,
    field,
    poles,
    sign_posts,
    tubes,
)
from reference.aisc_members import PROPERTIES


class Calculation(NamedTuple):
    """`run` takes a case as keywords, in these units of force and length."""

    run: Callable
    force: str = "kip"
    length: str = "in"

    def scale(self, unit):
        """The SI size of this calculation's unit for the dimension of `unit`."""
        force, length = read_unit(self.force).scale, read_unit(self.length).scale
        return force**unit.dimension.force * length**unit.dimension.length


def _family(module, id, force, length):
    return Calculation(lambda **case: module.calculate(id, case), force, length)


def calculation_for(id):
    """The reference calculation of a provision, or None if it has none."""
    document, _, name = id.partition("/")
    if id in _CALCULATIONS:
        return _CALCULATIONS[id]
    if document in AISC_EDITIONS and name in PROPERTIES:
        return Calculation(partial(AISC_EDITIONS[document], name))
    if document in FRAME_CODES:
        return Calculation(partial(FRAME_CODES[document], name), "N", "mm")
    if document == "wakabayashi-1965" or (document in _TOWER_CODES and name == "angle"):
        return _family(angles, id, "kgf", "cm")
    if document == "gunderson-1971" or (document in _SIGN_CODES and name in ("sign-post", "wind")):
        return _family(sign_posts, id, "lbf", "in")
    return None


AISC_EDITIONS = {
    "aisc-1989": aisc_shapes_1989.calculate,
    "aisc-360-10": partial(aisc_shapes_360.calculate, 2010),
    "aisc-360-16": partial(aisc_shapes_360.calculate, 2016),
    "aisc-360-22": partial(aisc_shapes_360.calculate, 2022),
}
FRAME_CODES = {
    "en-1993-1-1-2005": eurocode.calculate,
    "en-1993-1-1-2005-uk": partial(eurocode.calculate, uk=True),
    "csa-s16-19": csa_s16.calculate,
    "as-4100-2020": as_4100.calculate,
}
_TOWER_CODES = ("jec-127", "jec-127-proposed", "asce-10-15")
_SIGN_CODES = ("aasho-1968", "aisc-1963", "aisc-1969")
_CALCULATIONS = {
    "aisc-1989/tube-worksheet": Calculation(tubes.worksheet),
    "aisc-1989/rect-tube": Calculation(tubes.aisc_1989),
    "aisc-360-10/rect-tube": Calculation(partial(tubes.aisc_360, 2010)),
    "aisc-360-16/rect-tube": Calculation(partial(tubes.aisc_360, 2016)),
    "aisc-360-22/rect-tube": Calculation(partial(tubes.aisc_360, 2022)),
    "aisc-360-22/sign-post": Calculation(aisc_sign_post.sign_post),
    "aashto-lrfdlts-1/pole-section": Calculation(field.highway_section),
    "aasho-1968/roadside-sign": Calculation(partial(field.roadside_sign, 1968), "lbf"),
    "aashto-lrfdlts-1/roadside-sign": Calculation(partial(field.roadside_sign, 2015), "lbf"),
    "aashto-lrfdlts-1/wind": Calculation(field.highway_wind, "lbf", "ft"),
    "nesc-2017/structure-wind": Calculation(field.structure_wind, "lbf", "ft"),
    "nesc-2017/wire": Calculation(field.wire, "lbf", "ft"),
    "asce-1973/pole-section": Calculation(poles.section_1973),
    "asce-48-19/pole-section": Calculation(poles.section_2019),
    "asce-1973/beam-column": Calculation(poles.beam_column),
    "asce-1973/tapered-column": Calculation(poles.tapered_column),
    "asce-1973/tapered-column-numerical": Calculation(
        partial(poles.tapered_column, numerical=True)
    ),
}


class Figure(NamedTuple):
    """A number that an example expects, and the reference's; that is None if it gives none."""

    name: str
    expected: float
    reference: float | None
    tolerance: float

    @property
    def agrees(self):
        return self.reference is not None and math.isclose(
            self.reference, self.expected, rel_tol=self.tolerance, abs_tol=NEGLIGIBLE
        )


def figures_of(plan, example):
    """Each number that the example expects. Statuses and other words are left out."""
    calculation = calculation_for(plan.id)
    units = {
        name: plan.nodes[name].unit if name in plan.nodes else read_unit("")
        for name in example.expect
        if name not in ("status", "governing")
        and (name not in plan.nodes or plan.nodes[name].type.kind == "number")
    }
    case = plain_case(plan, example, calculation) if calculation and units else None
    answers = calculation.run(**case) if case is not None else {}
    figures = []
    for name, unit in units.items():
        expected = read_quantity(example.expect[name], unit).value
        reference = answers.get(name)
        if reference is not None:
            reference *= calculation.scale(unit) / unit.scale
        figures.append(Figure(name, expected / unit.scale, reference, example.tolerance))
    return figures


def plain_case(plan, example, calculation):
    """The example's case as plain numbers. The calculations take no pins, names or load factors.

    Nor do they take one flat of a corroded pole, whose figures come from `frames`.
    """
    if example.pins or example.case.entries.keys() & {"section", "load_factor", "flat"}:
        return None
    texts = example.case.texts
    case = {"loads": texts["loads"]} if plan.basis == "either" else {}
    for node in plan.inputs.values():
        if node.key in texts:
            value = read_value(node, texts[node.key]).value
            if isinstance(value, float):
                value /= calculation.scale(node.unit)
                if node.choices and value.is_integer():
                    value = int(value)
            case[node.key] = value
    return case
