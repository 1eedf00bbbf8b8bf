"""The errors and number formats of an .xls file."""

import io
import struct
from pathlib import Path

import xlrd

from .number_formats import suffix_of_format
from .overlay import Area, CellOverlay, Extent

# xlwt stores empty text with every formula, and the file does not tell that from a true "".
NO_VALUE = "#NO VALUE: open in a spreadsheet, hard recalculate, and save as .xlsx"
_WITHOUT_VALUE = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


def read_overlays(path: Path) -> dict[str, CellOverlay]:
    try:
        book = xlrd.open_workbook(
            path, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
        )
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError, struct.error, AssertionError) as error:
        raise ValueError(error) from None
    codes = {key: each.format_str or "" for key, each in book.format_map.items()}
    suffixes = [suffix_of_format(codes.get(style.format_key, "")) for style in book.xf_list]
    return {sheet.name: _overlay(sheet, suffixes) for sheet in book.sheets()}


def _overlay(sheet: "xlrd.sheet.Sheet", suffixes: list[str]) -> CellOverlay:
    overlay, extent = CellOverlay(), Extent()
    for row in range(sheet.nrows):
        filled = [n for n, kind in enumerate(sheet.row_types(row)) if kind not in _WITHOUT_VALUE]
        if filled:
            extent.add(Area.between((row, filled[0]), (row, filled[-1])), len(filled))
        cells = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
        for column, (kind, value) in enumerate(cells):
            if kind == xlrd.XL_CELL_ERROR:
                overlay.faults[row][column] = xlrd.error_text_from_code.get(value, "#ERROR")
            elif kind == xlrd.XL_CELL_TEXT and not value:
                overlay.faults[row][column] = NO_VALUE
            elif kind == xlrd.XL_CELL_NUMBER and (
                suffix := suffixes[sheet.cell_xf_index(row, column)]
            ):
                overlay.suffixes[row][column] = suffix
    extent.check(sheet.name)
    return overlay
