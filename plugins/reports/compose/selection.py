"""Which lines of a trace a report shows, at each level of detail."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausewise import Result
from clausewise.plugin_api import (
    Apply,
    CheckLine,
    Expr,
    Fact,
    InputLine,
    LimitLine,
    Literal,
    Name,
    StepLine,
    Working,
    evaluate_in,
    names_in,
)
from clausewise.report.request import Detail

Lines = dict[str, InputLine | StepLine]
Reads = dict[str, list[str]]  # for each line, the names that its working shows


class WorkedSteps(NamedTuple):
    """`worked` names the steps and inputs that are set out; `tabled`, those given by value only.

    In a `compact` working, each step takes one line. A `terse` one is for a check among many: it
    has no notes, says only the thresholds that chose a formula, and gives by value statics,
    constants, and whatever is zero or is multiplied by zero.
    """

    checks: list[CheckLine]
    limits: list[LimitLine]
    worked: set[str]
    tabled: set[str]
    compact: bool
    terse: bool = False


def select(result: Result, detail: Detail) -> WorkedSteps:
    trace = result.trace
    lines: Lines = {line.name: line for line in trace.lines}
    # Limits on impossible input are left out: a result exists only if they all hold.
    limits = [line for line in trace.limits if line.limit.otherwise != "invalid"]
    if detail == "full":
        return WorkedSteps(list(trace.checks), limits, set(lines), set(), compact=False)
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
    if detail == "governing" and checks:
        return _terse(result, lines, reads, checks, limits, properties)
    shown = _followed(wanted, lines, reads, properties)
    if not checks and shown <= properties | {line.input.name for line in trace.inputs}:
        return WorkedSteps(checks, limits, set(lines), set(), compact=True)
    return WorkedSteps(checks, limits, shown - properties, shown & properties, compact=True)


def _terse(
    result: Result,
    lines: Lines,
    reads: Reads,
    checks: list[CheckLine],
    limits: list[LimitLine],
    properties: set[str],
) -> WorkedSteps:
    def reads_that_count(working: Working) -> list[str]:
        return [*_counting(result, working.formula), *_read_in(working.facts)]

    # A caution stands above the working already.
    limits = [line for line in limits if line.limit.otherwise != "caution"]
    pending = [name for line in limits for name in _read_in(line.facts + line.because)]
    pending += [name for line in checks for name in reads_that_count(line.working)]
    followed: set[str] = set()
    while pending:
        name = pending.pop()
        if name not in lines or name in followed:
            continue
        followed.add(name)
        line = lines[name]
        if name in properties:
            pending += _behind(name, lines, reads)
        elif isinstance(line, InputLine) or line.step.equation:
            pending += reads[name]
        elif not _is_zero(result, Name(name)):
            pending += reads_that_count(line.working)
    steps = {name for name, line in lines.items() if isinstance(line, StepLine)}
    idle = {name for name in steps if _is_zero(result, Name(name)) or _only_restates(lines[name])}
    worked = followed - properties - idle
    named = {name for each in worked for name in reads[each]}
    named |= followed - steps
    named.update(name for line in checks for name in _read_by(line.working))
    tabled = ((named | (followed & properties)) & steps) - worked
    inputs = (named & lines.keys()) - steps
    return WorkedSteps(checks, limits, worked | inputs, tabled, compact=True, terse=True)


def _only_restates(line: InputLine | StepLine) -> bool:
    """Statics; or a constant, or another name for a value, that no threshold chose."""
    if not isinstance(line, StepLine) or line.step.pinned or line.step.about.evidence:
        return False
    if line.step.about.follows_from == "statics":
        return True
    is_chosen = any(map(is_threshold, line.working.facts))
    return isinstance(line.working.formula, Literal | Name) and not is_chosen


def is_threshold(fact: Fact) -> bool:
    """Whether it sets a number against a limit, rather than tell a choice or a sign."""
    has_zero = any(isinstance(e, Literal) and e.value == 0 for e in (fact.left, fact.right))
    return isinstance(fact.left_value, float) and not has_zero


def _is_zero(result: Result, expr: Expr) -> bool:
    value = evaluate_in(result, expr)
    return isinstance(value, float) and value == 0


def _counting(result: Result, expr: Expr) -> list[str]:
    """The names that a formula reads, less those that it only multiplies or divides a zero by."""
    if isinstance(expr, Apply) and expr.operator in ("*", "/"):
        for operand in expr.operands:
            if _is_zero(result, operand):
                return _counting(result, operand)
    if not expr.operands:
        return names_in(expr)
    return [name for operand in expr.operands for name in _counting(result, operand)]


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
