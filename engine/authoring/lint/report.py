"""Linting a selection of files."""

import os
from collections.abc import Callable, Iterable
from typing import Any

from clausewise.authoring.lint import reading
from clausewise.authoring.lint.faults import NEGATIVE_RATIO
from clausewise.authoring.lint.finding import Finding
from clausewise.authoring.lint.sharing import Searched, search_all
from clausewise.authoring.selection import Host, Selection
from clausewise.authoring.sets import set_findings
from clausewise.authoring.written import (
    describe_branch,
    jumps_of,
    place_of_branch,
    written_branches,
)
from clausewise.combinations.sets import CombinationSet, is_set
from clausewise.errors import ClausewiseError, Place
from clausewise.expr.tree import names_in
from clausewise.link.origins import Origin, origin_of
from clausewise.link.plan import Input, Plan

DISCLAIMER = "This is a search, not a proof: a fault may lie where it did not look."
# These leave the exit status alone.
WARNINGS = (
    "hides",
    NEGATIVE_RATIO,
    "idle-jump",
    "not-searched",
    "unconfirmed-clause",
    "retired",
    "no-examples",
)


class Lint:
    """The faults of some provisions: ids, files or folders, or with none, the whole library.

    A case is run through every file of a provision, so a fault is found wherever it lies. Idle
    and uncited parts count only in the files that were asked for, and only if idle in them all.
    """

    kind = "lint"

    def __init__(
        self,
        host: Host,
        references: Iterable[str] = (),
        effort: int = 1,
        reopen: Callable[[], Selection] | None = None,
    ) -> None:
        """With `reopen`, which makes the same selection in another process, it uses every core."""
        self.selection = selection = Selection(host, references)
        self.cases = 0
        self._found: list[Finding] = []
        # What would be a finding, unless some provision turns out to clear it.
        self._suspects: dict[object, Finding] = {}
        self._cleared: set[object] = set()
        self._passed: dict[tuple[Origin, str], set[object]] = {}
        searches = search_all(selection, effort, reopen)
        for plan, searched in zip(selection.plans, searches, strict=True):
            try:
                self._read(plan)
                if is_set(plan):
                    self._read_set(CombinationSet(plan))
                if isinstance(searched, str):
                    selection.faults[plan.label] = searched
                else:
                    self._take(plan, searched)
            except ClausewiseError as error:
                selection.faults[plan.label] = str(error)
        for document in selection.documents.values():
            self._found += reading.uncited(document)
        self._found += reading.unconfirmed(selection.plans)
        for document in selection.idle:
            message = "No provision is built on this file, so its formulas were not searched."
            self._warn("not-searched", document.id, Place(document.file, 1), message, document.id)
        self._found += [each for key, each in self._suspects.items() if key not in self._cleared]
        once = {_identity(each): each for each in reversed(self._found)}
        ordered = sorted(once.values(), key=lambda each: (each.place, each.kind))
        self.findings = [each for each in ordered if each.kind not in WARNINGS]
        self.warnings = [each for each in ordered if each.kind in WARNINGS]

    def _warn(self, *fields: Any) -> None:
        self._found.append(Finding(*fields))

    def _suspect(self, origin: Origin, part: object, finding: Finding) -> None:
        if origin.file in self.selection.documents:
            self._suspects.setdefault((origin, part), finding)

    def _take(self, plan: Plan, search: Searched) -> None:
        self.cases += search.cases
        self._found += search.findings
        if not search.has_scope:
            message = "No case in scope was found. Check the limits, or add an example."
            self._warn("not-searched", plan.id, Place(plan.document.file, 1), message, plan.label)
            return
        for name, step in plan.steps.items():
            origin = origin_of(step)
            for index in written_branches(step):
                if index not in search.unreached[name]:
                    self._cleared.add((origin, index))
                    continue
                message = f"No case in scope takes the branch '{describe_branch(step, index)}'."
                place = place_of_branch(plan, step, index)
                self._suspect(
                    origin, index, Finding("dead-branch", name, place, message, plan.label)
                )
            for jump in jumps_of(plan, step):
                if jump.place in search.jumps:
                    self._cleared.add((origin, (jump.place.line, "jump")))
                message = "A jump is declared here, but none was found. It could mask a misprint."
                finding = Finding("idle-jump", name, jump.place, message, plan.label)
                self._suspect(origin, (jump.place.line, "jump"), finding)

    def _read_set(self, rules: CombinationSet) -> None:
        self._found += set_findings(rules)
        factors = (rules.plan.nodes[name] for name in names_in(*rules.formulas()))
        self._cleared |= {(origin_of(node), "unused") for node in factors}

    def _share_inputs(self, plan: Plan) -> None:
        """Files that editions swap take the same inputs, so it is enough that one reads each."""
        for entry in reading.entries_of(plan):
            scope, _, key = entry.name.rpartition(".")
            if isinstance(entry, Input) and scope in plan.uses:
                slot = origin_of(plan.uses[scope]), key
                self._passed.setdefault(slot, set()).add((origin_of(entry), "unused"))
        for suspects in self._passed.values():
            if suspects & self._cleared:
                self._cleared |= suspects

    def _read(self, plan: Plan) -> None:
        self._cleared |= {(origin, "unused") for origin in reading.in_use(plan)}
        self._share_inputs(plan)
        self._found += [*reading.retired(plan), *reading.lost_examples(plan)]
        kinds = [each.id for each in plan.documents if each.is_member]
        for entry in reading.entries_of(plan):
            if entry.about.file not in kinds:
                self._suspect(origin_of(entry), "unused", reading.unused(plan, entry))
        for origin, finding in reading.hiding(plan):
            self._suspect(origin, "hides", finding)

    def to_dict(self) -> dict[str, Any]:
        library = self.selection.host.library
        return {
            "findings": [each.to_dict() for each in self.findings],
            "warnings": [each.to_dict() for each in self.warnings],
            "faulty": self.selection.faults_record(),
            "provisions": [plan.label for plan in self.selection.plans],
            "folders": [str(each) for each in library.folders if each not in library.installed],
            "cases": self.cases,
            "note": DISCLAIMER,
        }


def _identity(finding: Finding) -> object:
    """A fault in a shared file is one fault, however many provisions meet it."""
    file, line = finding.place
    # The rows of a table share a line.
    row = finding.message if finding.kind == "dead-branch" else ""
    return finding.kind, os.path.realpath(file), line, finding.name.rpartition(".")[2], row
