"""What must hold for every shipped provision. The back ends and reports have their own."""

import random
import shutil
from contextlib import suppress
from itertools import islice

import pytest
import yaml
from hypothesis import given, strategies as st

from clausewise import InputError
from clausewise.authoring.examples import examples_of, run_example
from clausewise.expr.closures import Values, compile_expression
from clausewise.expr.parser import parse
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Literal, functions_in
from clausewise.host.engine import Engine
from clausewise.host.registry import Registry, installed_plugins
from clausewise.link.pins import with_formulas
from clausewise.link.values import read_value

from strategies import example_cases, random_case, seeded
from support import ENGINE, ROOT, SHIPPED, THOROUGH, VARIED, run_cli

each_provision = pytest.mark.parametrize("id", SHIPPED)
varied_provisions = pytest.mark.parametrize("id", VARIED)
seeds = st.integers(0, 2**32).map(random.Random)

# In SI, from the definitions of the inch, the pound and standard gravity.
FORCES = {"N": 1, "kN": 1e3, "kip": 4448.2216152605, "lbf": 4.4482216152605, "tf": 9806.65}
LENGTHS = {"m": 1, "mm": 1e-3, "cm": 1e-2, "in": 0.0254, "ft": 0.3048}


def some_examples(id, most, rng):
    cases = example_cases(id)
    return rng.sample(cases, len(cases) if THOROUGH else min(most, len(cases)))


def outcome(provision, case, engine=ENGINE):
    """The status, the utilization and every step's value."""
    try:
        result = engine.check(provision, case)
    except InputError:
        return {"status": "invalid"}
    values = {line.step.name: line.value for line in result.trace.steps}
    return {"status": result.status, "utilization": result.utilization} | values


def nearly(values):
    return {
        name: pytest.approx(value, rel=1e-7, abs=1e-13) if isinstance(value, float) else value
        for name, value in values.items()
    }


def in_other_units(id, case, rng):
    inputs, converted = ENGINE.plan(id).inputs, dict(case)
    for key, text in case.items():
        if key in inputs and any(dimension := inputs[key].unit.dimension):
            force, length = rng.choice([*FORCES]), rng.choice([*LENGTHS])
            scale = FORCES[force] ** dimension.force * LENGTHS[length] ** dimension.length
            value = read_value(inputs[key], text).value / scale
            converted[key] = f"{value!r} {dimension.spell(force, length)}"
    return converted


@each_provision
@seeded(10 if THOROUGH else 4)
@given(rng=seeds)
def test_other_units_give_the_same_answer(id, rng):
    case = random_case(id, rng)
    expected = nearly(outcome(id, case))
    assert outcome(id, in_other_units(id, case, rng)) == expected


@each_provision
def test_other_units_give_the_same_answer_on_a_limit(id):
    """The examples stand exactly on each threshold."""
    rng = random.Random(0)
    for case in some_examples(id, 12, rng):
        expected = nearly(outcome(id, case))
        assert outcome(id, in_other_units(id, case, rng)) == expected


@each_provision
@seeded(4)
@given(rng=seeds)
def test_the_printed_formula_gives_the_printed_result(id, rng):
    try:
        result = ENGINE.check(id, random_case(id, rng))
    except InputError:
        return
    view = result.view(rng.choice([None, "us", "si", "mks"]))
    for step, value, branch, working in result.trace.steps:
        if branch and isinstance(value, float) and not functions_in(working.formula):
            # With all digits, since rounding is not what is under test.
            printed = format_expression(view.with_numbers(working.formula, digits=15))
            again = compile_expression(parse(printed))(Values()) * step.scale
            assert again == pytest.approx(value, rel=1e-6, abs=1e-9 * step.unit.scale), printed


@varied_provisions
def test_the_trace_fits_80_columns(id):
    for case in example_cases(id)[:2]:
        out = run_cli("check", id, *(f"{key}={text}" for key, text in case.items())).out
        assert 0 < max(map(len, out.splitlines())) < 80


