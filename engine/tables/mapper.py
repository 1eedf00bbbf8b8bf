"""Deciding what each column of a table gives."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from clausewise.errors import InputError, Remedy, did_you_mean, listed, quoted
from clausewise.tables import suspects
from clausewise.tables.column_units import with_unit
from clausewise.tables.fields import Field
from clausewise.tables.header import Table
from clausewise.tables.headings import Heading, fold, says_no_unit
from clausewise.tables.keys import Key
from clausewise.tables.layout import ColumnUse, Layout, LayoutColumn
from clausewise.tables.layouts import plain_layout
from clausewise.tables.mapping import Columns
from clausewise.tables.options import TableOptions, Target
from clausewise.tables.sheet import cell_text
from clausewise.units.table import read_unit

# A command's own use of a column, on top of any other: the column's name, and what it gives.
Extra = tuple[str, Target]


class Mapper:
    """The user's word comes first, then the layout, the inputs' names, and their synonyms."""

    def __init__(
        self, table: Table, layout: Layout, targets: Mapping[str, Target], options: TableOptions
    ) -> None:
        self.table, self.layout, self.targets, self.options = table, layout, targets, options
        self.compression = options.compression or layout.compression
        self.fields: list[Field] = []
        self.settled: set[Heading] = set()
        self.second_labels: list[Heading] = []

    def columns(self, extras: Sequence[Extra] = ()) -> Columns:
        table = self.table
        for name in self.options.ignored:
            self.settled.update(table.headings_named(name))
        told = {h: to for name, to in self.options.columns for h in table.headings_named(name)}
        for heading, to in told.items():
            self._use(heading, [ColumnUse(to)], strictly=True)
        for heading in table.headings:
            if heading not in self.settled:
                self._map_by_name(heading)
        self._map_synonyms()
        for name, target in extras:
            self.fields.append(self._field(table.heading(name), ColumnUse(()), target))
        self._refuse_rivals()

        used = {field.heading for field in self.fields}
        for omission in self.layout.omissions:
            for name in self.layout.spellings(omission.column):
                used.update(table.headings_named(name))
        unread = [each for each in table.headings if each not in used]
        watched = [each for each in unread if each not in self.settled and not self._is_index(each)]
        labels = [each for each in unread if each.text in self.options.labels]
        labels += [each for each in (*watched, *self.second_labels) if each not in labels]
        watched = [each for each in watched if each.text not in self.options.labels]
        unused = [each for each in unread if not each.is_nameless or table.cells(each.position)]
        unused = [each for each in unused if each.position not in table.unit_columns]
        return Columns(
            tuple(self.fields),
            tuple(unused),
            tuple(watched),
            self.compression,
            tuple(self.second_labels),
            tuple(sorted(each for each in labels if each in unused and not each.is_nameless)),
        )

    def fields_for(self, entry: LayoutColumn) -> list[Field]:
        """Of one of the layout's columns alone."""
        for heading in self.table.headings:
            if entry.answers_to(heading.name, heading.text):
                self._use(heading, entry.rules, strictly=False)
        self._refuse_rivals()
        return self.fields

    def _error(self, heading: Heading, reason: str, *remedies: Remedy) -> InputError:
        return InputError(
            f"column {quoted(heading.text)}: {reason}",
            self.table.place,
            kind="column",
            name=heading.text,
            remedies=remedies,
        )

    def _map_by_name(self, heading: Heading) -> None:
        """By the layout, or else by an input's name. Units tell `t` from `T`."""
        own = () if self.layout is plain_layout() else self.layout.entries
        inputs = [
            LayoutColumn((name,), (ColumnUse((name,)),))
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
            saying = Remedy("say which", "column", f"{heading.name}={best[0].names[0]}")
            raise self._error(heading, f"this could be {could}.", saying, Remedy("rename it"))
        self._use(heading, best[0].rules, strictly=not self.layout.built_in)

    def _map_synonyms(self) -> None:
        for entry in plain_layout().entries:
            to = [self.targets[key] for key in entry.rules[0].to if key in self.targets]
            for heading in (h for name in entry.names for h in self.table.headings_named(name)):
                if heading in self.settled or suspects.has_load_unit(heading):
                    continue
                if not any(field.target in to for field in self.fields):
                    self._use(heading, entry.rules, strictly=False)
                elif not to[0].is_number:
                    self.settled.add(heading)
                    self.second_labels.append(heading)

    def _use(self, heading: Heading, rules: Sequence[ColumnUse], strictly: bool) -> None:
        """Unless `strictly`, a column for an input that these provisions lack is left unread."""
        for rule in rules:
            for name in (*rule.to, *dict(rule.implies)):
                if name not in self.targets and not strictly:
                    return
                if name not in self.targets:
                    hint = did_you_mean(name, self.targets)
                    reason = f"{quoted(name)}, for column {quoted(heading.text)}, is not an input."
                    raise InputError(reason + hint, rule.place)
            self.fields += [self._field(heading, rule, self.targets[name]) for name in rule.to]
        self.settled.add(heading)

    def _fits(self, heading: Heading, entry: LayoutColumn) -> bool:
        try:
            for rule in entry.rules:
                for name in rule.to:
                    if name in self.targets:
                        self._field(heading, rule, self.targets[name])
        except InputError:
            return False
        return True

    def _field(self, heading: Heading, rule: ColumnUse, target: Target) -> Field:
        blank = rule.blank or self.options.blank or self.layout.blank
        no_unit = read_unit("")
        field = Field(heading, rule, target, no_unit, no_unit, blank_is_default=blank == "default")
        is_scaled = rule.unit or rule.factor or (heading.unit and not says_no_unit(heading.unit))
        if target.key == "load_factor" and is_scaled:
            reason = "a load factor is a plain number, such as 1.5, with no unit and no scale."
            raise self._error(heading, reason)
        if not target.is_number:
            return field
        spellings = [name for entry in self.layout.entries for name in entry.names]
        spellings += [name for name, _ in self.options.columns]
        is_spelt_out = fold(heading.text) in map(fold, spellings)
        try:
            return with_unit(field, self.table, self.layout, self.compression, is_spelt_out)
        except InputError as error:
            raise self._error(heading, error.reason, *error.remedies) from None

    def _is_index(self, heading: Heading) -> bool:
        """A data frame's own index: first, with no name of the user's, and counting up."""
        if heading.position or not (heading.is_nameless or heading.text in ("Unnamed: 0", "index")):
            return False
        cells = [cell_text(cell) for _, cell in self.table.cells(0)]
        counts = [[str(start + step) for step in range(len(cells))] for start in (0, 1)]
        return bool(cells) and cells in counts

    def _refuse_rivals(self) -> None:
        for first, second in combinations(self.fields, 2):
            key, one, other = first.target.key, first.rule, second.rule
            is_joined = key in Key.JOINED and first.heading.name != second.heading.name
            is_combined = one.combine and one.combine == other.combine
            is_apart = one.case and other.case and one.case != other.case
            if key == second.target.key and not (is_joined or is_combined or is_apart):
                remedies = [Remedy("remove one")]
                if first.heading.text != second.heading.text:
                    remedies.append(Remedy("pass one over", "ignore", second.heading.text))
                raise InputError(
                    f"the columns {quoted(first.heading.text)} and {quoted(second.heading.text)} "
                    f"both give {key.removeprefix('@')}.",
                    self.table.place,
                    kind="column",
                    name=second.heading.text,
                    remedies=remedies,
                )
