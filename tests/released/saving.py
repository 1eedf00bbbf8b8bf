"""Save what a release offers and answers, for later releases to be held to.

    python tests/released/saving.py tests/released/COMMIT

Run it once, with that release installed. The folder holds a user's files, and `commands.txt`.
"""

import gzip
import inspect
import io
import json
import os
import shlex
import sys
import tempfile
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import click

import clausewise
from clausewise import plugin_api
from clausewise.cli.main import Commands, run
from clausewise.plugins.workbench.protocol import JOBS

WITH_A_TABLE = ("batch", "calibrate", "sweep", "size", "pole")
WITH_A_RECORD = ("check", "compare", "pole", "batch")


def commands_in(folder):
    return (folder / "commands.txt").read_text("utf-8").splitlines()


def answer_to(command, scratch, *options):
    """The exit status, the JSON, and the columns of the CSV if the command writes one."""
    words, table = shlex.split(command), scratch / "table.csv"
    if words[0] in WITH_A_TABLE:
        words += ["-o", str(table)]
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = run([*words, "--json", *options])
    assert out.getvalue(), err.getvalue()
    columns = table.read_text("utf-8").splitlines()[0] if words[0] in WITH_A_TABLE else ""
    return {"status": status, "json": json.loads(out.getvalue()), "columns": columns}


def arguments_of(thing):
    try:
        parameters = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return []
    return [
        {
            "name": each.name,
            "by_place": each.kind <= each.POSITIONAL_OR_KEYWORD,
            "required": each.default is each.empty
            and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD),
        }
        for each in parameters
    ]


def interface():
    """The arguments of each public name, option and route."""
    found = {f"route {name}": [] for name in JOBS}
    for module in clausewise, plugin_api:
        for name in module.__all__:
            thing, path = getattr(module, name), f"{module.__name__}.{name}"
            found[path] = arguments_of(thing)
            for member in dir(thing) if inspect.isclass(thing) else ():
                if not member.startswith("_"):
                    found[f"{path}.{member}"] = arguments_of(getattr(thing, member))
    group = Commands()
    context = click.Context(group)
    for name in group.list_commands(context):
        for parameter in group.get_command(context, name).params:
            found |= {f"{name} {flag}": [] for flag in parameter.opts if flag.startswith("-")}
    return found


def main(folder):
    os.chdir(folder)
    saved = {"interface": interface(), "answers": {}, "reports": {}}
    with tempfile.TemporaryDirectory() as name:
        scratch, report = Path(name), Path(name, "report.html")
        for command in commands_in(Path()):
            has_record = command.startswith(WITH_A_RECORD)
            options = ["-o", str(report)] if has_record else []
            saved["answers"][command] = answer_to(command, scratch, *options)
            if has_record:
                saved["reports"][command.split()[0]] = report.read_text("utf-8")
    Path("saved.json.gz").write_bytes(gzip.compress(json.dumps(saved).encode(), mtime=0))


if __name__ == "__main__":
    main(sys.argv[1])
