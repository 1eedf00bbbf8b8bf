"""Write docs/command-reference.md from the commands. With --check, fail if it is out of date."""

import sys
from collections.abc import Iterator
from pathlib import Path

import click

from clausewise.cli.main import cli

PAGE = Path(__file__).parent.parent / "docs" / "command-reference.md"
INTRODUCTION = """# Command reference

Each command's `--help`, written here by `python tools/command_reference.py`.
[Commands](commands.md) has the options that they share, and the exit statuses.
"""
WIDTH = 96


def sections(group: click.Group, parent: click.Context) -> Iterator[str]:
    for name in group.list_commands(parent):
        command = group.get_command(parent, name)
        if command is None or command.hidden:
            continue
        context = click.Context(command, parent, name)
        title = context.command_path.removeprefix("clausewise ")
        yield f"## {title}\n\n```text\n{command.get_help(context)}\n```\n"
        if isinstance(command, click.Group):
            yield from sections(command, context)


def page() -> str:
    top = click.Context(cli, info_name="clausewise", terminal_width=WIDTH, max_content_width=WIDTH)
    return "\n".join([INTRODUCTION, *sections(cli, top)])


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        PAGE.write_text(page(), "utf-8")
    elif PAGE.read_text("utf-8") != page():
        sys.exit(f"docs/{PAGE.name} is out of date. Run: python tools/command_reference.py")
