"""Phrases that every report format shares."""

import re
from collections.abc import Iterable

from clausewise.expr.tree import Expr
from clausewise.link.plan import About, Plan
from clausewise.result.result import Result
from clausewise.result.trace import InputLine, Working, cite
from clausewise.study.compare import Comparison
from clausewise.units.display import format_number

VERDICTS = {
    "pass": "PASS",
    "fail": "FAIL",
    "partial": "PARTIAL",
    "computed": "COMPUTED",
    "out-of-scope": "OUT OF SCOPE",
    "error": "ERROR",
    "invalid": "INVALID",
}
REMARK_HEADINGS = {"assumption": "Assumptions", "caution": "Cautions"}
# A value as a view shows it: its sign, digits, power of ten and unit.
QUANTITY_TEXT = re.compile(r"(-?)([\d.]+)(?:e(-?\d+))?(?: (.+))?")
UNIT_POWER = re.compile(r"\^(-?\d+)(?![\d.])")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def unit_text(unit: str) -> str:
    """`kip·ft` and `in⁴`, for running text."""
    return UNIT_POWER.sub(lambda power: power[1].translate(_SUPERSCRIPTS), unit).replace("*", "·")


def quantity_text(shown: str) -> str:
    """A value as a view shows it, with its unit as printed."""
    return unit_text(shown) if QUANTITY_TEXT.fullmatch(shown) else shown


def tags(plan: Plan) -> list[str]:
    """The words that must stand beside a provision's id wherever its verdict does."""
    statuses = [document.source.status for document in plan.documents if not document.abstract]
    return ["PROPOSAL"] * ("proposal" in statuses) + ["MODIFIED"] * bool(plan.pins)


def tagged(plan: Plan) -> str:
    return plan.label + "".join(f" ({tag})" for tag in tags(plan))


def describe_source(plan: Plan) -> str:
    source = plan.source
    edition = f", edition {source.edition}" if source.edition not in source.document else ""
    return f"{source.document}{edition} ({source.status}; {source.evidence} evidence)"


def describe_basis(result: Result) -> str:
    basis = result.load_basis
    if result.plan.basis == "none":
        return "none (strengths only)"
    return f"{basis.basis} loads" + (
        f", from {basis.loads} loads" if basis.basis != basis.loads else ""
    )


def governing(result: Result) -> tuple[str, str]:
    """The title and the citation of the check or limit that governs; empty if none does."""
    plan, name = result.plan, result.governing or ""
    rule = plan.checks.get(name) or plan.limits.get(name)
    if rule is None:
        return "", ""
    return rule.about.title or name, cite(rule.about.document, rule.about.clause)


def inputs_shown(result: Result) -> list[InputLine]:
    """All but the catalog's values that nothing reads. Out of scope, the reading stopped early."""
    stopped = result.status == "out-of-scope"
    return [x for x in result.trace.inputs if x.read or stopped or x.source != "catalog"]


def is_reworked(result: Result, key: str | None) -> bool:
    """Whether a section's value is worked out anew for a changed dimension: no catalog has it."""
    section = result.case.section
    return section is not None and key in section.outdated and not result.case.entries.get(key)


def source_of(result: Result, line: InputLine) -> str:
    return line.origin if line.origin and is_reworked(result, line.input.key) else line.source


def catalog_origins(result: Result, lines: Iterable[InputLine]) -> list[str]:
    """What the lines that are marked `catalog` come from."""
    return list(dict.fromkeys(x.origin for x in lines if source_of(result, x) == "catalog"))


def formulas_read(working: Working) -> list[Expr]:
    """The formula that was taken, and both sides of each fact that led to it."""
    return [working.formula, *(side for f in working.facts for side in (f.left, f.right))]


def home_of(plan: Plan, about: About) -> str:
    """The file being worked at a line: the one that its `use` names, or the provision's own."""
    return plan.uses[about.scope].id if about.scope in plan.uses else plan.id


def signed(delta: float) -> str:
    """A change of utilization. One too small for four decimals still shows."""
    return f"{delta:+.1e}" if 1e-9 <= abs(delta) < 5e-5 else f"{round(delta, 4) + 0.0:+.4f}"


def result_rows(
    comparison: Comparison, units: str | None, ellipsis: str, dash: str
) -> list[tuple[str, str, list[str]]]:
    """The member kind's results, and the same on the case's load basis: title, unit and figures."""
    first = comparison.results[0]
    display, rows = first.view(units).display, []
    on_loads = f"{ellipsis} on the {first.load_basis.loads} basis"
    for row in comparison.rows:
        unit = display.unit(row.unit)
        for title, values in ((row.title, row.values), (on_loads, row.rescaled)):
            if values:
                cells = [dash if v is None else format_number(v / unit.scale) for v in values]
                rows.append((title, unit.text, cells))
    return rows
