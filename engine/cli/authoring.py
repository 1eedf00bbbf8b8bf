"""`lint`, `test`, `new` and `schema`."""

import json
import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from clausewise.authoring.selection import Selection
from clausewise.cli.options import common_options
from clausewise.cli.output import Output, print_verbatim, show
from clausewise.errors import InputError, Place
from clausewise.host.engine import Engine, open_engine
from clausewise.host.writing import write_whole
from clausewise.load.schema import provision_schema

# Each command imports its own tools: `--help` loads this module.

_PATH = click.Path(path_type=Path, readable=False)
_REFERENCES = click.argument("references", nargs=-1, metavar="[ID | FILE | DIR]...")


def _selection(folders: list[Path], catalogs: list[Path], references: list[str]) -> Selection:
    return Selection(open_engine(folders, catalogs), references)


def _seeing_folders(engine: Engine, references: Sequence[str]) -> Engine:
    """The files in a folder may name each other by id, as they would under --provisions."""
    library, folders = engine.library, list(engine.library.folders)
    for path in (Path(each).resolve() for each in references if os.path.isdir(each)):
        related = any(path.is_relative_to(each) or each.is_relative_to(path) for each in folders)
        names = (file.relative_to(path).with_suffix("").as_posix() for file in path.rglob("*.yaml"))
        # A copy of an installed file would make its id ambiguous.
        if not related and not any(map(library.has, names)):
            folders.append(path)
    return open_engine(folders, [each.path for each in engine.catalog_files])


def _status(faults: dict[str, str], failed: bool) -> int:
    for message in dict.fromkeys(faults.values()):
        show(f"Error: {message}", to_stderr=True)
    return 2 if faults else int(failed)


@click.command()
@_REFERENCES
@common_options
def lint(engine: Engine, output: Output, references: list[str]) -> int:
    """Search provisions for gaps, overlaps, jumps and other slips.

    With no argument, the whole library. A finding gives exit status 1; a warning does not.
    """
    from clausewise.authoring.lint.report import Lint

    output.require_writable(Lint.kind)
    engine = _seeing_folders(engine, references)
    folders = [each for each in engine.library.folders if each not in engine.library.installed]
    catalogs = [each.path for each in engine.catalog_files]
    report = Lint(engine, references, reopen=partial(_selection, folders, catalogs, references))
    if report.selection.documents or output.as_json:
        output.send(report, report.selection.files)
    return _status(report.selection.faults, bool(report.findings))


@click.command()
@_REFERENCES
@click.option("--mutate", is_flag=True, help="List the small changes that no example notices.")
@common_options
def test(engine: Engine, output: Output, references: list[str], mutate: bool) -> int:
    """Run provisions' examples, and list what they do not reach.

    With no argument, the whole library. Only a failed example gives exit status 1.
    """
    from clausewise.authoring.testing import ExampleRun

    output.require_writable(ExampleRun.kind)
    run = ExampleRun(_seeing_folders(engine, references), references, mutate)
    if run.selection.documents or output.as_json:
        output.send(run, run.selection.files)
    return _status(run.selection.faults, bool(run.failed))


@click.command()
@click.argument("path", metavar="FILE", type=_PATH)
@click.option("--extends", "parent", metavar="ID", help="Start an amendment of this provision.")
@click.option(
    "--replace",
    "names",
    multiple=True,
    metavar="NAME[,NAME]",
    help="A step, limit or check of the parent, to copy for editing. May be repeated.",
)
@click.option("--forces", type=_PATH, metavar="FILE", help="Start a job for this table of forces.")
@click.option("--members", type=_PATH, metavar="FILE", help="With --forces, the job's schedule.")
@common_options
def new(
    engine: Engine,
    output: Output,
    path: Path,
    parent: str | None,
    names: list[str],
    forces: Path | None,
    members: Path | None,
) -> None:
    """Start a provision, an amendment of one, or a job.

    \b
      clausewise new rules/tie.yaml
      clausewise new rules/web.yaml --extends jec-127/angle --replace allowable_stress
      clausewise new job --forces forces.xlsx
    """
    from clausewise.authoring.scaffold import SCHEMA_FILE, new_amendment, new_provision

    if forces and str(path) == "job" and len(output.files) == 1:
        path = output.files[0]
    elif output.files:
        raise InputError("Name the new file as the argument, and leave out -o.")
    if names and not parent:
        raise InputError("--replace needs --extends, to say whose steps they are.")
    if (forces and parent) or (members and not forces):
        raise InputError("A job is started with --forces FILE, and takes no --extends.")
    if os.path.isdir(path):
        raise InputError("this is a folder. Name a file in it.", Place(str(path)))
    path = path if path.suffix in (".yaml", ".yml") else path.with_name(path.name + ".yaml")
    if os.path.lexists(path):
        raise InputError("this file exists, and 'new' replaces none.", Place(str(path)))
    text = new_provision()
    if parent:
        chosen = [name for each in names for name in each.replace(",", " ").split()]
        text = new_amendment(engine.plan(parent), chosen, path, engine.library, engine.prepare)
    if forces:
        text = engine.task("new job")(path, forces, members)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make its folder: {error.strerror}.", Place(str(path))) from None
    files = {path: text}
    if not forces and not os.path.lexists(schema_path := path.with_name(SCHEMA_FILE)):
        files[schema_path] = _schema_text()
    for each, content in files.items():
        write_whole(each, content)
    if output.as_json:
        print_verbatim(json.dumps({"files": list(map(str, files))}, indent=2) + "\n")
    else:
        step = "answer its questions, and run clausewise job" if forces else "clausewise test"
        show("".join(f"Wrote {each}\n" for each in files) + f"Next: {step} {path}")


@click.command()
@common_options
def schema(engine: Engine, output: Output) -> None:
    """Print the JSON Schema of a provision file, for editors."""
    if wrong := [path for path in output.files if path.suffix.lower() != ".json"]:
        raise InputError("the schema is JSON; name a .json file.", Place(str(wrong[0])))
    for path in output.files:
        write_whole(path, _schema_text())
        show(f"Wrote {path}", to_stderr=True)
    if output.as_json or not output.files:
        print_verbatim(_schema_text())


def _schema_text() -> str:
    return json.dumps(provision_schema(), indent=2) + "\n"
