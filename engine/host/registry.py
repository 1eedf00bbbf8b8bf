"""What the installed plugins offer, with each name claimed once."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache, cached_property, partial
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import pluggy

from clausewise.errors import ClausewiseError, InputError, PluginError, listed, quoted
from clausewise.expr.functions import BUILTINS
from clausewise.expr.tree import Function
from clausewise.host.hooks import (
    PROJECT,
    Embedding,
    Format,
    Hooks,
    RecordKind,
    Reporter,
    ReportOptions,
    Task,
    Writer,
)
from clausewise.report.blocks import Report
from clausewise.report.request import DETAILS, ReportRequest, Subject
from clausewise.run.sections import Catalog
from clausewise.units.table import read_unit

if TYPE_CHECKING:
    from clausewise.run.arrays.program import Backend
    from clausewise.tables.files import TableReader

# For each hook, what its items are called and the names that one item claims.
CLAIMS: dict[str, tuple[str, Callable[[Any], Iterable[str]]]] = {
    "provision_paths": ("provisions", lambda path: [os.fspath(path)]),
    "functions": ("function", lambda function: [function.name]),
    "catalogs": ("catalog", lambda catalog: [catalog.name]),
    "table_readers": ("table format", lambda reader: reader.extensions),
    "layouts": ("layout", lambda path: [Path(path).stem]),
    "writers": ("writer", lambda w: [f"{kind}.{w.extension}" for kind in w.kinds or "*"]),
    "reporters": ("report of", lambda reporter: [reporter.kind]),
    "formats": ("format", lambda format: [format.extension]),
    "record_kinds": ("record of", lambda each: [each.kind]),
    "tasks": ("task", lambda task: [task.name]),
    "backends": ("back end", lambda backend: [backend.name]),
    "commands": ("command", lambda command: [command.name]),
}


class PluginWarning(UserWarning):
    """A plugin could not be loaded; the others work."""


class Plugin(NamedTuple):
    """`load` imports the plugin and gives the object that holds its hooks."""

    name: str
    load: Callable[[], object]
    package: Callable[[], tuple[str, str]] = lambda: ("", "")


def installed_plugins() -> list[Plugin]:
    points = entry_points(group=PROJECT)
    return [Plugin(each.name, each.load, partial(_package, each.dist)) for each in points]


@cache
def _package(distribution: Any) -> tuple[str, str]:
    """Its metadata is parsed anew at each use, and all the built-in plugins share it."""
    metadata = distribution.metadata
    return metadata["Name"], metadata["Version"]


def _without_exit(evaluate: Callable[..., float], *arguments: object) -> float:
    try:
        return evaluate(*arguments)
    except SystemExit as stop:
        raise ValueError("it tried to end the program") from stop


class Registry:
    """Each hook is called when its items are first needed, so unused plugins cost nothing."""

    def __init__(self, plugins: Iterable[Plugin]) -> None:
        self.plugins: dict[str, Plugin] = {}
        self.failures: dict[str, str] = {}
        self._claims: dict[str, dict[str, tuple[str, Any]]] = {}
        self._manager = pluggy.PluginManager(PROJECT)
        self._manager.add_hookspecs(Hooks)
        for plugin in sorted(plugins, key=lambda each: each.name):
            if rival := self.plugins.get(plugin.name):
                packages = listed(each.package()[0] for each in (rival, plugin))
                raise PluginError(f"Two plugins are named '{plugin.name}', in {packages}.")
            self.plugins[plugin.name] = plugin
            try:
                self._manager.register(plugin.load(), plugin.name)
                self._manager.check_pending()
            except (Exception, SystemExit) as error:
                self._manager.unregister(name=plugin.name)
                self._fail(plugin.name, error)

    def _fail(self, name: str, error: BaseException) -> None:
        self.failures[name] = f"{type(error).__name__}: {error}"
        message = f"The plugin '{name}' could not be loaded ({self.failures[name]})."
        warnings.warn(message, PluginWarning, stacklevel=1)

    def claims(self, hook: str) -> dict[str, tuple[str, Any]]:
        """Each name that a hook's items claim, with the plugin and the item."""
        if hook not in self._claims:
            noun, names_of = CLAIMS[hook]
            found: dict[str, tuple[str, Any]] = {}
            for each in getattr(self._manager.hook, f"{PROJECT}_{hook}").get_hookimpls():
                try:
                    claimed = [(n, item) for item in each.function() or () for n in names_of(item)]
                except (Exception, SystemExit) as error:
                    self._fail(each.plugin_name, error)
                    continue
                for name, item in claimed:
                    if name in found:
                        raise PluginError(
                            f"The plugins '{found[name][0]}' and '{each.plugin_name}' both claim "
                            f"the {noun} '{name}'. Uninstall one of them."
                        )
                    found[name] = each.plugin_name, item
            self._claims[hook] = found
        return self._claims[hook]

    def _items(self, hook: str) -> dict[str, Any]:
        return {name: item for name, (_, item) in self.claims(hook).items()}

    @property
    def provision_paths(self) -> list[Path]:
        return [Path(path) for path in self.claims("provision_paths")]

    @cached_property
    def functions(self) -> Mapping[str, Function]:
        for name, (plugin, function) in self.claims("functions").items():
            try:
                if name in BUILTINS or name in ("if", "given", "neg", "and", "or", "not"):
                    raise PluginError("that name is built in.")
                for unit in (*function.arguments, function.result):
                    read_unit(unit if isinstance(unit, str) else "")
            except ClausewiseError as error:
                raise PluginError(
                    f"The function {name} of the plugin '{plugin}': {error}"
                ) from None
        return {
            name: function._replace(evaluate=partial(_without_exit, function.evaluate))
            for name, function in self._items("functions").items()
        }

    @property
    def catalogs(self) -> list[Catalog]:
        return list(self._items("catalogs").values())

    @property
    def table_readers(self) -> "Mapping[str, TableReader]":
        """By extension, without its dot."""
        return self._items("table_readers")

    @property
    def layout_files(self) -> Mapping[str, str | os.PathLike[str]]:
        return self._items("layouts")

    @property
    def record_kinds(self) -> Mapping[str, RecordKind]:
        return self._items("record_kinds")

    def task(self, name: str) -> Task:
        tasks: dict[str, Task] = self._items("tasks")
        if name not in tasks:
            raise PluginError(f"No installed plugin offers {quoted(name)}.{self.failure_hint}")
        return tasks[name]

    def backend(self, name: str) -> "Backend":
        backends: dict[str, Backend] = self._items("backends")
        if name not in backends:
            raise InputError(
                f"There is no back end {quoted(name)}. Installed: {listed(backends) or 'none'}."
                + self.failure_hint
            )
        return backends[name]

    def writer(self, kind: str, extension: str) -> Writer:
        """The kind's own writer, or else its report in a format, or else a writer of any kind."""
        writers: dict[str, Writer] = self._items("writers")
        if writer := writers.get(f"{kind}.{extension}"):
            return writer
        of_any_kind = writers.get(f"*.{extension}")
        format: Format | None = self._items("formats").get(extension)
        if format and kind in self.claims("reporters") and not (format.gives_way and of_any_kind):
            return Writer(extension, (kind,), partial(self._write_report, format))
        if of_any_kind:
            return of_any_kind
        which = f"{quoted('.' + extension)} files" if extension else "a file with no extension"
        raise InputError(
            f"'{kind}' cannot write {which}. "
            f"It writes {listed(f'.{each}' for each in self.extensions(kind))}." + self.failure_hint
        )

    def extensions(self, kind: str) -> list[str]:
        """Those of the files that a result of this kind can be written to."""
        writers = self._items("writers").values()
        found = {each.extension for each in writers if not each.kinds or kind in each.kinds}
        if kind in self.claims("reporters"):
            found.update(self.claims("formats"))
        return sorted(found)

    @property
    def html(self) -> Embedding | None:
        """How to set blocks in a web page, if any plugin can."""
        format: Format | None = self._items("formats").get("html")
        return format.embedding if format else None

    def _write_report(
        self, format: Format, subject: Subject, options: ReportOptions
    ) -> str | bytes:
        if options.detail not in DETAILS:
            raise InputError(f"The detail must be {listed(DETAILS, 'or')}.")
        request = ReportRequest(
            self.lay_out, options.units, options.paper, options.detail, format.pictures
        )
        request = replace(request, on_screen=format.extension == "txt")
        return format.write(self.lay_out(subject, request))

    def lay_out(self, subject: Subject, request: ReportRequest) -> Report:
        """A result's report, from the plugin that knows its kind. A summary has no body."""
        reporters: dict[str, Reporter] = self._items("reporters")
        if subject.kind not in reporters:
            raise PluginError(f"No plugin lays out a '{subject.kind}'.{self.failure_hint}")
        report = reporters[subject.kind].lay_out(subject, request)
        return replace(report, body=()) if request.detail == "summary" else report

    @property
    def failure_hint(self) -> str:
        if not self.failures:
            return ""
        return f" It may belong to a plugin that failed to load: {listed(self.failures)}."

    def versions(self) -> Mapping[str, str]:
        return self._versions

    @cached_property
    def _versions(self) -> dict[str, str]:
        """The version of each package that offers a plugin, this one included."""
        packages = dict(plugin.package() for plugin in self.plugins.values())
        return {name: version for name, version in sorted(packages.items()) if name}
