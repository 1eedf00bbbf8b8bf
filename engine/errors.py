"""The errors that a user's mistake can cause, and help with wording them."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple


class Place(NamedTuple):
    """A line of a file; line 0 stands for the whole file."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}" if self.line else self.file


class Remedy(NamedTuple):
    """One way out of an error. `action` says what to do, in words that hold at every door.

    Where it takes an `option`, that is named as on the command line but without dashes, and
    `value` is what to give it. A door that lacks the option leaves the remedy out. `also` is a
    second option that must go with it. The word NAME in `value` may stand for any of `among`.
    """

    action: str
    option: str = ""
    value: str = ""
    also: "Remedy | None" = None
    among: tuple[str, ...] = ()


# How a way into the product names a remedy's option and value; None if it has no such option.
Door = Callable[[Remedy], str | None]


def command_line(remedy: Remedy) -> str:
    return f"--{remedy.option} {shell_word(remedy.value)}" if remedy.value else f"--{remedy.option}"


def shell_word(word: str) -> str:
    """As it is typed in sh, PowerShell and cmd alike. Where they share no form, as in sh."""
    if re.fullmatch(r"[-+.=/:\w][-+.=/:@\w]*", word):
        return word
    if not re.search(r'["$`!]|\\\\|\\$', word):
        return f'"{word}"'
    return "'" + word.replace("'", "'\\''") + "'"


def no_options(_: Remedy) -> None:
    """The door of Python's functions, of a catalog and of a printed report."""


def advice(remedies: Iterable[Remedy], door: Door) -> str:
    """One sentence that offers the remedies that work at this door; "" if none does."""
    ways = []
    for remedy in remedies:
        if not remedy.option:
            ways.append(remedy.action)
        elif option := door(remedy):
            way = f"{remedy.action} with {option}"
            if remedy.also and (second := door(remedy.also)):
                way += f", and {remedy.also.action} with {second}"
            ways.append(way)
    sentence = "; or ".join(ways)
    return f"{sentence[0].upper()}{sentence[1:]}." if sentence else ""


class ClausewiseError(Exception):
    """A refusal with a reason. `place` is the file and line at fault, where there is one.

    `kind` sorts the fault for a program, `name` is the input or column that it is about, and
    `remedies` are the ways out, which each door puts in its own words. `detail` says what is wrong
    without the name, to stand beside a field or a cell. One that names several faults has `parts`.
    """

    def __init__(
        self,
        reason: str,
        place: Place | None = None,
        *,
        kind: str = "",
        name: str = "",
        remedies: Iterable[Remedy] = (),
        detail: str = "",
        parts: Iterable["ClausewiseError"] = (),
    ) -> None:
        super().__init__(reason, place)
        self.reason = reason
        self.place = place
        self.kind = kind
        self.name = name
        self.remedies = tuple(remedies)
        self.detail = detail
        self.parts = tuple(parts)

    def worded(self, door: Door) -> str:
        said = f"{self.reason} {advice(self.remedies, door)}".rstrip()
        return f"{self.place}: {said}" if self.place else said

    def __str__(self) -> str:
        return self.worded(no_options)


class InputError(ClausewiseError):
    """A case, a pin or an argument is at fault."""


class ProvisionError(ClausewiseError):
    """A provision file is at fault."""


class PluginError(ClausewiseError):
    """An installed plugin is at fault."""


def bad_value(name: str, detail: str, place: Place | None = None) -> InputError:
    """What was given for `name` cannot be used."""
    return InputError(f"{name}: {detail}", place, kind="value", name=name, detail=detail)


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
