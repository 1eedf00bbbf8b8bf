"""Why a cell has no value, as one number: the kind of fault in millions, plus the row at fault.

The kinds rise in the verdict's order of precedence, so MAX finds the fault that decides.
"""

from enum import IntEnum

from .terms import Term, constant

_MILLION = 1_000_000
NO_VALUE, FAILED, UNDECIDED = map(constant, ("-", "error!", "?"))


class Kind(IntEnum):
    ERROR = 1
    MISSING = 2
    FAIL = 3
    STALE = 4
    OUT_OF_SCOPE = 5
    INVALID = 6


def fault_at(row: int, kind: Kind) -> Term:
    """For a formula that stands in that row."""
    return Term(f"{kind * _MILLION}+ROW()", kind * _MILLION + row)


def kind_of(fault: Term) -> Term:
    return Term(f"INT({fault.text}/{_MILLION})", fault.value // _MILLION)


def row_of(fault: Term) -> Term:
    return Term(f"MOD({fault.text},{_MILLION})", fault.value % _MILLION)


def word_for(fault: Term, words: dict[Kind, str]) -> Term:
    kind, options = kind_of(fault), [constant(words[each]) for each in Kind]
    listed = ",".join(option.text for option in options)
    return Term(f"CHOOSE({kind.text},{listed})", options[kind.value - 1].value)
