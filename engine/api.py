"""The functions that `import clausewise` offers: one for each command, with options as keywords.

A provision is an id or a path, with any pins. A case is a mapping, or the path of a YAML file. A
table is a path, a polars or pandas frame, or a mapping of columns. `provisions` adds folders of
provisions to the installed ones and those in CLAUSEWISE_PATH; `catalogs` adds files of sections.
"""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypedDict, TypeVar, Unpack, overload

from clausewise.errors import InputError, Remedy, advice
from clausewise.host.engine import DEFAULT_BACKEND, Engine, PathLike, Paths, open_engine
from clausewise.load.case import CaseLike, make_case
from clausewise.reportable import Reportable
from clausewise.result.result import Result
from clausewise.study.compare import Comparison

if TYPE_CHECKING:
    import polars

    from clausewise.plugin_results import (
        BatchResult,
        Calibration,
        FleetResult,
        Impact,
        JobResult,
        PoleRating,
        PoleResult,
        Reliability,
        Verification,
    )
    from clausewise.study.diff import Diff
    from clausewise.study.rate import Rating
    from clausewise.study.size import Sizing
    from clausewise.study.sweep.curves import Sweep
    from clausewise.study.sweep.ratio_map import RatioMap

Words = str | Iterable[str]
_Found = TypeVar("_Found", bound=Reportable)


class Reading(TypedDict, total=False):
    """How to read a table: the options of `batch`. `column` may map names to what they give."""

    layout: Paths
    column: Words | Mapping[str, Words]
    ignore: Words
    blank: Literal["missing", "default"]
    decimal: Literal["point", "comma"]
    encoding: str
    sheet: Words
    combinations: Words
    compression: Literal["positive", "negative"]


def check(
    provision: PathLike, case: CaseLike, *, provisions: Paths = (), catalogs: Paths = ()
) -> Result:
    """Check one member under one provision."""
    engine = open_engine(provisions, catalogs)
    return _from(engine, engine.check(provision, case), case)


def compare(
    ids: Iterable[PathLike], case: CaseLike, *, provisions: Paths = (), catalogs: Paths = ()
) -> Comparison:
    """Check one member under several provisions, on one load basis."""
    engine = open_engine(provisions, catalogs)
    return _from(engine, engine.compare(ids, case), case)


def diff(first: PathLike, second: PathLike, *, provisions: Paths = ()) -> "Diff":
    """How the rules of two provisions differ."""
    from clausewise.study.diff import Diff

    engine = open_engine(provisions)
    return Diff(engine.plan(first), engine.plan(second))


def rate(
    provision: PathLike, case: CaseLike, *, solve: str, provisions: Paths = (), catalogs: Paths = ()
) -> "Rating":
    """The value of the input `solve` that only just passes; for "loads", the factor on them all."""
    from clausewise.study.rate import rate_member

    engine = open_engine(provisions, catalogs)
    return _from(engine, rate_member(engine, engine.plan(provision), make_case(case), solve), case)


def size(
    provision: PathLike,
    case: CaseLike,
    *,
    family: str,
    max: Mapping[str, Any] | None = None,
    provisions: Paths = (),
    catalogs: Paths = (),
) -> "Sizing":
    """The lightest sections of a family that pass. `max` bounds them, as {"d": "16 in"} does."""
    from clausewise.study.size import size_member

    engine, maxima = open_engine(provisions, catalogs), make_case(max or {}).entries
    sizing = size_member(engine, engine.plan(provision), make_case(case), family, maxima)
    return _from(engine, sizing, case)


def sweep(
    ids: Paths,
    case: CaseLike,
    *,
    vary: Words,
    show: Words = (),
    x: str | None = None,
    level: Words = (),
    tests: PathLike | None = None,
    measured: str | None = None,
    by: str | None = None,
    provisions: Paths = (),
    catalogs: Paths = (),
) -> "Sweep | RatioMap":
    """Curves over one range in `vary`, such as "L=10ft:40ft:200", or a map over two."""
    engine = open_engine(provisions, catalogs)
    with _advising("show", "tests"):
        found = engine.sweep(
            _several(ids),
            case,
            _several(vary),
            show=_several(show),
            x=x,
            levels=_several(level),
            tests=_path(tests),
            measured=measured,
            by=by,
        )
    return _from(engine, found, case, tests)


