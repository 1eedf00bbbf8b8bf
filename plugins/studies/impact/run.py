"""From the words of `impact` to its result."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from clausewise import InputError, Status
from clausewise.plugin_api import (
    Case,
    Diff,
    Display,
    Engine,
    Measure,
    Plan,
    Remedy,
    TableFile,
    TableOptions,
    Unit,
    did_you_mean,
    load_bases,
    make_case,
    measure_of,
    quoted,
    require_one_kind,
)
from clausewise.plugins.shared.population import Population

from .affected import most_affected
from .causes import SAMPLE, SAMPLE_IN_A_REGION, Explainer
from .grid import make_grid
from .members import Effect, Members
from .regions import find_regions
from .result import Impact, ImpactQuestion
from .running import UTILIZATION, PopulationRunner
from .stored import MAX_STORED_CASES, can_be_stored
from .terms import find_terms

_BACKEND = "numexpr"
_MAX_CAUTIONS = 12


def find_impact(
    engine: Engine,
    old: str,
    new: str,
    case: Case | None = None,
    *,
    table: TableFile | None = None,
    members: TableFile | None = None,
    options: TableOptions = TableOptions(),  # noqa: B008
    family: str | None = None,
    vary: Sequence[str] = (),
    show: str = UTILIZATION,
    backend: str = _BACKEND,
) -> Impact:
    """Run both provisions over the members of a `table`, or of a `family` and of `vary`."""
    plans, case = [engine.plan(old), engine.plan(new)], case or make_case({})
    if plans[0].label == plans[1].label:
        raise InputError(f"{plans[0].label} is named twice.")
    if bool(table) == bool(family or vary):
        raise InputError(
            "The members are those of a table, or else of a family of sections and of any varied "
            "inputs. Give one or the other."
        )
    if not table and (members or options != TableOptions()):
        raise InputError("A schedule and the options for reading go with a table.")
    _measure(show, plans)
    sections = [each.name for each in engine.sections.family(family, plans[0])] if family else []
    if table:
        read = engine.task("population")
        population = read([old, new], table, case, members=members, options=options)
    else:
        population = make_grid(engine, plans, case, sections, vary)
    question = ImpactQuestion(show, family, sections, vary, list(_library_options(engine)))
    return study_population(engine, plans, population, question, backend)


def study_population(
    engine: Engine,
    plans: Sequence[Plan],
    population: Population,
    question: ImpactQuestion,
    backend: str = _BACKEND,
) -> Impact:
    require_one_kind(plans)
    shown, diff = _measure(question.show, plans), Diff(*plans)
    runner = PopulationRunner(engine, plans, population, backend)
    members = Members(runner, shown.name)
    _require_some_checked(members)
    first = int(members.rows[np.argmax(~members.having(Effect.UNCHECKED))])
    typed_units = _typed_units(runner, first)
    regions = find_regions(members, find_terms(runner, diff, Display(None, typed_units)))
    explainer = Explainer(members, diff, shown.name)
    causes = explainer.causes(np.arange(len(members)), SAMPLE)
    region_causes = [explainer.causes(each.members, SAMPLE_IN_A_REGION) for each in regions.found]
    # Reading a table has found its cautions already.
    sampled = members.rows[regions.sample[: 0 if population.has_names else None]]
    return Impact(
        question=question,
        shown=shown,
        typed_units=typed_units,
        members=members,
        diff=diff,
        regions=regions,
        region_causes=region_causes,
        causes=causes,
        reasons=members.reasons(),
        affected=most_affected(members, question.options),
        notes=[*_notes(runner, shown, first), *_on_waiving(members), *population.notes],
        cautions=[_few(runner.cautions(plan, sampled)) for plan in plans],
    )


def _measure(name: str, plans: Sequence[Plan]) -> Measure:
    measures = []
    for plan in plans:
        if (measure := measure_of(name, plan)) is None:
            hint = did_you_mean(name, [*plan.order, *plan.checks])
            raise InputError(f"{plan.label} has no value {quoted(name)} to compare.{hint}")
        measures.append(measure)
    if len({each.unit.dimension for each in measures}) > 1:
        raise InputError(f"{name} is another kind of quantity in each of the two.")
    if measures[0].unit.dimension.is_temperature:
        raise InputError(f"{name} is a temperature, of which a ratio has no meaning.")
    return measures[1]


def _library_options(engine: Engine) -> Iterator[str]:
    for folder in engine.library.folders[len(engine.library.installed) :]:
        is_near = folder.is_relative_to(Path.cwd())
        yield from ("--provisions", os.path.relpath(folder) if is_near else str(folder))
    for catalog in engine.catalog_files:
        yield from ("--catalog", str(catalog.path))


def _require_some_checked(members: Members) -> None:
    if not members.having(Effect.UNCHECKED).all():
        return
    if not members.runner.population.has_names:
        members.runner.results(0)  # one case names all that is missing at once
    if (members.old.has(Status.COMPUTED) | members.new.has(Status.COMPUTED)).all():
        raise InputError(
            "There is no utilization: the case gives no load, or a provision gives strengths only.",
            remedies=[Remedy("give a load"), Remedy("compare a step", "show", "NAME")],
        )
    reason = members.reasons()[0]
    said = " ".join([reason.text, *_on_waiving(members)])
    raise InputError(f"No member could be checked under both. Under {reason.provision}: {said}")


def _on_waiving(members: Members) -> Iterator[str]:
    if (members.old.has(Status.PARTIAL) | members.new.has(Status.PARTIAL)).any():
        yield "A load that is negligible, and that no check covers, can be waived: waive=NAME."


def _typed_units(runner: PopulationRunner, row: int) -> list[Unit]:
    lines = (line for result in runner.results(row) for line in result.trace.inputs)
    return [line.typed_unit for line in lines if line.typed_unit and line.source == "given"]


def _notes(runner: PopulationRunner, shown: Measure, row: int) -> Iterator[str]:
    case, plans = runner.case_of(row), runner.plans
    if len({basis.scale for basis in load_bases(plans, case)}) > 1:
        is_rescaled = all(
            shown.name in p.results and p.results[shown.name].is_strength for p in plans
        )
        yield (
            f"The load bases differ, so every result rests on load_factor = {case.load_factor:g}."
        )
        if shown.unit.dimension.force and not is_rescaled:
            yield f"{shown.name} is on each provision's own load basis, so its ratio mixes the two."
    if not can_be_stored(runner.population):
        yield f"The table has over {MAX_STORED_CASES:,} cases, so no record that verifies is kept."


def _few(cautions: list[str]) -> list[str]:
    more = len(cautions) - _MAX_CAUTIONS
    return cautions if more <= 1 else [*cautions[:_MAX_CAUTIONS], f"And {more} more."]
