"""A table whose columns are each accounted for."""

from collections.abc import Mapping
from typing import NamedTuple

from clausewise.errors import Remedy, listed, quoted
from clausewise.tables.fields import Field
from clausewise.tables.header import Table
from clausewise.tables.headings import Heading, fold
from clausewise.tables.keys import Key
from clausewise.tables.layout import Layout
from clausewise.tables.options import TableOptions, Target


class Columns(NamedTuple):
    """`unused` columns give nothing. Those that nobody vouches for are `watched`, cell by cell.

    `compression` is its sign in the axial force, or "" if neither the user nor the layout says.
    """

    fields: tuple[Field, ...]
    unused: tuple[Heading, ...]
    watched: tuple[Heading, ...]
    compression: str
    # Such as an id beside a name, or a load case beside a combination.
    second_labels: tuple[Heading, ...] = ()
    # The unused columns that are copied to the results.
    labels: tuple[Heading, ...] = ()


class MappedTable(NamedTuple):
    table: Table
    layout: Layout
    columns: Columns
    decimal: str
    targets: Mapping[str, Target]
    options: TableOptions

    @property
    def fields(self) -> tuple[Field, ...]:
        return self.columns.fields

    def giving(self, key: str) -> list[Field]:
        return [field for field in self.fields if field.target.key == key]

    def naming(self, key: str) -> list[Remedy]:
        """The ways out if no column gives this label."""
        unused = tuple(each.name for each in self.columns.unused)
        saying = Remedy("say which it is", "column", f"NAME={key}", among=unused)
        return [Remedy(f"head it '{key}'"), saying]

    @property
    def has_stations(self) -> bool:
        return self.layout.rows != "cases" and bool(self.layout.rows or self.giving(Key.STATION))

    @property
    def units(self) -> dict[str, str]:
        """For each number, the unit that its records are in: that of its first column."""
        numbers = [field for field in reversed(self.fields) if field.target.is_number]
        return {field.target.key: field.final_unit.text for field in numbers}

    @property
    def defaults(self) -> set[str]:
        """The inputs whose blanks take a default."""
        implied = {key for field in self.fields for key, _ in field.rule.implies}
        told = {field.target.key for field in self.fields if field.blank_is_default}
        return told | (implied - {field.target.key for field in self.fields})

    @property
    def has_unsigned_axial(self) -> bool:
        """Whether a column gives the axial force, and nothing says which sign is compression."""
        axial = self.giving(Key.AXIAL)
        is_turned = any(field.factor < 0 for field in axial)
        return bool(axial) and not self.columns.compression and not is_turned

    @property
    def cautions(self) -> list[str]:
        """What must be read beside every verdict that rests on this table."""
        said = [self._caution_on_sign(), *(field.rule.caution for field in self.fields)]
        return [each for each in dict.fromkeys(said) if each]

    def _caution_on_sign(self) -> str:
        names = listed(quoted(field.heading.name) for field in self.giving(Key.AXIAL))
        usual = self.layout.compression
        if names and usual and usual != self.columns.compression:
            return (
                f"Compression is taken as {self.columns.compression} in {names}, as stated, "
                f"though it is {usual} in a {self.layout.title} table."
            )
        if self.has_unsigned_axial and self._may_be_from_a_program:
            return (
                f"Compression is taken as positive in {names}, as its sign was not stated. Most "
                "analysis programs make it negative, and then this check is wrong. State the sign "
                "with the option or the layout key 'compression'."
            )
        return ""

    @property
    def _may_be_from_a_program(self) -> bool:
        """A table that was typed for these provisions names its loads as they do."""
        loads = [field for field in self.fields if field.target.is_load]
        is_renamed = any(fold(each.heading.name) != fold(each.target.key) for each in loads)
        is_marked = self.layout.analysis or self.has_stations or self.giving(Key.EXTREME)
        return bool(is_renamed or is_marked)
