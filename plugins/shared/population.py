"""Many members as columns of inputs: what one plugin reads from a table, and another studies."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from clausewise.plugin_api import Account, Case, Key

MAX_CASES = 5_000_000
# The index of a row's shared case; and why the row cannot be checked, if it cannot.
SETTING, UNCHECKED = "@setting", "@unchecked"


class Population(NamedTuple):
    """`cases` has a column for each input that varies, in its unit in `units` if it has one.

    Rows that share a Key.MEMBER are one member's cases, each under its Key.COMBINATION; without
    that column each row is a member. Blanks in the columns in `defaults` take the default.
    `settings` hold all else. `notes` must be read with any result.
    """

    cases: pl.DataFrame
    units: Mapping[str, str]
    defaults: frozenset[str]
    settings: Sequence[Case]
    accounts: Sequence[Account] = ()
    notes: Sequence[str] = ()

    @property
    def inputs(self) -> list[str]:
        return [key for key in self.cases.columns if not key.startswith("@")]

    @property
    def has_names(self) -> bool:
        return Key.MEMBER in self.cases