def check_many(
    provision: PathLike,
    table: Any,
    backend: str = DEFAULT_BACKEND,
    *,
    case: CaseLike | None = None,
    values: Sequence[str] = (),
    members: Any = None,
    provisions: Paths = (),
    catalogs: Paths = (),
    **reading: Unpack[Reading],
) -> "polars.DataFrame":
    """Check a case for each row of `table`, or for each member's stations under a combination.

    A column is named `P (kip)`, or holds text with units. A single value in the mapping, or in
    `case`, holds for every row. The result has the table's labels, the columns status, utilization,
    governing and message, one for each step named in `values`, and cautions. A bad row is
    `invalid`; the rest go on.
    """
    engine = open_engine(provisions, catalogs)
    with _advising("members", *Reading.__annotations__):
        return engine.check_many(provision, table, case, values, backend, members, **reading)


def check_row(
    provision: PathLike,
    table: Any,
    position: int,
    *,
    case: CaseLike | None = None,
    members: Any = None,
    provisions: Paths = (),
    catalogs: Paths = (),
    **reading: Unpack[Reading],
) -> Result:
    """The whole working of the row at this `position`, from 0, in what `check_many` gives."""
    from clausewise.host.tables import cases_of

    engine = open_engine(provisions, catalogs)
    with _advising("members", *Reading.__annotations__):
        cases = cases_of(engine, provision, table, case, members, DEFAULT_BACKEND, reading)
        return _from(engine, cases.working(position), case, table, members)


def batch(
    ids: Paths,
    table: Any,
    case: CaseLike | None = None,
    *,
    members: Any = None,
    pole: PathLike | None = None,
    explain: Words = (),
    backend: str | None = None,
    provisions: Paths = (),
    catalogs: Paths = (),
    **reading: Unpack[Reading],
) -> "BatchResult":
    """Check every member in a table, under every combination and provision.

    `members` is the schedule, and `explain` names members to work in full.
    """
    from clausewise.host.tables import as_files

    engine = open_engine(provisions, catalogs)
    with _advising("members", "pole", *Reading.__annotations__):
        given = as_files(engine, _several(ids), table, case, members, reading)
        result: BatchResult = engine.task("batch")(
            _several(ids),
            given.table,
            given.case,
            members=given.members,
            pole=_path(pole),
            options=given.options,
            backend=backend,
            wanted=_several(explain),
        )
    return _from(engine, result, case, members, *result.job.files)


def calibrate(
    ids: Paths,
    tests: Any,
    case: CaseLike | None = None,
    *,
    measured: str,
    predicted: str,
    by: str | None = None,
    provisions: Paths = (),
    catalogs: Paths = (),
    **reading: Unpack[Reading],
) -> "Calibration":
    """Test over predicted, by group. `measured` and `by` name columns, and `predicted` a step."""
    from clausewise.host.tables import as_files

    engine = open_engine(provisions, catalogs)
    with _advising(*Reading.__annotations__):
        given = as_files(engine, _several(ids), tests, case, None, reading)
        result: Calibration = engine.task("calibrate")(
            _several(ids), given.table, measured, predicted, by, given.case, given.options
        )
    return _from(engine, result, case, tests)


def job(
    path: PathLike,
    *,
    explain: Words = (),
    against: PathLike | None = None,
    provisions: Paths = (),
    catalogs: Paths = (),
) -> "JobResult":
    """Combine the load cases of the job in this file, and check every member under each code.

    `explain` names members to work in full, and `against` is the record of an earlier run.
    """
    engine = open_engine(provisions, catalogs)
    result: JobResult = engine.task("job")(path, explain=_several(explain), against=against)
    return _from(engine, result, against, *result.inputs)


class _PoleOptions(TypedDict, total=False):
    scenario: str | None
    units: Literal["us", "si", "mks"] | None
    provisions: Paths
    catalogs: Paths


