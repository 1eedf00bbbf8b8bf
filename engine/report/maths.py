"""Typeset mathematics, as a tree of boxes."""

import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

Role = Literal[
    "variable", "word", "number", "relation", "sum", "product", "comma", "mark", "space", "logic"
]


@dataclass(frozen=True)
class Atom:
    """A variable is italic and a word upright. A mark, such as a sign, has no space around it."""

    text: str
    role: Role


@dataclass(frozen=True)
class Row:
    items: tuple["Math", ...]


@dataclass(frozen=True)
class Fraction:
    top: "Math"
    bottom: "Math"


@dataclass(frozen=True)
class Scripts:
    base: "Math"
    below: "Math | None" = None
    above: "Math | None" = None


@dataclass(frozen=True)
class Root:
    body: "Math"


@dataclass(frozen=True)
class Fenced:
    body: "Math"
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class Accented:
    """`accent` is one of ACCENTS."""

    body: "Math"
    accent: str


@dataclass(frozen=True)
class Linked:
    """A symbol that is defined at the anchor `target`."""

    body: "Math"
    target: str
    hint: str


@dataclass(frozen=True)
class Stressed:
    """The term that governs a `min` or a `max`, or the result of a line."""

    body: "Math"
    style: Literal["governs", "result"]


Math = Atom | Row | Fraction | Scripts | Root | Fenced | Accented | Linked | Stressed

EQUALS = Atom("=", "relation")
COMMA = Atom(",", "comma")
SLASH = Atom("/", "mark")
TIMES_TEN = Atom("×", "mark")  # before a power of ten
# Each by its name in LaTeX, as a combining character.
ACCENTS = {"bar": "\u0304", "hat": "\u0302", "tilde": "\u0303", "dot": "\u0307", "ddot": "\u0308"}
THIN = Atom(" ", "space")


def row(*parts: Math) -> Math:
    items: list[Math] = []
    for part in parts:
        items += items_of(part)
    return items[0] if len(items) == 1 else Row(tuple(items))


def items_of(node: Math) -> tuple[Math, ...]:
    return node.items if isinstance(node, Row) else (node,)


def children(node: Math) -> tuple[Math, ...]:
    if isinstance(node, Atom):
        return ()
    if isinstance(node, Row):
        return node.items
    if isinstance(node, Scripts):
        return tuple(filter(None, (node.base, node.below, node.above)))
    return (node.top, node.bottom) if isinstance(node, Fraction) else (node.body,)


def width_of(node: Math) -> float:
    """A generous estimate, in ems."""
    if isinstance(node, Atom):
        return _width_of_text(node.text, node.role)
    match node:
        case Row():
            return sum(map(width_of, node.items))
        case Fraction(top, bottom):
            return max(width_of(top), width_of(bottom)) + 0.3
        case Scripts(base, below, above):
            return width_of(base) + 0.75 * max(map(width_of, filter(None, (below, above))))
    return sum(map(width_of, children(node))) + isinstance(node, (Root, Fenced))


@lru_cache(maxsize=4096)
def _width_of_text(text: str, role: Role) -> float:
    if role == "space":
        return 0.2
    wide = sum(unicodedata.east_asian_width(each) in "WF" for each in text)
    gap = {"relation": 0.9, "sum": 0.8, "product": 0.6, "logic": 1, "variable": 0.15}
    return 0.5 * (len(text) + wide) + gap.get(role, 0)


def linear(node: Math) -> str:
    """On one line, in plain text."""
    if isinstance(node, Atom):
        if node.role in ("relation", "sum", "product", "logic"):
            return f" {node.text} "
        return f"{node.text} " if node.role == "comma" else node.text
    match node:
        case Row():
            return "".join(map(linear, node.items))
        case Fraction(top, bottom):
            return f"({_grouped(top)}/{_grouped(bottom)})"
        case Scripts(base, below, above):
            scripts = (("_", below), ("^", above))
            return linear(base) + "".join(mark + _script(each) for mark, each in scripts if each)
        case Root(body):
            return f"√({linear(body)})"
        case Fenced(body, left, right):
            return left + linear(body) + right
        case Accented(body, accent):
            return linear(body) + ACCENTS[accent]
    return "".join(map(linear, children(node)))


def core_of(node: Math) -> Math:
    """What is left without links, stress, scripts and accents."""
    while isinstance(node, (Linked, Stressed, Accented, Scripts)):
        node = node.base if isinstance(node, Scripts) else node.body
    return node


def _grouped(node: Math) -> str:
    return f"({linear(node)})" if isinstance(core_of(node), Row) else linear(node)


def _script(node: Math) -> str:
    text = linear(node)
    return text if all(each.isalnum() or each in ",.*" for each in text) else f"({text})"
