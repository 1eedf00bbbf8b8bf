"""Running a job here, and gathering its pieces from wherever they were run."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, nullcontext
from pathlib import Path

import numpy as np
import polars as pl

from clausewise import InputError
from clausewise.plugin_api import (
    Case,
    Engine,
    Output,
    Place,
    TableFile,
    TableOptions,
    listed,
    quoted,
)

from .job import BatchJob, Piece
from .planning import plan_job
from .result import BatchResult
from .sinks import Sink
from .summary import Summary

# A sheet's rows, less its header. JSON, which is built whole, has the same limit.
MAX_KEPT_ROWS = 1_048_575


def check_table(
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
    keep_rows: bool = True,
    progress: Callable[[int], None] = lambda _: None,
) -> BatchResult:
    """Check every member in a table, here, and keep the results in memory."""
    job = plan_job(
        engine,
        provisions,
        table,
        case,
        members=members,
        pole=pole,
        options=options,
        backend=backend,
        wanted=wanted,
    )
    return gather(engine, job, keep_rows=keep_rows, progress=progress)


def run_here(engine: Engine, job: BatchJob) -> Iterator[Piece]:
    for file in job.files:
        yield from job.run(engine, file)


def gather(
    engine: Engine,
    job: BatchJob,
    pieces: Iterable[Piece] | None = None,
    *,
    files: Sequence[Path] = (),
    output: Output | None = None,
    keep_rows: bool = True,
    progress: Callable[[int], None] = lambda _: None,
) -> BatchResult:
    """Merge the pieces, in order, and stream their rows to the CSV and Parquet `files`.

    With no pieces given, the job is run here. `progress` is told how many rows have been read.
    A command's `output` says how the files are written, and is told of each.
    """
    summary, kept = job.empty_summary(), [pl.DataFrame(schema=job.schema)]
    with ExitStack() as stack:
        bom = bool(output and output.options.bom)
        sinks = [stack.enter_context(Sink(file, job.schema, bom)) for file in dict.fromkeys(files)]
        for piece in run_here(engine, job) if pieces is None else pieces:
            for sink in sinks if len(piece.rows) else ():
                sink.write(piece.rows)
            summary.merge(piece.summary)
            kept += [piece.rows] if keep_rows else []
            if sum(map(len, kept)) > MAX_KEPT_ROWS:
                raise InputError(
                    f"There are more than {MAX_KEPT_ROWS:,} rows of results, which is the limit "
                    "of a sheet, and of JSON. Write them to a .parquet or .csv file."
                )
            progress(summary.read)
        _require_sound(job, summary)
        result = BatchResult(
            job, job.checker(engine), summary, pl.concat(kept) if keep_rows else None
        )
        for sink in sinks:
            with output.writing(sink.path) if output else nullcontext():
                sink.commit()
    return result


def _require_sound(job: BatchJob, summary: Summary) -> None:
    place = Place(str(job.folder or job.files[0]))
    if not summary.read:
        raise InputError("the table has a header, but no rows.", place)
    if summary.read == summary.left_out.total():
        reasons = listed(f"{count:,} as {reason}" for reason, count in summary.left_out.items())
        others = listed(map(quoted, summary.not_picked[:20]))
        hint = f" The combinations are {others}." if others else ""
        hint = hint or " A load case is checked if it is picked by its whole name."
        raise InputError(f"every row is left out: {reasons}.{hint}", place)
    groups = np.sort(np.concatenate([np.empty(0, np.uint64), *summary.groups]))
    if (groups[1:] == groups[:-1]).any():
        raise InputError(
            "the stations of one member and combination lie far apart, or in two files, so they "
            "cannot be made one case. Sort the table by member, and give each member one name.",
            place,
        )
