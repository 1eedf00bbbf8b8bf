"""Why a cell has no value, as one number: the kind of fault in millions, plus the row at fault.

The kinds rise in the verdict's order of precedence, so MAX finds the fault that decides.
"""

from enum import IntEnum
from itertools import takewhile

from clausewise.plugin_api import Ground

from .terms import Term, constant

_MILLION = 1_000_000
NO_VALUE, FAILED, UNDECIDED = map(constant, ("-", "error!", "?"))


# The grounds that a cell's fault can give: those that come before any question of a ratio.
FAULTS = tuple(takewhile(lambda ground: ground is not Ground.UNRATED, Ground))


def _code(ground: Ground) -> int:
    """One code is left for STALE, which only a workbook has: it overrules any failure."""
    code = len(FAULTS) - FAULTS.index(ground)
    return code if ground in FAULTS[FAULTS.index(Ground.FAILED_LIMIT) :] else code + 1


class FaultCode(IntEnum):
    ERROR = _code(Ground.NO_VALUE)
    MISSING = _code(Ground.MISSING_INPUT)
    FAIL = _code(Ground.FAILED_LIMIT)
    STALE = FAIL + 1
    OUT_OF_SCOPE = _code(Ground.OUT_OF_SCOPE)
    INVALID = _code(Ground.BAD_INPUT)


def fault_at(row: int, kind: FaultCode) -> Term:
    """For a formula that stands in that row."""
    return Term(f"{kind * _MILLION}+ROW()", kind * _MILLION + row)


def kind_of(fault: Term) -> Term:
    return Term(f"INT({fault.text}/{_MILLION})", fault.value // _MILLION)


def row_of(fault: Term) -> Term:
    return Term(f"MOD({fault.text},{_MILLION})", fault.value % _MILLION)


def word_for(fault: Term, words: dict[FaultCode, str]) -> Term:
    kind, options = kind_of(fault), [constant(words[each]) for each in sorted(FaultCode)]
    listed = ",".join(option.text for option in options)
    return Term(f"CHOOSE({kind.text},{listed})", options[kind.value - 1].value)
