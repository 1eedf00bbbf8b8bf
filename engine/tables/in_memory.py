"""Plain columns in memory, a case in each row, which are accounted for as a file's are."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from clausewise.errors import InputError, quoted
from clausewise.link.plan import Plan
from clausewise.load.case import ROW_CAUTION, TITLE_BLOCK, Case
from clausewise.run.arrays.results import Columns, joined_cautions, take
from clausewise.run.arrays.settings import texts_of
from clausewise.tables.files import Formats
from clausewise.tables.header import Table
from clausewise.tables.headings import Heading, fold
from clausewise.tables.held import Cells
from clausewise.tables.keys import Key
from clausewise.tables.labels import extreme_in_label, load_cases_among
from clausewise.tables.layouts import installed_layouts, plain_layout
from clausewise.tables.mapper import Mapper
from clausewise.tables.mapping import MappedTable
from clausewise.tables.options import TableOptions, Target, targets_of
from clausewise.tables.records import NOISE
from clausewise.tables.sheet import Sheet
from clausewise.tables.source import TableOpener
from clausewise.tables.unread import require_labels
from clausewise.units.quantity import from_pint, is_pint
from clausewise.units.table import Unit, read_unit

LOAD_CASE = "This is a load case, not a combination: the member may fail under the loads' sum."
# Only to pass quickly over the labels that can be no extreme.
_EXTREME = "(?i)m[aá]x|m[ií]n|最|макс|мин"
_BARE = re.compile(r"[-+\d\s./,]+([eE][-+]?\d+)?")
# A table with one of these has several rows to a case.
_REDUCED_BY = (Key.STATION, Key.EXTREME, Key.CONCURRENT, Key.FROM_TIP, Key.SIDE)
# Rows that fit in a processor's cache.
_BLOCK = 1 << 15


class Cases(NamedTuple):
    """`labels` are the columns that are copied to the result."""

    columns: Columns
    labels: dict[str, pl.Series]
    combinations: pl.Series | None

    def labelled(self, results: pl.DataFrame) -> pl.DataFrame:
        if any(len(cells) != len(results) for cells in self.labels.values()):
            raise InputError("The columns differ in length.")
        if (cautions := self.cautions()) is not None:
            results = results.with_columns(
                cautions=joined_cautions([cautions, results["cautions"]])
            )
        labels = {name: cells for name, cells in self.labels.items() if name not in results}
        return pl.DataFrame(labels).hstack(results) if labels else results

    def cautions(self) -> pl.Series | None:
        """For each row, what must be read beside its verdict."""
        if self.combinations is None:
            return None
        names = self.combinations.cast(pl.String)
        types = dict.fromkeys(load_cases_among(names.drop_nulls().unique().to_list()), LOAD_CASE)
        return names.replace_strict(types, default=None, return_dtype=pl.String) if types else None

    def case_at(self, position: int, shared: Case) -> Case:
        """One row as a single case, in which a blank is a missing value."""
        every = [*(cells for cells, _ in self.columns.values()), *self.labels.values()]
        count = len(every[0]) if every else 1
        if not -count <= position < count:
            raise InputError(f"There is no row {position}: the table has {count:,}.")
        own = {key: _typed(*column, position) for key, column in self.columns.items()}
        if (cautions := self.cautions()) is not None and cautions[position]:
            own[ROW_CAUTION] = cautions[position]
        names = filter(None, (cells[position] for cells in self.labels.values()))
        title = Case({"title": ", ".join(map(str, names))}, {})
        return title.overridden(shared).overridden(Case(own, {}))


def _typed(cells: Any, unit: Unit | None, position: int) -> str:
    """A cell as a user would type it in a case."""
    if is_pint(cells):
        cells, unit = from_pint(cells)
    (text,) = texts_of(take(cells, [position % len(cells)]))
    return f"{text} {unit.text}" if unit and _BARE.fullmatch(text) else text


def plain_cases(cells: Cells, plan: Plan, formats: Formats) -> Cases | None:
    """None for an analysis program's table, or one in which several rows make a case."""
    targets = targets_of([plan])
    table = _headed(list(cells.columns), targets)
    if any(each.analysis and each.fits(table) for each in installed_layouts(formats).values()):
        return None
    options = TableOptions(ignore=tuple(key for key in TITLE_BLOCK if key not in targets))
    index = TableOpener(formats, targets, options).unknown(cells.index)
    options = options._replace(labels=tuple(index))
    plain = {name: each for name, each in targets.items() if each.key not in _REDUCED_BY}
    source = _mapped(table, plain, options)

    columns: Columns = {}
    labels, combinations = {}, None
    for heading, own in zip(table.headings, cells.columns.values(), strict=True):
        given = [field.target for field in source.fields if field.heading == heading]
        if given and not given[0].key.startswith("@"):
            own = _without_noise(own) if given[0].is_load else own
            columns[given[0].key] = own, read_unit(heading.unit) if heading.unit else None
            continue
        labels[heading.text] = _label(own, keeps_type=heading.text in cells.index)
        if [each.key for each in given] == [Key.COMBINATION]:
            combinations = labels[heading.text]
    if _marks_envelopes(labels):
        return None
    try:
        if watched := {str(each.position): labels[each.text] for each in source.columns.watched}:
            require_labels(source, pl.DataFrame(watched).with_row_index(Key.ROW))
    except InputError:
        if any(map(_mapped(table, targets, options).giving, _REDUCED_BY)):
            return None
        raise
    if twice := [key for key in cells.shared.entries if key in columns]:
        raise InputError(f"{quoted(twice[0])} is given twice.")
    return Cases(columns, labels, combinations)


