"""Mathematics and typographic marks, spelt with the characters of a keyboard."""

import re
import unicodedata
from functools import lru_cache

from clausewise.plugins.shared.page import NO_BREAK
from clausewise.report.maths import (
    Accented,
    Atom,
    Fenced,
    Fraction,
    Math,
    Role,
    Root,
    Row,
    Scripts,
    children,
    core_of,
    items_of,
)
from clausewise.report.text import spelt_letter

_MARKS = str.maketrans(
    {"–": "-", "−": "-", "…": "...", "→": "->", "·": "*", "⋅": "*", "×": "*", "′": "'"}
    | {"≤": "<=", "≥": ">=", "≠": "!=", "±": "+-", "∞": "inf"}
)
_SUPERSCRIPT = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")
_FENCES = {"|": "abs", "⌊": "floor", "⌈": "ceil"}


def plain_marks(text: str) -> str:
    """Letters are left as they are, since they may be a user's own words."""
    if text.isascii():
        return text
    text = _SUPERSCRIPT.sub(lambda power: "^" + unicodedata.normalize("NFKC", power[0]), text)
    return text.translate(_MARKS)


def spelt(node: Math) -> str:
    """A formula on one line, as it would be typed."""
    if isinstance(node, Atom):
        return _atom(node.text, node.role)
    match node:
        case Row(items):
            return _row(items)
        case Fraction(top, bottom):
            return f"{_operand(top)} / {_operand(bottom)}"
        case Scripts(base, below, above):
            raised = f"^{_operand(above)}" if above else ""
            return _subscripted(base, below) + raised.replace("^'", "'")
        case Root(body):
            return f"sqrt({spelt(body)})"
        case Fenced(body, left, right):
            name = _FENCES.get(left)
            return f"{name}({spelt(body)})" if name else left + spelt(body) + right
        case Accented(body, accent):
            return f"{spelt(body)}{accent}"
    return "".join(map(spelt, children(node)))


@lru_cache(maxsize=4096)
def _atom(text: str, role: Role) -> str:
    if role in ("relation", "sum", "logic"):
        return f" {plain_marks(text)} "
    if role == "comma":
        return f"{text} "
    return NO_BREAK if role == "space" else "".join(map(spelt_letter, plain_marks(text)))


def _row(items: tuple[Math, ...]) -> str:
    parts = []
    for index, item in enumerate(items):
        # A fraction needs brackets beside a factor, and none beside a sum or a relation.
        if isinstance(core_of(item), Fraction) and not all(map(_separates, _beside(items, index))):
            parts.append(f"({spelt(item)})")
        # The gap before a unit stays; the one between factors is a product.
        elif _is_space(item) and not any(map(_is_word, _beside(items, index))):
            parts.append("*")
        else:
            parts.append(spelt(item))
    return "".join(parts)


def _beside(items: tuple[Math, ...], index: int) -> tuple[Math, ...]:
    return items[max(index - 1, 0) : index] + items[index + 1 : index + 2]


def _is_space(node: Math) -> bool:
    return isinstance(node, Atom) and node.role == "space"


def _is_word(node: Math) -> bool:
    core = core_of(node)
    return isinstance(core, Atom) and core.role == "word"


def _separates(node: Math) -> bool:
    return isinstance(node, Atom) and node.role in ("relation", "sum", "comma", "logic")


def _operand(node: Math) -> str:
    text = spelt(node)
    is_single = len(items_of(core_of(node))) == 1 and not isinstance(core_of(node), Fraction)
    return text if is_single and "/" not in text else f"({text})"


def _subscripted(base: Math, below: Math | None) -> str:
    """`Fy` as engineers type it, but `lambda_r`."""
    text = spelt(base)
    if below is None:
        return text
    script = spelt(below).replace(", ", ",").replace(" ", "_")
    is_short = len(text) == 1 and len(script.partition(",")[0]) <= 3
    return text + script if is_short else f"{text}_{script}"
