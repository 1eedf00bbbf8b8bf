"""Pins: `ID@name=value` fixes an input, a step or the basis of one plan."""

import re
from collections.abc import Mapping
from dataclasses import replace

from clausewise.errors import ClausewiseError, InputError, did_you_mean, listed, quoted
from clausewise.expr.parser import NAME
from clausewise.expr.tree import Expr, Literal, Name
from clausewise.link.plan import BASIS, Branch, Check, Input, Limit, Node, Plan, Step, reads_of
from clausewise.link.schedule import reachable, scheduled
from clausewise.link.values import read_value
from clausewise.load.case import BASES

_PIN = rf"\s*{NAME}(?:\.{NAME})*\s*="


def split_pins(text: str) -> tuple[str, dict[str, str]]:
    """The id or path, and the pins after it. An @ or a comma with no `name=` after it is text."""
    found = re.search(rf"@(?={_PIN})", text)
    if not found:
        if re.search(r"@[^/\\]*$", text) and not text.lower().endswith((".yaml", ".yml")):
            raise InputError(f"Cannot read the pins in {quoted(text)}. Write ID@name=value.")
        return text, {}
    pins: dict[str, str] = {}
    for pin in re.split(rf",(?={_PIN})", text[found.end() :]):
        name, _, value = (part.strip() for part in pin.partition("="))
        if name in pins:
            raise InputError(f"{name} is pinned twice.")
        pins[name] = value
    return text[: found.start()], pins


def pinned(plan: Plan, pins: Mapping[str, str]) -> Plan:
    """The plan with each pin's value, read as a user typed it, in place of a formula."""
    if not pins:
        return plan
    formulas: dict[str, Expr] = {}
    for name, text in pins.items():
        try:
            if name == BASIS:
                plan = replace(plan, basis=_basis(plan, text))
            else:
                current = plan.current_name(name)
                if current in formulas:
                    raise InputError(f"it is the same as {current}, which is pinned too.")
                formulas[current] = _formula(plan, current, text)
        except InputError as error:
            raise InputError(f"Cannot pin {name} in {plan.id}: {error.reason}") from None
    followers: dict[str, Expr] = {}
    for name in formulas:
        if name in plan.old_names:
            followers |= plan.old_names[name].sets
    try:
        plan = with_formulas(replace(plan, pins=(*plan.pins, *pins.items())), followers | formulas)
    except ClausewiseError as error:
        raise InputError(f"Cannot pin {listed(pins)} in {plan.id}: {error.reason}") from None
    if idle := [name for name in formulas if name not in _names_read(plan)]:
        raise InputError(f"Cannot pin {listed(idle)}: nothing in {plan.id} would read the value.")
    return plan


def with_formulas(plan: Plan, formulas: Mapping[str, Expr]) -> Plan:
    """The plan with these inputs and steps fixed. Types are the caller's to check."""
    nodes = dict(plan.nodes)
    for name, formula in formulas.items():
        node = nodes[name]
        if isinstance(node, Input):
            nodes[name] = node._replace(formula=formula, supplied="pinned")
            continue
        about = node.about._replace(clause="", note="", evidence="")
        nodes[name] = Step(name, about, node.gate, node.when, (Branch(None, formula),))._replace(
            unit=node.unit, type=node.type, eager=node.eager, pinned=True
        )
    return scheduled(replace(plan, nodes=nodes))


def _basis(plan: Plan, text: str) -> str:
    if plan.basis != "either":
        raise InputError(f"its basis is {plan.basis}, and only 'either' leaves a choice.")
    if text not in BASES:
        raise InputError(f"it must be {listed(BASES, 'or')}, not {quoted(text)}.")
    return text


def _formula(plan: Plan, name: str, text: str) -> Expr:
    node: Node | None = plan.nodes.get(name)
    if node is None:
        raise InputError(f"there is no such input or step.{did_you_mean(name, plan.nodes)}")
    if isinstance(node, Input) and node.load:
        raise InputError("it is a load, which belongs to the case.")
    other = plan.nodes.get(text)
    if other and text not in node.type.words and node.type.accepts(other.type):
        return Name(plan.current_name(text))
    value, unit = read_value(node, text)
    return Literal(float(f"{value / unit.scale:.15g}") if isinstance(value, float) else value, unit)


def _names_read(plan: Plan) -> set[str]:
    """A limit on impossible geometry reads an input without giving it any effect."""
    readers: list[Step | Limit | Check] = [
        *(step for step in plan.steps.values() if step.eager),
        *(limit for limit in plan.limits.values() if limit.otherwise != "invalid"),
        *plan.checks.values(),
    ]
    return set(reachable(plan.nodes, (name for each in readers for name in reads_of(each))))
