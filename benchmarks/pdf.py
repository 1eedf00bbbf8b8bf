"""The seconds and memory that a page of PDF takes, in a long report and in a short one.

Each report is printed by a new Python, so that its peak memory is its own. The seconds are those
of the processor, and leave out the checks and their layout.
"""

import io
import json
import resource
import subprocess
import sys
import time
from dataclasses import replace
from typing import NamedTuple

import pypdf

import clausewise
from clausewise.host.engine import installed_registry
from clausewise.plugin_api import ReportRequest
from clausewise.plugins.reports.formats import pdf
from clausewise.report.blocks import Block, Column, Report, Span, Table, Text

from harness import report

PROVISION = "aisc-360-22/rect-tube"
# Of each kind of report, a short one and a long one.
SIZES = {"members": (8, 32), "rows": (2000, 8000)}
ROUNDS = 3


class Cost(NamedTuple):
    pages: int
    seconds: float
    megabytes: float


def worked_members(count: int) -> Report:
    """Every step of members that all differ, so that no page repeats another."""
    request = ReportRequest(installed_registry().lay_out, detail="full")
    chapters: list[Block] = []
    for n in range(count):
        case = {"d": f"{12 + n / 8} in", "b": f"{8 + n / 16} in", "t": "0.5 in", "wall": "actual"}
        case |= {"L": f"{120 + n} in", "Fy": "46 ksi", "loads": "factored", "P": f"{100 + n} kip"}
        case |= {"Mx": f"{40 + n} kip-ft", "My": f"{10 + n} kip-ft"}
        chapters += request.chapter(clausewise.check(PROVISION, case), f"Member {n}", f"m{n}-")
    return Report("Members", {}, [], chapters, {}, "letter")


def long_table(count: int) -> Report:
    columns = [Column("Member"), Column("Verdict"), Column("Ratio", True), Column("Why", stretch=1)]
    rows: list[list[Text]] = [
        [f"C{n}", [Span("PASS", "good")], f"{n / count:.3f}", f"H1-1a, combination {n % 50}"]
        for n in range(count)
    ]
    return Report("Table", {}, [], [Table(columns, rows)], {}, "letter")


def peak_megabytes() -> float:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def print_here(kind: str, count: int) -> Cost:
    document = worked_members(count) if kind == "members" else long_table(count)
    pdf.write(replace(document, body=[]))  # loads the fonts
    start, before = time.process_time(), peak_megabytes()
    data = pdf.write(document)
    seconds, megabytes = time.process_time() - start, peak_megabytes() - before
    return Cost(len(pypdf.PdfReader(io.BytesIO(data)).pages), seconds, megabytes)


def print_apart(kind: str, count: int) -> Cost:
    command = [sys.executable, __file__, kind, str(count)]
    return Cost(*json.loads(subprocess.check_output(command)))


def main() -> None:
    for kind, counts in SIZES.items():
        rounds = [[print_apart(kind, count) for count in counts] for _ in range(ROUNDS)]
        short, long = map(min, zip(*rounds, strict=True))
        sizes = f"{counts[1]} {kind} ({long.pages} pages) / {counts[0]} ({short.pages} pages)"
        report(f"A page of {sizes}", long.seconds / long.pages, short.seconds / short.pages, 1.25)
        large, small = long.megabytes / long.pages, short.megabytes / short.pages
        verdict = "met" if large / small <= 1.25 else "MISSED"
        print(f"    {large:.2f} MB / {small:.2f} MB = {large / small:.2f}; target 1.25: {verdict}")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps(print_here(sys.argv[1], int(sys.argv[2]))))
    else:
        main()
