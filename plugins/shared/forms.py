"""A kind of YAML file as a form, which one plugin describes and another's page shows."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from clausewise.plugin_api import Input, format_quantity


class Blank(NamedTuple):
    """One key to fill in. `choices` map its values to their words.

    One that `is_rare` shows only on request. `only_with` names another key of the entry, and the
    values of that for which this one applies. `is_prose` is for words that are never a list.
    A `unit` stands in for the hint. `omitted` is the choice that leaves the key out of the file.
    """

    key: str
    title: str
    hint: str = ""
    choices: Mapping[str, str] = {}
    is_needed: bool = False
    is_rare: bool = False
    is_prose: bool = False
    only_with: tuple[str, Sequence[str]] | None = None
    unit: str = ""
    omitted: str = ""


class Group(NamedTuple):
    """The blanks under one `key` of the file, or with "" at its top.

    It holds a single mapping, a list of them, or some under names that the user gives. `noun` is
    what one is called. An entry that has only its `shorthand` key is written as that one's value.
    Each entry may hold `groups` of its own, of which those that are `is_rare` show on request.
    """

    key: str
    title: str
    blanks: Sequence[Blank]
    shape: Literal["single", "list", "named"] = "single"
    noun: str = ""
    note: str = ""
    is_needed: bool = False
    shorthand: str = ""
    groups: "Sequence[Group]" = ()
    is_rare: bool = False


def words(*choices: str) -> dict[str, str]:
    return {each: each for each in choices}


def blanks_of(nodes: Iterable[Input]) -> list[Blank]:
    """For some provisions' inputs. The first with a key speaks for it, with all their choices."""
    blanks: dict[str, Blank] = {}
    for blank in map(_blank_of, nodes):
        first = blanks.get(blank.key, blank)
        blanks[blank.key] = first._replace(choices={**first.choices, **blank.choices})
    return list(blanks.values())


def _blank_of(node: Input) -> Blank:
    choices = [format_quantity(each, node.unit) for each in node.choices]
    if node.type.kind == "truth":
        choices = ["yes", "no"]
    key = node.key or node.name
    title, is_rare = node.about.title or key, bool(node.formula)
    return Blank(key, title, choices=words(*choices), is_rare=is_rare, unit=node.unit.text)


def heading_blanks(*keys: str) -> list[Blank]:
    return [Blank(key, key.strip("_").title(), is_prose=True) for key in keys]
