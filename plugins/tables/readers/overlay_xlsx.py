"""The errors, formulas and number formats of an .xlsx file, transitional or strict."""

import posixpath
import re
from functools import cache
from xml.etree.ElementTree import Element, fromstring
from xml.parsers import expat
from zipfile import ZipFile

from clausewise import InputError

from .number_formats import BUILT_IN, suffix_of_format
from .overlay import MANUAL, NOT_CALCULATED, Area, CellOverlay, Extent

_TRUE, _FALSE = ("1", "true"), ("0", "false")

_ERROR_TYPES = ('"e"', "'e'")
_FORMULA, _PREFIXED_FORMULA = r"<f[\s/>]", r":f[\s/>]"
_FORMULA_WITHOUT_PLAIN_VALUE = r"<f(?=[\s/>])(?!(?:[^<>]*/>|[^<]*</f>)<v>[^<\s])"

_FILLED_CELL = re.compile(
    rb"""<(?:\w+:)?c\s(?:[^<>]*?\s)??r=["']([A-Za-z]{1,9})(\d{1,12})["'][^<>]*(?<!/)>(?!\s*</)"""
)
_DIMENSION = re.compile(rb'dimension ref="[A-Z]+\d+:([A-Z]{1,3}\d{1,7})"')
_LONG_SHEET_BYTES = 5_000_000


def read_overlays(archive: ZipFile) -> dict[str, CellOverlay]:
    parts = {name.replace("\\", "/").casefold(): name for name in archive.namelist()}

    def read(part: str) -> bytes:
        return archive.read(parts[part.casefold()])

    book = fromstring(read("xl/workbook.xml"))
    targets = {
        link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:]
        for link in fromstring(read("xl/_rels/workbook.xml.rels"))
    }
    links = {
        sheet.get("name", ""): link
        for sheet in book.iterfind("{*}sheets/{*}sheet")
        for key, link in sheet.items()
        if key.endswith("}id")
    }
    doubt = _doubt_about_formulas(book)
    suffixes = _suffixes(fromstring(read("xl/styles.xml"))) if "xl/styles.xml" in parts else {}
    overlays = {}
    for name, link in links.items():
        # A module of macros is listed as a sheet, but has no part.
        xml = read(targets[link]) if link else b""
        try:
            _extent(xml).check(name)
        except InputError as refusal:
            # Its sheets load one by one, so this one need not stop a run that reads others.
            overlays[name] = CellOverlay(refusal=refusal)
        else:
            overlays[name] = _overlay(xml, doubt, suffixes)
    return overlays


def _extent(xml: bytes) -> Extent:
    extent = Extent()
    if _is_long_and_compact(xml):
        return extent
    rows, columns, filled = set(), set(), 0
    for cell in _FILLED_CELL.finditer(xml):
        columns.add(cell[1])
        rows.add(cell[2])
        filled += 1
    if filled:
        down, across = [int(row) - 1 for row in rows], [_column(each.decode()) for each in columns]
        extent.add(Area.between((min(down), min(across)), (max(down), max(across))), filled)
    return extent


def _is_long_and_compact(xml: bytes) -> bool:
    """To save time, a long sheet's own word is taken for its size, where that fits its length."""
    declared = _DIMENSION.search(xml, 0, 4096) if len(xml) > _LONG_SHEET_BYTES else None
    if not declared:
        return False
    bottom, right = _place(declared[1].decode())
    return (bottom + 1) * (right + 1) < len(xml) // 10


def _doubt_about_formulas(book: Element) -> str:
    """Why no value stored with a formula can be trusted; "" if a spreadsheet calculated them.

    A library that writes formulas stores 0, or what its caller says, and asks for a calculation
    on opening. Nothing tells a right value from a wrong one there.
    """
    settings = book.find("{*}calcPr")
    if settings is None:
        return NOT_CALCULATED
    if settings.get("calcMode") == "manual" and settings.get("calcOnSave") in _FALSE:
        return MANUAL
    if settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcCompleted") in _FALSE:
        return NOT_CALCULATED
    return ""


