"""The `verify` command."""

from pathlib import Path

import click

from clausewise.plugin_api import Engine, Output, common_options


@click.command()
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@click.option(
    "--job",
    "inputs",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="For a job's record: its job file, to run the whole job again from its tables.",
)
@common_options
def verify(engine: Engine, output: Output, file: Path, inputs: Path | None) -> int:
    """Compute a saved record again, and name what differs.

    FILE is the .json of check, compare, pole or job, or the .html, .pdf or .docx of those or of
    batch. It is computed from the provisions that it holds; what today's would give is told apart.
    The exit status is 0 if it matches and 1 if not, whatever the member's verdict.

    \b
      clausewise verify column.pdf
    """
    from .verification import verify_file

    verification = verify_file(engine, file, inputs)
    output.send(verification, [file, inputs, *verification.installed.files_read])
    return 0 if verification.matches else 1
