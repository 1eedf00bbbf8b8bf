"""A job or a pole as the page's form holds it, and as the YAML file that is run.

The form has a list of entries under each group's key, and an entry has text under each blank's. A
value with parts is typed as in YAML, less its outer braces.
"""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import yaml

from clausewise import ClausewiseError, InputError
from clausewise.plugin_api import parse_yaml, place_of, quoted, read_unit
from clausewise.plugins.shared.forms import Blank, Group

from .form import unit_hint
from .query import BLANK, Query, Refusal

NAME = "@name"
_MAX_ENTRIES, _MAX_TEXT = 500, 20_000

Entry = dict[str, str]
Form = dict[str, list[Entry]]
# A group's key, an entry's place in it, and a blank's key.
Spot = tuple[str, int, str]


class _Dumper(yaml.SafeDumper):
    """Every value is read as text, so `12` and `yes` need no quotes."""

    yaml_implicit_resolvers: Any = {}  # noqa: RUF012


def described(groups: Sequence[Group], system: str | None) -> list[dict[str, Any]]:
    def blank(each: Blank) -> dict[str, Any]:
        hint = each.hint or (unit_hint(read_unit(each.unit), system) if each.unit else "")
        return each._asdict() | {"choices": list(each.choices.items()), "hint": hint}

    return [group._asdict() | {"blanks": list(map(blank, group.blanks))} for group in groups]


def form_of(query: Query) -> Form:
    """Less its empty fields."""
    try:
        given = query.part("form").items()
        form = {
            key: [{name: text.strip() for name, text in each.items()} for each in entries]
            for key, entries in given
        }
    except (AttributeError, TypeError):
        raise InputError("A form has lists of entries, and each entry has text.") from None
    texts = (text for entries in form.values() for each in entries for text in each.values())
    if max(map(len, form.values()), default=0) > _MAX_ENTRIES:
        raise InputError(f"A list may have {_MAX_ENTRIES} entries at most.")
    if max(map(len, texts), default=0) > _MAX_TEXT:
        raise InputError(f"A value may have {_MAX_TEXT:,} characters at most.")
    return {
        key: [{name: text for name, text in each.items() if text} for each in entries]
        for key, entries in form.items()
    }


def require_filled(form: Form, groups: Sequence[Group]) -> None:
    """Name all that is still needed at once."""
    spots: list[Spot] = []
    for group in groups:
        entries = form.get(group.key) or ([{}] if group.shape == "single" else [])
        if group.is_needed and not entries:
            spots.append((group.key, 0, ""))
        for index, entry in enumerate(entries):
            needed = [each.key for each in group.blanks if each.is_needed and _applies(each, entry)]
            if group.shape == "named":
                needed.insert(0, NAME)
            spots += [(group.key, index, key) for key in needed if key not in entry]
    if spots:
        raise Refusal("Fill in the fields that are marked in amber.", needed=spots)


def _applies(blank: Blank, entry: Entry) -> bool:
    return not blank.only_with or entry.get(blank.only_with[0], "") in blank.only_with[1]


def to_tree(form: Form, groups: Sequence[Group]) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for key in dict.fromkeys(["", *(group.key for group in groups)]):
        own = [group for group in groups if group.key == key]
        prose = {blank.key for group in own for blank in group.blanks if blank.is_prose}
        omitted = {blank.key: blank.omitted for group in own for blank in group.blanks}
        entries = [
            {
                name: text if name in prose else _nested(text, (key, index, name))
                for name, text in entry.items()
                if name != NAME and text != omitted.get(name)
            }
            for index, entry in enumerate(form.get(key, []))
        ]
        if not key:
            tree |= entries[0] if entries else {}
        elif own[0].shape == "named":
            tree |= {key: _named(own[0], form[key], entries)} if entries else {}
        elif any(entries):
            tree[key] = entries if own[0].shape == "list" else entries[0]
    return tree


