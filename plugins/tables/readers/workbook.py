"""Excel and OpenDocument workbooks. calamine reads the values, and an overlay adds the rest."""

import zipfile
import zlib
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice, repeat
from pathlib import Path
from typing import NoReturn
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from clausewise import InputError
from clausewise.plugin_api import Place, Sheet

from . import overlay_ods, overlay_xlsx
from .overlay import SAVE_AS_CSV, Area, Cell, CellOverlay, check_size

# A sheet is held whole, unlike CSV and Parquet.
MAX_UNPACKED_BYTES = 1 << 30

_DAMAGE = (
    CalamineError,
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    ExpatError,
    EOFError,
    LookupError,
    OverflowError,  # a cell far beyond any sheet
    RuntimeError,  # zipfile's, for a password or an unknown compression
    ValueError,
)


def read_sheets(path: Path, _encoding: str | None) -> list[Sheet]:
    place = Place(str(path))
    try:
        sheets = _filled_sheets(path)
    except InputError as error:
        raise InputError(error.reason, place, remedies=error.remedies) from None
    except _DAMAGE as error:
        reason = f"this is not a workbook that can be read ({error}). Is it damaged or locked?"
        raise InputError(reason, place) from None
    if not sheets:
        raise InputError("the workbook is empty.", place)
    return sheets


def _filled_sheets(path: Path) -> list[Sheet]:
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise InputError("the workbook unpacks to over 1 GB.", remedies=[SAVE_AS_CSV])
    # These come first, as they refuse a sheet that calamine would take all memory for.
    overlays = _overlays(path)
    with CalamineWorkbook.from_path(path) as book:
        entries = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
        sound = [each.name for each in entries if not overlays[each.name].refusal]
        values = {name: book.get_sheet_by_name(name) for name in sound}
    sheets = []
    for entry in entries:
        overlay = overlays[entry.name]
        if overlay.refusal:
            sheets.append(Sheet(entry.name, partial(_refuse, overlay.refusal, path)))
            continue
        sheet = values[entry.name]
        overlay.merges += [Area.between(*corners) for corners in sheet.merged_cell_ranges or ()]
        if used := _used_area(sheet, overlay):
            check_size(len(used.rows), len(used.columns))
            rows = partial(_rows, sheet, overlay, used)
            hidden = entry.visible != SheetVisibleEnum.Visible
            form = f"sheet '{entry.name}'"
            sheets.append(Sheet(entry.name, rows, form, hidden=hidden, has_thousands_points=True))
    return sheets


def _refuse(refusal: InputError, path: Path) -> NoReturn:
    raise InputError(refusal.reason, Place(str(path)), kind=refusal.kind, remedies=refusal.remedies)


def _overlays(path: Path) -> dict[str, CellOverlay]:
    with open(path, "rb") as file:
        is_archive = file.read(2) == b"PK"
    if not is_archive:
        from . import overlay_xls

        return overlay_xls.read_overlays(path)
    with zipfile.ZipFile(path) as archive:
        if "content.xml" in archive.namelist():
            return overlay_ods.read_overlays(archive)
        return overlay_xlsx.read_overlays(archive)


def _used_area(sheet: CalamineSheet, overlay: CellOverlay) -> Area | None:
    """The area that holds every value and every fault."""
    places = [(row, column) for row, cells in overlay.faults.items() for column in cells]
    if sheet.start and sheet.end:
        places += [sheet.start, sheet.end]
    if not places:
        return None
    rows, columns = [row for row, _ in places], [column for _, column in places]
    return Area.between((min(rows), min(columns)), (max(rows), max(columns)))


def _rows(
    sheet: CalamineSheet, overlay: CellOverlay, used: Area
) -> Iterator[tuple[int, list[Cell]]]:
    return enumerate(overlay.laid_over(_values(sheet, used), used.columns.start), 1)


def _values(sheet: CalamineSheet, used: Area) -> Iterator[list[Cell]]:
    """From the top of the sheet, filled out with blanks to the used area."""
    left = sheet.start[1] - used.columns.start if sheet.start else 0
    stored = sheet.iter_rows() if sheet.start else ()
    for cells in islice(chain(stored, repeat(())), used.rows.stop):
        row: list[Cell] = [""] * len(used.columns)
        row[left : left + len(cells)] = [
            cell if isinstance(cell, float) else _plain(cell) for cell in cells
        ]
        yield row


def _plain(cell: object) -> Cell:
    """A date becomes text, which no number's column accepts."""
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return float(cell) if isinstance(cell, int) else "" if cell is None else str(cell).strip()
