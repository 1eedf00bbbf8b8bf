"""The rows of the forces that a code takes: load cases to be added, or combinations as they are."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import (
    Key,
    LoadCase,
    MappedTable,
    Place,
    Remedy,
    TableOpener,
    did_you_mean,
    listed,
    names_one_load,
    picks,
    quoted,
    read_records,
    refuse_rows,
)

from ..batch.governing import NAME, named
from ..batch.opening import OpenedTables
from ..batch.result import some
from ..checking import InputSources
from .codes import NOT_FIRST_ORDER
from .file import IGNORE, JobFile

MAX_ROWS = 10_000_000
MAX_LOAD_CASES = 200

_LABELS = [Key.TYPED, Key.STEM, Key.COMBINATION, Key.CASE_TYPE]
_NAME = "@load_case"
_UNADDABLE = {
    "nonlinear": f"is a nonlinear case, and {NOT_FIRST_ORDER}",
    "mode": f"is a mode shape, not a load. Give it the type '{IGNORE}'.",
    "combination": "is a combination already. List its load cases, or pick it with 'use'.",
}


@dataclass(eq=False)
class ForceRows:
    """`records` name their load case or combination in Key.COMBINATION.

    `lost` are those of combinations that were picked and cannot be checked. `members` has every
    name in the table, taken or not.
    """

    records: pl.DataFrame = field(default_factory=pl.DataFrame)
    lost: pl.DataFrame = field(default_factory=pl.DataFrame)
    load_cases: list[LoadCase] = field(default_factory=list)
    members: dict[str, None] = field(default_factory=dict)
    read: int = 0
    left_out: Counter[str] = field(default_factory=Counter)
    # For each reason, the load cases or combinations that are left out for it.
    left_out_names: dict[str, dict[str, None]] = field(default_factory=dict)

    def leave_out(self, records: pl.DataFrame) -> None:
        for (reason,), own in records.group_by(Key.LEFT_OUT, maintain_order=True):
            self.left_out[str(reason)] += len(own)
            names = own[Key.COMBINATION].drop_nulls().unique(maintain_order=True)
            self.left_out_names.setdefault(str(reason), {}).update(dict.fromkeys(names))

    @property
    def account(self) -> str:
        reasons = [
            f"{count:,} left out as {reason} ({some(list(self.left_out_names[reason]))})"
            for reason, count in self.left_out.items()
        ]
        taken = self.read - self.left_out.total()
        return f"{self.read:,} read = " + " + ".join([f"{taken:,} taken", *reasons])


class ForceTables(NamedTuple):
    """Every sheet and file of the forces. All have the columns and the units of `first`."""

    opener: TableOpener
    opened: OpenedTables

    @property
    def first(self) -> MappedTable:
        return self.opened.book.sources[0]

    @property
    def place(self) -> Place:
        return Place(str(self.opened.folder or self.opened.files[0]))

    def sources(self) -> Iterator[tuple[MappedTable, str]]:
        """Each with the name of its file or sheet, if there are several."""
        files, folder, book, sheets, *_ = self.opened
        for file in files:
            for source in (book if file == files[0] else self.opener.book(file)).sources:
                if InputSources.of(source) != InputSources.of(self.first):
                    first = f"sheet {quoted(sheets[0])}" if sheets else files[0].name
                    reason = f"its columns or units are not those of {first}, which is read first."
                    raise InputError(reason, source.table.place)
                sheet = source.table.sheet.name if sheets else ""
                yield (
                    source,
                    Path(source.table.file).relative_to(folder).as_posix() if folder else sheet,
                )

    def read(self, patterns: Sequence[str] = ()) -> ForceRows:
        """The combinations that the `patterns` pick; or with none, every row with its labels."""
        rows, kept, lost, used = ForceRows(), [], [], set[str]()
        for source, part in self.sources():
            if patterns:
                source = source._replace(options=source.options._replace(combinations=(*patterns,)))
            else:
                # The layout's rules that pass over load cases are for a table of combinations.
                omissions = tuple(e for e in source.layout.omissions if not e.unless_named)
                source = source._replace(layout=source.layout._replace(omissions=omissions))
            for records in read_records(source, bool(patterns), keeps_labels=not patterns):
                rows.read += records.read
                if rows.read > MAX_ROWS:
                    raise InputError(f"a job may have {MAX_ROWS:,} rows at most.", self.place)
                kept.append(_in_part(records.kept, part))
                left_out = _in_part(records.left_out, part)
                rows.leave_out(left_out)
                if Key.DOUBT in left_out:
                    lost.append(left_out.drop_nulls(Key.DOUBT))
                for frame in (kept[-1], left_out):
                    rows.members |= dict.fromkeys(frame[Key.MEMBER].unique(maintain_order=True))
                used |= records.patterns_used
        if not rows.read:
            raise InputError("the table has a header, but no rows.", self.place)
        rows.records = pl.concat(kept, how="diagonal")
        rows.lost = pl.concat(lost, how="diagonal") if lost else rows.lost
        for word in patterns:
            parts = [word] if word.strip().casefold() in used else word.split(",")
            for idle in (part for part in parts if part.strip().casefold() not in used):
                reason = f"'use' has {quoted(idle)}, which picks no combination in this table."
                raise InputError(reason, self.place)
        return rows


def _in_part(records: pl.DataFrame, part: str) -> pl.DataFrame:
    if part:
        records = records.with_columns(pl.lit(part).alias(Key.PART))
    # A row with no name is refused, and stands for a member of its own.
    return named(records).drop(Key.MEMBER).rename({NAME: Key.MEMBER})


def read_load_cases(tables: ForceTables, job: JobFile) -> ForceRows:
    """The rows of the job's load cases. Any other must be accounted for, or it stops the run."""
    rows = tables.read()
    records = refuse_rows(rows.records, pl.lit(None, pl.String))
    if Key.CASE_TYPE not in records:
        records = records.with_columns(pl.lit(None, pl.String).alias(Key.CASE_TYPE))
    blank = pl.when(pl.col(Key.COMBINATION).is_null()).then(pl.lit("it names no load case."))
    records = refuse_rows(records, blank)
    is_sound = pl.col(Key.FAULT).is_null().any().alias("is_sound")
    labels = records.group_by(_LABELS, maintain_order=True).agg(is_sound)
    sorter = _Sorter(job, tables.place)
    fates = [sorter.fate(*label) for label in labels.iter_rows()]
    rows.load_cases = sorter.load_cases()
    schema = {_NAME: pl.String, Key.LEFT_OUT: pl.String}
    labels = labels.drop("is_sound").hstack(pl.DataFrame(fates, schema, orient="row"))
    records = records.join(labels, _LABELS, nulls_equal=True, maintain_order="left")
    rows.leave_out(records.drop_nulls(Key.LEFT_OUT))
    records = _with_ranges_marked(records.filter(pl.col(Key.LEFT_OUT).is_null()))
    rows.records = records.drop(*_LABELS, Key.LEFT_OUT).rename({_NAME: Key.COMBINATION})
    return rows


