"""The options and arguments that commands share."""

import functools
import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import click

from clausewise.cli.output import Output
from clausewise.errors import InputError, quoted
from clausewise.expr.parser import NAME
from clausewise.host.engine import open_engine
from clausewise.host.hooks import ReportOptions
from clausewise.link.plan import Plan
from clausewise.load.case import Case, case_from_words, make_case
from clausewise.report.request import DETAILS, Detail
from clausewise.units.table import SYSTEMS, read_unit

Callback = Callable[..., Any]

_PATH = click.Path(path_type=Path, readable=False)
_OUTPUT = [
    click.option("--json", "as_json", is_flag=True, help="Print one JSON document."),
    click.option(
        "-o",
        "--output",
        "files",
        type=_PATH,
        multiple=True,
        metavar="FILE",
        help="Also write FILE, in the format of its extension. May be repeated.",
    ),
    click.option(
        "--units",
        type=click.Choice(SYSTEMS, case_sensitive=False),
        help="The units to show; by default, the case's own.",
    ),
    click.option(
        "--detail",
        type=click.Choice(DETAILS, case_sensitive=False),
        default="standard",
        help="Page one only; the checks that carry load (the default); or every step.",
    ),
    click.option(
        "--paper",
        type=click.Choice(("letter", "a4"), case_sensitive=False),
        help="The paper of a PDF or Word file; by default Letter for US units, else A4.",
    ),
    click.option(
        "--bom",
        is_flag=True,
        help="Start a CSV file with a byte-order mark, so that Excel reads it as UTF-8.",
    ),
]
_LIBRARY = [
    click.option(
        "--provisions",
        "folders",
        type=_PATH,
        multiple=True,
        metavar="DIR",
        help="Add a folder of provisions, as CLAUSEWISE_PATH does.",
    ),
    click.option(
        "--catalog",
        "catalogs",
        type=_PATH,
        multiple=True,
        metavar="FILE",
        help="Add a CSV file of sections.",
    ),
]
case_option = click.option(
    "--case", "case_file", type=_PATH, metavar="FILE", help="A YAML file of names and values."
)


def library_options(command: Callback) -> Callback:
    """Add `--provisions` and `--catalog`, as the arguments `folders` and `catalogs`."""
    for option in reversed(_LIBRARY):
        command = option(command)
    return command


def common_options(command: Callback) -> Callback:
    """Add the options that every command has, and pass it `engine` and `output` in their place."""

    @functools.wraps(command)
    def run(
        as_json: bool,
        files: list[Path],
        units: str | None,
        detail: Detail,
        paper: str | None,
        bom: bool,
        folders: list[Path],
        catalogs: list[Path],
        **own: Any,
    ) -> Any:
        engine = open_engine(folders, catalogs)
        options = ReportOptions(units, paper, detail, bom)
        output = Output(engine.registry, as_json, files, options, catalogs)
        if not files:
            return command(engine=engine, output=output, **own)
        from clausewise.cli.signals import tidy_on_termination
        from clausewise.host.writing import require_can_write

        with tidy_on_termination():
            for file in files:
                require_can_write(file)
            return command(engine=engine, output=output, **own)

    decorated = library_options(run)
    for option in reversed(_OUTPUT):
        decorated = option(decorated)
    return decorated


def split_words(words: Sequence[str], case_file: Path | None) -> tuple[list[str], Case]:
    """The provisions on a command line, and the case: `name=value` words win over the file."""
    provisions: list[str] = []
    entries: list[str] = []
    for word in words:
        is_entry = re.match(rf"\s*{NAME}\s*=", word) or word.startswith("=")
        # In `L=11.5 ft` the shell makes a word of the unit, which is then refused as an entry.
        (entries if is_entry or (entries and _is_unit(word)) else provisions).append(word)
    case = case_from_words(entries)
    return provisions, make_case(case_file).overridden(case) if case_file else case


def one_provision(
    words: Sequence[str], case_file: Path | None, command: str = "This command", advice: str = ""
) -> tuple[str, Case]:
    """As `split_words`, for a command that takes exactly one provision."""
    provisions, case = split_words(words, case_file)
    if not provisions:
        raise InputError("Name a provision. 'clausewise list' shows them all.")
    if len(provisions) > 1:
        raise InputError(
            f"{command} takes one provision, and {quoted(provisions[1])} is not a name=value. "
            f"Give a case file with --case{advice}."
        )
    return provisions[0], case


def _is_unit(word: str) -> bool:
    try:
        read_unit(word)
    except InputError:
        return bool(re.fullmatch(r"[-\d./]+\w*", word))
    return True


def files_of(plans: Iterable[Plan]) -> list[str]:
    """The provision files that a command reads."""
    return [document.file for plan in plans for document in plan.documents]
