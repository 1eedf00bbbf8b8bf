"""Looking inside one evaluated case."""

from clausewise.authoring.written import written_branches
from clausewise.expr.closures import NO_VALUE, Closure, Values, compile_expression
from clausewise.expr.tree import Expr
from clausewise.link.plan import Plan, Step
from clausewise.link.tables import rows_around
from clausewise.load.case import Case
from clausewise.run.basis import load_bases
from clausewise.run.binding import bind
from clausewise.run.evaluation import Evaluation
from clausewise.run.single import judge
from clausewise.run.verdict import Verdict


def verdict_for(plan: Plan, case: Case) -> Verdict:
    """Unlike a result, a verdict tells what was broken even where the case is invalid."""
    return judge(plan, bind([plan], case)[0], load_bases([plan], case)[0], case.waived)


def outcome(test: Closure, values: Values) -> object:
    """What a test gives, or None if it cannot tell."""
    try:
        return test(values)
    except NO_VALUE:
        return None


def holding(evaluation: Evaluation, step: Step) -> list[int]:
    """The branches whose conditions hold: none where the step does not exist or cannot tell."""

    def holds(test: Expr) -> object:
        return outcome(compile_expression(test), evaluation.values)

    if not all(holds(test) for test in (step.gate, step.when) if test):
        return []
    tests = [holds(branch.when) for branch in step.branches if branch.when]
    if None in tests:
        return []
    found = [index for index, test in enumerate(tests) if test]
    return found or list(range(len(tests), len(step.branches)))


def reached(evaluation: Evaluation, step: Step) -> list[int]:
    """The written branches that hold. A span of a table reaches the rows at both its ends."""
    rows = written_branches(step)
    return [
        row
        for index in (holding(evaluation, step) if rows else ())
        for row in ([index] if index in rows else rows_around(step, index))
    ]
