"""The rows that are no data: blank ones, captions, and headers that a page break repeats."""

from collections.abc import Sequence

import polars as pl

from clausewise.errors import InputError
from clausewise.tables.fields import tidy
from clausewise.tables.header import is_row_of_units
from clausewise.tables.headings import Heading, fold
from clausewise.tables.keys import Key
from clausewise.tables.mapping import MappedTable
from clausewise.tables.sheet import Cell, cell_text
from clausewise.tables.unread import require_harmless_remark

CAPTION = "@caption"


class Furniture:
    """Takes one table's frames in order, as a caption holds until the next."""

    def __init__(self, source: MappedTable) -> None:
        self.source, self.table = source, source.table
        self.numbers = sorted({f.heading.position for f in source.fields if f.target.is_number})
        self.repeats = {_key(cells) for _, cells in (*self.table.above, *self.table.header)}
        captions = [self._caption(cells) for _, cells in self.table.above]
        self.caption = next((each for each in reversed(captions) if each), None)

    def cleared(self, frame: pl.DataFrame) -> pl.DataFrame:
        """The rows of data, with their captions if the layout has any."""
        doubtful = self._without_numbers(frame)
        cells = [str(heading.position) for heading in self.table.headings]
        dropped, captions = [], {}
        for number, *row in doubtful.select(Key.ROW, *cells).iter_rows():
            texts = ["" if cell is None else cell_text(cell).strip() for cell in row]
            if caption := self._caption(texts):
                captions[number] = caption
            elif self.source.options.ignores_row(number):
                pass
            elif any(texts) and _key(texts) not in self.repeats:
                self._refuse_another_table(number, texts)
                # Where no column of numbers is read, a row of several cells is data.
                if self.numbers or not any(texts[1:]):
                    require_harmless_remark(self.source, (number, texts))
                if not any(texts[1:]):
                    # It may be a caption that is not understood, so the last one ends here.
                    captions[number] = texts[0]
                continue
            dropped.append(number)
        if self.source.layout.caption and len(frame):
            marks = frame[Key.ROW].replace_strict(captions, default=None, return_dtype=pl.String)
            marks = marks.forward_fill().fill_null(pl.lit(self.caption, pl.String))
            frame, self.caption = frame.with_columns(marks.alias(CAPTION)), marks[-1]
        return frame.filter(~pl.col(Key.ROW).is_in(dropped)) if dropped else frame

    def _without_numbers(self, frame: pl.DataFrame) -> pl.DataFrame:
        for position in self.numbers:
            cells = frame[str(position)]
            if cells.dtype != pl.String and not cells.null_count():
                return frame.clear()
        for position in self.numbers:
            cells = frame[str(position)]
            if cells.dtype == pl.String:
                cells = tidy(cells).str.extract(r"^([-+−]?[.,]?\d)")
            frame = frame.filter(cells.is_null())
        return frame

    def _caption(self, cells: Sequence[Cell]) -> str | None:
        if not (pattern := self.source.layout.caption):
            return None
        line = " ".join(",".join(cell_text(cell) for cell in cells if cell != "").split())
        caption: str | None = pl.Series([line]).str.extract(f"(?i){pattern}")[0]
        return caption

    def _refuse_another_table(self, number: int, texts: Sequence[str]) -> None:
        """Its numbers would be read under the first table's names and units."""
        own = [texts[position] for position in self.numbers]
        known = {fold(self.table.headings[position].name) for position in self.numbers}
        headed = [Heading.read(0, text) for text in own if text]
        has_units = is_row_of_units(own) and any(each.name.strip("-—") for each in headed)
        has_units |= any(each.unit and is_row_of_units([each.unit]) for each in headed)
        if has_units or any(fold(each.name) in known for each in headed):
            raise InputError(
                f"row {number} starts a table with other columns or units than the one at row "
                f"{self.table.header[0][0]}. Give each table a file or a sheet of its own.",
                self.table.place,
                kind="unread row",
            )


def _key(cells: Sequence[Cell]) -> str:
    return "\0".join(fold(cell_text(cell)) for cell in cells).rstrip("\0")
