"""Telling a text file's encoding."""

import codecs
import re
from pathlib import Path

from clausewise import InputError
from clausewise.plugin_api import Place, Remedy, quoted

HEAD_BYTES = 1 << 20

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {b"PK\3\4": ".xlsx", b"\xd0\xcf\x11\xe0": ".xls", b"PAR1": ".parquet"}


def read_head(path: Path, named: str | None) -> tuple[str, str]:
    """The file's encoding, and its first lines. A byte-order mark wins over a named encoding."""
    with open(path, "rb") as file:
        data = file.read(HEAD_BYTES)
    if ending := _NOT_TEXT.get(data[:4]):
        rename = Remedy(f"give it a name that ends in {ending}")
        raise InputError("this is not text.", Place(str(path)), remedies=[rename])
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    for encoding in [marked] if marked else [_known(named)] if named else _likely(data):
        try:
            text = codecs.getincrementaldecoder(encoding)().decode(data, len(data) < HEAD_BYTES)
        except UnicodeError:
            continue
        # Chinese and Korean text decodes as Shift-JIS too, into half-width kana.
        foreign = not named and len(re.findall("[\uff61-\uff9f]", text)) > len(
            re.findall("[\u3040-\u9fff]", text)
        )
        if "\0" in text:
            place = Place(str(path), text.count("\n", 0, text.index("\0")) + 1)
            raise InputError(f"this is not {encoding} text: it holds a NUL character.", place)
        if not (encoding == "cp932" and foreign):
            return encoding, text.lstrip("\ufeff")
    raise undecodable(path, marked or named or "UTF-8, UTF-16, Windows-1252 or Shift-JIS")


def undecodable(path: Path, encoding: str) -> InputError:
    return InputError(
        f"this is not {encoding} text throughout.",
        Place(str(path)),
        remedies=[
            Remedy("name its encoding, for instance", "encoding", "cp1251"),
            Remedy("save it as UTF-8"),
        ],
    )


def _known(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise InputError(f"{quoted(name)} is not an encoding, such as utf-8 or cp932.") from None
    found = codecs.lookup(name).name
    return {"utf-8-sig": "utf-8", "shift_jis": "cp932"}.get(found, found)


def _likely(data: bytes) -> list[str]:
    if 8 * data[:200].count(0) > len(data[:200]):
        return ["utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"]
    # Western text has accents among plain letters; other scripts have whole runs of high bytes.
    return ["utf-8", "cp932" if re.search(rb"[\x80-\xff]{4}", data) else "cp1252"]
