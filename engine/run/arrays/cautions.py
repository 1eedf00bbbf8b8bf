"""The cautions of `run.cautions` as array operations."""

from collections.abc import Sequence

from clausewise.run.arrays.lowering import Lowering
from clausewise.run.arrays.reach import Reach
from clausewise.run.cautions import Caution, Trigger

# A float holds this many bits exactly.
FLAGS_IN_A_COLUMN = 52


class CautionRows:
    """`rated` holds the rows whose checks are judged."""

    def __init__(self, lowering: Lowering, rated: int) -> None:
        self.lowering, self.rated = lowering, rated
        self.plan, self.op, self.formulas = lowering.plan, lowering.op, lowering.formulas
        self.eager = [step for step in self.plan.steps.values() if step.eager]

    def of(self, caution: Caution) -> int:
        op, formulas, name = self.op, self.formulas, caution.name
        given = formulas.given.get(name, op.false)
        match caution.trigger:
            case Trigger.UNUSUAL:
                return op("and", given, formulas.test(caution.test).true)
            case Trigger.BROKEN:
                return self.lowering.broken(self.plan.limits[name])
            case Trigger.DEFAULTED:
                return op("and", op("not", given), self._used(name))
            case Trigger.USED if caution.branch is not None:
                return op("and", self.lowering.taken[name][caution.branch], self._used(name))
            case Trigger.USED:
                return self._used(name)
            case Trigger.APPLIED if name in self.plan.checks:
                return op("and", self.rated, formulas.test(self.plan.checks[name].when).true)
            case Trigger.APPLIED:
                applies, holds = map(formulas.test, self.plan.limits[name].formulas())
                return op("and", applies.true, op("or", holds.true, holds.false))
        reach = Reach(self.lowering, {name: op.true})
        return op("not", reach.entries([*self.eager, *self.plan.rules]))

    def _used(self, name: str) -> int:
        op = self.op
        has_value = op("not", op("isnan", self.formulas.values.get(name, op.nan)))
        if any(step.name == name for step in self.eager):
            return has_value
        limits = [limit for limit in self.plan.limits.values() if limit.otherwise != "invalid"]
        reach = Reach(self.lowering, {name: op.true})
        by_checks = op("and", self.rated, reach.entries(self.plan.checks.values()))
        return op("and", has_value, op("or", reach.entries([*self.eager, *limits]), by_checks))


def as_flags(lowering: Lowering, truths: Sequence[int]) -> list[int]:
    """Numbers that have a bit for each truth, in order."""
    op, flags = lowering.op, []
    for start in range(0, len(truths), FLAGS_IN_A_COLUMN):
        total = op.zero
        for bit, truth in enumerate(truths[start : start + FLAGS_IN_A_COLUMN]):
            total = op("+", total, op("where", truth, op.const(2.0**bit), op.zero))
        flags.append(total)
    return flags
