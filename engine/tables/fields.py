"""A column put to one use, and reading its cells."""

import math
import re
from collections.abc import Callable
from typing import NamedTuple

import polars as pl

from clausewise.errors import InputError, listed, quoted
from clausewise.tables.decimals import EITHER, POINT_IN_DOUBT, with_point
from clausewise.tables.headings import Heading, fold
from clausewise.tables.keys import Key
from clausewise.tables.layout import ColumnUse, Pairs
from clausewise.tables.options import Target
from clausewise.units.quantity import read_quantity
from clausewise.units.table import Unit, read_unit

_SIMPLE = r"^([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) ?([A-Za-z].*)$"
_DATE = re.compile(
    r"(?i)\d+[-/. ](jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*([-/. ]\d+)?"
    r"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*[-/. ]\d+|\d{4}-\d\d-\d\d.*|\d+月\d+日"
)
_DITTO = ["do.", "Do.", "DO.", "ditto", "Ditto", "DITTO", '"', "〃", "同上"]
_MAY_BE_EMPTY = (Key.EXTREME, Key.CONCURRENT, Key.CASE_TYPE, Key.MATERIAL)


class Field(NamedTuple):
    """Numbers are read in `unit`, and after `factor` they are in `final_unit`.

    Where `needs_units`, the header has no unit, so each cell must. `aliases` rename units.
    """

    heading: Heading
    rule: ColumnUse
    target: Target
    unit: Unit
    final_unit: Unit
    needs_units: bool = False
    factor: float = 1.0
    blank_is_default: bool = False
    aliases: Pairs = ()

    @property
    def is_plain_number(self) -> bool:
        """Whether a reader may hand over floats for this column."""
        rule = self.rule
        return self.target.is_number and not (self.needs_units or rule.pattern or rule.words)

    def read(self, cells: pl.Series, decimal: str) -> tuple[pl.Series, pl.Series | None]:
        """The values, null where blank or bad; and if any is bad, the reason for each."""
        faults = None
        if cells.dtype == pl.String:
            cells, faults = self._words(cells)
        if not self.target.is_number:
            return cells, faults
        if cells.dtype == pl.String:
            cells, unread = self._numbers(cells, decimal)
            faults = first_of(faults, unread)
        if not math.isfinite(cells.sum()):
            wild = ~cells.is_finite().fill_null(True)
            faults = first_of(faults, where(wild, "this is not a finite number."))
            cells = cells.set(wild, None)
        return cells if self.factor == 1 else cells * self.factor + 0.0, faults

    def _words(self, cells: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        rule, faults = self.rule, None
        if not self.target.is_number and cells.is_in(_DITTO).any():
            faults = _each(cells.set(~cells.is_in(_DITTO).fill_null(False), None), _better_reason)
        if rule.pattern:
            matched = cells.str.extract(f"(?i){rule.pattern}")
            parts = tidy(matched)
            may_be_empty = self.target.key in _MAY_BE_EMPTY
            odd = cells.set((matched if may_be_empty else parts).is_not_null(), None)
            unfit = _each(odd, lambda text: f"{quoted(text)} is not in this layout's form.")
            faults = first_of(faults, unfit)
            cells = parts
        if rule.prefix:
            cells = tidy(cells.str.replace(f"(?i)^{pl.escape_regex(rule.prefix)}", ""))
        if rule.words:
            words = {fold(word): meaning for word, meaning in rule.words}
            known = listed((word for word, _ in rule.words), "or")
            texts = cells.drop_nulls().unique().to_list()
            # Any other number stands for itself, but any other word is a slip.
            meant = words.keys() | map(fold, words.values())
            strange = [t for t in texts if fold(t) not in meant and not self.target.is_number]
            odd = cells.set(~cells.is_in(strange).fill_null(False), None)
            faults = first_of(faults, _each(odd, lambda t: f"must be {known}, not {quoted(t)}."))
            cells = cells.replace({text: words.get(fold(text), text) for text in texts})
        return cells, faults

    def _numbers(self, cells: pl.Series, decimal: str) -> tuple[pl.Series, pl.Series | None]:
        """Plain numbers and plain quantities in bulk; each other text once, as in a single case."""
        simple = cells
        if decimal == "comma":
            has_point = cells.str.contains(".", literal=True).fill_null(False)
            simple = cells.str.replace(",", ".", literal=True).set(has_point, None)
        elif decimal == EITHER:
            simple = cells.set(cells.str.contains(POINT_IN_DOUBT).fill_null(False), None)
        values = simple.cast(pl.Float64, strict=False)
        if self.needs_units:
            values = values.set((values != 0).fill_null(False), None)
        if values.null_count() > cells.null_count():
            parts = simple.set(values.is_not_null(), None).str.extract_groups(_SIMPLE).struct
            scales = {unit: self._scale(unit) for unit in parts["2"].drop_nulls().unique()}
            scale = parts["2"].replace_strict(scales, default=None, return_dtype=pl.Float64)
            values = values.fill_null(parts["1"].cast(pl.Float64, strict=False) * scale)
        if values.null_count() == cells.null_count():
            return values, None
        rest = cells.set(values.is_not_null(), None)
        numbers, reasons = {}, {}
        for text in rest.drop_nulls().unique():
            try:
                numbers[text] = self._number(text, decimal)
            except InputError as error:
                reasons[text] = _better_reason(text) or error.reason
        values = values.fill_null(
            rest.replace_strict(numbers, default=None, return_dtype=pl.Float64)
        )
        faults = rest.replace_strict(reasons, default=None, return_dtype=pl.String)
        return values, faults if reasons else None

    def _scale(self, unit: str) -> float | None:
        try:
            read_unit(renamed(unit, self.aliases))
            return self._number(f"1 {unit}", "point")
        except InputError:
            return None

    def _number(self, text: str, decimal: str) -> float:
        text = renamed(with_point(text, decimal), self.aliases)
        bare = None if self.needs_units else self.unit
        return read_quantity(text, self.unit, bare).value / self.unit.scale


def renamed(text: str, aliases: Pairs) -> str:
    for name, unit in aliases:
        text = re.sub(rf"(?i)(?<![^\W\d]){re.escape(name)}(?![^\W\d])", unit, text)
    return text


def _better_reason(text: str) -> str:
    if _DATE.fullmatch(text):
        return (
            f"{quoted(text)} is a date. A spreadsheet makes one of a fraction such as 5/16: "
            "type it again as a decimal."
        )
    if text in _DITTO:
        return f"{quoted(text)} is not read as the cell above. Write the value out."
    if text.startswith(("<", ">", "≤", "≥")):
        return f"{quoted(text)} is a bound, not a value."
    return ""


def tidy(cells: pl.Series) -> pl.Series:
    """Text without the spaces around it, and null for a blank."""
    cells = cells.str.strip_chars()
    empty = cells == ""
    return cells.set(empty.fill_null(False), None) if empty.any() else cells


def where(rows: pl.Series, text: str) -> pl.Series | None:
    return pl.select(pl.when(rows).then(pl.lit(text))).to_series() if rows.any() else None


def first_of(first: pl.Series | None, second: pl.Series | None) -> pl.Series | None:
    return second if first is None else first if second is None else first.fill_null(second)


def _each(texts: pl.Series, reason: Callable[[str], str]) -> pl.Series | None:
    reasons = {text: reason(text) for text in texts.drop_nulls().unique()}
    return texts.replace(reasons) if reasons else None
