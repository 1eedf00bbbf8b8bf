"""Which clauses cause the change, from the full working of a sample of the members."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from clausewise import Result
from clausewise.plugin_api import RELATIONS, Diff, Value, cite, explain, reachable, reads_of
from clausewise.report.wording import title_of

from .members import Effect, Members, spread_over
from .running import UTILIZATION, Rows

SAMPLE, SAMPLE_IN_A_REGION = 16, 3


class SampledCause(NamedTuple):
    """`acts_in` counts the sampled members that it changes. `effect` is the median of what it
    adds to their ratios; None where that is not worked out."""

    name: str
    title: str
    clause_before: str
    clause: str
    acts_in: int
    effect: float | None


class Causes(NamedTuple):
    """The largest first. `other_steps` differ too, under a governing check, but are in no
    cause's name: between rules that share no file, a cause may be a whole check."""

    sampled: int
    found: list[SampledCause]
    other_steps: list[str]


class Explainer:
    def __init__(self, members: Members, diff: Diff, shown: str) -> None:
        self._members, self._shown = members, shown
        self._changed = {each.name for each in diff.of("changed")}
        self._explained: dict[int, list[SampledCause]] = {}
        self._steps: dict[int, list[str]] = {}

    def causes(self, among: Rows, count: int) -> Causes:
        """For some of these members, spread evenly from the least ratio to the greatest.

        If `count` of them have been explained already, those serve.
        """
        members = self._members
        changed = among[members.having(Effect.RISES, Effect.FALLS)[among]]
        sample = changed[np.isin(changed, list(self._explained))].tolist()
        if len(sample) < count:
            # Rounded, so that equal ratios keep their order on any machine.
            by_ratio = changed[np.argsort(members.ratio[changed].round(9), kind="stable")]
            sample = spread_over(by_ratio, count).tolist()
        by_name: dict[str, list[SampledCause]] = {}
        for member in sample:
            if member not in self._explained:
                self._explained[member] = self._explain(member)
            for cause in self._explained[member]:
                by_name.setdefault(cause.name, []).append(cause)
        found = [_together(causes) for causes in by_name.values()]
        found.sort(key=lambda cause: -abs(cause.effect or 1.0) * cause.acts_in)
        steps = dict.fromkeys(name for member in sample for name in self._steps.get(member, ()))
        return Causes(len(sample), found, [name for name in steps if name not in by_name])

    def _explain(self, member: int) -> list[SampledCause]:
        old, new = self._members.runner.results(int(self._members.rows[member]))
        if self._shown != UTILIZATION:
            return list(self._changed_steps(old, new, self._shown))
        if new.governing:
            self._steps[member] = [x.name for x in self._changed_steps(old, new, new.governing)]
        return [
            SampledCause(
                p.name, p.title, p.clause_before, p.clause_after, 1, p.delta / old.utilization
            )
            for p in explain(old, new).parts
            if p.matters and old.utilization
        ]

    def _changed_steps(self, old: Result, new: Result, behind: str) -> Iterator[SampledCause]:
        """Those behind a check or a value that have another formula, and another value."""
        before, after = ({line.step.name: line for line in r.trace.steps} for r in (old, new))
        check = new.plan.checks.get(behind)
        for name in reachable(new.plan.nodes, reads_of(check) if check else [behind]):
            if name in self._changed and name in before and name in after:
                lines = before[name], after[name]
                if _differ(lines[0].value, lines[1].value):
                    clauses = (cite(line.step.about.document, line.clause) for line in lines)
                    yield SampledCause(
                        name, title_of(lines[1].step), next(clauses), next(clauses), 1, None
                    )


def _differ(first: Value, second: Value) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return RELATIONS["!="](first, second)
    return first != second


def _together(causes: list[SampledCause]) -> SampledCause:
    effects = [each.effect for each in causes if each.effect is not None]
    return causes[0]._replace(
        title=Counter(each.title for each in causes).most_common(1)[0][0],
        clause_before=_commonest(each.clause_before for each in causes),
        clause=_commonest(each.clause for each in causes),
        acts_in=len(causes),
        effect=float(np.median(effects)) if effects else None,
    )


def _commonest(clauses: Iterable[str]) -> str:
    return "; ".join(clause for clause, _ in Counter(filter(None, clauses)).most_common(3))
