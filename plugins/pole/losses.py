"""Reading a pole file's `losses`: the walls that an inspector measured."""

import math
from collections.abc import Sequence

from clausewise import InputError

from .fields import Fields
from .heights import Heights
from .model import Loss, Segment
from .units import Units

MAX_LOSSES = 100
_KEYS = ("from", "to", "t", "flats", "segment")
# Plate is often rolled a little thick. A reading further above it is taken for a slip.
_ROLLED_THICK = 1.1


def read_losses(
    file: Fields, sides: int, segments: Sequence[Segment], heights: Heights
) -> tuple[tuple[Loss, ...], list[str]]:
    """The losses, and cautions on them."""
    losses, cautions = [], []
    for number, node in enumerate(file.items("losses", MAX_LOSSES) if "losses" in file else (), 1):
        row = Fields(node, f"loss {number}", _KEYS, file.typed)
        row.require("from", "to")
        bottom, top = heights.read(row, "from"), heights.read(row, "to")
        if top <= bottom:
            raise row.error("to", "must be above from. Heights run from the ground.")
        loss = Loss(bottom, top, _walls(row, sides), _segment(row, len(segments)))
        if caution := _against_nominal(row, loss, segments, heights.units):
            cautions.append(caution)
        losses.append(loss)
    return tuple(losses), cautions


def _walls(row: Fields, sides: int) -> tuple[float, ...]:
    if "t" not in row and "flats" not in row:
        raise InputError(f"{row.what} needs t, the wall all round, or flats.", row.place)
    walls = [_wall(row, "t") if "t" in row else math.inf] * max(sides, 1)
    if "flats" in row:
        if not sides:
            raise row.error("flats", "a round pole has none. Give its thinnest wall as t.")
        numbers = [str(number) for number in range(1, sides + 1)]
        flats = Fields(row.node["flats"], f"the flats of {row.what}", numbers, row.typed)
        if not flats.node:
            raise row.error("flats", "is empty.")
        for number in flats.node:
            walls[int(number) - 1] = _wall(flats, number)
    return tuple(walls)


def _wall(row: Fields, key: str) -> float:
    if row.quantity(key, "in") == 0:
        raise row.error(key, "a wall of 0 is a hole, and an open section cannot be checked here.")
    return row.length(key)


def _segment(row: Fields, count: int) -> int | None:
    if "segment" not in row:
        return None
    if (number := row.quantity("segment")) not in range(1, count + 1):
        raise row.error("segment", f"must be from 1 to {count}, counted from the top.")
    return int(number) - 1


def _against_nominal(
    row: Fields, loss: Loss, segments: Sequence[Segment], units: Units
) -> str | None:
    """Refuse a reading that cannot be of this pole, and return a caution for a thick one."""
    built = [
        each.t
        for number, each in enumerate(segments)
        if loss.segment in (None, number) and each.bottom < loss.top and loss.bottom < each.top
    ]
    if not built:
        raise row.error("segment", "does not reach these heights.")
    thickest = max(wall for wall in loss.walls if wall < math.inf)
    found = (
        f"{row.what} has a wall of {units.text(thickest, 'length')}, where the pole was built "
        f"with {units.text(max(built), 'length')}"
    )
    if thickest > _ROLLED_THICK * max(built):
        raise InputError(f"{found}. Give the wall that remains, and check its height.", row.place)
    if thickest > max(built) * (1 + 1e-9):
        return f"L{found[1:]}. No credit is taken for the excess."
    return None
