"""From a plan's entries back to what their files say."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.errors import Place, ProvisionError, did_you_mean
from clausewise.expr.parser import parse
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Apply, Compare, Expr, walk, within_scope
from clausewise.link.builders import blamed_on
from clausewise.link.origins import Entry, data_of, origin_of
from clausewise.link.plan import Plan, Step
from clausewise.load.yamltree import Mapping, Text
from clausewise.units.quantity import read_quantity
from clausewise.units.table import read_unit


class Jump(NamedTuple):
    """A declared jump: where `branch` meets one above it, or with no branch, anywhere in `step`.

    With `at`, only where that condition changes.
    """

    step: Step
    branch: int | None
    reason: str
    up_to: float | None
    at: Expr | None
    place: Place


def place_of_branch(plan: Plan, step: Step, index: int) -> Place:
    if step.form != "cases":
        return step.about.place
    place: Place = data_of(plan, step)["cases"][index].place
    return place


def as_written(expr: Expr, entry: Entry) -> str:
    return format_expression(within_scope(expr, entry.about.scope))


def describe_branch(step: Step, index: int) -> str:
    when = step.branches[index].when
    return f"when {as_written(when, step)}" if when else "otherwise"


def written_branches(step: Step) -> range:
    """The cases or rows of the file. An interpolating table's spans come before its rows."""
    if step.form not in ("cases", "table"):
        return range(0)
    return range(step.spans, len(step.branches))


def jumps_of(plan: Plan, step: Step) -> Iterator[Jump]:
    data = Mapping() if step.pinned else data_of(plan, step)
    for branch, holder in [(None, data), *enumerate(data.get("cases", ()))]:
        if "jump" not in holder:
            continue
        declared = holder["jump"]
        details = declared if isinstance(declared, Mapping) else {"reason": declared}
        up_to = None
        if "up_to" in details:
            with blamed_on(details["up_to"].place, "up_to"):
                up_to = read_quantity(str(details["up_to"]), read_unit("%")).value
        at = _condition(step, details["at"]) if "at" in details else None
        yield Jump(step, branch, str(details["reason"]), up_to, at, holder.place_of("jump"))


def _condition(step: Step, text: Text) -> Expr:
    """The part of the step's conditions that `text` spells."""
    whens = [branch.when for branch in step.branches if branch.when]
    parts = [part for when in whens for part in walk(when)]
    parts += [
        part for branch in step.branches for each in ifs_in(branch.expr) for part in walk(each)
    ]
    parts += [link for part in parts if isinstance(part, Compare) for link in part.links()]
    spelt = {as_written(part, step): part for part in parts}
    with blamed_on(text.place, origin_of(step).key):
        wanted = format_expression(parse(str(text)))
        if wanted not in spelt:
            hint = did_you_mean(wanted, spelt)
            raise ProvisionError(f"'at' must be a part of one of the step's conditions.{hint}")
    return spelt[wanted]


def ifs_in(expr: Expr) -> list[Expr]:
    """The test of each `if`."""
    calls = (node for node in walk(expr) if isinstance(node, Apply) and node.operator == "if")
    return [call.arguments[0] for call in calls]
