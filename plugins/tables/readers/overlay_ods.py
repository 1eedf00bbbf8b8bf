"""The errors, formulas, merges and number formats of an .ods file."""

import re
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from .number_formats import MISLEADING, has_minus, starts_with_sign, suffix_of_text
from .overlay import MANUAL, NOT_CALCULATED, Area, CellOverlay, Extent

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_PARAGRAPH = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}p"
_SETTING_NAME = "{urn:oasis:names:tc:opendocument:xmlns:config:1.0}name"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"

_SPREADSHEET_PROGRAM = re.compile(r"Office|Gnumeric|Calligra")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")
_SHOWN = re.compile(r"(\d(?:[\d.,'’\s]*\d)?)((?:E[-+]?\d+|/\d+)?)(.*)")


def read_overlays(archive: ZipFile) -> dict[str, CellOverlay]:
    doubt = _doubt_about_formulas(archive)
    overlays: dict[str, CellOverlay] = {}
    overlay, extent, top = CellOverlay(), Extent(), 0
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag == f"{_TABLE}table-row":
                rows = range(top, top + _count(element, "rows-repeated"))
                _read_row(element, rows, doubt, overlay, extent)
                top = rows.stop
                element.clear()
            elif element.tag == f"{_TABLE}table":
                name = element.get(f"{_TABLE}name", "")
                extent.check(name)
                overlays[name] = overlay
                overlay, extent, top = CellOverlay(), Extent(), 0
    return overlays


def _doubt_about_formulas(archive: ZipFile) -> str:
    """Why no value stored with a formula can be trusted; "" if a spreadsheet calculated them."""

    def part(name: str) -> Element:
        return fromstring(archive.read(name)) if name in archive.namelist() else Element("")

    if not _SPREADSHEET_PROGRAM.search(part("meta.xml").findtext(".//{*}generator", "")):
        return NOT_CALCULATED
    for setting in part("settings.xml").iterfind(".//{*}config-item"):
        if setting.get(_SETTING_NAME) == "AutoCalculate" and setting.text == "false":
            return MANUAL
    return ""


def _read_row(row: Element, rows: range, doubt: str, overlay: CellOverlay, extent: Extent) -> None:
    left = 0
    for cell in row:
        columns = range(left, left + _count(cell, "columns-repeated"))
        left = columns.stop
        area = Area(rows, columns)
        shown = "".join(text for line in cell.findall(_PARAGRAPH) for text in line.itertext())
        kind = cell.get(f"{_OFFICE}value-type")
        has_formula = f"{_TABLE}formula" in cell.attrib
        if kind or has_formula:
            extent.add(area, len(rows) * len(columns))
        if "error" in (kind, cell.get(_CALC_TYPE)) or (has_formula and _ERROR.fullmatch(shown)):
            overlay.add_fault(area, shown if shown.startswith("#") else f"#ERROR {shown}".strip())
        elif has_formula and (doubt or not _has_result(cell, shown)):
            overlay.add_fault(_spanned(cell, area, "matrix-"), doubt or NOT_CALCULATED)
        elif kind == "percentage":
            overlay.add_suffix(area, "%")
        elif kind == "float" and (suffix := _suffix(cell.get(f"{_OFFICE}value", "0"), shown)):
            overlay.add_suffix(area, suffix)
        if f"{_TABLE}number-rows-spanned" in cell.attrib or _count(cell, "columns-spanned") > 1:
            for top in rows:
                overlay.merges.append(_spanned(cell, Area(range(top, top + 1), columns), ""))


def _has_result(cell: Element, shown: str) -> bool:
    """Empty text is stored as an empty paragraph, with no type."""
    if f"{_OFFICE}value-type" not in cell.attrib:
        return cell.find(_PARAGRAPH) is not None and not shown
    return bool(shown) or any(key.endswith("value") for key in cell.attrib)


def _suffix(stored: str, shown: str) -> str:
    """The file holds each number as it is shown, so its format need not be read."""
    found = shown != stored and _SHOWN.search(shown)
    if not found:
        return ""
    digits, exponent_or_fraction, after = found.groups()
    value = float(stored)
    if not exponent_or_fraction and not _is_rounding_of(abs(value), digits):
        return MISLEADING
    is_signed_wrongly = starts_with_sign(shown) if value > 0 else not has_minus(shown)
    if is_signed_wrongly and re.search("[1-9]", digits):
        return MISLEADING
    suffix = suffix_of_text(after)
    return MISLEADING if "%" in suffix else suffix


def _is_rounding_of(value: float, digits: str) -> bool:
    """Under either decimal mark."""
    readings = [re.sub(r"[^\d.]", "", digits), re.sub(r"[^\d,]", "", digits).replace(",", ".")]
    numbers = [float(each) for each in readings if each.count(".") <= 1]
    return any(abs(number - value) <= 0.5 + 1e-9 * value for number in numbers)


def _spanned(cell: Element, area: Area, kind: str) -> Area:
    """The cell's area with those that its merge, or its "matrix-" formula, takes in."""
    rows = area.rows.stop + _count(cell, f"{kind}rows-spanned") - 1
    columns = area.columns.stop + _count(cell, f"{kind}columns-spanned") - 1
    return Area(range(area.rows.start, rows), range(area.columns.start, columns))


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))
