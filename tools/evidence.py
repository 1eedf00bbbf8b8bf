"""How much evidence stands behind a provision: the counts of the validation page."""

import sys
from pathlib import Path
from typing import NamedTuple

from clausewise.authoring.coverage import parts_of, verdict_of
from clausewise.authoring.examples import examples_of
from clausewise.authoring.probing import reached
from clausewise.authoring.written import origin_of
from clausewise.study.route import Router

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from reference.examples import figures_of


class Evidence(NamedTuple):
    """`confirmed_figures` are the computed ones that a reference calculation reproduces."""

    examples: int
    published: int
    branches: int
    published_branches: int
    computed_figures: int
    confirmed_figures: int


def evidence_of(plan, prepare):
    examples = examples_of(plan)
    published = [example for example in examples if example.origin == "published"]
    computed = [example for example in examples if example.origin != "published"]
    branches = {id for id, part in parts_of(plan) if part.kind == "branch"}
    behind = {id for example in published for id in _branches_behind(plan, example, prepare)}
    figures = [figure for example in computed for figure in figures_of(plan, example)]
    return Evidence(
        examples=len(examples),
        published=len(published),
        branches=len(branches),
        published_branches=len(branches & behind),
        computed_figures=len(figures),
        confirmed_figures=sum(figure.agrees for figure in figures),
    )


def _branches_behind(plan, example, prepare):
    """The branches that the example's figures get their values through."""
    verdict = verdict_of(plan, example, prepare)
    if verdict is None:
        return
    router = Router(verdict.plan)
    for name in example.expect:
        for turn in router.route(verdict, name):
            step = verdict.plan.steps.get(turn.name)
            if step and turn.fork is None:
                for index in reached(verdict.evaluation, step):
                    yield origin_of(step), index
