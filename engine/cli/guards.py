"""What holds for every command, a plugin's too: no input is dropped, and no verdict cut short."""

import traceback
from collections.abc import Sequence
from copy import copy
from typing import Any

import click

from clausewise.errors import InputError, PluginError

# An option with one of these as its name or its metavar says what to read.
_FILES = {"FILE", "DIR", "PATH"}
# The modules that stand between the shell and a command's own code.
_CALLERS = {"clausewise.cli.main", "clausewise.cli.options"}


def refuse_repeats(command: click.Command, arguments: Sequence[str], parent: click.Context) -> None:
    """click keeps the last of a repeated option. That suits a setting, but loses an input."""
    settings: dict[str, Any] = {**command.context_settings, "resilient_parsing": True}
    context = click.Context(command, parent, **settings)
    collector = copy(command)
    collector.params = [_collecting(each, str(n)) for n, each in enumerate(command.params)]
    given, rest, _ = collector.make_parser(context).parse_args(list(arguments))
    for number, option in enumerate(command.params):
        if isinstance(option, click.Option) and _loses_input(option, given.get(str(number), [])):
            raise InputError(f"{max(option.opts, key=len)} is given twice, and takes one value.")
    if isinstance(command, click.Group) and rest:
        inner = command.get_command(context, rest[0])
        if inner:
            refuse_repeats(inner, rest[1:], context)


def _collecting(parameter: click.Parameter, name: str) -> click.Parameter:
    twin = copy(parameter)
    twin.name, twin.multiple = name, isinstance(parameter, click.Option)
    return twin


def _loses_input(option: click.Option, values: Sequence[object]) -> bool:
    if option.multiple or option.is_flag or option.count:
        return False
    words = {option.metavar, *(each.lstrip("-").upper() for each in option.opts)}
    is_file = isinstance(option.type, click.Path | click.File) or bool(words & _FILES)
    return is_file and len(values) > 1


def refuse_stray_exit(stop: BaseException) -> None:
    """A command may end the program with its own status. What clausewise calls for it may not."""
    frames = traceback.walk_tb(stop.__traceback__)
    modules = [frame.f_globals.get("__name__", "") for frame, _ in frames]
    if any(each.startswith("clausewise.") and each not in _CALLERS for each in modules):
        culprit = next(each for each in reversed(modules) if each.partition(".")[0] != "click")
        raise PluginError(
            f"The module {culprit} tried to end the program before the command had finished. "
            "This is a fault in a plugin, not in your input."
        ) from stop
