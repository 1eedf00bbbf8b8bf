"""What a provision's author reads: `list`, `show`, `lint`, `test` and `plugins`."""

from clausewise import hookimpl
from clausewise.plugin_api import Reporter, Writer
from clausewise.plugins.shared.lazy import lazy

_LAYOUTS = {
    "list": "inventory.listing_report",
    "plugins": "inventory.plugins_report",
    "show": "description.description_report",
    "graph": "graph.graph_report",
    "lint": "lint.lint_report",
    "test": "examples.examples_report",
}


@hookimpl
def clausewise_reporters() -> list[Reporter]:
    return [Reporter(kind, lazy(f"{__name__}.{path}")) for kind, path in _LAYOUTS.items()]


@hookimpl
def clausewise_writers() -> list[Writer]:
    write = lazy(f"{__name__}.graph_svg.write")
    return [Writer("svg", ("graph",), lambda graph, _: write(graph.to_dict()))]
