"""The part of a pole's report on its measured walls."""

import math
from functools import partial

from clausewise.plugin_api import ReportRequest, format_number
from clausewise.report import summary
from clausewise.report.blocks import Block, Column, Figure, Heading, Paragraph, Table, Text
from clausewise.report.document import picture
from clausewise.report.wording import unit_text

from .model import Loss
from .result import PoleResult, UnevenSection
from .units import Units


def measured_walls(result: PoleResult, units: Units, request: ReportRequest) -> list[Block]:
    if not result.pole.losses:
        return []
    height = units.name("height")
    columns = [Column(f"From ({height})", True), Column(f"To ({height})", True)]
    columns.append(Column(f"Wall that remains ({units.name('length')})", stretch=1))
    rows = [
        [units.number(loss.bottom, "height"), units.number(loss.top, "height"), _walls(loss, units)]
        for loss in result.pole.losses
    ]
    blocks: list[Block] = [
        Heading("Measured walls", 1, f"{request.anchor}walls"),
        Table(columns, rows),
        Paragraph(
            "The outside size stays. Where readings overlap, the thinnest counts.", small=True
        ),
    ]
    for section in result.uneven:
        blocks += _uneven(section, units, request)
    return blocks


def _walls(loss: Loss, units: Units) -> str:
    where = "" if loss.segment is None else f", in segment {loss.segment + 1}"
    if len(set(loss.walls)) == 1:
        return f"{units.number(loss.walls[0], 'length')} all round{where}"
    flats = (
        f"flat {number}: {units.number(wall, 'length')}"
        for number, wall in enumerate(loss.walls, 1)
        if wall < math.inf
    )
    return "; ".join(flats) + where


def _uneven(section: UnevenSection, units: Units, request: ReportRequest) -> list[Block]:
    def text(value: float, kind: str, digits: int = 5) -> str:
        return unit_text(units.text(value, kind, digits))

    true = section.properties
    least, greatest = true.principal_inertias
    # Rounding clears the last digits of a shift that is zero by symmetry.
    x, y = (text(round(float(each[0]), 9), "length", 4) for each in (true.x, true.y))
    bearing = format_number(round(math.degrees(true.weak_bearing[0]), 1) % 180)
    place = f"segment {section.wall.segment + 1} at {text(section.height, 'height', 3)}"
    facts = [
        ("Load case", section.load_case),
        ("Area", text(true.A[0], "area")),
        ("Shift of the centroid", f"{x} along x and {y} along y"),
        ("Principal inertias", f"{text(least[0], 'inertia')} and {text(greatest[0], 'inertia')}"),
        ("Bends most easily", f"toward {bearing} degrees clockwise from +y, or the opposite way"),
    ]
    return [
        Heading(f"The true section of {place}", 3),
        *summary.fields(facts),
        *picture(request, partial(_drawing, section, units, place)),
        _flats(section, units),
        Paragraph("The stress at each corner is positive in compression.", small=True),
    ]


def _flats(section: UnevenSection, units: Units) -> Table:
    stress = units.name("stress")
    columns = [
        Column("Flat", True),
        Column(f"Wall ({units.name('length')})", True),
        Column(f"First corner ({stress})", True),
        Column(f"Second corner ({stress})", True),
        *(Column(label, stretch=1) for label in section.by_flat),
    ]
    rows: list[list[Text]] = []
    for index, wall in enumerate(section.wall.flats):
        ends = (units.number(section.corner_stresses[n], "stress", 4) for n in (index - 1, index))
        row: list[Text] = [str(index + 1), units.number(wall, "length"), *ends]
        for verdicts in section.by_flat.values():
            status, ratio = verdicts[index]
            row.append([summary.badge(status), " ", summary.utilization_text(ratio)])
        rows.append(row)
    return Table(columns, rows)


def _drawing(section: UnevenSection, units: Units, place: str) -> Figure:
    from .drawings import SECTION_WIDTH, section_svg

    shows = "each flat with its number and wall, the centroid and the principal axes"
    return Figure(section_svg(section, units), SECTION_WIDTH, f"Seen from above: {place}", shows)
