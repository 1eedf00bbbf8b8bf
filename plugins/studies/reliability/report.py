"""The report of `reliability`."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

import numpy as np

from clausewise.plugin_api import (
    Diff,
    Display,
    ReportRequest,
    format_number,
    format_quantity,
    listed,
)
from clausewise.report import summary
from clausewise.report.blocks import (
    Bar,
    Block,
    Column,
    Figure,
    Heading,
    Paragraph,
    Report,
    Span,
    Table,
    Text,
)
from clausewise.report.document import make_report, picture, provenance
from clausewise.report.wording import quantity_text, title_of

from ..limits import span
from ..report.chart import OVERLAP, TextChart
from ..report.study import case_text, diff_chapter, provisions_section
from .assessment import AGREEMENT, BetaCurve, BetaPoint
from .drawing import Drawing, drawing_of
from .model import basis_of
from .result import Reliability, failure_probability
from .sampling import SEED

_SYMBOLS = "123456789ABC"
_NOTIONAL = (
    "β is notional: it ranks these provisions under this model, whose statistics are the user's "
    "own. It is not the chance that a real member fails."
)


def reliability_report(found: Reliability, request: ReportRequest) -> Report:
    display = Display(request.units, found.assessor.probe.typed_units)
    drawing, model = drawing_of(found, request.units), found.assessor.model
    plans = [curve.plan for curve in found.curves]
    first = _along_range(found, drawing, request) if drawing else _at_one_point(found, display)
    first += summary.listing("Target", list(_solutions(found)))
    first += summary.listing("No β is given", list(_gaps(found, drawing)), "warn")
    first += [Paragraph(_NOTIONAL), *_model(found)]
    first += summary.listing(
        "Notes", [*found.notes, *summary.merged([each.notes for each in found.curves])]
    )
    body: list[Block] = [Heading("Method"), *map(Paragraph, _method(found))]
    if drawing:
        body += _importance(found, list(_weakest(found, drawing)))
    if drawing and (request.detail == "full" or not request.on_screen):
        body += [Heading("Each point"), _points(found, drawing)]
    body += provisions_section([*(curve.plan for curve in found.all_curves), model.strength])
    if not request.on_screen or request.detail == "full":
        for number, plan in enumerate(plans[1:], 2):
            title = f"How the rules of ({number}) differ from (1)"
            body += diff_chapter(Diff(plans[0], plan), title, f"diff{number}-", request)
        versions = found.assessor.engine.registry.versions()
        body += provenance([*plans, *model.plans.values()], versions, request.detail)
    heading, system = found.case.title_block, display.system
    return make_report(
        request, "Reliability", first, body, heading=heading, system=system, record=found
    )


def _beta(beta: float | None) -> str:
    return "–" if beta is None else f"{beta:.2f}"


def _label(symbol: str, curve: BetaCurve) -> Text:
    return [f"({symbol}) ", *summary.provision_label(curve.plan), f", {basis_of(curve.plan)}"]


def _at_one_point(found: Reliability, display: Display) -> list[Block]:
    curves = list(zip(_SYMBOLS, found.all_curves, strict=False))
    rows: list[list[Text]] = []
    for symbol, curve in curves:
        (point,) = curve.points
        chance, sampled = failure_probability(point.beta), point.sampled
        rows.append(
            [
                _label(symbol, curve),
                [Span(_beta(point.beta), "strong")],
                "–" if chance is None else f"{chance:.1e}",
                f"{sampled.beta:.2f} ± {sampled.error:.3f}" if sampled else "–",
            ]
        )
    columns = [Column("Provision", stretch=1)]
    columns += [Column(title, True) for title in ("β", "Probability", "β by sampling")]
    points = [(f"({symbol})", curve.points[0]) for symbol, curve in curves]
    designs = summary.fields(
        (f"({symbol})", _design(found, curve, display)) for symbol, curve in curves
    )
    heading = [Heading("The member that only just passes", 3)] if designs else []
    return [Table(columns, rows), *heading, *designs, *_importance(found, points)]


def _design(found: Reliability, curve: BetaCurve, display: Display) -> str:
    (point,), name = curve.points, found.assessor.model.acts_as
    verdict = point.design.trial.verdict
    if point.load is None or point.safety_factor is None or verdict is None:
        return ""
    load = quantity_text(format_quantity(point.load, display.unit(curve.plan.inputs[name].unit)))
    check = curve.plan.checks.get(verdict.governing or "")
    return (
        f"{name} = {load} under {point.combination}"
        + (f"; governing: {title_of(check)}" if check else "")
        + f". The nominal strength is {point.safety_factor:.2f} times the nominal loads."
    )


def _importance(found: Reliability, points: Sequence[tuple[str, BetaPoint]]) -> list[Block]:
    known = [(mark, point.importance) for mark, point in points if point.importance]
    if not known:
        return []
    with_bars = len(known) <= 2
    columns = [Column("Variable", stretch=1)]
    for mark, _ in known:
        columns += [Column(mark, True), Column(" ")] if with_bars else [Column(mark, True, 1)]
    rows = []
    for name, _, _ in found.assessor.truth.variables:
        row: list[Text] = [name]
        for _, shares in known:
            row.append(f"{shares[name]:.0%}")
            if with_bars:
                row.append([Bar(0, shares[name], "plain")])
        rows.append(row)
    where = " where β is least" if found.abscissa else ""
    return [Heading(f"Importance of each variable{where}", 3), Table(columns, rows)]


def _along_range(found: Reliability, drawing: Drawing, request: ReportRequest) -> list[Block]:
    rows: list[list[Text]] = []
    for symbol, curve, betas in zip(_SYMBOLS, found.all_curves, drawing.betas, strict=False):
        cells = ["–"] * 4
        if curve.least is not None:
            low, high = int(np.nanargmin(betas)), int(np.nanargmax(betas))
            cells = [_beta(curve.least), _x(drawing, low), _beta(betas[high]), _x(drawing, high)]
        given = f"{int((~np.isnan(betas)).sum())} of {len(betas)}"
        rows.append([_label(symbol, curve), *cells, given])
    columns = [Column("Provision", stretch=1)]
    columns += [Column(title, True) for title in ("Least β", "at", "Most", "at", "Points")]

    def figure() -> Figure:
        from clausewise.plugins.shared.pictures import embeddable

        from .plot import plot

        svg = embeddable(plot(found, request.units, "svg"))
        return Figure(svg, 460, f"β against {drawing.scale.name}", "a curve for each provision")

    return [Table(columns, rows), *picture(request, figure, lambda: _chart(drawing))]


def _weakest(found: Reliability, drawing: Drawing) -> Iterator[tuple[str, BetaPoint]]:
    for symbol, curve, betas in zip(_SYMBOLS, found.all_curves, drawing.betas, strict=False):
        if curve.least is not None:
            yield f"({symbol})", curve.points[int(np.nanargmin(betas))]


def _x(drawing: Drawing, point: int) -> str:
    x = drawing.x[point]
    return "–" if np.isnan(x) else format_number(x, 4)


def _chart(drawing: Drawing) -> list[str]:
    levels = [] if drawing.target is None else [drawing.target]
    chart = TextChart(span(drawing.x), span(np.append(drawing.betas, levels)))
    for level in levels:
        chart.rule(level)
    for symbol, betas in zip(_SYMBOLS, drawing.betas, strict=False):
        chart.line(drawing.x, betas, symbol)
    key = [f"{OVERLAP}  more than one"] if len(drawing.betas) > 1 else []
    return [*chart.lines("Reliability index", drawing.scale.caption), *key]


def _points(found: Reliability, drawing: Drawing) -> Table:
    curves = found.all_curves
    columns = [Column(drawing.scale.heading, True, 1)]
    for symbol in _SYMBOLS[: len(curves)]:
        columns += [Column(f"β ({symbol})", True, 1), Column("Sampled", True, 1)]
    rows = []
    for number in range(len(drawing.x)):
        row = [_x(drawing, number)]
        for point in (curve.points[number] for curve in curves):
            row += [_beta(point.beta), _beta(point.sampled.beta if point.sampled else None)]
        rows.append(row)
    return Table(columns, rows)


def _solutions(found: Reliability) -> Iterator[Text]:
    target = found.question.target
    for each in found.solutions:
        if each.value is None or each.curve is None:
            yield f"{each.plan.label}: {each.reason}"
        else:
            factor = f"{each.name} = {format_number(each.value)} {each.unit.text}".strip()
            least = f" gives a least β of {_beta(each.curve.least)}, for a target of {target:g}."
            yield [f"Under {each.plan.label}, ", Span(factor, "strong"), least]
    for curve in found.curves:
        if target is not None and curve.least is not None:
            verb = "reaches" if curve.least >= target else "falls short of"
            yield f"As it stands, {curve.plan.label} {verb} {target:g}."


def _gaps(found: Reliability, drawing: Drawing | None) -> Iterator[str]:
    """A run of points whose reasons open alike is told once."""

    def opening(numbered: tuple[int, BetaPoint]) -> str:
        return "".join(letter for letter in numbered[1].reason or "" if letter.isalpha())

    for symbol, curve in zip(_SYMBOLS, found.all_curves, strict=False):
        for has_reason, group in groupby(enumerate(curve.points), opening):
            run = list(group)
            if not has_reason:
                continue
            yield f"({symbol}) {_gap(dict(run), drawing) if drawing else run[0][1].reason}"


def _gap(run: dict[int, BetaPoint], drawing: Drawing) -> str:
    """Figures that hold for one point only are the worst one's, and that point is named."""
    first, last = min(run), max(run)
    ends = dict.fromkeys(_x(drawing, end) for end in (first, last))
    where = f"At {drawing.scale.heading} = {' to '.join(ends)}."
    if len({point.reason for point in run.values()}) == 1:
        return f"{where} {run[first].reason}"
    lows = {n: point.could_be for n, point in run.items() if point.could_be is not None}
    if len(lows) < len(run):
        return f"{where} At {_x(drawing, first)}, for example: {run[first].reason}"
    worst = min(lows, key=lambda number: lows[number])
    return f"{where} The worst is at {_x(drawing, worst)}: {run[worst].reason}"


