"""Deciding what each column of a table gives."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from clausewise.errors import InputError, Place, did_you_mean, listed, quoted
from clausewise.tables.fields import Field, renamed
from clausewise.tables.header import Heading, Table
from clausewise.tables.keys import Key
from clausewise.tables.layout import Entry, Layout, Rule, fold
from clausewise.tables.layouts import plain_layout
from clausewise.tables.options import TableOptions, Target
from clausewise.units.quantity import read_quantity
from clausewise.units.table import Unit, read_unit

# A number, perhaps with a bound's sign, and then what may be a unit.
_FIGURE = re.compile(r"[<>≤≥~]? ?[-+−]?[\d.,]*\d[\d.,/ ]*(?:[eE][-+]?\d+)?(.*)")
_NO_UNIT = read_unit("")


class Columns(NamedTuple):
    """`watched` columns are unused and blank so far: a number in one must still stop the run."""

    fields: tuple[Field, ...]
    unused: tuple[Heading, ...]
    watched: tuple[Heading, ...]


def headings_named(table: Table, name: str) -> list[Heading]:
    """With or without the unit. Letter case counts only where it tells two columns apart."""
    for same in (str.strip, fold):
        if found := [h for h in table.headings if same(name) in (same(h.name), same(h.text))]:
            return found
    return []


class Mapper:
    """`extras` are a command's own uses of columns, on top of any other."""

    def __init__(
        self,
        table: Table,
        layout: Layout,
        targets: Mapping[str, Target],
        options: TableOptions,
        extras: Sequence[tuple[str, Target]] = (),
    ) -> None:
        self.table, self.layout, self.targets = table, layout, targets
        self.options, self.extras = options, extras
        self.fields: list[Field] = []
        self.known: set[Heading] = set()

    def columns(self) -> Columns:
        ignored = [part for word in self.options.ignore for part in (word, *word.split(","))]
        self.known |= {h for name in ignored if name for h in headings_named(self.table, name)}
        told = {
            h: to for name, to in self.options.columns for h in headings_named(self.table, name)
        }
        for heading, to in told.items():
            self._use(heading, [Rule(to)], strictly=True)
        for heading in self.table.headings:
            if heading not in self.known:
                self._map(heading)
        self._map_synonyms()
        self._add_extras()
        self._refuse_rivals()
        used = {field.heading for field in self.fields}
        for omission in self.layout.omissions:
            for name in self.layout.spellings(omission.column):
                used.update(headings_named(self.table, name))
        self.known |= used
        unknown = [each for each in self.table.headings if each not in self.known]
        if numeric := [each for each in unknown if self._is_numeric(each)]:
            raise unread_error(self.table.file, numeric, self.targets)
        blank = [each for each in unknown if not self.table.cells(each.position)]
        nameless = [each for each in blank if each.text == f"column {each.position + 1}"]
        unused = [each for each in self.table.headings if each not in used and each not in nameless]
        return Columns(tuple(self.fields), tuple(unused), tuple(blank))

    def _error(self, heading: Heading, reason: str) -> InputError:
        return InputError(f"column {quoted(heading.text)}: {reason}", Place(self.table.file))

    def _map(self, heading: Heading) -> None:
        """By the layout, or else by an input's name. Units tell `t` from `T`."""
        own = () if self.layout is plain_layout() else self.layout.entries
        inputs = [
            Entry((name,), (Rule((name,)),))
            for name, target in self.targets.items()
            if not target.key.startswith("@")
        ]
        named = [
            [each for each in entries if each.answers_to(heading.name, heading.text)]
            for entries in (own, inputs)
        ]
        fitting = [[each for each in group if self._fits(heading, each)] for group in named]
        rivals = next((group for group in (*fitting, *named) if group), None)
        if rivals is None:
            return
        best = [each for each in rivals if heading.name in each.names] or rivals
        if len(best) > 1 and best[0].rules != best[1].rules:
            could = listed((each.names[0] for each in best), "or")
            raise self._error(heading, f"this could be {could}. Say which with --column.")
        self._use(heading, best[0].rules, strictly=not self.layout.built_in)

    def _map_synonyms(self) -> None:
        for entry in plain_layout().entries:
            for name in entry.names:
                for heading in headings_named(self.table, name):
                    to = [self.targets[key] for key in entry.rules[0].to if key in self.targets]
                    if heading in self.known:
                        continue
                    if not any(field.target in to for field in self.fields):
                        self._use(heading, entry.rules, strictly=False)
                    elif not to[0].is_number:
                        self.known.add(heading)

    def _add_extras(self) -> None:
        for name, target in self.extras:
            found = headings_named(self.table, name)
            if len(found) != 1:
                known = [each.name for each in self.table.headings]
                hint = did_you_mean(name, known) or f" The columns are {listed(known)}."
                fault = f"more than one column is named {quoted(name)}." if found else ""
                reason = fault or f"no column is named {quoted(name)}.{hint}"
                raise InputError(reason, Place(self.table.file))
            self.fields.append(self._field(found[0], Rule(()), target))
            self.known.add(found[0])

    def _use(self, heading: Heading, rules: Sequence[Rule], strictly: bool) -> None:
        for rule in rules:
            for name in (*rule.to, *dict(rule.implies)):
                if name not in self.targets and not strictly:
                    return
                if name not in self.targets:
                    hint = did_you_mean(name, self.targets)
                    reason = f"{quoted(name)}, for column {quoted(heading.text)}, is not an input."
                    raise InputError(reason + hint, rule.place)
            self.fields += [self._field(heading, rule, self.targets[name]) for name in rule.to]
        self.known.add(heading)

    def _fits(self, heading: Heading, entry: Entry) -> bool:
        try:
            for rule in entry.rules:
                for name in rule.to:
                    if name in self.targets:
                        self._field(heading, rule, self.targets[name])
        except InputError:
            return False
        return True

    def _field(self, heading: Heading, rule: Rule, target: Target) -> Field:
        blank = rule.blank or self.options.blank or self.layout.blank
        field = Field(
            heading, rule, target, _NO_UNIT, _NO_UNIT, blank_is_default=blank == "default"
        )
        if not target.is_number:
            return field
        number, _, factor_unit = rule.factor.partition(" ")
        factor = read_quantity(number or "1").value
        if target.key == Key.AXIAL and self.layout.compression == "negative":
            factor = -factor
        try:
            unit, needs_units = self._unit(heading, rule, target, bool(factor_unit))
            final_unit = read_unit(factor_unit) if factor_unit else unit
            if factor_unit and unit.text:
                raise InputError("a factor with a unit is for a column of plain numbers.")
            if target.unit:
                read_quantity("1", target.unit, final_unit)
        except InputError as error:
            raise self._error(heading, error.reason) from None
        return field._replace(
            unit=unit,
            final_unit=final_unit,
            needs_units=needs_units,
            factor=factor,
            aliases=self.layout.units,
        )

    def _unit(
        self, heading: Heading, rule: Rule, target: Target, is_plain: bool
    ) -> tuple[Unit, bool]:
        """The column's unit, and whether it comes from the cells."""
        if " or " in heading.unit:
            raise InputError(f"it has two units, {heading.unit}.")
        # Brackets that the layout spells out are part of the name.
        spelt = any(heading.text in entry.names for entry in self.layout.entries)
        if heading.unit and not (spelt and not self._is_unit(heading.unit) and rule.unit):
            return read_unit(renamed(heading.unit, self.layout.units)), False
        if rule.unit or is_plain or (target.unit and not target.unit.text):
            return read_unit(rule.unit), False
        cells = [cell for _, cell in self.table.cells(heading.position)]
        units = [unit for cell in cells if (unit := self._unit_in(cell)) and unit.text]
        for unit in units:
            with suppress(InputError):
                read_quantity("1", target.unit or unit, unit)
                return unit, True
        if units or target.unit is None:
            return (units[0], True) if units else (_NO_UNIT, False)
        if any(self._unit_in(cell) and re.search("[1-9]", str(cell)) for cell in cells):
            raise InputError(
                "the numbers have no unit, and none is assumed. Put one in the header, as in "
                f"'{heading.name} ({target.unit.text})', in a row below it, or in each cell."
            )
        return target.unit, True

    def _is_unit(self, text: str) -> bool:
        return self._unit_in(f"1 {text}") is not None

    def _unit_in(self, cell: str | float) -> Unit | None:
        """The unit of a cell that holds a quantity; None if it holds something else."""
        found = _FIGURE.fullmatch(str(cell)[:200])
        if found and found[1].startswith(("'", "’", "′", "ft")):
            return read_unit("ft")
        with suppress(InputError):
            return read_unit(renamed(found[1], self.layout.units)) if found else None
        return None

    def _is_numeric(self, heading: Heading) -> bool:
        cells = [cell for _, cell in self.table.cells(heading.position)]
        # A data frame's own index: nameless, first, and counting up.
        if heading.text == "column 1" and [str(c).removesuffix(".0") for c in cells] in (
            [str(n) for n in range(start, start + len(cells))] for start in (0, 1)
        ):
            return False
        figures = sum(self._unit_in(cell) is not None for cell in cells)
        has_unit = bool(heading.unit) and self._is_unit(heading.unit)
        return bool(figures) and (has_unit or 3 * figures >= len(cells))

    def _refuse_rivals(self) -> None:
        for first, second in combinations(self.fields, 2):
            one, other = first.rule, second.rule
            if first.target.key != second.target.key or (
                (first.target.key == Key.COMBINATION and first.heading.name != second.heading.name)
                or (one.combine and other.combine)
                or (one.case and other.case and one.case != other.case)
            ):
                continue
            raise InputError(
                f"the columns {quoted(first.heading.text)} and {quoted(second.heading.text)} both "
                f"give {first.target.key.removeprefix('@')}. Remove one, or name it in --ignore.",
                Place(self.table.file),
            )


def unread_error(
    file: str, headings: Sequence[Heading], targets: Mapping[str, Target]
) -> InputError:
    name, several = headings[0].name, len(headings) > 1
    inputs = [key for key, target in targets.items() if target.is_number and key == target.key]
    return InputError(
        f"nothing reads the numbers in the column{'s' * several} "
        f"{listed(quoted(each.text) for each in headings)}, and they may matter. Map "
        f"{'each' if several else 'it'} with --column '{name}=INPUT' or in a --layout, or pass it "
        f"over with --ignore '{name}'. The inputs are {listed(inputs)}. "
        "A column may also give the member, the combination or the station.",
        Place(file),
    )
