"""Parts of spreadsheet formulas, each with the value that it has in the case as written.

A viewer shows the stored value, and a spreadsheet recalculates only what an edit reaches, so
every cell must be stored with the right one.
"""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from clausewise.plugin_api import Value

_CONTROLS = re.compile(
    "[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_MAX_LITERAL = 120


class Term(NamedTuple):
    """A `fixed` term has its value whatever the inputs are."""

    text: str
    value: Any
    fixed: bool = False


def printable(text: str) -> str:
    return _CONTROLS.sub("?", text)


def constant(value: Value) -> Term:
    if isinstance(value, bool):
        return Term(str(value).upper(), value, True)
    if not isinstance(value, str):
        return Term(f"{value:.15G}", value, True)
    # Excel limits the length of a string in a formula.
    text = printable(value)
    pieces = [text[start : start + _MAX_LITERAL] for start in range(0, len(text), _MAX_LITERAL)]
    quoted = "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces or [""])
    return Term(f"({quoted})" if len(pieces) > 1 else quoted, value, True)


TRUE, FALSE, EMPTY = constant(True), constant(False), constant("")
ZERO, ONE = constant(0), constant(1)


def choose(test: Term, then: Term, otherwise: Term) -> Term:
    taken = then if test.value else otherwise
    if test.fixed or then.text == otherwise.text:
        return taken
    if test.text == then.text and otherwise == ZERO:
        return test
    return Term(f"IF({test.text},{then.text},{otherwise.text})", taken.value)


def first_of(*options: tuple[Term, Term], otherwise: Term) -> Term:
    """The value that goes with the first test to hold."""
    for test, then in reversed(options):
        otherwise = choose(test, then, otherwise)
    return otherwise


def equals(left: Term, right: Value) -> Term:
    same = left.value == right and isinstance(left.value, bool) == isinstance(right, bool)
    return constant(same) if left.fixed else Term(f"{left.text}={constant(right).text}", same)


def negated(term: Term) -> Term:
    return constant(not term.value) if term.fixed else Term(f"NOT({term.text})", not term.value)


def joined(*terms: Term) -> Term:
    return Term("&".join(term.text for term in terms), "".join(term.value for term in terms))


def all_of(terms: Iterable[Term]) -> Term:
    terms = list(terms)
    if any(term.fixed and not term.value for term in terms):
        return FALSE
    return _call("AND", terms, all(term.value for term in terms)) or TRUE


def any_of(terms: Iterable[Term]) -> Term:
    terms = list(terms)
    if any(term.fixed and term.value for term in terms):
        return TRUE
    return _call("OR", terms, any(term.value for term in terms)) or FALSE


def greatest(terms: Iterable[Term]) -> Term:
    """Of codes or flags. The only ones that are fixed are 0, and the flag 1."""
    terms = list(terms)
    if ONE in terms:
        return ONE
    return _call("MAX", terms, max((term.value for term in terms), default=0)) or ZERO


def _call(function: str, terms: list[Term], value: Any) -> Term | None:
    texts = list(dict.fromkeys(term.text for term in terms if not term.fixed))
    while len(texts) > 1:
        # A function takes at most 255 arguments.
        texts = [
            f"{function}({','.join(texts[at : at + 250])})" for at in range(0, len(texts), 250)
        ]
    return Term(texts[0], value) if texts else None
