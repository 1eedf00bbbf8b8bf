"""What a row's combination is called, whether it is an envelope, and whether it is picked."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase

import polars as pl

from clausewise.errors import InputError, Place, Remedy, listed, quoted
from clausewise.tables.faults import refuse_rows
from clausewise.tables.fields import first_of, tidy, where
from clausewise.tables.frames import MISALIGNED
from clausewise.tables.header import SAMPLE_ROWS
from clausewise.tables.keys import Key
from clausewise.tables.labels import (
    extreme_in_column,
    extreme_in_label,
    is_factored,
    is_load_type,
    load_cases_among,
)
from clausewise.tables.layout import Omission
from clausewise.tables.mapping import MappedTable

NOT_PICKED = "not picked"
_MAX_LABELS = 2000


def picks(pattern: str, combination: str) -> bool:
    """Brackets are common in names, so only * and ? are wild."""
    return fnmatchcase(combination.casefold(), pattern.strip().casefold().replace("[", "[[]"))


def with_combination(records: pl.DataFrame, labels: Sequence[pl.Series]) -> pl.DataFrame:
    """Name each record's combination from the cells that give it, and mark the envelopes."""
    if not labels:
        labels = [pl.repeat(None, len(records), dtype=pl.String, eager=True)]
    records = records.with_columns(labels[0].alias(Key.TYPED), labels[0].alias(Key.STEM))
    records = _with_extremes(records)
    parts = [pl.col(Key.STEM), *map(pl.lit, labels[1:])]
    if Key.CONCURRENT in records:
        is_concurrent = pl.col(Key.CONCURRENT).is_not_null()
        parts += [pl.col(Key.CONCURRENT), pl.when(is_concurrent).then(Key.EXTREME)]
    name = parts[0]
    if len(parts) > 1:
        name = pl.concat_str(parts, separator=" ", ignore_nulls=True).replace("", None)
    records = records.with_columns(name.alias(Key.COMBINATION))
    if Key.CONCURRENT in records:
        records = records.with_columns(pl.when(~is_concurrent).then(Key.EXTREME))
    marks = [key for key in (Key.EXTREME, Key.CONCURRENT, Key.LABEL) if key in records]
    return records.drop(key for key in marks if not records[key].count())


def _with_extremes(records: pl.DataFrame) -> pl.DataFrame:
    """From a column of them, which may say "Max M3", or else from the label."""
    in_labels = {each: extreme_in_label(each) for each in records[Key.TYPED].drop_nulls().unique()}
    if not any(in_labels.values()) and {Key.EXTREME, Key.CONCURRENT}.isdisjoint(records.columns):
        return records
    for key in {Key.EXTREME, Key.CONCURRENT}.difference(records.columns):
        records = records.with_columns(pl.lit(None, pl.String).alias(key))
    in_cells = {
        each: extreme_in_column(each) for each in records[Key.EXTREME].drop_nulls().unique()
    }
    if strange := [cell for cell, meaning in in_cells.items() if meaning is None]:
        reason = pl.format("'{}' is not Max, Min or Abs.", Key.EXTREME)
        records = refuse_rows(records, pl.when(pl.col(Key.EXTREME).is_in(strange)).then(reason))
    in_column = _meant(Key.EXTREME, in_cells, 0)
    stem = pl.when(in_column.is_null()).then(_meant(Key.TYPED, in_labels, 1))
    return records.with_columns(
        pl.coalesce(stem, Key.TYPED).alias(Key.STEM),
        pl.when(stem.is_not_null()).then(Key.TYPED).alias(Key.LABEL),
        pl.coalesce(in_column, _meant(Key.TYPED, in_labels, 0)).alias(Key.EXTREME),
        pl.coalesce(Key.CONCURRENT, _meant(Key.EXTREME, in_cells, 1)).alias(Key.CONCURRENT),
    )


def _meant(key: str, meanings: Mapping[str, Sequence[str | None] | None], part: int) -> pl.Expr:
    known = {text: meaning[part] for text, meaning in meanings.items() if meaning}
    if not any(known.values()):
        return pl.lit(None, pl.String)
    return pl.col(key).replace_strict(known, default=None, return_dtype=pl.String)


