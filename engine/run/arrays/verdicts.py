"""The verdict of `run.verdict` as array operations, so that a back end needs no rules."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from clausewise.expr.functions import TOLERANCE
from clausewise.expr.tree import Value
from clausewise.link.plan import Check, Plan, Step
from clausewise.result.trace import cite
from clausewise.run.arrays.lowering import Lowering
from clausewise.run.arrays.program import ArrayProgram
from clausewise.run.loads import load_flows


class Outcome(NamedTuple):
    """A status and its reason. `governing` is set where a limit, not a ratio, fails the member."""

    status: str
    message: str = ""
    governing: str | None = None
    rated: bool = False


class Request(NamedTuple):
    """The shape of a batch. A fixed value of None is a blank."""

    columns: tuple[tuple[str, str], ...]
    fixed: tuple[tuple[str, Value | None], ...]
    waived: tuple[str, ...]
    foreign_loads: tuple[str, ...]
    values: tuple[str, ...]


class Lowered(NamedTuple):
    """The program's outputs are an index into `outcomes`, the utilization, an index into `checks`,
    and the values asked for. A choice is an index into `words`."""

    program: ArrayProgram
    outcomes: tuple[Outcome, ...]
    checks: tuple[str, ...]
    words: tuple[str, ...]


@lru_cache(maxsize=64)
def lower(plan: Plan, request: Request) -> Lowered:
    return _Verdicts(plan, request).lowered()


class _Verdicts:
    def __init__(self, plan: Plan, request: Request) -> None:
        self.plan = plan
        self.request = request
        self.lowering = Lowering(plan, dict(request.columns), dict(request.fixed))
        self.op, self.formulas = self.lowering.op, self.lowering.formulas
        given = self.formulas.given
        self.loads = [node for node in plan.inputs.values() if node.load and node.name in given]
        self.loaded = self.op.any(*(given[node.name] for node in self.loads))
        self.loaded = self.op.true if request.foreign_loads else self.loaded
        self.rated = self.loaded != self.op.false and bool(plan.checks) and plan.basis != "none"
        self.checks = [plan.checks[name] for name in sorted(plan.checks)]
        self.eager = [step for step in plan.steps.values() if step.eager]

    def lowered(self) -> Lowered:
        op = self.op
        utilization, governing = self._largest_ratio()
        outcomes = [(rows, each) for rows, each in self._outcomes(utilization) if rows != op.false]
        index = op.nan
        for number, (rows, _) in reversed(list(enumerate(outcomes))):
            index = op("where", rows, op.const(float(number)), index)
        values = [self._value(name) for name in self.request.values]
        return Lowered(
            op.program([index, utilization, governing, *values]),
            tuple(outcome for _, outcome in outcomes),
            tuple(check.name for check in self.checks),
            tuple(self.formulas.words),
        )

    def _value(self, name: str) -> int:
        if check := self.plan.checks.get(name):
            return self._ratio(check, self.op.nan)
        return self.op.finite(self.formulas.values.get(name, self.op.nan))

    def _ratio(self, check: Check, elsewhere: int) -> int:
        test = self.formulas.test(check.when)
        return self.formulas.choose(test, self.formulas.number(check.ratio), elsewhere)

    def _largest_ratio(self) -> tuple[int, int]:
        op = self.op
        if not self.rated:
            return op.nan, op.zero
        ratios = [self._ratio(check, op.const(-1.0)) for check in self.checks]
        largest = ratios[0]
        for ratio in ratios[1:]:
            largest = op("max", largest, ratio)
        governing = op.const(len(ratios) - 1.0)
        near = op("*", largest, op.const(1 - TOLERANCE))
        for number, ratio in reversed(list(enumerate(ratios[:-1]))):
            governing = op("where", op(">=", ratio, near), op.const(float(number)), governing)
        return largest, governing

    def _outcomes(self, utilization: int) -> Iterator[tuple[int, Outcome]]:
        """In order of precedence: a row has the first outcome that holds for it."""
        op, lowering = self.op, self.lowering
        yield from self._broken("invalid")
        for name, rows in lowering.out_of_bounds.items():
            yield self._read({name: rows}), Outcome("invalid", f"{name} is out of its bounds.")
        yield from self._broken("out-of-scope")
        eager = {step.name for step in self.eager}
        for name, rows in lowering.uncovered.items():
            message = f"{name} has no value: no branch or row covers this case."
            yield (
                rows if name in eager else self._read({name: rows}),
                Outcome("out-of-scope", message),
            )
        if self.rated:
            idle = op.all(
                self.loaded, *(self.formulas.test(check.when).false for check in self.checks)
            )
            yield idle, Outcome("out-of-scope", "The member is loaded, but no check applies.")
        yield from self._broken("fail")
        for name, rows in lowering.missing.items():
            yield self._read({name: rows}), Outcome("invalid", f"{name} is missing.")
        yield from self._errors()
        yield op("not", self.loaded) if self.rated else op.true, Outcome("computed")
        if not self.rated:
            return
        yield (
            self.formulas.compare(">", utilization, op.const(1.0)).true,
            Outcome("fail", rated=True),
        )
        for key, rows in self._unchecked().items():
            if key not in self.request.waived:
                yield rows, Outcome("partial", f"No check here covers {key}.", rated=True)
        yield op.true, Outcome("pass", rated=True)

    def _broken(self, otherwise: str) -> Iterator[tuple[int, Outcome]]:
        limits = [limit for limit in self.plan.limits.values() if limit.otherwise == otherwise]
        for limit in sorted(limits, key=lambda each: each.name):
            applies, holds = map(self.formulas.test, limit.formulas())
            citation = cite(limit.about.document, limit.about.clause)
            message = limit.message + (f" [{citation}]" if citation else "")
            governing = limit.name if otherwise == "fail" else None
            yield self.op("and", applies.true, holds.false), Outcome(otherwise, message, governing)

    def _read(self, origins: Mapping[str, int]) -> int:
        """The rows in which anything in use reads one of the origins."""
        marked = self.lowering.spread(origins)
        if not marked:
            return self.op.false
        op, reaches = self.op, self.lowering.reaches
        return op.any(
            *(marked.get(step.name, op.false) for step in self.eager),
            *(reaches(limit, marked) for limit in self.plan.limits.values()),
            *(op("and", self.loaded, reaches(each, marked)) for each in self.checks if self.rated),
        )

    def _errors(self) -> Iterator[tuple[int, Outcome]]:
        op, formulas = self.op, self.formulas
        for check in self.checks:
            applies = formulas.test(check.when).true
            if check.capacity:
                spent = op("<=", op.finite(formulas.number(check.capacity)), op.zero)
                message = f"The capacity of {check.name} is not positive."
                yield op("and", applies, spent), Outcome("error", message)
            if self.rated:
                negative = op("<", formulas.number(check.ratio), op.zero)
                message = f"The ratio of {check.name} is negative."
                yield op.all(self.loaded, applies, negative), Outcome("error", message)
        # One sum is finite only if every term is, and costs less than a test for each.
        terms = [self._where_it_exists(step) for step in self.eager]
        ratios = [self._ratio(check, op.zero) for check in self.checks if self.rated]
        terms += [op("where", self.loaded, ratio, op.zero) for ratio in ratios]
        total = op.zero
        for term in terms:
            if term == op.nan or op.constant(term) is None:
                total = op("+", total, term)
        undecided = [op("isnan", op("*", total, op.zero))]
        for limit in self.plan.limits.values():
            test, holds = map(formulas.test, limit.formulas())
            decided = op("or", test.false, op("and", test.true, op("or", *holds)))
            undecided.append(op("not", decided))
        message = "A formula has no value. Check this row as one case to see which."
        yield op.any(*undecided), Outcome("error", message)

    def _where_it_exists(self, step: Step) -> int:
        absent = self.formulas.test(step.condition).false
        return self.op("where", absent, self.op.zero, self.formulas.values[step.name])

    def _unchecked(self) -> dict[str, int]:
        """For each load's key, the rows in which it is not zero and enters no check."""
        op, flows = self.op, load_flows(self.plan)
        unchecked = dict.fromkeys(self.request.foreign_loads, op.true)
        for load in self.loads:
            entered = []
            for check in self.checks:
                applies, flow = self.formulas.test(check.when).true, flows[check.name]
                if load.name in flow.must:
                    entered.append(applies)
                elif load.name in flow.may:
                    marked = self.lowering.spread({load.name: op.true})
                    entered.append(op("and", applies, self.formulas.reaches(check.ratio, marked)))
            acts = op("!=", self.formulas.values[load.name], op.zero)
            acts = op("and", self.formulas.given[load.name], acts)
            key = load.key or load.name
            unchecked[key] = op.all(unchecked.get(key, op.true), acts, op("not", op.any(*entered)))
        return unchecked
