"""The engine's names and symbols, as a spreadsheet can hold them."""

import re
import unicodedata

_LIKE_A_CELL = re.compile(r"(?i)[A-Z]{1,3}\d+$|(R|C|RC)(\d|$)|(TRUE|FALSE)$|PRINT_|_XL")
_MAX_LENGTH = 200


class Names:
    """A spreadsheet ignores case, and would take `Mx2` for a cell. Such names get an underscore."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def claim(self, wanted: str) -> str:
        name = re.sub(r"[^\w]", "_", wanted)
        name = re.sub(r"[^\x00-\x7fα-ω]", lambda found: f"u{ord(found[0]):x}", name)[:_MAX_LENGTH]
        if _LIKE_A_CELL.match(name):
            name = "_" + name
        while name.upper() in self._taken:
            name += "_"
        self._taken.add(name.upper())
        return name


def symbol_runs(latex: str) -> list[tuple[str, str]]:
    """A symbol as runs of text, each with its script: "", "_" or "^"."""
    text = re.sub(r"\\(?:math\w+|text\w*|operatorname)\s*\{([^{}]*)\}", r"{\1}", latex)
    text = re.sub(r"\\(?:bar|overline)\s*\{?(\\?\w+?)\b\}?", "\\1\u0304", text)
    text = re.sub(r"\\(?:var)?([A-Za-z]+) ?|\\[,;! ]", _command, text)
    runs = []
    for script, group, single, plain in re.findall(
        r"([_^])(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(.))|([^_^]+)", text
    ):
        if shown := re.sub("[{}]", "", group or single or plain):
            runs.append((shown, script))
    return runs


def _command(found: re.Match[str]) -> str:
    name = found[1] or " "
    letter = f"GREEK {'CAPITAL' if name[0].isupper() else 'SMALL'} LETTER {name.upper()}"
    try:
        return unicodedata.lookup(letter.replace("LAMBDA", "LAMDA"))
    except KeyError:
        return {"ell": "ℓ", "prime": "′"}.get(name, name)
