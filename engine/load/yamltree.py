"""YAML as text with line numbers. Nothing is typed here, so `6.10` and `no` stay as written."""

import re
from pathlib import Path
from typing import Any, Self

import yaml

from clausewise.errors import ClausewiseError, InputError, Place, quoted
from clausewise.load.text import decode, read_bytes

MAX_NESTING = 30

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SPACES = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ") | dict.fromkeys("\u200b\ufeff", "")
)
QUOTING_HINT = "Inside YAML's {...} or [...], text with a comma or a bracket must be in quotes."


class Text(str):
    """A scalar, and where it stands."""

    place: Place

    @classmethod
    def at(cls, text: str, place: Place) -> Self:
        made = cls(text)
        made.place = place
        return made


class Mapping(dict[str, Any]):
    """A mapping whose keys are `Text`."""

    place: Place
    inline: bool = False

    def place_of(self, key: str) -> Place:
        return next((place_of(each) for each in self if each == key), self.place)


class Sequence(list[Any]):
    place: Place


def place_of(node: object) -> Place:
    assert isinstance(node, Text | Mapping | Sequence)
    return node.place


def read_yaml(path: Path | str) -> Mapping:
    """Read a user's YAML file into mappings, lists and text, each with its `place`."""
    text = decode(read_bytes(Path(path), InputError), str(path), InputError)
    return parse_yaml(text, str(path), InputError)


def parse_yaml(text: str, file: str, error: type[ClausewiseError]) -> Mapping:
    root = parse_tree(text, file, error)
    if not isinstance(root, Mapping):
        raise error(
            "expected lines of the form 'name: value', with a space after the colon.", root.place
        )
    return root


def parse_tree(text: str, file: str, error: type[ClausewiseError]) -> Text | Mapping | Sequence:
    text = re.sub(r"(?m)^[ \t]+$", "", text if text.isascii() else text.translate(_SPACES))
    try:
        root = _build(text, file, error)
    except yaml.MarkedYAMLError as cause:
        raise _syntax_error(cause, text, file, error) from None
    except (yaml.YAMLError, UnicodeError):
        found = re.search("[\0-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, found.start()) + 1 if found else 0
        raise error("this is not text: it holds a control character.", Place(file, line)) from None
    if root is None or root == "":
        raise error("the file is empty.", Place(file))
    tree: Text | Mapping | Sequence = root
    return tree


def _build(text: str, file: str, error: type[ClausewiseError]) -> Any:
    """Work from events: composing would recurse without bound and expand aliases."""
    root: Any = None
    open_nodes: list[Mapping | Sequence] = []
    key: Text | None = None
    for event in yaml.parse(text, _LOADER):
        if isinstance(event, yaml.CollectionEndEvent):
            open_nodes.pop()
        if not isinstance(event, yaml.NodeEvent):
            continue
        assert event.start_mark is not None
        place = Place(file, event.start_mark.line + 1)
        node = _node(event, place, error)
        if not open_nodes:
            if root is not None and node != "":
                raise error("a second document starts here; a file holds one.", place)
            root = node if root is None else root
        elif isinstance(parent := open_nodes[-1], Sequence):
            parent.append(node)
        elif key is not None:
            parent[key], key = node, None
        elif not isinstance(node, Text):
            raise error(f"a name is expected here. {QUOTING_HINT}", place)
        elif node in parent:
            first = parent.place_of(node).line
            raise error(f"{quoted(node)} is given twice; it is also on line {first}.", place)
        else:
            key = node
        if not isinstance(node, Text):
            open_nodes.append(node)
            if len(open_nodes) > MAX_NESTING:
                raise error(f"the file is nested more than {MAX_NESTING} deep.", place)
    return root


def _node(
    event: yaml.NodeEvent, place: Place, error: type[ClausewiseError]
) -> Text | Mapping | Sequence:
    if isinstance(event, yaml.AliasEvent):
        raise error("YAML aliases (*name) are not allowed. Write the value out.", place)
    if getattr(event, "tag", None) or event.anchor:
        raise error(
            "YAML tags (!name) and anchors (&name) for aliases are not allowed. "
            "Put text that starts with ! or & in quotes.",
            place,
        )
    if isinstance(event, yaml.ScalarEvent):
        if not event.value.isascii() and re.search("[\ud800-\udfff]", event.value):
            raise error("this escape is not a character.", place)
        return Text.at(event.value.strip(), place)
    node: Mapping | Sequence = Sequence()
    if isinstance(event, yaml.MappingStartEvent):
        node = Mapping()
        node.inline = bool(event.flow_style)
    node.place = place
    return node


def _syntax_error(
    cause: yaml.MarkedYAMLError, text: str, file: str, error: type[ClausewiseError]
) -> ClausewiseError:
    context, problem = cause.context or "", cause.problem or ""
    opened_earlier = any(word in context for word in ("simple key", "quoted", "flow"))
    mark = (cause.context_mark if opened_earlier else None) or cause.problem_mark
    lines = text.split("\n")
    index = min(mark.line, len(lines) - 1) if mark else 0
    if "\t" in lines[index]:
        hint = "Use spaces, not tabs."
    elif "escape" in problem:
        hint = "Put LaTeX in single quotes, or in none."
    elif re.search(r": +'[^']*' *[^\s,}#]", lines[index]):
        hint = "A formula that starts with a quote must itself be in double quotes."
    elif "flow" in context:
        hint = f"A bracket may be left open. {QUOTING_HINT}"
    elif "simple key" in context:
        hint = "Each line is 'name: value', with a space after the colon."
    elif "mapping values" in problem:
        hint = (
            "Check the indentation, and the colon and space on the line before. "
            "Text that holds a colon must be in quotes."
        )
    else:
        hint = "Check the indentation and the quotes."
    return error(f"this is not valid YAML ({problem}). {hint}", Place(file, index + 1))
