"""Which combination of one set answers to which of another, though their numbers differ."""

from collections.abc import Callable, Hashable, Iterator

from clausewise.combinations.sets import CombinationSet, Rule
from clausewise.expr.closures import NO_VALUE, Values, compile_expression
from clausewise.expr.tree import Expr


def meaning_of(rule: Rule) -> Hashable:
    """Equal for rules that give the same sums, however they are bracketed or ordered."""
    return frozenset(
        frozenset((load, _folded(factor)) for load, factor in terms.items()) for terms in rule.sums
    )


def paired(old: CombinationSet, new: CombinationSet) -> Iterator[tuple[Rule | None, Rule | None]]:
    """By their sums, then by their loads and the signs of those, and last by their numbers."""
    unpaired = list(old.rules)
    partners: dict[str, Rule] = {}
    keys: list[Callable[[Rule], Hashable]] = [meaning_of, _loads_of, lambda rule: rule.number]
    for key in keys:
        for rule in (each for each in new.rules if each.number not in partners):
            if match := next((each for each in unpaired if key(each) == key(rule)), None):
                partners[rule.number] = match
                unpaired.remove(match)
    yield from ((partners.get(rule.number), rule) for rule in new.rules)
    yield from ((rule, None) for rule in unpaired)


def _loads_of(rule: Rule) -> Hashable:
    def is_negative(factor: Expr) -> bool:
        value = _folded(factor)
        return isinstance(value, float) and value < 0

    return frozenset(
        frozenset((load, is_negative(factor)) for load, factor in terms.items())
        for terms in rule.sums
    )


def _folded(factor: Expr) -> float | Expr:
    """A factor that reads no option is just its number."""
    try:
        return round(float(compile_expression(factor)(Values())), 9)
    except NO_VALUE:
        return factor
