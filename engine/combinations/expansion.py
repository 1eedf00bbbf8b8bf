"""Every combination that a set makes of some load cases. docs/combinations.md has the rules."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations as subsets, product
from typing import NamedTuple

from clausewise.combinations.sets import DEAD, LEVELLED, LEVELS, CombinationSet, Factors, Rule
from clausewise.errors import InputError, Place, listed, quoted
from clausewise.expr.tree import Expr
from clausewise.link.plan import Plan
from clausewise.load.case import Case
from clausewise.result.trace import cite
from clausewise.units.display import format_number

MAX_COMBINATIONS = 2000
# Duplicates are dropped, so more than that many may have to be looked at.
_MAX_TRIED = 100 * MAX_COMBINATIONS
# The cases of these types act one at a time.
ALTERNATIVES = ("W", "E")
REVERSIBLE_BY_DEFAULT = ("E",)


class LoadCase(NamedTuple):
    """Cases that share a `group` act one at a time. A `reversible` one also acts negated."""

    name: str
    type: str
    level: str = ""
    group: str = ""
    reversible: bool = False
    place: Place | None = None

    @property
    def is_alternative(self) -> bool:
        """Whether its type lets only one case act at a time."""
        return self.type in ALTERNATIVES


class Combination(NamedTuple):
    """`factors` are by load case, and hold any conversion and increase. `absent` types are those
    of its rule that it leaves out."""

    number: str
    formula: str
    factors: Mapping[str, float]
    citation: str
    absent: tuple[str, ...]
    is_increased: bool

    @property
    def label(self) -> str:
        return f"{self.number}: {self.formula}"


class Expansion(NamedTuple):
    """`conversions` has the multiplier of each load case that is not at the set's level."""

    combinations: list[Combination]
    conversions: dict[str, float]
    cautions: list[str]


def expand(
    rules: CombinationSet,
    cases: Sequence[LoadCase],
    options: Case | None = None,
    *,
    convert: bool = False,
    under: Plan | None = None,
) -> Expansion:
    """`under` is the provision that will judge the members, which decides on any increase."""
    for case in cases:
        _require_suited(rules, case, convert)
    types = {case.type for case in cases}
    increase = rules.increase
    if increase and (
        types.isdisjoint(increase.types) or (under and not increase.holds_under(under))
    ):
        increase = None
    ratios = {
        case.name: ratio
        for case in cases
        if (ratio := rules.types[case.type].ratio) and case.level != rules.types[case.type].level
    }
    wanted = [*_formulas_for(rules, types), *ratios.values()]
    if increase:
        wanted.append(increase.factor)
    factors = rules.factors(wanted, options or Case({}, {}))
    conversions = {
        case.name: factors.values[ratios[case.name]] ** (1 if case.level == "service" else -1)
        for case in cases
        if case.name in ratios
    }
    relief = dict.fromkeys(increase.types, 1 / factors.values[increase.factor]) if increase else {}
    found = _distinct(rules, _Maker(rules, cases, factors, conversions, relief).combinations())
    _require_all_used(rules, cases, found)
    cautions = [*factors.cautions, *(rules.types[case.type].caution for case in cases)]
    if conversions:
        cautions.append(
            f"{listed(conversions)} {'are' if len(conversions) > 1 else 'is'} converted to the "
            f"level of {rules.plan.label}. That compares the combinations and not the editions, "
            "whose maps differ too."
        )
    if under and rules.increase and not increase and not types.isdisjoint(rules.increase.types):
        cautions.append(
            f"The increase of {rules.plan.label} is for {listed(rules.increase.documents)} alone, "
            f"so {under.label} is checked without it."
        )
    return Expansion(found, conversions, [each for each in dict.fromkeys(cautions) if each])


def write_sum(terms: Iterable[tuple[str, float]]) -> str:
    """As `1.2D + L − 0.5 WX`. A name that starts with a space is set apart from its factor."""
    text = ""
    for name, factor in terms:
        size = format_number(abs(factor), 5)
        text += " − " if factor < 0 else " + "
        text += name.strip() if size == "1" else size + name
    return text.removeprefix(" + ").replace(" − ", "−", 1 if text.startswith(" − ") else 0)


def _require_suited(rules: CombinationSet, case: LoadCase, convert: bool) -> None:
    label, name = rules.plan.label, quoted(case.name)
    if case.type not in rules.case_types:
        raise InputError(
            f"{name} is of type {case.type}, and {label} has only {listed(rules.case_types)}.",
            case.place,
        )
    wanted = rules.types[case.type]
    if not case.level and (wanted.level or case.type in LEVELLED):
        raise InputError(
            f"{name} needs a 'level', {listed(LEVELS, 'or')}: editions define {case.type} "
            "differently, so it is never assumed.",
            case.place,
        )
    if wanted.level and case.level != wanted.level and not (convert and wanted.ratio):
        remedy = "Analyse the loads of that code: it has no conversion."
        if wanted.ratio:
            remedy = "Analyse the loads of that edition, or give this code 'convert: yes'."
        raise InputError(
            f"{name} is at {case.level} level, and {label} takes {case.type} at {wanted.level} "
            f"level. {remedy}",
            case.place,
        )


