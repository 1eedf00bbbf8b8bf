"""What must be read with the verdict. Each message has a cell that says whether it applies."""

from collections.abc import Iterator

from clausewise.plugin_api import Name, cite

from .calculation import Calculation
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
_UNCONFIRMED = "The formula for {} is unconfirmed: it has not been checked against a source."


def add_messages(
    work: Calculation, fault: Term, reported: Term, loads: dict[str, tuple[Term, Term]]
) -> Term:
    """Gives the text of all that apply. `loads` says if each is unchecked, and if waived."""
    messages = [_reason(work, fault)]
    for key, (unchecked, waived) in loads.items():
        accepted = constant(f"Waived by the case, and not checked: {key}.")
        open_ = constant(f"No check here covers {key}. Check that by other means, then waive it.")
        messages.append((unchecked, choose(waived, accepted, open_)))
    return _add_rows(work, [*messages, *_remarks(work, reported)])


def _reason(work: Calculation, fault: Term) -> tuple[Term, Term]:
    name, state = (work.sheet.look_up(column, row_of(fault)) for column in (NAME, STATE))
    cause = choose(equals(state, ""), constant("a capacity must be positive"), state)
    return negated(equals(fault, 0)), choose(fault, joined(name, constant(": "), cause), NO_VALUE)


def _remarks(work: Calculation, reported: Term) -> Iterator[tuple[Term, Term]]:
    """Each message that the provision can give, with whether it does."""
    plan, ledger, scale = work.plan, work.ledger, work.ledger.cell(Name("load_scale")).value
    for name, limit in plan.limits.items():
        citation = cite(limit.about.document, limit.about.clause)
        applies = all_of([work.broken[name], reported if limit.otherwise == "caution" else TRUE])
        yield applies, constant(limit.message + (f" [{citation}]" if citation else ""))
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
    for name, node in plan.inputs.items():
        if node.caution and node.supplied == "default" and name in plan.order:
            shown = [reported, work.inputs.defaulted[name], _is_read(work, name)]
            yield all_of(shown), constant(node.caution)
    for name, step in plan.steps.items():
        taken_branches = zip(step.branches, work.steps.taken.get(name, ()), strict=True)
        doubts = [taken for branch, taken in taken_branches if branch.evidence == "unconfirmed"]
        if doubts or step.about.evidence == "unconfirmed":
            used = TRUE if step.about.evidence == "unconfirmed" else any_of(doubts)
            shown = [reported, used, equals(work.steps.rows[name].fault, 0)]
            shown.append(TRUE if step.eager else _is_read(work, name))
            yield all_of(shown), constant(_UNCONFIRMED.format(name))
    for name, row in (work.limits | work.checks).items():
        if (plan.limits.get(name) or plan.checks[name]).about.evidence == "unconfirmed":
            shown = [reported, row.applies, work.rated if name in plan.checks else TRUE]
            yield all_of(shown), constant(_UNCONFIRMED.format(name))


def _is_read(work: Calculation, target: str) -> Term:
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


def _add_rows(work: Calculation, messages: list[tuple[Term, Term]]) -> Term:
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
