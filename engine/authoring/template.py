"""A case file to fill in."""

import textwrap

from clausewise.errors import listed
from clausewise.expr.printer import format_expression
from clausewise.link.plan import Input, Limit, Plan, reads_of
from clausewise.link.schedule import reachable
from clausewise.load.case import BASES
from clausewise.result.trace import LoadBasis
from clausewise.run.binding import Binding
from clausewise.run.missing import all_missing
from clausewise.run.single import judge
from clausewise.units.display import format_quantity

_COMMENT_COLUMN = 20


def case_template(plan: Plan) -> str:
    """Inputs that are always needed stand open; the rest are comments."""
    basis = plan.basis if plan.basis in BASES else BASES[0]
    nothing = Binding({}, frozenset(), ())
    needed = all_missing(judge(plan, nothing, LoadBasis(basis, True, basis, 1.0), []))
    wanted = needed | _effective(plan)
    inputs = [
        node
        for node in plan.inputs.values()
        if node.key == node.name and node.name in wanted and node.supplied != "pinned"
    ]
    loads = [node for node in inputs if node.load]
    lines = _comment(f"A case for {plan.label}. Write each value with its unit.")
    lines += _line("title:", "With project, author, checker, revision, date: for the report")
    if plan.basis != "none":
        lines += _line(f"loads: {basis if plan.basis in BASES else ''}", "service or factored")
    if any(
        each and each.data.get("section", {}).get("shapes") for each in (*plan.lineage, plan.member)
    ):
        lines += _line("# section:", "A name from a catalog, in place of the section's dimensions")
    groups = [
        ("Required", "", [node for node in inputs if node.name in needed]),
        ("Loads: remove the # from those that act", "# ", loads),
        (
            "Optional, or needed only in some cases",
            "# ",
            [node for node in inputs if node.name not in needed and not node.load],
        ),
    ]
    for heading, mark, nodes in groups:
        lines += ["", *_comment(heading)] if nodes else []
        for node in nodes:
            lines += _line(f"{mark}{node.name}:", _describe(node))
    return "\n".join(lines) + "\n"


def _effective(plan: Plan) -> set[str]:
    """The names that count for more than a test of impossible geometry."""
    rules = [r for r in plan.rules if not (isinstance(r, Limit) and r.otherwise == "invalid")]
    steps = [name for name, step in plan.steps.items() if step.eager]
    return set(reachable(plan.nodes, [*steps, *(name for r in rules for name in reads_of(r))]))


def _describe(node: Input) -> str:
    details = [f"such as {node.unit.text}"] if node.unit.text and not node.choices else []
    if node.choices:
        details.append(listed((format_quantity(each, node.unit) for each in node.choices), "or"))
    if node.type.kind == "truth":
        details.append("yes or no")
    if node.formula and (default := format_expression(node.formula).strip("'")) != "0":
        details.append(f"default {default}")
    return node.about.title + (f" ({'; '.join(details)})" if details else "")


def _comment(text: str, width: int = 78) -> list[str]:
    return ["# " + line for line in textwrap.wrap(" ".join(text.split()), width)]


def _line(entry: str, comment: str) -> list[str]:
    first, *rest = _comment(comment, 78 - _COMMENT_COLUMN) or [""]
    entry = f"{entry} ".ljust(_COMMENT_COLUMN)
    return [(entry + first).rstrip(), *(" " * _COMMENT_COLUMN + line for line in rest)]
