"""The sections whose walls differ, each where it is most stressed, flat by flat."""

from collections.abc import Iterator

import numpy as np

from .polygon import true_section
from .result import PoleResult, UnevenSection
from .sections import FORCES, Sections, takes_flats


def uneven_sections(result: PoleResult, sections: Sections) -> Iterator[UnevenSection]:
    profiles = {case.name: case.response.profile for case in result.load_cases if case.response}
    for number, wall in enumerate(result.walls):
        if wall.is_even or not profiles:
            continue
        stresses = {
            name: np.where(profile.wall == number, profile.stress, -1)
            for name, profile in profiles.items()
        }
        load_case = max(stresses, key=lambda name: stresses[name].max())
        station = profiles[load_case].part(np.array([stresses[load_case].argmax()]))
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