def _formulas_for(rules: CombinationSet, types: set[str]) -> Iterator[Expr]:
    for rule in rules.rules:
        for load, factor in (term for terms in rule.sums for term in terms.items()):
            load_type = rules.types[load]
            if (load_type.with_type or load) in types:
                yield factor
                yield from (load_type.equals or {}).values()


def _distinct(rules: CombinationSet, found: Iterable[Combination]) -> list[Combination]:
    """Of those with the same factors, the first."""
    kept: dict[frozenset[tuple[str, float]], Combination] = {}
    for tried, each in enumerate(found):
        if each.factors:
            kept.setdefault(frozenset((k, round(v, 9)) for k, v in each.factors.items()), each)
        if len(kept) > MAX_COMBINATIONS or tried > _MAX_TRIED:
            raise InputError(
                f"{rules.plan.label} makes more combinations of these load cases than the limit "
                f"of {MAX_COMBINATIONS:,}. Use fewer groups or reversible cases, or split the job."
            )
    return list(kept.values())


def _require_all_used(
    rules: CombinationSet, cases: Sequence[LoadCase], found: Sequence[Combination]
) -> None:
    used = {name for each in found for name in each.factors}
    for case in cases:
        if case.name not in used:
            reason = f"{quoted(case.name)} is in no combination of {rules.plan.label}."
            raise InputError(reason, case.place)


class _Maker(NamedTuple):
    """`relief` has the types that bring an increase, with what it does to every load."""

    rules: CombinationSet
    cases: Sequence[LoadCase]
    factors: Factors
    conversions: Mapping[str, float]
    relief: Mapping[str, float]

    def combinations(self) -> Iterator[Combination]:
        types = {case.type for case in self.cases}
        for rule in self.rules.rules:
            for terms in rule.sums:
                by_type = {
                    load: self.factors.values[factor]
                    for load, factor in terms.items()
                    if (self.rules.types[load].with_type or load) in types
                }
                variable = [load for load in by_type if load in types - {DEAD} and by_type[load]]
                for count in range(len(variable) + 1):
                    for absent in subsets(variable, count):
                        present = {k: v for k, v in by_type.items() if v and k not in absent}
                        for signs in self._ways_to_act(present):
                            yield self._combination(rule, present, signs, absent)

    def _ways_to_act(self, types: Iterable[str]) -> Iterator[dict[LoadCase, float]]:
        """Each choice among the alternative cases of these types, with each choice of signs."""
        cases = [case for load in types for case in self.cases if case.type == load]
        for grouped in _one_of_each(cases, [case.group for case in cases]):
            exclusive = [case.type if case.is_alternative else "" for case in grouped]
            for chosen in _one_of_each(grouped, exclusive):
                senses = [(1.0, -1.0) if case.reversible else (1.0,) for case in chosen]
                for signs in product(*senses):
                    yield dict(zip(chosen, signs, strict=True))

    def _combination(
        self,
        rule: Rule,
        by_type: Mapping[str, float],
        signs: Mapping[LoadCase, float],
        absent: tuple[str, ...],
    ) -> Combination:
        acting = {case.type for case in signs}
        by_type = dict(by_type)
        for name, factor in list(by_type.items()):
            derived = self.rules.types[name]
            if derived.equals and derived.with_type in acting:
                for load, share in self.factors.of(derived.equals).items():
                    by_type[load] = by_type.get(load, 0.0) + factor * share
        factors = {
            case.name: sign * by_type[case.type] * self.conversions.get(case.name, 1.0)
            for case, sign in signs.items()
        }
        formula = write_sum(self._terms(factors))
        relief = next((self.relief[load] for load in acting if load in self.relief), None)
        if relief:
            formula = f"{format_number(relief, 5)}({formula})"
            factors = {name: relief * factor for name, factor in factors.items()}
        citation = cite(rule.document.source.short, rule.clause)
        return Combination(rule.number, formula, factors, citation, absent, bool(relief))

    def _terms(self, factors: Mapping[str, float]) -> Iterator[tuple[str, float]]:
        """A type's letter stands for all its cases, where they act together with one factor."""
        by_name = {case.name: case for case in self.cases}
        for load in dict.fromkeys(by_name[name].type for name in factors):
            names = [case.name for case in self.cases if case.type == load]
            values = {factors.get(name) for name in names}
            is_ambiguous = load in by_name and names != [load]
            if len(values) == 1 and load not in ALTERNATIVES and not is_ambiguous:
                yield load, factors[names[0]]
            else:
                yield from ((f" {name}", factors[name]) for name in names if name in factors)


def _one_of_each(cases: Sequence[LoadCase], keys: Sequence[str]) -> Iterator[list[LoadCase]]:
    """Cases that share a key are alternatives. Those with none always act."""
    rivals: dict[object, list[LoadCase]] = {}
    for case, key in zip(cases, keys, strict=True):
        rivals.setdefault(key or case, []).append(case)
    return map(list, product(*rivals.values()))
