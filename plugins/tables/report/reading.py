"""The part of a report that says how its tables were read."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from clausewise.plugin_api import Account, Display, ReportRequest, read_unit
from clausewise.report import summary
from clausewise.report.blocks import Block, Heading, Report
from clausewise.report.document import make_report


class Accounts(NamedTuple):
    """The accounts by themselves, to be shown while a long run goes on."""

    accounts: Sequence[Account]

    @property
    def kind(self) -> str:
        return "reading"

    def to_dict(self) -> dict[str, Any]:
        return {"reading": [each.to_dict() for each in self.accounts]}


def lay_out(reading: Accounts, request: ReportRequest) -> Report:
    return make_report(request, "How the tables were read", accounts(reading.accounts))


def accounts(each_table: Iterable[Account]) -> list[Block]:
    blocks: list[Block] = []
    for account in each_table:
        blocks += [Heading(f"How {account.file} was read", 3), *summary.fields(account.lines)]
    return blocks


def system_of(request: ReportRequest, units: Iterable[str]) -> str:
    """The system of units to show: the one asked for, or else the table's own."""
    return Display(request.units, map(read_unit, units)).system
