"""A mapping or a data frame of cases, whose columns are accounted for as a file's are."""

from collections.abc import Mapping, Sized
from typing import Any, NamedTuple

import polars as pl

from clausewise.errors import InputError, quoted
from clausewise.link.plan import Plan
from clausewise.load.case import TITLE_BLOCK, Case, as_text, make_case
from clausewise.run.arrays.results import Columns, joined_cautions, texts_of
from clausewise.tables.files import Formats
from clausewise.tables.header import Table
from clausewise.tables.headings import Heading, fold
from clausewise.tables.keys import Key
from clausewise.tables.labels import extreme_in_label, load_cases_among
from clausewise.tables.layouts import installed_layouts, plain_layout
from clausewise.tables.mapper import Mapper
from clausewise.tables.mapping import MappedTable
from clausewise.tables.options import TableOptions, targets_of
from clausewise.tables.sheet import Sheet
from clausewise.tables.unread import require_labels
from clausewise.units.quantity import is_pint
from clausewise.units.table import read_unit

LOAD_CASE = "This is a load case, not a combination: the member may fail under the loads' sum."
# Only to pass quickly over the labels that can be no extreme.
_EXTREME = "(?i)m[aá]x|m[ií]n|最|макс|мин"


class Cases(NamedTuple):
    """`shared` holds the single values, and `labels` the columns that are copied to the result."""

    columns: Columns
    shared: Case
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


def cases_in(data: Any, plan: Plan, formats: Formats) -> Cases:
    if not isinstance(data, Mapping) and not hasattr(data, "columns"):
        raise InputError("Give the cases as a mapping of columns, or a polars or pandas frame.")
    data = data.collect() if isinstance(data, pl.LazyFrame) else data
    headers = list(data if isinstance(data, Mapping) else data.columns)
    if twice := [header for header in headers if headers.count(header) > 1]:
        raise InputError(f"{quoted(str(twice[0]))} is given twice.")
    cells = {str(header): data[header] for header in headers}
    source = _mapped([name for name in cells if _is_column(name, cells[name])], plan, formats)
    by_position = [each for name, each in cells.items() if _is_column(name, each)]

    columns: Columns = {}
    labels, combinations = {}, None
    for heading, own in zip(source.table.headings, by_position, strict=True):
        keys = [field.target.key for field in source.fields if field.heading == heading]
        if keys and not keys[0].startswith("@"):
            columns[keys[0]] = own, read_unit(heading.unit) if heading.unit else None
            continue
        label = own if isinstance(own, pl.Series) else pl.Series(texts_of(own), dtype=pl.String)
        labels[heading.text] = label
        if keys == [Key.COMBINATION]:
            combinations = label
    if len(set(map(len, by_position))) > 1:
        raise InputError("The columns differ in length.")
    if watched := {str(each.position): labels[each.text] for each in source.columns.watched}:
        require_labels(source, pl.DataFrame(watched).with_row_index(Key.ROW))
    _refuse_envelopes(labels)
    shared = _shared({name: each for name, each in cells.items() if not _is_column(name, each)})
    if twice := [key for key in shared if key in columns]:
        raise InputError(f"{quoted(twice[0])} is given twice.")
    return Cases(columns, make_case(shared), labels, combinations)


def _refuse_envelopes(labels: Mapping[str, pl.Series]) -> None:
    for name, cells in labels.items():
        texts = cells.cast(pl.String).drop_nulls().unique()
        found = set(filter(None, map(extreme_in_label, texts.filter(texts.str.contains(_EXTREME)))))
        if any(("min", stem) in found for extreme, stem in found if extreme == "max"):
            raise InputError(
                f"The column {quoted(name)} marks the Max and Min rows of an envelope, which "
                "check_many would check apart. Check them with batch, which takes them together."
            )


def _mapped(names: list[str], plan: Plan, formats: Formats) -> MappedTable:
    """The cells keep their own types, so the columns are mapped by their headings alone."""
    targets = targets_of([plan])
    for role in (Key.STATION, Key.EXTREME, Key.CONCURRENT, Key.FROM_TIP, Key.SIDE):
        del targets[role.removeprefix("@")]
    known = set(map(fold, targets))
    headings = [Heading.read(position, name) for position, name in enumerate(names)]
    headings = [
        each if fold(each.text) in known else each.with_suffix_as_unit() for each in headings
    ]
    table = Table("", Sheet("", lambda: iter(())), tuple(headings), (), [(0, names)], ())
    for layout in installed_layouts(formats).values():
        if layout.analysis and layout.fits(table):
            raise InputError(
                f"These are the columns of {layout.title}, whose signs, axes and stations "
                "check_many does not read. Check the exported file with batch."
            )
    options = TableOptions(ignore=tuple(key for key in TITLE_BLOCK if key not in targets))
    columns = Mapper(table, plain_layout(), targets, options).columns()
    return MappedTable(table, plain_layout(), columns, "", targets, options)


def _shared(values: Mapping[str, Any]) -> dict[str, Any]:
    shared: dict[str, Any] = {}
    for text, value in values.items():
        heading = Heading.read(0, text)
        if heading.name in shared:
            raise InputError(f"{quoted(heading.name)} is given twice.")
        shared[heading.name] = f"{as_text(value)} {heading.unit}" if heading.unit else value
    return shared


def _is_column(name: str, cells: Any) -> bool:
    if name == "waive" and isinstance(cells, list | tuple | set):
        return False  # several waivers, for every row
    if is_pint(cells):
        cells = cells.magnitude
    return isinstance(cells, Sized) and not isinstance(cells, str) and getattr(cells, "ndim", 1) > 0
