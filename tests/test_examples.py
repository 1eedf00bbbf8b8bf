"""Every example of every shipped provision."""

import pytest

from clausewise.authoring.examples import examples_of, run_example

from support import ENGINE, SHIPPED


@pytest.mark.parametrize("id", SHIPPED)
def test_examples_hold(id):
    plan = ENGINE.plan(id)
    examples = examples_of(plan)
    assert examples
    wrong = [
        f"{example.place} ({example.name}): {each.name} is {each.found}, not {each.expected}"
        for example in examples
        for each in run_example(plan, example, ENGINE.prepare)
        if not each.agrees
    ]
    assert not wrong, "\n".join(wrong)
