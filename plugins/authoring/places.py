"""Pointing at a line of a provision file."""

import os
from typing import Any

from clausewise.plugins.shared.page import Page

Data = dict[str, Any]


def add_head(page: Page, item: Data, what: str) -> None:
    """`FILE:LINE: what`, never wrapped, so that an editor or a terminal can follow it."""
    page.blank()
    page.lines.append(f"{shortened(item['file'])}:{item['line']}: {' '.join(what.split())}")


def shortened(path: str) -> str:
    return path.removeprefix(os.getcwd() + os.sep)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
