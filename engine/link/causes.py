"""The quantities that a comparison of unrelated provisions takes as causes of their own."""

from collections.abc import Mapping
from typing import NamedTuple

from clausewise.errors import ProvisionError, did_you_mean, quoted
from clausewise.link.formulas import dotted
from clausewise.link.layers import Layer, Stack
from clausewise.link.plan import DeclaredCause, Node, Plan, Step
from clausewise.load.yamltree import Text

NOT_USED = "none"


class _Named(NamedTuple):
    """That a file names a step for a cause."""

    layer: Layer
    step: Text


def declared_causes(plan: Plan, stack: Stack) -> dict[str, DeclaredCause]:
    """The member kind's results and causes, and the provision's own, each with its step."""
    titles = {name: result.title for name, result in plan.results.items()}
    neutrals: dict[str, float] = {}
    named: dict[str, _Named] = {}
    for layer in stack.layers:
        for name, entry in layer.document.data.get("causes", {}).items():
            if not layer.document.is_member:
                named[str(name)] = _Named(layer, entry)
                continue
            titles[str(name)] = str(entry.get("title", name))
            if "otherwise" in entry:
                neutrals[str(name)] = _number(entry["otherwise"])
    causes = {}
    for name in {**titles, **named}:
        step: str | None = name
        if name in named:
            step = _step_of(named[name], plan.nodes, is_own=named[name].layer is stack.layers[-1])
        step = step and plan.current_name(step)
        if step is None or isinstance(plan.nodes.get(step), Step):
            causes[name] = DeclaredCause(step, titles.get(name, ""), neutrals.get(name))
    return causes


def _number(text: Text) -> float:
    try:
        return float(text)
    except ValueError:
        raise ProvisionError(f"{quoted(text)} is not a plain number.", text.place) from None


def _step_of(named: _Named, nodes: Mapping[str, Node], is_own: bool) -> str | None:
    """The plan's name for the step. A later file may have removed one that its parent names."""
    if named.step == NOT_USED:
        return None
    first, _, rest = named.step.partition(".")
    name = str(named.step)
    if entry := named.layer.scope.get(first):
        entry, rest = entry.renamed(rest)
        name = dotted(entry.name, rest)
    if is_own and not isinstance(nodes.get(name), Step):
        steps = [key for key, node in nodes.items() if isinstance(node, Step)]
        raise ProvisionError(
            f"there is no step {quoted(named.step)}.{did_you_mean(named.step, steps)}",
            named.step.place,
        )
    return name
