"""No input that bears on strength is ignored in silence."""

import re

import pytest

from clausewise.link.values import read_value
from clausewise.run.ignored import ignored_inputs

from strategies import example_cases
from support import ENGINE, SHIPPED, VARIED

FRAME_MEMBERS = [id for id in VARIED if "Lb" in {n.key for n in ENGINE.plan(id).inputs.values()}]
BEAM = {"section": "HSS12x4x1/4", "Fy": "50 ksi", "L": "40 ft", "loads": "service"}


def unused_in(result):
    said = [text for text in result.messages if re.search(r"does not use|is not used\.", text)]
    return {word.strip(",.") for text in said for word in text.split()}


def changes_of(plan, case):
    """For each length, factor and choice of the member, a case that gives it another value."""
    L = read_value(plan.inputs["L"], case["L"]).value
    for key in "Lx", "Ly", "Lz", "Lb":
        yield from ((key, {key: f"{share * L} m"}) for share in (0.3, 9, 90))
    yield from ((key, {key: K}) for key in ("Kx", "Ky") for K in ("1.7", "17"))
    yield "Cb", {"Cb": "0.3"}
    yield from ((key, {key: "yes"}) for key in ("sway_x", "sway_y"))
    for key in "Fu", "Ae_net":
        yield key, {"Fu": "58 ksi", "Ae_net": "0.01 in^2"}
    for node in plan.inputs.values():
        if node.key and node.type.kind == "choice":
            yield from ((node.key, {node.key: word}) for word in node.choices)


def answer(result):
    capacities = [result.trace.values[name] for name in result.plan.results if result.has(name)]
    return result.status, result.utilization, capacities


@pytest.mark.parametrize("id", FRAME_MEMBERS)
def test_an_input_moves_some_result_or_is_said_to_be_unused(id):
    plan = ENGINE.plan(id)
    cases = [case for case in example_cases(id) if "L" in case]
    silent = {key for key, _ in changes_of(plan, cases[0])}
    # The kind of analysis counts most under sway.
    swaying = {"sway_x": "yes", "Kx": "1", "P": "0.1 kip", "Mx": "0.1 kip*in"}
    for case in [*cases, *(case | swaying for case in cases)]:
        before = answer(ENGINE.check(plan, case))
        for key, change in changes_of(plan, case):
            if key in silent:
                result = ENGINE.check(plan, case | change)
                assert answer(result) == before or key not in ignored_inputs(plan), key
                if answer(result) != before or key in unused_in(result):
                    silent.remove(key)
        if not silent:
            break
    assert not silent


@pytest.mark.parametrize("id", SHIPPED)
def test_every_given_input_that_is_not_read_is_named(id):
    plan = ENGINE.plan(id)
    for case in example_cases(id)[:3]:
        assert set(ignored_inputs(plan)).intersection(case) <= unused_in(ENGINE.check(plan, case))


def test_only_the_edition_that_ignores_a_length_says_so():
    case = BEAM | {"Lb": "10 ft", "Cb": "1.3"}
    assert {"Lb", "Cb"} <= unused_in(ENGINE.check("aisc-360-10/rect-tube", case))
    assert not unused_in(ENGINE.check("aisc-360-16/rect-tube", case))


def test_what_a_catalog_gives_is_not_named():
    assert not unused_in(ENGINE.check("aisc-1989/i-shape", BEAM | {"section": "W10x33"}))
