"""Whether each segment of a pole file fits the one below."""

from .fields import Fields
from .model import Segment
from .units import Units

# A misfit over _CLOSE of the width gets a caution, and a gap over _LOOSE is refused. Some misfit
# is normal: drawings round their figures, and a slip joint has clearance.
_CLOSE = 0.01
_LOOSE = 0.05


def check_joint(row: Fields, upper: Segment, lower: Segment, units: Units) -> str | None:
    """Refuse a joint that cannot be built, and return a caution for a doubtful one."""
    if upper.bottom == lower.top:
        return _butt_joint(row, upper, lower, units)
    caution = None
    for height in (upper.bottom, lower.top):
        bore, width = upper.width(height) - 2 * upper.t, lower.width(height)
        fit = (
            f"at {units.text(height, 'height')}, {row.what} is {units.text(bore, 'length')} "
            f"inside and the next is {units.text(width, 'length')} outside"
        )
        if bore - width > _LOOSE * width:
            raise row.error("lap", f"{fit}, which leaves a gap between them.")
        if width - upper.width(height) > _CLOSE * width:
            raise row.error("lap", f"{fit}, so it cannot slip over.")
        if abs(bore - width) > _CLOSE * width:
            caution = f"A lap does not fit closely: {fit}."
    return caution


def _butt_joint(row: Fields, upper: Segment, lower: Segment, units: Units) -> str | None:
    step = upper.D_base - lower.D_top
    widths = f"{units.text(upper.D_base, 'length')} to {units.text(lower.D_top, 'length')}"
    if step > 2 * upper.t + _LOOSE * lower.D_top:
        raise row.error(
            "D_base",
            f"the width falls from {widths} at the next segment, which leaves a gap between "
            "their walls. Give this segment its lap, and list the segments from the top.",
        )
    if abs(step) > _CLOSE * lower.D_top:
        return (
            f"The width steps from {widths} below {row.what}, with no lap. "
            "The joint is taken as rigid."
        )
    return None
