"""From the values of one case to its outcome, by the rule in `grounds`."""

import math

from clausewise.expr.closures import NO_VALUE, compile_expression
from clausewise.expr.functions import above
from clausewise.link.plan import Check, Input, Limit, Node
from clausewise.run.evaluation import ABSENT, UPSTREAM, Evaluation, Fault, as_fault
from clausewise.run.grounds import Ground, in_order
from clausewise.run.loads import load_flows, loads_behind

Entry = Node | Limit | Check


class Verdict:
    """`ground` is what decided the case. Callers turn the status invalid into an InputError.

    `causes` are the faults that decided it, each with the entry where it arose.
    """

    def __init__(
        self, evaluation: Evaluation, loads: dict[str, float], waived: list[str], doubt: str = ""
    ) -> None:
        """`loads` are the loads that the case gives, by name."""
        self.evaluation = evaluation
        self.plan = plan = evaluation.plan
        self.held: dict[str, bool] = {}
        self.ratios: dict[str, float] = {}
        self.causes: list[tuple[Entry, Fault]] = []
        self.missing: list[str] = []
        self.unchecked: list[str] = []
        self.utilization: float | None = None
        self.governing: str | None = None
        is_loaded = bool(loads) or plan.makes_its_loads
        self.rated = is_loaded and bool(plan.checks) and plan.basis != "none"
        self.failed: list[tuple[Entry, Fault]] = [
            (plan.nodes[name], fault)
            for name, fault in evaluation.faults.items()
            if name in evaluation.program.eager and fault.kind != ABSENT
        ]
        for name in plan.capacities:
            if evaluation.values.get(name, 1) <= 0:
                self.failed.append(
                    (plan.nodes[name], Fault("error", "a capacity must be positive"))
                )
        self._judge_limits()
        self.no_check_applies = not [check for check in plan.checks.values() if self._apply(check)]
        if self.failed:
            self._find_causes()
        self.ground = self._ground(loads, waived, doubt)
        self.status = self.ground.status
        if self.ground is Ground.FAILED_LIMIT:
            self.governing = min(limit.name for limit in self.broken("fail"))
        if self.ground.has_ratio:
            self.utilization = largest = max(self.ratios.values())
            # By name among equals, so that the order of a file changes nothing.
            leading = (name for name, ratio in self.ratios.items() if not above(largest, ratio))
            self.governing = min(leading)
        else:
            self.unchecked = []

    def broken(self, otherwise: str) -> list[Limit]:
        limits = (self.plan.limits[name] for name, holds in self.held.items() if not holds)
        return [limit for limit in limits if limit.otherwise == otherwise]

    def caused(self, kind: str) -> list[tuple[Entry, Fault]]:
        return [(entry, fault) for entry, fault in self.causes if fault.kind == kind]

    def _judge_limits(self) -> None:
        values = self.evaluation.values
        for limit, applies, holds in self.evaluation.program.limits:
            try:
                if not applies or applies(values):
                    self.held[limit.name] = holds(values)
            except NO_VALUE as error:
                self.failed.append((limit, as_fault(error)))

    def _apply(self, check: Check) -> bool:
        """Whether the check may apply. With no verdict to give, only its capacity is looked at."""
        values = self.evaluation.values
        try:
            if check.when and not compile_expression(check.when)(values):
                return False
            if check.capacity and compile_expression(check.capacity)(values) <= 0:
                self.failed.append((check, Fault("error", "its capacity is not positive")))
            elif self.rated:
                ratio = compile_expression(check.ratio)(values) + 0.0
                if not math.isfinite(ratio):
                    raise OverflowError
                if ratio < 0:
                    self.failed.append((check, Fault("error", "its ratio is negative")))
                self.ratios[check.name] = ratio
        except NO_VALUE as error:
            if self.rated:
                self.failed.append((check, as_fault(error)))
        return True

    def _find_causes(self) -> None:
        """Follow each failure back through what it read."""
        evaluation, nodes = self.evaluation, self.plan.nodes
        failed = {entry.name: (entry, fault) for entry, fault in self.failed}
        judged = [e for e, _ in self.failed if self.rated or not isinstance(e, Check)]
        start = [name for entry in judged for name in evaluation.reads(entry)]
        for name in evaluation.closure_of_reads(start, faulty_only=True):
            if evaluation.is_missing(name):
                self.missing.append(name)
            elif evaluation.faults[name].kind != ABSENT:
                failed.setdefault(name, (nodes[name], evaluation.faults[name]))
        for entry, fault in failed.values():
            if fault.kind != UPSTREAM:
                self.causes.append((entry, fault))
                continue
            for name in dict.fromkeys(evaluation.reads(entry)):
                if name in evaluation.faults and evaluation.faults[name].kind == ABSENT:
                    reason = f"it reads {name}, which does not exist in this case"
                    self.causes.append((entry, Fault("error", reason)))

    def _ground(self, loads: dict[str, float], waived: list[str], doubt: str) -> Ground:
        broken = {
            self.plan.limits[name].otherwise for name, holds in self.held.items() if not holds
        }
        faults = broken.union(fault.kind for _, fault in self.causes)
        self.unchecked = self._unchecked([name for name, load in loads.items() if load])
        tests = {
            Ground.BAD_INPUT: "invalid" in faults,
            Ground.OUT_OF_SCOPE: "out-of-scope" in faults or (self.rated and self.no_check_applies),
            Ground.FAILED_LIMIT: "fail" in broken,
            Ground.MISSING_INPUT: bool(self.missing),
            Ground.NO_VALUE: bool(self.failed),
            Ground.UNRATED: not self.rated,
            Ground.OVERLOADED: above(max(self.ratios.values(), default=0.0), 1.0),
            Ground.UNCHECKED: bool(doubt or set(self.unchecked).difference(waived)),
            Ground.NONE: True,
        }
        return next(ground for ground, holds in in_order(tests) if holds)

    def _unchecked(self, loads: list[str]) -> list[str]:
        """The keys of the loads that enter no check that applies."""
        if not loads:
            return []
        flows = load_flows(self.plan)
        entered = {name for check in self.ratios for name in flows[check].must}
        for check in self.ratios:
            if in_doubt := flows[check].may.intersection(loads) - entered:
                entered |= self._read_among(in_doubt, self.plan.checks[check])
        keys = {name: _key(self.plan.nodes.get(name)) or name for name in loads}
        checked = {keys[name] for name in loads if name in entered}
        return [key for key in dict.fromkeys(keys.values()) if key not in checked]

    def _read_among(self, loads: frozenset[str], check: Check) -> frozenset[str]:
        """Most steps are strengths, which no load can reach, and the walk passes them by."""
        behind, unseen = loads_behind(self.plan), set(loads)
        visited, pending = set(), self.evaluation.reads_in(check.ratio)
        while pending and unseen:
            name = pending.pop()
            if name not in visited and not unseen.isdisjoint(behind.get(name, ())):
                visited.add(name)
                unseen.discard(name)
                pending += self.evaluation.reads(self.plan.nodes[name])
        return loads - unseen


def _key(node: Node | None) -> str | None:
    return node.key if isinstance(node, Input) else None
