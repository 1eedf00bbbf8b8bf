"""Every row, for a spreadsheet or a data frame."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from tempfile import TemporaryDirectory, gettempdir
from traceback import clear_frames
from typing import Any

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import CAUTION_SEPARATOR, ReportOptions

from ..batch.result import BatchResult
from ..batch.sinks import as_text
from ..calibration import Calibration, Specimen
from . import wording

# Text stays text, whatever it starts with.
_BOOK_OPTIONS = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False}

_WIDTHS = {"member": 14, "combination": 20, "provision": 28, "governing": 22, "message": 70}
_WIDTHS |= {"clause": 30, "status": 13, "utilization": 12, "topic": 18, "statement": 120}
_WIDTHS |= {"cautions": 70, "note": 70, "section": 18, "cause": 40, "sentence": 120}


def _rows(result: BatchResult) -> pl.DataFrame:
    if result.rows is None:
        raise InputError("This batch did not keep its rows, so they cannot be written.")
    return result.rows


def write_batch_csv(result: BatchResult, _: ReportOptions) -> str:
    return as_text(_rows(result)).write_csv()


def write_batch_parquet(result: BatchResult, _: ReportOptions) -> bytes:
    buffer = io.BytesIO()
    _rows(result).write_parquet(buffer)
    return buffer.getvalue()


def write_batch_xlsx(result: BatchResult, _: ReportOptions) -> bytes:
    rows, buffer = _rows(result), io.BytesIO()
    members = [each.to_dict() for member in result.members() for each in member]
    for each in members:
        each["cautions"] = CAUTION_SEPARATOR.join(each["cautions"]) or None
    titles = list(dict.fromkeys(key for each in members for key in each))
    said = [line for each in result.job.accounts for line in (("File", each.file), *each.lines)]
    said += [("Rows", line) for line in (wording.counts(result), *wording.reasons(result))]
    said += [("Caution", line) for line in wording.cautions(result)]
    with open_book(buffer) as book:
        add_sheet(book, "Rows", rows.columns, rows.iter_rows())
        add_sheet(book, "Members", titles, ([each.get(key) for key in titles] for each in members))
        add_sheet(book, "Reading", ["topic", "statement"], said)
    return buffer.getvalue()


@contextmanager
def open_book(buffer: io.BytesIO) -> Iterator[Any]:
    """Its rows wait in temporary files, which go however the run ends."""
    import xlsxwriter

    with TemporaryDirectory(prefix="clausewise-", ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(buffer, _BOOK_OPTIONS | {"tmpdir": scratch})
        try:
            yield book
            book.close()
        except (OSError, xlsxwriter.exceptions.FileCreateError) as error:
            # Its archive must close before the buffer does, or Python prints a traceback.
            clear_frames((error.__context__ or error).__traceback__)
            raise InputError(f"Cannot make the workbook in {gettempdir()}: {error}.") from None


def add_sheet(book: Any, name: str, titles: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    sheet, ratio = book.add_worksheet(name), book.add_format({"num_format": "0.000"})
    for column, title in enumerate(titles):
        style = ratio if title in ("utilization", "highest") else None
        sheet.set_column(column, column, _WIDTHS.get(title, 10), style)
    sheet.write_row(0, 0, titles, book.add_format({"bold": True}))
    number = 0
    for number, row in enumerate(rows, 1):
        if number == sheet.xls_rowmax:
            raise InputError(f"The {name} do not fit in a sheet. Write a .parquet or .csv file.")
        for column, cell in enumerate(row):
            # `write` would take {=...} as a formula even with those options.
            (sheet.write_string if isinstance(cell, str) else sheet.write)(number, column, cell)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, number, len(titles) - 1)


def write_calibrate_csv(found: Calibration, _: ReportOptions) -> str:
    tests = pl.DataFrame(found.tests, Specimen._fields, orient="row", infer_schema_length=None)
    units = {name: f"{name} ({found.unit})" for name in ("measured", "predicted") if found.unit}
    return as_text(tests.rename(units)).write_csv()
