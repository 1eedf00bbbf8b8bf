"""What is kept of one code's checks as the members go by."""

from collections.abc import Iterator

import polars as pl

from clausewise import InputError, Status
from clausewise.plugin_api import Case, Key, Plan, listed

from ..batch.governing import NAME
from ..batch.lookups import KIND
from ..batch.stations import StationReducer
from ..batch.summary import Summary, unchecked
from ..checking import InputSources
from .codes import Code
from .forces import ForceRows, ForceTables
from .kinds import INDEX, KindChecker
from .superposition import Superposition

# The place in `checkers` of the one that a case belongs to, if any does.
CHECKER = "@checker"


class CodeRun:
    """`case` is what all members share, and `rows` are the forces that the code takes."""

    def __init__(self, code: Code, case: Case, tables: ForceTables, rows: ForceRows) -> None:
        self.source, self.schedule = tables.first, tables.opened.schedule
        self.code, self.case, self.rows = code, case, rows
        self.checkers: list[KindChecker] = []
        self.summary = Summary.empty(1)

    @property
    def plans(self) -> list[Plan]:
        """Those that some member is checked under."""
        return list(dict.fromkeys(each.plan for each in self.checkers))

    def plan_for(self, members: pl.DataFrame) -> Plan | None:
        """For members of one kind and section. If there is none, they get their verdict here."""
        first = members.row(0, named=True)
        kind, section = first[KIND], first.get("section") or self.case.entries.get("section")
        try:
            plan = self.code.plan_for(kind, section)
        except InputError as error:
            row, start = Key.ROW, "Row "
            if self.schedule:
                row, start = Key.SCHEDULE_ROW, f"{self.schedule.file}, row "
            message = pl.concat_str(pl.lit(start), row, pl.lit(f": {error.reason}"))
            self.add_unchecked(members, Status.INVALID, message)
            return None
        if plan is None:
            what = f"the kind {kind}" if kind else f"the section {section}"
            reason = (
                f"There is no provision for {what} in {listed(self.code.entry.documents, 'or')}."
            )
            self.add_unchecked(members, Status.OUT_OF_SCOPE, pl.lit(reason))
        return plan

    def checker_for(self, plan: Plan, shape: InputSources, members: pl.DataFrame) -> KindChecker:
        if self.code.rules:
            self.code.expand(self.rows.load_cases, plan)
        checker = KindChecker(self.code, plan, self.source, shape, self.case, members)
        checker.note_foreign_loads(self.rows.records)
        self.checkers.append(checker)
        return checker

    def records_of(self, indexes: pl.Series) -> pl.DataFrame:
        """The records are sorted by member, so only a slice of them is searched."""
        members = self.rows.records[Key.MEMBER]
        start = members.search_sorted(indexes[0], "left")
        end = members.search_sorted(indexes[-1], "right")
        return self.rows.records[start:end].filter(pl.col(Key.MEMBER).is_in(indexes.to_list()))

    def superposition(self, indexes: pl.Series) -> Superposition:
        names = [case.name for case in self.rows.load_cases]
        return Superposition(self.records_of(indexes), self.source, names)

    def judged(
        self, checker: KindChecker, indexes: pl.Series, superposition: Superposition | None = None
    ) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
        """Every case of some whole members of one kind, with the verdicts."""
        labels = None
        if self.code.rules:
            combinations = self.code.expansions[checker.plan.label].combinations
            labels = pl.Series([each.label for each in combinations])
            reducer = checker.reducer
            digits = reducer.last_digits() if isinstance(reducer, StationReducer) else {}
            records = (superposition or self.superposition(indexes)).sums(combinations, digits)
        else:
            records = self.records_of(indexes)
        if len(records):
            yield from checker.judged(records, labels)

    def add_cases(self, cases: pl.DataFrame, verdicts: pl.DataFrame, checker: KindChecker) -> None:
        summary = Summary.empty(1)
        summary.add_waived(cases, list(checker.load_units), checker.checker.case)
        summary.add_cases(cases.with_columns(self._mark(checker)), [verdicts], 0)
        self.summary.merge(summary)

    def add_unchecked(
        self,
        members: pl.DataFrame,
        status: Status,
        message: pl.Expr,
        checker: KindChecker | None = None,
    ) -> None:
        """A verdict for members that have no case, each named in NAME."""
        if not len(members):
            return
        if Key.PART in members and status == Status.INVALID:
            in_part = pl.concat_str(Key.PART, message, separator=": ")
            message = pl.when(message.str.starts_with("Row ")).then(in_part).otherwise(message)
        members = members.with_columns(
            pl.col(NAME).alias(Key.MEMBER),
            pl.lit(None, pl.String).alias(Key.COMBINATION),
            message.alias(Key.LEFT_OUT),
        )
        verdicts = unchecked(members, status, pl.col(Key.LEFT_OUT))
        self.summary.governing[0].add(verdicts.with_columns(self._mark(checker)))

    def add_lost(self, members: pl.DataFrame) -> None:
        """For a combination that was picked and left out, and for a member with none at all."""
        if len(self.rows.lost):
            lost = self.rows.lost.join(members.select(Key.MEMBER, NAME), Key.MEMBER)
            self.add_unchecked(lost, Status.PARTIAL, pl.col(Key.DOUBT))
        rowless = members.join(self.rows.records, left_on=INDEX, right_on=Key.MEMBER, how="anti")
        reason = pl.format("{} has no forces under this code.", Key.MEMBER)
        self.add_unchecked(rowless, Status.PARTIAL, reason)
        if not self.code.rules and self.source.has_stations:
            self._add_gaps(members)

    def _add_gaps(self, members: pl.DataFrame) -> None:
        """A program gives every member every combination, so a gap shows a table cut short."""
        records = self.rows.records.drop_nulls(Key.COMBINATION)
        every = records[Key.COMBINATION].unique(maintain_order=True)
        lacking = pl.lit(every.implode()).list.set_difference(Key.COMBINATION).list.first()
        gaps = records.group_by(Key.MEMBER).agg(pl.col(Key.COMBINATION).unique())
        gaps = gaps.select(pl.col(Key.MEMBER).alias(INDEX), lacking=lacking).drop_nulls()
        reason = pl.format("{} has no rows of '{}', as other members do.", Key.MEMBER, "lacking")
        self.add_unchecked(members.join(gaps, INDEX), Status.PARTIAL, reason)

    def _mark(self, checker: KindChecker | None) -> pl.Expr:
        return pl.lit(checker and self.checkers.index(checker), pl.Int64).alias(CHECKER)
