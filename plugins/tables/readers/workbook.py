"""Excel and OpenDocument workbooks."""

import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum

from clausewise import InputError
from clausewise.plugin_api import Place, Sheet

# A sheet is held whole, unlike CSV and Parquet.
MAX_UNPACKED_BYTES = 1 << 30
MAX_CELLS = 40_000_000


def read_sheets(path: Path, _encoding: str | None) -> list[Sheet]:
    place = Place(str(path))
    try:
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED_BYTES:
                    raise InputError("the workbook unpacks to over 1 GB. Save it as CSV.", place)
        with CalamineWorkbook.from_path(path) as book:
            names = [s.name for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
            sheets = [book.get_sheet_by_name(name) for name in names]
    except (CalamineError, zipfile.BadZipFile) as error:
        reason = f"this is not a workbook that can be read ({error}). Is it damaged or locked?"
        raise InputError(reason, place) from None
    if any(sheet.height * sheet.width > MAX_CELLS for sheet in sheets):
        raise InputError(f"a sheet may have {MAX_CELLS:,} cells at most. Save it as CSV.", place)
    filled = [sheet for sheet in sheets if sheet.height]
    if not filled:
        raise InputError("the workbook is empty.", place)
    return [Sheet(sheet.name, partial(_rows, sheet), f"sheet '{sheet.name}'") for sheet in filled]


def _rows(sheet: CalamineSheet) -> Iterator[tuple[int, list[str | float]]]:
    for number, cells in enumerate(sheet.iter_rows(), 1):
        yield number, [cell if cell.__class__ is float else plain_cell(cell) for cell in cells]


def plain_cell(cell: object) -> str | float:
    """A date becomes text, which no number's column accepts."""
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return cell if isinstance(cell, float) else "" if cell is None else str(cell).strip()
