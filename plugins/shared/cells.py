"""Cells of the CSV files that are written."""

# What a spreadsheet takes for the start of a formula.
FORMULA_MARKS = ("=", "+", "-", "@", "\t", "\r")


def text_cell(text: str) -> str:
    """A user's text, which a spreadsheet must not run."""
    return f"'{text}" if text.startswith(FORMULA_MARKS) else text


def number_cell(value: float | None) -> str:
    return "" if value is None or value != value else f"{value + 0.0:.10g}"


def csv_bytes(content: str) -> bytes:
    """Without a byte-order mark, Excel reads text that is not ASCII in the local code page."""
    return content.encode("ascii" if content.isascii() else "utf-8-sig", "replace")