def _model(found: Reliability) -> list[Block]:
    model, span = found.assessor.model, found.assessor.span
    shares = [f"{name} {format_number(load.share)}" for name, load in model.loads.items()]
    varied = f", with {span.axis.measure.name} varied" if span.axis and span.is_ratio else ""
    rows: list[tuple[str, Text]] = [
        ("Title", model.data.get("title", "")),
        ("Member", case_text(found.case, [*span.numbers(0), "loads", "load_factor"])),
        ("Strength", f"{model.step} of {model.strength.label}, times the model error"),
        ("Loads", f"Their sum acts as {model.acts_as}. Nominal shares: {listed(shares)}{varied}"),
    ]
    for basis in dict.fromkeys(basis_of(curve.plan) for curve in found.curves):
        rows.append((basis.title(), _combinations(found, basis)))
    rows.append(("Source", model.data.get("source", "The model names none")))
    variables = found.assessor.truth.variables
    columns = [Column("Variable", stretch=1), Column("Distribution", stretch=1)]
    columns += [Column("Bias", True), Column("CoV", True)]
    cells = [
        [name, factor.distribution, format_number(factor.bias), format_number(factor.cov)]
        for name, _, factor in variables
    ]
    if any(each.factor.source for each in variables):
        columns.append(Column("Source", stretch=3))
        cells = [[*row, each.factor.source] for row, each in zip(cells, variables, strict=True)]
    return [Heading("The model", 3), *summary.fields(rows), Table(columns, cells)]


