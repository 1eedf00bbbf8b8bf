"""The `reliability` command. It imports SciPy only when it runs."""

from pathlib import Path

import click

from clausewise.plugin_api import (
    Engine,
    Output,
    case_option,
    common_options,
    exit_status,
    files_of,
    split_words,
)


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="ID... [NAME=VALUE]...")
@click.option(
    "--model",
    type=click.Path(path_type=Path, readable=False),
    required=True,
    metavar="FILE",
    help="The true strength and loads, with their statistics.",
)
@click.option(
    "--vary",
    multiple=True,
    metavar="NAME=FROM:TO:N",
    help="An input, or a ratio of two loads such as L/D, and its range.",
)
@click.option("--x", metavar="STEP", help="Put this step on the axis, in place of the input.")
@click.option("--target", type=float, metavar="BETA", help="The reliability index to reach.")
@click.option(
    "--solve", metavar="NAME", help="A factor, to be set so that the least index is the target."
)
@case_option
@common_options
def reliability(
    engine: Engine,
    output: Output,
    words: list[str],
    case_file: Path | None,
    model: Path,
    vary: tuple[str, ...],
    x: str | None,
    target: float | None,
    solve: str | None,
) -> int:
    """Find the reliability index of a member that only just passes each provision.

    \b
      clausewise reliability aisc-1989/rect-tube aisc-360-22/rect-tube
          --model tube-model.yaml section=HSS8x8x1/2 Fy=46ksi L=15ft
          --vary L/D=0.5:5:50
    """
    from .run import find_reliability

    if len(vary) > 1:
        raise click.UsageError("Give one --vary at most.")
    provisions, case = split_words(words, case_file)
    inputs = [case_file, model, *files_of(map(engine.plan, provisions))]
    output.require_writable("reliability", inputs)
    found = find_reliability(
        engine, provisions, model, case, vary="".join(vary) or None, x=x, target=target, solve=solve
    )
    read = found.assessor.model
    output.send(found, [*inputs, *read.files, *files_of(read.plans.values())])
    return exit_status(found.statuses)
