"""The `impact` command. It imports NumPy and polars only when it runs."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from clausewise import InputError
from clausewise.plugin_api import Engine, Output, case_option, common_options, files_of, split_words
from clausewise.plugins.shared.reading_options import reading_options

if TYPE_CHECKING:
    from clausewise.plugin_api import TableOptions

_PATH = click.Path(path_type=Path, readable=False)


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="OLD NEW [NAME=VALUE]...")
@click.option("--family", help="The members' sections, such as HSS, W or L.")
@click.option(
    "--vary",
    multiple=True,
    metavar="NAME=VALUES",
    help="An input, with a range FROM:TO:N or a list A,B,C. May be repeated.",
)
@click.option("--table", type=_PATH, metavar="FILE", help="Real members, as batch reads them.")
@click.option("--members", type=_PATH, metavar="FILE", help="A schedule, with a member a row.")
@click.option(
    "--combinations",
    multiple=True,
    metavar="PATTERN",
    help='Check only these, as in "ASD*". May be repeated.',
)
@click.option(
    "--show",
    default="utilization",
    metavar="NAME",
    help="A step or a check to compare, in place of the utilization.",
)
@click.option("--backend", default="numexpr", metavar="NAME", help="numexpr, or numba.")
@case_option
@common_options
@reading_options
def impact(
    engine: Engine,
    output: Output,
    words: list[str],
    case_file: Path | None,
    family: str | None,
    vary: tuple[str, ...],
    table: Path | None,
    members: Path | None,
    combinations: tuple[str, ...],
    show: str,
    backend: str,
    options: "TableOptions",
) -> None:
    """Find whom a change of provision touches, where, and through which clauses.

    With -o, a .csv file gets every member, and a .html, .pdf or .docx file a report.

    \b
      clausewise impact jec-127/angle jec-127-proposed/angle Fy=2300kgf/cm2
          P=5tf --family L --vary L=50cm:400cm:50 --vary role=post,web
    """
    from .run import find_impact

    provisions, case = split_words(words, case_file)
    if len(provisions) != 2:
        raise InputError("Name two provisions: the old one, and then the new.")
    inputs = [case_file, table, members, *files_of(map(engine.plan, provisions))]
    inputs += [layout.file for layout in options.layouts]
    if table and table.is_dir():
        inputs += table.rglob("*")
    output.require_writable("impact", inputs)
    found = find_impact(
        engine,
        provisions[0],
        provisions[1],
        case,
        table=table,
        members=members,
        options=options._replace(combinations=combinations),
        family=family,
        vary=vary,
        show=show,
        backend=backend,
    )
    output.send(found, inputs)
