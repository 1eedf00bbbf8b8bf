"""Making a user's text safe to print, whatever the format."""

import re
import unicodedata

# Controls, marks that reverse the direction of writing, and code points that are no characters.
_UNPRINTABLE = re.compile(
    "[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
)
_BREAKS = re.compile("[\t-\r\u2028\u2029]+")


def printable(text: str) -> str:
    """On one line, and with nothing that could steer a viewer."""
    return _UNPRINTABLE.sub("?", _BREAKS.sub(" ", text))


def spelt_letter(character: str) -> str:
    """A Greek letter by its name; any other as it is."""
    words = unicodedata.name(character, "").split()
    if not words or words[0] != "GREEK":
        return character
    name = words[-2 if words[-1] == "SYMBOL" else -1].lower().replace("lamda", "lambda")
    return name.title() if "CAPITAL" in words else name
