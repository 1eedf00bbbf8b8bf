"""Rolled shapes under four editions of AISC, against independent calculations."""

import random
from collections import Counter

import pytest

import clausewise
from clausewise.authoring.examples import examples_of
from clausewise.load.case import make_case

from reference.aisc_members import PROPERTIES
from reference.examples import AISC_EDITIONS, calculation_for, plain_case
from support import ENGINE

IDS = [f"{document}/{kind}" for document in AISC_EDITIONS for kind in PROPERTIES]
SECTIONS = {
    "i-shape": ["W14x90", "W16x26", "W6x15", "M12.5x11.6", "S12x35", "HP14x73", "W36x302"],
    "channel": ["C15x33.9", "C6x8.2", "MC12x10.6", "MC6x15.3"],
    "tee": ["WT7x34", "WT7x15", "WT3x7.5", "MT6x5", "ST6x17.5"],
    "double-angle": ["2L4x4x1/4", "2L4x3-1/2x3/8x3/8LLBB", "2L6x4x5/16x3/4SLBB", "2L8x8x1"],
    "single-angle": ["L4x4x1/4", "L6x6x5/16", "L8x4x1/2", "L5x3x1/4", "L3x2-1/2x1/2"],
    "round-tube": ["Pipe8XS", "HSS6.000x0.500", "HSS16.000x0.250", "HSS10.000x0.188"],
}
CHOICES = {
    "double-angle": {"connectors": ["snug", "welded", "welded"]},
    "single-angle": {
        "strut": ["concentric"] * 4 + ["planar-truss", "space-truss"],
        "connected_leg": ["long", "short"],
        "axes": ["principal", "principal", "geometric"],
    },
}


def random_member(kind, rng):
    L = rng.choice([30, 60, 120, 200])
    case = {"section": rng.choice(SECTIONS[kind]), "L": f"{L} in"}
    case |= {"Fy": f"{rng.choice([36, 50, 70])} ksi", "loads": "service"}
    case |= {key: rng.choice(words) for key, words in CHOICES.get(kind, {}).items()}
    optional = {key: f"{L * rng.uniform(0.2, 1.5)} in" for key in ("Lx", "Ly", "Lz")}
    optional |= {"Lb": rng.choice(["0 in", f"{L / 2} in"]), "Cb": str(rng.uniform(1, 2.6))}
    optional |= {"Kx": "1.8", "Ky": "0.8", "sway_x": "yes", "analysis": "second-order"}
    return case | {key: text for key, text in optional.items() if rng.random() < 0.15}


def random_loads(kind, section, rng):
    """Each a share of what the section could carry at 36 ksi."""
    unloaded = {"section": section, "Fy": "36 ksi", "L": "1 ft", "loads": "service"}
    result = ENGINE.check(f"aisc-360-22/{kind}", unloaded)
    sizes = {"P": result.value("axial_capacity", "kip")}
    for axis in "xy":
        sizes[f"V{axis}"] = result.value(f"shear_capacity_{axis}", "kip")
        sizes[f"M{axis}"] = sizes[f"M{axis}2"] = result.value(f"moment_capacity_{axis}", "kip*in")
    loads = {"P": "0 kip"}
    for key, size in sizes.items():
        if rng.random() < (0.8 if key == "P" else 0.3):
            unit = "kip*in" if key.startswith("M") else "kip"
            loads[key] = f"{size * rng.uniform(-0.5, 0.9)} {unit}"
    return loads, result


def with_properties(kind, case, shown):
    """The case with the named section's properties in place of its name."""
    names = PROPERTIES[kind].split() + (["beta_w"] if kind == "single-angle" else [])
    units = {name: shown.plan.nodes[name].unit.text for name in names}
    properties = {name: f"{shown.value(name, unit)} {unit}" for name, unit in units.items()}
    return {key: text for key, text in case.items() if key != "section"} | properties


@pytest.mark.parametrize("id", IDS)
def test_named_sections_agree_with_the_reference(id):
    plan, calculation, rng = ENGINE.plan(id), calculation_for(id), random.Random(id)
    kind, example, seen = id.partition("/")[2], examples_of(plan)[0], Counter()
    for _ in range(50):
        case = random_member(kind, rng)
        loads, shown = random_loads(kind, case["section"], rng)
        case |= loads
        if plan.basis == "either":
            case["loads"] = rng.choice(["service", "factored"])
        result = ENGINE.check(plan, case)
        spelt_out = example._replace(case=make_case(with_properties(kind, case, shown)))
        expected = calculation.run(**plain_case(plan, spelt_out, calculation))
        assert result.status == expected["status"], case
        assert result.utilization == pytest.approx(expected["utilization"]), case
        for name in plan.capacities:
            unit = "kip*in" if name.startswith("moment") else "kip"
            found = result.value(name, unit) if result.has(name) else None
            assert found == pytest.approx(expected.get(name)), (name, case)
        seen[result.status] += 1
    assert seen["pass"]
    assert seen["fail"]


@pytest.mark.parametrize("id", IDS)
def test_each_step_is_titled_and_cites_its_own_edition(id):
    plan = ENGINE.plan(id)
    own = [step for step in plan.steps.values() if step.about.file.startswith("aisc")]
    assert [step.name for step in own if not (step.about.title and step.about.symbol)] == []
    cited = {each.about.document for each in (*own, *plan.rules) if not each.about.follows_from}
    assert cited == {plan.source.short}
    assert not plan.unconfirmed


def test_a_column_then_and_now():
    case = {"section": "W10x33", "L": "14 ft", "Fy": "50 ksi", "loads": "service"}
    case |= {"P": "60 kip", "Mx": "40 kip-ft"}
    results = clausewise.compare(["aisc-1989/i-shape", "aisc-360-22/i-shape"], case).results
    assert [each.utilization for each in results] == pytest.approx([0.927, 0.829], abs=5e-4)
