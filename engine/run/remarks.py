"""What must be read with a verdict: reasons, the rule's standing, assumptions and cautions."""

from collections.abc import Iterator, Sequence

from clausewise.errors import listed
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Expr, Literal, Name
from clausewise.link.plan import About, Limit, Plan, Step
from clausewise.link.tables import unmet_tests
from clausewise.load.case import ROW_NOTE
from clausewise.result.status import Status
from clausewise.result.trace import Fact, InputLine, LoadBasis, Remark, StepLine, Trace, cite
from clausewise.run.cautions import Caution, Trigger, case_cautions, possible_cautions, waived
from clausewise.run.evaluation import Fault
from clausewise.run.grounds import NO_CHECK_APPLIES, Ground, not_covered
from clausewise.run.ignored import ignored_inputs
from clausewise.run.section_remarks import section_assumptions, section_cautions
from clausewise.run.tracing import Tracer
from clausewise.run.verdict import Entry
from clausewise.units.display import format_number, format_quantity

_STANDING = {
    "proposal": "PROPOSAL: this is a research proposal. No code has adopted it.",
    "theory": "THEORY: this is a theory, not a design rule.",
}
_EVIDENCE = {
    "secondary": "Secondary evidence: the document was not at hand, and other works quote it.",
    "derived": "Derived: worked out from the document's prose, which gives no formula.",
}


def remarks(tracer: Tracer, trace: Trace, basis: LoadBasis) -> tuple[Remark, ...]:
    found = [
        *reasons(tracer),
        *(Remark("standing", text) for text in standing(tracer.plan)),
        *_assumptions(tracer, trace, basis),
        *_cautions(tracer, trace),
    ]
    return tuple(dict.fromkeys(found))


def reasons(tracer: Tracer) -> Iterator[Remark]:
    """Why the status is what it is, where no ratio says so."""
    verdict = tracer.verdict
    for limit in verdict.broken(verdict.status):
        yield _broken(tracer, limit, "reason")
    # A broken limit says why in the author's words; the gap between branches only repeats it.
    for entry, fault in () if verdict.broken(verdict.status) else verdict.caused(verdict.status):
        yield _cause(tracer, entry, fault)
    if verdict.status == Status.OUT_OF_SCOPE and verdict.rated and verdict.no_check_applies:
        whens = (check.when for check in verdict.plan.checks.values())
        facts = tuple(dict.fromkeys(fact for when in whens for fact in tracer.facts(when)))
        yield Remark("reason", NO_CHECK_APPLIES, facts=facts)
    # These keep a member from passing, and are only cautions on one that fails anyway.
    kind = "reason" if verdict.ground is Ground.UNCHECKED else "caution"
    if tracer.binding.doubt:
        yield Remark(kind, tracer.binding.doubt)
    if unwaived := [name for name in verdict.unchecked if name not in tracer.case.waived]:
        advice, waiver = "Check that by other means, and then", f"waive={','.join(unwaived)}"
        typed = f"{not_covered(listed(unwaived))} {advice} accept it with {waiver}."
        loads = listed(_load(tracer, key) for key in unwaived)
        yield Remark(kind, typed, in_words=f"{not_covered(loads)} {advice} waive it.")
    if verdict.status == Status.COMPUTED and verdict.plan.checks and verdict.plan.basis != "none":
        yield Remark("reason", "No load was given, so there is no verdict.")


def _load(tracer: Tracer, key: str) -> str:
    """With its value in the unit typed. One that only another provision reads stays as typed."""
    if reading := tracer.binding.readings.get(key):
        return f"{key} = {format_quantity(*reading)}"
    return f"{key} = {tracer.case.entries[key]}" if key in tracer.case.entries else key


def _citation(about: About) -> str:
    return cite(about.document, about.clause)


def _broken(tracer: Tracer, limit: Limit, kind: str) -> Remark:
    facts = (*tracer.facts(limit.when), *tracer.facts(limit.require))
    return Remark(kind, limit.message, _citation(limit.about), tuple(dict.fromkeys(facts)))


def _cause(tracer: Tracer, entry: Entry, fault: Fault) -> Remark:
    facts: list[Fact] = []
    if fault.kind == "invalid":
        return Remark("reason", f"{entry.name} {fault.reason}.")
    if fault.kind == "out-of-scope" and isinstance(entry, Step):
        facts = _outside(tracer, entry)
    where = f" ({entry.about.file}, line {entry.about.place.line})" if not facts else ""
    text = f"{entry.name}{where}: {fault.reason}."
    in_words = f"{entry.about.title}: {fault.reason}." if entry.about.title else ""
    return Remark("reason", text, _citation(entry.about), tuple(dict.fromkeys(facts)), in_words)


def _outside(tracer: Tracer, step: Step) -> list[Fact]:
    """Why no branch holds."""
    whens: Sequence[Expr | None] = [branch.when for branch in step.branches]
    if step.form == "table":
        whens = unmet_tests(step, tracer.evaluation.value_of)
    return [fact for when in whens[:12] for fact in tracer.facts(when)]


