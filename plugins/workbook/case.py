"""The block of cells that a checker may change."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from clausewise import Result
from clausewise.plugin_api import Input, Unit, Value, format_quantity, listed, read_value

from .book import Tab
from .columns import ALSO, FORMULA, NAME, SYMBOL, TITLE, UNIT, VALUE
from .terms import Term, equals, negated

BASES = ("service", "factored")
_HEADERS = ("Input", "Symbol", "Description", "Value", "Unit", "Waived", "", "As written")
_BOUND_WORDS = {">": "above", ">=": "at least", "<=": "at most"}


class InputCell(NamedTuple):
    """An input's cell, in `unit`. `waiver` is the cell beside a load."""

    node: Input
    cell: Term
    unit: Unit
    waiver: Term | None


def is_given(cell: Term) -> Term:
    return negated(Term(f"ISBLANK({cell.text})", cell.value is None))


def is_unchanged(cell: Term) -> Term:
    if cell.value is None:
        return Term(f"ISBLANK({cell.text})", True)
    return equals(cell, cell.value)


class CaseBlock:
    """A cell for each input that any of the results' provisions takes. A blank is left out."""

    def __init__(self, sheet: Tab, results: Sequence[Result], units: str | None) -> None:
        self.sheet, self.results = sheet, results
        self._case = results[0].case
        self.entries: dict[str, InputCell] = {}
        sheet.heading("The case: change the yellow cells, or clear one to leave it out", _HEADERS)
        for result in results:
            view = result.view(units)
            for node in result.plan.inputs.values():
                if node.key and node.key not in self.entries:
                    self.entries[node.key] = self._entry(node, node.key, view.unit(node.name))
        self.loads = self._setting("loads", "What the loads are", self._case.loads, BASES)
        factor = self._case.load_factor and float(f"{self._case.load_factor:.15g}")
        self.load_factor = self._setting("load_factor", "Factored over service loads", factor)

    @property
    def cells(self) -> list[Term]:
        waivers = [entry.waiver for entry in self.entries.values() if entry.waiver]
        own = [entry.cell for entry in self.entries.values()]
        return [*own, *waivers, self.loads, self.load_factor]

    def _entry(self, node: Input, key: str, unit: Unit) -> InputCell:
        sheet, row = self.sheet, self.sheet.new_row()
        words = {"truth": ("yes", "no"), "choice": node.choices}.get(node.type.kind, ())
        sheet.put(row, NAME, key)
        sheet.symbol(row, SYMBOL, node.about.symbol)
        sheet.put(row, TITLE, _describe(node, unit), "wrap")
        cell = self._cell(row, VALUE, self._value(node, key, unit), [*map(str, words)])
        sheet.put(row, UNIT, unit.text, "indent")
        sheet.put(row, FORMULA, self._origin(key), "quiet wrap")
        waiver = None
        if node.load:
            waiver = self._cell(row, ALSO, "yes" if key in self._case.waived else None, ["yes"])
        return InputCell(node, cell, unit, waiver)

    def _value(self, node: Input, key: str, unit: Unit) -> Value | None:
        if not (text := self._case.texts.get(key)):
            return None
        value = read_value(node, text).value
        if isinstance(value, float):
            return float(f"{value / unit.scale:.15g}")
        return format_quantity(value)

    def _origin(self, key: str) -> str:
        section = self._case.section
        if self._case.entries.get(key) or not section or key not in section.values:
            return self._case.entries.get(key, "")
        whose = "changed" if key in section.outdated else "catalog's"
        return f"{section.values[key]}, from the {whose} {section.name}"

    def _setting(
        self, name: str, title: str, value: Value | None, words: Sequence[str] = ()
    ) -> Term:
        row = self.sheet.new_row()
        self.sheet.put(row, NAME, name)
        self.sheet.put(row, TITLE, title + (f" ({listed(words, 'or')})" if words else ""), "wrap")
        self.sheet.put(row, FORMULA, self._origin(name), "quiet")
        return self._cell(row, VALUE, value, words)

    def _cell(self, row: int, column: int, value: Value | None, words: Sequence[str]) -> Term:
        # A drop-down list is stored as one short text with commas.
        is_plain = all(re.fullmatch(r"\w[\w -]*", word) for word in words)
        if is_plain and 0 < len(",".join(words)) < 250:
            rule = {"validate": "list", "source": list(words)}
            self.sheet.page.data_validation(row - 1, column, row - 1, column, rule)
        return self.sheet.put(row, column, value, "input right word" if words else "input right")


def _describe(node: Input, unit: Unit) -> str:
    allowed = listed((format_quantity(each, unit) for each in node.choices), "or")
    allowed = allowed or listed(f"{_BOUND_WORDS[b.relation]} {b.text}" for b in node.bounds)
    title = node.about.title
    return f"{title} ({allowed})".strip() if allowed not in ("", "above 0") else title
