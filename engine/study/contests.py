"""The comparison that sends two runs different ways, by which a search can find where they part."""

from collections.abc import Iterable, Iterator

from clausewise.expr.functions import TOLERANCE
from clausewise.expr.tree import Compare, Expr, Name, walk
from clausewise.link.plan import Plan
from clausewise.run.verdict import Verdict
from clausewise.study.route import Route, Turn

# Whether a relation turns just below its right term, or just above.
_TURNS_AT = {"<": -1, ">=": -1, ">": 1, "<=": 1}


def contest_between(first: Verdict, second: Verdict, routes: tuple[Route, Route]) -> Compare | None:
    """Where the routes part; or with no such place, in a limit that only one of the runs meets."""
    plan = first.plan
    parting = next((pair for pair in zip(*routes, strict=False) if pair[0] != pair[1]), None)
    if parting:
        tests = _tests_at(plan, *parting)
    else:
        limits = [
            plan.limits[name] for name, held in first.held.items() if second.held.get(name) != held
        ]
        tests = [test for each in limits for test in each.formulas()]
    for each in _comparisons(plan, tests):
        if {run.evaluation.value_of(each) for run in (first, second)} == {True, False}:
            return each
    return None


def slack(contest: Compare, verdict: Verdict) -> float | None:
    """How far the comparison is from turning in this run."""
    left, right = map(verdict.evaluation.value_of, contest.terms)
    if left is None or right is None:
        return None
    return float(abs(left - right - _TURNS_AT[contest.relations[0]] * TOLERANCE * abs(right)))


def _tests_at(plan: Plan, first: Turn, second: Turn) -> list[Expr | None]:
    """Of two checks or terms that are equal, the earlier is taken."""
    if (first.name, first.fork) != (second.name, second.fork):
        return []
    earlier, later = sorted((first, second), key=lambda turn: turn.taken)
    if isinstance(first.taken, str):
        one, other = (plan.checks[str(turn.taken)] for turn in (later, earlier))
        return [one.condition, other.condition, Compare((">",), (one.ratio, other.ratio))]
    if first.fork is None:
        return [branch.when for branch in plan.steps[first.name].branches]
    terms = first.fork.arguments
    if relation := {"min": "<", "max": ">"}.get(first.fork.operator):
        return [Compare((relation,), (terms[int(later.taken)], terms[int(earlier.taken)]))]
    return [terms[0]]


def _comparisons(plan: Plan, tests: Iterable[Expr | None]) -> Iterator[Compare]:
    for part in (part for test in tests if test for part in walk(test)):
        if isinstance(part, Compare):
            yield from (link for link in part.links() if link.relations[0] in _TURNS_AT)
        elif isinstance(part, Name) and (node := plan.nodes.get(part.name)):
            yield from _comparisons(plan, node.formulas() if node.type.kind == "truth" else ())
