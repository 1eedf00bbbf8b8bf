"""What must be read with a verdict: reasons, the rule's standing, assumptions and cautions."""

from collections.abc import Iterator

from clausewise.errors import listed
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Compare, Literal, Name
from clausewise.link.plan import About, Limit, Plan, Step
from clausewise.result.trace import Fact, InputLine, LoadBasis, Remark, Trace, cite
from clausewise.run.evaluation import Fault
from clausewise.run.section_remarks import section_assumptions, section_cautions
from clausewise.run.tracing import Tracer
from clausewise.run.verdict import Entry
from clausewise.units.display import format_number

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
    if verdict.status == "out-of-scope" and verdict.rated and verdict.no_check_applies:
        whens = (check.when for check in verdict.plan.checks.values())
        facts = tuple(dict.fromkeys(fact for when in whens for fact in tracer.facts(when)))
        yield Remark("reason", "The member is loaded, but no check applies.", facts=facts)
    if unwaived := [name for name in verdict.unchecked if name not in tracer.case.waived]:
        yield Remark(
            "reason" if verdict.status == "partial" else "caution",
            f"No check here covers {listed(unwaived)}. Check that by other means, "
            f"and then accept it with waive={','.join(unwaived)}.",
        )
    if verdict.status == "computed" and verdict.plan.checks and verdict.plan.basis != "none":
        yield Remark("reason", "No load was given, so there is no verdict.")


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
    return Remark("reason", text, _citation(entry.about), tuple(dict.fromkeys(facts)))


def _outside(tracer: Tracer, step: Step) -> list[Fact]:
    """Why no branch holds. Of a table that interpolates, its first or last key says it all."""
    whens = [branch.when for branch in step.branches]
    spans = [when for when in whens if isinstance(when, Compare) and len(when.terms) == 3]
    if step.form == "table" and spans:
        first, by, last = *spans[0].terms[:2], spans[-1].terms[2]
        whens = [Compare(("<=", "<="), (first, by, last))]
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
        is_rewritten = any(name in plan.nodes for name, _ in plan.pins)
        yield f"MODIFIED by pins: {pins}." + " This is not the provision as written." * is_rewritten
    if plan.source.evidence in _EVIDENCE:
        yield _EVIDENCE[plan.source.evidence]


def _assumptions(tracer: Tracer, trace: Trace, basis: LoadBasis) -> Iterator[Remark]:
    texts = list(section_assumptions(tracer.case, trace))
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
    defaults = [line for line in trace.inputs if line.source == "default"]
    if shown := [_default(line) for line in defaults if not _is_zero_load(line)]:
        texts.append(f"Defaults: {', '.join(shown)}.")
    yield from (Remark("assumption", text) for text in texts)
    for note in tracer.plan.notes:
        if note.when is None or tracer.evaluation.value_of(note.when):
            yield Remark("assumption", note.message)


def _is_zero_load(line: InputLine) -> bool:
    return line.input.load and line.value == 0


def _default(line: InputLine) -> str:
    formula = line.input.formula
    text = format_expression(formula) if formula else ""
    if isinstance(formula, Literal | Name) or len(text) <= 8:
        return f"{line.input.name} = " + text.strip("'")
    return f"{line.input.name} by formula"


def _cautions(tracer: Tracer, trace: Trace) -> Iterator[Remark]:
    verdict = tracer.verdict
    if verdict.status == "out-of-scope":
        return
    yield from (Remark("caution", text) for text in section_cautions(tracer.plan, tracer.case))
    for limit in verdict.broken("caution"):
        yield _broken(tracer, limit, "caution")
    for line in trace.lines:
        if isinstance(line, InputLine):
            if line.source == "default" and line.input.caution:
                yield Remark("caution", line.input.caution)
        elif "unconfirmed" in (line.step.about.evidence, line.branch and line.branch.evidence):
            yield _unconfirmed(line.step.name, cite(line.step.about.document, line.clause))
    for rule in tracer.plan.rules:
        applied = rule.name in verdict.ratios or rule.name in verdict.held
        if applied and rule.about.evidence == "unconfirmed":
            yield _unconfirmed(rule.name, _citation(rule.about))
    for line in trace.lines:
        name = line.input.name if isinstance(line, InputLine) else line.step.name
        owner, _, own = name.partition(".")
        is_input = isinstance(line, InputLine) and line.input.key
        if owner in ("inherited", "member") and own in tracer.plan.nodes and not is_input:
            file = tracer.plan.nodes[name].about.file
            yield Remark(
                "caution", f"{file} has its own {own}, shown as {name}, and reads that one."
            )
    if tracer.case.load_factor and not tracer.case.loads:
        yield Remark(
            "caution",
            "load_factor was not applied. If the loads need it, say what they are with loads.",
        )
    for name in _idle_pins(tracer, trace):
        yield Remark("caution", f"The pin on {name} has no effect in this case.")
    if waived := [name for name in verdict.unchecked if name in tracer.case.waived]:
        yield Remark("caution", f"Waived by the case, and not checked: {listed(waived)}.")


def _unconfirmed(name: str, citation: str) -> Remark:
    text = f"The formula for {name} is unconfirmed: it has not been checked against a source."
    return Remark("caution", text, citation)


def _idle_pins(tracer: Tracer, trace: Trace) -> list[str]:
    plan = tracer.plan
    pins = [name for name, _ in plan.pins if name in plan.nodes]
    if not pins:
        return []
    readers: list[Entry] = [*(line.step for line in trace.steps), *plan.rules]
    start = (name for reader in readers for name in tracer.evaluation.reads(reader))
    read = tracer.evaluation.closure_of_reads(start)
    return [name for name in pins if name not in read]
