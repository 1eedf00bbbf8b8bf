"""The terminal's two streams: their encoding, and what happens when they are redirected."""

import codecs
import errno
import io
import os
import stat
import sys
import unicodedata
from typing import TYPE_CHECKING, TextIO

from clausewise.errors import InputError
from clausewise.report.text import spelt_letter

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

_SIGNS = {"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "×": "x", "·": "*", "√": "sqrt"}
_SIGNS |= {"−": "-", "–": "-", "—": "--", "…": "...", "→": "->", "°": "deg", "∞": "inf"}
_SIGNS |= {"‘": "'", "’": "'", "′": "'", "“": '"', "”": '"', "″": '"', "§": "Sec. "}
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
# Windows gives EINVAL for a pipe that its reader has closed.
_CLOSED = (errno.EPIPE, errno.EINVAL)


def prepare_streams() -> None:
    codecs.register_error("clausewise", _spell_out)
    sys.stdout = _prepared(sys.stdout, must_arrive=True)
    sys.stderr = _prepared(sys.stderr, must_arrive=False)


def _prepared(stream: TextIO, must_arrive: bool) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    if stream.isatty() or not isinstance(getattr(stream.buffer, "raw", stream.buffer), io.FileIO):
        stream.reconfigure(errors="clausewise")
        return stream
    stream.flush()
    encoding = stream.encoding
    if sys.platform == "win32" and not (os.environ.get("PYTHONIOENCODING") or sys.flags.utf8_mode):
        import ctypes

        encoding = windows_encoding(stream.fileno(), ctypes.windll.kernel32.GetConsoleOutputCP())
    buffer = io.BufferedWriter(_Redirected(stream.fileno(), must_arrive))
    return io.TextIOWrapper(buffer, encoding, "clausewise", line_buffering=True)


def windows_encoding(descriptor: int, console_page: int) -> str:
    """A file gets UTF-8. A pipe gets the console's code page, in which PowerShell reads it."""
    if stat.S_ISREG(os.fstat(descriptor).st_mode):
        return "utf-8"
    try:
        return codecs.lookup(f"cp{console_page}").name
    except LookupError:  # With no console, the page is 0.
        return "utf-8"


class _Redirected(io.FileIO):
    """A pipe or a file. After its first failure, it drops what it is given."""

    def __init__(self, descriptor: int, must_arrive: bool) -> None:
        super().__init__(descriptor, "w", closefd=False)
        self._must_arrive = must_arrive
        self._has_failed = False

    def write(self, data: "ReadableBuffer", /) -> int:
        if not self._has_failed:
            try:
                return super().write(data)
            except OSError as error:
                self._has_failed = True
                # A reader such as `head` has seen enough; the exit status is still the verdict's.
                if self._must_arrive and error.errno not in _CLOSED:
                    raise InputError(f"Cannot write the output: {error.strerror}.") from None
        return memoryview(data).nbytes


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """For an encoding that lacks a character."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    spelled = _in_ascii(character)
    follows = error.object[error.start - 1] if error.start else " "
    if character in _SUPERSCRIPTS and follows not in _SUPERSCRIPTS:
        spelled = "^" + spelled
    return spelled, error.start + 1


def _in_ascii(character: str) -> str:
    """A sign as it is typed, a Greek letter by name, a letter bare, or else the code point."""
    parts = unicodedata.normalize("NFKD", character)
    bare = "".join(part for part in parts if not unicodedata.combining(part))
    if sign := _SIGNS.get(character) or _SIGNS.get(bare):
        return sign
    if bare.isascii() and (bare.isalpha() or bare == " " or character in _SUPERSCRIPTS):
        return bare
    words = unicodedata.name(bare, "").split() if len(bare) == 1 else []
    if words[:1] == ["GREEK"] and "LETTER" in words:
        return spelt_letter(bare)
    return character.encode("ascii", "backslashreplace").decode()
