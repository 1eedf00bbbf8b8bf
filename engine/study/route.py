"""The choices by which one run reached a value: branches, `if`s, and the terms that govern."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.expr.closures import NO_VALUE, compile_expression
from clausewise.expr.functions import RELATIONS
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Apply, Expr, Name, names_in, walk, within_scope
from clausewise.link.plan import About, Check, Input, Node, Plan, Step
from clausewise.result.trace import cite, with_citation
from clausewise.run.evaluation import Evaluation
from clausewise.run.verdict import Verdict

UTILIZATION = "utilization"

_CHOOSERS = ("if", "min", "max", "floor", "ceil")


class Turn(NamedTuple):
    """One choice in the formula of `name`. `taken` is the index of the branch or, with a `fork`
    such as a call of `min`, of the argument. For the utilization, it is the governing check."""

    name: str
    taken: float | str
    fork: Apply | None = None


Route = tuple[Turn, ...]


class Way(NamedTuple):
    """A turn as its file has it: a branch's condition, or a term or check with its `title`."""

    text: str
    citation: str = ""
    title: str = ""

    def __str__(self) -> str:
        return with_citation(self.text, self.citation)


class Router:
    """Finds the choices that a value depends on, leaving out terms that do not govern."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        # By a formula's identity: the names that it reads, or None if it holds a choice.
        self._plain: dict[int, list[str] | None] = {}

    def route(self, verdict: Verdict, name: str) -> Route:
        turns: list[Turn] = []
        if name == UTILIZATION:
            name = verdict.governing or ""
            turns.append(Turn(UTILIZATION, name))
        seen, pending = set(), [name]
        while pending:
            name = pending.pop()
            entry = self.plan.nodes.get(name) or self.plan.checks.get(name)
            if entry and name not in seen:
                seen.add(name)
                try:
                    for formula in self._formulas(entry, verdict.evaluation, turns):
                        pending += self._follow(name, formula, verdict.evaluation, turns)
                except NO_VALUE:
                    continue
        return tuple(turns)

    def _formulas(self, entry: Node | Check, run: Evaluation, turns: list[Turn]) -> list[Expr]:
        if isinstance(entry, Check):
            return [entry.ratio]
        if isinstance(entry, Input):
            return [entry.formula] if entry.formula and entry.name not in run.values.given else []
        if entry.equation:
            return [entry.equation.left, entry.equation.right]
        for number, branch in enumerate(entry.branches):
            if branch.when is None or compile_expression(branch.when)(run.values):
                if len(entry.branches) > 1:
                    turns.append(Turn(entry.name, number))
                return [branch.expr]
        return []

    def _follow(self, name: str, expr: Expr, run: Evaluation, turns: list[Turn]) -> Iterator[str]:
        if id(expr) not in self._plain:
            chooses = any(isinstance(e, Apply) and e.operator in _CHOOSERS for e in walk(expr))
            self._plain[id(expr)] = None if chooses else names_in(expr)
        if (names := self._plain[id(expr)]) is not None:
            yield from names
            return
        operands = expr.operands
        if isinstance(expr, Apply) and expr.operator in _CHOOSERS:
            taken = _option(expr, run)
            turns.append(Turn(name, taken, expr))
            operands = () if expr.operator in ("floor", "ceil") else (operands[taken],)
        for operand in operands:
            yield from self._follow(name, operand, run, turns)

    def fork(self, before: Route, after: Route) -> tuple[str, Way, Way]:
        """The name at which two routes part, and the way that each takes."""
        for first, second in zip(before, after, strict=False):
            if first != second:
                return first.name, self._way(first), self._way(second)
        return max(before, after, key=len)[-1].name, Way(""), Way("")

    def _way(self, turn: Turn) -> Way:
        if isinstance(turn.taken, str):
            about = self.plan.checks[turn.taken].about
            return Way(turn.taken, _citation(about, about.clause), about.title)
        entry = self.plan.nodes.get(turn.name) or self.plan.checks[turn.name]
        about, taken = entry.about, int(turn.taken)
        if turn.fork is None:
            assert isinstance(entry, Step)
            when, clause = entry.branches[taken].when, entry.branches[taken].clause
            text = format_expression(within_scope(when, about.scope)) if when else "otherwise"
            return Way(text, _citation(about, clause))
        if turn.fork.operator in ("floor", "ceil"):
            return Way(f"{turn.fork.operator} = {taken}")
        term = turn.fork.arguments[taken]
        text = format_expression(within_scope(term, about.scope))
        if isinstance(term, Name) and (source := self.plan.nodes.get(term.name)):
            return Way(text, _citation(source.about, source.about.clause), source.about.title)
        return Way(text)


def _option(call: Apply, run: Evaluation) -> int:
    """The index of the argument that gives the call its value; of equals, the first."""

    def value(expr: Expr) -> float:
        return float(compile_expression(expr)(run.values))

    if call.operator == "if":
        return 1 if value(call.arguments[0]) else 2
    if call.operator in ("floor", "ceil"):
        return int(value(call))
    result = value(call)
    return [RELATIONS["=="](value(term), result) for term in call.arguments].index(True)


def _citation(about: About, clause: str) -> str:
    return cite(about.document, clause) if clause else ""
