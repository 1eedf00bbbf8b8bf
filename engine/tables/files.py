"""Table files, read through the plugins' readers."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from clausewise.errors import InputError, Place, listed
from clausewise.tables.sheet import HeldTable, Sheet, TableFile


class TableReader(NamedTuple):
    """Reads the files that end in one of `extensions`, given without dots.

    `sheets` takes the path and the encoding that the user named, if any.
    """

    extensions: tuple[str, ...]
    sheets: Callable[[Path, str | None], Sequence[Sheet]]


class Formats(Protocol):
    """What the installed plugins know of tables."""

    @property
    def table_readers(self) -> Mapping[str, TableReader]: ...

    @property
    def layout_files(self) -> Mapping[str, str | os.PathLike[str]]: ...

    @property
    def failure_hint(self) -> str: ...


def read_sheets(registry: Formats, path: TableFile, encoding: str | None = None) -> Sequence[Sheet]:
    if isinstance(path, HeldTable):
        return [path.sheet]
    place, readers = Place(str(path)), registry.table_readers
    if not os.path.isfile(path):
        fault = "this is not a plain file." if os.path.exists(path) else "there is no such file."
        raise InputError(fault, place)
    reader = readers.get(path.suffix.lower().removeprefix("."))
    if reader is None:
        endings = listed((f".{each}" for each in sorted(readers)), "or")
        raise InputError(f"a table's name ends in {endings}.{registry.failure_hint}", place)
    try:
        return reader.sheets(path, encoding)
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror or error}.", place) from None
