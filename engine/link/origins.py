"""From a plan's entry back to the lines that define it."""

from typing import NamedTuple

from clausewise.errors import ProvisionError
from clausewise.link.builders import blamed_on
from clausewise.link.plan import OLD_NAME, Check, Input, Limit, Plan, Step, Use
from clausewise.load.yamltree import Mapping
from clausewise.units.quantity import read_quantity

Entry = Input | Step | Limit | Check | Use

SECTIONS = ("inputs", "steps", "limits", "checks", "replace")
# In a name, these mark a parent's formula, or an entry that a later file hides.
COPIES = {"base", "member", "inherited"}


class Origin(NamedTuple):
    """A definition: the id of its file, and its name there. Several entries may share one."""

    file: str
    key: str


def origin_of(entry: Entry) -> Origin:
    return Origin(entry.about.file, entry.about.key)


def data_of(plan: Plan, entry: Entry) -> Mapping:
    """The lines that define an entry."""
    return plan.written[entry.name]


def is_old_name(entry: Entry) -> bool:
    """Whether a line under `old_names` made this step."""
    return isinstance(entry, Step) and entry.form == OLD_NAME


def is_replaceable(plan: Plan, entry: Entry) -> bool:
    """Whether an amendment can name it under `replace`."""
    if isinstance(entry, Input) or is_old_name(entry) or COPIES & set(entry.name.split(".")):
        return False
    data = data_of(plan, entry)
    is_made_for_another = isinstance(entry, Limit) and "require" not in data
    return not is_made_for_another and "columns" not in data.get("table", ())


def typical_range(plan: Plan, node: Input) -> tuple[float, float] | None:
    """In SI. As with bounds, a bare number is in the input's unit."""
    if (ends := data_of(plan, node).get("typical")) is None:
        return None
    with blamed_on(ends.place, node.name):
        if node.type.kind != "number" or node.choices or len(ends) != 2:
            raise ProvisionError("'typical' is for a number, and takes two ends: [LOW, HIGH].")
        low, high = (read_quantity(str(end), node.unit, node.unit).value for end in ends)
        if not low < high:
            raise ProvisionError("the low end of 'typical' must be below the high end.")
    return low, high
