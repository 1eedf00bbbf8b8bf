"""The options that say how to read a table, for every command that reads one."""

import functools
from collections.abc import Callable
from typing import Any

import click

_READING_NAMES = (
    "layout",
    "column",
    "ignore",
    "blank",
    "decimal",
    "encoding",
    "sheet",
    "compression",
)
_READING = [
    click.option(
        "--layout",
        multiple=True,
        metavar="FILE",
        help="A layout of your own, or a built-in one's name. May be repeated.",
    ),
    click.option(
        "--column",
        multiple=True,
        metavar="NAME=INPUT",
        help='What a column gives, as in "K=Kx,Ky". May be repeated.',
    ),
    click.option(
        "--ignore", multiple=True, metavar="NAME", help="Columns or titles to pass over: 'K,row 2'."
    ),
    click.option(
        "--blank",
        type=click.Choice(("missing", "default"), case_sensitive=False),
        help="What a blank cell means; missing, unless the layout says otherwise.",
    ),
    click.option(
        "--decimal",
        type=click.Choice(("point", "comma", ".", ","), case_sensitive=False),
        metavar="[point|comma]",
        help="The decimal mark, where the table does not show it.",
    ),
    click.option("--encoding", metavar="NAME", help="A text file's encoding, such as cp1251."),
    click.option(
        "--sheet", multiple=True, metavar="NAME", help="Read only this sheet. May be repeated."
    ),
    click.option(
        "--compression",
        type=click.Choice(("positive", "negative"), case_sensitive=False),
        help="The sign of compression in the column that gives P.",
    ),
]


def reading_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the options that say how to read a table, and pass `options` in their place."""

    @functools.wraps(command)
    def run(**given: Any) -> Any:
        from clausewise.plugin_api import table_options

        reading = {name: given.pop(name) for name in _READING_NAMES}
        return command(options=table_options(given["engine"].registry, **reading), **given)

    for option in reversed(_READING):
        run = option(run)
    return run
