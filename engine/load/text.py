"""Bytes to text, for files as people really save them."""

import codecs
import os
import stat
from pathlib import Path

from clausewise.errors import ClausewiseError, Place

MAX_BYTES = 1_000_000
_USUAL_BYTES = 32_768

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, error: type[ClausewiseError]) -> bytes:
    place = Place(str(path))
    try:
        mode = os.stat(path).st_mode
        if stat.S_ISDIR(mode):
            raise error("this is a folder, not a file.", place)
        with open(path, "rb") as file:
            # Asking for the most at once would reserve that much memory for each small file.
            data = file.read(_USUAL_BYTES)
            if len(data) == _USUAL_BYTES:
                data += file.read(MAX_BYTES + 1 - _USUAL_BYTES)
    except FileNotFoundError:
        raise error("there is no such file.", place) from None
    except (OSError, ValueError) as cause:
        reason = getattr(cause, "strerror", None) or cause
        raise error(f"cannot read the file: {reason}.", place) from None
    return data


def decode(data: bytes, file: str, error: type[ClausewiseError]) -> str:
    """UTF-8, UTF-16 or UTF-32 text with plain line ends. Other encodings cannot be told apart."""
    if len(data) > MAX_BYTES:
        raise error(f"the file is larger than the limit of {MAX_BYTES:,} bytes.", Place(file))
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as cause:
        line = data.count(b"\n", 0, cause.start) + 1
        raise error(
            f"this is not {encoding.upper()} text. Save the file with the encoding UTF-8.",
            Place(file, line),
        ) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
