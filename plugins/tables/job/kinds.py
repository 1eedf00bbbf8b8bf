"""Checking the members of one kind under one code."""

from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from clausewise.plugin_api import (
    CASE_KEYS,
    Case,
    Key,
    MappedTable,
    Plan,
    load_bases,
    quoted,
    refuse_rows,
    with_fault,
)

from ..batch.governing import NAME
from ..batch.job import reducer_of
from ..batch.lookups import KIND
from ..batch.stations import StationReducer, with_remarks
from ..batch.stations.envelopes import end_moments
from ..batch.stations.groups import loads_of
from ..checking import Checker, InputSources
from . import elements
from .codes import NOT_FIRST_ORDER, Code, inputs_of, is_first_order, kind_of

# A member's place among the job's, by which its records name it.
INDEX = "@index"
_IS_SPLIT = "@is_split"
_OWN = {key: f"@member {key}" for key in (Key.FAULT, Key.CAUSE, Key.CAUTION, Key.DOUBT)}


class KindChecker:
    """The tables serve every kind, so this takes only the columns that its provision knows.

    A value that it cannot take brings a caution, and a load keeps its member from passing.
    """

    def __init__(
        self,
        code: Code,
        plan: Plan,
        source: MappedTable,
        shape: InputSources,
        case: Case,
        members: pl.DataFrame,
    ) -> None:
        """`members` are those of this kind, each with its INDEX."""
        self.code, self.plan, self.kind = code, plan, kind_of(plan)
        self.waived = case.waived
        self._known_loads = inputs_of(plan, loads=True)
        known = {*self._known_loads, *inputs_of(plan, loads=False), *CASE_KEYS}
        self.foreign_loads = [key for key in loads_of(source) if key not in known]
        fields = [each for each in source.fields if each.target.key not in self.foreign_loads]
        self.source = source._replace(columns=source.columns._replace(fields=tuple(fields)))
        self.reducer = reducer_of(self.source, plan)
        self.load_units = {key: source.units[key] for key in loads_of(self.source)}
        # What the stations tell of the moment diagram's shape.
        self.diagram: dict[str, str] = {}
        if isinstance(self.reducer, StationReducer):
            for key, unit in self.reducer.units.items():
                (self.diagram if key in self.reducer.optional else self.load_units)[key] = unit
        units = self.load_units
        self.load_units = {key: units[key] for key in self._known_loads if key in units}
        self.members = self._members(members, known, shape)
        self.inputs = {*self.members.columns, *self.load_units, *self.diagram}
        units = {key: unit for key, unit in shape.units.items() if key in self.inputs}
        origins = {key: origin for key, origin in shape.origins.items() if key in self.inputs}
        defaults = (shape.defaults & self.inputs).union(self.diagram)
        shape = InputSources(units | self.load_units | self.diagram, defaults, origins)
        entries = {key: text for key, text in case.entries.items() if key in known}
        if "waive" in entries:
            entries["waive"] = self._own_waivers(entries["waive"])
        case = Case(entries, case.places)
        load_bases([plan], case)
        self.checker = Checker(code.engine, [plan], case, shape, "auto")

    @property
    def from_forces(self) -> set[str]:
        """The inputs that differ from one combination to the next."""
        return {*self._known_loads, *self.diagram}

    def _own_waivers(self, text: str) -> str:
        names = Case({"waive": text}, {}).waived
        return ", ".join(name for name in names if name in self._known_loads)

    def _members(self, members: pl.DataFrame, known: set[str], shape: InputSources) -> pl.DataFrame:
        cautions: list[pl.Expr] = []
        for key in [key for key in members.columns if not key.startswith("@") and key != KIND]:
            heading = quoted(shape.origins.get(key, (key,))[0])
            if key not in known:
                said = f"{self.plan.label} has no input {key}, so the column {heading} is not used."
                cautions.append(pl.when(pl.col(key).is_not_null()).then(pl.lit(said)))
            elif not members[key].count() and key not in (*shape.defaults, *CASE_KEYS):
                said = f"The column {heading} is blank for every {self.kind}, and is not used."
                cautions.append(pl.lit(said))
        members = with_remarks(members, Key.CAUTION, *cautions)
        if self.code.rules and "analysis" in members:
            others = [e for e in members["analysis"].unique() if not is_first_order(e)]
            reason = pl.when(pl.col("analysis").is_in(others)).then(pl.lit(NOT_FIRST_ORDER))
            members = refuse_rows(members, reason)
        kept = [key for key in members.columns if key in known and members[key].count()]
        labels = [key for key in (Key.SCHEDULE_ROW, *_OWN) if key in members]
        is_split = (pl.len().over(NAME) > 1).alias(_IS_SPLIT)
        return members.select(INDEX, NAME, is_split, *labels, *kept)

    def note_foreign_loads(self, records: pl.DataFrame) -> None:
        """`records` are those of all the members, named by INDEX."""
        waiver = pl.lit(",".join(self.waived))
        if "waive" in self.members:
            waiver = pl.coalesce("waive", waiver)
        for load in self.foreign_loads:
            loaded = records.filter(pl.col(load) != 0)[Key.MEMBER].unique().to_list()
            acts = pl.col(INDEX).is_in(loaded).any().over(NAME)
            is_waived = waiver.str.contains(rf"\b{pl.escape_regex(load)}\b")
            said = f"{self.plan.label} does not check {load}, which this member carries"
            doubt = pl.lit(f"{said}. Check it by other means, and then waive it.")
            members = with_remarks(self.members, Key.DOUBT, pl.when(acts & ~is_waived).then(doubt))
            waived = pl.when(acts & is_waived).then(pl.lit(f"{said}. It is waived."))
            self.members = with_remarks(members, Key.CAUTION, waived)

    def judged(
        self, records: pl.DataFrame, labels: pl.Series | None = None
    ) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
        """The cases of some whole members, with their verdicts.

        The records name a member by its INDEX, and a combination by its place in any `labels`.
        """
        records = records.drop(self.foreign_loads)
        reduced = [self.reducer.cases(records), self.reducer.cases(None)]
        cases = pl.concat([each for each in reduced if each is not None], how="diagonal")
        if labels is not None:
            cases = cases.with_columns(labels.gather(cases[Key.COMBINATION]).alias(Key.COMBINATION))
        parts = [cases]
        if self.members[_IS_SPLIT].any():
            names = self.members.filter(_IS_SPLIT).select(pl.col(INDEX).alias(Key.MEMBER), NAME)
            split = cases.join(names, Key.MEMBER, maintain_order="left")
            joined = elements.joined(split, self.load_units, end_moments(self.plan)).drop(NAME)
            joined = joined.with_columns(pl.lit(None, pl.Float64).alias(k) for k in self.diagram)
            parts = [cases.join(names, Key.MEMBER, "anti", maintain_order="left"), joined]
        for part in filter(len, parts):
            part = self._with_members(part)
            if isinstance(self.reducer, StationReducer):
                part = self.reducer.with_length_noted(
                    part, self.checker.in_si(StationReducer.length)
                )
            yield part, self.checker.verdicts(part, self.plan)

    def _with_members(self, cases: pl.DataFrame) -> pl.DataFrame:
        members = self.members.drop(_IS_SPLIT).rename(_OWN, strict=False)
        if "waive" in members:
            own = {text: self._own_waivers(text) or "," for text in members["waive"].drop_nulls()}
            members = members.with_columns(pl.col("waive").replace(own))
        cases = cases.rename({Key.MEMBER: INDEX}).join(members, INDEX, maintain_order="left")
        if members[_OWN[Key.FAULT]].count():
            cases = with_fault(cases, pl.col(_OWN[Key.FAULT]), pl.col(_OWN[Key.CAUSE]))
        for key in (Key.CAUTION, Key.DOUBT):
            if _OWN[key] in members and members[_OWN[key]].count():
                cases = with_remarks(cases, key, pl.col(_OWN[key]))
        return cases.drop(INDEX, *_OWN.values(), strict=False).rename({NAME: Key.MEMBER})

    def case_of(self, record: Mapping[str, Any], title: str) -> Case:
        """One of its cases alone. The record may have blanks for the inputs of other kinds."""
        own = {k: v for k, v in record.items() if k.startswith("@") or k in self.inputs}
        return self.checker.case_of(own, title)
