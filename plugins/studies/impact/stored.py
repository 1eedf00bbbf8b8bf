"""A population as its record holds it, so that the record verifies without the user's files."""

import io
from typing import Any

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import Account, Case, Key, Place
from clausewise.plugins.shared.population import SETTING, Population

MAX_STORED_CASES = 100_000

Record = dict[str, Any]


def case_record(case: Case) -> Record:
    """It matters which entries came from a file, as a named section sets a file's sizes aside."""
    return {"entries": dict(case.entries), "from_file": sorted(case.places)}


def read_case(record: Record) -> Case:
    return Case(record["entries"], dict.fromkeys(record["from_file"], Place("the case file")))


def can_be_stored(population: Population) -> bool:
    return not population.has_names or len(population.cases) <= MAX_STORED_CASES


def table_record(population: Population) -> Record:
    """`cases` is CSV text, of the cases as they were made from the table."""
    cases = population.cases
    return {
        "cases": cases.write_csv() if can_be_stored(population) else None,
        "numbers": [key for key in population.inputs if cases[key].dtype.is_float()],
        "units": dict(population.units),
        "defaults": sorted(population.defaults),
        "remarks": list(population.notes),
        "accounts": [[each.file, [list(x) for x in each.lines]] for each in population.accounts],
    }


def read_table(record: Record, settings: list[Case]) -> Population:
    try:
        cases = pl.read_csv(io.BytesIO(record["cases"].encode()), infer_schema=False)
        cases = cases.with_columns(pl.col(record["numbers"]).cast(pl.Float64))
        if SETTING in cases:
            cases = cases.with_columns(
                pl.col(SETTING).cast(pl.Enum(map(str, range(len(settings)))))
            )
            cases = cases.with_columns(pl.col(SETTING).to_physical())
        is_whole = len(cases[Key.MEMBER]) and set(record["numbers"]) <= record["units"].keys()
    except pl.exceptions.PolarsError:
        is_whole = False
    if not is_whole:
        raise InputError("the record's table is damaged.")
    accounts = [Account(file, tuple(map(tuple, lines))) for file, lines in record["accounts"]]
    defaults = frozenset(record["defaults"])
    return Population(cases, record["units"], defaults, settings, accounts, record["remarks"])