def _label(cells: Any, keeps_type: bool) -> pl.Series:
    if isinstance(cells, pl.Series):
        return cells
    if keeps_type and isinstance(cells.dtype, np.dtype) and cells.dtype.kind in "iuf":
        return pl.Series(np.asarray(cells))
    return pl.Series(texts_of(cells), dtype=pl.String)


def _without_noise(cells: Any) -> Any:
    """A load with 0 in place of what a solver gives for none. A clean column is not copied."""
    if is_pint(cells):
        return type(cells)(_without_noise(cells.magnitude), cells.units)
    if isinstance(cells, pl.Series):
        is_noisy = cells.dtype.is_float() and _has_noise(cells.to_numpy())
        return cells.set((cells.abs() < NOISE).fill_null(False), 0.0) if is_noisy else cells
    if getattr(getattr(cells, "dtype", None), "kind", "O") != "O":
        is_pandas = hasattr(cells, "isna")
        if cells.dtype.kind != "f" or cells.ndim != 1:
            return cells
        if not _has_noise(cells.to_numpy(float, na_value=np.nan) if is_pandas else cells):
            return cells
        return cells * (abs(cells) >= NOISE) + 0.0
    cleaned = [0.0 if isinstance(cell, float) and abs(cell) < NOISE else cell for cell in cells]
    return type(cells)(cleaned, dtype=object) if hasattr(cells, "isna") else cleaned


def _has_noise(numbers: Any) -> bool:
    blocks = (numbers[start : start + _BLOCK] for start in range(0, len(numbers), _BLOCK))
    sizes = map(np.abs, blocks)
    return any(((size < NOISE) & (size > 0)).any() for size in sizes)


def _marks_envelopes(labels: Mapping[str, pl.Series]) -> bool:
    for cells in labels.values():
        texts = cells.cast(pl.String).drop_nulls().unique()
        found = set(filter(None, map(extreme_in_label, texts.filter(texts.str.contains(_EXTREME)))))
        if any(("min", stem) in found for extreme, stem in found if extreme == "max"):
            return True
    return False


def _headed(names: list[str], targets: Mapping[str, Target]) -> Table:
    """The cells keep their own types, so the columns are mapped by their headings alone."""
    known = set(map(fold, targets))
    headings = [Heading.read(position, name) for position, name in enumerate(names)]
    headings = [
        each if fold(each.text) in known else each.with_suffix_as_unit() for each in headings
    ]
    return Table("", Sheet("", lambda: iter(())), tuple(headings), (), [(0, names)], ())


def _mapped(table: Table, targets: Mapping[str, Target], options: TableOptions) -> MappedTable:
    columns = Mapper(table, plain_layout(), targets, options).columns()
    return MappedTable(table, plain_layout(), columns, "", targets, options)
