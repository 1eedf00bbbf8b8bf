"""A job's members as a table, and its workbook."""

import io
from collections.abc import Iterator
from typing import Any

import polars as pl

from clausewise.plugin_api import CAUTION_SEPARATOR, ReportOptions, read_unit

from ...batch.sinks import as_text
from ...job.result import JobResult
from ..rows import add_sheet, open_book
from .wording import describe_changes

_NUMBERS = {"utilization": pl.Float64(), "highest": pl.Float64(), "changes": pl.Boolean()}


def members_frame(result: JobResult) -> pl.DataFrame:
    """A row for each member and code, with the forces of its governing case."""
    units = {
        k: u for run in result.runs for each in run.checkers for k, u in each.load_units.items()
    }
    headings = {key: f"{key} ({read_unit(unit).text})" for key, unit in units.items()}
    rows = []
    for checks in result.members():
        for check in checks:
            row = check.to_dict() | {"cautions": CAUTION_SEPARATOR.join(check.cautions) or None}
            forces = check.record if check.has_case else {}
            rows.append(row | {heading: forces.get(key) for key, heading in headings.items()})
    types = _NUMBERS | dict.fromkeys(headings.values(), pl.Float64())
    return pl.DataFrame(rows, {key: types.get(key, pl.String()) for key in rows[0]})


def write_job_csv(result: JobResult, _: ReportOptions) -> str:
    return as_text(members_frame(result)).write_csv()


def write_job_parquet(result: JobResult, _: ReportOptions) -> bytes:
    buffer = io.BytesIO()
    members_frame(result).write_parquet(buffer)
    return buffer.getvalue()


def write_job_xlsx(result: JobResult, _: ReportOptions) -> bytes:
    buffer, members = io.BytesIO(), members_frame(result)
    said = [(key.strip("_").title(), text) for key, text in result.job.heading.items()]
    said += [(f"Under {run.code.label}", result.status_under(run).value) for run in result.runs]
    said += [("Standing", text) for text in result.standings]
    said += [("Caution", text) for text in result.cautions]
    unchecked = dict.fromkeys(text for plan in result.plans for text in plan.not_checked)
    said += [("Not checked", "; ".join(unchecked))]
    said += [line for each in result.accounts for line in (("File", each.file), *each.lines)]
    cases = list(dict.fromkeys(case.name for run in result.runs for case in run.rows.load_cases))
    with open_book(buffer) as book:
        add_sheet(book, "Members", members.columns, members.iter_rows())
        if result.splits:
            titles = ["member", "code", "cause", "change", "sentence"]
            add_sheet(book, "Why verdicts change", titles, _parts(result))
        if cases:
            titles = ["code", "combination", "clause", *cases]
            add_sheet(book, "Combinations", titles, _combinations(result, cases))
        if result.earlier is not None:
            titles = [
                "member",
                "code",
                "before",
                "ratio before",
                "after",
                "ratio after",
                "statement",
            ]
            add_sheet(book, "Changed", titles, map(_change, result.record["changed"]))
        add_sheet(book, "Basis", ["topic", "statement"], said)
    return buffer.getvalue()


def _parts(result: JobResult) -> Iterator[list[Any]]:
    for member, splits in result.splits.items():
        for _, second, change in splits:
            display = change.first.view().display
            for part in (each for each in change.parts if each.matters):
                yield [member, second.code, part.title, part.delta, part.sentence(display)]


def _combinations(result: JobResult, cases: list[str]) -> Iterator[list[Any]]:
    for run in result.runs:
        for each in run.code.combinations:
            yield [run.code.label, each.label, each.citation, *map(each.factors.get, cases)]


def _change(entry: dict[str, Any]) -> list[Any]:
    states = [entry[key] or {} for key in ("before", "after")]
    cells = [state.get(key) for state in states for key in ("status", "utilization")]
    return [entry["member"], entry["code"], *cells, describe_changes(entry)]
