"""What `show` and `lint` tell of a set of load combinations, beyond its options and steps."""

from collections.abc import Hashable, Iterator
from typing import Any

from clausewise.authoring.lint.finding import Finding
from clausewise.combinations.differences import meaning_of
from clausewise.combinations.expansion import write_sum
from clausewise.combinations.sets import DEAD, CombinationSet, Factors, LoadType, Rule
from clausewise.errors import InputError, Place
from clausewise.load.case import Case


def describe_set(rules: CombinationSet) -> dict[str, Any]:
    """`factors` has each combination's alternatives written out, under the default options."""
    factors = _by_default(rules)
    increase = rules.increase
    return {
        "load_types": [_load_type(each) for each in rules.types.values()],
        "combinations": [
            {
                "number": rule.number,
                "formula": rule.formula,
                "document": rule.document.source.short,
                "clause": rule.clause,
                "factors": factors and [_nonzero(factors.of(terms)) for terms in rule.sums],
                "sums": _written_out(rule, factors) if factors else [],
            }
            for rule in rules.rules
        ],
        "increase": increase
        and {"summary": increase.summary, "clause": increase.clause, "note": increase.note},
    }


def _by_default(rules: CombinationSet) -> Factors | None:
    """None if an option has no default."""
    try:
        return rules.factors(rules.formulas(), Case({}, {}))
    except InputError:
        return None


def _nonzero(factors: dict[str, float]) -> dict[str, float]:
    return {load: round(factor, 12) for load, factor in factors.items() if factor}


def _written_out(rule: Rule, factors: Factors) -> list[str]:
    return [write_sum(_nonzero(factors.of(terms)).items()) for terms in rule.sums]


def _load_type(load_type: LoadType) -> dict[str, Any]:
    fields = ("name", "title", "level", "details", "caution")
    return {field: getattr(load_type, field) for field in fields}


def set_findings(rules: CombinationSet) -> Iterator[Finding]:
    """Slips that leave a set readable, but not what its code prints."""

    def finding(kind: str, name: str, place: Place, message: str) -> Finding:
        return Finding(kind, name, place, message, rules.plan.label)

    seen: dict[Hashable, str] = {}
    for rule in rules.rules:
        if not rule.clause:
            message = "No clause is cited, so a reader cannot trace this. Give 'clause:'."
            yield finding("no-clause", rule.number, rule.place, message)
        if (first := seen.setdefault(meaning_of(rule), rule.number)) != rule.number:
            message = f"This gives the same sums as combination {first}."
            yield finding("overlap", rule.number, rule.place, message)
        if DEAD in rules.types and not all(DEAD in terms for terms in rule.sums):
            message = (
                "An alternative has no dead load. 'or' binds less than '+': check the brackets."
            )
            yield finding("gap", rule.number, rule.place, message)
    used = {load for rule in rules.rules for terms in rule.sums for load in terms}
    for load_type in rules.types.values():
        if load_type.name not in used:
            message = "No combination has this load, so a job that has it would be refused."
            yield finding("unused", load_type.name, load_type.place, message)
