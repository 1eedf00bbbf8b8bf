"""`diff`, `sweep`, `rate` and `size`. Each imports its study only when it is run."""

from pathlib import Path

import click

from clausewise.cli.options import case_option, common_options, files_of, one_provision, split_words
from clausewise.cli.output import Output
from clausewise.host.engine import Engine
from clausewise.load.case import case_from_words
from clausewise.result.status import exit_status


@click.command()
@click.argument("first", metavar="ID")
@click.argument("second", metavar="ID")
@common_options
def diff(engine: Engine, output: Output, first: str, second: str) -> None:
    """Show how the rules of two provisions differ.

    \b
      clausewise diff aisc-360-16/rect-tube aisc-360-22/rect-tube
    """
    from clausewise.study.diff import Diff

    plans = engine.plan(first), engine.plan(second)
    output.send(Diff(*plans), files_of(plans))


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="ID... [NAME=VALUE]...")
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="NAME=FROM:TO:N",
    help="An input, its range and the number of points. Give two for a map.",
)
@click.option(
    "--show",
    multiple=True,
    metavar="NAME",
    help="A step or a check to plot, in place of the utilization. May be repeated.",
)
@click.option("--x", metavar="STEP", help="Put this step on the axis, in place of the input.")
@click.option(
    "--level", "levels", multiple=True, metavar="VALUE", help="Find where a curve passes VALUE."
)
@click.option(
    "--tests",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="A table of tests to draw over the curves.",
)
@click.option("--measured", metavar="COLUMN", help="The column of --tests to plot.")
@click.option("--by", metavar="COLUMN", help="The column of --tests that groups them.")
@case_option
@common_options
def sweep(
    engine: Engine,
    output: Output,
    words: list[str],
    case_file: Path | None,
    vary: list[str],
    show: list[str],
    x: str | None,
    levels: list[str],
    tests: Path | None,
    measured: str | None,
    by: str | None,
) -> None:
    """Plot a value over one input, or map two provisions over two.

    \b
      clausewise sweep jec-127/angle jec-127-proposed/angle --case angle.yaml
          --vary L=20cm:380cm:200 --x slenderness --show allowable_stress
    """
    provisions, case = split_words(words, case_file)
    plans = [engine.plan(each) for each in provisions]
    inputs = [case_file, tests, *files_of(plans)]
    output.require_writable("sweep", inputs)
    found = engine.sweep(
        plans, case, vary, show=show, x=x, levels=levels, tests=tests, measured=measured, by=by
    )
    output.send(found, inputs)


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="ID [NAME=VALUE]...")
@click.option(
    "--solve",
    required=True,
    metavar="NAME",
    help="The input to solve for, or 'loads' for a multiplier on all the loads.",
)
@case_option
@common_options
def rate(
    engine: Engine, output: Output, words: list[str], case_file: Path | None, solve: str
) -> int:
    """Find the value of an input, or of the loads, that only just passes.

    \b
      clausewise rate aisc-1989/rect-tube --case column.yaml --solve t
    """
    from clausewise.study.rate import rate_member

    provision, case = one_provision(words, case_file)
    plan = engine.plan(provision)
    rating = rate_member(engine, plan, case, solve)
    output.send(rating, [case_file, *files_of([plan])])
    return exit_status(rating.statuses)


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="ID [NAME=VALUE]...")
@click.option("--family", required=True, help="The sections to try, such as W, HSS or IPE.")
@click.option(
    "--max",
    "maxima",
    multiple=True,
    metavar="NAME=VALUE",
    help="Leave out sections larger than this, as in d=16in. May be repeated.",
)
@case_option
@common_options
def size(
    engine: Engine,
    output: Output,
    words: list[str],
    case_file: Path | None,
    family: str,
    maxima: list[str],
) -> None:
    """Find the lightest sections that pass.

    \b
      clausewise size aisc-360-22/rect-tube --case column.yaml --family HSS
    """
    from clausewise.study.size import size_member

    provision, case = one_provision(words, case_file)
    plan = engine.plan(provision)
    sizing = size_member(engine, plan, case, family, case_from_words(maxima).entries)
    output.send(sizing, [case_file, *files_of([plan])])
