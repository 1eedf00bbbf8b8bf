"""A case as the user wrote it: names and text, not yet read against any provision."""

import numbers
import os
from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

from clausewise.errors import InputError, Place, bad_value, listed, quoted
from clausewise.load.yamltree import QUOTING_HINT, Text, read_yaml
from clausewise.units.quantity import from_pint, is_pint, read_quantity
from clausewise.units.table import plain_text

TITLE_BLOCK = ("title", "project", "author", "checker", "revision", "date", "_client", "_notes")
# The entry that lists what a section has displaced, so that a record holds it with its case.
# No input can have this name.
SET_ASIDE = "set aside"
# What was said in making a case from a table's rows. A case with a doubt may fail, but cannot pass.
ROW_DOUBT, ROW_CAUTION, ROW_NOTE = "row doubt", "row caution", "row note"
CASE_KEYS = frozenset({*TITLE_BLOCK, "loads", "load_factor", "waive", "section", SET_ASIDE})
CASE_KEYS |= {ROW_DOUBT, ROW_CAUTION, ROW_NOTE}
BASES = ("service", "factored")


class SectionFill(NamedTuple):
    """What a catalog gives a case. A value that the case gives too wins over it.

    Each of `origins` is table, outline or changed outline. `outdated` names the catalog's
    properties that a changed dimension has voided; they are in `values` only if worked out anew,
    or if the case gives its own.
    """

    name: str
    catalog: str
    values: dict[str, str]
    origins: dict[str, str]
    outdated: tuple[str, ...]


class Case(NamedTuple):
    """`entries` holds every key as text; a blank is "". `places` says where a file gave each."""

    entries: dict[str, str]
    places: dict[str, Place]
    section: SectionFill | None = None

    @property
    def texts(self) -> dict[str, str]:
        """The entries, with the section's values where the case gives none."""
        if not self.entries.get("section"):
            return self.entries
        if self.section is None:
            raise self.error("section", "no catalog is at hand here.")
        filled = self.section.values.items()
        return self.entries | {key: text for key, text in filled if not self.entries.get(key)}

    @property
    def title_block(self) -> dict[str, str]:
        return {key: self.entries[key] for key in TITLE_BLOCK if self.entries.get(key)}

    @property
    def loads(self) -> str | None:
        text = self.entries.get("loads", "")
        if (word := plain_text(text).lower()) and word not in BASES:
            raise self.error("loads", f"must be {listed(BASES, 'or')}, not {quoted(text)}.")
        return word or None

    @property
    def load_factor(self) -> float | None:
        if not (text := self.entries.get("load_factor")):
            return None
        try:
            factor = read_quantity(text).value
        except InputError as error:
            raise self.error("load_factor", error.reason) from None
        if factor < 1:
            raise self.error("load_factor", "is factored over service, so it is at least 1.")
        if "," in text:
            raise self.error("load_factor", "write decimals with a point.")
        return factor

    @property
    def waived(self) -> list[str]:
        return self.entries.get("waive", "").strip("[]").replace(",", " ").split()

    def error(self, name: str, reason: str) -> InputError:
        return bad_value(name, reason, self.places.get(name))

    def overridden(self, other: "Case") -> "Case":
        filed = self.entries.get("section") if "section" in self.places else None
        named = other.entries.get("section")
        base, replaced = self, set(other.entries)
        if filed and named and _squeezed(filed) == _squeezed(named):
            # The file's sizes, such as a corroded wall, were given for this very section.
            replaced.remove("section")
        elif filed and named:
            base = self.setting_aside(["section"])
        kept = {name: place for name, place in base.places.items() if name not in replaced}
        return Case(base.entries | other.entries, kept | other.places)

    def beneath_section(self, keys: Collection[str]) -> list[str]:
        """Those of `keys` that a file gives, if the section was named over that file."""
        if "section" in self.places:
            return []
        filed = (key for key, text in self.entries.items() if text and key in self.places)
        return [key for key in filed if key in keys]

    def setting_aside(self, keys: Collection[str]) -> "Case":
        """The case without these entries, and with a note of them."""
        if not keys:
            return self
        notes = [self.entries.get(SET_ASIDE), *(f"{key} = {self.entries[key]}" for key in keys)]
        entries = {key: text for key, text in self.entries.items() if key not in keys}
        entries[SET_ASIDE] = ", ".join(filter(None, notes))
        return Case(entries, {key: at for key, at in self.places.items() if key not in keys})


def _squeezed(name: str) -> str:
    return "".join(name.casefold().split())


CaseLike = Case | Mapping[str, Any] | str | os.PathLike[str]


def make_case(case: CaseLike) -> Case:
    """A case from a mapping or from the path of a YAML file."""
    if isinstance(case, Case):
        return case
    if isinstance(case, str | os.PathLike):
        case = read_yaml(os.fspath(case))
    if not isinstance(case, Mapping):
        raise InputError(f"A case is a mapping of names to values, not a {type(case).__name__}.")
    places = {str(name): name.place for name in case if isinstance(name, Text)}
    made = Case({}, places)
    for name, value in case.items():
        if value.__class__ is Text and not value and getattr(case, "inline", False):
            raise made.error(name, f"has no value. {QUOTING_HINT}")
        try:
            made.entries[str(name)] = as_text(value, is_list=name == "waive")
        except InputError as error:
            raise made.error(name, error.reason) from None
    return made


def case_from_words(words: Iterable[str]) -> Case:
    """A case from `name=value` words."""
    entries: dict[str, str] = {}
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not equals or not name:
            raise InputError(
                f"{quoted(word)} is not of the form name=value. Join a number to its unit "
                '(L=11.5ft) or quote them ("L=11.5 ft"); give a case file with --case.'
            )
        if name in entries:
            raise InputError(f"{name} is given twice.")
        entries[name] = value
    return Case(entries, {})


def as_text(value: object, is_list: bool = False) -> str:
    """What a user would have typed for a Python value."""
    if isinstance(value, str):
        return str(value.strip())
    if value is None or type(value).__name__ == "NAType":
        return ""
    if isinstance(value, bool) or type(value).__name__ in ("bool", "bool_"):
        return "yes" if value else "no"
    if isinstance(value, numbers.Real):
        try:
            return repr(float(value)).removesuffix(".0")
        except OverflowError:
            raise InputError("the number is too large.") from None
    if is_pint(value):
        magnitude, unit = from_pint(value)
        return f"{as_text(magnitude)} {unit.text}".strip()
    if is_list and isinstance(value, list | tuple | set | frozenset):
        return ", ".join(sorted(map(as_text, value)))
    if isinstance(value, Iterable):
        raise InputError("needs a single value, not a list or a mapping.")
    return str(value)
