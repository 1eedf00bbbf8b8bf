"""Reading a user's text as the value of an input or of a pinned step."""

from typing import NamedTuple

from clausewise.errors import InputError, did_you_mean, listed, quoted
from clausewise.expr.functions import RELATIONS
from clausewise.expr.tree import Value
from clausewise.link.plan import Input, Node
from clausewise.units.display import format_quantity
from clausewise.units.quantity import read_quantity
from clausewise.units.table import NO_UNIT, Unit, plain_text

TRUTHS = dict.fromkeys(("yes", "true", "y", "on", "1"), True)
TRUTHS |= dict.fromkeys(("no", "false", "n", "off", "0"), False)

_BOUND_WORDS = {">": "above", ">=": "at least", "<=": "at most"}


class TypedValue(NamedTuple):
    """A value in SI, and the unit that it was typed in."""

    value: Value
    unit: Unit = NO_UNIT


def read_value(node: Node, text: str, bare: Unit | None = None) -> TypedValue:
    """Raises InputError, without the name. `bare` is the unit of a number that has none."""
    if node.type.kind == "truth":
        if (truth := TRUTHS.get(plain_text(text).lower())) is None:
            raise InputError(f"must be yes or no, not {quoted(text)}.")
        return TypedValue(truth)
    if node.type.kind == "choice":
        return TypedValue(_read_choice(text, node.type.words))
    value, unit = read_quantity(text, node.unit, bare)
    if isinstance(node, Input) and (breach := breach_of_bounds(node, value)):
        advice = f" {node.about.note}" if node.choices and node.about.note else ""
        raise InputError(f"{breach}, not {text.strip()}.{advice}")
    return TypedValue(value, unit)


def _read_choice(text: str, words: frozenset[str]) -> str:
    if text in words:
        return text
    alike = [word for word in words if word.casefold() == plain_text(text).casefold()]
    if len(alike) == 1:
        return alike[0]
    raise InputError(
        f"must be {listed(sorted(words), 'or')}, not {quoted(text)}.{did_you_mean(text, words)}"
    )


def breach_of_bounds(node: Input, value: float) -> str:
    """What a number must be and is not; nothing if it is allowed."""
    for bound in node.bounds:
        if not RELATIONS[bound.relation](value, bound.value):
            return describe_bound(bound.relation, bound.text)
    if not node.choices:
        return ""
    numbers = [choice for choice in node.choices if isinstance(choice, float)]
    if numbers and not any(RELATIONS["=="](value, choice) for choice in numbers):
        return "must be " + listed((format_quantity(each, node.unit) for each in numbers), "or")
    return ""


def describe_bound(relation: str, text: str) -> str:
    return f"must be {_BOUND_WORDS[relation]} {text}"
