"""The record: a result as JSON data, with all that it takes to compute it again.

record.schema.json describes it. A field may be added; to change or drop one, raise RECORD_FORMAT.
"""

from typing import TYPE_CHECKING, Any

from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Value
from clausewise.link.plan import About, Plan, Step
from clausewise.load.case import Case
from clausewise.units.table import Unit

if TYPE_CHECKING:
    from clausewise.result.result import Result

RECORD_FORMAT = 1


def quantity_record(value: Value, unit: Unit) -> dict[str, Any]:
    """An SI value in `unit`, less the last digit's noise from the conversion."""
    if isinstance(value, float):
        value = float(f"{value / unit.scale:.15g}")
    return {"value": value, "unit": unit.text}


def make_record(result: "Result") -> dict[str, Any]:
    plan, trace = result.plan, result.trace
    return {
        "format": RECORD_FORMAT,
        "kind": "check",
        "provision": result.provision,
        "title": plan.title,
        "source": {key: text for key, text in plan.source._asdict().items() if text},
        "modified": bool(plan.pins),
        "status": str(result.status),
        "utilization": result.utilization,
        "governing": result.governing,
        "amended_by": result.amended_by,
        "messages": result.messages,
        "not_checked": list(plan.not_checked),
        "load_basis": result.load_basis._asdict(),
        "inputs": {
            line.input.name: quantity_record(line.value, line.input.unit) for line in trace.inputs
        },
        "input_sources": {line.input.name: line.source for line in trace.inputs},
        "values": _values(result) if result.status != "out-of-scope" else {},
        "limits": {
            line.limit.name: {"holds": line.holds, "otherwise": line.limit.otherwise}
            | _origin(line.limit.about, line.limit.about.clause)
            for line in trace.limits
        },
        "checks": {
            line.check.name: {"ratio": line.ratio}
            | _origin(line.check.about, line.check.about.clause)
            for line in trace.checks
        },
        "case": dict(result.case.entries),
        "section": section_record(result.case),
        **provision_record(plan),
        "versions": dict(result.versions()),
    }


def _values(result: "Result") -> dict[str, Any]:
    """Each step that was worked, and then each old name that has a value."""
    plan, trace, view = result.plan, result.trace, result.view()
    values = {
        line.step.name: quantity_record(line.value, line.step.unit)
        | _origin(line.step.about, line.clause)
        | {
            "formula": format_expression(line.working.formula),
            "because": list(map(view.fact, line.working.facts)),
        }
        for line in trace.steps
    }
    for name in plan.old_names:
        step = plan.nodes[name]
        if name in values or name not in trace.values or not isinstance(step, Step):
            continue
        own = _origin(step.about, "") | {"formula": format_expression(step.branches[0].expr)}
        today = values.get(plan.current_name(name), own | {"because": []})
        values[name] = today | quantity_record(trace.values[name], step.unit)
    return values


def provision_record(plan: Plan) -> dict[str, Any]:
    """All that it takes to link the plan again."""
    return {"pins": dict(plan.pins), "files": _files(plan)}


def section_record(case: Case) -> dict[str, Any] | None:
    if (fill := case.section) is None:
        return None
    return {
        "given_as": case.entries.get("section", ""),
        "name": fill.name,
        "catalog": fill.catalog,
        "values": dict(fill.values),
        "origins": dict(fill.origins),
        "outdated": list(fill.outdated),
    }


def _origin(about: About, clause: str) -> dict[str, str]:
    return {"clause": clause, "document": about.document, "file": about.file}


def _files(plan: Plan) -> list[dict[str, Any]]:
    """The provision's own file comes first. `links` give the file that each reference meant."""
    return [
        {
            "id": document.id,
            "sha256": document.sha256,
            "links": {
                link.reference: link.document.id
                for link in plan.links
                if link.within and link.within.id == document.id
            },
            "text": document.text,
        }
        for document in plan.documents
    ]
