"""A search's report: the answers, and the pole as it stands and at the answer that governs."""

import math

from clausewise import Status
from clausewise.plugin_api import ReportRequest, customary_unit, format_number, read_unit
from clausewise.report import summary
from clausewise.report.blocks import Block, Column, Heading, Paragraph, Report, Span, Table, Text
from clausewise.report.document import make_report
from clausewise.report.wording import tagged

from .. import report
from ..units import Units
from .result import LOADS, UNITS, WALL, WIND_SPEED, PoleRating, RatedValue, to_passing_side

_NAMES = {LOADS: "load multiplier", WIND_SPEED: "wind speed", WALL: "thinnest wall"}
_MEASURES = {WIND_SPEED: "speed", WALL: "length"}


def rating_report(rating: PoleRating, request: ReportRequest) -> Report:
    present, answer = rating.present, rating.governing
    units = Units(request.units or present.pole.units)
    first = [*_finding(rating, units), *_answers(rating, units)]
    first += summary.listing("The search", rating.assumptions)
    first += [Heading("As it stands"), *report.verdicts(present, units)]
    body: list[Block] = []
    if answer.result:
        first += [
            Heading(f"At this {_NAMES[rating.solve]}"),
            *report.verdicts(answer.result, units),
        ]
        if request.detail == "full":
            body = request.chapter(answer.result, "The pole at this value", "at-")
    first += report.remarks(answer.result or present, request)
    first += report.provisions(present.plans, present.load_plans)
    heading = dict(present.pole.heading) | {"title": present.pole.title}
    return make_report(request, "Pole rating", first, body, heading=heading, system=units.system)


def _finding(rating: PoleRating, units: Units) -> list[Block]:
    answer, name = rating.governing, _NAMES[rating.solve]
    under = f" under {_label(rating, answer)}"
    if answer.load_case:
        under += f", in load case {answer.load_case}"
    if answer.value is None:
        return [Paragraph(f"Solving for the {name}{under}"), Paragraph(answer.message)]
    blocks: list[Block] = [
        Paragraph([Span(f"{name} = {_found(rating, answer, units)}", "strong"), under]),
        Paragraph(f"{answer.message} The value is rounded to the passing side."),
    ]
    if rating.solve == WIND_SPEED and set(rating.present.statuses) != {Status.PASS}:
        blocks.append(Paragraph([Span("The pole does not pass as it stands.", "strong")]))
    if rating.solve == WALL:
        said = f"The wall is now {_given(rating, answer, units)}."
        if answer.value > answer.given:
            said += " It is too thin already."
        elif answer.years is not None:
            said += f" It has {_years(answer)} years left."
        blocks.append(Paragraph([Span(said, "strong")]))
    return blocks


def _answers(rating: PoleRating, units: Units) -> list[Block]:
    if len(rating.answers) == 1 and rating.solve != WIND_SPEED:
        return []
    cells: dict[str, list[Text]] = {"Provision": [_label(rating, a) for a in rating.answers]}
    if rating.solve == WIND_SPEED:
        cells["Load case"] = [each.load_case or "" for each in rating.answers]
    if rating.solve != LOADS:
        cells["Now"] = [_given(rating, each, units) for each in rating.answers]
    cells["Limit"] = [_found(rating, each, units) for each in rating.answers]
    if any(each.years is not None for each in rating.answers):
        cells["Years"] = [_years(each) for each in rating.answers]
    cells["Beyond it"] = [
        [summary.badge(each.limited_by)] if each.limited_by else "" for each in rating.answers
    ]
    columns = [Column(title, stretch=1 if title == "Provision" else 0) for title in cells]
    return [Table(columns, list(zip(*cells.values(), strict=True)))]


def _label(rating: PoleRating, answer: RatedValue) -> str:
    return next(tagged(plan) for plan in rating.present.plans if plan.label == answer.provision)


def _shown(rating: PoleRating, units: Units) -> tuple[float, str]:
    """What a value is multiplied by to be shown, and its unit then."""
    if rating.solve == LOADS:
        return 1.0, ""
    unit = customary_unit(_MEASURES[rating.solve], units.system)
    return read_unit(UNITS[rating.solve]).scale / unit.scale, f" {unit.text}"


def _given(rating: PoleRating, answer: RatedValue, units: Units) -> str:
    scale, unit = _shown(rating, units)
    return format_number(answer.given * scale, 4) + unit


def _found(rating: PoleRating, answer: RatedValue, units: Units) -> str:
    if answer.value is None:
        return "none found" if answer.passes else "none passes"
    scale, unit = _shown(rating, units)
    return format_number(to_passing_side(answer.value * scale, rating.solve, 4), 4) + unit


def _years(answer: RatedValue) -> str:
    return "-" if answer.years is None else format_number(math.floor(10 * answer.years) / 10)
