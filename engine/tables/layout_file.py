"""Reading a layout file. layout.schema.json gives its shape."""

from pathlib import Path
from typing import Any

import polars as pl

from clausewise.errors import InputError, Place, quoted
from clausewise.load.document import is_yes
from clausewise.load.schema import FORMAT, validate
from clausewise.load.yamltree import Mapping, place_of, read_yaml
from clausewise.tables.layout import ColumnUse, Layout, LayoutColumn, Omission, Pairs
from clausewise.units.quantity import read_quantity
from clausewise.units.table import read_unit

_SCHEMA = Path(__file__).with_name("layout.schema.json")


def read_layout(path: Path, built_in: bool = False) -> Layout:
    file = read_yaml(path)
    layout = _layout(file, "", path, built_in)
    if file.get("format") != str(FORMAT):
        raise InputError(f"a layout needs 'format: {FORMAT}'.", file.place_of("format"))
    return layout


def _layout(file: Mapping, name: str, path: Path, built_in: bool) -> Layout:
    validate(file, "layout", name, schema=_SCHEMA, refusal=InputError)
    entries = [_entry(column, node) for column, node in file.get("columns", {}).items()]
    required = _names(file, "recognise") or tuple(each.names[0] for each in entries)
    entries += [LayoutColumn((column,), (ColumnUse(()),)) for column in _names(file, "ignore")]
    for _, unit in _pairs(file, "units"):
        _require_unit(unit, place_of(file["units"]))
    return Layout(
        title=_text(file, "title") or path.name,
        file=str(path),
        built_in=built_in,
        entries=tuple(entries),
        required=required,
        rows=_text(file, "rows").lower(),
        compression=_text(file, "compression").lower(),
        analysis=is_yes(_text(file, "analysis")),
        units=_pairs(file, "units"),
        blank=_text(file, "blank").lower(),
        decimal=_text(file, "decimal").lower(),
        encoding=_text(file, "encoding"),
        caption=_pattern(file, "caption", groups=True),
        omissions=tuple(map(_omission, _items(file, "leave_out"))),
        case=_pairs(file, "case"),
        note=_text(file, "note"),
        members=_layout(file["members"], "members", path, built_in) if "members" in file else None,
        lookups=tuple(_layout(each, "lookups", path, built_in) for each in _items(file, "lookups")),
        titled=_pattern(file, "titled", groups=False),
        kind=_text(file, "kind"),
        other_tables=_pattern(file, "other_tables", groups=False),
        other_forces=_pattern(file, "other_forces", groups=False),
    )


def _entry(name: str, node: Any) -> LayoutColumn:
    uses = node if isinstance(node, list) else [node]
    if not uses or "" in uses:
        raise InputError(
            f"the column {quoted(name)} needs the name of what it gives, as in '{name}: L'.",
            place_of(name),
        )
    if all(isinstance(each, str) for each in uses):
        return LayoutColumn((str(name),), (ColumnUse(tuple(map(str, uses)), place_of(name)),))
    rules = tuple(_rule(name, each) for each in uses)
    others = [other for each in uses for other in _names(each, "also")]
    return LayoutColumn((str(name), *others), rules)


def _rule(column: str, rule: Mapping) -> ColumnUse:
    validate(rule, "rule", column, schema=_SCHEMA, refusal=InputError)
    _require_unit(_text(rule, "unit"), rule.place)
    if factor := _text(rule, "factor"):
        try:
            size = read_quantity(factor, read_unit(factor.partition(" ")[2])).value
        except InputError:
            size = 0
        if not size or "," in factor:
            raise InputError(
                "'factor' must be a number such as -1, or a quantity: 1.77 cm.",
                rule.place_of("factor"),
            )
    return ColumnUse(
        to=_names(rule, "to"),
        place=rule.place,
        unit=_text(rule, "unit"),
        factor=factor,
        words=_pairs(rule, "words"),
        pattern=_pattern(rule, "pattern", groups=True),
        prefix=_text(rule, "prefix"),
        fill_down=is_yes(_text(rule, "fill_down")),
        blank=_text(rule, "blank").lower(),
        case=_text(rule, "case"),
        combine=_text(rule, "combine").lower(),
        implies=_pairs(rule, "implies"),
        caution=_text(rule, "caution"),
    )


def _omission(entry: Mapping) -> Omission:
    validate(entry, "omission", "leave_out", schema=_SCHEMA, refusal=InputError)
    matches, unless = (_pattern(entry, key, groups=False) for key in ("matches", "unless"))
    if bool(matches) == bool(unless):
        raise InputError(
            "an entry of 'leave_out' needs one of 'matches' and 'unless'.", entry.place
        )
    column, reason = _text(entry, "column"), _text(entry, "reason")
    unless_named = is_yes(_text(entry, "unless_named"))
    return Omission(column, matches or unless, bool(unless), reason, unless_named)


def _text(node: Mapping, key: str) -> str:
    return str(node.get(key, ""))


def _items(node: Mapping, key: str) -> list[Any]:
    """One entry may stand without a list."""
    value = node.get(key, [])
    return value if isinstance(value, list) else [value]


def _names(node: Mapping, key: str) -> tuple[str, ...]:
    return tuple(map(str, _items(node, key)))


def _pairs(node: Mapping, key: str) -> Pairs:
    return tuple((str(name), str(value)) for name, value in node.get(key, {}).items())


def _pattern(node: Mapping, key: str, groups: bool) -> str:
    """In the syntax of polars, whose matching takes time in proportion to the text."""
    if pattern := _text(node, key):
        place = node.place_of(key)
        try:
            count = len(pl.Series([""]).str.extract_groups(f"(){pattern}").struct.fields) - 1
        except pl.exceptions.PolarsError:
            raise InputError(
                f"'{key}' is not a regular expression that can be used.", place
            ) from None
        if groups and count != 1:
            raise InputError(f"'{key}' needs one pair of brackets, around the part to keep.", place)
    return pattern


def _require_unit(text: str, place: Place) -> None:
    try:
        read_unit(text)
    except InputError as error:
        raise InputError(error.reason, place) from None
