"""`new job`: a job file for a table of forces, with a question wherever the table cannot say."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import (
    LEVELLED,
    Book,
    Engine,
    Key,
    Listing,
    Plan,
    TableOpener,
    TableOptions,
    Target,
    listed,
    make_case,
    read_records,
    targets_of,
)

from ..batch.opening import open_tables
from .codes import has_stations
from .file import IGNORE, QUESTION, advice_for_a_job
from .forces import MAX_LOAD_CASES, ForceTables
from .members import OWN_TARGETS

# What a layout's look-up calls the column that gives a load case's type.
_LOAD_TYPE = "load_type"
_TYPES = {
    **dict.fromkeys(("dead", "superdead"), "D"),
    **dict.fromkeys(("live", "reduciblelive", "reducelive"), "L"),
    **dict.fromkeys(("seismic", "quake"), "E"),
    "rooflive": "Lr",
    "snow": "S",
    "rain": "R",
    "wind": "W",
}


class Survey(NamedTuple):
    """`cases` gives each name in the table what its program says it is, and `types` its load type.

    `given` are the inputs that the tables have.
    """

    tables: ForceTables
    cases: dict[str, str | None]
    types: dict[str, str]
    given: set[str]


def survey_forces(
    engine: Engine,
    plans: Sequence[Plan],
    forces: Path,
    members: Path | None,
    options: TableOptions,
) -> Survey:
    # The layouts' own advice names the first plan's axes, so it must be one that bends.
    plans = sorted(plans, key=lambda plan: -sum(node.load for node in plan.inputs.values()))
    opener = TableOpener(engine.registry, targets_of(plans) | OWN_TARGETS, options)
    tables = ForceTables(opener, open_tables(engine, opener, plans, forces, members, make_case({})))
    if not tables.first.giving(Key.MEMBER):
        remedies = tables.first.naming("member")
        raise InputError("no column names the members.", tables.place, remedies=remedies)
    records = tables.read().records.drop_nulls(Key.TYPED)
    if not len(records):
        remedies = tables.first.naming("combination")
        raise InputError("no column names the load cases.", tables.place, remedies=remedies)
    if Key.CASE_TYPE not in records:
        records = records.with_columns(pl.lit(None, pl.String).alias(Key.CASE_TYPE))
    cases = dict(records.unique(Key.STEM, maintain_order=True)[Key.STEM, Key.CASE_TYPE].rows())
    if sum(kind != "combination" for kind in cases.values()) > MAX_LOAD_CASES:
        raise InputError(f"a job may have {MAX_LOAD_CASES} load cases at most.", tables.place)
    schedule = tables.opened.schedule
    given = {*records.columns, *(schedule.members.columns if schedule else ())}
    return Survey(tables, cases, _load_types(opener, tables.opened.book), given)


def type_of(exported: str) -> str:
    """The type of load that a program's own word stands for; "" if none does."""
    return _TYPES.get(re.sub(r"[\s_]", "", exported).lower(), "")


@advice_for_a_job()
def new_job(engine: Engine, path: Path, forces: Path, members: Path | None = None) -> str:
    """The text of a job file that will be saved at `path`."""
    plans = [plan for plan in Listing(engine.library, engine.plan).plans if has_stations(plan)]
    tables, cases, types, given = survey_forces(engine, plans, forces, members, TableOptions())
    schedule = tables.opened.schedule
    lines = [f"# Put your answer in place of each {QUESTION}.", "format: 1"]
    lines += [
        f"title: {_text(forces.stem)}",
        "# project, client, author, checker, date, revisions and notes go here too.",
    ]
    lines.append(f"forces: {_text(_beside(forces, path))}")
    if members:
        lines.append(f"members: {_text(_beside(members, path))}")
    elif not schedule and "L" not in given:
        lines.append(
            f"members: {QUESTION}  # a table with each member's name, section and length L"
        )
    elif not schedule and given.isdisjoint(("section", "kind")):
        lines.append(f"members: {QUESTION}  # a table with each member's name and section")
    elif schedule:
        lines.append(
            f"# The members come from {schedule.file}. Name a schedule to use your own lengths."
        )
    if tables.first.has_unsigned_axial and tables.first.cautions:
        lines.append(f"reading: {{compression: {QUESTION}}}  # its sign in P: positive or negative")
    if "Fy" not in given:
        lines.append(f"case: {{Fy: {QUESTION}}}  # what all members share, such as 50 ksi")
    load_cases = list(_load_cases(cases, types))
    if load_cases:
        lines += [f"load_cases:  # D, L, Lr, S, R, W, E or {IGNORE}", *load_cases]
        lines.append(f"  # {listed(LEVELLED)} need a level, as in {{type: W, level: strength}}")
        loads = f"combinations: {QUESTION}}}  # such as aisc-360-22 and asce-7-22/strength"
    else:
        loads = f"use: {QUESTION}, loads: {QUESTION}}}  # such as aisc-360-22, 'LRFD*' and factored"
    lines.append(
        "codes:  # where the table holds combinations: {document: ID, use: 'A*', loads: service}"
    )
    return "\n".join([*lines, f"  today: {{document: {QUESTION}, {loads}", ""])


def _load_cases(cases: dict[str, str | None], types: dict[str, str]) -> Iterator[str]:
    for name, kind in cases.items():
        start, exported = f"  {_text(name)}:", types.get(name, "")
        load_type = type_of(exported)
        if kind == "mode":
            yield f"{start} {IGNORE}  # mode shapes"
        elif kind == "nonlinear":
            yield f"{start} {QUESTION}  # nonlinear, so it cannot be added: only {IGNORE} will do"
        elif load_type in LEVELLED:
            yield f"{start} {{type: {load_type}, level: {QUESTION}}}  # service or strength"
        elif kind != "combination":
            said = f"  # the export's load pattern is of type {_text(exported)}" if exported else ""
            yield f"{start} {load_type or QUESTION}{said}"


def _load_types(opener: TableOpener, book: Book) -> dict[str, str]:
    """The types of the load patterns, where the workbook has a sheet of them."""
    opener = opener._replace(targets={**opener.targets, _LOAD_TYPE: Target(_LOAD_TYPE)})
    schedule = book.sources[0].layout.members
    types: dict[str, str] = {}
    for layout in schedule.lookups if schedule else ():
        for table in filter(layout.fits, book.others):
            source = opener.lookup(table, layout, ())
            for records in read_records(source) if source.giving(_LOAD_TYPE) else ():
                types |= dict(records.kept[Key.COMBINATION, _LOAD_TYPE].drop_nulls().rows())
    return types


def _beside(file: Path, job: Path) -> str:
    try:
        return Path(os.path.relpath(file, job.parent)).as_posix()
    except ValueError:  # on another drive
        return str(file.absolute())


def _text(words: str) -> str:
    """As a YAML scalar."""
    return (
        words
        if re.fullmatch(r"[\w.][\w./+-]*( [\w./+-]+)*", words)
        else json.dumps(words, ensure_ascii=False)
    )
