"""Number formats that show something else than the number stored: a unit, a scale, a sign."""

import re
from decimal import Decimal

# In place of a suffix, for a format whose meaning cannot be handed on.
MISLEADING = "#FORMAT may show another value than is stored: clear the number format"

# The built-in formats that have a suffix, by their numbers (ECMA-376 part 1, 18.8.30).
BUILT_IN = {9: "0%", 10: "0.00%"}

_TOKEN = re.compile(r'(?i)"[^"]*"|\[[^]]*\]|[\\_*].|general|.')
_CONDITION = re.compile(r"\[[<>=]")
_DIGITS = {"0", "#", "?", "general"}


def suffix_of_format(code: str) -> str:
    """The unit or other words that a format code puts after a number; "" if it puts none."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        elif token[0] not in "[_*":  # colours, conditions and padding
            sections[-1].append(token)
    # The third section is for zero, unless conditions give the sections other uses.
    used = sections[:3] if _CONDITION.search(code) else sections[:2]
    if _changes_sign(code, sections):
        return MISLEADING
    suffixes = set()
    for tokens in used:
        digits = [n for n, token in enumerate(tokens) if token.lower() in _DIGITS]
        if not digits:
            continue
        after = tokens[digits[-1] + 1 :]
        bare = "".join(token if len(token) == 1 else " " for token in tokens)
        # A comma that no digit follows divides by 1000. A quoted % does not multiply by 100.
        if re.search(r"[0#?.],+(?![0#?,])", bare):
            return MISLEADING
        suffix = suffix_of_text("".join(map(_literal, after)))
        if suffix == MISLEADING or ("%" in suffix and "%" not in tokens):
            return MISLEADING
        suffixes.add(suffix)
    return MISLEADING if len(suffixes) > 1 else "".join(suffixes)


def _changes_sign(code: str, sections: list[list[str]]) -> bool:
    """Whether a positive number is shown with a sign, or a negative one with no mark at all."""
    positive, *others = ("".join(map(_literal, tokens)) for tokens in sections)
    if starts_with_sign(positive) and _has_digits(sections[0]):
        return True
    # Under conditions, the second section need not be for negative numbers.
    if not others or not _has_digits(sections[1]) or _CONDITION.search(code):
        return False
    return not (has_minus(others[0]) or re.search(r";[^;]*\[(?!\$)", code))  # or a colour


def starts_with_sign(shown: str) -> bool:
    return shown.lstrip().startswith(("-", "−", "±", "+/-"))


def has_minus(shown: str) -> bool:
    """Brackets and triangles are accountants' minus signs."""
    return bool(re.search(r"(?<![eE])-|[−(▲△]", shown))


def suffix_of_text(after: str) -> str:
    """From what is shown after a number's last digit. Brackets and signs say nothing new."""
    after = after.strip().strip("()-. ")
    if after.replace(",", "").isdecimal():  # as in 0"000"
        return MISLEADING
    return after if re.search(r"[^\W\d_]|[%°'\"′″]", after) else ""


def as_shown(value: float, suffix: str) -> str | float:
    """The number with its suffix, to be read as if it had been typed so."""
    if value == 0:
        return value
    if suffix == MISLEADING:
        return suffix
    number = Decimal(repr(value)).scaleb(2 if "%" in suffix else 0).normalize()
    places = -int(number.as_tuple().exponent)
    if places <= 0:
        return f"{number:f} {suffix}"
    # Without a decimal mark, as the table's typed numbers may have either one.
    return f"{number.scaleb(places):f}e-{places} {suffix}"


def _has_digits(tokens: list[str]) -> bool:
    return any(token.lower() in _DIGITS for token in tokens)


def _literal(token: str) -> str:
    return token[1:] if token[0] == "\\" else token.strip('"')
