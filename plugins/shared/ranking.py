"""The members of a table, worst first and in words, as one plugin gives them to another's page."""

from typing import NamedTuple

from clausewise import Status


class Standing(NamedTuple):
    """A member's governing case under one provision or code.

    `highest` is the largest utilization of any of its cases. `governs` names the case and the
    clause, and `message` is whatever must be read with the verdict.
    """

    status: Status
    word: str
    utilization: float | None
    highest: float | None
    governs: str
    message: str


class Ranking(NamedTuple):
    """`columns` are the provisions or codes. Each has a tally, and a place in each member's row.

    `accounts` say how each table was read, by topic. `problems` are the bad rows that govern none
    of the listed members.
    """

    columns: list[str]
    tallies: list[str]
    members: dict[str, list[Standing | None]]
    member_count: int
    counts: str
    accounts: list[list[tuple[str, str]]]
    cautions: list[str]
    problems: list[str]
