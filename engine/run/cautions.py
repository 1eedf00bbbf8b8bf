"""Every caution that a plan can give. A single case, the arrays and a workbook each test them."""

from collections.abc import Iterator
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from clausewise.errors import ProvisionError
from clausewise.expr.tree import Apply, Compare, Expr, Literal, Name
from clausewise.link.origins import typical_range
from clausewise.link.plan import Check, Input, Limit, Plan, Step
from clausewise.load.case import ROW_CAUTION, Case
from clausewise.result.trace import cite, with_citation
from clausewise.units.display import format_quantity

# A value this many times past an end of its typical range is more likely a slip than a design.
FAR = 2.0


class Trigger(Enum):
    """When a caution about a name is given. Only UNUSUAL holds for a case that is out of scope."""

    UNUSUAL = auto()  # the case gives the input, and the caution's `test` holds
    BROKEN = auto()  # the limit applies and is broken
    DEFAULTED = auto()  # the input is read, and has its default
    USED = auto()  # the name counts and has a value; from the caution's `branch`, if it has one
    APPLIED = auto()  # the limit or the check is judged
    UNREAD = auto()  # no step or rule reads the name


class Caution(NamedTuple):
    trigger: Trigger
    name: str
    text: str
    citation: str = ""
    branch: int | None = None
    test: Expr | None = None

    def __str__(self) -> str:
        return with_citation(self.text, self.citation)


@lru_cache(maxsize=256)
def possible_cautions(plan: Plan) -> tuple[Caution, ...]:
    """In the order in which they are shown."""
    own_inputs = [name for name, node in plan.inputs.items() if not node.about.scope]
    nodes = [plan.nodes[name] for name in dict.fromkeys([*own_inputs, *plan.order])]
    found = [caution for node in plan.inputs.values() if (caution := _unusual(plan, node))]
    for limit in plan.limits.values():
        if limit.otherwise == "caution":
            citation = cite(limit.about.document, limit.about.clause)
            found.append(Caution(Trigger.BROKEN, limit.name, limit.message, citation))
    for node in nodes:
        if isinstance(node, Step):
            found += _unconfirmed_branches(node)
        elif node.caution and node.supplied == "default" and node.name in plan.order:
            found.append(Caution(Trigger.DEFAULTED, node.name, node.caution))
    for rule in plan.rules:
        if rule.about.evidence == "unconfirmed":
            found.append(_unconfirmed(Trigger.APPLIED, rule, rule.about.clause))
    for node in nodes:
        owner, _, own = node.name.partition(".")
        is_hidden = owner in ("inherited", "member") and own in plan.nodes
        if is_hidden and not (isinstance(node, Input) and node.key):
            text = f"{node.about.file} has its own {own}, shown as {node.name}, and reads that one."
            found.append(Caution(Trigger.USED, node.name, text))
    for name, _ in plan.pins:
        if name in plan.nodes:
            text = f"The pin on {name} has no effect in this case."
            found.append(Caution(Trigger.UNREAD, name, text))
    return tuple(found)


def case_cautions(case: Case) -> Iterator[str]:
    """Those that hold whatever the plan."""
    if case.entries.get(ROW_CAUTION):
        yield case.entries[ROW_CAUTION]
    if case.load_factor and not case.loads:
        yield "load_factor was not applied. If the loads need it, say what they are with loads."


def waived(loads: str) -> str:
    return f"Waived by the case, and not checked: {loads}."


def _unconfirmed(
    trigger: Trigger, entry: Step | Limit | Check, clause: str, branch: int | None = None
) -> Caution:
    doubt, about = "is unconfirmed, and has not been checked against a source.", entry.about
    subject = f"{about.title}: the formula" if about.title else f"The formula for {entry.name}"
    return Caution(trigger, entry.name, f"{subject} {doubt}", cite(about.document, clause), branch)


def _unconfirmed_branches(step: Step) -> Iterator[Caution]:
    about = step.about
    if step.equation and about.evidence == "unconfirmed":
        yield _unconfirmed(Trigger.USED, step, about.clause)
    for index, branch in enumerate(step.branches):
        if "unconfirmed" in (about.evidence, branch.evidence):
            yield _unconfirmed(Trigger.USED, step, branch.clause or about.clause, index)


def _unusual(plan: Plan, node: Input) -> Caution | None:
    if not node.key or node.supplied == "pinned" or node.name not in plan.order:
        return None
    try:
        typical = typical_range(plan, node)
    except ProvisionError:
        return None  # `lint` reports it, and a faulty range never refuses a case
    if typical is None:
        return None
    low, high = typical
    # A range that reaches zero has no ratio between its ends, so it is made FAR times as wide.
    margin = (high - low) * (FAR - 1) / 2
    least, most = (low / FAR, high * FAR) if low > 0 else (low - margin, high + margin)

    def compared(relation: str, value: float) -> Expr:
        return Compare((relation,), (Name(node.name), Literal(value / node.unit.scale, node.unit)))

    # Where an input may be zero, zero is no slip of a unit.
    too_small = Apply("and", (compared("<", least), compared("!=", 0.0)))
    usual = f"{format_quantity(low, node.unit)} to {format_quantity(high, node.unit)}"
    text = f"{node.key} is far outside its usual range, {usual}. Check the value and its unit."
    test = Apply("or", (compared(">", most), too_small))
    return Caution(Trigger.UNUSUAL, node.name, text, test=test)
