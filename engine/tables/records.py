"""A table's rows as records: a column for each thing given, and a fault for each bad row."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import polars as pl

from clausewise.errors import quoted
from clausewise.tables.combinations import Picker, with_combination, without_labels
from clausewise.tables.faults import refuse_rows, with_fault
from clausewise.tables.fields import Field, first_of, tidy, where
from clausewise.tables.frames import MISALIGNED, MISALIGNED_REASON, data_frames
from clausewise.tables.furniture import CAPTION, Furniture
from clausewise.tables.keys import Key
from clausewise.tables.labels import TOTAL
from clausewise.tables.mapping import MappedTable
from clausewise.tables.unread import require_labels, rows_told_apart

# What an analysis program prints for no force, in its own unit.
NOISE = 1e-6

_BLANK = "the cell is blank."
_TENSION = (
    f"A negative {Key.AXIAL} is taken as tension, whatever the unread titles and columns say."
)


class Records(NamedTuple):
    """`left_out` has the rows that are passed over, with the reason in Key.LEFT_OUT, and a
    Key.DOUBT where the user picked one.

    `kept` has no FAULT column if no row is bad. A layout's `case` makes several records of a row.
    """

    read: int
    kept: pl.DataFrame
    left_out: pl.DataFrame
    patterns_used: frozenset[str] = frozenset()


class _ReadField(NamedTuple):
    """`faults` has the reason for each bad cell, if any is bad."""

    field: Field
    values: pl.Series
    faults: pl.Series | None


def read_records(
    source: MappedTable,
    are_combinations: bool = False,
    keeps_labels: bool = False,
    copies: bool = False,
) -> Iterator[Records]:
    """The table, a chunk at a time. Rows that `are_combinations` are picked, and no load cases.

    Only with `keeps_labels` do the records have Key.TYPED, Key.STEM and Key.CASE_TYPE, and only
    with `copies` the columns of Key.COPIED.
    """
    reader, furniture = _Reader(source, are_combinations, copies), Furniture(source)
    numbers = {field.heading.position for field in source.fields if field.target.is_number}
    texts = {field.heading.position for field in source.fields if not field.is_plain_number}
    for frame in data_frames(source.table, numbers, texts, source.decimal):
        frame = furniture.cleared(frame)
        if len(frame):
            require_labels(source, frame)
            records = reader.records(frame)
            if not keeps_labels:
                kept, left_out = map(without_labels, (records.kept, records.left_out))
                records = records._replace(kept=kept, left_out=left_out)
            yield records


class _Reader:
    def __init__(self, source: MappedTable, are_combinations: bool, copies: bool) -> None:
        self.source, self.are_combinations, self.copies = source, are_combinations, copies
        self.picker = Picker(source, source.options.combinations if are_combinations else ())
        self.above: dict[int, str | float | None] = {}
        self.last_member: str | None = None
        self.has_tests = bool(source.giving(Key.MEASURED))
        used = {field.rule for field in source.fields}
        rules = [rule for entry in source.layout.entries for rule in entry.rules if rule in used]
        self.cases = list(dict.fromkeys(rule.case for rule in rules if rule.case)) or [""]

    def records(self, frame: pl.DataFrame) -> Records:
        cells = self._cells(frame)
        read = [self._read(field, cells[field.heading.position]) for field in self.source.fields]
        read = [_with_difference_refused(each, read) for each in read]
        parts = [self._assemble(frame, read, case) for case in self.cases]
        members = self._members(parts[0][Key.MEMBER], cells)
        parts = [part.with_columns(members) for part in parts]
        if self.are_combinations:
            parts = [self._with_cautions(frame, part) for part in parts]
        parts = [self.picker.sorted_out(frame, part) for part in parts]
        kept = parts[0]
        if len(parts) > 1:
            kept = pl.concat(parts, how="diagonal").sort(Key.ROW, maintain_order=True)
        left_out = kept.clear().with_columns(pl.lit("").alias(Key.LEFT_OUT))
        if Key.LEFT_OUT in kept:
            is_out = pl.col(Key.LEFT_OUT).is_not_null()
            left_out = kept.filter(is_out.all().over(Key.ROW) if len(parts) > 1 else is_out)
            left_out = left_out.unique(Key.ROW, keep="first", maintain_order=True)
            kept = kept.filter(~is_out).drop(Key.LEFT_OUT, Key.DOUBT, strict=False)
        if self.are_combinations:
            self.picker.refuse_load_cases(kept)
        used = self.picker.patterns_used(kept)
        return Records(len(frame), kept, left_out, used)

    def _with_cautions(self, frame: pl.DataFrame, records: pl.DataFrame) -> pl.DataFrame:
        """What the unread columns and titles might have said of each row."""
        source = self.source
        cautions = rows_told_apart(source, frame, records)
        has_unread_words = source.columns.watched or source.table.above
        if has_unread_words and source.has_unsigned_axial and Key.AXIAL in records:
            cautions = first_of(cautions, where(records[Key.AXIAL] < 0, _TENSION))
        return records if cautions is None else records.with_columns(cautions.alias(Key.CAUTION))

    def _members(self, members: pl.Series, cells: dict[int, pl.Series]) -> pl.Series:
        """Forces with no name are refused, and most likely belong to the member above."""
        above = self.last_member
        if not members.null_count():
            self.last_member = members[-1]
            return members
        loads = [cells[f.heading.position] for f in self.source.fields if f.target.is_load]
        if self.has_tests or not loads or not self.source.giving(Key.MEMBER):
            return members
        filled = members.forward_fill().fill_null(pl.Series([above], dtype=pl.String))
        self.last_member = filled[-1]
        has_forces = pl.any_horizontal(pl.lit(each).is_not_null() for each in loads)
        return pl.select(pl.when(has_forces).then(filled).otherwise(members)).to_series()

    def _cells(self, frame: pl.DataFrame) -> dict[int, pl.Series]:
        fields = self.source.fields
        filled = {field.heading.position for field in fields if field.rule.fill_down}
        found = {}
        for position in {field.heading.position for field in fields}:
            cells = frame[str(position)]
            cells = tidy(cells) if cells.dtype == pl.String else cells
            if position in filled:
                above = pl.Series([self.above.get(position)]).cast(cells.dtype, strict=False)
                cells = pl.concat([above, cells]).forward_fill()[1:]
                self.above[position] = cells[-1]
            found[position] = cells
        return found

    def _read(self, field: Field, cells: pl.Series) -> _ReadField:
        source, is_load = self.source, field.target.is_load
        values, faults = field.read(cells, source.decimal)
        is_solved = source.layout.analysis or source.has_stations or source.table.sheet.has_noise
        if is_load and is_solved:
            values = values.set((values.abs() < NOISE * abs(field.factor)).fill_null(False), 0.0)
        if field.target.key == Key.MEMBER and (totals := values.str.contains(TOTAL)).any():
            faults = first_of(faults, where(totals, "this is a row of totals, not a member."))
        if values.null_count():
            if reason := self._reason_against_blanks(field):
                faults = first_of(faults, where(cells.is_null(), reason))
            elif is_load and (source.has_stations or field.rule.combine):
                values = values.fill_null(0.0)
        return _ReadField(field, values, faults)

    def _reason_against_blanks(self, field: Field) -> str:
        key = field.target.key
        if field.target.is_load and not field.blank_is_default:
            return (
                "the cell is blank, and a blank load is not taken as zero. Write 0, or set the "
                "option 'blank' to 'default'."
            )
        if key == Key.MEMBER and not self.has_tests:
            return f"{_BLANK} A layout's fill_down repeats the name above."
        if key == Key.COMBINATION and field is self.source.giving(key)[0]:
            return _BLANK if self.source.has_stations or self.picker.patterns else ""
        return _BLANK if key in (Key.STATION, Key.FROM_TIP, Key.SIDE, Key.MEASURED) else ""

    def _assemble(self, frame: pl.DataFrame, read: Sequence[_ReadField], case: str) -> pl.DataFrame:
        read = [each for each in read if each.field.rule.case in ("", case)]
        names = [each.values for each in read if each.field.target.key == Key.MEMBER]
        labels = [each.values for each in read if each.field.target.key == Key.COMBINATION]
        if CAPTION in frame:
            labels.insert(0, frame[CAPTION])
        if case:
            labels.append(pl.repeat(case, len(frame), eager=True))
        columns = {Key.ROW: frame[Key.ROW], Key.MEMBER: _joined(names, len(frame))}
        columns |= self._inputs([each for each in read if each.field.target.key not in Key.JOINED])
        if self.copies:
            for heading in self.source.columns.labels:
                cells = frame[str(heading.position)].cast(pl.String)
                columns[Key.COPIED + heading.text] = tidy(cells)
        records = with_combination(pl.DataFrame(columns), labels)
        if MISALIGNED in frame:
            reason = pl.when(frame[MISALIGNED]).then(pl.lit(MISALIGNED_REASON))
            records = refuse_rows(records, reason)
        return self._with_bad_cells(records, read)

    def _inputs(self, read: Sequence[_ReadField]) -> dict[str, pl.Series]:
        columns: dict[str, pl.Series] = {}
        for field, values, _ in read:
            key = field.target.key
            if field.target.is_number:
                scale = field.final_unit.scale / self.source.giving(key)[0].final_unit.scale
                values = values if scale == 1 else values * scale
            if field.rule.combine == "resultant":
                values = (columns.get(key, 0.0) ** 2 + values**2).sqrt()
            columns[key] = values
        for field, values, _ in read:
            for key, text in field.rule.implies:
                implied = pl.select(pl.when(values.is_not_null()).then(pl.lit(text))).to_series()
                columns[key] = columns[key].fill_null(implied) if key in columns else implied
        return columns

    def _with_bad_cells(self, records: pl.DataFrame, read: Sequence[_ReadField]) -> pl.DataFrame:
        """One message names every bad cell of a row, so that it is mended in one go."""
        bad: dict[str, pl.Series] = {}
        for field, _, faults in sorted(read, key=lambda each: each.field.heading):
            if faults is not None:
                name = quoted(field.heading.text)
                bad[name] = bad[name].fill_null(faults) if name in bad else faults
        if not bad:
            return records
        said = [pl.lit(f"Column {name}: ") + pl.lit(faults) for name, faults in bad.items()]
        # The engine would name these blanks, but a bad row does not reach it.
        lacking = {quoted(f.heading.text): values for f, values, _ in read if self._may_lack(f)}
        for name, values in lacking.items():
            is_blank = values.is_null() & bad[name].is_null() if name in bad else values.is_null()
            said.append(pl.when(is_blank).then(pl.lit(f"Column {name}: {_BLANK}")))
        text = pl.concat_str(said, separator=" ", ignore_nulls=True).str.strip_prefix("Column")
        first = pl.coalesce(pl.when(bad[name].is_not_null()).then(pl.lit(name)) for name in bad)
        message = pl.when(first.is_not_null()).then(pl.format("Row {}, column{}", Key.ROW, text))
        return with_fault(records, message, pl.lit("a bad cell in column ") + first)

    def _may_lack(self, field: Field) -> bool:
        """Whether a blank here would be a missing number. A section may give any dimension."""
        if not field.target.is_number or field.blank_is_default:
            return False
        return bool(field.unit.dimension.force or not self.source.giving("section"))


def _with_difference_refused(one: _ReadField, read: Sequence[_ReadField]) -> _ReadField:
    """Columns that are to be the same must agree with the first of them."""
    first = next(each for each in read if each.field.target == one.field.target)
    if one.field.rule.combine != "same" or first is one:
        return one
    size, first_size = (each.values * each.field.final_unit.scale for each in (one, first))
    differs = ((size - first_size).abs() > 1e-6 * size.abs()).fill_null(True)
    name, key = quoted(first.field.heading.text), one.field.target.key
    reason = f"it differs from column {name}, and there is only one {key}."
    return one._replace(faults=first_of(one.faults, where(differs, reason)))


def _joined(names: Sequence[pl.Series], length: int) -> pl.Series:
    if len(names) > 1:
        return pl.select(pl.concat_str(map(pl.lit, names), separator=" ")).to_series()
    return names[0] if names else pl.repeat(None, length, dtype=pl.String, eager=True)
