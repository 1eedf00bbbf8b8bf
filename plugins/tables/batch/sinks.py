"""Writing rows to CSV and Parquet as they come. A file gets its name only when it is whole."""

import atexit
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from queue import Empty, Full, Queue
from threading import Thread

import polars as pl
from polars.io.plugins import register_io_source

from clausewise.plugin_api import Draft, unwritable
from clausewise.plugins.shared.cells import FORMULA_MARKS

STREAMED = (".csv", ".parquet")

_POLL_SECONDS = 0.1
_FORMULA = f"^([{pl.escape_regex(''.join(FORMULA_MARKS))}])"


def as_text(rows: pl.DataFrame) -> pl.DataFrame:
    """Keep a spreadsheet from running a name in a CSV file as a formula."""
    texts = [column for column in rows if column.dtype == pl.String]
    return rows.with_columns(
        c.str.replace(_FORMULA, "'$1") for c in texts if c.str.contains(_FORMULA).any()
    )


class Sink:
    """A context manager. Unless `commit` is called within it, it leaves nothing behind."""

    def __init__(self, path: Path, schema: pl.Schema, bom: bool = False) -> None:
        self.path, self.schema = path, schema
        self._draft, self._bom = Draft(path), bom
        self._is_csv = path.suffix.lower() == ".csv"
        self._queue: Queue[pl.DataFrame | None] = Queue(2)
        # A daemon, or Python would wait for it before `_close` could end it.
        self._writer = Thread(target=self._drain, daemon=True)
        self._is_open = True
        self._failure: BaseException | None = None

    def __enter__(self) -> "Sink":
        self._draft.__enter__()
        # A second Ctrl-C can cut `__exit__` short, or skip it.
        atexit.register(self._close)
        self._writer.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._close()

    def _close(self) -> None:
        self._is_open = False
        if self._writer.is_alive():
            self._writer.join()
        self._draft.discard()
        atexit.unregister(self._close)

    def write(self, rows: pl.DataFrame | None) -> None:
        """None marks the end."""
        while self._writer.is_alive():
            with suppress(Full):
                return self._queue.put(rows, timeout=_POLL_SECONDS)
        return self._raise_failure()

    def commit(self) -> None:
        self.write(None)
        self._writer.join()
        self._raise_failure()
        self._draft.commit()

    def _raise_failure(self) -> None:
        if isinstance(self._failure, OSError | pl.exceptions.PolarsError):
            raise unwritable(self.path, self._failure)
        if self._failure:
            raise self._failure

    def _frames(self, *_: object) -> Iterator[pl.DataFrame]:
        while self._is_open:
            try:
                rows = self._queue.get(timeout=_POLL_SECONDS)
            except Empty:
                continue
            if rows is None:
                return
            yield as_text(rows) if self._is_csv else rows

    def _drain(self) -> None:
        try:
            rows = register_io_source(self._frames, schema=self.schema)
            if self._is_csv:
                rows.sink_csv(self._draft.file, include_bom=self._bom)
            else:
                rows.sink_parquet(self._draft.file)
        except BaseException as error:  # polars raises Ctrl-C in this thread too
            self._failure = error
