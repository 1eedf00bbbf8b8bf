"""Making a job: all that can be settled or refused before the first row is checked."""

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
    TableFile,
    TableOpener,
    TableOptions,
    listed,
    load_bases,
    make_case,
    targets_of,
    with_case,
)
from clausewise.plugins.shared.profile import Profile

from ..checking import InputSources
from .job import BatchJob, reducer_of, shape_of
from .opening import open_tables


def plan_job(
    engine: Engine,
    provisions: Sequence[str],
    table: TableFile,
    case: Case | None = None,
    *,
    members: TableFile | None = None,
    pole: Path | None = None,
    options: TableOptions = TableOptions(),  # noqa: B008
    backend: str | None = None,
    wanted: Sequence[str] = (),
) -> BatchJob:
    """`table` is a file, or a folder of files with the same columns."""
    plans = plans_of(engine, provisions)
    opener = TableOpener(engine.registry, targets_of(plans), options)
    opened = open_tables(engine, opener, plans, table, members, case or make_case({}))
    source, schedule, case = opened.book.sources[0], opened.schedule, opened.case
    accounts, profile = list(opened.accounts), None
    place = Place(source.table.file)
    if pole and not source.giving(Key.FROM_TIP):
        reason = "a pole file is for a table with distances from the tip, such as PLS-POLE's."
        raise InputError(reason, place)
    if source.giving(Key.FROM_TIP) and not pole:
        geometry = Remedy("give its geometry", "pole", "FILE")
        raise InputError("these are forces along a pole.", place, remedies=[geometry])
    if pole:
        profile = engine.task("profile")(pole)
        _require_suited(profile, plans, source, case)
        case = make_case(profile.case).overridden(case)
        accounts[0] = accounts[0].adding("Pole", f"{pole}, for every row; distances from the tip")

    shape = shape_of(source, reducer_of(source, plans[0]), schedule, profile)
    _require_basis(plans, case, source, shape)
    if options.combinations and not (source.giving(Key.COMBINATION) or source.layout.caption):
        raise InputError("no column names the combinations to pick from.", place)
    accounts[0] = with_case(accounts[0], plans, case, shape.origins.keys() | shape.units.keys())
    labels = [heading.text for heading in source.columns.labels]
    if schedule:
        labels += schedule.labels
    return BatchJob(
        provisions=tuple(provisions),
        case=case,
        files=opened.files,
        folder=opened.folder,
        sheets=opened.sheets,
        options=options,
        shape=shape,
        schedule=schedule,
        profile=profile,
        accounts=tuple(accounts),
        backend=backend,
        wanted=tuple(dict.fromkeys(wanted)),
        labels=tuple(dict.fromkeys(labels)),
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


def _require_suited(
    profile: Profile, plans: Sequence[Plan], source: MappedTable, case: Case
) -> None:
    for plan in plans:
        if not profile.units.keys() <= plan.inputs.keys():
            raise InputError(f"{plan.id} is not for a pole-section, so it cannot use a pole file.")
    if both := [key for key in profile.units if source.giving(key) or key in case.entries]:
        raise InputError(f"The pole file gives {listed(both)}, so nothing else may.")


def _require_basis(
    plans: Sequence[Plan], case: Case, source: MappedTable, shape: InputSources
) -> None:
    if source.layout.analysis and not case.loads and "loads" not in shape.origins:
        raise InputError(
            f"a {source.layout.title} table does not say what its loads are. Add loads=service or "
            "loads=factored.",
            Place(source.table.file),
            remedies=[Remedy("pick the combinations on that basis", "combinations", "PATTERN")],
        )
    if shape.origins.keys().isdisjoint(("loads", "load_factor")):
        load_bases(plans, case)
