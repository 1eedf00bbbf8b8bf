"""Phrases that every report format shares."""

import re

from clausewise.link.plan import About, Check, Limit, Node, Plan
from clausewise.result.amended import as_amended
from clausewise.result.result import Result
from clausewise.result.trace import cite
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
_USUAL_METHODS = {"service": "ASD", "factored": "Strength design"}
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
    found = ["PROPOSAL"] if "proposal" in statuses else []
    return [*found, "MODIFIED"] if plan.pins else found


def tagged(plan: Plan) -> str:
    return plan.label + "".join(f" ({tag})" for tag in tags(plan))


def describe_source(plan: Plan) -> str:
    source = plan.source
    edition = f", edition {source.edition}" if source.edition not in source.document else ""
    return f"{source.document}{edition} ({source.status}; {source.evidence} evidence)"


def describe_basis(result: Result) -> str:
    """The design method and the loads that it takes, such as `ASD, on service loads`."""
    basis = result.load_basis
    if result.plan.basis == "none":
        return "none (strengths only)"
    text = f"{basis.basis} loads"
    if basis.basis != basis.loads:
        text += f" made from {basis.loads} loads"
    method = design_method(result.plan, basis.basis)
    return f"{method}, on {text}" if method else text


def design_method(plan: Plan, basis: str | None) -> str:
    """As the provision names it, or else a file that it extends or uses. A theory has none."""
    if plan.source.status == "theory" or basis is None:
        return ""
    for document in (*reversed(plan.lineage), *plan.documents):
        if named := document.data.get("method", {}).get(basis):
            return str(named)
    return _USUAL_METHODS.get(basis, "")


def in_words(name: str) -> str:
    return re.sub("[_.]+", " ", name).strip() or name


def title_of(entry: Node | Limit | Check) -> str:
    """Where its file gives no title, an entry's name stands in, as words."""
    return entry.about.title or in_words(entry.name.removeprefix(entry.about.scope + "."))


def governing(result: Result) -> tuple[str, str]:
    """The title and the citation of the check or limit that governs; empty if none does."""
    plan, name = result.plan, result.governing or ""
    rule = plan.checks.get(name) or plan.limits.get(name)
    if rule is None:
        return "", ""
    citation = cite(rule.about.document, rule.about.clause)
    if amendments := result.amended_by:
        citation = as_amended(citation or rule.about.document, amendments)
    return title_of(rule), citation


def is_reworked(result: Result, key: str | None) -> bool:
    """Whether a section's value is worked out anew for a changed dimension: no catalog has it."""
    section = result.case.section
    return section is not None and key in section.outdated and not result.case.entries.get(key)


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