@overload
def pole(
    path: PathLike, ids: Paths, *, all_traces: bool = False, **options: Unpack[_PoleOptions]
) -> "PoleResult": ...
@overload
def pole(
    path: PathLike,
    ids: Paths,
    *,
    solve: Literal["loads", "wind_speed", "t"],
    at: str | None = None,
    rate: str | None = None,
    **options: Unpack[_PoleOptions],
) -> "PoleRating": ...
def pole(
    path: PathLike,
    ids: Paths,
    *,
    scenario: str | None = None,
    solve: Literal["loads", "wind_speed", "t"] | None = None,
    at: str | None = None,
    rate: str | None = None,
    units: Literal["us", "si", "mks"] | None = None,
    all_traces: bool = False,
    provisions: Paths = (),
    catalogs: Paths = (),
) -> "PoleResult | PoleRating":
    """Analyse the pole in this file to second order, and check every station.

    With `solve`, find where it just passes. A wall `t` is `at` a height, and may thin at a `rate`.
    """
    engine, file = open_engine(provisions, catalogs), Path(path)
    chosen = {"scenario": scenario, "units": units}
    if solve:
        run = engine.task("pole rating")
        rating: PoleRating = run(file, _several(ids), solve, at=at, rate=rate, **chosen)
        return _from(engine, rating, path)
    if at or rate:
        raise InputError("at and rate go with solve='t'.")
    result: PoleResult = engine.task("pole")(file, _several(ids), all_traces=all_traces, **chosen)
    return _from(engine, result, path)


def fleet(
    table: PathLike,
    ids: Paths,
    *,
    column: Words | Mapping[str, Words] = (),
    ignore: Words = (),
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    workers: int = 1,
    provisions: Paths = (),
) -> "FleetResult":
    """Check the pole in each row of this file, and rank them.

    More than one of `workers` starts processes, so a script then needs its `__main__` guard.
    """
    from clausewise.tables.options import table_options

    engine = open_engine(provisions)
    with _advising("column", "ignore", "decimal", "encoding"):
        options = table_options(
            engine.registry, column=column, ignore=ignore, decimal=decimal, encoding=encoding
        )
        run = engine.task("fleet")
        result: FleetResult = run(table, _several(ids), options=options, workers=workers)
    return _from(engine, result, table, *result.files)


def impact(
    old: PathLike,
    new: PathLike,
    case: CaseLike | None = None,
    *,
    table: Any = None,
    members: Any = None,
    family: str | None = None,
    vary: Words = (),
    show: str = "utilization",
    provisions: Paths = (),
    catalogs: Paths = (),
    **reading: Unpack[Reading],
) -> "Impact":
    """Whom a change of provision touches, among a `table`'s members, or a `family` and `vary`."""
    from clausewise.host.tables import as_files

    engine, ids = open_engine(provisions, catalogs), _several([old, new])
    with _advising("members", *Reading.__annotations__):
        given = as_files(engine, ids, table, case, members, reading)
        result: Impact = engine.task("impact")(
            *ids,
            given.case,
            table=given.table,
            members=given.members,
            options=given.options,
            family=family,
            vary=_several(vary),
            show=show,
        )
    return _from(engine, result, case, table, members)


def reliability(
    ids: Paths,
    case: CaseLike,
    *,
    model: PathLike,
    vary: str | None = None,
    x: str | None = None,
    target: float | None = None,
    solve: str | None = None,
    provisions: Paths = (),
    catalogs: Paths = (),
) -> "Reliability":
    """β of the member that only just passes each provision, against the `model` in a file."""
    engine = open_engine(provisions, catalogs)
    result: Reliability = engine.task("reliability")(
        _several(ids), Path(model), make_case(case), vary=vary, x=x, target=target, solve=solve
    )
    return _from(engine, result, case, model)


def verify(
    path: PathLike, *, job: PathLike | None = None, provisions: Paths = (), catalogs: Paths = ()
) -> "Verification":
    """Compute a saved record again. With its `job` file, a job's is run again from its tables."""
    engine = open_engine(provisions, catalogs)
    result: Verification = engine.task("verify")(Path(path), _path(job))
    return _from(engine, result, path, job)


def _several(words: Paths) -> list[str]:
    several = [words] if isinstance(words, str | os.PathLike) else words
    return [os.fspath(each) if isinstance(each, os.PathLike) else str(each) for each in several]


def _path(path: PathLike | None) -> Path | None:
    return None if path is None else Path(path)


def _from(engine: Engine, result: _Found, *inputs: Any) -> _Found:
    return result.read_from([*inputs, *(each.path for each in engine.catalog_files)])


@contextmanager
def _advising(*keywords: str) -> Iterator[None]:
    """Note under an error the ways out that these keywords offer."""

    def as_keyword(remedy: Remedy) -> str | None:
        return f"{remedy.option}={remedy.value!r}" if remedy.option in keywords else None

    try:
        yield
    except InputError as error:
        if note := advice((each for each in error.remedies if each.option), as_keyword):
            error.add_note(note)
        raise
