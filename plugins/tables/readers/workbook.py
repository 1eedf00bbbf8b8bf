"""Excel and OpenDocument workbooks."""

import zipfile
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from xml.etree.ElementTree import ParseError

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum

from clausewise import InputError
from clausewise.plugin_api import Place, Sheet

from .workbook_faults import Faults, cells_without_values

# A sheet is held whole, unlike CSV and Parquet.
MAX_UNPACKED_BYTES = 1 << 30
MAX_CELLS = 40_000_000


def read_sheets(path: Path, _encoding: str | None) -> list[Sheet]:
    place = Place(str(path))
    faults: dict[str, Faults] = {}
    try:
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED_BYTES:
                    raise InputError("the workbook unpacks to over 1 GB. Save it as CSV.", place)
                faults = cells_without_values(archive)
        with CalamineWorkbook.from_path(path) as book:
            names = [s.name for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
            sheets = [book.get_sheet_by_name(name) for name in names]
    except (CalamineError, zipfile.BadZipFile, zlib.error, ParseError) as error:
        reason = f"this is not a workbook that can be read ({error}). Is it damaged or locked?"
        raise InputError(reason, place) from None
    if any(sheet.height * sheet.width > MAX_CELLS for sheet in sheets):
        raise InputError(f"a sheet may have {MAX_CELLS:,} cells at most. Save it as CSV.", place)
    filled = [sheet for sheet in sheets if sheet.height]
    if not filled:
        raise InputError("the workbook is empty.", place)
    return [
        Sheet(each.name, partial(_rows, each, faults.get(each.name, {})), f"sheet '{each.name}'")
        for each in filled
    ]


def _rows(sheet: CalamineSheet, faults: Faults) -> Iterator[tuple[int, list[str | float]]]:
    margin = sheet.start[1] if sheet.start else 0
    for number, cells in enumerate(sheet.iter_rows(), 1):
        row = [cell if isinstance(cell, float) else _plain(cell) for cell in cells]
        for column, text in faults.get(number, {}).items():
            if 0 <= column - margin < len(row):
                row[column - margin] = text
        yield number, row


def _plain(cell: object) -> str | float:
    """A date becomes text, which no number's column accepts."""
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return float(cell) if isinstance(cell, int) else "" if cell is None else str(cell).strip()
