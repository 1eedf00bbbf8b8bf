"""Naming a function without importing it, since every plugin is loaded at every start."""

from collections.abc import Callable
from importlib import import_module
from typing import Any


def lazy(path: str) -> Callable[..., Any]:
    """The function at a dotted path, imported when it is first called."""
    module, _, name = path.rpartition(".")
    return lambda *words, **named: getattr(import_module(module), name)(*words, **named)
