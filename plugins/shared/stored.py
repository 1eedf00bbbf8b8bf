"""An analysis as a workbook takes it: figures that are stored, and checks that stay live.

A plugin fills one in and renders it as "xlsx". The plugin that writes workbooks does the rest.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from clausewise import Result, Status

# A label, and what is said under it.
Facts = Sequence[tuple[str, str]]


class Figures(NamedTuple):
    """A table whose first column names its rows. Its other cells are numbers, or "-"."""

    titles: list[str]
    units: list[str]
    rows: list[list[str]]


class StoredVerdict(NamedTuple):
    """`title` says what it is the verdict of."""

    title: str
    status: Status
    utilization: float | None
    facts: Facts


class StoredAnalysis(NamedTuple):
    """`noun` is what was analysed, such as "pole". `parts` are listed under `parts_headings`:
    the list's own heading, and that of their titles. Each of their facts has a column."""

    noun: str
    title: str
    units: str
    title_block: Mapping[str, str]
    versions: Mapping[str, str]
    verdicts: Sequence[StoredVerdict]
    facts: Facts
    parts_headings: tuple[str, str]
    parts: Sequence[StoredVerdict]
    tables: Mapping[str, Figures]
    live: Sequence[tuple[str, Result]]

    @property
    def kind(self) -> str:
        return "stored analysis"

    def to_dict(self) -> dict[str, Any]:
        return {"title": self.title}
