"""`clausewise serve`: the workbench in a browser.

`static/` is the page, `server/` carries its requests, and `jobs/` answers them from the engine.
"""

from typing import TYPE_CHECKING

from clausewise import hookimpl

if TYPE_CHECKING:
    import click


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .command import serve

    return [serve]
