"""Making a job: all that can be settled or refused before the first row is checked."""

import os
from collections.abc import Sequence
from pathlib import Path

from clausewise import InputError
from clausewise.plugin_api import (
    Case,
    Engine,
    Key,
    MappedTable,
    Place,
    Plan,
    Remedy,
    TableOpener,
    TableOptions,
    account_of,
    listed,
    load_bases,
    make_case,
    quoted,
    targets_of,
    with_case,
)
from clausewise.plugins.shared.profile import Profile

from ..checking import Shape
from .job import Job, reducer_of, shape_of
from .lookups import lookups_in, what_is_looked_up
from .schedule import NAMING, read_schedule

# What a folder's tables may be.
FOLDER_ENDINGS = (".parquet", ".csv", ".tsv")


def plan_job(
    engine: Engine,
    provisions: Sequence[str],
    table: Path,
    case: Case | None = None,
    *,
    members: Path | None = None,
    pole: Path | None = None,
    options: TableOptions = TableOptions(),  # noqa: B008
    backend: str | None = None,
    wanted: Sequence[str] = (),
) -> Job:
    """`table` is a file, or a folder of files with the same columns."""
    plans = plans_of(engine, provisions)
    folder = table if table.is_dir() else None
    files, strays = _files_in(engine, folder, members) if folder else ((table,), ())
    opener = TableOpener(engine.registry, targets_of(plans), options)
    book = opener.book(files[0])
    source, *more = book.sources
    for file in strays:
        opener.require_no_loads_in(file, book)
    listing = opener.schedule(members) if members else opener.schedule_beside(book)
    opener.require_all_used([*book.sources, *listing.sources] if listing else book.sources)
    case = with_layout_case(case or make_case({}), source)
    sheets = tuple(each.table.sheet.name for each in book.sources) if more else ()
    shown = f"{folder} ({len(files)} files, as {files[0].name})" if folder else ""
    accounts = [account_of(source, plans[0], shown).adding("Sheets", listed(map(quoted, sheets)))]

    schedule = profile = None
    unread = book.others
    if listing:
        (own,) = listing.sources
        name = members.name if members else f"sheet {quoted(own.table.sheet.name)}"
        given = {*case.entries, *Shape.of(source).origins, *Shape.of(own).origins}
        lookups = list(lookups_in(opener, listing, plans[0], given))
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
    if bool(pole) != bool(source.giving(Key.FROM_TIP)):
        raise InputError(
            "--pole is for a table with distances from a pole's tip, such as PLS-POLE's."
            if pole
            else "these are forces along a pole. Give its geometry with --pole FILE.",
            Place(source.table.file),
        )
    if pole:
        profile = engine.task("profile")(pole)
        _require_suited(profile, plans, source, case)
        case = make_case(profile.case).overridden(case)
        accounts[0] = accounts[0].adding("Pole", f"{pole}, for every row; distances from the tip")

    shape = shape_of(source, reducer_of(source, plans[0]), schedule, profile)
    _require_basis(plans, case, source, shape)
    if options.combinations and not (source.giving(Key.COMBINATION) or source.layout.caption):
        raise InputError("no column names the combinations to pick from.", Place(source.table.file))
    accounts[0] = with_case(accounts[0], plans, case, shape.origins.keys() | shape.units.keys())
    return Job(
        provisions=tuple(provisions),
        case=case,
        files=files,
        folder=folder,
        sheets=sheets,
        options=options,
        shape=shape,
        schedule=schedule,
        profile=profile,
        accounts=tuple(accounts),
        backend=backend,
        wanted=tuple(dict.fromkeys(wanted)),
    )


def plans_of(engine: Engine, provisions: Sequence[str]) -> list[Plan]:
    if not provisions:
        raise InputError("Name a provision. 'clausewise list' shows them all.")
    plans = [engine.plan(each) for each in provisions]
    labels = [plan.label for plan in plans]
    if twice := [label for label in labels if labels.count(label) > 1]:
        raise InputError(f"{twice[0]} is named twice.")
    kinds = {plan.member.id: plan.id for plan in plans if plan.member}
    if len(kinds) > 1:
        raise InputError(f"{listed(kinds.values())} are for different kinds of member.")
    return plans


def with_layout_case(case: Case, source: MappedTable) -> Case:
    """What a layout says of every row. The user's case wins, but cannot deny what the loads are."""
    own = make_case(dict(source.layout.case))
    if own.loads and case.loads and own.loads != case.loads:
        raise case.error("loads", f"the forces in a {source.layout.title} table are {own.loads}.")
    return own.overridden(case)


def _files_in(
    engine: Engine, folder: Path, schedule: Path | None
) -> tuple[tuple[Path, ...], tuple[Path, ...]]:
    """The files to check, and the tables of other kinds, which must hold no loads."""
    found = [
        file
        for file in sorted(folder.rglob("*"))
        if file.suffix.lower().removeprefix(".") in engine.registry.table_readers
        and file.is_file()
        and not any(part.startswith((".", "_", "~$")) for part in file.relative_to(folder).parts)
        and not (schedule and schedule.exists() and os.path.samefile(file, schedule))
    ]
    files = tuple(file for file in found if file.suffix.lower() in FOLDER_ENDINGS)
    if not files:
        endings = listed(FOLDER_ENDINGS, "or")
        raise InputError(f"this folder has no {endings} files.", Place(str(folder)))
    return files, tuple(file for file in found if file not in files)


def _require_joinable(source: MappedTable, schedule: Shape, name: str) -> None:
    place = Place(source.table.file)
    if not source.giving(Key.MEMBER):
        raise InputError(f"no column names the members of {name}.", place, remedies=NAMING)
    if both := sorted(Shape.of(source).origins.keys() & schedule.origins.keys()):
        columns = ",".join(field.heading.name for key in both for field in source.giving(key))
        remedies = [Remedy("keep each in one of them")]
        remedies.append(Remedy("pass over this table's", "ignore", columns))
        raise InputError(
            f"this table and {name} both give {listed(both)}.", place, remedies=remedies
        )


def _require_suited(
    profile: Profile, plans: Sequence[Plan], source: MappedTable, case: Case
) -> None:
    for plan in plans:
        if not profile.units.keys() <= plan.inputs.keys():
            raise InputError(f"{plan.id} is not for a pole-section, so it cannot use --pole.")
    if both := [key for key in profile.units if source.giving(key) or key in case.entries]:
        raise InputError(f"The pole file gives {listed(both)}, so nothing else may.")


def _require_basis(plans: Sequence[Plan], case: Case, source: MappedTable, shape: Shape) -> None:
    if source.layout.analysis and not case.loads and "loads" not in shape.origins:
        raise InputError(
            f"a {source.layout.title} table does not say what its loads are. Add loads=service or "
            "loads=factored.",
            Place(source.table.file),
            remedies=[Remedy("pick the combinations on that basis", "combinations", "PATTERN")],
        )
    if shape.origins.keys().isdisjoint(("loads", "load_factor")):
        load_bases(plans, case)
