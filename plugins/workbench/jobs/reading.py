"""The options for reading a table, and the choices that the page offers when one is refused."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import Plan, Remedy

from .form import inputs_of
from .query import Query, Refusal

_LISTS = ("column", "ignore", "sheet", "combinations")
OPTIONS = (*_LISTS, "blank", "decimal", "compression", "encoding")
# What a remedy has in place of a value that only the user knows.
_PLACEHOLDER = re.compile(r"\b(NAME|PATTERN|FILE|INPUT)\b")
_ROLES = {
    "member": "The member's name",
    "combination": "The combination or load case",
    "station": "The distance along the member",
    "section": "Section by name",
}


def several(text: str) -> tuple[str, ...]:
    return tuple(filter(None, re.split(r"\s*;\s*", text)))


def reading_of(query: Query) -> dict[str, Any]:
    """The options that are set, by their names on the command line."""
    texts = {name: query.text(name) for name in OPTIONS if query.text(name)}
    return {name: several(text) if name in _LISTS else text for name, text in texts.items()}


def titles_of(plans: Sequence[Plan]) -> dict[str, str]:
    """What a column can give, with the loads first."""
    nodes = sorted((nodes[0] for nodes in inputs_of(plans).values()), key=lambda n: not n.load)
    return {str(node.key): node.about.title for node in nodes} | _ROLES


@contextmanager
def offering(titles: Mapping[str, str]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        offers = [
            {"parts": [_part(each, titles) for each in (remedy, remedy.also) if each]}
            for remedy in error.remedies
            if _is_offered(remedy)
        ]
        raise Refusal(error.worded(_in_words), offers=offers) from None


def _is_offered(remedy: Remedy) -> bool:
    typed = remedy.value.rpartition("=")[0] if remedy.option == "column" else remedy.value
    return remedy.option in OPTIONS and bool(remedy.among or not _PLACEHOLDER.search(typed))


def _part(remedy: Remedy, titles: Mapping[str, str]) -> dict[str, Any]:
    """Each of `choices` is a value for the option, and its words."""
    action, choices = remedy.action, [(each, each) for each in remedy.value.split("|")]
    column, _, target = remedy.value.rpartition("=")
    if remedy.among:
        choices = [(remedy.value.replace("NAME", each, 1), each) for each in remedy.among]
    elif remedy.option == "column" and (target == "INPUT" or target in titles):
        action = f"the column '{column}' gives"
        choices = [(f"{column}={key}", f"{key}: {title}") for key, title in titles.items()]
    return {"action": action, "option": remedy.option, "choices": choices}


def _in_words(remedy: Remedy) -> str | None:
    """A remedy that is not offered as a choice, as the page names its option."""
    if remedy.option in ("layout", "members", "pole"):
        return f"a {remedy.option} file"
    if remedy.option in OPTIONS and not _is_offered(remedy):
        return "the options for reading"
    return None
