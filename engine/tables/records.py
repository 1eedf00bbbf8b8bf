"""A table's rows as records: a column for each thing given, and a fault for each bad row."""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from itertools import dropwhile
from typing import NamedTuple

import polars as pl

from clausewise.errors import quoted
from clausewise.tables.faults import refuse_rows, with_fault
from clausewise.tables.fields import Field, first_of, tidy, where
from clausewise.tables.frames import SURPLUS, frames_of
from clausewise.tables.furniture import CAPTION, Furniture
from clausewise.tables.keys import Key
from clausewise.tables.layout import Omission
from clausewise.tables.mapping import headings_named, unread_error
from clausewise.tables.source import MappedTable

NOT_PICKED = "not picked by --combinations"
# What an analysis program prints for no force, in its own unit.
NOISE = 1e-6

_TOTALS = [
    spelt + end
    for word in ("total", "totals", "subtotal", "grand total", "sum", "合計", "小計")
    for spelt in (word, word.upper(), word.title())
    for end in ("", ":")
]
_BLANK = "the cell is blank."
# A field, its values, and the reasons for its bad cells if it has any.
_Read = tuple[Field, pl.Series, pl.Series | None]


class Records(NamedTuple):
    """`left_out` has the rows that are passed over, with the reason in Key.LEFT_OUT.

    `kept` has no FAULT column if no row is bad. A layout's `case` makes several records of a row.
    """

    read: int
    kept: pl.DataFrame
    left_out: pl.DataFrame


def read_records(source: MappedTable, patterns: Sequence[str] = ()) -> Iterator[Records]:
    """The table, a chunk at a time. `patterns` pick the combinations."""
    reader, furniture = _Reader(source, patterns), Furniture(source)
    for frame in _frames(source):
        frame = furniture.cleared(frame.rename({"row": Key.ROW}))
        if len(frame):
            yield reader.records(frame)


def _frames(source: MappedTable) -> Iterator[pl.DataFrame]:
    table, fields = source.table, source.fields
    after, width = table.header[-1][0], len(table.headings)
    numbers = {field.heading.position for field in fields if field.target.is_number}
    if table.sheet.frames:
        numbers -= {field.heading.position for field in fields if not field.is_plain_number}
        return table.sheet.frames(after, width, numbers, source.decimal)
    rows = dropwhile(lambda row: row[0] <= after, table.sheet.rows())
    return frames_of(rows, width, numbers, source.decimal)


def picks(pattern: str, combination: str) -> bool:
    """Brackets are common in names, so only * and ? are wild."""
    return fnmatchcase(combination.casefold(), pattern.strip().casefold().replace("[", "[[]"))


def _in_column(column: str, reason: pl.Expr) -> pl.Expr:
    return pl.lit(f"Column {quoted(column)}: ") + reason


