"""What must be read with the verdict. Each message has a cell that says whether it applies."""

from collections.abc import Iterator

from clausewise.plugin_api import (
    ROW_CAUTION,
    ROW_DOUBT,
    ROW_NOTE,
    Caution,
    Name,
    Trigger,
    cite,
    possible_cautions,
)

from .calculation import CalculationSheet
from .case import is_given
from .columns import APPLIES, BLOCKED, NAME, STATE, SYMBOL, WAITS
from .faults import NO_VALUE, row_of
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
    greatest,
    joined,
    negated,
)

_NEW_LINE = Term("CHAR(10)", "\n")


def add_messages(
    work: CalculationSheet, fault: Term, reported: Term, loads: dict[str, tuple[Term, Term]]
) -> Term:
    """Gives the text of all that apply. `loads` says if each is unchecked, and if waived."""
    messages = [_reason(work, fault)]
    for key, (unchecked, waived) in loads.items():
        accepted = constant(f"Waived by the case, and not checked: {key}.")
        open_ = constant(f"No check here covers {key}. Check that by other means, then waive it.")
        messages.append((unchecked, choose(waived, accepted, open_)))
    return _add_rows(work, [*messages, *_remarks(work, reported)])


def _reason(work: CalculationSheet, fault: Term) -> tuple[Term, Term]:
    name, state = (work.sheet.look_up(column, row_of(fault)) for column in (NAME, STATE))
    cause = choose(equals(state, ""), constant("a capacity must be positive"), state)
    return negated(equals(fault, 0)), choose(fault, joined(name, constant(": "), cause), NO_VALUE)


def _remarks(work: CalculationSheet, reported: Term) -> Iterator[tuple[Term, Term]]:
    """Each message that the provision can give, with whether it does."""
    plan, ledger, scale = work.plan, work.ledger, work.ledger.cell(Name("load_scale")).value
    for name, limit in plan.limits.items():
        if limit.otherwise != "caution":
            citation = cite(limit.about.document, limit.about.clause)
            yield (
                work.broken[name],
                constant(limit.message + (f" [{citation}]" if citation else "")),
            )
    for key in (ROW_DOUBT, ROW_CAUTION, ROW_NOTE):
        if text := work.result.case.entries.get(key):
            yield TRUE, constant(text)
    if plan.checks and plan.basis != "none":
        yield negated(work.rated), constant("No load was given, so there is no verdict.")
        unstated = negated(is_given(work.seen(work.block.loads)))
        taken = f"The loads are taken as {plan.basis} loads; the case does not say."
        yield all_of([unstated, work.rated, reported]), constant(taken)
    scaled = constant("The loads are brought to this provision's basis by the load factor.")
    yield all_of([reported, negated(equals(scale, 1))]), scaled
    for note in plan.notes:
        work.steps.add_calls([note.when], note.about)
        holds = ledger.formula(note.when, otherwise=FALSE) if note.when else TRUE
        yield choose(ledger.lacks(note.when), FALSE, holds), constant(note.message)
    for caution in possible_cautions(plan):
        shown = TRUE if caution.trigger is Trigger.UNUSUAL else reported
        yield all_of([shown, _holds(work, caution)]), constant(str(caution))


def _holds(work: CalculationSheet, caution: Caution) -> Term:
    ledger, name = work.ledger, caution.name
    match caution.trigger:
        case Trigger.UNUSUAL if caution.test:
            holds = all_of([ledger.given[name], ledger.formula(caution.test, otherwise=FALSE)])
            return choose(ledger.lacks(caution.test), FALSE, holds)
        case Trigger.BROKEN:
            return work.broken[name]
        case Trigger.DEFAULTED:
            return all_of([work.inputs.defaulted[name], _is_read(work, name)])
        case Trigger.USED:
            taken = TRUE if caution.branch is None else work.steps.taken[name][caution.branch]
            is_eager = name in work.plan.steps and work.plan.steps[name].eager
            has_value = equals(ledger.lacks(Name(name)), 0)
            return all_of([taken, has_value, TRUE if is_eager else _is_read(work, name)])
        case Trigger.APPLIED if name in work.checks:
            return all_of([work.checks[name].applies, work.rated])
        case Trigger.APPLIED:
            return work.limits[name].applies
    # To follow every pin through every branch would double the sheet. Its standing names the pins.
    return FALSE


def _is_read(work: CalculationSheet, target: str) -> Term:
    plan, reads = work.plan, work.reach.reads
    flags = [reads(Name(name), target) for name, step in plan.steps.items() if step.eager]
    for name, row in (work.limits | work.checks).items():
        rule = plan.limits.get(name) or plan.checks[name]
        if getattr(rule, "otherwise", "") != "invalid":
            condition, formula = rule.formulas()
            own = choose(row.applies, reads(formula, target), ZERO)
            own = greatest([own, reads(condition, target)])
            flags.append(choose(work.rated, own, ZERO) if name in plan.checks else own)
    return equals(greatest(flags), 1)


def _add_rows(work: CalculationSheet, messages: list[tuple[Term, Term]]) -> Term:
    """A row for each. Beside them runs the text of those that apply; its last cell is given."""
    sheet, text = work.sheet, EMPTY
    sheet.heading("Messages, and whether each applies")
    alike: dict[Term, list[Term]] = {}
    for applies, message in messages:
        alike.setdefault(message, []).append(applies)
    for message, tests in alike.items():
        row = sheet.new_row()
        shown = sheet.put(row, APPLIES, any_of(tests), "quiet centre")
        own = sheet.put(row, SYMBOL, message, "quiet wrap", span=APPLIES - SYMBOL)
        longer = joined(text, constant("- "), own, _NEW_LINE)
        text = sheet.put(row, WAITS, choose(shown, longer, text), "quiet")
    whole = choose(equals(text, ""), constant("No messages."), text)
    return sheet.put(sheet.last_row, BLOCKED, whole, "quiet")
