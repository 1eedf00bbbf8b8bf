"""One case in floats: every value of a plan, or the reason why it has none."""

import math
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from typing import Any

from clausewise.expr.closures import NO_VALUE, Closure, Values, compile_expression, why_no_value
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Apply, Expr, names_of
from clausewise.link.plan import Branch, Check, Input, Limit, Node, Plan, Step, reads_of
from clausewise.link.values import breach_of_bounds
from clausewise.run.reads import Walk, fork_of, has_fork, is_fixed, may_read
from clausewise.run.roots import NoRootError, find_root
from clausewise.units.display import format_quantity

ABSENT, UPSTREAM = "absent", "upstream"


class Fault(Exception):
    """Why a name has no value. `kind` is a status, or ABSENT, or UPSTREAM for a fault it read."""

    def __init__(self, kind: str, reason: str = "") -> None:
        self.kind = kind
        self.reason = reason


_ABSENT, _UPSTREAM = Fault(ABSENT), Fault(UPSTREAM)


def as_fault(error: Exception) -> Fault:
    if isinstance(error, Fault):
        return error
    if isinstance(error, KeyError):
        return _UPSTREAM
    return Fault("error", str(error) if isinstance(error, NoRootError) else why_no_value(error))


class Program:
    """A plan as closures. A closure gives None where its step does not exist."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._made: dict[str, Closure] = {}
        nodes = [plan.nodes[name] for name in (*plan.order, *plan.extras)]
        # Backwards, so that the steps of a loop are made before the `solve` that runs them.
        for node in reversed(nodes):
            if closure := self._step(node) if isinstance(node, Step) else _input(node):
                self._made[node.name] = closure
        self.sequence = self._sequence(node.name for node in nodes)
        self.eager = frozenset(node.name for node in nodes if isinstance(node, Step) and node.eager)
        self.limits = [
            (
                limit,
                limit.condition and compile_expression(limit.condition),
                compile_expression(limit.require),
            )
            for limit in plan.limits.values()
        ]

    @cached_property
    def fixed_reads(self) -> dict[str, list[str]]:
        """What a name reads whenever it is computed, where that is the same in every case."""
        return {name: reads_of(node) for name, node in self.plan.nodes.items() if is_fixed(node)}

    def _sequence(self, names: Iterable[str]) -> list[tuple[str, Closure]]:
        return [(name, self._made[name]) for name in names if name in self._made]

    def _step(self, step: Step) -> Closure:
        compute = self._solver(step) if step.equation else _chooser(step)
        if step.type.kind == "number":
            compute = _finite(compute, step.scale)
        if step.condition is None:
            return compute
        exists = compile_expression(step.condition)
        return lambda values: compute(values) if exists(values) else None

    def _solver(self, step: Step) -> Closure:
        assert step.equation
        left, right, low, high = map(compile_expression, step.equation)
        loop, scale = self._sequence(self.plan.loops[step.name]), step.scale

        def solve(values: Values) -> float:
            trial = Values(values)
            trial.given = values.given

            def residual(guess: float) -> float:
                trial[step.name] = guess * scale
                for name, _ in loop:
                    trial.pop(name, None)
                _run(loop, trial)
                try:
                    return float(left(trial) - right(trial))
                except NO_VALUE:
                    return math.nan

            return find_root(residual, low(values), high(values))

        return solve


def _input(node: Input) -> Closure | None:
    if node.formula is None:
        return None
    compute = compile_expression(node.formula)
    if node.type.kind != "number":
        return compute
    finite = _finite(compute, 1.0)

    def bounded(values: Values) -> float:
        value: float = finite(values)
        if breach := breach_of_bounds(node, value):
            raise Fault("invalid", f"{breach}, not {format_quantity(value, node.unit)}")
        return value

    return bounded if node.bounds or node.choices else finite


def _finite(compute: Closure, scale: float) -> Closure:
    def checked(values: Values) -> float:
        value: float = compute(values) * scale
        if value - value:  # NaN for infinity and NaN, else zero
            raise OverflowError
        return value

    return checked


def _chooser(step: Step) -> Closure:
    last = step.branches[-1]
    otherwise = None if last.when else compile_expression(last.expr)
    if otherwise and len(step.branches) == 1:
        return otherwise
    branches = [
        (compile_expression(branch.when), compile_expression(branch.expr), branch.when)
        for branch in step.branches
        if branch.when
    ]

    def choose(values: Values) -> Any:
        holding = [branch for branch in branches if branch[0](values)]
        if len(holding) == 1:
            return holding[0][1](values)
        if holding:
            first, second = (format_expression(branch[2]) for branch in holding[:2])
            raise Fault("error", f"two of its branches hold: {first}, and {second}")
        if otherwise is None:
            part = "row of its table" if step.form == "table" else "branch"
            raise Fault("out-of-scope", f"no {part} covers this case")
        return otherwise(values)

    return choose


def _run(sequence: list[tuple[str, Closure]], values: Values) -> dict[str, Fault]:
    faults: dict[str, Fault] = {}
    for name, compute in sequence:
        if name in values:
            continue
        try:
            value = compute(values)
        except (Fault, *NO_VALUE) as error:
            faults[name] = as_fault(error.with_traceback(None))
            continue
        if value is None:
            faults[name] = _ABSENT
        else:
            values[name] = value
    return faults


program_for: Callable[[Plan], Program] = lru_cache(maxsize=256)(Program)


class Evaluation:
    """Every name is computed, in order. A fault matters only where something in use reads it."""

    def __init__(self, plan: Plan, values: Values, blank: frozenset[str] = frozenset()) -> None:
        self.plan = plan
        self.program = program_for(plan)
        self.values = values
        sequence = self.program.sequence
        if blank:
            sequence = [each for each in sequence if each[0] not in blank]
        self.faults = _run(sequence, values)

    def value_of(self, expr: Expr) -> Any:
        """The value of a part of a formula, or None if it has none."""
        try:
            return compile_expression(expr)(self.values)
        except NO_VALUE:
            return None

    def is_missing(self, name: str) -> bool:
        return name not in self.values and name not in self.faults

    def branch_taken(self, step: Step) -> Branch | None:
        taken = None
        try:
            for branch in step.branches:
                if branch.when is None:
                    return taken or branch
                if compile_expression(branch.when)(self.values):
                    if taken:
                        return None
                    taken = branch
        except NO_VALUE:
            return None
        return taken

    def reads(self, entry: Node | Limit | Check) -> list[str]:
        """The names that an entry reads in this case, leaving out the branches not taken."""
        return _NamesRead(self).entry(entry)

    def reads_in(self, expr: Expr) -> list[str]:
        return _NamesRead(self).formula(expr)

    def operands_read(self, expr: Expr) -> tuple[Expr, ...]:
        """Of `if`, `and` and `or`, the test and the operand that it leads to. Else, them all."""
        fork = fork_of(expr) if isinstance(expr, Apply) else None
        if fork is None:
            return expr.operands
        holds = self.value_of(fork.test)
        way = {True: fork.if_true, False: fork.if_false, None: None}[holds]
        return (fork.test, way) if way else (fork.test,)

    def closure_of_reads(self, start: Iterable[str], faulty_only: bool = False) -> list[str]:
        """The names in `start`, and all that they read in this case."""
        found: dict[str, None] = {}
        pending = list(start)[::-1]
        values, fixed = self.values, self.program.fixed_reads
        while pending:
            name = pending.pop()
            if name in found or (faulty_only and name in values):
                continue
            found[name] = None
            if name in fixed and name in values and name not in values.given:
                pending += reversed(fixed[name])
            elif name in self.plan.nodes:
                pending += self.reads(self.plan.nodes[name])[::-1]
        return list(found)


class _NamesRead(Walk[list[str]]):
    """Nothing behind an undecided test is read."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation

    def name(self, name: str) -> list[str]:
        return [name]

    def formula(self, expr: Expr | None) -> list[str]:
        if expr is None:
            return []
        return super().formula(expr) if has_fork(expr) else list(names_of(expr))

    def union(self, parts: Iterable[list[str]]) -> list[str]:
        names: list[str] = []
        for part in parts:
            names += part
        return names

    def choice(
        self, test: Expr, if_true: Callable[[], list[str]], if_false: Callable[[], list[str]]
    ) -> list[str]:
        holds = self.evaluation.value_of(test)
        if holds is None:
            return []
        return if_true() if holds else if_false()

    def input(self, node: Input) -> list[str]:
        from_case = node.name in self.evaluation.values.given and node.supplied != "pinned"
        return (
            [] if from_case or self.evaluation.is_missing(node.name) else self.formula(node.formula)
        )

    def branch(self, step: Step) -> list[str]:
        taken = self.evaluation.branch_taken(step)
        return self.formula(taken.expr) if taken else []

    def equation(self, step: Step) -> list[str]:
        if step.name in self.evaluation.values:
            return self.formulas(step.equation or ())
        # No root says which branches the search took, so any of them may be the cause.
        return may_read(self.evaluation.plan, step)
