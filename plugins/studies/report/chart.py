"""A small plot in characters."""

import numpy as np
from numpy.typing import NDArray

from clausewise.plugin_api import format_number
from clausewise.plugins.shared.page import WIDTH, wrap

Floats = NDArray[np.float64]

COLUMNS, ROWS = 64, 17
OVERLAP = "*"
_MARGIN = 10


class TextChart:
    """Row 0 is at the top."""

    def __init__(self, x_range: tuple[float, float], y_range: tuple[float, float]) -> None:
        self.x_range, self.y_range = x_range, y_range
        self.cells = [[" "] * COLUMNS for _ in range(ROWS)]

    def _places(self, xs: Floats, ys: Floats) -> set[tuple[int, int]]:
        (left, right), (bottom, top) = self.x_range, self.y_range
        columns = np.rint((xs - left) / (right - left) * (COLUMNS - 1))
        rows = np.rint((top - ys) / (top - bottom) * (ROWS - 1))
        inside = (columns >= 0) & (columns < COLUMNS) & (rows >= 0) & (rows < ROWS)
        return {(int(r), int(c)) for r, c in zip(rows[inside], columns[inside], strict=True)}

    def rule(self, y: float) -> None:
        for row, _ in self._places(np.array(self.x_range), np.array([y, y])):
            self.cells[row] = ["-"] * COLUMNS

    def points(self, xs: Floats, ys: Floats, symbol: str, overlap: str = OVERLAP) -> None:
        for row, column in self._places(xs, ys):
            self.cells[row][column] = symbol if self.cells[row][column] in " -" else overlap

    def line(self, xs: Floats, ys: Floats, symbol: str) -> None:
        """Joined up, except across a NaN."""
        shares = np.linspace(0, 1, 2 + 2 * COLUMNS // len(xs))[:, None]
        between = (np.append(v[:-1] + shares * np.diff(v), v) for v in (xs, ys))
        self.points(next(between), next(between), symbol)

    def lines(self, up: str, across: str) -> list[str]:
        """With the captions of its two axes."""
        heights = np.linspace(*self.y_range[::-1], ROWS)
        lines = [
            (f"{format_number(height, 4)} +" if row % 4 == 0 else "|").rjust(_MARGIN + 1)
            + "".join(cells)
            for row, (height, cells) in enumerate(zip(heights, self.cells, strict=True))
        ]
        ticks = "".join("+" if column % 21 == 0 else "-" for column in range(COLUMNS))
        numbers = "".join(format_number(x, 4).center(21) for x in np.linspace(*self.x_range, 4))
        indent = " " * (_MARGIN + 1)
        below = [indent + line for line in wrap(across, COLUMNS)]
        return [*wrap(up, WIDTH), *lines, indent + ticks, f" {numbers}".rstrip(), *below]