class Picker:
    """Says which rows are left out: by the layout's rules, or as the user picked others."""

    def __init__(self, source: MappedTable, patterns: Sequence[str]) -> None:
        self.source = source
        words = [part for word in patterns for part in (word, *word.split(","))]
        self.patterns = [word.strip().casefold() for word in words]
        # The first labels that were kept, in order.
        self._kept: dict[str, None] = {}

    def sorted_out(self, frame: pl.DataFrame, records: pl.DataFrame) -> pl.DataFrame:
        """The records of these rows, with LEFT_OUT if any is, and DOUBT where it was picked too."""
        reasons = doubts = None
        for omission in self.source.layout.omissions:
            if (omitted := self._omitted(frame, omission)) is None:
                continue
            if omission.unless_named:
                factored = filter(is_factored, records[Key.STEM].drop_nulls().unique())
                omitted &= ~self._named(records) & ~records[Key.STEM].is_in(
                    list(factored)
                ).fill_null(False)
            reasons = first_of(reasons, where(omitted, omission.reason))
            doubts = first_of(doubts, self._doubts(records, omitted, omission))
        if self.patterns:
            others = ~self._picked(records, self.patterns) & records[Key.COMBINATION].is_not_null()
            reasons = first_of(reasons, where(others, NOT_PICKED))
        if reasons is None:
            return records
        if MISALIGNED in frame:
            # In a row whose cells have shifted, nothing is what its column says.
            reasons = reasons.set(frame[MISALIGNED], None)
        records = records.with_columns(reasons.alias(Key.LEFT_OUT))
        return records if doubts is None else records.with_columns(doubts.alias(Key.DOUBT))

    def patterns_used(self, kept: pl.DataFrame) -> frozenset[str]:
        """Those that pick any of these records, stripped and in lower case."""
        keys = (Key.COMBINATION, Key.TYPED, Key.STEM) if self.patterns else ()
        labels = {label for key in keys for label in kept[key].drop_nulls().unique()}
        return frozenset(p for p in self.patterns if any(picks(p, label) for label in labels))

    def refuse_load_cases(self, kept: pl.DataFrame) -> None:
        """Loads of several types act together, so a member can pass each one and still fail."""
        labels = dict.fromkeys(kept[Key.STEM].drop_nulls().unique(maintain_order=True))
        if len(self._kept) < _MAX_LABELS:
            self._kept |= labels
        types = load_cases_among(self._kept | labels)
        if not types:
            return
        rows = kept.filter(pl.col(Key.STEM).is_in(types))
        unnamed = rows.filter(~self._named(rows))[Key.STEM].unique(maintain_order=True).to_list()
        if not unnamed:
            return
        remedies = [Remedy("combine the loads first")]
        if others := [stem for stem in self._kept if stem not in types]:
            # Advice gets pasted, so it lists them only where it has seen them all.
            is_whole = len(self.source.table.sample) < SAMPLE_ROWS / 2 and len(others) <= 12
            every = ",".join(others) if is_whole else "PATTERN"
            remedies = [Remedy("pick every combination", "combinations", every)]
        named = ",".join([*types, "*"] if others else types)
        remedies.append(Remedy("if each is meant to act alone, name it", "combinations", named))
        raise InputError(
            f"these are load cases, not combinations: {listed(map(quoted, unnamed[:12]))}. "
            "A member can pass each of them alone and fail under their sum.",
            Place(self.source.table.file),
            kind="load cases",
            remedies=remedies,
        )

    def _named(self, records: pl.DataFrame) -> pl.Series:
        return self._picked(records, [each for each in self.patterns if "*" not in each])

    def _picked(self, records: pl.DataFrame, patterns: Sequence[str]) -> pl.Series:
        picked = pl.repeat(False, len(records), eager=True)
        for key in (Key.COMBINATION, Key.TYPED, Key.STEM) if patterns else ():
            labels = records[key].drop_nulls().unique()
            wanted = [label for label in labels if any(picks(each, label) for each in patterns)]
            picked |= records[key].is_in(wanted).fill_null(False)
        return picked

    def _omitted(self, frame: pl.DataFrame, omission: Omission) -> pl.Series | None:
        """A blank cell is no ground for leaving a row out."""
        for name in self.source.layout.spellings(omission.column):
            for heading in self.source.table.headings_named(name):
                cells = tidy(frame[str(heading.position)].cast(pl.String))
                matches = cells.str.contains(f"(?i){omission.pattern}")
                return (~matches if omission.inverse else matches).fill_null(False)
        return None

    def _doubts(
        self, records: pl.DataFrame, omitted: pl.Series, omission: Omission
    ) -> pl.Series | None:
        """A row that the user picked and the layout leaves out keeps its member from passing."""
        patterns = self.patterns
        if omission.unless_named:
            # Nobody who asks for every combination means the load cases too.
            patterns = [each for each in patterns if each != "*"]
            types = [stem for stem in records[Key.STEM].drop_nulls().unique() if is_load_type(stem)]
            omitted = omitted & ~records[Key.STEM].is_in(types).fill_null(False)
        lost = omitted & self._picked(records, patterns)
        if not lost.any():
            return None
        ending = f"' is picked, but is left out as {omission.reason}."
        doubt = pl.concat_str(pl.lit("'"), Key.COMBINATION, pl.lit(ending))
        return records.select(pl.when(lost).then(doubt)).to_series()


def without_labels(records: pl.DataFrame) -> pl.DataFrame:
    """Drop the forms of the combination's name that only the picking needs."""
    return records.drop(Key.TYPED, Key.STEM, Key.CASE_TYPE, strict=False)
