"""`test`: running examples, and finding what they leave untested."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from clausewise.authoring.coverage import PartId, Reachable, parts_of, reached_by, verdict_of
from clausewise.authoring.examples import Example, Expectation, examples_of, result_of, run_example
from clausewise.authoring.mutants import FormulaChange, Mutation, changes_of, mutated
from clausewise.authoring.selection import Host, Selection
from clausewise.errors import ClausewiseError, InputError, ProvisionError
from clausewise.link.plan import Plan
from clausewise.result.sketch import sketches_of


class ExampleOutcome(NamedTuple):
    """An example, and each of its expectations that was not met."""

    plan: Plan
    example: Example
    differences: list[Expectation]

    def to_dict(self) -> dict[str, Any]:
        return {
            "provision": self.plan.label,
            "name": self.example.name,
            **self.example.place._asdict(),
            "passed": not self.differences,
            "differences": [
                {"name": each.name, "expected": each.expected, "found": each.found}
                for each in self.differences
            ],
        }


class ExampleRun:
    """The examples of some provisions: ids, files or folders, or with none, the whole library.

    Only the files that were asked for count in what is unreached or mutated. An example of any
    provision in the run may reach a part, or notice a change. Changes are tried only if `mutate`
    is set and every example holds.
    """

    kind = "test"

    def __init__(self, host: Host, references: Iterable[str] = (), mutate: bool = False) -> None:
        self.selection = selection = Selection(host, references)
        self._prepare = host.prepare
        self._examples: dict[Plan, list[Example]] = {}
        for plan in selection.plans:
            try:
                self._examples[plan] = examples_of(plan)
            except ClausewiseError as error:
                selection.faults[plan.label] = str(error)
        self.outcomes = [
            ExampleOutcome(plan, example, self._differences(plan, example))
            for plan, examples in self._examples.items()
            for example in examples
        ]
        self.failed = [outcome for outcome in self.outcomes if outcome.differences]
        for outcome in self.outcomes:
            self._draw(outcome.plan, outcome.example)
        self.parts: dict[PartId, Reachable] = {
            id: part
            for plan in self._examples
            for id, part in parts_of(plan)
            if id[0].file in selection.documents
        }
        verdicts = (verdict_of(each.plan, each.example, host.prepare) for each in self.outcomes)
        reached = {id for verdict in verdicts if verdict for id in reached_by(verdict)}
        missed = (part for id, part in self.parts.items() if id not in reached)
        self.unreached = sorted(missed, key=lambda part: part.place)
        self.mutations: int | None = None
        self.survivors: list[FormulaChange] = []
        if mutate and not self.failed:
            self._mutate()

    def _differences(self, plan: Plan, example: Example) -> list[Expectation]:
        return [each for each in run_example(plan, example, self._prepare) if not each.agrees]

    def _draw(self, plan: Plan, example: Example) -> None:
        """A sketch's formulas are read only when it is drawn, so loading does not vouch for it."""
        if not plan.member or "sketch" not in plan.member.data:
            return
        try:
            sketches_of(result_of(plan, example, self._prepare))
        except InputError:
            return  # an example may show that a case is refused
        except ProvisionError as error:
            self.selection.faults.setdefault(plan.member.id, str(error))

    def _mutate(self) -> None:
        tried: set[Mutation] = set()
        noticed: set[Mutation] = set()
        unnoticed: dict[Mutation, FormulaChange] = {}
        for plan, examples in self._examples.items():
            queue = list(examples)
            for mutation, changes in changes_of(plan).items():
                if mutation.origin.file not in self.selection.documents or mutation in noticed:
                    continue
                tried.add(mutation)
                if self._notices(mutated(plan, changes), queue):
                    noticed.add(mutation)
                else:
                    unnoticed.setdefault(mutation, changes[0])
        self.mutations = len(tried)
        survivors = (change for mutation, change in unnoticed.items() if mutation not in noticed)
        self.survivors = sorted(survivors, key=lambda change: change.formula.place)

    def _notices(self, mutant: Plan, queue: list[Example]) -> bool:
        """The example that notices goes to the front, as it is likely to notice the next change."""
        for index, example in enumerate(queue):
            if self._differences(mutant, example):
                queue.insert(0, queue.pop(index))
                return True
        return False

    def to_dict(self) -> dict[str, Any]:
        return {
            "passed": len(self.outcomes) - len(self.failed),
            "failed": len(self.failed),
            "examples": [outcome.to_dict() for outcome in self.outcomes],
            "without_examples": [plan.label for plan, each in self._examples.items() if not each],
            "coverage": {
                kind: {
                    "total": (total := sum(part.kind == kind for part in self.parts.values())),
                    "reached": total - sum(part.kind == kind for part in self.unreached),
                }
                for kind in ("branch", "limit", "check")
            },
            "unreached": [part.to_dict() for part in self.unreached],
            "mutation": self._mutation_record(),
            "faulty": self.selection.faults_record(),
        }

    def _mutation_record(self) -> dict[str, Any] | None:
        if self.mutations is None:
            return None
        noticed = self.mutations - len(self.survivors)
        return {
            "total": self.mutations,
            "noticed": noticed,
            "score": noticed / self.mutations if self.mutations else None,
            "survivors": [
                {
                    "name": change.formula.owner.name.rpartition(".")[2],
                    **change.formula.place._asdict(),
                    "change": change.what,
                    **dict(zip(("formula", "changed"), change.texts, strict=True)),
                }
                for change in self.survivors
            ],
        }
