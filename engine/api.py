"""The functions that `import clausewise` offers.

A provision is an id or a path, with any pins. A case is a mapping, or the path of a YAML file.
`provisions` adds folders of provisions to the installed ones and those in CLAUSEWISE_PATH, and
`catalogs` adds files of sections.
"""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from clausewise.host.engine import DEFAULT_BACKEND, PathLike, Paths, open_engine
from clausewise.load.case import CaseLike
from clausewise.result.result import Result
from clausewise.study.compare import Comparison

if TYPE_CHECKING:
    import polars

    from clausewise.plugins.tables.job.result import JobResult


def check(
    provision: PathLike, case: CaseLike, *, provisions: Paths = (), catalogs: Paths = ()
) -> Result:
    """Check one member under one provision."""
    return open_engine(provisions, catalogs).check(provision, case)


def compare(
    ids: Iterable[PathLike], case: CaseLike, *, provisions: Paths = (), catalogs: Paths = ()
) -> Comparison:
    """Check one member under several provisions, on one load basis."""
    return open_engine(provisions, catalogs).compare(ids, case)


def check_many(
    provision: PathLike,
    table: Any,
    backend: str = DEFAULT_BACKEND,
    *,
    case: CaseLike | None = None,
    values: Sequence[str] = (),
    provisions: Paths = (),
    catalogs: Paths = (),
) -> "polars.DataFrame":
    """Check a case for each row of `table`: a polars or pandas frame, or a mapping of columns.

    A column is named `P (kip)`, or holds text with units. A single value in the mapping, or in
    `case`, holds for every row. The result has the columns status, utilization, governing and
    message, one for each step named in `values`, and cautions. A bad row is `invalid`; the rest
    go on.
    """
    return open_engine(provisions, catalogs).check_many(provision, table, case, values, backend)


def job(
    path: PathLike,
    *,
    explain: Sequence[str] = (),
    against: PathLike | None = None,
    provisions: Paths = (),
    catalogs: Paths = (),
) -> "JobResult":
    """Combine the load cases of the job in this file, and check every member under each code.

    `explain` names members to work in full, and `against` is the record of an earlier run.
    """
    run = open_engine(provisions, catalogs).task("job")
    result: JobResult = run(path, explain=explain, against=against)
    return result
