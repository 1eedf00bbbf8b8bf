"""One of the two results that are compared, with its case written into its formulas."""

from collections.abc import Iterator
from functools import cached_property

from clausewise.expr.tree import Apply, Expr, Literal, Name, Value
from clausewise.link.plan import BASIS, ENGINE_TYPES, LOAD_SCALE, About, Branch, Input, Node, Step
from clausewise.result.result import Result
from clausewise.run.binding import bind_own_keys
from clausewise.run.single import judge


def given_name(name: str) -> str:
    """The name of the node that says whether an input was given."""
    return f"given({name})"


def constant(name: str, about: About, value: Value) -> Step:
    return Step(name, about, None, None, (Branch(None, Literal(value)),))


class Side:
    """A result that has a utilization.

    `nodes` need no case: what it gave, its load basis and each `given()` are formulas too. So two
    sides differ only in their formulas, whether the provisions differ or the cases do.
    """

    def __init__(self, result: Result) -> None:
        self.result = result
        self.plan = result.plan
        self.binding = bind_own_keys(self.plan, result.case)
        verdict = judge(self.plan, self.binding, result.load_basis, [])
        self.evaluation = verdict.evaluation
        self.governing = self.plan.checks[result.governing or ""]
        self._applying = [self.plan.checks[name] for name in verdict.ratios]
        self.nodes = {node.name: node for node in self._nodes()}

    @property
    def takes_either_basis(self) -> bool:
        return self.plan.basis == "either" or BASIS in dict(self.plan.pins)

    @cached_property
    def read_by_checks(self) -> set[str]:
        """What the checks that apply read in this case, directly or not."""
        names = (name for check in self._applying for name in self.evaluation.reads(check))
        return set(self.evaluation.closure_of_reads(names))

    @cached_property
    def read_by_governing(self) -> set[str]:
        return set(self.evaluation.closure_of_reads(self.evaluation.reads_in(self.governing.ratio)))

    def is_from_case(self, name: str) -> bool:
        return name in self.binding.readings or name in self.binding.blank

    def _nodes(self) -> Iterator[Node]:
        about, basis = self.governing.about, self.result.load_basis
        for name, value in ((BASIS, basis.basis or ""), (LOAD_SCALE, basis.scale)):
            yield constant(name, about, value)._replace(type=ENGINE_TYPES[name])
        for name, node in self.plan.nodes.items():
            if isinstance(node, Input) and node.key:
                yield constant(given_name(name), about, name in self.evaluation.values.given)
            if isinstance(node, Input) and self.is_from_case(name):
                yield node._replace(formula=self._case_formula(node), bounds=(), choices=())
            else:
                yield node

    def _case_formula(self, node: Input) -> Expr | None:
        if node.name in self.binding.blank:
            return None
        value = Literal(self.binding.readings[node.name].value)
        return Apply("*", (value, Name(LOAD_SCALE))) if node.load else value
