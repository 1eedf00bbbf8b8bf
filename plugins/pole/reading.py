"""Reading a pole file."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from clausewise import InputError, Result
from clausewise.plugin_api import (
    Display,
    Engine,
    Unit,
)

from .fields import Fields
from .heights import SAME_HEIGHT, Heights
from .joints import check_joint
from .loads.by_rule import Shaft
from .loads.carried import GROUPS
from .loads.reading import read_loads
from .losses import read_losses
from .model import Pole, Segment
from .sections import section_case
from .source import PoleSource, open_source
from .units import Units

MAX_SEGMENTS = 50
MAX_TAPER = 20

_HEADING = ("title", "project", "author", "checker", "revision", "date", "_client", "_notes")
_CASE_KEYS = (*_HEADING, "loads", "load_factor", "waive", "sides", "orientation")
_POLE_KEYS = (
    *_CASE_KEYS,
    *("Fy", "bend_radius", "segments", "losses"),
    *("site", *GROUPS, "load_cases", "scenarios"),
)
_SEGMENT_KEYS = ("length", "D_top", "D_base", "t", "lap", "Fy", "bend_radius")


def read_pole(engine: Engine, path: Path) -> Pole:
    return build_pole(engine, open_source(engine, Path(path)))


def build_pole(engine: Engine, source: PoleSource) -> Pole:
    typed: list[Unit] = []
    file = Fields(source.tree(), "the pole", _POLE_KEYS, typed)
    file.require("sides", "segments", "load_cases")
    rows = [
        Fields(node, f"segment {number}", _SEGMENT_KEYS, typed)
        for number, node in enumerate(file.items("segments", MAX_SEGMENTS), 1)
    ]
    if not rows:
        raise file.error("segments", "needs at least one segment.")
    segments = _stack(rows, [_segment(row, file) for row in rows])
    units = Units(Display(typed=typed).system)
    check = partial(engine.check, source.properties)
    sections = [
        _check_top(check, file, row, segment, units)
        for row, segment in zip(rows, segments, strict=True)
    ]
    case = sections[0].case
    cautions = [
        caution
        for row, upper, lower in zip(rows, segments, segments[1:], strict=False)
        if (caution := check_joint(row, upper, lower, units))
    ]
    sides, heights = round(sections[0].value("sides")), Heights(segments, units)
    loading = read_loads(engine, file, Shaft(sides, segments, units), heights, source)
    losses, on_losses = read_losses(file, sides, segments, heights)
    return Pole(
        path=source.path,
        text=source.text,
        properties=source.properties,
        heading=tuple(case.title_block.items()),
        sides=sides,
        orientation=case.entries.get("orientation"),
        segments=segments,
        load_cases=loading.cases,
        loads=case.loads,
        load_factor=case.load_factor,
        waive=tuple(case.waived),
        units=Display(typed=typed).system,
        cautions=(*cautions, *on_losses, *loading.cautions),
        losses=losses,
        carried=loading.carried,
        load_plans=loading.plans,
        named_plans=source.finder.found,
        scenario=source.scenario,
        changes=source.changes,
    )


def _segment(row: Fields, file: Fields) -> Segment:
    """The segment with its foot at height 0. `_stack` lifts it into place."""
    row.require("length", "D_top", "D_base", "t")
    length, D_top, D_base, t = map(row.length, ("length", "D_top", "D_base", "t"))
    if D_base < D_top * (1 - 1e-9):
        raise row.error("D_base", "is less than D_top. A segment cannot narrow toward the ground.")
    if D_base > MAX_TAPER * D_top:
        raise row.error("D_base", f"is past the limit of {MAX_TAPER} times D_top. Check the units.")
    if "Fy" not in row and "Fy" not in file:
        raise InputError(f"{row.what} needs Fy: its own, or one for the pole.", row.place)
    Fy, radius = 0.0, None
    # The segment's own values come second, and so replace the pole's.
    for source in (file, row):
        if "Fy" in source:
            Fy = source.positive("Fy", "ksi")
        if "bend_radius" in source:
            radius = source.not_negative("bend_radius", "in")
    return Segment(0.0, length, D_base, D_top, t, Fy, radius)


def _check_top(
    check: Callable[[Mapping[str, Any]], Result],
    file: Fields,
    row: Fields,
    segment: Segment,
    units: Units,
) -> Result:
    """Check the segment's narrowest section, so that the engine refuses an impossible one.

    The file's title block and load basis go with it, as the engine reads those for any case.
    """
    shared = {key: value for key, value in file.node.items() if key in _CASE_KEYS}
    for key in ("sides", "orientation", "loads", "load_factor"):
        if shared.get(key) == "":
            raise file.error(key, "has no value.")
    try:
        return check(shared | section_case(segment, units))
    except InputError as error:
        if error.place or str(error).startswith(row.place.file):
            raise
        raise InputError(f"at the top of {row.what}: {error.reason}", row.place) from None


def _stack(rows: list[Fields], segments: list[Segment]) -> tuple[Segment, ...]:
    """Lift each segment onto the one below, less its lap."""
    if rows[-1].quantity("lap", "in"):
        raise rows[-1].error("lap", "the lowest segment has nothing to overlap. List from the top.")
    stack = [segments[-1]]
    # The height above which the top of the stack is a single tube.
    clear = 0.0
    for row, segment in zip(rows[-2::-1], segments[-2::-1], strict=True):
        lap, length, below = row.quantity("lap", "in"), segment.top, stack[-1]
        if lap < 0:
            raise row.error("lap", "a negative lap leaves a gap above the next segment.")
        slack = SAME_HEIGHT * (below.top + length)
        if lap >= length - slack:
            raise row.error("lap", "must be shorter than the segment.")
        if lap >= below.top - clear - slack:
            where = "the lap at the foot" if clear > below.bottom else "the foot"
            raise row.error("lap", f"reaches down to {where} of the next segment.")
        bottom, clear = below.top - lap, below.top
        stack.append(replace(segment, bottom=bottom, top=bottom + length))
    return tuple(reversed(stack))
