"""`section:` in a case: the values that a catalog gives, less those that the case has outdated."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from clausewise.errors import (
    InputError,
    Place,
    ProvisionError,
    Remedy,
    did_you_mean,
    listed,
    quoted,
)
from clausewise.expr.functions import RELATIONS
from clausewise.expr.tree import Value
from clausewise.link.plan import Input, Plan
from clausewise.link.values import read_value
from clausewise.load.case import Case, SectionFill
from clausewise.load.document import MEMBERS, is_yes
from clausewise.run.binding import inputs_by_key
from clausewise.run.section_headings import by_input_names
from clausewise.run.section_scaling import scaled_properties

_MAX_NAME = 100


class Section(NamedTuple):
    """A named cross-section. `values` maps input names to quantities, as a user would type them.

    `shape` is what a member kind must accept; with none, every value must be one of its inputs.
    `derived` names the values that are worked out, not tabulated. `rework` takes the changed
    dimensions in SI and gives the properties anew. `weight` is in N/m. `group` is a wider family.

    `also` holds the same section as other shapes describe it. Each of `variants` is an input, one
    of its choices, and the section to take in place of this one where the case makes that choice.
    """

    name: str
    shape: str
    catalog: str
    values: Mapping[str, str]
    family: str = ""
    weight: float | None = None
    derived: frozenset[str] = frozenset()
    rework: Callable[[Mapping[str, float]], Mapping[str, str]] | None = None
    group: str = ""
    also: "tuple[Section, ...]" = ()
    variants: "tuple[tuple[str, str, Section], ...]" = ()


class Catalog(NamedTuple):
    """`find` gives None for a name that it lacks, or raises InputError to say why it is no use.

    `sections` lists those that can be listed, and `nearest` the names close to an unknown one.
    """

    name: str
    find: Callable[[str], Section | None]
    sections: Callable[[], Iterable[Section]] = tuple
    nearest: Callable[[str], Sequence[str]] = lambda _: ()


class Sections:
    """Several catalogs, of which the first to know a name gives it.

    `provisions` lists the ids among which to find the right one for a section that does not fit.
    """

    def __init__(
        self,
        catalogs: Callable[[], Sequence[Catalog]],
        provisions: Callable[[], Sequence[str]] = tuple,
    ) -> None:
        self._catalogs = catalogs
        self._provisions = provisions

    def find(self, name: str) -> Section:
        catalogs = self._catalogs() if len(name) <= _MAX_NAME else ()
        for index, catalog in enumerate(catalogs):
            if section := catalog.find(name):
                # An earlier catalog may list this section in its usual spelling.
                respelt = (earlier.find(section.name) for earlier in catalogs[:index])
                return next(filter(None, respelt), section)
        near = [each for catalog in self._catalogs() for each in catalog.nearest(name[:_MAX_NAME])]
        hint = f" The nearest {'are' if near[1:] else 'is'} {listed(near[:4])}." if near else ""
        own = Remedy("add a catalog of your own", "catalog", "FILE")
        raise InputError(f"no catalog has {quoted(name)}.{hint}", remedies=[own])

    def kinds(self, name: str) -> list[str]:
        """The member kinds that a section is, each as in the id DOCUMENT/KIND.

        An equal-leg angle is two. A section whose catalog gives no shape is none.
        """
        return _shapes(self.find(name))

    def fitting(self, name: str, plan: Plan) -> Section:
        """The section as the plan's member takes it."""
        section = self.find(name)
        if taken := _as_taken(section, plan):
            return taken
        raise InputError(self._misfit(section, plan))

    def family(self, family: str, plan: Plan) -> list[Section]:
        """The sections of one family that fit the plan's member."""
        sections = [each for catalog in self._catalogs() for each in catalog.sections()]
        wanted = family.casefold()
        members = [each for each in sections if each.family.casefold() == wanted]
        grouped = [each for each in sections if each.group and each.group.casefold() == wanted]
        members += [each._replace(family=each.group) for each in grouped]
        if not members:
            names = [(each.family, each.group) for each in sections if fits(each, plan)]
            known = sorted({name for pair in names for name in pair if name})
            hint = f" For {plan.id} there is {listed(known)}." if known else ""
            raise InputError(f"There is no family of sections {quoted(family)}.{hint}")
        by_name: dict[str, Section] = {}
        for each in members:
            if taken := _as_taken(each, plan):
                by_name.setdefault(taken.name, taken._replace(family=each.family))
        if not by_name:
            raise InputError(self._misfit(members[0], plan))
        return list(by_name.values())

    def _misfit(self, section: Section, plan: Plan) -> str:
        known = inputs_by_key(plan)
        if not section.shape:
            strangers = [key for key in _values(section, plan) if key not in known]
            gives = f"{section.catalog} gives {listed(strangers)}"
            return f"{gives}, which {plan.id} does not take.{did_you_mean(strangers[0], known)}"
        shapes = section_rule(plan, "shapes")
        takes = f"takes the shape {listed(shapes, 'or')}" if shapes else "takes no such shape"
        reason = f"{section.name} has the shape {section.shape}, and {plan.id} {takes}."
        document = plan.id.rpartition("/")[0]
        suited = [id for id in self._provisions() if id.rpartition("/")[2] in _shapes(section)]
        if own := [id for id in suited if id.rpartition("/")[0] == document]:
            return f"{reason} Use {listed(own, 'or')}."
        return f"{reason} For that shape there is {listed(suited)}." if suited else reason

    def prepare(self, case: Case, plans: Sequence[Plan]) -> Case:
        """The case with its `section` filled in for these plans."""
        name = case.entries.get("section")
        if not name or not plans:
            return case._replace(section=None) if case.section else case
        try:
            taken = [(as_chosen(self.fitting(name, plan), plan, case), plan) for plan in plans]
            displaced = {key for section, plan in taken for key in sizes(section, plan)}
            case = case.setting_aside(case.beneath_section(displaced))
            fills = [_fill_case(section, plan, case) for section, plan in taken]
        except InputError as error:
            if error.place:
                raise
            blamed = case.error("section", error.reason)
            blamed.remedies = error.remedies
            raise blamed from None
        return case._replace(
            section=fills[0]._replace(
                values={key: text for each in fills for key, text in each.values.items()},
                origins={key: text for each in fills for key, text in each.origins.items()},
            )
        )


