"""Reading a layout file."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import polars as pl

from clausewise.errors import InputError, Place, did_you_mean, listed, quoted
from clausewise.load.yamltree import place_of, read_yaml
from clausewise.tables.layout import Entry, Layout, Omission, Pairs, Rule
from clausewise.units.quantity import read_quantity
from clausewise.units.table import read_unit

FORMAT = "1"

_LAYOUT_KEYS = (
    *("format", "title", "note", "recognise", "columns", "ignore", "rows", "compression"),
    *("analysis", "units", "blank", "decimal", "encoding", "caption", "leave_out", "case"),
    *("members", "lookups", "titled", "kind", "other_tables", "other_forces"),
)
_RULE_KEYS = (
    *("to", "also", "unit", "factor", "words", "pattern", "prefix", "fill_down", "blank"),
    *("case", "combine", "implies", "caution"),
)
_OMISSION_KEYS = ("column", "matches", "unless", "reason", "unless_named")


class _Keys:
    """One mapping of the file, read key by key."""

    def __init__(self, node: Any, what: str, known: Sequence[str] | None) -> None:
        if not isinstance(node, dict):
            raise InputError(f"{what} must hold lines of the form 'name: value'.", place_of(node))
        self.node: dict[str, Any] = node
        self.what, self.place = what, place_of(node)
        for key in node:
            if known is not None and key not in known:
                hint = did_you_mean(key, known) or f" The keys are {listed(known)}."
                raise InputError(f"{quoted(key)} is not a key of {what}.{hint}", place_of(key))

    def error(self, key: str, reason: str) -> InputError:
        place = place_of(self.node[key]) if key in self.node else self.place
        return InputError(f"{quoted(key)} {reason}", place)

    def text(self, key: str, *choices: str, required: bool = False) -> str:
        value = self.node.get(key, "")
        if not isinstance(value, str):
            raise self.error(key, "must be plain text. Put text that has [ or { in quotes.")
        if required and not value:
            raise self.error(key, f"is needed in {self.what}.")
        if choices and key in self.node and value.lower() not in choices:
            raise self.error(key, f"must be {listed(choices, 'or')}, not {quoted(value)}.")
        return value.lower() if choices else str(value)

    def flag(self, key: str) -> bool:
        return self.text(key, "yes", "no", "true", "false") in ("yes", "true")

    def items(self, key: str) -> list[Any]:
        value = self.node.get(key, [])
        return value if isinstance(value, list) else [value]

    def names(self, key: str) -> tuple[str, ...]:
        if not all(isinstance(each, str) and each for each in self.items(key)):
            raise self.error(key, "must be a name, or a list such as [a, b].")
        return tuple(map(str, self.items(key)))

    def pairs(self, key: str) -> Pairs:
        if key not in self.node:
            return ()
        inner = _Keys(self.node[key], quoted(key), None)
        return tuple((str(name), inner.text(name, required=True)) for name in inner.node)

    def pattern(self, key: str, groups: bool) -> str:
        """In the syntax of polars, whose matching takes time in proportion to the text."""
        if pattern := self.text(key):
            try:
                count = len(pl.Series([""]).str.extract_groups(f"(){pattern}").struct.fields) - 1
            except pl.exceptions.PolarsError:
                raise self.error(key, "is not a regular expression that can be used.") from None
            if groups and count != 1:
                raise self.error(key, "needs one pair of brackets, around the part to keep.")
        return pattern


def read_layout(path: Path, built_in: bool = False) -> Layout:
    file = _Keys(read_yaml(path), "the layout", _LAYOUT_KEYS)
    if file.text("format", required=True) != FORMAT:
        raise file.error("format", f"must be {FORMAT}, which is what this release reads.")
    return _layout(file, path, built_in)


def _layout(file: _Keys, path: Path, built_in: bool) -> Layout:
    columns = file.node.get("columns", {})
    if "columns" in file.node:
        _Keys(columns, "'columns'", None)
    entries = [_entry(name, node) for name, node in columns.items()]
    required = file.names("recognise") or tuple(each.names[0] for each in entries)
    entries += [Entry((name,), (Rule(()),)) for name in file.names("ignore")]
    for _, unit in file.pairs("units"):
        _require_unit(unit, place_of(file.node["units"]))
    members = None
    if "members" in file.node:
        members = _layout(_Keys(file.node["members"], "'members'", _LAYOUT_KEYS), path, built_in)
    return Layout(
        title=file.text("title") or path.name,
        file=str(path),
        built_in=built_in,
        entries=tuple(entries),
        required=required,
        rows=file.text("rows", "cases", "stations", "end-actions"),
        compression=file.text("compression", "positive", "negative"),
        analysis=file.flag("analysis"),
        units=file.pairs("units"),
        blank=file.text("blank", "missing", "default"),
        decimal=file.text("decimal", "point", "comma"),
        encoding=file.text("encoding"),
        caption=file.pattern("caption", groups=True),
        omissions=tuple(map(_omission, file.items("leave_out"))),
        case=file.pairs("case"),
        note=file.text("note"),
        members=members,
        lookups=tuple(
            _layout(_Keys(each, "an entry of 'lookups'", _LAYOUT_KEYS), path, built_in)
            for each in file.items("lookups")
        ),
        titled=file.pattern("titled", groups=False),
        kind=file.text("kind"),
        other_tables=file.pattern("other_tables", groups=False),
        other_forces=file.pattern("other_forces", groups=False),
    )


def _entry(name: str, node: Any) -> Entry:
    what, place = f"the column {quoted(name)}", place_of(name)
    uses = node if isinstance(node, list) else [node]
    if not uses or "" in uses:
        raise InputError(f"{what} needs the name of what it gives, as in '{name}: L'.", place)
    if all(isinstance(each, str) for each in uses):
        return Entry((str(name),), (Rule(tuple(map(str, uses)), place),))
    keys = [_Keys(each, what, _RULE_KEYS) for each in uses]
    others = [other for each in keys for other in each.names("also")]
    return Entry((str(name), *others), tuple(map(_rule, keys)))


def _rule(keys: _Keys) -> Rule:
    if not keys.names("to"):
        raise keys.error("to", f"is needed in {keys.what}.")
    _require_unit(keys.text("unit"), keys.place)
    if factor := keys.text("factor"):
        try:
            size = read_quantity(factor, read_unit(factor.partition(" ")[2])).value
        except InputError:
            size = 0
        if not size or "," in factor:
            raise keys.error("factor", "must be a number such as -1, or a quantity: 1.77 cm.")
    return Rule(
        to=keys.names("to"),
        place=keys.place,
        unit=keys.text("unit"),
        factor=factor,
        words=keys.pairs("words"),
        pattern=keys.pattern("pattern", groups=True),
        prefix=keys.text("prefix"),
        fill_down=keys.flag("fill_down"),
        blank=keys.text("blank", "missing", "default"),
        case=keys.text("case"),
        combine=keys.text("combine", "resultant", "same"),
        implies=keys.pairs("implies"),
        caution=keys.text("caution"),
    )


def _omission(node: Any) -> Omission:
    keys = _Keys(node, "an entry of 'leave_out'", _OMISSION_KEYS)
    matches, unless = keys.pattern("matches", groups=False), keys.pattern("unless", groups=False)
    if bool(matches) == bool(unless):
        raise InputError(f"{keys.what} needs one of 'matches' and 'unless'.", keys.place)
    column, reason = (keys.text(key, required=True) for key in ("column", "reason"))
    return Omission(column, matches or unless, bool(unless), reason, keys.flag("unless_named"))


def _require_unit(text: str, place: Place) -> None:
    try:
        read_unit(text)
    except InputError as error:
        raise InputError(error.reason, place) from None
