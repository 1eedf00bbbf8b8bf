"""The hooks. Each registers things; none can intercept an evaluation."""

import os
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

import pluggy

from clausewise.expr.tree import Function
from clausewise.report.blocks import Block, Report
from clausewise.report.request import Detail, ReportRequest, Subject as Subject
from clausewise.run.sections import Catalog

if TYPE_CHECKING:
    import click

    from clausewise.host.engine import Engine
    from clausewise.host.replay import Replay
    from clausewise.run.arrays.program import Backend
    from clausewise.tables.files import TableReader

PROJECT = "clausewise"

hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)


class ReportOptions(NamedTuple):
    """`units` is us, si or mks, and `paper` letter or a4; None follows the case.

    With `bom`, a CSV file starts with a byte-order mark. A writer need not add it.
    """

    units: str | None = None
    paper: str | None = None
    detail: Detail = "standard"
    bom: bool = False


class Reporter(NamedTuple):
    """Lays out the results of one `kind`, once for every format."""

    kind: str
    lay_out: Callable[[Any, ReportRequest], Report]


class Embedding(NamedTuple):
    """How blocks are set within a page that is not the format's own, such as a notebook.

    The `stylesheet` applies to a `fragment` inside an element of the class `clausewise`.
    """

    fragment: Callable[[Sequence[Block]], str]
    stylesheet: Callable[[], str]


class Format(NamedTuple):
    """Writes any report to the files that end in `.extension`; "txt" is also the terminal's.

    One that shows no `pictures` gets text in their place. One that `gives_way` leaves its
    extension to a `Writer` of all kinds, if there is one.
    """

    extension: str
    write: Callable[[Report], str | bytes]
    pictures: bool = True
    embedding: Embedding | None = None
    gives_way: bool = False


class Writer(NamedTuple):
    """Writes the files that end in `.extension` straight from a result, with no report between.

    It takes subjects of the `kinds` listed, or with none listed, all that nothing else can write.
    """

    extension: str
    kinds: tuple[str, ...]
    write: Callable[[Any, ReportOptions], str | bytes]


class RecordKind(NamedTuple):
    """Lets `verify` compute the records of one `kind` again."""

    kind: str
    replay: "Callable[[Engine, dict[str, Any]], Replay]"


class Task(NamedTuple):
    """A function that every door and every other plugin can call by name, as `engine.task(name)`.

    `run` takes the engine and then its own arguments, and returns a result.
    """

    name: str
    run: Callable[..., Any]


class Hooks(Protocol):
    @hookspec
    def clausewise_provision_paths(self) -> list[str | os.PathLike[str]]:
        """Folders of provisions. A file's id is its path under its folder, less `.yaml`."""

    @hookspec
    def clausewise_functions(self) -> list[Function]:
        """Functions that any provision may call."""

    @hookspec
    def clausewise_catalogs(self) -> list[Catalog]:
        """Catalogs in which a case's `section` is looked up."""

    @hookspec
    def clausewise_table_readers(self) -> "list[TableReader]":
        """Readers of table files, chosen by extension."""

    @hookspec
    def clausewise_layouts(self) -> list[str | os.PathLike[str]]:
        """Layout files, by which tables are recognised. A layout's name is its file's stem."""

    @hookspec
    def clausewise_writers(self) -> list[Writer]:
        """Files that are no report, such as data or a plot, chosen by the extension of `-o`."""

    @hookspec
    def clausewise_reporters(self) -> list[Reporter]:
        """For each kind of result, its layout as a `Report`."""

    @hookspec
    def clausewise_formats(self) -> list[Format]:
        """Formats of a `Report`, chosen by the extension of `-o`."""

    @hookspec
    def clausewise_record_kinds(self) -> list[RecordKind]:
        """The kinds of record that `verify` can compute again."""

    @hookspec
    def clausewise_tasks(self) -> list[Task]:
        """The functions behind commands, for Python, the workbench and other plugins to call."""

    @hookspec
    def clausewise_backends(self) -> "list[Backend]":
        """Ways to run a provision on many cases."""

    @hookspec
    def clausewise_commands(self) -> "list[click.Command]":
        """Commands to add to `clausewise`."""
