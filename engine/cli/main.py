"""The `clausewise` command."""

import errno
import gc
import sys
import warnings
from importlib import import_module
from typing import Any, NoReturn

import click

from clausewise.cli.guards import refuse_repeats, refuse_stray_exit
from clausewise.cli.output import show
from clausewise.cli.streams import prepare_streams
from clausewise.errors import ClausewiseError, PluginError, command_line, did_you_mean, quoted
from clausewise.host.engine import installed_registry

# Imported only when run, to keep the start quick.
BUILT_IN = {
    "check": "running.check",
    "compare": "running.compare",
    "diff": "studies.diff",
    "sweep": "studies.sweep",
    "rate": "studies.rate",
    "size": "studies.size",
    "list": "browsing.list_provisions",
    "show": "browsing.show_provision",
    "plugins": "browsing.plugins",
    "lint": "authoring.lint",
    "test": "authoring.test",
    "new": "authoring.new",
    "schema": "authoring.schema",
}
REFUSED, INTERRUPTED = 2, 130


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*BUILT_IN, *sorted(self._from_plugins())]

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        if name == "plugins":
            self._from_plugins()
        if name in BUILT_IN:
            module, _, attribute = BUILT_IN[name].partition(".")
            command: click.Command = getattr(import_module(f"clausewise.cli.{module}"), attribute)
            return command
        if name not in self._from_plugins() and not ctx.resilient_parsing:
            hint = did_you_mean(name, self.list_commands(ctx)) + installed_registry().failure_hint
            ctx.fail(f"There is no command {quoted(name)}.{hint}")
        return self._from_plugins().get(name)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, arguments = super().resolve_command(ctx, args)
        if command and not ctx.resilient_parsing:
            refuse_repeats(command, arguments, ctx)
        return name, command, arguments

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (SystemExit, click.exceptions.Exit) as stop:
            refuse_stray_exit(stop)
            raise

    def _from_plugins(self) -> dict[str, click.Command]:
        claims = installed_registry().claims("commands")
        for name in claims.keys() & BUILT_IN.keys():
            raise PluginError(
                f"The plugin '{claims[name][0]}' claims the built-in command '{name}'."
            )
        return {name: command for name, (_, command) in claims.items()}


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="clausewise", message="%(package)s %(version)s")
def cli() -> None:
    """Check structural members under design codes, and compare editions.

    \b
    Exit status: 0 pass, or no verdict asked for; 1 fail; 2 bad input or error;
    3 out of scope, or a load left unchecked.
    """


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    show(f"Warning: {message}", to_stderr=True)


def run(arguments: list[str] | None = None) -> int:
    """Run a command line, and give its exit status."""
    try:
        with warnings.catch_warnings():
            warnings.showwarning = _show_warning
            # On Windows click would turn a pattern such as 'ASD*' into the names of files.
            status = cli.main(
                arguments, "clausewise", standalone_mode=False, windows_expand_args=False
            )
        return status if isinstance(status, int) else 0
    except ClausewiseError as error:
        show(f"Error: {error.worded(command_line)}", to_stderr=True)
    except click.ClickException as error:
        error.show()
    except click.Abort:
        return INTERRUPTED
    except Exception as error:
        if isinstance(error, OSError) and error.errno == errno.ENOSPC:
            show(f"Error: The disk is full. {error.filename or ''}".rstrip(), to_stderr=True)
            return REFUSED
        # Python's own status of 1 would read as a member that fails.
        sys.excepthook(*sys.exc_info())
        show("This is a fault in clausewise or a plugin, not in your input.", to_stderr=True)
    return REFUSED


def main() -> NoReturn:
    prepare_streams()
    # Modules and provisions live to the end, so sweeping them for garbage is wasted, also at exit.
    gc.freeze()
    gc.set_threshold(50_000)
    status = run()
    gc.freeze()
    sys.exit(status)
