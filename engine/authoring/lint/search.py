"""The search of one plan: cases at random, and then at and beside every threshold."""

from collections import Counter
from collections.abc import Collection, Iterable
from itertools import pairwise
from random import Random

from clausewise.authoring.lint.faults import Symptom, confirm, symptoms
from clausewise.authoring.lint.finding import Finding
from clausewise.authoring.lint.jumps import JumpFinder, Meeting
from clausewise.authoring.lint.sampling import CaseLine, Sample, Sampler
from clausewise.authoring.lint.space import Point, SearchedInput, Space
from clausewise.authoring.lint.thresholds import Decision, Threshold, decisions_of
from clausewise.authoring.probing import reached
from clausewise.authoring.written import written_branches
from clausewise.expr.tree import functions_in
from clausewise.link.plan import Plan, Step
from clausewise.load.case import Case

# The effort is a count and never a time, so that a file gives the same findings on any machine.
WORK = 25_000
FEWEST_ROUNDS, MOST_ROUNDS = 6, 40
RANDOM_CASES_A_ROUND = 15
ROUNDS_FOR_A_LOST_BRANCH = 60
# What a step costs beside a plain one, if it solves an equation or calls a plugin's function.
_SOLVE_COST, _FUNCTION_COST = 30, 300
_KEPT_IN_A_CELL = 6

Cell = tuple[object, ...]


class Territory:
    """The cells of one decision in which a case has been found, with a few cases from each."""

    def __init__(self, decision: Decision, axes: Iterable[SearchedInput], random: Random) -> None:
        self.decision = decision
        self.axes = [axis for axis in axes if not decision.reads.isdisjoint(axis.names)]
        self.random = random
        self.cells: dict[Cell, list[Sample]] = {}
        self._visits: Counter[tuple[object, Cell]] = Counter()

    def add(self, sample: Sample) -> None:
        kept = self.cells.setdefault(self.decision.cell(sample.values), [])
        if len(kept) < _KEPT_IN_A_CELL:
            kept.append(sample)
        else:
            kept[self.random.randrange(1, _KEPT_IN_A_CELL)] = sample

    def base_for(self, purpose: object) -> Sample:
        """A case from the cell that has served this purpose least; its first case at first."""
        visits = self._visits
        cell = min(self.cells, key=lambda each: visits[purpose, each] + self.random.random())
        visits[purpose, cell] += 1
        kept = self.cells[cell]
        return kept[0] if visits[purpose, cell] == 1 else self.random.choice(kept)


