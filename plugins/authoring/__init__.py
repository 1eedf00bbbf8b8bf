"""Writers for `lint`, `test` and `show --graph`. Each is imported only when asked for."""

from clausewise import hookimpl
from clausewise.plugin_api import Writer
from clausewise.plugins.shared.lazy import lazy


def _writer(extension: str, kind: str, module: str) -> Writer:
    write = lazy(f"{__name__}.{module}.write")
    return Writer(extension, (kind,), lambda subject, _: write(subject.to_dict()))


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [
        _writer("txt", "lint", "lint_text"),
        _writer("txt", "test", "examples_text"),
        _writer("txt", "graph", "graph_text"),
        _writer("svg", "graph", "graph_svg"),
    ]
