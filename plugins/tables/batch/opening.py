"""Opening a table of forces and its schedule, for a batch or a job."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import (
    Account,
    Book,
    Case,
    Engine,
    Key,
    MappedTable,
    Place,
    Plan,
    Remedy,
    TableFile,
    TableOpener,
    account_of,
    listed,
    make_case,
    quoted,
)

from ..checking import InputSources
from .lookups import lookups_in, what_is_looked_up
from .schedule import Schedule, read_schedule

# What a folder's tables may be.
FOLDER_ENDINGS = (".parquet", ".csv", ".tsv")


class OpenedTables(NamedTuple):
    """`book` is that of the first of the `files`, and `sheets` are named where it has several.

    `case` is the user's, with what the layout says of every row.
    """

    files: tuple[TableFile, ...]
    folder: Path | None
    book: Book
    sheets: tuple[str, ...]
    schedule: Schedule | None
    accounts: tuple[Account, ...]
    case: Case


def open_tables(
    engine: Engine,
    opener: TableOpener,
    plans: Sequence[Plan],
    table: TableFile,
    members: TableFile | None,
    case: Case,
) -> OpenedTables:
    """`table` is a file, or a folder of files with the same columns."""
    folder = table if isinstance(table, Path) and table.is_dir() else None
    files: tuple[TableFile, ...]
    files, strays = _files_in(engine, folder, members) if folder else ((table,), ())
    book = opener.book(files[0])
    source, *more = book.sources
    for file in strays:
        opener.require_no_loads_in(file, book)
    listing = opener.schedule(members) if members else opener.schedule_beside(book)
    opener.require_all_used([*book.sources, *listing.sources] if listing else book.sources)
    case = with_layout_case(case, source)
    sheets = tuple(each.table.sheet.name for each in book.sources) if more else ()
    shown = f"{folder} ({len(files)} files, as {files[0].name})" if folder else ""
    accounts = [account_of(source, plans[0], shown).adding("Sheets", listed(map(quoted, sheets)))]

    schedule = None
    unread = book.others
    if listing:
        (own,) = listing.sources
        name = members.name if members else f"sheet {quoted(own.table.sheet.name)}"
        given = {*case.entries, *InputSources.of(source).origins, *InputSources.of(own).origins}
        lookups = list(lookups_in(opener, listing, plans, given))
        schedule = read_schedule(own, name, lookups)
        _require_joinable(source, schedule.shape, name)
        account = account_of(own, plans[0], is_schedule=True)
        accounts.append(account.adding("Looked up", what_is_looked_up(lookups)))
        looked_in = [each.source.table.sheet.name for each in lookups]
        rest = tuple(each for each in listing.others if each.sheet.name not in looked_in)
        if members:
            accounts[1] = accounts[1].adding_unread(rest)
        else:
            unread = rest
    accounts[0] = accounts[0].adding_unread(unread)
    return OpenedTables(files, folder, book, sheets, schedule, tuple(accounts), case)


def with_layout_case(case: Case, source: MappedTable) -> Case:
    """What a layout says of every row. The user's case wins, but cannot deny what the loads are."""
    own = make_case(dict(source.layout.case))
    if own.loads and case.loads and own.loads != case.loads:
        raise case.error("loads", f"the forces in a {source.layout.title} table are {own.loads}.")
    return own.overridden(case)


def _files_in(
    engine: Engine, folder: Path, schedule: TableFile | None
) -> tuple[tuple[Path, ...], tuple[Path, ...]]:
    """The files to check, and the tables of other kinds, which must hold no loads."""
    found = [
        file
        for file in sorted(folder.rglob("*"))
        if file.suffix.lower().removeprefix(".") in engine.registry.table_readers
        and file.is_file()
        and not any(part.startswith((".", "_", "~$")) for part in file.relative_to(folder).parts)
        and not (
            isinstance(schedule, Path) and schedule.exists() and os.path.samefile(file, schedule)
        )
    ]
    files = tuple(file for file in found if file.suffix.lower() in FOLDER_ENDINGS)
    if not files:
        endings = listed(FOLDER_ENDINGS, "or")
        raise InputError(f"this folder has no {endings} files.", Place(str(folder)))
    return files, tuple(file for file in found if file not in files)


def _require_joinable(source: MappedTable, schedule: InputSources, name: str) -> None:
    place = Place(source.table.file)
    if not source.giving(Key.MEMBER):
        remedies = source.naming("member")
        raise InputError(f"no column names the members of {name}.", place, remedies=remedies)
    if both := sorted(InputSources.of(source).origins.keys() & schedule.origins.keys()):
        columns = ",".join(field.heading.name for key in both for field in source.giving(key))
        remedies = [Remedy("keep each in one of them")]
        remedies.append(Remedy("pass over this table's", "ignore", columns))
        raise InputError(
            f"this table and {name} both give {listed(both)}.", place, remedies=remedies
        )
