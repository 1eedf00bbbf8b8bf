"""Laying out plain text."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

WIDTH = 79
# A space at which no line breaks, as between a number and its unit.
NO_BREAK = "\xa0"


def width_of(text: str) -> int:
    """The columns that text takes on a terminal."""
    if text.replace(NO_BREAK, " ").isascii():
        return len(text)
    wide = sum(unicodedata.east_asian_width(each) in "WF" for each in text)
    return len(text) + wide - sum(bool(unicodedata.combining(each)) for each in text)


def _words(text: str) -> list[str]:
    return re.findall(f"[\\S{NO_BREAK}]+", text)


def wrap(text: str, width: int) -> list[str]:
    """Break at spaces; within a word that is too long, after an operator if there is one."""
    if width_of(whole := " ".join(_words(text))) <= width:
        return [whole]
    lines = [""]
    for word in _words(text):
        pieces = [word] if width_of(word) <= width else re.split(r"(?<=[*/(,])(?![^\[]*\])", word)
        pieces = [part for p in pieces for part in (p if width_of(p) > width else [p])]
        for index, piece in enumerate(pieces):
            joined = lines[-1] + (" " if lines[-1] and not index else "") + piece
            if width_of(joined) <= width:
                lines[-1] = joined
            else:
                lines.append(piece)
    return lines


class Page:
    def __init__(self) -> None:
        self.lines: list[str] = []

    def __str__(self) -> str:
        text = "\n".join(line.rstrip() for line in self.lines)
        return text.strip("\n").replace(NO_BREAK, " ") + "\n"

    def blank(self) -> None:
        if self.lines and self.lines[-1].strip("-"):
            self.lines.append("")

    def text(self, text: str, indent: int = 0, lead: str = "") -> None:
        """A paragraph. Its lines after the first hang below the text that follows `lead`."""
        hang = indent + width_of(lead)
        if hang > WIDTH // 2 and lead:
            self.text(lead, indent)
            lead, hang = "", indent + 4
            indent = hang
        first, *rest = wrap(text, WIDTH - hang)
        self.lines += [" " * indent + lead + first, *(" " * hang + line for line in rest)]

    def margin(self, text: str, note: str, indent: int = 0) -> None:
        """Text with a note, such as a clause, at the right edge."""
        self.text(text, indent)
        note = " ".join(note.split())
        gap = WIDTH - width_of(self.lines[-1]) - width_of(note)
        if gap >= 2:
            self.lines[-1] += " " * gap + note
        elif note:
            notes = wrap(note, WIDTH - indent - 4)
            self.lines += [" " * (WIDTH - width_of(line)) + line for line in notes]

    def table(
        self, rows: Sequence[Sequence[str]], indent: int = 0, right: Iterable[int] = ()
    ) -> None:
        """Columns at their natural width; the widest are wrapped if they do not fit."""
        if not rows:
            return
        widths = [max(width_of(row[column]) for row in rows) for column in range(len(rows[0]))]
        words = [
            max(width_of(word) for row in rows for word in ["", *_words(row[column])])
            for column in range(len(widths))
        ]
        while indent + sum(widths) + 2 * (len(widths) - 1) > WIDTH and max(widths) > 4:
            roomy = [column for column, width in enumerate(widths) if width > words[column]]
            widths[max(roomy or range(len(widths)), key=widths.__getitem__)] -= 1
        to_right = set(right)
        for row in rows:
            cells = [wrap(cell, max(width, 1)) for cell, width in zip(row, widths, strict=True)]
            for line in range(max(map(len, cells))):
                parts = []
                for column, cell in enumerate(cells):
                    text = cell[line] if line < len(cell) else ""
                    gap = " " * (widths[column] - width_of(text))
                    parts.append(gap + text if column in to_right else text + gap)
                self.lines.append(" " * indent + "  ".join(parts))
