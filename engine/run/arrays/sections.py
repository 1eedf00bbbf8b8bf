"""A `section` for each row, or one for all, as columns of inputs."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import InputError, bad_value
from clausewise.expr.functions import TOLERANCE
from clausewise.link.plan import Plan
from clausewise.link.values import read_value
from clausewise.load.case import Case
from clausewise.run.arrays.columns import (
    DEFAULT,
    Faults,
    InputColumn,
    RowTexts,
    distinct_texts,
    rows_of_each,
)
from clausewise.run.binding import inputs_by_key
from clausewise.run.section_remarks import larger_than_section, left_over, what_was_set_aside
from clausewise.run.sections import (
    Section,
    Sections,
    as_chosen,
    dimensions,
    fill,
    given_dimensions,
    properties,
    sizes,
)

_Rows = NDArray[np.intp]


def with_sections(
    plan: Plan,
    columns: Mapping[str, InputColumn],
    names: Any,
    case: Case,
    sections: Sections,
    size: int,
) -> tuple[dict[str, InputColumn], Faults, RowTexts]:
    """The columns as each row's section fills them, the rows' faults, and their cautions.

    `names` is the column of section names, or None where the case names one for all rows.
    """
    texts, index = distinct_texts(names) if names is not None else ([""], np.zeros(size, np.intp))
    filling = _Filling(plan, columns, case, size)
    for text, rows in zip(texts, rows_of_each(index, len(texts)), strict=True):
        own = case.overridden(Case({"section": text.strip()}, {})) if text.strip() else case
        if name := own.entries.get("section"):
            try:
                for section, group in filling.variants(sections.fitting(name, plan), rows):
                    filling.add(section, own, group)
            except InputError as error:
                if names is None:
                    raise case.error("section", str(error)) from None
                filling.faults.append((rows, bad_value("section", str(error))))
    return filling.merged(), filling.faults, filling.cautions


class _Filling:
    """The values that sections give, gathered a section at a time."""

    def __init__(
        self, plan: Plan, columns: Mapping[str, InputColumn], case: Case, size: int
    ) -> None:
        self.plan, self.columns, self.case, self.size = plan, columns, case, size
        self.known = inputs_by_key(plan)
        self.filled: dict[str, NDArray[np.float64]] = {}
        self.faults: Faults = []
        self.cautions: RowTexts = []

    def variants(self, section: Section, rows: _Rows) -> Iterator[tuple[Section, _Rows]]:
        """The section as each row's choices make it. A blank cell leaves that to the case."""
        unchosen = rows
        for key in {key for key, _, _ in section.variants}.intersection(self.columns):
            for index, word in enumerate(self.plan.words):
                chosen = rows[self.columns[key].values[rows] == index]
                if len(chosen):
                    yield as_chosen(section, self.plan, Case({key: word}, {})), chosen
                    unchosen = np.setdiff1d(unchosen, chosen)
        if len(unchosen):
            yield as_chosen(section, self.plan, self.case), unchosen

    def add(self, section: Section, case: Case, rows: _Rows) -> None:
        # A value that cannot be read is refused once, not for each outline.
        tabulated = fill(section, self.plan, {}).values
        size_keys = sizes(section, self.plan)
        displaced = case.beneath_section(size_keys)
        case = case.setting_aside(displaced)
        for key in displaced:
            self._withdraw(key, rows)
        if displaced:
            self.cautions.append((rows, what_was_set_aside(case)))
        self.cautions += [(rows, text) for text in left_over(self.plan, case, set(size_keys))]
        for given, group in self._outlines(section, case, rows):
            try:
                values = fill(section, self.plan, given).values
            except InputError as error:
                self.faults.append((group, bad_value("section", str(error))))
                continue
            for key, text in values.items():
                if not case.entries.get(key):
                    self._put(key, text, group)
            for key in size_keys:
                own = values.get(key, tabulated[key])
                if len(larger := self._larger(key, own, case, group)):
                    self.cautions.append((larger, larger_than_section(key, own, section.name)))

    def merged(self) -> dict[str, InputColumn]:
        merged = dict(self.columns)
        for name, values in self.filled.items():
            own = self.columns.get(name)
            values = np.where(np.isnan(own.values), values, own.values) if own else values
            gaps = (own.gaps if own else DEFAULT) if np.isnan(values.sum()) else ""
            merged[name] = InputColumn(values, gaps, own.faults if own else [])
        return merged

    def _outlines(
        self, section: Section, case: Case, rows: _Rows
    ) -> Iterator[tuple[dict[str, float], _Rows]]:
        """Each set of dimensions that is given in place of the section's, with its rows."""
        shared = given_dimensions(section, self.plan, case)
        varying = [key for key in dimensions(section, self.plan) if key in self.columns]
        if not varying or not properties(section, self.plan):
            yield shared, rows
            return
        # Blanks are -1, which no dimension is, so that they group together.
        table = np.column_stack(
            [np.nan_to_num(self.columns[key].values[rows], nan=-1) for key in varying]
        )
        distinct, index = np.unique(table, axis=0, return_inverse=True)
        groups = rows_of_each(index.ravel(), len(distinct))
        for outline, group in zip(distinct.tolist(), groups, strict=True):
            own = {key: value for key, value in zip(varying, outline, strict=True) if value >= 0}
            yield shared | own, rows[group]

    def _put(self, key: str, text: str | None, rows: _Rows | slice) -> None:
        for node in self.known[key]:
            if node.supplied == "pinned":
                continue
            value = np.nan if text is None else read_value(node, text).value
            if node.name not in self.filled:
                self.filled[node.name] = np.full(self.size, np.nan)
            number = self.plan.words.index(value) if isinstance(value, str) else value
            self.filled[node.name][rows] = number

    def _withdraw(self, key: str, rows: _Rows) -> None:
        """Take the case file's value from these rows, and leave it to the others."""
        if key not in self.columns and self.known[key][0].name not in self.filled:
            # One that cannot be read is refused when the case is bound.
            with suppress(InputError):
                self._put(key, self.case.entries[key], slice(None))
        self._put(key, None, rows)

    def _larger(self, key: str, own: str, case: Case, rows: _Rows) -> _Rows:
        """The rows that are given more than the section's own value."""
        node = self.known[key][0]
        if node.name not in self.columns and not case.entries.get(key):
            return rows[:0]
        most = float(read_value(node, own).value) * (1 + TOLERANCE)
        if node.name in self.columns:
            return rows[self.columns[node.name].values[rows] > most]
        with suppress(InputError):
            if float(read_value(node, case.entries[key]).value) > most:
                return rows
        return rows[:0]
