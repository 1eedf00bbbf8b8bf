"""The `pole` and `fleet` commands. They import NumPy only when they run."""

import sys
from pathlib import Path

import click

from clausewise import InputError
from clausewise.plugin_api import Engine, Output, common_options, exit_status, files_of

# Windows allows no more.
_MAX_WORKERS = 60
_PATH = click.Path(path_type=Path, readable=False)
_PROVISIONS = click.argument("provisions", nargs=-1, required=True, metavar="ID...")


@click.command()
@click.argument("file", type=_PATH)
@_PROVISIONS
@click.option("--scenario", metavar="NAME", help="Take this scenario of the file as the pole.")
@click.option(
    "--solve",
    metavar="[loads|wind_speed|t]",
    help="Find the factor on all loads, the wind speed or the wall at which the pole just passes.",
)
@click.option("--at", metavar="HEIGHT", help="With --solve t: the height of the wall, as in 1ft.")
@click.option(
    "--rate", metavar="RATE", help="With --solve t: the rate of loss, as in 0.002in/year."
)
@click.option(
    "--all-traces",
    is_flag=True,
    help="Print the working for every load case, not only for those that govern.",
)
@common_options
def pole(
    engine: Engine,
    output: Output,
    file: Path,
    provisions: list[str],
    scenario: str | None,
    solve: str | None,
    at: str | None,
    rate: str | None,
    all_traces: bool,
) -> int:
    """Analyse a whole pole to second order, and check every station.

    Each ID is a provision for a pole-section. With -o, a .csv file gets the stations, and a .png
    or .svg file a plot.

    \b
      clausewise pole pole.yaml asce-1973/pole-section asce-48-19/pole-section
      clausewise pole pole.yaml asce-48-19/pole-section --solve t --at 1ft
    """
    if (at or rate) and not solve:
        raise InputError("--at and --rate go with --solve t.")
    inputs = [str(file), *files_of(map(engine.plan, provisions))]
    output.require_writable("pole rating" if solve else "pole", inputs)
    chosen = {"scenario": scenario, "units": output.options.units}
    if solve:
        result = engine.task("pole rating")(file, provisions, solve, at=at, rate=rate, **chosen)
    else:
        result = engine.task("pole")(file, provisions, all_traces=all_traces, **chosen)
    output.send(result, [*inputs, *files_of(result.load_plans)])
    return exit_status(result.statuses)


@click.command()
@click.argument("table", type=_PATH)
@_PROVISIONS
@click.option("--pole", metavar="NAME", help="Give the whole result of this pole alone.")
@click.option(
    "--column",
    multiple=True,
    metavar="NAME=INPUT",
    help='What a column gives, as in "Span=wind_span". May be repeated.',
)
@click.option("--ignore", multiple=True, metavar="NAME", help='Columns to pass over: "lat,lon".')
@click.option(
    "--decimal",
    type=click.Choice(("point", "comma")),
    help="The decimal mark, where the table does not show it.",
)
@click.option("--encoding", metavar="NAME", help="A text file's encoding, such as cp1251.")
@click.option(
    "--workers",
    type=click.IntRange(1, _MAX_WORKERS),
    metavar="N",
    help="The most processes to use; by default, one for each core.",
)
@common_options
def fleet(
    engine: Engine,
    output: Output,
    table: Path,
    provisions: list[str],
    pole: str | None,
    column: tuple[str, ...],
    ignore: tuple[str, ...],
    decimal: str | None,
    encoding: str | None,
    workers: int | None,
) -> int:
    """Check a table of poles, and rank them.

    Each row names a pole file as its type, and gives what differs. With -o, a .csv file gets a
    row for each pole and provision.

    \b
      clausewise fleet line.csv asce-48-19/pole-section -o line.pdf -o results.csv
    """
    from clausewise.plugin_api import table_options, usable_cores

    inputs = [str(table), *files_of(map(engine.plan, provisions))]
    output.require_writable("pole" if pole else "fleet", inputs)
    options = table_options(
        engine.registry, column=column, ignore=ignore, decimal=decimal, encoding=encoding
    )
    chosen = {"options": options, "units": output.options.units}
    if pole:
        result = engine.task("fleet pole")(table, provisions, pole, **chosen)
        inputs.append(result.pole.path)
    else:
        result = engine.task("fleet")(
            table,
            provisions,
            workers=workers or min(usable_cores(), _MAX_WORKERS),
            progress=_show_progress,
            **chosen,
        )
        inputs += result.files
    output.send(result, [*inputs, *files_of(result.load_plans)])
    return exit_status(result.statuses)


def _show_progress(done: int, count: int) -> None:
    if sys.stderr.isatty():
        line = f"Checked {done:,} of {count:,} poles"
        click.echo(f"\r{line if done < count else ' ' * len(line)}\r", nl=False, err=True)
