"""The utilization where some causes follow the first side, and the rest the second."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from clausewise.expr.closures import Values
from clausewise.link.plan import BASIS, Plan, reads_of
from clausewise.result.trace import cite
from clausewise.run.evaluation import Evaluation
from clausewise.run.verdict import Verdict
from clausewise.study.explain.causes import CauseKind
from clausewise.study.explain.merging import IN_USE, Merged, switch_name
from clausewise.study.explain.sides import Side

# The loads are written into the merged plan. This only tells the verdict that there are some.
_SOME_LOAD = {"": 0.0}


class MixResult(NamedTuple):
    """`ratios` are those of all checks, in order of size, and `values` those of the causes.

    With no `utilization`, `reason` says why, unless the mix was not run.
    """

    utilization: float | None = None
    ratios: tuple[float, ...] = ()
    values: Mapping[str, Any] = {}
    reason: str = ""


class Mixes:
    """Runs mixes. In a mix, bit `i` is set where cause `i` follows the second side.

    `depends` gives, for each name of the merged plan, the causes that can change it.
    """

    def __init__(self, merged: Merged, sides: tuple[Side, Side]) -> None:
        self.plan, self.causes = merged.plan, merged.causes
        self.bits = [1 << index for index in range(len(self.causes))]
        self._switches = {switch_name(index): bit for index, bit in enumerate(self.bits)}
        self.depends = _dependence(self.plan, self._switches)
        self._shared_names = [pair.name for cause in self.causes for pair in cause.pairs]
        self._formula_bits = self._basis_bit = 0
        for cause, bit in zip(self.causes, self.bits, strict=True):
            if cause.kind in (CauseKind.STEPS, CauseKind.CHECKS):
                self._formula_bits |= bit
            if any(pair.name == BASIS for pair in cause.pairs):
                self._basis_bit = bit
        # The side that is never run on the other's basis, as the other can come to its own.
        self.fixed_side: int | None = None
        either = [side.takes_either_basis for side in sides]
        if self._basis_bit and either.count(True) == 1:
            self.fixed_side = either.index(False)
        # Most values depend on few causes, so each is computed once and shared among mixes.
        self._names_by_causes: dict[int, list[str]] = {}
        for name in self.plan.order:
            self._names_by_causes.setdefault(self.depends[name], []).append(name)
        self._known: dict[tuple[int, int], dict[str, Any]] = {}
        self._outcomes: dict[int, MixResult] = {}

    def __getitem__(self, mix: int) -> MixResult:
        if mix not in self._outcomes:
            self._outcomes[mix] = self._run(mix)
        return self._outcomes[mix]

    def _run(self, mix: int) -> MixResult:
        in_use = bool(self._formula_bits & ~mix), bool(self._formula_bits & mix)
        basis_side = 1 if mix & self._basis_bit else 0
        if self.fixed_side not in (None, basis_side) and in_use[1 - basis_side]:
            return MixResult()
        values = Values(zip(IN_USE, in_use, strict=True))
        for name, bit in self._switches.items():
            values[name] = bool(mix & bit)
        unknown = []
        for causes in self._names_by_causes:
            if (known := self._known.get((causes, mix & causes))) is None:
                unknown.append(causes)
            else:
                values.update(known)
        verdict = Verdict(Evaluation(self.plan, values), _SOME_LOAD, [])
        for causes in unknown:
            names = self._names_by_causes[causes]
            self._known[causes, mix & causes] = {n: values[n] for n in names if n in values}
        if verdict.utilization is None:
            return MixResult(reason=_why_no_utilization(verdict))
        ratios = tuple(sorted(ratio for ratio in verdict.ratios.values() if ratio))
        shared = {name: values.get(name) for name in self._shared_names}
        return MixResult(verdict.utilization, ratios, shared)


def _dependence(plan: Plan, switches: Mapping[str, int]) -> dict[str, int]:
    depends = dict.fromkeys(plan.order, 0) | dict(switches)
    reads = {name: reads_of(plan.nodes[name]) for name in plan.order}
    # The steps of a loop follow their `solve`, so each loop can take one more pass.
    for _ in range(len(plan.loops) + 1):
        for name in plan.order:
            for read in reads[name]:
                depends[name] |= depends.get(read, 0)
    return depends


def _why_no_utilization(verdict: Verdict) -> str:
    for limit in verdict.broken(verdict.status):
        title = limit.about.title or limit.name.rpartition("@")[0]
        citation = cite(limit.about.document, limit.about.clause)
        return f'the limit "{title}" is not met' + (f" ({citation})" if citation else "")
    return "a formula does not cover the values that it is given"
