"""Mathematics and typographic marks, spelt with the characters of a keyboard."""

import re
import unicodedata

from clausewise.report.maths import (
    Accented,
    Atom,
    Fenced,
    Fraction,
    Math,
    Root,
    Row,
    Scripts,
    children,
    core_of,
    items_of,
)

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
    match node:
        case Atom(text, "relation" | "sum" | "product" | "logic"):
            return f" {plain_marks(text)} "
        case Atom(text, "comma"):
            return f"{text} "
        case Atom(_, "space"):
            return " "
        case Atom(text):
            return "".join(map(_letter, plain_marks(text)))
        case Row(items):
            return _row(items)
        case Fraction(top, bottom):
            return f"{_operand(top)} / {_operand(bottom)}"
        case Scripts(base, below, above):
            return _subscripted(base, below) + (f"^{_operand(above)}" if above else "")
        case Root(body):
            return f"sqrt({spelt(body)})"
        case Fenced(body, left, right):
            name = _FENCES.get(left)
            return f"{name}({spelt(body)})" if name else left + spelt(body) + right
        case Accented(body, accent):
            return f"{spelt(body)}{accent}"
    return "".join(map(spelt, children(node)))


def _row(items: tuple[Math, ...]) -> str:
    """A fraction needs brackets beside a factor, and none beside a sum or a relation."""
    parts = []
    for index, item in enumerate(items):
        text = spelt(item)
        beside = (*items[max(index - 1, 0) : index], *items[index + 1 : index + 2])
        if isinstance(core_of(item), Fraction) and not all(map(_separates, beside)):
            text = f"({text})"
        parts.append(text)
    return "".join(parts)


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
    return text + ("" if len(text) == 1 else "_") + spelt(below).replace(", ", ",")


def _letter(character: str) -> str:
    words = unicodedata.name(character, "").split()
    if not words or words[0] != "GREEK":
        return character
    name = words[-2 if words[-1] == "SYMBOL" else -1].lower().replace("lamda", "lambda")
    return name.title() if "CAPITAL" in words else name
