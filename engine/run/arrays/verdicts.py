"""The verdict rule of `run.grounds` as array operations, so that a back end needs no rules."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial, reduce
from itertools import groupby
from typing import NamedTuple

from clausewise.errors import InputError
from clausewise.expr.tree import Value
from clausewise.link.plan import Check, Plan
from clausewise.result.status import Status
from clausewise.result.trace import cite, with_citation
from clausewise.run.arrays.cautions import CautionRows, as_flags
from clausewise.run.arrays.lowering import Lowering, Varying
from clausewise.run.arrays.program import ArrayProgram
from clausewise.run.arrays.reach import Reach
from clausewise.run.cautions import Trigger, possible_cautions, waived
from clausewise.run.grounds import NO_CHECK_APPLIES, Ground, in_order, not_covered
from clausewise.run.loads import load_flows


class Outcome(NamedTuple):
    """A status and its reason. `governing` is set where a limit, not a ratio, fails the member.

    `error` has the reason's fields, where the row is refused for one input.
    """

    status: Status
    message: str = ""
    governing: str | None = None
    rated: bool = False
    error: InputError | None = None


class Request(NamedTuple):
    """The shape of a batch. A fixed value of None is a blank.

    Of the loads that only other provisions know, `foreign_loads` act in every row. Each of
    `foreign_columns` is an input of the program after `columns`, and is 0 where it does not act.
    If the `scale_varies`, a last input brings each row's loads to the plan's basis.
    """

    columns: tuple[Varying, ...]
    fixed: tuple[tuple[str, Value | None], ...]
    waived: tuple[str, ...]
    foreign_loads: tuple[str, ...]
    values: tuple[str, ...]
    foreign_columns: tuple[str, ...] = ()
    doubt: str = ""
    cautions: bool = False
    scale_varies: bool = False


class Lowered(NamedTuple):
    """The program's outputs are an index into `outcomes`, the utilization, an index into `names`
    or -1, the values asked for, and flags for the `cautions`. A choice is an index into `words`.

    The first outcome is for a row with a bad cell, and the cells themselves give the reason.
    """

    program: ArrayProgram
    outcomes: tuple[Outcome, ...]
    names: tuple[str, ...]
    words: tuple[str, ...]
    cautions: tuple[str, ...]


class _Finding(NamedTuple):
    """One way in which a ground holds, and the rows in which it does."""

    rows: int
    message: str = ""
    governing: str | None = None
    error: InputError | None = None


def lower(plan: Plan, request: Request) -> Lowered:
    return _Verdicts(plan, request).lowered()


class _Verdicts:
    """`rated` holds the rows that are given a load, if the plan can give a verdict at all."""

    def __init__(self, plan: Plan, request: Request) -> None:
        self.plan = plan
        self.request = request
        last = len(request.columns) + len(request.foreign_columns)
        scale_input = last if request.scale_varies else None
        self.lowering = Lowering(plan, request.columns, dict(request.fixed), scale_input)
        self.op = op = self.lowering.op
        self.formulas = self.lowering.formulas
        given = self.formulas.given
        self.loads = [node for node in plan.inputs.values() if node.load and node.name in given]
        self.foreign = dict.fromkeys(request.foreign_loads, op.true)
        for index, key in enumerate(request.foreign_columns, len(request.columns)):
            self.foreign[key] = op("!=", op.input(index), op.zero)
        self.rated = op.false
        if plan.checks and plan.basis != "none":
            self.rated = op.any(*(given[node.name] for node in self.loads), *self.foreign.values())
            if plan.makes_its_loads:
                self.rated = op.true
        self.checks = [plan.checks[name] for name in sorted(plan.checks)]
        self.rated_checks = self.checks if self.rated != op.false else []
        self.eager = [step for step in plan.steps.values() if step.eager]

    def lowered(self) -> Lowered:
        op = self.op
        ratios = [self._ratio(check, op.const(-1.0)) for check in self.rated_checks]
        largest = reduce(partial(op, "max"), ratios) if ratios else op.nan
        unchecked = self._unchecked()
        bad_cell = _Finding(op("not", self.formulas.readable), "A cell cannot be read.")
        found = [(Ground.BAD_INPUT, bad_cell)]
        for ground, findings in in_order(self._findings(largest, unchecked)):
            found += [(ground, each) for each in findings if each.rows != op.false]
        names = [check.name for check in self.checks]
        names += [each.governing for _, each in found if each.governing]
        without_ratio = [each for ground, each in found if not ground.has_ratio]
        no_ratio = op.any(*(each.rows for each in without_ratio))
        no_values = op.false
        for ground, each in reversed(found):
            if ground.has_values:
                no_values = op("and", op("not", each.rows), no_values)
            else:
                no_values = op("or", each.rows, no_values)
        cautions = {}
        if self.request.cautions:
            cautions = self._cautions(largest, unchecked, no_values, no_ratio)
        outputs = [
            op.pick(((each.rows, index) for index, (_, each) in enumerate(found)), 0),
            op("where", no_ratio, op.nan, op("+", largest, op.zero)),
            self._governing(without_ratio, ratios, largest, names),
            *(self._value(name, no_values, no_ratio) for name in self.request.values),
            *as_flags(self.lowering, list(cautions.values())),
        ]
        outcomes = tuple(
            Outcome(ground.status, each.message, each.governing, ground.has_ratio, each.error)
            for ground, each in found
        )
        words = tuple(self.formulas.words)
        return Lowered(op.program(outputs), outcomes, tuple(names), words, tuple(cautions))

    def _findings(
        self, largest: int, unchecked: dict[str, int]
    ) -> dict[Ground, Iterable[_Finding]]:
        op = self.op
        gaps = [
            _Finding(rows, not_covered(key))
            for key, rows in unchecked.items()
            if key not in self.request.waived
        ]
        if self.request.doubt:
            gaps.append(_Finding(op.true, self.request.doubt))
        return {
            Ground.BAD_INPUT: self._bad_input(),
            Ground.OUT_OF_SCOPE: self._out_of_scope(),
            Ground.FAILED_LIMIT: self._broken("fail"),
            Ground.MISSING_INPUT: self._missing(),
            Ground.NO_VALUE: self._errors(),
            Ground.UNRATED: [_Finding(op("not", self.rated))],
            Ground.OVERLOADED: [_Finding(self._overloaded(largest))],
            Ground.UNCHECKED: gaps,
            Ground.NONE: [_Finding(op.true)] if self.rated_checks else [],
        }

    def _overloaded(self, largest: int) -> int:
        return self.formulas.compare(">", largest, self.op.const(1.0)).true

    def _governing(
        self, without_ratio: list[_Finding], ratios: list[int], largest: int, names: list[str]
    ) -> int:
        # Findings that follow each other and name no limit need only one test.
        limits = [
            (self.op.any(*(each.rows for each in group)), names.index(name) if name else -1)
            for name, group in groupby(without_ratio, lambda each: each.governing)
        ]
        checks = [
            (self.formulas.compare("<=", largest, ratio).true, index)
            for index, ratio in enumerate(ratios[:-1])
        ]
        return self.op.pick(limits + checks, len(ratios) - 1)

    def _cautions(
        self, largest: int, unchecked: dict[str, int], no_values: int, no_ratio: int
    ) -> dict[str, int]:
        """Each caution that some row may have, with those rows."""
        op, rows_of = self.op, CautionRows(self.lowering, self.rated).of
        found: dict[str, int] = {}
        for caution in possible_cautions(self.plan):
            rows = rows_of(caution)
            if caution.trigger is not Trigger.UNUSUAL:
                rows = op("and", rows, op("not", no_values))
            found[str(caution)] = op("or", found.get(str(caution), op.false), rows)
        for key, rows in unchecked.items():
            rows = op("and", rows, op("not", no_ratio))
            if key in self.request.waived:
                found[waived(key)] = rows
            else:
                found[not_covered(key)] = op("and", rows, self._overloaded(largest))
        return {text: rows for text, rows in found.items() if rows != op.false}

    def _value(self, name: str, no_values: int, no_ratio: int) -> int:
        op = self.op
        if check := self.plan.checks.get(name):
            return op("where", no_ratio, op.nan, self._ratio(check, op.nan))
        return op("where", no_values, op.nan, self.formulas.values.get(name, op.nan))

    def _ratio(self, check: Check, elsewhere: int) -> int:
        ratio = self.op("finite", self.formulas.number(check.ratio))
        return self.formulas.choose(self.formulas.test(check.when), ratio, elsewhere)

    def _broken(self, otherwise: str) -> Iterator[_Finding]:
        limits = [limit for limit in self.plan.limits.values() if limit.otherwise == otherwise]
        for limit in sorted(limits, key=lambda each: each.name):
            message = with_citation(limit.message, cite(limit.about.document, limit.about.clause))
            governing = limit.name if otherwise == "fail" else None
            yield _Finding(self.lowering.broken(limit), message, governing)

    def _bad_input(self) -> Iterator[_Finding]:
        yield from self._broken("invalid")
        for name, rows in self.lowering.out_of_bounds.items():
            yield _Finding(self._read({name: rows}), f"{name} is out of its bounds.")

    def _out_of_scope(self) -> Iterator[_Finding]:
        yield from self._broken("out-of-scope")
        eager = {step.name for step in self.eager}
        for name, rows in self.lowering.uncovered.items():
            message = f"{name} has no value: no branch or row covers this case."
            yield _Finding(rows if name in eager else self._read({name: rows}), message)
        idle = (self.formulas.test(check.when).false for check in self.rated_checks)
        yield _Finding(self.op.all(self.rated, *idle), NO_CHECK_APPLIES)

    def _missing(self) -> Iterator[_Finding]:
        for name, rows in self.lowering.missing.items():
            error = InputError(f"{name} is missing.", kind="missing", name=name)
            yield _Finding(self._read({name: rows}), error.reason, error=error)

    def _read(self, origins: Mapping[str, int]) -> int:
        """The rows in which anything in use reads one of the origins."""
        op, reach = self.op, Reach(self.lowering, origins)
        if not reach.origins:
            return op.false
        return op.any(
            *(reach.name(step.name) for step in self.eager),
            reach.entries(self.plan.limits.values()),
            op("and", self.rated, reach.entries(self.rated_checks)),
        )

    def _errors(self) -> Iterator[_Finding]:
        op, formulas = self.op, self.formulas
        for name in self.plan.capacities:
            spent = op("<=", formulas.values.get(name, op.nan), op.zero)
            yield _Finding(spent, f"The capacity {name} is not positive.")
        for check in self.checks:
            applies = formulas.test(check.when).true
            if check.capacity:
                spent = op("<=", formulas.number(check.capacity), op.zero)
                message = f"The capacity of {check.name} is not positive."
                yield _Finding(op("and", applies, spent), message)
            if self.rated_checks:
                negative = op("<", formulas.number(check.ratio), op.zero)
                message = f"The ratio of {check.name} is negative."
                yield _Finding(op.all(self.rated, applies, negative), message)
        # Values that are wanted in the same rows are tested together.
        wanted: dict[int, list[int]] = {}
        for step in self.eager:
            rows = op("not", formulas.test(step.condition).false)
            wanted.setdefault(rows, []).append(formulas.values[step.name])
        for check in self.rated_checks:
            wanted.setdefault(self.rated, []).append(self._ratio(check, op.const(-1.0)))
        undecided = [op("and", rows, op.any_nan(values)) for rows, values in wanted.items()]
        for limit in self.plan.limits.values():
            test, holds = map(formulas.test, limit.formulas())
            decided = op("or", test.false, op("and", test.true, op("or", *holds)))
            undecided.append(op("not", decided))
        message = "A formula has no value. Check this row as one case to see which."
        yield _Finding(op.any(*undecided), message)

    def _unchecked(self) -> dict[str, int]:
        """For each load's key, the rows in which it is not zero and enters no check."""
        op, flows = self.op, load_flows(self.plan)
        if not self.rated_checks:
            return {}
        unchecked = dict(self.foreign)
        for load in self.loads:
            entered, reach = [], None
            for check in self.checks:
                applies, flow = self.formulas.test(check.when).true, flows[check.name]
                if load.name in flow.must:
                    entered.append(applies)
                elif load.name in flow.may:
                    reach = reach or Reach(self.lowering, {load.name: op.true})
                    entered.append(op("and", applies, reach.formula(check.ratio)))
            acts = op("!=", self.formulas.values[load.name], op.zero)
            acts = op("and", self.formulas.given[load.name], acts)
            key = load.key or load.name
            unchecked[key] = op.all(unchecked.get(key, op.true), acts, op("not", op.any(*entered)))
        return unchecked
