"""Which lines of a trace a report shows, at each level of detail."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausewise import Result
from clausewise.plugin_api import (
    CheckLine,
    Fact,
    InputLine,
    LimitLine,
    StepLine,
    Working,
    names_in,
)
from clausewise.report.notation import name_of
from clausewise.report.request import Detail

Lines = dict[str, InputLine | StepLine]
Reads = dict[str, list[str]]  # for each line, the names that its working shows


class Selection(NamedTuple):
    """`worked` names the steps and inputs that are set out; `tabled`, those given by value only.

    In a `compact` working, each step takes one line.
    """

    checks: list[CheckLine]
    limits: list[LimitLine]
    worked: set[str]
    tabled: set[str]
    compact: bool


def select(result: Result, detail: Detail) -> Selection:
    trace = result.trace
    lines: Lines = {name_of(line): line for line in trace.lines}
    # Limits on impossible input are left out: a result exists only if they all hold.
    limits = [line for line in trace.limits if line.limit.otherwise != "invalid"]
    if detail == "full":
        return Selection(list(trace.checks), limits, set(lines), set(), compact=False)
    checks = [line for line in trace.checks if line.check.name == result.governing]
    if detail == "governing":
        limits = [line for line in limits if not line.holds]
    else:
        checks = [line for line in trace.checks if line.ratio != 0 or line in checks]
    wanted = [name for line in checks for name in _read_by(line.working)]
    for line in limits:
        wanted += _read_in(line.facts if line.holds else line.facts + line.because)
    reads = {name: _reads(line) for name, line in lines.items()}
    # With no check to lead the way, the steps are themselves the answer, or the reason for none.
    if not trace.checks:
        wanted += [line.step.name for line in trace.steps if not line.step.about.scope]
        wanted += lines.keys() - {name for names in reads.values() for name in names}
    properties = _section_properties(lines, reads)
    shown = _followed(wanted, lines, reads, properties)
    if not checks and shown <= properties | {line.input.name for line in trace.inputs}:
        return Selection(checks, limits, set(lines), set(), compact=True)
    return Selection(checks, limits, shown - properties, shown & properties, compact=True)


def _read_in(facts: Iterable[Fact]) -> list[str]:
    return names_in(*(side for fact in facts for side in (fact.left, fact.right)))


def _read_by(working: Working) -> list[str]:
    return [*names_in(working.formula), *_read_in(working.facts)]


def _reads(line: InputLine | StepLine) -> list[str]:
    ends = line.step.equation[2:] if isinstance(line, StepLine) and line.step.equation else ()
    return [*_read_by(line.working), *names_in(*ends)] if line.working else []


def _is_geometry(line: InputLine | StepLine) -> bool:
    """A formula that someone changed or doubts is always set out."""
    if not isinstance(line, StepLine) or line.step.pinned or line.step.about.evidence:
        return False
    about = line.step.about
    return about.follows_from == "geometry" and line.clause == about.clause


def _section_properties(lines: Lines, reads: Reads) -> set[str]:
    """The geometry that is a power of length, and owes nothing to a load or a material."""
    stressed: set[str] = set()
    found = set()
    for name, line in lines.items():
        dimension = (line.step if isinstance(line, StepLine) else line.input).unit.dimension
        if dimension.force or stressed.intersection(reads[name]):
            stressed.add(name)
        elif dimension.length and _is_geometry(line):
            found.add(name)
    return found


def _followed(wanted: Iterable[str], lines: Lines, reads: Reads, properties: set[str]) -> set[str]:
    """The names, and all that they read but the geometry behind a section property."""
    shown: set[str] = set()
    pending = list(wanted)
    while pending:
        name = pending.pop()
        if name in lines and name not in shown:
            shown.add(name)
            pending += _behind(name, lines, reads) if name in properties else reads[name]
    return shown


def _behind(name: str, lines: Lines, reads: Reads) -> Iterator[str]:
    """The inputs and the clauses on which a section property rests, such as a design thickness."""
    seen, pending = {name}, [name]
    while pending:
        for read in reads[pending.pop()]:
            if read in seen or read not in lines:
                continue
            seen.add(read)
            line = lines[read]
            is_passed = isinstance(line, InputLine) and line.source == "passed"
            if is_passed or _is_geometry(line):
                pending.append(read)
            else:
                yield read
