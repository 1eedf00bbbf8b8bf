"""Back ends that run a provision on many cases."""

from typing import TYPE_CHECKING

from clausewise import hookimpl

if TYPE_CHECKING:
    from clausewise.plugin_api import Backend


@hookimpl
def clausewise_backends() -> "list[Backend]":
    from clausewise.plugins.backends.choice import BACKENDS

    return list(BACKENDS)
