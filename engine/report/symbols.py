"""A provision's `symbol`, read as a small part of LaTeX. What is not understood stays text."""

import re
from functools import lru_cache

from clausewise.report.maths import (
    ACCENTS,
    THIN,
    Accented,
    Atom,
    Fenced,
    Fraction,
    Math,
    Root,
    Row,
    Scripts,
    items_of,
    row,
)
from clausewise.report.wording import in_words

MAX_LENGTH = 80

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
GREEK = {name: chr(0x3B1 + index) for index, name in enumerate(_GREEK_NAMES.split())}
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()}
_LETTERS = GREEK | {"phi": "ϕ", "varphi": "φ", "varepsilon": "ε", "vartheta": "ϑ", "ell": "ℓ"}
_MARKS = {"prime": "′", "cdot": "⋅", "times": "×", "ast": "*", "star": "⋆", "circ": "∘"}
_MARKS |= {"infty": "∞", "pm": "±", "perp": "⊥", "parallel": "∥", "partial": "∂", "sum": "Σ"}
_WORDS = ("min", "max", "lim", "sin", "cos", "tan", "log", "ln", "exp")
_UPRIGHT = ("mathrm", "text", "textrm", "operatorname", "mathsf", "mathbf")
_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|.", re.DOTALL)


class _NotUnderstood(Exception):
    pass


@lru_cache(maxsize=2048)
def read_symbol(latex: str) -> Math:
    reader = _Reader(latex)
    try:
        if len(latex) <= MAX_LENGTH:
            return reader.sequence("")
    except _NotUnderstood:
        pass
    return Atom(latex, "word")


def name_as_symbol(name: str) -> Math:
    """For a name with no `symbol`: `Fy` and `F_y` get a subscript, and words stay words."""
    if found := re.fullmatch(r"([A-Z])([a-z]\d?|\d+)|([^\W\d_]+)(?:_(\w+))?", name):
        base, below = found[1] or found[3], found[2] or found[4]
        base = GREEK.get(base, base)
        if len(base) == 1:
            script = below and Atom(below, "variable" if re.fullmatch(r"\D", below) else "word")
            return Scripts(_character(base), script) if script else _character(base)
    words, _, last = name.rpartition("_")
    if words and len(last) == 1:
        return Scripts(Atom(in_words(words), "word"), _character(last))
    return Atom(in_words(name), "word")


def qualified(symbol: Math, qualifier: str) -> Math:
    """The symbol with a word added to its subscript."""
    word = Atom(qualifier, "word")
    if not isinstance(symbol, Scripts):
        return Scripts(symbol, word)
    below = row(symbol.below, Atom(",", "mark"), word) if symbol.below else word
    return Scripts(symbol.base, below, symbol.above)


def _character(text: str) -> Atom:
    if text.isdigit():
        return Atom(text, "number")
    if text.isalpha():
        italic = text.isascii() or (text.islower() and text in _LETTERS.values())
        return Atom(text, "variable" if italic else "word")
    return Atom({"'": "′", "-": "−"}.get(text, text), "mark")


class _Reader:
    def __init__(self, latex: str) -> None:
        self.tokens = _TOKEN.findall(latex)[::-1]

    def next(self) -> str:
        while self.tokens:
            if not (token := self.tokens.pop()).isspace():
                return str(token)
        return ""

    def sequence(self, closer: str) -> Math:
        items: list[Math] = []
        while (token := self.next()) != closer:
            if token in ("_", "^", "'"):
                if not items:
                    raise _NotUnderstood
                script = _character(token) if token == "'" else self.item(self.next())
                items[-1] = _with_script(items[-1], token, script)
            elif token not in (r"\left", r"\right"):
                items.append(self.item(token))
        if not items:
            raise _NotUnderstood
        return row(*items)

    def item(self, token: str) -> Math:
        if token == "{":
            return self.sequence("}")
        if token == "(":
            return Fenced(self.sequence(")"))
        if token in ("", "}", "_", "^", "\\"):
            raise _NotUnderstood
        return self.command(token[1:]) if token.startswith("\\") else _character(token)

    def command(self, name: str) -> Math:
        if name in _LETTERS:
            return _character(_LETTERS[name])
        if name in _MARKS or name in "%&#_$":
            return Atom(_MARKS.get(name, name), "mark")
        if name in _WORDS:
            return Atom(name, "word")
        if name in ",;: ":
            return THIN
        if name in _UPRIGHT:
            return Atom(self.verbatim(), "word")
        if name in ("frac", "tfrac", "dfrac"):
            return Fraction(self.item(self.next()), self.item(self.next()))
        if name == "sqrt":
            return Root(self.item(self.next()))
        if (accent := name.replace("overline", "bar")) in ACCENTS:
            return Accented(self.item(self.next()), accent)
        raise _NotUnderstood

    def verbatim(self) -> str:
        if self.next() != "{" or "}" not in self.tokens:
            raise _NotUnderstood
        text = ""
        while (token := self.tokens.pop()) != "}":
            text += _LETTERS.get(token[1:], token[1:]) if token.startswith("\\") else token
        if not text.strip():
            raise _NotUnderstood
        return text


def _with_script(base: Math, mark: str, script: Math) -> Math:
    old = base if isinstance(base, Scripts) else Scripts(base)
    if mark == "_":
        if old.below:
            raise _NotUnderstood
        return Scripts(old.base, script, old.above)
    above = Row((*items_of(old.above), script)) if old.above else script
    return Scripts(old.base, old.below, above)
