"""Cutting a formula into pieces that each fit a line, so that no format has to clip one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from clausewise.report.maths import (
    SLASH,
    TIMES_TEN,
    Accented,
    Atom,
    Fenced,
    Fraction,
    Linked,
    Math,
    Root,
    Row,
    Scripts,
    Stressed,
    children,
    core_of,
    items_of,
    row,
    width_of,
)

# The ems of the narrowest column that holds a formula.
ROOM = 33.0
# Deeper nests are unreadable, and overflow the PDF's layout.
_MAX_DEPTH = 14
# From the best place for a break to the worst.
_BREAKS = (("logic", "relation", "sum", "comma"), ("product",), ("mark", "space"))
# A row is spelt with a letter for each item, to find its quantities: 2.3×10⁷ kip·in² is "nxn_w".
_LETTERS = {"number": "n", "space": "_", "word": "w"}
_QUANTITY_OR_ITEM = re.compile("n(xn)?(_w+)?|.")


def pieces(formula: Math, room: float = ROOM) -> tuple[Math, ...]:
    """A line may break between any two of these."""
    return tuple(_grouped(list(_opened(formula, room)), room, 0))


def _depth(node: Math) -> int:
    return 1 + max(map(_depth, children(node)), default=0)


def _opened(node: Math, room: float) -> Iterator[Math]:
    """The items of a row, with any that is too big written out along the line."""
    for item in items_of(node):
        if isinstance(item, Atom | Accented | Linked) or (
            width_of(item) <= room and _depth(item) <= _MAX_DEPTH
        ):
            yield item
        else:
            yield from _written_out(item, room)


def _written_out(node: Math, room: float) -> Sequence[Math]:
    def bracketed(body: Math, left: str = "(", right: str = ")") -> list[Math]:
        return [Atom(left, "mark"), *_opened(body, room), Atom(right, "mark")]

    def operand(body: Math) -> list[Math]:
        return bracketed(body) if isinstance(core_of(body), Row | Fraction) else opened(body)

    def opened(body: Math) -> list[Math]:
        return list(_opened(body, room))

    match node:
        case Fenced(body, left, right):
            return bracketed(body, left, right)
        case Fraction(top, bottom):
            return [*operand(top), SLASH, *operand(bottom)]
        case Root(body):
            return [Atom("sqrt", "word"), *bracketed(body)]
        case Stressed(body):
            return [replace(node, body=each) for each in pieces(body, room)]
        case Scripts(base, below, above):
            if above and (width_of(above) > room / 3 or _depth(above) > _MAX_DEPTH / 2):
                raised = Scripts(base, below) if below else base
                return [*opened(raised), Atom("^", "mark"), *bracketed(above)]
            *first, last = opened(base)
            return [*first, Scripts(last, below, above)]
    return opened(node)


def _unbroken(items: list[Math]) -> list[Math]:
    """The items, with each number joined to its power of ten and its unit."""

    def letter(item: Math) -> str:
        core = core_of(item)
        if not isinstance(core, Atom):
            return "?"
        return "x" if core == TIMES_TEN else _LETTERS.get(core.role, "?")

    runs = _QUANTITY_OR_ITEM.finditer("".join(map(letter, items)))
    return [row(*items[run.start() : run.end()]) for run in runs]


def _grouped(items: list[Math], room: float, level: int) -> Iterator[Math]:
    if level == len(_BREAKS) - 1:
        items = _unbroken(items)
    elif level == len(_BREAKS):
        yield from items
        return
    groups: list[list[Math]] = [[]]
    for item in items:
        breaks = isinstance(item, Atom) and item.role in _BREAKS[level]
        follows = isinstance(item, Atom) and (item.role == "comma" or item.text in ")⌋⌉")
        if breaks and not follows:
            groups.append([])
        groups[-1].append(item)
        if breaks and follows:
            groups.append([])
    for group in filter(None, groups):
        if sum(map(width_of, group)) <= room + 1.5:
            yield row(*group)
        else:
            yield from _grouped(group, room, level + 1)
