"""The verdict of `run.verdict` as array operations, so that a back end needs no rules."""

from collections.abc import Iterator, Mapping
from functools import partial, reduce
from itertools import groupby
from typing import NamedTuple

from clausewise.expr.tree import Value
from clausewise.link.plan import Check, Plan
from clausewise.result.trace import cite
from clausewise.run.arrays.lowering import Lowering, Varying
from clausewise.run.arrays.program import ArrayProgram
from clausewise.run.loads import load_flows


class Outcome(NamedTuple):
    """A status and its reason. `governing` is set where a limit, not a ratio, fails the member."""

    status: str
    message: str = ""
    governing: str | None = None
    rated: bool = False


# The first outcome of every program. The cells themselves give the reason.
BAD_CELL = Outcome("invalid", "A cell cannot be read.")


class Request(NamedTuple):
    """The shape of a batch. A fixed value of None is a blank."""

    columns: tuple[Varying, ...]
    fixed: tuple[tuple[str, Value | None], ...]
    waived: tuple[str, ...]
    foreign_loads: tuple[str, ...]
    values: tuple[str, ...]


class Lowered(NamedTuple):
    """The program's outputs are an index into `outcomes`, the utilization, an index into `names`
    or -1, and the values asked for. A choice is an index into `words`."""

    program: ArrayProgram
    outcomes: tuple[Outcome, ...]
    names: tuple[str, ...]
    words: tuple[str, ...]


def lower(plan: Plan, request: Request) -> Lowered:
    return _Verdicts(plan, request).lowered()


class _Verdicts:
    def __init__(self, plan: Plan, request: Request) -> None:
        self.plan = plan
        self.request = request
        self.lowering = Lowering(plan, request.columns, dict(request.fixed))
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
        ratios = [self._ratio(check, op.const(-1.0)) for check in self.checks if self.rated]
        largest = reduce(partial(op, "max"), ratios) if ratios else op.nan
        outcomes = [(op("not", self.formulas.readable), BAD_CELL)]
        outcomes += [(rows, each) for rows, each in self._outcomes(largest) if rows != op.false]
        names = [check.name for check in self.checks]
        names += [each.governing for _, each in outcomes if each.governing]
        number = {name: index for index, name in enumerate(names)}
        without_ratio = [pair for pair in outcomes if not pair[1].rated]
        # Outcomes that follow each other and name no limit need only one test.
        unrated = [
            (op.any(*(rows for rows, _ in group)), number[name] if name else -1)
            for name, group in groupby(without_ratio, lambda pair: pair[1].governing)
        ]
        leading = [
            (self.formulas.compare("<=", largest, ratio).true, index)
            for index, ratio in enumerate(ratios[:-1])
        ]
        refused = op.false
        for rows, each in reversed(outcomes):
            refuses = each.status in ("invalid", "out-of-scope")
            refused = op("or", rows, refused) if refuses else op("and", op("not", rows), refused)
        no_ratio = op.any(*(rows for rows, _ in unrated))
        outputs = [
            op.pick(((rows, index) for index, (rows, _) in enumerate(outcomes)), 0),
            op("where", no_ratio, op.nan, op("+", largest, op.zero)),
            op.pick(unrated + leading, len(ratios) - 1),
            *(self._value(name, refused, no_ratio) for name in self.request.values),
        ]
        found = tuple(outcome for _, outcome in outcomes)
        return Lowered(op.program(outputs), found, tuple(names), tuple(self.formulas.words))

    def _value(self, name: str, refused: int, no_ratio: int) -> int:
        op = self.op
        if check := self.plan.checks.get(name):
            return op("where", no_ratio, op.nan, self._ratio(check, op.nan))
        return op("where", refused, op.nan, self.formulas.values.get(name, op.nan))

    def _ratio(self, check: Check, elsewhere: int) -> int:
        ratio = self.op("finite", self.formulas.number(check.ratio))
        return self.formulas.choose(self.formulas.test(check.when), ratio, elsewhere)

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
        for name in self.plan.capacities:
            spent = op("<=", formulas.values.get(name, op.nan), op.zero)
            yield spent, Outcome("error", f"The capacity {name} is not positive.")
        for check in self.checks:
            applies = formulas.test(check.when).true
            if check.capacity:
                spent = op("<=", formulas.number(check.capacity), op.zero)
                message = f"The capacity of {check.name} is not positive."
                yield op("and", applies, spent), Outcome("error", message)
            if self.rated:
                negative = op("<", formulas.number(check.ratio), op.zero)
                message = f"The ratio of {check.name} is negative."
                yield op.all(self.loaded, applies, negative), Outcome("error", message)
        # Values that are wanted in the same rows are tested together.
        wanted: dict[int, list[int]] = {}
        for step in self.eager:
            rows = op("not", formulas.test(step.condition).false)
            wanted.setdefault(rows, []).append(formulas.values[step.name])
        for check in self.checks if self.rated else ():
            wanted.setdefault(self.loaded, []).append(self._ratio(check, op.const(-1.0)))
        undecided = [op("and", rows, op.any_nan(values)) for rows, values in wanted.items()]
        for limit in self.plan.limits.values():
            test, holds = map(formulas.test, limit.formulas())
            decided = op("or", test.false, op("and", test.true, op("or", *holds)))
            undecided.append(op("not", decided))
        message = "A formula has no value. Check this row as one case to see which."
        yield op.any(*undecided), Outcome("error", message)

    def _unchecked(self) -> dict[str, int]:
        """For each load's key, the rows in which it is not zero and enters no check."""
        op, flows = self.op, load_flows(self.plan)
        unchecked = dict.fromkeys(self.request.foreign_loads, op.true)
        for load in self.loads:
            entered, marked = [], dict[str, int]()
            for check in self.checks:
                applies, flow = self.formulas.test(check.when).true, flows[check.name]
                if load.name in flow.must:
                    entered.append(applies)
                elif load.name in flow.may:
                    marked = marked or self.lowering.spread({load.name: op.true})
                    entered.append(op("and", applies, self.formulas.reaches(check.ratio, marked)))
            acts = op("!=", self.formulas.values[load.name], op.zero)
            acts = op("and", self.formulas.given[load.name], acts)
            key = load.key or load.name
            unchecked[key] = op.all(unchecked.get(key, op.true), acts, op("not", op.any(*entered)))
        return unchecked
