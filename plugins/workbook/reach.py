"""Whether a formula reads a certain input in the case at hand, however indirectly."""

from clausewise.plugin_api import Expr, Input, Name

from .book import Tab
from .columns import SPARE
from .ledger import Ledger
from .terms import ONE, ZERO, Term, choose, greatest


class ReachFlags:
    """Each answer is a flag, 1 or 0. Those that depend on the branches taken are kept in cells."""

    def __init__(self, sheet: Tab, ledger: Ledger, taken: dict[str, list[Term]]) -> None:
        self._sheet, self._ledger, self._taken = sheet, ledger, taken
        self._plan = ledger.result.plan
        self._flags: dict[tuple[str, ...], dict[str, Term]] = {}
        self._columns: dict[tuple[str, ...], int] = {}

    def reads(self, expr: Expr | None, target: str) -> Term:
        if (target,) not in self._flags:
            for name in self._plan.order:  # in order, so that long chains need no deep recursion
                self._flag(name, (target,))
        return self._over(expr, (target,))

    def _over(self, expr: Expr | None, search: tuple[str, ...]) -> Term:
        """`search` is the target, and then the unknowns whose equations are being followed."""

        def measure(leaf: Expr) -> Term:
            if isinstance(leaf, Name):
                return self._flag(leaf.name, search)
            return greatest(self._over(each, search) for each in leaf.operands)

        return self._ledger.over_reads(expr, measure) if expr else ZERO

    def _flag(self, name: str, search: tuple[str, ...]) -> Term:
        if name in search or name not in self._plan.nodes:
            return ONE if name == search[0] else ZERO
        if len(search) > 1 and name not in self._plan.loops[search[-1]]:
            return self._flag(name, search[:-1])
        flags = self._flags.setdefault(search, {})
        if name not in flags:
            flag = self._work_out(name, search)
            if not flag.fixed:
                column = self._columns.setdefault(search, SPARE + len(self._columns))
                flag = self._sheet.keep(self._ledger.cell(Name(name)).row, column, flag)
            flags[name] = flag
        return flags[name]

    def _work_out(self, name: str, search: tuple[str, ...]) -> Term:
        node = self._plan.nodes[name]
        if isinstance(node, Input):
            through = self._over(node.formula, search)
            is_pinned = node.supplied == "pinned"
            return through if is_pinned else choose(self._ledger.given[name], ZERO, through)
        flags = [self._over(node.condition, search)]
        flags += [self._over(part, (*search, name)) for part in node.equation or ()]
        for branch, taken in zip(node.branches, self._taken.get(name, ()), strict=True):
            flags.append(self._over(branch.when, search))
            flags.append(choose(taken, self._over(branch.expr, search), ZERO))
        return greatest(flags)
