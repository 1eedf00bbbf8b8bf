"""The `job` command. It imports polars only when it runs."""

import sys
import time
from pathlib import Path

import click

from clausewise.plugin_api import Engine, Output, common_options, exit_status, files_of

_PATH = click.Path(path_type=Path, readable=False)
_QUIET_SECONDS = 2.0


@click.command()
@click.argument("file", type=_PATH)
@click.option(
    "--explain", multiple=True, metavar="MEMBER", help="Work this member in full. May be repeated."
)
@click.option(
    "--against", type=_PATH, metavar="RECORD", help="Say what changed since this earlier run."
)
@common_options
def job(
    engine: Engine, output: Output, file: Path, explain: tuple[str, ...], against: Path | None
) -> int:
    """Combine an analysis's load cases, and check every member under each code.

    With -o, a .pdf, .docx or .html file gets the package, a .xlsx file a workbook, and a .csv or
    .parquet file each member's governing case. 'clausewise new job --forces FILE' starts a job.

    \b
      clausewise job examples/pipe-rack/job.yaml -o rack.pdf
    """
    from .run import run_job

    output.require_writable("job", [file, against])
    due = time.monotonic() + _QUIET_SECONDS

    def progress(done: int, members: int) -> None:
        if time.monotonic() > due and sys.stderr.isatty():
            click.echo(f"\r{done:,} of {members:,} members", err=True, nl=done == members)

    result = run_job(engine, file, explain=explain, against=against, progress=progress)
    output.send(result, [*result.inputs, against, *files_of(result.plans)])
    return exit_status(result.statuses)
