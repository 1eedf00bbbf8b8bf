"""A member whose section changes along it, as one plugin describes it to another."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Protocol

if TYPE_CHECKING:
    import polars

    from clausewise.plugin_api import MappedTable


class Profile(Protocol):
    """What the task "profile" reads from a file. It must be plain data that can be pickled."""

    @property
    def units(self) -> Mapping[str, str]:
        """The inputs that it gives for each row, with their units."""

    @property
    def defaults(self) -> frozenset[str]:
        """Those among them whose blanks take a default."""

    @property
    def case(self) -> Mapping[str, str]:
        """What it says of every row."""

    def with_sections(self, cases: "polars.DataFrame", source: "MappedTable") -> "polars.DataFrame":
        """The cases, each with the section at its place."""
