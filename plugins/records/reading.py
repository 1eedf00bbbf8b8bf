"""Getting the record out of a JSON, HTML, PDF or Word file. The content tells which it is."""

import io
import json
import logging
import math
import re
import zipfile
from html.parser import HTMLParser
from pathlib import Path
from typing import Any, NoReturn
from xml.etree import ElementTree

from clausewise import InputError
from clausewise.plugin_api import Engine, Place, quoted
from clausewise.report.carried import ATTACHMENT, ELEMENT, WORD_NAMESPACE

MAX_BYTES = 200_000_000
_WHAT_TO_GIVE = "Give the .json, .html, .pdf or .docx that check, compare, pole or job wrote."
_CUSTOM_PART = re.compile(r"customXml/item\d+\.xml")


def read_record(path: Path) -> tuple[dict[str, Any], str]:
    """The record, and what carried it: json, html, pdf or docx."""
    try:
        data = _read(path)
        if data.lstrip().startswith(b"%PDF-"):
            return _parse(_decode(_only(_attachments(data), "PDF"))), "pdf"
        if data.startswith(b"PK\3\4"):
            return _parse(_only(_word_records(data), "Word file")), "docx"
        text = _decode(data)
        if text.lstrip().startswith("<"):
            return _parse(_only(_Scripts(text).records, "page")), "html"
        return _parse(text), "json"
    except InputError as error:
        raise InputError(error.reason, Place(str(path))) from None


def record_in(_: Engine, path: Path) -> dict[str, Any]:
    return read_record(path)[0]


def _read(path: Path) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read the file: {getattr(error, 'strerror', error)}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"the file is larger than the limit of {MAX_BYTES:,} bytes.")
    return data


def _decode(data: bytes) -> str:
    try:
        return data.decode(json.detect_encoding(data)).lstrip("\ufeff")
    except UnicodeDecodeError:
        raise InputError("this is not UTF-8 text. Save it with the encoding UTF-8.") from None


def _only(records: list[Any], carrier: str) -> Any:
    if len(records) > 1:
        raise InputError(f"this {carrier} holds {len(records)} records. Verify each report alone.")
    if not records:
        raise InputError(
            f"this {carrier} holds no record; printing or converting a report drops it. "
            + _WHAT_TO_GIVE
        )
    return records[0]


def _attachments(data: bytes) -> list[bytes]:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        return list(pypdf.PdfReader(io.BytesIO(data)).attachments.get(ATTACHMENT, ()))
    except Exception as error:  # a damaged file can raise anything
        raise InputError(f"the PDF is damaged or locked ({error}).") from None


def _word_records(data: bytes) -> list[str]:
    """The record is a custom XML part, which Word may number anew when it saves the file."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "word/document.xml" not in archive.namelist():
                raise InputError(f"a workbook or an archive holds no record. {_WHAT_TO_GIVE}")
            parts = [each for each in archive.infolist() if _CUSTOM_PART.fullmatch(each.filename)]
            if sum(part.file_size for part in parts) > MAX_BYTES:
                raise InputError(f"the record is larger than the limit of {MAX_BYTES:,} bytes.")
            roots = [ElementTree.fromstring(archive.open(p).read(p.file_size)) for p in parts]
    except InputError:
        raise
    except Exception as error:  # a damaged file can raise anything
        raise InputError(f"the Word file or archive is damaged ({error}).") from None
    return [root.text or "" for root in roots if root.tag == f"{{{WORD_NAMESPACE}}}record"]


class _Scripts(HTMLParser):
    def __init__(self, page: str) -> None:
        super().__init__()
        self.records: list[str] = []
        self._inside = False
        try:
            self.feed(page)
        except AssertionError:  # how the parser refuses a malformed declaration
            raise InputError("the page is damaged.") from None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._inside = tag == "script" and ("id", ELEMENT) in attrs
        if self._inside:
            self.records.append("")

    def handle_endtag(self, tag: str) -> None:
        self._inside = False

    def handle_data(self, data: str) -> None:
        if self._inside:
            self.records[-1] += data


def _parse(text: str) -> dict[str, Any]:
    if not text.lstrip().startswith("{"):
        cause = "this is not a record" if text.strip() else "the file or its record is empty"
        raise InputError(f"{cause}. {_WHAT_TO_GIVE}")
    try:
        record: dict[str, Any] = json.loads(
            text,
            object_pairs_hook=_unique,
            parse_constant=_refuse_number,
            parse_float=_finite,
            parse_int=lambda digits: int(digits) if len(digits) < 19 else _finite(digits),
        )
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"the record is damaged or cut short: {error.msg} ({where}).") from None
    except RecursionError:
        raise InputError("this is not a record: it is nested too deeply.") from None
    return record


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two values for one key, a reader might see one and the check the other."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise InputError(f"the record gives {quoted(key)} twice.")
        found[key] = value
    return found


def _finite(text: str) -> float:
    return float(text) if math.isfinite(float(text)) else _refuse_number(text)


def _refuse_number(text: str) -> NoReturn:
    raise InputError(f"the record holds {quoted(text)}, which is not a finite number.")
