"""Jumps: steps whose branches part where they meet."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from clausewise.authoring.lint.faults import replay
from clausewise.authoring.lint.finding import Finding
from clausewise.authoring.lint.sampling import Sample, Sampler
from clausewise.authoring.lint.space import Point, SearchedInput, rounded
from clausewise.authoring.probing import holding
from clausewise.authoring.written import Jump, describe_branch, ifs_in, jumps_of, place_of_branch
from clausewise.errors import Place
from clausewise.expr.tree import names_in
from clausewise.link.plan import Step
from clausewise.units.display import format_number, format_quantity

SMALLEST_JUMP = 0.005
# Two cases this close, relatively, are the two sides of one point.
_ADJACENT = 1e-5
# A value that is only steep, or near zero, changes more over this many widths than over one.
_FARTHER = 300
_NOISE = 1e-9
_MILLIMETRE = 1e-3

Path = tuple[object, ...]


class Meeting(NamedTuple):
    """Two sound samples, next to each other along `axis`."""

    axis: SearchedInput
    first: Sample
    second: Sample

    @property
    def positions(self) -> tuple[float, float]:
        return float(self.first.point[self.axis.key]), float(self.second.point[self.axis.key])


def parting(first: float, second: float) -> float:
    """As a share of the larger value."""
    return abs(first - second) / (max(abs(first), abs(second)) or 1.0)


def _path(sample: Sample, step: Step) -> Path:
    """The branch that a step takes, and the way that each `if` in it goes."""
    evaluation = sample.verdict.evaluation
    taken = holding(evaluation, step)
    tests = (test for index in taken for test in ifs_in(step.branches[index].expr))
    return (*taken, *map(evaluation.value_of, tests))


def _is_for(jump: Jump, branch: int, meeting: Meeting) -> bool:
    if jump.branch not in (None, branch):
        return False
    return not jump.at or len({s.verdict.evaluation.value_of(jump.at) for s in meeting[1:]}) > 1


class JumpFinder:
    """`found` has a finding for each pair of branches; `seen`, the declared jumps that were met."""

    def __init__(self, sampler: Sampler) -> None:
        self.sampler = sampler
        self.plan = plan = sampler.plan
        self.steps = [
            step
            for step in plan.steps.values()
            if step.type.kind == "number"
            and (len(step.branches) > 1 or any(ifs_in(each.expr) for each in step.branches))
        ]
        self.declared = {step.name: list(jumps_of(plan, step)) for step in plan.steps.values()}
        self.found: dict[tuple[str, int, int], Finding] = {}
        self.seen: set[Place] = set()

    def inspect(self, meeting: Meeting) -> None:
        start, end = meeting.positions
        if abs(end - start) > _ADJACENT * max(abs(start), abs(end), meeting.axis.usual.least):
            return
        farther: list[Sample] = []
        before, after = meeting.first.values, meeting.second.values
        for step in self.steps:
            if step.name not in before or step.name not in after:
                continue
            if (size := parting(before[step.name], after[step.name])) <= SMALLEST_JUMP:
                continue
            paths = [_path(side, step) for side in meeting[1:]]
            if paths[0] == paths[1]:
                continue
            upper, lower = sorted(holding(s.verdict.evaluation, step)[0] for s in meeting[1:])
            declared = [each for each in self.declared[step.name] if _is_for(each, lower, meeting)]
            covering = [each.place for each in declared if size <= (each.up_to or size)]
            if (step.name, upper, lower) in self.found or self.seen.intersection(covering):
                continue
            farther = farther or self._farther(meeting)
            if not self._is_its_own(step, meeting, paths, farther):
                continue
            self.seen.update(each.place for each in declared)
            if not covering and (finding := self._confirm(step, meeting, paths, declared)):
                self.found[step.name, upper, lower] = finding

    def _at(self, meeting: Meeting, position: float) -> Sample:
        return self.sampler.sample(meeting.first.point | {meeting.axis.key: position})

    def _farther(self, meeting: Meeting) -> list[Sample]:
        start, end = meeting.positions
        reach = _FARTHER * (end - start)
        return [self._at(meeting, start - reach), self._at(meeting, end + reach)]

    def _is_its_own(
        self, step: Step, meeting: Meeting, paths: list[Path], farther: list[Sample]
    ) -> bool:
        """Whether the step truly jumps, and not only because something that it reads does."""
        stays = [_path(far, step) == path for far, path in zip(farther, paths, strict=True)]
        span = meeting.axis.widest
        for position, far, same in zip(meeting.positions, farther, stays, strict=True):
            allowed = span.low <= float(far.point[meeting.axis.key]) <= span.high
            if position == 0 and not (same and allowed):
                return False  # a branch for zero alone stands in for 0/0, and meets no other
        nearby = [
            far if same else side
            for side, far, same in zip(meeting[1:], farther, stays, strict=True)
        ]
        if not self._leaps(step.name, meeting, nearby):
            return False
        leaping = self._leaping_reads(step, meeting, farther)
        if not leaping:
            return True
        if leaping.intersection(names_in(*(branch.when for branch in step.branches))):
            return False
        # Within one case, a jump further up moves both formulas alike.
        formulas = [step.branches[holding(s.verdict.evaluation, step)[0]].expr for s in meeting[1:]]
        pairs = ([s.verdict.evaluation.value_of(each) for each in formulas] for s in meeting[1:])
        partings = [parting(*pair) for pair in pairs if None not in pair]
        return bool(partings) and min(partings) > SMALLEST_JUMP

    def _leaps(self, name: str, meeting: Meeting, farther: list[Sample]) -> bool:
        near = [side.values[name] for side in meeting[1:]]
        pairs = zip(near, farther, strict=True)
        drift = sum(abs(value - far.values.get(name, value)) for value, far in pairs)
        unit = self.plan.nodes[name].unit
        # A section's properties are tiny in powers of the metre.
        noise = _NOISE * min(unit.scale, _MILLIMETRE**unit.dimension.length)
        return bool(abs(near[0] - near[1]) > max(drift, noise)) and parting(*near) > _ADJACENT

    def _leaping_reads(self, step: Step, meeting: Meeting, farther: list[Sample]) -> set[str]:
        """The names that the step reads and that jump here, or stand for something that does."""
        before, after = meeting.first.values, meeting.second.values
        leaping: set[str] = set()
        for name in self.plan.order[: self.plan.order.index(step.name)]:
            if isinstance(before.get(name), float) and name in after:
                if self._leaps(name, meeting, farther):
                    leaping.add(name)
            elif before.get(name) != after.get(name) and leaping & self._reads(name, meeting):
                leaping.add(name)
        return leaping & self._reads(step.name, meeting)

    def _reads(self, name: str, meeting: Meeting) -> set[str]:
        node = self.plan.nodes[name]
        return {read for side in meeting[1:] for read in side.verdict.evaluation.reads(node)}

    def _confirm(
        self, step: Step, meeting: Meeting, paths: list[Path], declared: list[Jump]
    ) -> Finding | None:
        meeting = self._simplified(step, meeting, paths)
        start, end = meeting.positions
        cases = [
            next(self._plain_cases(step, meeting, side, path, outward))
            for side, path, outward in zip(
                meeting[1:], paths, (start - end, end - start), strict=True
            )
        ]
        results = [replay(self.plan, case) for case in cases]
        unit = step.unit
        values = [r.value(step.name, unit.text) for r in results if r and r.has(step.name)]
        if len(values) < 2 or (size := parting(*values)) <= SMALLEST_JUMP:
            return None
        branches = [holding(side.verdict.evaluation, step)[0] for side in meeting[1:]]
        sides = [
            format_quantity(value * unit.scale, unit)
            + (f" {describe_branch(step, index)}" if branches[0] != branches[1] else "")
            for index, value in sorted(zip(branches, values, strict=True))
        ]
        holder = "branch" if step.form == "cases" else "step"
        advice = f"If the source has this jump, give this {holder} a 'jump:' with the reason."
        if declared:
            advice = f"It is declared up to {_percent(max(j.up_to or 0 for j in declared))} only."
        message = f"The branches part by {_percent(size)} where they meet: {', but '.join(sides)}."
        place = place_of_branch(self.plan, step, max(branches))
        return Finding("jump", step.name, place, f"{message} {advice}", self.plan.label, *cases)

    def _simplified(self, step: Step, meeting: Meeting, paths: list[Path]) -> Meeting:
        key, positions = meeting.axis.key, meeting.positions

        def sides_at(point: Point) -> list[Sample]:
            return [self.sampler.sample(point | {key: position}) for position in positions]

        def still_jumps(point: Point) -> bool:
            sides = sides_at(point)
            values = [side.values.get(step.name) for side in sides if side.is_sound]
            same = [_path(side, step) for side in sides] == paths and len(values) == 2
            return same and values == [side.values[step.name] for side in meeting[1:]]

        point = self.sampler.space.simplified(meeting.first.point, still_jumps)
        return Meeting(meeting.axis, *sides_at(point))

    def _plain_cases(
        self, step: Step, meeting: Meeting, side: Sample, path: Path, outward: float
    ) -> Iterator[dict[str, str]]:
        """Cases that stand for one side, those with the fewest digits first."""
        position = float(side.point[meeting.axis.key])
        span, scale = meeting.axis.widest, abs(position) or meeting.axis.usual.least
        for digits in range(6, 13):
            nudge = math.copysign(scale * 10.0 ** (1 - digits), outward)
            for trial in (rounded(position, digits), rounded(position + nudge, digits)):
                sample = self._at(meeting, trial)
                if (
                    span.low <= trial <= span.high
                    and sample.is_sound
                    and _path(sample, step) == path
                    and parting(sample.values[step.name], side.values[step.name]) < 1e-4
                ):
                    yield self.sampler.space.case(sample.point)
        yield self.sampler.space.case(side.point)


def _percent(share: float) -> str:
    return format_number(100 * share, 3) + "%"