def _named(group: Group, typed: list[Entry], entries: list[dict[str, Any]]) -> dict[str, Any]:
    named: dict[str, Any] = {}
    for index, (entry, values) in enumerate(zip(typed, entries, strict=True)):
        name = entry.get(NAME, "")
        if name in named:
            reason = f"Two {group.noun}s are named {quoted(name)}."
            raise Refusal(reason, wrong=(group.key, index, NAME))
        named[name] = values[group.shorthand] if list(values) == [group.shorthand] else values
    return named


def _nested(text: str, spot: Spot) -> Any:
    if not text.startswith(("[", "{")):
        if ": " not in text:
            return text
        text = f"{{{text}}}"
    try:
        return _plain(parse_yaml(f"value: {' '.join(text.splitlines())}", "", InputError)["value"])
    except InputError as error:
        raise Refusal(f"{spot[2]}: {error.reason}", wrong=spot) from None


def _plain(node: Any) -> Any:
    return json.loads(json.dumps(node))


def to_text(tree: dict[str, Any]) -> str:
    return yaml.dump(tree, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1000)


def to_form(tree: dict[str, Any], groups: Sequence[Group]) -> Form:
    """A key that no group knows stays, at the top, for the reader to judge."""
    tree, form = _plain(tree), {}
    for group in (each for each in groups if each.key in tree):
        node = tree.pop(group.key)
        if not isinstance(node, list if group.shape == "list" else dict):
            wanted = "a list" if group.shape == "list" else "names and values"
            raise InputError(f"{quoted(group.key)} must hold {wanted}.")
        if isinstance(node, dict) and group.shape == "named":
            form[group.key] = [{NAME: name} | _entry(each, group) for name, each in node.items()]
        else:
            form[group.key] = [
                _entry(e, group) for e in (node if group.shape == "list" else [node])
            ]
    return form | {"": [_entry(tree, Group("", "the file", ()))]}


def _entry(node: Any, group: Group) -> Entry:
    if isinstance(node, str) and group.shorthand:
        node = {group.shorthand: node}
    if not isinstance(node, dict):
        raise InputError(f"Each {group.noun} must hold names and values.")
    # An empty field takes its default, and a name with no value must not.
    typed = {key: _typed(value) or BLANK for key, value in node.items()}
    return {each.key: each.omitted for each in group.blanks if each.omitted} | typed


def _typed(value: Any) -> str:
    if isinstance(value, str):
        return value
    text = yaml.dump(
        value,
        Dumper=_Dumper,
        default_flow_style=True,
        sort_keys=False,
        allow_unicode=True,
        width=9999,
    ).strip()
    return text[1:-1] if isinstance(value, dict) and value else text


@contextmanager
def locating(file: str, text: str, groups: Sequence[Group]) -> Iterator[None]:
    """Nobody sees the file's lines, so an error at one is told at its field."""
    try:
        yield
    except ClausewiseError as error:
        if not error.place or error.place.file != file:
            raise
        line, error.place = error.place.line, None
        spots = [
            spot
            for at, spot in _spots(parse_yaml(text, file, InputError), groups)
            if 0 < at <= line
        ]
        said = str(error)
        raise Refusal(said[0].upper() + said[1:], wrong=spots[-1] if spots else None) from None


def _spots(tree: Any, groups: Sequence[Group]) -> Iterator[tuple[int, Spot]]:
    """Each field with its line, in the order of the file."""
    shapes = {group.key: group.shape for group in groups}
    for key, node in tree.items():
        yield place_of(key).line, (key, 0, "") if key in shapes else ("", 0, key)
        if key not in shapes:
            continue
        entries = {"single": [node], "list": node}.get(shapes[key]) or list(node.values())
        for index, entry in enumerate(entries):
            if shapes[key] == "named":
                yield place_of(list(node)[index]).line, (key, index, NAME)
            for name in entry if isinstance(entry, dict) else ():
                yield place_of(name).line, (key, index, name)
