"""Phrases that every report format shares."""

from clausewise import Result
from clausewise.plugin_api import Plan, cite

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
