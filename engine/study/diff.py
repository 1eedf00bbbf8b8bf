"""The differences between two provisions' own rules, with no case."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from clausewise.combinations.differences import meaning_of, paired
from clausewise.combinations.sets import CombinationSet, Rule, is_set
from clausewise.errors import InputError, listed
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Expr, empirical_units, outer_scope, within_scope
from clausewise.link.plan import BASIS, Check, Input, Limit, Plan, Step, Use
from clausewise.link.values import describe_bound
from clausewise.reportable import Reportable
from clausewise.result.record import RECORD_FORMAT
from clausewise.result.trace import cite
from clausewise.study.meaning import Entry, branch_clauses, meaning
from clausewise.units.display import format_quantity

CHANGES = ("changed", "added", "removed", "renumbered")

_KINDS = {Input: "input", Step: "step", Use: "use", Limit: "limit", Check: "check"}
_COPIES = ("base.", "inherited.", "member.")


class Wording(NamedTuple):
    """An entry as one provision has it. `clauses` are its own and those of its branches."""

    kind: str
    title: str
    citation: str
    clauses: tuple[str, ...]
    lines: tuple[str, ...]


class Difference(NamedTuple):
    """`change` is one of CHANGES. A name inside a `use` is dotted."""

    name: str
    change: str
    before: Wording | None
    after: Wording | None


class Diff(Reportable):
    kind = "diff"

    def __init__(self, first: Plan, second: Plan) -> None:
        self.plans = first, second
        self.differences = list(_differences(first, second))
        self.now_unchecked = [x for x in second.not_checked if x not in first.not_checked]
        self.no_longer_unchecked = [x for x in first.not_checked if x not in second.not_checked]

    def of(self, change: str) -> list[Difference]:
        return [each for each in self.differences if each.change == change]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": RECORD_FORMAT,
            "provisions": [plan.label for plan in self.plans],
            **{change: sorted(each.name for each in self.of(change)) for change in CHANGES},
            "not_checked": {"added": self.now_unchecked, "removed": self.no_longer_unchecked},
            "details": {
                name: {
                    "change": change,
                    "before": before and before._asdict(),
                    "after": after and after._asdict(),
                }
                for name, change, before, after in self.differences
            },
        }


def _differences(first: Plan, second: Plan) -> Iterator[Difference]:
    if first.basis != second.basis:
        bases = (Wording(BASIS, "Load basis", "", (), (plan.basis,)) for plan in (first, second))
        yield Difference(BASIS, "changed", *bases)
    if is_set(first) != is_set(second):
        raise InputError("A set of load combinations can be compared only with another set.")
    if is_set(first):
        yield from _set_differences(CombinationSet(first), CombinationSet(second))
    old, new = _entries(first), _entries(second)
    for name in {**new, **old}:
        before, after = old.get(name), new.get(name)
        if before and after:
            if meaning(before) != meaning(after):
                yield Difference(name, "changed", _wording(before), _wording(after))
            elif any(cited(before) != cited(after) for cited in (_clauses, branch_clauses)):
                yield Difference(name, "renumbered", _wording(before), _wording(after))
        elif after and not _is_copy(after, old):
            yield Difference(name, "added", None, _wording(after))
        elif before and not _is_copy(before, new):
            yield Difference(name, "removed", _wording(before), None)


def _set_differences(first: CombinationSet, second: CombinationSet) -> Iterator[Difference]:
    for old, new in paired(first, second):
        before, after = (rule and _rule_wording(rule) for rule in (old, new))
        numbers = " to ".join(dict.fromkeys(rule.number for rule in (old, new) if rule))
        if not (old and new):
            yield Difference(f"combination {numbers}", "added" if new else "removed", before, after)
        elif meaning_of(old) != meaning_of(new):
            yield Difference(f"combination {numbers}", "changed", before, after)
        elif (old.number, old.clause) != (new.number, new.clause):
            yield Difference(f"combination {numbers}", "renumbered", before, after)
    olds, news = _load_wordings(first), _load_wordings(second)
    for name in {**news, **olds}:
        before, after = olds.get(name), news.get(name)
        if not (before and after):
            yield Difference(name, "added" if after else "removed", before, after)
        elif before.lines != after.lines:
            yield Difference(name, "changed", before, after)


def _rule_wording(rule: Rule) -> Wording:
    citation = cite(rule.document.source.short, rule.clause)
    return Wording("combination", "", citation, (rule.clause, rule.number), (rule.formula,))


def _load_wordings(rules: CombinationSet) -> dict[str, Wording]:
    found = {
        f"load {name}": Wording("load", each.title, "", (), each.details)
        for name, each in rules.types.items()
    }
    if increase := rules.increase:
        found["increase"] = Wording("increase", "", increase.clause, (), (increase.summary,))
    return found


def _entries(plan: Plan) -> dict[str, Entry]:
    """Each `use` stands just before what is inside it."""
    entries: dict[str, Entry] = {n: i for n, i in plan.inputs.items() if not i.about.scope}
    inner = [name for name, node in plan.inputs.items() if node.about.scope and node.formula]
    for name in [*plan.order, *inner]:
        node = plan.nodes[name]
        words = node.about.scope.split(".")
        scopes = (".".join(words[: count + 1]) for count in range(len(words)))
        entries |= {scope: plan.uses[scope] for scope in scopes if scope in plan.uses}
        entries[name] = node
    return entries | dict(plan.limits) | dict(plan.checks)


def _is_copy(entry: Entry, others: dict[str, Entry]) -> bool:
    """`base.X` is no addition where it is the other provision's X."""
    for prefix in _COPIES:
        if prefix in entry.name and (original := others.get(entry.name.replace(prefix, "", 1))):
            return meaning(entry, prefix) == meaning(original, prefix)
    return False


