"""Typeset mathematics as the LaTeX that Markdown viewers draw."""

import re

from clausewise.report.maths import (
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
)
from clausewise.report.text import printable

_COMMANDS = {"≤": "le", "≥": "ge", "≠": "ne", "<": "lt", ">": "gt", "×": "times", "′": "prime"}
_COMMANDS |= {"⌊": "lfloor", "⌋": "rfloor", "⌈": "lceil", "⌉": "rceil"}
_COMMANDS |= {"\\": "backslash", "^": "wedge", "~": "sim", "`": "prime", "·": "cdotp"}
_SPECIAL = re.compile(r"([\\{}$&#^_%~<>`·])")


def latex(node: Math) -> str:
    match node:
        case Atom(text, "word"):
            # Viewers differ on escapes within \text, so special characters stand outside it.
            parts = filter(None, _SPECIAL.split(printable(text)))
            return "".join(_mark(p) if _SPECIAL.match(p) else rf"\text{{{p}}}" for p in parts)
        case Atom(_, "space"):
            return r"\,"
        case Atom(text, "logic"):
            return rf"\ \text{{{text}}}\ "
        case Atom(text, role):
            marks = "".join(map(_mark, printable(text)))
            return f" {marks.strip()} " if role in ("relation", "sum", "product") else marks
        case Row(items):
            return "".join(map(latex, items))
        case Fraction(top, bottom):
            return rf"\frac{{{latex(top)}}}{{{latex(bottom)}}}"
        case Scripts(base, below, above):
            scripts = (f"{mark}{{{latex(s)}}}" for mark, s in (("_", below), ("^", above)) if s)
            simple = isinstance(base, Atom | Fenced)
            return (latex(base) if simple else f"{{{latex(base)}}}") + "".join(scripts)
        case Root(body):
            return rf"\sqrt{{{latex(body)}}}"
        case Fenced(body, left, right):
            return rf"\left{_mark(left)}{latex(body)}\right{_mark(right)}"
        case Accented(body, accent):
            return rf"\{accent}{{{latex(body)}}}"
        case Stressed(body, "governs"):
            return rf"\underline{{{latex(body)}}}"
        case Stressed(body) | Linked(body):
            return latex(body)


def _mark(character: str) -> str:
    if character in _COMMANDS:
        return rf"\{_COMMANDS[character]} "
    return "\\" + character if character in "{}$&#_%" else character.replace("−", "-")
