"""The sections whose walls differ, each at its worst station, flat by flat."""

from collections.abc import Iterator

import numpy as np

from .polygon import true_section
from .result import AlongHeight, LoadCaseResult, PoleResult, UnevenSection
from .sections import FORCES, PoleSections, takes_flats


def uneven_sections(result: PoleResult, sections: PoleSections) -> Iterator[UnevenSection]:
    standing = [(case, case.response.profile) for case in result.load_cases if case.response]
    for number, wall in enumerate(result.walls):
        if wall.is_even or not standing:
            continue
        places = [
            (_severity(case, profile, row), case.name, profile, row)
            for case, profile in standing
            for row in np.flatnonzero(profile.wall == number).tolist()
        ]
        _, load_case, profile, row = max(places, key=lambda place: place[0])
        station = profile.part(np.array([row]))
        columns = {name: getattr(station, name) for name in ("D", *FORCES)}
        yield UnevenSection(
            wall,
            load_case,
            height=float(station.height[0]),
            D=float(station.D[0]),
            properties=true_section(station.D, wall.flats),
            corner_stresses=tuple(sections.corner_stresses(station.wall, columns).tolist()),
            by_flat={
                plan.label: sections.check_flats(plan, station.wall, columns)
                for plan in result.plans
                if takes_flats(plan)
            },
        )


def _severity(case: LoadCaseResult, profile: AlongHeight, row: int) -> tuple[float, float]:
    """The largest utilization under any provision, and for where there is none, the stress."""
    ratios = np.nan_to_num([check.utilizations[row] for check in case.checks])
    return float(ratios.max()), float(profile.stress[row])
