"""Layouts: what a table's columns mean. The built-in ones are the YAML files beside this one."""

import os
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from clausewise import InputError
from clausewise.plugin_api import listed, quoted

from .model import Layout
from .reading import read_layout

PLAIN = "plain"


@cache
def built_in() -> Mapping[str, Layout]:
    files = sorted(Path(__file__).parent.glob("*.yaml"))
    return {file.stem: read_layout(file, built_in=True) for file in files}


def find_layouts(names: Iterable[str | Path]) -> tuple[Layout, ...]:
    """Each is a user's file, or the name of a built-in layout."""
    found = []
    for name in map(str, names):
        if os.path.exists(name) or Path(name).suffix:
            found.append(read_layout(Path(name)))
        elif name.lower() in built_in():
            found.append(built_in()[name.lower()])
        else:
            raise InputError(
                f"{quoted(name)} is not a file, nor a built-in layout: {listed(built_in(), 'or')}."
            )
    return tuple(found)
