"""Making a user's text safe to print, whatever the format."""

import re

# Controls, marks that reverse the direction of writing, and code points that are no characters.
_UNPRINTABLE = re.compile(
    "[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
)
_BREAKS = re.compile("[\t-\r\u2028\u2029]+")


def printable(text: str) -> str:
    """On one line, and with nothing that could steer a viewer."""
    return _UNPRINTABLE.sub("?", _BREAKS.sub(" ", text))