class _Reader:
    def __init__(self, source: MappedTable, patterns: Sequence[str]) -> None:
        self.source = source
        words = [part for word in patterns for part in (word, *word.split(","))]
        self.patterns = [word.strip().casefold() for word in words]
        self.above: dict[int, str | float | None] = {}
        self.last_member: str | None = None
        self.has_tests = bool(source.giving(Key.MEASURED))

    def records(self, frame: pl.DataFrame) -> Records:
        self._watch(frame)
        cells = self._cells(frame)
        read = [
            (field, *self._read(field, cells[field.heading.position]))
            for field in self.source.fields
        ]
        rules = [rule for entry in self.source.layout.entries for rule in entry.rules if rule.case]
        used = {field.rule for field in self.source.fields}
        cases = list(dict.fromkeys(rule.case for rule in rules if rule in used))
        parts = [
            self._assemble(frame, [each for each in read if each[0].rule.case in ("", case)], case)
            for case in cases or [""]
        ]
        members = self._members(parts[0][Key.MEMBER], cells)
        parts = [part.with_columns(members) for part in parts]
        reasons = self._reasons_to_leave_out(frame, parts[0])
        left_out = parts[0].clear().with_columns(pl.lit("").alias(Key.LEFT_OUT))
        if reasons is not None:
            left_out = (
                parts[0].with_columns(reasons.alias(Key.LEFT_OUT)).filter(reasons.is_not_null())
            )
            parts = [part.filter(reasons.is_null()) for part in parts]
        kept = parts[0]
        if len(parts) > 1:
            kept = pl.concat(parts, how="diagonal").sort(Key.ROW, maintain_order=True)
        return Records(len(frame), kept, left_out)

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

    def _watch(self, frame: pl.DataFrame) -> None:
        for heading in self.source.columns.watched:
            cells = frame[str(heading.position)]
            if cells.null_count() < len(cells) and cells.str.contains(r"^\s*[-+]?[.,]?\d").any():
                raise unread_error(self.source.table.file, [heading], self.source.targets)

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

    def _read(self, field: Field, cells: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        source, key = self.source, field.target.key
        values, faults = field.read(cells, source.decimal)
        if field.target.is_load and (source.layout.analysis or source.has_stations):
            values = values.set((values.abs() < NOISE * abs(field.factor)).fill_null(False), 0.0)
        if key == Key.MEMBER and (totals := values.is_in(_TOTALS)).any():
            faults = first_of(faults, where(totals, "this is a row of totals, not a member."))
        if not values.null_count():
            return values, faults
        reason = ""
        if field.target.is_load and not field.blank_is_default:
            reason = "the cell is blank, and a blank load is not zero without --blank default."
        elif field.target.is_load and (source.has_stations or field.rule.combine):
            values = values.fill_null(0.0)
        elif key == Key.MEMBER and not self.has_tests:
            reason = f"{_BLANK} A layout's fill_down repeats the name above."
        elif key in (Key.STATION, Key.FROM_TIP, Key.SIDE, Key.MEASURED) or (
            key == Key.COMBINATION
            and field is source.giving(key)[0]
            and (source.has_stations or self.patterns)
        ):
            reason = _BLANK
        return values, first_of(faults, where(cells.is_null(), reason) if reason else None)

    def _assemble(
        self,
        frame: pl.DataFrame,
        read: Sequence[_Read],
        case: str,
    ) -> pl.DataFrame:
        columns = {Key.ROW: frame[Key.ROW]}
        labels = [frame[CAPTION]] if CAPTION in frame else []
        for field, values, _ in read:
            key = field.target.key
            if field.target.is_number:
                scale = field.final_unit.scale / self.source.giving(key)[0].final_unit.scale
                values = values if scale == 1 else values * scale
            if key == Key.COMBINATION:
                labels.append(values)
            elif field.rule.combine:
                columns[key] = (columns.get(key, 0.0) ** 2 + values**2).sqrt()
            else:
                columns[key] = values
        for field, values, _ in read:
            for key, text in field.rule.implies:
                implied = pl.select(pl.when(values.is_not_null()).then(pl.lit(text))).to_series()
                columns[key] = columns[key].fill_null(implied) if key in columns else implied
        labels += [pl.repeat(case, len(frame), eager=True)] if case else []
        blank = pl.repeat(None, len(frame), dtype=pl.String, eager=True)
        columns.setdefault(Key.MEMBER, blank)
        columns[Key.COMBINATION] = labels[0] if labels else blank
        if len(labels) > 1:
            joined = pl.concat_str(map(pl.lit, labels), separator=" ", ignore_nulls=True)
            columns[Key.COMBINATION] = tidy(pl.select(joined).to_series())
        return self._with_faults(pl.DataFrame(columns), frame, read)

    def _with_faults(
        self, records: pl.DataFrame, frame: pl.DataFrame, read: Sequence[_Read]
    ) -> pl.DataFrame:
        """One message names every bad cell of a row, so that it is mended in one go."""
        if SURPLUS in frame and frame[SURPLUS].any():
            reason = "it has more cells than the header. Is there a separator inside a value?"
            records = refuse_rows(records, pl.when(frame[SURPLUS]).then(pl.lit(reason)))
        bad = {f.heading: faults for f, _, faults in reversed(read) if faults is not None}
        if not bad:
            return records
        parts = [_in_column(each.text, pl.lit(bad[each])) for each in sorted(bad)]
        is_bad = pl.any_horizontal(pl.lit(faults).is_not_null() for faults in bad.values())
        # The engine would name these blanks, but a bad row does not reach it.
        for field, values in {f.heading: (f, v) for f, v, _ in read if self._may_lack(f)}.values():
            blank = values.is_null() & (
                bad[field.heading].is_null() if field.heading in bad else True
            )
            parts.append(_in_column(field.heading.text, pl.when(blank).then(pl.lit(_BLANK))))
        said = pl.concat_str(parts, separator=" ", ignore_nulls=True).str.slice(1)
        causes = [
            pl.when(pl.lit(bad[h]).is_not_null()).then(pl.lit(quoted(h.text))) for h in sorted(bad)
        ]
        cause = pl.lit("a bad cell in column ") + pl.coalesce(causes)
        return with_fault(
            records, pl.when(is_bad).then(pl.format("Row {}, c{}", Key.ROW, said)), cause
        )

    def _may_lack(self, field: Field) -> bool:
        """Whether a blank here would be a missing number. A section may give any dimension."""
        if not field.target.is_number or field.blank_is_default:
            return False
        return bool(field.unit.dimension.force or not self.source.giving("section"))

    def _reasons_to_leave_out(self, frame: pl.DataFrame, records: pl.DataFrame) -> pl.Series | None:
        labels = records[Key.COMBINATION]
        distinct = labels.drop_nulls().unique().to_list() if self.patterns else []
        named = labels.is_in([each for each in distinct if each.casefold() in self.patterns])
        reasons = None
        for omission in self.source.layout.omissions:
            if (rows := self._omitted(frame, omission)) is not None:
                rows = rows & ~named if omission.unless_named else rows
                reasons = first_of(reasons, where(rows, omission.reason))
        if self.patterns:
            others = [n for n in distinct if not any(picks(p, n) for p in self.patterns)]
            reasons = first_of(reasons, where(labels.is_in(others), NOT_PICKED))
        if reasons is not None and SURPLUS in frame:
            # In a row whose cells have shifted, nothing is what its column says.
            reasons = reasons.set(frame[SURPLUS], None)
        return reasons

    def _omitted(self, frame: pl.DataFrame, omission: Omission) -> pl.Series | None:
        """A blank cell is no ground for leaving a row out."""
        for name in self.source.layout.spellings(omission.column):
            for heading in headings_named(self.source.table, name):
                cells = tidy(frame[str(heading.position)].cast(pl.String))
                matches = cells.str.contains(f"(?i){omission.pattern}")
                return ~matches if omission.inverse else matches
        return None