def standing(plan: Plan) -> Iterator[str]:
    """What kind of rule this is, whatever the case."""
    for document in plan.documents:
        status, is_own = document.source.status, document is plan.document
        if is_own and status in _STANDING:
            yield _STANDING[status]
        elif status == "proposal" and not document.abstract and plan.source.status != status:
            yield f"PROPOSAL: this rests on {document.id}, which no code has adopted."
    for change in plan.amendments:
        replaced = f" It replaces {listed(change.replaced)}." if change.replaced else ""
        dropped = f" It drops {listed(change.dropped)}." if change.dropped else ""
        yield f"{change.id} amends {change.parent}.{replaced}{dropped}"
    if plan.pins:
        pins = listed(f"{name} = {text}" for name, text in plan.pins)
        if any(name in plan.nodes for name, _ in plan.pins):
            yield f"MODIFIED by pins: {pins}. This is not the provision as written."
        else:
            yield f"MODIFIED by pins: {pins}."
    if plan.source.evidence in _EVIDENCE:
        yield _EVIDENCE[plan.source.evidence]


def _assumptions(tracer: Tracer, trace: Trace, basis: LoadBasis) -> Iterator[Remark]:
    texts = list(section_assumptions(tracer.case, trace))
    if note_on_row := tracer.case.entries.get(ROW_NOTE):
        texts.append(note_on_row)
    if tracer.verdict.rated and not basis.stated:
        texts.append(f"The loads are taken as {basis.loads} loads; the case does not say.")
    if basis.scale != 1:
        factor = format_number(max(basis.scale, 1 / basis.scale))
        action = "multiplied" if basis.scale > 1 else "divided"
        texts.append(
            f"The {basis.loads} loads were {action} by the load factor {factor} "
            f"to give {basis.basis} loads."
        )
    weights = sorted({line.typed_unit.weight for line in trace.inputs if line.typed_unit} - {""})
    texts += [f"{name} is read as a force ({name[:2]}f)." for name in weights]
    if ignored := [key for key in ignored_inputs(tracer.plan) if tracer.case.entries.get(key)]:
        texts.append(f"This provision does not use {listed(ignored, 'or')}.")
    yield from (Remark("assumption", text) for text in texts)
    if lines := [x for x in trace.inputs if x.source == "default" and not _is_zero_load(x)]:
        typed, in_words = zip(*map(_default, lines), strict=True)
        text = f"Defaults: {', '.join(typed)}."
        yield Remark("assumption", text, in_words=f"By default: {'; '.join(in_words)}.")
    for note in tracer.plan.notes:
        if note.when is None or tracer.evaluation.value_of(note.when):
            yield Remark("assumption", note.message)


def _is_zero_load(line: InputLine) -> bool:
    return line.input.load and line.value == 0


def _default(line: InputLine) -> tuple[str, str]:
    """As it would be typed, and in words. A name such as `Kx` is the engineer's own word."""
    name, title, formula = line.input.name, line.input.about.title, line.input.formula
    value = format_expression(formula).strip("'") if formula else ""
    if isinstance(formula, Literal | Name) or len(value) <= 8:
        typed = f"{name} = {value}"
    else:
        typed, value = f"{name} by formula", "by formula"
    is_symbol = isinstance(line.value, float) and "_" not in name
    return typed, typed if is_symbol or not title else f"{title} ({value})"


def _cautions(tracer: Tracer, trace: Trace) -> Iterator[Remark]:
    verdict, case = tracer.verdict, tracer.case
    in_scope = verdict.status != Status.OUT_OF_SCOPE
    if in_scope:
        texts = [*section_cautions(tracer.plan, case), *case_cautions(case)]
        yield from (Remark("caution", text) for text in texts)
    lines = {line.name: line for line in trace.lines}
    for caution in possible_cautions(tracer.plan):
        may_hold = in_scope or caution.trigger is Trigger.UNUSUAL
        if not (may_hold and _holds(caution, tracer, lines.get(caution.name))):
            continue
        if caution.trigger is Trigger.BROKEN:
            yield _broken(tracer, tracer.plan.limits[caution.name], "caution")
        else:
            facts = tracer.facts(caution.test)[:1]
            yield Remark("caution", caution.text, caution.citation, facts)
    if loads := [_load(tracer, key) for key in verdict.unchecked if key in case.waived]:
        text = waived(listed(loads))
        yield Remark("caution", text, in_words=text)


def _holds(caution: Caution, tracer: Tracer, line: InputLine | StepLine | None) -> bool:
    verdict, evaluation, name = tracer.verdict, tracer.evaluation, caution.name
    match caution.trigger:
        case Trigger.UNUSUAL if caution.test:
            return name in tracer.binding.readings and bool(evaluation.value_of(caution.test))
        case Trigger.BROKEN:
            return not verdict.held.get(name, True)
        case Trigger.DEFAULTED:
            return isinstance(line, InputLine) and line.source == "default"
        case Trigger.USED if isinstance(line, StepLine) and caution.branch is not None:
            return line.branch is line.step.branches[caution.branch]
        case Trigger.USED:
            return line is not None
        case Trigger.APPLIED:
            return name in verdict.ratios or name in verdict.held
    readers: list[Entry] = [tracer.plan.nodes[step] for step in evaluation.program.eager]
    start = (read for reader in (*readers, *tracer.plan.rules) for read in evaluation.reads(reader))
    return tracer.plan.current_name(name) not in evaluation.closure_of_reads(start)
