"""A named section's properties after a change to its dimensions.

A member kind's formulas leave out what its table allows for, such as sloping flanges. To go over
to them could make a corroded section stronger than a sound one, so they only scale the table.
"""

from collections.abc import Mapping
from functools import lru_cache

from clausewise.expr.closures import Values
from clausewise.expr.tree import Value
from clausewise.link.plan import Plan
from clausewise.link.values import breach_of_bounds
from clausewise.run.binding import inputs_by_key
from clausewise.run.evaluation import Evaluation
from clausewise.units.display import format_number


def scaled_properties(
    plan: Plan,
    properties: Mapping[str, Value],
    outline: Mapping[str, Value],
    changed: Mapping[str, float],
) -> dict[str, str]:
    """Each of the table's `properties`, times its default for the `changed` dimensions over its
    default for the table's `outline`. All are in SI. One that cannot be scaled is left out.
    """
    if not changed.keys() <= outline.keys():
        return {}
    before = _defaults(plan, tuple(outline.items()))
    after = _defaults(plan, tuple({**outline, **changed}.items()))
    scaled = {}
    for key, tabulated in properties.items():
        node = inputs_by_key(plan)[key][0]
        if not before.get(node.name) or node.name not in after:
            continue
        value = float(tabulated) * after[node.name] / before[node.name]
        if not breach_of_bounds(node, value):
            scaled[key] = f"{format_number(value / node.unit.scale, 7)} {node.unit.text}".strip()
    return scaled


@lru_cache(maxsize=256)
def _defaults(plan: Plan, dimensions: tuple[tuple[str, Value], ...]) -> Values:
    """All that the plan can work out from these dimensions alone."""
    known = inputs_by_key(plan)
    values = Values({node.name: value for key, value in dimensions for node in known[key]})
    values.given = frozenset(values)
    return Evaluation(plan, values).values
