"""A job or a pole as the page's form holds it, and as the YAML file that is run.

The form has a list of entries under each group's key. An entry has text under each blank's key, and
entries under each of its own groups'. Any other value with parts is typed as in YAML, less its
outer braces.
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

# Under each key, text or a list of entries.
Entry = dict[str, Any]
Form = dict[str, list[Entry]]
# A group's key and an entry's place in it, twice if one is within another; and then a blank's key.
Spot = tuple[str | int, ...]


class _Dumper(yaml.SafeDumper):
    """Every value is read as text, so `12` and `yes` need no quotes."""

    yaml_implicit_resolvers: Any = {}  # noqa: RUF012


def described(groups: Sequence[Group], system: str | None) -> list[dict[str, Any]]:
    def blank(each: Blank) -> dict[str, Any]:
        hint = each.hint or (unit_hint(read_unit(each.unit), system) if each.unit else "")
        return each._asdict() | {"choices": list(each.choices.items()), "hint": hint}

    return [
        group._asdict()
        | {"blanks": list(map(blank, group.blanks)), "groups": described(group.groups, system)}
        for group in groups
    ]


def form_of(query: Query) -> Form:
    """Less its empty fields."""
    try:
        return {key: _tidied(entries, True) for key, entries in query.part("form").items()}
    except (AttributeError, TypeError):
        raise InputError("A form has lists of entries, and each entry has text.") from None


def _tidied(entries: list[Entry], may_nest: bool) -> list[Entry]:
    def tidy(held: Any) -> Any:
        if may_nest and isinstance(held, list):
            return _tidied(held, False)
        if len(held) > _MAX_TEXT:
            raise InputError(f"A value may have {_MAX_TEXT:,} characters at most.")
        return held.strip()

    if len(entries) > _MAX_ENTRIES:
        raise InputError(f"A list may have {_MAX_ENTRIES} entries at most.")
    return [{key: kept for key, held in each.items() if (kept := tidy(held))} for each in entries]


def require_filled(form: Form, groups: Sequence[Group]) -> None:
    """Name all that is still needed at once."""
    if spots := list(_unfilled(form, groups, ())):
        raise Refusal("Fill in the fields that are marked in amber.", needed=spots)


def _unfilled(holder: Entry, groups: Sequence[Group], at: Spot) -> Iterator[Spot]:
    for group in groups:
        entries = holder.get(group.key) or ([{}] if group.shape == "single" else [])
        if group.is_needed and not entries:
            yield (*at, group.key, 0, "")
        for index, entry in enumerate(entries if isinstance(entries, list) else ()):
            needed = [each.key for each in group.blanks if each.is_needed and _applies(each, entry)]
            if group.shape == "named":
                needed.insert(0, NAME)
            yield from ((*at, group.key, index, key) for key in needed if key not in entry)
            yield from _unfilled(entry, group.groups, (*at, group.key, index))


def _applies(blank: Blank, entry: Entry) -> bool:
    return not blank.only_with or entry.get(blank.only_with[0], "") in blank.only_with[1]


def _top(groups: Sequence[Group]) -> Group:
    """The file as one entry, which holds the other groups."""
    blanks = [blank for group in groups if not group.key for blank in group.blanks]
    return Group("", "", blanks, noun="file", groups=[group for group in groups if group.key])


def to_tree(form: Form, groups: Sequence[Group]) -> dict[str, Any]:
    top = _top(groups)
    tree = _values(top._replace(groups=()), (form.get("") or [{}])[0], ("", 0))
    keys = dict.fromkeys([*(each.key for each in top.groups), *form])
    return tree | _values(top, {key: form[key] for key in keys if key and key in form}, ())


def _values(group: Group, entry: Entry, at: Spot) -> dict[str, Any]:
    blanks = {each.key: each for each in group.blanks}
    inner = {each.key: each for each in group.groups}
    values: dict[str, Any] = {}
    for key, held in entry.items():
        blank = blanks.get(key) or Blank(key, key)
        if isinstance(held, str):
            if key != NAME and held != blank.omitted:
                values[key] = held if blank.is_prose else _nested(held, (*at, key))
        elif key not in inner:
            raise InputError(f"The form has no list named {quoted(key)}.")
        elif node := _node(inner[key], held, (*at, key)):
            values[key] = node
    return values


def _node(group: Group, entries: list[Entry], at: Spot) -> Any:
    nodes = [_values(group, entry, (*at, index)) for index, entry in enumerate(entries)]
    if group.shape != "named":
        return any(nodes) and (nodes if group.shape == "list" else nodes[0])
    named: dict[str, Any] = {}
    for index, (entry, values) in enumerate(zip(entries, nodes, strict=True)):
        name = entry.get(NAME, "")
        if name in named:
            raise Refusal(f"Two {group.noun}s are named {quoted(name)}.", wrong=(*at, index, NAME))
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
        raise Refusal(f"{spot[-1]}: {error.reason}", wrong=spot) from None


def _plain(node: Any) -> Any:
    return json.loads(json.dumps(node))


def to_text(tree: dict[str, Any]) -> str:
    return yaml.dump(tree, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1000)


def to_form(tree: dict[str, Any], groups: Sequence[Group]) -> Form:
    """A key that no group knows stays, at the top, for the reader to judge."""
    top = _top(groups)
    entry = _entry(_plain(tree), top)
    form: Form = {}
    for group in (each for each in top.groups if each.key in entry):
        held = entry.pop(group.key)
        if isinstance(held, list):
            form[group.key] = held
        elif held not in ("[]", "{}"):
            wanted = "names and values" if group.shape == "single" else f"{group.noun}s"
            raise InputError(f"{quoted(group.key)} must hold {wanted}, as the manual shows.")
    return form | {"": [entry]}


def _entry(node: Any, group: Group) -> Entry:
    if isinstance(node, str):
        node = {group.shorthand: node}
    inner = {each.key: each for each in group.groups}
    entry: Entry = {each.key: each.omitted for each in group.blanks if each.omitted}
    for key, value in node.items():
        entries = _entries(value, inner[key]) if key in inner else []
        # An empty field takes its default, and a name with no value must not.
        entry[key] = entries or _typed(value) or BLANK
    return entry


def _entries(node: Any, group: Group) -> list[Entry]:
    entries = [_entry(each, group) for each in _parts(node, group)]
    if entries and group.shape == "named":
        return [{NAME: name} | entry for name, entry in zip(node, entries, strict=True)]
    return entries


def _parts(node: Any, group: Group) -> list[Any]:
    """Each entry's node. There are none in another shape than the group's, as in `losses: none`."""
    if not node or not isinstance(node, list if group.shape == "list" else dict):
        return []
    if group.shape == "single":
        return [node]
    parts = list(node.values() if isinstance(node, dict) else node)
    is_sound = all(isinstance(each, dict | str if group.shorthand else dict) for each in parts)
    return parts if is_sound else []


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
        tree = parse_yaml(text, file, InputError)
        spots = [spot for at, spot in _spots(tree, _top(groups), ()) if 0 < at <= line]
        said = str(error)
        raise Refusal(said[0].upper() + said[1:], wrong=spots[-1] if spots else None) from None


def _spots(tree: Any, group: Group, at: Spot) -> Iterator[tuple[int, Spot]]:
    """Each field of one entry with its line, in the order of the file."""
    inner = {each.key: each for each in group.groups}
    for key, node in tree.items() if isinstance(tree, dict) else ():
        if key not in inner or not _parts(node, inner[key]):
            yield place_of(key).line, (*(at or ("", 0)), key)
            continue
        yield place_of(key).line, (*at, key, 0, "")
        for index, entry in enumerate(_parts(node, inner[key])):
            if inner[key].shape == "named":
                yield place_of(list(node)[index]).line, (*at, key, index, NAME)
            yield from _spots(entry, inner[key], (*at, key, index))
