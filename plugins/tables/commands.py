"""The `batch` and `calibrate` commands. They import polars only when they run."""

import sys
import time
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from clausewise import InputError
from clausewise.plugin_api import (
    Engine,
    Output,
    Place,
    case_option,
    common_options,
    exit_status,
    files_of,
    render,
    show,
    split_words,
)
from clausewise.plugins.shared.reading_options import reading_options

if TYPE_CHECKING:
    from clausewise.plugin_api import TableOptions

    from .batch.job import BatchJob

_PATH = click.Path(path_type=Path, readable=False)
_WORDS = click.argument("words", nargs=-1, required=True, metavar="ID... [NAME=VALUE]...")


@click.command()
@_WORDS
@click.option(
    "--table",
    type=_PATH,
    required=True,
    metavar="FILE",
    help="The cases or the forces: a file, or a folder of Parquet or CSV files.",
)
@click.option("--members", type=_PATH, metavar="FILE", help="A schedule, with a member a row.")
@click.option("--pole", type=_PATH, metavar="FILE", help="The pole that PLS-POLE's forces are for.")
@click.option(
    "--combinations",
    multiple=True,
    metavar="PATTERN",
    help='Check only these, as in "ASD*". May be repeated.',
)
@click.option(
    "--explain",
    multiple=True,
    metavar="MEMBER",
    help="Work its governing case in full. May be repeated.",
)
@click.option(
    "--backend",
    default="auto",
    metavar="NAME",
    help="numexpr or numba; by default, whichever is quicker for the table.",
)
@click.option("--cluster", metavar="ADDRESS", help="A Dask scheduler to run on, or 'local'.")
@case_option
@common_options
@reading_options
def batch(
    engine: Engine,
    output: Output,
    words: list[str],
    case_file: Path | None,
    table: Path,
    members: Path | None,
    pole: Path | None,
    combinations: tuple[str, ...],
    explain: tuple[str, ...],
    options: "TableOptions",
    backend: str,
    cluster: str | None,
) -> int:
    """Check every member in a table, under every combination and provision.

    With -o, a .csv, .parquet or .xlsx file gets every row, and a .html or .pdf file a report.

    \b
      clausewise batch aisc-360-22/rect-tube loads=service --table frames.csv --members schedule.csv
    """
    from .batch.planning import plan_job
    from .batch.run import gather, run_here
    from .batch.sinks import STREAMED

    provisions, case = split_words(words, case_file)
    options = options._replace(combinations=combinations)
    job = plan_job(
        engine,
        provisions,
        table,
        case,
        members=members,
        pole=pole,
        options=options,
        backend=backend,
        wanted=explain,
    )
    inputs = [*job.paths, members, pole, case_file, *_shared_inputs(engine, provisions, options)]
    output.require_writable("batch", inputs)
    streamed = [file for file in output.files if file.suffix.lower() in STREAMED]
    for file in streamed:
        if job.folder and file.resolve().is_relative_to(job.folder.resolve()):
            reason = "the next run would read this as a table. Write it outside the folder."
            raise InputError(reason, Place(str(file)))
    output.files = [file for file in output.files if file not in streamed]
    keep_rows = output.as_json or any(f.suffix.lower() in (".json", ".xlsx") for f in output.files)
    if cluster:
        from .cluster import run_on_cluster

        pieces = run_on_cluster(engine, job, cluster, with_rows=bool(keep_rows or streamed))
    else:
        pieces = run_here(engine, job)
    with _Progress(job) as progress, closing(pieces):  # type: ignore[type-var]
        result = gather(
            engine,
            job,
            pieces,
            files=streamed,
            output=output,
            keep_rows=keep_rows,
            progress=progress,
        )
    output.send(result, inputs)
    return exit_status(result.statuses)


@click.command()
@_WORDS
@click.option("--tests", type=_PATH, required=True, metavar="FILE", help="A table, a test a row.")
@click.option("--measured", required=True, metavar="COLUMN", help="The column of test results.")
@click.option("--predicted", required=True, metavar="NAME", help="The step that predicts them.")
@click.option("--by", metavar="COLUMN", help="The column that groups the tests.")
@case_option
@common_options
@reading_options
def calibrate(
    engine: Engine,
    output: Output,
    words: list[str],
    case_file: Path | None,
    tests: Path,
    measured: str,
    predicted: str,
    by: str | None,
    options: "TableOptions",
) -> int:
    """Compare provisions with tests: test over predicted, by group.

    With -o, a .svg or .png file gets a plot, a .csv file every ratio, a .html or .pdf file a
    report, and a .yaml file the bias and CoV, as the model error for `reliability`.

    \b
      clausewise calibrate ID --tests tests.csv --measured stress --predicted critical_stress
    """
    from . import calibration

    provisions, case = split_words(words, case_file)
    inputs = [tests, case_file, *_shared_inputs(engine, provisions, options)]
    output.require_writable("calibrate", inputs)
    found = calibration.calibrate(engine, provisions, tests, measured, predicted, by, case, options)
    output.send(found, inputs)
    return 0


def _shared_inputs(engine: Engine, provisions: list[str], options: "TableOptions") -> list[str]:
    return [*files_of(map(engine.plan, provisions)), *(each.file for each in options.layouts)]


class _Progress:
    """Silent for a short run. A long one first shows how the table is read."""

    QUIET_SECONDS = 2.0

    def __init__(self, job: "BatchJob") -> None:
        self.job, self.started, self.is_terminal = job, False, sys.stderr.isatty()
        self.due = time.monotonic() + self.QUIET_SECONDS

    def __enter__(self) -> "_Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self.started and self.is_terminal:
            click.echo(err=True)

    def __call__(self, rows: int) -> None:
        if time.monotonic() < self.due:
            return
        if not self.started:
            from .report.reading import Accounts

            show(str(render(Accounts(self.job.accounts), "txt")), to_stderr=True)
        self.started, self.due = True, time.monotonic() + (0.2 if self.is_terminal else 5.0)
        start = "\r" if self.is_terminal else ""
        click.echo(f"{start}{rows:,} rows read", err=True, nl=not self.is_terminal)
