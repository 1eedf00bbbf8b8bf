"""Writing rows to CSV and Parquet as they come. A file gets its name only when it is whole."""

import os
import threading
import weakref
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import Empty, Full, Queue
from types import TracebackType

import polars as pl
from polars.io.plugins import register_io_source

from clausewise import InputError
from clausewise.plugin_api import Place

STREAMED = (".csv", ".parquet")


def as_text(rows: pl.DataFrame) -> pl.DataFrame:
    """Keep a spreadsheet from running a name in a CSV file as a formula."""
    risky = r"^([-=+@\t\r])"
    texts = [column for column in rows if column.dtype == pl.String]
    return rows.with_columns(
        c.str.replace(risky, "'$1") for c in texts if c.str.contains(risky).any()
    )


class Sink:
    """A context manager. Unless `commit` is called within it, it leaves nothing behind."""

    def __init__(self, path: Path, schema: pl.Schema) -> None:
        self.path, self.schema = path, schema
        self.draft = path.absolute().with_name(f".{path.name}.{os.getpid()}.part")
        self._is_csv = path.suffix.lower() == ".csv"
        self._queue: Queue[pl.DataFrame | None] = Queue(2)
        self._thread = ThreadPoolExecutor(1)
        self._is_open, self._is_whole = True, False

    def __enter__(self) -> "Sink":
        try:
            if self.path.is_dir():
                raise IsADirectoryError(0, "it is a folder")
            self.draft.touch()
        except OSError as error:
            raise self._error(error) from None
        # At the latest when Python exits, as a second Ctrl-C can cut `__exit__` short.
        self._discard = weakref.finalize(self, self.draft.unlink, missing_ok=True)
        self._writing = self._thread.submit(self._drain)
        return self

    def __exit__(
        self, kind: type[BaseException] | None, _: object, __: TracebackType | None
    ) -> None:
        self._is_open = False
        self._thread.shutdown()
        self._discard()

    def write(self, rows: pl.DataFrame) -> None:
        self._put(rows)
        if self._writing.done():
            self._finish()

    def commit(self) -> None:
        self._put(None)
        self._finish()
        if not self._is_whole:
            raise KeyboardInterrupt
        try:
            os.replace(self.draft, self.path)
        except OSError as error:
            raise self._error(error) from None

    def _put(self, rows: pl.DataFrame | None) -> None:
        while not self._writing.done():
            with suppress(Full):
                return self._queue.put(rows, timeout=0.2)
        return None

    def _finish(self) -> None:
        try:
            self._writing.result()
        except (OSError, pl.exceptions.PolarsError) as error:
            raise self._error(error) from None

    def _frames(self, *_: object) -> Iterator[pl.DataFrame]:
        """Never waits for ever: polars can leave this running after Ctrl-C has ended its query."""
        while self._is_open and threading.main_thread().is_alive():
            try:
                rows = self._queue.get(timeout=0.1)
            except Empty:
                continue
            if rows is None:
                self._is_whole = True
                return
            yield as_text(rows) if self._is_csv else rows

    def _drain(self) -> None:
        rows = register_io_source(self._frames, schema=self.schema)
        if self._is_csv:
            rows.sink_csv(self.draft)
        else:
            rows.sink_parquet(self.draft)

    def _error(self, cause: Exception) -> InputError:
        reason = getattr(cause, "strerror", None) or cause
        return InputError(f"cannot write the file: {reason}.", Place(str(self.path)))
