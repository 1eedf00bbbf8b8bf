"""Sending what a command found to the terminal and to files."""

import codecs
import os
import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from clausewise.host.hooks import ReportOptions, Subject
from clausewise.host.registry import Registry
from clausewise.host.rendering import extension_of, render, require_no_input, write_whole

_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_COLOURS = {"PASS": "green", "FAIL": "red", "ERROR": "red"}
_MARKED = re.compile(r"\b(PASS|FAIL|ERROR|PARTIAL|OUT OF SCOPE|PROPOSAL|MODIFIED)\b")


def _transliterate(error: UnicodeError) -> tuple[str, int]:
    """For consoles that are not UTF-8: drop an accent, or else show the code point."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    bare = "".join(
        c for c in unicodedata.normalize("NFKD", character) if not unicodedata.combining(c)
    )
    if not (bare.isascii() and bare.isalpha()):
        bare = character.encode("ascii", "backslashreplace").decode()
    return bare, error.start + 1


def prepare_streams() -> None:
    codecs.register_error("clausewise", _transliterate)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="clausewise")


def show(text: str, to_stderr: bool = False) -> None:
    """Print text that may hold a user's words, which must not steer the terminal."""
    text = _CONTROLS.sub("?", text)
    if not to_stderr and not os.environ.get("NO_COLOR"):
        text = _MARKED.sub(
            lambda m: click.style(m[0], _COLOURS.get(m[0], "yellow"), bold=True), text
        )
    print_verbatim(text.rstrip("\n") + "\n", to_stderr)


def print_verbatim(text: str, to_stderr: bool = False) -> None:
    try:
        click.echo(text, nl=False, err=to_stderr)
    except BrokenPipeError:
        # A reader such as `head` has seen enough; the exit status must still be the verdict's.
        os.dup2(
            os.open(os.devnull, os.O_WRONLY), (sys.stderr if to_stderr else sys.stdout).fileno()
        )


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

    def require_writable(self, kind: str, inputs: Iterable[str | Path | None] = ()) -> None:
        """Refuse a format that no plugin writes, or a file that the command reads."""
        sources = [*inputs, *self._catalogs]
        for path in self.files:
            self.registry.writer(kind, extension_of(path))
            require_no_input(path, sources)

    def send(self, subject: Subject, inputs: Iterable[str | Path | None] = ()) -> None:
        """Write each file, none of which may be one of the `inputs`, and then print."""
        self.require_writable(subject.kind, inputs)
        contents = [
            render(subject, extension_of(path), self.options, self.registry) for path in self.files
        ]
        for path, content in zip(self.files, contents, strict=True):
            write_whole(path, content)
        printed = render(subject, "json" if self.as_json else "txt", self.options, self.registry)
        printed = printed if isinstance(printed, str) else printed.decode()
        if self.as_json:
            print_verbatim(printed)
        else:
            show(printed)
        for path in self.files:
            show(f"Wrote {path}", to_stderr=True)
