"""The `pole` command."""

from pathlib import Path

import click

from clausewise.plugin_api import Engine, Output, common_options, exit_status, files_of


@click.command()
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@click.argument("provisions", nargs=-1, required=True, metavar="ID...")
@click.option(
    "--all-traces",
    is_flag=True,
    help="Print the working for every load case, not only for those that govern.",
)
@click.option("--scenario", metavar="NAME", help="Take this scenario of the file as the pole.")
@common_options
def pole(
    engine: Engine,
    output: Output,
    file: Path,
    provisions: list[str],
    all_traces: bool,
    scenario: str | None,
) -> int:
    """Analyse a whole pole to second order, and check every station.

    Each ID is a provision for a pole-section. With -o, a .csv file gets the stations, and a .png
    or .svg file a plot.

    \b
      clausewise pole pole.yaml asce-1973/pole-section asce-48-19/pole-section
    """
    # This imports NumPy, which `clausewise --help` has no need of.
    from .run import check_pole

    inputs = [str(file), *files_of(map(engine.plan, provisions))]
    output.require_writable("pole", inputs)
    result = check_pole(
        engine,
        file,
        provisions,
        scenario=scenario,
        units=output.options.units,
        all_traces=all_traces,
    )
    output.send(result, [*inputs, *files_of(result.load_plans)])
    return exit_status(result.statuses)
