"""Which branches of a step hold in a case."""

from clausewise.expr.closures import NO_VALUE, Closure, Values
from clausewise.expr.tree import Expr
from clausewise.link.plan import Step
from clausewise.run.evaluation import Evaluation


def outcome(test: Closure, values: Values) -> object:
    """What a test gives, or None if it cannot tell."""
    try:
        return test(values)
    except NO_VALUE:
        return None


def holding(evaluation: Evaluation, step: Step) -> list[int]:
    """The branches whose conditions hold: none where the step does not exist or cannot tell."""

    def holds(test: Expr) -> object:
        return outcome(evaluation.program.closure(test), evaluation.values)

    if not all(holds(test) for test in (step.gate, step.when) if test):
        return []
    tests = [holds(branch.when) for branch in step.branches if branch.when]
    if None in tests:
        return []
    found = [index for index, test in enumerate(tests) if test]
    return found or list(range(len(tests), len(step.branches)))
