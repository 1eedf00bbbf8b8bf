"""The form, from the inputs of the ticked provisions."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from clausewise import ClausewiseError, InputError
from clausewise.plugin_api import (
    Check,
    Display,
    Engine,
    Given,
    Input,
    Limit,
    Plan,
    Section,
    Step,
    Unit,
    examples_of,
    fits,
    format_expression,
    format_quantity,
    is_replaceable,
    read_value,
    walk,
)
from clausewise.report.wording import quantity_text, unit_text

from .amendment import fault_of
from .query import Query, as_fields

Field = dict[str, Any]

_TITLE_BLOCK = ("title", "project", "author", "checker", "revision", "date")
_BASIS: list[Field] = [
    {"key": "loads", "title": "What the loads are", "choices": ["service", "factored"]},
    {
        "key": "load_factor",
        "title": "Factored over service",
        "example": "such as 1.5",
        "note": "Needed only where a provision is written for the other basis.",
    },
]
_WAIVE: Field = {
    "key": "waive",
    "title": "Loads left unchecked",
    "example": "none",
    "note": "The names of loads that you accept as unchecked, with commas between them.",
}


def inputs_of(plans: Sequence[Plan], in_use: bool = False) -> dict[str, list[Input]]:
    """By the name that a case gives them."""
    found: dict[str, list[Input]] = {}
    for plan in plans:
        used = set(plan.order)
        for node in plan.inputs.values():
            if node.key and (node.name in used or not in_use):
                found.setdefault(node.key, []).append(node)
    return found


def steps_of(plan: Plan) -> dict[str, Step]:
    """The provision's own steps, and then those that it reads in the files that it uses."""
    own = {name: step for name, step in plan.steps.items() if "." not in name}
    used = set(plan.order)
    return own | {name: step for name, step in plan.steps.items() if name in used}


def describe(query: Query) -> dict[str, Any]:
    plans = query.plans
    used, known = inputs_of(plans, in_use=True), inputs_of(plans)
    loads = [key for key, nodes in known.items() if nodes[0].load]
    others = [key for key in known if key in used and key not in loads]
    asked = {key for plan in plans for key in _asked_for(plan)}
    optional = [key for key in others if key in asked or all(node.formula for node in used[key])]

    def fields(keys: Iterable[str]) -> list[Field]:
        return [_field(key, used.get(key) or known[key], query.units) for key in keys]

    member = _section(query.installed, plans) + fields(k for k in others if k not in optional)
    unread = fields(key for key in known if key not in used and key not in loads)
    unpinned = [query.plan(id) for id in dict.fromkeys(plan.id for plan in query.ticked)]
    needs_basis = loads or any(plan.basis == "either" for plan in plans)
    groups = [
        ("Member", True, member),
        ("Loads", True, [*_BASIS, *fields(loads), *[_WAIVE] * bool(loads)] if needs_basis else []),
        ("Optional inputs", True, fields(optional)),
        ("Not read by these provisions", False, unread),
        ("Title block", False, [{"key": key, "title": key.title()} for key in _TITLE_BLOCK]),
    ]
    return {
        "groups": [
            {"title": title, "open": is_open, "fields": own}
            for title, is_open, own in groups
            if own and plans
        ],
        "examples": [{"id": plan.id, "cases": _examples(plan)} for plan in unpinned],
        "clauses": [{"id": plan.id, "entries": _clauses(plan)} for plan in unpinned],
        "pins": [{"id": plan.label, "names": _pinnable(plan)} for plan in query.ticked],
        "fault": query.loaded.fault and fault_of(query.loaded.fault),
    }


def _asked_for(plan: Plan) -> set[str | None]:
    """The factors that count only if they are given. A size that is tested so is seldom spare."""
    entries: list[Input | Step | Limit | Check] = [*plan.nodes.values(), *plan.rules]
    terms = (term for each in entries for part in each.formulas() if part for term in walk(part))
    names = {term.name for term in terms if isinstance(term, Given)}
    return {node.key for name, node in plan.inputs.items() if name in names and not node.unit.text}


def in_units(node: Input, text: str, system: str | None) -> str:
    """A value for this input, in the system that the page shows."""
    with suppress(InputError):
        if system and node.type.kind == "number":
            value, typed = read_value(node, text)
            text = format_quantity(value, Display(system).unit(node.unit, typed))
    return quantity_text(text)


def unit_hint(declared: Unit, system: str | None) -> str:
    unit = Display(system).unit(declared) if system else declared
    return f"… {unit_text(unit.text)}" if unit.text else ""


def _field(key: str, nodes: Sequence[Input], system: str | None) -> Field:
    first = nodes[0]
    choices = [format_quantity(choice, node.unit) for node in nodes for choice in node.choices]
    defaults = dict.fromkeys(in_units(node, _default(node), system) for node in nodes)
    return {
        "key": key,
        "title": first.about.title or key,
        "note": " ".join(filter(None, (first.about.note, first.caution))),
        "choices": ["yes", "no"] if first.type.kind == "truth" else list(dict.fromkeys(choices)),
        "default": " or ".join(each or "none" for each in defaults) if any(defaults) else "",
        "example": unit_hint(first.unit, system),
    }


def _default(node: Input) -> str:
    if node.formula is None:
        return "0" if node.load else ""
    text = format_expression(node.formula).strip("'").replace("[", " ").replace("]", "")
    return {"true": "yes", "false": "no"}.get(text.lower(), text)


def listed_sections(engine: Engine) -> list[Section]:
    catalogs = [*(each.current() for each in engine.catalog_files), *engine.registry.catalogs]
    return [each for catalog in catalogs for each in catalog.sections()]


def _section(engine: Engine, plans: Sequence[Plan]) -> list[Field]:
    sections = listed_sections(engine) if plans else []
    # Whether a section fits turns on its shape and its names alone.
    forms = {(each.shape, *each.values): each for each in sections}
    fitting = {form for form, each in forms.items() if fits(each, plans[0])}
    names = [each.name for each in sections if (each.shape, *each.values) in fitting]
    field = {
        "key": "section",
        "title": "Section by name",
        "example": "optional",
        "note": "A catalog fills in the fields that you leave empty. What you type wins over it.",
        "suggestions": names,
    }
    return [field] if names else []


def _examples(plan: Plan) -> list[dict[str, Any]]:
    """Less those with pins, which the form cannot hold, and those that are meant to be refused."""
    with suppress(ClausewiseError):
        return [
            {"name": example.name, "case": as_fields(example.case)}
            for example in examples_of(plan)
            if not example.pins and example.expect.get("status") != "invalid"
        ]
    return []


def _clauses(plan: Plan) -> list[dict[str, str]]:
    """What an amendment can replace."""
    entries: list[Step | Limit | Check] = [*plan.steps.values(), *plan.rules]
    return [
        {"name": each.name, "title": each.about.title, "clause": each.about.clause}
        for each in entries
        if is_replaceable(plan, each) and not (plan.member and each.about.file == plan.member.id)
    ]


def _pinnable(plan: Plan) -> list[tuple[str, str]]:
    """Each name with its title. A load belongs to the case."""
    names = [("basis", "Service or factored")] if plan.basis == "either" else []
    used = set(plan.order)
    inputs = [node for node in plan.inputs.values() if node.key and not node.load]
    nodes: list[Input | Step] = [*inputs, *steps_of(plan).values()]
    names += [(node.name, node.about.title) for node in nodes if node.name in used]
    return [(name, title) for name, title in names if name not in dict(plan.pins)]