class Search:
    """`unreached` holds, by step, the branches that no case in scope was found to take.

    The decisions whose places are `covered` are left to the search of another plan.
    """

    def __init__(
        self, plan: Plan, examples: Iterable[Case], effort: int = 1, covered: Collection[int] = ()
    ) -> None:
        self.plan = plan
        self.random = Random(effort)
        self.space = Space(plan, examples, self.random)
        self.axes = list(self.space.axes.values())
        self.sampler = Sampler(plan, self.space)
        self.jumps = JumpFinder(self.sampler)
        self.territories = [Territory(each, self.axes, self.random) for each in decisions_of(plan)]
        self._rounds = self._affordable_rounds()
        self.territories = [each for n, each in enumerate(self.territories) if n not in covered]
        self.unreached = {name: set(written_branches(step)) for name, step in plan.steps.items()}
        self.cases = 0
        self.in_scope: list[Sample] = []
        self._outside: list[Sample] = []
        self._faults: dict[Symptom, Finding] = {}
        self._crossed: set[Threshold] = set()
        self._run(effort)

    @property
    def findings(self) -> list[Finding]:
        return [*self._faults.values(), *self.jumps.found.values()]

    def _run(self, effort: int) -> None:
        for seed in self.space.seeds:
            self._visit(seed, self.territories)
        for number in range(effort * self._rounds):
            for index in range(RANDOM_CASES_A_ROUND):
                self._visit(self._random_point(), self.territories[index % 3 :: 3])
            for territory in self.territories:
                self._explore(territory, may_widen=number > 0)
        for _ in range(effort * ROUNDS_FOR_A_LOST_BRANCH):
            for territory in self.territories:
                lost = any(self.unreached.get(name) for name in territory.decision.names)
                if lost or not self.in_scope:
                    self._explore(territory, may_widen=True, is_lost=True)

    def _affordable_rounds(self) -> int:
        steps = self.plan.steps.values()
        cost = len(self.plan.order) + _SOLVE_COST * len(self.plan.loops)
        cost += _FUNCTION_COST * sum(len(functions_in(*step.formulas())) for step in steps)
        thresholds = sum(len(each.decision.thresholds) for each in self.territories)
        return min(max(WORK // (cost * thresholds + 1), FEWEST_ROUNDS), MOST_ROUNDS)

    def _random_point(self) -> Point:
        if not self.in_scope or self.random.random() < 0.3:
            return self.space.redrawn({}, self.axes)
        return self.space.varied(self.random.choice(self.in_scope).point, self.axes)

    def _visit(self, point: Point, territories: list[Territory], judged: bool = True) -> Sample:
        """Run a case. Far outside the usual ranges, only a case at a threshold is `judged`."""
        self.cases += 1
        sample = self.sampler.sample(point)
        if not sample.in_scope:
            self._outside = [*self._outside[-20:], sample]
            return sample
        if judged or not self.in_scope:
            self.in_scope.append(sample)
        for territory in territories:
            territory.add(sample)
        for name, branches in self.unreached.items():
            step = self.plan.nodes[name]
            if branches and isinstance(step, Step):
                branches.difference_update(reached(sample.verdict.evaluation, step))
        for symptom in symptoms(sample) if judged else ():
            is_news = symptom not in self._faults and self.space.is_typical(point)
            if is_news and (finding := confirm(self.sampler, symptom, point)):
                self._faults[symptom] = finding
        return sample

    def _base(self, territory: Territory, purpose: object) -> Sample:
        if territory.cells:
            return territory.base_for(purpose)
        return self.random.choice(self.in_scope or self._outside)

    def _explore(self, territory: Territory, may_widen: bool, is_lost: bool = False) -> None:
        """Step into other cells: by changing inputs at random, and across each threshold."""
        for _ in range(4 if is_lost else 1):
            wide = is_lost and self.random.random() < 0.3
            point = self.space.varied(self._base(territory, None).point, territory.axes, wide)
            self._visit(point, [territory], not is_lost)
        for threshold in territory.decision.thresholds:
            base = self._base(territory, threshold)
            axes = [
                axis
                for axis in territory.axes
                if not axis.options and not threshold.reads.isdisjoint(axis.names)
            ]
            wide = may_widen and (threshold not in self._crossed or is_lost)
            for axis in self.random.sample(axes, min(len(axes), 1 if threshold.is_edge else 3)):
                if self._cross(territory, base, axis, threshold, wide):
                    break

    def _cross(
        self,
        territory: Territory,
        base: Sample,
        axis: SearchedInput,
        threshold: Threshold,
        wide: bool,
    ) -> bool:
        """Try the cases at and beside a threshold. Whether any was in scope."""
        line = CaseLine(self.sampler, base, axis, threshold)
        span = axis.widest
        if threshold.is_edge and axis.usual.low > 0:
            # Nothing suggests that this input is ever zero or less.
            span = span._replace(low=max(span.low, span.least))
        crossing = line.crossing(axis.usual, self.random)
        if not crossing and wide:
            crossing = line.crossing(span, self.random)
        if not crossing:
            return False
        positions = [each for each in crossing if span.low <= each <= span.high]
        samples = [self._visit(base.point | {axis.key: each}, [territory]) for each in positions]
        for first, second in pairwise(sample for sample in samples if sample.is_sound):
            if self.space.is_typical(first.point):
                self.jumps.inspect(Meeting(axis, first, second))
        if found := any(sample.in_scope for sample in samples):
            self._crossed.add(threshold)
        return found