def _clauses(entry: Entry) -> set[str]:
    branches = entry.branches if isinstance(entry, Step) else ()
    return {entry.about.clause, *(branch.clause for branch in branches)} - {""}


def _wording(entry: Entry) -> Wording:
    about, lines = entry.about, list(_lines(entry))
    formulas = () if isinstance(entry, Use) else entry.formulas()
    if units := empirical_units(*formulas, scope=about.scope):
        if isinstance(entry, Step) and entry.unit.text:
            units["the result"] = entry.unit.text
        lines.append("with " + listed(f"{name} in {unit}" for name, unit in units.items()))
    citation = cite(about.document, about.clause) or about.document
    clauses = tuple(sorted(_clauses(entry)))
    return Wording(_KINDS[type(entry)], about.title, citation, clauses, tuple(lines))


def _lines(entry: Entry) -> Iterator[str]:
    def text(expr: Expr, scope: str = entry.about.scope) -> str:
        return format_expression(within_scope(expr, scope))

    if not isinstance(entry, Input) and entry.when:
        yield f"only where {text(entry.when)}"
    match entry:
        case Input():
            if entry.formula:
                scope = entry.about.scope
                scope = outer_scope(scope) if entry.supplied == "passed" else scope
                yield f"{entry.supplied} {text(entry.formula, scope)}"
            if entry.choices:
                yield listed((format_quantity(each, entry.unit) for each in entry.choices), "or")
            yield from (describe_bound(bound.relation, bound.text) for bound in entry.bounds)
            if entry.load or entry.unit.text:
                unit = entry.unit.text or "plain numbers"
                yield f"a load in {unit}" if entry.load else f"in {unit}"
        case Use():
            yield f"uses {entry.id}"
        case Limit():
            yield f"require {text(entry.require)}"
            yield f"or else {entry.otherwise}"
        case Check():
            yield f"ratio = {text(entry.ratio)}"
        case Step(equation=equation) if equation:
            left, right, low, high = map(text, equation)
            yield f"root of {left} == {right}, between {low} and {high}"
        case Step():
            for when, expr, clause, *_ in entry.branches:
                if when or len(entry.branches) > 1:
                    yield f"where {text(when)}:" if when else "otherwise:"
                source = "pinned" if entry.pinned else clause
                yield f"= {text(expr)}" + (f" [{source}]" if source else "")
