"""Searching many plans: what editions share is searched once, and the rest on every core."""

import os
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from clausewise.authoring.examples import examples_of
from clausewise.authoring.lint.finding import Finding
from clausewise.authoring.lint.search import Search
from clausewise.authoring.lint.thresholds import decisions_of
from clausewise.authoring.selection import Host, Selection
from clausewise.errors import ClausewiseError, InputError, Place
from clausewise.link.origins import origin_of
from clausewise.link.plan import Plan
from clausewise.load.case import Case
from clausewise.load.examples import lacks_its_examples

# With fewer plans, starting other processes costs more than it saves.
FEWEST_TO_SHARE = 8

_selection_here: list[Selection] = []


class Assignment(NamedTuple):
    """The place of a plan in the selection, and those of its decisions that another plan covers."""

    place: int
    covered: frozenset[int]
    effort: int


class Searched(NamedTuple):
    """`unreached` has each step's branches that no case took, and `jumps` those that were met."""

    cases: int
    findings: list[Finding]
    has_scope: bool
    unreached: dict[str, set[int]]
    jumps: set[Place]


def search_all(
    selection: Selection, effort: int, reopen: Callable[[], Selection] | None
) -> Iterator[Searched | str]:
    """For each plan in order, what was found, or why it cannot be searched.

    `reopen` makes the selection again in another process, and so must be picklable.
    """
    assignments = list(_assignments(selection.plans, effort))
    cores = os.cpu_count() or 1
    if not reopen or cores == 1 or len(assignments) < FEWEST_TO_SHARE:
        yield from (_search(selection, each) for each in assignments)
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    workers = min(cores, len(assignments) // 4)
    with ProcessPoolExecutor(workers, get_context("spawn"), _start, (reopen,)) as pool:
        yield from pool.map(_search_here, assignments)


def _assignments(plans: Sequence[Plan], effort: int) -> Iterator[Assignment]:
    """A decision is covered by an earlier one with the same formulas behind it, and limits."""
    numbers: dict[object, int] = {}
    seen = set()
    for place, plan in enumerate(plans):
        entries = [*plan.nodes.values(), *plan.limits.values(), *plan.checks.values()]
        by_name: dict[str, set[int]] = {}
        for entry in entries:
            written = (
                entry.name,
                origin_of(entry),
                plan.label if plan.pins else "",
                *entry.formulas(),
            )
            by_name.setdefault(entry.name, set()).add(numbers.setdefault(written, len(numbers)))
        covered = set()
        for index, decision in enumerate(decisions_of(plan)):
            names = {*decision.names, *decision.reads, *plan.limits}
            whole = plan.basis, frozenset(n for name in names for n in by_name.get(name, ()))
            if whole in seen:
                covered.add(index)
            seen.add(whole)
        yield Assignment(place, frozenset(covered), effort)


def _start(reopen: Callable[[], Selection]) -> None:
    _selection_here.append(reopen())


def _search_here(assignment: Assignment) -> Searched | str:
    return _search(_selection_here[0], assignment)


def _search(selection: Selection, assignment: Assignment) -> Searched | str:
    plan = selection.plans[assignment.place]
    try:
        examples = _example_cases(selection.host, plan)
        search = Search(plan, examples, assignment.effort, assignment.covered)
    except ClausewiseError as error:
        return str(error)
    has_scope = bool(search.in_scope)
    return Searched(search.cases, search.findings, has_scope, search.unreached, search.jumps.seen)


def _example_cases(host: Host, plan: Plan) -> Iterator[Case]:
    """Its own examples, then those of the files that it extends, which show what is usual."""
    nested = {use.id for use in plan.uses.values()}
    for document in plan.documents:
        if document.id in nested or lacks_its_examples(document):
            continue
        for example in examples_of(plan, document):
            try:
                yield host.prepare(example.case, [plan])
            except InputError:
                continue  # `test` reports it
