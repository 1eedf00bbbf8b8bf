"""From a plan's entry back to the lines that define it."""

from functools import lru_cache
from typing import NamedTuple

from clausewise.errors import ProvisionError
from clausewise.link.builders import blamed_on
from clausewise.link.plan import Check, Input, Limit, Plan, Step, Use
from clausewise.load.document import Document
from clausewise.load.yamltree import Mapping
from clausewise.units.quantity import read_quantity

Entry = Input | Step | Limit | Check | Use

SECTIONS = ("inputs", "steps", "limits", "checks", "replace")


class Origin(NamedTuple):
    """A definition: the id of its file, and its name there. Several entries may share one."""

    file: str
    key: str


def origin_of(entry: Entry) -> Origin:
    return Origin(entry.about.file, entry.name.rpartition(".")[2])


@lru_cache(maxsize=256)
def _documents(plan: Plan) -> dict[str, Document]:
    return {document.id: document for document in plan.documents}


def data_of(plan: Plan, entry: Entry) -> Mapping:
    """The lines that define an entry."""
    file, key = origin_of(entry)
    data = _documents(plan)[file].data
    found: Mapping = next(data[part][key] for part in SECTIONS if key in data.get(part, ()))
    return found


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
