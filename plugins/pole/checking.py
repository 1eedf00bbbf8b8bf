"""From the stations of one load case to the pole's verdict under one provision."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from clausewise import Result
from clausewise.plugin_api import format_utilization

from .geometry import Array
from .result import BUCKLING, STATUSES, Check, Profile
from .units import Units

_WORDS = {"out-of-scope": "is out of scope", "fail": "fails"}


def buckled(provision: str, ratio: float) -> Check:
    reason = (
        f"The pole buckles: its vertical loads are {format_utilization(ratio)} times their "
        "elastic buckling value, so it has no deflection or stress to report."
    )
    return Check(provision, "fail", ratio, BUCKLING, (reason,))


def judge(
    profile: Profile,
    statuses: list[str],
    utilizations: Array,
    buckling_ratio: float,
    traced: Callable[[int], Result],
    units: Units,
) -> Check:
    """`traced` checks the station at a place in the profile."""
    status, each = min(set(statuses), key=STATUSES.index), np.array(statuses)
    unrated = (each == status) & np.isnan(utilizations)
    # Where no ratio can rank the stations, the most stressed one stands for them.
    worst = int(np.argmax(np.where(unrated, profile.stress, -1) if unrated.any() else utilizations))
    station = traced(worst)
    messages = []
    if unrated.any():
        messages.append(
            f"The pole {_WORDS.get(status, 'has no verdict')} {_extent(profile, unrated, units)}."
        )
    if status != "fail" and "fail" in statuses:
        messages.append(f"The pole also fails {_extent(profile, each == 'fail', units)}.")
    reasons = station if station.status == status else traced(statuses.index(status))
    view = reasons.view(units.system)
    messages += [view.remark(remark) for remark in reasons.trace.remarks if remark.kind == "reason"]
    if status == "partial":
        messages.append("For a whole pole, a waiver is a line in its file, such as waive: [V, T].")
    check = Check(
        station.provision,
        status,
        station.utilization,
        station.governing,
        tuple(messages),
        height=float(profile.height[worst]),
        segment=int(profile.segment[worst]),
        station=station,
        statuses=tuple(statuses),
        utilizations=tuple(utilizations.tolist()),
    )
    if station.utilization is not None and buckling_ratio > station.utilization:
        return replace(check, utilization=buckling_ratio, governing=BUCKLING)
    return check


def _extent(profile: Profile, where: np.typing.NDArray[np.bool_], units: Units) -> str:
    heights = profile.height[where]
    low, high = (units.text(float(each), "height", 3) for each in (heights.min(), heights.max()))
    return f"at {low}" if low == high else f"at stations from {low} to {high}"