def _declared(plan: Plan, key: str) -> Any:
    """An entry under `section:` in the provision's files, or else in its member kind."""
    for document in (*plan.lineage[::-1], plan.member):
        if document and key in (declaration := document.data.get("section", {})):
            return declaration[key]
    return None


def section_rule(plan: Plan, key: str) -> list[str] | None:
    """The `shapes` or the `dimensions` that a provision declares."""
    names = _declared(plan, key)
    if names is None:
        return None
    for name in names if key == "dimensions" else ():
        if name not in inputs_by_key(plan):
            hint = did_you_mean(name, inputs_by_key(plan))
            raise ProvisionError(f"{quoted(name)} is not an input.{hint}", name.place)
    return [str(each) for each in names]


def _values(section: Section, plan: Plan) -> Mapping[str, str]:
    try:
        return by_input_names(section.values, plan)
    except InputError as error:
        raise InputError(error.reason, Place(section.catalog)) from None


def _shapes(section: Section) -> list[str]:
    return [each.shape for each in (section, *section.also) if each.shape]


def _as_taken(section: Section, plan: Plan) -> Section | None:
    if not section.shape:
        return section if _values(section, plan).keys() <= inputs_by_key(plan).keys() else None
    kind = plan.member.id.removeprefix(MEMBERS) if plan.member else ""
    shapes = section_rule(plan, "shapes") or [kind]
    return next((each for each in (section, *section.also) if each.shape in shapes), None)


