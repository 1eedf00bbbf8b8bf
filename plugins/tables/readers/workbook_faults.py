"""Cells that hold an error or a formula never calculated. calamine gives both as blanks."""

import re
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

# By row, from 1, and then by column, from 0.
Faults = dict[int, dict[int, str]]

_BOOK, _LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_CELL = re.compile(
    rb'<c r="([A-Z]{1,3})(\d+)"(?:'
    rb'[^<>]* t="e"[^<>]*>(?:<f[^<>]*(?:/>|>[^<]*</f>))?<v>([^<]*)'
    rb'|(?![^<>]* t="str")[^<>]*><f[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>)'
)


def cells_without_values(archive: ZipFile) -> dict[str, Faults]:
    """For each sheet of an .xlsx file, such cells with a text that no column accepts."""
    parts = set(archive.namelist())
    if not {_BOOK, _LINKS} <= parts:
        return {}
    targets = {e.get("Id"): e.get("Target", "") for e in fromstring(archive.read(_LINKS))}
    found: dict[str, Faults] = {}
    for sheet in fromstring(archive.read(_BOOK)).iterfind(".//{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        part = "xl/" + targets.get(link, "").removeprefix("/xl/")
        for letters, row, error in _CELL.findall(archive.read(part)) if part in parts else ():
            column = sum((code - 64) * 26**n for n, code in enumerate(reversed(letters))) - 1
            text = error.decode(errors="replace") or "#NOT CALCULATED"
            found.setdefault(sheet.get("name", ""), {}).setdefault(int(row), {})[column] = text
    return found
