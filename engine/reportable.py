"""What every result can do: give its data, be saved, and draw itself in a notebook."""

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal, Self

if TYPE_CHECKING:
    from clausewise.report.request import Subject

_PathLike = str | os.PathLike[str]


class Reportable:
    """A base for results. Each has a `kind`, and a `to_dict` that gives what `--json` prints.

    Plugins lay results out, so these methods alone reach up to the host, and only when called.
    """

    def save(
        self: "Subject",
        path: _PathLike,
        *,
        units: Literal["us", "si", "mks"] | None = None,
        paper: Literal["letter", "a4"] | None = None,
        detail: Literal["summary", "standard", "full"] = "standard",
        bom: bool = False,
    ) -> None:
        """Write the file as `-o` does, in the format of its extension, and never over an input."""
        from clausewise.host.rendering import ReportOptions, require_no_input, save

        require_no_input(path, vars(self).get("_sources", ()))
        save(self, path, ReportOptions(units, paper, detail, bom))

    def __repr__(self) -> str:
        """A notebook keeps this beside the picture, and a result's fields can fill a megabyte."""
        return f"<{type(self).__name__}>"

    def _repr_html_(self: "Subject") -> str | None:
        from clausewise.host.rendering import for_notebook

        return for_notebook(self)

    def read_from(self, files: Iterable[Any]) -> Self:
        """Note the files behind this result, which `save` must spare. Only paths count."""
        paths = [os.path.abspath(each) for each in files if isinstance(each, str | os.PathLike)]
        # Some results are frozen.
        vars(self)["_sources"] = paths
        return self
