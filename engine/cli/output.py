"""Sending what a command found to the terminal and to files."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click

from clausewise.errors import ClausewiseError, command_line
from clausewise.host.hooks import ReportOptions, Subject
from clausewise.host.registry import Registry
from clausewise.host.rendering import extension_of, render, require_no_input, save

_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_COLOURS = {"PASS": "green", "FAIL": "red", "ERROR": "red"}
_MARKED = re.compile(r"\b(PASS|FAIL|ERROR|PARTIAL|OUT OF SCOPE|PROPOSAL|MODIFIED)\b")


def show(text: str, to_stderr: bool = False) -> None:
    """Print text that may hold a user's words, which must not steer the terminal."""
    text = _CONTROLS.sub("?", text)
    if not to_stderr and not os.environ.get("NO_COLOR"):
        text = _MARKED.sub(
            lambda m: click.style(m[0], _COLOURS.get(m[0], "yellow"), bold=True), text
        )
    print_verbatim(text.rstrip("\n") + "\n", to_stderr)


def print_verbatim(text: str, to_stderr: bool = False) -> None:
    click.echo(text, nl=False, err=to_stderr)


class Output:
    """A command's `--json`, `-o` and `--units`."""

    def __init__(
        self,
        registry: Registry,
        as_json: bool,
        files: Sequence[Path],
        options: ReportOptions,
        catalogs: Sequence[Path] = (),
    ) -> None:
        self.registry = registry
        self.as_json = as_json
        self.files = files
        self.options = options
        self._catalogs = catalogs
        self._written: list[Path] = []
        self._faults: list[ClausewiseError] = []

    def require_writable(self, kind: str, inputs: Iterable[str | Path | None] = ()) -> None:
        """Refuse a format that no plugin writes, or a file that the command reads."""
        sources = [*inputs, *self._catalogs]
        for path in self.files:
            self.registry.writer(kind, extension_of(path))
            require_no_input(path, sources)

    @contextmanager
    def writing(self, path: Path) -> Iterator[None]:
        """A file that fails must not cost the rest of the result, so `send` reports it last."""
        from clausewise.host.writing import unwritable

        try:
            yield
        except ClausewiseError as error:
            self._faults.append(error)
        except OSError as error:
            self._faults.append(unwritable(path, error))
        else:
            self._written.append(path)

    def send(self, subject: Subject, inputs: Iterable[str | Path | None] = ()) -> None:
        """Write each file, none of which may be one of the `inputs`, and then print."""
        self.require_writable(subject.kind, inputs)
        for path in self.files:
            with self.writing(path):
                save(subject, path, self.options, self.registry)
        try:
            self._print(subject)
        finally:
            self._report_files()

    def _print(self, subject: Subject) -> None:
        printed = render(subject, "json" if self.as_json else "txt", self.options, self.registry)
        printed = printed if isinstance(printed, str) else printed.decode()
        if self.as_json:
            print_verbatim(printed)
        else:
            show(printed)

    def _report_files(self) -> None:
        written, faults = self._written, self._faults
        self._written, self._faults = [], []
        for path in written:
            show(f"Wrote {path}", to_stderr=True)
        for fault in faults[:-1]:
            show(f"Error: {fault.worded(command_line)}", to_stderr=True)
        if faults:
            raise faults[-1]
