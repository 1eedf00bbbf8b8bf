"""A fleet's report and its table: the poles ranked, the worst first."""

import csv
import io
from collections import Counter
from collections.abc import Sequence

from clausewise import Status
from clausewise.plugin_api import ReportOptions, ReportRequest, format_utilization, listed
from clausewise.plugins.shared.cells import csv_bytes, number_cell, text_cell
from clausewise.report import summary
from clausewise.report.blocks import Block, Column, Heading, Inline, Paragraph, Report, Table, Text
from clausewise.report.document import make_report, provenance
from clausewise.report.wording import tagged

from .. import report
from ..overview import height_text
from ..units import Units
from .result import FleetPole, FleetResult, PoleVerdict

# Page one lists no more poles, bad rows or cautions than this.
_ON_PAGE_ONE = 20
_NAMED_IN_A_CAUTION = 5


def fleet_report(fleet: FleetResult, request: ReportRequest) -> Report:
    units = Units(request.units or fleet.units)
    faults = [
        f"{pole.name or 'No name'}. {pole.fault}"
        for pole in sorted(fleet.poles, key=lambda pole: pole.row)
        if pole.fault
    ]
    is_long = len(fleet.poles) > _ON_PAGE_ONE
    first = [
        *_counts(fleet),
        *summary.listing("Rows that were not checked", _first_of(faults), "bad"),
        Heading(f"The worst {_ON_PAGE_ONE} poles" if is_long else "The poles, worst first", 3),
        *_ranking(fleet, fleet.poles[:_ON_PAGE_ONE], units),
        *summary.listing("Cautions", [*fleet.waivers, *_first_of(_cautions(fleet))], "warn"),
        *report.provisions(fleet.plans, fleet.load_plans),
    ]
    body: list[Block] = [Heading(f"How {fleet.path.name} was read", 3)]
    body += summary.fields(fleet.account.lines)
    if not request.on_screen or request.detail == "full":
        if is_long:
            body += [Heading("All the poles, worst first", 1, "ranking")]
            body += _ranking(fleet, fleet.poles, units)
        body += _particulars(fleet)
        if fleet.worst:
            title = f"The worst pole: {fleet.worst.pole.title}"
            body += request.chapter(fleet.worst, title, "worst-")
        else:
            body += provenance(fleet.plans, fleet.versions, request.detail)
    heading = {"title": f"Fleet of {len(fleet.poles):,} poles in {fleet.path.name}"}
    return make_report(request, "Fleet check", first, body, heading=heading, system=units.system)


def _first_of(lines: Sequence[str]) -> list[str]:
    shown = list(lines[:_ON_PAGE_ONE])
    if rest := len(lines) - len(shown):
        shown.append(f"And {rest:,} more, which are in the table of results.")
    return shown


def _counts(fleet: FleetResult) -> list[Block]:
    rows: list[list[Text]] = []
    for number, plan in enumerate(fleet.plans):
        counts = Counter(pole.verdicts[number].status for pole in fleet.poles)
        words: list[Inline] = []
        for status in reversed(Status):
            if counts[status]:
                words += [f"{counts[status]:,} ", summary.badge(status), ", "]
        rows.append([f"({number + 1}) {tagged(plan)}", words[:-1]])
    return [Table([Column("Provision"), Column("Poles", stretch=1)], rows)]


def _ranking(fleet: FleetResult, poles: Sequence[FleetPole], units: Units) -> list[Block]:
    rows = [
        (f"{rank}. {pole.name}", [_cell(pole, verdict, units) for verdict in pole.verdicts])
        for rank, pole in enumerate(poles, 1)
    ]
    return report.by_provision("Pole", fleet.plans, rows)


def _cell(pole: FleetPole, verdict: PoleVerdict, units: Units) -> Text:
    if pole.fault:
        return [summary.badge(verdict.status), f" row {pole.row}"]
    said = "" if verdict.utilization is None else f" {format_utilization(verdict.utilization)}"
    if verdict.height is None:
        said += ", buckling"
    else:
        said += f" at {height_text(verdict.height, units)} {units.name('height')}"
    return [summary.badge(verdict.status), f"{said}, {verdict.load_case}"]


def _cautions(fleet: FleetResult) -> list[str]:
    """Each once, with its poles. The rarest come first, as they are most likely a slip."""
    poles: dict[str, list[str]] = {}
    for pole in fleet.poles:
        for text in pole.cautions:
            poles.setdefault(text, []).append(pole.name)
    lines = []
    for text, names in sorted(poles.items(), key=lambda each: len(each[1])):
        shown = names[:_NAMED_IN_A_CAUTION]
        if rest := len(names) - len(shown):
            shown.append(f"{rest:,} more")
        lines.append(f"{text} (Poles: {listed(shown)})")
    return lines


def _particulars(fleet: FleetResult) -> list[Block]:
    """What each row says, and the reason for any verdict that has no ratio."""
    columns = [Column("Pole"), Column("Type"), Column("What differs, and remarks", stretch=1)]
    rows: list[list[Text]] = []
    for pole in fleet.poles:
        reasons = [f"({n}) {v.message}" for n, v in enumerate(pole.verdicts, 1) if v.message]
        said = pole.fault or " ".join([f"{pole.differs or 'As its type'}.", *reasons])
        rows.append([pole.name, pole.type, said])
    note = Paragraph("A pole's cautions are those of the station and load case that govern.", True)
    return [Heading("Each pole", 1, "poles"), Table(columns, rows), note]


def write_csv(fleet: FleetResult, options: ReportOptions) -> bytes:
    """A row for each pole and provision."""
    text, units = io.StringIO(), Units(options.units or fleet.units)
    writer = csv.writer(text)
    writer.writerow(
        [
            *("rank", "pole", "type", "row", "provision", "status", "utilization", "load_case"),
            *(f"height ({units.name('height')})", "segment", "flat", "governing", "clause"),
            *("message", "cautions", "differs"),
        ]
    )
    for rank, pole in enumerate(fleet.poles, 1):
        for plan, each in zip(fleet.plans, pole.verdicts, strict=True):
            height = None if each.height is None else each.height * units.scale("height")
            cells = [
                *(rank, pole.name, pole.type, pole.row, plan.label, each.status, each.utilization),
                *(each.load_case, height, each.segment, each.flat, each.governing, each.clause),
                *(each.message, " | ".join(pole.cautions), pole.differs),
            ]
            writer.writerow(text_cell(x) if isinstance(x, str) else number_cell(x) for x in cells)
    return csv_bytes(text.getvalue())
