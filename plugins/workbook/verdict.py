"""The verdict, in the engine's order of precedence, and what must be read with it."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.plugin_api import ROW_DOUBT, Ground, in_order, load_flows
from clausewise.report.wording import VERDICTS

from .calculation import CalculationSheet
from .columns import CLAUSE, COUNTS, NAME, RANK, STATE, VALUE
from .faults import FAULTS, NO_VALUE, FaultCode, kind_of, row_of, word_for
from .formulas import TOLERANCE_NAME
from .messages import add_messages
from .rows import CalculationRow
from .rules import compared
from .terms import (
    EMPTY,
    FALSE,
    TRUE,
    ZERO,
    Term,
    all_of,
    any_of,
    choose,
    constant,
    equals,
    first_of,
    joined,
    negated,
)

STALE = "STALE"
_WORDS = {
    FaultCode.ERROR: VERDICTS["error"],
    FaultCode.MISSING: "MISSING INPUT",
    FaultCode.FAIL: VERDICTS["fail"],
    FaultCode.STALE: STALE,
    FaultCode.OUT_OF_SCOPE: VERDICTS["out-of-scope"],
    FaultCode.INVALID: VERDICTS["invalid"],
}


class VerdictCells(NamedTuple):
    """Cells of the calculation's sheet. `reported` is whether results may be shown."""

    status: Term
    utilization: Term
    governing: Term
    clause: Term
    messages: Term
    reported: Term


def conclude(work: CalculationSheet, outdated: Term) -> VerdictCells:
    """Add the verdict's own working. `outdated` says that the case's forces no longer hold."""
    sheet = work.sheet
    sheet.heading("From the checks to the verdict")

    def line(title: str, term: Term, style: str = "") -> Term:
        row = sheet.new_row()
        sheet.put(row, NAME, title)
        return sheet.put(row, VALUE, term, f"right {style}")

    unchecked = {key: line(f"{key} is not 0 and enters no check", t) for key, t in _unchecked(work)}
    waived = {key: _is_waived(work, key) for key in unchecked}
    uncovered = all_of([work.rated, *(row.absent for row in work.checks.values())])
    _add_refusal(work, "Loaded, and no check applies", uncovered, FaultCode.OUT_OF_SCOPE)
    _add_refusal(work, "The pole has changed", outdated, FaultCode.STALE)
    counts = sheet.values(COUNTS, work.first_row, sheet.last_row)
    area = sheet.area(COUNTS, work.first_row, sheet.last_row)
    worst = max((each for each in counts if isinstance(each, int)), default=0)
    fault = line("Code of the worst fault; 0 for none", Term(f"MAX({area})", worst))
    is_rated = all_of([equals(fault, 0), work.rated])
    ratios = ",".join(row.value.text for row in work.checks.values())
    largest = Term(f"MAX({ratios})", work.result.utilization)
    utilization = line("Largest ratio", choose(is_rated, largest, NO_VALUE), "ratio")
    gaps = [all_of([unchecked[key], negated(waived[key])]) for key in unchecked]
    gaps.append(constant(bool(work.result.case.entries.get(ROW_DOUBT))))
    # One test of the worst fault stands for all of those grounds.
    tests = dict.fromkeys(FAULTS, FALSE) | {
        Ground.UNRATED: negated(work.rated),
        Ground.OVERLOADED: compared(utilization, ">", 1),
        Ground.UNCHECKED: any_of(gaps),
        Ground.NONE: TRUE,
    }
    words = [(test, constant(VERDICTS[ground.status])) for ground, test in in_order(tests)]
    status = first_of((fault, word_for(fault, _WORDS)), *words, otherwise=NO_VALUE)
    status = line("Status", status._replace(value=VERDICTS[work.result.status]))
    row = line("Row that governs; 0 for none", _governing_row(work, fault, is_rated, utilization))
    governing, clause = (
        line(title, choose(row, joined(sheet.look_up(column, row), EMPTY), NO_VALUE), "left")
        for title, column in (("Its name", NAME), ("Its clause", CLAUSE))
    )

    kind = kind_of(fault)
    reported = Term(
        f"{kind.text}<{FaultCode.OUT_OF_SCOPE.value}", kind.value < FaultCode.OUT_OF_SCOPE
    )
    reported = line("Results may be reported", reported)
    loads = {key: (all_of([is_rated, unchecked[key]]), waived[key]) for key in unchecked}
    messages = add_messages(work, fault, reported, loads)
    work.finish(negated(_absolute(reported)), Term(f"ISTEXT({_absolute(utilization).text})", None))
    return VerdictCells(status, utilization, governing, clause, messages, reported)


def _absolute(cell: Term) -> Term:
    return cell._replace(text=f"${cell.text[0]}${cell.text[1:]}")


def _is_waived(work: CalculationSheet, key: str) -> Term:
    waiver = work.block.entries[key].waiver
    return equals(work.seen(waiver), "yes") if waiver else FALSE


def _unchecked(work: CalculationSheet) -> Iterator[tuple[str, Term]]:
    plan, flows = work.plan, load_flows(work.plan)
    for key, (_, acts) in work.loads().items() if work.rated != FALSE else ():
        enters = []
        for name in (node.name for node in plan.inputs.values() if node.key == key):
            for check, row in work.checks.items():
                if name in flows[check].must:
                    enters.append(row.applies)
                elif name in flows[check].may:
                    reads = work.reach.reads(plan.checks[check].ratio, name)
                    enters.append(all_of([row.applies, equals(reads, 1)]))
        if (unchecked := all_of([acts, negated(any_of(enters))])) != FALSE:
            yield key, unchecked


def _add_refusal(work: CalculationSheet, title: str, holds: Term, kind: FaultCode) -> None:
    if holds != FALSE:
        row = CalculationRow(work.sheet, work.ledger, title)
        row.put(NAME, title)
        holds = row.put(VALUE, holds, "right")
        row.put(STATE, choose(holds, constant("no verdict"), EMPTY), "quiet")
        row.count(choose(holds, row.own(kind), ZERO))


def _governing_row(work: CalculationSheet, fault: Term, is_rated: Term, utilization: Term) -> Term:
    """Among equals, the first by name governs. A rank is that order in millions, plus the row."""
    sheet, result = work.sheet, work.result
    fails = equals(kind_of(fault), FaultCode.FAIL.value)
    rules = {
        name: (row, all_of([fails, work.broken[name]]))
        for name, row in work.limits.items()
        if work.plan.limits[name].otherwise == "fail"
    }
    for name, row in work.checks.items():
        ties = f"{utilization.text}<={row.value.text}*(1+{TOLERANCE_NAME})"
        is_largest = Term(ties, row.applies.value and _ties(row, utilization))
        rules[name] = row, choose(all_of([is_rated, row.applies]), is_largest, FALSE)
    if not rules:
        return ZERO
    for order, (row, governs) in enumerate(rules[name] for name in sorted(rules)):
        rank = Term(f"{order}*1000000+ROW()", order * 1_000_000 + row.number)
        sheet.put(row.number, RANK, choose(governs, rank, NO_VALUE), "quiet")
    found = rules[result.governing][0].number if result.governing else 0
    return row_of(Term(f"MIN({sheet.area(RANK, work.first_row, sheet.last_row)})", found))


def _ties(row: CalculationRow, utilization: Term) -> bool:
    return isinstance(row.value.value, float) and compared(utilization, "<=", row.value.value).value
