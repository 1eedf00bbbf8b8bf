"""A pole's result as JSON data. Quantities are in kips and inches, whatever units are shown."""

import hashlib
from typing import Any

from clausewise.plugin_api import provision_record

from .model import POINT_KINDS, Pole, PoleLoadCase
from .result import LoadCaseResult, PoleCheck, PoleResult, Response, UnevenSection
from .units import COMPUTED

FORMAT = 1


def to_record(result: PoleResult) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "kind": result.kind,
        "title": result.pole.title,
        "pole_height": quantity(result.pole.height, "height"),
        "weight": quantity(result.weight, "force"),
        "load_scale": result.pole.load_scale,
        "messages": [*result.assumptions, *result.cautions],
        "load_cases": [
            _load_case(case) | _made_by_rule(given)
            for case, given in zip(result.load_cases, result.pole.load_cases, strict=True)
        ],
        "results": [_check(case, check) for case in result.load_cases for check in case.checks],
        "uneven_sections": [_uneven(section) for section in result.uneven],
        "scenarios": [_scenario(each) for each in result.scenarios],
        "pole": _source(result.pole),
        "load_provisions": [
            {"by": name, **provision_record(plan)}
            for name, plans in result.pole.named_plans.items()
            for plan in plans
        ],
        "provisions": [provision_record(plan) for plan in result.plans],
        "versions": dict(result.versions),
    }


def _source(pole: Pole) -> dict[str, Any]:
    """What it takes to run the analysis again."""
    properties = provision_record(pole.properties)
    # Its own id is the path where it happens to be installed.
    properties["files"][0]["id"] = "pole/section"
    return {
        "file": pole.path.name,
        "sha256": hashlib.sha256(pole.text.encode()).hexdigest(),
        "text": pole.text,
        "units": pole.units,
        "properties": properties,
        "scenario": pole.scenario,
        "changes": dict(pole.changes),
    }


def _scenario(result: PoleResult) -> dict[str, Any]:
    return {
        "name": result.pole.scenario,
        "messages": list(result.cautions),
        "results": [worst_record(result, number) for number in range(len(result.plans))],
    }


def worst_record(result: PoleResult, provision: int) -> dict[str, Any]:
    """The verdict of the load case that governs, without the working of its station."""
    case = result.worst(provision)
    return {k: v for k, v in _check(case, case.checks[provision]).items() if k != "station"}


def quantity(value: float | None, kind: str) -> dict[str, Any] | None:
    return None if value is None else {"value": value, "unit": COMPUTED.name(kind)}


def _load_case(case: LoadCaseResult) -> dict[str, Any]:
    def figure(name: str, kind: str) -> dict[str, Any] | None:
        return quantity(getattr(case.response, name) if case.response else None, kind)

    return {
        "name": case.name,
        "vertical_load": quantity(case.vertical_load, "force"),
        "buckling_factor": case.buckling_factor,
        "buckling_load": quantity(case.buckling_load, "force"),
        "tip_deflection": figure("tip_deflection", "length"),
        "first_order_tip_deflection": figure("first_order_tip_deflection", "length"),
        "peak_stress": figure("peak_stress", "stress"),
        "peak_stress_height": figure("peak_stress_height", "height"),
        "one_cycle_stress": figure("one_cycle_stress", "stress"),
        "reactions": _reactions(case.response) if case.response else None,
    }


def _made_by_rule(case: PoleLoadCase) -> dict[str, Any]:
    if not case.entry:
        return {}
    loads = [
        {"name": load.thing.name, "provision": load.source.provision}
        | {name: quantity(getattr(load.point, name), kind) for name, kind in POINT_KINDS.items()}
        for load in case.rule_loads
    ]
    return {"entry": case.entry, "self_weight": case.self_weight, "rule_loads": loads}


def _uneven(section: UnevenSection) -> dict[str, Any]:
    true = section.properties
    least, greatest = true.principal_inertias
    return {
        "segment": section.wall.segment + 1,
        "height": quantity(section.height, "height"),
        "load_case": section.load_case,
        "area": quantity(float(true.A[0]), "area"),
        "x_centroid": quantity(float(true.x[0]), "length"),
        "y_centroid": quantity(float(true.y[0]), "length"),
        "least_inertia": quantity(float(least[0]), "inertia"),
        "greatest_inertia": quantity(float(greatest[0]), "inertia"),
        "walls": [quantity(wall, "length") for wall in section.wall.flats],
        "corner_stresses": [quantity(stress, "stress") for stress in section.corner_stresses],
    }


def _reactions(response: Response) -> dict[str, Any]:
    return {
        name: quantity(value, "force" if name in ("P", "Vx", "Vy", "V") else "moment")
        for name, value in response.reactions._asdict().items()
    }


def _check(case: LoadCaseResult, check: PoleCheck) -> dict[str, Any]:
    response = case.response
    station = check.station.to_dict() if check.station else None
    messages = [*check.messages, *case.cautions, *(station["messages"] if station else ())]
    return {
        "provision": check.provision,
        "load_case": case.name,
        "status": str(check.status),
        "utilization": check.utilization,
        "governing": check.governing,
        "height": quantity(check.height, "height"),
        "segment": check.segment,
        "flat": check.flat,
        "tip_deflection": quantity(response.tip_deflection if response else None, "length"),
        "base_moment": quantity(response.reactions.M if response else None, "moment"),
        "messages": list(dict.fromkeys(messages)),
        "station": station,
    }
