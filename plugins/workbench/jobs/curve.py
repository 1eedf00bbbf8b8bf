"""A sweep over one input, around the present case."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from clausewise import InputError, Result
from clausewise.plugin_api import (
    Input,
    Sweep,
    Unit,
    format_quantity,
    format_utilization,
    sweep_plans,
)
from clausewise.plugins.shared.scales import CurveScales, Scale
from clausewise.report.wording import quantity_text, unit_text

from .form import inputs_of, steps_of
from .panels import BLOCKED
from .plot import Chart, PlotLine, draw
from .query import Query

# The sweep adds the exact place of each corner and gap, so few points are needed.
POINTS = 21
UTILIZATION = "utilization"
_WIDTHS = range(300, 2001)


def curve(query: Query) -> dict[str, Any]:
    if not (comparison := query.compare_if_sound()):
        return BLOCKED
    results = comparison.results
    inputs = {
        key: node
        for key, (node, *_) in inputs_of(query.plans, in_use=True).items()
        if node.type.kind == "number" and not node.choices
    }
    values = _values(results)
    if not inputs or not values:
        raise InputError("These provisions have no number to vary, or none to show.")
    # An input that the case gives has a value for the curve to pass through.
    wanted = (query.text("vary"), "L", *query.case.entries, *inputs)
    vary = next(key for key in wanted if key in inputs)
    asked = [plan.current_name(query.text("show")) for plan in query.plans]
    show = next(name for name in (*asked, *values) if name in values)
    present, unit = _present(inputs[vary], results, query.units)
    usual = _usual_range(inputs[vary], present, unit)
    ends = query.text("from") or usual[0], query.text("to") or usual[1]
    answer = {
        "inputs": [[key, node.about.title] for key, node in inputs.items()],
        "values": list(values.items()),
        "vary": vary,
        "show": show,
        "usual": usual,
    }
    if not all(ends):
        return answer | {"refusal": f"Give the range of {vary}, as the case has no size for it."}
    shown = [each for each in results if _can_show(each, show)]
    try:
        span = f"{vary}={ends[0]}:{ends[1]}:{POINTS}"
        plans, levels = [each.plan for each in shown], ["1"] * (show == UTILIZATION)
        sweep = sweep_plans(query.engine, plans, query.case, [span], [show], levels=levels)
    except InputError as error:
        return answer | {"refusal": str(error)}
    assert isinstance(sweep, Sweep)
    drawn = _drawn(query, sweep, results, present)
    drawn["notes"] += [
        f"({number}) has no {show}, and is not drawn."
        for number, each in enumerate(results, 1)
        if not _can_show(each, show)
    ]
    return answer | drawn


def _can_show(result: Result, name: str) -> bool:
    return result.status != "computed" if name == UTILIZATION else name in result.plan.steps


def _values(results: Sequence[Result]) -> dict[str, str]:
    """What can be shown, with its title. The likeliest comes first."""
    plans = [result.plan for result in results]
    steps = {
        name: step.about.title
        for plan in plans
        for name, step in steps_of(plan).items()
        if step.type.kind == "number"
    }
    leading = {
        name: plan.results[name].title
        for plan in plans
        for name in (*plan.capacities, *plan.results)
        if name in steps
    }
    is_judged = any(result.status != "computed" and result.plan.checks for result in results)
    first = {UTILIZATION: "Utilization"} if is_judged else {}
    return first | leading | {name: steps[name] for name in steps if name not in leading}


def _present(
    node: Input, results: Sequence[Result], units: str | None
) -> tuple[float | None, Unit]:
    """The input's value in SI, on the case's own basis, and the unit that it is shown in."""
    for result in results:
        for line in result.trace.inputs:
            if line.input.key == node.key:
                scale = result.load_basis.scale if node.load else 1
                return float(line.value) / scale, result.view(units).unit(line.input.name)
    return None, node.unit


def _usual_range(node: Input, present: float | None, unit: Unit) -> tuple[str, str]:
    """From nothing to twice a load, and from a quarter to three times anything else."""
    if not present:
        return "", ""
    low, high = sorted((0, 2 * present) if node.load else (present / 4, 3 * present))
    return format_quantity(low, unit, 3), format_quantity(high, unit, 3)


def _drawn(
    query: Query, sweep: Sweep, results: Sequence[Result], present: float | None
) -> dict[str, Any]:
    scales = CurveScales(sweep, query.units)
    x, y = scales.x.unit, scales.y.unit
    is_ratio = sweep.shown.name == UTILIZATION

    def written(value: float) -> str:
        if math.isnan(value):
            return "no value"
        return format_utilization(value) if is_ratio else _quantity(value * y.scale, y)

    lines = []
    for each, label in zip(sweep.curves, scales.labels, strict=True):
        number = query.plans.index(each.plan)
        points, values = each.outline()
        own = _own_value(results[number], each.measure.name) * each.series.factor / y.scale
        lines.append(
            PlotLine(
                number=number + 1,
                label=label,
                points=list(zip(sweep.x_at(points) / x.scale, values / y.scale, strict=True)),
                present=own,
                readings=[written(value / y.scale) for value in each.values.tolist()],
            )
        )
    places = (sweep.x_at(sweep.axis.points) / x.scale).tolist()
    chart = Chart(
        x_title=_caption(scales.x),
        y_title=_caption(scales.y),
        places=[(at, f"{scales.x.name} = {_quantity(at * x.scale, x)}") for at in places],
        lines=lines,
        present=None if present is None else present / x.scale,
        limit=1.0 if is_ratio else None,
    )
    width = query.text("width")
    return {
        "svg": draw(chart, int(width) if width in map(str, _WIDTHS) else 800),
        "legend": [[line.number, line.label, written(line.present)] for line in lines],
        "present": "" if present is None else f"{scales.x.name} = {_quantity(present, x)}",
        "notes": [*_events(sweep, scales, lines), *sweep.notes],
    }


def _own_value(result: Result, name: str) -> float:
    """In SI, from the result itself and not from the curve."""
    if name == UTILIZATION:
        return math.nan if result.utilization is None else result.utilization
    return float(result.trace.values[name]) if result.has(name) else math.nan


def _quantity(value: float, unit: Unit) -> str:
    return quantity_text(format_quantity(value, unit))


def _caption(scale: Scale) -> str:
    return scale.caption.replace(f"({scale.unit.text})", f"({unit_text(scale.unit.text)})")


def _events(sweep: Sweep, scales: CurveScales, lines: Sequence[PlotLine]) -> Iterator[str]:
    """The crossings, jumps and gaps, in words."""

    def place(point: float) -> str:
        return _quantity(float(sweep.x_at([point])[0]), scales.x.unit)

    name = scales.x.name
    for each in sweep.crossings:
        verb = "jumps across" if each.jump else "reaches" if each.second is None else "crosses"
        other = "1" if each.second is None else f"({lines[each.second].number})"
        yield f"({lines[each.first].number}) {verb} {other} at {name} = {place(each.at)}."
    holders: dict[str, list[str]] = {}
    for own, line in zip(sweep.curves, lines, strict=True):
        said = [f"A jump at {name} = {place(m.at)}, in {m.name}." for m in own.marks if m.is_jump]
        said += [
            f"No value from {place(start)} to {place(stop)} ({status}). {reason}"
            for start, stop, status, reason in own.gaps
        ]
        for text in (*said, *(note for note in own.notes if note.startswith("In part"))):
            holders.setdefault(text, []).append(str(line.number))
    yield from (f"({', '.join(numbers)}) {text}" for text, numbers in holders.items())