def _suffixes(styles: Element) -> dict[str, str]:
    """By the number of each cell style that has one."""
    codes = {str(number): code for number, code in BUILT_IN.items()}
    for each in styles.iterfind("{*}numFmts/{*}numFmt"):
        codes[each.get("numFmtId", "")] = each.get("formatCode", "")
    return {
        str(number): suffix
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if (suffix := suffix_of_format(codes.get(style.get("numFmtId", ""), "")))
    }


def _overlay(xml: bytes, doubt: str, suffixes: dict[str, str]) -> CellOverlay:
    scan = _Scan(doubt, suffixes)
    if _is_worth_parsing(xml, doubt, suffixes):
        scan.parser.Parse(xml, True)
    return scan.overlay


def _is_worth_parsing(xml: bytes, doubt: str, suffixes: dict[str, str]) -> bool:
    """A quick look, which spares most long sheets the parser. It is False only where it is sure."""
    if b"\0" in xml[:4] or "0" in suffixes:  # UTF-16, or a suffix on cells that name no style
        return True
    signs = [*_ERROR_TYPES, _PREFIXED_FORMULA, _FORMULA if doubt else _FORMULA_WITHOUT_PLAIN_VALUE]
    if suffixes:
        signs.append(rf"""s\s*=\s*["'](?:{"|".join(suffixes)})["']""")
    return any(re.search(sign.encode(), xml) for sign in signs)


class _Scan:
    """Walks a sheet's XML. A row or a cell that gives no place follows the one before it."""

    def __init__(self, doubt: str, suffixes: dict[str, str]) -> None:
        self.doubt, self.suffixes = doubt, suffixes
        self.overlay = CellOverlay()
        self.row = self.column = -1
        self.cell: dict[str, str] = {}
        self.formula: dict[str, str] | None = None
        self.value: str | None = None
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self._start

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        name = _local_name(tag)
        if name == "c":
            self._start_cell(attributes)
        elif name == "row":
            self.row = int(attributes["r"]) - 1 if "r" in attributes else self.row + 1
            self.column = -1
        elif name == "f":
            self.formula = attributes
            self.parser.EndElementHandler = self._end
        elif name in ("v", "is") and self.parser.EndElementHandler:
            self.value = ""
            self.parser.CharacterDataHandler = self._text

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self.cell = attributes
        if "r" in attributes:
            self.row, self.column = _place(attributes["r"])
        else:
            self.column += 1
        if self.suffixes and (suffix := self.suffixes.get(attributes.get("s", "0"))):
            self.overlay.suffixes[self.row][self.column] = suffix
        # For speed, only errors and formulas are followed to their end.
        if attributes.get("t") == "e":
            self.parser.EndElementHandler = self._end

    def _text(self, text: str) -> None:
        self.value = f"{self.value}{text}"

    def _end(self, tag: str) -> None:
        # An f outside the cells, as in a validation, is never followed by the end of one.
        if _local_name(tag) != "c":
            return
        kind, value = self.cell.get("t"), (self.value or "").strip()
        if self.formula is not None:
            gives_empty_text = kind in ("str", "inlineStr") and self.value is not None
            if self.doubt or not (value or gives_empty_text):
                self.overlay.add_fault(self._results(self.formula), self.doubt or NOT_CALCULATED)
        if kind == "e":
            self.overlay.faults[self.row][self.column] = value or "#ERROR"
        self.formula = self.value = None
        self.parser.EndElementHandler = self.parser.CharacterDataHandler = None

    def _results(self, formula: dict[str, str]) -> Area:
        """Only the first cell of an array has the formula; each cell of a shared one has it."""
        if formula.get("t") in ("array", "dataTable") and "ref" in formula:
            corners = formula["ref"].split(":")
            area = Area.between(_place(corners[0]), _place(corners[-1]))
            if not (area.rows and area.columns):
                raise ValueError("an array formula covers no cell")
            return area
        return Area.between((self.row, self.column), (self.row, self.column))


@cache
def _local_name(tag: str) -> str:
    return tag.rpartition(":")[2]


def _place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


@cache
def _column(letters: str) -> int:
    number = 0
    for letter in letters.replace("$", "").upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
