"""Finding layouts: the plain one, those that plugins install, and a user's files."""

import os
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from clausewise.errors import InputError, listed, quoted
from clausewise.tables.files import Formats
from clausewise.tables.layout import Layout
from clausewise.tables.layout_file import read_layout


@cache
def _built_in(file: Path) -> Layout:
    return read_layout(file, built_in=True)


def plain_layout() -> Layout:
    """For any table that no other layout fits."""
    return _built_in(Path(__file__).with_name("plain.yaml"))


def installed_layouts(formats: Formats) -> Mapping[str, Layout]:
    return {name: _built_in(Path(file)) for name, file in formats.layout_files.items()}


def find_layouts(formats: Formats, names: Iterable[str | os.PathLike[str]]) -> tuple[Layout, ...]:
    """Each name is a user's file, or that of an installed layout."""
    known = {"plain": plain_layout(), **installed_layouts(formats)}
    found = []
    for name in map(str, names):
        if os.path.exists(name) or Path(name).suffix:
            found.append(read_layout(Path(name)))
        elif name.lower() in known:
            found.append(known[name.lower()])
        else:
            choices = listed(sorted(known), "or")
            raise InputError(f"{quoted(name)} is not a file, nor a built-in layout: {choices}.")
    return tuple(found)
