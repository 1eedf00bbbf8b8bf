"""CSV and its kin. Python's forgiving reader sets the meaning; polars takes the regular blocks."""

import csv
import io
import re
from collections.abc import Collection, Iterator
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TextIO

from clausewise import InputError
from clausewise.plugin_api import Place, Sheet

from .encoding import HEAD_BYTES, read_head, undecodable

if TYPE_CHECKING:
    import polars as pl

BLOCK_BYTES = 12 << 20
SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas"}

_SPACE = " \t\r\n\u00a0\u2007\u2009\u202f\u3000\u200b\ufeff\x1a"


def read_sheets(path: Path, named_encoding: str | None) -> list[Sheet]:
    encoding, head = read_head(path, named_encoding)
    file = _File(path, encoding, _separator(head), "\n" not in head)
    form = f"{encoding.upper()}, {SEPARATORS[file.separator]}"
    frames = file.frames if path.stat().st_size > HEAD_BYTES else None
    # Where the decimal mark is a comma, cells are split at something else.
    commas = file.separator == ","
    return [
        Sheet(
            "", file.rows, form, frames, has_thousands_points=not commas, is_split_at_commas=commas
        )
    ]


def _separator(head: str) -> str:
    """The one that makes the most column names, with as many cells in the rows below."""
    lines = [line[:20_000] for line in head.splitlines()[:200] if line.strip()]

    def merit(separator: str) -> int:
        rows = [next(csv.reader([line], delimiter=separator)) for line in lines]
        words = [sum(bool(re.match(r"\s*[^\W\d]", cell)) for cell in row) for row in rows]
        widths = sorted(map(len, rows), reverse=True)
        return max(min(max(words), widths[:2][-1]), 1) if rows else 1

    return max(",\t;|", key=lambda each: (merit(each), merit(each) > 1 and each != ","))


class _File(NamedTuple):
    path: Path
    encoding: str
    separator: str
    old_line_ends: bool

    def _open(self) -> TextIO:
        return open(self.path, encoding="utf-8-sig" if self.encoding == "utf-8" else self.encoding)

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        with self._open() as file:
            yield from ((number, cells) for number, cells, _ in self._records(file))

    def _records(self, lines: TextIO, first: int = 1) -> Iterator[tuple[int, list[str], int]]:
        """Each row's number as a spreadsheet shows it, its cells, and the lines read so far."""
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True)
        number, line = first - 1, 0
        try:
            for number, cells in enumerate(reader, first):
                if reader.line_num > line + 1 and self._swallows_rows(cells):
                    raise self._open_quote(number)
                line = reader.line_num
                yield number, [cell.strip(_SPACE) for cell in cells], line
        except csv.Error:
            raise self._open_quote(number + 1) from None
        except UnicodeError:
            raise undecodable(self.path, self.encoding) from None

    def _swallows_rows(self, cells: list[str]) -> bool:
        inside = sum(cell.count(self.separator) for cell in cells if "\n" in cell)
        return inside >= max(len(cells) - 1, 2)

    def _open_quote(self, number: int) -> InputError:
        reason = 'a cell starts with a quote mark (") that is not closed in this row.'
        return InputError(reason, Place(str(self.path), number))

    def frames(
        self, after: int, width: int, numbers: Collection[int], decimal: str
    ) -> "Iterator[pl.DataFrame]":
        from clausewise.plugin_api import frames_of, numbered

        with self._open() as file:
            *_, (_, _, lines) = islice(self._records(file), after)
        for block in self._blocks(lines):
            if b'"' in block and not self._plainly_quoted(block):
                # A cell may run over lines, and so over the end of a block.
                with self._open() as file:
                    next(islice(file, lines, lines), None)
                    rest = ((n, cells) for n, cells, _ in self._records(file, after + 1))
                    yield from frames_of(rest, width, numbers, decimal)
                return
            count = _count_lines(block)
            frame = self._parse(block, width, numbers, decimal)
            if frame is not None and len(frame) == count:
                yield numbered(frame, after + 1)
            else:
                records = self._records(io.StringIO(self._decode(block), None), after + 1)
                yield from frames_of(
                    ((n, cells) for n, cells, _ in records), width, numbers, decimal
                )
            after, lines = after + count, lines + count

    def _decode(self, block: bytes) -> str:
        try:
            return block.decode()
        except UnicodeError:
            raise undecodable(self.path, self.encoding) from None

    def _blocks(self, skipped: int) -> Iterator[bytes]:
        """Whole lines in UTF-8."""
        if self.encoding == "utf-8" and not self.old_line_ends:
            with open(self.path, "rb", buffering=0) as raw:
                start = sum(len(raw.readline()) for _ in range(skipped))
                while size := self._whole_lines(raw, start):
                    raw.seek(start)
                    yield raw.read(size)
                    start += size
            return
        with self._open() as file:
            try:
                next(islice(file, skipped, skipped), None)
                while text := file.read(BLOCK_BYTES):
                    yield (text + file.readline()).encode()
            except UnicodeError:
                raise undecodable(self.path, self.encoding) from None

    def _whole_lines(self, raw: io.FileIO, start: int) -> int:
        """The size of the block at `start`, found first so that it is read without a copy."""
        end = raw.seek(0, io.SEEK_END)
        raw.seek(min(start + BLOCK_BYTES, end))
        raw.readline()
        return raw.tell() - start

    def _plainly_quoted(self, block: bytes) -> bool:
        import polars as pl

        mark = re.escape(self.separator).replace("\\\t", r"\t")
        cell = rf'(?:"(?:[^"\n]|"")*"|[^"\n{mark}]*)'
        pattern = rf"\A(?:{cell}(?:{mark}|\r?\n))*{cell}\z"
        return bool(pl.Series([self._decode(block)]).str.contains(pattern)[0])

    def _parse(
        self, block: bytes, width: int, numbers: Collection[int], decimal: str
    ) -> "pl.DataFrame | None":
        """With numbers as floats if all are plain, else as text; None if the rows are ragged."""
        import polars as pl

        # Where 1.234 may be thousands, polars would not see it.
        for floats in [numbers, ()] if decimal in ("point", "") else [()]:
            schema = {str(n): pl.Float64 if n in floats else pl.String for n in range(width)}
            try:
                return pl.read_csv(
                    block,
                    has_header=False,
                    separator=self.separator,
                    schema=schema,
                    quote_char='"' if b'"' in block else None,
                )
            except pl.exceptions.PolarsError:
                continue
        return None


def _count_lines(block: bytes) -> int:
    import numpy as np

    ends = np.count_nonzero(np.frombuffer(block, np.uint8) == ord("\n"))
    return int(ends) + (not block.endswith(b"\n"))
