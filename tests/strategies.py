"""Random cases for any provision, made by disturbing its own examples."""

from functools import cache

from hypothesis import HealthCheck, settings

from clausewise.authoring.examples import examples_of
from clausewise.link.values import read_value

from support import ENGINE


def seeded(examples):
    """Hypothesis settings that draw the same examples on every run."""
    return settings(
        max_examples=examples,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


@cache
def example_cases(id):
    """The cases of a provision's examples, less those that are pinned or bad input."""
    return [
        dict(example.case.entries)
        for example in examples_of(ENGINE.plan(id))
        if not example.pins and example.expect.get("status") != "invalid"
    ]


@cache
def _inputs(id):
    return ENGINE.plan(id).inputs


def random_case(id, rng):
    """A case as text. Each quantity is "NUMBER UNIT", in the input's declared unit.

    Most are in scope; some are out of scope or impossible.
    """
    case = dict(rng.choice(example_cases(id)))
    spread = rng.choice([0.02, 0.2, 0.6])
    for key, text in case.items():
        node = _inputs(id).get(key)
        if node is None:
            continue
        if node.type.kind == "number" and not node.choices:
            value = read_value(node, text).value / node.unit.scale
            factor = rng.lognormvariate(0, spread)
            if node.load:
                factor *= rng.choice([1, 1, 1, 1, 0.2, 3, -0.5, 0])
            case[key] = f"{value * factor:.6g} {node.unit.text}".strip()
        elif node.type.kind == "choice" and rng.random() < 0.2:
            case[key] = rng.choice(node.choices)
    return case
