"""Splitting the difference between two utilizations among its causes."""

import math
from collections.abc import Iterator, Sequence

from clausewise.errors import listed
from clausewise.result.result import Result
from clausewise.study.change import REMAINDER, Change, Part
from clausewise.study.compare import require_one_kind
from clausewise.study.explain.describing import describe, describe_together
from clausewise.study.explain.kinship import are_related
from clausewise.study.explain.merging import merge
from clausewise.study.explain.mixes import Mixes
from clausewise.study.explain.shapley import Move, all_mixes, joined, moves, players_to_join
from clausewise.study.explain.sides import Side

# Each one more doubles the number of mixes to run.
MAX_CAUSES = 10

_ROUNDING = 1e-12


def explain(first: Result, second: Result) -> Change:
    """Why the utilization of `second` differs from that of `first`.

    The two may be of different cases. Their loads are then a cause, and so are their other inputs.
    """
    require_one_kind([first.plan, second.plan])
    if first.utilization is None or second.utilization is None:
        return Change(first, second)
    sides, related = (Side(first), Side(second)), are_related(first.plan, second.plan)
    merged = merge(sides, related)
    mixes = Mixes(merged, sides)
    split = _Split(mixes)
    singles = {
        bit: describe(cause, sides, merged.pairs)
        for cause, bit in zip(merged.causes, mixes.bits, strict=True)
    }
    parts = list(split.parts(singles))
    rest = math.fsum([second.utilization, -first.utilization, *(-part.delta for part in parts)])
    if abs(rest) < _ROUNDING * max(1.0, *(abs(part.delta) for part in parts), first.utilization):
        rest = 0.0
    parts.append(Part(REMAINDER, "Remainder", rest))
    return Change(first, second, tuple(parts), related, tuple(split.notes(sides, singles)))


class _Split:
    """Chooses which causes are changed together, and averages each one's effect."""

    def __init__(self, mixes: Mixes) -> None:
        self.mixes = mixes
        self.whole = sum(mixes.bits)
        # Causes that seem to do nothing are first tried as one, which saves most of the mixes.
        by_effect = sorted(mixes.bits, key=self._effect_at_ends)
        idle = [bit for bit in by_effect if not any(self._effect_at_ends(bit))]
        past_limit = []
        if len(by_effect) > MAX_CAUSES:
            past_limit = by_effect[: len(by_effect) - MAX_CAUSES + 1]
        self._play(max(idle, past_limit, key=len))
        if len(self._least) > len(past_limit) and not self._does_nothing(sum(self._least)):
            self._play(past_limit)

    def _play(self, least: Sequence[int]) -> None:
        """Run every mix, with the `least` causes as one."""
        players = joined(self.mixes.bits, least)
        outcomes = {mix: self.mixes[mix] for mix in all_mixes(players)}
        self._least = least
        self._reasons = sorted({outcome.reason for outcome in outcomes.values()} - {""})
        self._utilizations = {
            mix: outcome.utilization
            for mix, outcome in outcomes.items()
            if outcome.utilization is not None
        }
        self._inseparable = players_to_join(players, self._utilizations)
        self._moves = moves(joined(players, self._inseparable), self._utilizations)

    def _effect_at_ends(self, bit: int) -> tuple[float, bool]:
        """How far one cause moves either side's utilization, and whether it moves any ratio."""
        largest, changes_a_ratio, tried = 0.0, False, False
        for end in (0, self.whole):
            own, changed = self.mixes[end], self.mixes[end ^ bit]
            if own.utilization is not None and changed.utilization is not None:
                largest = max(largest, abs(changed.utilization - own.utilization))
                changes_a_ratio = changes_a_ratio or changed.ratios != own.ratios
                tried = True
        return (largest, changes_a_ratio) if tried else (math.inf, True)

    def _effect(self, move: Move) -> float:
        return self._utilizations[move.after] - self._utilizations[move.before]

    def _does_nothing(self, player: int) -> bool:
        return player in self._moves and not any(map(self._effect, self._moves[player]))

    def _bits_of(self, player: int) -> list[int]:
        return [bit for bit in self.mixes.bits if bit & player]

    def parts(self, singles: dict[int, tuple[Part, str]]) -> Iterator[Part]:
        """`singles` describes each cause, and names the quantity that shows it."""
        found: dict[int, Part] = {}
        for player, its_moves in self._moves.items():
            bits = sorted(self._bits_of(player), key=self._place)
            delta = math.fsum(move.share * self._effect(move) for move in its_moves)
            if self._does_nothing(player):
                found |= {bit: singles[bit][0] for bit in bits}
            elif len(bits) > 1:
                members = [singles[bit][0] for bit in bits]
                found[bits[0]] = describe_together(members)._replace(delta=delta)
            else:
                part, shown = singles[player]
                found[player] = part._replace(delta=delta, own_factor=self._factor(player, shown))
        return (found[bit] for bit in sorted(found, key=self._place))

    def _place(self, bit: int) -> tuple[int, bool, int, str]:
        """A cause is listed after those that it reads, and factors after capacities."""
        cause = self.mixes.causes[self.mixes.bits.index(bit)]
        depths = (self.mixes.depends.get(pair.name, 0).bit_count() for pair in cause.pairs)
        is_factor = any(pair.neutral is not None for pair in cause.pairs)
        return cause.kind, is_factor, max(depths, default=0), cause.name

    def _factor(self, player: int, name: str) -> float | None:
        """By what factor a cause alone changes its quantity: a geometric mean over the orders."""
        logs = []
        for move in self._moves[player]:
            old, new = (self.mixes[mix].values.get(name) for mix in (move.before, move.after))
            if not (isinstance(old, float) and isinstance(new, float) and old > 0 and new > 0):
                return None
            logs.append(move.share * math.log(new / old))
        return math.exp(math.fsum(logs))

    def notes(self, sides: Sequence[Side], singles: dict[int, tuple[Part, str]]) -> Iterator[str]:
        def names(player: int) -> str:
            return listed(singles[bit][0].name for bit in self._bits_of(player))

        if (index := self.mixes.fixed_side) is not None:
            fixed, other = sides[index].result, sides[1 - index].result
            basis = fixed.load_basis.basis
            yield (
                f"{fixed.provision} is written for {basis} loads alone, so the rules are compared "
                f"on {basis} loads, and the basis is changed under {other.provision}."
            )
        if self._reasons:
            yield (
                "Some mixes of the two give no utilization, so the orders that pass through them "
                f"are left out. In those mixes, {listed(self._reasons, 'or')}."
            )
        if self._inseparable:
            yield (
                f"No order gives a utilization all the way unless {names(sum(self._inseparable))} "
                "change together, so they are one part."
            )
        if len(self._least) > 1 and not self._does_nothing(sum(self._least)):
            yield (
                f"There are more causes than the limit of {MAX_CAUSES}, so those with the least "
                f"effect are one part: {names(sum(self._least))}."
            )
