"""The terms in which a region can be told: the provisions' inputs, steps and own conditions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from clausewise.plugin_api import (
    OPPOSITE,
    About,
    Apply,
    Branch,
    Check,
    Compare,
    Diff,
    Display,
    Expr,
    Input,
    Limit,
    Literal,
    Name,
    Place,
    Plan,
    Step,
    Unit,
    empirical_units,
    format_expression,
    names_in,
    reachable,
    read_unit,
    type_in,
    walk,
)

from .running import Floats, PopulationRunner, Rows

_MAX_LENGTH = 60  # of a condition that still reads plainly
# Where several terms tell the members apart about equally, the one with the most weight is used.
_CHANGED_RULE, _WORD, _STEP, _INPUT, _OTHER_STEP, _OTHER_RULE = 1.0, 0.97, 0.94, 0.92, 0.9, 0.88


class RegionTerm(NamedTuple):
    """A condition, or with a `unit` a number. `side` is the provision that computes it."""

    expr: Expr
    side: int
    weight: float
    unit: Unit | None = None
    title: str = ""

    @property
    def text(self) -> str:
        return format_expression(self.expr)

    def condition(self, low: float, high: float, is_above: bool) -> str:
        """In words of the rules, that the term is at least `high`, or else at most `low`."""
        if self.unit is not None:
            bound = Literal(_roundest(low / self.unit.scale, high / self.unit.scale), self.unit)
            return format_expression(Compare((">" if is_above else "<=",), (self.expr, bound)))
        if is_above:
            return self.text
        if isinstance(self.expr, Compare):
            return format_expression(Compare((OPPOSITE[self.expr.relations[0]],), self.expr.terms))
        return format_expression(Apply("not", (self.expr,)))


def _roundest(low: float, high: float) -> float:
    """The number with the fewest figures from `low` up to, but not at, `high`."""
    slack = 1e-11 * max(abs(low), abs(high))
    low, high = low - slack, high - 200 * slack
    power = math.ceil(math.log10(max(abs(low), abs(high))))
    while (number := float(f"{math.ceil(low / 10.0**power)}e{power}")) >= high:
        power -= 1
    return number


def find_terms(runner: PopulationRunner, diff: Diff, display: Display) -> list[RegionTerm]:
    """A name that both provisions have is the new one's."""
    changed = {each.name for each in diff.differences if each.change != "renumbered"}
    found: dict[str, RegionTerm] = {}
    for side in (1, 0):
        plan = runner.plans[side]
        rules = list(_conditions(plan, side, changed))
        tested = set(names_in(*(term.expr for term in rules)))
        for term in (*rules, *_names(runner, side, tested, changed, display)):
            first = found.get(term.text, term)
            found[term.text] = first._replace(weight=max(first.weight, term.weight))
    return list(found.values())


def _conditions(plan: Plan, side: int, changed: set[str]) -> Iterator[RegionTerm]:
    entries: list[Step | Limit | Check] = [*plan.steps.values(), *plan.checks.values()]
    entries += [each for each in plan.limits.values() if each.otherwise in ("fail", "out-of-scope")]
    for entry in entries:
        nodes = (node for formula in entry.formulas() if formula for node in walk(formula))
        for link in (link for node in nodes if isinstance(node, Compare) for link in node.links()):
            names, length = names_in(link), len(format_expression(link))
            is_plain = length <= _MAX_LENGTH and not empirical_units(link)
            if is_plain and names and set(names) <= set(plan.order):
                weight = _CHANGED_RULE if entry.name in changed else _OTHER_RULE
                yield RegionTerm(link, side, weight - length / 3000)


def _names(
    runner: PopulationRunner, side: int, tested: set[str], changed: set[str], display: Display
) -> Iterator[RegionTerm]:
    """Of the steps with a number, only plain ratios of the member: those that a rule tests, and
    those that the change leaves alone. Any other would only tell of the change by its effect."""
    plan = runner.plans[side]
    loads = {name for name, node in plan.inputs.items() if node.load}
    for name in plan.order:
        node = plan.nodes[name]
        if isinstance(node, Input) and not node.key:
            continue
        if node.type.kind == "truth":
            yield RegionTerm(Name(name), side, _WORD)
        elif node.type.kind == "choice":
            for word in sorted(node.type.words):
                yield RegionTerm(Compare(("==",), (Name(name), Literal(word))), side, _WORD)
        elif isinstance(node, Input):
            typed = runner.population.units.get(name)
            unit = display.unit(node.unit, read_unit(typed) if typed else None)
            yield RegionTerm(Name(name), side, _INPUT, unit, node.about.title)
        elif not node.unit.text:
            read = reachable(plan.nodes, [name])
            is_named = name in tested or (plan.member and node.about.file == plan.member.id)
            is_shared = not node.about.scope and changed.isdisjoint(read)
            if (is_named or is_shared) and loads.isdisjoint(read):
                weight = _STEP - len(name) / 3000 if is_named else _OTHER_STEP
                yield RegionTerm(Name(name), side, weight, node.unit, node.about.title)


def evaluate(runner: PopulationRunner, terms: Sequence[RegionTerm], rows: Rows) -> list[Floats]:
    """Each term in these rows: in SI, or 1 and 0 for a condition, or NaN."""
    found: dict[str, Floats] = {}
    for side, plan in enumerate(runner.plans):
        if own := {f"term {n}": term.expr for n, term in enumerate(terms) if term.side == side}:
            found |= runner.values(_computing(plan, own), rows, list(own))
    return [found[f"term {number}"] for number in range(len(terms))]


def _computing(plan: Plan, formulas: dict[str, Expr]) -> Plan:
    """The plan with these steps, and with no verdict to withhold their values out of scope."""
    about = About(plan.id, Place(plan.document.file))
    nodes = {
        name: node._replace(eager=False) if isinstance(node, Step) else node
        for name, node in plan.nodes.items()
    }
    for name, formula in formulas.items():
        step = Step(name, about, None, None, (Branch(None, formula),))
        nodes[name] = step._replace(type=type_in(plan, formula), eager=False)
    return replace(plan, nodes=nodes, extras=tuple(formulas), limits={}, checks={}, capacities=())