def _with_ranges_marked(records: pl.DataFrame) -> pl.DataFrame:
    """A spectrum's forces are sizes. A case that is listed as "Wind max" is just called that."""
    if Key.CONCURRENT in records:
        reason = pl.lit("the concurrent forces of an envelope cannot be added to others.")
        records = refuse_rows(records, pl.when(pl.col(Key.CONCURRENT).is_not_null()).then(reason))
    extreme = pl.col(Key.EXTREME) if Key.EXTREME in records else pl.lit(None, pl.String)
    is_mere_name = (pl.col(_NAME) != pl.col(Key.COMBINATION)).fill_null(False)
    sizes = pl.when(pl.col(Key.CASE_TYPE) == "spectrum").then(pl.lit("abs"))
    marked = sizes.when(~is_mere_name).then(extreme)
    return records.with_columns(marked.alias(Key.EXTREME)).drop(Key.CONCURRENT, strict=False)


class _Sorter:
    """Matches the labels of the table's rows with what the job file says of them."""

    def __init__(self, job: JobFile, place: Place) -> None:
        self.job, self.place = job, place
        self.used = [part for code in job.codes for word in code.use for part in word.split(",")]
        self.found: dict[str, list[str]] = {name: [] for name in job.load_cases}
        self.unlisted: dict[str, None] = {}

    def fate(
        self, typed: str | None, stem: str, whole: str, case_type: str | None, is_sound: bool
    ) -> tuple[str | None, str | None]:
        """The load case of such rows, or why they are left out. Bad rows may have neither.

        `whole` is the `stem` with its step or stage, if the table has those.
        """
        if typed is None:
            return None, None
        with_step = typed + whole.removeprefix(stem)
        for listed_as, name in ((with_step, with_step), (typed, with_step), (stem, whole)):
            if listed_as in self.found:
                if reason := _UNADDABLE.get(case_type or ""):
                    raise InputError(
                        f"{quoted(name)} {reason}", self.job.load_cases[listed_as].place
                    )
                if name not in self.found[listed_as]:
                    self.found[listed_as].append(name)
                return name, None
        if any(picks(each, label) for each in self.job.ignored for label in (typed, stem, whole)):
            return None, "ignored by the job"
        # Another code's pattern may pick a load case by accident, which must not hide it here.
        is_picked = any(picks(each, stem) for each in self.used) and not names_one_load(stem)
        if case_type == "combination" or is_picked:
            return None, "a combination"
        if is_sound:
            self.unlisted[typed] = None
        return None, None

    def load_cases(self) -> list[LoadCase]:
        """The steps of one case do not act together, so each is an alternative of its own."""
        absent = [name for name, found in self.found.items() if not found]
        if self.unlisted:
            names = list(self.unlisted)
            raise InputError(
                f"the job does not list {some(list(map(quoted, names)), 12)}."
                f"{did_you_mean(names[0], absent)}",
                self.place,
                kind="load cases",
                remedies=[Remedy(f"give each its type under 'load_cases', or '{IGNORE}'")],
            )
        if absent:
            reason = f"{self.place.file} has no rows of {listed(map(quoted, absent))}."
            raise InputError(reason, self.job.load_cases[absent[0]].place)
        cases = []
        for listed_as, names in self.found.items():
            case = self.job.load_cases[listed_as]
            group = case.group or (f"steps of {listed_as}" if names[1:] else "")
            cases += [case._replace(name=name, group=group) for name in names]
        if len(cases) > MAX_LOAD_CASES:
            reason = (
                f"a job may have {MAX_LOAD_CASES} load cases at most, and there are {len(cases)}."
            )
            raise InputError(reason, self.job.place)
        return cases
