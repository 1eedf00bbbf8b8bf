"""What the validation page says of the examples."""

import runpy

import pytest

from clausewise.authoring.examples import examples_of

from reference.examples import calculation_for, figures_of
from support import ENGINE, ROOT, SHIPPED

evidence_of = runpy.run_path(str(ROOT / "tools" / "evidence.py"))["evidence_of"]

RULE = """format: 1
title: Two modes
source: {document: Test rule, status: current, evidence: primary}
basis: none
inputs: {x: {}}
steps:
  low: {cases: [{when: x < 5, expr: x}, {otherwise: 5}]}
  high: {cases: [{when: x < 5, expr: 10 * x}, {otherwise: 50}]}
  aside: {cases: [{when: x < 5, expr: 1}, {otherwise: 2}]}
  least: {expr: "min(low, high)"}
examples:
  - {origin: published, given: {x: 2}, expect: {least: 2}}
  - {origin: computed, given: {x: 7}, expect: {status: computed, least: 5, aside: 2}}
"""


@pytest.mark.parametrize("id", [id for id in SHIPPED if calculation_for(id)])
def test_the_reference_calculation_reproduces_the_computed_examples(id):
    plan = ENGINE.plan(id)
    worked = [
        (example.name, figure)
        for example in examples_of(plan)
        if example.origin == "computed"
        for figure in figures_of(plan, example)
        if figure.reference is not None
    ]
    assert worked
    assert [(name, figure) for name, figure in worked if not figure.agrees] == []


@pytest.mark.parametrize("id", SHIPPED)
def test_a_published_example_names_its_source(id):
    examples = examples_of(ENGINE.plan(id))
    assert [each.name for each in examples if each.origin == "published" and not each.source] == []


def test_only_the_branches_that_give_a_published_figure_its_value_are_counted(tmp_path):
    path = tmp_path / "rule.yaml"
    path.write_text(RULE)
    assert evidence_of(ENGINE.plan(path), ENGINE.prepare)._asdict() == {
        "examples": 2,
        "published": 1,
        "branches": 6,
        "published_branches": 1,
        "computed_figures": 2,
        "confirmed_figures": 0,
    }
