"""The errors that a user's mistake can cause, and help with wording them."""

from collections.abc import Iterable
from typing import NamedTuple


class Place(NamedTuple):
    """A line of a file; line 0 stands for the whole file."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}" if self.line else self.file


class ClausewiseError(Exception):
    """A refusal with a reason. `place` is the file and line at fault, where there is one."""

    def __init__(self, reason: str, place: Place | None = None) -> None:
        super().__init__(reason, place)
        self.reason = reason
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.reason}" if self.place else self.reason


class InputError(ClausewiseError):
    """A case, a pin or an argument is at fault."""


class ProvisionError(ClausewiseError):
    """A provision file is at fault."""


class PluginError(ClausewiseError):
    """An installed plugin is at fault."""


def nearest(name: str, known: Iterable[str], count: int = 1) -> list[str]:
    """The known names that `name` is most likely a slip for."""
    import difflib

    known = sorted(known)
    folded = name[:200].casefold()
    same_letters = [each for each in known if each.casefold() == folded]
    by_folded = {each.casefold(): each for each in known}
    close = difflib.get_close_matches(folded, by_folded, count, cutoff=0.6)
    return (same_letters or [by_folded[each] for each in close])[:count]


def did_you_mean(name: str, known: Iterable[str], count: int = 1) -> str:
    """A sentence to append to a message, or nothing if no known name is near."""
    close = nearest(name, known, count)
    return f" Did you mean {listed(map(quoted, close), 'or')}?" if close else ""


def listed(words: Iterable[str], joint: str = "and") -> str:
    *rest, last = [*words] or [""]
    return f"{', '.join(rest)} {joint} {last}" if rest else last


def quoted(text: str) -> str:
    """A user's text, short enough to stand in a message."""
    return f"'{text}'" if len(text) <= 70 else f"'{text[:67]}...'"
