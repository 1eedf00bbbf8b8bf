"""A `section` for each row, or one for all, as columns of inputs."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import InputError
from clausewise.link.plan import Plan
from clausewise.link.values import read_value
from clausewise.load.case import Case
from clausewise.run.arrays.columns import DEFAULT, Column, Faults, distinct_texts, rows_of_each
from clausewise.run.binding import inputs_by_key
from clausewise.run.sections import (
    Section,
    Sections,
    dimensions,
    fill,
    given_dimensions,
    properties,
)


def with_sections(
    plan: Plan,
    columns: Mapping[str, Column],
    names: Any,
    case: Case,
    sections: Sections,
    size: int,
) -> tuple[dict[str, Column], Faults]:
    """The columns with their blanks filled from each row's section, and those that it adds.

    `names` is the column of section names, or None where the case names one for all rows.
    """
    common = case.entries.get("section", "")
    texts, index = distinct_texts(names) if names is not None else ([""], np.zeros(size, np.intp))
    filled: dict[str, NDArray[np.float64]] = {}
    faults: Faults = []
    for text, rows in zip(texts, rows_of_each(index, len(texts)), strict=True):
        if name := text.strip() or common:
            try:
                faults += _fill_rows(plan, columns, case, sections.find(name), rows, size, filled)
            except InputError as error:
                if names is None:
                    raise case.error("section", str(error)) from None
                faults.append((rows, f"section: {error}"))
    merged = dict(columns)
    for name, values in filled.items():
        own = columns.get(name)
        values = np.where(np.isnan(own.values), values, own.values) if own else values
        gaps = (own.gaps if own else DEFAULT) if np.isnan(values.sum()) else ""
        merged[name] = Column(values, gaps, own.faults if own else [])
    return merged, faults


def _fill_rows(
    plan: Plan,
    columns: Mapping[str, Column],
    case: Case,
    section: Section,
    rows: NDArray[np.intp],
    size: int,
    filled: dict[str, NDArray[np.float64]],
) -> Faults:
    known, shared = inputs_by_key(plan), given_dimensions(section, plan, case)
    fill(section, plan, {})  # a section that does not fit is refused once, not for each outline
    varying = [key for key in dimensions(section, plan) if key in columns]
    outlines: list[list[float]] = [[]]
    groups, faults = [rows], []
    if varying and properties(section, plan):
        # Blanks are -1, which no dimension is, so that they group together.
        table = np.column_stack([np.nan_to_num(columns[k].values[rows], nan=-1) for k in varying])
        distinct, index = np.unique(table, axis=0, return_inverse=True)
        outlines = distinct.tolist()
        groups = [rows[each] for each in rows_of_each(index.ravel(), len(outlines))]
    for outline, group in zip(outlines, groups, strict=True):
        given = shared | {k: v for k, v in zip(varying, outline, strict=False) if v >= 0}
        try:
            values = fill(section, plan, given).values
        except InputError as error:
            faults.append((group, f"section: {error}"))
            continue
        for key, text in values.items():
            for node in known[key] if not case.entries.get(key) else ():
                if node.supplied != "pinned":
                    value = read_value(node, text).value
                    column = filled.get(node.name)
                    if column is None:
                        column = filled[node.name] = np.full(size, np.nan)
                    column[group] = plan.words.index(value) if isinstance(value, str) else value
    return faults