@pytest.mark.parametrize("id", [id for id in SHIPPED if ENGINE.plan(id).checks])
def test_a_capacity_that_is_not_positive_and_finite_never_passes(id):
    plan = ENGINE.plan(id)
    results = (ENGINE.check(plan, case) for case in some_examples(id, 1000, random.Random(0)))
    passing = (each for each in results if each.status == "pass" and reads_a_capacity(each))
    cases = [each.case for each in islice(passing, None if THOROUGH else 3)]
    assert cases
    for spoil in ("0", "-1e9", "1/0", "1e300 * 1e300", "sqrt(-1)"):
        spoilt = with_formulas(plan, {n: parse(spoil) for n in plan.results if n in plan.steps})
        for case in cases:
            with suppress(InputError):
                assert ENGINE.check(spoilt, case).status != "pass", (spoil, case)


def reads_a_capacity(result):
    """Whether halving the member kind's results moves the utilization."""
    plan = result.plan
    names = [name for name in plan.results if name in plan.steps and result.has(name)]
    halved = {name: Literal(result.trace.values[name] / 2) for name in names}
    try:
        moved = ENGINE.check(with_formulas(plan, halved), result.case)
    except InputError:
        return False  # such as a net area that no longer fits in half the area
    return moved.utilization != result.utilization


@pytest.fixture(scope="module")
def shuffled_engine(tmp_path_factory):
    folder, rng = tmp_path_factory.mktemp("shuffled") / "provisions", random.Random(1)
    shutil.copytree(ROOT / "provisions", folder)

    def shuffled(node):
        if isinstance(node, dict):
            # A table's columns go with the places in its rows, so they keep their order.
            keys = rng.sample([*node], len(node))
            return {k: node[k] if k == "columns" else shuffled(node[k]) for k in keys}
        return [shuffled(each) for each in node] if isinstance(node, list) else node

    for path in folder.rglob("*.yaml"):
        if path.name.endswith(".examples.yaml"):
            continue
        data = yaml.load(path.read_text("utf-8"), yaml.CBaseLoader)
        data.pop("examples", None)
        path.write_text(yaml.dump(shuffled(data), Dumper=yaml.CDumper, sort_keys=False), "utf-8")
    return Engine(
        Registry(each for each in installed_plugins() if each.name != "library"), [folder]
    )


@varied_provisions
@seeded(3)
@given(rng=seeds)
def test_shuffling_a_files_entries_changes_nothing(shuffled_engine, id, rng):
    case = random_case(id, rng)
    assert outcome(id, case, shuffled_engine) == outcome(id, case)


OTHER_AXIS = {"d": "b", "Kx": "Ky", "sway_x": "sway_y", "Mx": "My", "Mx2": "My2", "Vx": "Vy"}
OTHER_AXIS |= {second: first for first, second in OTHER_AXIS.items()}


@pytest.mark.parametrize(
    "id", [id for id in SHIPPED if id.startswith("aisc") and id.endswith("/rect-tube")]
)
@seeded(40 if THOROUGH else 15)
@given(rng=seeds)
def test_swapping_a_tubes_axes_changes_nothing(id, rng):
    case = random_case(id, rng)
    turned = {OTHER_AXIS.get(key, key): text for key, text in case.items()}
    first, second = outcome(id, case), nearly(outcome(id, turned))
    assert all(first.get(key) == second.get(key) for key in ("status", "utilization"))


@each_provision
def test_a_corrupted_expected_value_fails_its_example(id):
    plan, corrupted = ENGINE.plan(id), 0
    for example in examples_of(plan)[:6]:
        for name, text in example.expect.items():
            number, _, unit = text.partition(" ")
            if number[0].isdigit() and number.replace(".", "").isdigit() and float(number):
                wrong = f"{float(number) * (1 + 3 * example.tolerance + 1e-8)!r} {unit}"
                findings = run_example(plan, example._replace(expect={name: wrong}))
                assert not all(each.agrees for each in findings)
                corrupted += 1
    assert corrupted