def _combinations(found: Reliability, basis: str) -> str:
    model = found.assessor.model
    given: Any = model.data["combinations"][basis]
    if isinstance(given, str):
        return f"The combinations of {given}"
    plan = next(curve.plan for curve in found.curves if basis_of(curve.plan) == basis)
    return "; ".join(each.label for each in model.design_sums(plan)[0])


def _method(found: Reliability) -> Iterator[str]:
    yield (
        "Each provision's member is loaded until it only just passes under the worst combination. "
        "It fails where the sum of the true loads exceeds the true strength. The variables are "
        "independent. β is by the first-order method, and a variable's importance is the square "
        "of its direction cosine."
    )
    checked = [(p.beta, p.sampled) for c in found.all_curves for p in c.points]
    pairs = [(beta, sampled) for beta, sampled in checked if beta is not None and sampled]
    said = (
        f"Each β is checked by importance sampling ({found.assessor.samples:,} samples, seed "
        f"{SEED}), and is given only if the two agree within {AGREEMENT:g} and two standard errors."
    )
    if found.assessor.samples_in_doubt > found.assessor.samples:
        said += f" A close call is sampled again, with {found.assessor.samples_in_doubt:,}."
    if pairs:
        said += (
            f" Here they differ by {max(abs(beta - s.beta) for beta, s in pairs):.3f} at most, and "
            f"the largest standard error is {max(s.error for _, s in pairs):.3f}."
        )
    yield said
    if unknown := max((sampled.unknown for _, sampled in pairs), default=0.0):
        yield (
            f"With a probability of up to {unknown:.0e}, the random inputs leave the strength's "
            "scope. That is too rare to move β by 0.01."
        )
