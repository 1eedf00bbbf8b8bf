"""What `show` tells of a provision, as plain data."""

from typing import Any

from clausewise.authoring.sets import describe_set
from clausewise.authoring.written import describe_branch, jumps_of
from clausewise.combinations.sets import CombinationSet, is_set
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import (
    Compare,
    Expr,
    empirical_units,
    functions_in,
    outer_scope,
    within_scope,
)
from clausewise.link.origins import origin_of
from clausewise.link.plan import Check, Input, Limit, Node, Plan, Step, Use
from clausewise.link.values import describe_bound
from clausewise.load.document import MEMBERS
from clausewise.run.remarks import standing
from clausewise.units.display import format_quantity


class Description:
    """One provision's source, inputs, formulas, limits and checks."""

    kind = "show"

    def __init__(self, plan: Plan) -> None:
        self.plan = plan

    def to_dict(self) -> dict[str, Any]:
        plan = self.plan
        inputs = [node for node in plan.inputs.values() if node.name in plan.order or is_set(plan)]
        parent = plan.document.data.get("extends")
        return _summary(plan) | {
            "source": {key: text for key, text in plan.source._asdict().items() if text},
            "note": str(plan.document.data.get("note", "")),
            "extends": parent and str(parent),
            "standing": list(standing(plan)),
            "not_checked": list(plan.not_checked),
            "inputs": [_input(node) for node in inputs],
            "steps": [_step(step) for step in plan.steps.values()],
            "uses": [
                _about(use) | {"id": use.id, "when": _text(use.when)} for use in plan.uses.values()
            ],
            "limits": [_limit(limit) for limit in plan.limits.values()],
            "checks": [_check(check) for check in plan.checks.values()],
            "errata": errata(plan),
            "jumps": jumps(plan),
            **(describe_set(CombinationSet(plan)) if is_set(plan) else {}),
        }


def jumps(plan: Plan) -> list[dict[str, Any]]:
    """The jumps that the plan's files declare, once each. `up_to` is a share, or None."""
    declared = {jump.place: jump for step in plan.steps.values() for jump in jumps_of(plan, step)}
    return [
        {
            "name": origin_of(jump.step).key,
            "reason": jump.reason,
            "up_to": jump.up_to,
            "branch": None if jump.branch is None else describe_branch(jump.step, jump.branch),
            "at": _text(jump.at, jump.step.about.scope),
            "file": jump.step.about.file,
            "line": jump.place.line,
        }
        for jump in declared.values()
    ]


def errata(plan: Plan) -> list[dict[str, str]]:
    """Where the plan's files do not read their documents as printed."""
    return [
        {"file": document.id, "document": document.source.short, "clause": ""}
        | {str(key): str(text) for key, text in erratum.items()}
        for document in plan.documents
        for erratum in document.data.get("errata", ())
    ]


def _summary(plan: Plan) -> dict[str, Any]:
    return {
        "id": plan.label,
        "title": plan.title,
        "status": plan.source.status,
        "evidence": plan.source.evidence,
        "basis": plan.basis,
        "member": plan.member.id.removeprefix(MEMBERS) if plan.member else None,
    }


def _text(expr: Expr | None, scope: str = "") -> str | None:
    return format_expression(within_scope(expr, scope)) if expr else None


def _about(entry: Node | Limit | Check | Use) -> dict[str, Any]:
    fields = entry.about._asdict()
    del fields["key"]
    return {"name": entry.name, "line": fields.pop("place").line, **fields}


def _input(node: Input) -> dict[str, Any]:
    scope = node.about.scope
    return _about(node) | {
        "unit": node.unit.text,
        "type": node.type.kind,
        "choices": [format_quantity(choice, node.unit) for choice in node.choices],
        "bounds": [describe_bound(bound.relation, bound.text) for bound in node.bounds],
        "load": node.load,
        "formula": _text(node.formula, scope if node.supplied == "default" else outer_scope(scope)),
        "supplied": node.supplied if node.formula else None,
        "caution": node.caution,
    }


def _step(step: Step) -> dict[str, Any]:
    scope, equation = step.about.scope, step.equation
    return _about(step) | {
        "unit": step.unit.text,
        "when": _text(step.when, scope),
        "empirical": empirical_units(*step.formulas(), scope=scope),
        "branches": [
            branch._asdict()
            | {"when": _text(branch.when, scope), "expr": _text(branch.expr, scope)}
            for branch in step.branches
        ],
        "solve": equation and _text(Compare(("==",), equation[:2]), scope),
        "between": equation and [_text(end, scope) for end in equation[2:]],
        "functions": {each.name: each.method for each in functions_in(*step.formulas())},
    }


def _limit(limit: Limit) -> dict[str, Any]:
    scope = limit.about.scope
    return _about(limit) | {
        "when": _text(limit.when, scope),
        "require": _text(limit.require, scope),
        "empirical": empirical_units(limit.when, limit.require, scope=scope),
        "otherwise": limit.otherwise,
        "message": limit.message,
    }


def _check(check: Check) -> dict[str, Any]:
    scope = check.about.scope
    return _about(check) | {
        "when": _text(check.when, scope),
        "ratio": _text(check.ratio, scope),
        "empirical": empirical_units(*check.formulas(), scope=scope),
    }