def fits(section: Section, plan: Plan) -> bool:
    try:
        return _as_taken(section, plan) is not None
    except InputError:
        return False


def as_chosen(section: Section, plan: Plan, case: Case) -> Section:
    """The variant for a choice that the case makes. One that cannot be read is refused later."""
    known = inputs_by_key(plan)
    for key, choice, variant in section.variants:
        if key in known and case.entries.get(key):
            with suppress(InputError):
                if read_value(known[key][0], case.entries[key]).value == choice:
                    return variant
    return section


def is_geometry(node: Input) -> bool:
    return (
        not (node.unit.dimension.force or node.unit.dimension.time) and node.type.kind == "number"
    )


def dimensions(section: Section, plan: Plan) -> list[str]:
    """The inputs that outdate the section's properties when they change.

    Where the member kind does not say, any geometric value may depend on any other.
    """
    declared = section_rule(plan, "dimensions")
    return sizes(section, plan) if declared is None else declared


def properties(section: Section, plan: Plan) -> list[str]:
    declared = section_rule(plan, "dimensions") or ()
    return [key for key in sizes(section, plan) if key not in declared]


def sizes(section: Section, plan: Plan) -> list[str]:
    """The dimensions and properties that the section gives."""
    known = inputs_by_key(plan)
    return [key for key in _values(section, plan) if key in known and is_geometry(known[key][0])]


def given_dimensions(section: Section, plan: Plan, case: Case) -> dict[str, float]:
    """The dimensions that the case gives itself. One that cannot be read is refused later."""
    known, given = inputs_by_key(plan), {}
    for key in dimensions(section, plan):
        if known[key][0].supplied == "pinned" and properties(section, plan):
            raise InputError(
                f"the properties of {section.name} would not follow the pin on {key}. "
                f"Give {key} in the case instead."
            )
        if text := case.entries.get(key):
            with suppress(InputError):
                given[key] = float(read_value(known[key][0], text).value)
    return given


def fill(section: Section, plan: Plan, given: Mapping[str, float]) -> SectionFill:
    """What the section gives a member whose `given` dimensions, in SI, replace its own."""
    known = inputs_by_key(plan)
    values = {key: text for key, text in _values(section, plan).items() if key in known}
    tabulated = {key: _read(section, known[key][0], text) for key, text in values.items()}
    origins = {key: "outline" if key in section.derived else "table" for key in values}
    changed = {
        key: value
        for key, value in given.items()
        if key not in tabulated or RELATIONS["!="](value, float(tabulated[key]))
    }
    outdated = [key for key in properties(section, plan) if key not in given] if changed else []
    reworked: Mapping[str, str] = {}
    if outdated and section.rework:
        reworked = section.rework(changed)
    elif outdated and is_yes(_declared(plan, "scaled") or "no"):
        outline = {key: tabulated[key] for key in dimensions(section, plan) if key in tabulated}
        stale = {key: tabulated[key] for key in outdated}
        reworked = scaled_properties(plan, stale, outline, changed)
    for key in outdated:
        del values[key], origins[key]
        if key in reworked:
            values[key], origins[key] = reworked[key], "changed outline"
    return SectionFill(section.name, section.catalog, values, origins, tuple(outdated))


def _fill_case(section: Section, plan: Plan, case: Case) -> SectionFill:
    filled = fill(section, plan, given_dimensions(section, plan, case))
    for key in filled.outdated:
        if case.entries.get(key) and key not in filled.values:
            # The case's own value is used, and is held against this one.
            filled.values[key] = _values(section, plan)[key]
            filled.origins[key] = "outline" if key in section.derived else "table"
    return filled


def _read(section: Section, node: Input, text: str) -> Value:
    try:
        if node.load:
            raise InputError("a catalog cannot give a load.")
        return read_value(node, text).value
    except InputError as error:
        reason = f"{node.key} of {section.name}: {error.reason}"
        raise InputError(reason, Place(section.catalog)) from None
